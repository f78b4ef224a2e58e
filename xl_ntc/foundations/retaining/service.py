"""What the code asks of a wall's ground besides its stability: settlement, depth, water and liquefaction."""

from dataclasses import replace

from xl_ntc.concrete.frames.limits import Rules
from xl_ntc.core import (
    Check,
    Checklist,
    Working,
    check,
    checklist,
    condition,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.foundations.ground import GroundTable
from xl_ntc.foundations.retaining import search
from xl_ntc.foundations.retaining.cases import Case, about_centre, cases_of
from xl_ntc.foundations.retaining.coefficients import Acceleration
from xl_ntc.foundations.retaining.loads import on_the_wall
from xl_ntc.foundations.retaining.stability import EXAMPLE, IN_EARTHQUAKE
from xl_ntc.foundations.retaining.tables import Backfills, Site, Walls, site_of
from xl_ntc.foundations.settlement import winkler_modulus
from xl_ntc.foundations.site import BlowCount, ConeResistance, site_checks

CLAUSE, DRAINS, WATER_LEVEL, SEEPAGE = "§6.5.3.2", "§6.5.1", "§6.5.2.2", "§6.2.4.2"


def _peak_pressure(case: Case) -> float:
    B = case.loading.B
    contact = search.contact_under(B, *case.resultant)
    return float("inf") if contact is None else contact.pressure(B / 2, 0.0)


def _settlement(working: Working, site: Site) -> Check:
    case = max(cases_of(site, "k", Working(), 0.0, on_the_wall), key=_peak_pressure)
    own, totals, _ = case.written()
    B, ground = case.loading.B, site.ground
    M = own.add("M", about_centre(totals, B), "kNm/m")
    if (contact := search.contact_under(B, totals.N, M)) is None:
        working.note("the footing lifts off, or the resultant falls outside its base", CLAUSE)
        return condition(False, CLAUSE)
    working.include(own.result(None))
    k = working.add("k", winkler_modulus(ground.k1, B, ground.soil_kind), "kN/m³", "Terzaghi")
    q_max = working.add("q_max", contact.pressure(B / 2, 0.0), "kN/m²")
    q_min = working.add("q_min", contact.pressure(-B / 2, 0.0), "kN/m²")
    touching = working.add("B_c", search.width_in_contact(contact), "m")
    height = site.wall.height + site.wall.slab
    lean = 1000 * (q_max - q_min) * height / (k * touching)
    working.add("u", lean if M >= 0 else -lean, "mm", CLAUSE)
    return check(working.add("w", 1000 * q_max / k, "mm", CLAUSE), ground.w_limit, "mm", CLAUSE)


@sheet_function("RETAINING_GROUND_CHECKS", f"{CLAUSE}, {WATER_LEVEL}, §7.11.6.1", example=(*EXAMPLE, 0.2))
def ground_checks(
    wall: Walls,
    backfill: Backfills,
    ground: GroundTable,
    a_max: Acceleration,
    N1_60: BlowCount = 0.0,
    qc1N: ConeResistance = 0.0,
    grading_outside: bool = False,
) -> Checklist:
    """A wall's "settlement", founding "depth" and "drainage", and what else its ground needs.

    The other rows are clogging, displacements, seepage, and those of FOOTING_SITE_CHECKS. Items, in the
    characteristic combination: q_max, q_min, B_c (the width in contact), k, w, u (the top's movement from the
    base's tilt).

    Args:
        N1_60: Normalised SPT resistance, where the deposit is clean sand.
        qc1N: Normalised CPT resistance, where the deposit is clean sand.
        grading_outside: The grading curve lies outside the bands of Fig. 7.11.1.
    """
    site, working = site_of(wall, backfill, ground), Working()
    is_flooded = site.water_behind >= site.wall.height + site.wall.slab - 1e-9
    rules: Rules = {
        "settlement": _settlement(working, site),
        "depth": site.ground.depth_check(site.wall.D),
        "drainage": condition(site.fill.drains or is_flooded, WATER_LEVEL),
        "clogging": not_required("the water behind the wall allows for drains that partly fail", DRAINS)
        if is_flooded or site.water_behind > site.water_in_front
        else not_checked("no water behind the wall allows for drains that partly fail", DRAINS),
        "displacements": not_checked(
            "the lasting movements of the wall and the ground are not compared with what stands near them",
            f"{CLAUSE}, {IN_EARTHQUAKE}",
        ),
        "seepage": not_checked("heave and piping need an analysis of the flow under the wall", SEEPAGE)
        if site.water_behind > site.water_in_front
        else not_required("no water flows under the wall", SEEPAGE),
    }
    # A deep water table excludes liquefaction only where the ground is level on both sides.
    sloping = replace(site.ground, slope=max(site.ground.slope, site.fill.beta))
    of_site = dict(site_checks((sloping,), a_max, N1_60, qc1N, grading_outside).omissions)
    del of_site["overall_stability"]  # RETAINING_STABILITY lists it
    return checklist(rules | of_site, working)
