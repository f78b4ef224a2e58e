"""Displacements from a linear analysis: their amplification, second-order effects and drift limits."""

from typing import Annotated, Literal

from xl_ntc.actions.reference_period import UseClass
from xl_ntc.core import (
    BehaviourFactor,
    Check,
    Choice,
    Edition,
    InputError,
    Number,
    Result,
    Working,
    check,
    sheet_function,
)
from xl_ntc.core.checks import RATIO_DIGITS

THETA_NEGLIGIBLE, THETA_LINEAR, THETA_LARGEST = 0.1, 0.2, 0.3
SLC_OVER_SLV = 1.25
IMPORTANT_CLASSES = ("III", "IV")

FundamentalPeriod = Annotated[float, Number("s", gt=0, le=20, help="Fundamental period.")]
CornerPeriod = Annotated[float, Number("s", gt=0, le=4, help="End of the spectrum's plateau.")]
StoreyHeight = Annotated[float, Number("m", gt=0, le=100, hint="heights are in m", help="Storey height.")]
Displacement = Annotated[float, Number("m", gt=-5, lt=5, hint="displacements are in m")]

INFILL_KEYWORDS = {
    "brittle": "fragili",
    "ductile": "duttili",
    "damage_free": "non_danneggiabili",
    "plain_masonry": "muratura_ordinaria",
    "reinforced_masonry": "muratura_armata",
    "confined_masonry": "muratura_confinata",
}
Infill = Annotated[
    Literal["brittle", "ductile", "damage_free", "plain_masonry", "reinforced_masonry", "confined_masonry"],
    Choice(
        {keyword: (italian,) for keyword, italian in INFILL_KEYWORDS.items()},
        help="Kind of infill, or of load-bearing masonry. The strictest on the storey governs.",
    ),
]
DriftCapacity = Annotated[
    float,
    Number(
        gt=0,
        lt=0.1,
        hint="it is a fraction of the storey height",
        help="Drift ratio that damage-free infills are designed for; needed for those only.",
    ),
]
_DRIFT_LIMITS = {
    2018: {
        "brittle": (0.005, "[7.3.11a]"),
        "ductile": (0.0075, "[7.3.11b]"),
        "damage_free": (0.01, "[7.3.12]"),
        "plain_masonry": (0.002, "[7.3.13]"),
        "reinforced_masonry": (0.003, "[7.3.14]"),
        "confined_masonry": (0.0025, "[7.3.15]"),
    },
    2008: {
        "brittle": (0.005, "§7.3.7.2"),
        "ductile": (0.005, "§7.3.7.2"),
        "damage_free": (0.01, "§7.3.7.2"),
        "plain_masonry": (0.003, "§7.3.7.2"),
        "reinforced_masonry": (0.004, "§7.3.7.2"),
    },
}


@sheet_function("NTC_MU_D", "§7.3.3.3", example=(2.4, 0.29, 0.459))
def displacement_ductility(q: BehaviourFactor, T1: FundamentalPeriod, TC: CornerPeriod) -> Result[float]:
    """The factor mu_d that turns the displacements of a design-spectrum analysis into those at SLV.

    Items: mu_d, and mu_d_SLC, which is 1.25 times it and gives the SLC displacements (NTC 2018).
    """
    working = Working()
    unlimited = q if T1 >= TC else 1 + (q - 1) * TC / T1
    mu_d = working.clamp("mu_d", unlimited, 1, 5 * q - 4, "", "[7.3.9]")
    working.add("mu_d_SLC", SLC_OVER_SLV * mu_d, "", "§7.3.3.3")
    return working.result(mu_d)


@sheet_function("NTC_THETA", "§7.3.1", example=(13030, 0.0067, 2155, 3.5))
def stability_index(
    P: Annotated[float, Number("kN", ge=0)],
    drift: Displacement,
    V: Annotated[float, Number("kN")],
    h: StoreyHeight,
) -> float:
    """The index theta of a storey's second-order effects, [7.3.3]. NTC_THETA_CHECK gives its verdict.

    Args:
        P: Vertical load of the floor above the storey and of all higher ones.
        drift: Mean SLV drift of the storey, mu_d included; not the floor's total displacement.
        V: Storey shear from the design spectrum; not the floor's own force.
    """
    if V == 0:
        raise InputError("the storey shear is 0", argument="V")
    return P * abs(drift / V) / h


