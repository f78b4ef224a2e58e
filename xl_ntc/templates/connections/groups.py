"""Free groups of bolts and of welds."""

from xl_ntc.core import Number
from xl_ntc.steel.connections.bolts import EdgeDistance, Planes, bolt_check
from xl_ntc.steel.connections.groups import Coordinate, bolt_group
from xl_ntc.steel.connections.welds import Throat, weld_group
from xl_ntc.steel.grades import Thickness
from xl_ntc.steel.quantities import Moment, Shear, Size
from xl_ntc.templates.connections.materials import Materials
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Input,
    Later,
    Part,
    Sheet,
    all_of,
    any_of,
    at_row,
    choose,
    in_context,
    or_zero,
)
from xl_ntc.templates.shared.steelwork import sheet_of_2018

_FORCES = {
    "Vx": ("Shear along x", "V_x", Shear, (0, 0)),
    "Vy": ("Shear along y", "V_y", Shear, (-50, -50)),
    "T": ("Moment in the plane, anticlockwise", "T", Moment, (-1.7, 0)),
    "N": ("Normal force (compression +)", "N", Shear, (0, 0)),
    "Mx": ("Moment compressing +y", "M_x", Moment, (0, -12)),
    "My": ("Moment compressing +x", "M_y", Moment, (0, 0)),
}
_WELDS = [(-60, 120, 60, 120, 4), (-60, -120, 60, -120, 4), (-3, -90, -3, 90, 4), (3, -90, 3, 90, 4)]


def add_groups(part: Part, materials: Materials) -> Sheet:
    sheet = sheet_of_2018(part, "Fastener groups", "Groups of bolts and of welds")
    sheet.section("Forces at the group's centroid")
    sheet.sketch("groups")
    rows = sheet.cases({"bolts": "Bolts", "welds": "Welds"})
    forces = {
        name: rows.input(f"group_{name}", label, accepts, samples, default=0, symbol=symbol)
        for name, (label, symbol, accepts, samples) in _FORCES.items()
    }
    _bolts(sheet, materials, {name: each["bolts"] for name, each in forces.items()})
    _welds(sheet, materials, {name: each["welds"] for name, each in forces.items()})
    return sheet


def _bolts(sheet: Sheet, materials: Materials, forces: dict[str, Input]) -> None:
    sheet.section("Group of bolts")
    has_bolts = Later()
    planes = sheet.input("group_planes", "Shear planes", Planes, 2, symbol="n", required=has_bolts)
    thickness = sheet.input(
        "group_t", "Thickness of the most loaded plate", Thickness, 7.1, symbol="t", required=has_bolts
    )
    edge = sheet.input(
        "group_edge", "Least distance to an edge", EdgeDistance, 30, symbol="e", required=has_bolts
    )
    pitch = sheet.input("group_pitch", "Least pitch", Size, 50, symbol="p", required=has_bolts)
    is_pulled = Later()
    label, factor = "Factor for prying (if there is tension)", Number(ge=1, le=5)
    prying = sheet.input("group_prying", label, factor, required=is_pulled, symbol="k_Q")
    table = sheet.table("bolts", 12, [(0, -50), (0, 0), (0, 50)], required=False)
    table.input("x", in_context("x", "Position"), Coordinate, span=2)
    table.input("y", in_context("y", "Position"), Coordinate, span=2)
    count = table.rows.count
    has_bolts.set(count > 0)
    is_pulled.set(
        all_of(count > 0, any_of(forces["N"] < 0, forces["Mx"].differs(0), forces["My"].differs(0)))
    )
    group = sheet.call("bolt_group", bolt_group, bolts=table, **forces).where(count > 0, NO_SUCH_PART)
    shares = group.table(table.rows).only("Fx", "Fy", "Fv", "Ft")
    labels = {"Fx": "Force x", "Fy": "Force y", "Fv": "Shear", "Ft": "Tension"}
    on_bolt = {key: table.column(key, label, shares.column(key), unit="kN") for key, label in labels.items()}
    checks = sheet.call(
        "bolt_checks",
        bolt_check,
        thickness=thickness,
        edge=edge,
        pitch=pitch,
        Fv=on_bolt["Fv"],
        Ft=on_bolt["Ft"],
        planes=planes,
        prying=prying,
        **materials.bolted,
    )
    table.check("group_bolts", "Shear and tension", checks.check("bolt"))
    table.check("group_plate", "Bearing and punching", checks.check("plate"))
    for item, label, symbol in (
        ("Fb_Rd", "Bearing, in any direction", "F_b,Rd"),
        ("Bp_Rd", "Punching", "B_p,Rd"),
    ):
        each = checks.item(item)
        sheet.value(f"group_{item}", label, at_row(each, 1), symbol=symbol, clause=each.clause)
    # Bearing rests on the typed pitch, so the coordinates must provide it, to a tenth of a millimetre.
    pitch_given = or_zero(pitch)
    closest = sheet.define("group_closest", choose(count > 1, group.item("p_min"), pitch_given))
    spaced = sheet.compare(
        "group_pitches",
        pitch_given,
        closest,
        "Tab. 4.2.XVIII",
        remedy="bolts further apart, or a least pitch that agrees with their coordinates",
    )
    label = "Bolts closer than the least pitch"
    sheet.check(
        "group_spacing", label, spaced.where(10 * (pitch_given - closest) > 1, NO_SUCH_PART), minor=True
    )


def _welds(sheet: Sheet, materials: Materials, forces: dict[str, Input]) -> None:
    sheet.section("Group of fillet welds, on parts up to 40 mm thick")
    table = sheet.table("welds", 8, _WELDS, required=False)
    for key, label in (("x1", "Start"), ("y1", "Start"), ("x2", "End"), ("y2", "End")):
        table.input(key, label, Coordinate)
    table.input("throat", "Throat", Throat, span=2)
    group = sheet.call(
        "weld_group", weld_group, welds=table, grade=materials.grade, method=materials.weld_method, **forces
    ).where(table.rows.count > 0, NO_SUCH_PART)
    stresses = group.table(table.rows, "welds", width=5)
    for key, label, symbol in (
        ("n_perp", "Normal", "n_{⊥}"),
        ("t_perp", "Across", "t_{⊥}"),
        ("t_par", "Along", "t_{∥}"),
    ):
        table.column(key, label, stresses.column(key), unit="MPa", symbol=symbol, digits=1)
    each = sheet.compare(
        "weld_ratios", stresses.column("ratio"), 1, "§4.2.8.2.4", remedy="a larger throat, or longer welds"
    )
    table.check("group_welds", "Fillet welds", each)
