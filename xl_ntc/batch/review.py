"""Adds to a calculation's errors the inputs that are missing or outside their validation."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from xl_ntc.batch.calculation import TEMPLATE_PROPERTY, Calculated, Model
from xl_ntc.batch.cells import Cell, label
from xl_ntc.batch.errors import Problem
from xl_ntc.batch.problems import BARE_ERROR, EITHER
from xl_ntc.batch.review_format_1 import Format1
from xl_ntc.batch.review_format_2 import Format2
from xl_ntc.batch.review_marks import Marks

_IN_TABLE = re.compile(r"(\w+), row (\d+)(?:, (.+))?")


class Reviewer:
    def __init__(self, model: Model) -> None:
        properties = model.book.properties
        self._model = model
        self._is_template = TEMPLATE_PROPERTY in properties
        reader = Format1 if properties.get("xl_ntc_format") == "1" else Format2
        self._marks = reader(model) if self._is_template else Marks(model)

    def problems(self, calculated: Calculated, given: Collection[Cell]) -> list[Problem]:
        """One problem for each input: a function's own refusal, which says most, comes first."""
        named = {problem.input for problem in calculated.problems}
        faults = [fault for cell in given if (fault := self._marks.breach(calculated, cell))]
        faults += self._marks.faults(calculated)
        blamed = {fault.input for fault in faults}
        problems = [fault for fault in dict.fromkeys(faults) if not (fault.input and fault.input in named)]
        problems += [
            problem
            for problem in calculated.problems
            if EITHER not in (problem.input or "") or blamed.isdisjoint((problem.input or "").split(EITHER))
        ]
        if self._is_template and any(problem.input for problem in problems):  # the rest follows from these
            problems = [each for each in problems if each.input or not each.reason.startswith(BARE_ERROR)]
        return [*map(self._at_its_input, problems), *self._unused_rows(calculated, given)]

    def _at_its_input(self, problem: Problem) -> Problem:
        """In a template, the place is the input's own cell, with its label, and never a sheet of working."""
        cell = self._cell_of((problem.input or "").partition(EITHER)[0])
        if cell is None or not (words := self._marks.label_of(cell)):
            return problem
        return replace(problem, cell=label(cell), label=words)

    def _cell_of(self, name: str) -> Cell | None:
        inputs, in_table = self._model.inputs, _IN_TABLE.fullmatch(name)
        area = inputs.areas.get(in_table[1] if in_table else name)
        if area is None or not in_table:
            return area.first if area and area.size == 1 else None
        column = inputs.headings(area).get(in_table[3]) if in_table[3] else area.left
        return (area.sheet, area.top + int(in_table[2]), column) if column else None

    def _unused_rows(self, calculated: Calculated, given: Iterable[Cell]) -> Iterator[Problem]:
        """A table that follows another ignores its further rows, which a case must not give unawares."""
        rows = {cell[:2]: cell for cell in given if calculated.at(cell) is not None}
        for cell in rows.values():
            if self._marks.is_spare(calculated, cell):
                reason = "the row would be ignored: the table that this one follows is shorter"
                yield self._marks.row_problem(cell, reason)
