"""What the code asks of the site as a whole, beside the checks of each footing (§6.4.2, §7.11.3.4)."""

from typing import Annotated

from xl_ntc.core import (
    Checklist,
    Number,
    Omission,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.foundations.ground import EXAMPLE_GROUND, GroundTable

EXCLUSION = "§7.11.3.4.2"
_LEAST_SHAKING, _DEEP_WATER, _DENSE_SPT, _DENSE_CPT = 0.1, 15.0, 30.0, 180.0  # g, m, (N1)60, qc1N

PeakAcceleration = Annotated[float, Number("g", gt=0, le=2, symbol="a_max", clause=EXCLUSION)]
BlowCount = Annotated[float, Number(ge=0, le=200, symbol="N_{1,60}", clause=EXCLUSION)]
ConeResistance = Annotated[float, Number(ge=0, le=1000, symbol="q_c1N", clause=EXCLUSION)]


def liquefaction(
    water_depth: float | None,
    slopes: bool,
    a_max: float | None,
    N1_60: float,
    qc1N: float,
    grading_outside: bool,
) -> Omission:
    deep_water = (water_depth or 0.0) > _DEEP_WATER and not slopes
    for excluded, reason in (
        (a_max is not None and a_max < _LEAST_SHAKING, "the peak acceleration is below 0.1 g"),
        (deep_water, "the water table lies deeper than 15 m under level ground"),
        (N1_60 > _DENSE_SPT or qc1N > _DENSE_CPT, "the clean sand has (N1)60 above 30 or qc1N above 180"),
        (grading_outside, "the grading lies outside the bands of Fig. 7.11.1"),
    ):
        if excluded:
            return not_required(reason, EXCLUSION)
    return not_checked("none of the four conditions that exclude liquefaction is shown to hold", "§7.11.3.4")


@sheet_function("FOOTING_SITE_CHECKS", f"§6.4.2.1, {EXCLUSION}", example=(EXAMPLE_GROUND,))
def site_checks(
    ground: GroundTable,
    a_max: PeakAcceleration | None = None,
    N1_60: BlowCount = 0.0,
    qc1N: ConeResistance = 0.0,
    grading_outside: bool = False,
) -> Checklist:
    """Whether liquefaction may be left out, and what else the site still needs.

    The rows are liquefaction and overall_stability, and for clay also other_drainage and consolidation.
    Items: verdict, not_checked, liquefaction.verdict and the like.

    Args:
        a_max: Peak acceleration of the free field at SLV, ag·S.
        N1_60: Normalised SPT resistance, where the deposit is clean sand.
        qc1N: Normalised CPT resistance, where the deposit is clean sand.
        grading_outside: The grading curve lies outside the bands of Fig. 7.11.1.
    """
    (soil,) = ground
    checks: dict[str, Omission] = {
        "liquefaction": liquefaction(soil.water_depth, bool(soil.slope), a_max, N1_60, qc1N, grading_outside),
        "overall_stability": not_checked("overall stability needs an analysis of slip surfaces", "§6.4.2.1"),
    }
    if soil.soil_kind == "cohesive" or not soil.drained:
        reason = "fine soil needs both the drained and the undrained analysis"
        checks["other_drainage"] = not_checked(reason, "§6.4.2.1")
        checks["consolidation"] = not_checked("a plate's modulus leaves out consolidation", "§6.4.2.2")
    else:
        checks["other_drainage"] = not_required("granular soil drains in the short term too", "§6.4.2.1")
        checks["consolidation"] = not_required("granular soil settles as it is loaded", "§6.4.2.2")
    return checklist(checks)
