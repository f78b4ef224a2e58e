"""`doctor --excel`, with the simulated Excel in place of the real one."""

import contextlib
import importlib
import re
from types import SimpleNamespace

import pytest

from udf_tests.hosts.excel.simulator import Automation
from udf_tests.hosts.excel.test_binding import CELLS, NAMES
from udf_tests.hosts.libreoffice.session import workbook
from xl_ntc import catalog
from xl_ntc.hosts.excel import self_check
from xl_ntc.hosts.excel.self_check import check_in_excel


@pytest.fixture(autouse=True)
def automated(excel, built_addin, monkeypatch):
    excel.visible = False
    application = Automation(excel.app.application)
    monkeypatch.setattr(self_check, "hidden_excel", lambda: contextlib.nullcontext(application))
    monkeypatch.setattr(self_check, "addin_path", lambda: built_addin)
    # The model is slow, so a small workbook stands in for the template.
    monkeypatch.setattr(self_check, "templates", SimpleNamespace(build=lambda name: workbook(CELLS, NAMES)))


@pytest.fixture
def few_functions(monkeypatch):
    chosen = [catalog.find(name) for name in ("NTC_SPECTRUM", "NTC_SPECTRUM_TABLE")]
    monkeypatch.setattr(self_check, "all_functions", lambda: chosen)


def failures():
    return [text for ok, text in check_in_excel() if not ok]


@pytest.mark.slow
def test_every_example_through_the_vba_equals_the_batch(excel):
    findings = check_in_excel()
    assert [text for ok, text in findings if not ok] == []
    names = {function.name for function in catalog.all_functions()}
    assert f" of {len(names)} functions give the batch's values" in findings[1][1]
    assert {call[2][0] for call in excel.python.calls if call[1] == "calculate"} == names


@pytest.mark.usefixtures("few_functions")
def test_one_wrong_cell_is_found(monkeypatch):
    def slightly_wrong(name, *cells):
        result = catalog.call(name, *cells)
        if name == "NTC_SPECTRUM_TABLE":
            result[30][1] *= 1 + 1e-8
        return result

    monkeypatch.setattr(importlib.import_module("xl_ntc.hosts.excel.server"), "call", slightly_wrong)
    _, wrong, tally = failures()
    assert wrong.startswith("Excel: NTC_SPECTRUM_TABLE: it gives ")
    assert wrong.endswith("in row 31, column 2")
    assert "1 of 2 functions" in tally


@pytest.mark.usefixtures("few_functions")
def test_a_server_that_cannot_start_fails_with_its_reason(excel):
    excel.python.can_start = False
    found = failures()
    assert "Python process exited" in found[0]
    assert "it gives #NAME? instead of" in found[1]
    assert "0 of 2 functions" in found[3]


@pytest.mark.usefixtures("few_functions")
def test_the_template_is_opened_in_each_stored_form_and_timed():
    plain, here, elsewhere = (text for _, text in check_in_excel()[-3:])
    for text in (plain, here, elsewhere):
        assert re.search(r"of 9 cells, 0 differ .* on opening \([\d.]+ s\) and 0 after .* \([\d.]+ s\)", text)
    assert [text.endswith(": 6.") for text in (plain, here, elsewhere)] == [True, False, True]
    assert "already connected" in here


@pytest.mark.usefixtures("few_functions")
def test_stored_values_do_not_pass_for_a_binding_that_failed(excel):
    excel.do("Application.EnableEvents = False")
    found = [text for text in failures() if "building, " in text]
    assert ["as xl-ntc writes it" in found[0], "on another PC" in found[1], len(found)] == [True, True, 2]
    assert re.search("0 differ .* and 7 after", found[0])
