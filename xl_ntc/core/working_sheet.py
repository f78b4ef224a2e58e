"""The two functions of a template's sheet of working: one chooses what to show, and one sets it out.

Between them, each chosen call traces its checks, for the item that ``steps.page`` answers.
"""

import base64
import json
import textwrap
import zlib
from collections import defaultdict
from collections.abc import Iterator
from typing import Annotated, Any, NamedTuple

from xl_ntc.core.cells import Rows
from xl_ntc.core.errors import InputError
from xl_ntc.core.kinds import Block
from xl_ntc.core.registry import sheet_function
from xl_ntc.core.sheet_helpers import RowCount, fit
from xl_ntc.core.text import shown

WORKING_COLUMNS = 5
TITLE_MARK, CUT_MARK = "▸", "…"

_MOST_BYTES, _TITLE_WIDTH = 2_000_000, 70


class Entry(NamedTuple):
    """A check that can be picked. Places count from 1, and 0 is none."""

    label: str
    sheet: str  # the choice that picks every check of its sheet
    ratio: int  # its place in the column of ratios
    governing: int  # in that of governing rows
    names: int  # among the columns of members' names
    origins: list[tuple[int, str, bool]]  # each call's number, its check or item, and whether it has members
    is_comparison: bool  # of items, which are the origins


class Request(NamedTuple):
    """What one call is asked for a check. With a ``ratio``, a working that does not give it is withheld."""

    order: int
    title: str
    member: int  # from 1; 0 for a check of one case
    row: int  # of the call, from 0
    name: str
    ratio: float | None
    is_comparison: bool


def packed(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def squeezed(text: str) -> str:
    """For a text that no cell could hold."""
    return base64.b64encode(zlib.compress(text.encode())).decode()


def call_key(number: int) -> str:
    """The requests hold it only if that call is to run."""
    return f"#{number}#"


@sheet_function(
    "NTC_WORKING_PICK",
    "",
    example=([[packed(Entry("Shear", "All", 1, 0, 0, [(1, "", False)], False))]], [[0.8]]),
)
def working_pick(
    checks: Annotated[Rows, Block()],
    ratios: Annotated[Rows, Block()],
    check: str = "",
    member: str = "",
    governing: Annotated[Rows | None, Block()] = None,
    names: Annotated[Rows | None, Block()] = None,
) -> str:
    """What a template's sheet of working asks of its calls. It is empty if the choice has no working.

    Args:
        checks: The template's list of the checks that can be picked.
        ratios: The column that holds their ratios.
        check: The label of a check or of a whole sheet, or several on lines of their own.
            Blank picks the highest ratio.
        member: A member's name, or its row. Blank picks each check's governing member.
        governing: The column that holds the rows of the governing members.
        names: The members' names, with a column for each table.
    """
    requests = defaultdict(list)
    try:
        for order, (entry, ratio) in enumerate(_picked(checks, ratios, check)):
            listed = [_name(row[entry.names - 1]) for row in names or ()] if entry.names else []
            worst = int(_at(governing or [], entry.governing) or 0)
            row = _row_of(member, listed) if member and entry.governing else worst
            if entry.governing and not row:
                continue
            title = " · ".join(filter(None, [entry.label, *listed[row - 1 : row]]))
            for at, (call, name, has_members) in enumerate(sorted(entry.origins), 1):
                is_known = row == worst and (at == len(entry.origins) or not entry.is_comparison)
                places = row, max(row - 1, 0) * has_members
                request = Request(
                    order, title, *places, name, ratio if is_known else None, entry.is_comparison
                )
                requests[call_key(call)].append(request)
    except (ValueError, TypeError, LookupError, RecursionError):
        raise InputError("this is no template's list of checks", argument="checks") from None
    return packed(requests) if requests else ""


def _name(cell: Any) -> str:
    return "" if cell is None else cell.strip() if isinstance(cell, str) else shown(cell)


def _at(column: Rows, place: int) -> float | None:
    value = column[place - 1][0] if 0 < place <= len(column) else None
    return value if isinstance(value, float | int) else None


def _picked(checks: Rows, ratios: Rows, check: str) -> list[tuple[Entry, float]]:
    entries = (Entry(*json.loads(row[0])) for row in checks)
    made = [(entry, ratio) for entry in entries if (ratio := _at(ratios, entry.ratio)) is not None]
    if chosen := set(check.casefold().splitlines()):
        return [pair for pair in made if chosen & {pair[0].label.casefold(), pair[0].sheet.casefold()}]
    worst = max(made, key=lambda pair: pair[1], default=None)
    return [worst] if worst and worst[1] > 0 else []


def _row_of(member: str, names: list[str]) -> int:
    """A name comes before a row's number."""
    folded = [name.casefold() for name in names]
    if member.casefold() in folded:
        return folded.index(member.casefold()) + 1
    return int(member) if member.isdecimal() and len(member) < 7 else 0


@sheet_function(
    "NTC_WORKING", "", example=([['[[0,"Bending",[["M","= q·L²/8 = 10·5²/8",31.25,"kNm"]]]]']], 2)
)
def working_lines(parts: Annotated[Rows, Block()], rows: RowCount) -> Rows:
    """The lines of a template's sheet of working: symbol, formula, value, unit and clause.

    If they do not all fit, the last row shows an ellipsis.

    Args:
        parts: What the calls give for the items that the sheet asks of them.
        rows: Rows of the array formula's range.
    """
    lines = unpacked_lines(parts)
    if len(lines) > rows:
        lines[rows - 1 :] = [[CUT_MARK, "xl-ntc report", "", "", ""]]
    return fit(lines, rows, WORKING_COLUMNS)


def unpacked_lines(parts: Rows) -> Rows:
    lines: Rows = []
    last = None
    found = (part for row in parts for cell in row if cell for part in _unpacked(cell))
    for order, title, own in sorted(found, key=lambda part: part[0]):
        if order != last:
            lines += [
                [TITLE_MARK, text, "", "", ""]
                for text in textwrap.wrap(title, _TITLE_WIDTH, break_on_hyphens=False)
            ]
        lines += [line + [""] * (WORKING_COLUMNS - len(line)) for line in own]
        last = order
    return lines


def _unpacked(cell: Any) -> Iterator[tuple[float, str, Rows]]:
    try:
        is_plain = cell.startswith("[")
        text = cell if is_plain else zlib.decompressobj().decompress(base64.b64decode(cell), _MOST_BYTES)
        for order, title, lines in json.loads(text):
            if not all(map(_is_line, lines)):
                raise ValueError
            yield float(order), str(title), lines
    except (AttributeError, ValueError, TypeError, OverflowError, RecursionError, zlib.error):
        raise InputError(f"{shown(cell)} is not a packed working", argument="parts") from None


def _is_line(line: Any) -> bool:
    is_row = isinstance(line, list) and len(line) <= WORKING_COLUMNS
    return is_row and all(isinstance(cell, str | float | int) for cell in line)
