"""Every seismic check of a wall at its base, from the tables of records.py."""

from xl_ntc.concrete.frames.bar_fit import lap_rule
from xl_ntc.concrete.frames.ductility_demand import Period, ductility_demand
from xl_ntc.concrete.frames.limits import (
    Rules,
    at_least,
    at_most,
    must_hold,
    rules_of,
    summarise,
    take,
    waived,
)
from xl_ntc.concrete.wall_shear_amplification import SLENDER_ASPECT
from xl_ntc.concrete.walls.bending import axial_check, slenderness_check
from xl_ntc.concrete.walls.by_row import required_row
from xl_ntc.concrete.walls.detailing import GEOMETRY, STEEL, wall_ductility
from xl_ntc.concrete.walls.envelopes import Profile
from xl_ntc.concrete.walls.geometry import CLAUSE
from xl_ntc.concrete.walls.records import (
    BARS_EXAMPLE,
    BASIS_EXAMPLE,
    TABLES_EXAMPLE,
    WALLS_EXAMPLE,
    BarsTable,
    BasisTable,
    ForcesTable,
    GeometryTable,
    Row,
    SpecialTable,
)
from xl_ntc.concrete.walls.section_check import Demand
from xl_ntc.concrete.walls.wall import Wall, read_wall
from xl_ntc.core import (
    Check,
    Checklist,
    InputError,
    Omission,
    Working,
    check,
    checklist,
    not_required,
    sheet_function,
)
from xl_ntc.core.results import NOT_CHECKED

NON_DISSIPATIVE_Q = 1.5
_NOT_DISSIPATIVE = not_required("the structure is not dissipative", "§7.4.1")
_NOT_LARGE = "the walls are not large and lightly reinforced"


@sheet_function("WALL_BASE_CHECK", "§7.4.4.5", example=TABLES_EXAMPLE)
def base_check(
    row: Row,
    basis: BasisTable,
    walls: GeometryTable,
    forces: ForcesTable,
    bars: BarsTable,
    special: SpecialTable | None = None,
) -> Checklist:
    """Every seismic check of one wall at its base: a table with a row per check.

    Rows: axial, bending, second_order, crushing, tension, vertical_steel, sliding, squat, inclined_reach,
    stability, ductility, detailing (the worst rule of WALL_BASE_RULES, named by "detailing.rule"), lap.
    The item "table" lists the working, among it hcr, lc, M_Rd, amplification, V_Ed, V_Rcd, V_Rd and V_Rds.
    """
    wall, working = read_wall(row, basis, walls, bars, special), Working()
    _zones(working, wall)
    profile = wall.design_forces(working, required_row(forces, row, "forces"))
    demand = base_demand(profile)
    rules: Rules = {"axial": _axial(working, wall, demand.N_max)}
    rules |= wall.base.rules(working, demand)
    _steel_needed(working, wall)
    rules |= inclined_rules(wall, profile.V_A, working.steps["V_id"].value)
    rules["stability"] = _stability(wall, demand.N_max)
    rules["ductility"] = ductility_rule(working, wall, demand)
    rules |= detailing_row(working, wall.detailing(wall.base, at_base=True))
    largest = float(wall.base.layout.bars[:, 2].max())
    rules["lap"] = lap_rule(wall.basis.concrete, wall.basis.steel, largest, "good", wall.bars.lap)
    return checklist(rules, working)


def base_demand(profile: Profile) -> Demand:
    return Demand(profile.N, profile.delta_N, profile.M, profile.M_weak, profile.V_A, (), profile.unraised)


def detailing_row(working: Working, detailing: Checklist) -> Rules:
    """The worst rule as one row, and a row for each rule that was not checked."""
    rules = rules_of(detailing)
    left_out = {name: rule for name, rule in detailing.omissions if rule.verdict == NOT_CHECKED}
    return {"detailing": summarise(working, "detailing", rules), **left_out}


def _zones(working: Working, wall: Wall) -> None:
    geometry, layout = wall.geometry, wall.base.layout
    aspect = working.add("aspect", geometry.hw / geometry.lw, "", "§7.4.4.5")
    working.add("kind", "slender" if aspect > SLENDER_ASPECT else "squat", "", "§7.4.4.5")
    working.add("hcr", wall.hcr, "m", "[7.4.13]")
    working.add("lc", wall.lc, "mm", "§7.4.4.5.2")
    working.add("As_boundary", layout.boundary_area, "mm²", STEEL)
    working.add("rho_boundary", layout.rho_boundary, "", "[7.4.28]")
    working.add("As_web", layout.web_area, "mm²", STEEL)
    working.add("rho_web", layout.rho_web, "", STEEL)


def _axial(working: Working, wall: Wall, N: float) -> Check | Omission:
    basis = wall.basis
    axial = axial_check(wall.geometry.bw, wall.geometry.lw, basis.concrete, N, basis.ductility)
    take(working, axial, "Ac nu N_lim")
    return axial if basis.dissipative else _NOT_DISSIPATIVE


