"""What a frame building's walls are checked for."""

from typing import Any

import numpy as np

from xl_ntc.analysis.frame_building.argument import EXAMPLE_MODEL, ModelText
from xl_ntc.analysis.frame_building.layout import Wall
from xl_ntc.analysis.frame_building.seismic import Seismic
from xl_ntc.concrete.walls.forces import Segment, analysed_forces
from xl_ntc.core import Rows, sheet_function

_WITH_A_WALL = f"{EXAMPLE_MODEL}walls(at=A1-B1|bw=250)".replace("storeys(h=3)", "", 1)
_OF_WALLS = ("M", "M_weak", "V", "V_B", "M_top", "V_top")


@sheet_function("FRAME_BUILDING_WALLS", "§7.4.4.5", example=(_WITH_A_WALL,))
def wall_forces(model: ModelText) -> Rows:
    """A frame building's walls and their forces, for the WALL functions: a header and a row for each.

    Geometry: name, lw, bw, hw, hs, storeys, along_x. At SLV: N, delta_N, and the items of
    WALL_ANALYSED_FORCES. ULS_N_min and ULS_N_max are at the base; ULS_M, ULS_M_weak and ULS_V in any storey.
    """
    geometry = ("name", "lw", "bw", "hw", "hs", "storeys", "along_x")
    header = [*geometry, "N", "delta_N", *_OF_WALLS, "ULS_N_min", "ULS_N_max", "ULS_M", "ULS_M_weak", "ULS_V"]
    return [header, *(_wall_row(model.seismic, wall) for wall in model.building.layout.walls)]


def _wall_row(seismic: Seismic, wall: Wall) -> list[Any]:
    building, name = seismic.building, wall.part.name
    layout, effects, skeleton = building.layout, building.gravity.uprights, building.skeleton
    own = [skeleton.upright_at[storey, wall.part] for storey in layout.floors[: wall.storeys]]
    upright, quake = skeleton.uprights[own[0]], seismic.forces.uprights.max(axis=0)[own]
    total = np.abs(effects.lasting[own]) + quake
    segments = []
    for storey, forces in enumerate(total.max(axis=1), 1):
        V, V_weak, M, M_weak = upright.along_length(forces)
        segments.append(Segment(name, storey, layout.storeys[storey - 1].h, V, M, V_weak, M_weak))
    found = analysed_forces(name, tuple(segments))
    design = {symbol: found[symbol] for symbol in _OF_WALLS}
    design["M_top"] = max(design["M_top"], upright.along_length(total[-1, 1])[2])
    ultimate = effects.extremes("ULS")[:, own]
    V, _, M, M_weak = upright.along_length(np.abs(ultimate).max(axis=(0, 1, 2)))
    hs = layout.storeys[0].h - layout.basis.slab / 1000
    row = [name, wall.lw, wall.bw, layout.levels[wall.storeys], hs, wall.storeys, not wall.part.direction]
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
