"""The checks of the member that spans between a stair's supports: its slab, or its knee beam."""

import math
from typing import Annotated, NamedTuple

import numpy as np

from xl_ntc.concrete.bar_spacing import Aggregate, bars_fit
from xl_ntc.concrete.bar_text import BarSet, BarText
from xl_ntc.concrete.bond import anchorage_length
from xl_ntc.concrete.cover import TOLERANCE, NominalLife, Tolerance
from xl_ntc.concrete.deflection import CLAUSE as DEFLECTION
from xl_ntc.concrete.deflection import deflection, span_depth
from xl_ntc.concrete.floors.chain import M
from xl_ntc.concrete.floors.stiffness import slender_or_calculated
from xl_ntc.concrete.frames.beam_ends import bond_at_top
from xl_ntc.concrete.frames.bending import as_array
from xl_ntc.concrete.frames.limits import Rules, rules_of, take
from xl_ntc.concrete.quantities import IN_MM, AxialForce, EdgeDistance, Force, Moment
from xl_ntc.concrete.section.bending_check import bending_check
from xl_ntc.concrete.section.detailing import link_areas, link_limits, steel_limits
from xl_ntc.concrete.section.layouts import rectangle_bars, rectangle_outline
from xl_ntc.concrete.section.service_check import service_envelope
from xl_ntc.concrete.shear import shear_with_links, shear_without_links
from xl_ntc.concrete.stairs.forces import ANALYSIS, models
from xl_ntc.concrete.stairs.loads import stair_loads
from xl_ntc.concrete.stairs.tables import SLAB, Stair, Stairs
from xl_ntc.concrete.torsion import TORSION, torsion_checks
from xl_ntc.core import (
    Checklist,
    Floats,
    InputError,
    Number,
    Working,
    check,
    checklist,
    condition,
    not_checked,
    not_required,
    sheet_function,
)

SHEAR, ANCHORAGE = "§4.1.2.3.5.1", "§4.1.2.3.10"

Anchorage = Annotated[
    float,
    Number("mm", ge=50, le=5000, hint=IN_MM, help="Length of the bars in the supports, bends included."),
]
_BARS = (SLAB, 40, "φ12/20", "φ14/15")


class _Section(NamedTuple):
    outline: Floats
    bars: Floats
    top: float  # mm²
    bottom: float


def _section(stair: Stair, edge: float, top: BarSet, bottom: BarSet) -> _Section:
    for name, row in (("top", top), ("bottom", bottom)):
        if not row.groups:
            raise InputError("both faces need bars", argument=name)
    b, h = stair.section
    bars = as_array(rectangle_bars(b, h, edge, top, bottom))
    areas = math.pi * bars[:, 2] ** 2 / 4
    faces = (float(areas[side * bars[:, 1] > 0].sum()) for side in (1, -1))
    return _Section(as_array(rectangle_outline(b, h)), bars, *faces)


def _with_torsion(
    working: Working, stair: Stair, edge: float, links: BarSet, V_Ed: float, sigma_cp: float, spare: float
) -> Rules:
    all_legs, one_leg = link_areas(links)
    if not one_leg or round(all_legs / one_leg) < 2:
        raise InputError('torsion needs closed links, so at least two legs, as in "2φ8/15"', argument="links")
    T_Ed = working.add("T_Ed", stair_loads((stair,))["T_Ed"], "kNm", TORSION)
    materials, legs = (stair.concrete, stair.steel), round(all_legs / one_leg)
    made = torsion_checks(
        working, V_Ed, T_Ed, *stair.section, edge, *materials, one_leg, spare, legs, sigma_cp, None
    )
    return {f"torsion_{name}": each for name, each in made.items()}


