"""Where a beam's bar ends in a support: the length that it needs, and the concrete that can hold it."""

import math
from typing import NamedTuple

from xl_ntc.concrete.bond import anchorage_length
from xl_ntc.concrete.design.diagrams import TOP
from xl_ntc.concrete.design.findings import given, remembered
from xl_ntc.concrete.design.records import Beam
from xl_ntc.concrete.design.spans import bond_of
from xl_ntc.concrete.design.structure import Structure
from xl_ntc.concrete.frames.beam_ends import beam_anchorage
from xl_ntc.core import Working

_UPRIGHTS = ("column", "wall")


class Room(NamedTuple):
    """From the face: the run to the far side, the leg along it, and the return from the leg's end, in mm."""

    run: float
    leg: float = math.inf
    back: float = 0.0

    @property
    def length(self) -> float:
        return self.run + self.leg + self.back


def room_for(structure: Structure, beam: Beam, end: int, face: int) -> Room:
    """A leg may go on along a column or a wall, inside its hoops. With none that way it must turn back."""
    support, basis = beam.ends[end], structure.basis
    edge = basis.column_edge if support.kind in _UPRIGHTS else basis.beam_edge
    if support.kind in _UPRIGHTS and face == TOP:
        return Room(support.depth - edge)
    if support.above:
        return Room((support.depth + min(support.above, support.depth)) / 2 - edge)
    working, depth = Working(), given("hc", support.depth, "mm")
    return Room(
        working.add("l_run", depth - edge, "mm"),
        working.add("l_leg", given("h", beam.h, "mm") - 2 * basis.beam_edge, "mm"),
        working.add("l_back", max(depth - 2 * edge, 0.0), "mm"),
    )


def is_in_a_joint(structure: Structure, beam: Beam, end: int) -> bool:
    """Whether §7.4.6.2.1 rules the anchorage there."""
    return structure.is_dissipative and beam.ends[end].kind in _UPRIGHTS


def needed_anchorage(structure: Structure, beam: Beam, end: int, face: int, diameter: float) -> float:
    """From the face of the support."""
    bar = {"diameter": diameter, "bond": bond_of(beam, face), **structure.materials}
    if is_in_a_joint(structure, beam, end):
        return remembered(beam_anchorage, **bar)
    return remembered(anchorage_length, **bar).value


def has_end_anchors(structure: Structure, beam: Beam, end: int) -> bool:
    is_exterior = beam.ends[end].kind in _UPRIGHTS and structure.beyond(beam, end) is None
    return structure.basis.end_anchors and is_exterior
