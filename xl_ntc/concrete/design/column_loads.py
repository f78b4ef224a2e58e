"""A column's loads as arrays, to find the few that the checks must then be run on."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xl_ntc.concrete.design.domains import first_yield_moments
from xl_ntc.concrete.design.records import Column, ColumnLoad, Pair
from xl_ntc.concrete.materials import Concrete
from xl_ntc.concrete.minimum_steel import minimum_eccentricity
from xl_ntc.concrete.section import ultimate
from xl_ntc.concrete.section.model import Section
from xl_ntc.concrete.section.service import MODULAR_RATIO, elastic_stresses
from xl_ntc.concrete.slenderness import column_slenderness
from xl_ntc.core import Edition, Floats
from xl_ntc.core.checks import NO_CAPACITY_RATIO


class Case(NamedTuple):
    load: ColumnLoad
    place: str
    seismic: bool


class DesignLoads(NamedTuple):
    """With the least eccentricity and the second-order effects."""

    cases: list[Case]
    N: Floats
    moments: Floats  # direction × case


@lru_cache(maxsize=1024)
def design_loads(column: Column, concrete: Concrete, edition: Edition) -> DesignLoads:
    cases = [
        Case(ColumnLoad(load.N, abs(load.M_xz), abs(load.M_yz)), place, seismic)
        for place, end in (("foot", column.foot), ("head", column.head))
        for seismic, loads in ((False, end.fundamental), (True, end.seismic))
        for load in loads
    ]
    N, *moments = np.array([case.load[:3] for case in cases]).T
    for direction, M in enumerate(moments):
        h, b, l0 = column.sides[direction], column.sides[1 - direction], column.clear_heights[direction]
        if column_slenderness(b, h, concrete, float(N.max()), 0.0, l0, edition=edition)["slender"]:
            pairs = zip(N.tolist(), M.tolist(), strict=True)
            M[:] = [column_slenderness(b, h, concrete, *pair, l0, edition=edition)["M_Ed"] for pair in pairs]
        else:
            np.maximum(M, N * float(minimum_eccentricity(h, l0, edition).value) / 1000, out=M)
    return DesignLoads(cases, N, np.array(moments))


def failure_ratios(section: Section, loads: DesignLoads) -> Floats:
    """The section has its depth along x."""
    return ultimate.load_ratios(section, 1000 * loads.N, 1e6 * loads.moments)


def yield_ratios(section: Section, loads: DesignLoads) -> Floats:
    resistances = np.array([first_yield_moments(section, angle, loads.N) for angle in (0.0, 90.0)])
    ratios = (loads.moments / np.maximum(resistances, 1e-9)).sum(axis=0)
    return np.where(resistances.min(axis=0) > 0, ratios, NO_CAPACITY_RATIO)


def worst_case(ratios: Floats, loads: DesignLoads, seismic: bool) -> int | None:
    among = [at for at, case in enumerate(loads.cases) if case.seismic == seismic]
    return among[int(ratios[among].round(9).argmax())] if among else None


class Stressed(NamedTuple):
    sigma_c: float
    sigma_s: float
    load: ColumnLoad
    place: str


def by_gross_stress(sides: Pair, loads: list[tuple[ColumnLoad, str]]) -> list[tuple[ColumnLoad, str]]:
    """First the loads that most compress and most stretch the plain concrete, and then the others."""
    values = np.array([load[:3] for load, _ in loads])
    bent = np.abs(values[:, 1:]) @ [6000 / side for side in sides]
    first = int((bent + values[:, 0]).argmax()), int((bent - values[:, 0]).argmax())
    return [loads[at] for at in dict.fromkeys((*first, *range(len(loads))))]


def stressed(section: Section, load: ColumnLoad, place: str) -> Stressed:
    geometry = section.geometry
    plane = elastic_stresses(geometry, load.N, abs(load.M_xz), abs(load.M_yz), MODULAR_RATIO).cracked
    in_concrete, in_bars = (
        plane[0] + points @ plane[1:] for points in (geometry.polygon.start, geometry.bars)
    )
    return Stressed(float(in_concrete.max()), -MODULAR_RATIO * float(in_bars.min()), load, place)
