"""Proposes the bars and hoops of every column and joint, for the beams' bars as they are written."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

from xl_ntc.concrete.bar_text import bar_area
from xl_ntc.concrete.bond import lap_length
from xl_ntc.concrete.design.bars import BeamBars, ColumnBars, Uprights, with_given
from xl_ntc.concrete.design.choosing_bars import rounded_up
from xl_ntc.concrete.design.choosing_links import (
    CLOSEST_SPACING,
    EASY_SPACING,
    choose_links,
    spacings_up_to,
    strongest_links,
)
from xl_ntc.concrete.design.column_checks import ZONES, ColumnInFrame, has_middle_zone
from xl_ntc.concrete.design.findings import Finding, all_pass, remembered
from xl_ntc.concrete.design.joint_checks import JointPlane, planes_of
from xl_ntc.concrete.design.records import Column
from xl_ntc.concrete.design.structure import Structure, axial_range
from xl_ntc.concrete.design.upright_proposal import Stack
from xl_ntc.concrete.frames.column_detailing import column_anchorage, column_critical_length
from xl_ntc.concrete.frames.hoops import Links
from xl_ntc.core import InputError, Omission

_HOLDING = {"held_spacing", "free_bars", "free_distance"}
_OF_THE_HOOPS = {"hoop_diameter", "hoop_spacing", "omega_wd", "hoop_amount", "hoop_amount_across"}
_OF_THE_JOINT = {"joint_hoops", "joint_amount", "hoop_diameter", "hoop_spacing", "hoop_ratio"}
_WIDEST_IN_JOINT = 150.0
_CROWDED_COST = 1.2  # hoops closer than is easy count as this much heavier
_MORE_BARS = 2  # times that a column gains bars so that more legs can confine it
_ANY_HOOPS = Links(2, 8.0, 100.0)


def _figures(findings: list[Finding], rule: str, side: str) -> list[float]:
    """The demands or the capacities of one rule."""
    outcomes = (each.outcome for each in findings if each.rule == rule)
    return [getattr(each, side) for each in outcomes if not isinstance(each, Omission)]


def _needed_in_joint(plane: JointPlane) -> float:
    return max(_figures(plane.strength(_ANY_HOOPS), "joint_hoops", "demand"), default=0.0)


def _legs_in_joint(plane: JointPlane, diameter: float, spacing: float) -> int:
    layers = math.floor(round(plane.between_bars / spacing, 6))
    return math.ceil(_needed_in_joint(plane) / (max(layers, 1e-3) * bar_area(diameter)))


def _hooped(structure: Structure, column: Column) -> float:
    side, height = max(column.sides), 1000 * max(column.clear_heights)
    length = max(column_critical_length(side, each) for each in column.clear_heights)
    if column.free_height is not None or column.one_sided_infill:
        length = height
    return rounded_up(min(length, height / 2))


def _holding_legs(member: ColumnInFrame, direction: int) -> int:
    """The fewest that hold the bars closely enough."""
    most = [member.section.uprights.most_legs(each) for each in (0, 1)]
    for count in range(2, most[direction]):
        legs_x, legs_y = (most[0], count) if direction else (count, most[1])
        found = member.zone_rules("head", replace(_ANY_HOOPS, legs=legs_x), legs_y)
        if all_pass(each for each in found if each.rule in _HOLDING):
            return count
    return most[direction]


def _zone_hoops(
    member: ColumnInFrame, legs: tuple[int, int], diameters: Sequence[float]
) -> list[Links | None]:
    """Those of the foot, the middle and the head; None where nothing passes."""
    resists = cache(lambda hoops: all_pass(member.shear(hoops, legs[1])))

    def passes(zone: str, hoops: Links) -> bool:
        return (
            all_pass(each for each in member.zone_rules(zone, hoops, legs[1]) if each.rule in _OF_THE_HOOPS)
            and (zone != "foot" or all_pass(member.confinement(hoops, legs[1])))
            and resists(hoops)
        )

    return [choose_links(diameters, partial(passes, zone), _widest(member, zone), legs[:1]) for zone in ZONES]


def _widest(member: ColumnInFrame, zone: str) -> float:
    return min(_figures(member.zone_rules(zone, _ANY_HOOPS, 2), "hoop_spacing", "capacity"))


def _with_hoops(
    member: ColumnInFrame, diameters: Sequence[float], given: Mapping[str, Any]
) -> tuple[ColumnBars, bool]:
    """With the fewest legs that leave the hoops an easy spacing, and whether the foot's hoops pass."""
    structure, column, uprights = member.structure, member.column, member.section.uprights
    ranges = [
        [given[name]]
        if name in given
        else list(range(_holding_legs(member, way), uprights.most_legs(way) + 1))
        for way, name in enumerate(("legs_x", "legs_y"))
    ]
    tried = []
    for step in range(max(map(len, ranges))):
        legs_x, legs_y = (each[min(step, len(each) - 1)] for each in ranges)
        hoops = _zone_hoops(member, (legs_x, legs_y), diameters)
        closest = min(each.spacing if each else 0.0 for each in hoops)
        tried.append((-closest, step if closest else -step, (legs_x, legs_y), hoops))
        if closest >= min(EASY_SPACING, _widest(member, "foot")):
            break
    *_, legs, hoops = min(tried)
    foot, middle, head = (
        replace(each, legs=2) if each else strongest_links(diameters, _widest(member, zone))
        for zone, each in zip(ZONES, hoops, strict=True)
    )
    hooped = given.get("hooped", _hooped(structure, column))
    middle = middle if has_middle_zone(column, hooped) else head
    bars = ColumnBars(
        *uprights, *legs, foot, middle, head, hooped, *_lengths(structure, column, uprights), head, *legs
    )
    return bars, hoops[0] is not None or hoops[2] is None


