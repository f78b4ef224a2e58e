"""Writes styled cells, row after row, on a sheet of equal columns."""

from copy import copy
from dataclasses import replace
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink

from xl_ntc.core.checks import NO_CAPACITY_RATIO
from xl_ntc.templates.kit import style, words
from xl_ntc.templates.kit.area import Area
from xl_ntc.templates.kit.pages import ROW_POINTS
from xl_ntc.templates.kit.style import Style
from xl_ntc.templates.kit.words import Label, Translator
from xl_ntc.templates.marks import KEEP_MARK, SKETCH_MARK, Aside, remarks_column, sample_column


class Painter:
    """What the grids of one workbook share."""

    def __init__(self, text: Translator) -> None:
        self.text = text
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        # Assigning a named style is slow, so each is assigned once and its record copied.
        self._records: dict[tuple[Style, str], Any] = {}

    def quoted(self, label: Label) -> str:
        """A label as text in a formula."""
        return quote(style.plain(self.text(label)))

    def paint(self, cell: Any, look: Style, number_format: str) -> None:
        if (look, number_format) not in self._records:
            named = look.named()
            if named.name not in self.workbook.named_styles:
                self.workbook.add_named_style(named)
            cell.style, cell.number_format = named.name, number_format
            self._records[look, number_format] = copy(cell._style)
        cell._style = copy(self._records[look, number_format])


