"""Berezantzev's bearing factors of a pile's base, from the fit to his charts in ITEC-GPA's Checker."""

import math
from itertools import pairwise

from xl_ntc.core import Result, Working, sheet_function
from xl_ntc.foundations.ground import DrainedAngle
from xl_ntc.foundations.piles.factors import LARGE_DIAMETER
from xl_ntc.foundations.piles.tables import AXIAL, Diameter, PileLength

SOURCE = "Berezantzev"
# By L/D: the angles at which Nq is 10 and 100, and that at which the line ends.
_LINES = {5: (23.0, 35.6, 38.8), 10: (24.6, 37.0, 40.0), 20: (25.8, 37.8, 41.0), 50: (27.5, 38.8, 41.6)}
# Nq* of large piles by L/D, at every second degree.
_FIRST_ANGLE = 26
_LARGE = {
    4: (13.6, 16.3, 18.8, 22.3, 27.5, 35.5, 46.6, 60.5, 73.3),
    32: (8.8, 12.0, 15.0, 18.5, 23.4, 30.5, 40.8, 54.2, 66.7),
}


def _slender(phi: float, slenderness: float) -> float:
    ratio = min(max(slenderness, 5), 50)
    low, high = next(pair for pair in pairwise(_LINES) if ratio <= pair[1])
    at_low, at_high = (
        (min(phi, end) - ten) / (hundred - ten) for ten, hundred, end in (_LINES[low], _LINES[high])
    )
    return math.pow(10, 1 + at_low + (at_high - at_low) * math.log(ratio / low) / math.log(high / low))


def _large(phi: float, slenderness: float) -> float:
    place = min(max((phi - _FIRST_ANGLE) / 2, 0), len(_LARGE[4]) - 1)
    at = min(int(place), len(_LARGE[4]) - 2)
    stocky, slender = (row[at] * math.pow(row[at + 1] / row[at], place - at) for row in _LARGE.values())
    return stocky + (slender - stocky) * math.log(min(max(slenderness, 4), 32) / 4, 8)


def chart_factor(phi: float, D: float, depth: float) -> float:
    if D < LARGE_DIAMETER:
        return _slender(phi, depth / D)
    below_chart = _slender(min(phi, _FIRST_ANGLE), depth / D) / _slender(_FIRST_ANGLE, depth / D)
    return _large(phi, depth / D) * below_chart


def read_chart(working: Working, symbol: str, phi: float, D: float, depth: float) -> float:
    working.unconfirmed("Nq comes from a fit to Berezantzev's charts, which were not seen", SOURCE)
    return working.add(symbol, chart_factor(phi, D, depth), "", SOURCE)


@sheet_function("PILE_NQ", AXIAL, example=(34, 0.8, 15))
def base_factor(phi: DrainedAngle, D: Diameter, L: PileLength) -> Result[float]:
    """Berezantzev's bearing factor of a pile's base. From 0.8 m of diameter it is the lower Nq*.

    Angles above the charts, and ratios L/D outside them, take the value at their edge. Items: Nq.

    Args:
        phi: Friction angle at the base, after any correction for the way the pile is made.
        L: Depth of the base.
    """
    working = Working()
    return working.result(read_chart(working, "Nq", phi, D, L))
