"""Finds the sheet functions: every module of the engineering packages is searched, so none is listed."""

import importlib
import pkgutil
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from xl_ntc.core.dataframes import as_cells
from xl_ntc.core.dispatch import derivation, dispatch
from xl_ntc.core.errors import NAME_ERROR, InputError
from xl_ntc.core.registry import REGISTRY, SheetFunction
from xl_ntc.core.text import shown, suggestions

if TYPE_CHECKING:
    from xl_ntc.core.steps.lines import Derivation

PACKAGES = ("actions", "analysis", "concrete", "steel", "timber", "masonry", "foundations", "core")

_DECLARATION = re.compile(rb'@sheet_function\(\s*"(\w+)"')


def _module_names() -> Iterator[str]:
    for name in PACKAGES:
        package = importlib.import_module(f"xl_ntc.{name}")
        yield from (module.name for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."))


def _declarations() -> Iterator[tuple[str, str]]:
    """Each name that a source file declares, with its module. Reading is far quicker than importing."""
    root = Path(__file__).parent
    for package in PACKAGES:
        for file in (root / package).rglob("*.py"):
            for name in _DECLARATION.findall(file.read_bytes()):
                yield name.decode(), ".".join(file.relative_to(root.parent).with_suffix("").parts)


@cache
def _modules_by_function() -> dict[str, str]:
    return dict(_declarations())


def is_declared(name: str) -> bool:
    """Whether a source file has a function of exactly that name. This imports nothing."""
    return name in _modules_by_function()


def function_names() -> set[str]:
    for module in _module_names():
        importlib.import_module(module)
    return set(REGISTRY)


def parameter_names(function: str) -> list[str]:
    return [parameter.name for parameter in find(function).parameters]


def all_functions() -> list[SheetFunction]:
    """Every function, by package and name."""
    functions = (REGISTRY[name] for name in function_names())
    return sorted(functions, key=lambda function: (PACKAGES.index(function.package), function.name))


def find(name: str) -> SheetFunction:
    """The function of that name, in any case. Only its own module is imported, if its source tells which."""
    key = name.strip().upper()
    if key not in REGISTRY and (own := _modules_by_function().get(key)):
        importlib.import_module(own)
    modules = _module_names()
    while key not in REGISTRY:
        module = next(modules, None)
        if module is None:
            raise InputError(
                f"there is no function {shown(name)}{suggestions(key, REGISTRY)}", code=NAME_ERROR
            )
        importlib.import_module(module)
    return REGISTRY[key]


def call(name: str, *cells: Any) -> Any:
    """Calculate a sheet function from what cells hold: numbers, text, booleans, None or lists of rows.

    A DataFrame, a Series or an array may stand for a table or a range.
    Returns a scalar or a list of rows, and raises InputError for anything that cannot be calculated.
    """
    function = REGISTRY.get(name) or find(name)
    return dispatch(function, as_cells(function, cells))


def steps(name: str, *cells: Any, only: str = "") -> "Derivation":
    """The working of ``call(name, *cells)``, with each formula as a tree. The cell of ``item`` is ignored.

    ``only`` names a check or an item, or is "governing", and keeps the lines that lead to it.
    """
    function = REGISTRY.get(name) or find(name)
    return derivation(function, as_cells(function, cells), only)
