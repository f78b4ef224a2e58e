"""Extremes over the combinations of §2.5.3, with the imposed load on any pattern of bays."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from xl_ntc.actions.load_cases import LoadCase, Rules, Slot
from xl_ntc.actions.load_factors import PSI, psi_of
from xl_ntc.core import Floats, Working

# The cases along the first axis of an effect. After the wind along x and y come its torques.
G1, G2, SNOW, WIND, TWIST, IMPOSED = 0, 1, 2, 3, 5, 7


class Combinations:
    def __init__(self, categories: Sequence[str], altitude: float) -> None:
        """``categories`` are those of the cases from IMPOSED on."""
        self.letters, self.altitude = tuple(sorted(set(categories))), altitude
        self.groups = np.array([[own == each for own in categories] for each in self.letters], dtype=float)
        self._lasting = np.zeros(IMPOSED + len(categories))
        self._lasting[[G1, G2, SNOW]] = 1, 1, psi_of("snow", altitude).psi2
        self._lasting[IMPOSED:] = [PSI[each].psi2 for each in categories]

    def lasting(self, effects: Floats) -> Floats:
        """With the gravity loads of the seismic combination on every bay."""
        return np.tensordot(self._lasting, effects, axes=1)


class Effects:
    """Any quantities, from their values by case."""

    def __init__(self, combinations: Combinations, effects: Floats) -> None:
        self._combinations, self.lasting = combinations, combinations.lasting(effects)
        self._uniform = effects[:WIND]
        self.wind: Floats = np.abs(effects[WIND:TWIST]) + np.abs(effects[TWIST:IMPOSED])
        self._imposed = np.tensordot(combinations.groups, effects[IMPOSED:], axes=1)
        self._adding = np.tensordot(combinations.groups, np.maximum(effects[IMPOSED:], 0), axes=1)

    def extremes(self, combination: str, winds: Sequence[int] = (0, 1)) -> Floats:
        """The least, then the largest. The wind blows either way along each of ``winds``."""
        wind = self.wind[list(winds)].max(axis=0, initial=0.0)
        least = -self._largest([*-self._uniform, wind, *(self._adding - self._imposed)], combination)
        return np.array([least, self._largest([*self._uniform, wind, *self._adding], combination)])

    def largest_size(self, combination: str, winds: Sequence[int] = (0, 1)) -> Floats:
        return np.asarray(np.abs(self.extremes(combination, winds)).max(axis=0))

    def fully_loaded(self) -> Floats:
        """The least and the largest at ULS, with every bay loaded alike and no wind."""
        actions = [*self._uniform, 0 * self.lasting, *self._imposed]
        return np.array([-self._largest([-each for each in actions], "ULS"), self._largest(actions, "ULS")])

    def _largest(self, actions: list[Floats], combination: str) -> Floats:
        families = _families(self._combinations.letters, self._combinations.altitude, combination)
        sums = [
            np.sum([np.max([factor * actions[at] for at, factor in slot], axis=0) for slot in slots], axis=0)
            for slots in families
        ]
        return np.asarray(np.max(sums, axis=0))


@cache
def _families(letters: tuple[str, ...], altitude: float, combination: str) -> list[list[Slot]]:
    variables = (LoadCase(f"Q {each}", "Q", each) for each in ("snow", "wind", *letters))
    cases = (LoadCase("G1", "G1"), LoadCase("G2", "G2"), *variables)
    return [slots for _, slots in Rules(cases, combination, "A1", altitude, 2018).families(Working())]
