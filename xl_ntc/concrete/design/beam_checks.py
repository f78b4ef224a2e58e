"""Every check of one beam of a frame, on its bars as they are written."""

import math
from collections import Counter
from collections.abc import Mapping
from functools import lru_cache

from xl_ntc.concrete.bar_spacing import row_gap_check
from xl_ntc.concrete.bar_text import BarSet
from xl_ntc.concrete.design.bar_ends import has_end_anchors, is_in_a_joint, needed_anchorage, room_for
from xl_ntc.concrete.design.bars import BeamBars
from xl_ntc.concrete.design.beam_shear import SpanShear
from xl_ntc.concrete.design.choosing_bars import bars_of, sizes_of, together
from xl_ntc.concrete.design.diagrams import FACES
from xl_ntc.concrete.design.findings import Finding, finding, findings_in, given, remembered
from xl_ntc.concrete.design.records import Beam
from xl_ntc.concrete.design.spans import ENDS, Span, bond_of
from xl_ntc.concrete.design.structure import Structure
from xl_ntc.concrete.frames.bar_fit import lap_rule
from xl_ntc.concrete.frames.beam_detailing import beam_critical_length
from xl_ntc.concrete.frames.beam_ends import beam_bond_detailing, beam_end_detailing
from xl_ntc.concrete.frames.limits import at_least
from xl_ntc.core import Omission, Working, not_checked, not_required
from xl_ntc.core.checks import PASS

# How the schedule bends and places every link.
HOOK_ANGLE, HOOK_DIAMETERS, FIRST_LINK = 135.0, 10.0, 50.0
BEAM_KINDS: dict[str, Omission | None] = {
    "bending": None,
    "curtailment": None,
    "shear": None,
    "torsion": not_required("equilibrium needs no torsion", "§4.1.2.3.6"),
    "detailing": None,
    "anchorage": None,
    "stresses": not_required("no load stretches this face", "§4.1.2.2.5"),
    "cracks": not_required("no load stretches this face", "§4.1.2.2.4"),
    "deflection": not_checked("over 10 m the deflection must be calculated", "§C4.1.2.2.2"),
}
HANGERS = not_checked("the links that hang a beam from the one that carries it", "§4.1.2.3.7")


def ending_bars(own: BarSet, beyond: BarSet) -> BarSet:
    """Those of one row at a support that the next span does not take on."""
    return bars_of((Counter(sizes_of(own)) - Counter(sizes_of(beyond))).elements())


def beam_findings(structure: Structure, beam: Beam, beams: Mapping[str, BeamBars]) -> list[Finding]:
    others = (structure.continuation(beam, end) for end in (0, 1))
    left, right = (beams[other.name].at_end(1 - end) if other else None for end, other in enumerate(others))
    return _findings(structure, beam, beams[beam.name], (left, right))


@lru_cache(maxsize=2048)
def _findings(
    structure: Structure, beam: Beam, bars: BeamBars, beyond: tuple[tuple[BarSet, BarSet] | None, ...]
) -> list[Finding]:
    span = Span(structure, beam, bars)
    shear = SpanShear(span)
    found = [*span.bending(), *shear.at_ends(bars.end_links, bars.diagonals), *span.deflection()]
    if span.has_middle_zone:
        found += shear.in_span(bars.span_links)
    for section in dict.fromkeys((span.middle, span.bare)):
        found += section.rules("span", bars.span_links if span.has_middle_zone else bars.end_links)
    for face in FACES:
        found += [span.curtailment(face), *span.in_service(face)]
    for end, place in enumerate(ENDS):
        found += span.ends[end].rules(place, bars.end_links) + end_rules(span, end)
        found += _anchorage(span, end, beyond[end])
    return found + crowding(span) + _laps(span)


def crowding(span: Span) -> list[Finding]:
    """The gaps where the bars of an end lie beside those of the middle, or of the other end."""
    bars, basis, found = span.bars, span.structure.basis, []
    for face in FACES:
        added = {"left": bars.added(0)[face], "right": bars.added(1)[face], "span": bars.bottom_middle}
        stretches = span.stretches(face)
        for stretch, _, _ in stretches:
            beside = [
                added[place] for other, _, place in stretches if other.start <= stretch.start < other.stop
            ]
            if len(beside) > 1:
                row = sizes_of(together((bars.top, bars.bottom)[face], *beside))
                gaps = row_gap_check(span.beam.b - 2 * basis.beam_edge, row, basis.aggregate)
                found.append(finding("detailing", "bar_gap", "span", gaps))
    return found


