"""The checks of a wall above its dissipative zone, from the tables of records.py (§7.4.4.5.1)."""

from dataclasses import replace
from typing import Annotated

from xl_ntc.concrete.frames.limits import Rules, at_least
from xl_ntc.concrete.slenderness import LIMITS
from xl_ntc.concrete.walls.base import detailing_row
from xl_ntc.concrete.walls.by_row import ByRow, RowsOf, required_row
from xl_ntc.concrete.walls.envelopes import Profile
from xl_ntc.concrete.walls.geometry import CLAUSE
from xl_ntc.concrete.walls.records import (
    TABLES_EXAMPLE,
    BarsTable,
    BasisTable,
    ForcesTable,
    FurtherSection,
    GeometryTable,
    Row,
    SpecialTable,
    UpperTable,
)
from xl_ntc.concrete.walls.section_check import Demand
from xl_ntc.concrete.walls.storeys import worst_storeys
from xl_ntc.concrete.walls.wall import Wall, read_wall
from xl_ntc.core import Check, Checklist, Omission, Rows, Working, checklist, not_required, sheet_function

_LEVELS_EXAMPLE: Rows = [
    ["row", "z", "N", "M", "V", "hs", "boundary", "web", "horizontal"],
    [1, 7, 145, 500, 140, 3.2, "4+4φ16", "φ10/20", "φ10/20"],
]


def _above_the_zone(wall: Wall, z: float) -> Check | Omission:
    if not wall.basis.dissipative:
        return not_required("the structure is not dissipative", "§7.4.1")
    return at_least(z, wall.hcr, "m", "[7.4.13]")


def demand_at_hcr(profile: Profile, hcr: float) -> Demand:
    return Demand(profile.axial_force(hcr), profile.delta_N, profile.moment(hcr), profile.M_weak)


def demand_at_change(profile: Profile, z: float) -> Demand:
    """The shear ratio is that of the storey, so its moments are those at the storey's foot."""
    foot = profile.floors_below(z) * profile.hw / profile.storeys
    return Demand(
        *(profile.axial_force(z), profile.delta_N, profile.moment(z), profile.M_weak, profile.shear(z)),
        shear_moments=(profile.moment(foot, shifted=False), profile.moment(foot)),
        unraised=profile.unraised,
    )


@sheet_function("WALL_UPPER_CHECK", CLAUSE, example=TABLES_EXAMPLE)
def upper_check(
    row: Row,
    basis: BasisTable,
    walls: GeometryTable,
    forces: ForcesTable,
    bars: BarsTable,
    special: SpecialTable | None = None,
    upper_bars: UpperTable | None = None,
) -> Checklist:
    """One wall above its base, under the envelopes of its base forces: a table with a row per check.

    The storeys and their floor loads are equal. Rows: bending_hcr, at the top of the dissipative zone; level,
    bending, second_order, crushing, tension, vertical_steel and detailing, where the bars change; and those
    of WALL_STOREYS_CHECK, as storey_bending and so on. The item "table" lists the working.
    The least thickness and the slenderness are those of tallest_storey, in basis.
    """
    wall, working = read_wall(row, basis, walls, bars, special, upper_bars), Working()
    profile = wall.design_forces(working, required_row(forces, row, "forces"))
    working.add("storeys", wall.storeys)
    if wall.storeys > 1 and wall.basis.tallest_storey is None:
        working.unsafe_default("no storey is taller than the first", LIMITS)
    z = working.add("z", wall.z_change, "m", CLAUSE)
    working.add("N_hcr", profile.axial_force(wall.hcr), "kN", CLAUSE)
    working.add("M_hcr", profile.moment(wall.hcr), "kNm", "Fig. 7.4.4")
    given = wall.upper.z is not None
    rules: Rules = {
        "level": _above_the_zone(wall, z) if given else not_required("z is not below hcr", "[7.4.13]"),
        "bending_hcr": wall.base.bending(demand_at_hcr(profile, wall.hcr)),
    }
    working.add("N", profile.axial_force(z), "kN", CLAUSE)
    demand = demand_at_change(profile, z)
    section = wall.section_at(z)
    rules |= section.rules(working, demand) | detailing_row(working, wall.detailing(section))
    return checklist(rules | worst_storeys(working, profile, wall.section_at, "storey_"), working)


@sheet_function("WALL_LEVEL_CHECK", CLAUSE, example=(1, _LEVELS_EXAMPLE, *TABLES_EXAMPLE[1:]))
def level_check(
    level: Row,
    levels: Annotated[RowsOf[FurtherSection], ByRow()],
    basis: BasisTable,
    walls: GeometryTable,
    forces: ForcesTable,
    bars: BarsTable,
    special: SpecialTable | None = None,
) -> Checklist:
    """Any section of a wall above its dissipative zone, with its own forces: a table with a row per check.

    The moment is at least that of the shifted envelope, and the shear is amplified as at the base.
    Rows: level, bending, second_order, crushing, tension, vertical_steel, detailing.

    Args:
        level: Row of the section in levels, counted from 1.
        levels: The sections, each with the row of its wall and the forces of the analysis at its height.
    """
    cut, working = required_row(levels, level, "levels"), Working()
    wall = read_wall(cut.row, basis, walls, bars, special)
    working.add("wall", wall.geometry.name)
    profile = wall.design_forces(working, required_row(forces, cut.row, "forces"))
    M_Ed = max(abs(cut.M), profile.moment(cut.z))
    V_Ed = profile.shear(cut.z, working.steps["amplification"].value * cut.V)
    demand = Demand(cut.N, cut.delta_N, M_Ed, cut.M_weak, V_Ed, (cut.M, M_Ed), profile.unraised)
    section = replace(wall.section(cut.z, cut.boundary, cut.web, cut.horizontal), hs=cut.hs)
    rules: Rules = {"level": _above_the_zone(wall, cut.z)}
    rules |= section.rules(working, demand) | detailing_row(working, wall.detailing(section))
    return checklist(rules, working)


@sheet_function("WALL_DIAGRAMS", CLAUSE, example=TABLES_EXAMPLE)
def diagrams(
    row: Row,
    basis: BasisTable,
    walls: GeometryTable,
    forces: ForcesTable,
    bars: BarsTable,
    special: SpecialTable | None = None,
) -> Rows:
    """The corners of one wall's envelopes, for a chart: a table of z_M, M, M_Ed, z_V, V and V_Ed.

    M and V are those of the analysis, in kNm and kN; M_Ed and V_Ed the design values. Heights are in m.
    """
    wall, given = read_wall(row, basis, walls, bars, special), required_row(forces, row, "forces")
    profile, hw = wall.design_forces(Working(), given), wall.geometry.hw
    lower = [abs(given.V), profile.V_A]
    upper = [abs(given.V if given.V_B is None else given.V_B), profile.V_B]
    corners = ((0.0, 0.0, lower), (wall.hcr, hw / 3, lower), (wall.hcr, hw / 3, upper), (hw, hw, upper))
    return [
        ["z_M", "M", "M_Ed", "z_V", "V", "V_Ed"],
        *(
            [z, profile.moment(z, shifted=False), profile.moment(z), z_V, *shears]
            for z, z_V, shears in corners
        ),
    ]
