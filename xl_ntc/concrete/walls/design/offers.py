"""What the user fixes and prefers, and the bars that can be built, lightest first. Sizes are in mm."""

import math
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from xl_ntc.concrete.bar_text import BarGroup, BarSet
from xl_ntc.concrete.design.choosing_bars import MESH_SPACINGS, Diameters, bars_of, rounded_up
from xl_ntc.concrete.frames.hoops import Links
from xl_ntc.concrete.frames.limits import Length, described
from xl_ntc.concrete.walls.geometry import BoundaryLength, boundary_length
from xl_ntc.concrete.walls.layout import Boundary, Hoops, Horizontal, Middle, Web
from xl_ntc.concrete.walls.records import Geometry

CLOSEST_PITCH = 75.0  # of a boundary element's bars, which leaves room for their laps
INCLINED_PITCH = 100.0
INCLINED_ANGLE = 45.0
INCLINED_SPREAD = 0.25  # of the length: both the width of a set and the distance between the two
_LONGER_ENDS = (1.0, 1.25, 1.5, 2.0)  # of the least boundary length
_HORIZONTAL_SPACINGS = (300.0, 250.0, 200.0, 175.0, 150.0, 125.0, 100.0, 75.0)


@dataclass(frozen=True)
class Preferred:
    """The diameters to choose from."""

    boundary: Diameters  # and the inclined bars
    web: Diameters
    hoops: Diameters


@dataclass(frozen=True)
class OwnBars:
    """At the base. What is blank is proposed."""

    boundary: Boundary | None = None
    web: Web | None = None
    horizontal: Horizontal | None = None
    hoops: Hoops | None = None
    middle: Middle | None = None
    lc: BoundaryLength | None = None
    lap: Annotated[float, described(Length, "Lap of the vertical bars; 0 for none.")] | None = None


class End(NamedTuple):
    """One boundary element."""

    boundary: BarSet
    middle: BarSet | None
    lc: float

    @property
    def area(self) -> float:
        return self.boundary.area + (self.middle.area if self.middle else 0.0)


def boundary_lengths(geometry: Geometry) -> list[float]:
    least, half = boundary_length(geometry.bw, geometry.lw), 500 * geometry.lw
    lengths = (rounded_up(share * least) for share in _LONGER_ENDS)
    return [each for each in dict.fromkeys(lengths) if each <= half] or [least]


def face_bars(length: float, diameters: tuple[float, ...]) -> list[BarSet]:
    """Equal bars on both faces of a boundary element, whose corner bars are ``length`` apart."""
    most = max(math.floor(length / CLOSEST_PITCH) + 1, 2)
    offers = (bars_of([size] * 2 * count) for size in diameters for count in range(2, most + 1))
    return sorted(offers, key=lambda bars: (round(bars.area), bars.count))


def side_bars(length: float, diameter: float) -> list[BarSet | None]:
    """On the two short sides, between corner bars ``length`` apart."""
    return [
        None,
        *(bars_of([diameter] * 2 * pairs) for pairs in range(1, math.floor(length / CLOSEST_PITCH))),
    ]


def web_bars(diameters: tuple[float, ...]) -> list[BarSet]:
    offers = (BarSet((BarGroup(None, size, pitch),)) for size in diameters for pitch in MESH_SPACINGS)
    return sorted(offers, key=lambda bars: (round(bars.area), bars.count))


def horizontal_bars(diameters: tuple[float, ...]) -> list[Links]:
    offers = (Links(2, size, pitch) for size in diameters for pitch in _HORIZONTAL_SPACINGS)
    return sorted(offers, key=lambda links: (round(links.per_mm, 3), -links.spacing))


def inclined_bars(lw: float, diameters: tuple[float, ...]) -> list[BarSet]:
    """Two equal sets, each with a layer at both faces."""
    most = math.floor(1000 * lw * INCLINED_SPREAD / INCLINED_PITCH) + 1
    offers = (bars_of([size] * 4 * count) for size in diameters for count in range(1, most + 1))
    return sorted(offers, key=lambda bars: (round(bars.area), bars.count))
