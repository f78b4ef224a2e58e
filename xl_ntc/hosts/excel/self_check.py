"""`xl-ntc doctor --excel`: every function's example and a template, in real Excel and in the batch."""

import contextlib
import math
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from xl_ntc import batch, templates
from xl_ntc.batch.cells import Position, Value, address
from xl_ntc.batch.xlsx.book import Book
from xl_ntc.catalog import all_functions, call
from xl_ntc.core.cells import as_rows
from xl_ntc.core.errors import NA_ERROR, VALUE_ERROR, CellError, InputError
from xl_ntc.hosts.excel.addin import FILE_NAME
from xl_ntc.hosts.excel.installation import addin_path
from xl_ntc.hosts.excel.limits import shortened
from xl_ntc.hosts.excel.stored_forms import linked
from xl_ntc.hosts.excel.variants import from_excel, to_excel

Findings = list[tuple[bool, str]]
TEMPLATE = "building"
_TOLERANCE = 1e-9
_SHOWN = 5
_ANOTHER_PC = rf"C:\Users\xl-ntc doctor\AppData\Roaming\Microsoft\Excel\XLSTART\{FILE_NAME}"
_LEAVE_LINKS = 0  # of Workbooks.Open
_DECIMAL_MARK = 3  # of Application.International
_SITE = "0.3,0.2,2.5,0.4"
# On rock the plateau is ag·F0/q = 0.2·2.5/2.
_TYPED: list[tuple[str, str, Any]] = [
    ("a skipped argument takes its default", f'=NTC_SPECTRUM({_SITE},"A",,2)', 0.25),
    ("an error passes through", f'=NTC_SPECTRUM({_SITE},"A",,NA())', CellError(NA_ERROR)),
    ("bad input gives an error value", f'=NTC_SPECTRUM({_SITE},"Z")', CellError(VALUE_ERROR)),
    ("NTC_WHY names the argument", '=ISNUMBER(FIND("soil",NTC_WHY(A3)))', True),
]


def examples_workbook() -> tuple[bytes, dict[str, str]]:
    """A workbook without cached values, and the address of each function's result on its Results sheet."""
    from openpyxl import Workbook
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.formula import ArrayFormula

    from xl_ntc.templates.kit.saving import saved

    def area(top: int, rows: list[list[Any]]) -> str:
        last = f"{get_column_letter(len(rows[0]))}{top + len(rows) - 1}"
        return last if last == f"A{top}" else f"A{top}:{last}"

    book = Workbook()
    book.worksheets[0].title = "Typed"
    inputs, results = book.create_sheet("Inputs"), book.create_sheet("Results")
    addresses = {}
    input_row = result_row = 1
    for function in all_functions():
        references = []
        for rows in map(as_rows, function.example):
            references.append(f"Inputs!{area(input_row, rows)}")
            for row in rows:
                for column, value in enumerate(row, start=1):
                    inputs.cell(input_row, column, value)
                input_row += 1
        try:
            shape = as_rows(call(function.name, *function.example))
        except InputError:  # without the hazard grid
            shape = [[None]]
        addresses[function.name] = cells = area(result_row, shape)
        results[f"A{result_row}"] = ArrayFormula(cells, f"={function.name}({','.join(references)})")
        result_row += len(shape)
    return saved(book), addresses


@contextlib.contextmanager
def hidden_excel() -> Iterator[Any]:
    """The COM object of a new Excel, which leaves the user's open workbooks alone."""
    import xlwings

    with xlwings.App(visible=False, add_book=False) as app:
        app.display_alerts = False
        yield app.api


def check_in_excel() -> Findings:
    findings: Findings = []
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, hidden_excel() as excel:
        system = f"{excel.OperatingSystem}, decimal mark {excel.International(_DECIMAL_MARK)!r}"
        findings.append((True, f"Excel: version {excel.Version}, build {excel.Build}, on {system}."))
        excel.Workbooks.Open(str(addin_path()))  # an automated Excel skips XLSTART
        for check in (_check_examples, _check_template):
            try:
                findings += check(excel, Path(folder))
            except Exception as error:  # what was found so far belongs in the report
                findings.append((False, f"Excel: the check stopped: {error!r}"))
    return findings


def _run(excel: Any, macro: str, *arguments: Any) -> Any:
    return excel.Run(f"'{FILE_NAME}'!{macro}", *arguments)


@contextlib.contextmanager
def _opened(excel: Any, path: Path, content: bytes) -> Iterator[tuple[Any, float]]:
    """The workbook, and the seconds that Excel and the add-in took to open it."""
    path.write_bytes(content)
    start = time.perf_counter()
    book = excel.Workbooks.Open(str(path), _LEAVE_LINKS)
    try:
        yield book, time.perf_counter() - start
    finally:
        book.Close(False)


