"""Which workbooks get a report, when it is a draft, and the files that the commands write."""

import io
import os

import docx
import openpyxl
import pytest
from docx.shared import Mm, Pt
from pypdf import PdfReader

from udf_tests.hosts.libreoffice.conftest import needs_libreoffice  # noqa: F401
from udf_tests.hosts.test_open_xml import faults  # noqa: F401
from udf_tests.reference import ROOT
from udf_tests.report.reading import Read, filled, quick_report, sample_report
from udf_tests.templates.built import address, built
from xl_ntc import templates
from xl_ntc.batch import FileError, calculate
from xl_ntc.batch.xlsx.package import pack, unpack
from xl_ntc.cli import main
from xl_ntc.hosts.libreoffice import office, writer
from xl_ntc.report import write_report
from xl_ntc.report.helper import helper

RELEASED = ROOT / "udf_tests/data/released/0.1.0/files"
DRAFT = "BOZZA: da non firmare né depositare"
CONFIRMED = {"sample_confirmed": True}


def edited(change):
    workbook = openpyxl.load_workbook(io.BytesIO(filled("seismic")))
    change(workbook)
    workbook.save(stream := io.BytesIO())
    return stream.getvalue()


def put(workbook, key, value):
    sheet, _, cell = address("seismic", key).partition("!")
    workbook[sheet][cell] = value


def run(*words):
    with pytest.raises(SystemExit) as stop:
        main(list(map(str, words)))
    return stop.value.code


def letterhead():
    """As an Italian Word saves it: its styles have Italian ids."""
    document = docx.Document()
    document.sections[0].left_margin = Mm(40)
    document.sections[0].header.paragraphs[0].text = "Studio Rossi"
    document.add_paragraph("Testo di prova")
    heading = document.styles["Heading 1"]
    heading.font.size, heading.style_id = Pt(21), "Titolo1"
    document.save(stream := io.BytesIO())
    return stream.getvalue()


@pytest.fixture
def quick(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("xl_ntc.report.write_report", quick_report)
    (tmp_path / "site.xlsx").write_bytes(built("seismic", "it"))


def test_the_samples_values_make_a_draft_until_they_are_confirmed():
    sample = sample_report("seismic")
    assert [reason.partition(":")[0] for reason in sample.draft_reasons] == [
        "Dati che hanno ancora i valori dell'esempio, non confermati"
    ]
    assert all(DRAFT in header for header in Read(sample.docx).headers)
    written = quick_report(filled("seismic", **CONFIRMED))
    assert written.draft_reasons == []
    assert not any(DRAFT in header for header in Read(written.docx).headers)


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [({"q_chosen": 4}, "Verifiche non soddisfatte"), ({"soil": None}, "Dati mancanti o non validi: 1.")],
)
def test_a_failing_or_incomplete_workbook_is_a_draft_on_every_page(inputs, reason):
    written = quick_report(filled("seismic", **CONFIRMED, **inputs))
    report = Read(written.docx)
    assert written.draft_reasons[0].startswith(reason)
    assert written.draft_reasons[0] in report.styled("List Bullet")
    assert all(DRAFT in header for header in report.headers)
    assert "Tutte le verifiche sono soddisfatte" not in report.text
    assert ("soil" in inputs) != any("Verificato" in row for row in report.rows())


def test_a_blank_workbook_gets_a_draft():
    written = write_report(templates.build("seismic", "it", blank=True))
    assert written.draft_reasons[0].startswith("Dati mancanti o non validi")
    assert not Read(written.docx).equations()


def test_stored_values_are_not_believed():
    parts = unpack(filled("seismic", nominal_life=100))
    sheet = "xl/worksheets/sheet2.xml"
    assert parts[sheet].count(b"<v>100</v>") >= 2  # the input, and the reference period
    parts[sheet] = parts[sheet].replace(b"<v>100</v>", b"<v>70</v>", 1)
    assert "VR = 70 anni" in Read(quick_report(pack(parts)).docx).text


def test_an_overwritten_formula_is_refused_by_its_cell():
    with pytest.raises(FileError, match=f"overwritten, moved or deleted .{address('seismic', 'q')}"):
        quick_report(edited(lambda workbook: put(workbook, "q", 4)))


def test_an_input_may_be_a_formula_on_a_sheet_of_the_users_own():
    def change(workbook):
        workbook.create_sheet("Mine")["A1"] = 40
        put(workbook, "nominal_life", "=2*Mine!A1")

    report = Read(quick_report(edited(change)).docx)
    assert "VR = 80 anni" in report.text
    assert "Il foglio “Mine” è stato aggiunto" in report.text


def test_other_workbooks_are_refused():
    openpyxl.Workbook().save(stream := io.BytesIO())
    with pytest.raises(FileError, match="not made from one of"):
        quick_report(stream.getvalue())
    with pytest.raises(FileError, match="values without formulas"):
        quick_report(calculate(built("seismic", "it")).to_bytes(values_only=True))


def test_a_workbook_of_the_first_release_is_reported_through_the_upgrade():
    data = (RELEASED / "batch/scuola.xlsx").read_bytes()
    report = Read(quick_report(data).docx)
    assert "La cartella è di xl-ntc 0.1.0" in report.text
    assert f"VR = {calculate(data).outputs['VR']:.0f} anni" in report.text


