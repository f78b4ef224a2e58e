"""The tables that describe a frame building. A later row overrides an earlier one, but not with a blank."""

from dataclasses import dataclass
from typing import Annotated, Literal

from xl_ntc.actions.behaviour_factor import HIGHEST_Q_ND
from xl_ntc.actions.imposed_loads import Category
from xl_ntc.actions.load_factors import SiteAltitude
from xl_ntc.actions.reference_period import UseClass
from xl_ntc.actions.spectrum_shape import Ag, Amplification, Soil, TcStar, Topography
from xl_ntc.analysis.modal.tables import FloorList
from xl_ntc.analysis.static.displacements import IMPORTANT_CLASSES
from xl_ntc.analysis.static.infills import LEAST_ECCENTRICITY, WeakStoreys
from xl_ntc.core import BehaviourFactor, Choice, Damping, Ductility, InputError, Number, Table, Text

MOST_STOREYS = 10
MOST_RULES = 60

Place = Annotated[str, Text(names=("dove",))]
Spans = Annotated[str, Text(help='The distances between the grid lines, in m, as "4; 5.5; 4".')]
Height = Annotated[float, Number("m", ge=2, le=12, hint="heights are in m")]
Side = Annotated[float, Number("mm", ge=0, le=3000, hint="section sizes are in mm; 0 omits the member")]
Thickness = Annotated[float, Number("mm", ge=150, le=1000, hint="section sizes are in mm")]
SlabDepth = Annotated[float, Number("mm", ge=100, le=600, hint="the depth is in mm")]
AreaLoad = Annotated[float, Number("kN/m²", ge=0, le=50)]
LineLoad = Annotated[float, Number("kN/m", ge=0, le=200)]
Reach = Annotated[float, Number("m", ge=0, le=6)]
FreeHeight = Annotated[float, Number("m", ge=0, le=12)]
WindForce = Annotated[float, Number("kN", ge=0, le=1e5)]
Cracking = Annotated[float, Number(ge=0.5, le=1, hint="§7.2.6 allows 50% to 100%")]
TorsionShare = Annotated[float, Number(ge=0.01, le=1)]
InfillShare = Annotated[float, Number(ge=0, le=0.5)]
Eccentricity = Annotated[float, Number(ge=LEAST_ECCENTRICITY, le=0.25)]
Span = Annotated[
    Literal["X", "Y", "opening", "outside"],
    Choice({"opening": ("vuoto", "foro"), "outside": ("esterno",)}, names=("orditura",)),
]


@dataclass(frozen=True)
class Basis:
    spans_x: Spans
    spans_y: Spans
    concrete: str
    slab: SlabDepth
    steel: str = "B450C"
    category: Category = "A"
    roof_category: Category = "A"
    snow: AreaLoad = 0.0
    altitude: SiteAltitude = 0.0
    continuous: bool = True
    ground_infill: LineLoad = 0.0
    infill_above: InfillShare = 0.5
    defined_infills: bool = False
    beam_stiffness: Cracking = 1.0
    column_stiffness: Cracking = 1.0
    beam_torsion: TorsionShare = 0.1
    lumped: bool = False


@dataclass(frozen=True)
class Storey:
    h: Height
    wind_x: WindForce = 0.0
    wind_y: WindForce = 0.0


@dataclass(frozen=True)
class Rule:
    at: Place = ""
    floors: FloorList = None


@dataclass(frozen=True)
class ColumnRule(Rule):
    bx: Side | None = None
    by: Side | None = None
    free_height: FreeHeight | None = None


@dataclass(frozen=True)
class BeamRule(Rule):
    b: Side | None = None
    h: Side | None = None


@dataclass(frozen=True)
class FloorRule(Rule):
    span: Span | None = None
    G1: AreaLoad | None = None
    G2: AreaLoad | None = None
    category: Category | None = None
    qk: AreaLoad | None = None


@dataclass(frozen=True)
class EdgeRule(Rule):
    infill: LineLoad | None = None
    balcony: Reach | None = None
    G1: AreaLoad | None = None
    G2: AreaLoad | None = None
    parapet: LineLoad | None = None


@dataclass(frozen=True)
class WallRule:
    at: Place
    bw: Thickness


@dataclass(frozen=True)
class Earthquake:
    ag: Ag
    F0: Amplification
    Tc_star: TcStar
    soil: Soil
    q: BehaviourFactor
    q0: BehaviourFactor
    ag_SLD: Ag
    F0_SLD: Amplification
    Tc_SLD: TcStar
    ag_SLO: Ag | None = None
    F0_SLO: Amplification | None = None
    Tc_SLO: TcStar | None = None
    topography: Topography = "T1"
    damping: Damping = 0.05
    dissipative: bool = True
    ductility: Ductility = "B"
    use_class: UseClass = "II"
    q_SLD: BehaviourFactor = 1.0
    eccentricity: Eccentricity = LEAST_ECCENTRICITY
    torques: bool = False
    weak_storeys: WeakStoreys = ()

    def __post_init__(self) -> None:
        if not self.dissipative and self.q > HIGHEST_Q_ND:
            raise InputError("a non-dissipative structure has a q of 1.5 at most")
        if self.use_class in IMPORTANT_CLASSES and None in (self.ag_SLO, self.F0_SLO, self.Tc_SLO):
            raise InputError("use classes III and IV need the hazard at SLO")


def _rules(text: str) -> Table:
    return Table(max_rows=MOST_RULES, help=text)


Bases = Annotated[tuple[Basis, ...], Table(max_rows=1, help="One row: the grid, materials and assumptions.")]
Storeys = Annotated[
    tuple[Storey, ...], Table(max_rows=MOST_STOREYS, help="From the lowest, with the wind on each floor.")
]
ColumnRules = Annotated[tuple[ColumnRule, ...], _rules("The columns' sides along x and y; 0 omits them.")]
BeamRules = Annotated[tuple[BeamRule, ...], _rules("The beams' width and depth; 0 omits them.")]
FloorRules = Annotated[tuple[FloorRule, ...], _rules("The direction of each bay's joists, and its loads.")]
EdgeRules = Annotated[tuple[EdgeRule, ...], _rules("The infills on the beams, and the balconies.")]
WallRules = Annotated[tuple[WallRule, ...], _rules('Each wall, between two points of a grid line: "A1-A2".')]
Earthquakes = Annotated[
    tuple[Earthquake, ...], Table(max_rows=1, help="One row: the hazard, q and the accidental torsion.")
]
