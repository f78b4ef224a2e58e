"""The seismic coefficients of a wall (§7.11.6.2.1), and the partial factors on its resistances."""

from typing import Annotated, Literal, NamedTuple

from xl_ntc.core import Choice, Number, Result, Working, sheet_function
from xl_ntc.foundations.retaining.pressure import SEISMIC

VERTICAL_SHARE = 0.5  # [7.11.7]
_REDUCTIONS = {"SLV": 0.38, "SLD": 0.47}
_OVERTURNING = 1.5

Acceleration = Annotated[
    float,
    Number("g", ge=0, le=1, symbol="a_max", clause="[7.11.8]", help="Peak acceleration of the site, ag·S."),
]
Reduction = Annotated[
    float, Number(ge=0.38, le=1, symbol="β_m", clause=SEISMIC, help="βm, where it is above the code's.")
]
LimitState = Annotated[Literal["SLV", "SLD"], Choice(help="Limit state.")]
Situation = Annotated[Literal["ULS", "SLV", "SLD"], Choice({"ULS": ("SLU",)}, help="Design situation.")]


class Resistances(NamedTuple):
    bearing: float
    sliding: float
    overturning: float
    passive: float
    clause: str


GAMMA_R = {
    "ULS": Resistances(1.4, 1.1, 1.15, 1.4, "Tab. 6.5.I"),
    "SLV": Resistances(1.2, 1.0, 1.0, 1.2, "Tab. 7.11.III"),
    "SLD": Resistances(1.0, 1.0, 1.0, 1.0, "C7.11.6.2"),
}


@sheet_function("RETAINING_KH", SEISMIC, example=(0.22125,))
def seismic_coefficient(
    a_max: Acceleration,
    limit_state: LimitState = "SLV",
    restrained: bool = False,
    overturning: bool = False,
    beta_m: Reduction | None = None,
) -> Result[float]:
    """Horizontal seismic coefficient of a retaining wall by NTC 2018: βm·amax/g [7.11.6].

    Items: beta_m, kh, kv (to be taken with both signs).

    Args:
        restrained: The wall cannot move, so βm is 1.
        overturning: It is for the check of overturning, which raises βm by half, up to 1.
    """
    working = Working()
    reduction = 1.0 if restrained else _REDUCTIONS[limit_state]
    if beta_m is not None:
        reduction = max(reduction, beta_m)
    reduction = working.add(
        "beta_m", min(_OVERTURNING * reduction, 1.0) if overturning else reduction, "", SEISMIC
    )
    kh = working.add("kh", reduction * a_max, "", "[7.11.6]")
    working.add("kv", VERTICAL_SHARE * kh, "", "[7.11.7]")
    return working.result(kh)
