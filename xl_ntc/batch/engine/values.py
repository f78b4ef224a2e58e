"""Values as the engine passes them to Python, and the spreadsheet's rules for mixing them."""

import math
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, repeat
from typing import Any, TypeAlias

from xl_ntc.batch.cells import Value, as_text
from xl_ntc.core.errors import CellError

# A number, text, bool, None, an error as a dict, or a list of rows of these.
Raw: TypeAlias = Any
Rows: TypeAlias = list[list[Raw]]

ERROR_MARK = "\ue000"  # before an error's code, in text that stands for that error
SAME_NUMBER = 2.0**-48  # the relative difference below which two numbers are equal
CIRCULAR = "#CIRC!"
NOT_CALCULATED = "#N/IMPL!"
_CODES = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
    "Spill": "#SPILL!",
    "Calc": "#CALC!",
    "Circ": CIRCULAR,
    "NImpl": NOT_CALCULATED,
}
_AS_THEY_ARE = frozenset([float, str, bool, type(None)])
_PASSED = _AS_THEY_ARE | {int, dict}
_CELL_ERRORS = {kind: CellError(code) for kind, code in _CODES.items()}
_KINDS = {code: kind for kind, code in _CODES.items()}


def error(code: str) -> Raw:
    return {"type": "Error", "kind": _KINDS.get(code, "Value")}


VALUE, NUM, DIV, NA, REF, CALC = map(error, ("#VALUE!", "#NUM!", "#DIV/0!", "#N/A", "#REF!", "#CALC!"))
DECLINED = error(NOT_CALCULATED)  # a spreadsheet would give a value, but the batch cannot


class Failure(Exception):
    """Ends a built-in written in Python with a spreadsheet error."""

    def __init__(self, value: Raw) -> None:
        self.value = value


class Declined(Exception):
    """Ends a built-in that cannot be sure of a spreadsheet's answer. The message says why."""


def require_certain(condition: bool, otherwise: str) -> None:
    """``otherwise`` names a use on which spreadsheets disagree, and Excel's manual is silent."""
    if not condition:
        raise Declined(f"{otherwise}, which spreadsheets read in different ways")


def require(condition: bool, otherwise: Raw = NUM) -> None:
    if not condition:
        raise Failure(otherwise)


def from_engine(raw: Raw) -> Any:
    kind = type(raw)
    if kind is list:
        return (
            raw
            if _AS_THEY_ARE.issuperset(map(type, flat(raw)))
            else [list(map(from_engine, row)) for row in raw]
        )
    if kind is dict:
        return _CELL_ERRORS.get(raw.get("kind")) or _CELL_ERRORS["Value"]
    return float(raw) if kind is int else raw


def cell_values(cells: list[Raw]) -> list[Value]:
    return cells if _AS_THEY_ARE.issuperset(map(type, cells)) else list(map(from_engine, cells))


def to_engine(value: Any) -> Raw:
    if type(value) in _AS_THEY_ARE:
        return value
    if isinstance(value, CellError):
        return error(value.code)
    if isinstance(value, list):
        return (
            value
            if _AS_THEY_ARE.issuperset(map(type, flat(value)))
            else [list(map(to_engine, row)) for row in value]
        )
    return float(value) if type(value) is int else value


def as_passed(result: Raw, is_plain: bool) -> Raw:
    """A function's result as the engine would pass it to another. ``is_plain`` vouches for its cells."""
    if type(result) is not list:
        return result if type(result) in _PASSED else _plain(result)
    if not (is_plain or _PASSED.issuperset(map(type, chain.from_iterable(result)))):
        result = [list(map(_plain, row)) for row in result]
    return result[0][0] if len(result) == 1 and len(result[0]) == 1 else result


def _plain(cell: Raw) -> Raw:
    """Not one of NumPy's numbers, or a member of an enumeration."""
    if type(cell) in _PASSED:
        return cell
    return str.__str__(cell) if isinstance(cell, str) else float(cell)


def as_rows(raw: Raw) -> Rows:
    return raw if type(raw) is list else [[raw]]


def flat(*arguments: Raw) -> Iterator[Raw]:
    return chain.from_iterable(chain.from_iterable(map(as_rows, arguments)))


def element(raw: Raw, row: int, column: int) -> Raw:
    """A single value, row or column repeats to fill a larger range; beyond an array there is #N/A."""
    if type(raw) is not list:
        return raw
    try:
        cells = raw[row if len(raw) > 1 else 0]
        return cells[column if len(cells) > 1 else 0]
    except IndexError:
        return NA


