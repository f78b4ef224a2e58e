"""The sums and products that a sheet makes itself, as equations. Each is read from the cell's own formula."""

import math
import operator
from collections.abc import Iterator
from typing import Any

from xl_ntc.core.results import HEADLINE
from xl_ntc.core.steps.expressions import (
    Constant,
    Expression,
    Operation,
    Symbol,
    evaluate,
    simplified,
    substituted,
    symbols,
)
from xl_ntc.core.steps.lines import Line
from xl_ntc.core.steps.naming import spelt_out
from xl_ntc.report.source import Source
from xl_ntc.templates.kit import values as kit
from xl_ntc.templates.kit.area import Area
from xl_ntc.templates.kit.outline import TableRecord, ValueRow

_COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_FUNCTIONS = {"MAX": "max", "MIN": "min", "ABS": "abs"}
_LONGEST_LABEL = 48


class _NoEquationError(Exception):
    """The formula looks a value up, or holds something else that is no arithmetic."""


class SheetFormulas:
    def __init__(self, source: Source) -> None:
        self._source, self._labels = source, dict(_labels(source))
        self._named: dict[str, Area] = {}  # in the equation at hand

    def line(self, cell: Area, value: kit.Value, row: int, unit: str, clause: str) -> Line | None:
        """None for a mere copy or change of unit, and unless the equation gives what the cell shows."""
        self._named = {}
        shown, name = self._source.at(cell), self._name(cell)
        try:
            formula = self._expression(value, row)
            if not (name and isinstance(shown, float) and shown and math.isclose(evaluate(formula), shown)):
                return None
        except (_NoEquationError, ArithmeticError, TypeError):
            return None
        numbers = substituted(formula, shown) if len(list(symbols(formula))) > 1 else None
        return Line(name, shown, unit, clause, formula, numbers) if numbers else None

    def shown(self, cell: Area, unit: str) -> Line:
        self._named = {}
        return Line(self._name(cell) or HEADLINE, self._source.at(cell), unit)

    def _name(self, cell: Area, own_symbol: str = "") -> str:
        """Its symbol; or its label, if it has none or another cell of the equation has the same."""
        symbol, label = self._labels.get(cell, (own_symbol, ""))
        symbol = "" if any(sign in symbol for sign in "/·+ ") else symbol.partition("(")[0]
        label = f"[{label}]" if 0 < len(label) <= _LONGEST_LABEL and "_" not in label else ""
        names = (spelt_out(each) for each in (symbol, label) if each)
        return next((name for name in names if self._named.setdefault(name, cell) == cell), "")

    def _cell(self, cells: kit.Cells, row: int) -> Area:
        area = cells.area(self._source.layout.canvas)
        return area.cell(row) if cells.rows else area

    def _expression(self, value: kit.Value, row: int) -> Expression:
        value = self._chosen(value, row)
        if isinstance(value, kit.Operation) and value.sign in "+-*/":
            return simplified(value.sign, tuple(self._expression(each, row) for each in value.parts))
        if isinstance(value, kit.Function) and value.name in _FUNCTIONS:
            return Operation(
                _FUNCTIONS[value.name], tuple(self._expression(each, row) for each in value.parts)
            )
        if not isinstance(number := self._read(value, row), float):
            raise _NoEquationError
        if not isinstance(value, kit.Cells):
            return Constant(number)
        if name := self._name(self._cell(value, row), value.symbol):
            return Symbol(name, number)
        if isinstance(value, kit.Staged):
            return self._expression(value.value, row)
        raise _NoEquationError

    def _chosen(self, value: kit.Value, row: int) -> kit.Value:
        """The branch that applies."""
        value = value.plain
        if isinstance(value, kit.Function) and value.name in ("IF", "IFERROR"):
            branch = 0 if value.name == "IFERROR" else 1 if self._read(value.parts[0], row) else 2
            return self._chosen(value.parts[branch], row)
        return value

    def _read(self, value: kit.Value, row: int) -> Any:
        value = self._chosen(value, row)
        if isinstance(value, kit.Cells):
            found = self._source.at(self._cell(value, row))
            return "" if found is None else float(found) if type(found) is int else found
        if isinstance(value, kit.Literal):
            text = value.text(kit.Place(self._source.layout.canvas, ""))
            return (
                float(text) if text.isdigit() else {"TRUE": True, "FALSE": False}.get(text, text.strip('"'))
            )
        if isinstance(value, kit.Operation) and value.sign in _COMPARISONS:
            return _COMPARISONS[value.sign](*(self._read(each, row) for each in value.parts))
        if isinstance(value, kit.Function) and value.name in ("AND", "OR", "NOT", "ISNUMBER"):
            first, *_ = found = [self._read(each, row) for each in value.parts]
            return {"AND": all(found), "OR": any(found), "NOT": not first}.get(
                value.name, isinstance(first, float)
            )
        raise _NoEquationError


def _labels(source: Source) -> Iterator[tuple[Area, tuple[str, str]]]:
    """Each shown cell's symbol and label."""
    for entry in (entry for page in source.layout.pages for entry in page.outline):
        if isinstance(entry, ValueRow):
            yield from ((cell, (entry.symbol, entry.label)) for cell in entry.cells)
        elif isinstance(entry, TableRecord):
            for column in entry.columns:
                words = column.printed_symbol, column.label
                yield from ((column.cells.cell(at), words) for at in range(column.cells.height))
