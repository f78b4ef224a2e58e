"""The figures of ``piles``."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from xl_ntc.concrete.section.layouts import circle_bars
from xl_ntc.figures.drawing import Drawing, Label, Mark, Picture, Point, Side, View, about
from xl_ntc.figures.of_templates import Captions, Subjects
from xl_ntc.figures.reinforcement import add_bars, as_array, bars_at
from xl_ntc.figures.source import Jobs, Source

_SIDES: tuple[tuple[Side, Side], ...] = (("bottom", "top"), ("left", "right"))


@dataclass(frozen=True)
class Group:
    """In m, with the column at the origin and the ground at y = 0."""

    centres: Sequence[Point]
    D: float
    L: float
    head_depth: float
    h: float
    overhang: float
    column: Point

    def _lines(self, axis: int) -> list[float]:
        return sorted({centre[axis] for centre in self.centres})

    def _edges(self, axis: int) -> tuple[float, float]:
        return self._lines(axis)[0] - self.overhang, self._lines(axis)[-1] + self.overhang

    def plan(self, title: str = "") -> View:
        view = View(title)
        view.box(self._edges(0), self._edges(1), "concrete")
        for x, y in self.centres:
            view.circle(x, y, self.D, "hidden")
            view.line("axis", (0, 0), (x, y))
        view.box(about(self.column[0]), about(self.column[1]), "cut")
        for axis, (side, opposite) in enumerate(_SIDES):
            low, high = self._edges(axis)
            view.dimension(side, (low, *self._lines(axis), high), "a")
            view.dimension(opposite, about(self.column[axis]), f"c_{'xy'[axis]}")
        return view

    def elevation(
        self, title: str = "", layers: Sequence[tuple[float, str]] = (), water: float | None = None
    ) -> View:
        """``layers`` are each one's bottom and its text. They are cut a little under the base."""
        view, (left, right), head = View(title), self._edges(0), -self.head_depth
        tip, margin = head - self.L, 0.08 * self.L
        floor, reach = tip - 1.5 * margin, (left - margin, right + margin)
        view.box(reach, (floor, 0), "soil")
        top = 0.0
        for bottom, text in layers:
            if top > floor:
                view.note(Label((reach[1], (top + max(-bottom, floor)) / 2), text, towards=(1, 0)))
            top = -bottom
            if top > floor:
                view.line("thin", (reach[0], top), (reach[1], top))
        if water is not None and -water > floor:
            view.line("hidden", (reach[0], -water), (reach[1], -water))
            view.note(Mark((right + margin / 2, -water), "level"))
        for x in self._lines(0):
            view.box(about(self.D, x), (tip, head), "concrete")
        view.box((left, right), (head, head + self.h), "concrete")
        view.box(about(self.column[0]), (head + self.h, max(head + self.h, 0) + self.h / 2), "concrete")
        view.dimension("left", (tip, head, 0) if head else (tip, head), "L", "z_0")
        view.dimension("bottom", about(self.D, self._lines(0)[0]), "D", start=tip)
        if not layers:
            view.dimension("right", (head, head + self.h), "h", start=right)
        return view


def _group(source: Source) -> Group:
    source.require("W")
    centres = [(row.number("x"), row.number("y")) for row in source.table("positions", "x")]
    D, L, head_depth, overhang = (source.number(key) for key in ("D", "L", "head_depth", "cap_overhang"))
    h, c_x, c_y = (source.number(f"cap_{key}") / 1000 for key in ("h", "c_x", "c_y"))
    return Group(centres, D, L, head_depth, h, overhang, (c_x, c_y))


def _plan(source: Source) -> Picture:
    drawing = Drawing([[_group(source).plan()]], unit="m", height=70)
    return Picture("pile_plan", "Piles", source.say("The cap, its piles and its struts, in plan"), drawing)


def _profiles(source: Source) -> Picture:
    group, water = _group(source), source.optional("water_depth")
    profiles: dict[str, list[tuple[float, str]]] = {}
    for row in source.table("layers", "bottom"):
        profiles.setdefault(row.text("profile"), []).append((row.number("bottom"), row.text("soil")))
    views = [group.elevation(name, layers, water) for name, layers in profiles.items()]
    rows = [views[at : at + 3] for at in range(0, len(views), 3)]
    drawing = Drawing(rows, unit="m", height=min(95 * len(rows), 200))
    return Picture("pile_profiles", "Soil and loads", source.say("The piles in each soil profile"), drawing)


def _section(source: Source) -> Picture:
    source.require("least_steel_demand")
    view, D, edge, bars = View(), 1000 * source.number("D"), source.number("edge"), bars_at(source, "bars")
    view.circle(0, 0, D, "concrete")
    view.circle(0, 0, D - 2 * edge + bars.largest + bars_at(source, "hoops").largest, "link")
    add_bars(view, as_array(circle_bars(D, edge, bars)))
    view.dimension("bottom", about(D))
    view.dimension("left", (-D / 2, edge - D / 2), start=0)
    remark = source.say("Bars {0}, hoops {1}.", source.text("bars"), source.text("hoops"))
    drawing = Drawing([[view]], remarks=[remark], height=50)
    return Picture("pile_section", "Pile and cap", source.say("Section of the pile"), drawing)


def figures(source: Source) -> Jobs:
    yield "pile_plan", partial(_plan, source)
    yield "pile_profiles", partial(_profiles, source)
    yield "pile_section", partial(_section, source)


def sketches() -> dict[str, Drawing]:
    group = Group([(x, y) for x in (-1, 1) for y in (-0.8, 0.8)], 0.6, 2.2, 1.3, 0.9, 0.6, (0.7, 0.5))
    return {"piles": Drawing([[group.elevation()], [group.plan()]], unit="m", height=70)}


SUBJECTS: Subjects = {figures: ""}
CHART_CAPTIONS: Captions = {}
