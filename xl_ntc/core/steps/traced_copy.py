"""Loads the engineering code a second time, rewritten to trace, as the package ``xl_ntc_traced``.

The modules that plain calls run are never touched, so they pay nothing and no trace can reach them.
"""

import ast
import importlib
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import CodeType, FrameType, ModuleType
from typing import Any

import numpy as np

from xl_ntc.core import results
from xl_ntc.core.registry import REGISTRY, SheetFunction
from xl_ntc.core.steps import inputs
from xl_ntc.core.steps.arrays import boxed, objects, with_elements
from xl_ntc.core.steps.compiled import traced_code
from xl_ntc.core.steps.rewriting import TRACER, Rewriter
from xl_ntc.core.steps.tracer import TRACED_PACKAGE, Tracer, tracer_of
from xl_ntc.core.steps.traces import FOUND, is_number, leaves, named

_TRACED_CORE = ("xl_ntc.core", "xl_ntc.core.checks", "xl_ntc.core.quantities")
_functions: dict[str, Callable[..., Any]] = {}


class Working(results.Working):
    """Gives each recorded number its symbol."""

    def add(self, symbol: str, value: Any, unit: str = "", clause: str = "") -> Any:
        if is_number(value):
            value = _recorded(value, symbol, unit, clause)
        elif isinstance(value, np.ndarray) and value.shape == (1,) and value.dtype.kind == "f":
            value = with_elements(value, boxed([_recorded(objects(value).item(), symbol, unit, clause)]))
        return super().add(symbol, value, unit, clause)

    def clamp(self, symbol: str, value: float, low: float, high: float, unit: str, clause: str) -> float:
        super().clamp(symbol, value, low, high, unit, clause)
        call = _caller()[0].call
        limited: float = self.add(symbol, call(min, call(max, value, low), high), unit, clause)
        return limited


def _caller() -> tuple[Tracer, str]:
    """The nearest engineering function on the stack: its module's tracer, and its name."""
    frame: FrameType | None = sys._getframe()
    while frame and getattr(frame.f_globals.get(TRACER), "package", "core") == "core":
        frame = frame.f_back
    return (frame.f_globals[TRACER], frame.f_code.co_qualname) if frame else (tracer_of(__name__), "")


def _recorded(value: Any, symbol: str, unit: str, clause: str) -> Any:
    """Should it have no formula, a method named for its step or its function comes before any other."""
    tracer, function = _caller()
    methods, place = tracer.glossary.methods, f"{tracer.place}.{function}"
    known = tracer.glossary.printed
    printed = known.get(f"{place}.{symbol}") or known.get(f"{tracer.place}.{symbol}")
    value = named(value, symbol, unit, clause, tracer.source, (symbol, printed) if printed else None)
    value.trace.source = methods.get(f"{place}.{symbol}") or methods.get(place, "")
    for leaf in leaves(value.trace.operands[0]):
        if leaf.operator == FOUND and not leaf.source:
            leaf.source = tracer.source
    return value


def sheet_function(name: str, *_: Any, **__: Any) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    return lambda function: _functions.setdefault(name, function)


def _redirect(module: str, name: str) -> str:
    top, _, rest = module.partition(".")
    package = rest.partition(".")[0]
    if top != "xl_ntc" or package in ("", "datastore"):
        return module
    if package == "core" and name in ("Working", "sheet_function"):
        return __name__
    if package == "core" and name == "Table":
        return inputs.__name__
    return f"{TRACED_PACKAGE}.{rest}" if package != "core" or module in _TRACED_CORE else module


class _Importer(MetaPathFinder, Loader):
    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        top, dot, rest = fullname.partition(".")
        original = find_spec(f"xl_ntc{dot}{rest}") if top == TRACED_PACKAGE else None
        if original is None:
            return None
        is_package = original.submodule_search_locations is not None
        spec = ModuleSpec(fullname, self, origin=original.origin, is_package=is_package)
        spec.has_location = True
        return spec

    def exec_module(self, module: ModuleType) -> None:
        if module.__name__ == TRACED_PACKAGE:
            return
        path, tracer = str(module.__file__), tracer_of(module.__name__)

        def rewritten(source: bytes) -> CodeType:
            return compile(Rewriter(tracer, _redirect).visit(ast.parse(source, path)), path, "exec")

        setattr(module, TRACER, tracer)
        exec(traced_code(path, tracer.glossary, rewritten), vars(module))


_IMPORTER = _Importer()
_copies: dict[str, SheetFunction] = {}


def traced_copy(function: SheetFunction) -> SheetFunction:
    """The same function in the traced package."""
    if function.name not in _copies:
        if _IMPORTER not in sys.meta_path:
            sys.meta_path.insert(0, _IMPORTER)
        if REGISTRY.get(function.name) is not function or not function.function.__module__.startswith(
            "xl_ntc."
        ):
            return function  # it is not the package's own, so only its values can be shown
        importlib.import_module(function.function.__module__.replace("xl_ntc", TRACED_PACKAGE, 1))
        _copies[function.name] = replace(function, function=_functions[function.name])
    return _copies[function.name]
