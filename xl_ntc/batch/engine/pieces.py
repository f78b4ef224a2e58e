"""Pieces of a rewritten formula, and the wrappings that make the engine treat them as a spreadsheet would."""

import re
from enum import IntEnum
from typing import NamedTuple

from xl_ntc.batch.cells import LAST_COLUMN, LAST_ROW
from xl_ntc.batch.engine.builtins import HELPERS, Gives
from xl_ntc.batch.engine.values import SAME_NUMBER

COMPARISONS = {"=": "EQ", "<>": "NE", "<": "LT", "<=": "LE", ">": "GT", ">=": "GE"}
NUMBER = re.compile(r"\d+\.\d+")

_UNBOX = "XLNTC_UNBOX("
_CHEAP = re.compile(r'"[^"]*"|[\d.]+')


class Unsupported(Exception):
    """A formula that cannot be calculated here. The message says why."""


class Shape(IntEnum):
    """What an expression may give."""

    SCALAR = 0
    RANGE = 1
    ARRAY = 2  # or one value: only the calculation tells
    SPREAD = 3  # surely an array: it has a value for each cell of a range


class Piece(NamedTuple):
    """``gives`` describes the value, or each element of an array."""

    text: str
    shape: Shape = Shape.SCALAR
    gives: Gives = Gives.ANY

    @property
    def is_reference(self) -> bool:
        return self.gives is Gives.CELLS or self.gives is Gives.REFERENCE


SKIPPED = Piece("")
BLANK = Piece("XLNTC_BLANK()")
ZERO = Piece("0.0", gives=Gives.NUMBER)


def shape_of(*pieces: Piece) -> Shape:
    """Of an operation on each element."""
    shape = Shape.SCALAR
    for piece in pieces:
        if piece.shape:
            if piece.shape is Shape.SPREAD or piece.gives is Gives.CELLS:
                return Shape.SPREAD
            shape = Shape.ARRAY
    return shape


def joined(pieces: list[Piece]) -> str:
    return ",".join([piece.text for piece in pieces])


def in_python(name: str, pieces: list[Piece]) -> str:
    return f"XLNTC_{name.replace('.', '_')}({{id}}{',' * bool(pieces)}{joined(pieces)})"


def helper(name: str, *pieces: Piece) -> Piece:
    return Piece(in_python(name, list(pieces)), shape_of(*pieces), HELPERS[name].gives)


def late_choice(name: str, pieces: list[Piece]) -> Piece:
    """IF or its kin on a test that may be an array. If it is one value, only one branch is calculated.

    The engine sees only the tickets of the test and of the result, and so copies neither.
    """
    test, *texts = (piece.text or ZERO.text for piece in pieces)
    if shape_of(pieces[0]) is Shape.SPREAD:
        return Piece(f'XLNTC_CHOICE("{name}",{{id}},{test},{",".join(texts)})', Shape.SPREAD)
    branches = ",".join(
        text if _CHEAP.fullmatch(text) else f'+IF(XLNTC_NEEDS("{name}",{{id}},{number},xl_test),{text},0)'
        for number, text in enumerate(texts, 1)
    )
    ticket = still_boxed(pieces[0]) if test.startswith(_UNBOX) else f"XLNTC_BOX({test})"
    chosen = f'XLNTC_BOX(XLNTC_CHOICE("{name}",{{id}},xl_test,{branches}))'
    return Piece(f"{_UNBOX}LET(xl_test,{ticket},{chosen}))", Shape.ARRAY)


def choice(name: str, pieces: list[Piece]) -> Piece:
    """The engine stretches the chosen array to the size of the others, so it sees only their tickets."""
    boxed = (f"XLNTC_BOX({piece.text})" if piece.shape else piece.text for piece in pieces)
    return Piece(f"{_UNBOX}+{name}({','.join(boxed)}))", Shape.ARRAY)


def still_boxed(piece: Piece) -> str:
    """A registered function's call opens a ticket itself, which spares a large range two more copies."""
    return piece.text[len(_UNBOX) : -1] if piece.text.startswith(_UNBOX) else piece.text


def as_written(piece: Piece) -> Piece:
    """Without the plus sign before IF or CHOOSE, so that it may give a reference.

    As the argument of a Python function, the engine calculates a bare one twice: first in the hope of a
    reference. Nested, that would double at every level.
    """
    return Piece(piece.text[1:], piece.shape, piece.gives) if piece.text.startswith("+") else piece


def count_of(name: str, reference: str) -> str:
    """ROWS or COLUMNS of a calculated reference, measured at the sheet's far edge: the engine reads it."""
    if name == "ROWS":
        start, moved = f"COLUMN({reference})", f"0,{LAST_COLUMN}-xl_start,,1"
    else:
        start, moved = f"ROW({reference})", f"{LAST_ROW}-xl_start,0,1"
    # Adding the start keeps the error of a reference that fails.
    return f"LET(xl_start,{start},0*xl_start+{name}(OFFSET({reference},{moved})))"


def comparison(operator: str, left: Piece, right: Piece) -> str:
    """The engine compares every bit of a number, and only ASCII letters without their case.

    That is right against zero and most texts, and a constant can be given its tolerance here.
    """
    if not (left.shape or right.shape):
        is_equality = operator in ("=", "<>")
        if (
            right.text in ('""', "0.0")
            or left.text in ('""', "0.0")
            or (is_equality and _is_plain_text(right.text))
        ):
            return f"({left.text}{operator}{right.text})"
        if NUMBER.fullmatch(right.text):
            low, high = float(right.text) * (1 - SAME_NUMBER), float(right.text) * (1 + SAME_NUMBER)
            if not is_equality:
                sign, bound = {"<": ("<=", low), "<=": ("<", high), ">": (">=", high), ">=": (">", low)}[
                    operator
                ]
                return f"({left.text}{sign}{bound!r})"
            if left.gives is Gives.CELLS:  # an equal one passes just one of the two bounds
                return f"(({left.text}>{low!r}){'<>' if operator == '=' else '='}({left.text}>={high!r}))"
    return f"XLNTC_{COMPARISONS[operator]}({left.text},{right.text})"


def _is_plain_text(text: str) -> bool:
    is_literal = text.startswith('"') and text.count('"') == 2 and text.endswith('"')
    return is_literal and all(char.isascii() or char.lower() == char.upper() for char in text)