def _lengths(structure: Structure, column: Column, uprights: Uprights) -> tuple[float, float]:
    bar = {"diameter": uprights.corners.largest, **structure.materials}
    N = min(axial_range(column.foot, column.head)[0], 0.0) if structure.is_dissipative else 0.0
    anchorage = remembered(column_anchorage, N=N, **bar)
    return rounded_up(anchorage), rounded_up(remembered(lap_length, bond="good", **bar).value)


def _with_joint(
    planes: Mapping[int, JointPlane],
    column: Column,
    bars: ColumnBars,
    upper: ColumnBars | None,
    diameters: Sequence[float],
    given: Mapping[str, Any],
) -> ColumnBars:
    """The lightest hoops that the joint's checks pass, with at least the legs of the column below."""
    beside = {way: (bars.hoops("head", way), upper.hoops("foot", way) if upper else None) for way in (0, 1)}
    most = [bars.uprights.most_legs(way) for way in (0, 1)]
    needed = {way: _needed_in_joint(plane) for way, plane in planes.items()}
    layouts = [
        Links(2, size, spacing) for size in diameters for spacing in spacings_up_to(_WIDEST_IN_JOINT, size)
    ]
    offered: list[tuple[float, float, int, Links, list[int]]] = []
    for hoops in [given["joint_hoops"]] if "joint_hoops" in given else layouts:
        leg, legs = bar_area(hoops.diameter), []
        for way, name in enumerate(("joint_legs_x", "joint_legs_y")):
            layers = math.floor(round(planes[way].between_bars / hoops.spacing, 6)) if way in planes else 1
            in_columns = max(each.per_mm for each in beside[way] if each) * hoops.spacing
            area = max(needed.get(way, 0.0) / max(layers, 1e-3), in_columns)
            legs.append(given.get(name, max(math.ceil(round(area / leg, 9)), beside[way][0].legs)))
        weight = (
            leg / hoops.spacing * sum(count * side for count, side in zip(legs, column.sides, strict=True))
        )
        lacking = max(max(count / limit, 1.0) for count, limit in zip(legs, most, strict=True))
        cost = weight * (_CROWDED_COST if hoops.spacing < EASY_SPACING else 1.0)
        offered.append((lacking, cost, len(offered), hoops, list(map(min, legs, most))))
    choices = [
        replace(bars, joint_hoops=hoops, joint_legs_x=legs[0], joint_legs_y=legs[1])
        for lacking, *_, hoops, legs in sorted(offered)
    ]

    def passes(choice: ColumnBars) -> bool:
        for way, plane in planes.items():
            hoops = choice.hoops("joint", way)
            found = plane.strength(hoops) + plane.detailing(hoops, *beside[way], bars.corners.largest)
            if not all_pass(each for each in found if each.rule in _OF_THE_JOINT):
                return False
        return True

    return next(filter(passes, choices), choices[0])


def _stack_bars(
    stack: Stack,
    beams: Mapping[str, BeamBars],
    diameters: Sequence[float],
    given: Mapping[str, Mapping[str, Any]],
) -> dict[str, ColumnBars]:
    structure, columns = stack.structure, stack.columns
    planes = [planes_of(structure, structure.joint_on(column), beams) for column in columns]
    for level, at_joint in enumerate(planes):
        for way, plane in at_joint.items():
            stack.least_legs[level][way] = max(_legs_in_joint(plane, max(diameters), CLOSEST_SPACING), 2)
    bars: dict[str, ColumnBars] = {}
    for _ in range(1 + _MORE_BARS):
        stack.design()
        uprights, is_confined = stack.uprights, True
        for column in reversed(columns):
            own = given.get(column.name, {})
            proposed, is_confined = _with_hoops(
                ColumnInFrame(structure, column, beams, uprights), diameters, own
            )
            bars[column.name] = with_given(proposed, own)
        if is_confined:
            break
        stack.least_legs[0] = [uprights[columns[0].name].most_legs(way) + 1 for way in (0, 1)]
    for column, above, at_joint in zip(columns, [*columns[1:], None], planes, strict=True):
        own, upper = given.get(column.name, {}), bars[above.name] if above else None
        bars[column.name] = with_given(
            _with_joint(at_joint, column, bars[column.name], upper, diameters, own), own
        )
    return bars


def propose_columns(
    structure: Structure,
    beams: Mapping[str, BeamBars],
    diameters: Sequence[float],
    hoop_diameters: Sequence[float],
    given: Mapping[str, Mapping[str, Any]],
) -> dict[str, ColumnBars | None]:
    """``given`` has the fields that the user fixes. A stack has None if a beam on it has unusable bars."""
    proposed: dict[str, ColumnBars | None] = {}
    for columns in structure.stacks():
        for own in (given, {}):
            try:
                bars = _stack_bars(
                    Stack(structure, columns, beams, diameters, own), beams, hoop_diameters, own
                )
            except InputError:
                continue  # the bars of the user cannot be placed, and the checks say why
            proposed |= {name: with_given(each, given.get(name, {})) for name, each in bars.items()}
            break
    return {column.name: proposed.get(column.name) for column in structure.frame.columns}
