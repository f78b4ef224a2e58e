"""The table that describes one flight of stairs with its landings."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from xl_ntc.actions.imposed_loads import Category
from xl_ntc.actions.load_factors import SiteAltitude
from xl_ntc.concrete.cover import Exposure
from xl_ntc.concrete.floors.tables import AreaLoad, Divisor, LineLoad, RailHeight, Sharing
from xl_ntc.concrete.frames.limits import MemberSize
from xl_ntc.concrete.materials import ConcreteClass, RebarGrade
from xl_ntc.concrete.quantities import IN_MM
from xl_ntc.core import Choice, InputError, Number, Rows, Table
from xl_ntc.core.kinds import kind_of

Kind = Annotated[
    Literal["slab", "steps"],
    Choice(
        {"slab": ("soletta rampante", "soletta"), "steps": ("gradini a sbalzo", "trave a ginocchio")},
        help="A slab that spans along the flight, or cantilever steps on a knee beam.",
    ),
]
Rise = Annotated[float, Number("mm", ge=80, le=260, hint=IN_MM, symbol="r")]
Going = Annotated[float, Number("mm", ge=180, le=800, hint=IN_MM, symbol="g")]
Thickness = Annotated[float, Number("mm", ge=40, le=500, hint=IN_MM)]
Landing = Annotated[float, Number("m", ge=0, le=6, hint="lengths are in m")]
Width = Annotated[float, Number("m", ge=0.5, le=4, hint="the width is in m")]
StepCount = Annotated[int, Number(ge=2, le=30, symbol="n")]


def _printed_as(annotation: object, symbol: str) -> object:
    return replace(kind_of(annotation), symbol=symbol)


@dataclass(frozen=True)
class Stair:
    """The flight has ``steps`` rises and as many goings. Each landing's length ends at its support's axis."""

    kind: Kind
    rise: Rise
    going: Going
    steps: StepCount
    width: Annotated[Width, _printed_as(Width, "a")]
    waist: Annotated[Thickness, _printed_as(Thickness, "t")]
    finishes: Annotated[AreaLoad, _printed_as(AreaLoad, "g_f")]
    plaster: Annotated[AreaLoad, _printed_as(AreaLoad, "g_i")]
    concrete: ConcreteClass
    steel: RebarGrade
    exposure: Exposure
    category: Category
    lower: Annotated[Landing, _printed_as(Landing, "l_1")] = 0.0
    upper: Annotated[Landing, _printed_as(Landing, "l_2")] = 0.0
    parapet: Annotated[LineLoad, _printed_as(LineLoad, "g_p")] = 0.0
    shared: bool = True
    qk: AreaLoad | None = None
    snow: Annotated[AreaLoad, _printed_as(AreaLoad, "q_s")] = 0.0
    altitude: SiteAltitude | None = None
    sliding: bool = False
    fixity_divisor: Divisor = 12.0
    beam_b: Annotated[MemberSize, _printed_as(MemberSize, "b_t")] | None = None
    beam_h: Annotated[MemberSize, _printed_as(MemberSize, "h_t")] | None = None
    landing_h: Annotated[Thickness, _printed_as(Thickness, "t_p")] | None = None
    rail: Annotated[RailHeight, _printed_as(RailHeight, "h_p")] | None = None
    wall: Annotated[LineLoad, _printed_as(LineLoad, "g_m")] = 0.0
    sharing: Sharing = 1.0

    def __post_init__(self) -> None:
        if self.kind == "steps" and not (self.beam_b and self.beam_h and self.rail):
            raise InputError("cantilever steps need beam_b, beam_h and rail, the height of the parapet")
        if self.kind == "steps" and (self.lower or self.upper) and not self.landing_h:
            raise InputError("a cantilever landing needs landing_h, its thickness")
        if self.kind == "slab" and self.waist < 80:
            raise InputError(f"a waist of {self.waist:g} mm is too thin for a slab; {IN_MM}")
        if 0 < min(self.lower or 1, self.upper or 1) < 0.1:
            raise InputError("a landing is 0, or at least 0.1 m long")

    @property
    def slope(self) -> float:
        """In radians."""
        return math.atan2(self.rise, self.going)

    @property
    def flight(self) -> float:
        """Its length on plan, in m."""
        return self.steps * self.going / 1000

    @property
    def developed(self) -> float:
        """The length along the member's axis, in m."""
        return self.lower + self.flight / math.cos(self.slope) + self.upper

    @property
    def section(self) -> tuple[float, float]:
        """Width and depth of the member that spans between the supports, in mm."""
        if self.kind == "steps" and self.beam_b and self.beam_h:
            return self.beam_b, self.beam_h
        return 1000 * self.width, self.waist


Stairs = Annotated[
    tuple[Stair, ...], Table(max_rows=1, help="One row: the stair's geometry, loads and materials.")
]

_COMMON = {
    "rise": 165,
    "going": 300,
    "steps": 10,
    "width": 1.2,
    "finishes": 1.0,
    "plaster": 0.3,
    "upper": 1.4,
}
_USE = {"concrete": "C25/30", "steel": "B450C", "exposure": "XC1", "category": "A"}
_STEPS = {"kind": "steps", "waist": 50, "beam_b": 300, "beam_h": 500, "landing_h": 160, "rail": 1.0}


def _one_row(**columns: object) -> Rows:
    return [list(columns), list(columns.values())]


SLAB = _one_row(kind="slab", waist=180, **_COMMON, **_USE)
STEPS = _one_row(**_STEPS, **_COMMON, **_USE)
