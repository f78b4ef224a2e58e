"""Plans and elevations of a building with rigid floors. Sizes are in m."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby

from xl_ntc.analysis.modal.tables import parse_floors
from xl_ntc.figures.drawing import Arrow, Callout, Drawing, Label, Mark, Picture, Point, Side, View, about
from xl_ntc.figures.source import Jobs, NotInUse, Source

_MOST_STATIONS = 14  # a longer chain of dimensions cannot be read
_SIDES: tuple[tuple[Side, Side], ...] = (("bottom", "top"), ("left", "right"))
_MOST_NAMES = 4  # of members that stand behind each other in an elevation
_WALL = 2.5  # a longer section is named as a wall is
_SLAB = 0.012  # of the height: only a heavy line

Patch = tuple[tuple[float, float], tuple[float, float]]  # its ends along x, and along y


@dataclass(frozen=True)
class Member:
    name: str
    x: float
    y: float
    bx: float
    by: float
    angle: float = 0.0
    top: int = 1  # the highest floor that it reaches
    pinned: bool = False

    @property
    def corners(self) -> list[Point]:
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        local = [(i * self.bx / 2, j * self.by / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
        return [(self.x + cos * u - sin * v, self.y + sin * u + cos * v) for u, v in local]


@dataclass(frozen=True)
class Floor:
    number: int
    z: float
    outline: list[Point]  # empty in a model that has none
    members: list[Member]
    mass: Point
    stiffness: Point | None
    beams: Sequence[tuple[Point, Point]] = ()
    openings: Sequence[Patch] = ()
    columns: Sequence[tuple[str, Point]] = ()  # those outside the model whose place is given
    towers: Sequence[tuple[Patch, float]] = ()  # with their heights

    @property
    def points(self) -> list[Point]:
        return self.outline + [corner for member in self.members for corner in member.corners]


def _listed(row: Source, key: str, every: Sequence[int]) -> Sequence[int]:
    return (None if row.cell(key) is None else parse_floors(row.cell(key))) or every


def _patch(row: Source) -> Patch:
    return about(row.number("Lx"), row.number("x")), about(row.number("Ly"), row.number("y"))


def read_floors(source: Source) -> list[Floor]:
    source = Source(source.book, source.read)  # no template gives its model a prefix
    masses = source.within("masses." if source.has("masses.z") else "floors.")
    masses.require("mass")
    levels = masses.rows("z")
    every = range(1, len(levels) + 1)
    members = [
        Member(
            row.text("name"),
            row.number("x"),
            row.number("y"),
            row.number("bx") / 1000,
            row.number("by") / 1000,
            row.optional("angle") or 0.0,
            _listed(row, "floors", every)[-1],
            row.is_yes("pinned"),
        )
        for row in source.within("members.").rows("name")
    ]
    if not members:
        raise NotInUse
    corners, centres = source.table("outline", "x"), source.table("centres", "x_stiffness")
    beams, openings = source.table("beams", "start"), source.table("openings", "x")
    columns = [(row.text("name"), (row.number("x"), row.number("y"))) for row in source.table("columns", "x")]
    towers = [(_patch(row), row.number("height")) for row in source.table("towers", "x")]
    floors = []
    for number, level in enumerate(levels, 1):
        standing = [member for member in members if member.top >= number]
        places = {member.name.casefold(): (member.x, member.y) for member in standing}
        ends = [
            (beam.text("start").casefold(), beam.text("end").casefold())
            for beam in beams
            if number in _listed(beam, "floors", every)
        ]
        centre = centres[number - 1] if number <= len(centres) else None
        floors.append(
            Floor(
                number,
                level.number("z"),
                [
                    (at.number("x"), at.number("y"))
                    for at in corners
                    if number in _listed(at, "floors", every)
                ],
                standing,
                (level.number("x"), level.number("y")),
                (centre.number("x_stiffness"), centre.number("y_stiffness")) if centre else None,
                [(places[start], places[end]) for start, end in ends if start in places and end in places],
                [_patch(row) for row in openings if number in _listed(row, "floors", every)],
                columns,
                towers if number == len(levels) else [],
            )
        )
    return floors


def of_building(source: Source) -> Jobs:
    return _figures(source, "Building")


def of_weights(source: Source) -> Jobs:
    return _figures(source, "Seismic weights")


def of_model(source: Source) -> Jobs:
    return _figures(source, "Model")


def _figures(source: Source, sheet: str) -> Jobs:
    floors = read_floors(source)
    for _, alike in groupby(
        floors, lambda floor: (floor.outline, floor.members, floor.beams, floor.openings, floor.towers)
    ):
        same = list(alike)
        if same[0].points:
            yield f"plan_{same[0].number}", partial(_plan, source, sheet, same)
    for axis in (0, 1):
        yield f"elevation_{'xy'[axis]}", partial(_elevation, source, sheet, floors, axis)


def _distinct(values: Iterable[float]) -> list[float]:
    return sorted({round(value, 3) + 0.0 for value in values})


def _dimension_plan(view: View, floor: Floor) -> None:
    for axis, (side, opposite) in enumerate(_SIDES):
        corners = _distinct(point[axis] for point in floor.outline)
        centres = _distinct((member.x, member.y)[axis] for member in floor.members)
        ends = [corners[0], corners[-1]] if corners else centres[:1] + centres[-1:]
        if 2 < len(corners) <= _MOST_STATIONS:
            view.dimension(side, corners)
        view.dimension(side, ends)
        if len(stations := _distinct(centres + ends)) in range(3, _MOST_STATIONS + 1):
            view.dimension(opposite, stations)


def add_axes(view: View, origin: Point, length: float) -> None:
    for name, (dx, dy) in (("x", (1, 0)), ("y", (0, 1))):
        tip = (origin[0] + dx * length, origin[1] + dy * length)
        view.note(Arrow(origin, tip, "edge"), Label(tip, name, name, (1, 1)))


def name_of(member: Member, middle: Point, size: float) -> Label:
    """By a wall's longer side or a column's corner, towards the middle but clear of the centres there."""
    xs, ys = zip(*member.corners, strict=True)
    width, depth = max(xs) - min(xs), max(ys) - min(ys)
    across, up = (
        1 if place <= centre else -1 for place, centre in zip((member.x, member.y), middle, strict=True)
    )
    if width > _WALL * depth:
        across = 0
    elif depth > _WALL * width:
        across, up = -across if abs(member.x - middle[0]) < 0.2 * size else across, 0
    return Label(
        (member.x + across * width / 2, member.y + up * depth / 2), member.name, towards=(across, up)
    )


def plan_view(floor: Floor) -> View:
    view = View()
    xs, ys = zip(*floor.points, strict=True)
    middle, size = (
        ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2),
        max(max(xs) - min(xs), max(ys) - min(ys)),
    )
    if floor.outline:
        view.polygon(floor.outline, "floor")
    for across, up in floor.openings:
        view.box(across, up, "void")
        for rising in (up, up[::-1]):
            view.line("thin", *zip(across, rising, strict=True))
    for (across, up), _ in floor.towers:
        view.box(across, up, "hidden")
    for name, place in floor.columns:
        view.note(Mark(place, "hinge"), Label(place, name, towards=(1, 1)))
    for ends in floor.beams:
        view.line("force", *ends)
    for member in floor.members:
        view.polygon(member.corners, "void" if member.pinned else "wall")
        view.note(name_of(member, middle, size))
    view.note(Mark(floor.mass, "mass"), Label(floor.mass, "CM", towards=(1, 1)))
    if floor.stiffness:
        view.note(Mark(floor.stiffness, "stiffness"), Label(floor.stiffness, "CR", towards=(1, -1)))
    if abs(middle[0]) <= size and abs(middle[1]) <= size:  # a survey's origin is far off the sheet
        add_axes(view, (0, 0), 0.08 * size)
    _dimension_plan(view, floor)
    return view


def _plan(source: Source, sheet: str, same: list[Floor]) -> Picture:
    floor = same[0]

    def place(point: Point) -> str:
        return "; ".join(source.fixed(each, 2) for each in point)

    remarks = [source.say("CM: centre of mass ({0}).", place(floor.mass))]
    if floor.stiffness:
        remarks.append(source.say("CR: centre of stiffness ({0}).", place(floor.stiffness)))
    by_size: dict[tuple[float, float], list[str]] = {}
    for member in floor.members:
        by_size.setdefault((member.bx, member.by), []).append(member.name)
    for sides, names in by_size.items():
        remarks.append(f"{', '.join(names)}: {' × '.join(source.fixed(side, 2) for side in sides)}.")
    if floor.columns or any(member.pinned for member in floor.members):
        remarks.append(source.say("Pinned members are white."))
    if floor.openings:
        remarks.append(source.say("Crossed: openings and stairs."))
    if floor.towers:
        remarks.append(source.say("Dashed: towers on the roof."))
    if len(same) == 1:
        caption = source.say("Plan of floor {0}", floor.number)
    else:
        caption = source.say(
            "Plan of floors {0} to {1}, with the centres of floor {0}", floor.number, same[-1].number
        )
    drawing = Drawing([[plan_view(floor)]], unit="m", remarks=remarks, height=108)
    return Picture(f"plan_{floor.number}", sheet, caption, drawing)


def _elevation(source: Source, sheet: str, floors: list[Floor], axis: int) -> Picture:
    view, height = View(), floors[-1].z
    places = [point[axis] for floor in floors for point in floor.points]
    left, right = min(places), max(places)
    margin = 0.04 * max(right - left, height)
    view.box((left - margin, right + margin), (-margin / 2, 0), "soil")
    names: dict[float, list[Member]] = {}
    spans: dict[tuple[float, float, float], list[Member]] = {}
    for member in floors[0].members:
        names.setdefault(round((member.x, member.y)[axis], 3), []).append(member)
        ends = _distinct(corner[axis] for corner in member.corners)
        spans.setdefault((ends[0], ends[-1], floors[min(member.top, len(floors)) - 1].z), []).append(member)
    for (start, end, top), members in sorted(spans.items(), key=lambda span: span[0][0] - span[0][1]):
        view.box((start, end), (0, top), "void" if all(each.pinned for each in members) else "concrete")
    for place, members in names.items():
        top = floors[min(max(each.top for each in members), len(floors)) - 1].z
        listed = ", ".join(each.name for each in members)
        view.note(Callout((place, top), listed if len(members) <= _MOST_NAMES else f"{members[0].name}…"))
    view.line("edge", (left - margin, 0), (right + margin, 0))
    for floor in floors:
        reach = [point[axis] for point in floor.outline or floor.points] or [left, right]
        view.box((min(reach), max(reach)), (floor.z - _SLAB * height, floor.z), "cut")
    for patch, rise in floors[-1].towers:
        view.box(patch[axis], (height, height + rise), "hidden")
    levels = [0.0, *(floor.z for floor in floors)]
    for z in levels:
        at = (right + margin, z)
        view.note(Mark(at, "level"), Label(at, ("+" if z else "±") + source.fixed(z, 2), towards=(1, 0.5)))
    view.dimension("left", levels)
    if len(floors) > 1:
        view.dimension("left", (0, height))
    reach = [point[axis] for point in floors[0].outline] or list(names)
    view.dimension("bottom", (min(reach), max(reach)))
    caption = source.say("Elevation in the {0}–z plane, with every wall and column of the model", "xy"[axis])
    return Picture(
        f"elevation_{'xy'[axis]}",
        sheet,
        caption,
        Drawing([[view]], unit="m", height=max(90, 25 + 10 * len(floors))),
    )


def wall_place() -> Drawing:
    """The sketch of a wall's place in the plan."""
    view, wall = View(), Member("", 5.2, 2.4, 3.6, 0.4, 25)
    view.polygon(wall.corners, "concrete")
    cos, sin = math.cos(math.radians(wall.angle)), math.sin(math.radians(wall.angle))
    view.line("axis", (wall.x - 2.4 * cos, wall.y - 2.4 * sin), (wall.x + 3 * cos, wall.y + 3 * sin))
    view.line("axis", (0, wall.y), (wall.x + 3, wall.y))
    view.line("axis", (wall.x, 0), (wall.x, wall.y))
    turns = [math.radians(wall.angle * step / 8) for step in range(9)]
    arc = [(wall.x + 2.6 * math.cos(turn), wall.y + 2.6 * math.sin(turn)) for turn in turns]
    view.line("edge", *arc)
    view.note(Arrow(arc[-3], arc[-1], "edge"), Label(arc[4], "", "angle", (1, 0)))
    first, _, _, fourth = wall.corners
    along = ((fourth[0] + wall.corners[2][0]) / 2, (fourth[1] + wall.corners[2][1]) / 2)
    view.note(
        Label(along, "", "l_w", (-0.6, 1)),
        Label(((first[0] + fourth[0]) / 2, first[1]), "", "b_w", (-1, 0.6)),
    )
    view.note(Mark((wall.x, wall.y), "mass"))
    add_axes(view, (0, 0), 1.3)
    view.dimension("bottom", (0, wall.x), "x")
    view.dimension("left", (0, wall.y), "y")
    return Drawing([[view]], unit="m", height=36)
