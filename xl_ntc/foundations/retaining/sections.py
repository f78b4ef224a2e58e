"""The forces in the sections of a wall's stem, toe and heel, in every combination."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Annotated, NamedTuple

from xl_ntc.core import Number, Omission, Rows, Working, not_checked, sheet_function
from xl_ntc.foundations.ground import GroundTable
from xl_ntc.foundations.retaining import search
from xl_ntc.foundations.retaining.cases import Case, about_centre, cases_of
from xl_ntc.foundations.retaining.coefficients import Acceleration
from xl_ntc.foundations.retaining.loads import on_the_ledge, on_the_stem, on_the_wall
from xl_ntc.foundations.retaining.pressure import CLAUSE, SEISMIC
from xl_ntc.foundations.retaining.stability import EXAMPLE, coefficient
from xl_ntc.foundations.retaining.tables import Backfills, Site, Walls, site_of

ULTIMATE = ("ULS", "SLV")
_LEDGE_SECTIONS = 8
OVERTURNS = not_checked("the wall overturns, so the soil's pressure under it is unknown", CLAUSE)


class Forces(NamedTuple):
    """M is positive where it stretches the main bars: at the back, under the toe, and on top of the heel."""

    N: float
    V: float
    M: float


class Loaded(NamedTuple):
    """A section in one combination. ``written`` works its forces out again, and records them."""

    forces: Forces
    written: Callable[[], tuple[Working, Forces]]


def _in_stem(case: Case) -> tuple[Working, Forces]:
    working, totals, _ = case.written()
    return working, Forces(
        totals.N, totals.T, working.add("M", about_centre(totals, case.loading.B), "kNm/m")
    )


def _in_ledge(site: Site, case: Case, part: str, reach: float) -> tuple[Working, Forces]:
    working, totals, factors = case.written()
    B, reach = case.loading.B, working.add("l", reach, "m")
    loads = on_the_ledge(working, site, case.loading, case.shaking, part, reach)
    M_base = working.add("M_0", about_centre(totals, B), "kNm/m")
    contact = search.contact_under(B, totals.N, M_base)
    assert contact is not None
    working.add("q_max", contact.pressure(B / 2, 0.0), "kN/m²")
    working.add("q_min", contact.pressure(-B / 2, 0.0), "kN/m²")
    force, moment = search.reaction(contact, M_base, part, reach)
    V_R, M_R = working.add("V_R", force, "kN/m"), working.add("M_R", moment, "kNm/m")
    V, M = (sum(factors[source] * load[at] for source, load in loads.items()) for at in (0, 1))
    V, M = (V_R - V, M_R - M) if part == "toe" else (V - V_R, M - M_R)
    return working, Forces(0.0, working.add("V", V, "kN/m"), working.add("M", M, "kNm/m"))


class Member:
    """The sections of one wall at one site."""

    def __init__(self, site: Site, a_max: float) -> None:
        self.site, self._at_SLV = site, coefficient(site, "SLV", a_max)

    def _kh(self, situation: str) -> tuple[Working, float]:
        return self._at_SLV if situation == "SLV" else (Working(), 0.0)

    def stem(self, situations: Iterable[str], depth: float) -> list[Loaded]:
        load, found = partial(on_the_stem, depth=depth), []
        for situation in situations:
            for case in cases_of(self.site, situation, *self._kh(situation), load):
                totals = case.totals
                forces = Forces(totals.N, totals.T, about_centre(totals, case.loading.B))
                found.append(Loaded(forces, partial(_in_stem, case)))
        return found

    def ledge(self, situations: Iterable[str], part: str) -> list[Loaded] | Omission:
        """From the face of the stem outwards, since the net pressure can change its sign along the way."""
        site, found = self.site, []
        length = site.wall.toe if part == "toe" else site.wall.heel
        reaches = [length, *(length * at / _LEDGE_SECTIONS for at in range(_LEDGE_SECTIONS - 1, 0, -1))]
        for situation in situations:
            loading, loads = None, []
            for case in cases_of(site, situation, *self._kh(situation), on_the_wall):
                if case.loading is not loading:
                    loading = case.loading
                    loads = [
                        on_the_ledge(Working(), site, loading, case.shaking, part, each) for each in reaches
                    ]
                net = search.net_forces(case.loading.B, case.resultant, case.factors, part, reaches, loads)
                if net is None:
                    return OVERTURNS
                for reach, (V, M) in zip(reaches, net, strict=True):
                    found.append(Loaded(Forces(0.0, V, M), partial(_in_ledge, site, case, part, reach)))
        return found


@sheet_function("RETAINING_STEM_DIAGRAM", f"{CLAUSE}, {SEISMIC}", example=(*EXAMPLE, 0.2))
def stem_diagram(
    wall: Walls,
    backfill: Backfills,
    ground: GroundTable,
    a_max: Acceleration,
    points: Annotated[int, Number(ge=2, le=101)] = 11,
) -> Rows:
    """The greatest moments and shears in a metre of stem: a table of z, M_ULS, M_SLV, V_ULS and V_SLV.

    z is the depth below the top, in m. Moments are in kNm, and shears in kN.

    Args:
        points: Number of sections, with the top and the foot.
    """
    member = Member(site_of(wall, backfill, ground), a_max)
    rows: Rows = [["z", "M_ULS", "M_SLV", "V_ULS", "V_SLV"]]
    for at in range(points):
        depth = member.site.wall.height * at / (points - 1)
        found = [[each.forces for each in member.stem([name], max(depth, 1e-9))] for name in ULTIMATE]
        moments, shears = (
            [max(each.M for each in own) for own in found],
            [max(each.V for each in own) for own in found],
        )
        rows.append([depth, *(round(value, 6) for value in (*moments, *shears))])
    return rows
