"""The ribbon's buttons and the Function Wizard, through the add-in's own VBA."""

from pathlib import Path

import openpyxl
import pytest
from pyopenvba.interpreter import NOTHING, VBAObject, member
from pyopenvba.interpreter._objects import MemberSpec

from udf_tests.report.reading import Read, quick_report
from udf_tests.templates.built import built
from xl_ntc.catalog import all_functions

GOOD = '=NTC_SPECTRUM({},0.2,2.5,0.4,"A")'


class Button(VBAObject):
    def __init__(self, tag=""):
        self.tag = tag

    @member
    def Tag(self):
        return self.tag


def click(excel, action, tag=""):
    """Press a button, and return the message that it shows, if any."""
    excel.app.dialogs.clear()
    excel.run(f"XlNtc{action}Clicked", Button(tag))
    return "".join(dialog[1] for dialog in excel.app.dialogs)


def test_the_wizard_learns_every_function_once_a_workbook_is_open(excel):
    book, excel.app.application.active_book = excel.book, None
    excel.run("ThisWorkbook.Workbook_Open")
    assert excel.wizard == {}
    excel.app.application.active_book = book
    excel.run("ThisWorkbook.excelEvents_WorkbookActivate", book)
    assert len(excel.wizard) == len(all_functions()) + 1
    for function in all_functions():
        summary, category, notes = excel.wizard[f"'xl-ntc.xlam'!{function.name}"]
        assert summary.startswith(function.summary[:200])
        assert category == f"NTC {function.category}"
        for note, parameter in zip(notes, function.parameters, strict=True):
            assert parameter.help[:60] in note
            assert note.startswith("Optional. ") != parameter.required
        assert max(map(len, (summary, *notes))) <= 255
    assert "error" in excel.wizard["'xl-ntc.xlam'!NTC_WHY"][0]
    assert excel.python.commands == []  # starting Excel does not start Python

    excel.wizard.clear()
    excel.run("ThisWorkbook.excelEvents_WorkbookActivate", book)
    assert excel.wizard == {}


@pytest.mark.slow
def test_new_from_template_opens_a_bound_copy_that_python_has_not_calculated(excel, monkeypatch):
    monkeypatch.setattr("xl_ntc.batch.calculation.Engine", None)
    assert click(excel, "New", "seismic|en|sample") == ""
    assert excel.links.unbound(excel.book) == 0
    # Lucca, soil C: TC = 1.05·Tc*^0.67, with Tc* between 0.28 and 0.30 s.
    assert 0.44 < excel.app.application.vba_get("Range", ["out_TC_SLV"]).vba_get("Value2") < 0.47
    assert excel.app.application.enable_events


@pytest.mark.slow
def test_new_opens_a_blank_workbook_that_python_has_not_calculated(excel, monkeypatch):
    monkeypatch.setattr("xl_ntc.batch.calculation.Engine", None)
    assert click(excel, "New", "seismic|it|blank") == ""
    assert excel.links.unbound(excel.book) == 0
    assert excel.app.application.vba_get("Range", ["out_TC_SLV"]).vba_get("Value2") == "…"


def test_a_template_that_cannot_be_built_is_reported(excel):
    assert "there is no template" in click(excel, "New", "bridge|it|blank")
    assert "there is no template" in click(excel, "New", "bridge|it|sample")
    assert (excel.opened, len(excel.python.commands)) == ([], 1)  # a refusal is no reason to start again


def test_function_help_lists_every_function_as_text(excel):
    assert click(excel, "Help") == ""
    header, *rows = openpyxl.load_workbook(excel.opened[0]).active.iter_rows()
    assert [row[0].value for row in rows] == [function.name for function in all_functions()]
    spectrum = next(row for row in rows if row[0].value == "NTC_SPECTRUM")
    cells = {title.value: cell for title, cell in zip(header, spectrum, strict=True)}
    assert "\n[damping]: " in cells["Arguments"].value
    assert (cells["Example"].data_type, cells["Example"].value[:14]) == ("s", "=NTC_SPECTRUM(")


def test_why_explains_the_selection(excel):
    assert click(excel, "Why") == "Select a cell that shows an error."
    excel.type("A1", GOOD.format(-1))
    assert click(excel, "Why").startswith("NTC_SPECTRUM: period")


def test_relink_redirects_only_other_copies_of_the_add_in(excel, built_addin):
    others = [r"C:\loads.xlsx", r"C:\old-xl-ntc.xlam", str(built_addin)]
    excel.links.targets += [r"C:\Users\Anna\XLSTART\XL-NTC.xlam", "file:///D:/add-ins/xl-ntc.xlam", *others]
    excel.type("A1", GOOD.format(0.3))
    assert click(excel, "Relink") == f"Formulas connected to xl-ntc in {excel.book.name}: 1."
    assert excel.links.targets == [str(built_addin)] * 2 + others


def test_relink_without_a_workbook_says_so(excel):
    excel.app.application.active_book = None
    assert excel.app.application.vba_get("ActiveWorkbook") is NOTHING
    assert click(excel, "Relink").startswith("Open a workbook first")


def test_the_report_is_written_from_a_copy_and_replaces_no_file(excel, tmp_path, monkeypatch):
    """The model of Excel cannot save a workbook that it has bound, so the copy is the template's own file."""
    content = [built("seismic", "it")]
    spec = MemberSpec(
        "SaveCopyAs",
        "method",
        lambda _, path: Path(path).write_bytes(content[0]),
        None,
        parameters=("Filename",),
    )
    monkeypatch.setitem(type(excel.book)._vba_members, "savecopyas", spec)
    monkeypatch.setattr("platformdirs.user_documents_path", lambda: tmp_path)
    monkeypatch.setattr("xl_ntc.report.write_report", quick_report)
    first = tmp_path / f"{excel.book.name}.docx"
    first.write_bytes(b"the engineer's own")
    second = first.with_stem(f"{first.stem} (2)")
    assert click(excel, "Report").startswith(f"Wrote {second}")
    assert first.read_bytes() == b"the engineer's own"
    assert Read(second.read_bytes()).styled("Subtitle") == ["Azione sismica"]
    assert list((tmp_path / "cache").iterdir()) == []
    content[0] = b"no workbook"
    assert click(excel, "Report").startswith("No report was written: ")
    excel.app.application.active_book = None
    assert click(excel, "Report").startswith("Open a workbook first")