def quote(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


class Strip(NamedTuple):
    """The last ``columns`` of the page, which a sketch takes from the row ``top`` down."""

    columns: int
    top: int
    points: float


class Grid:
    def __init__(self, painter: Painter, name: str, columns: int) -> None:
        if name.casefold() in map(str.casefold, painter.workbook.sheetnames) or len(name) > 31:
            raise ValueError(f"the sheet name {name!r} is taken, or longer than 31 characters")
        self.painter, self.name, self.columns = painter, name, columns
        self.worksheet = painter.workbook.create_sheet(name)
        self.row = 0
        self.strip: Strip | None = None

    @property
    def width(self) -> int:
        """The columns that a sketch leaves free."""
        return self.columns - (self.strip.columns if self.strip else 0)

    @property
    def is_beside_a_sketch(self) -> bool:
        """Whether the next row would be."""
        if self.strip is None:
            return False
        rows = range(self.strip.top, self.row + 1)
        return bool(sum(self.worksheet.row_dimensions[row].height for row in rows) < self.strip.points)

    def pass_the_sketch(self) -> None:
        """Go down to where the page has its whole width again."""
        while self.is_beside_a_sketch:
            self.next_row(narrow=True)
        self.strip = None

    def next_row(self, height: float = ROW_POINTS, *, keep: bool = False, narrow: bool = False) -> int:
        """Start a row. ``keep`` holds it on one page with the next, and a ``narrow`` one takes ``width``."""
        if not narrow:
            self.pass_the_sketch()
        elif self.is_beside_a_sketch:
            self.keep(self.row)
            self.set_value(self.remarks(self.row + 1)[0], SKETCH_MARK)
        self.row += 1
        self.worksheet.row_dimensions[self.row].height = height
        if keep:
            self.keep(self.row)
        return self.row

    def take(self, height: int, column: int = 1, width: int = 1) -> Area:
        """The next rows, with no style or height of their own."""
        self.row += height
        return Area(self.name, self.row - height + 1, column, height, width)

    def keep(self, row: int) -> None:
        self.worksheet.cell(row, self.columns + Aside.KEEP, KEEP_MARK)

    def aside(self, column: Aside, row: int | None = None, height: int = 1) -> Area:
        return Area(self.name, row or self.row, self.columns + column, height)

    def shadow(self, area: Area) -> Area:
        """The hidden cells that say how the given ones stand."""
        return Area(
            self.name, area.row, self.columns + Aside.SHADOW + area.column - 1, area.height, area.width
        )

    def sample(self, area: Area) -> Area:
        """The hidden cells that hold the sample's values of the given ones."""
        return replace(area, column=sample_column(self.columns, area.column))

    def remarks(self, row: int, height: int = 1) -> tuple[Area, Area]:
        """The hidden cells with what to say of a row if its check fails, and if it complains."""
        first = remarks_column(self.columns)
        return Area(self.name, row, first, height), Area(self.name, row, first + 1, height)

    def set_format(self, cell: Area, number_format: str) -> None:
        self.worksheet.cell(cell.row, cell.column).number_format = number_format

    def cell(
        self, column: int, span: int, look: Style, digits: int | str | None = None, *, merge: bool = True
    ) -> Area:
        """An empty styled cell of the current row, over ``span`` columns."""
        if span < 1 or column < 1 or column + span - 1 > self.columns:
            raise ValueError(f"row {self.row} of {self.name} does not fit in its {self.columns} columns")
        for offset in range(span):
            self.paint(Area(self.name, self.row, column + offset), look, digits)
        if span > 1 and merge:
            self.worksheet.merged_cells.ranges.add(
                CellRange(Area(self.name, self.row, column, 1, span).local)
            )
        return Area(self.name, self.row, column)

    def paint(self, cell: Area, look: Style, digits: int | str | None = None) -> None:
        self.painter.paint(self.worksheet.cell(cell.row, cell.column), look, style.number_format(digits))

    def label(self, column: int, span: int, label: Label, look: Style) -> Area:
        """Fixed text, translated."""
        return self.print(column, span, self.painter.text(label), look)

    def print(self, column: int, span: int, text: str, look: Style) -> Area:
        """Fixed text, as it is. The row grows to hold it."""
        area = self.cell(column, span, look)
        self.set_value(area, style.with_subscripts(text, look) if text else None)
        if look.wrap:
            self.make_room(look.lines(text, span), look)
        return area

    def headings(self, *headings: tuple[Label, int]) -> None:
        column = 1
        for heading, span in headings:
            self.label(column, span, heading, style.HEADER)
            column += span

    def link(self, column: int, span: int, text: str, target: Area) -> None:
        area = self.print(column, span, text, style.LINK)
        self.worksheet.cell(area.row, area.column).hyperlink = Hyperlink(
            area.local, location=target.relative(self.name)
        )

    def make_room(self, lines: int, look: Style) -> None:
        dimension = self.worksheet.row_dimensions[self.row]
        dimension.height = max(
            dimension.height, lines * style.LINE_POINTS * look.size / 10 + style.ROW_PADDING
        )

    def set_value(self, area: Area, value: Any) -> None:
        cell = self.worksheet.cell(area.row, area.column, value)
        if isinstance(value, str) and isinstance(cell, Cell):
            cell.data_type = "s"  # even if it starts with =

    def validate(self, area: Area, rule: DataValidation) -> None:
        rule.add(area.local)
        self.worksheet.add_data_validation(rule)

    def highlight(self, area: Area, condition: str, look: DifferentialStyle) -> None:
        self.worksheet.conditional_formatting.add(
            area.local, Rule("expression", dxf=look, formula=[condition])
        )

    def grey_while_unused(self, top: int, height: int = 1) -> None:
        active = self.aside(Aside.ACTIVE, top).address(self.name, fixed_row=False)
        self.highlight(Area(self.name, top, 1, height, self.width), f"{active}=0", style.UNUSED)

    def mark_unbounded(self, ratios: Area) -> None:
        """A ratio with no capacity holds a large number for programs, which would read as a measure."""
        self.highlight(ratios, f"{ratios.cell(0).local}={NO_CAPACITY_RATIO:g}", style.UNBOUNDED)

    def colour_verdicts(self, area: Area, *, runs_on: bool = False) -> None:
        """Green for a pass, amber for a check not done, and red for anything else but "not required"."""
        first, quoted = "$" * runs_on + area.cell(0).local, self.painter.quoted

        def among(labels: tuple[str, ...]) -> list[str]:
            return [f"{first}={quoted(label)}" for label in labels]

        good, caution = among(words.GOOD_WORDS), among(words.CAUTION_WORDS)
        for opening in (words.SOME_NOT_DONE, words.COMPLETE_BUT_NOT_DONE, words.ANALYSIS_ONLY):
            caution.append(f"LEFT({first},{len(self.painter.text(opening))})={quoted(opening)}")
        self.highlight(area, f"OR({','.join(good)})", style.GOOD)
        self.highlight(area, f"OR({','.join(caution)})", style.CAUTION)
        self.highlight(area, f"NOT(OR({','.join(good + caution + among(words.NEUTRAL_WORDS))}))", style.BAD)
