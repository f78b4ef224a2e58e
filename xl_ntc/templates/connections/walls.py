"""Beams and slabs fixed to concrete walls by post-installed anchors."""

from dataclasses import dataclass

from xl_ntc.steel.connections.wall_fixings import slab_angle, wall_joint
from xl_ntc.templates.connections.beam_ends import MAIN, SECONDARY, BeamEnds
from xl_ntc.templates.connections.joint import (
    AXIAL_FORCE,
    DESIGN_SHEAR,
    PRYING,
    SPACING,
    THROAT,
    Joint,
    Shown,
)
from xl_ntc.templates.connections.materials import BOLT_SIZES, Materials
from xl_ntc.templates.kit import NO_SUCH_PART, Input, Part, Sheet, Words, all_of, any_of, choose, in_context
from xl_ntc.templates.shared.steelwork import ANGLES, I_SECTIONS, sheet_of_2018

_FROM_ETA = "Design resistances of the anchors, from the ETA"
_ALLOWANCES = (
    "The resistances must allow for spacing, edges and cracking. The interactions are for static loads."
)
_EXAMPLES = "EXAMPLE RESISTANCES, of no product: enter those of the ETA and name the product."
_TENSION, _SHEAR = "Tension on one anchor", "Shear on one anchor"
_SEISMIC = "Seismic and diaphragm forces"
_INPUTS_PER_CELL = 6
# Each mode's resistance, with its example value.
_MODES = {
    "anchor_tension": ("Steel in tension", "N_Rd_s", 44),
    "pull_out": ("Pull-out", "N_Rd_p", 25),
    "cone": ("Cone or splitting, group", "N_Rd_c", 45),
    "anchor_shear": ("Steel in shear", "V_Rd_s", 44),
    "concrete_shear": ("Pry-out or edge, group", "V_Rd_c", 150),
}
_PLATE_WORKING = {
    "M": Shown("Moment on the plate", "M_Ed"),
    "depth": Shown("Depth of the contact", "x", 1),
    "prying": Shown(PRYING, "k_Q"),
    "Ft": Shown("Tension in a top anchor", "F_t,Ed"),
    "Ft_group": Shown("Tension in the group", "ΣF_t"),
    "Fv": Shown(_SHEAR, "F_v,Ed"),
}
_PLATE_CHECKS = {
    **{name: label for name, (label, _, _) in _MODES.items()},
    "steel_interaction": "Interaction, steel",
    "concrete_interaction": "Interaction, concrete",
    "concrete": "Pressure on the concrete",
    "plate_tension": in_context("wall", "Plate bent by the anchors"),
    "plate_overhang": "Plate's compressed overhang",
    "plate_bearing": "Bearing of the plate",
    "stub": "Strength of the stub",
    "weld_web": "Web weld",
    "weld_flange": "Flange weld",
    "spacing": SPACING,
    "seismic": _SEISMIC,
}
_ANGLE_WORKING = {
    "M": Shown("Bending moment", "M_Ed"),
    "V": Shown("Shear", "V_Ed"),
    "T": Shown("Torque", "T_Ed", 3),
    "sigma": Shown("Normal stress", "σ"),
    "tau_mean": Shown("Mean shear stress", "τ"),
    "tau_torsion": Shown("Stress from torsion", "τ_T"),
    "Fv": Shown(_SHEAR, "F_v,Ed"),
    "Ft": Shown(_TENSION, "F_t,Ed"),
}
_ANGLE_CHECKS = {
    "bending": "Bending",
    "shear": "Shear and torsion",
    "leg": "Bending of the leg",
    "wall_leg": "Leg bent by the anchors",
    "anchor_tension": _TENSION,
    "anchor_shear": _SHEAR,
    "anchor_interaction": "Shear and tension",
    "bearing": "Bearing and punching",
    "seismic": _SEISMIC,
}


@dataclass(frozen=True)
class SlabAngle:
    sheet: Sheet
    q: Input


