"""One-dimensional settlement of layered soil under a rectangle (§6.4.2.2). The method is not the code's."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Literal, NamedTuple

from xl_ntc.core import (
    Checklist,
    Choice,
    InputError,
    Number,
    Omission,
    Result,
    Rows,
    Table,
    Working,
    check,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.core.errors import NUM_ERROR
from xl_ntc.foundations.ground import EXAMPLE_GROUND, GroundTable
from xl_ntc.foundations.pad_types import EXAMPLE_PADS, PadName, Pads, pad_named
from xl_ntc.foundations.quantities import Depth, Length, Situation, Vertical, Width
from xl_ntc.foundations.settlement import CLAUSE

_NEGLIGIBLE = 0.1  # of the pressure: the stress at which the sum may stop

LayerBottom = Annotated[float, Number("m", gt=0, le=500, symbol="z", help="Depth of the layer's bottom.")]
OedometricModulus = Annotated[
    float, Number("MPa", ge=0.1, le=2000, symbol="E_ed", hint="the modulus is in MPa: 10 daN/cm² is 1 MPa")
]
Spread = Annotated[
    Literal["boussinesq", "spread"],
    Choice(
        {"spread": ("2:1", "diffusione")},
        help="The stress: Boussinesq's under the centre, or the mean of a load that spreads at 2 to 1.",
    ),
]


@dataclass(frozen=True)
class Stratum:
    bottom: LayerBottom
    Eed: OedometricModulus


Strata = Annotated[
    tuple[Stratum, ...],
    Table(max_rows=100, help="The layers from the ground down, each with its bottom's depth."),
]
EXAMPLE_STRATA: Rows = [["bottom", "Eed"], [3, 8], [7, 15], [20, 40]]


class Compression(NamedTuple):
    w: float  # mm
    deeper_soil: Omission


def refuse_disorder(bottoms: Sequence[float]) -> None:
    if not bottoms:
        raise InputError("the table has no layers", argument="layers")
    for upper, lower in pairwise(bottoms):
        if lower <= upper:
            reason = f"a bottom at {lower:g} m follows one at {upper:g} m; give depths, not thicknesses"
            raise InputError(reason, argument="layers", code=NUM_ERROR)


def _stress_share(B: float, L: float, z: float, method: Spread) -> float:
    """The vertical stress at z below the base, over the pressure."""
    if method == "spread":
        return B * L / ((B + z) * (L + z))
    a, b = B / 2, L / 2
    R = math.sqrt(a**2 + b**2 + z**2)
    return (
        2 / math.pi * (math.atan(a * b / (z * R)) + a * b * z / R * (1 / (a**2 + z**2) + 1 / (b**2 + z**2)))
    )


def _influence(B: float, L: float, z: float, method: Spread) -> float:
    """The integral of that share from the base down to z, in m."""
    if method == "spread":
        if math.isclose(B, L, rel_tol=1e-6):
            return B * z / (B + z)
        return B * L / (L - B) * math.log(L * (B + z) / (B * (L + z)))
    a, b = B / 2, L / 2
    r, R = math.sqrt(a**2 + b**2), math.sqrt(a**2 + b**2 + z**2)
    I_a = a * math.log((b + r) * math.sqrt(a**2 + z**2) / (a * (b + R)))
    I_b = b * math.log((a + r) * math.sqrt(b**2 + z**2) / (b * (a + R)))
    return 4 / math.pi * (I_a + I_b + z / 2 * math.atan(a * b / (z * R)))


def compress(
    working: Working, B: float, L: float, D: float, q: float, layers: Sequence[Stratum], method: Spread
) -> Compression:
    """The layers' settlement under the net pressure q at the depth D, and whether they go deep enough."""
    refuse_disorder([layer.bottom for layer in layers])
    if layers[-1].bottom <= D:
        reason = f"the layers end at {layers[-1].bottom:g} m, above the base at {D:g} m"
        raise InputError(reason, argument="layers", code=NUM_ERROR)
    above, shares = 0.0, []
    for number, layer in enumerate(layers, 1):
        if layer.bottom > D:
            z = working.add(f"z_b_{number}", layer.bottom - D, "m", CLAUSE)
            down_to = working.add(f"I_{number}", _influence(B, L, z, method), "m", CLAUSE)
            shares.append(working.add(f"w_{number}", q * (down_to - above) / layer.Eed, "mm", CLAUSE))
            above = down_to
    z_end = working.add("z_end", layers[-1].bottom - D, "m", CLAUSE)
    left = working.add("I_end", _stress_share(B, L, z_end, method), "", CLAUSE)
    deeper = not_required("the stress at the bottom of the layers is under 10% of the pressure", CLAUSE)
    if left > _NEGLIGIBLE:
        deeper = not_checked("the soil under the last layer still takes over 10% of the pressure", CLAUSE)
    return Compression(working.add("w_ed", sum(shares), "mm", CLAUSE), deeper)


@sheet_function("FOOTING_OEDOMETRIC", CLAUSE, example=(2, 3, 1, 120, EXAMPLE_STRATA))
def oedometric_settlement(
    B: Width,
    L: Length,
    D: Depth,
    q: Annotated[float, Number("kN/m²", ge=0, le=1e5)],
    layers: Strata,
    method: Spread = "boussinesq",
) -> Result[float]:
    """Final settlement of layered soil under a rectangle, in mm: the integral of Δσ/Eed over the depth.

    It stops at the bottom of the last layer. Items: w_ed, w_1 and so on (each layer's), z_end (the depth
    reached below the base), I_end (the share of q left there), deeper_soil.verdict.

    Args:
        q: Net pressure: that of the base, less the weight of the soil dug out.
    """
    working = Working()
    w, deeper = compress(working, B, L, D, q, layers, method)
    working.omit("deeper_soil", deeper)
    return working.result(w)


@sheet_function(
    "FOOTING_PAD_OEDOMETRIC", CLAUSE, example=("P1", "SLS", 420, EXAMPLE_PADS, EXAMPLE_GROUND, EXAMPLE_STRATA)
)
def pad_oedometric_checks(
    pad: PadName,
    situation: Situation,
    N: Vertical,
    pads: Pads,
    ground: GroundTable,
    layers: Strata,
    method: Spread = "boussinesq",
) -> Checklist:
    """A pad's settlement in layered soil, at SLS: a table of "settlement" and "deeper_soil".

    Items: q_net, and those of FOOTING_OEDOMETRIC.

    Args:
        N: Force from the column or wall, compression positive, without the pad's weight.
    """
    (soil,), own, working = ground, pad_named(pad, pads), Working()
    if situation != "SLS":
        waived = not_required("settlement is checked for the service combinations", CLAUSE)
        return checklist(dict.fromkeys(("settlement", "deeper_soil"), waived))
    area = own.B * own.L
    dug_out, _ = soil.weights(Working(), area, 0.0, own.D)
    W, _ = soil.weights(working, area, own.h, own.D)
    q = working.add(
        "q_net", max((N + W - working.add("W_0", dug_out, "kN", CLAUSE)) / area, 0.0), "kN/m²", CLAUSE
    )
    w, deeper = compress(working, own.B, own.L, own.D, q, layers, method)
    return checklist({"settlement": check(w, soil.w_limit, "mm", CLAUSE), "deeper_soil": deeper}, working)
