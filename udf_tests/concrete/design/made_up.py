"""One unsymmetric joint with made-up forces, so that each check can be worked out on paper."""

from dataclasses import replace

import numpy as np

from xl_ntc.concrete.bar_text import parse_bars
from xl_ntc.concrete.design.bars import BeamBars, ColumnBars
from xl_ntc.concrete.design.basis import Basis
from xl_ntc.concrete.design.beam_checks import beam_findings
from xl_ntc.concrete.design.column_checks import column_findings
from xl_ntc.concrete.design.joint_checks import joint_findings
from xl_ntc.concrete.design.records import (
    STATIONS,
    Beam,
    Column,
    ColumnEnd,
    ColumnLoad,
    Envelope,
    Frame,
    Support,
)
from xl_ntc.concrete.design.structure import Structure
from xl_ntc.concrete.frames.hoops import parse_links

BASIS = Basis("XC1", 25, 45, 45)
AT = np.linspace(0, 1, STATIONS)


def envelope(*diagrams):
    return Envelope(tuple(np.min(diagrams, axis=0).tolist()), tuple(np.max(diagrams, axis=0).tolist()))


def beam(name, ends, span, load, sway, b=300, h=500, fixity=(1 / 12, 1 / 12), **more):
    """``load`` is that of the seismic combination, and ``sway`` the earthquake's moment at each end."""
    hogging = fixity[0] * (1 - AT) + fixity[1] * AT
    M = load * span**2 * (AT * (1 - AT) / 2 - hogging)
    V = load * span * (0.5 - AT + fixity[0] - fixity[1])
    M_E, V_E = sway[0] * (1 - AT) - sway[1] * AT, sum(sway) / span
    place = {"line": "A", "floor": 1, "direction": 0, "slab": 220} | more
    return Beam(
        name,
        b=b,
        h=h,
        clear_span=span,
        ends=ends,
        M_fundamental=envelope(1.6 * M, 0.9 * M),
        V_fundamental=envelope(1.6 * V, 0.9 * V),
        M_seismic=envelope(M + M_E, M - M_E),
        V_seismic=envelope(V + V_E, V - V_E),
        M_characteristic=envelope(1.2 * M),
        M_frequent=envelope(1.05 * M),
        M_quasi_permanent=envelope(M),
        load=load,
        **place,
    )


def column_end(node, N_min, N_max, M_x, M_y):
    """Each direction leads in turn, with 30% of the other's moment."""
    seismic = tuple(
        ColumnLoad(N, x * M_x, y * M_y, 40 * x, 30 * y)
        for N in (N_min, N_max)
        for x, y in ((1, 0.3), (0.3, 1))
    )
    mean = (N_min + N_max) / 2
    gravity = ((ColumnLoad(factor * mean, factor * 20, factor * 45, 10, 25),) for factor in (1.6, 1.2, 1.0))
    fundamental, *service = gravity
    return ColumnEnd(node, fundamental, seismic, *service)


def on_wall(node):
    return Support(node, "wall", 2000, 400)


# The column is 500 along x and 400 along y. Two beams meet it along x, and one along y.
ALONG_X, ALONG_Y = (
    Support("B2/1", "column", 500, 400, above=450),
    Support("B2/1", "column", 400, 500, above=400),
)
BEAMS = (
    beam("B1-B2/1", (on_wall("B1/1"), ALONG_X), 3.8, 20, (50, 70)),
    beam("B2-B3/1", (ALONG_X, on_wall("B3/1")), 5.0, 30, (60, 35)),
    beam("B2-C2/1", (ALONG_Y, on_wall("C2/1")), 4.2, 12, (55, 45), b=350, h=450, direction=1, line="2"),
)
BELOW = Column(
    *("B2/1", "B2", 1, (500, 400), 3.3, (2.8, 2.85)),
    column_end("B2/0", 654, 804, 170, 120),
    column_end("B2/1", 640, 790, 110, 80),
    (95, 70),
)
ABOVE = Column(
    *("B2/2", "B2", 2, (450, 400), 3.1, (2.6, 2.65)),
    column_end("B2/1", 420, 520, 90, 60),
    column_end("B2/2", 410, 510, 80, 55),
    (70, 40),
)
FRAME = Frame(BEAMS, (BELOW, ABOVE), "C25/30", "B450C", "B", 3.9, (0.55, 0.40), 0.459)


def _read(name, value):
    if not isinstance(value, str):
        return value
    return parse_links(value) if name.endswith(("links", "hoops")) else parse_bars(value)


def beam_bars(**changes):
    cells = {
        **{"top": "3φ16", "bottom": "3φ16", "top_left": "1φ16", "top_right": "0"},
        **{"bottom_left": "0", "bottom_right": "0", "bottom_middle": "0", "diagonals": "0"},
        **{"reach_left": 1500, "reach_right": 1500, "hooped": 500, "anchorage": 1300, "lap": 1250},
        **{"end_links": "φ8/100", "span_links": "φ8/200"},
    }
    return BeamBars(**{name: _read(name, value) for name, value in (cells | changes).items()})


def column_bars(**changes):
    cells = {
        **{"corners": "4φ18", "along_x": "2φ18", "along_y": "1φ18", "legs_x": 3, "legs_y": 4},
        **{"foot_hoops": "φ10/80", "middle_hoops": "φ8/150", "head_hoops": "φ8/100"},
        **{"hooped": 500, "anchorage": 700, "lap": 1000},
        **{"joint_hoops": "φ10/60", "joint_legs_x": 3, "joint_legs_y": 4},
    }
    return ColumnBars(**{name: _read(name, value) for name, value in (cells | changes).items()})


class Joint:
    """``right`` and ``below`` change the bars of B2-B3/1 and of B2/1, and the others change the frame."""

    def __init__(self, right=(), below=(), **changes):
        self.structure = Structure(replace(FRAME, **changes), BASIS)
        self.beams = {
            "B1-B2/1": beam_bars(top_left="0", top_right="1φ16"),
            "B2-B3/1": beam_bars(**dict(right)),
            "B2-C2/1": beam_bars(top_left="1φ14"),
        }
        self.columns = {"B2/1": column_bars(**dict(below)), "B2/2": column_bars(foot_hoops="φ8/100")}

    def findings(self, part):
        structure, right, below = (
            self.structure,
            self.structure.beam("B2-B3/1"),
            self.structure.column("B2/1"),
        )
        if part == "beam":
            return beam_findings(structure, right, self.beams)
        if part == "column":
            return column_findings(structure, below, self.beams, self.columns)
        return joint_findings(structure, structure.joint_on(below), self.beams, self.columns)

    def sides(self, part, rule, place=None):
        """The demand and the capacity of the worst case of one rule."""
        found = [each for each in self.findings(part) if each.rule == rule and place in (None, each.place)]
        return max(found, key=lambda each: each.severity).outcome[:2]

    def failed(self, part):
        return {each.rule for each in self.findings(part) if each.fails}
