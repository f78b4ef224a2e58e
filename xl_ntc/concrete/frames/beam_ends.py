"""Detailing where a beam meets a column, or carries one (§7.4.6.1.1, §7.4.6.2.1). The editions agree."""

from typing import Annotated

from xl_ntc.concrete.bar_text import BarSet, BarText
from xl_ntc.concrete.bond import BondCondition, anchorage_length
from xl_ntc.concrete.frames.bar_fit import lap_rule
from xl_ntc.concrete.frames.beam_detailing import GEOMETRY, STEEL, beam_critical_length
from xl_ntc.concrete.frames.hoops import LinkText, hook_rules
from xl_ntc.concrete.frames.limits import (
    AxialRatio,
    HookAngle,
    Length,
    MemberSize,
    Position,
    Rules,
    at_least,
    at_most,
    must_hold,
    waived,
)
from xl_ntc.concrete.materials import ConcreteClass, RebarGrade
from xl_ntc.concrete.quantities import BarDiameter
from xl_ntc.core import Checklist, Ductility, InputError, Number, Result, Working, checklist, sheet_function
from xl_ntc.core.checks import worst
from xl_ntc.core.errors import NUM_ERROR

_MATERIALS = ("C25/30", "B450C")


def bond_at_top(h: float) -> BondCondition:
    return "poor" if h > 250 else "good"


@sheet_function("BEAM_BAR_LIMIT", STEEL, example=(500, *_MATERIALS, 0.1, "interior", "B"))
def bar_limit(
    hc: MemberSize,
    concrete: ConcreteClass,
    steel: RebarGrade,
    nu: AxialRatio,
    position: Position,
    ductility: Ductility,
    rho_ratio: Annotated[float, Number(ge=0, le=10)] = 1.0,
) -> Result[float]:
    """Largest diameter of a beam's bars that will not slip in a joint, in mm [7.4.27].

    Items: alpha_bL, diameter.

    Args:
        hc: Depth of the column, along the beam.
        nu: Least normalised axial force of the column.
        rho_ratio: Compression steel of the beam over its tension steel, for an interior joint.
    """
    working, fctm, fyd = Working(), concrete.fctm, steel.fyd
    gamma_Rd, k_D = (1.2, 1.0) if ductility == "A" else (1.0, 2 / 3)
    pushed = rho_ratio if position == "interior" else 0.0
    alpha_bL = working.add(
        "alpha_bL", 7.5 * fctm / (gamma_Rd * fyd) * (1 + 0.8 * nu) / (1 + 0.75 * k_D * pushed), "", "[7.4.27]"
    )
    return working.result(working.add("diameter", hc * alpha_bL, "mm", STEEL))


@sheet_function("BEAM_ANCHORAGE", STEEL, example=(*_MATERIALS, 16, "poor"))
def beam_anchorage(
    concrete: ConcreteClass, steel: RebarGrade, diameter: BarDiameter, bond: BondCondition
) -> float:
    """Length of a beam's bar anchored in a joint, in mm from the column's face: 6 φ, then for 1.25·fyk."""
    return 6 * diameter + anchorage_length(concrete, steel, diameter, bond, stress=1.25 * steel.fyk).value


@sheet_function(
    "BEAM_BOND_DETAILING", STEEL, example=(500, 500, "4φ16", "3φ16", *_MATERIALS, 0.1, "interior", "B", 1200)
)
def beam_bond_detailing(
    h: MemberSize,
    hc: MemberSize,
    top: BarText,
    bottom: BarText,
    concrete: ConcreteClass,
    steel: RebarGrade,
    nu: AxialRatio,
    position: Position,
    ductility: Ductility,
    cut_off: Length,
    anchorage: Length | None = None,
    enclosed: bool = False,
    end_anchors: bool = False,
    lap: Length | None = None,
) -> Checklist:
    """Rules on a beam's bars at a joint: a table with a row per rule that applies.

    Rows: bar_diameter, cut_off; for bars that end in the joint, anchorage and enclosed; lap. Top bars of a
    beam deeper than 250 mm are taken as in poor bond.

    Args:
        h: Depth of the beam.
        hc: Depth of the column, along the beam.
        top: The top bars.
        bottom: The bottom bars.
        nu: Least normalised axial force of the column.
        cut_off: Distance from the column's face to the nearest end of a bar in the span.
        anchorage: Length from the column's face of the bars that end in the joint. Blank if all cross it.
        enclosed: Those bars reach the far face, are bent there, and lie inside the column's hoops.
        end_anchors: An exterior joint has a beam stub, plates, or bends of 10 φ with transverse bars.
        lap: Length of the bars' laps, all at one section; 0 if there are none. Blank leaves them unchecked.
    """
    for name, bars in (("top", top), ("bottom", bottom)):
        if not bars.groups:
            raise InputError("a beam needs bars on both faces", argument=name)
    rules: Rules = {}
    top_bond = bond_at_top(h)
    if position == "interior" or not end_anchors:
        faces = []
        for bars, opposite in ((top, bottom), (bottom, top)):
            # Each face is in tension in turn. The lesser yields in compression too, and can do no more.
            limit = bar_limit(hc, concrete, steel, nu, position, ductility, min(opposite.area / bars.area, 1))
            faces.append(at_most(bars.largest, limit.value, "mm", "[7.4.27]"))
        rules["bar_diameter"] = worst(*faces)
    else:
        rules |= waived("bar_diameter", "the ends of the bars are held by other means", STEEL)
    rules["cut_off"] = at_least(cut_off, beam_critical_length(h, ductility), "mm", STEEL)
    if position == "exterior" or anchorage is not None:
        needed = max(
            beam_anchorage(concrete, steel, top.largest, top_bond),
            beam_anchorage(concrete, steel, bottom.largest, "good"),
        )
        rules["anchorage"] = at_least(anchorage or 0.0, needed, "mm", STEEL)
        rules["enclosed"] = must_hold(enclosed, STEEL)
    else:
        rules |= waived("anchorage enclosed", "all the bars cross the joint", STEEL)
    rules["lap"] = worst(
        lap_rule(concrete, steel, top.largest, top_bond, lap),
        lap_rule(concrete, steel, bottom.largest, "good", lap),
    )
    return checklist(rules)


