"""Proposes the bars of every beam. Each line of equal spans has the same bars running through it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from xl_ntc.concrete.bar_text import BarSet, bar_area
from xl_ntc.concrete.bond import lap_length
from xl_ntc.concrete.design.bars import BeamBars, with_given
from xl_ntc.concrete.design.beam_checks import crowding, end_rules
from xl_ntc.concrete.design.beam_ends_proposal import (
    Rows,
    Side,
    added_at,
    bars_pass,
    largest_bar,
    offered,
    reach_of,
    resists,
    row_length,
    shifted,
    torsion_moment,
    with_middle,
)
from xl_ntc.concrete.design.beam_sections import LINK_RULES, BeamSection, beam_section
from xl_ntc.concrete.design.beam_shear import SpanShear
from xl_ntc.concrete.design.choosing_bars import (
    NO_BARS,
    bars_of,
    fewest_bars,
    fits,
    least_area,
    rounded_up,
    rows,
    together,
)
from xl_ntc.concrete.design.choosing_links import choose_links, strongest_links
from xl_ntc.concrete.design.diagrams import BOTTOM, FACES, PLACES, TOP, ultimate_moments
from xl_ntc.concrete.design.findings import Finding, all_pass, remembered
from xl_ntc.concrete.design.records import STATIONS, Beam
from xl_ntc.concrete.design.spans import ENDS, Span, bond_length, bond_of
from xl_ntc.concrete.design.structure import Structure
from xl_ntc.concrete.frames.beam_detailing import beam_critical_length
from xl_ntc.concrete.frames.beam_ends import beam_anchorage
from xl_ntc.concrete.frames.hoops import Links
from xl_ntc.core import InputError, Omission

_ANY_LINKS = Links(2, 8.0, 100.0)
_USUAL_LEVER = 0.92  # of d
_BAR_COST = 40.0  # mm²: the labour of one more bar, so that few large ones beat many small ones
_ADDED_LENGTH = 3.0  # m, of the bars over a support
_SHORT_SPAN = 0.7  # of the line's longest: it takes its supports' bars all along
_WIDEST_TWO_LEGS = 400.0
_LONGITUDINAL = {"top", "bottom", "top_left", "bottom_left", "top_right", "bottom_right", "bottom_middle"}


def _plain(structure: Structure, beam: Beam, through: Rows, left: Rows, right: Rows) -> BeamBars:
    """With no lengths and no links yet."""
    hooped = rounded_up(beam_critical_length(beam.h, structure.ductility))
    return BeamBars(
        *through, *left, 0.0, *right, 0.0, NO_BARS, _ANY_LINKS, hooped, _ANY_LINKS, NO_BARS, 0.0, 0.0
    )


def _with_reaches(structure: Structure, beam: Beam, bars: BeamBars) -> Span:
    span = Span(structure, beam, bars)
    return Span(structure, beam, replace(bars, reach_left=reach_of(span, 0), reach_right=reach_of(span, 1)))


def _overlaps(span: Span) -> bool:
    """The bars of the two ends meet, or one stops in the other's dissipative zone."""
    reaches = span.bars.reach_left, span.bars.reach_right
    return any(reaches) and sum(max(reach, span.bars.hooped) for reach in reaches) > span.length


