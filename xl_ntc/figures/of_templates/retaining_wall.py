"""The figures of ``retaining-wall``."""

import math
from dataclasses import dataclass, fields
from functools import partial

from xl_ntc.figures.drawing import Arrow, Drawing, Label, Picture, Point, View
from xl_ntc.figures.of_templates import Captions, Subjects
from xl_ntc.figures.source import Jobs, Source


@dataclass(frozen=True)
class _Shape:
    """In m, from the lower corner of the toe."""

    height: float
    top: float
    front: float
    back: float
    slab: float
    toe: float
    heel: float
    D: float
    beta: float
    h_w: float

    @property
    def crest(self) -> float:
        return self.slab + self.height

    @property
    def stations(self) -> list[float]:
        face = self.toe + self.front
        foot = face + self.top + self.back
        return [0.0, self.toe, face, face + self.top, foot, foot + self.heel]

    def ground_at(self, x: float) -> Point:
        return x, self.crest + (x - self.stations[3]) * math.tan(math.radians(self.beta))

    def concrete(self) -> list[Point]:
        _, toe, face, back, foot, B = self.stations
        h = self.slab
        return [(0, 0), (B, 0), (B, h), (foot, h), (back, self.crest), (face, self.crest), (toe, h), (0, h)]

    def view(self, push: float = 0.0, *, loaded: bool = True) -> View:
        """The wall in its soil. ``push`` is the height of a force above its top."""
        view, (_, _, face, back, foot, B) = View(), self.stations
        margin = 0.2 * self.crest
        far = B + margin
        view.polygon(
            [(face, 0), (far, 0), self.ground_at(far), self.ground_at(back), (face, self.crest)], "soil"
        )
        if self.D:
            view.box((-margin / 2, face), (0, self.D), "soil")
        view.polygon(self.concrete(), "concrete")
        view.line("hidden", (B, self.slab), self.ground_at(B))
        view.note(Label(self.ground_at((back + B) / 2), "", "β", (0, -1)))
        if loaded:
            for at in range(1, 5):
                x, y = self.ground_at(back + (far - back) * at / 4)
                view.note(Arrow((x, y + margin / 2), (x, y)))
            x, y = self.ground_at((back + far) / 2 + (far - back) / 8)
            view.note(Label((x, y + margin / 2), "g₂ + q", "g_2 + q"))
        if push:
            view.line("edge", (face, self.crest), (face, self.crest + push))
            tip = face - margin, self.crest + push
            view.note(Arrow((face, tip[1]), tip), Label(tip, "F", "F"))
        if self.h_w:
            view.line("axis", (foot, self.h_w), (far, self.h_w))
            view.dimension("right", (0, self.h_w), "h_w")
        lengths = zip(self.stations, self.stations[1:], ("b_v", "t_v", "t", "t_m", "b_m"), strict=False)
        kept = [(stop, symbol) for start, stop, symbol in lengths if stop > start]
        view.dimension("bottom", [0.0, *(stop for stop, _ in kept)], *(symbol for _, symbol in kept), start=0)
        view.dimension("bottom", (0, B), "B", start=0)
        if self.D:
            view.dimension("left", (0, self.D), "D")
        levels = [0, self.slab, self.crest] + [self.crest + push] * bool(push)
        view.dimension("left", levels, "h_f", "H", *["z_F"] * bool(push))
        return view


def _shape(source: Source) -> _Shape:
    source.require("B")
    return _Shape(*(source.number(each.name) for each in fields(_Shape)))


def _wall(source: Source) -> Picture:
    shape = _shape(source)
    push = source.number("z_F") if source.number("F") else 0.0
    view = shape.view(push, loaded=bool(source.number("q") + source.number("g2")))
    remark = source.say("The thrust acts on the dashed plane.")
    drawing = Drawing([[view]], unit="m", remarks=[remark], height=95)
    return Picture("retaining_wall", "Wall", source.say("Section of the wall"), drawing)


def _bars(source: Source) -> Picture:
    source.require("stem_l0")
    shape, view = _shape(source), View()
    _, toe, face, back, foot, B = shape.stations
    edge, low = source.number("stem_edge") / 1000, source.number("base_edge") / 1000
    view.polygon(shape.concrete(), "concrete")

    def on_stem(share: float, side: int) -> Point:
        x = foot + (back - foot) * share - edge if side > 0 else toe + (face - toe) * share + edge
        return x, shape.slab + share * shape.height - edge * (share == 1)

    cut = source.optional("cut")
    stretches = (
        [("stem", 0.0, 1.0)]
        if cut is None
        else [("stem", 0.0, cut / shape.height), ("upper", cut / shape.height, 1.0)]
    )
    for key, start, stop in stretches:
        for name, side in (("bars", 1), ("other_bars", -1)):
            if (text := source.text(f"{key}_{name}")) != "0":
                below = [] if start else [(on_stem(0, side)[0], low)]
                view.line("link", *below, on_stem(start, side), on_stem(stop, side))
                x, y = on_stem((start + stop) / 2, side)
                view.note(Label((x + side * 2 * edge, y), text, towards=(side, 0)))
    for key, length, ends, names in (
        ("toe", shape.toe, (low, foot), ("other_bars", "bars")),
        ("heel", shape.heel, (B - low, toe), ("bars", "other_bars")),
    ):
        middle = shape.toe / 2 if key == "toe" else B - shape.heel / 2
        for name, y, way in zip(names, (shape.slab - low, low), (1, -1), strict=True) if length else ():
            if (text := source.text(f"{key}_{name}")) != "0":
                view.line("link", (ends[0], y), (ends[1], y))
                view.note(Label((middle, y + way * low), text, towards=(0, way)))
    view.dimension("right", [shape.slab, *([] if cut is None else [shape.slab + cut]), shape.crest])
    remarks = [source.say("Along the wall, each face of the stem has {0}.", source.text("stem_cross_bars"))]
    remarks.append(source.say("Each face of the base has {0}.", source.text("base_cross_bars")))
    drawing = Drawing([[view]], unit="m", remarks=remarks, height=90)
    return Picture("retaining_bars", "Stem", source.say("Bars of the wall"), drawing)


def figures(source: Source) -> Jobs:
    yield "retaining_wall", partial(_wall, source)
    yield "retaining_bars", partial(_bars, source)


def sketches() -> dict[str, Drawing]:
    shape = _Shape(3.4, 0.55, 0.6, 0.6, 0.6, 0.9, 1.3, 1.1, 12.0, 1.8)
    return {"retaining_wall": Drawing([[shape.view(0.9)]], unit="m", height=62)}


SUBJECTS: Subjects = {figures: ""}
CHART_CAPTIONS: Captions = {}
