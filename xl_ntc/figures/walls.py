"""Concrete walls: their sections, N–M domains and envelopes, and the coupling beams. Sizes are in mm."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from xl_ntc.concrete.bar_text import parse_bars
from xl_ntc.concrete.frames.hoops import Links, parse_links
from xl_ntc.concrete.section.ductility import yield_moment
from xl_ntc.concrete.walls.coupling_beams import diagonal_angle
from xl_ntc.concrete.walls.layout import WallLayout, lay_out
from xl_ntc.core.errors import InputError
from xl_ntc.figures.charts import plots_of
from xl_ntc.figures.drawing import Callout, Curve, Drawing, Label, Picture, Plot, Plots, View, about
from xl_ntc.figures.reinforcement import add_bars, add_cage, bars_at, domain, materials
from xl_ntc.figures.source import Jobs, Source

_YIELD_POINTS = 25
_INCLINED = ("inclined", "phi", "li", "reach")


@dataclass(frozen=True)
class WallCut:
    """A horizontal section, with its bars as they were typed."""

    layout: WallLayout
    boundary: str
    web: str
    horizontal: str
    hoops: str = ""
    middle: str = ""

    def view(self, title: str, hoops_word: str = "", horizontal_word: str = "") -> View:
        view, layout = View(title), self.layout
        length, reach, outer = (
            about(layout.length),
            layout.bw / 2 - layout.edge,
            layout.length / 2 - layout.edge,
        )
        view.box(length, about(layout.bw), "concrete")
        horizontal: Links = parse_links(self.horizontal)
        beside = reach + (float(layout.bars[:, 2].max()) + horizontal.diameter) / 2
        for y in (-beside, beside):
            view.line("link", (-outer, y), (outer, y))
        zone = (layout.length - layout.lc) / 2
        if self.hoops and layout.boundary.groups:
            for centre in (-zone, zone):
                add_cage(view, layout.cage(parse_links(self.hoops)), lying=True, shift=centre)
            view.note(Callout((zone, beside), f"{hoops_word} {self.hoops}", "hoops"))
        add_bars(view, layout.bars[:, [1, 0, 2]])
        places = layout.bars[:, 1]
        inner = places[np.abs(places) < layout.web_length / 2]
        if layout.boundary.groups:
            text = " + ".join(filter(None, (self.boundary, self.middle)))
            view.note(Callout((-outer, reach), text, "boundary"))
            stations = (length[0], length[0] + layout.lc, length[1] - layout.lc, length[1])
            view.dimension("bottom", stations, "l_c", "", "l_c")
        if len(inner):
            view.note(Callout((float(inner.min()), reach), self.web, "web"))
        view.note(
            Callout((0.08 * layout.length, beside), f"{horizontal_word} {self.horizontal}", "horizontal")
        )
        view.dimension("bottom", length, "l_w")
        view.dimension("left", about(layout.bw), "b_w")
        view.dimension("right", (reach, layout.bw / 2), "c", start=outer)
        return view


def _adopted(source: Source, key: str) -> str:
    """A template that proposes bars has those adopted beside those typed."""
    return f"adopted_{key}" if source.has(f"adopted_{key}") else key


def _cuts(source: Source, row: Source) -> tuple[WallCut, WallCut | None]:
    """At the base, and above where the bars change."""
    sizes = row.number("walls.bw"), row.number("walls.lw"), source.number("edge"), row.number("zones.lc")
    typed = {
        key: row.text(_adopted(row, f"bars.{key}"))
        for key in ("boundary", "web", "horizontal", "hoops", "middle")
    }

    def cut(texts: dict[str, str]) -> WallCut:
        middle = parse_bars(texts["middle"] or 0)
        return WallCut(
            lay_out(*sizes, parse_bars(texts["boundary"]), parse_bars(texts["web"]), middle), **texts
        )

    base = cut(typed if source.is_yes("dissipative") else typed | {"hoops": ""})
    changed = {
        key: text
        for key in ("boundary", "web", "horizontal")
        if (text := row.text(_adopted(row, f"upper_bars.{key}")))
    }
    if not changed:
        return base, None
    return base, cut(typed | changed | {"hoops": ""} | ({"middle": ""} if "boundary" in changed else {}))


def figures(source: Source) -> Jobs:
    alike: dict[tuple[object, ...], list[Source]] = {}
    for row in source.rows("walls.name"):
        keys = ["walls.bw", "walls.lw", "upper_bars.z", "bars.lc", "bars.hoops", "bars.middle"]
        keys += [f"special.{key}" for key in _INCLINED]
        keys += [
            f"{table}.{key}" for table in ("bars", "upper_bars") for key in ("boundary", "web", "horizontal")
        ]
        alike.setdefault(tuple(row.column(_adopted(row, key))[row.row or 0] for key in keys), []).append(row)
    for number, rows in enumerate(alike.values(), 1):
        yield f"wall_section_{number}", partial(_section, source, f"wall_section_{number}", rows)
        yield f"wall_domain_{number}", partial(_domain, source, f"wall_domain_{number}", rows)
    yield "wall_envelopes", partial(_envelopes, source)
    coupled = source.rows("coupling_results.beam") if source.has("coupling_results.beam") else []
    for number, row in enumerate(coupled, 1):
        yield f"coupling_beam_{number}", partial(_coupling_beam, source, f"coupling_beam_{number}", row)


def _names(rows: list[Source]) -> str:
    return ", ".join(row.text("walls.name") for row in rows)


def _inclined(row: Source) -> list[str]:
    """The checks count on them, so a section that does not show them must name them."""
    bars, *sizes = (_adopted(row, f"special.{key}") for key in _INCLINED)
    if not parse_bars(row.text(bars) or 0).groups:
        return []
    remark = "Inclined bars, not drawn: {0} in all, at {1}°, in two sets {2} m apart, up to {3} m high."
    return [row.say(remark, row.text(bars), *map(row.number, sizes))]


def _section(source: Source, key: str, rows: list[Source]) -> Picture:
    base, upper = _cuts(source, rows[0])
    words = source.say("hoops"), source.say("horizontal")
    views = [base.view(source.say("At the base") if upper else "", *words)]
    if upper:
        levels = sorted({row.number("upper.z") for row in rows})
        views.append(
            upper.view(source.say("From z = {0} m", "; ".join(source.fixed(z, 2) for z in levels)), *words)
        )
    remarks = [source.say("The ties of the web are not drawn."), *_inclined(rows[0])]
    caption = source.say("Section and bars of wall {0}", _names(rows))
    if len(rows) > 1:
        caption = source.say("Section and bars of walls {0}", _names(rows))
    return Picture(
        key, "Walls", caption, Drawing([[view] for view in views], remarks=remarks, height=45 * len(views))
    )


def _domain(source: Source, key: str, rows: list[Source]) -> Picture:
    layout = _cuts(source, rows[0])[0].layout
    ultimate = domain(source, layout.outline, layout.bars)
    curves = [ultimate]
    if not source.is_yes("dissipative"):  # the resistance is then the first-yield moment
        yielding = []
        for N in np.linspace(min(ultimate.x), max(ultimate.x), _YIELD_POINTS)[1:-1].tolist():
            with suppress(InputError):
                yielding.append((N, yield_moment(layout.outline, layout.bars, *materials(source), N).value))
        for hand in (1, -1):
            label = source.say("First yield: the resistance without dissipation") if hand > 0 else ""
            curves.append(
                Curve(label, [N for N, _ in yielding], [hand * M for _, M in yielding], "dashed", colour=2)
            )
    loads = sorted(
        {
            (row.number(f"compression.N_{end}"), hand * row.number("flexure.M_Ed"))
            for row in rows
            for end in ("min", "max")
            for hand in (-1, 1)
        }
    )
    N, M = zip(*loads, strict=True)
    curves.append(Curve(source.say("Design loads at SLV"), N, M, "points", colour=1))
    remarks = [source.say("Bending in the plane only: the check takes the moment out of plane too.")]
    caption = source.say("N–M domain at the base of wall {0}", _names(rows))
    if len(rows) > 1:
        caption = source.say("N–M domain at the base of walls {0}", _names(rows))
    return Picture(key, "Wall bases", caption, Plots([Plot("", "N [kN]", "M [kNm]", curves)], remarks))


def _envelopes(source: Source) -> Picture:
    plots = [replace(plot, y_limits=(0, None)) for plot in plots_of(source, "Walls above")]
    caption = source.say("Design envelopes of moment and shear of wall {0}", source.text("drawn_wall"))
    return Picture("wall_envelopes", "Walls above", caption, Plots(plots))


def coupling_view(
    span: float, h: float, edge: float, bars: str, diagonal: str, phi: float, lb: float
) -> View:
    """``span`` is in mm here. The links are not drawn."""
    view, wall = View(), max(0.6 * h, 1.1 * lb)
    ends, up = about(span), about(h)
    rise = max(0.9 * h, 0.7 * h + lb * math.sin(math.radians(phi)))
    right = [(ends[1], -rise), (ends[1] + wall, -rise), (ends[1] + wall, rise), (ends[1], rise)]
    half = [(ends[1], up[0]), *right, (ends[1], up[1])]
    view.polygon(half + [(-x, -y) for x, y in half], "concrete")
    for y in about(h - 2 * edge):
        view.line("moved", (ends[0] - 0.3 * h, y), (ends[1] + 0.3 * h, y))
    view.note(Label((0, up[1]), bars, "bars"), Label((0, up[0]), bars, towards=(0, -1)))
    if diagonal:
        cos, sin = math.cos(math.radians(phi)), math.sin(math.radians(phi))
        reach = span / 2 / cos + lb
        for hand in (-1, 1):
            view.line("moved", (-reach * cos, -hand * reach * sin), (reach * cos, hand * reach * sin))
        view.line("axis", (0, 0), (span / 2, 0))
        view.note(Callout((-0.8 * span / 2, 0.8 * span / 2 * sin / cos), diagonal, "diagonal"))
        view.note(Label((0.38 * span, 0), "", "φ", (0, 0.7)))
        view.note(Label((span / 2 + lb * cos / 2, (reach - lb / 2) * sin), "", "l_b", (0, 1)))
    view.dimension("bottom", ends, "span")
    view.dimension("left", up, "h", start=ends[0])
    return view


def _coupling_beam(source: Source, key: str, row: Source) -> Picture:
    row.require("coupling_results.aspect")
    beam, edge = row.within("coupling_beams."), source.number("edge")
    span, h = beam.number("span"), beam.number("h")
    diagonal = beam.text("diagonal") if bars_at(beam, "diagonal").groups else ""
    phi = diagonal_angle(h, edge, span, beam.optional("phi")) if diagonal else 0.0
    view = coupling_view(1000 * span, h, edge, beam.text("bars"), diagonal, phi, beam.optional("lb") or 0.0)
    remarks = [source.say("Width {0} mm; links {1}, not drawn.", beam.number("b"), beam.text("links"))]
    if diagonal:
        remarks.append(source.say("Diagonals at {0}°, with hoops {1}.", round(phi, 1), beam.text("hoops")))
    caption = source.say("Coupling beam {0}", beam.text("name"))
    return Picture(key, "Coupling beams", caption, Drawing([[view]], remarks=remarks, height=65))
