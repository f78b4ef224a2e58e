"""A continuous beam: its scheme and loads, its bars, and its sections."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate

from xl_ntc.analysis.frames.continuous import ENDS
from xl_ntc.concrete.bar_text import parse_bars
from xl_ntc.concrete.frames.hoops import parse_links
from xl_ntc.concrete.section.layouts import tee_outline
from xl_ntc.core import Choice
from xl_ntc.figures.drawing import Arrow, Drawing, Label, Mark, Picture, Shape, View, about
from xl_ntc.figures.profiles import section_view
from xl_ntc.figures.reinforcement import as_array, bars_at, dimension_rectangle, rectangle_view
from xl_ntc.figures.source import Jobs, Source
from xl_ntc.figures.wording import number
from xl_ntc.steel.profiles import parse_profile

_END = Choice(ENDS, options=tuple(ENDS)).bind(str)
_RISE = 0.028  # of the beam's length
_ARROWS = 40  # along the whole beam
_SECTIONS_IN_A_ROW = 4


def figures(source: Source) -> Jobs:
    yield "beam_scheme", partial(_scheme, source)
    yield "beam_profile", partial(_profile, source)
    yield "beam_bars", partial(_bars, source)
    yield "beam_sections", partial(_sections, source)


def _supported(lengths: Sequence[float], ends: Sequence[str], below: float = 0.0) -> tuple[View, list[float]]:
    view, places = View(), [0.0, *accumulate(lengths)]
    size = _RISE * places[-1] / 2 + below
    for order, (x, end) in enumerate(zip(places, ends, strict=True), 1):
        if end == "fixed":
            view.box((x, x + size / (2 if x else -2)), about(2 * size), "concrete")
        elif end == "pinned":
            view.note(Mark((x, -below), "support"))
        view.note(Label((x, -below - 1.6 * _RISE * places[-1] / 2), str(order), "", (0, -1)))
    view.dimension("bottom", places, *["L"] * len(lengths))
    return view, places


def scheme_view(
    lengths: Sequence[float],
    ends: Sequence[str],
    loads: Sequence[str],
    points: Sequence[tuple[float, str]] = (),
    rise: float = _RISE,
) -> View:
    """``ends`` are pinned, fixed or free; ``loads`` name each span's; a point is its place and its name."""
    view, places = _supported(lengths, ends)
    rise *= places[-1]
    view.line("weld", (0, 0), (places[-1], 0))
    for order, (start, length, text) in enumerate(zip(places, lengths, loads, strict=False)):
        top, count = rise * (1 - 0.25 * (order % 2)), max(round(_ARROWS * length / places[-1]), 1)
        view.line("force", (start, top), (start + length, top))
        steps = (start + length * step / count for step in range(count + 1))
        view.note(
            *(Arrow((x, top), (x, 0.1 * rise)) for x in steps),
            Label((start + length / 2, 0), text, text, (0, -1)),
        )
    for order, (x, text) in enumerate(points):
        tail = (x, (1.9 + 0.7 * (order % 2)) * rise)
        view.note(Arrow(tail, (x, 0.1 * rise), "moved"), Label(tail, text, text))
    return view


def section_of(
    title: str, size: Sequence[float], flange: Sequence[float] | None, texts: Sequence[str]
) -> View:
    """``size`` is b, h and the distance to the bars' centres; ``texts`` are top, bottom and links."""
    (b, h, edge), (top, bottom, links) = size, texts
    view = rectangle_view(
        title, (b, h), edge, (parse_bars(top), parse_bars(bottom)), parse_links(links), (top, bottom)
    )
    dimension_rectangle(view, b, h, edge)
    if flange:
        outline = as_array(tee_outline(b, h, *flange)).tolist()
        view.parts[0] = Shape(tuple((x, y) for x, y in outline), "concrete")
        view.dimension("top", about(flange[0]), "b_f")
        view.dimension("right", (h / 2 - flange[1], h / 2), "h_f")
    return view


