"""A building's bars and checks through the sheet functions, as a workbook calls them."""

from functools import cached_property

from udf_tests.analysis.frame_building.buildings import table
from xl_ntc import call

BASIS = [["exposure", "c_nom", "beam_edge", "column_edge"], ["XC1", 25, 45, 49]]


def records(rows):
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]


class Designed:
    def __init__(self, model, beams=(), columns=(), diameters="14 16 20", basis=BASIS):
        self.model, self.basis = model, basis
        self.beam_table = call("FRAME_BEAM_BARS", model, basis, diameters, "8 10", table(beams))
        self.column_table = call(
            "FRAME_COLUMN_BARS", model, basis, self.beam_table, "16 20 24", "8 10 12", table(columns)
        )
        self.beams, self.columns = (
            {row["name"]: row for row in records(each)} for each in (self.beam_table, self.column_table)
        )

    def whole(self, function, *more):
        return records(call(function, self.model, self.basis, self.beam_table, self.column_table, *more))

    def items(self, part, *items):
        """By member: its reason if it is bad, and then those items."""
        names = list(self.beams if part == "BEAM" else self.columns)
        tables = [self.beam_table] if part == "BEAM" else [self.beam_table, self.column_table]
        cells = self.model, self.basis, *tables, [[name] for name in names], [["problem", *items]]
        found = {
            "BEAM": "FRAME_BEAM_CHECKS",
            "COLUMN": "FRAME_COLUMN_CHECKS",
            "JOINT": "FRAME_JOINT_CHECKS",
        }
        return dict(zip(names, call(found[part], *cells), strict=True))

    @cached_property
    def failed(self):
        """The worst rule of each member that fails, or the reason why it cannot be checked."""
        return {
            (part, name): problem or rule
            for part in ("BEAM", "COLUMN", "JOINT")
            for name, (problem, rule) in self.items(part, "failed").items()
            if problem or rule != "–"
        }
