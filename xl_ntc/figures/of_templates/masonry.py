"""The figures of ``masonry``."""

from functools import partial

from xl_ntc.figures.drawing import Drawing, Label, Mark, Picture, View
from xl_ntc.figures.masonry import Hole, elevation, plan, wall_section
from xl_ntc.figures.of_templates import Captions, Subjects
from xl_ntc.figures.source import Jobs, NotInUse, Source
from xl_ntc.masonry.simple import Pier

_MOST_VIEWS = 5


def _in_use(source: Source, table: str, results: str, result: str) -> list[Source]:
    """The first few rows that a function has accepted."""
    accepted = {row.row for row in source.table(results, result)}
    rows = [row for row in source.table(table, "name") if row.row in accepted]
    if not rows:
        raise NotInUse
    return rows[:_MOST_VIEWS]


def _walls(source: Source) -> Picture:
    views = [
        wall_section(
            row.text("name"),
            row.number("t") / 1000,
            row.number("h"),
            *(row.number(key) / 1000 for key in ("d1", "d2")),
        )
        for row in _in_use(source, "walls", "reductions", "lambda")
    ]
    caption = source.say("Sections of the first walls, with their loads")
    return Picture("masonry_walls", "Bearing walls", caption, Drawing([views], unit="m", height=70))


def _piers(source: Source) -> Picture:
    views = []
    for row in _in_use(source, "piers", "in_plane", "M_u"):
        lw, h = row.number("lw"), row.number("h")
        view = elevation(row.text("name"), lw, h, ())
        view.dimension("bottom", (0, lw))
        view.dimension("left", (0, h))
        views.append(view)
    caption = source.say("Elevations of the first piers")
    return Picture("masonry_piers", "Piers", caption, Drawing([views], unit="m", height=55))


def _pier(row: Source) -> Pier:
    x, y, lw, t, opening = map(row.number, ("x", "y", "lw", "t", "opening"))
    return Pier("x" if row.text("direction").casefold() == "x" else "y", x, y, lw, t, opening)


def _plan(source: Source, storey: int) -> Picture:
    if len(source.table("areas", "A")) < storey:
        raise NotInUse
    rows = source.table("plan", "direction")
    if storey > 1 and all(row.optional("storey") is None for row in rows):
        raise NotInUse
    piers = [_pier(row) for row in rows if row.optional("storey") in (None, storey)]
    drawing = Drawing([[plan("", source.number("Lx"), source.number("Ly"), piers)]], unit="m")
    caption = source.say("Load-bearing piers of storey {0}", storey)
    return Picture(f"masonry_plan_{storey}", "Simple building", caption, drawing)


def _figures(source: Source) -> Jobs:
    yield "masonry_walls", partial(_walls, source)
    yield "masonry_piers", partial(_piers, source)
    for storey in range(1, 5):
        yield f"masonry_plan_{storey}", partial(_plan, source, storey)


def _panels() -> View:
    view = elevation("", 5.4, 3.0, [Hole(2.0, 1.6, 2.0, 0)])
    for x in (2.0, 3.6):
        view.line("hidden", (x, 2.0), (x, 3.0))
    view.dimension("bottom", (0, 2.0, 3.6), "l", "l")
    view.dimension("left", (0, 3.0), "h")
    view.dimension("right", (0, 2.0, 3.0), "h'", "h")
    return view


def _sample_plan() -> View:
    piers = [Pier("x", 0, 0.2, 3, 400, 0), Pier("x", 4.2, 0.2, 3.8, 400, 0), Pier("x", 0, 4.8, 8, 400, 0)]
    view = plan("", 8, 5, [*piers, Pier("y", 0.2, 0, 5, 400, 0), Pier("y", 7.8, 0, 5, 400, 0)])
    view.note(Mark((4.2, 0.2), "hinge"), Label((4.2, 0.5), "x, y", "x, y"))
    view.dimension("top", (4.2, 8), "l", start=0.4)
    return view


def sketches() -> dict[str, Drawing]:
    wall = wall_section("", 0.9, 2.2, -0.25, 0.3)
    wall.dimension("top", (-0.25, 0, 0.3), "d_1", "d_2")
    return {
        "masonry_wall": Drawing([[wall]], unit="m", height=48),
        "masonry_panels": Drawing([[_panels()]], unit="m", height=36),
        "masonry_plan": Drawing([[_sample_plan()]], unit="m", height=42),
    }


SUBJECTS: Subjects = {_figures: ""}
CHART_CAPTIONS: Captions = {}
