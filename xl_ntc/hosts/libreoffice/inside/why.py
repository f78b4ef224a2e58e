"""NTC_WHY: the worker evaluates the cell's formula again, on the values of the cells that it reads."""

from __future__ import annotations

import re
from collections.abc import Container
from typing import Any

from xl_ntc.hosts.libreoffice.inside.causes import READ, TEMPLATE_NAME, Block, Cell, Tracer
from xl_ntc.hosts.libreoffice.inside.connection import Connection
from xl_ntc.hosts.libreoffice.inside.documents import defined_name, open_spreadsheets, used_part
from xl_ntc.hosts.libreoffice.inside.formulas import TOKEN, area_of
from xl_ntc.hosts.libreoffice.inside.links import STILL_LINKED, plain
from xl_ntc.hosts.libreoffice.inside.values import CIRCULAR, error_cell

AMBIGUOUS = 'LibreOffice cannot tell here a skipped argument from a 0; write "" for each skipped argument.'

_ERROR_RESULTS = 4  # com.sun.star.sheet.FormulaResult.ERROR
_MAX_STEPS = 30
_FROM_A_FUNCTION = re.compile(r"[A-Z][A-Z0-9_]+: ")


def why(cells: Any, worker: Connection, functions: Container[str]) -> str:
    """The reason of the first error among the cells, followed back to the cell where it arose."""
    cell = next(iter(_error_cells(cells)), None)
    if cell is None:
        return ""
    document = _document_of(cell)
    if document is None:
        return "The document is still loading; recalculate it."
    is_template = document.NamedRanges.hasByName(TEMPLATE_NAME)
    return (_traced if is_template else _explained)(document, cell, worker, functions)


def _explained(document: Any, cell: Any, worker: Connection, functions: Container[str]) -> str:
    origin = ""
    for _ in range(_MAX_STEPS):
        if cell.getError() == CIRCULAR:
            return f"{origin}The formula is part of a circular reference, or uses one."
        if plain(cell.Formula, functions) != cell.Formula:
            return origin + STILL_LINKED
        ranges: list[Any] = []
        formula = cell.Formula[1:-1] if cell.Formula.startswith("{") else cell.Formula
        formula = _in_excel_syntax(formula[1:], document, cell.Spreadsheet.Name, ranges)
        reason = worker.ask("explain", formula, [_values(each) for each in ranges])
        if isinstance(reason, dict):
            return str(reason["reason"])
        upstream = next((found for each in ranges for found in _error_cells(each)), None)
        if reason and (upstream is None or _FROM_A_FUNCTION.match(reason)):
            return origin + str(reason)
        if upstream is None:
            break
        cell, origin = upstream, upstream.AbsoluteName.replace("$", "") + ": "
    return f"{origin}No xl-ntc function refuses its input. If this formula skips an argument: {AMBIGUOUS}"


def _traced(document: Any, cell: Any, worker: Connection, functions: Container[str]) -> str:
    """A template's errors arise on its sheet of calls, which says less than the input behind them."""
    tracer = Tracer(lambda function: worker.ask("parameters", function, []))
    steps = tracer.why(cell.Spreadsheet.Name, cell.AbsoluteName.rpartition(".")[2])
    answer: Any = None
    while True:
        try:
            request, sheet, reference = steps.send(answer)
        except StopIteration as end:
            return str(end.value)
        cells = _referred(document, sheet, reference)
        if request == READ:
            answer = None if cells is None else _block(cells)
        else:
            answer = _explained(document, cells.getCellByPosition(0, 0), worker, functions)


def _referred(document: Any, sheet: str, reference: str) -> Any:
    token = TOKEN.fullmatch(reference)
    if token and token["reference"]:
        area = area_of(token, sheet)
        return document.Sheets.getByName(area.sheet).getCellRangeByPosition(*area[1:])
    name = defined_name(document, sheet, reference)
    return name.ReferredCells if name else None


def _block(cells: Any) -> Block:
    sheet, start = cells.Spreadsheet.Name, cells.RangeAddress
    return [
        [
            Cell(sheet, row, column, text if text.startswith(("=", "{=")) else "", value, value is None)
            for column, (text, value) in enumerate(zip(*pair), start.StartColumn + 1)  # noqa: B905
        ]
        for row, pair in enumerate(zip(cells.getFormulaArray(), cells.getDataArray()), start.StartRow + 1)  # noqa: B905
    ]


def _error_cells(cells: Any) -> list[Any]:
    found = cells.queryFormulaCells(_ERROR_RESULTS).Cells.createEnumeration()
    return sorted(found, key=lambda cell: (cell.CellAddress.Row, cell.CellAddress.Column))


def _document_of(cell: Any) -> Any:
    """A cell does not know its document, and only its sheet's drawing page has a lasting identity."""
    documents, sheet = open_spreadsheets(), cell.Spreadsheet
    documents = [each for each in documents if each.Sheets.hasByName(sheet.Name)]
    if len(documents) == 1:
        return documents[0]
    owners = (each for each in documents if each.Sheets.getByName(sheet.Name).DrawPage == sheet.DrawPage)
    return next(owners, None)


def _in_excel_syntax(formula: str, document: Any, sheet: str, ranges: list[Any], depth: int = 0) -> str:
    """Each reference is added to ``ranges``, and points to the top of a sheet of its own."""
    pieces = []
    for token in TOKEN.finditer(formula):
        name = defined_name(document, sheet, token[0]) if token["name"] and depth < 10 else None
        if name:
            pieces.append(f"({_in_excel_syntax(name.Content, document, sheet, ranges, depth + 1)})")
        elif token["reference"]:
            area = area_of(token, sheet)
            owner = document.Sheets.getByName(area.sheet)
            if (area.right - area.left + 1) * (area.bottom - area.top + 1) > 10_000:
                area = used_part(owner, area)
            end = owner.getCellByPosition(area.right - area.left, area.bottom - area.top)
            corner = end.AbsoluteName.rpartition(".")[2]
            pieces.append(f"R_{len(ranges)}!$A$1" + ("" if corner == "$A$1" else f":{corner}"))
            ranges.append(owner.getCellRangeByPosition(*area[1:]))
        else:
            pieces.append({";": ",", "|": ";"}.get(token[0], token[0]))
    return "".join(pieces)


def _values(cells: Any) -> list[list[Any]]:
    rows = [[None if value == "" else value for value in row] for row in cells.getDataArray()]
    start = cells.RangeAddress
    for cell in _error_cells(cells):
        at = cell.CellAddress
        rows[at.Row - start.StartRow][at.Column - start.StartColumn] = error_cell(cell.getError())
    return rows
