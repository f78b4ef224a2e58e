"""The open spreadsheets and their formulas. Nothing here makes Calc calculate a cell."""

from __future__ import annotations

import importlib
from collections.abc import Container, Iterator
from itertools import product
from typing import Any, NamedTuple

from xl_ntc.hosts.libreoffice.inside.formulas import TOKEN, Area, area_of

FORMULA_CELLS = 16  # com.sun.star.sheet.CellFlags.FORMULA
_HIDE_THEIR_PRECEDENTS = ("INDIRECT(", "OFFSET(", "MULTIPLE.OPERATIONS(")
_remote_context: Any = None


class UnknownPrecedentsError(Exception):
    """The text of a formula does not tell which cells it reads."""


class Place(NamedTuple):
    sheet: str
    column: int
    row: int


def use_context(context: Any) -> None:
    """Reach a LibreOffice that runs in another process."""
    global _remote_context
    _remote_context = context


def singleton(name: str) -> Any:
    context = _remote_context or importlib.import_module("uno").getComponentContext()
    return context.getValueByName(f"/singletons/com.sun.star.{name}")


def open_spreadsheets() -> list[Any]:
    """Unlike the desktop, the broadcaster also knows those that have no window yet."""
    documents = singleton("frame.theGlobalEventBroadcaster").createEnumeration()
    return [each for each in documents if is_spreadsheet(each)]


def is_spreadsheet(document: Any) -> bool:
    return bool(document.supportsService("com.sun.star.sheet.SpreadsheetDocument"))


def used_part(sheet: Any, area: Area) -> Area:
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(False)
    end = cursor.RangeAddress
    return area._replace(
        right=max(area.left, min(area.right, end.EndColumn)),
        bottom=max(area.top, min(area.bottom, end.EndRow)),
    )


def defined_name(document: Any, sheet: str, name: str) -> Any:
    scopes = (document.Sheets.getByName(sheet).NamedRanges, document.NamedRanges)
    return next((scope.getByName(name) for scope in scopes if scope.hasByName(name)), None)


class SheetFormulas:
    """An array formula stands at its first cell, which ``owners`` gives by column and row for the others."""

    def __init__(self, name: str, sheet: Any) -> None:
        self.formulas: dict[Place, str] = {}
        self.owners: dict[tuple[int, int], Place] = {}
        for left, top, rows in _blocks(sheet, self.owners):
            for row, texts in enumerate(rows, top):
                for column, text in enumerate(texts, left):
                    if text.startswith(("=", "{=")) and (column, row) not in self.owners:
                        place = self.owners[column, row] = Place(name, column, row)
                        if text[0] == "{":
                            place = self._claim_array(sheet, place)
                        self.formulas[place] = text[1:-1] if text[0] == "{" else text

    def _claim_array(self, sheet: Any, place: Place) -> Place:
        cursor = sheet.createCursorByRange(sheet.getCellByPosition(place.column, place.row))
        cursor.collapseToCurrentArray()
        extent = cursor.RangeAddress
        first = Place(place.sheet, extent.StartColumn, extent.StartRow)
        cells = product(range(first.column, extent.EndColumn + 1), range(first.row, extent.EndRow + 1))
        self.owners.update(dict.fromkeys(cells, first))
        return first