@sheet_function("NTC_THETA_CHECK", "§7.3.1", example=(0.15,))
def stability_check(theta: Annotated[float, Number(ge=0)], nonlinear: bool = False) -> Check:
    """Check of theta: at most 0.2 for a linear analysis, 0.3 for a nonlinear one.

    Items: treatment (negligible, amplify, nonlinear or forbidden) and amplification, the factor on the
    seismic effects of a linear analysis. Above 0.2 no factor is allowed, and that item is the text "none".

    Args:
        theta: The index of NTC_THETA.
        nonlinear: Whether the analysis itself includes the second-order effects.
    """
    working, rounded = Working(), round(theta, RATIO_DIGITS)
    amplification: float | str = "none"
    if rounded < THETA_NEGLIGIBLE:
        treatment, amplification = "negligible", 1.0
    elif rounded <= THETA_LINEAR:
        treatment, amplification = "amplify", 1 / (1 - theta)
    else:
        treatment = "nonlinear" if rounded <= THETA_LARGEST else "forbidden"
    working.add("treatment", treatment, "", "§7.3.1")
    working.add("amplification", amplification, "", "§7.3.1")
    return check(theta, THETA_LARGEST if nonlinear else THETA_LINEAR, "", "§7.3.1", working)


@sheet_function("NTC_DRIFT_LIMIT", "§7.3.6.1", example=("brittle", "II"))
def drift_limit(
    infill: Infill, use_class: UseClass, drift_capacity: DriftCapacity | None = None, edition: Edition = 2018
) -> Result[float]:
    """Largest drift over storey height: at SLD in use classes I and II, at SLO in III and IV.

    Items: basic, limit, and limit_state, which names the spectrum that the drift must come from.
    """
    if infill not in _DRIFT_LIMITS[edition]:
        raise InputError("NTC 2008 has no drift limit for confined masonry", argument="infill")
    working = Working()
    basic, clause = _DRIFT_LIMITS[edition][infill]
    if infill == "damage_free":
        if drift_capacity is None:
            raise InputError("is blank, but damage-free infills need it", argument="drift_capacity")
        basic = working.clamp("basic", drift_capacity, 0, basic, "", clause)
    working.add("basic", basic, "", clause)
    if edition == 2008:
        working.unconfirmed("the limits of NTC 2008, which has one for all rigidly connected infills", clause)
    operational = use_class in IMPORTANT_CLASSES
    working.add("limit_state", "SLO" if operational else "SLD", "", "§7.3.6.1")
    if operational:
        working.note("use classes III and IV take two thirds of the limit, at SLO", "§7.3.6.1")
    return working.result(working.add("limit", basic * 2 / 3 if operational else basic, "", clause))


@sheet_function("NTC_DRIFT_CHECK", "§7.3.6.1", example=(0.0078, 3.5, "brittle", "II"))
def drift_check(
    drift: Displacement,
    h: StoreyHeight,
    infill: Infill,
    use_class: UseClass,
    drift_capacity: DriftCapacity | None = None,
    edition: Edition = 2018,
) -> Check:
    """Check of a storey's drift, in m. Items: those of NTC_DRIFT_LIMIT.

    Args:
        drift: Drift from the elastic spectrum, or q times that from the design one: SLD in use classes
            I and II, SLO in III and IV.
    """
    return _within_limit(drift, h, "m", infill, use_class, drift_capacity, edition)


@sheet_function("NTC_DRIFT_RATIO_CHECK", "§7.3.6.1", example=(0.0022, "brittle", "II"))
def drift_ratio_check(
    drift_ratio: Annotated[float, Number(gt=-5, lt=5, symbol="δ_r")],
    infill: Infill,
    use_class: UseClass,
    drift_capacity: DriftCapacity | None = None,
    edition: Edition = 2018,
) -> Check:
    """As NTC_DRIFT_CHECK, for a drift that is already divided by its storey's height.

    Args:
        drift_ratio: The drift over the height.
    """
    return _within_limit(drift_ratio, 1, "", infill, use_class, drift_capacity, edition)


def _within_limit(
    drift: float,
    h: float,
    unit: str,
    infill: Infill,
    use_class: UseClass,
    drift_capacity: float | None,
    edition: Edition,
) -> Check:
    working = Working()
    limit = working.include(drift_limit(infill, use_class, drift_capacity, edition))
    # Where the code writes "<", a drift at the limit fails.
    strict = edition == 2008 or infill == "confined_masonry" or use_class in IMPORTANT_CLASSES
    return check(drift, limit * h, unit, working.steps["limit"].clause, working, strict=strict)
