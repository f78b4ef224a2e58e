"""A continuous beam's envelope over every pattern of its loads.

Each load that varies on its own is solved once, at its two extremes. The envelope at a point then takes the
worse extreme of each, which covers all the patterns.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Literal, NamedTuple

import numpy as np

from xl_ntc.analysis.frames.columns import Columns, labelled_rows, without_noise
from xl_ntc.analysis.frames.loading import read_loads
from xl_ntc.analysis.frames.member_results import Points, diagram_points
from xl_ntc.analysis.frames.polynomials import candidates, value_at, zeros
from xl_ntc.analysis.frames.statics import Solution
from xl_ntc.analysis.frames.system import Frame
from xl_ntc.analysis.frames.tables import Load, Member, Node, parse_support
from xl_ntc.core import (
    Choice,
    Floats,
    InputError,
    Number,
    Result,
    Rows,
    Table,
    Working,
    not_checked,
    sheet_function,
)
from xl_ntc.core.errors import NUM_ERROR

CLAUSE = "§4.1.1.1"
MAX_SPANS = 30

_TOUCHING = 1e-9  # m

End = Literal["pinned", "fixed", "free"]
ENDS = {
    "pinned": ("appoggio", "cerniera"),
    "fixed": ("incastro",),
    "free": ("libero", "sbalzo", "cantilever"),
}
LineLoad = Annotated[float, Number("kN/m", ge=-1e6, le=1e6)]
PointLoad = Annotated[float | None, Number("kN", ge=-1e7, le=1e7)]
Couple = Annotated[float | None, Number("kNm", ge=-1e7, le=1e7)]
SharedLoad = Annotated[float | None, Number("kN/m", ge=-1e6, le=1e6)]
DELTA = Number(ge=0.5, le=1, hint="it is the share that is kept, so 15% less is 0.85")


@dataclass(frozen=True)
class Span:
    """Loads are positive downwards, and the couple C clockwise."""

    length: Annotated[float, Number("m", ge=0.01, le=500, hint="spans are in m", names=("luce",))]
    w_min: LineLoad
    w_max: LineLoad
    left: Annotated[End | None, Choice(ENDS, names=("sinistra",))] = None
    right: Annotated[End | None, Choice(ENDS, names=("destra",))] = None
    EI: Annotated[float | None, Number("kNm²", ge=1e-3, le=1e10)] = None
    g_min: SharedLoad = None
    g_max: SharedLoad = None
    P_min: PointLoad = None
    P_max: PointLoad = None
    C_min: Couple = None
    C_max: Couple = None
    at: Annotated[float | None, Number("m", ge=0)] = None
    GA: Annotated[float | None, Number("kN", ge=1, le=1e10)] = None
    delta: Annotated[float | None, DELTA] = None  # at its right end
    delta_left: Annotated[float | None, DELTA] = None  # at the first span's fixed left end

    def __post_init__(self) -> None:
        for name in "wgPC":
            low, high = getattr(self, f"{name}_min"), getattr(self, f"{name}_max")
            if (low is None) != (high is None):
                raise InputError(f"give both {name}_min and {name}_max, or neither")
            if low is not None and low > high:
                raise InputError(f"{name}_min is greater than {name}_max")
        if self.GA and not self.EI:
            raise InputError("GA needs EI")
        if self.at is not None and self.at > self.length:
            raise InputError("at is beyond the end of the span")
        if self.at is None and any((self.P_min, self.P_max, self.C_min, self.C_max)):
            raise InputError("a point load or a couple needs at, its distance from the span's left end")


class Force(NamedTuple):
    """A further point load that varies on its own. The spans count from 0."""

    span: int
    at: float
    least: float
    greatest: float


Spans = Annotated[
    tuple[Span, ...],
    Table(max_rows=MAX_SPANS, help="Spans from the left, each with its least and greatest downward load."),
]
_EXAMPLE: Rows = [["length", "w_min", "w_max"], [6, 25, 51], [4, 25, 51], [6, 25, 51]]


def supports_of(spans: tuple[Span, ...]) -> list[End]:
    before, after = [None, *(span.right for span in spans)], [*(span.left for span in spans), None]
    for number, (one, other) in enumerate(zip(before, after, strict=True)):
        if one and other and one != other:
            raise InputError(f"the spans {number} and {number + 1} differ on their support", argument="spans")
    supports = [one or other or "pinned" for one, other in zip(before, after, strict=True)]
    if "fixed" not in supports and supports.count("pinned") < 2:
        reason = "the beam is a mechanism: it needs two supports, or a fixed one"
        raise InputError(reason, argument="spans", code=NUM_ERROR)
    return supports


def redundant_ends(supports: list[End]) -> list[int]:
    """The ends of spans, from 0, whose moments equilibrium alone does not give."""
    last = len(supports) - 1
    return [
        at
        for at, end in enumerate(supports)
        if "free" not in supports[max(at - 1, 0) : at + 2] and (end == "fixed" or 0 < at < last)
    ]


def _loads(spans: tuple[Span, ...], forces: tuple[Force, ...]) -> list[Load]:
    """Cases in pairs: a load at its least, then at its greatest. The first pair is g, on all spans."""
    loads = [
        Load(f"g{way}", member=number, wz=-(getattr(span, f"g{way}") or 0.0))
        for way in ("_min", "_max")
        for number, span in enumerate(spans)
    ]
    for number, span in enumerate(spans):
        for name, column, sign in (("w", "wz", -1), ("P", "Fz", -1), ("C", "My", 1)):
            extremes = getattr(span, f"{name}_min"), getattr(span, f"{name}_max")
            for way, value in enumerate(extremes if any(extremes) else ()):
                at = None if name == "w" else span.at
                loads.append(Load(f"{name} {number} {way}", member=number, at=at, **{column: sign * value}))
    for number, (on, at, *values) in enumerate(forces):
        loads += [Load(f"F {number} {way}", member=on, at=at, Fz=-value) for way, value in enumerate(values)]
    return loads


@lru_cache(maxsize=32)
def solved_beam(spans: tuple[Span, ...], forces: tuple[Force, ...] = ()) -> Solution:
    """Its cases come in pairs, for ``bounds`` and ``peak``."""
    if len({span.EI is None for span in spans}) > 1:
        raise InputError("give EI for every span, or for none", argument="spans")
    places = np.cumsum([0, *(span.length for span in spans)]).tolist()
    nodes = [Node(at, places[at], support=parse_support(end)) for at, end in enumerate(supports_of(spans))]
    # With E = 1000 MPa, an inertia of 10⁶ mm⁴ gives 1 kNm²; with that G, a shear area of 1 mm² gives 1 kN.
    members = [
        Member(
            at,
            at,
            at + 1,
            E=1000.0,
            G=1000.0,
            A=1e6 * (span.EI or 1) / span.length**2,
            Avz=span.GA,
            Iy=1e6 * (span.EI or 1),
        )
        for at, span in enumerate(spans)
    ]
    frame = Frame(Columns.of(nodes), Columns.of(members), Columns())
    solution = Solution(frame, read_loads(frame.structure, Columns.of(_loads(spans, forces))))
    if _is_redistributed(spans):
        _redistribute(solution, spans)
    return solution


def _is_redistributed(spans: tuple[Span, ...]) -> bool:
    return any(share not in (None, 1) for span in spans for share in (span.delta, span.delta_left))


def _redistribute(solution: Solution, spans: tuple[Span, ...]) -> None:
    """Scale each case's moments at the supports, and keep its spans in equilibrium. Deflections stay."""
    supports, stretches = supports_of(spans), solution.loading.stretches
    shed = 1 - np.array([spans[0].delta_left or 1.0, *(span.delta or 1.0 for span in spans)])
    if any(span.delta_left for span in spans[1:]):
        raise InputError("only the first span has a delta_left", argument="spans")
    if {"free", "fixed"} & set(supports[1:-1]):
        raise InputError("redistribution needs a pinned support between each two spans", argument="spans")
    for end in sorted(set(np.flatnonzero(shed).tolist()) - set(redundant_ends(supports))):
        reason = f"equilibrium alone gives the moment at support {end + 1}, so it cannot be redistributed"
        raise InputError(reason, argument="spans")
    moments = np.column_stack([at_ends(solution, "My", 0)[:, 0], at_ends(solution, "My", 1)])
    change = -shed * moments
    slope = np.diff(change) / solution.structure.length
    solution.curves.of("My")[0] += change[:, stretches.member] + slope[:, stretches.member] * stretches.start
    solution.curves.of("My")[1] += slope[:, stretches.member]
    solution.curves.of("Vz")[0] += slope[:, stretches.member]
    solution.reactions[:, :, 2] += np.diff(slope, prepend=0, append=0)[:, solution.structure.supported]


