"""Views of masonry, in m: a wall's section, its elevation with openings, and a plan of piers."""

from collections.abc import Sequence
from typing import NamedTuple

from xl_ntc.figures.drawing import Arrow, Label, View
from xl_ntc.masonry.simple import Pier


class Hole(NamedTuple):
    """An opening's clear size, and the depths of its steel."""

    x: float
    width: float
    height: float
    sill: float
    beam: float = 0.0
    jamb: float = 0.0
    bearing: float = 0.0
    is_closed: bool = False


def wall_section(title: str, t: float, h: float, d1: float, d2: float) -> View:
    view = View(title)
    view.box((-t / 2, t / 2), (0, h), "masonry")
    view.line("axis", (0, -0.05 * h), (0, 1.05 * h))
    for name, offset, rise, side in (("N_1", d1, 0.3, -1), ("N_2", d2, 0.16, 1)):
        tail = (offset, (1 + rise) * h)
        view.note(Arrow(tail, (offset, h)), Label(tail, name.replace("_", ""), name, (side, 0)))
    view.note(Arrow((t / 2 + 0.22 * h, h / 2), (t / 2, h / 2)), Label((t / 2 + 0.15 * h, h / 2), "q", "q"))
    view.dimension("bottom", (-t / 2, t / 2), "t")
    view.dimension("left", (0, h), "h")
    return view


def elevation(title: str, length: float, height: float, holes: Sequence[Hole]) -> View:
    view = View(title)
    view.box((0, length), (0, height), "masonry")
    for hole in holes:
        left, right, top = hole.x, hole.x + hole.width, hole.sill + hole.height
        view.box((left, right), (hole.sill, top), "void")
        ends = (left - hole.jamb - hole.bearing, right + hole.jamb + hole.bearing)
        if hole.beam:
            view.box(ends, (top, top + hole.beam), "plate")
        if hole.is_closed:
            view.box(ends, (hole.sill - hole.beam, hole.sill), "plate")
        if hole.jamb:
            view.box((ends[0], left), (hole.sill, top), "plate")
            view.box((right, ends[1]), (hole.sill, top), "plate")
    return view


def plan(title: str, Lx: float, Ly: float, piers: Sequence[Pier]) -> View:
    view = View(title)
    view.box((0, Lx), (0, Ly), "floor")
    for pier in piers:
        view.box(pier.extent("x"), pier.extent("y"), "masonry")
    view.dimension("bottom", (0, Lx), "L_x")
    view.dimension("left", (0, Ly), "L_y")
    return view
