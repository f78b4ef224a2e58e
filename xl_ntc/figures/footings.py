"""Pads, rafts, tie beams and the foundation beam. Sizes are in mm, but for the beam's elevation."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from xl_ntc.concrete.bar_text import BarSet, parse_bars
from xl_ntc.concrete.frames.hoops import parse_links
from xl_ntc.concrete.section.layouts import rectangle_bars
from xl_ntc.figures.drawing import Arrow, Callout, Drawing, Label, Mark, Picture, View, about
from xl_ntc.figures.plans import Member, name_of
from xl_ntc.figures.reinforcement import add_bars, as_array, bars_at, dimension_rectangle, rectangle_view
from xl_ntc.figures.source import Jobs, Source

_LONG = 1.6  # a longer pad has its plan under its sections
_FACES: tuple[Literal["bottom", "top"], ...] = ("bottom", "top")


@dataclass(frozen=True)
class Pad:
    """A pad or a raft. The mappings are by side: first that which runs up the plan, then that across it.

    ``bottom`` and ``top`` are the bars that run along a side, and ``symbol`` has {} in the side's place.
    """

    sides: dict[str, float]
    column: dict[str, float]
    D: float
    h: float
    edge: float
    bottom: dict[str, str]
    top: dict[str, str]
    symbol: str = "{}"

    def _other(self, side: str) -> str:
        return next(each for each in self.sides if each != side)

    def _across(self, side: str) -> list[list[float]]:
        """The bars that a section along this side cuts."""
        top, bottom = (parse_bars(layer[self._other(side)]) for layer in (self.top, self.bottom))
        if not top.groups and not bottom.groups:
            return []
        bars = as_array(rectangle_bars(self.sides[side], self.h, self.edge, top, bottom))
        return [[x, y + self.h / 2, size] for x, y, size in bars.tolist()]

    def section(self, title: str, side: str) -> View:
        view, length, column = View(title), self.sides[side], self.column[side]
        margin, rise = 0.07 * max(self.sides.values()), max(self.D, self.h) + 0.4 * self.h
        view.box(about(length + 2 * margin), (-margin / 2, self.D), "soil")
        view.box(about(length), (0, self.h), "concrete")
        if column:
            view.box(about(column), (self.h, rise), "concrete")
            view.dimension("top", about(column), f"c_{side}")
        for texts, y, face in zip(
            (self.bottom, self.top), (self.edge, self.h - self.edge), _FACES, strict=True
        ):
            if parse_bars(texts[side]).groups:
                view.line("link", *((x, y) for x in about(length - 2 * self.edge)))
                view.note(Callout((-0.4 * length, y), texts[side], f"{face}_{side}", face))
        add_bars(view, self._across(side))
        view.note(Mark((length / 2 + margin / 2, self.D), "level"))
        view.dimension("bottom", about(length), self.symbol.format(side), start=0)
        view.dimension("left", (0, self.edge), "edge", start=self.edge - length / 2)
        view.dimension("left", (0, self.h), "h", start=-length / 2)
        view.dimension("right", (0, self.D), "D")
        return view

    def plan(self, title: str) -> View:
        view, (up, across) = View(title), self.sides
        view.box(about(self.sides[across]), about(self.sides[up]), "concrete")
        for side in self.sides:
            reach = about(self.sides[self._other(side)] - 2 * self.edge)
            for place, y, _ in self._across(side):
                if y < self.h / 2:
                    view.line("thin", *((place, end) if side == across else (end, place) for end in reach))
        if all(self.column.values()):
            view.box(about(self.column[across]), about(self.column[up]), "cut")
        view.dimension("bottom", about(self.sides[across]), self.symbol.format(across))
        view.dimension("left", about(self.sides[up]), self.symbol.format(up))
        return view


def figures(source: Source) -> Jobs:
    pads = "adopted_pads" if source.has("adopted_pads.name") else "pads"
    for number, row in enumerate(source.table(pads, "name"), 1):
        yield f"pad_{number}", partial(_pad, f"pad_{number}", row)
    for number, row in enumerate(source.table("rafts", "name"), 1):
        yield f"raft_{number}", partial(_raft, f"raft_{number}", source, row)
    for number, row in enumerate(source.within("ties.").rows("name"), 1):
        yield f"tie_{number}", partial(_tie, f"tie_{number}", row)
    if source.has("beam_EI"):
        yield "foundation_beam", partial(_beam_elevation, source.within("beam_"))
        yield "foundation_beam_section", partial(_beam_section, source.within("beam_"))


def _pad(key: str, row: Source) -> Picture:
    row.require("W")
    pad = Pad(
        {side: 1000 * row.number(side) for side in "BL"},
        {side: row.optional(f"c_{side}") or 0.0 for side in "BL"},
        1000 * row.number("D"),
        row.number("h"),
        row.number("edge"),
        {side: row.text(f"bottom_{side}") for side in "BL"},
        {side: row.text(f"top_{side}") for side in "BL"},
    )
    along, across = (pad.section(row.say("Section along {0}", side), side) for side in "LB")
    plan = pad.plan(row.say("Plan, with the bottom bars"))
    rows = [[along, across], [plan]] if pad.sides["L"] > _LONG * pad.sides["B"] else [[along, across, plan]]
    remarks = [row.say("Each section names the bars that run along it.")]
    caption = row.say("Pad {0}", row.text("name"))
    return Picture(key, "Pads", caption, Drawing(rows, remarks=remarks, height=95))


def _raft(key: str, source: Source, row: Source) -> Picture:
    replace(source, row=row.row).require("raft_soil.N")
    name, centre = row.text("name"), (row.number("x"), row.number("y"))
    bottom, top = ({axis: row.text(f"{face}_{axis}") or "0" for axis in "yx"} for face in _FACES)
    sides = {axis: 1000 * row.number(f"L{axis}") for axis in "yx"}
    raft = Pad(
        sides, {"y": 0, "x": 0}, 1000 * row.number("D"), row.number("h"), row.number("edge"), bottom, top
    )
    has_bars = any(parse_bars(text).groups for text in (*bottom.values(), *top.values()))
    plan = raft.plan(row.say("Plan, with the bottom bars") if has_bars else row.say("Plan"))
    building = Source(source.book, source.read)
    for member in building.table("walls", "x") + building.table("columns", "x"):
        if member.text("footing").casefold() != name.casefold():
            continue
        x, y = (1000 * (member.number(axis) - middle) for axis, middle in zip("xy", centre, strict=True))
        if member.has("lw"):
            sizes = 1000 * member.number("lw"), member.number("bw")
            wall = Member(member.text("name"), x, y, *sizes, member.number("angle"))
            plan.polygon(wall.corners, "cut")
            plan.note(name_of(wall, (0, 0), 0))
        else:
            plan.note(Mark((x, y), "hinge"), Label((x, y), member.text("name"), towards=(1, 1)))
    sections = [raft.section(row.say("Section along {0}", axis), axis) for axis in "xy"]
    remarks = [
        row.say("Centre at x = {0} m, y = {1} m.", *centre),
        row.say("Each section names the bars that run along it.")
        if has_bars
        else row.say("No bars are given."),
    ]
    return Picture(
        key, "Rafts", row.say("Raft {0}", name), Drawing([sections, [plan]], remarks=remarks, height=130)
    )


def _tie(key: str, row: Source) -> Picture:
    row.require("As")
    b, h, edge = (row.number(size) for size in ("b", "h", "edge"))
    bars, text = bars_at(row, "bars"), row.text("bars")
    view = rectangle_view("", (b, h), edge, (bars, bars), parse_links(row.given("links")), (text, text))
    dimension_rectangle(view, b, h, edge)
    drawing = Drawing([[view]], remarks=[row.say("Links {0}.", row.text("links"))], height=52)
    return Picture(key, "Tie beams", row.say("Section of tie beam {0}", row.text("name")), drawing)


def beam_elevation(length: float, h: float, D: float, loads: list[tuple[float, float]]) -> View:
    """In m. ``loads`` are the places of the loads, and the lengths of the walls that bring them."""
    view, rise = View(), max(D, h) + 0.05 * length
    view.box((-0.03 * length, 1.03 * length), (-0.015 * length, D), "soil")
    view.box((0, length), (0, h), "concrete")
    for x, spread in loads:
        if spread:
            view.box(about(spread, x), (h, rise), "concrete")
        view.note(Arrow((x, rise), (x, h)), Label((x, (rise + max(D, h)) / 2), "", "N", (1, 0)))
    view.dimension("top", sorted(end for x, spread in loads if spread for end in about(spread, x)), "spread")
    view.dimension("bottom", (0, *(x for x, _ in loads), length), "x", start=0)
    view.dimension("bottom", (0, length), "L")
    view.dimension("left", (0, h), "h", start=0)
    view.dimension("right", (0, D), "D")
    return view


def _beam_elevation(beam: Source) -> Picture:
    beam.require("EI")
    rows = beam.within("loads.").rows("x")
    loads = sorted({(row.number("x"), row.optional("spread") or 0.0) for row in rows})
    view = beam_elevation(beam.number("length"), beam.number("h") / 1000, beam.number("D"), loads)
    caption = beam.say("Foundation beam, with the places of its loads")
    return Picture("foundation_beam", "Foundation beam", caption, Drawing([[view]], unit="m", height=60))


def _beam_section(beam: Source) -> Picture:
    beam.require("EI")
    b, h, edge = (beam.number(size) for size in ("b", "h", "edge"))

    def face(name: str) -> tuple[BarSet, str]:
        keys = [key for key in (f"bars_{name}", f"extra_{name}") if bars_at(beam, key).groups]
        groups = tuple(group for key in keys for group in bars_at(beam, key).groups)
        return BarSet(groups), " + ".join(map(beam.text, keys))

    (top, top_text), (bottom, bottom_text) = face("top"), face("bottom")
    view = rectangle_view(
        "", (b, h), edge, (top, bottom), parse_links(beam.given("links")), (top_text, bottom_text)
    )
    dimension_rectangle(view, b, h, edge)
    remarks = [beam.say("Links {0}.", beam.text("links"))]
    caption = beam.say("Section of the foundation beam, with the bars added at the peak moments")
    drawing = Drawing([[view]], remarks=remarks, height=60)
    return Picture("foundation_beam_section", "Foundation beam", caption, drawing)
