"""Proposes the longitudinal bars of one stack of columns. They never grow in number or size going up."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from typing import Any

import numpy as np

from xl_ntc.concrete.design.bars import BeamBars, Uprights, covers
from xl_ntc.concrete.design.choosing_bars import bars_of
from xl_ntc.concrete.design.column_checks import ColumnInFrame
from xl_ntc.concrete.design.column_loads import design_loads, yield_ratios
from xl_ntc.concrete.design.column_sections import ColumnSection, reinforced_column
from xl_ntc.concrete.design.domains import rough_resistances
from xl_ntc.concrete.design.findings import all_pass
from xl_ntc.concrete.design.joint_checks import JointPlane, leading_moments, planes_of
from xl_ntc.concrete.design.records import Column, Pair
from xl_ntc.concrete.design.structure import Structure
from xl_ntc.concrete.frames.bending import UNIAXIAL_FACTOR
from xl_ntc.concrete.frames.hoops import Links
from xl_ntc.concrete.minimum_steel import MOST_STEEL

_CLOSEST_PITCH = 65.0  # mm: room for the lapped bars and the hooks of the ties
_BAR_COST = 40.0  # mm²: the labour of one more bar, and of its tie
# Exponents of a rough Mx-My contour: the first drops what cannot pass, the second aims at what will.
_HOPEFUL, _LIKELY = 1.9, 1.45
_GAIN = 0.99  # a heavier arrangement must lower a joint's excess at least to this share of it
_OF_THE_BARS = {"rho_min", "rho_max", "bar_diameter", "bar_spacing", "bar_gap", "held_spacing"}
_OF_THE_BARS |= {"least_steel", "most_steel", "least_diameter"}
_ANY_HOOP = (8.0, 100.0)


@lru_cache(maxsize=64)
def _arrangements(sides: Pair, edge: float, diameters: tuple[float, ...]) -> list[Uprights]:
    """Of one diameter, lightest first; of equally light ones, the most evenly spaced."""
    lengths = [side - 2 * edge for side in sides]
    counts = [range(max(int(length / _CLOSEST_PITCH), 1)) for length in lengths]
    found: list[tuple[int, float, int, Uprights]] = []
    for size in diameters:
        for along_x in counts[0]:
            for along_y in counts[1]:
                uprights = Uprights(*(bars_of([size] * count) for count in (4, along_x, along_y)))
                count = 4 + 2 * (along_x + along_y)
                area = count * math.pi * size**2 / 4
                if area <= MOST_STEEL * sides[0] * sides[1] or not found:
                    pitch = max(lengths[0] / (along_x + 1), lengths[1] / (along_y + 1))
                    found.append((round(area + _BAR_COST * count), pitch, len(found), uprights))
    return [each[-1] for each in sorted(found)]


@lru_cache(maxsize=8192)
def _rough_least(section: ColumnSection, direction: int) -> float:
    forces = np.array(list(section.seismic_range.values()))
    return float(rough_resistances(section.section, 90.0 * direction, forces).min())


@lru_cache(maxsize=8192)
def _may_resist(section: ColumnSection) -> bool:
    structure = section.structure
    loads = design_loads(section.column, structure.concrete, structure.frame.edition)
    resistances = np.array([rough_resistances(section.section, angle, loads.N) for angle in (0.0, 90.0)])
    if ((loads.moments / np.maximum(1.01 * resistances, 1e-9)) ** _HOPEFUL).sum(axis=0).max() > 1:
        return False
    seismic = [case.seismic for case in loads.cases]
    return structure.is_dissipative or bool(yield_ratios(section.section, loads)[seismic].max() <= 1)


def _rough_share(section: ColumnSection, end: str, direction: int) -> float:
    """The ratio of [7.4.4] up to which the column is likely to take its share."""
    moment, across = leading_moments(getattr(section.column, end), direction)
    own, other = (_rough_least(section, each) for each in (direction, 1 - direction))
    spread = across / max(moment, 1e-9) * own / max(other, 1e-9)
    return max(UNIAXIAL_FACTOR, float((1 + spread**_LIKELY) ** (-1 / _LIKELY)))


@lru_cache(maxsize=8192)
def _rough_excess(plane: JointPlane, below: ColumnSection, above: ColumnSection) -> float:
    way, ends = plane.direction, {"below": (below, "head"), "above": (above, "foot")}
    least = _rough_least(below, way), _rough_least(above, way)
    shares = (ratio / _rough_share(*ends[which], way) for which, ratio in plane.shares(*least).items())
    return max(plane.hierarchy(*least).value.ratio, *shares, 1.0) - 1


class Stack:
    """Each column has a list of arrangements, along which it only moves forward."""

    def __init__(
        self,
        structure: Structure,
        columns: list[Column],
        beams: Mapping[str, BeamBars],
        diameters: Sequence[float],
        given: Mapping[str, Mapping[str, Any]],
    ) -> None:
        self.structure, self.columns, self._beams = structure, columns, beams
        self._is_given = [
            bool(given.get(column.name, {}).keys() & set(Uprights._fields)) for column in columns
        ]
        self._lists = [
            self._offered(column, tuple(diameters), given.get(column.name, {})) for column in columns
        ]
        self._at = [0] * len(columns)
        self._spent: set[int] = set()  # the levels at which nothing serves
        self.least_legs = [[2, 2] for _ in columns]
        self._planes = [
            list(planes_of(structure, structure.joint_on(column), beams).values())
            if structure.is_dissipative
            else []
            for column in columns[:-1]
        ]

    def _offered(
        self, column: Column, diameters: tuple[float, ...], given: Mapping[str, Any]
    ) -> list[Uprights]:
        every = _arrangements(column.sides, self.structure.basis.column_edge, diameters)
        fixed = {name: given[name] for name in Uprights._fields if name in given}
        if not fixed:
            return every
        mixed = list(dict.fromkeys(each._replace(**fixed) for each in every))
        return [each for each in mixed if each.all.largest == each.corners.largest] or mixed[:1]

    @property
    def uprights(self) -> dict[str, Uprights]:
        return {column.name: self._lists[level][self._at[level]] for level, column in enumerate(self.columns)}

    def _section(self, level: int, at: int | None = None) -> ColumnSection:
        uprights = self._lists[level][self._at[level] if at is None else at]
        return reinforced_column(self.structure, self.columns[level], uprights)

    def _is_allowed(self, level: int, uprights: Uprights) -> bool:
        column = self.columns[level]
        key = column.sides, uprights, None if self.structure.is_dissipative else column
        known = _allowed(self.structure)
        if key not in known:
            member = ColumnInFrame(self.structure, column, self._beams, {column.name: uprights})
            found = member.zone_rules("head", Links(uprights.most_legs(0), *_ANY_HOOP), uprights.most_legs(1))
            found += [] if self.structure.is_dissipative else member.height_rules(0.0)
            known[key] = all_pass(each for each in found if each.rule in _OF_THE_BARS)
        return known[key]

    def _first(self, level: int, start: int, wanted: Callable[[int], bool] = lambda at: True) -> int | None:
        """The first arrangement from there on that may do. Where none laps with those above, any other."""
        offered, upper = (
            self._lists[level],
            self._section(level + 1).uprights if level < len(self._at) - 1 else None,
        )
        for must_cover in (True, False) if upper and not self._is_given[level] else (False,):
            for at in range(start, len(offered)):
                each = offered[at]
                if (
                    all(
                        each.most_legs(direction) >= self.least_legs[level][direction] for direction in (0, 1)
                    )
                    and not (must_cover and upper and not covers(each, upper))
                    and self._is_allowed(level, each)
                    and wanted(at)
                ):
                    return at
        return None

    def _advance(self, level: int, start: int, wanted: Callable[[int], bool] = lambda at: True) -> bool:
        at = self._first(level, start, lambda at: _may_resist(self._section(level, at)) and wanted(at))
        if at is not None:
            self._at[level] = at
        return at is not None

    def _settle(self) -> None:
        for level in reversed(range(len(self.columns))):
            if level in self._spent or self._advance(level, self._at[level]):
                continue
            self.least_legs[level] = [2, 2]
            if not self._advance(level, self._at[level]):
                # The lightest that is allowed shows the failure, and asks no more of its neighbours.
                self._at[level] = self._first(level, self._at[level]) or self._at[level]
                self._spent.add(level)

    def _rough_excess(self, level: int, below: int | None = None, above: int | None = None) -> float:
        """Summed over the two directions of the joint on that column."""
        lower, upper = self._section(level, below), self._section(level + 1, above)
        return sum(_rough_excess(plane, lower, upper) for plane in self._planes[level])

    def _strengthen_joint(self, level: int, direction: int | None = None) -> bool:
        """One step, on the column with the lower steel ratio. A ``direction`` is one that failed."""
        excess = self._rough_excess(level)

        def helps(moved: int, at: int) -> bool:
            if direction is not None:
                now, then = (self._section(moved, each) for each in (None, at))
                return _rough_least(now, direction) < _GAIN * _rough_least(then, direction)
            return self._rough_excess(level, *((at, None) if moved == level else (None, at))) < _GAIN * excess

        def steel_ratio(moved: int) -> float:
            return self._section(moved).uprights.all.area / math.prod(self.columns[moved].sides)

        joint = self.structure.joint_on(self.columns[level])
        driven = ("below", "above") if direction is None else joint.driven(direction)
        movable = [level + (which == "above") for which in driven]
        for moved in sorted(movable, key=steel_ratio):
            if self._advance(moved, self._at[moved] + 1, partial(helps, moved)):
                return True
        return False

    def _mend_one(self) -> bool:
        """The rough estimates come first, and the checks themselves only once those are met."""
        joints = list(reversed(range(len(self._planes))))
        if any(self._rough_excess(level) > 0 and self._strengthen_joint(level) for level in joints):
            return True
        for level in reversed(range(len(self.columns))):
            if level in self._spent or self._passes(level):
                continue
            if self._advance(level, self._at[level] + 1, partial(self._passes, level)):
                return True
            self._spent.add(level)
        return any(
            not all_pass(plane.strong_columns(self._section(level), self._section(level + 1)))
            and self._strengthen_joint(level, plane.direction)
            for level in joints
            for plane in self._planes[level]
        )

    def design(self) -> None:
        self._settle()
        while self._mend_one():
            self._settle()

    def _passes(self, level: int, at: int | None = None) -> bool:
        section = self._section(level, at)
        return all_pass(section.bending) and all_pass(section.in_service)


@lru_cache(maxsize=4)
def _allowed(structure: Structure) -> dict[object, bool]:
    """Which arrangements meet the rules on bars: all the stacks of a building ask about the same ones."""
    return {}
