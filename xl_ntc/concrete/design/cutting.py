"""The bars as they are cut and bent. Sizes are outer ones in mm, with nothing taken off for the bends."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from xl_ntc.concrete.design.bar_ends import is_in_a_joint, needed_anchorage, room_for
from xl_ntc.concrete.design.bars import BeamBars, ColumnBars, covers
from xl_ntc.concrete.design.beam_checks import FIRST_LINK, HOOK_DIAMETERS
from xl_ntc.concrete.design.choosing_bars import rounded_up, sizes_of
from xl_ntc.concrete.design.diagrams import BOTTOM, FACES, TOP
from xl_ntc.concrete.design.records import Beam, Column
from xl_ntc.concrete.design.structure import Structure
from xl_ntc.concrete.frames.hoops import Links

STOCK_LENGTH = 12_000.0
_STEEPEST_CRANK = 1 / 6  # of a column's bars within a joint; a larger step takes starter bars
Form = Literal["I", "L", "U", "Z", "O", "C"]  # the last three: a bar at 45°, a closed link and a tie


class Shape(NamedTuple):
    """A bar has its run ``a`` and its legs ``b`` and ``c``, which may turn back by ``d`` and ``e``.

    A link is a × b, with two hooks of ``c``.
    """

    form: Form
    diameter: float
    a: float
    b: float = 0.0
    c: float = 0.0
    d: float = 0.0
    e: float = 0.0

    @property
    def length(self) -> float:
        if self.form == "O":
            return 2 * (self.a + self.b + self.c)
        return self.a + 2 * self.c if self.form == "C" else self.a + self.b + self.c + self.d + self.e


class Piece(NamedTuple):
    shape: Shape
    number: int
    part: Literal["beams", "columns"]
    floor: int
    member: str


class Bend(NamedTuple):
    """The end of a bar: its leg, and the return from that, parallel to the run."""

    leg: float = 0.0
    back: float = 0.0


STRAIGHT = Bend()


class Placed(NamedTuple):
    """A longitudinal bar of a line of beams, from the left face of its first span."""

    face: int
    diameter: float
    start: float
    stop: float
    left: Bend = STRAIGHT
    right: Bend = STRAIGHT

    @property
    def shape(self) -> Shape:
        return _bent(self.diameter, self.stop - self.start, self.left, self.right)


def _bent(diameter: float, run: float, *ends: Bend) -> Shape:
    first, second, *_ = *sorted(ends, reverse=True), STRAIGHT, STRAIGHT
    forms: tuple[Form, ...] = ("I", "L", "U")
    form = forms[sum(each.leg > 0 for each in ends)]
    return Shape(form, diameter, rounded_up(run, 10.0), first.leg, second.leg, first.back, second.back)


def span_starts(run: list[Beam]) -> list[float]:
    """The left face of each span."""
    starts = [0.0]
    for beam in run[:-1]:
        starts.append(starts[-1] + 1000 * beam.clear_span + beam.ends[1].depth)
    return starts


def _in_support(
    structure: Structure, beam: Beam, end: int, face: int, anchorage: float, diameter: float
) -> tuple[float, Bend]:
    """How far past the face a bar runs, and its bend. It turns back only as it needs and has room."""
    edge = structure.basis.beam_edge
    if beam.ends[end].kind == "free":
        return -edge, Bend(rounded_up(beam.h - 2 * edge, 10.0))
    run, tallest, longest = map(float, room_for(structure, beam, end, face))
    if anchorage <= run and not (is_in_a_joint(structure, beam, end) and beam.ends[end].kind == "column"):
        return anchorage, STRAIGHT
    least = HOOK_DIAMETERS * diameter
    leg = min(rounded_up(max(anchorage - run, least)), tallest)
    lacking = min(anchorage, needed_anchorage(structure, beam, end, face, diameter)) - run - leg
    return run, Bend(leg, min(rounded_up(max(lacking, least)), longest) if lacking > 0 else 0.0)


def _uncut(
    structure: Structure, run: list[Beam], beams: Mapping[str, BeamBars], face: int
) -> Iterator[Placed]:
    """A bar goes on into the next span wherever that has one of its diameter."""
    arriving: list[Placed] = []
    for beam, left in zip(run, span_starts(run), strict=True):
        bars, right = beams[beam.name], left + 1000 * beam.clear_span
        through = sizes_of((bars.top, bars.bottom)[face])
        begun = []
        for size in [*through, *sizes_of(bars.added(0)[face])]:
            if taken := next((each for each in arriving if each.diameter == size), None):
                arriving.remove(taken)
                begun.append(taken)
            else:
                beyond, bend = _in_support(structure, beam, 0, face, bars.anchorage, size)
                begun.append(Placed(face, size, left - beyond, 0.0, bend))
        yield from arriving
        yield from (
            each._replace(stop=left + bars.reach_left, right=STRAIGHT) for each in begun[len(through) :]
        )
        if face == BOTTOM and 2 * bars.hooped < right - left:
            yield from (
                Placed(face, size, left + bars.hooped, right - bars.hooped)
                for size in sizes_of(bars.bottom_middle)
            )
        added = [Placed(face, size, right - bars.reach_right, 0.0) for size in sizes_of(bars.added(1)[face])]
        arriving = []
        for each in [*begun[: len(through)], *added]:
            beyond, bend = _in_support(structure, beam, 1, face, bars.anchorage, each.diameter)
            arriving.append(each._replace(stop=right + beyond, right=bend))
    yield from arriving


def _lap_places(run: list[Beam], beams: Mapping[str, BeamBars], face: int) -> list[tuple[float, float]]:
    """Outside the dissipative zones: on top at midspan, and at the bottom beside those zones."""
    places = []
    for beam, left in zip(run, span_starts(run), strict=True):
        bars, length = beams[beam.name], 1000 * beam.clear_span
        if length - 2 * bars.hooped >= bars.lap:
            starts = (
                [(length - bars.lap) / 2] if face == TOP else [bars.hooped, length - bars.hooped - bars.lap]
            )
            places += [(left + start, left + start + bars.lap) for start in starts]
    return places


def placed_bars(structure: Structure, run: list[Beam], beams: Mapping[str, BeamBars]) -> Counter[Placed]:
    """A bar stays longer than the stock only where no span has room for its lap."""
    placed: Counter[Placed] = Counter()
    for face in FACES:
        places = _lap_places(run, beams, face)
        for whole in _uncut(structure, run, beams, face):
            rest = whole
            while rest.shape.length > STOCK_LENGTH:
                laps = [(start, stop) for start, stop in places if rest.start < start and stop < rest.stop]
                short = [
                    lap
                    for lap in laps
                    if rest._replace(stop=lap[1], right=STRAIGHT).shape.length <= STOCK_LENGTH
                ]
                if not laps:
                    break
                start, stop = short[-1] if short else laps[0]
                placed[rest._replace(stop=stop, right=STRAIGHT)] += 1
                rest = rest._replace(start=start, left=STRAIGHT)
            placed[rest] += 1
    return placed


def _layers(
    sides: tuple[float, float], edge: float, bar: float, links: Links, legs: tuple[int, int], count: int
) -> Iterator[tuple[Shape, int]]:
    """One closed link in each layer, and a tie for each further leg along either side."""
    size = links.diameter
    outer = [rounded_up(side - 2 * edge + bar + 2 * size, 5.0) for side in sides]
    hook = HOOK_DIAMETERS * size
    yield Shape("O", size, min(outer), max(outer), hook), count
    for length, number in zip(outer, legs, strict=True):
        yield Shape("C", size, length, 0.0, hook), count * (number - 2)


def link_counts(
    length: float, hooped: float, first: float, middle: float, last: float
) -> tuple[int, int, int]:
    """The layers in the first end zone, between the two, and in the last. Each reaches ``hooped``."""
    if 2 * hooped >= length:
        return math.ceil(round((length - 2 * FIRST_LINK) / min(first, last), 9)) + 1, 0, 0
    ends = [math.ceil(round(max(hooped - FIRST_LINK, 0) / spacing, 9)) for spacing in (first, last)]
    between = length - 2 * FIRST_LINK - ends[0] * first - ends[1] * last
    return ends[0] + 1, max(math.ceil(round(between / middle, 9)) - 1, 0), ends[1] + 1


def _beam_links(structure: Structure, beam: Beam, bars: BeamBars) -> Iterator[tuple[Shape, int]]:
    edge, ends, middle = structure.basis.beam_edge, bars.end_links, bars.span_links
    bar = max(row.largest for end in (0, 1) for row in bars.at_end(end))
    left, between, right = link_counts(
        1000 * beam.clear_span, bars.hooped, ends.spacing, middle.spacing, ends.spacing
    )
    for links, count in ((ends, left + right), (middle, between)):
        yield from _layers((beam.b, beam.h), edge, bar, links, (2, links.legs), count)
    slope = rounded_up(math.sqrt(2) * (beam.h - 2 * edge), 10.0)
    for size in sizes_of(bars.diagonals):
        yield Shape("Z", size, slope, bars.anchorage, bars.anchorage), 4  # two sets at each end


def _laps_with(column: Column, bars: ColumnBars, above: Column, upper: ColumnBars) -> bool:
    step = max(abs(own - other) for own, other in zip(column.sides, above.sides, strict=True)) / 2
    return covers(bars.uprights, upper.uprights) and step <= _STEEPEST_CRANK * _joint_depth(column)


def _joint_depth(column: Column) -> float:
    return 1000 * (column.height - min(column.clear_heights))


def _column_bars(
    structure: Structure, column: Column, columns: Mapping[str, ColumnBars]
) -> Iterator[tuple[Shape, int]]:
    """Each storey's bars stand on its floor, and lap with those that come up through it."""
    bars, edge, height = columns[column.name], structure.basis.column_edge, 1000 * column.height
    above, under = structure.joint_on(column).above, structure.joint_under(column)
    runs_on = above is not None and _laps_with(column, bars, above, columns[above.name])
    has_lap = under is not None and _laps_with(under.below, columns[under.below.name], column, bars)
    for size, count in Counter(sizes_of(bars.uprights.all)).items():
        least_leg = HOOK_DIAMETERS * size
        if above and runs_on:
            yield _bent(size, height + columns[above.name].lap), count
        else:
            leg = max(bars.anchorage - max(_joint_depth(column) - edge, 0), least_leg)
            yield _bent(size, height - edge, Bend(rounded_up(leg))), count
        if not has_lap:
            yield _bent(size, bars.lap + bars.anchorage, Bend(0.0 if under else rounded_up(least_leg))), count


