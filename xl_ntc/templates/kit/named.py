"""Values kept by name or by case, so that a builder passes them on without listing them again."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import is_dataclass
from functools import cache
from typing import Any, Generic, TypeVar

from xl_ntc.core.kinds import Kind
from xl_ntc.core.tables import Table
from xl_ntc.core.text import suggestions
from xl_ntc.templates.kit import examples
from xl_ntc.templates.kit.calls import Call
from xl_ntc.templates.kit.inputs import Input
from xl_ntc.templates.kit.values import Operand, Value
from xl_ntc.templates.kit.words import Label

T = TypeVar("T")
Declaration = Callable[..., Any]  # a sheet function, or the record of one of its tables


class ByCase(dict[str, T]):
    """A value for each case, such as a direction or a limit state."""


class Calls(ByCase[Call]):
    def item(self, symbol: str) -> ByCase[Value]:
        return ByCase({case: call.item(symbol) for case, call in self.items()})

    @property
    def result(self) -> ByCase[Value]:
        return ByCase({case: call.result for case, call in self.items()})


def in_case(case: str, values: Mapping[str, Any]) -> "Named[Any]":
    """Those of one case: of each ByCase its own entry, if it has one, and the others as they are."""
    return Named(
        (name, value[case] if isinstance(value, ByCase) else value)
        for name, value in values.items()
        if not isinstance(value, ByCase) or case in value
    )


class Named(dict[str, T]):
    """Values that are also attributes. A call takes from it those that its function has arguments for."""

    def __getattr__(self, name: str) -> T:
        if name not in self:
            raise AttributeError(f"there is no {name}{suggestions(name, self)}; there are {', '.join(self)}")
        return self[name]

    def only(self, *names: str) -> "Named[T]":
        return Named({name: self[name] for name in names})

    def without(self, *names: str) -> "Named[T]":
        return self.only(*(name for name in self if name not in names))

    def link(self, **sources: Operand | Mapping[str, Operand]) -> None:
        """Link each of these inputs. One that has cases takes the source's entry for each."""
        for name, source in sources.items():
            given = self[name]
            if isinstance(given, Input) and not isinstance(source, Mapping):
                given.link(source)
            elif isinstance(given, ByCase) and isinstance(source, Mapping):
                for case, each in given.items():
                    each.link(source[case])
            else:
                raise TypeError(f"{name} cannot be linked to a {type(source).__name__}")


class Results(Named[T], Generic[T]):
    """Call it to show an item of one source, under the options that all share. It keeps what it has shown."""

    def __init__(self, result: Callable[..., T], prefix: str, looks: Mapping[str, Any]) -> None:
        self._result, self._prefix, self._looks = result, prefix, looks

    def __call__(
        self, item: str, label: Label, symbol: str | None = None, *, key: str = "", **looks: Any
    ) -> T:
        key, looks = key or item.replace(".", "_"), {**self._looks, **looks}
        if symbol is not None:
            looks["symbol"] = symbol
        self[key] = self._result(item, label, key=self._prefix + key, **looks)
        return self[key]


@cache
def kinds_of(declaration: Declaration | None) -> dict[str, Kind]:
    """Of a function's arguments, or of a record's columns."""
    if declaration is None:
        raise TypeError("to ask for an input by its name alone, say which function or record it is `of`")
    if is_dataclass(declaration):
        return {each.name: each.kind for each in Table().bind(tuple[declaration, ...]).columns}  # type: ignore[valid-type]
    return {each.name: each.kind for each in examples.registered(declaration).parameters}


def arguments_for(
    function: Callable[..., Any], sources: Sequence[Mapping[str, Any]], own: Mapping[str, Any], edition: Input
) -> dict[str, Any]:
    """A call's ``own`` arguments, then the others that its sources hold, and the workbook's edition."""
    taken, found = kinds_of(function), dict[str, Any]()
    for source in sources:
        if not taken.keys() & source.keys():
            raise TypeError(f"{function.__name__} takes none of {', '.join(source)}")
        for name, value in source.items():
            if name in taken and name not in own and found.setdefault(name, value) is not value:
                raise TypeError(f"two sources give {function.__name__} its {name}: pass one by name")
    arguments = {**own, **found}
    if "edition" in taken:
        arguments.setdefault("edition", edition)
    return arguments
