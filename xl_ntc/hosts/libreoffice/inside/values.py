"""Between Calc's values and the worker's. An error is a NaN that carries its number."""

from __future__ import annotations

import struct
from typing import Any

CIRCULAR = 522
_NUMBERS = {
    "#NUM!": 503,
    "#VALUE!": 519,
    "#NULL!": 521,
    "#REF!": 524,
    "#NAME?": 525,
    "#DIV/0!": 532,
    "#N/A": 32767,
}
_CODES = {number: code for code, number in _NUMBERS.items()}
_QUIET_NAN = 0x7FF8 << 48


def error_cell(number: int) -> dict[str, str]:
    return {"error": _CODES.get(number, "#VALUE!")}


def from_calc(value: Any) -> Any:
    if isinstance(value, tuple):
        return [[cell if cell == cell else from_calc(cell) for cell in row] for row in value]
    return value if value == value else error_cell(struct.unpack("<Q", struct.pack("<d", value))[0] & 0xFFFF)


def to_calc(answer: Any) -> Any:
    """A table becomes its height and width, followed by its cells. Basic would overflow on a large integer.

    Basic is slow to copy cells, so the empty ones at the end, which fill a table's spare rows, are left out.
    """
    if isinstance(answer, list):
        cells = [cell for row in answer for cell in row]
        while cells and cells[-1] == "":
            cells.pop()
        return (len(answer), len(answer[0]), *map(to_calc, cells))
    if isinstance(answer, dict):
        number = _NUMBERS.get(answer["error"], _NUMBERS["#VALUE!"])
        return struct.unpack("<d", struct.pack("<Q", _QUIET_NAN | number))[0]
    return float(answer) if type(answer) is int else answer
