"""What a frame building's walls and footings are checked for."""

from dataclasses import dataclass
from itertools import combinations
from typing import Annotated, Any

import numpy as np

from xl_ntc.analysis.frame_building.argument import EXAMPLE_MODEL, ModelText
from xl_ntc.analysis.frame_building.building import Building
from xl_ntc.analysis.frame_building.layout import Wall
from xl_ntc.analysis.frame_building.seismic import Seismic
from xl_ntc.analysis.frame_building.skeleton import Upright
from xl_ntc.analysis.frame_building.tables import MOST_RULES, Place, Rule
from xl_ntc.concrete.walls.forces import Segment, analysed_forces
from xl_ntc.core import (
    Check,
    Floats,
    InputError,
    Result,
    Rows,
    Table,
    Working,
    check,
    sheet_function,
)
from xl_ntc.core.text import shown
from xl_ntc.foundations.quantities import Length, Width

_WITH_A_WALL = f"{EXAMPLE_MODEL}walls(at=A1-B1|bw=250)".replace("storeys(h=3)", "", 1)
_LATERAL = ("V_L", "V_B", "M_L", "M_B")
_OF_WALLS = ("M", "M_weak", "V", "V_B", "M_top", "V_top")


@dataclass(frozen=True)
class Footing:
    at: Place
    pad: str


@dataclass(frozen=True)
class PadSize:
    name: str
    B: Width
    L: Length


@dataclass(frozen=True)
class _PadRule(Rule):
    pad: str | None = None


Footings = Annotated[
    tuple[Footing, ...],
    Table(max_rows=MOST_RULES, help="The type of pad at each place. Later rows override earlier ones."),
]
Pads = Annotated[
    tuple[PadSize, ...],
    Table(extra_columns=True, help="The types of pad. The first serves where footings names no other."),
]
_PADS: Rows = [["name", "B", "L"], ["P1", 1.8, 2]]


def _along_length(upright: Upright, forces: Floats) -> list[float]:
    """V_L, V_B, M_L and M_B, where L is the section's longer side."""
    along = int(upright.sides[1] > upright.sides[0])
    return [float(forces[at]) for at in (1 + along, 2 - along, 3 + along, 4 - along)]


def _pads_under(building: Building, pads: Pads, footings: Footings) -> dict[Upright, PadSize]:
    layout, by_name = building.layout, {each.name.casefold(): each for each in pads}
    supports = [each for each in building.skeleton.uprights if each.storey == 1]
    for each in footings:
        if each.pad.casefold() not in by_name:
            raise InputError(f"{shown(each.pad)} is no type of pad", argument="footings")
    rules = [_PadRule(pad=pads[0].name), *(_PadRule(each.at, pad=each.pad) for each in footings)]
    outer = {wall.part for wall in layout.walls if set(wall.part.ends) <= layout.perimeters[1]}
    parts, perimeters = {1: [each.part for each in supports]}, {1: layout.perimeters[1] | outer}
    found = layout.grid.applied(rules[1:], parts, perimeters, "footings")[1]
    return {each: by_name[str(found.get(each.part, rules[0]).pad).casefold()] for each in supports}


@sheet_function("FRAME_BUILDING_SUPPORTS", "§7.2.5", example=(EXAMPLE_MODEL, _PADS))
def support_forces(model: ModelText, pads: Pads, footings: Footings = ()) -> Result[Rows]:
    """The forces at the foot of a frame building's columns and walls: the table walls of FOOTING_REACTIONS.

    L lies along the section's longer side. wind is the fundamental combination, and quake the seismic one
    with its gravity loads, before the factor of §7.2.5. facade is the ground storey's infill. The item
    longest_tie is the longest span of the first floor, in m.
    """
    working, building = Working(), model.building
    effects, grid = building.gravity.uprights, building.layout.grid
    ultimate, service = effects.extremes("ULS")[:, :, 0], effects.extremes("characteristic")[1, :, 0, 0]
    lasting, quake = effects.lasting[:, 0], model.seismic.forces.uprights.max(axis=0)[:, 0]
    axial = ("N_max", "N_min", "N_service", "N_seismic", "delta_N", "facade")
    lateral = (f"{action}_{force}" for action in ("wind", "quake") for force in _LATERAL)
    rows: Rows = [["name", "footing", "bw", "lw", "x", "y", "angle", *axial, *lateral]]
    for at, (upright, pad) in enumerate(_pads_under(building, pads, footings).items()):
        (bx, by), part = upright.sides, upright.part
        beside = (edge for end in set(part.ends) for axis in (0, 1) for edge in end.edges(axis))
        facade = sum(
            load * grid.length(edge) / 2 for edge in beside if (load := building.loads.infill(edge, 0))
        )
        row = [part.name, pad.name, min(bx, by), max(bx, by) / 1000, *grid.centre(part), 90 * (by > bx)]
        row += [ultimate[1, at, 0], ultimate[0, at, 0], service[at], lasting[at, 0], quake[at, 0], facade]
        row += _along_length(upright, np.abs(ultimate[:, at]).max(axis=0))
        rows.append(row + _along_length(upright, np.abs(lasting[at]) + quake[at]))
    spans = (span.length for span in building.spans if span.floor == 1 and span.is_between_uprights)
    working.add("longest_tie", max(spans, default=""), "m")
    return working.result(rows)


