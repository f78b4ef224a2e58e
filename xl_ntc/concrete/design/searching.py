"""Finding the first offer that passes, in few trials."""

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from xl_ntc.core import Checklist, Working
from xl_ntc.core.checks import FAIL
from xl_ntc.core.results import ABSENT

Offer = TypeVar("Offer")


def first_passing(offers: Sequence[Offer], passes: Callable[[Offer], bool]) -> Offer | None:
    """The offers grow stronger. Those near the start are tried first, as they are the likeliest."""
    failed, at = -1, 0
    while failed < len(offers) - 1:
        at = min(at, len(offers) - 1)
        if passes(offers[at]):
            return offers[bisect_left(offers, True, failed + 1, at, key=passes)]
        failed, at = at, 3 * at + 2
    return None


def failures(checks: Checklist) -> dict[str, float]:
    """The ratio of each failed check of a list."""
    return {name: ratio for name, _, _, _, ratio, verdict, *_ in checks.value[1:] if verdict == FAIL}


def add_change(
    working: Working, failed: Mapping[str, float], changes: Mapping[str, set[str]], other: str
) -> None:
    """Record what to change, and the worst check that asks for it. Earlier changes may mend later ones."""
    for change, checks in (*changes.items(), (other, set(failed))):
        if own := [name for name in failed if name in checks]:
            working.add("failed", max(own, key=failed.__getitem__))
            working.add("change", change)
            return
    working.add("failed", ABSENT)
    working.add("change", ABSENT)
