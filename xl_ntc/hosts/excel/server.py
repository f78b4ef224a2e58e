"""What the add-in's VBA calls, through xlwings' COM server."""

import os
from pathlib import Path
from typing import Any

import xlwings

from xl_ntc.catalog import call
from xl_ntc.core.errors import VALUE_ERROR, InputError, UpstreamError
from xl_ntc.core.translation import translated
from xl_ntc.datastore import data_folder
from xl_ntc.hosts.excel import documents, long_formulas, reports, tracing
from xl_ntc.hosts.excel.build_stamp import build_stamp
from xl_ntc.hosts.excel.variants import ERROR_NUMBERS, from_excel, to_excel

# The server answers one call at a time, so the VBA can ask about the failure that it has just seen.
_last_failure = InputError("")
_trace = tracing.Trace("", "")


@xlwings.func
@xlwings.arg("*values", "raw")
def calculate(name: Any, *values: Any) -> Any:
    """The function's result, or the integer that CVErr turns into its error."""
    global _last_failure
    try:
        return to_excel(call(name, *map(from_excel, values)))
    except InputError as error:
        _last_failure = error
    except Exception as error:
        _last_failure = InputError(f"{name}: a fault in xl-ntc, not in your input: {error!r}")
    return ERROR_NUMBERS.get(_last_failure.code, ERROR_NUMBERS[VALUE_ERROR])


@xlwings.func
def last_reason(cause_known: Any) -> Any:
    """Why the last call failed. An error that was only passed on adds nothing to a known cause."""
    return "" if cause_known and isinstance(_last_failure, UpstreamError) else str(_last_failure)


@xlwings.func
def mismatch(add_in_stamp: Any) -> Any:
    """Empty text when the add-in was built for this installation."""
    own = build_stamp()
    return (
        ""
        if add_in_stamp == own
        else translated(f"The add-in was built for {add_in_stamp}, but Python has {own}.")
    )


@xlwings.func
def whereabouts() -> Any:
    """The process and its folders, which `doctor` compares with its own."""
    return [float(os.getpid()), *map(str, (Path.home(), data_folder(), documents.folder()))]


@xlwings.func
def stored_form(path: Any) -> Any:
    """How the file holds its calls, which Excel does not show: "plain" if any is, "linked" or "unknown"."""
    from xl_ntc.batch.files import read_file
    from xl_ntc.hosts.excel.stored_forms import has_plain_calls

    try:
        # A workbook that was never saved has a bare name, and one in the cloud a URL.
        if Path(path).is_absolute():
            return "plain" if has_plain_calls(read_file(Path(path))) else "linked"
    except (ValueError, LookupError):
        pass
    return "unknown"


@xlwings.func
def calls_in(formula: Any) -> Any:
    return long_formulas.calls_in(formula) or ""


@xlwings.func
def trace_error(sheet: Any, address: Any) -> Any:
    """Like the two that follow, it returns a request, or else the text that NTC_WHY shows."""
    global _trace
    _trace = tracing.Trace(sheet, address)
    return _trace.resume(None)


@xlwings.func
@xlwings.arg("formulas", "raw")
@xlwings.arg("values", "raw")
def trace_range(sheet: Any, top: Any, left: Any, formulas: Any, values: Any) -> Any:
    return _trace.resume(tracing.block_of(sheet, top, left, formulas, values))


@xlwings.func
def trace_text(text: Any) -> Any:
    """A cell's explanation, or nothing for a name that is no range."""
    return _trace.resume(text or "")


@xlwings.func
def new_workbook(template: Any, language: Any, filling: Any = "sample") -> Any:
    return str(documents.write_template(template, language, blank=filling == "blank"))


@xlwings.func
def function_list() -> Any:
    return str(documents.write_function_list())


@xlwings.func
def copy_path(name: Any) -> Any:
    """Where Excel may save a copy of the workbook as it stands, for its report."""
    return str(reports.copy_path(name))


@xlwings.func
def write_report(copy: Any, full_name: Any) -> Any:
    """What to tell the user."""
    return reports.write_and_open(Path(copy), full_name)
