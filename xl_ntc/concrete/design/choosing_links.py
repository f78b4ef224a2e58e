"""Links and hoops for one stretch of a member, at a round spacing. Sizes are in mm."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence

from xl_ntc.concrete.bar_text import bar_area
from xl_ntc.concrete.frames.hoops import NARROWEST_GAP, Links
from xl_ntc.concrete.materials import Concrete, Rebar
from xl_ntc.concrete.minimum_steel import beam_minimum_links
from xl_ntc.concrete.shear import shear_with_links

SPACINGS = (300.0, 250.0, 200.0, 175.0, 150.0, 125.0, 100.0, 90.0, 80.0, 70.0, 60.0, 50.0, 40.0, 35.0, 30.0)
EASY_SPACING = 80.0  # closer links hinder the pour, so larger ones or more legs come first
CLOSEST_SPACING = 50.0  # unless the code's own limit is less


def link_text(links: Links) -> str:
    """As ``parse_links`` reads it back: "φ8/100" with two legs, "4φ8/100" with four."""
    unit = "mm" if links.spacing <= 50 else ""  # or it would not be read as mm
    return f"{'' if links.legs == 2 else links.legs}φ{links.diameter:g}/{links.spacing:g}{unit}"


def spacings_up_to(widest: float, diameter: float) -> list[float]:
    """The round spacings that can be built, widest first."""
    allowed = [each for each in SPACINGS if diameter + NARROWEST_GAP <= each <= round(widest, 6)]
    return [each for each in allowed if each >= CLOSEST_SPACING] or allowed[:1]


def choose_links(
    diameters: Sequence[float],
    passes: Callable[[Links], bool],
    widest: float = SPACINGS[0],
    legs: Iterable[int] = (2,),
) -> Links | None:
    """The lightest layer that passes at an easy spacing, or else the one that passes at the widest.

    Links that pass must also pass when closer. None if nothing passes.
    """
    layers = sorted((count * bar_area(size), count, size) for count in legs for size in diameters)
    best: Links | None = None
    for _, count, diameter in layers:
        offered = [Links(count, diameter, spacing) for spacing in spacings_up_to(widest, diameter)]
        at = 0 if not offered or passes(offered[0]) else bisect_left(offered, True, 1, key=passes)
        if at == len(offered):
            continue
        if at == 0 or offered[at].spacing >= EASY_SPACING:
            return offered[at]
        if best is None or offered[at].spacing > best.spacing:
            best = offered[at]
    return best


def strongest_links(diameters: Sequence[float], widest: float = SPACINGS[0], legs: int = 2) -> Links:
    """What to show where none pass, so that the failed check says by how much."""
    diameter = max(diameters)
    closest = spacings_up_to(widest, diameter) or [5.0 * math.ceil((diameter + NARROWEST_GAP) / 5)]
    return Links(legs, diameter, closest[-1])


def choose_shear_links(
    bw: float,
    d: float,
    concrete: Concrete,
    steel: Rebar,
    V_Ed: float,
    diameters: Sequence[float],
    compressed_bar: float | None = None,
    legs: Iterable[int] = (2,),
) -> Links | None:
    """A beam's links for a shear in kN, by RC_VRD_LINKS and RC_LINKS_MIN_BEAM."""
    least = beam_minimum_links(bw, d, compressed_bar)

    def passes(links: Links) -> bool:
        resistance = shear_with_links(bw, d, concrete, steel, links.area, links.spacing).value
        return 1000 * links.per_mm >= least.value and resistance >= abs(V_Ed)

    return choose_links(diameters, passes, least["s_max"], legs)
