"""Resistances to bending about one axis of a symmetric section, at any axial force, from one curve."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from xl_ntc.concrete.section import ultimate
from xl_ntc.concrete.section.model import Section
from xl_ntc.concrete.section.resistance import direction_of
from xl_ntc.concrete.section.stress_block import Planes
from xl_ntc.core import Floats, Result

_FINE = np.linspace(0, 2, 801)
_COARSE = np.linspace(0, 2, 81)


def _towards(angle: float, count: int) -> Floats:
    return direction_of(angle).round().repeat(count, axis=1)


def _curve(section: Section, planes: Planes) -> tuple[Floats, Floats]:
    forces = section.forces(planes)
    return forces[0] / 1000, planes.towards[:, 0] @ section.to_real @ forces[1:] / 1e6


@lru_cache(maxsize=1024)
def _first_yield(section: Section, angle: float) -> tuple[Floats, Floats]:
    """The last bar is at yield while the top strain rises to eps_c2; then the plane turns about the top."""
    towards = _towards(angle, len(_FINE))
    top, bar = (section.polygon.start @ towards[:, 0]).max(), (section.bars @ towards[:, 0]).min()
    lowest, peak = -section.steel.eps_yd, section.law.peak
    at_top, at_bar = (np.interp(_FINE, (start, start + 1), (lowest, peak)) for start in (0, 1))
    curvature = (at_top - at_bar) / (top - bar)
    return _curve(section, Planes(at_top - curvature * top, curvature, towards))


@lru_cache(maxsize=1024)
def _failure(section: Section, angle: float) -> tuple[Floats, Floats]:
    return _curve(section, ultimate.failure_planes(section, _towards(angle, len(_COARSE)), _COARSE))


def first_yield_moments(section: Section, angle: float, N: Floats) -> Floats:
    """M'yd of RC_MYD in kNm, within 0.1%, to find the worst of many forces in kN; 0 beyond the limits."""
    forces, moments = _first_yield(section, angle)
    return np.asarray(np.interp(N, forces, moments, 0.0, 0.0))


def rough_resistances(section: Section, angle: float, N: Floats) -> Floats:
    """A little under those of RC_MRD: for a search, never for a check."""
    forces, moments = _failure(section, angle)
    return np.asarray(np.interp(N, [section.N_min / 1000, *forces], [0.0, *moments], 0.0, 0.0))


def plain_numbers(result: Result[Any], symbols: Sequence[str]) -> list[float]:
    """Some of a solver's values, without the working that led to them."""
    return [float.__float__(result[symbol]) for symbol in symbols]
