"""Turns workbooks into PDF files. Each has a plan beside it: the rows to hide, repeat and break pages at."""

from __future__ import annotations

import importlib
import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from xl_ntc.hosts.libreoffice.inside.documents import singleton

_NEVER = 0  # of MacroExecMode and UpdateDocMode
_BOLD = 150.0  # of FontWeight
_UNITS_PER_POINT = 2540 / 72


def main(*_: Any) -> None:
    try:
        for plan in sorted(Path(__file__).parent.with_name("jobs").glob("*.json")):
            try:
                _export(plan.with_suffix(".xlsx"), json.loads(plan.read_text("utf-8")))
            except Exception as error:
                plan.with_suffix(".error").write_text(repr(error), "utf-8")
    finally:
        singleton("frame.theDesktop").terminate()


def _struct(name: str, *fields: Any) -> Any:
    return importlib.import_module("uno").createUnoStruct(f"com.sun.star.{name}", *fields)


def _options(**values: Any) -> tuple[Any, ...]:
    return tuple(_struct("beans.PropertyValue", name, 0, value, 0) for name, value in values.items())


def _export(workbook: Path, plans: dict[str, Any]) -> None:
    options = _options(Hidden=True, MacroExecutionMode=_NEVER, UpdateDocMode=_NEVER)
    document = singleton("frame.theDesktop").loadComponentFromURL(workbook.as_uri(), "_blank", 0, options)
    try:
        document.IsAdjustHeightEnabled = not plans
        for name, layout in plans.items():
            _lay_out(document.Sheets.getByName(name), layout, document.StyleFamilies.getByName("PageStyles"))
        positions = {name: layout["position"] for name, layout in plans.items() if layout.get("position")}
        for index, name in enumerate(sorted(positions, key=positions.__getitem__)):
            document.Sheets.moveByName(name, index)  # from the order of the tabs to that of the calculation
        partial = workbook.with_suffix(".partial")
        document.storeToURL(partial.as_uri(), _options(FilterName="calc_pdf_Export"))
        partial.replace(workbook.with_suffix(".pdf"))
    finally:
        document.close(True)


def _lay_out(sheet: Any, layout: dict[str, Any], page_styles: Any) -> None:
    """The plan counts rows and columns from 1, and the API from 0."""

    def rows(first: int, last: int) -> Any:
        return sheet.getCellRangeByPosition(0, first - 1, layout["columns"] - 1, last - 1)

    if sheet.isProtected():
        with suppress(Exception):  # it has a password
            sheet.unprotect("")
    if layout.get("left_out"):
        sheet.setPrintAreas(())
        sheet.IsVisible = False
        return
    for row, column, text in layout["reworded"]:
        sheet.getCellByPosition(column - 1, row - 1).setString(text)
    for row, text in layout["headings"]:
        sheet.getCellByPosition(0, row - 1).setString(text)
    if "lines" in layout:
        top, starts, lines = layout["lines"]
        _write_lines(rows(top, top + len(lines) - 1), starts, lines)
        for row in layout["titles"]:
            rows(row, row).setPropertyValues(("CellBackColor", "CharWeight"), (layout["title_colour"], _BOLD))
        sheet.setPrintAreas((rows(1, top + len(lines) - 1).RangeAddress,))
    for first, last in layout["hidden"]:
        rows(first, last).Rows.IsVisible = False
    # The columns' width depends on the fonts installed.
    fitting = int(100 * layout["width"] * _UNITS_PER_POINT / rows(1, 1).Size.Width)
    page = page_styles.getByName(sheet.PageStyle)
    page.PageScale, page.CenterHorizontally = min(layout["percent"], fitting), True
    sheet.setTitleRows(rows(1, layout["title_rows"]).RangeAddress)
    sheet.setPrintTitleRows(True)
    sheet.removeAllManualPageBreaks()
    for start, header in reversed(layout["pages"]):
        if header:
            sheet.Rows.insertByIndex(start - 1, len(header))
            target = sheet.getCellByPosition(0, start - 1).CellAddress
            sheet.copyRange(target, rows(header[0], header[-1]).RangeAddress)
            for offset, row in enumerate(header):
                copy = sheet.Rows.getByIndex(start - 1 + offset)
                copy.IsVisible, copy.Height = True, sheet.Rows.getByIndex(row - 1).Height
        sheet.Rows.getByIndex(start - 1).IsStartOfNewPage = True


def _write_lines(block: Any, starts: list[int], lines: list[list[Any]]) -> None:
    """Every row takes the looks of the first."""
    block.Rows.Height = block.Rows.getByIndex(0).Height
    for at, start in enumerate(starts):
        column = block.getCellRangeByPosition(start - 1, 0, start - 1, len(lines) - 1)
        column.CellStyle = column.getCellByPosition(0, 0).CellStyle
        column.setDataArray([(line[at],) for line in lines])