def test_users_text_stays_text():
    text = 'Lotto_2 {q} <w:p/> & "x"'
    report = Read(
        quick_report(filled("seismic", project=text, designer="=A1"), client="Comune\x07 di {X}").docx
    )
    assert {("Progetto", text), ("Progettista", "=A1"), ("Committente", "Comune  di {X}")} <= set(
        map(tuple, report.rows())
    )
    assert text in report.headers[0]


@pytest.mark.parametrize("is_template", [False, True])
def test_an_offices_styles_and_letterhead_are_kept(is_template):
    parts = unpack(letterhead())
    if is_template:
        parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(
            b"document.main", b"template.main"
        )
    report = Read(quick_report(filled("seismic", q_chosen=4), styles=pack(parts)).docx)
    assert report.headers[0] == "Studio Rossi" + DRAFT
    assert report.document.styles["Heading 1"].font.size == Pt(21)
    assert report.styled("Heading 1")[0] == "Esito del calcolo"
    assert report.document.sections[0].left_margin.mm == pytest.approx(40, abs=0.1)
    assert "Testo di prova" not in report.text


def test_the_open_xml_sdk_finds_no_fault(faults):  # noqa: F811
    assert faults(sample_report("building").docx, "building.docx") == []
    draft = quick_report(filled("seismic", soil=None), styles=letterhead()).docx
    own = [each["description"] for each in faults(letterhead(), "office.docx")]
    assert [each for each in faults(draft, "draft.docx") if each["description"] not in own] == []


def test_the_command(quick, tmp_path, capsys):
    assert run("report", "site.xlsx", "--client", "Comune") == 0
    assert ["Committente", "Comune"] in Read((tmp_path / "site.docx").read_bytes()).rows()
    assert "Working the checks..." in capsys.readouterr().err
    for words, complaint in (
        ((), "site.docx already exists"),
        (("-o", "site.odt"), "must end in .docx or .pdf"),
        (("-o", "new.docx", "--styles", "site.xlsx"), "site.xlsx: the file of styles is not a Word document"),
        (("--styles", "site.docx", "--overwrite"), "inputs are never overwritten"),
    ):
        assert run("report", "site.xlsx", *words) == 2
        assert complaint in capsys.readouterr().err


def test_the_data_folder_may_hold_the_offices_styles(quick, tmp_path, monkeypatch):
    monkeypatch.setenv("XL_NTC_DATA", str(tmp_path))
    (tmp_path / "report-styles.docx").write_bytes(letterhead())
    assert run("report", "site.xlsx") == 0
    assert Read((tmp_path / "site.docx").read_bytes()).headers[0].startswith("Studio Rossi")


def test_a_batch_keeps_an_edited_report_and_sets_an_outdated_one_aside(quick, tmp_path, capsys):
    cases, out = tmp_path / "cases.csv", tmp_path / "out"
    cases.write_text("case,nominal_life\na,50\nb,100\n")
    assert run("batch", "seismic", cases, "-o", out, "--report", "-j", 1) == 0
    assert "VR = 100 anni" in Read((out / "b.docx").read_bytes()).text
    (out / "a.docx").write_bytes(b"the engineer's own")
    cases.write_text("case,nominal_life\na,50\nb,75\n")
    assert run("batch", "seismic", cases, "-o", out, "--report", "--resume", "-j", 1) == 0
    assert (out / "a.docx").read_bytes() == b"the engineer's own"
    assert "VR = 75 anni" in Read((out / "b.docx").read_bytes()).text
    assert (out / "b.docx.old").exists()
    assert run("batch", "seismic", cases, "-o", out, "--report", "--values-only") == 2
    assert "cannot go with" in capsys.readouterr().err


def test_the_pdf_has_the_pages_in_its_contents_and_the_draft_mark_on_each(quick, tmp_path, needs_libreoffice):  # noqa: F811
    (tmp_path / "site.xlsx").write_bytes(filled("seismic", q_chosen=4))
    assert run("report", "site.xlsx", "-o", "site.pdf") == 0
    pages = [page.extract_text() for page in PdfReader(tmp_path / "site.pdf").pages]
    assert all("BOZZA" in page for page in pages)
    listed = next(line for line in pages[1].splitlines() if "Riepilogo delle verifiche" in line)
    assert "Riepilogo delle verifiche" in pages[int(listed.rpartition(".")[2]) - 1]
    assert "VR=max(VN·CU;35)=max(50·1;35)=50anni" in "".join("".join(pages).split())


@pytest.mark.slow
def test_a_second_process_changes_nothing():
    data = filled("seismic", q_chosen=4)
    alone, helped = (unpack(write_report(data, in_parallel=each).docx) for each in (False, True))
    assert {name for name in alone if alone[name] != helped[name]} <= {"docProps/core.xml"}


def test_the_jobs_of_a_second_process_that_has_stopped_are_done_in_the_first():
    with helper(True) as second:
        lost = second.start(os._exit, 1, here=lambda: "here")
        assert (lost(), second.start(abs, -2)()) == ("here", 2)


def test_a_libreoffice_without_writer_is_refused(tmp_path, monkeypatch):
    for name in ("soffice", "soffice.bin", "pythonscript.py"):
        (tmp_path / name).touch()
    monkeypatch.setenv(office.PROGRAM_VARIABLE, str(tmp_path / "soffice"))
    monkeypatch.setattr("sys.platform", "linux")
    with pytest.raises(office.OfficeError, match=r"install libreoffice-writer$"):
        writer.require()
