"""The lateral force method, from the weights to the drifts (Pisa report, §4.6, 4.7, 5.4 and 6.3)."""

from xl_ntc.templates.kit import Later, Part
from xl_ntc.templates.static.centres import add_centres
from xl_ntc.templates.static.displacements import add_displacements
from xl_ntc.templates.static.forces import add_forces
from xl_ntc.templates.static.model import AXES, add_members, add_outline, add_weights
from xl_ntc.templates.static.regularity import add_regularity
from xl_ntc.templates.static.surroundings import add_surroundings
from xl_ntc.templates.static.walls import add_walls


def add_sheets(part: Part) -> None:
    sheet = part.sheet("Seismic weights", "Building and seismic weights")
    model = add_weights(sheet, add_outline(sheet), add_members(sheet))
    regularity = add_regularity(part, model, add_centres(part, model))
    forces = add_forces(part, model, regularity)
    amplification = {axis: Later() for axis in AXES}
    eccentricity = add_walls(part, model, forces, amplification)
    motions = add_displacements(part, model, forces, eccentricity, amplification)
    sheet, _ = add_surroundings(part, model, forces, regularity.is_frame, eccentricity, motions)
    sheet.section("What this workbook does not check")
    reason = "this workbook gives only the analysis"
    sheet.omit("members", "Strength and ductility of the members", reason, "§7.3.6.1")
    sheet.omit("diaphragms", "Floors as diaphragms", reason, "§7.2.2")
    sheet.omit("plant", "Plant and its fixings", reason, "§7.3.6.3")
    sheet.note("The vertical component is left out. §7.2.2 lists the members that need it.")
