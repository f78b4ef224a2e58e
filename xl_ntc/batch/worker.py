"""One case, from its values to its results and its workbook."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from xl_ntc.batch.calculation import TEMPLATE_PROPERTY, Calculator, Model
from xl_ntc.batch.case import Case
from xl_ntc.batch.errors import Problem
from xl_ntc.batch.review import Reviewer
from xl_ntc.batch.sample_warning import inherited_inputs
from xl_ntc.core.errors import InputError
from xl_ntc.templates.marks import NO_WORKING, WORKING_CHECK


@dataclass(frozen=True)
class Job:
    """What is the same for every case. ``outputs`` are the results wanted, if not those of the summary."""

    workbook: bytes
    summary_only: bool = False
    values_only: bool = False
    outputs: tuple[str, ...] | None = None


@dataclass
class Outcome:
    """A case with problems has neither results nor a workbook. ``warnings`` are its own."""

    results: list[Any] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    workbook: bytes | None = None
    warnings: list[str] = field(default_factory=list)
    inherited: list[str] = field(default_factory=list)  # inputs that keep the sample's values


def result_names(model: Model) -> list[str]:
    """The results that the summary shows: the single cells, with the overall verdict first."""
    names = [name for name, area in model.outputs.items() if area.size == 1]
    return sorted(names, key=lambda name: {"verdict": 0, "passed": 1}.get(name, 2))


class Worker:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._calculator = Calculator(job.workbook)
        model = self._calculator.model
        self._reviewer = Reviewer(model)
        names = result_names(model) if job.outputs is None else job.outputs
        self._results = [(name, model.outputs[name]) for name in names]
        self._common_warnings = set(model.warnings)
        # With no workbook to show it in, a template's working is spared.
        is_spared = job.summary_only and TEMPLATE_PROPERTY in model.book.properties
        picker = model.inputs.areas.get(WORKING_CHECK) if is_spared else None
        self._fixed = {picker.first: NO_WORKING} if picker else {}

    def run(self, case: Case) -> Outcome:
        if case.problems:
            return Outcome(problems=case.problems)
        try:
            return self._calculate(case.values)
        except InputError as error:
            return Outcome(problems=[Problem(None, error.argument, error.reason)])
        except Exception as error:  # a defect that one case meets must not cost the others
            return Outcome(problems=[Problem(None, None, f"internal error: {type(error).__name__}: {error}")])

    def _calculate(self, values: Mapping[str, Any]) -> Outcome:
        cells = self._calculator.model.inputs.own_cells(values)
        calculated = self._calculator.calculate_cells({**cells, **self._fixed})
        warnings = [each for each in calculated.warnings if each not in self._common_warnings]
        if problems := self._reviewer.problems(calculated, cells):
            return Outcome(problems=problems, warnings=warnings)
        workbook = None if self._job.summary_only else calculated.to_bytes(values_only=self._job.values_only)
        results = [
            calculated.at(area.first) if area.size == 1 else calculated.outputs[name]
            for name, area in self._results
        ]
        return Outcome(results, [], workbook, warnings, inherited_inputs(self._calculator.model, calculated))