@sheet_function(
    "BEAM_END_DETAILING", "§7.4.6", example=(300, 500, 400, "4φ16", "2φ16", "φ8/10", "B", 600, 50, 135, 80)
)
def beam_end_detailing(
    b: MemberSize,
    h: MemberSize,
    bc: MemberSize,
    top: BarText,
    top_span: BarText,
    links: LinkText,
    ductility: Ductility,
    hooped: Length,
    first_link: Length,
    hook_angle: HookAngle,
    hook_length: Length,
    slab_depth: bool = False,
    slab_bars: BarText | None = None,
    band: Length | None = None,
    hf: Length = 0.0,
    transverse_beam: bool = False,
    edge_beam: bool = False,
) -> Checklist:
    """Rules on the end of a beam: a table with a row per rule that applies.

    Rows: hooped_length, first_link, hook_angle, hook_length, top_continuous; for a slab-depth beam,
    slab_depth_width and slab_depth_class; with bars in the slab, top_in_web and top_band.

    Args:
        b: Width of the web.
        h: Depth of the beam.
        bc: Width of the column, across the beam.
        top: The top bars at the end, within the web.
        top_span: The top bars that run the whole span.
        hooped: Length with the links of the dissipative zone, from the column's face.
        first_link: Distance of the first link from that face.
        hook_angle: Angle of the links' hooks.
        hook_length: Straight length of the hooks.
        slab_depth: The beam is no deeper than the slab. It is so anyway if hf reaches h.
        slab_bars: The top bars in the slab, outside the web.
        band: Width over which all the top bars lie. Needed with slab_bars.
        hf: Thickness of the slab.
        transverse_beam: A beam crosses the joint.
        edge_beam: The slab lies on one side of the beam only.
    """
    in_slab = (slab_bars or BarSet()).area
    rules: Rules = {
        "hooped_length": at_least(hooped, beam_critical_length(h, ductility), "mm", GEOMETRY),
        "first_link": at_most(first_link, 50, "mm", STEEL),
        **hook_rules(hook_angle, hook_length, links.diameter),
        "top_continuous": at_least(top_span.area, (top.area + in_slab) / 4, "mm²", STEEL),
    }
    if slab_depth or hf >= h:
        rules["slab_depth_width"] = at_most(b, min(bc + h, 2 * bc), "mm", GEOMETRY)
        rules["slab_depth_class"] = must_hold(ductility == "B", "§7.4.3.2")
    else:
        rules |= waived("slab_depth_width slab_depth_class", "the beam is deeper than the slab", GEOMETRY)
    if in_slab:
        if band is None:
            raise InputError("is blank, but there are bars in the slab", argument="band")
        if band < b:
            problem = f"{band:g} mm is less than the web, but some bars lie outside it; the band is in mm"
            raise InputError(problem, argument="band", code=NUM_ERROR)
        sides = (1 if edge_beam else 2) if transverse_beam else 0
        rules["top_in_web"] = at_least(top.area, 0.75 * (top.area + in_slab), "mm²", STEEL)
        rules["top_band"] = at_most(band, bc + 2 * hf * sides, "mm", STEEL)
    else:
        rules |= waived("top_in_web top_band", "all the top bars are in the web", STEEL)
    return checklist(rules)


@sheet_function("BEAM_PLANTED_DETAILING", GEOMETRY, example=(600, 1200, 0))
def planted_detailing(h: MemberSize, hooped: Length, offset: Length, wall: bool = False) -> Checklist:
    """Rules on a beam that carries a column: a table with the rows hooped_length, centred and no_wall.

    Args:
        h: Depth of the beam.
        hooped: Length with the links of a dissipative zone, from each face of that column.
        offset: Distance between the axes of the beam and the column.
        wall: What the beam carries is a wall, which is not allowed.
    """
    needed = beam_critical_length(h, "A", planted_column=True)
    return checklist(
        {
            "hooped_length": at_least(hooped, needed, "mm", GEOMETRY),
            "centred": at_most(offset, 0.0, "mm", GEOMETRY),
            "no_wall": must_hold(not wall, GEOMETRY),
        }
    )
