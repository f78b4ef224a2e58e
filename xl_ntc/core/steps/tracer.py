"""What the traced copy of a module calls in place of its operators, calls, attributes and assignments."""

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass
from functools import cache, partial
from itertools import accumulate
from typing import Any

import numpy as np

from xl_ntc.core.results import Result
from xl_ntc.core.steps.arrays import TracedArray, boxed, has_traces, is_short, with_elements
from xl_ntc.core.steps.functions import FOLLOWED, Arithmetic
from xl_ntc.core.steps.glossary import Meaning, glossary, is_input
from xl_ntc.core.steps.traces import (
    FOUND,
    NAMED,
    NUMBER,
    TRACED,
    found,
    is_number,
    is_untraced_float,
    leaves,
    literal,
    named,
    next_serial,
    operated,
    plain,
    trace_of,
)

TRACED_PACKAGE = "xl_ntc_traced"
MOST_MEMBERS = 10  # a longer list is data, whose members need no lines

_BINARY: dict[str, tuple[Callable[[Any, Any], Any], Callable[[Any, Any], Any]]] = {
    "+": (operator.add, operator.iadd),
    "-": (operator.sub, operator.isub),
    "*": (operator.mul, operator.imul),
    "/": (operator.truediv, operator.itruediv),
    "//": (operator.floordiv, operator.ifloordiv),
    "^": (operator.pow, operator.ipow),
    "@": (operator.matmul, operator.imatmul),
}


class Tracer:
    """One per traced module. Every hook returns what the plain code would, with a trace on it."""

    literal = staticmethod(literal)

    def __init__(self, module: str) -> None:
        _, self.package, self.place = (*module.split(".", 2), "")[:3]
        self.glossary = glossary(self.package)
        self.source = self.glossary.method(self.place)
        self.meanings = {
            key.removeprefix(f"{self.place}:"): each for key, each in self.glossary.symbols.items()
        }
        self.arithmetic = Arithmetic(self.source)

    def binary(self, sign: str, left: Any, right: Any) -> Any:
        return self.arithmetic.traced(sign, _BINARY[sign][0](left, right), left, right)

    def augmented(self, sign: str, left: Any, right: Any) -> Any:
        return self.binary(sign, left, right) if is_number(left) else _BINARY[sign][1](left, right)

    def augment_item(self, sign: str, owner: Any, key: Any, right: Any) -> None:
        """``owner[key] += right``. An array's cells hold no traces."""
        if isinstance(owner, list | dict):
            owner[key] = self.augmented(sign, owner[key], right)
        else:
            owner[key] = _BINARY[sign][1](owner[key], right)

    def negative(self, operand: Any) -> Any:
        return self.arithmetic.traced("neg", -operand, operand)

    def variable(self, value: Any, name: str, key: str = "") -> Any:
        """A value as a variable holds it, whose name it takes if it must have a line of its own."""
        if not is_number(value):
            return value
        if key in self.meanings:
            return _explained(value, name, self.meanings[key], self.source)
        if self.package == "core":
            return value  # "demand" and "capacity" say nothing of what a value is
        value = found(value, self.source, name) if is_untraced_float(value) else value
        return _labelled(value, name, f"{self.package}:{self.place}:{key}")

    def attribute(self, owner: Any, name: str) -> Any:
        value, kind = getattr(owner, name), owner.__class__
        if isinstance(value, np.ndarray):
            if name == "T" and has_traces(owner):
                return with_elements(np.asarray(value), owner.elements.T)
            return _found_in(value, _about_attribute(kind, name)[1], name)
        if not is_number(value):
            return value
        if owner is math or owner is np:
            return operated("pi", value) if name == "pi" else literal(value)
        meaning, source, place = _about_attribute(kind, name)
        if meaning:
            return _explained(value, name, meaning, source or self.source)
        value = found(value, source or self.source, name) if is_untraced_float(value) else value
        return _labelled(value, name, place)

    def call(self, function: Any, /, *arguments: Any, **keywords: Any) -> Any:
        module = getattr(function, "__module__", None)
        if isinstance(module, str) and module.startswith(TRACED_PACKAGE):
            if not isinstance(function, type) and hasattr(function, "__qualname__"):
                if self.source:
                    arguments = tuple(found(x, self.source) if is_untraced_float(x) else x for x in arguments)
                start = next_serial()
                value = _returned(function(*arguments, **keywords), module, function.__qualname__)
                _note_uses(
                    value, (getattr(function, "__self__", None), *arguments, *keywords.values()), start
                )
                return value
        elif getattr(function, "__self__", None).__class__ is TracedArray and not arguments and not keywords:
            array, value = function.__self__, function()
            return self.arithmetic.array_method(array, function.__name__, value)
        elif function is map and not keywords:
            return map(partial(self.call, arguments[0]), *arguments[1:])
        elif function is accumulate and len(arguments) == 1:
            return accumulate(arguments[0], partial(self.binary, "+"), **keywords)
        elif function is getattr and len(arguments) == 2:
            return self.attribute(*arguments)
        elif id(function) in FOLLOWED:
            return self.arithmetic.call(function, arguments, keywords)
        return function(*arguments, **keywords)


