"""A frame's response to a spectrum: each quantity is formed mode by mode, then combined."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xl_ntc.actions.spectrum_shape import SpectrumShape, spectrum_shape
from xl_ntc.analysis.frames.columns import Columns, key_of
from xl_ntc.analysis.frames.loading import read_loads
from xl_ntc.analysis.frames.statics import solution_of
from xl_ntc.analysis.frames.system import Frame
from xl_ntc.analysis.frames.tables import MAX_MODES, Load
from xl_ntc.analysis.frames.vibration import USUAL_MODES, FrameModes, modes_of, vibrating
from xl_ntc.analysis.modal.action import Action
from xl_ntc.analysis.modal.mass_check import REQUIRED_TOTAL, SIGNIFICANT_MASS
from xl_ntc.analysis.modal.response import LEAST_ECCENTRICITY
from xl_ntc.analysis.modal_combination import combine_components, correlation_matrix, cqc
from xl_ntc.core import Floats, InputError, Working
from xl_ntc.core.quantities import ACCOMPANYING_SHARE

_POSITIONS = ((1, 0), (-1, 0), (0, 1), (0, -1))


class State(NamedTuple):
    """Displacements, and the loads at the nodes that cause them: freedom × mode or case."""

    displacements: Floats
    loads: Floats


Quantity = Callable[[Frame, State], Floats]  # its first axis runs over the modes or cases


class _VerticalAction(Action):
    @property
    def shape(self) -> SpectrumShape:
        return spectrum_shape(
            self.ag, self.F0, self.Tc_star, self.soil, self.topography, self.q, self.damping, "V"
        )


@dataclass(frozen=True)
class Earthquake:
    action: Action
    direction: str
    eccentricity: float | None
    accompanying: float
    modes: int | None
    torsion: Columns[Load] | None
    q_vertical: float | None

    @property
    def actions(self) -> list[Action]:
        """Along x and y, and along z if it is asked for."""
        site = self.action
        if self.q_vertical is None:
            return [site, site]
        place = site.ag, site.F0, site.Tc_star, site.soil, site.topography
        return [site, site, _VerticalAction(*place, self.q_vertical, site.damping, g=site.g)]


class Response:
    def __init__(self, frame: Frame, earthquake: Earthquake) -> None:
        if earthquake.direction == "Z" and earthquake.q_vertical is None:
            raise InputError("the vertical component needs q_vertical", argument="direction")
        self.frame, self._earthquake, self._actions = frame, earthquake, earthquake.actions
        self.working, self._system = Working(), vibrating(frame)
        self._torsion = self._torsion_cases()
        count = earthquake.modes or self._enough_modes((0.0, 0.0))
        self._centred = modes_of(self._system, count)
        self._mu_d = self._ductilities()
        self._positions = [
            modes_of(self._system, earthquake.modes or self._enough_modes(shift), shift)
            for shift in self._shifts()
        ] or [self._centred]
        self._note_modes()

    def peaks(self, quantity: Quantity, amplified: bool = False) -> Floats:
        """The largest magnitude over the positions of the masses; times mu_d if ``amplified``."""
        leading, direction = self.leading_peaks(quantity, amplified), self._earthquake.direction
        return np.asarray(leading.max(axis=0) if direction == "envelope" else leading["XYZ".index(direction)])

    def leading_peaks(self, quantity: Quantity, amplified: bool = False) -> Floats:
        """The same with each component leading in turn, along a new first axis."""
        static = {axis: np.abs(quantity(self.frame, state)[0]) for axis, state in self._torsion.items()}
        largest = []
        for modes in self._positions:
            modal = quantity(self.frame, State(modes.shapes, modes.inertia_forces))
            correlation = correlation_matrix(modes.periods, self._earthquake.action.damping)
            peaks = (action.modal_peaks(modes)[axis] for axis, action in enumerate(self._actions))
            each = np.array(
                [
                    cqc(modal, correlation * np.outer(peak, peak)) + static.get(axis, 0.0)
                    for axis, peak in enumerate(peaks)
                ]
            )
            combined = combine_components(*each, share=self._earthquake.accompanying)
            if amplified:
                combined = np.array([value * mu_d for value, mu_d in zip(combined, self._mu_d, strict=True)])
            largest.append(combined)
        return np.asarray(np.max(largest, axis=0))

    def _shares(self, modes: FrameModes) -> dict[str, float]:
        """The mass that the modes hold, for each component that has any to move."""
        sums = modes.mass_ratios.sum(axis=1)
        return {
            "xyz"[axis]: float(sums[axis]) for axis in range(len(self._actions)) if modes.total_mass[axis] > 0
        }

    def _enough_modes(self, shift: tuple[float, float]) -> int:
        """Until what is left out could not be a significant mode."""
        count = USUAL_MODES
        while True:
            modes = modes_of(self._system, count, shift)
            least = min(self._shares(modes).values(), default=1.0)
            if len(modes.omega) < count or 1 - least <= SIGNIFICANT_MASS:
                return count
            if count == MAX_MODES:
                if least < REQUIRED_TOTAL:
                    raise InputError(f"{count} modes hold only {least:.1%} of the mass", argument="modes")
                return count
            count = min(2 * count, MAX_MODES)

    def _ductilities(self) -> list[float]:
        """With each component leading. One that moves no mass takes the largest of the others."""
        modes, found = self._centred, {}
        shares = self._shares(modes)
        if not shares:
            raise InputError("no mass of the frame is free to move along the earthquake")
        if self._earthquake.direction.lower() not in (*shares, "envelope"):
            raise InputError(
                "no mass of the frame is free to move along the earthquake", argument="direction"
            )
        for name in shares:
            axis = "xyz".index(name)
            period = self.working.add(f"T1_{name}", modes.main_period(axis), "s", "§7.3.3.1")
            found[axis] = self.working.add(f"mu_d_{name}", self._actions[axis].mu_d(period), "", "[7.3.9]")
        return [found.get(axis, max(found.values())) for axis in range(len(self._actions))]

    def _torsion_cases(self) -> dict[int, State]:
        if not self._earthquake.torsion:
            return {}
        loading = read_loads(self.frame.structure, self._earthquake.torsion, "torsion")
        names = [key_of(case) for case in loading.cases.ids]
        others = loading.settlements, loading.concentrated, loading.spread, loading.slope, loading.strain
        if sorted(names) != ["x", "y"] or any(values.any() for values in others):
            raise InputError("give the cases X and Y, with loads on floors or nodes only", argument="torsion")
        solution = solution_of(self.frame, self._earthquake.torsion, None)
        self.working.note("the static torsion of each component is added to its CQC", "§C7.2.6")
        return {
            "xy".index(name): State(solution.displacements[:, [at]], solution.loads[:, [at]])
            for at, name in enumerate(names)
        }

    def _shifts(self) -> list[tuple[float, float]]:
        structure, working, given = self.frame.structure, self.working, self._earthquake.eccentricity
        if given is None and self._torsion:
            return []
        if self._system.normal is not None:
            working.unsafe_default("a plane frame has no accidental torsion", "§7.2.6")
            return []
        eccentricity = LEAST_ECCENTRICITY if given is None else given
        if eccentricity < LEAST_ECCENTRICITY and not self._torsion:
            working.note("the eccentricity is below the 5% that a building needs", "§7.2.6")
        if not eccentricity:
            return []
        lateral = np.where(structure.fixed[:, :2], 0, structure.masses[:, :2]).sum(axis=1)
        outside, inside = (lateral[side].sum() for side in (structure.floor_of < 0, structure.floor_of >= 0))
        inside += 2 * structure.floor_mass.sum()
        if not inside:
            raise InputError(
                "only the masses of rigid floors can be moved; give the floors, the table torsion, or an "
                "eccentricity of 0",
                argument="eccentricity",
            )
        working.note(f"the masses are moved by {eccentricity:.1%} of the plan to +x, -x, +y, -y", "§7.2.6")
        if outside:
            share = outside / (outside + inside)
            working.unsafe_default(f"the {share:.1%} of the mass that is on no floor is not moved", "§7.2.6")
        if not structure.has_plan_sizes:
            working.note("Lx or Ly not given: the spread of the floor's nodes")
        return [(eccentricity * x, eccentricity * y) for x, y in _POSITIONS]

    def _note_modes(self) -> None:
        working, earthquake = self.working, self._earthquake
        working.add("modes", max(len(modes.omega) for modes in self._positions), "", "§7.3.3.1")
        for name in self._shares(self._centred):
            share = min(self._shares(modes)[name] for modes in self._positions)
            working.add(f"mass_{name}", share, "", "§7.3.3.1")
            if share < REQUIRED_TOTAL:
                raise InputError(
                    f"the modes hold only {share:.1%} of the mass along {name}; "
                    "ask for more, or leave modes blank",
                    argument="modes",
                )
            if 1 - share > SIGNIFICANT_MASS:
                working.note(f"a mode with over 5% of the mass along {name} may be left out", "§7.3.3.1")
        if earthquake.accompanying < ACCOMPANYING_SHARE:
            working.note("the other component acts with less than the code's 30%", "[7.3.10]")
        if earthquake.action.q is None:
            working.note("no q: the spectrum is the elastic one", "§3.2.3.2")
        if earthquake.q_vertical is None:
            working.note("no q_vertical: the vertical component is left out", "§7.2.2")
        working.note(
            "second-order effects are left out: from theta = 0.1, multiply by 1/(1 - theta)", "§7.3.1"
        )
