"""The list of sheet functions, from which every host, the batch and the docs derive."""

import inspect
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar, get_origin, get_type_hints

from xl_ntc.core.cells import Cell, as_rows
from xl_ntc.core.kinds import Kind, Number, Text, kind_of
from xl_ntc.core.results import Result

Function = TypeVar("Function", bound=Callable[..., Any])

ITEM = "item"
_ITEM_HELP = (
    'Blank for the result, a symbol for that value, "table" for all values, "steps" for their formulas, '
    '"notes" for the assumptions.'
)
_CATEGORIES = {
    "actions": "Site and actions",
    "analysis": "Analysis",
    "concrete": "Reinforced concrete",
    "steel": "Steel",
    "timber": "Timber",
    "masonry": "Masonry",
    "foundations": "Foundations",
    "core": "Sheet helpers",
}


@dataclass(frozen=True)
class Parameter:
    name: str
    kind: Kind
    required: bool
    default: Any
    description: str

    @property
    def help(self) -> str:
        """The description, what is allowed, and the default."""
        allowed = self.kind.describe()
        has_default = not self.required and self.default not in (None, ())
        return " ".join(
            [
                self.description,
                *([f"[{allowed}]"] if allowed else []),
                *([f"Default: {self.default_text}."] if has_default else []),
            ]
        )

    @property
    def default_text(self) -> str:
        return _literal(self.default) if isinstance(self.default, bool | float) else str(self.default)

    @cached_property
    def vectorised(self) -> bool:
        return isinstance(self.kind, Number) and self.kind.vectorised


@dataclass(frozen=True)
class SheetFunction:
    """One registered function. Its signature is read on first use, to keep start-up quick."""

    name: str
    clause: str
    example: tuple[Cell, ...]
    function: Callable[..., Any]
    shorthand: Callable[[list[Any]], list[Any]] | None = None

    @property
    def package(self) -> str:
        return self.function.__module__.partition(".")[2].partition(".")[0]

    @property
    def category(self) -> str:
        return _CATEGORIES[self.package]

    @property
    def summary(self) -> str:
        """The docstring's first paragraph."""
        return " ".join(self._docstring[0].split("\n\n")[0].split())

    @property
    def details(self) -> str:
        """The docstring's further paragraphs."""
        return self._docstring[0].partition("\n\n")[2].strip()

    @cached_property
    def shows_working(self) -> bool:
        returned = self._hints["return"]
        return (get_origin(returned) or returned) is Result

    @cached_property
    def vectorised(self) -> bool:
        return any(parameter.vectorised for parameter in self.parameters)

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        """The arguments as the sheet sees them, ``item`` included."""
        described = self._docstring[1]
        parameters = []
        for name, declared in inspect.signature(self.function).parameters.items():
            if declared.kind is declared.KEYWORD_ONLY:
                continue  # for Python callers alone
            kind = kind_of(self._hints[name])
            required = declared.default is declared.empty
            default = None if required else declared.default
            parameters.append(Parameter(name, kind, required, default, described.get(name, kind.help)))
        if unknown := set(described) - {parameter.name for parameter in parameters}:
            raise TypeError(f"{self.name} documents arguments that it does not have: {unknown}")
        if self.shows_working:
            first_optional = sum(parameter.required for parameter in parameters)
            parameters.insert(first_optional, Parameter(ITEM, Text(), False, None, _ITEM_HELP))
        return tuple(parameters)

    @property
    def signature(self) -> str:
        names = (each.name if each.required else f"[{each.name}]" for each in self.parameters)
        return f"{self.name}({', '.join(names)})"

    @property
    def example_formula(self) -> str:
        return f"={self.name}({', '.join(map(_literal, self.example))})"

    @cached_property
    def _hints(self) -> dict[str, Any]:
        return get_type_hints(self.function, include_extras=True)

    @cached_property
    def _docstring(self) -> tuple[str, dict[str, str]]:
        prose, _, arguments = inspect.cleandoc(self.function.__doc__ or "").partition("\nArgs:\n")
        pieces = re.split(r"^ {4}(\w+): ", arguments, flags=re.MULTILINE)[1:]
        return prose, {
            name: " ".join(text.split()) for name, text in zip(pieces[::2], pieces[1::2], strict=True)
        }


def _literal(cell: Any) -> str:
    """A cell as it is typed in an English formula."""
    if isinstance(cell, list | tuple):
        rows = (",".join(_literal(value) or '""' for value in row) for row in as_rows(cell))
        return "{" + ";".join(rows) + "}"
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    if isinstance(cell, str):
        return '"' + cell.replace('"', '""') + '"'
    return "" if cell is None else f"{cell:.15g}"


REGISTRY: dict[str, SheetFunction] = {}


def sheet_function(
    name: str,
    clause: str,
    example: tuple[Cell, ...],
    shorthand: Callable[[list[Any]], list[Any]] | None = None,
) -> Callable[[Function], Function]:
    """Register a function under its sheet name, and return it unchanged.

    ``example`` holds the cells of one valid call, which the docs show and every host's tests run.
    ``shorthand`` rewrites the cells of a call in which one text stands for two arguments.
    """

    def register(function: Function) -> Function:
        if name in REGISTRY:
            raise TypeError(f"{name} is already defined in {REGISTRY[name].function.__module__}")
        REGISTRY[name] = SheetFunction(name, clause, example, function, shorthand)
        return function

    return register