def _steel_needed(working: Working, wall: Wall) -> None:
    steps, hs, bw = working.steps, wall.geometry.hs, wall.geometry.bw
    working.add("rho_advised", 0.005 if steps["l_strained"].value > wall.lc else 0.002, "", STEEL)
    if "rho_h_min" in steps:
        rho_h_min = steps["rho_h_min"].value
        working.add("Ash_min", rho_h_min * 1000 * hs * bw, "mm²", "[7.4.16]")
    rho_h_max = steps["rho_h_max"].value
    working.add("Ash_max", rho_h_max * 1000 * hs * bw, "mm²", "[7.4.17]")


def inclined_rules(wall: Wall, V_Ed: float, V_id: float) -> Rules:
    hw, lw = wall.geometry.hw, wall.geometry.lw
    rules = waived("squat", "the wall is slender, or is checked in shear as a column", CLAUSE)
    rules |= waived("inclined_reach", "the wall has no inclined bars", STEEL)
    if wall.basis.has_wall_shear and hw / lw <= SLENDER_ASPECT:
        rules["squat"] = check(V_Ed / 2, V_id, "kN", CLAUSE, strict=True)
    if wall.inclined_area:
        rules["inclined_reach"] = at_least(wall.special.reach or 0.0, min(hw, lw) / 2, "m", STEEL)
    return rules


def _stability(wall: Wall, N: float) -> Check | Omission:
    basis, geometry = wall.basis, wall.geometry
    if not basis.is_large:
        return not_required(_NOT_LARGE, CLAUSE)
    return slenderness_check(geometry.bw, geometry.lw, geometry.hs, basis.concrete, N, basis.edition)


def ductility_rule(working: Working, wall: Wall, demand: Demand) -> Check | Omission:
    basis, geometry, bars = wall.basis, wall.geometry, wall.bars
    M_Ed, M_Rd = abs(demand.M), working.steps["M_Rd"].value
    M_ratio = working.add("M_ratio", min(M_Ed / max(M_Rd, 1), 1), "", "§7.4.4.5.2")
    mu_phi = working.add(
        "mu_phi", ductility_demand(basis.q0, geometry.T1, basis.TC, M_ratio).value, "", "[7.4.3]"
    )
    if not basis.dissipative:
        return _NOT_DISSIPATIVE
    if basis.edition == 2008:
        return not_required("NTC 2008 relies on the detailing rules", "NTC 2008 §7.4.6")
    if bars.hoops is None:
        raise InputError("the hoops are blank, but a dissipative zone needs them", argument="bars")
    ductility = wall_ductility(
        *(geometry.bw, geometry.lw, basis.edge, wall.lc, bars.boundary, bars.web, bars.hoops),
        *(basis.concrete, basis.steel, demand.N_max, mu_phi, bars.middle, basis.analysed),
    )
    take(working, ductility, "omega_v alpha omega_wd")
    return ductility


@sheet_function("WALL_BASE_RULES", "§7.4.6", example=(1, BASIS_EXAMPLE, WALLS_EXAMPLE, BARS_EXAMPLE))
def base_rules(
    row: Row, basis: BasisTable, walls: GeometryTable, bars: BarsTable, special: SpecialTable | None = None
) -> Checklist:
    """WALL_DETAILING for the base of one wall of the tables: a table with a row per rule."""
    wall = read_wall(row, basis, walls, bars, special)
    return wall.detailing(wall.base, at_base=True)


@sheet_function("WALL_SYSTEM_CHECK", "§7.4.3", example=(BASIS_EXAMPLE, 0.34, False, False))
def system_check(basis: BasisTable, T1: Period, planted: bool, openings: bool) -> Checklist:
    """Rules on the walls as a whole: a table with a row per rule.

    Rows: q_allowed, large_class and large_period (of large lightly reinforced walls), no_openings,
    not_planted.

    Args:
        T1: The longest fundamental period of any wall.
        planted: Some wall stands on a beam or a slab.
        openings: There are irregular openings that the design ignores.
    """
    shared = basis[0]
    rules: Rules = {
        "q_allowed": at_most(shared.q, shared.q0 if shared.dissipative else NON_DISSIPATIVE_Q, "", "§7.3.1"),
        **waived("large_class large_period", _NOT_LARGE, "§7.4.3.1"),
        "no_openings": must_hold(not openings, GEOMETRY),
        "not_planted": must_hold(not planted, GEOMETRY),
    }
    if shared.is_large:
        rules["large_class"] = at_least(float(shared.ductility == "B"), 1, "", "§7.4.3.2")
        rules["large_period"] = at_most(T1, shared.TC, "s", "§7.4.3.1")
    return checklist(rules)
