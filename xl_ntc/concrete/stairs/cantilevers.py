"""A step or a landing that stands out from a knee beam."""

import math
from typing import Annotated, Literal

import numpy as np

from xl_ntc.actions.load_cases import EQUATIONS
from xl_ntc.concrete.bar_spacing import Aggregate, aggregate_size, durability_check, gap_check
from xl_ntc.concrete.bar_text import BarSet, BarText
from xl_ntc.concrete.bond import anchorage_length
from xl_ntc.concrete.cover import TOLERANCE, NominalLife, Tolerance, nominal_cover
from xl_ntc.concrete.deflection import CLAUSE as DEFLECTION
from xl_ntc.concrete.deflection import deflection, span_depth
from xl_ntc.concrete.floors.loads import SITUATIONS, factors, imposed_action, snow_action
from xl_ntc.concrete.floors.stiffness import slender_or_calculated
from xl_ntc.concrete.frames.beam_ends import bond_at_top
from xl_ntc.concrete.frames.bending import as_array
from xl_ntc.concrete.frames.limits import Rules, rules_of, take
from xl_ntc.concrete.minimum_steel import beam_minimum_steel
from xl_ntc.concrete.quantities import EdgeDistance
from xl_ntc.concrete.section.bending_check import bending_check
from xl_ntc.concrete.section.layouts import rectangle_outline
from xl_ntc.concrete.section.service_check import service_envelope
from xl_ntc.concrete.shear import shear_without_links
from xl_ntc.concrete.stairs.loads import FLIGHT, LANDING, stair_loads
from xl_ntc.concrete.stairs.member import ANCHORAGE, SHEAR
from xl_ntc.concrete.stairs.tables import STEPS, Stair, Stairs
from xl_ntc.core import (
    Checklist,
    Choice,
    Floats,
    InputError,
    Working,
    check,
    checklist,
    not_checked,
    sheet_function,
)

Part = Annotated[
    Literal["step", "landing"],
    Choice({"step": ("gradino",), "landing": ("pianerottolo",)}, help="One step, or a metre of a landing."),
]
_STEP_GAP = 30.0  # mm, clear between the bars of one step


def _forces(working: Working, stair: Stair, is_step: bool) -> None:
    """Across the flight's plane. What lies in that plane goes through the slab."""
    loads, part = stair_loads((stair,)), FLIGHT if is_step else LANDING
    take(working, loads, f"G1_{part} G2_{part} qk Qk Hk")
    G1, G2, qk, a = loads[f"G1_{part}"], loads[f"G2_{part}"], loads["qk"], stair.width
    strip, cos = (stair.going / 1000, math.cos(stair.slope)) if is_step else (1.0, 1.0)
    snow = snow_action(stair.snow, stair.altitude)
    for situation in ("d", "k", "fr", "qp"):
        k_G1, k_G2, k_Q, k_snow = factors(
            situation, G1, G2 + stair.parapet, imposed_action(qk, stair.category), snow
        )
        clause = EQUATIONS[SITUATIONS[situation][0]]
        g = working.add(
            f"g_{situation}", (k_G1 * G1 + k_G2 * G2 + k_snow * stair.snow) * strip * cos, "kN/m", clause
        )
        P = working.add(f"P_{situation}", k_G2 * stair.parapet * strip * cos, "kN", clause)
        if situation != "d":
            working.add(f"M_{situation}", (g + k_Q * qk * strip * cos) * a**2 / 2 + P * a, "kNm", clause)
            continue
        gamma_Q = factors("d", 0.0, 0.0, imposed_action(1.0, stair.category))[2]
        q = working.add("q_d", k_Q * qk * strip * cos, "kN/m", clause)
        point = gamma_Q * loads["Qk"] * loads["Qk_count"] * cos / (stair.sharing if is_step else 1.0)
        Q = working.add("Q_d", point, "kN", "§3.1.4.2")
        M_H = working.add("M_H", gamma_Q * loads["Hk"] * strip * (stair.rail or 0.0), "kNm", "§3.1.4.3")
        working.add("M_Ed", g * a**2 / 2 + P * a + max(q * a**2 / 2, Q * a, M_H), "kNm", clause)
        working.add("V_Ed", g * a + P + max(q * a, Q), "kN", clause)


def _step(working: Working, stair: Stair, edge: float, bars: BarSet) -> tuple[Floats, Floats, float]:
    """The outline, the bars and their area. The next steps keep the neutral axis parallel to the soffit."""
    cos, sin, t = math.cos(stair.slope), math.sin(stair.slope), stair.waist
    b = working.add("b", math.hypot(stair.rise, stair.going), "mm")
    h = working.add("h", t + stair.rise * cos, "mm")
    diameters = bars.diameters("bars")
    pitch = bars.largest + _STEP_GAP
    # Below the nosing, as far in as keeps the outer bars at edge from the tread and the riser.
    d = working.add("d", h - edge * (cos + sin) - pitch * (len(diameters) - 1) * cos * sin, "mm")
    if d <= t:
        raise InputError("the bars do not fit in the step", argument="bars")
    working.add("bw", b * (h - d) / (h - t), "mm", SHEAR)
    working.add("bt", b * (h + t) / 2 / h, "mm", "[4.1.45]")
    outline = np.array([[-b / 2, 0], [b / 2, 0], [b / 2, t], [0, h], [-b / 2, t]], dtype=float)
    row = [[pitch * (at - (len(diameters) - 1) / 2), d, size] for at, size in enumerate(diameters)]
    return outline, np.array(row, dtype=float), bars.area


