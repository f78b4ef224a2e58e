"""A building before its earthquake is chosen: each analysis is made once, when it is first needed."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from xl_ntc.analysis.frame_building.combinations import G1, TWIST, WIND, Effects
from xl_ntc.analysis.frame_building.layout import Layout
from xl_ntc.analysis.frame_building.loads import Loads, own_weight
from xl_ntc.analysis.frame_building.skeleton import (
    UPRIGHT_FORCES,
    Skeleton,
    displaced,
    end_forces,
    floor_freedoms,
    loaded_forces,
)
from xl_ntc.analysis.frame_building.spans import spans_of
from xl_ntc.analysis.frame_building.stations import Stations
from xl_ntc.analysis.frame_building.text import Description
from xl_ntc.analysis.frames.system import Frame
from xl_ntc.analysis.frames.vibration import FrameModes, modes_of, vibrating
from xl_ntc.analysis.static.infills import LEAST_ECCENTRICITY
from xl_ntc.analysis.static.lateral_forces import floor_forces
from xl_ntc.core import Floats


class Gravity(NamedTuple):
    """Under gravity and wind."""

    uprights: Effects  # upright × (foot, head) × UPRIGHT_FORCES, with compression positive
    moments: Effects  # by station
    shears: Effects
    torques: Effects  # member × end
    line_loads: Floats  # by member, in the seismic combination


class Sway(NamedTuple):
    """Under floor forces in the proportions of [7.3.7] that add up to 1 kN, along x and then along y."""

    stiffness: Floats  # direction × storey: shear over drift
    forces: Floats  # direction × upright × (foot, head) × UPRIGHT_FORCES


class Building:
    def __init__(self, description: Description) -> None:
        self.layout = layout = Layout(description)
        self.spans, self.loads = spans_of(layout), Loads(layout)
        self.weights = [self.loads.weight(floor, layout.basis.lumped) for floor in layout.floors]
        self.W = np.array([each.amount for each in self.weights])
        self.heights = np.diff(layout.levels)
        self.skeleton = Skeleton(layout, self.weights)
        self.storey_of = np.array([each.storey - 1 for each in self.skeleton.uprights])
        self.stations = Stations(self.spans, self.skeleton, layout.grid)

    @cached_property
    def uncracked(self) -> Frame:
        return self.skeleton.frame(1.0, 1.0)

    @cached_property
    def cracked(self) -> Frame:
        """With the stiffness chosen for the earthquake (§7.2.6)."""
        shares = self.layout.basis.beam_stiffness, self.layout.basis.column_stiffness
        return self.uncracked if shares == (1, 1) else self.skeleton.frame(*shares)

    @cached_property
    def modes(self) -> FrameModes:
        """All of them: three for each floor."""
        return modes_of(vibrating(self.cracked), 3 * len(self.weights))

    @property
    def periods(self) -> tuple[float, float]:
        return self.modes.main_period(0), self.modes.main_period(1)

    @cached_property
    def gravity(self) -> Gravity:
        loads, skeleton = self.loads, self.skeleton
        bearers = [loads.bearers[each] for each in skeleton.bearers]
        on_uprights = np.zeros((len(loads.line), len(skeleton.uprights)))
        torques = np.hstack([on_uprights, loads.torque[:, bearers]])
        on_uprights[G1] = [own_weight(each.sides) for each in skeleton.uprights]
        weights = np.hstack([on_uprights, loads.line[:, bearers]])
        forces = loaded_forces(self.uncracked, weights, torques, self._wind(len(weights)))
        effects = (self.of_uprights(forces), *self.stations.effects(forces, weights), forces[:, :, [3, 9]])
        uprights, moments, shears, twisting = (Effects(loads.combinations, each) for each in effects)
        return Gravity(uprights, moments, shears, twisting, loads.combinations.lasting(weights))

    def of_uprights(self, forces: Floats) -> Floats:
        own: Floats = forces[:, : len(self.skeleton.uprights), UPRIGHT_FORCES]
        own[:, :, 1, 0] *= -1
        return own

    def by_storey(self, of_uprights: Floats) -> Floats:
        """Sums over the last axis, which runs over the uprights."""
        return np.asarray(of_uprights @ np.eye(len(self.weights))[self.storey_of])

    def lateral_forces(self, base_shear: float) -> Floats:
        return floor_forces(np.array(self.layout.levels[1:]), self.W, base_shear).value

    def centre_drifts(self, frame: Frame, displacements: Floats) -> Floats:
        """Case × storey × (x, y), at the centre of mass of the floor above."""
        motion = displacements[floor_freedoms(frame)].transpose(2, 0, 1)
        x, y = np.diff([each.centroid for each in self.weights], axis=0).reshape(-1, 2).T
        drifts: Floats = motion[:, :, :2].copy()
        drifts[:, 1:] -= motion[:, :-1, :2] + motion[:, :-1, 2:] * np.column_stack([-y, x])
        return drifts

    def sway(self, frame: Frame) -> Sway:
        forces = self.lateral_forces(1.0)
        moved = displaced(frame, np.eye(2, 3)[:, None] * forces[:, None])
        drifts = np.einsum("dsd->ds", self.centre_drifts(frame, moved))
        return Sway(from_the_top(forces) / drifts, self.of_uprights(end_forces(frame, moved)))

    @cached_property
    def seismic_sway(self) -> Sway:
        return self.sway(self.cracked)

    @cached_property
    def flexibility(self) -> Floats:
        """Floor × 3 × 3: how each floor moves under loads on itself alone."""
        count = len(self.weights)
        moved = displaced(self.cracked, np.eye(3 * count).reshape(-1, count, 3))
        return np.asarray(
            np.einsum("iaib->iab", moved[floor_freedoms(self.cracked)].reshape(count, 3, count, 3))
        )

    def _wind(self, cases: int) -> Floats:
        """It acts at the middle of each facade, give or take the accidental eccentricity."""
        layout, loads = self.layout, np.zeros((cases, len(self.weights), 3))
        for at, storey in enumerate(layout.storeys):
            extent = layout.extent(at + 1)
            (x, y), (Lx, Ly) = (
                layout.grid.centre(extent) - self.weights[at].centroid,
                layout.grid.sizes(extent),
            )
            loads[WIND:TWIST, at] = np.array([[1, 0, -y], [0, 1, x]]) * [[storey.wind_x], [storey.wind_y]]
            loads[TWIST : TWIST + 2, at, 2] = LEAST_ECCENTRICITY * np.array(
                [Ly * storey.wind_x, Lx * storey.wind_y]
            )
        return loads


def from_the_top(by_floor: Floats) -> Floats:
    """Each storey's sum of its own floor and those above, along the last axis."""
    return np.asarray(by_floor[..., ::-1].cumsum(axis=-1)[..., ::-1])
