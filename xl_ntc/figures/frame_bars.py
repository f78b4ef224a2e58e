"""The bars of a frame building: one line of beams, and the columns' sections. Sizes are in mm."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, fields
from functools import cache, partial
from typing import Any

import numpy as np

from xl_ntc.concrete.design.bars import BeamBars, BeamBarsTable, ColumnBars, ColumnBarsTable
from xl_ntc.concrete.design.basis import Basis
from xl_ntc.concrete.design.beam_checks import FIRST_LINK
from xl_ntc.concrete.design.choosing_bars import bar_text
from xl_ntc.concrete.design.choosing_links import link_text
from xl_ntc.concrete.design.cutting import (
    Placed,
    Shape,
    link_counts,
    pieces,
    placed_bars,
    run_name,
    span_starts,
)
from xl_ntc.concrete.design.diagrams import BOTTOM, FACES, PLACES, TOP, shifted_moments, ultimate_moments
from xl_ntc.concrete.design.records import Beam, Column
from xl_ntc.concrete.design.schedule import marks
from xl_ntc.concrete.design.spans import Span, moment_shift
from xl_ntc.concrete.design.structure import Structure, structure_of
from xl_ntc.concrete.frames.column_layout import column_cage
from xl_ntc.concrete.section.layouts import rectangle_bars
from xl_ntc.core.kinds import kind_of
from xl_ntc.figures.drawing import Curve, Drawing, Label, Picture, Plot, Plots, View, about
from xl_ntc.figures.frame_plans import model_in
from xl_ntc.figures.reinforcement import add_bars, add_cage, as_array, rectangle_view
from xl_ntc.figures.source import Jobs, Source

_IN_A_ROW, _MOST_SECTIONS = 4, 16
_ROW_SHARE, _LABEL_SHARE = 1 / 32, 1 / 9  # of a line's length: a row of drawn bars, and a bar's label


@dataclass(frozen=True)
class Reinforced:
    structure: Structure
    beams: Mapping[str, BeamBars]
    columns: Mapping[str, ColumnBars]
    run: list[Beam]


def _written(source: Source, table: str, record: Any, annotation: Any) -> Any:
    header = ["name", *(each.name for each in fields(record))]
    rows = zip(*(source.column(f"{table}.{name}") for name in header), strict=True)
    return kind_of(annotation).convert([header, *map(list, rows)])


def _read(source: Source) -> Reinforced:
    source.require("frame_steel")
    edges = source.number("edge_adopted_beam"), source.number("edge_adopted_column")
    basis = Basis("XC1", source.number("frame_c_nom"), *edges)  # a drawing has no use for the exposure
    structure = structure_of(model_in(source).frame, basis)
    beams = _written(source, "beam_bars", BeamBars, BeamBarsTable)
    chosen = source.text("drawn_beam")
    beam = structure.beam(chosen) if chosen else max(structure.frame.beams, key=_hogging)
    run = next(run for run in structure.runs() if beam in run)
    return Reinforced(structure, beams, _written(source, "column_bars", ColumnBars, ColumnBarsTable), run)


def _hogging(beam: Beam) -> float:
    return round(float(ultimate_moments(beam)[:, TOP].max()), 6)


def figures(source: Source) -> Jobs:
    read = cache(partial(_read, source))
    yield "beam_line", lambda: _beam_line(source, read())
    yield "beam_line_moments", lambda: _moments(source, read())
    yield "beam_line_sections", lambda: _beam_sections(source, read())
    yield "column_bars", lambda: _column_sections(source, read())


def _elevation(frame: Reinforced) -> View:
    view, run, edge = View(), frame.run, frame.structure.basis.beam_edge
    h, starts, faces = run[0].h, span_starts(run), []
    supports = [(-run[0].ends[0].depth, 0.0, run[0].ends[0])]
    for beam, left in zip(run, starts, strict=True):
        bars, right = frame.beams[beam.name], left + 1000 * beam.clear_span
        faces += [left, right]
        supports.append((right, right + beam.ends[1].depth, beam.ends[1]))
        view.box((left, right), (-h, 0), "concrete")
        close, wide = bars.end_links.spacing, bars.span_links.spacing
        first, between, last = link_counts(right - left, bars.hooped, close, wide, close)
        inner = left + FIRST_LINK + (first - 1) * close, right - FIRST_LINK - (last - 1) * close
        zones = [
            (left + FIRST_LINK, inner[0] if last else right - FIRST_LINK, first),
            (inner[1], right - FIRST_LINK, last),
        ]
        places = [*(x for zone in zones for x in np.linspace(*zone)), *np.linspace(*inner, between + 2)[1:-1]]
        for x in places:
            view.line("thin", (float(x), -edge), (float(x), edge - h))
        texts = dict.fromkeys(map(link_text, (bars.end_links, bars.span_links)))
        view.note(Label(((left + right) / 2, -h), " – ".join(texts), towards=(0, -1)))
    for start, stop, support in supports:
        if support.kind != "free":
            stub = 0.0 if support.kind == "beam" else h / 2
            view.box((start, stop), (-h - stub, stub), "wall" if support.kind == "wall" else "concrete")
            view.note(Label(((start + stop) / 2, -h - stub), support.node.partition("/")[0], towards=(0, -1)))
    view.dimension("top", faces)
    return view


def _add_cut_bars(view: View, frame: Reinforced, numbered: Mapping[Shape, int]) -> None:
    """Each kind of bar apart, the top ones first, in the first row below its place that has room."""
    placed = placed_bars(frame.structure, frame.run, frame.beams)
    length = max(each.stop for each in placed) - min(each.start for each in placed)
    pitch, level = _ROW_SHARE * length, -1.5 * frame.run[0].h - _ROW_SHARE * length
    for face in FACES:
        rows: list[list[tuple[float, float]]] = []
        own = sorted((each for each in placed if each.face == face), key=lambda each: each.start - each.stop)
        in_row: dict[Placed, int] = {}
        for bar in own:
            start, stop = about(
                max(bar.stop - bar.start, _LABEL_SHARE * length) + pitch, (bar.start + bar.stop) / 2
            )
            in_row[bar] = next(
                (at for at, row in enumerate(rows) if all(b < start or stop < a for a, b in row)), len(rows)
            )
            rows += [[]] * (in_row[bar] == len(rows))
            rows[in_row[bar]] = [*rows[in_row[bar]], (start, stop)]
        for row in range(len(rows)):
            bars = [bar for bar in own if in_row[bar] == row]
            leg = max(max(bar.left.leg, bar.right.leg) for bar in bars)
            y = level - (pitch if face == TOP else max(pitch, leg + pitch / 3))
            level = y - (leg if face == TOP else 0)
            sign = 1 if face == BOTTOM else -1
            for bar in bars:
                left, right = y + sign * bar.left.leg, y + sign * bar.right.leg
                xs = bar.start + bar.left.back, *[bar.start] * 2, *[bar.stop] * 2, bar.stop - bar.right.back
                view.line("moved", *dict.fromkeys(zip(xs, (left, left, y, y, right, right), strict=True)))
                text = f"({numbered[bar.shape]}) {placed[bar]}φ{bar.diameter:g} L={bar.shape.length:.0f}"
                view.note(Label(((bar.start + bar.stop) / 2, y), text))
        level -= pitch


def _beam_line(source: Source, frame: Reinforced) -> Picture:
    view = _elevation(frame)
    _add_cut_bars(view, frame, marks(pieces(frame.structure, frame.beams, frame.columns)))
    caption = source.say(
        "Bars of the beam {0}: the top ones, then the bottom ones, with their marks", run_name(frame.run)
    )
    return Picture("beam_line", "Beam bars", caption, Drawing([[view]], height=150))


def _moments(source: Source, frame: Reinforced) -> Picture:
    structure, curves = frame.structure, []
    for face, sign in ((TOP, -1), (BOTTOM, 1)):
        x, demands, resistances = [], [], []
        for beam, left in zip(frame.run, span_starts(frame.run), strict=True):
            span = Span(structure, beam, frame.beams[beam.name])
            along, bare = PLACES * span.length, span.bare.resistance(face, True)
            gains = [
                (section.resistance(face, True) - bare) * stretch.shares(along)
                for stretch, section, _ in span.stretches(face)
            ]
            x += ((left + along) / 1000).tolist()
            demands += (
                sign * shifted_moments(beam, moment_shift(structure, beam.b, beam.h))[:, face].max(axis=0)
            ).tolist()
            resistances += (sign * (bare + np.max([0 * along, *gains], axis=0))).tolist()
        curves += [
            Curve(source.say("Shifted envelope") if face == TOP else "", x, demands, colour=0),
            Curve(source.say("Resistance") if face == TOP else "", x, resistances, "thick", colour=1),
        ]
    caption = source.say("Moments of the beam {0} against the resistance of its bars", run_name(frame.run))
    plot = Plot("", "x [m]", "M [kNm]", curves, x_limits=(0, None), y_downwards=True)
    return Picture("beam_line_moments", "Beam bars", caption, Plots([plot]))


def _in_rows(views: list[View], row_height: float) -> Drawing:
    rows = [views[at : at + _IN_A_ROW] for at in range(0, min(len(views), _MOST_SECTIONS), _IN_A_ROW)]
    return Drawing(rows, height=row_height * len(rows))


def _beam_sections(source: Source, frame: Reinforced) -> Picture:
    sections: dict[Any, str] = {}
    for beam in frame.run:
        bars, (left, right) = frame.beams[beam.name], (each.node.partition("/")[0] for each in beam.ends)
        sections.setdefault((bars.at_end(0), bars.end_links), left)
        sections.setdefault((bars.at_middle, bars.span_links), f"{left}-{right}")
        sections.setdefault((bars.at_end(1), bars.end_links), right)
    size, views = (frame.run[0].b, frame.run[0].h), []
    for (rows, links), title in sections.items():
        texts = bar_text(rows[TOP]), bar_text(rows[BOTTOM])
        views.append(
            rectangle_view(
                f"{title}: {link_text(links)}", size, frame.structure.basis.beam_edge, rows, links, texts
            )
        )
    views[0].dimension("left", about(size[1]))
    views[0].dimension("bottom", about(size[0]))
    caption = source.say(
        "The different sections of the beam {0}, each at its first place", run_name(frame.run)
    )
    return Picture("beam_line_sections", "Beam bars", caption, _in_rows(views, 52))


def column_view(title: str, sides: tuple[float, float], edge: float, bars: ColumnBars) -> View:
    """In plan, with x to the right."""
    view, faces = View(title), bars.uprights.faces(1)
    view.box(about(sides[0]), about(sides[1]), "concrete")
    add_cage(view, column_cage(*sides, edge, *faces, bars.hoops("foot", 1), bars.legs_x))
    add_bars(view, as_array(rectangle_bars(*sides, edge, faces[0], *faces)))
    view.dimension("top", about(sides[0]), "b_x")
    view.dimension("left", about(sides[1]), "b_y")
    return view


def _column_sections(source: Source, frame: Reinforced) -> Picture:
    alike: dict[Any, list[Column]] = defaultdict(list)
    for column in frame.structure.frame.columns:
        bars = frame.columns[column.name]
        alike[column.sides, bars.uprights, bars.legs_x, bars.legs_y].append(column)
    commonest = sorted(alike.values(), key=lambda columns: -len(columns))[:_MOST_SECTIONS]
    views = []
    for first, *others in (columns for columns in alike.values() if columns in commonest):
        bars = frame.columns[first.name]
        title = f"{first.name}{f' (+{len(others)})' if others else ''}: {bar_text(bars.uprights.all)}"
        views.append(column_view(title, first.sides, frame.structure.basis.column_edge, bars))
    caption = source.say(
        "The columns' sections, with x to the right: the commonest {0} of {1}", len(views), len(alike)
    )
    if len(views) == len(alike):
        caption = source.say("The columns' sections, with x to the right")
    return Picture("column_bars", "Column bars", caption, _in_rows(views, 48))


def shapes_sketch() -> Drawing:
    """The shapes of the bar schedule."""
    view = View()
    view.line("moved", (150, 400), (0, 400), (0, 700), (700, 700), (700, 450), (580, 450))
    view.line("moved", (0, 200), (250, 200), (450, 0), (700, 0))
    view.line(
        "moved", (1120, 580), (1000, 700), (1000, 200), (1350, 200), (1350, 750), (1050, 750), (1170, 630)
    )
    view.line("moved", (1770, 320), (1650, 200), (1650, 750), (1770, 630))
    for x, y, symbol, towards in (
        *(
            (350, 700, "a", (0, 1)),
            (0, 550, "b", (-1, 0)),
            (700, 600, "c", (1, 0)),
            (80, 400, "d", (0, 1)),
            (630, 450, "e", (0, 1)),
            (350, 560, "I, L, U", (0, -1)),
        ),
        *((120, 200, "b", (0, 1)), (350, 100, "a", (1, 1)), (600, 0, "c", (0, 1)), (120, 100, "Z", (0, -1))),
        *(
            (1175, 200, "a", (0, 1)),
            (1350, 480, "b", (1, 0)),
            (1150, 600, "c", (1, -1)),
            (1175, 150, "O", (0, -1)),
        ),
        *((1650, 480, "a", (1, 0)), (1770, 630, "c", (1, 0)), (1700, 150, "C", (0, -1))),
    ):
        view.note(Label((x, y), "", symbol, towards))
    return Drawing([[view]], height=30)


def span_sketch() -> Drawing:
    """The columns of the table of a beam's bars."""
    view, span, h = View(), 3000, 520
    view.box((0, span), (-h, 0), "concrete")
    for x in (-300, span):
        view.box((x, x + 300), (-h - 120, 120), "concrete")
    for x in (*range(50, 560, 100), *range(790, span - 600, 237), *range(span - 550, span, 100)):
        view.line("thin", (x, -40), (x, 40 - h))
    for y in (-50, 50 - h):
        view.line("moved", (-250, y), (span + 250, y))
    for start, stop in ((-250, 950), (span - 800, span + 250)):
        view.line("force", (start, -120), (stop, -120))
    view.line("force", (550, 120 - h), (span - 550, 120 - h))
    view.dimension("top", (0, 950, span - 800, span), "reach", "", "reach")
    view.dimension("bottom", (0, 550, span - 550, span), "hooped", "", "hooped")
    return Drawing([[view]], height=30)
