"""The first sheet: the main results, and the state of every sheet and check."""

from xl_ntc.templates.building import summary
from xl_ntc.templates.frame_building.actions import Actions
from xl_ntc.templates.frame_building.analysis import Analysis
from xl_ntc.templates.frame_building.data import Data
from xl_ntc.templates.frame_building.properties import Properties
from xl_ntc.templates.kit import Summary, joined, largest

_PARTS = {
    "storey_": "Utilisation: drifts and second-order effects",
    "beam_": "Utilisation: beams",
    "column_": "Utilisation: columns",
    "joint_": "Utilisation: beam-column joints",
    "wall_": "Utilisation: walls",
    "footing_": "Utilisation: foundations",
}


def fill_summary(sheet: Summary, data: Data, actions: Actions, found: Properties, analysis: Analysis) -> None:
    materials, counts = actions.materials, found.weights
    summary.show_outcome(sheet, _PARTS)
    summary.show_site(sheet, actions.seismic.site, actions.variable.site.altitude)
    size = joined(data.storeys.rows.count, "; ", counts.item("supports"))
    summary.show(sheet, "size", "Storeys; supports", size)
    summary.show(sheet, "height", "Height", largest(data.z), "H", "m", 2)
    summary.show(sheet, "materials", "Materials", joined(materials.concrete, "; ", materials.rebar))
    summary.show_behaviour(sheet, actions.seismic, found.in_plan, found.in_height, counts.item("W"))
    summary.show_response(sheet, analysis.T1, analysis.base_shear)
    summary.list_sheets_and_checks(sheet)
