"""The beams from support to support. One runs on through a grid point that has no column."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from xl_ntc.analysis.frame_building.grid import Part, chains
from xl_ntc.analysis.frame_building.layout import Layout
from xl_ntc.concrete.design.records import Support
from xl_ntc.core import InputError

MOST_BEAMS = 700

_ORDINARY_BEAM = 3.0  # clear span over depth, below which it couples two walls (§7.4.4.6)
_SHORTEST = 0.3  # m between the faces


class Span(NamedTuple):
    floor: int
    edges: tuple[Part, ...]
    b: float
    h: float
    ends: tuple[Support, Support]
    length: float
    faces: tuple[float, float]  # m from its first point

    @property
    def part(self) -> Part:
        return self.edges[0].to(self.edges[-1])

    @property
    def name(self) -> str:
        return self.part.on(self.floor)

    @property
    def clear(self) -> float:
        return self.faces[1] - self.faces[0]

    @property
    def is_between_uprights(self) -> bool:
        return all(end.kind in ("column", "wall") for end in self.ends)

    @property
    def is_cantilever(self) -> bool:
        return any(end.kind == "free" for end in self.ends)


def spans_of(layout: Layout) -> list[Span]:
    spans = [span for floor in layout.floors for span in _Floor(layout, floor).spans()]
    if len(spans) > MOST_BEAMS:
        raise InputError(
            f"there are {len(spans)} members; at most {MOST_BEAMS} are allowed", argument="beams"
        )
    return spans


class _Floor:
    """A run is the points of an unbroken line of beams. One with no column rests on those that cross it."""

    def __init__(self, layout: Layout, floor: int) -> None:
        self._layout, self._floor, self._beams = layout, floor, layout.beams[floor]
        self._runs = [
            (direction, [edges[0].ends[0], *(edge.ends[1] for edge in edges)])
            for direction in (0, 1)
            for edges in chains([edge for edge in self._beams if edge.direction == direction], direction)
        ]
        self._through = {(direction, point): points for direction, points in self._runs for point in points}

    def spans(self) -> Iterator[Span]:
        for direction, points in self._runs:
            is_primary = bool(self._supports(points))
            stops = self._supports(points) or [
                point for point in points if self._supports(self._through.get((1 - direction, point), []))
            ]
            for start, end in pairwise(sorted({points[0], *stops, points[-1]})):
                edges = tuple(point.edges(direction)[1] for point in points if start <= point < end)
                yield self._span(edges, is_primary)

    def _supports(self, points: list[Part]) -> list[Part]:
        return [point for point in points if self._layout.is_supported(point, self._floor)]

    def _span(self, edges: tuple[Part, ...], is_primary: bool) -> Span:
        part = edges[0].to(edges[-1])
        name, length = part.on(self._floor), self._layout.grid.length(part)
        if len({self._beams[edge] for edge in edges}) > 1:
            raise InputError(f"the beam {name} changes its section between its supports", argument="beams")
        b, h = self._beams[edges[0]]
        (first, start), (second, end) = (self._end(point, part.direction, is_primary) for point in part.ends)
        span = Span(self._floor, edges, b, h, (first, second), length, (start, length - end))
        if first.kind == second.kind == "free":
            raise InputError(f"the beam {name} rests on nothing", argument="beams")
        if span.clear < _SHORTEST:
            raise InputError(f"the beam {name} has no room between its supports", argument="beams")
        if first.kind == second.kind == "wall" and 1000 * span.clear < _ORDINARY_BEAM * h:
            reason = f"the beam {name} couples two walls, and coupling beams are not covered"
            raise InputError(reason, argument="beams")
        return span

    def _end(self, point: Part, direction: int, is_primary: bool) -> tuple[Support, float]:
        """The support, and the distance from the grid point to its face in m."""
        node, layout = point.on(self._floor), self._layout
        if sides := layout.columns[self._floor].get(point):
            above = layout.columns.get(self._floor + 1, {}).get(point, (0.0, 0.0))[direction]
            depth, width = sides[direction], sides[1 - direction]
            return Support(node, "column", depth, width, above=above), depth / 2000
        if wall := layout.wall_at(point, self._floor):
            face = 0.0 if wall.part.direction == direction else wall.bw / 2000
            depth, width = wall.sides[direction], wall.sides[1 - direction]
            return Support(node, "wall", depth, width, above=depth * (wall.storeys > self._floor)), face
        across = self._through.get((1 - direction, point), [])
        held = self._supports(across)
        # The tip of a cantilever carries the beam across it, unless that one spans between two columns.
        if across and (not is_primary or (held and held[0] < point < held[-1])):
            b = max(self._beams[edge][0] for edge in point.edges(1 - direction) if edge in self._beams)
            own = next(self._beams[edge][0] for edge in point.edges(direction) if edge in self._beams)
            return Support(node, "beam", b, own), b / 2000
        return Support(node, "free", 0.0, 0.0), 0.0
