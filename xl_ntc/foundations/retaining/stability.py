"""Sliding, overturning and bearing of a wall, by approach 2 (§6.5.3.1.1) and in an earthquake (§7.11.6.2)."""

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

from xl_ntc.concrete.frames.limits import Rules, take
from xl_ntc.core import (
    Check,
    Checklist,
    InputError,
    Result,
    Rows,
    Working,
    check,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.foundations.bearing import (
    WATER_WEIGHT,
    BearingSoil,
    effective_sides,
    sliding_check,
    strip_limit_pressure,
)
from xl_ntc.foundations.bearing_factors import ANNEX_D
from xl_ntc.foundations.ground import GroundTable
from xl_ntc.foundations.retaining import search
from xl_ntc.foundations.retaining.cases import Case, about_centre, cases_of, shakings
from xl_ntc.foundations.retaining.coefficients import GAMMA_R, Acceleration, Situation, seismic_coefficient
from xl_ntc.foundations.retaining.loads import SOURCES, Effect, on_the_wall
from xl_ntc.foundations.retaining.pressure import CLAUSE, SEISMIC, passive_coefficient
from xl_ntc.foundations.retaining.tables import BACKFILL, CANTILEVER, GROUND, Backfills, Site, Walls, site_of

IN_EARTHQUAKE, HIERARCHY = "§7.11.6.2.2", "C7.11.6.2"
EXAMPLE = (CANTILEVER, BACKFILL, GROUND)
_OVERDIG_SHARE, _MOST_OVERDIG = 0.1, 0.5  # §6.5.2.2

# The demand and the capacity of a case with these sums.
Mechanism: TypeAlias = Callable[[Working, Site, Case, Effect], tuple[float, float]]


def _effective_width(working: Working, B: float, totals: Effect) -> float:
    M = working.add("M", about_centre(totals, B), "kNm/m")
    if totals.N > 0:
        working.add("e", M / totals.N, "m")
    return working.add("B_eff", effective_sides(Working(), B, 1.0, totals.N, M, 0.0)[0], "m", ANNEX_D)


def _passive(working: Working, site: Site, case: Case) -> float:
    wall, ground, (kh, kv) = site.wall, site.ground, case.shaking
    overdig = min(_OVERDIG_SHARE * (wall.height + wall.slab - wall.D), _MOST_OVERDIG)
    depth = working.add("D_p", max(wall.D - overdig, 0.0), "m", "§6.5.2.2")
    weight = shaken = ground.gamma_soil
    if site.water_in_front:
        shaken = ground.gamma_sat or weight
        weight = shaken - WATER_WEIGHT
    try:
        wedge = passive_coefficient(ground.strength[0], 0.0, -ground.slope, kh * shaken / weight, kv)
    except InputError as error:
        working.note(error.reason, CLAUSE)
        return 0.0
    take(working, wedge, "Kp")
    working.unsafe_default("the ground in front stays for good, and the wall may move to mobilise it", CLAUSE)
    return working.add("S_p", (1 + kv) * wedge.value * weight * depth**2 / 2, "kN/m", CLAUSE)


def _sliding(working: Working, site: Site, case: Case, totals: Effect) -> tuple[float, float]:
    factors, ground = GAMMA_R[case.situation], site.ground
    area = _effective_width(working, case.loading.B, totals) if ground.adhesion else None
    base = sliding_check(totals.N, totals.T, ground.delta, ground.adhesion, area)
    take(working, base, "")
    capacity = working.add("R", base["R_base"], "kN/m", CLAUSE) / working.add(
        "gamma_R", factors.sliding, "", factors.clause
    )
    if site.wall.passive_share and totals.N > 0:
        counted = site.wall.passive_share * _passive(working, site, case)
        capacity += counted / working.add("gamma_Rp", factors.passive, "", factors.clause)
    return totals.T, capacity


def _overturning(working: Working, site: Site, case: Case, totals: Effect) -> tuple[float, float]:
    factors = GAMMA_R[case.situation]
    return totals.M_r, totals.M_s / working.add("gamma_R", factors.overturning, "", factors.clause)


def _bearing(working: Working, site: Site, case: Case, totals: Effect) -> tuple[float, float]:
    factors, wall, ground, B = GAMMA_R[case.situation], site.wall, site.ground, case.loading.B
    if not (width := _effective_width(working, B, totals)):
        working.note("the footing lifts off, or the resultant falls outside its base", CLAUSE)
        return max(abs(totals.N), totals.T), 0.0
    soil = BearingSoil(
        *(wall.D, ground.gamma_soil, *ground.strength, ground.water_depth, ground.gamma_sat),
        *(ground.N_gamma_by, "ec7", ground.depth_factors),
        slope=ground.slope,
        kh=case.shaking.kh if wall.soil_inertia else 0.0,
    )
    q_lim = strip_limit_pressure(working, soil, B, width, totals.N, totals.T)
    return totals.N, q_lim * width / working.add("gamma_R", factors.bearing, "", factors.clause)


def _use(site: Site, mechanism: Mechanism, case: Case) -> float:
    demand, capacity = mechanism(Working(), site, case, case.totals)
    return demand / capacity if capacity > 0 else float("inf")


def _governing(site: Site, mechanism: Mechanism, cases: list[Case], unit: str) -> Check:
    case = max(cases, key=partial(_use, site, mechanism))
    working, totals, _ = case.written()
    clause = CLAUSE if case.situation == "ULS" else IN_EARTHQUAKE
    return check(*mechanism(working, site, case, totals), unit, clause, working)


def _slides(site: Site, kh: float) -> bool:
    return any(_use(site, _sliding, case) > 1 for case in cases_of(site, "SLV", Working(), kh, on_the_wall))


def coefficient(
    site: Site, situation: str, a_max: float | None, mechanism: str = ""
) -> tuple[Working, float]:
    """kh and its working, for "sliding", for "overturning", or for any other check."""
    working, wall = Working(), site.wall
    if situation not in ("SLV", "SLD"):
        return working, 0.0
    if a_max is None:
        raise InputError("an earthquake needs the site's acceleration", argument="a_max")
    found = seismic_coefficient(
        a_max,
        "SLV" if situation == "SLV" else "SLD",
        wall.restrained,
        mechanism == "overturning",
        wall.beta_m,
    )
    take(working, found, "beta_m kh")
    if not wall.hierarchy or mechanism == "sliding" or situation != "SLV":
        return working, found.value
    critical = search.critical_coefficient(partial(_slides, site), found.value, a_max)
    return working, working.add("kh", critical, "", HIERARCHY)


@sheet_function("RETAINING_FORCES", f"{CLAUSE}, {SEISMIC}", example=(*EXAMPLE, "SLV", None, 0.2))
def wall_forces(
    wall: Walls,
    backfill: Backfills,
    ground: GroundTable,
    situation: Situation,
    a_max: Acceleration | None = None,
    upwards: bool = False,
) -> Result[Rows]:
    """The characteristic loads on a metre of wall: a table of source, N, T, M_s and M_r, in kN and kNm.

    N acts down and T outwards. About the toe, M_s holds and M_r overturns. The sources are m (wall), t (soil
    on it), a (thrust), w (water), g (permanent surcharge), qv and q (variable surcharge: weight and thrust),
    p and f (weight and push on the top). Items: B, H_v (the height that the thrust acts on), delta_v, Ka or
    K0, kh, kv, theta, S_a, N_m, T_a and the like.

    In wall, sizes are in m: height and top are the stem's, front and back its batters, and D the depth of the
    base below the ground in front. P weighs on the top, and F pushes z_F above it. passive_share is the part
    of the passive thrust that resists sliding. restrained: the wall cannot move. hierarchy raises kh to the
    value that slides the wall, for the other checks. soil_inertia lowers the bearing capacity by kh.

    In backfill, gamma_t and phi_t are the fill's weight and friction, and beta its slope. delta is the
    friction on the stem, and delta_v that on the plane through the heel (blank: the lesser of beta and
    delta). h_w is the water's height above the base. pervious: the water moves freely in an earthquake.
    drains: the fill is permeable, or has drains. g2 and q are the permanent and the variable surcharge, and
    category is that of q and F. Of ground, the factors and the seismic columns are not read.

    Args:
        upwards: The vertical inertia lightens the wall and the soil.
    """
    site = site_of(wall, backfill, ground)
    signs = list(shakings(*coefficient(site, situation, a_max, "sliding")))
    working, shaking = signs[-1 if upwards else 0]
    effects = on_the_wall(working, site, shaking).effects
    rows: Rows = [["source", "N", "T", "M_s", "M_r"]]
    return working.result(rows + [[source, *effects[source]] for source in SOURCES if source in effects])


@sheet_function("RETAINING_STABILITY", f"{CLAUSE}, {IN_EARTHQUAKE}", example=(*EXAMPLE, "SLV", None, 0.2))
def stability_check(
    wall: Walls,
    backfill: Backfills,
    ground: GroundTable,
    situation: Situation,
    a_max: Acceleration | None = None,
) -> Checklist:
    """A metre of retaining wall by NTC 2018: a table of "sliding", "overturning" and "bearing".

    Each takes its worst combination of favourable and unfavourable factors, and of the signs of kv. Overall
    stability is not checked. Items, after the name of a check: N, T, M_s, M_r, kh, kv, gamma_R, gamma_F_a
    and the other factors; and bearing.e, bearing.B_eff, bearing.q_lim.
    """
    site = site_of(wall, backfill, ground)
    rules: Rules = {}
    tried: dict[tuple[float, bool], list[Case]] = {}  # checks with the same loads share their working
    for name, mechanism, uplift, unit in (
        ("sliding", _sliding, True, "kN/m"),
        ("overturning", _overturning, True, "kNm/m"),
        ("bearing", _bearing, site.ground.drained, "kN/m"),  # undrained, it is in total stresses
    ):
        before, kh = coefficient(site, situation, a_max, name)
        if (kh, uplift) not in tried:
            tried[kh, uplift] = cases_of(site, situation, before, kh, partial(on_the_wall, uplift=uplift))
        rules[name] = _governing(site, mechanism, tried[kh, uplift], unit)
    clause = CLAUSE if situation == "ULS" else IN_EARTHQUAKE
    rules["overall_stability"] = (
        not_required("overall stability is an ultimate limit state", clause)
        if situation == "SLD"
        else not_checked("overall stability needs an analysis of slip surfaces", clause)
    )
    working = Working()
    working.unpublished(clause)
    return checklist(rules, working)