def _short_faces(span: Span) -> set[int]:
    """Those that need more bars all along."""
    reserve = torsion_moment(span.structure, span.beam)
    middle = (ultimate_moments(span.beam)[:, TOP, STATIONS // 2] + reserve).tolist()
    short = {
        face for face in FACES if not all_pass([span.curtailment(face, reserve), *span.in_service(face)])
    }
    is_top_short = not resists(span.middle, TOP, middle) or any(
        each.fails and each.rule == "top_continuous" for end in (0, 1) for each in end_rules(span, end)
    )
    if is_top_short:
        short.add(TOP)
    for section in dict.fromkeys((span.bare, span.middle)):
        if not bars_pass(section.rules("span")):
            short.add(TOP if section.rows[TOP].area <= section.rows[BOTTOM].area else BOTTOM)
    return short if all_pass(crowding(span)) else short | {BOTTOM}


class _Run:
    """The spans of one line and floor that have one section."""

    def __init__(self, structure: Structure, beams: list[Beam], diameters: Sequence[float]) -> None:
        self.structure, self.beams, self.diameters = structure, beams, diameters
        self._first, self._aggregate = beams[0], structure.basis.aggregate
        self._sides: list[Side] = [(beam, end) for beam in beams for end in (0, 1)]
        self._length = min(row_length(structure, *side) for side in self._sides)

    def _area(self, beam: Beam, face: int, places: slice) -> float:
        moment = float(shifted(self.structure, beam)[:, face, places].max())
        lever = _USUAL_LEVER * (beam.h - self.structure.basis.beam_edge)
        return least_area(moment, lever, self.structure.steel)

    def _bare(self, counts: Sequence[int], diameter: float) -> BeamSection:
        top, bottom = (bars_of([diameter] * count) for count in counts)
        return beam_section(self.structure, self._first.b, self._first.h, top, bottom)

    def _fits(self, count: int, diameter: float) -> bool:
        return fits(bars_of([diameter] * count), self._length, self._aggregate)

    def _first_counts(self, diameter: float) -> list[int] | None:
        """Of the bars that run through, on top and at the bottom. None if no number of them is allowed."""
        least = fewest_bars(row_length(self.structure, self._first))
        while self._fits(least, diameter) and not bars_pass(self._bare([least] * 2, diameter).rules("span")):
            least += 1
        if not self._fits(least, diameter):
            return None
        longest = max(beam.clear_span for beam in self.beams)
        long = [beam for beam in self.beams if beam.clear_span >= _SHORT_SPAN * longest]
        middle, quarter = len(PLACES) // 2, len(PLACES) // 4
        top = max(self._area(beam, TOP, slice(middle, middle + 1)) for beam in long)
        bottom = max(
            self._area(beam, BOTTOM, slice(quarter // 2, None, len(PLACES) - quarter)) for beam in long
        )
        counts = [max(least, math.ceil(area / bar_area(diameter) - 0.1)) for area in (top, bottom)]
        return [next(n for n in range(count, least - 1, -1) if self._fits(n, diameter)) for count in counts]

    def _rough_cost(self, counts: list[int], diameter: float) -> float:
        cost = sum(counts) * (bar_area(diameter) + _BAR_COST) * sum(beam.clear_span for beam in self.beams)
        for face, count in enumerate(counts):
            through = bars_of([diameter] * count)
            for beam, end in self._sides:
                needed = self._area(beam, face, slice(-1, None) if end else slice(1)) - through.area
                choices = offered(self.structure, [(beam, end)], self.diameters, through)
                added = next((each for each in choices if each.area >= needed), None)
                cost += _ADDED_LENGTH / 2 * (added.area + _BAR_COST * added.count) if added else 1e6
        return cost

    def _spans(self, through: Rows, whole: set[Beam]) -> list[Span]:
        """A span in ``whole`` has its supports' bars all along, so both its supports have the same."""
        groups: list[list[Side]] = [[]]
        for beam in self.beams:
            groups[-1].append((beam, 0))
            groups += [] if beam in whole else [[]]
            groups[-1].append((beam, 1))
        added: dict[Side, Rows] = {}
        for sides in groups:
            choices = [offered(self.structure, sides, self.diameters, bars) for bars in through]
            added |= dict.fromkeys(sides, added_at(self.structure, sides, through, choices))
        spans = []
        for beam in self.beams:
            bars = _plain(self.structure, beam, through, added[beam, 0], added[beam, 1])
            if beam in whole:
                bars = _plain(self.structure, beam, bars.at_end(0), (NO_BARS, NO_BARS), (NO_BARS, NO_BARS))
            spans.append(
                _with_reaches(self.structure, beam, with_middle(self.structure, beam, bars, self.diameters))
            )
        return spans

    def _settled(self, counts: list[int], diameter: float) -> list[Span]:
        """More bars run through until no span lacks any, or no more fit."""
        whole: set[Beam] = set()
        longest = max(beam.clear_span for beam in self.beams)
        while True:
            spans = self._spans(self._bare(counts, diameter).rows, whole)
            has_room = {face for face in FACES if self._fits(counts[face] + 1, diameter)}
            short, merged = set(), set()
            for span in spans:
                if not _overlaps(span):
                    short |= _short_faces(span)
                    continue
                face = TOP if any(span.bars.added(end)[TOP].groups for end in (0, 1)) else BOTTOM
                is_short = span.beam.clear_span < _SHORT_SPAN * longest
                if is_short or face not in has_room:
                    merged.add(span.beam)
                else:
                    short.add(face)
            if merged:
                whole |= merged
            elif short & has_room:
                counts = [count + (face in short & has_room) for face, count in enumerate(counts)]
            else:
                return spans

    def proposal(self) -> list[BeamBars]:
        limit = min(largest_bar(self.structure, *side) for side in self._sides)
        starts = [(size, counts) for size in self.diameters if (counts := self._first_counts(size))]
        # Where every bar would slip, the smallest that can do the rest shows how little is lacking.
        allowed = sorted(
            starts, key=lambda start: (max(start[0], limit), self._rough_cost(start[1], start[0]))
        )
        tried: list[tuple[float, int, list[Span]]] = []
        for diameter, counts in allowed or [(self.diameters[-1], [2, 2])]:
            spans = self._settled(counts, diameter)
            tried.append((max(map(_excess, spans)), len(tried), spans))
            if not tried[-1][0]:
                break
        return [span.bars for span in min(tried)[2]]


def _excess(span: Span) -> float:
    """The worst ratio among the failed checks that the longitudinal bars decide, but for their slipping."""
    found = [*span.bending(), *crowding(span), *span.middle.rules("span")]
    reserve = torsion_moment(span.structure, span.beam)
    for side in (0, 1):
        found += [span.curtailment(side, reserve), *span.in_service(side), *span.ends[side].rules(ENDS[side])]
        found += [each for each in end_rules(span, side) if each.rule == "top_continuous"]
    return max((each.severity[1] for each in found if not bars_pass([each])), default=0.0)


def _around_given(
    structure: Structure, beam: Beam, bars: BeamBars, given: Mapping[str, Any], diameters: Sequence[float]
) -> BeamBars:
    """The line's own added bars stay where they still serve, so that they run on into the next span."""
    bars = with_given(bars, given)
    if given.keys() & _LONGITUDINAL:
        through = bars.top, bars.bottom
        for end, place in enumerate(ENDS):
            names = f"top_{place}", f"bottom_{place}"
            choices = [offered(structure, [(beam, end)], diameters, row) for row in through]
            for face, (name, own) in enumerate(zip(names, bars.added(end), strict=True)):
                choices[face] = [own] if name in given else [own] * (own in choices[face]) + choices[face]
            bars = with_given(
                bars, dict(zip(names, added_at(structure, [(beam, end)], through, choices), strict=True))
            )
        if "bottom_middle" not in given:
            bars = with_middle(structure, beam, bars, diameters)
    return with_given(_with_reaches(structure, beam, bars).bars, given)


def _with_links(span: Span, link_diameters: Sequence[float], diameters: Sequence[float]) -> BeamBars:
    shear, bars = SpanShear(span), span.bars
    most = int(min(bars.top.count, bars.bottom.count))
    legs = range(min(2 if span.beam.b <= _WIDEST_TWO_LEGS else 3, most), most + 1)

    def end_details(links: Links) -> list[Finding]:
        return [each for end, place in enumerate(ENDS) for each in span.ends[end].rules(place, links)]

    def at_ends(links: Links) -> bool:
        found = [each for each in shear.at_ends(links, NO_BARS) if each.rule != "diagonals"]
        return all_pass(found) and _links_pass(end_details(links))

    def in_span(links: Links) -> bool:
        return all_pass(shear.in_span(links)) and _links_pass(span.middle.rules("span", links))

    widest = _widest(end_details(Links(2, max(link_diameters), 100.0)))
    ends = choose_links(link_diameters, at_ends, widest, legs) or strongest_links(
        link_diameters, widest, legs[0]
    )
    middle = ends
    if span.has_middle_zone:
        widest = _widest(span.middle.rules("span", _ANY_LINKS))
        middle = (
            choose_links([ends.diameter], in_span, widest, range(legs[0], ends.legs + 1))
            or choose_links(link_diameters, in_span, widest, legs)
            or ends
        )
    diagonals = NO_BARS
    if any(each.rule == "diagonals" for each in shear.at_ends(ends, NO_BARS)):
        sets = rows(row_length(span.structure, span.beam), tuple(diameters), span.structure.basis.aggregate)
        enough = (
            each for each in sets if all_pass(f for f in shear.at_ends(ends, each) if f.rule == "diagonals")
        )
        diagonals = next(enough, sets[-1] if sets else NO_BARS)
    return replace(bars, end_links=ends, span_links=middle, diagonals=diagonals)


def _links_pass(findings: list[Finding]) -> bool:
    return bars_pass(each for each in findings if each.rule in LINK_RULES)


def _widest(findings: list[Finding]) -> float:
    limits = (each.outcome for each in findings if each.rule == "link_spacing")
    return min(each.capacity for each in limits if not isinstance(each, Omission))


def _with_lengths(structure: Structure, beam: Beam, bars: BeamBars) -> BeamBars:
    anchorages, laps = [], []
    for face, through in enumerate((bars.top, bars.bottom)):
        row: BarSet = together(through, bars.added(0)[face], bars.added(1)[face])
        bond = bond_of(beam, face)
        anchorages.append(
            remembered(beam_anchorage, diameter=row.largest, bond=bond, **structure.materials)
            if structure.is_dissipative
            else bond_length(structure, beam, face, row)
        )
        laps.append(remembered(lap_length, diameter=through.largest, bond=bond, **structure.materials).value)
    return replace(bars, anchorage=rounded_up(max(anchorages)), lap=rounded_up(max(laps)))


def propose_beams(
    structure: Structure,
    diameters: Sequence[float],
    link_diameters: Sequence[float],
    given: Mapping[str, Mapping[str, Any]],
) -> dict[str, BeamBars]:
    """``given`` has the fields that the user fixes. Where no bars can work, those that come nearest."""
    proposed = {}
    for run in structure.runs():
        try:
            line = _Run(structure, run, diameters).proposal()
        except InputError as error:
            raise InputError(f"{run[0].name}: {error.reason}", code=error.code) from None
        for beam, bars in zip(run, line, strict=True):
            own = given.get(beam.name, {})
            try:
                bars = _around_given(structure, beam, bars, own, diameters) if own else bars
                bars = _with_links(Span(structure, beam, bars), link_diameters, diameters)
            except InputError:
                pass  # the user's bars cannot be placed, and the beam's checks say why
            proposed[beam.name] = with_given(_with_lengths(structure, beam, with_given(bars, own)), own)
    return {beam.name: proposed[beam.name] for beam in structure.frame.beams}
