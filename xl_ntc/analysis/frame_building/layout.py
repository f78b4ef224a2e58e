"""What stands where: the bays, walls, columns and beams of each floor, which are counted from 1."""

from itertools import accumulate
from typing import NamedTuple

from xl_ntc.analysis.frame_building.grid import Grid, Part, words_of
from xl_ntc.analysis.frame_building.tables import BeamRule, ColumnRule, EdgeRule, FloorRule, WallRule
from xl_ntc.analysis.frame_building.text import Description
from xl_ntc.analysis.static.classification import WALL_SIDE_RATIO
from xl_ntc.core import InputError
from xl_ntc.core.text import shown

MOST_COLUMNS, MOST_SUPPORTS, MOST_WALLS = 400, 64, 10

_SMALLEST_SIDE = 100  # mm: any less is a size in cm

Sides = tuple[float, float]


class Wall(NamedTuple):
    part: Part
    bw: float  # mm
    lw: float  # m
    storeys: int

    @property
    def sides(self) -> Sides:
        """Along x and y, in mm."""
        return (self.bw, 1000 * self.lw) if self.part.direction else (1000 * self.lw, self.bw)


class Layout:
    """``bays`` holds the openings too. ``columns`` has the sides along x and y, and ``beams`` b and h."""

    def __init__(self, given: Description) -> None:
        self.basis, self.storeys = given.basis[0], given.storeys
        self.grid = grid = Grid(self.basis.spans_x, self.basis.spans_y)
        self.floors = range(1, len(self.storeys) + 1)
        self.levels = (0.0, *accumulate(storey.h for storey in self.storeys))
        self.bays = self._bays(given)
        self.outlines = {floor: _outline(bays, floor) for floor, bays in self.bays.items()}
        edges = self._within([*grid.parts(1, 0), *grid.parts(0, 1)])
        self.perimeters = {floor: self._perimeter(floor, edges[floor]) for floor in self.floors}
        self.walls = self._walls(given.walls)
        self.columns: dict[int, dict[Part, Sides]] = {}
        self.free_heights: dict[tuple[int, Part], float] = {}
        self._place_columns(given)
        self.beams = self._beams(given, edges)
        self.bearers = {
            floor: [edge for edge in edges[floor] if edge in self.beams[floor] or self.wall_at(edge, floor)]
            for floor in self.floors
        }
        self.edges: dict[int, dict[Part, EdgeRule]] = grid.applied(
            given.edges, self.bearers, self.perimeters, "edges"
        )
        self._require_held_columns()

    def wall_at(self, part: Part, floor: int) -> Wall | None:
        return next((wall for wall in self.walls if floor <= wall.storeys and wall.part.holds(part)), None)

    def is_supported(self, point: Part, floor: int) -> bool:
        return point in self.columns[floor] or self.wall_at(point, floor) is not None

    def slab(self, bay: Part, floor: int) -> FloorRule | None:
        rule = self.bays.get(floor, {}).get(bay)
        return rule if rule and rule.span != "opening" else None

    def extent(self, floor: int) -> Part:
        lines, rows = zip(*(corner[:2] for corner in self.outlines[floor]), strict=True)
        return Part(min(lines), min(rows)).to(Part(max(lines), max(rows)))

    def _bays(self, given: Description) -> dict[int, dict[Part, FloorRule]]:
        every = self.grid.parts(1, 1)
        found = self.grid.applied(given.floors, dict.fromkeys(self.floors, every), {}, "floors")
        for floor, rules in found.items():
            for bay in every:
                rule = rules.get(bay, FloorRule())
                if rule.span is None or (rule.span in ("X", "Y") and None in (rule.G1, rule.G2)):
                    reason = f"the bay {bay.on(floor)} needs the direction of its joists, G1 and G2"
                    raise InputError(reason, argument="floors")
            if not any(rule.span in ("X", "Y") for rule in rules.values()):
                raise InputError(f"floor {floor} has no slab", argument="floors")
        return {
            floor: {bay: rules[bay] for bay in every if rules[bay].span != "outside"}
            for floor, rules in found.items()
        }

    def _within(self, parts: list[Part]) -> dict[int, list[Part]]:
        return {
            floor: [part for part in parts if any(bay in bays for bay in part.bays())]
            for floor, bays in self.bays.items()
        }

    def _perimeter(self, floor: int, edges: list[Part]) -> frozenset[Part]:
        outer = [edge for edge in edges if not all(bay in self.bays[floor] for bay in edge.bays())]
        return frozenset([*outer, *(end for edge in outer for end in edge.ends)])

    def _walls(self, rules: tuple[WallRule, ...]) -> list[Wall]:
        walls: list[Wall] = []
        try:
            for rule in rules:
                for word in words_of(rule.at):
                    walls.append(self._wall(word, rule.bw, walls))
        except InputError as error:
            raise InputError(error.reason, argument="walls") from None
        _limit(len(walls), MOST_WALLS, "walls")
        return walls

    def _wall(self, word: str, bw: float, others: list[Wall]) -> Wall:
        part = self.grid.region(word)
        if (part.di > 0) == (part.dj > 0):
            raise InputError(f"{shown(word)} is no wall; give two points of one grid line, as A1-A2")
        lw, step = self.grid.length(part), (0, 1) if part.direction else (1, 0)
        if 1000 * lw <= WALL_SIDE_RATIO * bw:
            raise InputError(
                f"the wall {part.name} is not over four times as long as thick: give it as a column"
            )
        for other in others:
            if any(part.holds(point) and other.part.holds(point) for point in self.grid.parts(0, 0)):
                raise InputError(
                    f"the walls {other.part.name} and {part.name} meet, and cores are not covered"
                )
        own = self._within([edge for edge in self.grid.parts(*step) if part.holds(edge)])
        counts = [len(edges) for edges in own.values()]
        storeys = counts.count(part.di + part.dj)
        if not storeys or any(counts[storeys:]):
            raise InputError(
                f"the wall {part.name} must border each floor along its whole length, up to its top"
            )
        return Wall(part, bw, lw, storeys)

    def _place_columns(self, given: Description) -> None:
        touched = self._within(self.grid.parts(0, 0))
        points = {
            storey: [
                point
                for point in self.grid.parts(0, 0)
                if any(point in touched[floor] for floor in self.floors[storey - 1 :])
            ]
            for storey in self.floors
        }
        found = self.grid.applied(given.columns, points, self.perimeters, "columns")
        for storey, rules in found.items():
            self.columns[storey] = own = {}
            for point in points[storey]:
                if self.wall_at(point, storey):
                    continue
                rule = rules.get(point, ColumnRule())
                if sides := _section(rule.bx, rule.by, point.on(storey), "columns"):
                    own[point] = sides
                    self._require_a_column(point, storey, sides)
                    if rule.free_height:
                        self.free_heights[storey, point] = rule.free_height
            if not own:
                raise InputError(f"storey {storey} has no columns", argument="columns")
        _limit(sum(map(len, self.columns.values())), MOST_COLUMNS, "columns")
        _limit(len(self.columns[1]) + len(self.walls), MOST_SUPPORTS, "columns")

    def _require_a_column(self, point: Part, storey: int, sides: Sides) -> None:
        if storey > 1 and point not in self.columns[storey - 1]:
            reason = f"the column {point.on(storey)} has none below it, and planted columns are not covered"
            raise InputError(reason, argument="columns")
        if max(sides) > WALL_SIDE_RATIO * min(sides):
            reason = f"the column {point.on(storey)} is over four times as long as thick: give it as a wall"
            raise InputError(reason, argument="columns")

    def _beams(self, given: Description, edges: dict[int, list[Part]]) -> dict[int, dict[Part, Sides]]:
        beams: dict[int, dict[Part, Sides]] = {}
        for floor, rules in self.grid.applied(given.beams, edges, self.perimeters, "beams").items():
            beams[floor] = {}
            for edge in edges[floor]:
                rule = rules.get(edge, BeamRule())
                if not self.wall_at(edge, floor) and (
                    sides := _section(rule.b, rule.h, edge.on(floor), "beams")
                ):
                    beams[floor][edge] = sides
        return beams

    def _require_held_columns(self) -> None:
        for floor, columns in self.columns.items():
            for point in columns:
                if not any(edge in self.beams[floor] for axis in (0, 1) for edge in point.edges(axis)):
                    reason = f"no beam meets the head of the column {point.on(floor)}"
                    raise InputError(reason, argument="beams")


