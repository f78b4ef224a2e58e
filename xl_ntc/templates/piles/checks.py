"""The forces in the piles, and the checks of the soil, the piles, the cap and the site."""

from xl_ntc.foundations.piles.cap import cap_checks
from xl_ntc.foundations.piles.factors import site_tests
from xl_ntc.foundations.piles.forces import pile_diagram, pile_forces
from xl_ntc.foundations.piles.rules import detailing, site_checks
from xl_ntc.foundations.piles.section import section_checks
from xl_ntc.foundations.piles.soil_checks import displacement_checks, soil_checks
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Chart,
    Named,
    Part,
    Series,
    Sheet,
    Table,
    Value,
    at_row,
    choose,
    count_where,
    larger,
    largest,
    least,
    not_checked,
    or_blank,
    worded,
)
from xl_ntc.templates.piles.data import Foundation
from xl_ntc.templates.shared.usual import ask_usual

_STATES = {"ULS": "§6.4.3.1", "SLV": "§7.11.5.3.2", "SLD": "§7.11.5.3.2", "SLS": "§6.4.3.2"}
_MECHANISMS = {name: f"{name} pile" for name in ("short", "intermediate", "long")}
_IN_SERVICE = {"stresses": "Stresses in service", "cracking": "Crack width"}
_PILE_RULES = {
    "least_steel": "Least steel",
    "hoop_diameter": "Diameter of the hoops",
    "hoop_pitch": "Pitch of the hoops",
    "cover": "Cover",
    "bar_gap": "Gap between the bars",
    "most_diameter": "Largest diameter of the grade",
    "least_class": "Least class of concrete",
    "anchorage": "Anchorage in the cap",
}
_CAP_RULES = {
    "cap_steel": "Least bottom steel of the cap",
    "cap_cover": "Cover in the cap",
    "cap_gap": "Gap between the cap's bars",
}
_SITE = {
    "overall_stability": "Overall stability",
    "liquefaction": "Liquefaction",
    "cyclic_strength": "Loss of the soil's strength in an earthquake",
    "kinematic": "Kinematic interaction",
    "buckling": "Buckling of the piles",
    "lateral_group": "Group effect under transverse load",
    "distortion": "Tilt, and distortion between caps",
    "tie_beams": "Ties between the caps",
}


def _by_load(sheet: Sheet, given: Foundation, key: str) -> Table:
    table, loads = sheet.table(key, given.loads.rows, out=True), given.loads.inputs
    table.column("name", "Case", loads.name, symbol="", digits="General")
    table.column("situation", "Limit state", loads.situation, symbol="", digits="General")
    return table


def add_checks(part: Part, given: Foundation) -> None:
    forces = _forces(part.sheet("Pile forces", "Forces in the piles", landscape=True), given)
    _soil(part.sheet("Soil checks", "Piles: geotechnical checks", landscape=True), given, forces)
    _concrete(part.sheet("Pile and cap", "Structural checks of piles and cap", landscape=True), given, forces)
    _rules(part.sheet("Detailing and site", "Detailing, the site and its tests"), given, forces)


