"""The PDF report, read back as text."""

import io
import re

import openpyxl
import pytest
from pypdf import PdfReader

from udf_tests.frozen.record import FOLDER
from udf_tests.hosts.libreoffice.session import workbook
from xl_ntc import __version__
from xl_ntc.batch import FileError, calculate
from xl_ntc.batch.xlsx.book import Book as StoredBook
from xl_ntc.cli import main
from xl_ntc.core import Number
from xl_ntc.hosts.libreoffice import office, page_plan, pdf
from xl_ntc.templates.kit import Chart, Series
from xl_ntc.templates.kit.book import Book

ROWS = 130


def report(language, rows=ROWS):
    book = Book("trial", language, "Casa Rossi", (2018, 2008))
    sheet = book.root.sheet("Walls", "Wall report")
    share = sheet.input("share", "Share", Number(""), 0.25)
    with sheet.when("absent", share > 1):
        sheet.value("unused", "Not applicable here", share)
    walls = sheet.table("walls", 400, [(f"W{row:03}", row + 1) for row in range(rows)])
    walls.input("name", "Wall name", str)
    length = walls.input("length", "Wall length", Number("m"))
    part = walls.column("part", "Its share", share * length, clause="§9.9")
    sheet.chart(Chart("Chart top", "Chart bottom", "y", [Series("Curve", length, part)]))
    return calculate(book.to_bytes(), {"edition": 2008}).to_bytes()


def released_report(language, rows=ROWS):
    """The like of it in format 1."""
    stored = (FOLDER / "format-1" / f"report-{language}.xlsx").read_bytes()
    walls = [["name", "length"], *([f"W{row:03}", row + 1] for row in range(rows))]
    return calculate(stored, {"edition": 2008, "walls": walls}).to_bytes()


def own_workbook():
    book = openpyxl.load_workbook(io.BytesIO(workbook({"A1": '=NTC_SPECTRUM(0.3,0.2,2.5,0.4,"A")*2468'})))
    book.active["A2"], book.active["H1"] = "mine", "keep"
    content = io.BytesIO()
    book.save(content)
    return calculate(content.getvalue()).to_bytes()


def pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


@pytest.mark.parametrize(("write", "version"), [(report, __version__), (released_report, "0.1.0")])
def test_reports_and_a_workbook_of_ones_own(needs_libreoffice, write, version):
    workbooks = [write("it"), write("it", rows=2), write("en"), own_workbook()]
    italian, short, english, own = map(pages, pdf.export_many(workbooks))
    front = int(write is report)  # today's workbooks open with the state of the calculation
    assert front == ("Dati ancora dell'esempio" in italian[0])
    italian, short, english = italian[front:], short[front:], english[front:]
    for number, page in enumerate(italian, start=1 + front):
        for words in (
            "Wall report",
            "Casa Rossi",
            "2008",
            version,
            f"Pagina {number} di {len(italian) + front}",
        ):
            assert words in page
        if re.search(r"W\d{3}", page):
            assert [page.count(words) for words in ("Wall length", "§9.9", "[m]")] == [1, 1, 1]
        assert ("Chart top" in page) == ("Chart bottom" in page)
    text = " ".join(italian)
    assert re.findall(r"W\d{3}", text) == [f"W{row:03}" for row in range(ROWS)]
    assert "Chart top" in text
    assert "Not applicable here" not in text
    assert "celle gialle" not in text
    assert (len(italian), len(short)) == (3, 1)
    assert "0,25" in italian[0]
    assert "0.25" in english[0]
    assert f"Page {1 + front} of {3 + front}" in english[0]
    assert [page.split() for page in own] == [["1234", "keep", "mine"]]


@pytest.mark.parametrize("rows", [36, 46, 52, 54])
@pytest.mark.parametrize("write", [report, released_report])
def test_no_page_starts_within_a_chart_or_leaves_a_row_alone(write, rows):
    sheet = StoredBook(write("en", rows)).sheets["Walls"]
    top = min(row for (row, _), value in sheet.values.items() if value == "W000")
    chart_top = top + 400 + 2
    for start, header in page_plan.plan(sheet)["pages"]:
        assert not chart_top <= start < chart_top + 18
        assert header == ([top - 3, top - 2, top - 1] if start < top + rows else [])
        assert not header or top + 3 <= start <= top + rows - 3


def test_an_uncalculated_workbook_is_refused(needs_libreoffice):
    with pytest.raises(FileError, match="Sheet!A1 has no stored value"):
        pdf.export(workbook({"A1": "=1+1"}))


def test_without_libreoffice(tmp_path, monkeypatch):
    monkeypatch.setenv(office.PROGRAM_VARIABLE, str(tmp_path / "soffice"))
    with pytest.raises(office.OfficeError, match="LibreOffice was not found"):
        pdf.export(own_workbook())


def command(*words):
    with pytest.raises(SystemExit) as stop:
        main([str(word) for word in words])
    return stop.value.code


@pytest.fixture
def source(tmp_path):
    names = {"in_q": "Sheet!$A$1", "out_S": "Sheet!$B$1"}
    path = tmp_path / "source.xlsx"
    path.write_bytes(workbook({"A1": 2, "B1": '=NTC_SPECTRUM(0.3,0.2,2.5,0.4,"A",,A1)*1000'}, names))
    return path


def test_recalc_writes_a_report_and_keeps_an_existing_file(needs_libreoffice, source, tmp_path):
    target = tmp_path / "copy.pdf"
    target.write_text("signed")
    words = ("recalc", source, "-o", tmp_path / "copy.xlsx", "--pdf")
    assert command(*words) == 2
    assert target.read_text() == "signed"
    assert command(*words, "--overwrite") == 0
    assert pages(target.read_bytes()) == ["2 250"]


