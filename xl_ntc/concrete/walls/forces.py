"""The forces that a wall is checked for, from a building's analysis or from a table of another program."""

from dataclasses import dataclass
from itertools import accumulate
from typing import Annotated

from xl_ntc.concrete.quantities import AxialForce, Force, Moment
from xl_ntc.concrete.walls.envelopes import along_parabola
from xl_ntc.concrete.walls.geometry import CLAUSE
from xl_ntc.core import Floats, InputError, Number, Result, Table, Vector, Working, sheet_function

_A_MILLIMETRE = 0.001

Factor = Annotated[
    float, Number(gt=0, le=100, help="Multiplies the forces, as second-order effects and SLD strength ask.")
]
Ordinates = Annotated[Floats, Vector(Number("g", gt=0, le=20))]


@dataclass(frozen=True)
class Segment:
    member: str
    floor: Annotated[int, Number(ge=1, le=1000)]
    h: Annotated[float, Number("m", gt=0, le=300)]
    V: Force
    M: Moment
    V_weak: Force = 0.0
    M_weak: Moment = 0.0


@sheet_function(
    "WALL_ANALYSED_FORCES",
    CLAUSE,
    example=(
        "A",
        [
            ["member", "floor", "h", "V", "M"],
            ["A", 1, 3.5, 265, 2170],
            ["A", 2, 3.5, 220, 1240],
            ["A", 3, 3.5, 135, 470],
        ],
    ),
)
def analysed_forces(
    wall: str, results: Annotated[tuple[Segment, ...], Table(extra_columns=True)], factor: Factor = 1.0
) -> Result[float]:
    """A wall's largest moment, in kNm, with the envelopes that cover the forces of all its storeys.

    Items: M, V, M_weak, V_weak (each the largest of any storey); V_B (the largest from hw/3 up); M_top (the
    straight line from M to it covers the moment at every storey's foot); V_top (so does the parabola from
    V_B to it, for the shears).

    Args:
        wall: Name of the wall.
        results: The table of BUILDING_MEMBER_FORCES or BUILDING_STATIC_FORCES.
    """
    storeys = sorted((each for each in results if each.member == wall), key=lambda each: each.floor)
    if not storeys:
        raise InputError(f"the results have no member {wall}", argument="wall")
    if len({each.floor for each in storeys}) < len(storeys):
        raise InputError(f"two members are called {wall}", argument="results")
    working, heads = Working(), list(accumulate(each.h for each in storeys))
    hw, count = heads[-1], len(storeys)
    moments, shears = [factor * abs(each.M) for each in storeys], [factor * abs(each.V) for each in storeys]
    # These cite no clause, since the analysis may be the wind's.
    M = working.add("M", max(moments), "kNm")
    working.add("V", max(shears), "kN")
    working.add("M_weak", factor * max(abs(each.M_weak) for each in storeys), "kNm")
    working.add("V_weak", factor * max(abs(each.V_weak) for each in storeys), "kN")
    upper = [V for V, head in zip(shears, heads, strict=True) if head > hw / 3 + _A_MILLIMETRE]
    V_B = working.add("V_B", max(upper, default=shears[-1]), "kN", "Fig. 7.4.5")
    lines = [M + (moments[floor] - M) * hw / heads[floor - 1] for floor in range(1, count)]
    working.add("M_top", max([0.0, *lines]), "kNm", "Fig. 7.4.4")
    parabolas = [
        V_B + (shears[floor] - V_B) / along_parabola(floor, count)
        for floor in range(1, count)
        if 3 * floor > count
    ]
    working.add("V_top", max(parabolas, default=V_B), "kN", "Fig. 7.4.5")
    return working.result(M)


@dataclass(frozen=True, kw_only=True)
class GivenForces:
    """SLV envelopes at a wall's base, before capacity design."""

    name: str
    N: AxialForce | None = None
    delta_N: Force = 0.0
    M: Moment
    V: Force
    M_weak: Moment = 0.0
    V_weak: Force = 0.0
    V_B: Force | None = None
    M_top: Moment = 0.0
    V_top: Force | None = None
    section: str = ""


@sheet_function("WALL_GIVEN_FORCES", CLAUSE, example=("A", [["name", "M", "V"], ["A", -2170, 265]], 435))
def given_forces(
    wall: str, forces: Annotated[tuple[GivenForces, ...], Table()], N: AxialForce, factor: Factor = 1.0
) -> Result[float]:
    """A wall's base moment, in kNm, and its other forces, from a table with a row per wall in any order.

    A blank V_B is V, and a blank V_top is V_B. The factor spares N, and the others lose their signs.
    Items: N, delta_N, M, V, M_weak, V_weak, V_B, M_top, V_top.

    Args:
        wall: Name of the wall.
        forces: SLV envelopes at the bases, before capacity design.
        N: Axial force from gravity, for a row that has none.
    """
    found = [each for each in forces if each.name.casefold() == wall.casefold()]
    if len(found) != 1:
        raise InputError(f"the wall {wall} needs exactly one row, and has {len(found)}", argument="forces")
    working, given = Working(), found[0]
    working.add("N", N if given.N is None else given.N, "kN", CLAUSE)
    working.add("delta_N", factor * abs(given.delta_N), "kN", CLAUSE)
    M = working.add("M", factor * abs(given.M), "kNm", CLAUSE)
    V = working.add("V", factor * abs(given.V), "kN", CLAUSE)
    working.add("M_weak", factor * abs(given.M_weak), "kNm", CLAUSE)
    working.add("V_weak", factor * abs(given.V_weak), "kN", CLAUSE)
    V_B = working.add("V_B", V if given.V_B is None else factor * abs(given.V_B), "kN", "Fig. 7.4.5")
    working.add("M_top", factor * abs(given.M_top), "kNm", "Fig. 7.4.4")
    working.add("V_top", V_B if given.V_top is None else factor * abs(given.V_top), "kN", "Fig. 7.4.5")
    return working.result(M)


@sheet_function("WALL_SLD_FACTOR", "Tab. 7.3.III", example=([[0.19, 0.17]], [[0.21, 0.15]], True))
def damage_state_factor(Sd_SLV: Ordinates, Sd_SLD: Ordinates, required: bool) -> Result[float]:
    """Factor on the SLV forces that also covers strength at SLD: the largest Sd,SLD/Sd,SLV, and at least 1.

    Items: largest_ratio, factor.

    Args:
        Sd_SLV: The SLV design spectrum at the period of each mode.
        Sd_SLD: The SLD design spectrum at the same periods.
        required: Strength is checked at SLD, as in use classes III and IV.
    """
    if len(Sd_SLV) != len(Sd_SLD):
        raise InputError(f"has {len(Sd_SLD)} values, and Sd_SLV {len(Sd_SLV)}", argument="Sd_SLD")
    working = Working()
    ratio = working.add("largest_ratio", float((Sd_SLD / Sd_SLV).max()), "", "Tab. 7.3.III")
    return working.result(working.add("factor", max(ratio, 1.0) if required else 1.0, "", "Tab. 7.3.III"))
