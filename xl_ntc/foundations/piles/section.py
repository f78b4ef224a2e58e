"""The pile as a concrete member: bending, shear, stresses and cracks (§4.1.2, §7.2.5)."""

import math
from collections.abc import Sequence
from typing import Annotated, NamedTuple

import numpy as np

from xl_ntc.concrete.bar_text import bar_area
from xl_ntc.concrete.minimum_steel import minimum_eccentricity
from xl_ntc.concrete.section.layouts import circle_bars, circle_outline
from xl_ntc.concrete.section.model import read_section
from xl_ntc.concrete.section.resistance import CLAUSE, failure
from xl_ntc.concrete.section.service_check import service_envelope
from xl_ntc.concrete.shear import shear_with_links
from xl_ntc.core import (
    Check,
    Checklist,
    Floats,
    InputError,
    Number,
    Omission,
    Working,
    check,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.core.checks import worst
from xl_ntc.foundations.detailing import CRACKS, EXAMPLE_MATERIALS, STRESSES, Materials, MaterialsTable
from xl_ntc.foundations.piles.axial import negative_friction, own_weight
from xl_ntc.foundations.piles.forces import permanent_factor
from xl_ntc.foundations.piles.tables import (
    DETAILING,
    EXAMPLE_LAYERS,
    EXAMPLE_PILE,
    GENERAL,
    SEISMIC,
    Combination,
    Layers,
    Pile,
    PileTable,
)

Checks = dict[str, Check | Omission]

_SHEAR = "§4.1.2.3.5.2"
_SHEAR_RESERVE, _MOST_STRESS, _ELASTIC_EXCESS = 1.3, 0.45, 1.5
ONLY_ULTIMATE = not_required("strength is checked at ULS and at SLV", GENERAL)
ONLY_IN_SERVICE = not_required("stresses and cracks are checked for the service combinations", "§4.1.2.2")

GreatestForce = Annotated[
    float, Number("kN", ge=-1e8, le=1e8, help="Greatest axial force on a pile's head, compression positive.")
]
LeastForce = Annotated[float, Number("kN", ge=-1e8, le=1e8, help="Least axial force on a pile's head.")]


class Cage(NamedTuple):
    outline: Floats
    bars: Floats
    edge: float
    pitch: float


def cage_of(pile: Pile) -> Cage:
    if pile.edge is None or len(pile.bars.diameters("pile")) < 4:
        raise InputError('the section needs edge, and at least 4 bars, as in "10φ20"', argument="pile")
    if not pile.hoops.spacing or len(pile.hoops.groups) > 1 or pile.hoops.groups[0].count not in (None, 1):
        raise InputError('the hoops need one diameter and their pitch, as in "φ10/15"', argument="pile")
    outline, bars = circle_outline(1000 * pile.D), circle_bars(1000 * pile.D, pile.edge, pile.bars)
    return Cage(np.array(outline[1:], float), np.array(bars[1:], float), pile.edge, pile.hoops.spacing)


def refuse_swapped(N_max: float, N_min: float) -> None:
    if N_min > N_max + 1e-6:
        raise InputError(f"{N_min:g} kN is more than N_max = {N_max:g} kN", argument="N_min")


def bending_resistance(pile: Pile, materials: Materials, N: float) -> float:
    """With the cage turned to its worse side. Beyond the axial limits there is none."""
    cage = cage_of(pile)
    section = read_section(cage.outline, cage.bars, materials.concrete, materials.steel)
    if not section.N_min < 1000 * N < section.N_max:
        return 0.0
    return min(failure(section, N, angle).moment for angle in (0.0, 180 / len(cage.bars))) / 1e6


def _bending(pile: Pile, materials: Materials, N: float, M: float, is_ductile: bool) -> Check:
    working = Working()
    N = working.add("N_Ed", N, "kN", CLAUSE)
    e_min = working.add("e_min", minimum_eccentricity(0, 0).value, "mm", CLAUSE)
    M_Rd = working.add("M_Rd", bending_resistance(pile, materials, N), "kNm", CLAUSE)
    demand = max(M, N * e_min / 1000)
    if is_ductile:
        return check(demand, _ELASTIC_EXCESS * M_Rd, "kNm", DETAILING, working, strict=True)
    return check(demand, M_Rd, "kNm", CLAUSE, working)


def _shear(pile: Pile, materials: Materials, N: float, V: float, situation: str) -> Check:
    working, cage, D = Working(), cage_of(pile), 1000 * pile.D
    working.unconfirmed(
        "in shear the circle is a web 0.9·D wide, and a round hoop counts π/4 of its legs", _SHEAR
    )
    bw = working.add("bw", 0.9 * D, "mm", _SHEAR)
    d = working.add("d", D / 2 + (D - 2 * cage.edge) / math.pi, "mm", _SHEAR)
    Asw = working.add("Asw", math.pi / 2 * bar_area(pile.hoops.largest), "mm²", _SHEAR)
    sigma_cp = working.add("sigma_cp", 1000 * N / (math.pi * D**2 / 4), "MPa", _SHEAR)
    V_Rd = working.include(
        shear_with_links(bw, d, materials.concrete, materials.steel, Asw, cage.pitch, sigma_cp)
    )
    if situation == "SLV":
        return check(_SHEAR_RESERVE * V, V_Rd, "kN", DETAILING, working)
    return check(V, V_Rd, "kN", _SHEAR, working)


def _in_service(pile: Pile, materials: Materials, forces: Sequence[float], M: float) -> Checks:
    """One combination stands for all three of §2.5.3, so it is held to the strictest limit of each kind."""
    cage, exposure = cage_of(pile), materials.exposure
    made_of = (cage.outline, cage.bars, materials.concrete, materials.steel, exposure or "XC1")
    found = [service_envelope(*made_of, [(N, M), (0.0, 0.0), (N, M)]) for N in forces if N or M]

    def governing(unit: str, clause: str, *names: str) -> Check | Omission:
        made = [
            check(each[f"{name}.demand"], each[f"{name}.capacity"], unit, clause)
            for each in found
            for name in names
        ]
        return worst(*made) if made else not_required("the pile carries nothing", clause)

    return {
        "stresses": governing("MPa", STRESSES, "concrete_qp", "steel_k"),
        "cracking": governing("mm", CRACKS, "cracks_qp")
        if exposure
        else not_checked("the limit on crack width needs the exposure class", CRACKS),
    }


@sheet_function(
    "PILE_SECTION_CHECKS",
    f"§4.1.2, {DETAILING}",
    example=("ULS", 800, 400, 90, 60, EXAMPLE_PILE, EXAMPLE_LAYERS, EXAMPLE_MATERIALS),
)
def section_checks(
    situation: Combination,
    N_max: GreatestForce,
    N_min: LeastForce,
    M_Ed: Annotated[float, Number("kNm", ge=0, le=1e9)],
    V_Ed: Annotated[float, Number("kN", ge=0, le=1e8)],
    pile: PileTable,
    layers: Layers,
    materials: MaterialsTable,
) -> Checklist:
    """A pile under the forces of PILE_FORCES: axial, bending, shear, mean_stress, stresses, cracking.

    The greatest force takes the pile's weight and the negative friction. At SLV the shear counts 1.3 times. A
    dissipative pile may then reach 1.5·M_Rd, under a mean stress below 0.45·fcd. Items: N_c, bending.M_Rd,
    shear.V_Rd, bending.ratio and the like.

    Args:
        M_Ed: Largest elastic moment along the pile.
        V_Ed: Largest shear along the pile.
    """
    (own,), (made_of,), working = pile, materials, Working()
    refuse_swapped(N_max, N_min)
    cage = cage_of(own)
    added = own_weight(working, own)[0] + negative_friction(working, own, layers)
    N_c = working.add("N_c", N_max + permanent_factor(working, situation) * added, "kN", GENERAL)
    checks: Checks = dict.fromkeys(("axial", "bending", "shear"), ONLY_ULTIMATE)
    checks["mean_stress"] = not_required("the limit is for dissipative zones at SLV", DETAILING)
    checks |= dict.fromkeys(("stresses", "cracking"), ONLY_IN_SERVICE)
    if situation == "SLS":
        checks |= _in_service(own, made_of, (N_c, N_min), M_Ed)
    elif situation == "SLD":
        checks |= dict.fromkeys(checks, not_required("at SLD only the soil is checked", SEISMIC))
    else:
        is_ductile, fcd = situation == "SLV" and own.dissipative, made_of.concrete.fcd
        Ac = working.add("Ac", math.pi * (1000 * own.D) ** 2 / 4, "mm²", CLAUSE)
        section = read_section(cage.outline, cage.bars, made_of.concrete, made_of.steel)
        checks["axial"] = worst(
            check(max(N_c, 0.0), section.N_max / 1000, "kN", CLAUSE),
            check(max(-N_min, 0.0), -section.N_min / 1000, "kN", CLAUSE),
        )
        checks["bending"] = worst(*(_bending(own, made_of, N, M_Ed, is_ductile) for N in (N_min, N_c)))
        checks["shear"] = worst(*(_shear(own, made_of, N, V_Ed, situation) for N in (N_min, N_c)))
        if is_ductile:
            stress = 1000 * max(N_c, 0.0) / Ac
            checks["mean_stress"] = check(stress, _MOST_STRESS * fcd, "MPa", DETAILING, strict=True)
    return checklist(checks, working)
