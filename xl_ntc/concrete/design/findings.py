"""The many results of the functions that check one member, and the worst of each kind."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from xl_ntc.core import Check, Checklist, Omission, Working, check, checklist
from xl_ntc.core.checks import FAIL, Verdict
from xl_ntc.core.results import ABSENT, NOT_CHECKED, NOT_REQUIRED, Note, Step

Returned = TypeVar("Returned")

_UNITS = {
    **dict.fromkeys(("b", "h", "bc", "hc", "bw", "hw", "hf", "offset", "first_link"), "mm"),
    **dict.fromkeys(("other_b", "other_h", "above_b", "above_h", "transverse_b"), "mm"),
    **dict.fromkeys(("span", "clear_height", "free_height", "l0", "l0_across"), "m"),
    **dict.fromkeys(("N", "N_min", "N_max", "above_N_min", "above_N_max", "V_left", "V_right", "Vc"), "kN"),
    **dict.fromkeys(("M_Ed", "M_across", "M_Ed_top", "M_Ed_bottom", "T_Ed"), "kNm"),
    **dict.fromkeys(("M", "M_rare", "M_left", "M_right"), "kNm"),
    **dict.fromkeys(("q0", "theta", "overlap"), ""),
    **dict.fromkeys(("T1", "TC"), "s"),
    "load": "kN/m",
    "hook_angle": "°",
}
_LIMITED = re.compile(r"\S+ = \S+ is limited to ")
_CAUTIONS = ("unconfirmed rule", "default on the unsafe side")


def given(symbol: str, value: float, unit: str) -> float:
    """A number of the model or of its analysis, under the name that the working gives it."""
    return Working().add(symbol, value, unit)


def applied(function: Callable[..., Returned], **arguments: Any) -> Returned:
    """Call a sheet function. Its sizes and forces get their names, as they would from a cell."""
    working = Working()
    for name in arguments.keys() & _UNITS.keys():
        if arguments[name] is not None:
            arguments[name] = working.add(name, arguments[name], _UNITS[name])
    return function(**arguments)


def resting_on(areas: tuple[float, ...], function: Callable[..., Returned], **arguments: Any) -> Returned:
    """The same. A solver's working lists the numbers that its call was given, and so these areas of bars."""
    return applied(function, **arguments)


@lru_cache(maxsize=4096)
def _remembered(function: Callable[..., Any], **arguments: Any) -> Any:
    return applied(function, **arguments)


def remembered(function: Callable[..., Returned], **arguments: Any) -> Returned:
    """The same, for what many members share."""
    result: Returned = _remembered(function, **arguments)
    return result


class Finding(NamedTuple):
    kind: str  # the check of the member's list that it counts in
    rule: str
    place: str
    outcome: Verdict | Omission
    unit: str = ""
    notes: tuple[Note, ...] = ()
    data: tuple[Step, ...] = ()  # for the working to state, though no formula uses them

    @property
    def fails(self) -> bool:
        return self.outcome.verdict == FAIL

    @property
    def severity(self) -> tuple[bool, float]:
        """Round-off must not choose between the two ends of a symmetric member."""
        return self.fails, -1.0 if isinstance(self.outcome, Omission) else round(self.outcome.ratio, 9)


def finding(
    kind: str, rule: str, place: str, result: Check | Omission, data: tuple[Step, ...] = ()
) -> Finding:
    if isinstance(result, Omission):
        return Finding(kind, rule, place, result)
    return Finding(kind, rule, place, result.value, result.step("demand").unit, result.notes, data)


def findings_in(kind: str, place: str, result: Checklist, without: Collection[str] = ()) -> list[Finding]:
    """The rows of a checklist, but for those that the caller checks in another way."""
    made = [
        Finding(kind, rule, place, Verdict(demand, capacity, ratio, verdict, clause), unit, result.notes)
        for rule, demand, capacity, unit, ratio, verdict, clause, _ in result.value[1:]
        if verdict != NOT_CHECKED
    ]
    left_out = [
        Finding(kind, rule, place, why) for rule, why in result.omissions if why.verdict == NOT_CHECKED
    ]
    return [each for each in (*made, *left_out) if each.rule not in without]


def all_pass(findings: Iterable[Finding]) -> bool:
    return not any(each.fails for each in findings)


def concluded(findings: Iterable[Finding], kinds: Mapping[str, Omission | None]) -> Checklist:
    """A row for each kind: its worst finding, or else the kind's omission, which must then be given.

    ``<kind>.rule`` and ``<kind>.place`` say which finding that is, and ``failed`` names the worst that fails.
    """
    working, worst = Working(), dict[str, Finding]()
    left_out: dict[str, Check | Omission] = {}
    for each in findings:
        for note in each.notes:
            if note.text.startswith(_CAUTIONS):
                working.note(*note)
        if isinstance(each.outcome, Omission):
            if each.outcome.verdict == NOT_CHECKED:
                left_out[each.rule] = each.outcome
        elif each.kind not in worst or each.severity > worst[each.kind].severity:
            worst[each.kind] = each
    checks: dict[str, Check | Omission] = {}
    for kind, omission in kinds.items():
        if kind in worst:
            checks[kind] = _as_check(worst[kind])
        else:
            assert omission is not None, kind
            checks[kind] = omission
    failed = [each for each in worst.values() if each.fails]
    working.add("failed", max(failed, key=lambda each: each.severity).rule if failed else ABSENT)
    return checklist(checks | left_out, working)


def _as_check(worst: Finding) -> Check:
    assert not isinstance(worst.outcome, Omission)
    demand, capacity, _, _, clause = worst.outcome
    working = Working({step.symbol: step for step in worst.data})
    working.add("rule", worst.rule, "", clause)
    working.add("place", worst.place, "", clause)
    for note in worst.notes:
        # The formulas show a limit that acts, and its note would be repeated under every other kind.
        if not note.text.startswith((NOT_CHECKED, NOT_REQUIRED)) and not _LIMITED.match(note.text):
            working.note(*note)
    return check(demand, capacity, worst.unit, clause, working, strict=worst.fails)
