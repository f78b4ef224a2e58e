"""A whole building of concrete walls and a pinned steel frame, from the materials to the foundations.

The other templates' sheets are linked here. Materials, loads, the seismic action and the weights keep their
own keys; the rest take a prefix: modal_, static_, wall_, steel_, joint_, footing_.
"""

from xl_ntc.templates.building.actions import add_actions
from xl_ntc.templates.building.analysis import add_analysis
from xl_ntc.templates.building.data import add_data
from xl_ntc.templates.building.footings import add_foundations
from xl_ntc.templates.building.frame import add_frame
from xl_ntc.templates.building.gravity import add_gravity
from xl_ntc.templates.building.joints import add_joints
from xl_ntc.templates.building.summary import fill_summary
from xl_ntc.templates.building.supports import supports
from xl_ntc.templates.building.wall_forces import add_wall_forces
from xl_ntc.templates.building.walls import add_walls
from xl_ntc.templates.kit import Part


def add_sheets(part: Part) -> None:
    summary = part.summary("Summary", "Calculation report: summary")
    data = add_data(part)
    actions = add_actions(part, data)
    analysis = add_analysis(part, data, actions)
    gravity = add_gravity(part, data, actions, analysis.model)
    forces = add_wall_forces(part, data, actions, analysis, gravity)
    walls = add_walls(part, data, actions, analysis, gravity, forces)
    frame = add_frame(part, data, actions, gravity, forces.wind_drifts)
    add_joints(part, data, actions, frame)
    add_foundations(part, data, actions, analysis, supports(data, actions, gravity, forces, walls, frame))
    fill_summary(summary, data, actions, analysis, forces, frame)
