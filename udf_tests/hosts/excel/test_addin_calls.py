"""Formulas through the add-in's own VBA, xlwings' server and the dispatcher."""

import datetime

import pytest
from pyopenvba.interpreter import EMPTY, VBAErrorValue

from udf_tests.hosts import mistakes
from udf_tests.hosts.excel.com import DIV0, NA
from xl_ntc.catalog import all_functions
from xl_ntc.hosts.excel import build_stamp
from xl_ntc.hosts.excel.long_formulas import calls_in

VALUE = -2146826273
# On rock with ag = 0.2, F0 = 2.5, TC = 0.4: Se is ag at 0 s, 0.5 on the plateau, 0.5·0.4/0.8 at 0.8 s.
SITE = '0.2,2.5,0.4,"A"'
GOOD = f"=NTC_SPECTRUM(0.3,{SITE})"
BAD = '=NTC_SPECTRUM(0.3,0.2,2.5,0.4,"Z")'


def test_omitted_skipped_and_blank_optional_arguments_take_their_defaults(excel):
    assert excel.type("A1", GOOD) == pytest.approx(0.5)
    assert excel.type("A2", f"=NTC_SPECTRUM(0.3,{SITE},,2)") == pytest.approx(0.25)
    assert excel.type("A3", f'=NTC_SPECTRUM(0.3,{SITE},"",Z9)') == pytest.approx(0.5)


@pytest.mark.parametrize("arguments", [f"Z9,{SITE}", f",{SITE}", f'"",{SITE}', ""])
def test_a_blank_or_missing_required_argument_is_an_error(excel, arguments):
    assert excel.type("A1", f"=NTC_SPECTRUM({arguments})") == VALUE
    assert excel.type("B1", "=NTC_WHY(A1)").startswith("NTC_SPECTRUM: period: is blank")


def test_rows_and_columns_keep_their_direction(excel):
    excel.do('Range("A1:C1").Value = Array(0, 0.3, 0.8): Range("A2").Value = 0.8')
    row = (pytest.approx((0.2, 0.5, 0.25)),)
    assert excel.type("E1:G1", f"=NTC_SPECTRUM(A1:C1,{SITE})") == row
    assert excel.type("E2:G2", f"=NTC_SPECTRUM({{0,0.3,0.8}},{SITE})") == row
    column = excel.type("I1:I3", f"=NTC_SPECTRUM(A1:A3,{SITE})")
    assert column == ((pytest.approx(0.2),), (pytest.approx(0.25),), ("",))


@pytest.mark.parametrize("number_format", ["$#,##0.00", "dd/mm/yyyy"])
def test_a_cells_format_does_not_change_its_number(excel, number_format):
    excel.do(f'Range("A1").Value = 0.123456789: Range("A1").NumberFormat = "{number_format}"')
    assert excel.value("A1") != excel.range("A1").vba_get("Value")
    assert excel.type("B1", '=NTC_SPECTRUM(0,A1,2.5,0.4,"A")') == pytest.approx(0.123456789, rel=1e-12)


@pytest.mark.parametrize(("formula", "error"), [("=NA()", NA), ("=1/0", DIV0)])
def test_error_cells_pass_through(excel, formula, error):
    excel.type("A2", formula)
    excel.type("A1", "=0.3")
    assert excel.type("B1", f"=NTC_SPECTRUM(0.3,{SITE},,A2)") == error
    assert excel.type("B2", f"=NTC_SPECTRUM(0.3,{SITE},,{formula[1:]})") == error
    assert excel.type("C1:C2", f"=NTC_SPECTRUM(A1:A2,{SITE})") == ((error,), (error,))


@pytest.mark.parametrize(("given", "returned"), [(2045, 2045), (2050, 2050), (2099, 2015)])
def test_newer_and_unknown_errors_are_never_numbers(excel, given, returned):
    assert excel.run("NTC_SPECTRUM", VBAErrorValue(given), 0.2, 2.5, 0.4, "A") == VBAErrorValue(returned)


def test_bad_input_is_a_real_error_that_max_cannot_ignore(excel):
    assert excel.type("A1", BAD) == VALUE
    assert excel.type("A2", "=MAX(A1,0)") == VALUE


def test_a_whole_number_is_not_taken_for_an_error(excel, monkeypatch):
    excel.type("A1", GOOD)
    monkeypatch.setattr("xl_ntc.hosts.excel.server.call", lambda *_: 2015)
    assert excel.type("A2", GOOD) == 2015.0


def test_a_date_from_a_macro_is_refused(com_server):
    sent = ("NTC_SPECTRUM", datetime.datetime(2026, 1, 2), 0.2, 2.5, 0.4, "A")
    assert com_server.CallUDF("xl_ntc.hosts.excel.server", "calculate", sent) == 2015


def test_several_areas_are_refused_not_cut_to_the_first(excel):
    excel.do('Range("A1:A3").Value = 0.3')
    assert excel.type("B1", f"=NTC_SPECTRUM((A1,A3),{SITE})") == VALUE
    assert "one rectangle" in excel.type("C1", "=NTC_WHY(B1)")


