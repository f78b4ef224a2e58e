"""Steel fixed to a concrete wall by post-installed anchors: a beam's end plate, and an angle under a slab."""

from typing import Annotated

from xl_ntc.concrete.materials import ConcreteClass
from xl_ntc.core import Checklist, InputError, Number, Working, check, checklist, not_checked, sheet_function
from xl_ntc.steel.connections.anchors import (
    ANCHOR_CLAUSE,
    ConcreteShear,
    Cone,
    Contact,
    PullOut,
    SteelShear,
    SteelTension,
    anchor_checks,
    rigid_plate,
)
from xl_ntc.steel.connections.fasteners import Bolt, BoltSize, Spacing, parse_class
from xl_ntc.steel.connections.plies import BoltRows, Pitch, Ply, tightest_spacing, worst
from xl_ntc.steel.connections.prying import T_STUB_CLAUSE, strip_at_anchor
from xl_ntc.steel.connections.stub import end_weld_checks
from xl_ntc.steel.connections.welds import Throat, WeldMethod
from xl_ntc.steel.grades import SQRT3, Grade, Thickness
from xl_ntc.steel.profiles import Profile, require_i_section
from xl_ntc.steel.quantities import Axial, Clearance, Count, Shear, Size, Span, unity_check
from xl_ntc.steel.section_checks import Checks
from xl_ntc.steel.stresses import elastic_stress

# A support between two continuous spans takes this many times one span's load.
_CONTINUITY = 1.25
_SEISMIC = not_checked("the anchors under seismic action, and any diaphragm force", "EN 1992-4 §9")


def _overhang_moment(contact: Contact, overhang: float) -> float:
    """At the flange, per unit width, from the pressure under the plate beyond it; in N."""
    loaded = min(contact.depth, overhang)
    inner = contact.peak - abs(contact.slope) * loaded
    return loaded * (contact.peak * (overhang - loaded / 3) + inner * (overhang - 2 * loaded / 3)) / 2


_EXAMPLE = ("IPE 300", "S235", 50, 150, 340, 200, 15, "C25/30", "M16", 2, 200, 120, 4, 44, 25, 45, 44, 150)


@sheet_function("STEEL_JOINT_WALL", ANCHOR_CLAUSE, example=_EXAMPLE)
def wall_joint(
    beam: Profile,
    grade: Grade,
    V: Shear,
    eccentricity: Clearance,
    height: Size,
    width: Size,
    thickness: Thickness,
    concrete: ConcreteClass,
    size: BoltSize,
    rows: BoltRows,
    pitch: Pitch,
    gauge: Size,
    throat: Throat,
    N_Rd_s: SteelTension,
    N_Rd_p: PullOut,
    N_Rd_c: Cone,
    V_Rd_s: SteelShear,
    V_Rd_c: ConcreteShear,
    N: Axial = 0.0,
    method: WeldMethod = "directional",
) -> Checklist:
    """A table of the checks of a stub welded to a plate, which two lines of anchors fix to a wall.

    Checks: those of BOLT_ANCHOR_CHECK, concrete, plate_tension, plate_overhang, plate_bearing, stub,
    weld_web, weld_flange, spacing. Items: ratio, verdict, governing, M, prying, Ft, Ft_group, Fv, depth, and
    anchors: a table of row (from the top), y, and Ft and Fv on each of its two anchors. The tensions include
    the factor for prying.

    Args:
        beam: The section of the stub, centred on the plate.
        eccentricity: From the wall to the beam's hinge.
        height: Of the plate.
        width: Of the plate.
        size: Size of the anchors.
        gauge: Between the two lines of anchors.
    """
    require_i_section(beam, "beam")
    if height < beam.h or width < beam.b:
        raise InputError(f"a plate of {height:g} × {width:g} mm is smaller than the {beam.name}")
    if 0 < eccentricity < thickness:
        raise InputError(
            f"a hinge {eccentricity:g} mm from the wall lies in the plate; sizes are in mm",
            argument="eccentricity",
        )
    levels = [((rows - 1) / 2 - row) * pitch for row in range(rows)]
    end, edge = height / 2 - levels[0], (width - gauge) / 2
    if min(end, edge) <= size.d0 / 2:
        raise InputError("the anchors fall outside the plate")
    working, fyd = Working(), grade.at(thickness).fyd
    moment = working.add("M", abs(V) * eccentricity / 1e3, "kNm")
    contact = rigid_plate(height, width, levels, 2 * size.A_res, N, -moment)
    room = (min(pitch, beam.hw / 2), width / 2)
    strips = [strip_at_anchor(beam, size, (level, gauge / 2), room) for level in levels]
    applied = [row / 2 for row in contact.tensions]
    factors = [strip.prying_factor(size, thickness, min(end, edge)) for strip in strips]
    tensions = [pull * factor for pull, factor in zip(applied, factors, strict=True)]
    working.add("prying", factors[tensions.index(max(tensions))], "", T_STUB_CLAUSE)
    working.add("depth", contact.depth, "mm")
    shear = working.add("Fv", abs(V) / (2 * rows), "kN")
    table = [[row + 1, level, tensions[row], shear] for row, level in enumerate(levels)]
    working.add("anchors", [["row", "y", "Ft", "Fv"], *table])
    forces = (
        working.add("Ft", max(tensions), "kN"),
        working.add("Ft_group", 2 * sum(tensions), "kN"),
        shear,
        V,
    )
    working.note("the plate is taken as rigid, so it must stay elastic; the anchors share the shear equally")
    # The anchor's own steel is in the ETA's resistances; the weakest class keeps the plate's bearing safe.
    holes = Ply(Bolt(size, parse_class("4.6")), grade, thickness, Spacing(end, edge, pitch, gauge))
    flexure = [strip.resistance(fyd * thickness**2 / 6) for strip in strips]
    overhang = _overhang_moment(contact, (height - beam.h) / 2)
    checks: Checks = {
        **anchor_checks(forces, (N_Rd_s, N_Rd_p, N_Rd_c, V_Rd_s, V_Rd_c)),
        "concrete": check(contact.peak, concrete.fcd, "MPa", "[4.1.3]"),
        "plate_tension": worst(
            check(pull, limit, "kN", "[4.2.4]") for pull, limit in zip(applied, flexure, strict=True)
        ),
        "plate_overhang": check(6 * overhang / thickness**2, fyd, "MPa", "[4.2.4]"),
        "plate_bearing": holes.bearing(shear, 0.0),
        "stub": check(
            elastic_stress(beam, grade, N, moment, V).value, grade.at(beam.tf).fyd, "MPa", "[4.2.4]"
        ),
        **end_weld_checks(
            beam, grade, max(thickness, beam.tf), (N, V, moment * 1e3), throat, method, working
        ),
        "spacing": tightest_spacing([], [holes]),
        "seismic": _SEISMIC,
    }
    return checklist(checks, working)


