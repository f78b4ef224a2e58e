"""Decides how a template's sheet prints as a report, from the hidden marks beside its rows."""

import re
from collections.abc import Set
from dataclasses import dataclass
from itertools import groupby, takewhile
from typing import Any

from xl_ntc.batch.xlsx.sheet import Sheet
from xl_ntc.templates.kit.pages import (
    HEADING_POINTS,
    ROW_POINTS,
    TABLE_ROW_POINTS,
    TITLE_ROWS,
    printable,
)
from xl_ntc.templates.kit.style import COLUMN_POINTS
from xl_ntc.templates.marks import KEEP_MARK, SKETCH_MARK, Aside, position_cell, remarks_column

_CLAUSE_ROW_POINTS = 11  # the optional middle row of a table's header
_PIXEL_POINTS = 0.75
_LONGEST_UNCUT_TABLE = 12  # rows
_FEWEST_ROWS_ON_A_PAGE = 3  # of a table that is cut
_MOST_ROWS_OF_PROSE = 8  # of a heading, its notes and its gaps; more would be a chart
_ROWS_KEPT_WITH_HEADING = 3
# The report sets its own scale, a little below that which fits the width, and so can fill its pages.
_SCALE_MARGIN, _PAGE_FILL = 0.93, 0.99
_LEAST_SCALE = 0.89  # of that, where smaller print saves a page
# A column's name for a batch, as against a symbol. Its label already says the same.
_WORD_KEY = re.compile(r"(?!esito|verdict)(?:[a-z]{3,}|s\d+|(\w+_\w+))(?: (\[.*\]))?")
_LONGEST_INDEX = 3  # letters
_SUBSCRIPT = '"subscript"'
_NUMBERED = re.compile(r"\d+(  .*)")


@dataclass
class _Row:
    number: int
    points: float
    keeps_next: bool
    header: tuple["_Row", ...] = ()  # of the table that it belongs to

    def measures(self, points: float) -> bool:
        """A spreadsheet that saves the workbook rounds each height to whole pixels."""
        return abs(self.points - points) < _PIXEL_POINTS


def plan(sheet: Sheet) -> dict[str, Any] | None:
    """What ``inside.printing`` does to the sheet; None for one that the layout kit did not make."""
    marked = [column for (row, column), value in sheet.values.items() if row == 1 and value == KEEP_MARK]
    if not marked or marked[-1] <= Aside.KEEP:
        return None
    columns = marked[-1] - Aside.KEEP
    if sheet.cached.get((1, columns + Aside.ACTIVE)) == 0:
        return {"left_out": True}
    rows, spare = _in_use(sheet, columns)
    remarks = remarks_column(columns)
    if sketched := {
        row for (row, at), value in sheet.values.items() if at == remarks and value == SKETCH_MARK
    }:
        captions = [
            row for row in rows[TITLE_ROWS:] if row.number in sketched and row.number - 1 not in sketched
        ]
        if _only_explains_empty_tables(
            sheet, columns, [row for row in rows[TITLE_ROWS:] if row not in captions], spare
        ):
            return {"left_out": True}
        rows, spare = _in_use(sheet, columns, {*sketched, min(sketched) - 1})
        for row in rows:
            row.keeps_next |= row.number + 1 in sketched
    body = rows[TITLE_ROWS:]
    if all(_value(sheet, row.number, at + 1) in (None, "") for row in body for at in range(columns)):
        return {"left_out": True}
    _keep_headings_with_their_rows(sheet, rows)
    width, height = printable(landscape='orientation="landscape"' in sheet.tail)
    fitting = int(100 * min(1, _SCALE_MARGIN * width / (columns * COLUMN_POINTS)))
    title = sum(row.points for row in rows[:TITLE_ROWS])
    starts = {
        percent: _page_starts(body, _PAGE_FILL * height * 100 / percent - title)
        for percent in range(fitting, int(_LEAST_SCALE * fitting), -2)
    }
    percent = min(starts, key=lambda each: len(starts[each]))
    runs = [list(run) for _, run in groupby(enumerate(spare), key=lambda pair: pair[1] - pair[0])]
    return {
        "columns": columns,
        "title_rows": TITLE_ROWS,
        "percent": percent,
        "width": width,
        "position": sheet.values.get(position_cell(columns)),
        "reworded": [
            *_without_the_hint(sheet, columns),
            *_without_word_keys(sheet, columns, rows),
            *_without_empty_columns(sheet, columns, rows),
        ],
        "headings": _renumbered(sheet, rows),
        "hidden": [(run[0][1], run[-1][1]) for run in runs],
        "pages": starts[percent],
    }


