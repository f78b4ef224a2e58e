"""Plans and modes of a frame building. Sizes are in m."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import partial
from itertools import groupby

import numpy as np

from xl_ntc.analysis.frame_building.building import Building
from xl_ntc.analysis.frame_building.grid import ROWS, Grid, Part
from xl_ntc.analysis.frame_building.layout import Layout, Sides
from xl_ntc.analysis.frame_building.model import Model, model_of
from xl_ntc.analysis.frame_building.skeleton import floor_freedoms
from xl_ntc.figures import modes, plans
from xl_ntc.figures.drawing import (
    Arrow,
    Curve,
    Drawing,
    Label,
    Look,
    Mark,
    Picture,
    Plot,
    Plots,
    Point,
    View,
    about,
)
from xl_ntc.figures.source import Jobs, Source

_SHOWN_MODES = 3
_MOST_NAMES = 6


def model_in(source: Source) -> Model:
    source.require("theta")
    return model_of(source.text("call_model"))


def figures(source: Source) -> Jobs:
    building = model_in(source).building
    layout = building.layout

    def look(floor: int) -> object:
        spans = {bay: rule.span for bay, rule in layout.bays[floor].items()}
        edges = {edge: (rule.infill, rule.balcony) for edge, rule in layout.edges[floor].items()}
        return spans, edges, layout.beams[floor], list(layout.columns[floor])

    for _, alike in groupby(layout.floors, look):
        same = list(alike)
        yield f"plan_{same[0]}", partial(_plan, source, building, same)
    yield "mode_plans", partial(_mode_plans, source, building)
    yield "mode_profiles", partial(_mode_profiles, source, building)
    yield "modal_masses", partial(modes.masses, source)


def place(grid: Grid, part: Part) -> Point:
    x, y = grid.centre(part).tolist()
    return x, y


def _box(view: View, grid: Grid, part: Part, sizes: Iterable[float], look: Look) -> None:
    across, up = (about(size, centre) for size, centre in zip(sizes, place(grid, part), strict=True))
    view.box(across, up, look)


def add_grid(view: View, grid: Grid, margin: float) -> None:
    for at, x in enumerate(grid.x):
        view.line("axis", (x, -margin), (x, grid.y[-1] + margin))
        view.note(Label((x, grid.y[-1] + margin), str(at + 1), str(at + 1)))
    for row, y in zip(ROWS, grid.y, strict=False):
        view.line("axis", (-margin, y), (grid.x[-1] + margin, y))
        view.note(Label((grid.x[-1] + margin, y), row, row, (1, 0)))


def add_joists(view: View, grid: Grid, bay: Part, axis: int) -> None:
    centre, reach = grid.centre(bay), 0.25 * min(grid.sizes(bay)) * np.eye(2)[axis]
    view.note(*(Arrow(place(grid, bay), tuple(centre + way * reach), "edge") for way in (-1, 1)))


def plan_view(layout: Layout, floor: int) -> View:
    view, grid, reaches = View(), layout.grid, [0.0]
    for edge, rule in layout.edges[floor].items():
        if rule.balcony:
            side = 1 if edge.bays()[0] in layout.bays[floor] else -1
            ends = [grid.centre(end) for end in edge.ends]
            outwards = side * rule.balcony * np.eye(2)[1 - edge.direction]
            view.polygon([*ends, *(end + outwards for end in ends[::-1])], "ghost")
            reaches.append(rule.balcony)
    for bay, own in layout.bays[floor].items():
        _box(view, grid, bay, grid.sizes(bay), "void" if own.span == "opening" else "floor")
        if own.span == "opening":
            for diagonal in (bay.ends, (Part(bay.i, bay.j + 1), Part(bay.i + 1, bay.j))):
                view.line("thin", *(place(grid, end) for end in diagonal))
        else:
            add_joists(view, grid, bay, int(own.span == "Y"))
    for edge, (b, _) in layout.beams[floor].items():
        _box(view, grid, edge, (size or b / 1000 for size in grid.sizes(edge)), "concrete")
    add_grid(view, grid, max(reaches) + 0.05 * max(grid.sizes(grid.whole)))
    for edge, rule in layout.edges[floor].items():
        if rule.infill:
            view.line("link", *(place(grid, end) for end in edge.ends))
    walls = {wall.part: wall.sides for wall in layout.walls if floor <= wall.storeys}
    for part, sides in (layout.columns[floor] | walls).items():
        _box(view, grid, part, (side / 1000 for side in sides), "wall")
    return view


def _sections(source: Source, sides: Mapping[Part, Sides]) -> str:
    """Each section with its members, or with the grid lines that it fills."""
    by_section: dict[Sides, list[Part]] = defaultdict(list)
    for part, section in sides.items():
        by_section[section].append(part)
    ordered = sorted(by_section.items(), key=lambda pair: len(pair[1]))
    texts = []
    for at, (section, parts) in enumerate(ordered, 1):
        size = " × ".join(source.fixed(side, 0) for side in section)
        if at == len(ordered):
            texts.append(source.say("{0} elsewhere", size) if at > 1 else size)
        else:
            names = _places(parts, sides)
            texts.append(f"{size} ({', '.join(names[:_MOST_NAMES])}{'…' * (len(names) > _MOST_NAMES)})")
    return "; ".join(texts)


def _places(parts: list[Part], every: Iterable[Part]) -> list[str]:
    left, names = list(parts), []
    rows = {
        ROWS[j]: [each for each in every if (each.j, each.dj) == (j, 0)]
        for j in sorted({at.j for at in parts})
    }
    lines = {
        str(i + 1): [each for each in every if (each.i, each.di) == (i, 0)]
        for i in sorted({at.i for at in parts})
    }
    for name, own in (rows | lines).items():
        if own and set(own) <= set(left):
            names.append(name)
            left = [each for each in left if each not in own]
    return names + [each.name for each in left]


def _plan(source: Source, building: Building, same: list[int]) -> Picture:
    layout, floor = building.layout, same[0]
    view, grid, centres = plan_view(layout, floor), layout.grid, source.table("centres", "floor")[floor - 1]
    x, y = building.weights[floor - 1].centroid.tolist()
    stiffness = centres.number("x_stiffness"), centres.number("y_stiffness")
    view.note(Mark((x, y), "mass"), Label((x, y), "CM", towards=(1, 1)))
    view.note(Mark(stiffness, "stiffness"), Label(stiffness, "CR", towards=(-1, -1)))
    view.dimension("bottom", grid.x)
    view.dimension("left", grid.y)
    remarks = [source.say("Beams, b × h in mm: {0}.", _sections(source, layout.beams[floor]))]
    remarks += [
        source.say(
            "Columns of storey {0}, sides along x and y: {1}.",
            storey,
            _sections(source, layout.columns[storey]),
        )
        for storey in same
    ]
    remarks.append(source.say("Arrows: joists. Red: infills. CM, CR: centres of mass and of stiffness."))
    if len(same) == 1:
        caption = source.say("Plan of floor {0}", floor)
    else:
        caption = source.say("Plan of floors {0} to {1}, with the centres of floor {0}", floor, same[-1])
    return Picture(
        f"plan_{floor}", "Building", caption, Drawing([[view]], unit="m", remarks=remarks, height=110)
    )


def _mode_title(source: Source, building: Building, mode: int) -> str:
    return source.say("Mode {0}: T = {1} s", mode + 1, source.fixed(building.modes.periods[mode], 3))


def _mode_plans(source: Source, building: Building) -> Picture:
    layout, top = building.layout, building.layout.floors[-1]
    members = [
        plans.Member("", *place(layout.grid, each.part), each.sides[0] / 1000, each.sides[1] / 1000)
        for each in building.skeleton.uprights
        if each.storey == top
    ]
    outline, (x, y) = [place(layout.grid, at) for at in layout.outlines[top]], building.weights[-1].centroid
    floor = plans.Floor(top, layout.levels[-1], outline, members, (x, y), None)
    shapes = building.modes.shapes[floor_freedoms(building.cracked)[-1]]
    views = [
        modes.moved_view(_mode_title(source, building, mode), floor, *shapes[:, mode])
        for mode in range(_SHOWN_MODES)
    ]
    drawing = Drawing([views], unit="m", remarks=[source.say("Grey: at rest. The amplitude is arbitrary.")])
    return Picture("mode_plans", "Modes", source.say("Mode shapes in plan, at the top floor"), drawing)


def _mode_profiles(source: Source, building: Building) -> Picture:
    shapes = building.modes.shapes[floor_freedoms(building.cracked)]
    shapes[:, 2] *= np.sqrt([each.radius_squared for each in building.weights])[:, None]
    plots = []
    for mode in range(_SHOWN_MODES):
        shape = shapes[..., mode] / shapes[..., mode].flat[np.abs(shapes[..., mode]).argmax()]
        curves = [
            Curve(label, [0.0, *motion.tolist()], building.layout.levels)
            for label, motion in zip(("u_x", "u_y", "r·θ"), shape.T, strict=True)
        ]
        title = _mode_title(source, building, mode)
        plots.append(Plot(title, "", "z [m]", curves, x_limits=(-1.1, 1.1), y_limits=(0, None)))
    remark = source.say("Motions of the centres of mass; r is the floor's radius of gyration.")
    return Picture("mode_profiles", "Modes", source.say("Mode shapes up the height"), Plots(plots, [remark]))


def grid_sketch() -> Drawing:
    """The names of a grid's lines, rows, beams and bays."""
    view, grid = View(), Grid("4; 5; 4", "3.6; 3.6")
    bay, beam = Part(1, 1, 1, 1), Part(0, 0, 1, 0)
    _box(view, grid, bay, grid.sizes(bay), "floor")
    _box(view, grid, beam, (4, 0.4), "concrete")
    add_grid(view, grid, 0.8)
    for point in grid.parts(0, 0):
        _box(view, grid, point, (0.5, 0.5), "wall")
    for part, towards in ((bay, (0, 0)), (beam, (0, 1.6)), (Part(2, 0), (1.6, 1.6))):
        view.note(Label(place(grid, part), "", part.name, towards))
    plans.add_axes(view, (-2.0, -2.0), 1.8)
    return Drawing([[view]], unit="m", height=38)
