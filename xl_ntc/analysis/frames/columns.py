"""Tables read a column at a time, since a frame has thousands of rows and few distinct cells."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from xl_ntc.core import Floats, InputError, Rows, Table, Text
from xl_ntc.core.cells import PlainRows, is_blank, output_scalar, without_trailing_blanks
from xl_ntc.core.tables import Column
from xl_ntc.core.text import shown

Row = TypeVar("Row")
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]
Name = int | float | str

_PLAIN_CELLS = {float, int, str, type(None)}


@dataclass(frozen=True)
class Columns(Generic[Row]):
    """The columns that hold something, with None for a blank. Equal tables are equal keys of a cache."""

    count: int = 0
    filled: tuple[tuple[str, tuple[Any, ...]], ...] = ()

    @classmethod
    def of(cls, rows: Sequence[Row]) -> "Columns[Row]":
        """From records, for Python callers."""
        first: Any = rows[0] if rows else None
        names = [entry.name for entry in fields(first)] if rows else []
        return cls.named(len(rows), {name: tuple(getattr(row, name) for row in rows) for name in names})

    @classmethod
    def named(cls, count: int, columns: dict[str, tuple[Any, ...]]) -> "Columns[Row]":
        return cls(count, tuple(each for each in columns.items() if each[1].count(None) < count))

    def __len__(self) -> int:
        return self.count

    def has(self, *names: str) -> bool:
        return any(name in names for name, _ in self.filled)

    def cells(self, name: str) -> tuple[Any, ...]:
        return dict(self.filled).get(name) or (None,) * self.count

    def numbers(self, *names: str, blank: float = 0.0) -> Floats:
        """Name × row."""
        values = np.full((len(names), self.count), np.nan)
        for name, cells in self.filled:
            if name in names:
                values[names.index(name)] = cells
        return np.where(np.isnan(values), blank, values)


@dataclass(frozen=True, eq=False, kw_only=True)
class ColumnTable(Table):
    """On ``Columns[Record]``. Every optional field of the record has the default None."""

    def convert(self, cell: Rows) -> Any:
        rows = without_trailing_blanks(cell)
        positions, cells = self._positions_by_header(rows), list(zip(*rows[1:], strict=True))
        if 0 < len(rows) - 1 <= self.max_rows:
            try:
                columns = {column.name: _converted(column, cells[at]) for at, column in positions}
                return Columns.named(len(rows) - 1, columns)
            except InputError:
                pass  # reading by rows says where the fault is
        return Columns.of(super().convert(cell))


def _converted(column: Column, cells: tuple[Any, ...]) -> tuple[Any, ...]:
    if not set(map(type, cells)) <= _PLAIN_CELLS:  # TRUE would pass for the 1 of another row
        values = tuple(None if is_blank(cell) else column.kind.convert(cell) for cell in cells)
    else:
        known = {cell: None if is_blank(cell) else column.kind.convert(cell) for cell in set(cells)}
        values = tuple(map(known.__getitem__, cells))
    if column.required and None in values:
        raise InputError("the cell is blank")
    return values


@dataclass(frozen=True, eq=False)
class Label(Text):
    """A name. A number stays one, so that a sheet finds it again among the results."""

    def convert(self, cell: Any) -> Any:
        if type(cell) in (int, float) and abs(cell) < 1e15:
            return int(cell) if cell == int(cell) else cell
        return super().convert(cell)


def key_of(name: Name) -> str:
    return str(name).casefold()


def refuse_rows(wrong: Flags | np.bool_, argument: str, reason: str) -> None:
    """Refuse a table for the first of its rows that is wrong."""
    if wrong.any():
        raise InputError(f"data row {int(wrong.argmax()) + 1}: {reason}", argument=argument)


class Names:
    """The rows of a table by their ids, in any case."""

    def __init__(self, ids: Sequence[Name], table: str) -> None:
        self.ids, self._table = tuple(ids), table
        self._rows = {key_of(name): row for row, name in enumerate(ids)}
        if len(self._rows) < len(ids):
            twice = next(name for row, name in enumerate(ids) if self._rows[key_of(name)] != row)
            raise InputError(f"the id {shown(twice)} is used twice", argument=table)

    def __len__(self) -> int:
        return len(self.ids)

    def __getitem__(self, row: Any) -> str:
        """An id as a message quotes it."""
        return shown(self.ids[int(row)])

    def find(self, name: Name, argument: str) -> int:
        if key_of(name) not in self._rows:
            raise InputError(self._absent(name), argument=argument)
        return self._rows[key_of(name)]

    def rows(self, names: Sequence[Name | None], argument: str) -> Integers:
        """The row that each cell of a column refers to, and -1 for a blank."""
        known = {name: -1 if name is None else self._rows.get(key_of(name), -2) for name in set(names)}
        rows = np.array(list(map(known.__getitem__, names)), dtype=np.int64)
        if -2 in known.values():
            refuse_rows(rows == -2, argument, self._absent(names[int(rows.argmin())]))
        return rows

    def _absent(self, name: Name | None) -> str:
        return f"{shown(name)} is not in the table {self._table}"


def distinct(names: Sequence[Name], table: str) -> Names:
    """Each name once, as it is first spelt."""
    first: dict[str, Name] = {}
    for name in dict.fromkeys(names):
        first.setdefault(key_of(name), name)
    return Names(list(first.values()), table)


def without_noise(values: Floats) -> Floats:
    """Zero for what rounding leaves of one. The first axis runs over load cases, each on its own scale."""
    sizes = np.abs(values)
    largest = sizes.max(axis=tuple(range(1, values.ndim)), keepdims=True, initial=0.0)
    return np.where(sizes < 1e-12 * largest, 0.0, values)


def labelled_rows(header: Sequence[str], labels: Sequence[Sequence[Any]], values: Floats) -> Rows:
    """A header, then columns of labels beside columns of values."""
    # One list for each row and no other, since the garbage collector's time grows with their number.
    cells = np.empty((len(labels[0]), len(header)), dtype=object)
    for at, column in enumerate(labels):
        cells[:, at] = list(map(output_scalar, column))
    cells[:, len(labels) :] = values.reshape(len(cells), len(header) - len(labels)) + 0.0
    rows = [list(header), *cells.tolist()]
    return PlainRows(rows) if np.isfinite(values).all() else rows


def rows_by_case(header: Sequence[str], cases: Sequence[Name], ids: Sequence[Name], values: Floats) -> Rows:
    """A row per case and id, from values by case × id × column."""
    return labelled_rows(header, ([case for case in cases for _ in ids], list(ids) * len(cases)), values)