def _in_use(sheet: Sheet, columns: int, pinned: Set[int] = frozenset()) -> tuple[list[_Row], list[int]]:
    """The rows to print, and the numbers of the others. A sketch needs its rows, so those are ``pinned``."""
    every, spare = _read_rows(sheet, columns, pinned)
    rows, spare = _without_empty_blocks(sheet, columns, every, spare)
    silent = [row.number for row in rows[TITLE_ROWS:] if _is_empty_message(sheet, columns, row)]
    hidden = {*spare, *silent} - pinned
    return [row for row in every if row.number not in hidden], sorted(hidden)


def _only_explains_empty_tables(sheet: Sheet, columns: int, body: list[_Row], spare: list[int]) -> bool:
    """Whether all that is left beside a sketch is fixed words."""
    has_empty_table = any(_value(sheet, number, columns + Aside.COUNT) is not None for number in spare)
    is_fixed = all(
        (row.number, 1) not in sheet.formulas
        and _value(sheet, row.number, columns + Aside.ACTIVE) is None
        and _is_blank_after_the_first(sheet, columns, row)
        for row in body
    )
    return has_empty_table and is_fixed


def _without_the_hint(sheet: Sheet, columns: int) -> list[tuple[int, int, str]]:
    """The title block's hint on where to type. A formula there counts the sample's inputs, and stays."""
    cell = TITLE_ROWS, columns - 3
    return [] if cell in sheet.formulas else [(*cell, "")]


def _read_rows(sheet: Sheet, columns: int, pinned: Set[int]) -> tuple[list[_Row], list[int]]:
    """The rows to print, and the numbers of those that are not in use."""

    def mark(row: int, aside: Aside) -> object:
        return _value(sheet, row, columns + aside)

    rows: list[_Row] = []
    spare = []
    header: tuple[_Row, ...] = ()
    end = max(row for row, _ in sheet.cell_xml)
    if mark(end, Aside.KEEP) == KEEP_MARK:  # a chart's last row and the gap below it have no cells
        end += 2
    for number in range(1, end + 1):
        attributes = sheet.row_attributes.get(number, "")
        if mark(number, Aside.ACTIVE) is None:
            header = ()
        if mark(number, Aside.ACTIVE) == 0 and number not in pinned:
            spare.append(number)
        elif not re.search(r' hidden="(1|true)"', attributes):
            height = re.search(r' ht="([\d.]+)"', attributes)
            points = float(height[1]) if height else ROW_POINTS
            rows.append(_Row(number, points, mark(number, Aside.KEEP) == KEEP_MARK, header))
            if mark(number, Aside.COUNT) is not None:
                header = tuple(rows[-3 if rows[-2].measures(_CLAUSE_ROW_POINTS) else -2 :])
    for first_of_header, group in groupby(rows, key=lambda row: row.header and row.header[0].number):
        if first_of_header:
            body = list(group)
            last = body[-1].number
            while mark(last + 1, Aside.ACTIVE) == 0:
                last += 1
            _allow_cuts(body)
            body[-1].keeps_next = mark(last, Aside.KEEP) == KEEP_MARK  # with the checks that conclude it
    return rows, spare


def _without_empty_blocks(
    sheet: Sheet, columns: int, rows: list[_Row], spare: list[int]
) -> tuple[list[_Row], list[int]]:
    """A table with nothing in it is left out, and so is a heading with nothing left under it."""
    hidden = set(spare)
    for index, row in enumerate(rows):
        is_header = _value(sheet, row.number, columns + Aside.COUNT) is not None
        if not is_header:
            continue
        body = list(takewhile(lambda each: each.header, rows[index + 1 :]))
        if all(_has_only_its_name(sheet, columns, each) for each in body):
            hidden.update(each.number for each in body)
            height = 3 if rows[index - 1].measures(_CLAUSE_ROW_POINTS) else 2
            hidden.update(each.number for each in rows[index + 1 - height : index + 1])

    def says_something(row: _Row) -> bool:
        is_marked = _value(sheet, row.number, columns + Aside.ACTIVE) == 1
        return is_marked or not _is_blank_after_the_first(sheet, columns, row)

    headings = [row for row in rows[TITLE_ROWS:] if _is_heading(sheet, row)]
    last = max(rows[-1].number, *spare, 0)
    for index, heading in reversed(list(enumerate(headings))):
        is_section = _section_title(sheet, heading)
        later = (
            each.number for each in headings[index + 1 :] if _section_title(sheet, each) or not is_section
        )
        block = range(heading.number, next(later, last + 1))
        left = [row for row in rows if row.number in block and row.number not in hidden]
        if (
            hidden.intersection(block)
            and len(left) <= _MOST_ROWS_OF_PROSE
            and not any(map(says_something, left))
        ):
            hidden.update(row.number for row in left)
    return [row for row in rows if row.number not in hidden], sorted(hidden)