def _forces(sheet: Sheet, given: Foundation) -> Named[Value]:
    sheet.section("The worst pile in each combination")
    loads = given.loads.inputs
    show = _by_load(sheet, given, "forces").showing(
        sheet.call("forces", pile_forces, loads, given.tables), digits=1, clause=""
    )
    show("gamma_Rd", "Seismic factor", digits=2)
    show("N_tot", "On the group")
    show("N_max", "Greatest axial force", span=2)
    show("N_min", "Least axial force", span=2)
    show("H", "Transverse force", span=2)
    show("M_0", "On a free head", span=2)
    show("M_Ed", "Largest moment", span=2)
    show("V_Ed", "Largest shear", span=2)
    show("y", "Sway", digits=2, span=2)
    sheet.note("The forces are at the heads. The checks add the pile's weight and the negative friction.")
    for state, clause in _STATES.items():
        with sheet.when(f"no_{state}", count_where(loads.situation.is_(state)).equals(0), NO_SUCH_PART):
            omitted = not_checked("the situation has no rows", clause)
            sheet.check(f"rows_{state}", f"{state} has no combination", omitted, sides=False, minor=True)

    sheet.section("Along the pile, in the combination with the largest moment")
    is_worst = show.M_Ed.equals(sheet.define("largest_moment", largest(show.M_Ed)))
    row = sheet.define(
        "worst_row", least(sheet.define("worst_rows", choose(is_worst, given.loads.rows.number, "")))
    )
    worst = {
        name: at_row(sheet.define(f"row_{name}", or_blank(column)), row)
        for name, column in loads.without("name").items()
    }
    diagram = sheet.call("diagram", pile_diagram, worst, given.tables).table(31)

    def both(force: str) -> list[Series]:
        return [
            Series(f"{force}_{axis}", diagram.column(f"{force}_{axis}"), diagram.column("z")) for axis in "xy"
        ]

    sheet.chart(
        Chart("Moments along the pile", "M [kNm]", "z [m]", both("M"), y_downwards=True),
        Chart("Shears along the pile", "V [kN]", "z [m]", both("V"), y_downwards=True),
    )
    return Named(show, situation=loads.situation)


def _soil(sheet: Sheet, given: Foundation, forces: Named[Value]) -> None:
    call = sheet.call("soil", soil_checks, forces, given.tables)
    sheet.section("Axial resistance")
    table = _by_load(sheet, given, "axial")
    show = table.showing(call, digits=1, span=2, clause="")
    for name, label, letter in (("compression", "Compression", "c"), ("tension", "Uplift of a pile", "t")):
        show(f"{name}.demand", "Demand", f"N_{{{letter},d}}")
        show(f"{name}.capacity", "Resistance", f"η_v·R_{{{letter},d}}")
        table.check(name, label, call.check(name))
    sheet.section("The group as a block, on fine soil")
    table = _by_load(sheet, given, "as_block")
    show = table.showing(call, digits=1, span=2, clause="")
    show("block.demand", "Demand", "N_{g,d}", unit="kN")
    show("block.capacity", "Resistance", "R_{g,d}", unit="kN")
    table.check("block", "Failure as a block", call.check("block"))
    sheet.section("Transverse resistance, by Broms")
    table = _by_load(sheet, given, "broms")
    show = table.showing(call, digits=1, span=2, clause="")
    show("transverse.M_y", "Bending resistance", "M_y")
    table.column(
        "mechanism",
        "Mechanism",
        worded(call.item("transverse.mechanism"), _MECHANISMS),
        symbol="",
        clause="",
        span=3,
    )
    show("transverse.H_lim", "On the weakest profile", "H_lim")
    show("transverse.demand", "Demand", "H_Ed")
    show("transverse.capacity", "Resistance", "η_h·R_{tr,d}")
    table.check("transverse", "Transverse load", call.check("transverse"))
    sheet.section("Displacements")
    call = sheet.call("moved", displacement_checks, forces, given.tables)
    table = _by_load(sheet, given, "displacements")
    show = table.showing(call, digits=1, clause="", span=2)
    show("settlement.z_r", "Depth of the equivalent raft", "z_r")
    show("settlement.w", "Settlement", "w")
    table.checks(call, {"settlement": "Settlement", "sway": "Sway"})
    table.checks(call, {"deeper_soil": "Soil under the last layer", "heave": "Heave"}, minor=True)


