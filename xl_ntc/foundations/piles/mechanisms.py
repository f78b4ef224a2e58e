"""Broms's mechanisms, by limit equilibrium of a pile under any ultimate pressure of the soil."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple


class Band(NamedTuple):
    """The soil's ultimate force in kN/m, which is linear between two depths below the head."""

    top: float
    bottom: float
    p_top: float
    p_bottom: float


def _resultant(bands: Sequence[Band], depth: float) -> tuple[float, float]:
    """The force of the soil above a depth, and its moment about the head."""
    force = moment = 0.0
    for top, bottom, p_top, p_bottom in bands:
        if (length := min(bottom, depth) - top) > 0:
            p_end = p_top + (p_bottom - p_top) * length / (bottom - top)
            own = (p_top + p_end) * length / 2
            force += own
            moment += own * top + (p_top + 2 * p_end) * length**2 / 6
    return force, moment


def _depth_where(excess: Callable[[float], float], L: float) -> float:
    """The first depth at which a rising function reaches 0, or L."""
    low, high = 0.0, L
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if excess(middle) < 0 else (low, middle)
    return high


def translation(bands: Sequence[Band], L: float) -> float:
    return _resultant(bands, L)[0]


def rotation(bands: Sequence[Band], L: float, e: float, M: float, about_toe: bool) -> float:
    """The pile turns rigidly under H·e + M. In sand, Broms puts the whole reverse force at the toe."""
    force, moment = _resultant(bands, L)
    if about_toe:
        return max((force * L - moment - M) / (e + L), 0.0)

    def excess(depth: float) -> float:
        above, its_moment = _resultant(bands, depth)
        return (2 * above - force) * e + M + 2 * its_moment - moment

    return max(2 * _resultant(bands, _depth_where(excess, L))[0] - force, 0.0)


def hinge(bands: Sequence[Band], L: float, e: float, M: float) -> float:
    """The force under which the moment at zero shear reaches M; infinite where the soil fails first."""

    def excess(depth: float) -> float:
        above, its_moment = _resultant(bands, depth)
        return above * e + its_moment - M

    return math.inf if excess(L) < 0 else _resultant(bands, _depth_where(excess, L))[0]
