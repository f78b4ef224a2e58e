"""A group that sinks as one block, with the soil between its piles, into fine soil (§6.4.3.1.1.1)."""

import math

from xl_ntc.core import Check, Omission, Result, Working, check, not_required
from xl_ntc.foundations.piles import factors
from xl_ntc.foundations.piles.axial import calculate, negative_friction
from xl_ntc.foundations.piles.factors import FACTORS, characteristic
from xl_ntc.foundations.piles.forces import EARTHQUAKES, Foundation, permanent_factor
from xl_ntc.foundations.piles.group import AXES, along
from xl_ntc.foundations.piles.soil import Profile, profiles_of
from xl_ntc.foundations.piles.tables import GROUP, Pile

SOURCE = "Terzaghi-Peck"


def _bases(pile: Pile, profile: Profile, B: float, L: float) -> list[Result[float]]:
    """The net resistance of each fine layer under the block, to which the load spreads at 2 to 1."""
    found = []
    for layer, top in zip(profile, [0.0, *(each.bottom for each in profile)], strict=False):
        if layer.cu and layer.bottom > pile.tip:
            working = Working()
            z = working.add("z_c", max(top - pile.tip, 0.0), "m", GROUP)
            depth = min((pile.tip + z) / (B + z), 2.5)
            N_c = working.add("N_c", 5 * (1 + 0.2 * (B + z) / (L + z)) * (1 + 0.2 * depth), "", "Skempton")
            found.append(working.result(working.add("R_b", N_c * layer.cu * (B + z) * (L + z), "kN", SOURCE)))
    return found


def block_check(whole: Foundation, situation: str, N_max: float) -> Check | Omission:
    """Undrained. Every pile counts as the most loaded one, which allows for the load's eccentricity."""
    (pile, layers, _, positions, _), working = whole, Working()
    if len(positions) == 1:
        return not_required("a single pile has no neighbour", GROUP)
    sides = [max(along(positions, axis)) - min(along(positions, axis)) + pile.D for axis in AXES]
    B, L = working.add("B_g", min(sides), "m", GROUP), working.add("L_g", max(sides), "m", GROUP)
    profiles, bases, shafts = profiles_of(pile, layers), [], []
    for profile in profiles.values():
        if under := _bases(pile, profile, B, L):
            bases.append(min(under, key=lambda each: each.value))
            shaft = calculate(pile, profile, "undrained", situation in EARTHQUAKES).value.shaft
            shafts.append(shaft * 2 * (B + L) / (math.pi * pile.D))
    if not bases:
        return not_required("no fine soil lies under the piles", GROUP)
    working.unconfirmed("the group also fails as a block, a textbook method", GROUP)
    working.include(min(bases, key=lambda each: each.value))
    verticals = pile.verticals or len(profiles)
    R_bk = characteristic(working, "R_bk", [each.value for each in bases], "calculated", verticals)
    R_sk = characteristic(working, "R_sk", shafts, "calculated", verticals)
    gamma_b = working.add("gamma_b", factors.GAMMA_BASE[pile.kind], "", FACTORS)
    R_d = R_bk / gamma_b + R_sk / working.add("gamma_s", factors.GAMMA_SHAFT, "", FACTORS)
    drag = permanent_factor(working, situation) * negative_friction(working, pile, layers)
    n = working.add("n", len(positions), "", GROUP)
    return check(n * max(N_max + drag, 0.0), R_d, "kN", GROUP, working)