def test_a_fault_in_a_function_is_an_error_with_a_reason(excel, monkeypatch):
    excel.type("A1", GOOD)
    monkeypatch.setattr("xl_ntc.hosts.excel.server.call", lambda *_: {}["key"])
    assert excel.type("A2", GOOD) == VALUE
    assert "a fault in xl-ntc, not in your input: KeyError" in excel.type("B2", "=NTC_WHY(A2)")


class TestWhy:
    def test_in_a_template_names_the_input_that_feeds_the_cell(self, excel, tmp_path):
        (path := tmp_path / "mistakes.xlsx").write_bytes(mistakes.workbook())
        sheet = excel.open(path).vba_get("Worksheets", ["Why"])
        sheet.vba_get("Activate")
        mistakes.assert_explained([excel.value(f"A{row}") for row in range(1, 5)])

    def test_names_function_argument_and_value_and_follows_the_input(self, excel):
        excel.type("A1", '="Z"')
        excel.type("B1", "=NTC_SPECTRUM(0.3,0.2,2.5,0.4,A1)")
        reason = excel.type("C1", "=NTC_WHY(B1)")
        assert reason.startswith("NTC_SPECTRUM: soil: ")
        assert "Z" in reason
        excel.type("A1", '="A"')
        assert excel.value("C1") == ""

    def test_gives_the_inner_cause_alone(self, excel):
        excel.type("A1", BAD)
        excel.type("A2", f"=NTC_SPECTRUM({BAD[1:]},{SITE})+{GOOD[1:]}")
        assert excel.type("B2", "=NTC_WHY(A2)") == excel.type("B1", "=NTC_WHY(A1)")

    def test_works_on_any_cell_of_an_array_and_on_a_range(self, excel):
        excel.type("A2:A3", f"=NTC_SPECTRUM({{0.3;-1}},{SITE})")
        assert "period: value 2" in excel.type("C1", "=NTC_WHY(A3)")
        assert "period: value 2" in excel.type("C2", "=NTC_WHY(A:A)")

    def test_works_beyond_the_length_that_evaluate_takes(self, excel):
        formula = "=" + "+".join([GOOD[1:]] * 8 + [BAD[1:]])
        assert len(formula) > 255
        excel.type("A1", formula)
        assert excel.type("B1", "=NTC_WHY(A1)").startswith("NTC_SPECTRUM: soil")

    def test_does_not_blame_a_function_for_another_error(self, excel):
        excel.type("A1", BAD)
        excel.type("B1", "=NTC_WHY(A1)")
        excel.type("A2", f"{GOOD}/0")
        assert excel.type("B2", "=NTC_WHY(A2)").startswith("No xl-ntc function")
        excel.type("A3", "=NTC_SPETTRO(1)")
        assert "Relink" in excel.type("B3", "=NTC_WHY(A3)")
        assert "needs a reference" in excel.type("B4", "=NTC_WHY(1)")
        assert excel.type("B5", "=NTC_WHY(Z99)") == ""


def test_long_formulas_split_into_outermost_calls_that_fit():
    inner = 'NTC_OPTION("a)", "a);b")'
    assert calls_in(f"=SUM(NTC_FIT({inner},1,1),{{1,2}})*(1+2)") == [f"NTC_FIT({inner},1,1)"]
    assert calls_in(f'=NTC_FIT({inner}&"{"x" * 255}",1,1)') == [inner]


class TestFewerTrips:
    def calculate(self, excel, *formulas):
        """All in one calculation."""
        excel.python.calls.clear()
        for row, formula in enumerate(formulas, start=1):
            excel.range(f"H{row}").vba_set("Formula", formula)
        return [excel.value(f"H{row}") for row in range(1, len(formulas) + 1)]

    def test_a_repeated_call_is_remembered_until_the_calculation_ends(self, excel):
        assert self.calculate(excel, GOOD, GOOD, f"{GOOD}*2") == pytest.approx([0.5, 0.5, 1])
        assert len(excel.calculations) == 1
        excel.run("ThisWorkbook.excelEvents_AfterCalculate")
        self.calculate(excel, GOOD)
        assert len(excel.calculations) == 1

    def test_without_that_event_a_pause_ends_the_memory(self, excel):
        for second, trips in ((0, 1), (4, 0), (10, 1)):
            excel.app.freeze_clock(datetime.datetime(2026, 1, 1, 9, 0, second))
            self.calculate(excel, GOOD)
            assert len(excel.calculations) == trips

    def test_calls_that_only_look_alike_are_told_apart(self, excel):
        given = [0.3, 0.1 + 0.2, "0.3", "a", "A", 0.0, True, False, -1.0, "as1:b"]
        assert [excel.run("NTC_FIT", each, 1.0, 1.0) for each in given] == given
        assert len(excel.calculations) == len(given)

    def test_errors_and_ranges_are_not_remembered(self, excel):
        ranged = f"=SUM(NTC_SPECTRUM({{0;0.3}},{SITE}))"
        assert self.calculate(excel, BAD, BAD, ranged, ranged) == pytest.approx([VALUE, VALUE, 0.7, 0.7])
        assert len(excel.calculations) == 4

    @pytest.mark.parametrize("address", ["A3", "A1:A5", "A3:A4", "A3:B3"])
    def test_an_argument_that_excel_has_yet_to_calculate_is_not_taken_for_a_blank(self, excel, address):
        excel.do('Range("A1").Value = 2: Range("A3:B3").Formula = "=1+1": Application.Calculation = xlManual')
        excel.book.active_sheet.cells_[3, 1].value = EMPTY
        arguments = (0.3, 0.2, 2.5, 0.4, "A", EMPTY, excel.range(address))
        assert excel.run("NTC_SPECTRUM", *arguments) == VBAErrorValue(2042)
        assert excel.python.calls == []
        excel.do("Application.Calculate")
        excel.run("NTC_SPECTRUM", *arguments)
        assert len(excel.calculations) == 1


