"""The comparison operators. They are the most called of all, so they skip every wrapper that they can."""

import operator
from collections.abc import Callable
from functools import lru_cache

from xl_ntc.batch.engine.builtins.registry import Function
from xl_ntc.batch.engine.values import Failure, Raw, compare, elementwise, flat, in_rows

Relation = Callable[[Raw, Raw], bool]

RELATIONS: dict[str, Relation] = {
    name: getattr(operator, name.lower()) for name in ("EQ", "NE", "LT", "LE", "GT", "GE")
}

_APART = 1e-12  # numbers that differ by this much are not equal to 15 digits


def comparison(relation: Relation, general: Function) -> Function:
    """``general`` is ``compared``, perhaps wrapped."""

    def call(left: Raw, right: Raw) -> Raw:
        if type(left) is float and type(right) is float and not 0 < abs(left - right) < _APART * abs(left):
            return relation(left, right)
        return general(relation, left, right)

    return call


@lru_cache(maxsize=256, typed=True)
def _against_nothing(relation: Relation, right: Raw) -> list[Raw]:
    return [compared(relation, cell, right) for cell in (None, "", 0.0)]


def compared(relation: Relation, left: Raw, right: Raw) -> Raw:
    if type(right) is list:
        return elementwise(comparison(relation, compared), (left, right))
    if type(left) is list:
        # Most cells of a table are numbers, or the blanks and empty texts of its spare rows.
        blank, empty, zero = _against_nothing(relation, right) if type(right) is not dict else [right] * 3
        other = comparison(relation, compared)
        same = relation(0, 0)  # most of the others are the very mark that is asked for
        results = [
            blank
            if cell is None
            else empty
            if cell == ""
            else same
            if cell == right and type(cell) is type(right) is not dict
            else zero
            if cell == 0 and cell is not False
            else other(cell, right)
            for cell in flat(left)
        ]
        return in_rows(results, len(left[0]) if left else 0)
    try:
        return relation(compare(left, right), 0)
    except Failure as failure:
        return failure.value
