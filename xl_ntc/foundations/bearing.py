"""Bearing capacity and sliding of a shallow foundation (§6.4.2.1, §7.11.5.3.1), by approach 2."""

import math
from dataclasses import dataclass
from typing import Annotated

from xl_ntc.core import Check, InputError, Number, Result, Working, check, sheet_function
from xl_ntc.core.errors import NUM_ERROR
from xl_ntc.foundations import bearing_factors as factors
from xl_ntc.foundations.bearing_factors import ANNEX_D, ShapeFactors, WeightFactor, record
from xl_ntc.foundations.quantities import (
    Cohesion,
    Depth,
    Friction,
    Horizontal,
    Length,
    MomentAlongB,
    MomentAlongL,
    ResistanceFactor,
    UnitWeight,
    Vertical,
    WaterDepth,
    Width,
)

CLAUSE = "§6.4.2.1"
_SHAPE_SOURCES = {"ec7": ANNEX_D, "meyerhof": "Meyerhof", "vesic": "Vesić"}
GAMMA_BEARING, GAMMA_SLIDING = 2.3, 1.1  # Tab. 6.4.I and Tab. 7.11.II
GAMMA_SIDES = 1.3  # Tab. 7.11.II
GAMMA_WITH_INERTIA = 1.8  # §7.11.5.3.1
WATER_WEIGHT = 9.81  # kN/m³
# Zero against zero would pass, so a base that has lost contact is given at least this demand.
_SOME_FORCE = 1e-9

Tilt = Annotated[float, Number("deg", ge=0, le=30, help="Tilt of the base from the horizontal.")]
Slope = Annotated[float, Number("deg", ge=0, le=40, help="Slope of the ground, falling away from the base.")]
SoilInertia = Annotated[
    float, Number(ge=0, le=1, help="Horizontal seismic coefficient of the soil. Blank ignores its inertia.")
]


@dataclass(frozen=True)
class BearingSoil:
    depth: float
    gamma: float
    phi: float
    c: float
    water_depth: float | None
    gamma_sat: float | None
    N_gamma: WeightFactor
    shape: ShapeFactors
    depth_factors: bool
    tilt: float = 0.0
    slope: float = 0.0
    kh: float = 0.0

    def __post_init__(self) -> None:
        if not self.phi and not self.c:
            raise InputError("with phi = 0 it is the undrained strength, and must be above 0", argument="c")
        if self.phi and self.slope >= self.phi:
            reason = f"{self.slope:g}° is not below phi = {self.phi:g}°; analyse the slope's stability"
            raise InputError(reason, argument="slope", code=NUM_ERROR)

    def stresses(self, width: float) -> tuple[float, float]:
        """The overburden at the base and the unit weight below it: effective if drained, else total."""
        if self.water_depth is None:
            return self.gamma * self.depth, self.gamma
        wet = (self.gamma_sat or self.gamma) - (WATER_WEIGHT if self.phi else 0.0)
        dry_depth = min(self.water_depth, self.depth)
        dry_share = min((self.water_depth - dry_depth) / width, 1.0)
        return self.gamma * dry_depth + wet * (self.depth - dry_depth), wet + dry_share * (self.gamma - wet)


