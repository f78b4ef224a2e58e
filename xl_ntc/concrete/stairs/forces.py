"""A stair's slab or knee beam as a folded member: free to slide, and held at both ends."""

from functools import lru_cache
from itertools import accumulate, product
from typing import Annotated

import numpy as np

from xl_ntc.actions.design_values import Variable
from xl_ntc.analysis.frames.tables import Load, Node, parse_support
from xl_ntc.concrete.floors.chain import STATIONS, Chain, M, N, V, Varying, envelope, widest
from xl_ntc.concrete.floors.loads import extremes, imposed_action, snow_action
from xl_ntc.concrete.stairs.loads import FLIGHT, LANDING, stair_loads
from xl_ntc.concrete.stairs.tables import SLAB, Stair, Stairs
from xl_ntc.core import Floats, Number, Rows, sheet_function

ANALYSIS = "§4.1.1.1"
SITUATIONS = ("d", "k", "fr", "qp")


class Folded:
    def __init__(self, stair: Stair, is_held: bool) -> None:
        self.stair, self.loads = stair, stair_loads((stair,))
        climb = stair.steps * stair.rise / 1000
        parts = (LANDING, stair.lower, 0.0), (FLIGHT, stair.flight, climb), (LANDING, stair.upper, 0.0)
        self.parts = [part for part in parts if part[1]]
        self.x = list(accumulate((run for _, run, _ in self.parts), initial=0.0))
        self.z = list(accumulate((rise for _, _, rise in self.parts), initial=0.0))
        kinds = ["pinned", *["free"] * (len(self.parts) - 1), "pinned" if is_held else "roller"]
        nodes = [
            Node(at, self.x[at], z=self.z[at], support=parse_support(kind)) for at, kind in enumerate(kinds)
        ]
        b, h = stair.section
        self.chain = Chain(nodes, b * h, b * h**3 / 12)
        on_plan = [Load(at, member=at, wz=-1.0, axes="projected") for at in range(len(self.parts))]
        self._units = list(self.chain.forces(on_plan).values())

    def _varying(self, situation: str, qk: float) -> list[Varying]:
        stair = self.stair
        variables = (
            imposed_action(qk * stair.width, stair.category),
            snow_action(stair.snow * stair.width, stair.altitude),
        )
        return [
            Varying(
                unit, *extremes(situation, self.loads[f"w_G1_{part}"], self.loads[f"w_G2_{part}"], *variables)
            )
            for unit, (part, _, _) in zip(self._units, self.parts, strict=True)
        ]

    def envelope(self, situation: str) -> Floats:
        """At the ultimate state, also with Qk anywhere in place of qk."""
        uniform = envelope(self._varying(situation, self.loads["qk"]))
        if situation != "d":
            return uniform
        Qk = extremes("d", 0, 0, Variable(self.loads["Qk"] * self.loads["Qk_count"]))[1]
        unloaded = envelope(self._varying("d", 0.0))
        return widest(uniform, *(unloaded + Qk * each for each in self.chain.moving))

    def held_moment(self, situation: str) -> float:
        """The customary hogging at a support, as a size."""
        w = max(load.greatest for load in self._varying(situation, self.loads["qk"]))
        return float(w * self.x[-1] ** 2 / self.stair.fixity_divisor)

    def thrust(self) -> float:
        """The greatest horizontal reaction, in either sense."""
        _, run, climb = self.parts[0]
        cos, sin = np.array([run, climb]) / np.hypot(run, climb)
        loads = [
            Varying(np.array(cos * load.forces[N, 0, 0] - sin * load.forces[V, 0, 0]), *load[1:])
            for load in self._varying("d", self.loads["qk"])
        ]
        return round(float(np.abs(envelope(loads)).max()), 9)


@lru_cache(maxsize=8)
def models(stair: Stair) -> dict[str, Folded]:
    return {
        name: Folded(stair, name == "held")
        for name in (("sliding",) if stair.sliding else ("sliding", "held"))
    }


@sheet_function("STAIR_FORCES", ANALYSIS, example=(SLAB,))
def stair_forces(stair: Stairs) -> Rows:
    """The design forces of a stair's slab, over its whole width, or of its knee beam.

    The member is solved with a support that slides and, unless sliding is TRUE, with both held. Each face
    takes its greatest moment with the least and with the greatest axial force. The top takes at least w·L²
    over fixity_divisor. Columns: name, restraint, face, H (the thrust), V_Ed, then N and M for the ultimate
    (_Ed), characteristic (_k), frequent (_fr) and quasi-permanent (_qp) combinations, in kN and kNm.
    """
    rows: Rows = [["name", "restraint", "face", "H", "V_Ed"]]
    rows[0] += [f"{force}_{each}" for each in ("Ed", *SITUATIONS[1:]) for force in "NM"]
    for restraint, model in models(stair[0]).items():
        envelopes = {each: model.envelope(each).round(9) + 0.0 for each in SITUATIONS}
        for face, axial in product(("bottom", "top"), (np.min, np.max)):
            row = [
                f"S{len(rows)}",
                restraint,
                face,
                model.thrust(),
                float(np.abs(envelopes["d"][:, V]).max()),
            ]
            for situation, found in envelopes.items():
                hogging = min(float(found[0, M].min()), -model.held_moment(situation))
                row += [float(axial(found[:, N])), hogging if face == "top" else float(found[1, M].max())]
            rows.append(row)
    return rows


@sheet_function("STAIR_DIAGRAM", ANALYSIS, example=(SLAB, 5))
def stair_diagram(stair: Stairs, points: Annotated[int, Number(ge=2, le=STATIONS)] = 21) -> Rows:
    """The ultimate envelope of a stair over both restraints: a table of x and z (m) and the forces.

    Those are M_min, M_max, V_min, V_max, N_min and N_max. The customary hogging at the supports is left out.

    Args:
        points: Number of points on the flight and on each landing.
    """
    solved = list(models(stair[0]).values())
    found, (x, z) = (
        widest(*(each.envelope("d") for each in solved)).round(9) + 0.0,
        (solved[0].x, solved[0].z),
    )
    rows: Rows = [["x", "z", *(f"{force}_{way}" for force in "MVN" for way in ("min", "max"))]]
    for part, at in product(
        range(len(x) - 1), np.linspace(0, STATIONS - 1, points).round().astype(int).tolist()
    ):
        place = (each[part] + (each[part + 1] - each[part]) * at / (STATIONS - 1) for each in (x, z))
        rows.append([*place, *found[:, [M, V, N], part, at].T.ravel().tolist()])
    return rows
