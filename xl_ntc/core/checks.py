"""The one form that every verification takes: demand, capacity, ratio, verdict and clause."""

import math
from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from xl_ntc.core.cells import NOT_CALCULABLE, Rows
from xl_ntc.core.errors import NUM_ERROR, InputError
from xl_ntc.core.results import ABSENT, NOT_CHECKED, NOT_REQUIRED, Omission, Result, Working

PASS = "PASS"
FAIL = "FAIL"

# A cell cannot hold infinity, and an error would hide a plain failure.
NO_CAPACITY_RATIO = 999.0
# A value that equals its limit must not fail on the last binary digit.
RATIO_DIGITS = 12


class Verdict(NamedTuple):
    demand: float
    capacity: float
    ratio: float
    verdict: str
    clause: str


Check: TypeAlias = Result[Verdict]
Checklist: TypeAlias = Result[Rows]


def check(
    demand: float,
    capacity: float,
    unit: str,
    clause: str,
    working: Working | None = None,
    *,
    strict: bool = False,
) -> Check:
    """Compare the demand's magnitude with the capacity.

    For a minimum, the demand is what the code requires and the capacity what is provided.
    ``strict`` fails a demand that equals the capacity.
    """
    if not (math.isfinite(demand) and math.isfinite(capacity)):
        raise InputError(NOT_CALCULABLE, code=NUM_ERROR)
    working = Working() if working is None else working.copy()
    demand = working.add("demand", demand if demand > 0 else abs(demand), unit, clause)
    capacity = working.add("capacity", capacity, unit, clause)
    if capacity > 0 and demand / capacity < NO_CAPACITY_RATIO:
        ratio = demand / capacity
    elif demand == capacity == 0:
        ratio = 0.0
    else:
        ratio = NO_CAPACITY_RATIO
    if ratio == NO_CAPACITY_RATIO:
        working.note(f"there is next to no capacity, so the ratio is shown as {ratio:g}", clause)
    rounded = round(ratio, RATIO_DIGITS)
    passed = rounded < 1 if strict else rounded <= 1
    return working.result(
        Verdict(
            demand,
            capacity,
            working.add("ratio", ratio, "", clause),
            working.add("verdict", PASS if passed else FAIL, "", clause),
            clause,
        )
    )


def condition(met: bool, clause: str, working: Working | None = None) -> Check:
    """A matter of yes or no: the demand counts the breaches, and the capacity allows none."""
    return check(0 if met else 1, 0, "", clause, working)


def severity(made: Check) -> tuple[bool, float]:
    """A failure first, as a strict limit fails at a ratio of 1."""
    return made.value.verdict == FAIL, made.value.ratio


def failed_names(checks: Mapping[str, Check | Omission]) -> set[str]:
    made = {name: each for name, each in checks.items() if not isinstance(each, Omission)}
    return {name for name, each in made.items() if each.value.verdict == FAIL}


def worst(*checks: Check | Omission) -> Check | Omission:
    """The governing one of those that were made, or else the first."""
    return max((each for each in checks if not isinstance(each, Omission)), key=severity, default=checks[0])


def tightest(*checks: Check) -> Check:
    """The one with the largest ratio; of equal ones, that with the least capacity."""
    return max(checks, key=lambda each: (each.value.ratio, -each.value.capacity))


def checklist(checks: Mapping[str, Check | Omission], working: Working | None = None) -> Checklist:
    """A table with a row per named check and the governing one marked, then a row per check not made.

    Its items are "ratio", "verdict" and "governing", which speak of the checks made, "not_checked", which
    counts the others, and each check's own as "<name>.ratio" and so on. A check that is not required is in
    the working alone.
    """
    working = Working() if working is None else working
    made = {name: each for name, each in checks.items() if not isinstance(each, Omission)}
    governing = max(made, key=lambda name: severity(made[name]), default="")
    rows: Rows = [["check", "demand", "capacity", "unit", "ratio", "verdict", "clause", "governing"]]
    for name, result in checks.items():
        if isinstance(result, Omission):
            working.omit(name, result)
            continue
        demand, capacity, ratio, verdict, clause = working.include(result, f"{name}.")
        unit = result.step("demand").unit
        rows.append([name, demand, capacity, unit, ratio, verdict, clause, "◄" if name == governing else ""])
    left_out = {name: each for name, each in working.omissions.items() if each.verdict == NOT_CHECKED}
    rows += [
        [name, ABSENT, ABSENT, "", ABSENT, NOT_CHECKED, each.clause, ""] for name, each in left_out.items()
    ]
    if made:
        decisive = made[governing].value
        working.add("governing", governing, "", decisive.clause)
        working.add("ratio", decisive.ratio, "", decisive.clause)
        working.add("verdict", decisive.verdict, "", decisive.clause)
    else:
        clause = next(iter((left_out or working.omissions).values())).clause
        working.add("verdict", NOT_CHECKED if left_out else NOT_REQUIRED, "", clause)
    working.add("not_checked", len(left_out))
    return working.result(rows)