def _check_examples(excel: Any, folder: Path) -> Iterator[tuple[bool, str]]:
    content, addresses = examples_workbook()
    calculated = batch.calculate(content)
    expected = {name: calculated.value(f"Results!{area}") for name, area in addresses.items()}
    with _opened(excel, folder / "examples.xlsx", content) as (book, _):
        sheet = book.Worksheets("Results")
        wrong = {
            name: difference
            for name, area in addresses.items()
            if (difference := _difference(_value(sheet, area), expected[name]))
        }
        if wrong:
            first = next(iter(wrong))
            if reason := _run(excel, "NTC_WHY", sheet.Range(addresses[first])):
                wrong[first] += f" ({reason})"
            yield False, f"Excel: on opening, the add-in said: {_run(excel, 'XlNtcOutcome') or '–'}"
        yield from ((False, f"Excel: {name}: {wrong[name]}") for name in list(wrong)[:_SHOWN])
        yield _tally(expected, wrong)
        yield from _typed_checks(excel, book.Worksheets("Typed"))


def _check_template(excel: Any, folder: Path) -> Iterator[tuple[bool, str]]:
    """The stored values are right already, so only a full calculation shows whether the calls are bound."""
    plain = batch.calculate(templates.build(TEMPLATE)).to_bytes()
    expected = {name: sheet.cached for name, sheet in Book(plain).sheets.items() if sheet.cached}
    forms = {
        "as xl-ntc writes it": plain,
        "as Excel saves it here": linked(plain, str(addin_path())),
        "as Excel saves it on another PC": linked(plain, _ANOTHER_PC),
    }
    for number, (form, content) in enumerate(forms.items(), start=1):
        with _opened(excel, folder / f"{TEMPLATE}-{number}.xlsx", content) as (book, opening):
            outcome, wrong_at_first = _run(excel, "XlNtcOutcome"), _wrong_cells(book, expected)
            start = time.perf_counter()
            excel.CalculateFull()
            calculating, wrong = time.perf_counter() - start, _wrong_cells(book, expected)
        count = sum(map(len, expected.values()))
        text = (
            f"Excel: {TEMPLATE}, {form}: of {count:,} cells, {len(wrong_at_first):,} differ from the "
            f"batch's on opening ({opening:.1f} s) and {len(wrong):,} after a full calculation "
            f"({calculating:.1f} s). The add-in said: {outcome or '–'}"
        )
        yield not (wrong_at_first or wrong), text
        yield from ((False, f"Excel: {difference}") for difference in (wrong or wrong_at_first)[:_SHOWN])


def _wrong_cells(book: Any, expected: dict[str, dict[Position, Value]]) -> list[str]:
    wrong = []
    for name, values in expected.items():
        corner = address(max(row for row, _ in values), max(column for _, column in values))
        found = as_rows(_value(book.Worksheets(name), f"A1:{corner}"))
        for (row, column), value in values.items():
            if not _same(shown := found[row - 1][column - 1], value):
                wrong.append(f"{name}!{address(row, column)} gives {shown!r} instead of {value!r}")
    return wrong


def _tally(expected: dict[str, Any], wrong: dict[str, str]) -> tuple[bool, str]:
    refused = [name for name, value in expected.items() if isinstance(value, CellError) and name not in wrong]
    agreeing = len(expected) - len(wrong) - len(refused)
    text = f"Excel: {agreeing} of {len(expected)} functions give the batch's values."
    if refused:
        text += f" Not checked, as both give an error (is the hazard grid missing?): {', '.join(refused)}."
    return not wrong, text


def _typed_checks(excel: Any, sheet: Any) -> Findings:
    for row, (_, formula, _) in enumerate(_TYPED, start=1):
        sheet.Range(f"A{row}").Formula = formula
    excel.Calculate()
    findings = []
    for row, (claim, _, expected) in enumerate(_TYPED, start=1):
        difference = _difference(_value(sheet, f"A{row}"), expected)
        findings.append((not difference, f"Excel: {claim}" + (f": no, {difference}" if difference else ".")))
    return findings


def _value(sheet: Any, cells: str) -> Any:
    return from_excel(sheet.Range(cells).Value2)


def _difference(found: Any, expected: Any) -> str:
    """The first cell that differs, or empty text."""
    for row, (found_row, expected_row) in enumerate(
        zip(as_rows(found), as_rows(to_excel(expected)), strict=True)
    ):
        for column, (one, other) in enumerate(zip(found_row, expected_row, strict=True)):
            if not _same(one, other):
                place = f" in row {row + 1}, column {column + 1}" if isinstance(expected, list) else ""
                return f"it gives {one} instead of {other}{place}"
    return ""


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_TOLERANCE, abs_tol=1e-12)
    if isinstance(one, str) and isinstance(other, str):  # a text in an array is cut on its way to Excel
        return one == other or one == shortened(other)
    one, other = ("" if cell is None else cell for cell in (one, other))
    return type(one) is type(other) and bool(one == other)
