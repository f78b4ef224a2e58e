"""The points of the beams at which their moments and shears are found."""

import numpy as np

from xl_ntc.analysis.frame_building.grid import Grid
from xl_ntc.analysis.frame_building.skeleton import Skeleton
from xl_ntc.analysis.frame_building.spans import Span
from xl_ntc.concrete.design.records import STATIONS
from xl_ntc.core import Floats


class Stations:
    """First STATIONS for each span, from face to face; then its two grid points; then those within a span."""

    def __init__(self, spans: list[Span], skeleton: Skeleton, grid: Grid) -> None:
        points: list[tuple[int, float]] = []
        self._count, ends, inner, nearest = len(spans), [], [], []
        for number, span in enumerate(spans):
            members = np.array([skeleton.beam_at[span.floor, edge] for edge in span.edges])
            lengths = np.array([grid.length(edge) for edge in span.edges])
            starts, places = lengths.cumsum() - lengths, np.linspace(*span.faces, STATIONS)
            own = np.searchsorted(starts, places, side="right") - 1
            points += zip(members[own], places - starts[own], strict=True)
            ends += [(members[0], 0.0), (members[-1], lengths[-1])]
            for at in range(1, len(members)):
                inner += [(members[at - 1], lengths[at - 1]), (members[at], 0.0)]
                nearest += [number * STATIONS + int(np.abs(places - starts[at]).argmin())] * 2
        member, place = zip(*points, *ends, *inner, strict=True)
        self._member, self._place = np.array(member), np.array(place)
        self._nearest = np.array(nearest, dtype=np.int64)

    def effects(self, forces: Floats, weights: Floats | None = None) -> tuple[Floats, Floats]:
        """Moments and shears as case × point, from end forces and uniform loads. Sagging is positive."""
        x, shear = self._place, forces[:, self._member, 2]
        load = 0.0 if weights is None else weights[:, self._member] * x
        return forces[:, self._member, 4] + (shear - load / 2) * x, shear - load

    def between_faces(self, values: Floats) -> Floats:
        """The last axis becomes span × station."""
        return values[..., : self._count * STATIONS].reshape(*values.shape[:-1], self._count, STATIONS)

    def at_grid_points(self, values: Floats) -> Floats:
        """The last axis becomes span × end."""
        first = self._count * STATIONS
        return values[..., first : first + 2 * self._count].reshape(*values.shape[:-1], self._count, 2)

    def envelope(self, extremes: Floats, *, curved: bool) -> Floats:
        """(least, largest) × span × station. A peak between two stations goes to the nearer one."""
        found, inner = self.between_faces(extremes).copy(), extremes[:, self._count * (STATIONS + 2) :]
        if curved:
            before, own, after = found[1, :, :-2], found[1, :, 1:-1], found[1, :, 2:]
            bend = 2 * own - before - after
            is_peak = (own >= before) & (own >= after) & (bend > 0)
            own += np.divide((after - before) ** 2, 8 * bend, out=np.zeros_like(own), where=is_peak)
        np.minimum.at(found[0].reshape(-1), self._nearest, inner[0])
        np.maximum.at(found[1].reshape(-1), self._nearest, inner[1])
        return found
