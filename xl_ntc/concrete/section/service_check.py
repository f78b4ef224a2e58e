"""The limits in service for one load: stresses (§4.1.2.2.5) and cracks (§4.1.2.2.4)."""

from collections.abc import Sequence
from typing import Annotated, Literal

import numpy as np

from xl_ntc.concrete.cover import Exposure
from xl_ntc.concrete.materials import ConcreteClass, RebarGrade, concrete_properties, rebar_properties
from xl_ntc.concrete.quantities import AxialForce
from xl_ntc.concrete.section.model import read_geometry
from xl_ntc.concrete.section.service import (
    MODULAR_RATIO,
    ModularRatio,
    MomentX,
    MomentY,
    crack_limit,
    crack_width,
    service_stresses,
)
from xl_ntc.concrete.section.tables import EXAMPLE, Bars, Outline
from xl_ntc.core import (
    Check,
    Checklist,
    Choice,
    Omission,
    Working,
    check,
    checklist,
    not_required,
    sheet_function,
)

_CONCRETE, _STEEL, _CRACKS = "§4.1.2.2.5.1", "§4.1.2.2.5.2", "§4.1.2.2.4"
ServiceCombination = Annotated[
    Literal["characteristic", "frequent", "quasi_permanent"],
    Choice(
        {
            "characteristic": ("caratteristica", "rara", "rare"),
            "frequent": ("frequente",),
            "quasi_permanent": ("quasi permanente", "QP"),
        },
        help="Combination in service.",
    ),
]


@sheet_function("RC_SERVICE_CHECK", "§4.1.2.2", example=(*EXAMPLE, "XC3", "quasi_permanent", 0, 60))
def service_check(
    outline: Outline,
    bars: Bars,
    concrete: ConcreteClass,
    steel: RebarGrade,
    exposure: Exposure,
    combination: ServiceCombination,
    N: AxialForce,
    Mx: MomentX,
    My: MomentY = 0.0,
    modular_ratio: ModularRatio = MODULAR_RATIO,
) -> Checklist:
    """One load in service: those of "concrete_stress", "steel_stress" and "cracks" that its combination has.

    Cracks are for a long-term load. Items: those of RC_SLS_STRESS, and where cracks are checked w_max and
    those of RC_CRACK_WIDTH.
    """
    working = Working()
    checks = _service_checks(
        working, outline, bars, concrete, steel, exposure, combination, N, Mx, My, modular_ratio
    )
    return checklist(checks, working)


def _service_checks(
    working: Working,
    outline: Outline,
    bars: Bars,
    concrete: ConcreteClass,
    steel: RebarGrade,
    exposure: str,
    combination: ServiceCombination,
    N: float,
    Mx: float,
    My: float,
    modular_ratio: float,
) -> dict[str, Check | Omission]:
    sigma_c, sigma_s = working.include(service_stresses(outline, bars, N, Mx, My, modular_ratio))
    checks: dict[str, Check | Omission] = {
        "concrete_stress": not_required("the frequent combination has no limit", _CONCRETE),
        "steel_stress": not_required("only the characteristic combination has a limit", _STEEL),
        "cracks": not_required("the characteristic combination has no limit", "Tab. 4.1.IV"),
    }
    if combination != "frequent":
        thin = read_geometry(outline, bars).compresses_thin_part(np.array([[N, Mx, My]]))
        if thin:
            working.note("a part under 50 mm thick is compressed, so the limit is 20% lower", _CONCRETE)
        limits = concrete_properties(concrete, thin=thin)
        checks["concrete_stress"] = check(sigma_c, limits[f"sigma_{combination}"], "MPa", _CONCRETE)
    if combination == "characteristic":
        checks["steel_stress"] = check(
            sigma_s, rebar_properties(steel)["sigma_characteristic"], "MPa", _STEEL
        )
    else:
        wk = working.include(crack_width(outline, bars, concrete, N, Mx, My, "long", modular_ratio))
        checks["cracks"] = check(wk, working.include(crack_limit(exposure, combination)), "mm", _CRACKS)
    return checks


def service_envelope(
    outline: Outline,
    bars: Bars,
    concrete: ConcreteClass,
    steel: RebarGrade,
    exposure: str,
    loads: Sequence[tuple[float, float]],
) -> Checklist:
    """The five limits in service, under (N, Mx) of the characteristic, frequent and quasi-permanent loads."""
    limited: dict[str, tuple[ServiceCombination, tuple[str, ...]]] = {
        "k": ("characteristic", ("concrete", "steel")),
        "fr": ("frequent", ("cracks",)),
        "qp": ("quasi_permanent", ("concrete", "cracks")),
    }
    checks: dict[str, Check | Omission] = {}
    for (suffix, (combination, names)), (N, Mx) in zip(limited.items(), loads, strict=True):
        if not (N or Mx):
            waived = not_required("this combination does not stretch the face", "§4.1.2.2")
            checks |= {f"{name}_{suffix}": waived for name in names}
            continue
        working = Working()
        made = _service_checks(
            working, outline, bars, concrete, steel, exposure, combination, N, Mx, 0.0, MODULAR_RATIO
        )
        for name in names:
            own = made[name if name == "cracks" else f"{name}_stress"]
            assert not isinstance(own, Omission)
            demand, capacity, _, _, clause = own.value
            checks[f"{name}_{suffix}"] = check(demand, capacity, own.step("demand").unit, clause, working)
    return checklist(checks)
