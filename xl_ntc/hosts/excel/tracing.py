"""NTC_WHY in a template. The VBA reads the ranges that the tracer asks for, one at a time."""

from typing import Any

from xl_ntc.catalog import parameter_names
from xl_ntc.core.cells import as_rows
from xl_ntc.core.errors import CellError
from xl_ntc.hosts.excel.variants import from_excel
from xl_ntc.hosts.libreoffice.inside.causes import Block, Cell, Tracer


class Trace:
    def __init__(self, sheet: str, address: str) -> None:
        self._steps = Tracer(parameter_names).why(sheet, address)

    def resume(self, answer: Block | str | None) -> list[str] | str:
        """The next request, or at last what to say."""
        try:
            return list(self._steps.send(answer))
        except StopIteration as end:
            return str(end.value)


def block_of(sheet: str, top: float, left: float, formulas: Any, values: Any) -> Block:
    """From a range's Formula and Value2."""

    def cell(row: int, column: int, text: Any, value: Any) -> Cell:
        formula = text if str(text).startswith("=") else ""
        return Cell(sheet, row, column, formula, value, isinstance(value, CellError))

    rows = zip(as_rows(from_excel(formulas)), as_rows(from_excel(values)), strict=False)
    return [
        [cell(row, column, *pair) for column, pair in enumerate(zip(*pairs, strict=False), int(left))]
        for row, pairs in enumerate(rows, int(top))
    ]
