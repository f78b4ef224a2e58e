"""Strength profiles of solid and glued laminated timber (§11.7.1.1), by class or from the user's values.

The decree leaves the classes to EN 338 and EN 14080. Their values are those that the programs
StructuralDesignKit and, for C18 and D24, eurocodepy list.
"""

from dataclasses import dataclass
from typing import Annotated, Literal

from xl_ntc.core import GRAVITY, Choice, InputError, Number, Parsed, Result, Working, sheet_function
from xl_ntc.core.cells import located
from xl_ntc.core.text import fold, shown, suggestions
from xl_ntc.timber.factors import ColumnOfTable, design_strength, partial_factor
from xl_ntc.timber.quantities import Depth, Kmod

PROFILE = "Tab. 11.7.I"

FAMILIES = {"softwood": "conifera", "hardwood": "latifoglia", "glulam": "lamellare"}
_FAMILY = Choice(
    {name: (italian,) for name, italian in FAMILIES.items()},
    options=tuple(FAMILIES),
    help="Solid softwood, solid hardwood, or glued laminated softwood.",
)
Family = Annotated[Literal["softwood", "hardwood", "glulam"], _FAMILY]

_MODULUS = Number("MPa", ge=2000, le=25_000, hint="moduli are in MPa")
_DENSITY = Number("kg/m³", ge=200, le=1200)
PROPERTIES = {
    "f_m_k": Number("MPa", ge=5, le=90),
    "f_t0_k": Number("MPa", ge=2, le=70),
    "f_c0_k": Number("MPa", ge=5, le=60),
    "f_c90_k": Number("MPa", ge=1, le=15),
    "f_v_k": Number("MPa", ge=0.5, le=8),
    "E_0_mean": _MODULUS,
    "E_005": _MODULUS,
    "G_mean": Number("MPa", ge=100, le=2000),
    "rho_k": _DENSITY,
    "rho_mean": _DENSITY,
}
_CLASSES = {
    "C16": (16, 8.5, 17, 2.2, 3.2, 8000, 5400, 500, 310, 370),
    "C18": (18, 10, 18, 2.2, 3.4, 9000, 6000, 560, 320, 380),
    "C24": (24, 14.5, 21, 2.5, 4.0, 11000, 7400, 690, 350, 420),
    "C30": (30, 19, 24, 2.7, 4.0, 12000, 8000, 750, 380, 460),
    "C35": (35, 22.5, 25, 2.7, 4.0, 13000, 8700, 810, 390, 470),
    "C40": (40, 26, 27, 2.8, 4.0, 14000, 9400, 880, 400, 480),
    "D24": (24, 14, 21, 4.9, 3.7, 10000, 8400, 630, 485, 580),
    "D30": (30, 18, 24, 5.3, 3.9, 11000, 9200, 690, 530, 640),
    "D40": (40, 24, 27, 5.5, 4.2, 13000, 10900, 810, 550, 660),
    "GL20h": (20, 16, 20, 2.5, 3.5, 8400, 7000, 650, 340, 370),
    "GL24h": (24, 19.2, 24, 2.5, 3.5, 11500, 9600, 650, 385, 420),
    "GL28h": (28, 22.3, 28, 2.5, 3.5, 12600, 10500, 650, 425, 460),
    "GL30h": (30, 24, 30, 2.5, 3.5, 13600, 11300, 650, 430, 480),
    "GL32h": (32, 25.6, 32, 2.5, 3.5, 14200, 11800, 650, 440, 490),
    "GL24c": (24, 17, 21.5, 2.5, 3.5, 11000, 9100, 650, 365, 400),
    "GL28c": (28, 19.5, 24, 2.5, 3.5, 12500, 10400, 650, 390, 420),
    "GL30c": (30, 19.5, 24.5, 2.5, 3.5, 13000, 10800, 650, 390, 430),
    "GL32c": (32, 19.5, 24.5, 2.5, 3.5, 13500, 11200, 650, 400, 440),
}
CLASS_NAMES = tuple(_CLASSES)
_FAMILY_BY_LETTER = {"C": "softwood", "D": "hardwood", "G": "glulam"}
_ALLOWED = 'a class such as C24, D30 or GL24h; a class with changes, as "C24; fvk=2.5"; or TIMBER_OWN'


@dataclass(frozen=True)
class Timber:
    """Strengths and moduli in MPa, densities in kg/m³."""

    family: str
    f_m_k: float
    f_t0_k: float
    f_c0_k: float
    f_c90_k: float
    f_v_k: float
    E_0_mean: float
    E_005: float
    G_mean: float
    rho_k: float
    rho_mean: float

    def __post_init__(self) -> None:
        if self.E_0_mean < self.E_005 or self.rho_k > self.rho_mean:
            raise InputError("a characteristic modulus or density cannot exceed the mean one")

    @property
    def is_glulam(self) -> bool:
        return self.family == "glulam"

    def gamma_M(self, column: Literal["A", "B"] = "A") -> float:
        return partial_factor("glulam" if self.is_glulam else "solid", column)

    def k_h(self, size: float) -> float:
        """[11.7.1] and [11.7.2], for the depth in bending or the larger side in tension."""
        if self.is_glulam:
            return min((600 / size) ** 0.1, 1.1) if size < 600 else 1.0
        return min((150 / size) ** 0.2, 1.3) if size < 150 else 1.0

    def weight(self, b: float, h: float) -> float:
        """Of a rectangle, in kN/m."""
        return self.rho_mean * GRAVITY * b * h / 1e9


