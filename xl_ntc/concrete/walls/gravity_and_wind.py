"""A wall at ULS, under gravity and wind (§4.1.2.3)."""

from dataclasses import replace
from typing import Annotated

from xl_ntc.concrete.frames.limits import Rules
from xl_ntc.concrete.minimum_steel import minimum_eccentricity
from xl_ntc.concrete.slenderness import LIMITS
from xl_ntc.concrete.walls.bending import slenderness_check
from xl_ntc.concrete.walls.by_row import ByRow, RowsOf, optional_row
from xl_ntc.concrete.walls.geometry import StoreyHeight
from xl_ntc.concrete.walls.records import (
    BARS_EXAMPLE,
    BASIS_EXAMPLE,
    WALLS_EXAMPLE,
    BarsTable,
    BasisTable,
    GeometryTable,
    Row,
    UlsForces,
    UpperTable,
)
from xl_ntc.concrete.walls.section_check import Demand, Design, WallSection
from xl_ntc.concrete.walls.wall import read_wall
from xl_ntc.core import (
    Check,
    Checklist,
    Rows,
    Working,
    check,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)

BENDING, SHEAR = "§4.1.2.3.4.2", "§4.1.2.3.5"
_FORCES_EXAMPLE: Rows = [["N_min", "N_max", "M", "V"], [350, 720, 310, 45]]


@sheet_function(
    "WALL_ULS_CHECK",
    "§4.1.2.3",
    example=(1, BASIS_EXAMPLE, WALLS_EXAMPLE, BARS_EXAMPLE, None, _FORCES_EXAMPLE),
)
def uls_check(
    row: Row,
    basis: BasisTable,
    walls: GeometryTable,
    bars: BarsTable,
    uls_forces: Annotated[RowsOf[UlsForces], ByRow()] | None = None,
    upper_bars: UpperTable | None = None,
    l0: StoreyHeight | None = None,
) -> Checklist:
    """One wall under gravity and wind: a table with the rows bending, upper_bending, shear and slenderness.

    The least eccentricity is added to the moment out of the plane. Where the vertical bars change, N runs
    from 0 to N_max and the moment falls evenly to the top. The shear has struts at 45° and the lesser
    horizontal bars. A wall beyond the slenderness limit fails. Items: N_min, N_max, M_Ed, e_min, M_weak,
    V_Ed, V_Rd.

    Args:
        uls_forces: The walls' ULS forces at the base. A wall whose row is blank is not checked.
        l0: Clear height of the tallest storey, for the slenderness. Blank for that of the base storey.
    """
    wall, working = read_wall(row, basis, walls, bars, None, upper_bars), Working()
    forces, shared, geometry = optional_row(uls_forces, row, "uls_forces"), wall.basis, wall.geometry
    if forces is None:
        clauses = {"bending": BENDING, "upper_bending": BENDING, "shear": SHEAR, "slenderness": LIMITS}
        reason = "the forces under gravity and wind are not given"
        return checklist({name: not_checked(reason, clause) for name, clause in clauses.items()})
    N_min, N_max = working.add("N_min", forces.N_min, "kN"), working.add("N_max", forces.N_max, "kN")
    M_Ed = working.add("M_Ed", abs(forces.M), "kNm", BENDING)
    e_min = working.include(minimum_eccentricity(geometry.bw, geometry.hs, shared.edition))
    M_weak = working.add("M_weak", abs(forces.M_weak) + e_min * max(N_max, 0) / 1000, "kNm", BENDING)

    def between(least: float, M: float) -> Demand:
        return Demand((N_max + least) / 2, (N_max - least) / 2, M, M_weak)

    z, design = wall.z_change, Design(shared.concrete, shared.steel, wall_shear=False)
    base, upper = (
        WallSection(design, each.layout, each.horizontal) for each in (wall.base, wall.section_at(z))
    )
    rules: Rules = {"bending": _bending(base, between(N_min, M_Ed))}
    if (wall.upper.boundary or wall.upper.web) and z < geometry.hw:
        rules["upper_bending"] = _bending(upper, between(min(N_min, 0.0), M_Ed * (1 - z / geometry.hw)))
    else:
        rules["upper_bending"] = not_required("the bars of the base run to the top", BENDING)
    V_Ed = working.add("V_Ed", abs(forces.V), "kN", SHEAR)
    V_Rd = min(uls_shear_resistance(section, forces) for section in (base, upper))
    rules["shear"] = check(V_Ed, working.add("V_Rd", V_Rd, "kN", "[4.1.29]"), "kN", SHEAR)
    l0 = l0 or shared.tallest_storey
    if l0 is None:
        working.unsafe_default("no storey is taller than the first", LIMITS)
    rules["slenderness"] = slenderness_check(
        geometry.bw, geometry.lw, l0 or geometry.hs, shared.concrete, N_max, shared.edition
    )
    return checklist(rules, working)


def uls_shear_resistance(section: WallSection, forces: UlsForces) -> float:
    column = replace(section, design=Design(section.design.concrete, section.design.steel, wall_shear=False))
    N, delta_N = (forces.N_max + forces.N_min) / 2, (forces.N_max - forces.N_min) / 2
    return column.as_a_column(Demand(N, delta_N, 0.0, 0.0), cot_theta=1.0)


def _bending(section: WallSection, demand: Demand) -> Check:
    verdict = section.bending(demand).value
    return check(verdict.demand, verdict.capacity, "kNm", BENDING)