def _labelled(value: Any, name: str, place: str) -> Any:
    """The first variable names a value; a function's name, which ends in brackets, gives way to it."""
    if isinstance(value, TRACED) and value.trace.operator not in (NAMED, NUMBER):
        trace = value.trace
        if not trace.place or (trace.name.endswith("()") and not name.endswith("()")):
            trace.name, trace.place = name, place
    return value


def _explained(value: Any, name: str, meaning: Meaning, method: str) -> Any:
    if not math.isfinite(value):
        return value
    trace = trace_of(value, method)
    if trace.operator == NAMED and (not meaning.source or is_input(trace.operands[0].source)):
        return value
    if not (meaning.source or meaning.clause) and trace.operator == NUMBER:
        return value  # a variable that holds a written number in this case
    name = meaning.symbol or name
    if meaning.source:
        uses = [used for leaf in leaves(trace) for used in (leaf.operands or [leaf])[0].uses]
        value = found(value, meaning.source, name)
        value.trace.uses = tuple(uses)
    return named(value, name, meaning.unit, meaning.clause, method)


@cache
def _about_attribute(owner: type, name: str) -> tuple[Meaning | None, str, str]:
    """The attribute's meaning, the method of its class's module, and its place."""
    classes = [each for each in owner.__mro__ if each.__module__.startswith(TRACED_PACKAGE)]
    if not classes:
        return None, "", name
    meanings = (tracer_of(each.__module__).meanings.get(f"{each.__name__}.{name}") for each in classes)
    tracer = tracer_of(classes[0].__module__)
    place = f"{tracer.package}:{tracer.place}:{classes[0].__name__}.{name}"
    return next(filter(None, meanings), None), tracer.source, place


def _returned(value: Any, module: str, function: str) -> Any:
    tracer, name = tracer_of(module), function.rpartition(".")[2].lstrip("_")
    method = tracer.glossary.methods.get(f"{tracer.place}.{function}")
    if method and isinstance(value, TRACED) and value.trace.operator != NAMED:
        value = plain(value)
    value = _found_in(value, method or tracer.source, f"{name}()")
    meaning = tracer.meanings.get(function)
    if meaning and is_number(value):
        return _explained(value, name, meaning, tracer.source)
    return _labelled(value, f"{name}()", f"{tracer.package}:{tracer.place}:{function}")


def _note_uses(returned: Any, arguments: tuple[Any, ...], start: int) -> None:
    """What a method found during a call, which began at ``start``, depends on the call's numbers."""
    values = [step.value for step in returned.steps] if isinstance(returned, Result) else [returned]
    if type(returned) is TracedArray and returned.elements is not None:
        values = returned.elements.ravel().tolist()
    traces = [value.trace for value in values if isinstance(value, TRACED)]
    new = [
        leaf
        for trace in traces
        for outer in leaves(trace.operands[0] if trace.operator == NAMED else trace)
        for leaf in outer.operands or [outer]
        if leaf.operator == FOUND and leaf.serial > start
    ]
    if new:
        given = (each for argument in arguments for each in _members(argument) if isinstance(each, TRACED))
        uses = tuple(leaf for each in given for leaf in leaves(each.trace) if leaf.operator == NAMED)
        for leaf in new:
            leaf.uses = tuple(dict.fromkeys((*uses, *leaf.uses)))


def _members(argument: Any) -> Iterable[Any]:
    if isinstance(argument, list | tuple):
        return argument if len(argument) < MOST_MEMBERS else ()
    if is_dataclass(argument):
        return (getattr(argument, each.name, None) for each in fields(argument))
    return (argument,)


def _found_in(value: Any, source: str, name: str) -> Any:
    """Put the numbers that have no trace down to ``source``."""
    if not source:
        return value
    if is_untraced_float(value):
        return found(value, source, name)
    if type(value) in (tuple, list) and len(value) < MOST_MEMBERS:
        each_found = type(value)(_found_in(each, source, name) for each in value)
        return value if all(map(operator.is_, value, each_found)) else each_found
    if type(value) is np.ndarray and value.ndim == 1 and is_short(value):
        return with_elements(value, boxed([found(each, source) for each in value.tolist()]))
    return value


@cache
def tracer_of(module: str) -> Tracer:
    return Tracer(module)
