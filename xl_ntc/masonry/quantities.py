"""Annotations that the masonry functions share, and the table that describes a masonry to them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Literal, TypeAlias

from xl_ntc.core import Check, Choice, InputError, Number, Omission, Rows, Table

Checks: TypeAlias = dict[str, Check | Omission]


def keywords(italian: Mapping[str, str], *, help: str = "") -> Choice:
    return Choice({name: (word,) for name, word in italian.items()}, options=tuple(italian), help=help)


def metres(*, help: str = "", ge: float = 0.05, le: float = 100, symbol: str = "") -> Number:
    return Number("m", ge=ge, le=le, hint="lengths are in m", symbol=symbol, help=help)


Length = Annotated[float, metres(help="Length of the wall, in its own plane.", ge=0.01, symbol="l")]
Height = Annotated[float, metres(help="Clear height of the wall.", ge=0.3, le=20, symbol="h")]
Thickness = Annotated[
    float,
    Number(
        "mm", ge=80, le=3000, hint="the thickness is in mm", symbol="t", help="Thickness without plaster."
    ),
]
Axial = Annotated[float, Number("kN", help="Design axial force; compression is positive.")]
Moment = Annotated[float, Number("kNm", help="Design moment in the wall's plane.")]
Shear = Annotated[float, Number("kN", help="Design shear in the wall's plane.")]
Offset = Annotated[float, Number("mm", ge=-1500, le=1500)]
Strength = Annotated[float, Number("MPa", gt=0, le=100)]
DesignStrength = Annotated[
    float, Number("MPa", gt=0, le=30, symbol="f_d", help="Design compressive strength of the masonry.")
]
GammaM = Annotated[float, Number(ge=1, le=5, symbol="γ_M", help="Partial factor of the masonry.")]
UnitWeight = Annotated[float, Number("kN/m³", ge=3, le=30, symbol="w", help="Unit weight of the masonry.")]
GroundPeak = Annotated[
    float, Number("g", ge=0, le=1, symbol="a_g·S", help="Peak acceleration at the site at SLV, ag·S.")
]
BuildingHeight = Annotated[
    float, metres(help="Height of the building above its foundations.", ge=1, symbol="H")
]
StoreyHeight = Annotated[float, metres(ge=1, le=20, symbol="h_i")]
Storeys = Annotated[int, Number(ge=1, le=10, symbol="n", help="Number of masonry storeys.")]

UNITS = {
    "solid": "pieni",
    "semi_solid": "semipieni",
    "hollow": "forati",
    "squared_stone": "pietra_squadrata",
    "coursed_stone": "pietra_listata",
    "rubble_stone": "pietra_non_squadrata",
}
Units = Annotated[str, keywords(UNITS, help="Kind of units: manufactured ones by their holes, or stone.")]
CRITERIA = {"irregular": "irregolare", "regular": "regolare"}

_SHEAR = Number("MPa", gt=0, le=10)
_MODULUS = Number("MPa", ge=20, le=50_000)


@dataclass(frozen=True)
class Masonry:
    """Characteristic strengths if it is new, and mean ones if it exists, before any factor."""

    kind: Annotated[Literal["new", "irregular", "regular"], keywords({"new": "nuova", **CRITERIA})]
    f: Strength
    fv0: Annotated[float | None, _SHEAR] = None
    tau0: Annotated[float | None, _SHEAR] = None
    fv_lim: Annotated[float | None, _SHEAR] = None
    fb: Annotated[float | None, Number("MPa", gt=0, le=300)] = None
    fh: Annotated[float | None, Number("MPa", gt=0, le=100)] = None
    phi: Annotated[float | None, Number(ge=0.1, le=10)] = None
    FC: Annotated[float | None, Number(ge=1, le=1.35)] = None
    E: Annotated[float | None, _MODULUS] = None
    G: Annotated[float | None, _MODULUS] = None
    FC_tau0: Annotated[float | None, Number(ge=1, le=1.35, symbol="F_{C,τ}")] = None
    FC_fv0: Annotated[float | None, Number(ge=1, le=1.35, symbol="F_{C,v}")] = None

    def needed(self, column: str) -> float:
        value: float | None = getattr(self, column)
        if value is None:
            raise InputError(f"the column {column} is blank, but this check needs it", argument="masonry")
        return value

    def divisor(self, gamma_M: float, strength: Literal["f", "tau0", "fv0"] = "f") -> float:
        """What turns a strength into a design strength: §4.5.6.1 and C8.7.1.3.1."""
        if self.kind == "new":
            return gamma_M
        own = {"f": None, "tau0": self.FC_tau0, "fv0": self.FC_fv0}[strength]
        return (self.needed("FC") if own is None else own) * gamma_M


MasonryTable = Annotated[
    tuple[Masonry, ...],
    Table(max_rows=1, help="One row, with the masonry's strengths before FC and the partial factor."),
]
NEW_EXAMPLE: Rows = [["kind", "f", "fv0", "fv_lim", "fh"], ["new", 5.3, 0.3, 0.78, 1.5]]
EXISTING_EXAMPLE: Rows = [
    ["kind", "f", "fv0", "tau0", "fb", "fh", "phi", "FC", "E", "G"],
    ["regular", 3.45, 0.2, 0.09, 15, 1.7, 0.5, 1.2, 1500, 500],
]