def at_ends(solution: Solution, quantity: str, side: int) -> Floats:
    """Case × span, at the left ends or, with a side of 1, at the right ones."""
    stretches = solution.loading.stretches
    own = stretches.first + side * (stretches.count - 1)
    return value_at(solution.curves.of(quantity)[:, :, own], side * stretches.length[own])


def reactions_of(solution: Solution) -> Floats:
    """Case × end of a span; 0 at a free one."""
    reactions = np.zeros((len(solution.cases), len(solution.structure.nodes)))
    reactions[:, solution.structure.supported] = solution.reactions[:, :, 2]
    return reactions


def bounds(values: Floats) -> Floats:
    """The least and the greatest over all patterns, from values whose first axis is the cases."""
    pairs = values.reshape(-1, 2, *values.shape[1:])
    return np.array([pairs.min(axis=1).sum(axis=0), pairs.max(axis=1).sum(axis=0)])


def peak(
    solution: Solution, quantity: str, span: int, sign: int, start: float = 0.0, end: float = math.inf
) -> tuple[float, float]:
    """The greatest value of a span's envelope and its place; with a sign of -1, the least.

    The worst pattern changes only where some load's effect changes sign, so all those between are tried.
    """
    stretches, found = solution.loading.stretches, []
    for stretch in np.flatnonzero(stretches.member == span):
        own, length = sign * solution.curves.of(quantity)[:, :, stretch], stretches.length[stretch]
        first, last = start - stretches.start[stretch], end - stretches.start[stretch]
        if first > length + _TOUCHING or last < -_TOUCHING:
            continue
        low, gain = own[:, ::2], own[:, 1::2] - own[:, ::2]
        edges = np.unique(np.append(zeros(gain[: 5 if quantity == "w" else 3], length), [0, length]))
        patterns = value_at(gain[:, :, None], (edges[1:] + edges[:-1]) / 2) > 0
        curves = low.sum(axis=1)[:, None] + gain @ patterns
        places = np.clip(candidates(curves, length)[0], first, last)
        values = value_at(curves[:, None], places)
        found.append((values.max(), -float(stretches.start[stretch] + places.flat[values.argmax()])))
    value, place = max(found)
    return sign * float(value), -place


