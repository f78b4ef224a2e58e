"""What a frame building's footings are checked for."""

from dataclasses import dataclass
from itertools import combinations
from math import dist
from typing import Annotated

import numpy as np

from xl_ntc.analysis.frame_building.argument import EXAMPLE_MODEL, ModelText
from xl_ntc.analysis.frame_building.building import Building
from xl_ntc.analysis.frame_building.grid import Part
from xl_ntc.analysis.frame_building.skeleton import Upright
from xl_ntc.analysis.frame_building.tables import MOST_RULES, Place, Rule
from xl_ntc.core import (
    Check,
    InputError,
    Number,
    Result,
    Rows,
    Table,
    Working,
    sheet_function,
)
from xl_ntc.core.text import shown
from xl_ntc.foundations.design.grouping import Likeness, grouped, is_group
from xl_ntc.foundations.overlap import Footprint, closest_pair_check
from xl_ntc.foundations.quantities import Length, SubgradeModulus, Width
from xl_ntc.foundations.settlement import pad_settlement

_LATERAL = ("V_L", "V_B", "M_L", "M_B")
_FORCES = (
    *("N_max", "N_min", "N_service", "N_seismic", "delta_N", "facade"),
    *(f"{action}_{force}" for action in ("wind", "quake") for force in _LATERAL),
)


@dataclass(frozen=True)
class Footing:
    at: Place
    pad: str


@dataclass(frozen=True)
class PadType:
    name: str


@dataclass(frozen=True)
class PadSize:
    name: str
    B: Width
    L: Length
    W: Annotated[float, Number("kN", ge=0)] = 0.0
    k: SubgradeModulus | None = None


@dataclass(frozen=True)
class _PadRule(Rule):
    pad: str | None = None


Footings = Annotated[
    tuple[Footing, ...],
    Table(max_rows=MOST_RULES, help="The type of pad at each place. Later rows override earlier ones."),
]
_TYPES = "The types of pad. FRAME_BUILDING_PAD_TYPES says which serves where footings names none."
Names = Annotated[tuple[PadType, ...], Table(extra_columns=True, help=_TYPES)]
Pads = Annotated[tuple[PadSize, ...], Table(extra_columns=True, help=_TYPES)]
_PADS: Rows = [["name", "B", "L", "W", "k"], ["P1", 1.8, 2, 110, 17000]]


def _types_under(model: ModelText, pads: Names | Pads, footings: Footings) -> dict[Upright, str]:
    """The name of each support's type."""
    building, names = model.building, {each.name.casefold(): each.name for each in pads}
    layout, supports = building.layout, [each for each in building.skeleton.uprights if each.storey == 1]
    for each in footings:
        if each.pad.casefold() not in names:
            raise InputError(f"{shown(each.pad)} is no type of pad", argument="footings")
    rules = [_PadRule(each.at, pad=names[each.pad.casefold()]) for each in footings]
    outer = {wall.part for wall in layout.walls if set(wall.part.ends) <= layout.perimeters[1]}
    parts, perimeters = {1: [each.part for each in supports]}, {1: layout.perimeters[1] | outer}
    found = layout.grid.applied(rules, parts, perimeters, "footings")[1]
    placed = {each: str(found[each.part].pad) for each in supports if each.part in found}
    own = [name for name in names.values() if not is_group(name)]
    usual = next((name for name in own if all(rule.pad != name for rule in rules)), None)
    rest = [each for each in supports if each not in placed]
    if usual is None and rest:
        forces = dict(zip(supports, _forces(model), strict=True))
        groups = grouped([_likeness(each, forces[each]) for each in rest], len(own))
        placed |= {each: names.get(name.casefold(), name) for each, name in zip(rest, groups, strict=True)}
    return {each: placed.get(each) or usual or "" for each in supports}


def _likeness(upright: Upright, forces: dict[str, float]) -> Likeness:
    moments = (max(forces[f"{action}_M_{side}"] for action in ("wind", "quake")) for side in "LB")
    return Likeness(max(upright.sides), forces["N_max"], forces["N_seismic"] - forces["delta_N"], *moments)


def _pads_under(model: ModelText, pads: Pads, footings: Footings) -> dict[Upright, PadSize]:
    by_name, types = {each.name: each for each in pads}, _types_under(model, pads, footings)
    if absent := sorted(set(types.values()) - set(by_name)):
        raise InputError(f"{shown(absent[0])} is no type of pad", argument="pads")
    return {each: by_name[name] for each, name in types.items()}


def _facade(building: Building, part: Part) -> float:
    """Of the ground storey's infills, half of each that ends on a column or a wall."""
    beside = (edge for end in set(part.ends) for axis in (0, 1) for edge in end.edges(axis))
    loads = ((edge, building.loads.infill(edge, 0)) for edge in beside)
    return sum(load * building.layout.grid.length(edge) / 2 for edge, load in loads if load)


