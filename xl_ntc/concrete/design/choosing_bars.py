"""Longitudinal bars for one section, from the diameters that the user prefers. Sizes are in mm.

A chooser holds no rule of the code. It offers what can be built, lightest first, to the caller's checks.
"""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Annotated

from xl_ntc.concrete.bar_spacing import row_gap_check
from xl_ntc.concrete.bar_text import BarGroup, BarSet, bar_area, bar_label
from xl_ntc.concrete.frames.bending import beam_resistance
from xl_ntc.concrete.materials import Concrete, Rebar
from xl_ntc.concrete.minimum_steel import beam_minimum_steel
from xl_ntc.core import InputError, Omission, Parsed
from xl_ntc.core.checks import PASS
from xl_ntc.core.results import ABSENT
from xl_ntc.core.text import shown

NO_BARS = BarSet()
MESH_SPACINGS = (300.0, 250.0, 200.0, 150.0, 125.0, 100.0)
WIDEST_PITCH = 250.0  # of a beam's bars; it is custom, and no rule
_ALLOWED = 'whole diameters from 6 to 40 mm, such as "14 16 20"'
_MOST_DIAMETERS = 8


def parse_diameters(cell: float | str) -> tuple[float, ...]:
    """Read "14 16 20", "φ14; φ16" or one number. They come back in rising order."""
    words = re.split(r"[\s;,/φϕøØ⌀]+", cell if isinstance(cell, str) else f"{cell:g}")
    sizes = {float(word) if re.fullmatch("[0-9]{1,2}", word) else 0.0 for word in words if word}
    if not sizes or min(sizes) < 6 or max(sizes) > 40:
        raise InputError(f"{shown(cell)} is not a list of diameters; allowed: {_ALLOWED}")
    if len(sizes) > _MOST_DIAMETERS:
        raise InputError(f"{shown(cell)} has more than {_MOST_DIAMETERS} diameters")
    return tuple(sorted(sizes))


Diameters = Annotated[tuple[float, ...], Parsed(parse_diameters, _ALLOWED, help="Diameters to choose from.")]


def bars_of(diameters: Iterable[float]) -> BarSet:
    """A bar for each entry, grouped with the largest first."""
    counts = sorted(Counter(diameters).items(), reverse=True)
    return BarSet(tuple(BarGroup(count, float(diameter), None) for diameter, count in counts))


def sizes_of(bars: BarSet) -> list[float]:
    return bars.diameters("bars")


@lru_cache(maxsize=4096)
def together(*sets: BarSet) -> BarSet:
    return bars_of(size for bars in sets for size in sizes_of(bars))


def bar_text(bars: BarSet) -> str:
    """For a table of bars, which has a dash for none."""
    return bar_label(bars) if bars.groups else ABSENT


@lru_cache(maxsize=4096)
def fits(bars: BarSet, length: float, aggregate: float) -> bool:
    """Whether one row leaves its clear gaps, with the outer centres ``length`` apart."""
    gaps = row_gap_check(length, sizes_of(bars), aggregate)
    return isinstance(gaps, Omission) or gaps.value.verdict == PASS


def rounded_up(length: float, step: float = 50.0) -> float:
    return step * math.ceil(round(length / step, 9))


def fewest_bars(length: float, widest: float = WIDEST_PITCH) -> int:
    return max(2, math.ceil(round(length / widest, 9)) + 1)


@lru_cache(maxsize=1024)
def rows(
    length: float, diameters: tuple[float, ...], aggregate: float, least: int = 2, beside: BarSet = NO_BARS
) -> tuple[BarSet, ...]:
    """Every set of at least that many equal bars that fits in a row ``beside`` others, lightest first."""
    found = [NO_BARS] if least == 0 else []
    for diameter in diameters:
        count = max(least, 1)
        while fits(together(beside, bars := bars_of([diameter] * count)), length, aggregate):
            found.append(bars)
            count += 1
    return tuple(sorted(found, key=lambda bars: (round(bars.area), bars.count)))


def choose_row(
    length: float,
    diameters: tuple[float, ...],
    aggregate: float,
    area: float = 0.0,
    passes: Callable[[BarSet], bool] = lambda bars: True,
    least: int = 2,
) -> BarSet | None:
    """The lightest row of at least that area which passes; None if none does."""
    offered = rows(length, diameters, aggregate, least)
    return next((bars for bars in offered if bars.area >= area and passes(bars)), None)


def choose_mesh(
    diameters: Sequence[float],
    area: float = 0.0,
    widest: float = MESH_SPACINGS[0],
    passes: Callable[[BarSet], bool] = lambda bars: True,
) -> BarSet | None:
    """The lightest bars at a round spacing, such as φ12/200, with at least ``area`` mm² in a metre."""
    offered = sorted(
        (round(bar_area(diameter) / spacing, 9), -spacing, diameter)
        for diameter in diameters
        for spacing in MESH_SPACINGS
        if spacing <= widest
    )
    meshes = (BarSet((BarGroup(None, diameter, -spacing),)) for _, spacing, diameter in offered)
    return next((bars for bars in meshes if bars.area >= area and passes(bars)), None)


def least_area(M: float, d: float, steel: Rebar) -> float:
    """The area that M in kNm would need on a lever arm of d: where a search may start."""
    return 1e6 * M / (d * steel.fyd)


def choose_beam_bars(
    b: float,
    h: float,
    edge: float,
    concrete: Concrete,
    steel: Rebar,
    M_hog: float,
    M_sag: float,
    diameters: tuple[float, ...],
    aggregate: float = 20.0,
    passes: Callable[[BarSet, BarSet], bool] = lambda top, bottom: True,
) -> tuple[BarSet, BarSet] | None:
    """The lightest top and bottom rows of a rectangle that resist both moments, by BEAM_MRD.

    A face in tension has the least steel of [4.1.45]. ``passes`` adds the caller's rules, such as cracking.
    """
    d, length = h - edge, b - 2 * edge
    minimum = beam_minimum_steel(b, d, concrete, steel).value
    offered = rows(length, diameters, aggregate, fewest_bars(length))
    tops, bottoms = (
        [bars for bars in offered if not M or bars.area >= max(minimum, least_area(abs(M), d, steel))]
        for M in (M_hog, M_sag)
    )
    pairs = [(top, bottom) for top in tops for bottom in bottoms]
    for top, bottom in sorted(pairs, key=lambda pair: round(pair[0].area + pair[1].area)):
        hogging, sagging = _resistances(b, h, edge, top, bottom, concrete, steel)
        if hogging >= abs(M_hog) and sagging >= abs(M_sag) and passes(top, bottom):
            return top, bottom
    return None


@lru_cache(maxsize=1024)
def _resistances(
    b: float, h: float, edge: float, top: BarSet, bottom: BarSet, concrete: Concrete, steel: Rebar
) -> tuple[float, float]:
    return beam_resistance(b, h, edge, top, bottom, concrete, steel).value