def _product(part: Part, joint: Joint) -> None:
    """The example resistances serve the untouched sample alone. Any other job must name its anchors."""
    sheet, key = joint.sheet, f"{joint.name}_product"
    product = sheet.input(key, "Product and number of its ETA", str, required=False, span=4)
    edits = [given.is_edited for given in (part.project, *joint.inputs)]
    groups = (
        sheet.define(f"{joint.name}_edited_{start}", any_of(*edits[start : start + _INPUTS_PER_CELL]))
        for start in range(0, len(edits), _INPUTS_PER_CELL)
    )
    unnamed = sheet.define(f"{key}_is_missing", all_of(product.is_blank, any_of(*groups)))
    named = sheet.statement(
        f"{key}_given", product.is_given, "ETA", remedy="name the anchor, and type the resistances of its ETA"
    ).where(unnamed.equals(True), NO_SUCH_PART)
    sheet.check(f"{key}_named", "The resistances are a named product's", named, sides=False, minor=True)
    sheet.message(choose(product.is_blank, Words(_EXAMPLES), Words(_ALLOWANCES)))


def add_wall_plates(part: Part, materials: Materials) -> BeamEnds:
    sheet = sheet_of_2018(part, "Beam to wall", "Beam-to-wall plates")
    joint = Joint(sheet, "plate", wall_joint, {"main": MAIN, "secondary": SECONDARY})
    joint.section("Data", sketch="wall_plate")
    beam = joint.each("beam", "Rolled section of the stub", "", ("IPE300", "IPE240"), I_SECTIONS)
    V = joint.each("V", DESIGN_SHEAR, "V_Ed", 50)
    joint.each("N", AXIAL_FORCE, "N_Ed", 0)
    joint.each("eccentricity", "From the wall to the hinge", "e", 150)
    joint.each("height", "Height of the plate", "h", (340, 280))
    joint.each("width", "Width of the plate", "b", 200)
    joint.each("thickness", "Thickness of the plate", "t", 15, key="t")
    joint.each("size", "Size of the anchors", "", "M16", BOLT_SIZES)
    joint.each("rows", "Rows of two anchors", "n", 2)
    joint.each("pitch", "Vertical pitch", "p_1", (200, 180))
    joint.each("gauge", "Horizontal gauge", "p_2", 120)
    joint.each("throat", THROAT, "a", 4)
    joint.section(_FROM_ETA)
    for label, resistance, example in _MODES.values():
        joint.each(resistance, label, ",".join(resistance.rsplit("_", 1)), example)
    _product(part, joint)
    shared = {"grade": materials.grade, "concrete": materials.concrete, "method": materials.weld_method}
    joint.calculate(lambda _: shared)
    joint.working(_PLATE_WORKING)
    sheet.note("The hinge between the stub and the beam is checked as a stub with cover plates.")
    joint.checks(_PLATE_CHECKS, {}, {"main": "Main beam", "secondary": "Secondary beam"})
    return BeamEnds(sheet, beam, V)


def add_slab_angle(part: Part, materials: Materials) -> SlabAngle:
    sheet = sheet_of_2018(part, "Slab to wall", "Slab-bearing angle")
    joint = Joint(sheet, "ledge", slab_angle)
    joint.section("Data", sketch="slab_angle")
    joint.one("angle", in_context("steel", "Angle"), "", "L120x120x10", ANGLES)
    q = joint.one("q", "Design load from the slab", "q_Ed", 9.59)
    joint.one("span", "Spacing of the fixings", "L", 2)
    joint.one("anchors", "Anchors at each fixing", "n", 2)
    joint.one("eccentricity", "From the wall to the load (blank: half the leg)", "e", None, required=False)
    joint.one("lever", "Lever of the anchors (blank: 0.4 of the leg)", "z", None, required=False)
    joint.section(_FROM_ETA)
    joint.one("N_Rd", "Least in tension, per anchor", "N_Rd", 25)
    joint.one("V_Rd", "Least in shear, per anchor", "V_Rd", 44)
    _product(part, joint)
    joint.calculate(lambda _: {"grade": materials.grade})
    joint.working(_ANGLE_WORKING)
    sheet.note(
        "The wall and the slab hold the angle sideways. Each fixing takes 1.25·q·L, on anchors at "
        "least two legs apart. Diaphragm forces need connectors of their own."
    )
    joint.checks(_ANGLE_CHECKS, {})
    return SlabAngle(sheet, q)
