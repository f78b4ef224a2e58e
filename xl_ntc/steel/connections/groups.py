"""Elastic distribution of forces among the bolts of a group."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from xl_ntc.core import InputError, Number, Result, Rows, Table, Working, sheet_function

_ON_ONE_LINE = 1e-10  # the lesser principal moment over the greater

Coordinate = Annotated[float, Number("mm", ge=-1e5, le=1e5)]
ForceX = Annotated[float, Number("kN", help="Force along x.")]
ForceY = Annotated[float, Number("kN", help="Force along y.")]
Twist = Annotated[float, Number("kNm", help="Moment in the plane, anticlockwise.")]
PointX = Annotated[
    float | None, Number("mm", help="x of the point where the forces act; the centroid if blank.")
]
PointY = Annotated[
    float | None, Number("mm", help="y of the point where the forces act; the centroid if blank.")
]
Normal = Annotated[float, Number("kN", help="Force normal to the plane; compression is positive.")]
AboutX = Annotated[float, Number("kNm", help="Moment about x, compressing the side of +y.")]
AboutY = Annotated[float, Number("kNm", help="Moment about y, compressing the side of +x.")]


@dataclass(frozen=True)
class Position:
    x: Coordinate
    y: Coordinate


def offset_of(at: float | None, centroid: float) -> float:
    return 0 if at is None else at - centroid


def pressure_gradient(
    Ix: float, Iy: float, Ixy: float, Mx: float, My: float, parts: str
) -> tuple[float, float]:
    """The slopes along x and y of the linear field that balances the moments, for any principal axes."""
    if not (Mx or My):
        return 0, 0
    if Ix * Iy - Ixy**2 > _ON_ONE_LINE * (Ix + Iy) ** 2:
        if not Ixy:
            return My / Iy, Mx / Ix
        return (My * Ix - Mx * Ixy) / (Ix * Iy - Ixy**2), (Mx * Iy - My * Ixy) / (Ix * Iy - Ixy**2)
    slope_x, slope_y = (My / (Ix + Iy), Mx / (Ix + Iy)) if Ix + Iy else (0.0, 0.0)
    unbalanced = max(abs(Iy * slope_x + Ixy * slope_y - My), abs(Ixy * slope_x + Ix * slope_y - Mx))
    if unbalanced > 1e-6 * max(abs(Mx), abs(My)) + 1e-6:
        raise InputError(f"the {parts} lie on one line, and cannot carry a moment about it")
    return slope_x, slope_y


_EXAMPLE: Rows = [["x", "y"], [0, -50], [0, 0], [0, 50]]


@sheet_function("BOLT_GROUP", "§4.2.8.1", example=(_EXAMPLE, 0, -50, 0, None, 34))
def bolt_group(
    bolts: Annotated[tuple[Position, ...], Table(headerless=True, max_rows=500)],
    Vx: ForceX,
    Vy: ForceY,
    T: Twist,
    x: PointX = None,
    y: PointY = None,
    N: Normal = 0.0,
    Mx: AboutX = 0.0,
    My: AboutY = 0.0,
) -> Result[Rows]:
    """A table of the forces on equal bolts in any pattern, in kN: bolt, x, y, Fx, Fy, Fv, Ft.

    Fv is the shear on all of a bolt's planes. Ft is its tension, without prying; the group turns about its
    centroid, which overstates it. Items: xc, yc, Ip, T_centroid, Fv_max, Ft_max, and p_min, the least
    distance between two bolts.

    Args:
        bolts: The centres of the bolts.
    """
    working = Working()
    if len(set(bolts)) < len(bolts):
        raise InputError("two bolts are in the same place", argument="bolts")
    count = len(bolts)
    xc = working.add("xc", sum(bolt.x for bolt in bolts) / count, "mm")
    yc = working.add("yc", sum(bolt.y for bolt in bolts) / count, "mm")
    arms, e_x, e_y = [(bolt.x - xc, bolt.y - yc) for bolt in bolts], offset_of(x, xc), offset_of(y, yc)
    if count > 1:
        points = np.array([(bolt.x, bolt.y) for bolt in bolts])
        distances = np.linalg.norm(points[:, None] - points, axis=2)
        working.add("p_min", float(distances[np.triu_indices(count, 1)].min()), "mm")
    Ix, Iy = sum(dy**2 for _, dy in arms), sum(dx**2 for dx, _ in arms)
    Ixy, polar = sum(dx * dy for dx, dy in arms), working.add("Ip", Ix + Iy, "mm²")
    twist = working.add("T_centroid", T + (e_x * Vy - e_y * Vx) / 1e3, "kNm") * 1e3
    if twist and not polar:
        raise InputError("a single bolt cannot carry a moment", argument="bolts")
    turning = twist / polar if twist else 0.0
    slope_x, slope_y = pressure_gradient(Ix, Iy, Ixy, Mx * 1e3 + N * e_y, My * 1e3 + N * e_x, "bolts")
    rows: Rows = []
    for number, (bolt, (dx, dy)) in enumerate(zip(bolts, arms, strict=True), 1):
        Fx, Fy = Vx / count - turning * dy, Vy / count + turning * dx
        tension = max(-N / count - dx * slope_x - dy * slope_y, 0.0)
        rows.append([float(number), bolt.x, bolt.y, Fx, Fy, math.hypot(Fx, Fy), tension])
    working.add("Fv_max", max(rows, key=lambda row: row[-2])[-2], "kN")
    working.add("Ft_max", max(rows, key=lambda row: row[-1])[-1], "kN")
    return working.result([["bolt", "x", "y", "Fx", "Fy", "Fv", "Ft"], *rows])


@dataclass(frozen=True)
class Grid:
    """Rows of bolts along the load, at the pitch p1, in lines p2 apart."""

    rows: int
    p1: float
    lines: int = 1
    p2: float = 0.0

    @property
    def count(self) -> int:
        return self.rows * self.lines

    @property
    def length(self) -> float:
        return (self.rows - 1) * self.p1

    @property
    def width(self) -> float:
        return (self.lines - 1) * self.p2

    def corner_forces(self, along: float, across: float, moment: float) -> tuple[float, float]:
        """On the worst bolt, along and across, in kN; the moment is in kN·mm."""
        polar = self.count * ((self.rows**2 - 1) * self.p1**2 + (self.lines**2 - 1) * self.p2**2) / 12
        if moment and not polar:
            raise InputError("a single bolt cannot carry the moment of its eccentricity")
        turning = abs(moment) / polar if moment else 0.0
        return (
            abs(along) / self.count + turning * self.width / 2,
            abs(across) / self.count + turning * self.length / 2,
        )
