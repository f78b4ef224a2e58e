"""A free beam on Winkler soil, by cubic finite elements. Shear and moment then follow from statics.

Forces and settlements are positive downwards, applied moments clockwise, and bending sagging.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xl_ntc.core import Floats, InputError
from xl_ntc.core.errors import NUM_ERROR
from xl_ntc.foundations.lapack import solve_banded

_STRIPS = 16  # soil springs in an element
_ELEMENTS_PER_RADIAN, _FEWEST_ELEMENTS = 20, 24
_STIFFEST, _LONGEST = 0.1, 60.0  # λL
_MOST_ITERATIONS = 200
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])


class Load(NamedTuple):
    x: float
    force: float
    moment: float
    spread: float = 0.0


def _shapes(t: Floats) -> Floats:
    """Hermite's cubics, for rotations multiplied by the element's length."""
    return np.stack([1 - 3 * t**2 + 2 * t**3, t * (1 - t) ** 2, t**2 * (3 - 2 * t), t**2 * (t - 1)], axis=-1)


def _slopes(t: Floats) -> Floats:
    return np.stack([6 * t * (t - 1), (1 - t) * (1 - 3 * t), 6 * t * (1 - t), t * (3 * t - 2)], axis=-1)


def _locate(x: Floats, length: float, elements: int) -> tuple[NDArray[np.int64], Floats]:
    """The four unknowns of the element that holds each point, and the place within it."""
    position = x / length * elements
    element = np.clip(position.astype(np.int64), 0, elements - 1)
    return 2 * element[:, None] + np.arange(4), position - element


@dataclass(frozen=True, eq=False)
class Solution:
    length: float
    wave_number: float  # λ
    nodal: Floats
    edges: Floats  # of the strips
    net: Floats  # upward force on each strip
    points: tuple[Load, ...]

    def settlement(self, x: Floats) -> Floats:
        unknowns, t = _locate(x, self.length, len(self.net) // _STRIPS)
        return np.asarray((_shapes(t) * self.nodal[unknowns]).sum(axis=1))

    def forces(self, x: Floats, after: NDArray[np.bool_]) -> tuple[Floats, Floats]:
        """Moment and shear. ``after`` takes the right side of a load that stands exactly at x."""
        step = self.edges[1]
        shears = np.append(0.0, np.cumsum(self.net))
        moments = np.append(0.0, np.cumsum(shears[:-1] + shears[1:]) * step / 2)
        strip = np.clip((x / step).astype(np.int64), 0, len(self.net) - 1)
        shear = np.interp(x, self.edges, shears)
        moment = moments[strip] + (shears[strip] + shear) / 2 * (x - self.edges[strip])
        for load in self.points:
            passed = np.where(after, x >= load.x, x > load.x)
            shear = shear - passed * load.force
            moment = moment + passed * (load.moment - load.force * (x - load.x))
        return moment, shear


def _on_strips(load: Load, edges: Floats) -> Floats:
    """A load spread linearly over its length, with its force and its moment kept exactly."""
    covered = np.diff(np.clip(edges, load.x - load.spread / 2, load.x + load.spread / 2))
    basis = np.stack([np.ones_like(covered), (edges[:-1] + edges[1:]) / 2 - load.x])
    return np.asarray(
        np.linalg.solve((basis * covered) @ basis.T, [load.force, load.moment]) @ basis * covered
    )


def _displacements(stiffness: Floats, forces: Floats) -> Floats:
    band, span = np.zeros((4, len(forces))), 2 * len(stiffness)
    for row in range(4):
        for column in range(row + 1):
            band[row - column, column : column + span : 2] += stiffness[:, row, column]
    try:
        return solve_banded(band, forces)
    except ValueError:
        raise InputError("too little of the beam stays on the soil to hold it", code=NUM_ERROR) from None


@lru_cache(maxsize=16)
def solve(
    length: float, EI: float, modulus: float, q: float, loads: tuple[Load, ...], lifts: bool
) -> Solution:
    """``modulus`` is k·B, in kN/m². Where the beam ``lifts``, the soil takes no tension."""
    wave_number = (modulus / (4 * EI)) ** 0.25
    if not _STIFFEST <= wave_number * length <= _LONGEST:
        reason = f"λL = {wave_number * length:.3g} is outside {_STIFFEST:g} to {_LONGEST:g}; EI is in kNm²"
        raise InputError(reason, argument="EI", code=NUM_ERROR)
    elements = max(math.ceil(_ELEMENTS_PER_RADIAN * wave_number * length), _FEWEST_ELEMENTS)
    size, edges = length / elements, np.linspace(0, length, elements * _STRIPS + 1)
    step = size / _STRIPS
    points = tuple(load for load in loads if load.spread < 3 * step)
    applied = np.full(elements * _STRIPS, q * step)
    for load in loads:
        if load.spread >= 3 * step:
            applied += _on_strips(load, edges)
    shapes = _shapes((np.arange(_STRIPS) + 0.5) / _STRIPS)
    own = 2 * np.arange(elements)[:, None] + np.arange(4)
    forces = np.zeros(2 * elements + 2)
    np.add.at(forces, own, applied.reshape(elements, _STRIPS) @ shapes)
    for load in points:
        unknowns, t = _locate(np.array([load.x]), length, elements)
        np.add.at(forces, unknowns, load.force * _shapes(t) + load.moment * _slopes(t) / size)
    springs = modulus * step * np.einsum("si,sj->sij", shapes, shapes).reshape(_STRIPS, 16)
    touching = np.ones((elements, _STRIPS), dtype=bool)
    for _ in range(_MOST_ITERATIONS):
        nodal = _displacements(EI / size**3 * _BENDING + (touching @ springs).reshape(-1, 4, 4), forces)
        settlements = nodal[own] @ shapes.T
        if not lifts or np.array_equal(settlements >= 0, touching):
            reactions = (modulus * step * settlements * touching).ravel()
            if abs(reactions.sum() - forces[::2].sum()) > 1e-3 * np.abs(reactions).sum():
                break
            return Solution(length, wave_number, nodal, edges, reactions - applied, points)
        touching = settlements >= 0
    raise InputError("no contact length balances these loads; is the beam's weight in q?", code=NUM_ERROR)
