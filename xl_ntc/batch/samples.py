"""The inputs of a template that still hold its sample's values, which hidden cells beside them repeat."""

import math
from collections.abc import Iterable, Iterator
from functools import cached_property

from xl_ntc.batch.cells import Area, Cell
from xl_ntc.batch.xlsx.book import Book
from xl_ntc.templates.marks import KEEP_MARK, Aside, sample_column


def printed_columns(book: Book) -> dict[str, int]:
    """How many printed columns each sheet of the layout kit has."""
    return {
        name: column - Aside.KEEP
        for name, sheet in book.sheets.items()
        for (row, column), value in sheet.values.items()
        if row == 1 and value == KEEP_MARK
    }


class Samples:
    def __init__(self, book: Book, inputs: dict[str, Area]) -> None:
        self._book, self._inputs = book, inputs

    @cached_property
    def columns(self) -> dict[str, int]:
        return printed_columns(self._book) if self._book.area("out_sample_inputs") else {}

    @cached_property
    def by_input(self) -> dict[str, dict[Cell, Cell]]:
        """Each input's cells that have a sample, with the hidden cell that holds it."""
        return {name: own for name, area in self._inputs.items() if (own := dict(self._copies(area)))}

    @cached_property
    def _copy_of(self) -> dict[Cell, Cell]:
        return {cell: copy for own in self.by_input.values() for cell, copy in own.items()}

    def _copies(self, area: Area) -> Iterator[tuple[Cell, Cell]]:
        columns = self.columns.get(area.sheet)
        if columns is None or area.size > columns * len(self._book.sheets[area.sheet].row_xml):
            return  # a bare sheet of long columns
        for sheet, row, column in area.cells():
            copy = sheet, row, sample_column(columns, column)
            if column <= columns and self._book.constant(copy) is not None:
                yield (sheet, row, column), copy

    def first_column(self, sheet: str) -> float:
        """Where the hidden copies start. A batch clears those of the inputs that it gives."""
        return sample_column(self.columns[sheet], 1) if sheet in self.columns else math.inf

    def released(self, given: Iterable[Cell]) -> dict[Cell, None]:
        """A value that a case gives is its own, even where it equals the sample's."""
        return {self._copy_of[cell]: None for cell in given if cell in self._copy_of}
