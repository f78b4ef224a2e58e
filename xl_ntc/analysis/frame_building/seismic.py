"""A building's response to its earthquake: by storey, and member by member."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from xl_ntc.analysis.frame_building.building import Building, from_the_top
from xl_ntc.analysis.frame_building.skeleton import end_forces, floor_freedoms
from xl_ntc.analysis.frame_building.tables import Earthquake
from xl_ntc.analysis.frames import response
from xl_ntc.analysis.frames.columns import Columns
from xl_ntc.analysis.frames.system import Frame
from xl_ntc.analysis.frames.tables import Load
from xl_ntc.analysis.modal.action import Action
from xl_ntc.analysis.modal.scope import VERTICAL_FROM_AG
from xl_ntc.analysis.modal_combination import correlation_matrix, cqc
from xl_ntc.analysis.static.displacements import (
    IMPORTANT_CLASSES,
    THETA_LINEAR,
    stability_check,
    stability_index,
)
from xl_ntc.analysis.static.infills import WEAK_STOREY_FACTOR
from xl_ntc.analysis.static.lateral_forces import base_shear
from xl_ntc.concrete.walls.forces import damage_state_factor
from xl_ntc.core import Floats, InputError
from xl_ntc.core.quantities import ACCOMPANYING_SHARE

LONGEST_SPAN, LONGEST_CANTILEVER = 20.0, 4.0  # m, without the vertical component (§7.2.2)


class StoreyResponse(NamedTuple):
    """Direction × storey, under that component alone, with the masses at their centres."""

    shear: Floats
    displacement: Floats
    drift: Floats


class SeismicForces(NamedTuple):
    """Magnitudes, with every amplification."""

    uprights: Floats  # leading component × upright × (foot, head) × UPRIGHT_FORCES
    moments: Floats  # by station
    shears: Floats


class Seismic:
    def __init__(self, building: Building, given: Earthquake) -> None:
        self.building, self.given = building, given
        if given.ag >= VERTICAL_FROM_AG:
            _refuse_vertical_action(building)
        if max(given.weak_storeys, default=0) > (count := len(building.heights)):
            reason = f"storey {max(given.weak_storeys)} is listed, but there are {count}"
            raise InputError(reason, argument="weak_storeys")
        site = given.soil, given.topography
        self.action = Action(given.ag, given.F0, given.Tc_star, *site, given.q, given.damping)
        damage = given.ag_SLD, given.F0_SLD, given.Tc_SLD
        self._damage = Action(*damage, *site, given.q_SLD, given.damping)
        self._is_important = given.use_class in IMPORTANT_CLASSES
        ag, F0, Tc = (given.ag_SLO, given.F0_SLO, given.Tc_SLO) if self._is_important else damage
        assert ag is not None and F0 is not None and Tc is not None  # noqa: PT018
        self.service = Action(ag, F0, Tc, *site, None, given.damping)
        self.mu_d = np.array([self.action.mu_d(period) for period in building.periods])

    def static_shear(self, action: Action, direction: int) -> float:
        """That of the lateral force method, at the modal period."""
        T1, W = self.building.periods[direction], self.building.W
        return base_shear(action.shape.acceleration(T1), float(W.sum()), T1, action.shape.TC, len(W)).value

    def storeys(self, action: Action) -> StoreyResponse:
        building = self.building
        modes, centres = building.modes, floor_freedoms(building.cracked)[:, :2]
        correlation, peaks = correlation_matrix(modes.periods, action.damping), action.modal_peaks(modes)
        modal = (
            from_the_top(modes.inertia_forces[centres].T),
            modes.shapes[centres].T,
            building.centre_drifts(building.cracked, modes.shapes).swapaxes(1, 2),
        )
        return StoreyResponse(
            *(
                np.array([cqc(each[:, axis] * peaks[axis][:, None], correlation) for axis in (0, 1)])
                for each in modal
            )
        )

    @cached_property
    def design(self) -> StoreyResponse:
        return self.storeys(self.action)

    @cached_property
    def P(self) -> Floats:
        """The vertical load of each storey, at mid-height, in the seismic combination."""
        return self.building.by_storey(self.building.gravity.uprights.lasting[:, :, 0].mean(axis=1))

    @cached_property
    def theta(self) -> Floats:
        """Direction × storey."""
        drifts = self.mu_d[:, None] * self.design.drift
        return np.asarray(
            np.vectorize(stability_index)(self.P, drifts, self.design.shear, self.building.heights)
        )

    @cached_property
    def theta_factor(self) -> float:
        """One for the whole building. Beyond 0.2 the check of theta fails, and the factor grows no more."""
        return float(stability_check(min(float(self.theta.max()), THETA_LINEAR))["amplification"])

    @cached_property
    def SLD_factor(self) -> float:
        periods = self.building.modes.periods
        ordinates = self.action.ordinates(periods), self._damage.ordinates(periods)
        return damage_state_factor(*ordinates, self._is_important).value

    @cached_property
    def forces(self) -> SeismicForces:
        building = self.building
        shape = len(building.skeleton.uprights), 2, -1

        def everything(frame: Frame, state: response.State) -> Floats:
            forces = end_forces(frame, state.displacements)
            uprights = building.of_uprights(forces).reshape(len(forces), -1)
            return np.hstack([uprights, *building.stations.effects(forces)])

        peaks = self.theta_factor * self.SLD_factor * self._response(self.action).leading_peaks(everything)
        uprights, beams = np.split(peaks, [10 * shape[0]], axis=1)
        moments, shears = np.split(beams.max(axis=0), 2)
        return SeismicForces(
            uprights.reshape(2, *shape) * self.infill_factors[:, None, None], moments, shears
        )

    @cached_property
    def infill_factors(self) -> Floats:
        """By upright (§7.2.3)."""
        return np.where(
            np.isin(self.building.storey_of + 1, self.given.weak_storeys), WEAK_STOREY_FACTOR, 1.0
        )

    @cached_property
    def service_drifts(self) -> Floats:
        """Direction × storey: the largest of any column or wall, from the elastic spectrum at SLD or SLO."""
        peaks = self._response(self.service).peaks(
            lambda *moved: np.diff(self._ends(*moved), axis=2)[:, :, 0]
        )
        return self._largest_by_storey(peaks)

    @cached_property
    def displacements(self) -> Floats:
        """Direction × floor: the largest at the head of any column or wall, at SLV."""
        peaks = self._response(self.action).peaks(lambda *moved: self._ends(*moved)[:, :, 1], amplified=True)
        return self._largest_by_storey(peaks)

    def _ends(self, frame: Frame, state: response.State) -> Floats:
        """Mode × upright × (foot, head) × (ux, uy)."""
        nodes = frame.structure.ends[: len(self.building.skeleton.uprights)]
        return state.displacements.T[:, 6 * nodes[:, :, None] + np.arange(2)]

    def _largest_by_storey(self, of_uprights: Floats) -> Floats:
        largest = np.zeros((len(self.building.heights), 2))
        np.maximum.at(largest, self.building.storey_of, of_uprights)
        return self.theta_factor * largest.T

    def _response(self, action: Action) -> response.Response:
        building, given = self.building, self.given
        eccentricity, torques = (None, self._torques(action)) if given.torques else (given.eccentricity, None)
        count = len(building.modes.omega)
        shaking = response.Earthquake(
            action, "envelope", eccentricity, ACCOMPANYING_SHARE, count, torques, None
        )
        return response.Response(building.cracked, shaking)

    def _torques(self, action: Action) -> Columns[Load]:
        """The lateral forces, at the accidental eccentricity (§C7.2.6)."""
        building, loads = self.building, []
        for axis, case in enumerate("XY"):
            arms = self.given.eccentricity * building.cracked.structure.plan_sizes[:, 1 - axis]
            torques = arms * building.lateral_forces(self.static_shear(action, axis))
            loads += [Load(case, floor=floor, Mz=torque) for floor, torque in enumerate(torques.tolist(), 1)]
        return Columns.of(loads)


def _refuse_vertical_action(building: Building) -> None:
    layout = building.layout
    lengths = [
        (span.name, span.clear, LONGEST_CANTILEVER)
        if span.is_cantilever
        else (span.name, span.length, LONGEST_SPAN)
        for span in building.spans
    ]
    lengths += [
        (edge.on(floor), rule.balcony or 0.0, LONGEST_CANTILEVER)
        for floor, rules in layout.edges.items()
        for edge, rule in rules.items()
    ]
    lengths += [(name, length, LONGEST_SPAN) for name, length in building.loads.joists.items()]
    for name, length, longest in lengths:
        if length > longest + 1e-9:
            raise InputError(
                f"the span or overhang at {name} is over {longest:g} m, so it needs the vertical "
                "component of the earthquake (§7.2.2), which is not covered"
            )
