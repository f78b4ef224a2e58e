"""The sheets of the wall template, while the building has walls."""

from xl_ntc.analysis.frame_building.layout import MOST_WALLS
from xl_ntc.analysis.frame_building.wall_results import wall_forces
from xl_ntc.templates.building.links import add_linked_walls
from xl_ntc.templates.frame_building.actions import Actions
from xl_ntc.templates.frame_building.analysis import Analysis
from xl_ntc.templates.frame_building.data import Data
from xl_ntc.templates.kit import NO_SUCH_PART, Part, Words, largest

_SAMPLES = dict.fromkeys(("walls", "forces", "bars"), ())


def add_walls(root: Part, data: Data, actions: Actions, analysis: Analysis) -> None:
    part = root.when("with_walls", data.has_walls, NO_SUCH_PART).part("wall_", _SAMPLES)
    found = part.call("analysed", wall_forces, model=data.model).table(MOST_WALLS)
    walls = add_linked_walls(
        part, actions.materials, actions.seismic, analysis.T1_by_axis, found.column("along_x")
    )
    own, h = walls.data, data.storeys.inputs.h
    tallest = largest(h) - data.basis.slab / 1000
    own.structure.link(storeys=data.storeys.rows.count, tallest_storey=tallest, dual=Words("yes"))
    own.geometry.follow(found.rows)
    own.geometry.inputs.link(
        **{key: found.column(key) for key in ("name", "lw", "bw", "hw", "hs", "storeys")}
    )
    own.forces.inputs.link(**{key: found.column(key) for key in own.forces.inputs})
    walls.gravity_and_wind.link(**{key: found.column(f"ULS_{key}") for key in walls.gravity_and_wind})
