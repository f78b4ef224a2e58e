"""A concrete frame building on a grid, with or without walls: from its loads to its bars and footings.

The sheets of the site and the materials keep their own keys; those of walls and footings take wall_ and
footing_.
"""

from xl_ntc.templates.frame_building.actions import add_actions
from xl_ntc.templates.frame_building.analysis import add_analysis
from xl_ntc.templates.frame_building.data import add_data
from xl_ntc.templates.frame_building.design import add_design
from xl_ntc.templates.frame_building.footings import add_foundations
from xl_ntc.templates.frame_building.forces import add_forces
from xl_ntc.templates.frame_building.properties import add_properties
from xl_ntc.templates.frame_building.summary import fill_summary
from xl_ntc.templates.frame_building.surroundings import add_surroundings
from xl_ntc.templates.frame_building.walls import add_walls
from xl_ntc.templates.kit import Part

PROJECT = "Four-storey frame at Barberino di Mugello (D. Gaudioso)"
EDITIONS = (2018,)


def add_sheets(part: Part) -> None:
    summary = part.summary("Summary", "Calculation report: summary")
    data = add_data(part)
    actions = add_actions(part, data)
    properties = add_properties(part, data, actions)
    analysis = add_analysis(part, data, actions)
    add_forces(part, data)
    add_design(part, data.model, actions.materials)
    add_walls(part, data, actions, analysis)
    add_foundations(part, data, actions, analysis)
    add_surroundings(part, data, actions, analysis)
    fill_summary(summary, data, actions, properties, analysis)