class Snapshot:
    """A document's formulas at one moment."""

    def __init__(self, document: Any) -> None:
        self.document = document
        self.formulas: dict[Place, str] = {}
        self.names = names_of("", document)
        self._sheets = {sheet.Name: sheet for sheet in document.Sheets.createEnumeration()}
        self._owners: dict[str, dict[tuple[int, int], Place]] = {}
        self._read_by: dict[Place, set[Place]] = {}
        self._precedents: dict[Place, set[Place]] = {}
        self._inside: dict[Area, set[Place]] = {}
        for name, sheet in self._sheets.items():
            self.names.update(names_of(name, sheet))
            found = SheetFormulas(name, sheet)
            self.formulas.update(found.formulas)
            self._owners[name] = found.owners

    def cell(self, place: Place) -> Any:
        return self._sheets[place.sheet].getCellByPosition(place.column, place.row)

    def single_cell(self, argument: str, sheet: str) -> Place | None:
        """The cell that an argument refers to or names, if it is nothing but that."""
        token = TOKEN.fullmatch(argument)
        if token and token["name"]:
            content = self._content(argument, sheet)
            token = TOKEN.fullmatch(content) if content.count("$") == 3 else None
        if not token or not token["reference"] or ":" in token["cells"]:
            return None
        area = area_of(token, sheet)
        return Place(area.sheet, area.left, area.top) if area.sheet in self._sheets else None

    def _content(self, name: str, sheet: str) -> str:
        return self.names.get((sheet, name.upper())) or self.names.get(("", name.upper()), "")

    def formula_at(self, place: Place) -> Place | None:
        """Where the formula that fills this cell stands, if one does."""
        return self._owners[place.sheet].get((place.column, place.row))

    def precedents(self, place: Place) -> set[Place]:
        """Every formula that this one depends on, however indirectly."""
        if place in self._precedents:
            return self._precedents[place]
        found: set[Place] = set()
        pending = [place]
        while pending:
            current = pending.pop()
            if current not in self._read_by:
                areas = self._areas(self.formulas[current], current.sheet)
                self._read_by[current] = set().union(*map(self._formulas_in, areas))
            new = self._read_by[current] - found
            found |= new
            pending += new
        self._precedents[place] = found
        return found

    def rests_on_a_cycle(self, place: Place) -> bool:
        """Peel off the formulas that read no other one left: what remains is circular."""
        left = self.precedents(place)
        while True:
            circular = {each for each in left if not self._read_by[each].isdisjoint(left)}
            if circular == left:
                return bool(left)
            left = circular

    def _areas(self, formula: str, sheet: str, depth: int = 0) -> Iterator[Area]:
        for token in TOKEN.finditer(formula):
            if token[0] in _HIDE_THEIR_PRECEDENTS or token[0] == "[" or depth > 10:
                raise UnknownPrecedentsError
            if token["reference"]:
                is_relative_name = depth and token["cells"].count("$") < 2 * (1 + token["cells"].count(":"))
                if is_relative_name or "." in token["cells"]:
                    raise UnknownPrecedentsError
                yield area_of(token, sheet)
            elif token["name"]:
                yield from self._areas(self._content(token[0], sheet), sheet, depth + 1)

    def _formulas_in(self, area: Area) -> set[Place]:
        if area not in self._inside:
            owners = self._owners.get(area.sheet, {})
            columns, rows = range(area.left, area.right + 1), range(area.top, area.bottom + 1)
            if len(columns) * len(rows) < len(owners):
                cells = [(column, row) for column in columns for row in rows if (column, row) in owners]
            else:
                cells = [(column, row) for column, row in owners if column in columns and row in rows]
            self._inside[area] = {owners[cell] for cell in cells}
        return self._inside[area]


def names_of(scope: str, owner: Any) -> dict[tuple[str, str], str]:
    ranges = owner.NamedRanges  # by name, since an enumeration takes four times as long
    return {(scope, name.upper()): ranges.getByName(name).getContent() for name in ranges.ElementNames}


def _blocks(sheet: Any, known: Container[tuple[int, int]]) -> Iterator[tuple[int, int, Any]]:
    """The left column, the top row and the formulas of each block of formula cells.

    Calc spells an array formula out again for each of its cells, which is slow. So arrays are read a row at
    a time, and the rows whose cells have meanwhile become ``known`` are passed over.
    """
    for block in sheet.queryContentCells(FORMULA_CELLS).RangeAddresses:
        left, right, bottom = block.StartColumn, block.EndColumn, block.EndRow
        for row in range(block.StartRow, bottom + 1):
            if all((column, row) in known for column in range(left, right + 1)):
                continue
            rows = sheet.getCellRangeByPosition(left, row, right, row).getFormulaArray()
            yield left, row, rows
            if row < bottom and not any((column, row + 1) in known for column in range(left, right + 1)):
                yield (
                    left,
                    row + 1,
                    sheet.getCellRangeByPosition(left, row + 1, right, bottom).getFormulaArray(),
                )
                break
