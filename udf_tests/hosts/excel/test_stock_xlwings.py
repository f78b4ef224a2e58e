"""xl_ntc.udfs through xlwings' own server entry, converters and wrapper generator."""

import importlib
import io
import sys
from decimal import Decimal
from types import SimpleNamespace
from unittest import mock

import pytest
from pyvbaanalysis import analyze_module

import xl_ntc
from udf_tests.hosts.excel.com import DIV0, MISSING, NA, SPILL, as_returned, com_range, variant
from xl_ntc.catalog import all_functions
from xl_ntc.hosts.excel.help_texts import argument_help
from xl_ntc.hosts.excel.limits import shortened

# On rock with ag = 0.2, F0 = 2.5, TC = 0.4: Se is ag at 0 s, 0.5 on the plateau, 0.5·0.4/0.8 at 0.8 s.
SITE = (0.2, 2.5, 0.4, "A")


@pytest.fixture(scope="module")
def udfs(xlwings):
    sys.modules.pop("xl_ntc.udfs", None)
    return importlib.import_module("xl_ntc.udfs")


@pytest.fixture
def stock(udfs, com_server):
    """Call as the stock wrapper does: every argument is sent, omitted ones as Missing."""

    def call(name, *arguments):
        omitted = [MISSING] * (len(getattr(udfs, name).__xlfunc__["args"]) - len(arguments))
        return com_server.CallUDF("xl_ntc.udfs", name, variant([*arguments, *omitted]), None, None)

    return call


def test_omitted_arguments_take_their_defaults(stock):
    assert stock("NTC_SPECTRUM", 0.3, *SITE) == pytest.approx(0.5)
    assert stock("NTC_SPECTRUM", 0.3, *SITE, MISSING, 2) == pytest.approx(0.25)


@pytest.mark.parametrize("blank", [None, ""])
def test_a_blank_is_the_default_if_optional_and_an_error_if_required(stock, blank):
    assert stock("NTC_SPECTRUM", 0.3, *SITE, com_range(blank), com_range(blank)) == pytest.approx(0.5)
    with pytest.raises(xl_ntc.InputError, match="period: is blank"):
        stock("NTC_SPECTRUM", com_range(blank), *SITE)


@pytest.mark.parametrize(("value", "code"), [(NA, "#N/A"), (DIV0, "#DIV/0!"), (SPILL, "#SPILL!")])
def test_an_error_cell_is_never_a_blank_or_a_number(stock, value, code):
    for arguments in (
        (0.3, *SITE, MISSING, com_range(value)),
        (0.3, *SITE, MISSING, value),
        (com_range([[0.3], [value]]), *SITE),
    ):
        with pytest.raises(xl_ntc.InputError) as raised:
            stock("NTC_SPECTRUM", *arguments)
        assert raised.value.code == code


def test_rows_and_columns_keep_their_direction(stock):
    assert stock("NTC_SPECTRUM", com_range([[0, 0.3, 0.8]]), *SITE) == pytest.approx([0.2, 0.5, 0.25])
    assert stock("NTC_SPECTRUM", (0, 0.3, 0.8), *SITE) == pytest.approx([0.2, 0.5, 0.25])
    column = stock("NTC_SPECTRUM", com_range([[0], [0.8], [None]]), *SITE)
    assert column == [[pytest.approx(0.2)], [pytest.approx(0.25)], [""]]


def test_a_range_of_several_areas_is_refused(stock):
    with pytest.raises(xl_ntc.InputError, match="one rectangle"):
        stock("NTC_SPECTRUM", com_range([[0], [0.8]], areas=2), *SITE)


def test_currency_from_a_macro_is_a_number(stock):
    assert stock("NTC_SPECTRUM", Decimal("0.8"), *SITE) == pytest.approx(0.25)


def test_long_text_in_an_array_is_cut_to_what_excel_can_show(stock):
    assert stock("NTC_FIT", "x" * 300, 1, 2) == ["x" * 252 + "...", ""]


def test_every_example_gives_what_the_dispatcher_gives(stock):
    for function in all_functions():
        cells = [com_range(cell) if isinstance(cell, list) else cell for cell in function.example]
        try:
            expected = xl_ntc.call(function.name, *function.example)
        except xl_ntc.InputError as error:  # needs the hazard grid
            expected = error
        if isinstance(expected, Exception):
            with pytest.raises(xl_ntc.InputError):
                stock(function.name, *cells)
            continue
        if isinstance(expected, list):
            expected = [[shortened(c) if isinstance(c, str) else c for c in row] for row in expected]
        assert stock(function.name, *cells) == as_returned(expected), function.name


def test_the_functions_also_take_keywords_from_python(udfs):
    assert udfs.NTC_SPECTRUM(0.3, *SITE, q=2) == pytest.approx(0.25)


@pytest.mark.slow
def test_the_generated_wrappers_are_valid_vba(xlwings, udfs):
    source = io.StringIO()
    source.write('#Const App = "Microsoft Excel"\nFunction XLPy()\nEnd Function\n')
    xlwings.udfs.generate_vba_wrapper("xl_ntc.udfs", udfs, source, SimpleNamespace(Name="book.xlsm"))
    text = source.getvalue()
    assert "Function NTC_SPECTRUM(period, ag, F0, Tc_star, soil, Optional topography, Optional q," in text
    assert text.count("\nEnd Function") == len(all_functions()) + 1
    errors = [each for each in analyze_module(text) if each.severity.value == "error"]
    assert [(each.message, text[each.span.start : each.span.end]) for each in errors] == []


def test_import_gives_excel_the_help_of_every_argument(xlwings, udfs):
    book = mock.MagicMock(Name="book.xlsm", **{"Application.Version": "16.0"})
    with mock.patch.object(xlwings.udfs, "__pro__", False), mock.patch.object(xlwings.udfs, "Book"):
        xlwings.udfs.import_udfs("xl_ntc.udfs", book)
    told = {call.args[0].split("!")[1]: call.kwargs for call in book.Application.MacroOptions.call_args_list}
    assert set(told) == {function.name for function in all_functions()}
    for function in all_functions():
        options = told[function.name]
        assert options["Category"] == f"NTC {function.category}"
        assert options["Description"].startswith(function.summary[:100])
        for text, parameter in zip(options["ArgumentDescriptions"] or [], function.parameters, strict=True):
            assert parameter.help[:60] in text


def test_shortened_help_keeps_the_default():
    parameter = SimpleNamespace(required=False, help=f"System. [{'frame, ' * 60}] Default: frame.")
    text = argument_help(parameter)
    assert len(text) <= 255
    assert text.startswith("Optional. System.")
    assert text.endswith("... Default: frame.")