def _layout(source: Source) -> tuple[list[float], list[str]]:
    source.require("span_forces.M_max")
    lengths = source.numbers("spans.length")
    return lengths, [_END.convert(cell) for cell in source.column("supports.support")[: len(lengths) + 1]]


def _scheme(source: Source) -> Picture:
    lengths, ends = _layout(source)
    places = [0.0, *accumulate(lengths)]

    def parts(row: Source, structural: str) -> str:
        return "+".join(
            number(row.number(key), row.language, 1, trim=True) for key in (structural, "G2", "Q")
        )

    loads = [parts(row, "G1_total") for row in source.table("spans", "length")]
    points = [
        (places[row.count("span") - 1] + row.number("at"), parts(row, "G1"))
        for row in source.table("point_loads", "span")
    ]
    remarks = [source.say("The loads are G1 + G2 + Q, in kN/m and kN.")]
    drawing = Drawing([[scheme_view(lengths, ends, loads, points)]], unit="m", remarks=remarks, height=60)
    return Picture(
        "beam_scheme", "Beam", source.say("Static scheme of the beam, with its characteristic loads"), drawing
    )


def _profile(source: Source) -> Picture:
    source.require("g_steel")
    section = parse_profile(source.text("profile"))
    caption = source.say("Section of the steel beam: {0}", section.name)
    return Picture("beam_profile", "Beam", caption, Drawing([[section_view("", section)]], height=48))


def _bars(source: Source) -> Picture:
    source.require("span_strength.M_Rd")
    (lengths, ends), h, edge = _layout(source), source.number("h") / 1000, source.number("edge") / 1000
    view, places = _supported(lengths, ends, h / 2)
    view.box((0, places[-1]), about(h), "concrete")
    for row, start, length in zip(source.table("span_bars", "top"), places, lengths, strict=False):
        middle, links = start + length / 2, [row.text(key) for key in ("links", "links_mid") if row.text(key)]
        for y in about(h - 2 * edge):
            view.line("moved", (start, y), (start + length, y))
        view.note(
            Label((middle, h / 2), row.text("top")), Label((middle, 0), ", ".join(links), towards=(0, 0))
        )
        view.note(Label((middle, -h / 2), row.text("bottom"), towards=(0, -1)))
    for row in source.table("support_bars", "top"):
        at = row.row or 0
        if at < len(ends) and ends[at] != "free" and bars_at(row, "top").groups:
            x, y = places[at], h / 2 + _RISE * places[-1] * (1.2 + 0.3 * (at % 2))
            left, right = (row.optional(f"reach_{side}") or 0.0 for side in ("left", "right"))
            if left or right:
                view.line("moved", (max(x - left, 0), y), (min(x + right, places[-1]), y))
                view.note(Label((x, y), row.text("top")))
    remarks = [source.say("The supports' top bars are drawn above the beam, over their reach.")]
    return Picture(
        "beam_bars",
        "Bars",
        source.say("Bars and links of the beam"),
        Drawing([[view]], unit="m", remarks=remarks, height=60),
    )


def _sections(source: Source) -> Picture:
    source.require("span_strength.M_Rd")
    size, ends = [source.number(key) for key in ("b", "h", "edge")], _layout(source)[1]
    flange = [source.number(key) for key in ("bf", "hf")] if source.optional("bf") else None
    spans, views = source.table("span_bars", "top")[: len(ends) - 1], []
    for at, end in enumerate(ends):
        span, support = spans[min(at, len(spans) - 1)], replace(source.within("support_bars."), row=at)
        if end != "free":
            texts = support.text("top"), support.text("bottom"), span.text("links")
            views.append(section_of(source.say("Support {0}", at + 1), size, flange, texts))
        if at < len(spans):
            texts = span.text("top"), span.text("bottom"), span.text("links_mid") or span.text("links")
            views.append(section_of(source.say("Span {0}", at + 1), size, flange, texts))
    count = _SECTIONS_IN_A_ROW - bool(flange)
    rows = [views[at : at + count] for at in range(0, len(views), count)]
    return Picture(
        "beam_sections",
        "Bars",
        source.say("Sections of the beam"),
        Drawing(rows, height=min(48 * len(rows), 210)),
    )
