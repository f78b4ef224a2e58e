"""A latero-cemento floor in section and along its joists, and a flight of stairs. Sizes are in mm."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from xl_ntc.concrete.bar_text import parse_bars
from xl_ntc.figures.drawing import Arrow, Callout, Label, Mark, Point, View, about, spaced


@dataclass(frozen=True)
class Ribs:
    h: float
    topping: float
    bw: float
    spacing: float
    edge: float

    def view(self, top: str, bottom: str) -> View:
        """Two ribs, with the block between them."""
        view, half, under = View(), self.spacing / 2, self.h - self.topping
        reach = half + self.bw / 2 + 0.12 * self.spacing
        view.box(about(2 * reach), (0, self.h), "concrete")
        gap = half - self.bw / 2
        for block in ((-reach, -half - self.bw / 2), (-gap, gap), (half + self.bw / 2, reach)):
            view.box(block, (0, under), "soil")
        for text, y, side in ((top, self.h - self.edge, "top"), (bottom, self.edge, "bottom")):
            sizes = parse_bars(text).diameters("bars")
            for rib in (-half, half):
                for x, size in zip(spaced(len(sizes), self.bw / 2.5, rib), sizes, strict=True):
                    view.circle(x, y, size, "bar")
            if sizes:
                view.note(Callout((half, y), text, "", "top" if side == "top" else "bottom"))
        view.dimension("bottom", about(self.bw, -half), "b_w", start=0)
        view.dimension("top", about(self.spacing), "i", start=self.h)
        view.dimension("right", (0, self.edge), "d'", start=half)
        view.dimension("right", (under, self.h), "s")
        view.dimension("left", (0, self.h), "h")
        return view


class Bearing(NamedTuple):
    """A support. The pairs are to its left and to its right; all are in m."""

    name: str
    x: float
    width: float
    solid: tuple[float, float]
    half: tuple[float, float]
    bars: str
    reach: tuple[float, float]


def joist_plan(lengths: Sequence[float], bearings: Sequence[Bearing], spacing: float, bw: float) -> View:
    """A strip of four joists from above, in m, with the blocks that the bands leave."""
    view, edges = View(), list(accumulate([0.0, *lengths]))
    view.box((0, edges[-1]), (0, 3 * spacing + bw), "concrete")
    for start, stop in pairwise(edges):
        for row in range(3):
            # A half-solid band leaves out every second row of blocks.
            ends = [start, stop]
            for each in bearings:
                for side, (end, sign) in enumerate(((stop, -1), (start, 1))):
                    if abs(each.x - end) < 1e-9:
                        ends[1 - side] = end + sign * (
                            each.width / 2 + each.solid[side] + each.half[side] * (row % 2 == 0)
                        )
            if ends[1] > ends[0]:
                view.box(ends, (row * spacing + bw, (row + 1) * spacing), "soil")
    for each in bearings:
        view.box(about(each.width, each.x), (-0.2, 3 * spacing + bw + 0.2), "hidden")
        view.note(Label((each.x, 3 * spacing + bw + 0.2), each.name, each.name))
    view.dimension("bottom", edges, *["L"] * len(lengths))
    return view


def joist_bars(
    lengths: Sequence[float], bearings: Sequence[Bearing], h: float, bottom: Sequence[str]
) -> View:
    """The joist from the side, in m, with its bars drawn outside it."""
    view, edges = View(), list(accumulate([0.0, *lengths]))
    view.box((0, edges[-1]), (0, h), "concrete")
    step = 0.02 * edges[-1]
    for number, each in enumerate(bearings):
        view.note(Mark((each.x, 0), "support"))
        left, right, y = each.x - each.reach[0], each.x + each.reach[1], h + step * (1 + number % 2)
        view.line("link", (left, y), (right, y))
        view.note(Label(((left + right) / 2, y), each.bars))
    for (start, stop), text in zip(pairwise(edges), bottom, strict=True):
        if text:
            view.line("link", (start + step / 4, -2 * step), (stop - step / 4, -2 * step))
            view.note(Label(((start + stop) / 2, -2 * step), text, towards=(0, -1)))
    return view


def floor_scheme() -> View:
    """A balcony and a span, with the symbols of the table of spans."""
    view = View()
    view.box((0, 5000), (0, 240), "concrete")
    view.box((0, 120), (240, 1300), "wall")
    view.box(about(160, 3500), (240, 1500), "wall")
    view.note(Mark((1500, 0), "support"), Mark((5000, 0), "support"))
    view.note(Arrow((700, 1300), (120, 1300)), Label((700, 1300), "", "H_k", (1, 0)))
    view.dimension("bottom", (0, 1500, 5000), "L", "L")
    view.dimension("top", (1500, 3500), "at", start=240)
    view.dimension("left", (240, 1300), "rail")
    return view


@dataclass(frozen=True)
class Flight:
    rise: float
    going: float
    steps: int
    lower: float
    upper: float
    waist: float

    def _soffit(self, below: float) -> list[Point]:
        """The line at that distance under the landings and under the steps' inner corners."""
        slope, top = self.rise / self.going, self.steps * self.rise
        drop, run = below * (1 + slope**2) ** 0.5, self.steps * self.going
        fold = (drop - below) / slope
        start = [(-self.lower, -below), (fold, -below)] if self.lower else [(0.0, -drop)]
        end = (
            [(run + fold, top - below), (run + max(self.upper, fold), top - below)]
            if self.upper
            else [(run, top - drop)]
        )
        return start + end

    def view(self, beam: float = 0.0) -> View:
        """From the side. ``beam`` is the depth of a knee beam behind the steps."""
        view, run, top = View(), self.steps * self.going, self.steps * self.rise
        treads = [(k * self.going, (k + up) * self.rise) for k in range(self.steps) for up in (0, 1)]
        soffit = self._soffit(self.waist)
        surface = [(-self.lower, 0.0), *treads, (soffit[-1][0], top)]
        if beam:
            view.polygon([*self._soffit(0.0), *self._soffit(beam)[::-1]], "wall")
        view.polygon([*surface, *soffit[::-1]], "concrete")
        bearing = self._soffit(beam or self.waist)
        view.note(Mark(bearing[0], "support"), Mark(bearing[-1], "support"))
        stations = [-self.lower] * bool(self.lower) + [0.0, run] + [run + self.upper] * bool(self.upper)
        view.dimension("bottom", stations, *["l_1"] * bool(self.lower), "n·g", *["l_2"] * bool(self.upper))
        view.dimension("top", (self.going, 2 * self.going), "g", start=2 * self.rise)
        view.dimension("left", (self.rise, 2 * self.rise), "r", start=self.going)
        if self.upper and not beam:
            view.dimension("right", (top - self.waist, top), "t")
        view.dimension("right", (0, top))
        return view


def steps_on_beam(b: float, h: float, reach: float, thickness: float) -> View:
    """Across the flight: the knee beam, and a step that stands out from it."""
    view = View()
    view.polygon(
        [(0, 0), (b, 0), (b, h - thickness), (b + reach, h - thickness), (b + reach, h), (0, h)], "concrete"
    )
    view.dimension("top", (0, b, b + reach), "b", "a")
    view.dimension("left", (0, h), "h")
    return view
