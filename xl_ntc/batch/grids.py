"""A CSV file or the sheets of a workbook, as rows of cells, however they were saved."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeAlias

from xl_ntc.batch import limits, long_sheets
from xl_ntc.batch.calculation import calculate
from xl_ntc.batch.cells import Value, column_letters
from xl_ntc.batch.errors import FileError
from xl_ntc.batch.files import about, read_file
from xl_ntc.batch.xlsx.book import Book
from xl_ntc.batch.xlsx.cell_data import DAY_ZERO
from xl_ntc.batch.xlsx.package import OLE_SIGNATURE
from xl_ntc.batch.xlsx.sheet import Sheet

Entry: TypeAlias = Value | datetime

CASE_WORDS = ("case", "caso")
HEADER_SEARCH_ROWS = 50

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_DELIMITERS = ";\t,|"
_LAST_DAY = 2_957_000
_REPEATED_TEXTS = 50_000  # labels that recur down a long table are kept in memory once


class Row(NamedTuple):
    number: int
    cells: list[Entry]


@dataclass(frozen=True)
class Grid:
    """The rows that are not blank. Text is trimmed, and a blank cell is None."""

    file: str
    sheet: str | None  # None in a text file, and empty in a table that is no file
    delimiter: str | None
    rows: list[Row]
    table: str | None = None  # its title, if it is one of several in its sheet or file
    warning: str | None = None

    def place(self, row: int | None = None, column: int | None = None) -> str:
        parts = [self.file, *([f"sheet {self.sheet}"] if self.sheet else [])]
        if row is not None:
            parts.append(f"{'line' if self.sheet is None else 'row'} {row}")
        if column is not None and self.sheet != "":
            parts.append(f"column {column_letters(column + 1)}")
        return ", ".join(parts)


def is_case_heading(cell: Entry) -> bool:
    return isinstance(cell, str) and cell.strip().casefold() in CASE_WORDS


def read_grids(path: Path) -> list[Grid]:
    data = read_file(path)
    with about(path):
        if data.startswith((b"PK\x03\x04", OLE_SIGNATURE)):
            return list(_sheet_grids(path.name, data))
        text = decoded_text(data)
        return [replace(_text_grid(path.name, text), warning=_other_code_page(path.name, data, text))]


def _other_code_page(file: str, data: bytes, text: str) -> str | None:
    """No western language has three accented letters in a row, but any other alphabet reads so."""
    is_one_byte = not text.isascii() and len(text) == len(data.rstrip(b"\x1a\0"))
    garbled = re.search(r"[^\x00-\x7f\s]{3,20}", text) if is_one_byte else None
    if not garbled:
        return None
    line = text.count("\n", 0, garbled.start()) + 1
    hint = "if that is wrong, save it as UTF-8"
    return f'{file} was read as Windows-1252, and line {line} has "{garbled[0]}"; {hint}'


def _trimmed(text: str) -> str | None:
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).replace("\u200b", "").replace("\ufeff", "")
        text = text.replace("\u00a0", " ")
    return text.strip() or None


def _check_size(cells: int) -> None:
    if cells > limits.MAX_CASE_FILE_CELLS:
        raise FileError(f"the file has more than the limit of {limits.MAX_CASE_FILE_CELLS:,} cells")


def decoded_text(data: bytes) -> str:
    marked = [encoding for mark, encoding in _MARKS if data.startswith(mark)]
    if not marked and b"\0" in data[:100]:
        marked = ["utf-16-le" if data[1:100:2].count(0) > data[:100:2].count(0) else "utf-16-be"]
    for encoding in marked[:1] or ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding).rstrip("\x1a\0")
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and re.search(rb"\xc3[\x80-\xbf]", data):  # accented letters in UTF-8
                line = data.count(b"\n", 0, error.start) + 1
                raise FileError(f"line {line} is not in UTF-8, as others are; save the file again") from None
            continue
        if not re.search(r"[\x00-\x08]", text):
            return text
    raise FileError("this is neither an .xlsx workbook nor text in UTF-8, UTF-16 or Windows-1252")


def _delimiter(text: str) -> str:
    """The one that sets a ``case`` heading apart, or else the one that makes the most columns."""

    def merit(delimiter: str) -> tuple[bool, int]:
        lines = islice(io.StringIO(text[:500_000], newline=None), HEADER_SEARCH_ROWS)
        rows = [[cell.strip().strip('"') for cell in line.split(delimiter)] for line in lines]
        if headers := [len(row) for row in rows if any(map(is_case_heading, row))]:
            return True, max(headers)
        return False, sum(any(re.match(r"[^\W\d]", cell) for cell in row[1:]) for row in rows)

    return max(_DELIMITERS, key=merit)


def _text_grid(file: str, text: str) -> Grid:
    if declared := re.match(r'"?sep=(.)"?[^\w\r\n]*(?=[\r\n])', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _delimiter(text)
    _check_size(text.count(delimiter) + max(text.count("\n"), text.count("\r")))
    # The reader's strict mode finds an unclosed quote, but it allows no space after a closed one.
    text = re.sub(rf'(?<=") +(?={re.escape(delimiter)}|\r|\n|\Z)', "", text)
    reader = csv.reader(
        io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    rows, line = [], 1
    trimmed = lru_cache(_REPEATED_TEXTS)(_trimmed)
    try:
        for fields in reader:
            cells: list[Entry] = list(map(trimmed, fields))
            if any(cells):
                rows.append(Row(line, cells))
            line = reader.line_num + 1
    except csv.Error as error:
        raise FileError(
            f"line {line}: a quotation mark is not closed, or a cell is too long ({error})"
        ) from None
    return Grid(file, None, delimiter, rows)


def _sheet_grids(file: str, data: bytes) -> Iterator[Grid]:
    if long_sheets.is_long_and_plain(data):
        return (Grid(file, name, None, _listed_rows(rows)) for name, rows in long_sheets.sheets(data))
    book = Book(data)
    sheets = [sheet for sheet in book.sheets.values() if sheet.name not in book.hidden_sheets]
    if any(sheet.formulas.keys() - sheet.cached.keys() for sheet in sheets):  # saved by a script
        book = Book(calculate(data).to_bytes())
    return (Grid(file, sheet.name, None, _sheet_rows(book, book.sheets[sheet.name])) for sheet in sheets)


def _listed_rows(sheet: Iterable[list[Entry]]) -> list[Row]:
    trimmed = lru_cache(_REPEATED_TEXTS)(_trimmed)
    rows, size = [], 0
    for number, values in enumerate(sheet, 1):
        cells = [trimmed(value) if isinstance(value, str) else value for value in values]
        while cells and cells[-1] is None:
            cells.pop()
        size += len(cells)
        _check_size(size)
        if cells:
            rows.append(Row(number, cells))
    return rows


def _sheet_rows(book: Book, sheet: Sheet) -> list[Row]:
    day_zero = datetime(1904, 1, 1) if book.dates_from_1904 else DAY_ZERO
    rows: dict[int, list[Entry]] = {}
    size = 0
    for (row, column), value in sorted((sheet.values | sheet.cached).items()):
        entry: Entry = _trimmed(value) if isinstance(value, str) else value
        cell = sheet.name, row, column
        if isinstance(value, float) and 0 <= value < _LAST_DAY and book.format_kind(cell) == "date":
            entry = day_zero + timedelta(days=value)
        if entry is not None:
            cells = rows.setdefault(row, [])
            size += column - len(cells)
            _check_size(size)
            cells.extend([*[None] * (column - 1 - len(cells)), entry])
    return [Row(*row) for row in rows.items()]