def _section(first: float | None, second: float | None, name: str, table: str) -> Sides | None:
    if first == 0 or second == 0:
        return None
    if first is None or second is None:
        raise InputError(f"{name} needs both of its sides, or 0 to omit it", argument=table)
    if min(first, second) < _SMALLEST_SIDE:
        raise InputError(f"{name} is too small; section sizes are in mm", argument=table)
    return first, second


def _limit(count: int, most: int, table: str) -> None:
    if count > most:
        raise InputError(f"there are {count} members; at most {most} are allowed", argument=table)


def _is_one_piece(bays: set[Part]) -> bool:
    joined, reached = {min(bays)}, [min(bays)]
    while reached:
        bay = reached.pop()
        beside = {other for axis in (0, 1) for side in bay.edges(axis) for other in side.bays()}
        reached += (beside & bays) - joined
        joined.update(reached)
    return joined == bays


def _outline(rules: dict[Part, FloorRule], floor: int) -> list[Part]:
    """The corners of a floor, anticlockwise. A courtyard is left out."""
    bays, slabs = set(rules), {bay for bay, rule in rules.items() if rule.span != "opening"}
    start, steps = min(bays), set()
    for i, j, _, _ in bays:
        corners = [Part(i, j), Part(i + 1, j), Part(i + 1, j + 1), Part(i, j + 1)]
        steps |= set(zip(corners, corners[1:] + corners[:1], strict=True))
    outer = [step for step in steps if step[::-1] not in steps]
    following = dict(outer)
    if not (_is_one_piece(bays) and _is_one_piece(slabs)) or len(following) < len(outer):
        reason = f"floor {floor} is in several pieces, or they meet at a corner, so it is no rigid floor"
        raise InputError(reason, argument="floors")
    path = [start.ends[0]]
    while following[path[-1]] != path[0]:
        path.append(following[path[-1]])
    return [
        point
        for before, point in zip(path[-1:] + path, path, strict=False)
        if before.i != following[point].i and before.j != following[point].j
    ]
