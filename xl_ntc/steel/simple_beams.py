"""Shear, moment and deflection of a single span under a uniform load and point loads."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Literal

import numpy as np

from xl_ntc.core import Choice, Floats, InputError, Number, Result, Rows, Vector, Working, sheet_function
from xl_ntc.steel.grades import E as STEEL_MODULUS
from xl_ntc.steel.quantities import Span

MAX_POINT_LOADS = 100

Support = Annotated[
    Literal["simple", "cantilever", "fixed", "propped"],
    Choice(
        {
            "simple": ("appoggiata",),
            "cantilever": ("mensola",),
            "fixed": ("incastrata",),
            "propped": ("incastro_appoggio",),
        },
        help="The ends. A cantilever and a propped beam are fixed at the left one.",
    ),
]
LineLoad = Annotated[float, Number("kN/m", help="Uniform load, positive downwards.")]
PointLoads = Annotated[Floats | None, Vector(Number("kN"), help="Point loads, positive downwards.")]
Positions = Annotated[
    Floats | None,
    Vector(
        Number("m", ge=0),
        help="Distances of the point loads from the left end; midspan, or a cantilever's tip, if blank.",
    ),
]
Points = Annotated[
    int | None,
    Number(
        ge=1,
        le=MAX_POINT_LOADS,
        help="Number of evenly spaced points inside the span, in place of positions.",
    ),
]
Inertia = Annotated[float | None, Number("mm⁴", gt=0, help="Second moment of area, for the deflection.")]
Modulus = Annotated[float, Number("MPa", gt=0, help="Elastic modulus.")]

# Derivatives of the deflection: 0 itself, 1 the slope, 2 the moment, 3 the shear.
# For each support: those unknown at the left end, and those that vanish at the right one.
_ENDS = {
    "simple": ((1, 3), (0, 2)),
    "cantilever": ((2, 3), (2, 3)),
    "fixed": ((2, 3), (0, 1)),
    "propped": ((2, 3), (0, 2)),
}


@dataclass(frozen=True)
class Beam:
    """Solved by Macaulay's method, in kN and m. Sagging moments are positive."""

    span: float
    support: str
    q: float
    loads: Floats
    positions: Floats

    def _from_loads(self, order: int, x: Floats) -> Floats:
        beyond = x[:, None] - self.positions
        points = np.where(beyond >= 0, beyond ** (3 - order), 0.0) @ self.loads / math.factorial(3 - order)
        return -points - self.q * x ** (4 - order) / math.factorial(4 - order)

    @staticmethod
    def _from_end(start: int, order: int, x: Floats) -> Floats:
        return x ** (start - order) / math.factorial(start - order) if start >= order else np.zeros_like(x)

    @cached_property
    def _left_end(self) -> dict[int, float]:
        unknown, vanishing = _ENDS[self.support]
        end = np.array([self.span])
        matrix = [[self._from_end(start, order, end)[0] for start in unknown] for order in vanishing]
        values = np.linalg.solve(matrix, [-self._from_loads(order, end)[0] for order in vanishing])
        return dict(zip(unknown, map(float, values), strict=True))

    def _derivative(self, order: int, x: Floats) -> Floats:
        total = self._from_loads(order, x)
        for start, value in self._left_end.items():
            total = total + value * self._from_end(start, order, x)
        return total

    def shear(self, x: Floats) -> Floats:
        """Just right of x."""
        return self._derivative(3, x)

    def moment(self, x: Floats) -> Floats:
        return self._derivative(2, x)

    def deflection(self, x: Floats, stiffness: float) -> Floats:
        """Downwards, in mm, for EI in N·mm²."""
        return -self._derivative(0, x) * 1e12 / stiffness

    def largest_shear(self, x: Floats) -> float:
        return _in_closed_form(largest(self.shear(x)), self._usual_shears())

    def largest_moment(self, x: Floats) -> float:
        moments = self.moment(x)
        x_M = float(x[np.abs(moments).argmax()])
        return _in_closed_form(largest(moments), self._usual_moments(x_M))

    def largest_deflection(self, x: Floats, stiffness: float) -> float:
        return _in_closed_form(largest(self.deflection(x, stiffness)), self._usual_deflections(stiffness))

    @cached_property
    def _points(self) -> list[tuple[float, float]]:
        return [(P, a) for P, a in zip(self.loads.tolist(), self.positions.tolist(), strict=True) if P]

    def _usual_shears(self) -> Iterator[float]:
        """At the left end, and then at the right one."""
        q, L, points = self.q, self.span, self._points
        if self.support == "simple":
            yield q * L / 2 + sum(P * (L - a) / L for P, a in points)
            yield q * L / 2 + sum(P * a / L for P, a in points)
        elif self.support == "cantilever":
            yield q * L + sum(P for P, _ in points)
        elif self.support == "fixed":
            yield q * L / 2 + sum(P * (L - a) ** 2 * (L + 2 * a) / L**3 for P, a in points)
            yield q * L / 2 + sum(P * a**2 * (3 * L - 2 * a) / L**3 for P, a in points)
        else:
            yield 5 * q * L / 8 + sum(P * (1 - a**2 * (3 * L - a) / (2 * L**3)) for P, a in points)

    def _usual_moments(self, x_M: float) -> Iterator[float]:
        """At midspan or at ``x_M`` if it is simply supported, and otherwise at a fixed end."""
        q, L, points = self.q, self.span, self._points
        if self.support == "simple":
            yield q * L**2 / 8 + sum(P * (a if 2 * a <= L else L - a) / 2 for P, a in points)
            yield (
                next(self._usual_shears()) * x_M
                - q * x_M**2 / 2
                - sum(P * (x_M - a) for P, a in points if a < x_M)
            )
        elif self.support == "cantilever":
            yield q * L**2 / 2 + sum(P * a for P, a in points)
        elif self.support == "fixed":
            yield q * L**2 / 12 + sum(P * a * (L - a) ** 2 / L**2 for P, a in points)
            yield q * L**2 / 12 + sum(P * a**2 * (L - a) / L**2 for P, a in points)
        else:
            yield q * L**2 / 8 + sum(P * a * (L - a) * (2 * L - a) / (2 * L**2) for P, a in points)

    def _usual_deflections(self, stiffness: float) -> Iterator[float]:
        """At midspan, or at a cantilever's tip."""
        q, L, points = self.q, self.span, self._points
        nearer = [(P, a if 2 * a <= L else L - a) for P, a in points]
        if self.support == "simple":
            yield (
                (5 * q * L**4 / 384 + sum(P * a * (3 * L**2 - 4 * a**2) / 48 for P, a in nearer))
                * 1e12
                / stiffness
            )
        elif self.support == "cantilever":
            yield (q * L**4 / 8 + sum(P * a**2 * (3 * L - a) / 6 for P, a in points)) * 1e12 / stiffness
        elif self.support == "fixed":
            yield (
                (q * L**4 / 384 + sum(P * a**2 * (3 * L - 4 * a) / 48 for P, a in nearer)) * 1e12 / stiffness
            )

    def stations(self, divisions: int) -> Floats:
        """Even steps, both sides of each load, and the points of zero shear, where the moment peaks."""
        sliver = self.span * 1e-12
        starts = np.append(self.positions, 0.0)
        peaks = starts + self.shear(starts) / self.q if self.q else starts
        every = np.concatenate([np.linspace(0, self.span, divisions + 1), starts, starts - sliver, peaks])
        return np.unique(np.clip(every, 0, self.span - sliver))

    @property
    def reactions(self) -> tuple[float, float]:
        left = _in_closed_form(self._left_end[3], self._usual_shears())
        total = self.q * self.span + sum(P for P, _ in self._points)
        return left, 0.0 if self.support == "cantilever" else total - left


