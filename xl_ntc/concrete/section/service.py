"""Stresses and crack widths in service, on the cracked elastic section (§4.1.2.2.4, §4.1.2.2.5)."""

import math
from typing import Annotated, Literal, NamedTuple

import numpy as np

from xl_ntc.concrete.cover import Exposure, environment_of
from xl_ntc.concrete.materials import B450C, STEEL_MODULUS, Concrete, ConcreteClass
from xl_ntc.concrete.quantities import AxialForce
from xl_ntc.concrete.section.model import Geometry, read_geometry
from xl_ntc.concrete.section.tables import EXAMPLE, Bars, Outline
from xl_ntc.core import Choice, Floats, InputError, Number, Result, Working, sheet_function
from xl_ntc.core.errors import NUM_ERROR

_STRESSES, _CRACKS = "§4.1.2.2.5", "§C4.1.2.2.4.5"
MODULAR_RATIO = 15.0
MomentX = Annotated[float, Number("kNm", ge=-1e10, le=1e10, help="Moment about x, compressing +y.")]
MomentY = Annotated[float, Number("kNm", ge=-1e10, le=1e10, help="Moment about y, compressing +x.")]
ModularRatio = Annotated[float, Number(ge=4, le=40, help="Modular ratio Es/Ec, creep included.")]
Duration = Annotated[
    Literal["long", "short"],
    Choice({"long": ("lunga",), "short": ("breve",)}, help="Duration of the load, which sets kt."),
]
CrackCombination = Annotated[
    Literal["frequent", "quasi_permanent"],
    Choice({"frequent": ("frequente",), "quasi_permanent": ("quasi permanente", "QP")}, help="Combination."),
]

# Tab. 4.1.IV: frequent and quasi-permanent limits of bars, then of sensitive steel. 0 allows no crack.
_WIDTHS = {
    "ordinary": (0.4, 0.3, 0.3, 0.2),
    "aggressive": (0.3, 0.2, 0.2, 0.0),
    "very_aggressive": (0.2, 0.2, 0.0, 0.0),
}


class _Stresses(NamedTuple):
    """Planes a + b·x + c·y of stress in the concrete, compression positive; a bar has n times as much."""

    cracked: Floats
    uncracked: Floats


def transformed_section(geometry: Geometry, plane: Floats, n: float) -> Floats:
    """∫ p·pᵀ dA with p = (1, x, y), over the concrete that the plane compresses and n times the bars."""
    levers = np.column_stack([np.ones(len(geometry.bars)), geometry.bars])
    return np.asarray(
        geometry.polygon.moments_where_positive(plane) + n * (levers.T * geometry.areas) @ levers
    )


def elastic_stresses(geometry: Geometry, N: float, Mx: float, My: float, n: float) -> _Stresses:
    """Newton's method on the strain energy, which is convex; its Hessian is the cracked section's inertia."""
    load = np.array([1e3 * N, 1e6 * My, 1e6 * Mx])
    whole = transformed_section(geometry, np.array([1.0, 0.0, 0.0]), n)
    plane = uncracked = np.linalg.solve(whole, load)

    def stiffness(plane: Floats) -> Floats:
        # The trace of concrete keeps a single row of bars from being a mechanism on the way.
        return transformed_section(geometry, plane, n) + 1e-12 * whole

    tangent = stiffness(plane)
    for _ in range(100):
        step = np.linalg.solve(tangent, load) - plane
        if step @ tangent @ step <= 1e-16 * abs(load @ plane):
            return _Stresses(plane + step, uncracked)
        energy = plane @ (0.5 * tangent @ plane - load)
        for _ in range(60):
            trial = plane + step
            tangent = stiffness(trial)
            if trial @ (0.5 * tangent @ trial - load) <= energy + 1e-12 * abs(energy):
                break
            step /= 2
        plane = trial
    raise InputError(
        "the cracked section finds no equilibrium with these bars", argument="bars", code=NUM_ERROR
    )


def _at(plane: Floats, points: Floats) -> Floats:
    return np.asarray(plane[0] + points @ plane[1:])


def _compressed_sides(plane: Floats, geometry: Geometry) -> Floats:
    """The unit vector along which compression grows, as a row. An even stress has one for each face."""
    slope = math.hypot(*plane[1:])
    is_even = slope * math.sqrt(geometry.area) <= 1e-9 * abs(plane[0])
    return np.array([[0.0, 1.0], [0, -1], [1, 0], [-1, 0]]) if is_even else plane[None, 1:] / slope