def _forces(model: ModelText) -> list[dict[str, float]]:
    """At the foot of each support."""
    building = model.building
    effects, found = building.gravity.uprights, []
    ultimate, service = effects.extremes("ULS")[:, :, 0], effects.extremes("characteristic")[1, :, 0, 0]
    lasting, quake = effects.lasting[:, 0], model.seismic.forces.uprights.max(axis=0)[:, 0]
    for at, upright in enumerate(each for each in building.skeleton.uprights if each.storey == 1):
        row = [ultimate[1, at, 0], ultimate[0, at, 0], service[at], lasting[at, 0], quake[at, 0]]
        row += [_facade(building, upright.part), *upright.along_length(np.abs(ultimate[:, at]).max(axis=0))]
        row += upright.along_length(np.abs(lasting[at]) + quake[at])
        found.append(dict(zip(_FORCES, row, strict=True)))
    return found


@sheet_function("FRAME_BUILDING_PAD_TYPES", "§6.4.2", example=(EXAMPLE_MODEL,))
def pad_names(model: ModelText, pads: Names = (), footings: Footings = ()) -> Rows:
    """The types of pad of a frame building: a column of names, yours and then those of any groups.

    A support that footings does not place stands on the first of your types that footings never names. With
    no such type, supports of like size and forces are grouped as G1, G2 and so on, in at most 6 types in all.
    """
    own = [each.name for each in pads]
    return [
        ["name"],
        *([name] for name in own + sorted(set(_types_under(model, pads, footings).values()) - set(own))),
    ]


@sheet_function("FRAME_BUILDING_SUPPORTS", "§7.2.5", example=(EXAMPLE_MODEL, None, _PADS))
def support_forces(model: ModelText, pads: Names = (), footings: Footings = ()) -> Result[Rows]:
    """The forces at the foot of a frame building's columns and walls: the table walls of FOOTING_REACTIONS.

    L lies along the section's longer side. wind is the fundamental combination, and quake the seismic one
    with its gravity loads, before the factor of §7.2.5. facade is the ground storey's infill. The item
    longest_tie is the first floor's longest span, in m.
    """
    working, building = Working(), model.building
    grid, forces = building.layout.grid, _forces(model)
    rows: Rows = [["name", "footing", "bw", "lw", "x", "y", "angle", *_FORCES]]
    for (upright, pad), own in zip(_types_under(model, pads, footings).items(), forces, strict=True):
        (bx, by), part = upright.sides, upright.part
        place = [min(bx, by), max(bx, by) / 1000, *grid.centre(part), 90 * (by > bx)]
        rows.append([part.name, pad, *place, *own.values()])
    spans = [span.length for span in building.spans if span.floor == 1 and span.is_between_uprights]
    working.add("longest_tie", max(spans, default=""), "m")
    return working.result(rows)


@sheet_function("FRAME_BUILDING_PADS_CHECK", "§6.4.2", example=(EXAMPLE_MODEL, _PADS))
def pads_check(model: ModelText, pads: Pads, footings: Footings = ()) -> Check:
    """Check that no two pads of a frame building overlap: half their sides against their distance, in m.

    The item pair names the closest two.
    """
    working, grid, placed = Working(), model.building.layout.grid, []
    for upright, pad in _pads_under(model, pads, footings).items():
        x, y = grid.centre(upright.part).tolist()
        angle = 90.0 if upright.sides[1] > upright.sides[0] else 0.0
        placed.append(Footprint(upright.part.name, x, y, pad.B, pad.L, angle))
    return closest_pair_check(working, placed)


@sheet_function("FRAME_BUILDING_SETTLEMENTS", "§6.4.2.2", example=(EXAMPLE_MODEL, _PADS))
def settlements(model: ModelText, pads: Pads, footings: Footings = ()) -> Result[tuple[float, float, float]]:
    """The two pads of a frame building with the largest distortion, as one row: w_1, w_2 (mm), distance (m).

    Each settles under its own characteristic load and its weight W, on the Winkler modulus k. The item pair
    names the two.
    """
    working, building, settled = Working(), model.building, []
    service = building.gravity.uprights.extremes("characteristic")[1, :, 0, 0].tolist()
    for (upright, pad), N in zip(_pads_under(model, pads, footings).items(), service, strict=False):
        if pad.k is None:
            raise InputError(f"{shown(pad.name)} needs its Winkler modulus k", argument="pads")
        w = pad_settlement(pad.B, pad.L, max(N + _facade(building, upright.part) + pad.W, 0.0), pad.k).value
        settled.append((w, building.layout.grid.centre(upright.part).tolist(), upright.part.name))
    (w_1, here, name), (w_2, there, other) = max(
        combinations(settled, 2),
        key=lambda pair: round(abs(pair[0][0] - pair[1][0]) / dist(pair[0][1], pair[1][1]), 9),
    )
    working.add("pair", f"{name}, {other}")
    found = working.add("w_1", w_1, "mm"), working.add("w_2", w_2, "mm")
    return working.result((*found, working.add("distance", dist(here, there), "m")))
