"""Earth pressure by plane wedges. The code prescribes no formula, so each value names its author."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal

from xl_ntc.core import Choice, InputError, Number, Result, Rows, Table, Working, sheet_function
from xl_ntc.core.errors import NUM_ERROR
from xl_ntc.foundations.bearing import WATER_WEIGHT
from xl_ntc.foundations.quantities import Cohesion, Friction, UnitWeight, WaterDepth

CLAUSE, SEISMIC = "§6.5.3.1.1", "§7.11.6.2.1"
COULOMB, OKABE, AT_REST = "Coulomb", "Mononobe-Okabe", "EN 1997-1 §9.5.2"
UPRIGHT = 90.0

SoilAngle = Annotated[float, Number("deg", ge=5, le=50, symbol="φ'", help="Effective friction angle.")]
WallFriction = Annotated[
    float, Number("deg", ge=0, le=50, symbol="δ", help="Friction angle between the wall and the soil.")
]
FillSlope = Annotated[
    float, Number("deg", ge=-45, le=45, symbol="β", help="Slope of the ground, rising away from the wall.")
]
BackAngle = Annotated[
    float,
    Number("deg", ge=60, le=110, help="Angle of the back to the horizontal; below 90 the soil rests on it."),
]
Horizontal = Annotated[float, Number(ge=0, le=1, symbol="k_h", help="Horizontal seismic coefficient.")]
Vertical = Annotated[
    float,
    Number(ge=-0.5, le=0.5, symbol="k_v", help="Vertical seismic coefficient; positive adds to gravity."),
]
Surcharge = Annotated[float, Number("kN/m²", ge=0, le=1000, help="Uniform load on the ground, on plan.")]
Overconsolidation = Annotated[float, Number(ge=1, le=10, help="Overconsolidation ratio.")]
State = Annotated[
    Literal["active", "rest", "passive"],
    Choice(
        {"active": ("attiva",), "rest": ("at rest", "riposo", "a riposo"), "passive": ("passiva",)},
        help="State of the soil.",
    ),
]


def _sin(degrees: float) -> float:
    return math.sin(math.radians(degrees))


def _cos(degrees: float) -> float:
    return math.cos(math.radians(degrees))


def refuse_angles(phi: float, delta: float, beta: float) -> None:
    if delta > phi:
        raise InputError(f"a wall friction of {delta:g}° is above the soil's {phi:g}°", code=NUM_ERROR)
    if abs(beta) > phi:
        raise InputError(f"ground at {beta:g}° does not stand with a friction of {phi:g}°", code=NUM_ERROR)


def _tilt(working: Working, kh: float, kv: float) -> float:
    """The angle by which the earthquake turns gravity."""
    return working.add("theta", math.degrees(math.atan(kh / (1 + kv))), "deg", OKABE) if kh else 0.0


@sheet_function("EARTH_KA", f"{CLAUSE}, {SEISMIC}", example=(30, 20, 10, None, 0.1, 0.05))
def active_coefficient(
    phi: SoilAngle,
    delta: WallFriction,
    beta: FillSlope,
    kh: Horizontal = 0.0,
    kv: Vertical = 0.0,
    psi: BackAngle = UPRIGHT,
) -> Result[float]:
    """Coefficient of active earth pressure, by Coulomb or, with kh, by Mononobe and Okabe.

    The thrust is ½·γ·(1 + kv)·H²·Ka, inclined by delta to the back's normal. Try both signs of kv.
    Items: theta, Ka, Ka_h (the horizontal part).
    """
    refuse_angles(phi, delta, beta)
    working, source = Working(), OKABE if kh else COULOMB
    theta = _tilt(working, kh, kv)
    if psi - delta - theta <= 0 or psi + beta >= 180:
        raise InputError("no wedge of soil balances these angles", code=NUM_ERROR)
    if psi == UPRIGHT:
        lean, sloping = _cos(delta + theta), _cos(beta)
        plain = _cos(phi - theta) ** 2 / (_cos(theta) * lean)
    else:
        lean, sloping = _sin(psi - delta - theta), _sin(psi + beta)
        plain = _sin(psi + phi - theta) ** 2 / (_cos(theta) * _sin(psi) ** 2 * lean)
    if beta > phi - theta:
        working.unconfirmed(
            "the fill itself slides in this earthquake, so the formula loses its root", "EN 1998-5 Annex E"
        )
        Ka = working.add("Ka", plain, "", source)
    else:
        root = math.sqrt(_sin(phi + delta) * max(_sin(phi - beta - theta), 0.0) / (lean * sloping))
        Ka = working.add("Ka", plain / (1 + root) ** 2, "", source)
    working.add("Ka_h", Ka * _sin(psi - delta), "", source)
    return working.result(Ka)


@sheet_function("EARTH_KP", f"{CLAUSE}, {SEISMIC}", example=(30, 10, 0, None, 0.1, 0.05))
def passive_coefficient(
    phi: SoilAngle, delta: WallFriction, beta: FillSlope, kh: Horizontal = 0.0, kv: Vertical = 0.0
) -> Result[float]:
    """Coefficient of passive earth pressure on a vertical wall, by Coulomb or, with kh, Mononobe and Okabe.

    A plane wedge overrates it where delta is above phi/2. Items: theta, Kp, Kp_h (the horizontal part).
    """
    refuse_angles(phi, delta, beta)
    working, source = Working(), OKABE if kh else COULOMB
    theta = _tilt(working, kh, kv)
    if phi + beta < theta or delta + theta >= UPRIGHT:
        raise InputError("the ground slides by itself in this earthquake", argument="kh", code=NUM_ERROR)
    root = math.sqrt(_sin(phi + delta) * _sin(phi + beta - theta) / (_cos(delta + theta) * _cos(beta)))
    if root > 1 - 1e-9:
        raise InputError("no wedge of soil balances these angles", code=NUM_ERROR)
    if delta > phi / 2:
        working.unsafe_default("with delta above phi/2 the code asks for curved slip surfaces", "§6.5.3.1.2")
    Kp = working.add(
        "Kp", _cos(phi - theta) ** 2 / (_cos(theta) * _cos(delta + theta) * (1 - root) ** 2), "", source
    )
    working.add("Kp_h", Kp * _cos(delta), "", source)
    return working.result(Kp)


@sheet_function("EARTH_K0", "C6.5.3.1.1", example=(30,))
def rest_coefficient(
    phi: SoilAngle, beta: Annotated[FillSlope, Number("deg", ge=0, le=45)] = 0.0, OCR: Overconsolidation = 1.0
) -> Result[float]:
    """Coefficient of earth pressure at rest: (1 − sin φ')·√OCR·(1 + sin β).

    Items: K0.

    Args:
        beta: Slope of the ground, rising away from the wall.
    """
    refuse_angles(phi, 0.0, beta)
    working = Working()
    if beta or OCR > 1:
        working.unconfirmed("the pressure at rest grows with the slope and the overconsolidation", AT_REST)
    return working.result(working.add("K0", (1 - _sin(phi)) * math.sqrt(OCR) * (1 + _sin(beta)), "", AT_REST))


@dataclass(frozen=True)
class Layer:
    thickness: Annotated[float, Number("m", gt=0, le=100)]
    gamma: UnitWeight
    phi: Friction
    c: Cohesion = 0.0
    gamma_sat: UnitWeight | None = None


Layers = Annotated[
    tuple[Layer, ...],
    Table(max_rows=30, help="The layers, from the top. phi = 0 is undrained, with c as cu."),
]
_LAYERS: Rows = [["thickness", "gamma", "phi"], [5, 18, 30], [5, 20, 36]]


def _coefficient(phi: float, state: State) -> float:
    if not phi:
        return 1.0
    if state == "rest":
        return rest_coefficient(phi).value
    return (active_coefficient if state == "active" else passive_coefficient)(phi, 0.0, 0.0).value


def _resultant(upper: float, lower: float, height: float) -> tuple[float, float]:
    """The force of a linear pressure, without its tension, and its moment about the lower edge."""
    if lower <= 0:
        return 0.0, 0.0
    if upper < 0:
        upper, height = 0.0, height * lower / (lower - upper)
    return (upper + lower) * height / 2, (2 * upper + lower) * height**2 / 6


@sheet_function("EARTH_THRUST", CLAUSE, example=(_LAYERS,))
def layered_thrust(
    layers: Layers, q: Surcharge = 0.0, water_depth: WaterDepth | None = None, state: State = "active"
) -> Result[float]:
    """Static thrust of level layers and their water on a smooth vertical wall, in kN/m, by Rankine.

    The soil takes no tension, and its cracks above the water table are dry. Items: K_1, K_2… of each layer,
    S_t (the soil's), S_w (the water's), S, M (about the foot) and y (the thrust's height above it).
    """
    working, H = Working(), sum(layer.thickness for layer in layers)
    water = H if water_depth is None else min(water_depth, H)
    top, effective, forces, moments = 0.0, q, [], []
    for number, layer in enumerate(layers, 1):
        K = working.add(f"K_{number}", _coefficient(layer.phi, state), "", "Rankine")
        bond = {"active": -2, "rest": 0, "passive": 2}[state] * layer.c * math.sqrt(K)
        bottom = top + layer.thickness
        level = min(max(water, top), bottom)
        wet = (layer.gamma_sat or layer.gamma) - WATER_WEIGHT
        for start, stop, weight in ((top, level, layer.gamma), (level, bottom, wet)):
            if stop > start:
                below = effective + weight * (stop - start)
                force, moment = _resultant(K * effective + bond, K * below + bond, stop - start)
                forces.append(force)
                moments.append(moment + force * (H - stop))
                effective = below
        top = bottom
    S_t = working.add("S_t", sum(forces), "kN/m", "Rankine")
    S_w = working.add("S_w", WATER_WEIGHT * (H - water) ** 2 / 2, "kN/m", CLAUSE)
    S = working.add("S", S_t + S_w, "kN/m", CLAUSE)
    M = working.add("M", sum(moments) + S_w * (H - water) / 3, "kNm/m", CLAUSE)
    working.add("y", M / S if S else 0.0, "m", CLAUSE)
    return working.result(S)
