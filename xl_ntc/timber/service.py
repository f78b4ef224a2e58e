"""Deflection with creep, and the vibration of floors (§4.4.7, C4.4.7)."""

import math
from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from xl_ntc.actions.design_values import UNREDUCED, Variable, combined
from xl_ntc.actions.load_factors import SiteAltitude, VariableAction, psi_of
from xl_ntc.core import (
    GRAVITY,
    Check,
    Checklist,
    Number,
    Omission,
    Result,
    Table,
    Working,
    check,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.timber.quantities import Camber, Spacing, Span

CLAUSE, CIRCULAR, FOOTFALL = "§4.4.7", "C4.4.7", "EN 1995-1-1 §7.3.3"
VARIABLE_DIVISOR, FINAL_DIVISOR = 300.0, 200.0
HIGH_FREQUENCY = 8.0  # Hz
CREEP_STRESS = 0.3  # of the bending strength: above it, [C4.4.3] underrates the creep
VIBRATION_CHECKS = ("frequency", "stiffness", "velocity", "acceleration")
NO_TOTAL_LIMIT = not_checked("no limit is given for the whole instantaneous deflection", CIRCULAR)

Deflection = Annotated[float, Number("mm", ge=-1000, le=1000)]
Stiffness = Annotated[float, Number("kNm²/m", ge=0.01, le=1e7)]
Frequency = Annotated[float, Number("Hz", ge=3, le=20)]
Flexibility = Annotated[float, Number("mm/kN", ge=0.5, le=4)]
FloorDamping = Annotated[float, Number(ge=0.005, le=0.06, hint="damping is a fraction: type 0.05 or 5%")]


@dataclass(frozen=True)
class Comfort:
    """``a_lim`` is the largest deflection under 1 kN, and ``EI_b`` the deck's stiffness across the beams."""

    f_min: Frequency = HIGH_FREQUENCY
    a_lim: Flexibility = 1.0
    zeta: FloorDamping = 0.01
    EI_b: Stiffness | None = None
    B: Span | None = None


ComfortTable = Annotated[
    tuple[Comfort, ...],
    Table(
        max_rows=1,
        help="One row: least frequency, largest deflection under 1 kN, damping, stiffness across the beams, "
        "and the floor's width.",
    ),
]


class Joist(NamedTuple):
    """``q`` is the quasi-permanent load in kN/m, and ``u_1`` the deflection of one joist under 1 kN."""

    L: float
    spacing: float
    EI: float
    q: float
    f_1: float
    u_1: float


def final_deflection(characteristic: float, quasi_permanent: float, k_def: float) -> float:
    """[C4.4.3] with its terms gathered. It holds for the loads as it does for their deflections."""
    return characteristic + k_def * quasi_permanent


def shear_stiffness(G: float, b: float, h: float) -> float:
    """Of a rectangle, in kN."""
    return G * b * h / 1.2 / 1000


def simple_deflection(q: float, L: float, EI: float, GA: float) -> float:
    """Of a simple span under a uniform load, in bending and in shear, in mm."""
    return (5 * q * L**4 / (384 * EI) + q * L**2 / (8 * GA)) * 1000


def deflection_check(working: Working, u: float, length: float, divisor: float) -> Check:
    return check(u, working.add("u_lim", length * 1000 / divisor, "mm", CLAUSE), "mm", CLAUSE, working)


def creep_check(working: Working, sigma: float, f_m_k: float) -> Check:
    return check(sigma, CREEP_STRESS * f_m_k, "MPa", CIRCULAR, working)


def frequency_of(working: Working, u: float) -> float:
    """From the deflection under the weight, in mm. For a simple span it is π/(2·L²)·√(EI/m)."""
    return working.add("f_1", math.pi / 2 * math.sqrt(5 * GRAVITY * 1000 / (384 * u)), "Hz", CIRCULAR)


def simple_joist(working: Working, L: float, spacing: float, EI: float, q: float) -> Joist:
    u = working.add("u_qp", 5 * q * L**4 / (384 * EI) * 1000, "mm", CIRCULAR)
    u_1 = working.add("u_1", L**3 / (48 * EI) * 1000, "mm/kN", FOOTFALL)
    return Joist(L, spacing, EI, q, frequency_of(working, u), u_1)


def _velocity_check(joist: Joist, comfort: Comfort, EI_b: float, B: float) -> Check:
    working = Working()
    working.unpublished(FOOTFALL)
    m = working.add("m", joist.q / joist.spacing * 1000 / GRAVITY, "kg/m²", CIRCULAR)
    modes = max((40 / joist.f_1) ** 2 - 1, 0) * (B / joist.L) ** 4 * joist.EI / joist.spacing / EI_b
    n_40 = working.add("n_40", modes**0.25, "", FOOTFALL)
    v = working.add("v", 4 * (0.4 + 0.6 * n_40) / (m * B * joist.L + 200) * 1000, "mm/(N·s²)", FOOTFALL)
    base = working.add(
        "b_v", float(np.interp(comfort.a_lim, (0.5, 1, 2, 4), (150, 120, 80, 50))), "", FOOTFALL
    )
    return check(v, base ** (joist.f_1 * comfort.zeta - 1) * 1000, "mm/(N·s²)", FOOTFALL, working)


def vibration_checks(joist: Joist, comfort: Comfort) -> dict[str, Check | Omission]:
    checks: dict[str, Check | Omission] = {"frequency": check(comfort.f_min, joist.f_1, "Hz", CIRCULAR)}
    if joist.f_1 < HIGH_FREQUENCY:
        low = not_required("below 8 Hz the acceleration is limited instead", CIRCULAR)
        left_out = not_checked("below 8 Hz the acceleration under footsteps must be limited", CIRCULAR)
        return checks | {"stiffness": low, "velocity": low, "acceleration": left_out}
    working, u_1 = Working(), joist.u_1
    velocity: Check | Omission = not_checked("the velocity under an impulse needs EI_b and B", CIRCULAR)
    if comfort.EI_b and comfort.B:
        # The deck is a beam on the joists' elastic support, which spreads a force over this width.
        b_ef = joist.L / 1.1 * (comfort.EI_b * joist.spacing / joist.EI) ** 0.25
        b_ef = working.add("b_ef", max(min(b_ef, comfort.B), joist.spacing), "m", CIRCULAR)
        u_1 = u_1 * joist.spacing / b_ef
        velocity = _velocity_check(joist, comfort, comfort.EI_b, comfort.B)
    return checks | {
        "stiffness": check(u_1, comfort.a_lim, "mm/kN", FOOTFALL, working),
        "velocity": velocity,
        "acceleration": not_required("the frequency is 8 Hz or more", CIRCULAR),
    }


@sheet_function(
    "TIMBER_VIBRATION_CHECK", CIRCULAR, example=(4, 0.6, 1600, 2.8, None, [["EI_b", "B"], [40, 5]])
)
def floor_vibration(
    span: Span,
    spacing: Spacing,
    EI: Annotated[float, Number("kNm²", ge=1, le=1e8)],
    weight: Annotated[float, Number("kN/m²", ge=0.1, le=100)],
    comfort: ComfortTable = (),
) -> Checklist:
    """A table of the vibration checks of a simply supported floor: frequency, stiffness, velocity.

    Below 8 Hz the acceleration counts instead, and is not checked. Item: f_1, in Hz.

    Args:
        span: Distance between the supports.
        EI: Bending stiffness of one beam.
        weight: Quasi-permanent load, with the floor's own weight.
    """
    working = Working()
    joist = simple_joist(working, span, spacing, EI, weight * spacing)
    return checklist(vibration_checks(joist, comfort[0] if comfort else Comfort()), working)


@sheet_function("TIMBER_FINAL_DEFLECTION", "[C4.4.3]", example=(6, 4, "A", 0.6))
def creep_deflection(
    u_G: Deflection,
    u_Q: Deflection,
    category: VariableAction,
    kdef: Annotated[float, Number(ge=0.6, le=6)],
    u_snow: Deflection = 0.0,
    altitude: SiteAltitude | None = None,
    u_wind: Deflection = 0.0,
    camber: Camber = 0.0,
) -> Result[float]:
    """Net final deflection in mm, from the instantaneous ones. Each variable action leads in turn.

    Items: u_inst, u_qp (quasi-permanent), u_fin, u_net.

    Args:
        u_G: Under the permanent loads.
        u_Q: Under the imposed load.
        kdef: Creep factor: see TIMBER_KDEF.
        u_snow: Under the snow. It needs the altitude.
        u_wind: Under the wind.
        camber: Upward, as built.
    """
    working = Working()
    working.unpublished("[C4.4.3]")
    actions = (
        Variable(u_Q, psi_of(category, altitude)),
        Variable(u_snow, psi_of("snow", altitude) if u_snow else UNREDUCED),
        Variable(u_wind, psi_of("wind", None)),
    )
    u_inst = working.add(
        "u_inst", combined(u_G, 0.0, *actions, combination="characteristic"), "mm", "[2.5.2]"
    )
    u_qp = working.add("u_qp", combined(u_G, 0.0, *actions, combination="quasi_permanent"), "mm", "[2.5.4]")
    u_fin = working.add("u_fin", final_deflection(u_inst, u_qp, kdef), "mm", "[C4.4.3]")
    return working.result(working.add("u_net", u_fin - camber, "mm", "[C4.4.2]"))
