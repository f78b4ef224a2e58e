"""Resistance of one pile to a transverse load, by Broms (§6.4.3.1.2)."""

import math
from collections.abc import Sequence
from typing import Annotated

from xl_ntc.core import InputError, Number, Result, Working, sheet_function
from xl_ntc.foundations.ground import Analysis, DrainedAngle, UndrainedStrength
from xl_ntc.foundations.piles import mechanisms
from xl_ntc.foundations.piles.axial import measured
from xl_ntc.foundations.piles.factors import GAMMA_LATERAL, LATERAL_FACTORS, characteristic
from xl_ntc.foundations.piles.mechanisms import Band
from xl_ntc.foundations.piles.soil import Profile, analyses_of, bearing_layers, profiles_of, slices_of
from xl_ntc.foundations.piles.tables import (
    EXAMPLE_LAYERS,
    EXAMPLE_PILE,
    LATERAL,
    Diameter,
    Layers,
    LoadTests,
    Pile,
    PileLength,
    PileTable,
)

SOURCE = "Broms"
_IDLE_CLAY = 1.5  # diameters from the head

YieldMoment = Annotated[float, Number("kNm", ge=0, le=1e6, help="Bending resistance of the pile's section.")]
LoadHeight = Annotated[float, Number("m", ge=0, le=1000, help="Height of the force above a free head.")]


def _in_clay(D: float, cu: float, top: float, bottom: float) -> Band:
    return Band(max(top, _IDLE_CLAY * D), bottom, 9 * cu * D, 9 * cu * D)


def _in_sand(D: float, phi: float, top: float, bottom: float, stresses: tuple[float, float]) -> Band:
    passive = 3 * math.tan(math.radians(45 + phi / 2)) ** 2 * D
    return Band(top, bottom, passive * stresses[0], passive * stresses[1])


def _collapse(
    bands: Sequence[Band], L: float, M_y: float, is_fixed: bool, e: float, M: float, in_sand: bool
) -> Result[float]:
    working = Working()
    if is_fixed:
        working.unconfirmed(
            "Broms's mechanisms of a fixed head have no published example to test them", SOURCE
        )
        forces = {
            "short": mechanisms.translation(bands, L),
            "intermediate": mechanisms.rotation(bands, L, 0.0, -M_y, in_sand),
            "long": mechanisms.hinge(bands, L, 0.0, 2 * M_y),
        }
    else:
        forces = {
            "short": mechanisms.rotation(bands, L, e, M, in_sand),
            "long": mechanisms.hinge(bands, L, e, M_y - M),
        }
    possible = {name: H for name, H in forces.items() if math.isfinite(H)}
    recorded = [working.add(f"H_{name}", H, "kN", SOURCE) for name, H in possible.items()]
    working.add("mechanism", min(possible, key=possible.__getitem__), "", SOURCE)
    return working.result(working.add("H_lim", min(recorded), "kN", SOURCE))


@sheet_function("PILE_BROMS", LATERAL, example=(0.8, 15, 600, False, None, 33, 19))
def broms(
    D: Diameter,
    L: PileLength,
    M_y: YieldMoment,
    fixed_head: bool,
    phi: DrainedAngle | None = None,
    gamma: Annotated[float, Number("kN/m³", ge=2, le=30)] | None = None,
    cu: UndrainedStrength | None = None,
    e: LoadHeight = 0.0,
    M: Annotated[float, Number("kNm", ge=0, le=1e6)] = 0.0,
) -> Result[float]:
    """Ultimate transverse force on a pile in one uniform soil, by Broms, in kN, with no factor.

    Items: H_lim, mechanism, and those of H_short, H_intermediate and H_long that can form.

    Args:
        fixed_head: The cap keeps the head from turning.
        phi: Friction angle of a sand.
        gamma: Unit weight of that sand; under water, the buoyant one.
        cu: Undrained strength of a clay.
        M: A moment on a free head that does not grow with the force.
    """
    if fixed_head and (e or M):
        raise InputError("a fixed head takes neither e nor M", argument="fixed_head")
    if cu and not phi:
        return _collapse([_in_clay(D, cu, 0.0, L)], L, M_y, fixed_head, e, M, False)
    if cu or not phi or not gamma:
        raise InputError("give either phi and gamma, or cu", argument="phi")
    return _collapse([_in_sand(D, phi, 0.0, L, (0.0, gamma * L))], L, M_y, fixed_head, e, M, True)


def _on_profile(
    pile: Pile, profile: Profile, analysis: Analysis, seismic: bool, M_y: float, is_fixed: bool, e: float
) -> Result[float]:
    """The soil above the head is left out, with its weight."""
    shaft = [part for part in slices_of(Working(), pile, profile) if part.bottom > pile.head_depth + 1e-9]
    bands, in_sand, overburden = [], True, shaft[0].sigma_top
    for layer, top, bottom, sigma_top, sigma_bottom in shaft:
        depths = top - pile.head_depth, bottom - pile.head_depth
        if seismic and layer.liquefiable:
            in_sand = False
        elif analysis == "undrained" and layer.cu:
            in_sand = False
            bands.append(_in_clay(pile.D, layer.cu, *depths))
        else:
            bands.append(
                _in_sand(pile.D, layer.phi, *depths, (sigma_top - overburden, sigma_bottom - overburden))
            )
    return _collapse(bands, pile.L, M_y, is_fixed, e, 0.0, in_sand)


@sheet_function("PILE_LATERAL", LATERAL, example=(EXAMPLE_PILE, EXAMPLE_LAYERS, 300, True))
def lateral_resistance(
    pile: PileTable,
    layers: Layers,
    M_y: YieldMoment,
    fixed_head: bool,
    e: LoadHeight = 0.0,
    tests: LoadTests = (),
    seismic: bool = False,
) -> Result[float]:
    """Design resistance of one pile to a transverse force, in kN, by Broms's mechanisms in layered soil.

    It is the lesser of the drained and the undrained one. Lateral tests replace the calculation, unless soil
    liquefies. Items: R_tr_d, R_tr_k, gamma_T, and of the weakest profile H_lim and mechanism.

    Args:
        fixed_head: The cap keeps the head from turning.
        seismic: Leave out the layers that liquefy.
    """
    (own,), working = pile, Working()
    if fixed_head and e:
        raise InputError("a fixed head takes neither e nor M", argument="fixed_head")
    liquefies = seismic and any(layer.liquefiable for layer in bearing_layers(own, layers))
    if (tested := measured(tests, "lateral")) and not liquefies:
        working.note("the lateral tests must reproduce the design force's line of action", LATERAL)
        R_k = characteristic(working, "R_tr_k", tested, "static")
    else:
        found = []
        for analysis in analyses_of(own, layers):
            each, profiles = Working(), profiles_of(own, layers).values()
            results = [_on_profile(own, one, analysis, seismic, M_y, fixed_head, e) for one in profiles]
            each.include(min(results, key=lambda result: result.value))
            forces = [result.value for result in results]
            found.append(each.result(characteristic(each, "R_tr_k", forces, "calculated", own.verticals)))
        R_k = working.include(min(found, key=lambda result: result.value))
    gamma_T = working.add("gamma_T", GAMMA_LATERAL, "", LATERAL_FACTORS)
    return working.result(working.add("R_tr_d", R_k / gamma_T, "kN", LATERAL))
