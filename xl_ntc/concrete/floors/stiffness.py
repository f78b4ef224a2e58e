"""The deflection of a floor or a stair: by its slenderness, or else calculated (§C4.1.2.2.2)."""

from collections.abc import Callable

from xl_ntc.concrete.deflection import CLAUSE
from xl_ntc.concrete.frames.limits import Rules, rules_of, take
from xl_ntc.core import Checklist, Omission, Working, not_required
from xl_ntc.core.checks import PASS


def slender_or_calculated(working: Working, slenderness: Checklist, calculate: Callable[[], Rules]) -> Rules:
    """Either is enough, so only the one that decides is a check."""
    rule = rules_of(slenderness)["span_depth"]
    if not isinstance(rule, Omission):
        take(working, slenderness, "K k_steel k_flange k_partitions lambda_lim")
        working.add("lambda", rule.value.demand, "", "[C4.1.4]")
        if rule.value.verdict == PASS:
            waived = not_required("the slenderness is within its limit", CLAUSE)
            return {"span_depth": rule, "deflection": waived, "partitions": waived}
    return {"span_depth": not_required("the deflection is calculated instead", CLAUSE), **calculate()}
