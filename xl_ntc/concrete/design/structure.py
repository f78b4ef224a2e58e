"""A frame as its design walks it: which members meet at each joint, and which follow one another."""

from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from xl_ntc.concrete.design.basis import Basis
from xl_ntc.concrete.design.findings import remembered
from xl_ntc.concrete.design.records import Beam, Column, ColumnEnd, Frame
from xl_ntc.concrete.frames.joint_members import axial_ratios
from xl_ntc.concrete.materials import parse_concrete, parse_rebar
from xl_ntc.core import InputError, Result
from xl_ntc.core.text import shown

DIRECTIONS = ("x", "y")


@dataclass(frozen=True, eq=False)
class Joint:
    """The head of a column. ``beams`` has, for each direction, those that meet it and the end that does."""

    below: Column
    above: Column | None
    beams: tuple[tuple[tuple[Beam, int], ...], ...]

    @property
    def directions(self) -> list[int]:
        return [direction for direction, beams in enumerate(self.beams) if beams]

    def position(self, direction: int) -> Literal["interior", "exterior"]:
        return "interior" if len(self.beams[direction]) > 1 else "exterior"

    def driven(self, direction: int) -> tuple[str, ...]:
        """The columns that resist the beams: of two with opposed moments, that with the larger."""
        if not self.below.opposed[direction]:
            return "below", "above"
        return ("below",) if self.below.leads[direction] else ("above",)


def axial_range(*ends: ColumnEnd) -> tuple[float, float]:
    """Over the seismic combinations."""
    forces = [load.N for end in ends for load in end.seismic]
    return min(forces), max(forces)


class Structure:
    def __init__(self, frame: Frame, basis: Basis) -> None:
        self.frame, self.basis = frame, basis
        self.concrete, self.steel = parse_concrete(frame.concrete), parse_rebar(frame.steel)
        self.materials: dict[str, Any] = {"concrete": self.concrete, "steel": self.steel}
        self.is_dissipative = frame.ductility is not None
        self.ductility = frame.ductility or "B"  # whose joints a non-dissipative frame has (§7.4.1)
        self._meeting: dict[tuple[str, int], list[tuple[Beam, int]]] = defaultdict(list)
        for beam in frame.beams:
            for end, support in enumerate(beam.ends):
                self._meeting[support.node, beam.direction].append((beam, end))
        standing = {column.foot.node: column for column in frame.columns}
        self.joints = {
            column.head.node: Joint(
                column,
                standing.get(column.head.node),
                tuple(tuple(self._meeting[column.head.node, direction]) for direction in (0, 1)),
            )
            for column in frame.columns
        }
        self._beams = {beam.name.casefold(): beam for beam in frame.beams}
        self._columns = {column.name.casefold(): column for column in frame.columns}

    def beam(self, name: str) -> Beam:
        if name.casefold() not in self._beams:
            raise InputError(f"the building has no beam {shown(name)}", argument="beam")
        return self._beams[name.casefold()]

    def column(self, name: str) -> Column:
        if name.casefold() not in self._columns:
            raise InputError(f"the building has no column {shown(name)}", argument="column")
        return self._columns[name.casefold()]

    def beyond(self, beam: Beam, end: int) -> Beam | None:
        """The next span on the same line."""
        others = self._meeting[beam.ends[end].node, beam.direction]
        return next((other for other, _ in others if other is not beam), None)

    def continuation(self, beam: Beam, end: int) -> Beam | None:
        """That span, if it has the same section, so that the bars can run on into it."""
        other = self.beyond(beam, end)
        return other if other and (other.b, other.h) == (beam.b, beam.h) else None

    def runs(self) -> list[list[Beam]]:
        """The spans that share their bars, in order."""
        runs = [[beam] for beam in self.frame.beams if self.continuation(beam, 0) is None]
        for run in runs:
            while following := self.continuation(run[-1], 1):
                run.append(following)
        return runs

    def joint_under(self, column: Column) -> Joint | None:
        return self.joints.get(column.foot.node)

    def joint_on(self, column: Column) -> Joint:
        return self.joints[column.head.node]

    def stacks(self) -> list[list[Column]]:
        """The columns that stand on one another, from the foundation up."""
        stacks = [[column] for column in self.frame.columns if self.joint_under(column) is None]
        for stack in stacks:
            while above := self.joint_on(stack[-1]).above:
                stack.append(above)
        return stacks

    def axial_ratios(self, joint: Joint) -> Result[float]:
        above, column_above = joint.above, {}
        if above:
            least, largest = axial_range(above.foot)
            sides = {"above_b": above.sides[1], "above_h": above.sides[0]}
            column_above = sides | {"above_N_min": least, "above_N_max": largest}
        h, b = joint.below.sides
        least = axial_range(joint.below.head)[0]
        return remembered(
            axial_ratios, b=b, h=h, concrete=self.concrete, N_min=least, roof=not above, **column_above
        )


@lru_cache(maxsize=4)
def structure_of(frame: Frame, basis: Basis) -> Structure:
    return Structure(frame, basis)
