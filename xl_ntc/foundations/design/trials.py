"""The checks of one type of pad under all its reactions, as a search asks for them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from xl_ntc.concrete.design.searching import failures
from xl_ntc.core import Checklist
from xl_ntc.foundations.design.records import Reaction, Task
from xl_ntc.foundations.pad_concrete import pad_concrete_checks
from xl_ntc.foundations.pad_loads import base_forces
from xl_ntc.foundations.pad_soil import pad_damage_check, pad_soil_checks
from xl_ntc.foundations.pad_types import Pad, pad_type_checks


class AtBase(NamedTuple):
    N: float
    H_B: float
    H_L: float
    M_B: float
    M_L: float
    N_G: float


class Trials:
    def __init__(self, task: Task) -> None:
        self._task, self._ground, self._materials = task, (task.ground,), (task.materials,)
        self._reactions = list(task.reactions)
        self._at_base: dict[tuple[Reaction, float], AtBase] = {}

    def _forces(self, pad: Pad, load: Reaction) -> AtBase:
        """Of the pad's sizes, only its thickness changes them."""
        if (load, pad.h) not in self._at_base:
            others: tuple[Any, ...] = self._task.reactions
            found = base_forces(
                *(pad.name, load.situation, load.N, load.V_B, load.V_L, load.M_B, load.M_L),
                *((pad,), self._ground, load.M_Rd, load.N_G, load.name, others),
            )
            self._at_base[load, pad.h] = AtBase(*found.value, found["N_G"])
        return self._at_base[load, pad.h]

    def _on_soil(self, pad: Pad, load: Reaction) -> Iterator[Checklist]:
        forces, tables = self._forces(pad, load), ((pad,), self._ground)
        yield pad_soil_checks(pad.name, load.situation, *forces[:5], *tables)
        if load.situation == "SLV":
            yield pad_damage_check(
                pad.name, "SLV", load.N, load.V_B, load.V_L, load.M_B, load.M_L, forces.N_G, *tables
            )

    def stands(self, pad: Pad) -> bool:
        """Whether it passes the checks of the soil. The reaction that failed last is tried first."""
        for at, load in enumerate(self._reactions):
            if any(map(failures, self._on_soil(pad, load))):
                self._reactions.insert(0, self._reactions.pop(at))
                return False
        return True

    def of_type(self, pad: Pad) -> Checklist:
        return pad_type_checks(pad.name, (pad,), self._ground, self._materials)

    def of_concrete(self, pad: Pad, service: bool) -> Iterator[Checklist]:
        for load in self._reactions:
            if (load.situation == "SLS") == service:
                N, _, _, M_B, M_L, _ = self._forces(pad, load)
                yield pad_concrete_checks(
                    pad.name, load.situation, N, M_B, M_L, (pad,), self._ground, self._materials
                )

    def concrete_failures(self, pad: Pad) -> set[str]:
        """Those of the first reaction that has any."""
        lists = (each for service in (False, True) for each in self.of_concrete(pad, service))
        return set(next(filter(None, map(failures, lists)), {}))

    def soil_failures(self, pad: Pad) -> dict[str, float]:
        return _worst([each for load in self._reactions for each in self._on_soil(pad, load)])

    def all_failures(self, pad: Pad) -> dict[str, float]:
        lists = [self.of_type(pad), *self.of_concrete(pad, False), *self.of_concrete(pad, True)]
        return self.soil_failures(pad) | _worst(lists)


def _worst(lists: list[Checklist]) -> dict[str, float]:
    found = sorted((ratio, name) for each in lists for name, ratio in failures(each).items())
    return {name: ratio for ratio, name in found}