@sheet_function("STAIR_SECTION_CHECK", "§4.1.2.3", example=(*_BARS, "0", -10, 40, 36))
def section_check(
    stair: Stairs,
    edge: EdgeDistance,
    top: BarText,
    bottom: BarText,
    links: BarText,
    N: AxialForce,
    M_Ed: Moment,
    V_Ed: Force,
) -> Checklist:
    """One row of STAIR_FORCES: "bending", "stability", "neutral_axis", "shear" and "support_bars".

    A knee beam also has "torsion_struts", "torsion_links" and "torsion_bars", under the torque at its ends
    and with the bars that this moment leaves. The bars run the whole length; the lesser face resists shear.

    Args:
        top: The top bars: counted over the whole width, or by spacing, as in "φ12/20".
        bottom: The bottom bars.
        links: Legs, diameter and spacing of a knee beam's links, as in "2φ8/10"; 0 for a slab.
        M_Ed: Design moment; negative where it hogs.
        V_Ed: Design shear.
    """
    (own,), working = stair, Working()
    section, (b, h), materials = _section(own, edge, top, bottom), own.section, (own.concrete, own.steel)
    on_beam = own.kind == "steps"
    bent = bending_check(
        *section[:2], *materials, "beam" if on_beam else "slab", N, M_Ed, 0.0, own.developed, 0.001
    )
    take(working, bent, "M_Ed M_Rd x lambda lambda_lim magnifier")
    rules = {name: each for name, each in rules_of(bent).items() if name != "axial"}
    d, sigma_cp = working.add("d", h - edge, "mm"), working.add("sigma_cp", 1000 * N / (b * h), "MPa", SHEAR)
    # The greatest compression need not act where the shear does.
    tension, pull = min(sigma_cp, 0.0), abs(V_Ed)
    if on_beam:
        used = min(bent["bending.ratio"], 1.0)
        stretched, other = (section.top, section.bottom) if M_Ed < 0 else (section.bottom, section.top)
        spare = working.add("A_long", 2 * min(stretched * (1 - used), other), "mm²", TORSION)
        rules |= _with_torsion(working, own, edge, links, V_Ed, tension, spare)
        cot_theta = working.steps["cot_theta"].value
        pull *= max(cot_theta / 2, 1.0)
        resisted = shear_with_links(b, d, *materials, link_areas(links)[0], 1000, tension, cot_theta)
    else:
        rules |= dict.fromkeys(
            ("torsion_struts", "torsion_links", "torsion_bars"), not_required("there is no torque", TORSION)
        )
        rho = min(section.top, section.bottom) / (b * d)
        resisted = shear_without_links(b, d, own.concrete, rho, tension, own.concrete.gamma_c, "cracking")
    rules["shear"] = check(V_Ed, working.include(resisted, "shear."), "kN", "§4.1.2.3.5")
    pull += max(-N, 0.0) / 2
    rules["support_bars"] = check(pull, section.bottom * own.steel.fyd / 1000, "kN", SHEAR)
    return checklist(rules, working)


@sheet_function("STAIR_SERVICE_CHECK", "§4.1.2.2", example=(*_BARS, -7, 29, -6, 23, -5, 21))
def service_check(
    stair: Stairs,
    edge: EdgeDistance,
    top: BarText,
    bottom: BarText,
    N_k: AxialForce,
    M_k: Moment,
    N_fr: AxialForce,
    M_fr: Moment,
    N_qp: AxialForce,
    M_qp: Moment,
) -> Checklist:
    """One row of STAIR_FORCES in service, with the checks of FLOOR_SERVICE_CHECK.

    Args:
        top: The top bars: counted over the whole width, or by spacing, as in "φ12/20".
        bottom: The bottom bars.
        M_k: Characteristic moment; negative where it hogs.
        M_fr: Frequent moment.
        M_qp: Quasi-permanent moment.
    """
    own, loads = stair[0], [(N_k, M_k), (N_fr, M_fr), (N_qp, M_qp)]
    return service_envelope(
        *_section(own, edge, top, bottom)[:2], own.concrete, own.steel, own.exposure, loads
    )


def _peak(stair: Stair, situation: str) -> float:
    return float(models(stair)["sliding"].envelope(situation)[1, M].max())