def _own_values(pairs: list[str]) -> dict[str, float]:
    names, values = {fold(name): name for name in PROPERTIES}, dict[str, float]()
    for pair in pairs:
        key, _, value = pair.partition("=")
        name = names.get(fold(key))
        if name is None or name in values:
            raise InputError(f"{shown(key.strip())} is unknown or repeated; allowed: {', '.join(PROPERTIES)}")
        try:
            values[name] = PROPERTIES[name].convert(value.strip())
        except InputError as error:
            raise located(error, name) from None
    return values


def parse_timber(cell: float | str) -> Timber:
    head, *pairs = str(cell).rstrip("; ").split(";")
    name = next((each for each in _CLASSES if fold(each) == fold(head)), None)
    family = next((each for each in FAMILIES.items() if fold(head) in each), None)
    if name:
        values = dict(zip(PROPERTIES, map(float, _CLASSES[name]), strict=True))
        return Timber(_FAMILY_BY_LETTER[name[0]], **values | _own_values(pairs))
    if not family:
        raise InputError(f"{shown(cell)} is unknown; allowed: {_ALLOWED}{suggestions(head, _CLASSES)}")
    values = _own_values(pairs)
    if missing := [each for each in PROPERTIES if each not in values]:
        raise InputError(f"a timber of no class also needs {', '.join(missing)}")
    return Timber(family[0], **values)


TimberClass = Annotated[Timber, Parsed(parse_timber, _ALLOWED, help="Strength class, or own values.")]


@sheet_function("TIMBER_OWN", PROFILE, example=("hardwood", 28, 17, 22, 3.8, 2, 11000, 8000, 950, 465, 550))
def own_timber(
    family: Family,
    f_m_k: Annotated[float, PROPERTIES["f_m_k"]],
    f_t0_k: Annotated[float, PROPERTIES["f_t0_k"]],
    f_c0_k: Annotated[float, PROPERTIES["f_c0_k"]],
    f_c90_k: Annotated[float, PROPERTIES["f_c90_k"]],
    f_v_k: Annotated[float, PROPERTIES["f_v_k"]],
    E_0_mean: Annotated[float, _MODULUS],
    E_005: Annotated[float, _MODULUS],
    G_mean: Annotated[float, PROPERTIES["G_mean"]],
    rho_k: Annotated[float, _DENSITY],
    rho_mean: Annotated[float, _DENSITY],
) -> str:
    """A timber with its own strength profile, as the text that every timber function takes for a class.

    Args:
        f_m_k: Bending strength.
        f_t0_k: Tensile strength along the grain.
        f_c0_k: Compressive strength along the grain.
        f_c90_k: Compressive strength across the grain.
        f_v_k: Shear strength.
        E_0_mean: Mean modulus along the grain.
        E_005: Its 5% fractile.
        G_mean: Mean shear modulus.
        rho_k: Characteristic density.
        rho_mean: Mean density.
    """
    own = Timber(family, f_m_k, f_t0_k, f_c0_k, f_c90_k, f_v_k, E_0_mean, E_005, G_mean, rho_k, rho_mean)
    # Two decimals at most, since a text such as 465.125 could also mean 465125.
    return "; ".join([family, *(f"{name}={round(getattr(own, name), 2):.7g}" for name in PROPERTIES)])


@sheet_function("TIMBER_PROPERTIES", "§11.7.1.1", example=("GL24h", None, 0.8, 200))
def timber_properties(
    timber: TimberClass, kmod: Kmod | None = None, h: Depth | None = None, column: ColumnOfTable = "A"
) -> Result[float]:
    """Characteristic bending strength of a timber in MPa, and the rest of its profile as items.

    Items: f_m_k, f_t0_k, f_c0_k, f_c90_k, f_v_k, E_0_mean, E_005, G_mean, rho_k, rho_mean, gamma_M; with
    kmod, also k_h, f_m_d, f_t0_d, f_c0_d, f_c90_d, f_v_d.

    Args:
        h: Depth in bending, or larger side in tension. Blank leaves k_h at 1.
    """
    working = Working()
    for name, kind in PROPERTIES.items():
        working.add(name, getattr(timber, name), kind.unit, PROFILE)
    gamma_M = working.add("gamma_M", timber.gamma_M(column), "", "Tab. 4.4.III")
    if kmod is not None:
        k_h = working.add("k_h", 1.0 if h is None else timber.k_h(h), "", "§11.7.1.1")
        for name in ("f_m", "f_t0", "f_c0", "f_c90", "f_v"):
            f_k = getattr(timber, f"{name}_k")
            f_k = k_h * f_k if name in ("f_m", "f_t0") else f_k
            working.add(f"{name}_d", design_strength(f_k, kmod, gamma_M), "MPa", "[4.4.1]")
    return working.result(timber.f_m_k)