def _value(sheet: Sheet, row: int, column: int) -> object:
    return sheet.cached.get((row, column), sheet.values.get((row, column)))


def _is_blank_after_the_first(sheet: Sheet, columns: int, row: _Row) -> bool:
    return all(_value(sheet, row.number, column) in (None, "") for column in range(2, columns + 1))


def _has_only_its_name(sheet: Sheet, columns: int, row: _Row) -> bool:
    """As a row of optional inputs has, when none of them is given."""
    is_optional = _value(sheet, row.number, columns + Aside.MISSING) == 0
    return is_optional and (row.number, 1) in sheet.cached and _is_blank_after_the_first(sheet, columns, row)


def _is_empty_message(sheet: Sheet, columns: int, row: _Row) -> bool:
    is_empty = not row.header and sheet.cached.get((row.number, 1)) == ""
    return is_empty and _is_blank_after_the_first(sheet, columns, row)


def _without_word_keys(sheet: Sheet, columns: int, rows: list[_Row]) -> list[tuple[int, int, str]]:
    """The cells of the tables' headers that keep only their unit."""
    return [
        (row, column, " ".join(filter(None, [_as_symbol(match[1] or ""), match[2]])))
        for row in sorted({each.header[-1].number for each in rows if each.header})
        for column in range(1, columns + 1)
        if (match := _WORD_KEY.fullmatch(str(sheet.values.get((row, column)))))
        and _SUBSCRIPT not in sheet.cell_xml[row, column]
    ]


def _without_empty_columns(sheet: Sheet, columns: int, rows: list[_Row]) -> list[tuple[int, int, str]]:
    """The headers of a table's last columns where they calculate nothing, as for absent storeys."""
    cleared = []
    for first_of_header, group in groupby(rows, key=lambda row: row.header and row.header[0].number):
        body = list(group)
        for column in range(columns, 1, -1) if first_of_header else ():
            if any(sheet.cached.get((row.number, column)) != "" for row in body):
                break
            cleared += [(row.number, column, "") for row in body[0].header]
    return cleared


def _as_symbol(key: str) -> str:
    """M_top as Mtop. A key with a longer word, such as M_weak, leaves it to the label."""
    parts = key.split("_")
    return "".join(parts) if all(len(part) <= _LONGEST_INDEX for part in parts) else ""


def _keep_headings_with_their_rows(sheet: Sheet, rows: list[_Row]) -> None:
    for index, heading in enumerate(rows):
        if _section_title(sheet, heading):
            below = rows[index + 1 : index + _ROWS_KEPT_WITH_HEADING + 3]
            own = list(takewhile(lambda row: not _section_title(sheet, row), below))
            for row in own[:-2]:  # the last may be the gap above the next heading
                row.keeps_next = True


def _is_heading(sheet: Sheet, row: _Row) -> bool:
    return row.measures(HEADING_POINTS) and row.keeps_next and (row.number, 1) in sheet.values


def _section_title(sheet: Sheet, row: _Row) -> str:
    """A numbered heading without its number; empty for any other row."""
    match = _NUMBERED.fullmatch(str(sheet.values.get((row.number, 1))))
    return match[1] if match and _is_heading(sheet, row) else ""


def _renumbered(sheet: Sheet, rows: list[_Row]) -> list[tuple[int, str]]:
    """The headings whose number changes because a section above them is left out."""
    titles = [(row.number, title) for row in rows if (title := _section_title(sheet, row))]
    headings = [(row, f"{number}{title}") for number, (row, title) in enumerate(titles, 1)]
    return [(row, text) for row, text in headings if text != sheet.values[row, 1]]


def _allow_cuts(body: list[_Row]) -> None:
    for above, row in enumerate(body, start=1):
        below = len(body) - above
        is_short = len(body) <= _LONGEST_UNCUT_TABLE
        is_subheading = row.keeps_next and not row.measures(TABLE_ROW_POINTS)
        row.keeps_next = below > 0 and (
            is_short or is_subheading or min(above, below) < _FEWEST_ROWS_ON_A_PAGE
        )


def _page_starts(rows: list[_Row], room: float) -> list[tuple[int, list[int]]]:
    """The first row of each further page, with the header rows to repeat above it."""
    starts = []
    first = block = 0  # where the page starts, and the run of rows that stay together
    for index, row in enumerate(rows):
        while sum(each.points for each in (*rows[first].header, *rows[first : index + 1])) > room:
            if first == index:  # a single row that is taller than a page
                break
            first = block = block if block > first else index
            starts.append((rows[first].number, [each.number for each in rows[first].header]))
        if not row.keeps_next:
            block = index + 1
    return starts