def _add_stresses(
    working: Working, geometry: Geometry, stresses: _Stresses, n: float, towards: Floats
) -> tuple[float, float]:
    corners, plane = geometry.polygon.start, stresses.cracked
    in_concrete, in_bars = _at(plane, corners), n * _at(plane, geometry.bars)
    most, least = float(in_concrete.max()), float(in_concrete.min())
    depth = working.add("h", float(np.ptp(corners @ towards)), "mm")
    working.add("x", 0.0 if most <= 0 else depth if least >= 0 else depth * most / (most - least), "mm")
    working.add("sigma_ct", max(-float(_at(stresses.uncracked, corners).min()), 0.0), "MPa", "[4.1.13]")
    working.add("sigma_sc", max(float(in_bars.max()), 0.0), "MPa", _STRESSES)
    return (
        working.add("sigma_c", max(most, 0.0), "MPa", _STRESSES),
        working.add("sigma_s", max(-float(in_bars.min()), 0.0), "MPa", _STRESSES),
    )


@sheet_function("RC_SLS_STRESS", _STRESSES, example=(*EXAMPLE[:2], 0, 60))
def service_stresses(
    outline: Outline,
    bars: Bars,
    N: AxialForce,
    Mx: MomentX,
    My: MomentY = 0.0,
    modular_ratio: ModularRatio = MODULAR_RATIO,
) -> Result[tuple[float, float]]:
    """Stresses of the cracked section, in MPa: one row of the concrete's compression and the bars' tension.

    The limits are items of RC_CONCRETE and RC_REBAR. Items: sigma_c, sigma_s, sigma_sc (compression in
    the bars), x (compressed depth), h, sigma_ct (tension if uncracked, to compare with fctm/1.2).
    """
    geometry, working = read_geometry(outline, bars), Working()
    stresses = elastic_stresses(geometry, N, Mx, My, modular_ratio)
    towards = _compressed_sides(stresses.cracked, geometry)[0]
    return working.result(_add_stresses(working, geometry, stresses, modular_ratio, towards))


class _Tie(NamedTuple):
    """The bars nearest the face in tension, and the concrete that they stiffen."""

    ratio: float
    diameter: float
    cover: float
    spacing: float


def _tie(working: Working, geometry: Geometry, towards: Floats, in_tension: Floats) -> _Tie:
    h, x = working.steps["h"].value, working.steps["x"].value
    face = float((geometry.polygon.start @ towards).min())
    depths, areas, diameters = geometry.bars @ towards - face, geometry.areas, geometry.diameters
    outermost = int(depths.argmin())
    first_layer = depths <= depths[outermost] + diameters[outermost] / 2
    # In a section that is all in tension, each face has its own bars.
    counted = (in_tension > 0) & ((depths < h / 2) | first_layer if x == 0 else True)
    centre = float(np.average(depths[counted], weights=areas[counted]))
    reach = min(2.5 * centre, (h - x) / 3 if x else math.inf, h / 2)
    working.add("hc_eff", reach, "mm", _CRACKS)
    concrete = geometry.polygon.moments_where_positive(np.array([face + reach, *-towards]))[0, 0]
    working.add("Ac_eff", float(concrete), "mm²", _CRACKS)
    inside = counted & ((depths <= reach) | first_layer)
    across = np.sort(geometry.bars[inside] @ np.array([towards[1], -towards[0]]))
    # Bars bunched in a wide face leave it as bare as a wide spacing does.
    places = 1 + int((np.diff(across) > 1).sum())
    spacing = max(float(np.diff(across).max(initial=0.0)), float(concrete) / reach / places)
    return _Tie(
        working.add("rho_eff", float(areas[inside].sum() / concrete), "", _CRACKS),
        working.add(
            "diameter", float((diameters[inside] ** 2).sum() / diameters[inside].sum()), "mm", "[C4.1.8]"
        ),
        working.add("cover", float((depths - diameters / 2)[first_layer].min()), "mm"),
        working.add("spacing", spacing, "mm"),
    )