def end_rules(span: Span, end: int) -> list[Finding]:
    structure, beam, bars, support = span.structure, span.beam, span.bars, span.beam.ends[end]
    if support.kind == "beam":
        return [finding("detailing", "hangers", ENDS[end], HANGERS)]
    if support.kind == "free" or not structure.is_dissipative:
        return []
    made = remembered(
        beam_end_detailing,
        b=beam.b,
        h=beam.h,
        bc=support.width,
        top=span.ends[end].rows[0],
        top_span=bars.top,
        links=bars.end_links,
        ductility=structure.ductility,
        hooped=bars.hooped,
        first_link=FIRST_LINK,
        hook_angle=HOOK_ANGLE,
        hook_length=HOOK_DIAMETERS * bars.end_links.diameter,
        hf=beam.slab,
    )
    # These three are how every link is made, and would hide the rule that governs behind a ratio of 1.
    found = findings_in("detailing", ENDS[end], made)
    return [
        each for each in found if each.fails or each.rule not in ("first_link", "hook_angle", "hook_length")
    ]


def nearest_cut(span: Span, end: int) -> float:
    """From that face, where the first bar stops."""
    bars, cuts = span.bars, [span.length]
    if any(each.groups for each in bars.added(end)):
        cuts.append(bars.reach(end))
    if any(each.groups for each in bars.added(1 - end)):
        cuts.append(max(span.length - bars.reach(1 - end), 0.0))
    if bars.bottom_middle.groups:
        cuts.append(bars.hooped)
    # Where no bar stops, the shortness of the span is no fault.
    return min(cuts) if len(cuts) > 1 else max(span.length, beam_critical_length(span.beam.h, "A"))


def _lengths(span: Span, end: int, ending: list[BarSet]) -> list[Finding]:
    """The bars that end in the support must fit in it. Those that cross it also serve the next span."""
    structure, beam, bars, found = span.structure, span.beam, span.bars, []
    in_joint = is_in_a_joint(structure, beam, end)
    clause = "§7.4.6.2.1" if in_joint else "§4.1.2.3.10"
    for face, added in enumerate(bars.added(end)):
        provided: dict[str, tuple[BarSet, float]] = {}
        if ending[face].groups:
            room = room_for(structure, beam, end, face).length
            if math.isfinite(room) and not has_end_anchors(structure, beam, end):
                provided["anchorage_room"] = ending[face], Working().add("l_max", room, "mm")
            if not in_joint:  # BEAM_BOND_DETAILING has that rule
                provided["anchorage"] = ending[face], bars.anchorage
        if (crossing := ending_bars(added, ending[face])).groups:
            reach = given("hc", beam.ends[end].depth, "mm") + bars.reach(end)
            provided["anchorage_beyond"] = crossing, Working().add("l_b", reach, "mm")
        for rule, (own, length) in provided.items():
            needed = needed_anchorage(structure, beam, end, face, own.largest)
            found.append(finding("anchorage", rule, ENDS[end], at_least(length, needed, "mm", clause)))
    return found


def _anchorage(span: Span, end: int, beyond: tuple[BarSet, BarSet] | None) -> list[Finding]:
    structure, beam, bars, support = span.structure, span.beam, span.bars, span.beam.ends[end]
    place, rows, basis = ENDS[end], span.ends[end].rows, span.structure.basis
    ending = [ending_bars(rows[face], beyond[face] if beyond else BarSet()) for face in FACES]
    if support.kind == "free":
        return []
    lengths = _lengths(span, end, ending)
    if not is_in_a_joint(structure, beam, end):
        return lengths
    joint = structure.joints.get(support.node)
    within = min(beam.b - 2 * basis.beam_edge, support.width - 2 * basis.column_edge)
    gaps = [row_gap_check(within, sizes_of(each), basis.aggregate) for each in ending]
    bond = remembered(
        beam_bond_detailing,
        h=beam.h,
        hc=support.depth,
        top=rows[0],
        bottom=rows[1],
        nu=structure.axial_ratios(joint).value if joint else 0.0,
        position="interior" if structure.beyond(beam, end) else "exterior",
        ductility=structure.ductility,
        cut_off=nearest_cut(span, end),
        anchorage=bars.anchorage if any(each.groups for each in ending) else None,
        enclosed=all(isinstance(each, Omission) or each.value.verdict == PASS for each in gaps),
        end_anchors=basis.end_anchors,
        lap=0.0,
        **structure.materials,
    )
    found = findings_in("anchorage", place, bond) + lengths
    return [each._replace(rule="bar_in_joint") if each.rule == "bar_diameter" else each for each in found]


def _laps(span: Span) -> list[Finding]:
    """Of the bars that run the whole span, which are the only ones that the schedule laps."""
    structure, bars = span.structure, span.bars
    return [
        finding(
            "anchorage",
            "lap",
            "span",
            remembered(
                lap_rule,
                diameter=row.largest,
                bond=bond_of(span.beam, face),
                lap=bars.lap or 1.0,  # 0 would mean that there is none
                **structure.materials,
            ),
        )
        for face, row in enumerate((bars.top, bars.bottom))
    ]