def _room(gap: tuple[float, float, float, str]) -> float:
    return round(gap[2] / (gap[0] + gap[1]), 9)


@sheet_function("FRAME_BUILDING_PADS_CHECK", "§6.4.2", example=(EXAMPLE_MODEL, _PADS))
def pads_check(model: ModelText, pads: Pads, footings: Footings = ()) -> Check:
    """Check that no two pads of a frame building overlap: half their sides against their distance, in m.

    The item pair names the closest two.
    """
    working, grid, placed = Working(), model.building.layout.grid, []
    for upright, pad in _pads_under(model.building, pads, footings).items():
        sizes = (pad.B, pad.L) if upright.sides[1] > upright.sides[0] else (pad.L, pad.B)
        placed.append((upright.part.name, grid.centre(upright.part).tolist(), sizes))
    # Two pads are apart if they are so along either axis.
    pairs = []
    for (name, here, own), (neighbour, there, other) in combinations(placed, 2):
        gaps = [(own[at], other[at], abs(here[at] - there[at]), f"{name}, {neighbour}") for at in (0, 1)]
        pairs.append(max(gaps, key=_room))
    first, second, distance, pair = min(pairs, key=_room)
    working.add("pair", pair)
    reach = (working.add("B_1", first, "m") + working.add("B_2", second, "m")) / 2
    return check(reach, working.add("d", distance, "m"), "m", "§6.4.2", working)


@sheet_function("FRAME_BUILDING_WALLS", "§7.4.4.5", example=(_WITH_A_WALL,))
def wall_forces(model: ModelText) -> Rows:
    """A frame building's walls and their forces, for the WALL functions: a header and a row for each.

    Geometry: name, lw, bw, hw, hs, storeys, T1, Se_ratio. At SLV: N, delta_N, and the items of
    WALL_ANALYSED_FORCES. At ULS: N_min and N_max at the base; ULS_M, ULS_M_weak and ULS_V in any storey.
    """
    geometry = ("name", "lw", "bw", "hw", "hs", "storeys", "T1", "Se_ratio")
    header = [*geometry, "N", "delta_N", *_OF_WALLS, "N_min", "N_max", "ULS_M", "ULS_M_weak", "ULS_V"]
    return [header, *(_wall_row(model.seismic, wall) for wall in model.building.layout.walls)]


def _wall_row(seismic: Seismic, wall: Wall) -> list[Any]:
    building, name = seismic.building, wall.part.name
    layout, effects, skeleton = building.layout, building.gravity.uprights, building.skeleton
    own = [skeleton.upright_at[storey, wall.part] for storey in layout.floors[: wall.storeys]]
    upright, quake = skeleton.uprights[own[0]], seismic.forces.uprights.max(axis=0)[own]
    total = np.abs(effects.lasting[own]) + quake
    segments = []
    for storey, forces in enumerate(total.max(axis=1), 1):
        V, V_weak, M, M_weak = _along_length(upright, forces)
        segments.append(Segment(name, storey, layout.storeys[storey - 1].h, V, M, V_weak, M_weak))
    found = analysed_forces(name, tuple(segments))
    design = {symbol: found[symbol] for symbol in _OF_WALLS}
    design["M_top"] = max(design["M_top"], _along_length(upright, total[-1, 1])[2])
    T1, elastic = building.periods[wall.part.direction], seismic.elastic.shape
    Se_ratio = max(elastic.acceleration(elastic.TC) / elastic.acceleration(T1), 1.0)
    ultimate = effects.extremes("ULS")[:, own]
    V, _, M, M_weak = _along_length(upright, np.abs(ultimate).max(axis=(0, 1, 2)))
    hs = layout.storeys[0].h - layout.basis.slab / 1000
    row = [name, wall.lw, wall.bw, layout.levels[wall.storeys], hs, wall.storeys, T1, Se_ratio]
    return [
        *row,
        effects.lasting[own[0], 0, 0],
        quake[0, 0, 0],
        *design.values(),
        *ultimate[:, 0, 0, 0],
        M,
        M_weak,
        V,
    ]
