"""A beam's moments along its clear span, as demands on its two faces, and the bars that count there."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from xl_ntc.concrete.design.records import STATIONS, Beam, Envelope
from xl_ntc.core import Floats

TOP, BOTTOM = FACES = (0, 1)  # the face in tension
STATION_PLACES = np.linspace(0, 1, STATIONS)
PLACES = np.linspace(0, 1, 10 * (STATIONS - 1) + 1)


def _on_faces(*envelopes: Envelope) -> Floats:
    """Envelope × face × station, none below 0."""
    return np.asarray(np.maximum(np.array(envelopes) * [[-1.0], [1.0]], 0.0))


@lru_cache(maxsize=2048)
def ultimate_moments(beam: Beam) -> Floats:
    """Those of the fundamental and of the seismic combinations."""
    return _on_faces(beam.M_fundamental, beam.M_seismic)


@lru_cache(maxsize=2048)
def service_moments(beam: Beam) -> Floats:
    """The characteristic, the frequent and the quasi-permanent ones."""
    return _on_faces(beam.M_characteristic, beam.M_frequent, beam.M_quasi_permanent)


@lru_cache(maxsize=2048)
def shifted_moments(beam: Beam, shift: float) -> Floats:
    """At each of PLACES, the largest ultimate moment within ``shift`` mm of it."""
    moments = ultimate_moments(beam).reshape(4, -1)
    steps = min(math.ceil(shift / (1000 * beam.clear_span) * (len(PLACES) - 1)), len(PLACES))
    fine = np.zeros((4, len(PLACES) + 2 * steps))
    fine[:, steps : steps + len(PLACES)] = [between_stations(each) for each in moments]
    return np.asarray(sliding_window_view(fine, 2 * steps + 1, axis=1).max(axis=2).reshape(2, 2, -1))


def between_stations(moments: Floats) -> Floats:
    return np.asarray(np.interp(PLACES, STATION_PLACES, moments))


def largest_shear(beam: Beam, start: float, stop: float) -> float:
    """Of the analysis, between two distances from the left face in mm."""
    places = np.array([start, stop]) / (1000 * beam.clear_span)
    shears = np.abs(np.array([beam.V_fundamental, beam.V_seismic])).max(axis=(0, 1))
    within = shears[(places[0] <= STATION_PLACES) & (places[1] >= STATION_PLACES)]
    return float(max(np.interp(places, STATION_PLACES, shears).max(), within.max(initial=0.0)))


class Stretch(NamedTuple):
    """Bars from ``start`` to ``stop``, whose force grows evenly over ``bond`` from each of those ends."""

    start: float
    stop: float
    bond: float

    def embedded(self, x: Floats) -> Floats:
        return np.asarray(np.minimum(x - self.start, self.stop - x))

    def shares(self, x: Floats) -> Floats:
        return np.asarray(np.clip(self.embedded(x) / self.bond, 0.0, 1.0))


class Weakest(NamedTuple):
    ratio: float
    x: float
    M_Ed: float
    stretch: int | None  # that which adds the most there
    embedded: float


def weakest_place(
    demands: Floats, length: float, bare: float, stretches: Sequence[Stretch], gains: Sequence[float]
) -> Weakest:
    """Where the demands come nearest to ``bare`` plus the anchored share of a stretch's gain."""
    x = PLACES * length
    added = np.zeros((len(stretches) + 1, len(x)))
    for row, (stretch, gain) in enumerate(zip(stretches, gains, strict=True), 1):
        added[row] = gain * stretch.shares(x)
    ratios = demands / np.maximum(bare + added.max(axis=0), 1e-9)
    at = int(ratios.round(9).argmax())
    best = int(added[:, at].argmax()) - 1
    embedded = float(stretches[best].embedded(x)[at]) if best >= 0 else 0.0
    return Weakest(float(ratios[at]), float(x[at]), float(demands[at]), best if best >= 0 else None, embedded)


def service_demands(beam: Beam, face: int, stretches: Sequence[Stretch]) -> list[list[float]]:
    """The three largest moments where no stretch is wholly anchored, and then where each of them is."""
    x, moments = STATION_PLACES * 1000 * beam.clear_span, service_moments(beam)[:, face]
    owners = np.zeros(STATIONS, dtype=int)
    for owner, stretch in enumerate(stretches, 1):
        owners[(stretch.embedded(x) >= stretch.bond - 1e-6) & (owners == 0)] = owner
    return [
        moments[:, owners == each].max(axis=1, initial=0.0).tolist() for each in range(len(stretches) + 1)
    ]


def needed_reach(demands: Floats, length: float, bare: float, full: float, bond: float) -> float:
    """How far from the first place bars must run, that raise the resistance from ``bare`` to ``full``."""
    short = demands > bare
    count = len(PLACES) if short.all() else int(short.argmin())
    shares = np.clip((demands[:count] - bare) / max(full - bare, 1e-9), 0.0, 1.0)
    return float((PLACES[:count] * length + bond * shares).max(initial=0.0))