def _landing(working: Working, stair: Stair, edge: float, bars: BarSet) -> tuple[Floats, Floats, float]:
    if not stair.landing_h:
        raise InputError("a cantilever landing needs landing_h, its thickness", argument="stair")
    if bars.spacing is None or bars.groups[0].count is not None:
        raise InputError('give a landing\'s bars by their spacing, as in "φ10/20"', argument="bars")
    h = working.add("h", stair.landing_h, "mm")
    for symbol in ("b", "bw", "bt"):
        working.add(symbol, 1000.0, "mm")
    d, count = working.add("d", h - edge, "mm"), math.ceil(bars.count)
    # Whole bars, thinned to the area of a metre.
    size = math.sqrt(4 * bars.area / count / math.pi)
    row = [[1000 * (at + 0.5) / count - 500, d - h / 2, size] for at in range(count)]
    return as_array(rectangle_outline(1000, h)), np.array(row, dtype=float), bars.area


@sheet_function("STAIR_CANTILEVER_CHECK", "§4.1.2", example=(STEPS, "step", 38, "2φ12", None, 20))
def cantilever_check(
    stair: Stairs,
    part: Part,
    edge: EdgeDistance,
    bars: BarText,
    aggregate: Aggregate | None = None,
    tolerance: Tolerance = TOLERANCE,
    nominal_life: NominalLife = 50.0,
) -> Checklist:
    """A cantilever step, or a metre of a cantilever landing, under the worst of qk, Qk at its tip, and Hk.

    The checks are "bending", "neutral_axis", "shear", "least_steel", "span_depth", "cover", "bar_gap",
    "anchorage" in the beam, and those of FLOOR_SERVICE_CHECK. Items: M_Ed, V_Ed, b, h, d, As, M_Rd.

    Args:
        bars: The top bars: those of one step, or a landing's by their spacing, as in "φ10/20".
    """
    (own,), working, is_step = stair, Working(), part == "step"
    if own.kind != "steps":
        raise InputError("a slab stair has no cantilevers", argument="stair")
    if not bars.groups:
        raise InputError("a cantilever needs top bars", argument="bars")
    _forces(working, own, is_step)
    outline, row, As = (_step if is_step else _landing)(working, own, edge, bars)
    section = outline, row
    known, materials = (
        {symbol: step.value for symbol, step in working.steps.items()},
        (own.concrete, own.steel),
    )
    As, d, M_Ed = working.add("As", As, "mm²"), known["d"], known["M_Ed"]
    bent = bending_check(*section, *materials, "slab", 0.0, -M_Ed, 0.0)
    take(working, bent, "x M_Rd")
    V_Rd = working.include(shear_without_links(known["bw"], d, own.concrete, As / (known["bw"] * d), 0.0))
    rules: Rules = {
        "bending": check(M_Ed, bent["M_Rd"], "kNm", "§4.1.2.3.4.2"),
        "neutral_axis": rules_of(bent)["neutral_axis"],
        "shear": check(known["V_Ed"], V_Rd, "kN", SHEAR),
        "least_steel": check(beam_minimum_steel(known["bt"], d, *materials).value, As, "mm²", "[4.1.45]"),
    }
    moments = [(0.0, -known[f"M_{each}"]) for each in ("k", "fr", "qp")]
    rules |= rules_of(service_envelope(*section, *materials, own.exposure, moments))
    depth = known["h"] * known["bt"] / known["b"]
    slenderness = span_depth(
        own.width,
        depth,
        "cantilever",
        *materials,
        As / (known["bt"] * d),
        0.0,
        bent["M_Rd"] / M_Ed,
        False,
        False,
    )

    def calculate() -> Rules:
        found = deflection(
            *section, own.concrete, own.width, -known["M_qp"], True, M_rare=-known["M_k"], partitions=False
        )
        take(working, found, "phi eps_cs E_eff M_cr zeta f")
        return {
            **rules_of(found),
            "twist": not_checked("the twist of the beam adds to the deflection", DEFLECTION),
        }

    stiff = slender_or_calculated(working, slenderness, calculate)
    rules |= {name: stiff[name] for name in ("span_depth", "deflection")}
    rules["twist"] = stiff.get("twist", stiff["deflection"])
    c_nom = nominal_cover(own.exposure, own.concrete, "plate", nominal_life, bars.largest, tolerance).value
    gap = _STEP_GAP if is_step else 1000 / bars.count - bars.largest
    b, h = own.section
    stress = own.steel.fyd * min(M_Ed / bent["M_Rd"], 1.0)
    needed = anchorage_length(*materials, bars.largest, bond_at_top(h), stress).value
    rules |= {
        "cover": durability_check(edge - bars.largest / 2, c_nom),
        "bar_gap": gap_check(gap, bars.largest, aggregate_size(working, aggregate)),
        "anchorage": check(needed, b - edge + h / 2, "mm", ANCHORAGE),
    }
    working.note("the bars cross the beam, and are bent down over half its depth", ANCHORAGE)
    return checklist(rules, working)
