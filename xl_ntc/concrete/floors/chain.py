"""A chain of members in a vertical plane: the forces at close stations, and their envelopes.

Forces are arrays of N, V and M × member × station. An envelope has the least and the greatest in front.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xl_ntc.analysis.frames.columns import Columns, Integers
from xl_ntc.analysis.frames.loading import read_loads
from xl_ntc.analysis.frames.member_results import diagram_points
from xl_ntc.analysis.frames.polynomials import value_at
from xl_ntc.analysis.frames.statics import Solution
from xl_ntc.analysis.frames.system import Frame
from xl_ntc.analysis.frames.tables import Load, Member, Node
from xl_ntc.core import Floats

N, V, M = range(3)
STATIONS = 401
_PLACES_OF_A_MOVING_LOAD = 41
_INSIDE = 0.002  # m; a load exactly on a support would give no shear


class Varying(NamedTuple):
    """The forces of a unit load, which varies on its own between two values."""

    forces: Floats
    least: float
    greatest: float


def envelope(loads: Iterable[Varying]) -> Floats:
    """Over every pattern: at each station, each load takes its worse value."""
    return np.asarray(
        sum(np.sort([each.least * each.forces, each.greatest * each.forces], 0) for each in loads)
    )


def widest(*envelopes: Floats) -> Floats:
    stacked = np.array(envelopes)
    return np.array([stacked[:, 0].min(axis=0), stacked[:, 1].max(axis=0)])


class Chain:
    """Member k runs from node k to the next. All have one section, of area A (mm²) and inertia Iy (mm⁴)."""

    def __init__(self, nodes: Sequence[Node], A: float, Iy: float) -> None:
        # The forces do not depend on the modulus.
        members = [Member(at, at, at + 1, E=30_000.0, A=A, Iy=Iy) for at in range(len(nodes) - 1)]
        self._frame = Frame(Columns.of(nodes), Columns.of(members), Columns())
        self.places: Floats = self._frame.structure.length[:, None] * np.linspace(0, 1, STATIONS)

    def _solved(self, loads: Sequence[Load]) -> Solution:
        return Solution(self._frame, read_loads(self._frame.structure, Columns.of(loads)))

    def forces(self, loads: Sequence[Load]) -> dict[object, Floats]:
        """By case."""
        solution, places = self._solved(loads), self.places.ravel()
        own = solution.loading.stretches.stretch_at(np.repeat(np.arange(len(self.places)), STATIONS), places)
        values = _at(solution, own, places).reshape(-1, 3, *self.places.shape)
        return dict(zip(solution.cases.ids, values, strict=True))

    @cached_property
    def moving(self) -> Floats:
        """Member × envelope, for a downward unit load that stands anywhere on that member, or is absent."""
        return np.array([self._moving_along(member) for member in range(len(self.places))])

    def _moving_along(self, member: int) -> Floats:
        length = self.places[member, -1]
        stops = np.linspace(0, length, _PLACES_OF_A_MOVING_LOAD)
        stops = np.unique([*stops, _INSIDE, length - _INSIDE])
        solution = self._solved(
            [Load(k, member=member, Fz=-1.0, at=at) for k, at in enumerate(stops.tolist())]
        )
        own, places = diagram_points(solution, np.arange(len(self.places)), _PLACES_OF_A_MOVING_LOAD)
        values, on = _at(solution, own, places), solution.loading.stretches.member[own]
        found = np.zeros((2, 3, *self.places.shape))
        for each, stations in enumerate(self.places):
            # Both sides of the load share a place, where the envelope is smooth.
            knots, starts = np.unique(places[on == each].round(9), return_index=True)
            for way, sign in enumerate((-1, 1)):
                peaks = np.maximum.reduceat((sign * values[:, :, on == each]).max(axis=0), starts, axis=1)
                found[way, :, each] = [sign * np.interp(stations, knots, row.clip(0)) for row in peaks]
        return found


def _at(solution: Solution, stretches: Integers, places: Floats) -> Floats:
    """Case × force × point."""
    offsets = places - solution.loading.stretches.start[stretches]
    forces = [value_at(solution.curves.of(name)[:3, :, stretches], offsets) for name in ("N", "Vz", "My")]
    return np.stack(forces, axis=1)
