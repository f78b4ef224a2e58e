"""The counts of each sheet and of the whole workbook, and the overall verdict that follows from them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from xl_ntc.core.checks import FAIL, PASS
from xl_ntc.core.results import NOT_CHECKED, NOT_REQUIRED
from xl_ntc.templates.kit import words
from xl_ntc.templates.kit.area import Area
from xl_ntc.templates.kit.canvas import Canvas
from xl_ntc.templates.kit.formulas import all_of, joined
from xl_ntc.templates.kit.grid import Grid
from xl_ntc.templates.kit.pages import TITLE_ROWS
from xl_ntc.templates.kit.values import Cells, Function, Value, Words, cells_at, fill
from xl_ntc.templates.marks import Aside, Notice


class Counts(NamedTuple):
    """The cells that count one sheet's rows."""

    missing: Value
    failed: Value
    not_done: Value
    uncalculated: Value
    passed: Value
    ratio: Value
    samples: Value


class Totals:
    """Only a summary may show these, since they read every other sheet."""

    def __init__(self) -> None:
        self.missing_inputs, self.failed_checks, self.not_done = Cells("m"), Cells("f"), Cells("n")
        self.uncalculated, self.worst_ratio, self.passed = Cells("u"), Cells("w"), Cells("p")
        self.verdict = Cells("verdict")
        self.has_functions = Cells("has_functions")
        self.blocked = Cells("checks_blocked")  # why no check may pass, in words; "" if they may
        self.sample_inputs, self.sample_confirmed = Cells("s"), Cells("sample_is_confirmed")
        self.inherited_confirmed, self.sample_notice = Cells("inherited_is_confirmed"), Cells("sample_notice")
        self.has_owned_inputs = False
        self.minor_checks_count = True
        self.is_analysis_only = False
        self.of_sheet: dict[str, Counts] = {}
        self._outputs = {
            "missing_inputs": self.missing_inputs,
            "failed_checks": self.failed_checks,
            "uncalculated": self.uncalculated,
            "worst_ratio": self.worst_ratio,
            "passed": self.passed,
            "not_done": self.not_done,
            "sample_inputs": self.sample_inputs,
        }

    def place(self, canvas: Canvas, sheets: Sequence[str]) -> None:
        hidden = canvas.hidden
        for key, cells in {
            **self._outputs,
            "has_functions": self.has_functions,
            "blocked": self.blocked,
            "sample_is_confirmed": self.sample_confirmed,
            "inherited_is_confirmed": self.inherited_confirmed,
            "sample_notice": self.sample_notice,
        }.items():
            area = hidden.take(1, 2)
            hidden.set_value(replace(area, column=1), key)
            cells.place(canvas, area, f"out_{key}" if key in self._outputs else "")
            canvas.claim(key, lambda area=area: area)  # type: ignore[misc]
        for cells in (self.sample_confirmed, self.inherited_confirmed):
            hidden.set_value(cells.area(canvas), False)  # until the first sheet asks
        self._block = hidden.take(len(sheets), 2)
        for index, name in enumerate(sheets):
            row = self._block.cell(index)
            hidden.set_value(replace(row, column=1), name)
            cells_of_row = (
                cells_at(canvas, replace(row, column=2 + at)) for at in range(len(Counts._fields))
            )
            self.of_sheet[name] = Counts(*cells_of_row)

    def count(self, canvas: Canvas, grid: Grid, *, is_summary: bool) -> None:
        status, missing, weights = (
            grid.aside(mark, 1, grid.row).address() for mark in (Aside.STATUS, Aside.MISSING, Aside.RATIO)
        )
        shadows = grid.shadow(Area(grid.name, 1, 1, grid.row, grid.columns)).address()
        body = Area(grid.name, TITLE_ROWS + 1, 1, max(grid.row - TITLE_ROWS, 1), grid.columns).address()
        row = self._block.cell(list(self.of_sheet).index(grid.name))
        cells = [replace(row, column=2 + at) for at in range(len(Counts._fields))]
        failed, not_done, passed, waived = (
            f'COUNTIF({status},"{each}")' for each in (FAIL, NOT_CHECKED, PASS, NOT_REQUIRED)
        )
        unknown = f"COUNTA({status})-{waived}-{cells[1].local}-{cells[2].local}-{cells[4].local}"
        errors = "" if is_summary else f"+IF(ISERROR(SUM({body})),1,0)"
        formulas = (
            f'SUM({missing})+COUNTIF({shadows},"{Notice.INPUT}*")',
            failed,
            not_done,
            unknown + errors,
            passed,
            f"MAX({weights})",
        )
        for cell, formula in zip(cells, formulas, strict=False):
            canvas.write(cell, formula)

    def sample_count(self, name: str) -> Area:
        return replace(self._block.cell(list(self.of_sheet).index(name)), column=1 + len(Counts._fields))

    def conclude(self, canvas: Canvas, *, has_checks: bool) -> None:
        """Call it when the sheet of calls is complete."""

        def column(field: str) -> Value:
            return cells_at(canvas, replace(self._block, column=2 + Counts._fields.index(field)))

        def unshown(at: int) -> list[Value]:
            if not canvas.nets:
                return []
            height = canvas.nets[-1].row - canvas.nets[0].row + 1
            return [cells_at(canvas, replace(canvas.nets[0], column=at, height=height))]

        calls = canvas.calls
        working = cells_at(canvas, Area(calls.name, 2, 1, calls.row, calls.worksheet.max_column))
        errors = Function("IF", Function("ISERROR", Function("SUM", working)), 1, 0)
        is_whole = all_of(self.has_functions, (self.missing_inputs + self.uncalculated).equals(0))
        missing = self.missing_inputs > 0
        formulas = {
            self.missing_inputs: Function("SUM", column("missing")),
            self.failed_checks: Function("SUM", column("failed"), *unshown(4)),
            self.not_done: Function("SUM", column("not_done"), *unshown(3)),
            self.uncalculated: Function("SUM", column("uncalculated"), *unshown(2), errors),
            self.sample_inputs: Function("IF", self.sample_confirmed, 0, Function("SUM", column("samples"))),
            self.sample_notice: Function(
                "IF", self.sample_inputs > 0, joined(Words(words.SAMPLE_INPUTS), self.sample_inputs), ""
            ),
            self.worst_ratio: Function("IF", is_whole, Function("MAX", column("ratio")), words.UNKNOWN),
            self.passed: all_of(is_whole, self.failed_checks.equals(0)),
            # It depends on every input, so any edit made without the functions turns it FALSE.
            self.has_functions: Function("IFERROR", Function("NTC_OPTION", self.missing_inputs >= 0), False),
            self.blocked: Function(
                "IF",
                self.has_functions,
                Function("IF", missing, Words(words.INPUT_MISSING), ""),
                Words(words.NO_FUNCTIONS),
            ),
        }
        opening, whole = (
            (words.SOME_NOT_DONE, words.ALL_PASSED)
            if has_checks
            else (words.COMPLETE_BUT_NOT_DONE, words.COMPLETE)
        )
        opening = words.ANALYSIS_ONLY if self.is_analysis_only else opening
        verdict: Value = Function(
            "IF", self.not_done > 0, joined(Words(opening), self.not_done), Words(whole)
        )
        for condition, label in (
            (self.failed_checks > 0, words.SOME_FAILED),
            (self.uncalculated > 0, words.BOOK_UNCALCULATED),
            (missing, words.BOOK_INPUT_MISSING),
            (Function("NOT", self.has_functions), words.BOOK_NO_FUNCTIONS),
        ):
            verdict = Function("IF", condition, Words(label), verdict)
        for cells, formula in {**formulas, self.verdict: verdict}.items():
            fill(canvas, cells.area(canvas), formula)
