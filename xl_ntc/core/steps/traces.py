"""Numbers that carry how they were got.

They have no arithmetic of their own: code that is not traced sees ordinary numbers, and returns such.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np

NUMBER, FOUND, NAMED = "number", "found", "named"
MOST_NODES = 1000
MOST_LEVELS = 120

_serials = count()


@dataclass(eq=False, slots=True)
class Trace:
    """A literal number, a value found without a formula, a named value, or an operator on others.

    Two traces of the same calculation on the same values have the same ``key``.
    """

    operator: str
    value: float
    key: int
    operands: tuple["Trace", ...] = ()
    name: str = ""  # of a named value; otherwise of the variable that first held it
    unit: str = ""
    clause: str = ""
    source: str = ""
    size: int = 1
    level: int = 0
    serial: int = 0  # the order in which named and found values arose
    uses: tuple["Trace", ...] = ()  # of a found value: what its method was given
    place: str = ""  # the key by which the glossary would explain it
    printed: tuple[str, str] | None = None  # of a named value: the stem of its name, and that stem's symbol


class TracedFloat(float):
    trace: Trace


class TracedInt(int):
    trace: Trace


TRACED = (TracedFloat, TracedInt)


def is_number(value: Any) -> bool:
    return isinstance(value, float | int | np.integer) and not isinstance(value, bool)


def is_untraced_float(value: Any) -> bool:
    return isinstance(value, float) and type(value) is not TracedFloat


def plain(value: Any) -> Any:
    return float(value) if type(value) is TracedFloat else int(value) if type(value) is TracedInt else value


def carrying(value: Any, trace: Trace) -> Any:
    traced = TracedFloat(value) if isinstance(value, float) else TracedInt(value)
    traced.trace = trace
    return traced


def literal(value: Any) -> Any:
    return carrying(value, Trace(NUMBER, value, hash(repr(float(value)))))


def found(value: Any, source: str, name: str = "") -> Any:
    """A value from an input, a table or a method."""
    number = float(value)
    # Equal in ten digits or more, it is the same value by whatever way it came.
    key = hash(repr(number) if len(repr(number)) > 12 else (repr(number), source, name))
    trace = Trace(FOUND, number, hash((FOUND, key)), name=name, source=source, serial=next(_serials))
    return carrying(value, trace)


def trace_of(value: Any, source: str = "", name: str = "") -> Trace:
    """A whole number that has no trace is a literal or a count."""
    if not isinstance(value, TRACED):
        value = found(value, source, name) if isinstance(value, float) else literal(value)
    trace: Trace = value.trace
    return trace


def named(
    value: Any,
    name: str,
    unit: str = "",
    clause: str = "",
    source: str = "",
    printed: tuple[str, str] | None = None,
) -> Any:
    """The value under a symbol, by which later formulas refer to it."""
    inner = trace_of(value, source, name)
    if inner.operator == NAMED and inner.name == name:
        printed = printed or inner.printed
        unit, clause, inner = unit or inner.unit, clause or inner.clause, inner.operands[0]
    key = hash((name, inner.key))
    trace = Trace(NAMED, inner.value, key, (inner,), name, unit, clause, "", 1, inner.level + 1)
    trace.serial, trace.printed = next(_serials), printed
    return carrying(value, trace)


def next_serial() -> int:
    return next(_serials)


def leaves(trace: Trace) -> Iterator[Trace]:
    """The named and found values that an operation rests on."""
    if trace.operator in (NAMED, FOUND):
        yield trace
    else:
        for operand in trace.operands:
            yield from leaves(operand)


def operated(operator: str, value: Any, *operands: Trace) -> Any:
    """The result of an operation. It loses its trace when that has grown beyond reading."""
    if not is_number(value) or not math.isfinite(value):
        return value
    if operator in ("min", "max"):
        operands = tuple({each.key: each for each in operands if math.isfinite(each.value)}.values())
    if len(operands) == 1 and operator in ("+", "*", "min", "max"):
        return carrying(value, operands[0])
    if operator == "neg" and operands[0].operator == NUMBER:
        return literal(value)
    size = 1 + sum(each.size for each in operands)
    level = 1 + max((each.level for each in operands), default=0)
    if size > MOST_NODES or level > MOST_LEVELS or not all(math.isfinite(each.value) for each in operands):
        return plain(value)
    key = hash((operator, *[each.key for each in operands]))
    return carrying(value, Trace(operator, value, key, operands, size=size, level=level))
