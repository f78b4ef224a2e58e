"""A continuous concrete beam's deflections, from the curvatures of its cracked sections.

The characteristic envelope fixes how far each section is cracked. The beam is then linear again, so the
moments at its supports are found anew for that stiffness, and the load patterns add up.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xl_ntc.analysis.frames.continuous import bounds, redundant_ends
from xl_ntc.analysis.frames.continuous_loads import LoadedBeam, LoadedSpan, Place, under
from xl_ntc.analysis.frames.polynomials import value_at
from xl_ntc.analysis.frames.statics import Solution
from xl_ntc.concrete.bar_text import BarSet, BarText
from xl_ntc.concrete.beams.shape import BeamShape
from xl_ntc.concrete.deflection import cracked_share, cracking_moment, flexure_of
from xl_ntc.concrete.section.model import read_geometry
from xl_ntc.core import Floats

_STATIONS = 400  # in each span


@dataclass(frozen=True)
class BarredSpan(LoadedSpan):
    """Its own bars run from end to end. The top bars over each support replace them for a length."""

    top: BarText
    bottom: BarText
    top_left: BarText | None = None
    top_right: BarText | None = None
    reach_left: Place = 0.0
    reach_right: Place = 0.0


class Sag(NamedTuple):
    """By span: the largest deflections in mm, M_cr in sagging in kNm, and the largest ζ."""

    final: Floats
    before: Floats
    late: Floats
    M_cr: Floats
    zeta: Floats


@lru_cache(maxsize=256)
def _properties(shape: BeamShape, top: BarSet, bottom: BarSet, Ec: float) -> Floats:
    """(sagging, hogging) × (M_cr; uncracked, then cracked, the curvature per kNm and per unit shrinkage)."""
    geometry, found = read_geometry(shape.outline, shape.bars(top, bottom)), []
    for sign in (1.0, -1.0):
        (bent, shrunk), (cracked, cracked_shrunk) = flexure_of(geometry, sign, Ec)
        M_cr = cracking_moment(geometry, sign, shape.concrete)
        found.append([M_cr, bent, sign * shrunk, cracked, sign * cracked_shrunk])
    return np.array(found)


class _Beam:
    def __init__(self, beam: LoadedBeam, spans: tuple[BarredSpan, ...], shape: BeamShape) -> None:
        lengths = np.array([each.length for each in spans], dtype=float)
        self._shape, self._ends, self._places = shape, beam.ends, np.concatenate([[0], lengths.cumsum()])
        self._span = np.repeat(np.arange(len(spans)), _STATIONS)
        self._step = lengths[self._span] / _STATIONS
        self._along = (np.tile(np.arange(_STATIONS), len(spans)) + 0.5) * self._step
        self._bars = [
            (top or each.top, each.bottom) for each in spans for top in (None, each.top_left, each.top_right)
        ]
        left, right = np.array([(each.reach_left, each.reach_right) for each in spans], dtype=float)[
            self._span
        ].T
        zone = np.select([self._along < left, self._along > lengths[self._span] - right], [1, 2], 0)
        self._section = 3 * self._span + zone

    def moments(self, solution: Solution) -> Floats:
        """Case × station."""
        stretches = solution.loading.stretches
        own = stretches.stretch_at(self._span, self._along)
        return value_at(solution.curves.of("My")[:, :, own], self._along - stretches.start[own])

    def flexure(self, cracking: Solution, Ec: float, c: float) -> Floats:
        """By station: the curvature per kNm and per unit shrinkage, in 1/m; M_cr in sagging; and ζ."""
        both = np.array([_properties(self._shape, *bars, Ec) for bars in self._bars])[self._section]
        least, greatest = bounds(self.moments(cracking))
        shares = np.array([greatest, -least]) / both[:, :, 0].T
        _, bent, shrunk, cracked, cracked_shrunk = both[np.arange(len(both)), shares.argmax(axis=0)].T
        zeta = cracked_share(shares.max(axis=0), 1.0, c)
        curvatures = 1000 * (
            zeta * np.array([cracked, cracked_shrunk]) + (1 - zeta) * np.array([bent, shrunk])
        )
        return np.vstack([curvatures, both[:, 0, 0], zeta])

    def deflections(self, curvatures: Floats, flexibility: Floats) -> Floats:
        """Case × edge of a station, in mm downwards, once the supports' moments have restored continuity."""
        x, unit = self._places[self._span] + self._along, np.eye(len(self._places))
        if redundant := redundant_ends(self._ends):
            hats = np.array([np.interp(x, self._places, unit[end]) for end in redundant])
            weighted = hats * self._step
            changes = np.linalg.solve(weighted @ (hats * flexibility).T, -weighted @ curvatures.T)
            curvatures = curvatures + changes.T @ hats * flexibility
        turns = curvatures * self._step
        slopes = turns.cumsum(axis=1)
        rises = np.pad(((slopes - turns / 2) * self._step).cumsum(axis=1), ((0, 0), (1, 0)))
        edges = np.concatenate([[0], self._step.cumsum()])
        held = [end * _STATIONS for end, support in enumerate(self._ends) if support != "free"]
        first, last = held[0], held[-1]
        if first == last:  # a lone cantilever
            tilt = slopes[:, -1:] * bool(first)
        else:
            tilt = (rises[:, [last]] - rises[:, [first]]) / (edges[last] - edges[first])
        return np.asarray(1000 * (rises[:, [first]] + tilt * (edges - edges[first]) - rises))


def _by_span(values: Floats) -> Floats:
    """The largest magnitude in each span, from any number of rows by edge."""
    sizes = np.abs(values).reshape(-1, values.shape[-1]).max(axis=0)
    return np.asarray(np.maximum(sizes[:-1], sizes[1:]).reshape(-1, _STATIONS).max(axis=1))


@lru_cache(maxsize=8)
def sag_of(
    beam: LoadedBeam, spans: tuple[BarredSpan, ...], shape: BeamShape, E_eff: float, eps_cs: float
) -> Sag:
    """Shrinkage counts only where it adds. The partitions are built on a beam that carries G1 alone."""
    model = _Beam(beam, spans, shape)
    bent, shrunk, M_cr, zeta = model.flexure(under(beam, "characteristic"), E_eff, 0.5)
    loaded = bounds(model.deflections(model.moments(under(beam, "quasi_permanent")) * bent, bent))
    final = np.vstack([loaded, loaded + model.deflections(-eps_cs * shrunk[None], bent)])
    bare = under(beam.only("G1"), "characteristic")
    at_once = model.flexure(bare, shape.concrete.Ecm, 1.0)[0]
    before = bounds(model.deflections(model.moments(bare) * at_once, at_once))[0]
    by_span = M_cr[_STATIONS // 2 :: _STATIONS], zeta.reshape(-1, _STATIONS).max(axis=1)
    return Sag(_by_span(final), _by_span(before), _by_span(final - before), *by_span)
