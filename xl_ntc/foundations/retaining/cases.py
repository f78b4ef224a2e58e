"""The combinations of a wall's loads: every source takes each of its factors, and kv both its signs."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from xl_ntc.actions.load_factors import gammas, psi_of
from xl_ntc.core import Working
from xl_ntc.foundations.retaining import search
from xl_ntc.foundations.retaining.coefficients import VERTICAL_SHARE
from xl_ntc.foundations.retaining.loads import (
    CREST,
    IMPOSED,
    ON_HEEL,
    PERMANENT,
    PUSH,
    Effect,
    Loading,
    Shaking,
)
from xl_ntc.foundations.retaining.tables import Site

SERVICE = ("k", "fr", "qp")
_LOADS = {PERMANENT: "G2", CREST: "G2", ON_HEEL: "Q", IMPOSED: "Q", PUSH: "Q"}
_CLAUSES = {"ULS": "Tab. 6.2.I", "k": "[2.5.2]", "fr": "[2.5.3]", "qp": "[2.5.4]"}


class Case(NamedTuple):
    situation: str
    shaking: Shaking
    loading: Loading
    factors: search.Factors

    @property
    def totals(self) -> Effect:
        return Effect(*search.sums(self.loading.effects, self.factors))

    @property
    def resultant(self) -> tuple[float, float]:
        """The vertical force, and the moment about the middle of the base."""
        totals = self.totals
        return totals.N, about_centre(totals, self.loading.B)

    def written(self) -> tuple[Working, Effect, search.Factors]:
        """The loads' working, which goes on to the factors and the sums."""
        working, effects = self.loading.working.copy(), self.loading.effects
        clause = _CLAUSES.get(self.situation, "[2.5.5]")
        working.add("situation", self.situation, "", clause)
        factors = dict(self.factors)
        for source, factor in self.factors.items():
            if self.situation == "ULS" or _LOADS.get(source) == "Q":
                name = "gamma_F" if self.situation == "ULS" else "psi"
                factors[source] = working.add(f"{name}_{source}", factor, "", clause)
        totals = (
            working.add(
                symbol, sum(factors[each] * own[at] for each, own in effects.items() if own[at]), unit, clause
            )
            for at, (symbol, unit) in enumerate(
                (("N", "kN/m"), ("T", "kN/m"), ("M_s", "kNm/m"), ("M_r", "kNm/m"))
            )
        )
        return working, Effect(*totals), factors


def about_centre(totals: Effect, B: float) -> float:
    """The moment about the middle of the base or the section, positive where it presses the front."""
    return totals.M_r - totals.M_s + totals.N * B / 2


def _options(site: Site, source: str, situation: str) -> tuple[float, ...]:
    load = _LOADS.get(source, "G1")
    if situation == "ULS":
        return gammas(load, "A1", 2018, Working())
    if load != "Q":
        return (1.0,)
    psi = psi_of(site.fill.category, None)
    share = {"k": 1.0, "fr": psi.psi1}.get(situation, psi.psi2)
    return (0.0, share) if share else (0.0,)


def shakings(before: Working, kh: float) -> Iterator[tuple[Working, Shaking]]:
    """With kv downwards, and then upwards."""
    for share in (VERTICAL_SHARE, -VERTICAL_SHARE) if kh else (0.0,):
        working = before.copy()
        yield working, Shaking(kh, working.add("kv", share * kh, "", "[7.11.7]") if kh else 0.0)


def cases_of(
    site: Site, situation: str, before: Working, kh: float, load: Callable[[Working, Site, Shaking], Loading]
) -> list[Case]:
    """``before`` holds the working of kh, and ``load`` gives the loads on the body in hand."""
    cases = []
    for working, shaking in shakings(before, kh):
        loading = load(working, site, shaking)
        options = {source: _options(site, source, situation) for source in loading.effects}
        cases += [Case(situation, shaking, loading, factors) for factors in search.every_choice(options)]
    return cases