def test_a_batch_keeps_its_reports_in_step_with_its_workbooks(needs_libreoffice, source, tmp_path, capsys):
    cases, folder = tmp_path / "cases.csv", tmp_path / "out"

    def batch(rows, *options):
        cases.write_text(f"case,q\n{rows}")
        return command("batch", source, cases, "-o", folder, *options)

    def reports():
        return {path.stem: pages(path.read_bytes()) for path in folder.glob("*.pdf")}

    assert batch("a,1\nb,2\nv1.5,4", "--pdf") == 0
    assert reports() == {"a": ["1 500"], "b": ["2 250"], "v1.5": ["4 125"]}
    written = (folder / "a.pdf").stat().st_mtime_ns
    assert batch("a,1\nb,5\nv1.5,4", "--pdf", "--resume") == 0
    assert reports()["b"] == ["5 100"]
    assert (folder / "a.pdf").stat().st_mtime_ns == written
    assert batch("a,1\nb,2\nv1.5,4", "--resume") == 0
    assert set(reports()) == {"a", "v1.5"}
    (folder / "b.pdf").write_text("signed")
    assert batch("a,1\nb,2\nv1.5,4", "--pdf", "--resume") == 2
    assert (folder / "b.pdf").read_text() == "signed"
    assert "--overwrite" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("option", "words"), [("--resume", "was not found"), ("--summary-only", "cannot go")]
)
def test_a_batch_that_cannot_print_does_no_work(source, tmp_path, monkeypatch, capsys, option, words):
    monkeypatch.setenv(office.PROGRAM_VARIABLE, str(tmp_path / "soffice"))
    assert command("batch", source, "cases.csv", "-o", tmp_path / "out", "--pdf", option) == 2
    assert words in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("length", [0.5, 2])
def test_a_sheet_with_nothing_to_show_is_left_out(length):
    book = Book("trial", "en", "Casa Rossi", (2018,))
    given = book.root.sheet("Walls", "Walls").input("length", "Length", Number("m"), length)
    joints = book.root.sheet("Joints", "Joints")
    with joints.when("long", given > 1):
        joints.value("joint", "Joint", given)
    sheets = StoredBook(calculate(book.to_bytes()).to_bytes()).sheets
    left_out = {name for name, sheet in sheets.items() if page_plan.plan(sheet) == {"left_out": True}}
    assert left_out == ({"Calls"} if length > 1 else {"Calls", "Joints"})


@pytest.mark.parametrize("language", ["it", "en"])
@pytest.mark.parametrize("rows", [[], [(2.5,)]])
def test_a_sketch_prints_only_if_its_sheet_has_data(language, rows):
    book = Book("trial", language, "Casa Rossi", (2018,))
    sheet = book.root.sheet("Trial", "Trial")
    sheet.section("Geometry")
    sheet.sketch("raft")
    sheet.table("rafts", 4, rows, required=False).input("length", "Length", Number("m"))
    stored = StoredBook(calculate(book.to_bytes()).to_bytes()).sheets["Trial"]
    assert page_plan.plan(stored).get("left_out", False) == (not rows)


def test_last_columns_that_calculate_nothing_lose_their_headers():
    book = Book("trial", "en", "Casa Rossi", (2018,))
    table = book.root.sheet("Trial", "Trial", columns=12).table("forces", 3, [(1,), (2,)])
    V = table.input("V", "Shear", Number("kN"))
    for storey in range(1, 12):
        table.column(f"s{storey}", "Storey", V if storey in (1, 3) else "")
    stored = StoredBook(calculate(book.to_bytes()).to_bytes()).sheets["Trial"]
    labels = book.area("forces").row - 1
    cleared = {
        column for row, column, text in page_plan.plan(stored)["reworded"] if (row, text) == (labels, "")
    }
    assert cleared == set(range(5, 13))


def test_a_chart_at_the_end_of_a_sheet_is_measured_to_its_last_row():
    book = Book("trial", "en", "Casa Rossi", (2018,))
    sheet = book.root.sheet("Trial", "Trial")
    x = sheet.table("points", 2, [(1,), (2,)]).input("x", "Length", Number("m"))
    sheet.chart(Chart("Trial", "x", "y", [Series("Trial", x, x)]))
    stored = StoredBook(calculate(book.to_bytes()).to_bytes()).sheets["Trial"]
    rows, _ = page_plan._in_use(stored, sheet.columns)
    assert rows[-1].number == book.pages[1].grid.row


def test_a_workbook_saved_by_calc_leaves_out_the_same_rows(calc, tmp_path):
    book = Book("trial", "en", "Casa Rossi", (2018, 2008))
    sheet = book.root.sheet("Walls", "Wall report")
    sheet.section("Unused")
    table = sheet.table("walls", 4, required=False)
    table.column("cm", "In cm", 100 * table.input("length", "Wall length", Number("m")), clause="§9.9")
    sheet.section("Used")
    sheet.input("share", "Share", Number(""), 0.25)
    built = calculate(book.to_bytes()).to_bytes()
    calc.open(built)
    calc.ask("save", (tmp_path / "saved.xlsx").as_uri())
    saved = calculate((tmp_path / "saved.xlsx").read_bytes()).to_bytes()
    before, after = (page_plan.plan(StoredBook(each).sheets["Walls"]) for each in (built, saved))
    assert [text for _, text in after["headings"]] == ["1  Used"]
    assert after["hidden"] == before["hidden"]
