"""The gaps to the neighbours, the infills out of their plane, and what the workbook leaves to others."""

from xl_ntc.analysis.static.surroundings import nonstructural_force
from xl_ntc.templates.frame_building.actions import Actions
from xl_ntc.templates.frame_building.analysis import Analysis
from xl_ntc.templates.frame_building.data import Data
from xl_ntc.templates.kit import Part, Words, is_not, larger, largest
from xl_ntc.templates.shared.usual import yes_or_no
from xl_ntc.templates.static.surroundings import add_gaps, ask_parts, check_parts

# The author's infill, in the top storey. Its period is an assumption.
_PARTS = [(Words("Infill, 1 m"), 7.488, 2, 10.5, 0.08, None)]
_LEFT_OUT = (
    ("joists", "Joists, balconies and stairs: see the templates floor and stair", "§4.1.9"),
    ("diaphragms", "Floors as diaphragms", "§7.2.2"),
    ("plant", "Plant and its fixings", "§7.3.6.3"),
    ("local_actions", "Members under drifts, suction and temperature", "§3.3–3.5"),
)


def add_surroundings(root: Part, data: Data, actions: Actions, analysis: Analysis) -> None:
    sheet = root.part(samples={"parts": _PARTS}).sheet("Gaps and parts", "Gaps and non-structural parts")
    action, at_SLV = actions.seismic, actions.seismic.parameters["SLV"]
    site = {**action.site.hazard.at("SLV"), "S": at_SLV.item("S"), "TC": at_SLV.item("TC")}
    add_gaps(sheet, data.z, {axis.upper(): sway for axis, sway in analysis.sways.items()}, site)
    sheet.section("Non-structural parts at SLV")
    sheet.note(
        "The floor spectrum is [C7.2.11] for a building with no walls, and otherwise [C7.2.5] with the "
        "periods T_1. q_a is 1 for parapets, and 2 for infills and facades (Tab. C7.2.I)."
    )
    parts = ask_parts(sheet)
    building = {"H": largest(data.z), "T1": analysis.T1, "storeys": data.storeys.rows.count}
    is_frame = yes_or_no(is_not(data.has_walls))
    calls = sheet.calls(
        "part", nonstructural_force, analysis.T1, parts.inputs, site, building, frame=is_frame
    )
    check_parts(sheet, parts, larger(*calls.item("Sa").values()))
    sheet.section("What this workbook does not check")
    for key, label, clause in _LEFT_OUT:
        sheet.omit(key, label, "no sheet checks it", clause)
