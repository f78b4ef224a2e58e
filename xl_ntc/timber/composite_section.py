"""A timber beam under a concrete slab, on connectors that slip (§4.4.10).

It is the γ method of EN 1995-1-1 Annex B in Gelfi's form, whose γ is the share of full composite action.
"""

import math
from dataclasses import dataclass, replace
from typing import Annotated, NamedTuple

from xl_ntc.core import Number, Result, Working, sheet_function
from xl_ntc.timber.quantities import Depth, Span, Width

METHOD = "EN 1995-1-1 §B"
_HALVINGS = 40

Modulus = Annotated[float, Number("MPa", ge=1000, le=60_000, hint="moduli are in MPa")]
SlabDepth = Annotated[float, Number("mm", ge=30, le=300, hint="sizes of sections are in mm")]
Gap = Annotated[
    float, Number("mm", ge=0, le=300, help="Thickness of the boarding between the beam and the slab.")
]
ConnectorPitch = Annotated[float, Number("mm", ge=30, le=2000, help="Spacing of the connectors.")]
SlipModulus = Annotated[float, Number("kN/mm", ge=0.1, le=2000, hint="slip moduli are in kN/mm")]


class Stiffness(NamedTuple):
    """Inertias are in mm⁴ of timber. ``S`` is the slab's force times I_ef over the moment, in mm³."""

    n: float
    a: float
    I_w: float
    I_c: float
    I_ef: float
    S: float


@dataclass(frozen=True)
class Composite:
    """In mm and MPa, but L in m and K in kN/mm. The slab works to the depth ``t`` below its top."""

    b: float
    h: float
    E_w: float
    b_c: float
    h_c: float
    t: float
    E_c: float
    gap: float
    L: float
    K: float
    s: float

    def stiffness(self, working: Working) -> Stiffness:
        n = working.add("n", self.E_c / self.E_w, "", METHOD)
        a = working.add("a", self.h / 2 + self.gap + self.h_c - self.t / 2, "mm", METHOD)
        A_w = working.add("A_w", self.b * self.h, "mm²", METHOD)
        A_c = working.add("A_c", self.b_c * self.t, "mm²", METHOD)
        I_w = working.add("I_w", self.b * self.h**3 / 12, "mm⁴", METHOD)
        I_c = working.add("I_c", self.b_c * self.t**3 / 12, "mm⁴", METHOD)
        I_0 = working.add("I_0", I_w + n * I_c, "mm⁴", METHOD)
        I_a = working.add("I_a", a**2 * A_w * n * A_c / (A_w + n * A_c), "mm⁴", METHOD)
        slip = math.pi**2 * self.E_w * I_a * self.s / (self.K * 1000 * (self.L * 1000) ** 2 * a**2)
        gamma = working.add("gamma", 1 / (1 + slip), "", METHOD)
        I_ef = working.add("I_ef", I_0 + gamma * I_a, "mm⁴", METHOD)
        return Stiffness(n, a, I_w, I_c, I_ef, working.add("S", gamma * I_a / a, "mm³", METHOD))

    def shrinkage(self, working: Working, found: Stiffness, strain: float) -> tuple[float, float]:
        """The slab's tension at midspan in kN, and the deflection in mm, from the equation of slip."""
        EI_0 = self.E_w * (found.I_w + found.n * found.I_c)
        parts = 1 / (self.E_w * self.b * self.h) + 1 / (self.E_c * self.b_c * self.t) + found.a**2 / EI_0
        c = working.add("c_cs", parts * 1000, "1/kN", "§4.4.10")
        beta = working.add("beta_cs", self.L * 1000 / 2 * math.sqrt(self.K / self.s * c), "", "§4.4.10")
        share = working.add("k_cs", 1 - 1 / math.cosh(min(beta, 50.0)), "", "§4.4.10")
        u = strain / c * 1000 * found.a / EI_0 * (self.L * 1000) ** 2 / 8 * (1 - 2 * share / beta**2)
        return strain / c * share, u


def compressed_depth(section: Composite) -> float:
    """The depth of slab whose underside has no stress. It does not depend on the size of the load."""

    def is_pulled(t: float) -> bool:
        found = replace(section, t=t).stiffness(Working())
        return found.n * t / 2 > found.S / (section.b_c * t)

    low, high = 0.0, float(section.h_c)
    if not is_pulled(high):
        return high
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (low, middle) if is_pulled(middle) else (middle, high)
    return high


@sheet_function(
    "TIMBER_COMPOSITE_SECTION",
    "§4.4.10",
    example=(140, 200, 11000, 600, 50, 31000, 20, 4.5, 12, 120, None, 14, 12),
)
def composite_section(
    b: Width,
    h: Depth,
    E_w: Modulus,
    b_c: Annotated[float, Number("mm", ge=100, le=5000)],
    h_c: SlabDepth,
    E_c: Modulus,
    gap: Gap,
    span: Span,
    K: SlipModulus,
    s: ConnectorPitch,
    M: Annotated[float, Number("kNm", ge=0)] = 0.0,
    V: Annotated[float, Number("kN", ge=0)] = 0.0,
) -> Result[float]:
    """Bending stiffness of a simply supported timber beam with an uncracked slab, in kNm².

    Items: gamma, I_0, I_ef, EI_ef; N, M_w and M_c in the two parts; sigma_w_top, sigma_w_bottom, sigma_c_top
    and sigma_c_bottom, with compression positive; F, on one connector.

    Args:
        E_w: Modulus of the timber.
        b_c: Effective width of the slab.
        h_c: Thickness of the slab.
        E_c: Modulus of the concrete.
        span: Distance between the supports.
        K: Slip modulus of one connector.
        M: Sagging moment.
        V: Shear.
    """
    working = Working()
    found = Composite(b, h, E_w, b_c, h_c, h_c, E_c, gap, span, K, s).stiffness(working)
    N = working.add("N", M * 1000 * found.S / found.I_ef, "kN", METHOD)
    M_w = working.add("M_w", M * found.I_w / found.I_ef, "kNm", METHOD)
    M_c = working.add("M_c", M * found.n * found.I_c / found.I_ef, "kNm", METHOD)
    for part, force, moment, width, depth in (("w", -N, M_w, b, h), ("c", N, M_c, b_c, h_c)):
        mean, bending = force * 1000 / (width * depth), moment * 6e6 / (width * depth**2)
        working.add(f"sigma_{part}_top", mean + bending, "MPa", METHOD)
        working.add(f"sigma_{part}_bottom", mean - bending, "MPa", METHOD)
    working.add("F", V * s * found.S / found.I_ef, "kN", METHOD)
    return working.result(working.add("EI_ef", E_w * found.I_ef / 1e9, "kNm²", METHOD))
