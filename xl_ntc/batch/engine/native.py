"""The calls that are left to the engine's own functions.

Those are the functions that choose a branch or give a reference, which Python cannot do, and a few common
ones on arguments for which the engine is known to be right, because it reads a range ten times faster.
"""

from collections.abc import Callable

from xl_ntc.batch.engine.builtins import Gives
from xl_ntc.batch.engine.pieces import (
    NUMBER,
    SKIPPED,
    ZERO,
    Piece,
    Shape,
    Unsupported,
    as_written,
    choice,
    count_of,
    helper,
    in_python,
    joined,
)

Rule = Callable[[str, list[Piece]], Piece | None]

_FALSE = (ZERO.text, "FALSE", "FALSE()", SKIPPED.text)
_MAY_HAVE_CANCELLED = "1E-3"  # a smaller sum is done again, with the spreadsheet's rule for a last sum


def _call(name: str, pieces: list[Piece], gives: Gives, shape: Shape = Shape.SCALAR) -> Piece:
    return Piece(f"{name}({joined(pieces)})", shape, gives)


def _given(gives: Gives, *allowed: Gives) -> Rule:
    """Native if every argument is written-out cells, or one value, of an allowed kind."""

    def rule(name: str, pieces: list[Piece]) -> Piece | None:
        for piece in pieces:
            if piece.shape >= Shape.ARRAY or not piece.text or (allowed and piece.gives not in allowed):
                return None
        return _call(name, pieces, gives)

    return rule


def _sum(name: str, pieces: list[Piece]) -> Piece | None:
    if any(piece.gives is not Gives.CELLS for piece in pieces):
        return None
    is_safe = f"IF(xl_sum=0,TRUE,ABS(xl_sum)>{_MAY_HAVE_CANCELLED})"
    text = f"LET(xl_sum,SUM({joined(pieces)}),IF({is_safe},xl_sum,{in_python(name, pieces)}))"
    return Piece(text, gives=Gives.NUMBER)


def _branching(name: str, pieces: list[Piece]) -> Piece:
    if name == "CHOOSE" and pieces[0].gives is not Gives.NUMBER:
        pieces = [helper("NUMBER", pieces[0] if pieces[0].text else ZERO), *pieces[1:]]
    pieces = [piece if piece.text else ZERO for piece in pieces]
    results = pieces if name in ("IFERROR", "IFNA") else pieces[1:]
    if any(piece.shape for piece in results):
        return choice(name, pieces)
    kinds = {piece.gives for piece in results} | (
        {Gives.LOGICAL} if (name, len(pieces)) == ("IF", 2) else set()
    )
    name = f"+{name}" if name in ("IF", "CHOOSE") else name  # see as_written
    return _call(
        name,
        list(map(as_written, pieces)),
        kinds.pop() if len(kinds) == 1 and not results[0].is_reference else Gives.ANY,
    )


def _whole(piece: Piece) -> Piece:
    """A row or a column, by its number. The engine reads a skipped one, or a cell, as it should."""
    is_safe = not piece.text or piece.gives in (Gives.NUMBER, Gives.CELLS)
    return piece if is_safe else helper("NUMBER", piece)


def _index(name: str, pieces: list[Piece]) -> Piece | None:
    if not pieces[0].is_reference:
        return None
    return _call(name, [pieces[0], *map(_whole, pieces[1:])], Gives.REFERENCE, Shape.RANGE)


def _offset(name: str, pieces: list[Piece]) -> Piece:
    if pieces[0].shape >= Shape.ARRAY:
        raise Unsupported("the batch needs a plain reference for OFFSET")
    sizes = [
        size if not size.text or NUMBER.fullmatch(size.text) else helper("EXTENT", size)
        for size in pieces[3:]
    ]
    return _call(
        name, [as_written(pieces[0]), *map(_whole, pieces[1:3]), *sizes], Gives.REFERENCE, Shape.RANGE
    )


def _indirect(name: str, pieces: list[Piece]) -> Piece:
    return Piece(
        f'INDIRECT(XLNTC_LOCATE({{id}},"",{pieces[0].text or chr(34) * 2}))', Shape.RANGE, Gives.REFERENCE
    )


def _size(name: str, pieces: list[Piece]) -> Piece | None:
    if pieces[0].shape is not Shape.RANGE or pieces[0].gives is not Gives.REFERENCE:
        return None
    return Piece(count_of(name, pieces[0].text), gives=Gives.NUMBER)


def _sure_error(name: str, pieces: list[Piece]) -> Piece | None:
    """VALUE("?"), which a blank template has in thousands of formulas."""
    return Piece("#VALUE!", gives=Gives.NUMBER) if pieces[0].text == '"?"' else None


def _exact_match(name: str, pieces: list[Piece]) -> Piece | None:
    if (
        len(pieces) < 3
        or pieces[2].text not in _FALSE
        or not pieces[0].text
        or pieces[1].gives is not Gives.CELLS
    ):
        return None
    return _call(name, [*pieces[:2], ZERO], Gives.NUMBER) if pieces[1].shape else None


def _table_lookup(name: str, pieces: list[Piece]) -> Piece | None:
    """INDEX and MATCH, so that only the first column is read."""
    key, table, place, *mode = pieces
    if table.gives is not Gives.CELLS or not (table.shape and key.text and place.text):
        return None
    down = name == "VLOOKUP"
    keys = Piece(f"INDEX({table.text},{'0,1' if down else '1,0'})")
    if mode and mode[0].text in _FALSE:
        found = f"MATCH({key.text},{keys.text},0)"
    else:
        found = in_python("MATCH", [key, keys, *(helper("TRUTH", each) for each in mode)])
    if not (NUMBER.fullmatch(place.text) and float(place.text) >= 1):
        place = helper("ORDINAL", place)
    return Piece(f"INDEX({table.text},{f'{found},{place.text}' if down else f'{place.text},{found}'})")


# Python is the faster at these where it already holds the values.
ONLY_FOR_SPEED = ("SUM", "MAX", "MIN", "COUNT", "COUNTA", "MATCH", "VLOOKUP", "HLOOKUP")
BRANCHING = ("IF", "IFERROR", "IFNA", "CHOOSE")

RULES: dict[str, Rule] = {
    **dict.fromkeys(BRANCHING, _branching),
    **dict.fromkeys(("VLOOKUP", "HLOOKUP"), _table_lookup),
    **dict.fromkeys(("MAX", "MIN"), _given(Gives.NUMBER, Gives.CELLS, Gives.NUMBER)),
    **dict.fromkeys(("COUNT", "COUNTA"), _given(Gives.NUMBER, Gives.CELLS)),
    **dict.fromkeys(("AND", "OR", "NOT", "TRUE", "FALSE"), _given(Gives.LOGICAL, Gives.LOGICAL)),
    **dict.fromkeys(("ISNUMBER", "ISERROR"), _given(Gives.LOGICAL)),
    **dict.fromkeys(("ROWS", "COLUMNS"), _size),
    "ABS": _given(Gives.NUMBER, Gives.NUMBER),
    "N": _given(Gives.NUMBER, Gives.CELLS),
    "NA": _given(Gives.ANY),
    "SUM": _sum,
    "VALUE": _sure_error,
    "INDEX": _index,
    "OFFSET": _offset,
    "INDIRECT": _indirect,
    "MATCH": _exact_match,
}