def _deflection_rules(working: Working, stair: Stair, section: _Section, edge: float) -> Rules:
    """As a straight simple span of the developed length."""
    (b, h), materials = stair.section, (stair.concrete, stair.steel)
    M_Ed = working.add("M_Ed", _peak(stair, "d"), "kNm", ANALYSIS)
    M_Rd = bending_check(*section[:2], *materials, "slab", 0.0, M_Ed, 0.0)["M_Rd"]
    surplus, rho = working.add("M_Rd", M_Rd, "kNm", "§4.1.2.3.4.2") / M_Ed, section.bottom / (b * (h - edge))
    length = working.add("L", stair.developed, "m")
    slenderness = span_depth(length, h, "simple", *materials, rho, 0.0, surplus, False, False)

    def calculate() -> Rules:
        M_qp = working.add("M_qp", _peak(stair, "qp"), "kNm", ANALYSIS)
        found = deflection(
            *section[:2], stair.concrete, length, M_qp, M_rare=_peak(stair, "k"), partitions=False
        )
        take(working, found, "phi eps_cs E_eff M_cr zeta f")
        return rules_of(found)

    rules = slender_or_calculated(working, slenderness, calculate)
    working.note("the deflection is that of a straight simple span of the developed length", DEFLECTION)
    return {name: rules[name] for name in ("span_depth", "deflection")}


@sheet_function("STAIR_DETAILING", "§4.1.2.2.2, §4.1.6.1", example=(*_BARS, "0", "φ8/20", 600, None, 20))
def stair_detailing(
    stair: Stairs,
    edge: EdgeDistance,
    top: BarText,
    bottom: BarText,
    links: BarText,
    cross_bars: BarText,
    anchorage: Anchorage,
    aggregate: Aggregate | None = None,
    tolerance: Tolerance = TOLERANCE,
    nominal_life: NominalLife = 50.0,
) -> Checklist:
    """The deflection of a stair's slab or knee beam, and the rules on its bars.

    The checks are "span_depth" or else "deflection"; those of RC_STEEL_LIMITS, RC_LINK_LIMITS and RC_BARS_FIT
    that apply; "anchorage"; and "cross_bars", without which a slab needs links. The earthquake is not
    checked. Items: F_fold, the force with which bars bent round a fold would burst the cover.

    Args:
        top: The top bars: counted over the whole width, or by spacing, as in "φ12/20".
        bottom: The bottom bars.
        links: Legs, diameter and spacing of a knee beam's links, as in "2φ8/10"; 0 for a slab.
        cross_bars: The bars across the main ones of the slab or the steps, inside them; 0 for none.
    """
    (own,), working = stair, Working()
    section, (b, h), materials = _section(own, edge, top, bottom), own.section, (own.concrete, own.steel)
    on_beam, both_ways = own.kind == "steps", np.array([[0.0, 1.0, 0.0], [0.0, -1.0, 0.0]])
    rules = _deflection_rules(working, own, section, edge)
    limits = rules_of(steel_limits(*section[:2], *materials, "beam" if on_beam else "slab", both_ways))
    rules |= {
        name: limits[name]
        for name in ("least_bottom", "least_top", "most_steel", "most_diameter", "least_class")
    }
    no_links = not_required("a slab that spreads its loads needs no links", SHEAR)
    rules |= {
        "least_links": no_links,
        "link_spacing": no_links,
        "corners": not_required("there is no torque", TORSION),
    }
    if on_beam:
        limits = rules_of(link_limits(*section[:2], "beam", both_ways, links, b, h - edge))
        rules |= {name: limits[name] for name in ("least_links", "link_spacing")}
        rules["corners"] = check(2, min(top.count, bottom.count), "", TORSION)
    fitted = bars_fit(
        *section[:2],
        links.largest if on_beam else 0.0,
        own.concrete,
        own.exposure,
        aggregate,
        "other" if on_beam else "plate",
        nominal_life,
        tolerance,
    )
    take(working, fitted, "c_nom")
    needed = max(
        anchorage_length(*materials, bottom.largest, "good").value,
        anchorage_length(*materials, top.largest, bond_at_top(h)).value,
    )
    working.add("F_fold", 2 * section.bottom * own.steel.fyd * math.sin(own.slope / 2) / 1000, "kN")
    rules |= rules_of(fitted) | {
        "anchorage": check(needed, anchorage, "mm", ANCHORAGE),
        "cross_bars": condition(bool(cross_bars.groups), SHEAR),
        "earthquake": not_checked(
            "a stair tied to the frame braces it, and takes forces from the earthquake", "§7.2.6"
        ),
    }
    return checklist(rules, working)