def _concrete(sheet: Sheet, given: Foundation, forces: Named[Value]) -> None:
    sheet.section("Section of the pile")
    call = sheet.call("section", section_checks, forces, given.tables)
    table = _by_load(sheet, given, "section")
    show = table.showing(call, digits=1, clause="", span=2)
    show("bending.N_Ed", "The worse axial force", "N_Ed")
    show("bending.M_Rd", "Bending resistance", "M_Rd")
    show("shear.V_Rd", "Shear resistance", "V_Rd")
    table.checks(call, {"axial": "Axial force", "bending": "Bending", "shear": "Shear"}, "pile_")
    table.checks(call, {"mean_stress": "Mean stress, if it yields"}, "pile_")
    _by_load(sheet, given, "pile_service").checks(call, _IN_SERVICE, "pile_")
    sheet.section("Ties of the cap")
    call = sheet.call("cap", cap_checks, given.loads.inputs, given.tables)
    table = _by_load(sheet, given, "ties")
    for axis in "xy":
        table.result(call, f"T_{axis}", f"Tie along {axis}", digits=1, span=2, clause="")
    labels = {"tie_x": "Bottom bars along x", "tie_y": "Bottom bars along y", "top_tie": "Top bars"}
    table.checks(call, labels | {"anchorage": "Anchorage"}, "cap_")
    table.checks(call, {"hangers": "Column in tension"}, "cap_", minor=True)
    sheet.section("Struts and shear of the cap")
    table = _by_load(sheet, given, "struts")
    table.result(call, "C", "Worst strut", digits=1, span=2, clause="")
    table.result(call, "theta", "Angle of that strut", digits=1, span=2, clause="")
    labels = {"pile_node": "Node on a pile", "column_node": "Node under the column", "shear": "Shear"}
    table.checks(call, labels | {"punching_face": "Punching at the column's face"}, "cap_")
    sheet.section("The cap in service")
    _by_load(sheet, given, "cap_service").checks(call, _IN_SERVICE, "cap_")


def _rules(sheet: Sheet, given: Foundation, forces: Named[Value]) -> None:
    sheet.section("Detailing")
    call = sheet.call("detailing", detailing, given.tables)
    sheet.checks(call, _PILE_RULES, digits=0, minor=True)
    sheet.checks(call, {"single_hoops": "Single hoops, if the pile yields"}, sides=False, minor=True)
    sheet.checks(
        call,
        {"spacing": "Spacing of the piles", "cap_rigid": "Rigid cap: piles within 2d of the column"},
        digits=2,
        minor=True,
    )
    sheet.checks(call, _CAP_RULES, digits=0, minor=True)

    sheet.section("The site as a whole")
    site = ask_usual(sheet.form(of=site_checks), "use_class", "soil")
    site.ask("ag", "Peak acceleration on rock at SLV", 0.13, "a_g")
    site.ask("a_max", "Peak acceleration of the free field at SLV", 0.195, required=False)
    site.ask("contrast", "Adjoining layers differ sharply in stiffness", True, clause="§7.11.5.3.2")
    site.ask("near_slope", "The foundation is on or near a slope", False, clause="§6.4.3.1")
    site.ask("N1_60", "Clean sand: normalised SPT resistance", required=False)
    site.ask("qc1N", "Clean sand: normalised CPT resistance", required=False)
    site.ask("grading_outside", "The grading lies outside the bands of Fig. 7.11.1", default=False)
    sheet.checks(sheet.call("site", site_checks, site, given.tables), _SITE, sides=False, minor=True)

    sheet.section("Tests on the finished piles")
    tests = sheet.form(of=site_tests)
    tests.ask("count", "Piles in the whole foundation", 48, key="pile_count")
    tests.ask("instrumented", "The tested piles are instrumented", default=False)
    in_service = sheet.define(
        "service_loads", choose(given.loads.inputs.situation.is_("SLS"), forces.N_max, 0)
    )
    N_k = sheet.value(
        "N_k",
        "Greatest load on a pile in service",
        larger(largest(in_service), 0),
        symbol="N_k",
        unit="kN",
        digits=1,
    )
    call = sheet.call("proof", site_tests, tests, D=given.pile.D, in_group=given.pile_count, N_k=N_k)
    show = sheet.showing(call, digits=0, out=True)
    show("n_p", "Static proof tests")
    show("N_test", "Load of those tests", "N_p")
    show("n_i", "Tests of integrity")