def load_positions(span: float, positions: Floats | None, points: int | None) -> Floats | None:
    if points is None:
        return positions
    if positions is not None:
        raise InputError("give the positions or their number, not both", argument="points")
    return np.array([span * number / (points + 1) for number in range(1, points + 1)])


def loaded_beam(span: float, support: str, q: float, loads: Floats | None, positions: Floats | None) -> Beam:
    """One load may stand for equal loads at several positions."""
    if loads is None:
        if positions is not None:
            raise InputError("there are positions but no point loads", argument="positions")
        return Beam(span, support, q, np.zeros(0), np.zeros(0))
    if positions is None:
        positions = np.array([span if support == "cantilever" else span / 2])
    if len(loads) not in (1, len(positions)) or len(positions) > MAX_POINT_LOADS:
        reason = f"{len(loads)} point loads need as many positions, and at most {MAX_POINT_LOADS}"
        raise InputError(reason, argument="positions")
    if positions.max() > span:
        raise InputError(f"{positions.max():g} m lies beyond the span of {span:g} m", argument="positions")
    every = loads if len(loads) == len(positions) else np.array(loads.tolist() * len(positions))
    return Beam(span, support, q, every, positions)


def largest(values: Floats) -> float:
    return float(np.abs(values).max())


def _in_closed_form(peak: float, usual: Iterable[float]) -> float:
    """The textbook's formula where the peak lies at one of its places, so that the working can show it."""
    return next((each for each in usual if math.isclose(each, peak, rel_tol=1e-10)), peak)


