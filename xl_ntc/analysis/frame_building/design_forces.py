"""The members with their forces in every combination, as their design takes them."""

from collections.abc import Iterator

import numpy as np

from xl_ntc.analysis.frame_building.grid import ROWS, Part
from xl_ntc.analysis.frame_building.seismic import Seismic
from xl_ntc.analysis.frame_building.skeleton import Upright
from xl_ntc.analysis.frame_building.spans import Span
from xl_ntc.concrete.design.records import Beam, Column, ColumnEnd, ColumnLoad, Envelope, Frame
from xl_ntc.concrete.materials import parse_concrete, parse_rebar
from xl_ntc.core import Floats

_SERVICE = ("characteristic", "frequent", "quasi_permanent")
_AS_LOAD = [0, 3, 4, 1, 2]  # ColumnLoad's fields among UPRIGHT_FORCES


def design_frame(seismic: Seismic) -> Frame:
    building, given = seismic.building, seismic.given
    basis = building.layout.basis
    return Frame(
        tuple(_beams(seismic)),
        tuple(_Columns(seismic).records()),
        parse_concrete(basis.concrete).name,
        parse_rebar(basis.steel).name,
        given.ductility if given.dissipative else None,
        given.q0,
        building.periods,
        seismic.action.shape.TC,
    )


def either_way(lasting: Floats, quake: Floats) -> Floats:
    return np.array([lasting - quake, lasting + quake])


def _twisted_nodes(spans: list[Span]) -> set[tuple[str, int]]:
    """Where a beam, in that direction, holds a cantilever that has no span behind it."""
    roots: dict[bool, set[tuple[str, int]]] = {True: set(), False: set()}
    for span in spans:
        on_beams = (end.node for end in span.ends if end.kind == "beam")
        roots[span.is_cantilever].update((node, 1 - span.part.direction) for node in on_beams)
    return roots[True] - roots[False]


def _beams(seismic: Seismic) -> Iterator[Beam]:
    building, quake = seismic.building, seismic.forces
    gravity, stations, layout = building.gravity, building.stations, building.layout
    M, V = gravity.moments, gravity.shears
    extremes = [
        (M.extremes("ULS"), True),
        (V.extremes("ULS"), False),
        (either_way(M.lasting, quake.moments), True),
        (either_way(V.lasting, quake.shears), False),
        *((M.extremes(combination), True) for combination in _SERVICE),
    ]
    found = np.array([stations.envelope(each, curved=curved) for each, curved in extremes])
    moments, shears = (stations.between_faces(each.lasting)[:, [0, -1]].tolist() for each in (M, V))
    torques = gravity.torques.largest_size("ULS").max(axis=1)
    twisted = _twisted_nodes(building.spans)
    for at, (span, own) in enumerate(zip(building.spans, found.transpose(2, 0, 1, 3).tolist(), strict=True)):
        bearers, part = [(span.floor, edge) for edge in span.edges], span.part
        members = [building.skeleton.beam_at[each] for each in bearers]
        load, reactions = max(float(gravity.line_loads[members].min()), 0.0), (0.0, 0.0)
        if not span.is_cantilever and len(members) > 1:
            slope, half = (moments[at][1] - moments[at][0]) / span.clear, load * span.clear / 2
            reactions = shears[at][0] - slope - half, slope - shears[at][1] - half
        needs_torsion = building.loads.torque[
            :, [building.loads.bearers[each] for each in bearers]
        ].any() or any(
            (point.on(span.floor), part.direction) in twisted for edge in span.edges for point in edge.ends
        )
        M_ULS, V_ULS, M_SLV, V_SLV, rare, frequent, lasting = (Envelope(*map(tuple, each)) for each in own)
        yield Beam(
            span.name,
            str(part.i + 1) if part.direction else ROWS[part.j],
            span.floor,
            part.direction,
            span.b,
            span.h,
            layout.basis.slab,
            span.clear,
            span.ends,
            *(M_ULS, V_ULS, M_SLV, V_SLV, rare, frequent, lasting),
            load,
            reactions,
            float(torques[members].max()) if needs_torsion else 0.0,
            partitions=span.floor < layout.floors[-1],
        )


class _Columns:
    """The least and the largest N each go with the largest moments, which covers every load pattern."""

    def __init__(self, seismic: Seismic) -> None:
        self._seismic, self._building = seismic, seismic.building
        effects = self._building.gravity.uprights
        situations = (
            [effects.extremes("ULS", [axis]) for axis in (0, 1)],
            [either_way(effects.lasting, quake) for quake in seismic.forces.uprights],
            [effects.extremes("characteristic")],
            [effects.extremes("quasi_permanent")],
        )
        self._loads = [np.concatenate(list(map(_loads, each)), axis=2).tolist() for each in situations]
        own_shears = (
            np.einsum("dud->ud", seismic.forces.uprights[:, :, 0, 1:3]) / seismic.infill_factors[:, None]
        )
        self._sway_shears = np.maximum(own_shears - np.abs(effects.lasting[:, 0, 1:3]), 0).tolist()
        self._sway_moments = np.einsum("dued->ued", self._building.seismic_sway.forces[..., 3:])

    def records(self) -> Iterator[Column]:
        for at, upright in enumerate(self._building.skeleton.uprights):
            if not upright.is_wall:
                yield self._record(at, upright)

    def _record(self, at: int, upright: Upright) -> Column:
        (point, storey, sides), layout = upright, self._building.layout
        height, above = (
            layout.storeys[storey - 1].h,
            self._building.skeleton.upright_at.get((storey + 1, point)),
        )
        foot, head = (ColumnEnd(point.on(storey - 1 + end), *self._end_loads(at, end)) for end in (0, 1))
        at_head = self._sway_moments[at, 1]
        over_it = 0 * at_head if above is None else self._sway_moments[above, 0]
        turning, leads = at_head * over_it, np.abs(at_head) >= np.abs(over_it)
        theta_x, theta_y = self._seismic.theta[:, storey - 1].tolist()
        return Column(
            point.on(storey),
            point.name,
            storey,
            sides,
            height,
            (height - self._depth(point, storey, 0), height - self._depth(point, storey, 1)),
            foot,
            head,
            (self._sway_shears[at][0], self._sway_shears[at][1]),
            (theta_x, theta_y),
            (bool(turning[0] < 0), bool(turning[1] < 0)),
            layout.free_heights.get((storey, point)),
            any(self._infills(point, storey, axis) == 1 for axis in (0, 1)),
            (bool(leads[0]), bool(leads[1])),
        )

    def _end_loads(self, at: int, end: int) -> Iterator[tuple[ColumnLoad, ...]]:
        return (tuple(ColumnLoad(*load) for load in each[at][end]) for each in self._loads)

    def _depth(self, point: Part, floor: int, axis: int) -> float:
        """Of the deepest beam along an axis, or else of the floor, in m."""
        layout = self._building.layout
        depths = [layout.beams[floor][edge][1] for edge in point.edges(axis) if edge in layout.beams[floor]]
        return max(depths, default=layout.basis.slab) / 1000

    def _infills(self, point: Part, storey: int, axis: int) -> int:
        return sum(self._building.loads.infill(edge, storey - 1) > 0 for edge in point.edges(axis))


def _loads(extremes: Floats) -> Floats:
    """Upright × end × (least N, largest N) × the fields of a ColumnLoad."""
    loads = np.repeat(np.abs(extremes).max(axis=0)[:, :, None], 2, axis=2)
    loads[..., 0] = extremes[..., 0].transpose(1, 2, 0)
    return loads[..., _AS_LOAD]
