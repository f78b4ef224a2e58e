"""Every function and every template in a real LibreOffice, cell by cell against the batch."""

import math

import pytest
from openpyxl.utils import get_column_letter

from udf_tests.hosts.libreoffice.session import workbook
from udf_tests.templates.built import built, calculated
from xl_ntc import CellError, InputError, call, templates
from xl_ntc.batch import calculate
from xl_ntc.batch.xlsx.book import Book
from xl_ntc.catalog import all_functions
from xl_ntc.core.cells import as_rows
from xl_ntc.hosts.excel.self_check import examples_workbook


def same(found, expected):
    """Calc has no logical values but 1 and 0. It also rounds to 0 a difference that is all round-off."""
    if isinstance(found, float) and isinstance(expected, int | float):
        return math.isclose(found, expected, rel_tol=1e-9, abs_tol=1e-12)
    return found == ("" if expected is None else expected)


def assert_same(content, values, expected):
    sheets = Book(content).sheets
    formulas = {
        (name, f"{get_column_letter(column)}{row}"): formula.text
        for name, sheet in sheets.items()
        for (row, column), formula in sheet.formulas.items()
    }
    assert formulas
    assert formulas.keys() <= expected.keys()
    assert not any(sheet.cached for sheet in sheets.values()), "LibreOffice would trust the cached values"
    differences = [
        f"{'!'.join(cell)}: LibreOffice {values[cell]!r}, batch {value!r}  {formulas.get(cell, '')[:200]}"
        for cell, value in expected.items()
        if not same(values[cell], value)
    ]
    if differences:  # formulas first: the other cells of an array only follow from them
        differences.sort(key=lambda line: line.endswith("  "))
        pytest.fail(f"{len(differences)} cells differ:\n" + "\n".join(differences), pytrace=False)


def test_every_documented_example_as_typed(calc):
    cells, expected, top = {}, {}, 1
    for function in all_functions():
        try:
            rows = as_rows(call(function.name, *function.example))
        except InputError as error:  # without the hazard grid
            rows = [[CellError(error.code)]]
        area = f"A{top}:{get_column_letter(len(rows[0]))}{top + len(rows) - 1}"
        cells[f"A{top}" if area == f"A{top}:A{top}" else area] = function.example_formula
        for top_row, row in enumerate(rows, top):
            for column, value in enumerate(row, 1):
                expected["Sheet", f"{get_column_letter(column)}{top_row}"] = value
        top += len(rows)
    content = workbook(cells)
    assert_same(content, calc.open(content), expected)


def test_every_documented_example_on_cells(calc):
    content, _ = examples_workbook()
    assert_same(content, calc.open(content), calculate(content).cells)


@pytest.mark.slow
@pytest.mark.parametrize("name", templates.names())
def test_every_template(calc, name):
    content = built(name, "it")
    assert_same(content, calc.open(content), calculated(name, "it").cells)