def elementwise(function: Callable[..., Raw], arguments: Sequence[Raw]) -> Raw:
    arrays = [argument for argument in arguments if type(argument) is list]
    if not arrays:
        return function(*arguments)
    height, width = max(map(len, arrays)), max(len(array[0]) if array else 0 for array in arrays)
    return in_rows(map(function, *[_spread(argument, height, width) for argument in arguments]), width)


def in_rows(cells: Iterable[Raw], width: int) -> Rows:
    if width == 1:
        return [[cell] for cell in cells]
    return list(map(list, zip(*[iter(cells)] * width, strict=True)))


def _spread(raw: Raw, height: int, width: int) -> Iterable[Raw]:
    """The elements of a value or an array that has been brought to that size, row by row."""
    if type(raw) is not list:
        return repeat(raw, height * width)
    if len(raw) == height and len(raw[0]) == width:
        return chain.from_iterable(raw)
    return (element(raw, row, column) for row in range(height) for column in range(width))


def fitted(raw: Raw, height: int, width: int) -> list[Raw]:
    """What the cells of an array formula hold, row by row."""
    cells = _spread(raw, height, width)
    return [0.0 if cell is None else float(cell) if type(cell) is int else cell for cell in cells]


def number(raw: Raw) -> float:
    if type(raw) is float:
        return raw
    if type(raw) is dict:
        raise Failure(raw)
    if type(raw) is not str:
        return float(raw or 0)
    body = raw.strip()
    try:
        value = float(body[:-1]) / 100 if body.endswith("%") else float(body)
    except ValueError:
        raise Failure(VALUE) from None
    if not math.isfinite(value) or "_" in body:
        raise Failure(VALUE)
    return value


def numbers(*ranges: Rows) -> list[float]:
    """The numbers among the cells. An error among them is passed on."""
    cells = list(flat(*ranges))
    if dict in map(type, cells):
        raise Failure(next(cell for cell in cells if type(cell) is dict))
    return [cell for cell in cells if type(cell) is float]


def truth(raw: Raw) -> bool:
    if type(raw) is not str:
        return raw if type(raw) is bool else number(raw) != 0
    if raw.upper() not in ("TRUE", "FALSE"):
        raise Failure(VALUE)
    return raw.upper() == "TRUE"


def text(raw: Raw) -> str:
    if type(raw) is dict:
        raise Failure(raw)
    return raw if type(raw) is str else as_text(raw)


def nearly_equal(left: float, right: float) -> bool:
    """Spreadsheets compare about 15 digits, so that 0.1 + 0.2 equals 0.3."""
    return left == right or abs(left - right) < SAME_NUMBER * min(abs(left), abs(right))


def last_sum(left: float, right: float) -> float:
    """A formula's last sum gives exactly zero if it all but cancels."""
    return 0.0 if nearly_equal(left, -right) else left + right


_PUNCTUATION = ' !"#$%&()*,./:;?@[\\]^_`{|}~+<=>'  # in Excel's order, before the digits
_COLLATION = {
    **{ord(mark): place for place, mark in enumerate(_PUNCTUATION)},
    **dict.fromkeys([ord("-"), ord("'"), *range(0x300, 0x370)]),
}


@lru_cache(maxsize=4096)
def collated(words: str) -> tuple[str, int, str]:
    """A key that sorts text as Excel does: hyphens, apostrophes and accents only break a tie."""
    lower = words.lower()
    return unicodedata.normalize("NFD", lower).translate(_COLLATION), len(lower), lower


_RANKS = {float: 0, int: 0, str: 1, bool: 2}


def compare(left: Raw, right: Raw) -> int:
    """-1, 0 or 1. Numbers come before text, and text before FALSE and TRUE; case is ignored."""
    if type(left) is not float or type(right) is not float:
        for side in (left, right):
            if type(side) is dict:
                raise Failure(side)
        if left is None:
            left = 0.0 if right is None else type(right)()
        if right is None:
            right = type(left)()
        if _RANKS[type(left)] != _RANKS[type(right)]:
            return 1 if _RANKS[type(left)] > _RANKS[type(right)] else -1
        if type(left) is str:
            left, right = collated(left), collated(right)
            return int(left > right) - int(left < right)
    return 0 if nearly_equal(left, right) else 1 if left > right else -1
