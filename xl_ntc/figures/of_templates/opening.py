"""The figures of ``opening``."""

from functools import partial

from xl_ntc.figures.drawing import Drawing, Label, Picture, View
from xl_ntc.figures.masonry import Hole, elevation
from xl_ntc.figures.of_templates import Captions, Subjects
from xl_ntc.figures.source import Jobs, Source
from xl_ntc.masonry.frames import BASES
from xl_ntc.steel.profiles import parse_profile


def _hole(source: Source) -> Hole:
    x, width, height, sill = map(source.number, ("x", "width", "height", "sill"))
    return Hole(x, width, height, sill)


def _state(source: Source, state: str, title: str, holes: list[Hole]) -> View:
    length, height = source.number("wall_length"), source.number("wall_height")
    view = elevation(title, length, height, holes)
    for row in source.table(state, "name"):
        view.note(Label((row.number("x") + row.number("lw") / 2, height / 2), row.text("name")))
    edges = {0.0, length, *(edge for hole in holes for edge in (hole.x, hole.x + hole.width))}
    view.dimension("bottom", sorted(edges))
    view.dimension("left", (0, height))
    return view


def _elevations(source: Source) -> Picture:
    source.require("K_after")
    new = _hole(source)._replace(beam=parse_profile(source.given("beam")).h / 1000)
    if source.is_yes("framed"):
        is_closed = source.text("base").casefold().replace(" ", "_") in ("closed", BASES["closed"])
        new = new._replace(jamb=parse_profile(source.given("jamb")).h / 1000, is_closed=is_closed)
    else:
        new = new._replace(bearing=source.number("bearing") / 1000)
    others = source.table("others", "x")
    before = _state(source, "before", source.say("Before the work"), [_hole(row) for row in others])
    kept = [_hole(row) for row in others if row.is_yes("kept")]
    after = _state(source, "after", source.say("After the work"), [*kept, new])
    after.dimension("right", sorted({0.0, new.sill, new.sill + new.height}))
    drawing = Drawing([[before], [after]], unit="m", height=125)
    return Picture("opening", "Opening", source.say("Elevations of the wall, with its piers"), drawing)


def _figures(source: Source) -> Jobs:
    yield "opening", partial(_elevations, source)


def sketches() -> dict[str, Drawing]:
    view = elevation("", 4.6, 3.2, [Hole(1.7, 1.4, 1.7, 0.8, 0.16, 0.16, is_closed=True)])
    view.dimension("bottom", (0, 1.7, 3.1), "x", "b")
    view.dimension("top", (0, 4.6), "L_w")
    view.dimension("left", (0, 3.2), "H")
    view.dimension("right", (0, 0.8, 2.5), "s", "h")
    return {"opening": Drawing([[view]], unit="m", height=48)}


SUBJECTS: Subjects = {_figures: ""}
CHART_CAPTIONS: Captions = {}