@sheet_function("STEEL_JOINT_ANGLE", "§4.2.4", example=("L 120x10", "S235", 9.6, 2, 25, 44, None, 2))
def slab_angle(
    angle: Profile,
    grade: Grade,
    q: Annotated[float, Number("kN/m")],
    span: Span,
    N_Rd: Annotated[float, Number("kN", gt=0)],
    V_Rd: Annotated[float, Number("kN", gt=0)],
    anchors: Count = 1,
    eccentricity: Annotated[float | None, Number("mm", gt=0)] = None,
    lever: Annotated[float | None, Number("mm", gt=0)] = None,
) -> Checklist:
    """A table of the checks of an angle that bears a slab along a wall. Both must hold it sideways.

    Checks: bending, shear (with torsion), leg, wall_leg, anchor_tension, anchor_shear, anchor_interaction.
    Items: ratio, verdict, governing, M, V, T, sigma, tau_mean, tau_torsion, Ft, Fv.

    Args:
        angle: The equal angle.
        q: Design load from the slab.
        span: Between the fixings.
        N_Rd: From the ETA: one anchor's least resistance in tension, over every mode.
        V_Rd: From the ETA: one anchor's least resistance in shear.
        anchors: Number at each fixing, side by side and at least two legs apart.
        eccentricity: From the wall to the load; half the leg if blank.
        lever: From the anchors to the centre of pressure on the wall; 0.4 of the leg if blank.
    """
    if not angle.is_angle:
        raise InputError(f"{angle.name} is not an angle", argument="angle")
    for name, distance in (("eccentricity", eccentricity), ("lever", lever)):
        if distance is not None and distance > angle.h:
            raise InputError(f"{distance:g} mm lies beyond the leg of the {angle.name}", argument=name)
    if eccentricity is not None and eccentricity < angle.tf / 2:
        raise InputError(
            f"a load {eccentricity:g} mm from the wall misses the leg; sizes are in mm",
            argument="eccentricity",
        )
    working, fyd, load, t = Working(), grade.at(angle.tf).fyd, abs(q), angle.tf
    arm = working.add("eccentricity", eccentricity or angle.b / 2, "mm")
    moment = working.add("M", load * span**2 / 8, "kNm")
    shear = working.add("V", load * span / 2, "kN")
    stresses = elastic_stress(angle, grade, 0.0, moment, shear)
    working.add("sigma", stresses["sigma"], "MPa")
    working.add("tau_mean", stresses["tau_mean"], "MPa")
    torque = working.add("T", shear * abs(arm - t / 2) / 1e3, "kNm")
    twisting = working.add("tau_torsion", torque * 1e6 * t / angle.It, "MPa")
    on_anchor = working.add("Fv", _CONTINUITY * load * span / anchors, "kN")
    pull = working.add("Ft", on_anchor * arm / working.add("lever", lever or 0.4 * angle.h, "mm"), "kN")
    working.note("each fixing takes 1.25·q·L, as between two continuous spans")
    checks: Checks = {
        "bending": check(stresses.value, fyd, "MPa", "[4.2.4]"),
        "shear": check(stresses["tau_max"] + twisting, fyd / SQRT3, "MPa", "[4.2.4]"),
        "leg": check(6 * load * max(arm - t, 0.0) / t**2, fyd, "MPa", "[4.2.4]"),
        # A cantilever of any lever m spreads over 4·m, so it carries four times the plastic unit moment.
        "wall_leg": check(pull, fyd * t**2 / 1e3, "kN", T_STUB_CLAUSE),
        "anchor_tension": check(pull, N_Rd, "kN", "ETA"),
        "anchor_shear": check(on_anchor, V_Rd, "kN", "ETA"),
        "anchor_interaction": unity_check((pull / N_Rd) ** 1.5 + (on_anchor / V_Rd) ** 1.5, ANCHOR_CLAUSE),
        "bearing": not_checked("the leg in bearing and punching at the anchors", "[4.2.67, 70]"),
        "seismic": _SEISMIC,
    }
    return checklist(checks, working)