def _limit_pressure(
    working: Working,
    ground: BearingSoil,
    width: float,
    sides: tuple[float, float],
    forces: tuple[float, float, float] = (1.0, 0.0, 0.0),
    *,
    strip: bool = False,
) -> float:
    """``width`` is the real base's short side, ``sides`` are B' and L', ``forces`` N, H_B and H_L.

    A ``strip`` is endless, and L' is the length of it that the forces act on.
    """
    angle, slope = math.radians(ground.phi), math.radians(ground.slope)
    (B, L), (vertical, H_B, H_L) = sides, forces
    N = working.include(factors.capacity_factors(ground.phi, ground.N_gamma))
    if not angle:
        working.note("phi = 0: undrained, in total stresses", CLAUSE)
        N = N._replace(gamma=working.add("N_gamma", 0.0 - 2 * math.sin(slope), "", "Vesić"))
    overburden, weight = ground.stresses(width)
    overburden = working.add("q_0", overburden * math.cos(slope), "kN/m²", CLAUSE)
    working.add("gamma_below", weight, "kN/m³", CLAUSE)
    H = math.hypot(H_B, H_L)
    along_B = (H_B / H) ** 2 if H else 1.0
    exponent = working.add(
        "m", 2.0 if strip else (along_B * (2 * L + B) + (1 - along_B) * (2 * B + L)) / (B + L), "", ANNEX_D
    )
    short, aspect = (B, 0.0) if strip else (min(sides), min(sides) / max(sides))
    holding = vertical + B * L * ground.c / math.tan(angle) if angle else B * L * ground.c
    mobilised = H / holding if holding else math.inf
    if mobilised > 1:
        working.note("the horizontal force alone exhausts the soil, which leaves no capacity", ANNEX_D)
    embedment = ground.depth / width if ground.depth_factors else 0.0
    corrections = (
        ("s", factors.shape_factors(angle, N, aspect, ground.shape), _SHAPE_SOURCES[ground.shape]),
        ("d", factors.embedment_factors(angle, N, embedment), "Brinch Hansen"),
        ("i", factors.inclination_factors(angle, N, mobilised, exponent), ANNEX_D),
        ("b", factors.tilt_factors(angle, N, math.radians(ground.tilt)), ANNEX_D),
        ("g", factors.slope_factors(angle, N, slope), "Vesić"),
        ("z", factors.inertia_factors(angle, ground.kh), "Paolucci, Pecker"),
    )
    recorded = [record(working, *each) for each in corrections]
    stresses = (ground.c, overburden, weight * short / 2)
    terms = factors.Terms(*map(math.prod, zip(stresses, N, *recorded, strict=True)))
    for name, value in terms._asdict().items():
        working.add(f"term_{name}", value, "kN/m²", CLAUSE)
    if embedment:
        shallow = max(sum(term / factor for term, factor in zip(terms, corrections[1][1], strict=True)), 0.0)
        working.add("q_lim_no_depth", shallow, "kN/m²", ANNEX_D)
        working.unsafe_default(
            "the depth factors count on the strength of the soil above the base, which Annex D does not; "
            f"without them q_lim is {shallow:.4g} kN/m²",
            ANNEX_D,
        )
    return working.clamp("q_lim", sum(terms), 0.0, math.inf, "kN/m²", CLAUSE)


def effective_sides(
    working: Working, B: float, L: float, N: float, M_B: float, M_L: float
) -> tuple[float, float]:
    """B' and L', of the rectangle that is centred on the resultant. They are 0 where the base lifts off."""
    return (
        working.add("B_eff", max(B - 2 * abs(M_B) / N, 0.0) if N > 0 else 0.0, "m", ANNEX_D),
        working.add("L_eff", max(L - 2 * abs(M_L) / N, 0.0) if N > 0 else 0.0, "m", ANNEX_D),
    )


@sheet_function("FOOTING_QLIM", CLAUSE, example=(1.5, 1.5, 0.6, 18.5, 32, 0))
def limit_pressure(
    B: Width,
    L: Length,
    D: Depth,
    gamma: UnitWeight,
    phi: Friction,
    c: Cohesion,
    water_depth: WaterDepth | None = None,
    gamma_sat: UnitWeight | None = None,
    N_gamma: WeightFactor = "hansen",
    shape: ShapeFactors = "ec7",
    depth_factors: bool = True,
) -> Result[float]:
    """Limit pressure under a centred vertical load on level ground, in kN/m², by Brinch Hansen.

    For any other load, use FOOTING_BEARING. Items: q_0, gamma_below, q_lim, q_lim_no_depth (without the
    depth factors), and N_, s_, d_ and term_ followed by c, q or gamma.

    Args:
        gamma_sat: Unit weight below the water table. Blank is gamma.
        depth_factors: Count on the strength of the soil above the base.
    """
    working = Working()
    ground = BearingSoil(D, gamma, phi, c, water_depth, gamma_sat, N_gamma, shape, depth_factors)
    return working.result(_limit_pressure(working, ground, min(B, L), (B, L)))


