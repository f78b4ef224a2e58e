"""The tables that describe a latero-cemento floor: its deck, its spans and its supports."""

from dataclasses import dataclass
from typing import Annotated, Literal

from xl_ntc.actions.imposed_loads import Category
from xl_ntc.actions.load_factors import SiteAltitude
from xl_ntc.concrete.bar_text import BarText
from xl_ntc.concrete.cover import Exposure
from xl_ntc.concrete.materials import ConcreteClass, RebarGrade
from xl_ntc.concrete.quantities import IN_MM, EdgeDistance
from xl_ntc.core import Choice, InputError, Number, Rows, Table

MAX_SPANS = 10

Depth = Annotated[
    float, Number("mm", ge=100, le=600, hint=IN_MM, symbol="h", help="Overall depth, topping included.")
]
Topping = Annotated[
    float, Number("mm", ge=20, le=200, hint=IN_MM, symbol="s", help="Thickness of the topping.")
]
RibWidth = Annotated[float, Number("mm", ge=50, le=1500, hint=IN_MM, symbol="b_w", help="Width of a rib.")]
RibSpacing = Annotated[
    float, Number("mm", ge=200, le=1500, hint=IN_MM, symbol="i", help="Distance between the ribs' centres.")
]
BlockWeight = Annotated[
    float, Number("kN/m³", ge=0, le=20, hint="divide kg/m³ by 100", help="Bulk weight of the blocks.")
]
BlockLength = Annotated[
    float, Number("mm", ge=100, le=1500, hint=IN_MM, help="Length of a block, along the ribs.")
]
AreaLoad = Annotated[float, Number("kN/m²", ge=0, le=50, hint="divide kg/m² by 100")]
LineLoad = Annotated[float, Number("kN/m", ge=0, le=100, hint="divide kg/m by 100")]
Length = Annotated[float, Number("m", ge=0.3, le=15, hint="spans are in m", names=("luce",))]
RailHeight = Annotated[float, Number("m", ge=0.5, le=3, hint="the height is in m")]
Band = Annotated[float, Number("m", ge=0, le=8, hint="bands are in m")]
Sharing = Annotated[float, Number(ge=1, le=5)]
Divisor = Annotated[float, Number(ge=8, le=100)]
SupportWidth = Annotated[float, Number("mm", ge=100, le=2000, hint=IN_MM, names=("larghezza",))]
Kind = Annotated[
    Literal["span", "balcony"],
    Choice({"span": ("campata",), "balcony": ("balcone", "sbalzo", "cantilever")}, names=("tipo",)),
]


def refuse_misfit(h: float, topping: float, bw: float, spacing: float) -> None:
    if topping >= h:
        raise InputError(f"{topping:g} mm must be less than the depth of {h:g} mm", argument="topping")
    if bw > spacing:
        raise InputError(f"{bw:g} mm is more than the ribs' spacing of {spacing:g} mm", argument="bw")


@dataclass(frozen=True)
class Deck:
    h: Depth
    topping: Topping
    bw: RibWidth
    spacing: RibSpacing
    edge: EdgeDistance
    block_weight: BlockWeight
    concrete: ConcreteClass
    steel: RebarGrade
    category: Category
    exposure: Exposure
    balcony_exposure: Exposure | None = None
    altitude: SiteAltitude | None = None
    G1: AreaLoad | None = None
    partitions: bool = True
    sharing: Sharing = 1.0
    sagging_divisor: Divisor = 16.0
    fixity_divisor: Divisor = 24.0
    one_factor: bool = False
    rail_with_crowd: bool = False

    def __post_init__(self) -> None:
        refuse_misfit(self.h, self.topping, self.bw, self.spacing)
        if 2 * self.edge >= self.h:
            raise InputError(f"{self.edge:g} mm from each face leaves nothing of {self.h:g} mm")

    @property
    def d(self) -> float:
        return self.h - self.edge


@dataclass(frozen=True)
class Span:
    """``wall`` stands across the joists: ``at`` from a span's left end, or at a balcony's tip."""

    length: Length
    G2: AreaLoad
    kind: Kind = "span"
    qk: AreaLoad | None = None
    snow: AreaLoad = 0.0
    wall: LineLoad = 0.0
    at: Annotated[float | None, Number("m", ge=0, le=15)] = None
    rail: RailHeight | None = None
    bars: BarText | None = None

    def __post_init__(self) -> None:
        if self.is_balcony and self.rail is None:
            raise InputError("a balcony needs rail, the height of its parapet")
        if self.is_balcony and self.at is not None:
            raise InputError("a balcony's wall is its parapet, at the tip; leave at blank")
        if not self.is_balcony and self.wall and self.at is None:
            raise InputError("a wall needs at, its distance from the span's left end")
        if self.at is not None and not 0 < self.at < self.length:
            raise InputError("at must lie inside the span")

    @property
    def is_balcony(self) -> bool:
        return self.kind == "balcony"


@dataclass(frozen=True)
class Support:
    """Each band is measured from the one before it, and the solid one from the beam's face."""

    width: SupportWidth
    bars: BarText | None = None
    solid_left: Band | None = None
    half_left: Band | None = None
    solid_right: Band | None = None
    half_right: Band | None = None
    hold_down: LineLoad = 0.0


Decks = Annotated[
    tuple[Deck, ...], Table(max_rows=1, help="One row: the floor's section, materials, use and conventions.")
]
Spans = Annotated[
    tuple[Span, ...],
    Table(max_rows=MAX_SPANS, help="Spans from the left, with their loads and the bottom bars of one joist."),
]
Supports = Annotated[
    tuple[Support, ...],
    Table(
        max_rows=MAX_SPANS + 1, help="Supports from the left, with the top bars of one joist and the bands."
    ),
]
Place = Annotated[int, Number(ge=1, le=MAX_SPANS + 1)]

_DECK = {"h": 240, "topping": 40, "bw": 100, "spacing": 500, "edge": 35, "block_weight": 8}
_USE = {"concrete": "C25/30", "steel": "B450C", "category": "A", "exposure": "XC1"}
EXAMPLE: tuple[Rows, Rows, Rows] = (
    [[*_DECK, *_USE], [*_DECK.values(), *_USE.values()]],
    [["length", "G2", "bars"], [5.0, 2.8, "2φ10"], [4.2, 2.8, "2φ10"]],
    [
        ["width", "bars", "solid_left", "half_left", "solid_right", "half_right"],
        [300, "2φ10", 0, 0, 0.1, 0],
        [300, "2φ12", 0.1, 0.25, 0.1, 0],
        [300, "2φ10", 0.1, 0, 0, 0],
    ],
)