@sheet_function("BEAM_CONTINUOUS_ENVELOPE", CLAUSE, example=(_EXAMPLE,))
def continuous_envelope(spans: Spans) -> Result[Rows]:
    """Extreme moments (kNm), shears and reactions (kN) of a continuous beam over all its load patterns.

    Supports are pinned unless left or right says fixed, or free for a cantilever's tip. Each span's w, and
    its point load P and clockwise couple C at the distance at, vary on their own; g is at its least or its
    greatest on all spans together. Hogging is negative.

    GA, a span's shear stiffness, adds its shear deformation.

    For the ultimate limit state, delta scales the moment at a span's right support in every pattern, and
    delta_left that at the first span's fixed end. Spans and reactions follow by equilibrium.

    A row per span: M_min and M_max with their distances from its left end, the least and greatest M, V and R
    at each end, and with EI the deflections f (mm, downwards). Items, over the whole beam: M_min, M_max,
    V_max, R_min, R_max, f_max; for one span, such as the second, M_min_2 and M_max_2.
    """
    solution, working, every = solved_beam(spans), Working(), np.arange(len(spans))
    stretches, columns = solution.loading.stretches, dict[str, Floats]()

    def add_peaks(symbol: str, quantity: str, scale: int) -> None:
        for way, sign in (("min", -1), ("max", 1)):
            peaks = np.array(
                [peak(solution, quantity, span, sign if scale > 0 else -sign) for span in every.tolist()]
            )
            columns[f"{symbol}_{way}"], columns[f"x_{symbol}_{way}"] = scale * peaks[:, 0], peaks[:, 1]

    add_peaks("M", "My", 1)
    reactions = reactions_of(solution)
    for side, name in enumerate(("left", "right")):
        moment, shear = (at_ends(solution, quantity, side) for quantity in ("My", "Vz"))
        for symbol, values in (("M", moment), ("V", shear), ("R", reactions[:, every + side])):
            columns[f"{symbol}_{name}_min"], columns[f"{symbol}_{name}_max"] = bounds(values)
    if spans[0].EI:
        add_peaks("f", "w", -1000)
    table = without_noise(np.column_stack(list(columns.values()))[None])[0]
    columns = dict(zip(columns, table.T, strict=True))

    shears = bounds(
        np.hstack([value_at(solution.curves.of("Vz"), side * stretches.length) for side in (0, 1)])
    )
    supports = bounds(solution.reactions[:, :, 2])
    working.add("M_min", float(columns["M_min"].min()), "kNm", CLAUSE)
    working.add("M_max", float(columns["M_max"].max()), "kNm", CLAUSE)
    working.add("V_max", float(np.abs(shears).max()), "kN", CLAUSE)
    working.add("R_min", float(supports.min()), "kN", CLAUSE)
    working.add("R_max", float(supports.max()), "kN", CLAUSE)
    if spans[0].EI:
        working.add("f_max", float(columns["f_max"].max()), "mm", CLAUSE)
    else:
        working.note("no EI: all the spans have one stiffness")
    for span in every:
        for symbol in ("M_min", "M_max"):
            working.add(f"{symbol}_{span + 1}", float(columns[symbol][span]), "kNm", CLAUSE)
    if _is_redistributed(spans):
        reason = "the limits on redistribution are for RC_REDISTRIBUTION or STEEL_REDISTRIBUTION"
        working.omit("redistribution", not_checked(reason, CLAUSE))
    elif any(span.GA for span in spans):
        working.note("elastic moments on knife edges, with no redistribution", CLAUSE)
    else:
        working.note(
            "elastic moments on knife edges, with no redistribution and no shear deformation", CLAUSE
        )
    if supports.min() < -1e-9 * np.abs(supports).max():
        working.note("some pattern lifts the beam off a support, which must hold it down")
    return working.result(labelled_rows(("span", *columns), [(every + 1).tolist()], table))


@sheet_function("BEAM_CONTINUOUS_DIAGRAM", CLAUSE, example=(_EXAMPLE, 5))
def continuous_diagram(spans: Spans, points: Points = 21) -> Rows:
    """A continuous beam's envelope at even points of each span, and on both sides of a point load.

    Columns: span; x, from the beam's left end, and s, from the span's; M_min, M_max, V_min, V_max; with EI,
    the deflections f_min and f_max (mm, downwards).
    """
    solution = solved_beam(spans)
    stretches = solution.loading.stretches
    own, places = diagram_points(solution, np.arange(len(spans)), points)
    shown = [("M", "My", 1), ("V", "Vz", 1), *([("f", "w", -1000)] if spans[0].EI else [])]
    extremes = [
        bounds(scale * value_at(solution.curves.of(quantity)[:, :, own], places - stretches.start[own]))
        for _, quantity, scale in shown
    ]
    span = stretches.member[own]
    values = np.vstack([solution.structure.xyz[span, 0] + places, places, *map(without_noise, extremes)])
    header = ("span", "x", "s", *(f"{symbol}_{way}" for symbol, _, _ in shown for way in ("min", "max")))
    return labelled_rows(header, [(span + 1).tolist()], values.T)