@sheet_function("FOOTING_BEARING", f"{CLAUSE}, §7.11.5.3.1", example=(1.5, 1.5, 0.6, 18.5, 32, 0, 600))
def bearing_check(
    B: Width,
    L: Length,
    D: Depth,
    gamma: UnitWeight,
    phi: Friction,
    c: Cohesion,
    N: Vertical,
    H_B: Horizontal = 0.0,
    H_L: Horizontal = 0.0,
    M_B: MomentAlongB = 0.0,
    M_L: MomentAlongL = 0.0,
    water_depth: WaterDepth | None = None,
    gamma_sat: UnitWeight | None = None,
    N_gamma: WeightFactor = "hansen",
    shape: ShapeFactors = "ec7",
    depth_factors: bool = True,
    base_tilt: Tilt = 0.0,
    slope: Slope = 0.0,
    kh: SoilInertia = 0.0,
    gamma_R: ResistanceFactor = GAMMA_BEARING,
) -> Check:
    """Bearing check on the effective area, in kN, by Brinch Hansen. Uplift or overturning fails it.

    Items: B_eff, L_eff, A_eff, q_0, gamma_below, m, q_lim, q_Rd, q_Ed, ratio, verdict, and, followed by c, q
    or gamma: N_, s_ (shape), d_ (depth), i_ (load), b_ (base), g_ (ground), z_ (inertia) and term_.

    Args:
        N: Force normal to the base, with the footing's weight; if drained, less the water's uplift.
        H_B: Force along B.
        H_L: Force along L.
        gamma_sat: Unit weight below the water table. Blank is gamma.
        depth_factors: Count on the strength of the soil above the base.
        gamma_R: Partial factor. §7.11.5.3.1 allows 1.8 in an earthquake where kh is counted.
    """
    working = Working()
    ground = BearingSoil(
        D, gamma, phi, c, water_depth, gamma_sat, N_gamma, shape, depth_factors, base_tilt, slope, kh
    )
    sides = effective_sides(working, B, L, N, M_B, M_L)
    area = working.add("A_eff", sides[0] * sides[1], "m²", ANNEX_D)
    if not area:
        working.note("the footing lifts off, or the resultant falls outside its base", CLAUSE)
        return check(max(abs(N), _SOME_FORCE), 0.0, "kN", CLAUSE, working)
    q_lim = _limit_pressure(working, ground, min(B, L), sides, (N, H_B, H_L))
    working.add("gamma_R", gamma_R, "", "Tab. 6.4.I")
    if gamma_R < (least := GAMMA_WITH_INERTIA if kh else GAMMA_BEARING):
        working.note(f"gamma_R = {gamma_R:g} is below a shallow foundation's {least:g}", "Tab. 6.4.I")
    q_Rd = working.add("q_Rd", q_lim / gamma_R, "kN/m²", CLAUSE)
    working.add("q_Ed", N / area, "kN/m²", CLAUSE)
    return check(N, q_Rd * area, "kN", CLAUSE, working)


def strip_limit_pressure(
    working: Working, soil: BearingSoil, B: float, B_eff: float, N: float, H: float
) -> float:
    """The limit pressure of an endless strip, whose forces are in kN/m, with H across it."""
    return _limit_pressure(working, soil, B, (B_eff, 1.0), (N, H, 0.0), strip=True)


@sheet_function("FOOTING_SLIDING", f"{CLAUSE}, §7.11.5.3.1", example=(600, 100, 21))
def sliding_check(
    N: Vertical,
    H: Horizontal,
    delta: Annotated[float, Number("deg", ge=0, le=50)],
    adhesion: Cohesion = 0.0,
    area: Annotated[float, Number("m²", ge=0, le=40_000)] | None = None,
    passive: Annotated[float, Number("kN", ge=0, le=1e8)] = 0.0,
    gamma_R: ResistanceFactor = GAMMA_SLIDING,
) -> Check:
    """Sliding check, in kN: (N·tan δ + adhesion·area)/γR + passive/(2·1.3). Uplift fails it.

    Undrained, the base's resistance is at most 0.4·N. Items: R_base, R_passive, capacity, ratio, verdict.

    Args:
        N: Least effective force normal to the base, with the footing's weight.
        H: Resultant force along the base.
        delta: Friction angle between the base and the soil; 0 for an undrained analysis.
        adhesion: Adhesion of the base, such as the undrained strength.
        area: Effective area of the base, which the adhesion needs.
        passive: Passive thrust on the side, if it is there for good. Half of it counts.
    """
    if adhesion and area is None:
        raise InputError("the adhesion needs the base's effective area", argument="area")
    working = Working()
    base = max(N, 0.0) * math.tan(math.radians(delta)) + (adhesion * (area or 0.0) if N > 0 else 0.0)
    most = math.inf if delta else 0.4 * max(N, 0.0)
    if base > most:
        working.unconfirmed("an undrained base resists 0.4·N at most", "EN 1997-1 §6.5.3")
    base = working.clamp("R_base", base, 0.0, most, "kN", "EN 1997-1 §6.5.3")
    side = working.add("R_passive", passive / 2 if N > 0 else 0.0, "kN", "§7.11.5.3.1")
    if N < 0:
        working.note("the footing lifts off", CLAUSE)
        H = max(abs(H), _SOME_FORCE)
    capacity = base / working.add("gamma_R", gamma_R, "", "Tab. 6.4.I")
    if side:
        capacity += side / working.add("gamma_R_sides", max(GAMMA_SIDES, gamma_R), "", "Tab. 7.11.II")
    return check(H, capacity, "kN", CLAUSE, working)