class TestServer:
    def test_one_command_serves_all_workbooks_and_none_has_a_say(self, excel, python_location):
        excel.type("A1", GOOD)
        excel.app.add_workbook()
        excel.do(
            'ActiveSheet.Name = "xlwings.conf": Range("A1:B1").Value = Array("INTERPRETER_WIN", "other")'
        )
        excel.type("C1", GOOD)
        interpreter = "C:\\Users\\Niccolò D'Amico & figli\\xl-ntc\\Scripts\\python.exe"
        serve = "from xl_ntc.hosts.excel.startup import serve; serve('$(CLSID)')"
        assert excel.python.commands == [f'"{interpreter}" -E -P -c "{serve}" 1']
        assert excel.python.loaded == [python_location.dll_folder + "\\xlwings64-0.37.8.dll"]
        # A fourth argument would be the workbook, in which xlwings looks for embedded code.
        assert {(call[0], len(call)) for call in excel.python.calls} == {("xl_ntc.hosts.excel.server", 3)}

    def test_a_formula_costs_one_round_trip(self, excel):
        excel.type("A1", GOOD)
        excel.python.calls.clear()
        excel.type("A2", GOOD)
        excel.type("A3", BAD)
        assert [call[1] for call in excel.python.calls] == ["calculate", "calculate"]

    def test_is_started_again_after_it_dies(self, excel):
        excel.type("A1", GOOD)
        excel.python.alive = False
        assert excel.type("A2", GOOD) == pytest.approx(0.5)
        first, second = excel.python.commands
        assert (second, excel.python.stopped) == (first[:-1] + "2", [first])

    def test_a_failed_start_warns_once_and_is_retried_later_not_per_cell(self, excel):
        excel.app.freeze_clock(datetime.datetime(2026, 1, 1, 9, 0, 0))
        excel.python.can_start = False
        assert [excel.type(f"A{row}", GOOD) for row in (1, 2, 3)] == [VALUE] * 3
        assert "`xl-ntc doctor` says why. Python process exited" in excel.type("B1", "=NTC_WHY(A1)")
        assert len(excel.python.commands) == 1
        excel.app.freeze_clock(datetime.datetime(2026, 1, 1, 9, 1, 0))
        assert excel.type("A4", GOOD) == VALUE
        assert (len(excel.python.commands), len(excel.app.dialogs)) == (2, 1)
        excel.python.can_start = True
        excel.app.freeze_clock(datetime.datetime(2026, 1, 1, 9, 2, 0))
        assert excel.type("A5", GOOD) == pytest.approx(0.5)

    def test_a_missing_dll_is_explained_without_a_dialog_in_a_hidden_excel(self, excel):
        excel.python.dll_present = excel.visible = False
        assert excel.type("A1", GOOD) == VALUE
        assert "xlwings was removed or changed version" in excel.type("B1", "=NTC_WHY(A1)")
        assert (excel.python.commands, excel.app.dialogs) == ([], [])

    @pytest.mark.parametrize(
        ("name", "value", "told"),
        [
            ("VERSION", "9.9.9", "but Python has xl-ntc 9.9.9"),
            ("installed_xlwings", lambda: "0.99", "xlwings 0.99"),
            ("all_functions", lambda: all_functions()[1:], "but Python has"),
        ],
    )
    def test_a_stale_add_in_calculates_nothing_and_says_so(self, excel, monkeypatch, name, value, told):
        monkeypatch.setattr(build_stamp, name, value)
        assert excel.type("A1", GOOD) == VALUE
        ((_, message, _, _),) = excel.app.dialogs
        assert told in message
        assert "xl-ntc install" in message
        assert message in excel.type("B1", "=NTC_WHY(A1)")
        assert "calculate" not in [call[1] for call in excel.python.calls]
