"""The tables that describe a wall and what it retains. Lengths are in m, and forces are per metre of wall."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal, NamedTuple

from xl_ntc.actions.load_factors import VariableAction
from xl_ntc.core import Choice, InputError, Number, Rows, Table
from xl_ntc.foundations.ground import Ground
from xl_ntc.foundations.quantities import UnitWeight
from xl_ntc.foundations.retaining.coefficients import Reduction
from xl_ntc.foundations.retaining.pressure import CLAUSE, WallFriction, refuse_angles

_IN_M = "a retaining wall's sizes are in m"

Kind = Annotated[
    Literal["cantilever", "gravity"],
    Choice({"cantilever": ("a mensola", "mensola"), "gravity": ("a gravità", "gravità")}),
]


@dataclass(frozen=True)
class Wall:
    """``front`` and ``back`` are what each face of the stem widens by, from its top to the slab."""

    kind: Kind
    height: Annotated[float, Number("m", ge=0.3, le=20, hint=_IN_M, symbol="H")]
    top: Annotated[float, Number("m", ge=0.15, le=5, hint=_IN_M, symbol="t")]
    slab: Annotated[float, Number("m", ge=0.15, le=5, hint=_IN_M, symbol="h_f")]
    toe: Annotated[float, Number("m", ge=0, le=15, hint=_IN_M, symbol="b_v")]
    heel: Annotated[float, Number("m", ge=0, le=15, hint=_IN_M, symbol="b_m")]
    D: Annotated[float, Number("m", ge=0, le=15, hint=_IN_M, symbol="D")]
    gamma_cls: Annotated[float, Number("kN/m³", ge=14, le=30, symbol="γ_cls", clause="Tab. 3.1.I")]
    front: Annotated[float, Number("m", ge=0, le=10, hint=_IN_M, symbol="t_v")] = 0.0
    back: Annotated[float, Number("m", ge=0, le=10, hint=_IN_M, symbol="t_m")] = 0.0
    P: Annotated[float, Number("kN/m", ge=0, le=500, symbol="P")] = 0.0
    F: Annotated[float, Number("kN/m", ge=0, le=200, symbol="F")] = 0.0
    z_F: Annotated[float, Number("m", ge=0, le=6, hint=_IN_M, symbol="z_F")] = 0.0
    passive_share: Annotated[float, Number(ge=0, le=0.5, symbol="α_p", clause=CLAUSE)] = 0.0
    restrained: bool = False
    beta_m: Reduction | None = None
    hierarchy: bool = False
    soil_inertia: bool = True

    def __post_init__(self) -> None:
        if self.height + self.slab <= self.D:
            raise InputError("the ground in front reaches the top of the wall, which retains nothing")
        if self.restrained and self.passive_share:
            raise InputError("a wall that cannot move mobilises no passive resistance")

    @property
    def B(self) -> float:
        return self.toe + self.front + self.top + self.back + self.heel


@dataclass(frozen=True)
class Backfill:
    """Drained and with no cohesion. ``h_w`` is the height of its water above the underside of the slab."""

    gamma_t: Annotated[float, Number("kN/m³", ge=10, le=30, symbol="γ_t")]
    phi_t: Annotated[float, Number("deg", ge=5, le=50, symbol="φ'_t")]
    delta: WallFriction = 0.0
    delta_v: Annotated[float, Number("deg", ge=0, le=50, symbol="δ_v")] | None = None
    beta: Annotated[float, Number("deg", ge=0, le=45, symbol="β")] = 0.0
    h_w: Annotated[float, Number("m", ge=0, le=25, symbol="h_w")] = 0.0
    gamma_t_sat: Annotated[float, Number("kN/m³", ge=12, le=30, symbol="γ_{t,sat}")] | None = None
    pervious: bool = False
    drains: bool = False
    g2: Annotated[float, Number("kN/m²", ge=0, le=500, symbol="g_2")] = 0.0
    q: Annotated[float, Number("kN/m²", ge=0, le=500, symbol="q")] = 0.0
    category: VariableAction = "E"

    def __post_init__(self) -> None:
        refuse_angles(self.phi_t, max(self.delta, self.delta_v or 0.0), self.beta)
        if self.category == "snow":
            raise InputError("for snow, write snow_low or snow_high")


Walls = Annotated[
    tuple[Wall, ...], Table(max_rows=1, help="The wall: a header and one row. See RETAINING_FORCES.")
]
Backfills = Annotated[
    tuple[Backfill, ...],
    Table(max_rows=1, help="The fill, its water and its loads: a header and one row. See RETAINING_FORCES."),
]


class Site(NamedTuple):
    """The three tables, made to agree. The levels of the water are above the underside of the slab."""

    wall: Wall
    fill: Backfill
    ground: Ground
    water_behind: float
    water_in_front: float

    @property
    def gamma_wet(self) -> UnitWeight:
        return self.fill.gamma_t_sat or self.fill.gamma_t


def site_of(walls: Walls, backfills: Backfills, grounds: tuple[Ground, ...]) -> Site:
    (wall,), (fill,), (ground,) = walls, backfills, grounds
    if ground.base_tilt:
        raise InputError("a retaining wall's base must be level", argument="ground")
    if ground.edition != 2018:
        raise InputError("retaining walls are checked by NTC 2018 only", argument="ground")
    if fill.h_w > wall.height + wall.slab + 1e-9:
        raise InputError("the water stands above the top of the wall", argument="backfill")
    if wall.passive_share and not ground.drained:
        raise InputError("the passive resistance counts in a drained analysis only", argument="wall")
    if fill.h_w and (ground.water_depth is None or ground.water_depth > wall.D):
        # Water behind the wall soaks the soil that it stands on.
        ground = replace(ground, water_depth=wall.D)
    in_front = 0.0 if ground.water_depth is None else max(wall.D - ground.water_depth, 0.0)
    behind = fill.h_w if fill.h_w >= in_front else in_front
    if behind and fill.gamma_t_sat is None:
        raise InputError("water in the fill needs gamma_t_sat", argument="backfill")
    if behind and (fill.gamma_t_sat or 0.0) < fill.gamma_t:
        raise InputError("the saturated fill cannot weigh less than the fill above the water")
    return Site(wall, fill, ground, behind, in_front)


_COLUMNS: Rows = [["kind", "height", "top", "front", "slab", "toe", "heel", "D", "gamma_cls"]]
CANTILEVER: Rows = [*_COLUMNS, ["cantilever", 4, 0.3, 0.15, 0.5, 1, 2.2, 1.2, 25]]
GRAVITY: Rows = [*_COLUMNS, ["gravity", 2.5, 0.6, 0.8, 0.7, 0.4, 0.3, 1, 24]]
BACKFILL: Rows = [
    ["gamma_t", "phi_t", "delta", "q", "category", "drains"],
    [19, 32, 20, 10, "G", "yes"],
]
GROUND: Rows = [
    ["gamma_soil", "phi", "base_friction", "k1", "soil_kind", "D_min"],
    [19, 34, 1, 50000, "granular", 0.6],
]
