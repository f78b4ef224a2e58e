"""What the spreadsheet's own Print makes of a template."""

from xl_ntc.core import Number
from xl_ntc.templates.kit.book import Book


def sheet_with(*tables):
    book = Book("trial", "en", "Casa Rossi", (2018,))
    sheet = book.root.sheet("Trial", "Trial", landscape=True)
    for number, rows in enumerate(tables):
        sheet.section("Lengths")
        sheet.table(f"lengths_{number}", rows, [(2.5,)]).input("length", "Length", Number("m"))
    book.lay_out()
    return book, book.canvas.workbook["Trial"]


def test_the_sheet_of_calls_prints_only_a_blank_cell():
    calls = sheet_with(4)[0].canvas.calls.worksheet
    assert calls.print_area.endswith("!$A$2")
    assert calls["A2"].value is None


def test_a_long_table_starts_on_the_first_page():
    book, sheet = sheet_with(60)
    assert sheet.row_breaks.brk[0].id > book.area("lengths_0.length").row + 12


def test_a_sheet_a_little_over_a_page_is_scaled_to_one():
    just_over, well_over = (sheet_with(rows)[1] for rows in (32, 45))
    assert (just_over.page_setup.fitToHeight, len(just_over.row_breaks)) == (1, 0)
    assert (well_over.page_setup.fitToHeight, len(well_over.row_breaks)) == (0, 1)
