"""The loaded areas of a floor, and how each reaches the beams: along the joists of its strip."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xl_ntc.actions.imposed_loads import imposed_load
from xl_ntc.analysis.frame_building.grid import Part, chains
from xl_ntc.analysis.frame_building.layout import Layout
from xl_ntc.analysis.frame_building.tables import EdgeRule
from xl_ntc.analysis.static.outline import Spread
from xl_ntc.core import Floats, InputError

Shares = dict[Part, float]


class Patch(NamedTuple):
    """A bay, a balcony or its parapet. ``shares`` and ``torques`` are per metre of beam, for a unit load."""

    floor: int
    extent: Spread
    shares: Shares
    torques: Shares
    G1: float
    G2: float
    Q: float = 0.0
    snow: float = 0.0
    category: str = "A"


def joist_reactions(places: Floats, supports: list[int], continuous: bool) -> Floats:
    """Case × place. The cases are a unit load on each bay, then a unit hogging moment at either end."""
    lengths, size = np.diff(places), 2 * len(places)
    reactions = np.zeros((len(lengths) + 2, len(places)))
    for first, last in [(supports[0], supports[-1])] if continuous else pairwise(supports):
        stiffness, loads = np.zeros((size, size)), np.zeros((size, len(reactions)))
        for bay in range(first, last):
            L, own = lengths[bay], slice(2 * bay, 2 * bay + 4)
            chord = np.array([[1 / L, 1, -1 / L, 0], [1 / L, 0, -1 / L, 1]])  # the ends' turns from it
            stiffness[own, own] += chord.T @ np.array([[4, 2], [2, 4]]) @ chord / L
            loads[own, bay] = L / 2, L**2 / 12, L / 2, -(L**2) / 12
        loads[1, -2], loads[-1, -1] = -1, 1
        free = [at for at in range(2 * first, 2 * last + 2) if at % 2 or at // 2 not in supports]
        moved = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
        reactions += (loads - stiffness[:, free] @ moved)[::2].T
    return reactions


class FloorPatches:
    def __init__(self, layout: Layout, floor: int) -> None:
        self._layout, self._floor, self._bearers = layout, floor, set(layout.bearers[floor])
        self._shares: dict[Part, Shares] = {}
        self._back_spans: dict[tuple[Part, Part], Shares] = {}  # by a strip's last beam and bay
        self.joists: dict[str, float] = {}  # the longest span of each strip
        for direction, span in enumerate("XY"):
            bays = [bay for bay, rule in layout.bays[floor].items() if rule.span == span]
            for strip in chains(bays, direction):
                self._strip(strip, direction)

    def patches(self) -> Iterator[Patch]:
        layout, floor = self._layout, self._floor
        for bay, shares in self._shares.items():
            rule, (a, b) = layout.bays[floor][bay], layout.grid.sizes(bay)
            category = self._category(bay)
            qk = max(imposed_load(category).value, rule.qk or 0.0)
            is_covered = any(layout.slab(bay, above) for above in layout.floors[floor:])
            snow = 0.0 if is_covered else layout.basis.snow
            area = Spread(a * b, layout.grid.centre(bay), (a**2 + b**2) / 12)
            yield Patch(floor, area, shares, {}, rule.G1 or 0.0, rule.G2 or 0.0, qk, snow, category)
        for edge, own in layout.edges[floor].items():
            if own.balcony:
                yield from self._balcony(edge, own, own.balcony)
            elif own.balcony is None and any((own.G1, own.G2, own.parapet)):
                reason = f"the beam {edge.on(floor)} has the loads of a balcony, but no reach"
                raise InputError(reason, argument="edges")

    def _category(self, bay: Part) -> str:
        layout = self._layout
        usual = layout.basis.roof_category if self._floor == layout.floors[-1] else layout.basis.category
        return layout.bays[self._floor][bay].category or usual

    def _strip(self, bays: list[Part], direction: int) -> None:
        edges = [bays[0].edges(1 - direction)[0], *(bay.edges(1 - direction)[1] for bay in bays)]
        for edge, bay in ((edges[0], bays[0]), (edges[-1], bays[-1])):
            if edge not in self._bearers:
                reason = f"the joists of the bay {bay.on(self._floor)} need a beam at {edge.name}"
                raise InputError(reason, argument="floors")
        places = np.array([self._layout.grid.centre(edge)[direction] for edge in edges])
        supports = [at for at, edge in enumerate(edges) if edge in self._bearers]
        self.joists[bays[0].to(bays[-1]).on(self._floor)] = float(np.diff(places[supports]).max())
        reactions = joist_reactions(places, supports, self._layout.basis.continuous).tolist()
        *of_bays, left, right = ({edges[at]: case[at] for at in supports} for case in reactions)
        self._shares.update(zip(bays, of_bays, strict=True))
        self._back_spans.update({(edges[0], bays[0]): left, (edges[-1], bays[-1]): right})

    def _balcony(self, edge: Part, rule: EdgeRule, reach: float) -> Iterator[Patch]:
        """Joists in line with it take its moment. With none, the beam takes it in torsion."""
        layout, floor = self._layout, self._floor
        inside = [bay for bay in edge.bays() if bay in layout.bays[floor]]
        if len(inside) > 1:
            raise InputError(f"the balcony at {edge.on(floor)} is not on the perimeter", argument="edges")
        bay, length = inside[0], layout.grid.length(edge)
        slab, side = layout.slab(bay, floor), 1 if bay == edge.bays()[0] else -1
        G1 = slab.G1 if slab and rule.G1 is None else rule.G1
        G2 = slab.G2 if slab and rule.G2 is None else rule.G2
        if G1 is None or G2 is None:
            raise InputError(f"the balcony at {edge.on(floor)} needs G1 and G2", argument="edges")
        outwards = side * np.eye(2)[1 - edge.direction]

        def carried(force: float, arm: float, depth: float) -> tuple[Spread, Shares, Shares]:
            back = self._back_spans.get((edge, bay), {})
            shares = {each: force * arm * share for each, share in back.items()}
            shares[edge] = shares.get(edge, 0.0) + force
            torques = {} if back else {edge: force * arm * side * (1 if edge.direction else -1)}
            centre = layout.grid.centre(edge) + arm * outwards
            return Spread(force * length, centre, (length**2 + depth**2) / 12), shares, torques

        # A roof's own category may be that of maintenance alone.
        category = self._category(bay)
        qk = imposed_load(category, stairs=category != "H").value
        yield Patch(floor, *carried(reach, reach / 2, reach), G1, G2, qk, layout.basis.snow, category)
        if rule.parapet:
            yield Patch(floor, *carried(1.0, reach, 0.0), 0.0, rule.parapet)
