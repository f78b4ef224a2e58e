"""The limits on the redistribution of a concrete beam's or slab's moments (§4.1.1.1)."""

from typing import Annotated

from xl_ntc.concrete.materials import ConcreteClass
from xl_ntc.core import (
    Check,
    Checklist,
    Number,
    Omission,
    Working,
    check,
    checklist,
    not_required,
    sheet_function,
)

CLAUSE = "§4.1.1.1"
_ELASTIC = not_required("the moment is not redistributed", CLAUSE)


@sheet_function("RC_REDISTRIBUTION", CLAUSE, example=("C25/30", 0.25, 0.85, 1.25))
def redistribution_check(
    concrete: ConcreteClass,
    x_d: Annotated[float, Number(ge=0, le=2)],
    delta: Annotated[float, Number(gt=0, le=1, hint="it is the share that is kept, so 15% less is 0.85")],
    span_ratio: Annotated[float, Number(gt=0, le=1000)],
) -> Checklist:
    """Ductility of a critical section of a continuous beam or slab: "neutral_axis", "delta" and "spans".

    The first holds with no redistribution too. Items: delta_min.

    Args:
        x_d: Depth of the neutral axis at failure over the effective depth, as from RC_MRD.
        delta: The moment after redistribution over that before; 1 for none.
        span_ratio: The ratio of two neighbouring spans that is furthest from 1.
    """
    working, ordinary = Working(), concrete.fck <= 50
    equation = "[4.1.1]" if ordinary else "[4.1.2]"
    needed = (0.44 if ordinary else 0.54) + 1.25 * (0.6 + 0.0014 / concrete.eps_cu) * x_d
    least = working.add("delta_min", max(needed, 0.7), "", equation)
    checks: dict[str, Check | Omission] = {
        "neutral_axis": check(x_d, 0.45 if ordinary else 0.35, "", CLAUSE),
        "delta": _ELASTIC if delta == 1 else check(least, delta, "", equation),
        "spans": _ELASTIC if delta == 1 else check(max(span_ratio, 1 / span_ratio), 2.0, "", "§C4.1.1.1"),
    }
    return checklist(checks, working)
