"""From the walls and columns of a building to the loads on its types of pad."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from xl_ntc.actions.load_factors import gamma
from xl_ntc.actions.spectrum_shape import Ag, Amplification, Period, Soil, TcStar, Topography, spectrum_shape
from xl_ntc.concrete.bar_spacing import NominalCover
from xl_ntc.concrete.bar_text import BarText
from xl_ntc.concrete.quantities import Size
from xl_ntc.core import (
    BehaviourFactor,
    Check,
    Checklist,
    InputError,
    Number,
    Omission,
    Result,
    Rows,
    Table,
    Text,
    Working,
    check,
    checklist,
    not_required,
    sheet_function,
)
from xl_ntc.core.text import shown
from xl_ntc.foundations.detailing import NO_BARS
from xl_ntc.foundations.ground import SEISMIC
from xl_ntc.foundations.pad_types import PadName
from xl_ntc.foundations.quantities import Horizontal, Length, Magnitude, Moment, Vertical
from xl_ntc.foundations.seismic import CLAUSE, BendingResistance

Coordinate = Annotated[float, Number("m", ge=-1e4, le=1e4)]


@dataclass(frozen=True)
class Support:
    """The forces at a member's foot. ``facade`` is the weight of the ground storey's facade."""

    name: str
    footing: str
    N_max: Vertical
    N_min: Vertical
    N_service: Vertical
    N_seismic: Vertical
    facade: Magnitude = 0.0
    delta_N: Magnitude = 0.0
    wind_M_L: Moment = 0.0
    wind_V_L: Horizontal = 0.0
    wind_M_B: Moment = 0.0
    wind_V_B: Horizontal = 0.0
    quake_M_L: Moment = 0.0
    quake_V_L: Horizontal = 0.0
    quake_M_B: Moment = 0.0
    quake_V_B: Horizontal = 0.0
    M_Rd: BendingResistance = 0.0

    def stands_on(self, footing: str | None) -> bool:
        return footing is not None and self.footing.casefold() == footing.casefold()

    @property
    def heaviest(self) -> float:
        return self.N_max + gamma("G2") * self.facade

    @property
    def in_service(self) -> float:
        return self.N_service + self.facade

    @property
    def overstrength(self) -> float:
        return self.M_Rd / max(abs(self.quake_M_L), 1.0)


@dataclass(frozen=True, kw_only=True)
class WallSupport(Support):
    bw: Size
    lw: Annotated[float, Number("m", ge=0.1, le=200)]
    x: Coordinate = 0.0
    y: Coordinate = 0.0
    angle: Annotated[float, Number("deg", ge=-360, le=360)] = 0.0

    @property
    def c_B(self) -> float:
        return self.bw

    @property
    def c_L(self) -> float:
        return 1000 * self.lw

    @property
    def position(self) -> tuple[float, float]:
        return self.x, self.y


@dataclass(frozen=True, kw_only=True)
class ColumnSupport(Support):
    c_B: Size
    c_L: Size
    x: Coordinate | None = None
    y: Coordinate | None = None
    angle: Annotated[float, Number("deg", ge=-360, le=360)] = 0.0

    @property
    def position(self) -> tuple[float, float]:
        """Only a column that shares its footing needs one."""
        if self.x is None or self.y is None:
            reason = f"{shown(self.name)} needs x and y, because it stands on the beam or on a raft"
            raise InputError(reason, argument="columns")
        return self.x, self.y


_FORCES = "Gravity's N in each combination, the earthquake's delta_N, and the forces of wind and earthquake."
Walls = Annotated[tuple[WallSupport, ...], Table(max_rows=500, help=f"A row per wall, along L. {_FORCES}")]
Columns = Annotated[tuple[ColumnSupport, ...], Table(max_rows=500, help=f"A row per column. {_FORCES}")]
BeamName = Annotated[str, Text(help="Name that the members on the foundation beam give as their footing.")]
EXAMPLE_WALLS: Rows = [
    [
        "name",
        "footing",
        "bw",
        "lw",
        "x",
        "N_max",
        "N_min",
        "N_service",
        "N_seismic",
        "quake_M_L",
        "quake_V_L",
    ],
    ["1", "P2", 300, 2.5, 0, 620, 350, 470, 435, 2171, 280],
    ["2", "T1", 300, 2.5, 4, 620, 350, 470, 435, 2171, 280],
]
_LATERAL = ("V_B", "V_L", "M_B", "M_L")


@dataclass(frozen=True)
class _PadName:
    name: str


class Envelope(NamedTuple):
    members: list[WallSupport | ColumnSupport]

    def lateral(self, action: str) -> list[float]:
        return [max(abs(getattr(each, f"{action}_{force}")) for each in self.members) for force in _LATERAL]

    def axial(self) -> dict[str, float]:
        members = self.members
        return {
            "N_max": max(each.heaviest for each in members),
            "N_min": min(each.N_min for each in members),
            "NE_max": max(each.N_seismic + each.delta_N + each.facade for each in members),
            "NE_min": min(each.N_seismic - each.delta_N for each in members),
            "N_service": max(each.in_service for each in members),
        }

    def reactions(self, pad: str) -> Rows:
        N, wind, quake = self.axial(), self.lateral("wind"), self.lateral("quake")
        M_Rd = quake[-1] * max(each.overstrength for each in self.members)
        # With the largest change of all, no member's amplified force lies outside the two rows.
        change = max(each.delta_N for each in self.members)
        return [
            [f"{pad} max", pad, "SLU", N["N_max"], *wind, "", ""],
            [f"{pad} min", pad, "SLU", N["N_min"], *wind, "", ""],
            [f"{pad} max", pad, "SLV", N["NE_max"], *quake, M_Rd, N["NE_max"] - change],
            [f"{pad} min", pad, "SLV", N["NE_min"], *quake, M_Rd, N["NE_min"] + change],
            [pad, pad, "SLE", N["N_service"], 0.0, 0.0, 0.0, 0.0, "", ""],
        ]


def envelope_of(pad: str, walls: tuple[WallSupport, ...], columns: tuple[ColumnSupport, ...]) -> Envelope:
    members: list[WallSupport | ColumnSupport] = [*walls, *columns]
    return Envelope([each for each in members if each.stands_on(pad)])


@sheet_function("FOOTING_PAD_ENVELOPE", "§6.4.2", example=("P2", 8, EXAMPLE_WALLS))
def pad_envelope(pad: PadName, L: Length, walls: Walls, columns: Columns = ()) -> Checklist:
    """The extremes of the members on one type of pad, and the check "length": its longest wall fits on it.

    Items: members, longest (m), and where there are members N_max, N_min, NE_max, NE_min (at SLV), N_service,
    c_B and c_L (the least sides, in mm), and wind_ and quake_ followed by V_B, V_L, M_B or M_L.

    Args:
        L: The side of the pad that lies along the walls.
    """
    working, envelope = Working(), envelope_of(pad, walls, columns)
    working.add("members", len(envelope.members))
    longest = working.add(
        "longest", max((each.lw for each in walls if each.stands_on(pad)), default=0.0), "m"
    )
    if envelope.members:
        for symbol, force in envelope.axial().items():
            working.add(symbol, force, "kN", "§2.5.3")
        for action in ("wind", "quake"):
            for symbol, force in zip(_LATERAL, envelope.lateral(action), strict=True):
                working.add(f"{action}_{symbol}", force, "kN" if symbol[0] == "V" else "kNm", "§2.5.3")
        working.add("c_B", min(each.c_B for each in envelope.members), "mm")
        working.add("c_L", min(each.c_L for each in envelope.members), "mm")
    fits: Check | Omission = (
        check(longest, L, "m", "§6.4.2") if longest else not_required("no wall stands on it", "§6.4.2")
    )
    return checklist({"length": fits}, working)


@sheet_function("FOOTING_REACTIONS", "§6.4.2", example=([["name"], ["P2"]], EXAMPLE_WALLS, None, None, "T1"))
def pad_reactions(
    pads: Annotated[tuple[_PadName, ...], Table(extra_columns=True)],
    walls: Walls,
    columns: Columns = (),
    beam: BeamName | None = None,
    rafts: Annotated[tuple[_PadName, ...], Table(extra_columns=True)] = (),
) -> Result[Rows]:
    """Five reactions for each type of pad in use: the largest and least N at ULS and SLV, and one in service.

    Each goes with the largest shears and moments of the type's members. The columns are name, pad, situation,
    N, V_B, V_L, M_B, M_L, M_Rd and N_G. Items: count (of rows), heaviest (the largest N of any member, which
    serves for the tie beams), on_beam (the number of members there).

    Args:
        pads: A table with the names of the types of pad.
        rafts: A table with the names of the rafts, whose members are left to FOOTING_RAFT.
    """
    working, names = Working(), [each.name.casefold() for each in pads]
    if beam is not None and beam.casefold() in names:
        raise InputError(f"{shown(beam)} names both the beam and a type of pad", argument="beam")
    known = [*names, *(each.name.casefold() for each in rafts)]
    for argument, members in (("walls", walls), ("columns", columns)):
        for each in members:
            if each.footing.casefold() not in known and not each.stands_on(beam):
                reason = f"{shown(each.name)} stands on {shown(each.footing)}, which is no pad, raft or beam"
                raise InputError(reason, argument=argument)
    envelopes = [(each.name, envelope_of(each.name, walls, columns)) for each in pads]
    rows = [row for name, envelope in envelopes if envelope.members for row in envelope.reactions(name)]
    working.add("count", len(rows))
    working.add("heaviest", max(each.heaviest for each in (*walls, *columns)), "kN", CLAUSE)
    working.add("on_beam", sum(each.stands_on(beam) for each in (*walls, *columns)))
    return working.result([["name", "pad", "situation", "N", *_LATERAL, "M_Rd", "N_G"], *rows])


@sheet_function("FOOTING_EDGE", "§4.1.6.1.3", example=(35, "8φ14", None, "8φ16"))
def bar_edge(
    cover: NominalCover,
    bars: BarText,
    bars_2: BarText = NO_BARS,
    bars_3: BarText = NO_BARS,
    bars_4: BarText = NO_BARS,
    links: BarText = NO_BARS,
) -> Result[float]:
    """Distance from a face to the centre of the bars, in mm, that leaves a cover.

    With links it is a beam's: cover, link and half the largest bar. Without, it is the mean of a pad's two
    layers: cover and the largest bar. Items: diameter, edge.

    Args:
        cover: Nominal cover.
        bars_2: Other bars of the member.
        bars_3: Other bars of the member.
        bars_4: Other bars of the member.
        links: The links of a beam.
    """
    working, link = Working(), links.largest
    diameter = working.add("diameter", max(each.largest for each in (bars, bars_2, bars_3, bars_4)), "mm")
    return working.result(
        working.add("edge", cover + link + diameter / 2 if link else cover + diameter, "mm", "§4.1.6.1.3")
    )


@sheet_function(
    "FOOTING_SPECTRUM_RATIO", f"{CLAUSE}, {SEISMIC}", example=(0.35, 0.28, 0.13, 2.385, 0.29, "C", 3, 1.5)
)
def spectrum_ratio(
    T_x: Period,
    T_y: Period,
    ag: Ag,
    F0: Amplification,
    Tc_star: TcStar,
    soil: Soil,
    q: BehaviourFactor,
    q_other: BehaviourFactor,
    topography: Topography = "T1",
    ag_other: Ag | None = None,
    F0_other: Amplification | None = None,
    Tc_star_other: TcStar | None = None,
) -> Result[float]:
    """Another spectrum over the SLV design one, at the worse of a building's two periods, and at least 1.

    With the non-dissipative q it is the ground's nd_ratio; with the hazard at SLD and its q, the sld_ratio.
    Items: ratio_x, ratio_y, ratio.

    Args:
        T_x: Fundamental period along x.
        T_y: Fundamental period along y.
        q: Behaviour factor of the analysis at SLV.
        q_other: Behaviour factor of the other spectrum; 1 leaves it elastic.
        ag_other: The other spectrum's ag. Give all three of its parameters, or none for those at SLV.
        F0_other: Its F0.
        Tc_star_other: Its Tc*.
    """
    if len({each is None for each in (ag_other, F0_other, Tc_star_other)}) > 1:
        raise InputError("give ag_other, F0_other and Tc_star_other together, or none of them")
    working, design = Working(), spectrum_shape(ag, F0, Tc_star, soil, topography, q)
    other = spectrum_shape(
        ag_other or ag, F0_other or F0, Tc_star_other or Tc_star, soil, topography, q_other
    )
    ratio_x = working.add("ratio_x", other.acceleration(T_x) / design.acceleration(T_x), "", "§3.2.3.5")
    ratio_y = working.add("ratio_y", other.acceleration(T_y) / design.acceleration(T_y), "", "§3.2.3.5")
    return working.result(working.add("ratio", max(ratio_x, ratio_y, 1.0), "", CLAUSE))
