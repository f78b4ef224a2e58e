"""The profiles of a table of layers, cut into slices in which the effective stress is linear."""

from collections.abc import Sequence
from typing import NamedTuple

from xl_ntc.core import InputError, Rows, Working, sheet_function
from xl_ntc.core.errors import NUM_ERROR
from xl_ntc.foundations.bearing import WATER_WEIGHT
from xl_ntc.foundations.ground import Analysis
from xl_ntc.foundations.oedometric import refuse_disorder
from xl_ntc.foundations.piles.tables import (
    AXIAL,
    EXAMPLE_LAYERS,
    EXAMPLE_PILE,
    Layer,
    Layers,
    Pile,
    PileTable,
)

BASE_ZONE = 3.0  # diameters above and below the base, whose weakest layer bears it

Profile = Sequence[Layer]


class Slice(NamedTuple):
    layer: Layer
    top: float
    bottom: float
    sigma_top: float
    sigma_bottom: float


def profiles_of(pile: Pile, layers: Sequence[Layer]) -> dict[str, list[Layer]]:
    if not layers:
        raise InputError("the table has no layers", argument="layers")
    found: dict[str, list[Layer]] = {}
    names: dict[str, str] = {}
    for layer in layers:
        found.setdefault(names.setdefault(layer.profile.casefold(), layer.profile), []).append(layer)
    for name, own in found.items():
        refuse_disorder([layer.bottom for layer in own])
        if own[-1].bottom <= pile.tip:
            reason = (
                f"the profile {name} ends at {own[-1].bottom:g} m, but must pass the base at {pile.tip:g} m"
            )
            raise InputError(reason, argument="layers", code=NUM_ERROR)
    return found


def between(profile: Profile, top: float, bottom: float) -> list[Layer]:
    tops = [0.0, *(layer.bottom for layer in profile)]
    return [
        layer
        for layer, start in zip(profile, tops, strict=False)
        if start < bottom - 1e-9 and layer.bottom > top + 1e-9
    ]


def bearing_layers(pile: Pile, layers: Sequence[Layer]) -> list[Layer]:
    """Those of all profiles that lie along the shaft or bear the base."""
    reach = pile.tip + BASE_ZONE * pile.D
    return [
        each for own in profiles_of(pile, layers).values() for each in between(own, pile.head_depth, reach)
    ]


def analyses_of(pile: Pile, layers: Sequence[Layer]) -> tuple[Analysis, ...]:
    """Fine soil has a short term too."""
    return ("drained", "undrained") if any(each.cu for each in bearing_layers(pile, layers)) else ("drained",)


def head_of_water(pile: Pile, depth: float) -> float:
    return 0.0 if pile.water_depth is None else max(depth - pile.water_depth, 0.0)


def slices_of(working: Working, pile: Pile, profile: Profile) -> list[Slice]:
    """From the ground to the base, so those above the head are among them."""
    cuts = [
        pile.tip,
        pile.head_depth,
        pile.water_depth or 0.0,
        pile.drag_depth,
        *(each.bottom for each in profile),
    ]
    slices: list[Slice] = []
    top = sigma = 0.0
    for bottom in sorted(cuts):
        if not top + 1e-9 < bottom < pile.tip + 1e-9:
            continue
        (layer,) = between(profile, top, bottom)
        is_wet = head_of_water(pile, (top + bottom) / 2) > 0
        weight = (layer.gamma_sat or layer.gamma) - WATER_WEIGHT if is_wet else layer.gamma
        number = len(slices) + 1
        below = working.add(f"sigma_v_{number}", sigma + weight * (bottom - top), "kN/m²", AXIAL)
        slices.append(Slice(layer, top, bottom, sigma, below))
        top, sigma = bottom, below
    return slices


@sheet_function("PILE_PROFILES", AXIAL, example=(EXAMPLE_PILE, EXAMPLE_LAYERS))
def profile_cases(pile: PileTable, layers: Layers) -> Rows:
    """A table of profile and analysis, with a row for each case that PILE_AXIAL has to calculate."""
    analyses = analyses_of(pile[0], layers)
    return [
        ["profile", "analysis"],
        *([name, each] for each in analyses for name in profiles_of(pile[0], layers)),
    ]