def _column_hoops(structure: Structure, column: Column, bars: ColumnBars) -> Iterator[tuple[Shape, int]]:
    basis, zones = structure.basis, (bars.foot_hoops, bars.middle_hoops, bars.head_hoops)
    counts = link_counts(1000 * min(column.clear_heights), bars.hooped, *(each.spacing for each in zones))
    if not counts[2]:  # the two zones meet: each has half of the height
        half = 500 * min(column.clear_heights) - FIRST_LINK
        counts = math.ceil(half / zones[0].spacing) + 1, 0, math.ceil(half / zones[2].spacing)
    cage = column.sides, basis.column_edge, bars.corners.largest
    for hoops, count in zip(zones, counts, strict=True):
        yield from _layers(*cage, hoops, (bars.legs_x, bars.legs_y), count)
    within = max(_joint_depth(column) - 2 * basis.beam_edge, 0.0)
    count = math.ceil(round(within / bars.joint_hoops.spacing, 9))
    yield from _layers(*cage, bars.joint_hoops, (bars.joint_legs_x, bars.joint_legs_y), count)


def run_name(run: list[Beam]) -> str:
    """As its spans are named: "A1-A5/2"."""
    return (
        run[0].name.partition("-")[0] + "-" + run[-1].name.partition("-")[2] if len(run) > 1 else run[0].name
    )


def pieces(
    structure: Structure, beams: Mapping[str, BeamBars], columns: Mapping[str, ColumnBars]
) -> list[Piece]:
    """Floor by floor, the columns with their joints and then the beams."""
    found = []
    for column in structure.frame.columns:
        shapes = (
            *_column_bars(structure, column, columns),
            *_column_hoops(structure, column, columns[column.name]),
        )
        found += [Piece(shape, count, "columns", column.storey, column.name) for shape, count in shapes]
    for run in structure.runs():
        bars = [(each.shape, count) for each, count in placed_bars(structure, run, beams).items()]
        links = [each for beam in run for each in _beam_links(structure, beam, beams[beam.name])]
        found += [
            Piece(shape, count, "beams", run[0].floor, run_name(run)) for shape, count in (*bars, *links)
        ]
    return sorted((each for each in found if each.number), key=lambda each: each.floor)
