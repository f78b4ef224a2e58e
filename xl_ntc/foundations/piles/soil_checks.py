"""The piles against the soil: axial and transverse resistance, and displacements (§6.4.3, §7.11.5.3.2)."""

import math
from typing import Annotated

from xl_ntc.core import (
    Check,
    Checklist,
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
from xl_ntc.foundations.detailing import MaterialsTable
from xl_ntc.foundations.oedometric import Stratum, compress
from xl_ntc.foundations.piles.axial import design_resistance, measured, negative_friction
from xl_ntc.foundations.piles.block import block_check
from xl_ntc.foundations.piles.forces import (
    EARTHQUAKES,
    EXAMPLE_GROUP,
    Foundation,
    is_held,
    lateral_efficiency,
    permanent_factor,
)
from xl_ntc.foundations.piles.group import AXES, along, axial_efficiency, layout_of, plan_of
from xl_ntc.foundations.piles.lateral import lateral_resistance
from xl_ntc.foundations.piles.section import (
    Checks,
    GreatestForce,
    LeastForce,
    bending_resistance,
    refuse_swapped,
)
from xl_ntc.foundations.piles.soil import Profile, analyses_of, profiles_of
from xl_ntc.foundations.piles.tables import (
    AXIAL,
    LATERAL,
    SEISMIC,
    SERVICE,
    CapTable,
    Combination,
    Layers,
    LoadTests,
    PileTable,
    Positions,
)

_HIGHEST = 100.0  # m: a moment with less force is taken as that of a force this high


def _axial(whole: Foundation, situation: str, N_max: float, N_min: float, tests: LoadTests) -> Checks:
    pile, layers, cap, positions, _ = whole
    seismic, pushed, pulled = situation in EARTHQUAKES, [], []
    for analysis in analyses_of(pile, layers):
        working = Working()
        found = design_resistance((pile,), layers, analysis, tests, seismic)
        R_cd, R_td = working.include(found)
        working.add("analysis", analysis, "", AXIAL)
        eta = axial_efficiency(working, pile, layers, cap, positions)
        # A drained base resists in effective stress, and an undrained one in total stress.
        weight = found["W_p_eff" if analysis == "drained" else "W_p"]
        N_cd = N_max + permanent_factor(working, situation) * (weight + found["Q_n"])
        pushed.append(check(max(N_cd, 0.0), eta * R_cd, "kN", SEISMIC if seismic else AXIAL, working))
        N_td = (
            -N_min if measured(tests, "tension") else -N_min - found["W_p_eff"]
        )  # a test lifts the pile too
        pulled.append(check(max(N_td, 0.0), eta * R_td, "kN", SEISMIC if seismic else AXIAL, working))
    return {
        "compression": worst(*pushed),
        "tension": worst(*pulled) if N_min < 0 else not_required("no pile is pulled", AXIAL),
    }


def _lateral(
    whole: Foundation, situation: str, forces: tuple[float, float], H: float, M_0: float, tests: LoadTests
) -> Check | Omission:
    if not (H or M_0):
        return not_required("there is no transverse load", LATERAL)
    (pile, layers, cap, positions, materials), working = whole, Working()
    seismic, layout = situation in EARTHQUAKES, layout_of(positions)
    M_y = working.add("M_y", min(bending_resistance(pile, materials, N) for N in forces), "kNm", LATERAL)
    is_fixed = not M_0 and all(is_held(pile, cap, layout, axis) for axis in AXES)
    if M_0 > _HIGHEST * H:
        H = M_0 / _HIGHEST
    e = working.add("e", M_0 / H, "m", LATERAL)
    R_d = working.include(lateral_resistance((pile,), layers, M_y, is_fixed, e, tests, seismic))
    eta = lateral_efficiency(working, cap, len(positions))
    return check(H, eta * R_d, "kN", SEISMIC if seismic else LATERAL, working)


@sheet_function("PILE_SOIL_CHECKS", f"§6.4.3.1, {SEISMIC}", example=("ULS", 800, -150, 40, 0, *EXAMPLE_GROUP))
def soil_checks(
    situation: Combination,
    N_max: GreatestForce,
    N_min: LeastForce,
    H: Annotated[float, Number("kN", ge=0, le=1e8)],
    M_0: Annotated[float, Number("kNm", ge=0, le=1e9)],
    pile: PileTable,
    layers: Layers,
    cap: CapTable,
    positions: Positions,
    materials: MaterialsTable,
    tests: LoadTests = (),
) -> Checklist:
    """The worst pile of PILE_FORCES in the soil: a table of "compression", "tension" and "transverse".

    Each is the worse of the drained and the undrained analysis, with the group's efficiency. The pile's
    weight and the negative friction are added here. "block" is the whole group, on fine soil under it. Items:
    compression.R_cd, transverse.mechanism and the like.

    Args:
        H: Transverse force on a pile.
        M_0: Moment put on a head that can turn.
    """
    whole = Foundation(pile[0], layers, cap[0], positions, materials[0])
    refuse_swapped(N_max, N_min)
    plan_of(Working(), whole.pile, whole.cap, positions)
    if situation == "SLS":
        waived = not_required("the soil's resistance is not checked in service", SERVICE)
        return checklist(dict.fromkeys(("compression", "tension", "block", "transverse"), waived))
    checks = _axial(whole, situation, N_max, N_min, tests)
    checks["block"] = block_check(whole, situation, N_max)
    return checklist(checks | {"transverse": _lateral(whole, situation, (N_max, N_min), H, M_0, tests)})


def _settlement(whole: Foundation, profile: Profile, N_tot: float) -> tuple[Check | Omission, Omission]:
    """Of a raft at two thirds of the bearing length, to which the load spreads at 1 in 4."""
    (pile, layers, cap, positions, materials), working = whole, Working()
    top = max(pile.head_depth, pile.drag_depth)
    z_r = working.add("z_r", top + 2 / 3 * (pile.tip - top), "m", SERVICE)
    strata = [Stratum(each.bottom, each.Eed) for each in profile if each.bottom > z_r and each.Eed]
    if len(strata) < sum(each.bottom > z_r for each in profile):
        unknown = not_checked("the settlement needs Eed of the layers round and under the base", SERVICE)
        return unknown, not_required("no settlement is calculated", SERVICE)
    working.unconfirmed("the group settles as an equivalent raft, a textbook method", SERVICE)
    n, places = len(positions), {axis: along(positions, axis) for axis in AXES}
    B, L = (
        working.add(f"B_r_{axis}", max(own) - min(own) + pile.D + (z_r - top) / 2, "m", SERVICE)
        for axis, own in places.items()
    )
    load = working.add("N_r", max(N_tot, 0.0) + n * negative_friction(working, pile, layers), "kN", SERVICE)
    w_ed, deeper = compress(
        working, B, L, z_r, working.add("q", load / (B * L), "kN/m²", SERVICE), strata, "spread"
    )
    stiffness = n * materials.concrete.Ecm * math.pi * pile.D**2 / 4
    w_el = working.add("w_el", load * (z_r - pile.head_depth) / stiffness, "mm", SERVICE)
    w = working.add("w", w_ed + w_el, "mm", SERVICE)
    return check(w, cap.w_limit, "mm", SERVICE, working), deeper._replace(clause=SERVICE)


@sheet_function(
    "PILE_DISPLACEMENT_CHECKS", f"{SERVICE}, {SEISMIC}", example=("SLS", 1900, 400, 1.2, *EXAMPLE_GROUP)
)
def displacement_checks(
    situation: Combination,
    N_tot: Annotated[float, Number("kN", ge=-1e8, le=1e8)],
    N_min: LeastForce,
    y: Annotated[float, Number("mm", ge=0, le=1e9)],
    pile: PileTable,
    layers: Layers,
    cap: CapTable,
    positions: Positions,
    materials: MaterialsTable,
) -> Checklist:
    """The group's displacements: a table of "settlement", "deeper_soil", "heave" and "sway".

    The settlement is that of an equivalent raft on the worst profile, with the piles' shortening. The sway is
    held to the cap's y_limit at SLS, and to y_limit_SLV at SLV. Items: settlement.w, settlement.z_r and the
    like.

    Args:
        N_tot: Vertical force on the whole group.
        y: Transverse displacement of the heads.
    """
    whole = Foundation(pile[0], layers, cap[0], positions, materials[0])
    plan_of(Working(), whole.pile, whole.cap, positions)
    waived = not_required("displacements are checked for the service combinations", SERVICE)
    checks: Checks = dict.fromkeys(("settlement", "deeper_soil", "heave", "sway"), waived)
    if situation == "SLS":
        found = [_settlement(whole, own, N_tot) for own in profiles_of(whole.pile, layers).values()]
        unknown = [made for made, _ in found if isinstance(made, Omission)]
        checks["settlement"] = unknown[0] if unknown else worst(*(made for made, _ in found))
        checks["deeper_soil"] = min(
            (deeper for _, deeper in found), key=lambda each: each.verdict != "NOT CHECKED"
        )
        checks["heave"] = not_required("no pile is pulled", SERVICE)
        if N_min < 0:
            checks["heave"] = not_checked("the heave of a pile that is pulled in service", SERVICE)
    if situation in ("SLS", "SLV"):
        limit, clause = (
            (whole.cap.y_limit, SERVICE) if situation == "SLS" else (whole.cap.y_limit_SLV, SEISMIC)
        )
        if limit:
            checks["sway"] = check(y, limit, "mm", clause)
        elif y:
            checks["sway"] = not_checked(
                "the transverse displacement that the structure allows is not given", clause
            )
        else:
            checks["sway"] = not_required("there is no transverse load", clause)
    return checklist(checks)