@sheet_function("BEAM_SIMPLE", "§4.2.3.3", example=(5, 19.2))
def simple_beam(
    span: Span,
    q: LineLoad,
    P: PointLoads = None,
    positions: Positions = None,
    support: Support = "simple",
    inertia: Inertia = None,
    E: Modulus = STEEL_MODULUS,
    points: Points = None,
) -> Result[float]:
    """Largest moment of an elastic single span, as a magnitude, in kNm.

    Items: M, M_sagging, M_hogging, V, R_left, R_right; with an inertia, deflection (mm).
    """
    working, beam = Working(), loaded_beam(span, support, q, P, load_positions(span, positions, points))
    x = beam.stations(1000)
    moments = beam.moment(x)
    working.add("R_left", beam.reactions[0], "kN")
    working.add("R_right", beam.reactions[1], "kN")
    working.add("V", beam.largest_shear(x), "kN")
    working.add("M_sagging", round(max(float(moments.max()), 0.0), 8), "kNm")
    working.add("M_hogging", round(max(-float(moments.min()), 0.0), 8), "kNm")
    if inertia is not None:
        working.add("deflection", beam.largest_deflection(x, E * inertia), "mm")
    return working.result(working.add("M", beam.largest_moment(x), "kNm"))


@sheet_function("BEAM_SIMPLE_DIAGRAM", "§4.2.3.3", example=(5, 19.2, None, None, None, 3.892e7, None, 4))
def simple_beam_diagram(
    span: Span,
    q: LineLoad,
    P: PointLoads = None,
    positions: Positions = None,
    support: Support = "simple",
    inertia: Inertia = None,
    E: Modulus = STEEL_MODULUS,
    divisions: Annotated[int, Number(ge=1, le=1000)] = 20,
    points: Points = None,
) -> Rows:
    """A table of x (m), V (kN), M (kNm) and, with an inertia, deflection (mm) along an elastic single span.

    Args:
        divisions: Equal parts of the span. Both sides of each point load and the moment's peaks are added.
    """
    beam = loaded_beam(span, support, q, P, load_positions(span, positions, points))
    x = beam.stations(divisions)
    columns = {"x": x, "V": beam.shear(x), "M": beam.moment(x)}
    if inertia is not None:
        columns["deflection"] = beam.deflection(x, E * inertia)
    rows = np.column_stack(list(columns.values())).round(8).tolist()
    return [list(columns), *(row for at, row in enumerate(rows) if not at or row != rows[at - 1])]
