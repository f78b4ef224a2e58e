"""A blank workbook and a mistake, in a real LibreOffice."""

import io

import openpyxl
import pytest

from udf_tests.hosts import mistakes
from udf_tests.hosts.libreoffice.test_against_batch import assert_same
from udf_tests.templates.built import book, built
from xl_ntc import call, templates
from xl_ntc.batch import calculate
from xl_ntc.hosts.libreoffice.inside import causes, survey
from xl_ntc.templates.kit.canvas import HIDDEN_SHEET
from xl_ntc.templates.kit.pages import TITLE_ROWS
from xl_ntc.templates.marks import KEEP_MARK, WITNESS, Aside, Notice


def edited(content, sheet, cells):
    workbook = openpyxl.load_workbook(io.BytesIO(content))
    for address, value in cells.items():
        workbook[sheet][address] = value
    workbook.save(saved := io.BytesIO())
    return saved.getvalue()


def test_a_blank_workbook_waits_as_in_the_batch(calc):
    content = templates.build("rc-wall", blank=True)
    assert_same(content, calc.open(content), calculate(content).cells)


def test_bad_bars_are_marked_as_in_the_batch(calc):
    bars = book("rc-wall").area("bars.web.2")
    content = edited(built("rc-wall", "it"), bars.sheet, {bars.local: 46376})
    assert_same(content, calc.open(content), calculate(content).cells)


def test_why_names_the_input_and_its_label(calc):
    soil = book("seismic").area("soil")
    values = calc.open(
        edited(built("seismic", "it"), soil.sheet, {soil.local: "F", "A200": "=NTC_WHY(out_TC_SLV)"})
    )
    assert values[soil.sheet, "A200"].startswith(f"Sisma!{soil.local} (Categoria di sottosuolo) ►")


def test_why_names_the_input_that_feeds_each_cell(calc):
    values = calc.open(mistakes.workbook())
    mistakes.assert_explained([values["Why", f"A{row}"] for row in range(1, 5)])


def test_the_tracer_knows_the_kits_marks():
    assert (causes.KEEP, causes.SHADOW, causes.FAULT_MARK) == (Aside.KEEP, Aside.SHADOW, Notice.INPUT)
    assert (causes.HIDDEN_SHEET, causes.KEEP_MARK, causes.TITLE_ROWS) == (HIDDEN_SHEET, KEEP_MARK, TITLE_ROWS)


def test_a_large_template_has_the_witness_that_the_bridge_looks_for():
    canvas = book("building").canvas
    formula, _ = canvas.formulas[canvas.names[survey.WITNESS]]
    assert (WITNESS, f"={formula.replace(',', ';')}") == (survey.WITNESS, survey.WITNESS_FORMULA)


def test_formulas_take_links_and_towns(calc):
    values = calc.calculate(
        {"A1": '=RC_VRD_LINKS(300,460,"C25/30","B450C","Ø8/15")', "A2": '=NTC_SITE("Cagliari",475,"ag")'}
    )
    assert values["A1"] == pytest.approx(
        call("RC_VRD_LINKS", 300, 460, "C25/30", "B450C", 100.531, 150), rel=1e-5
    )
    assert values["A2"] == pytest.approx(call("NTC_SITE", "Cagliari", 475, "ag"))