@sheet_function("RC_CRACK_WIDTH", "§4.1.2.2.4.5", example=(*EXAMPLE[:3], 0, 60))
def crack_width(
    outline: Outline,
    bars: Bars,
    concrete: ConcreteClass,
    N: AxialForce,
    Mx: MomentX,
    My: MomentY = 0.0,
    duration: Duration = "long",
    modular_ratio: ModularRatio = MODULAR_RATIO,
) -> Result[float]:
    """Crack width wk = 1.7·eps_sm·Delta_sm at the face most in tension, in mm, for ribbed bars [4.1.14].

    The section is taken as cracked, since an earlier load may have cracked it. Items: wk, eps_sm, Delta_sm,
    those of RC_SLS_STRESS, and with bars in tension hc_eff, Ac_eff, rho_eff, diameter, cover, spacing, k2.
    """
    geometry = read_geometry(outline, bars)
    stresses = elastic_stresses(geometry, N, Mx, My, modular_ratio)
    widths = (
        _width_at_face(geometry, stresses, towards, concrete, duration, modular_ratio)
        for towards in _compressed_sides(stresses.cracked, geometry)
    )
    return max(widths, key=lambda width: width.value)


def _width_at_face(
    geometry: Geometry,
    stresses: _Stresses,
    towards: Floats,
    concrete: Concrete,
    duration: str,
    modular_ratio: float,
) -> Result[float]:
    plane, working = stresses.cracked, Working()
    _, sigma_s = _add_stresses(working, geometry, stresses, modular_ratio, towards)
    tensions = -_at(plane, geometry.polygon.start)
    most, least = max(float(tensions.max()), 0.0), max(float(tensions.min()), 0.0)
    between_bars = 0.75 * (working.steps["h"].value - working.steps["x"].value)
    if sigma_s > 0:
        tie = _tie(working, geometry, towards, -_at(plane, geometry.bars))
        strain = mean_strain(working, sigma_s, tie.ratio, concrete, duration)
        k2 = working.add("k2", (most + least) / (2 * most), "", "[C4.1.9]")
        distance = (3.4 * tie.cover + 0.425 * 0.8 * k2 * tie.diameter / tie.ratio) / 1.7
        if tie.spacing > 5 * (tie.cover + tie.diameter / 2) and between_bars > distance:
            working.note("the bars are far apart, so the cracks between them govern", "[C4.1.10]")
            distance = between_bars
    else:
        strain, distance = modular_ratio * most / STEEL_MODULUS, between_bars
        if most:
            working.note("no bar is in tension, so the strain is that of the face", "[C4.1.10]")
    if sigma_s > B450C.fyk:
        working.note("the bars are past the yield of B450, so the real width is greater")
    return working.result(width_of_cracks(working, strain, distance))


def mean_strain(working: Working, sigma_s: float, rho_eff: float, concrete: Concrete, duration: str) -> float:
    kt = working.add("kt", 0.4 if duration == "long" else 0.6, "", "[C4.1.6]")
    stiffening = kt * concrete.fctm * (1 / rho_eff + STEEL_MODULUS / concrete.Ecm)
    return max(sigma_s - stiffening, 0.6 * sigma_s) / STEEL_MODULUS


def width_of_cracks(working: Working, strain: float, distance: float) -> float:
    working.add("eps_sm", strain, "", "[C4.1.6]")
    working.add("Delta_sm", distance, "mm", "[C4.1.7], [C4.1.10]")
    return working.add("wk", 1.7 * strain * distance, "mm", "[4.1.14]")


@sheet_function("RC_CRACK_LIMIT", "Tab. 4.1.IV", example=("XC4", "frequent"))
def crack_limit(exposure: Exposure, combination: CrackCombination, sensitive: bool = False) -> Result[float]:
    """Largest crack width, in mm. It is 0 where the table asks for decompression or for no cracks.

    Items: w_max, environment, limit_state ("width", "decompression" or "formation").

    Args:
        sensitive: The steel is sensitive to corrosion, as prestressing steel is.
    """
    working = Working()
    environment = working.add("environment", environment_of(exposure), "", "Tab. 4.1.III")
    width = _WIDTHS[environment][2 * sensitive + (combination == "quasi_permanent")]
    state = "width" if width else "formation" if combination == "frequent" else "decompression"
    working.add("limit_state", state, "", "Tab. 4.1.IV")
    return working.result(working.add("w_max", width, "mm", "Tab. 4.1.IV"))
