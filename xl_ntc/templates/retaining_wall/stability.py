"""The loads on the wall, its sliding, overturning and bearing, and the other checks of its ground."""

from xl_ntc.foundations.retaining import loads
from xl_ntc.foundations.retaining.service import ground_checks
from xl_ntc.foundations.retaining.stability import stability_check, wall_forces
from xl_ntc.foundations.site import EXCLUSION
from xl_ntc.templates.kit import Call, Part, Sheet, worded
from xl_ntc.templates.retaining_wall.data import Data

_SOURCES = {
    loads.WALL: "Weight of the wall (m)",
    loads.SOIL: "Soil on the wall (t)",
    loads.THRUST: "Thrust of the soil (a)",
    loads.WATER: "Water: thrust and uplift (w)",
    loads.PERMANENT: "Permanent surcharge (g)",
    loads.ON_HEEL: "Variable surcharge: weight (qv)",
    loads.IMPOSED: "Variable surcharge: thrust (q)",
    loads.CREST: "Weight on the top (p)",
    loads.PUSH: "Push on the top (f)",
}
_SITUATIONS = {"ULS": "Static (A1+M1+R3)", "SLV": "Earthquake at SLV", "SLD": "Earthquake at SLD"}
_MECHANISMS = {"sliding": "Sliding", "overturning": "Overturning", "bearing": "Bearing capacity"}
# The report works out one check for each label, so these have their own.
_SHAKEN = {
    "sliding": "Sliding, seismic",
    "overturning": "Overturning, seismic",
    "bearing": "Bearing capacity, seismic",
}


def add_stability(part: Part, data: Data) -> None:
    sheet = part.sheet("Thrusts", "Thrusts and weights")
    sheet.section("Static")
    static = sheet.call("static", wall_forces, data.tables, situation="ULS")
    show = sheet.showing(static, digits=2, out=True)
    show("B", "Width of the base")
    show("H_v", "Height of the plane through the heel")
    show("delta_v", "Friction on that plane", "δ_v", key="delta_used", digits=1)
    show("Ka", "Active coefficient", "K_a", clause="Coulomb", digits=4)
    show("K0", "Coefficient at rest", "K_0", unit="", digits=4)
    show("S_a", "Thrust of the soil")
    _forces(sheet, static, "static_loads")
    sheet.note("Characteristic values on a metre of wall. About the toe, M_s holds and M_r overturns.")
    for key, title, upwards in (
        ("down", "At SLV, with k_v downwards", False),
        ("up", "At SLV, with k_v upwards", True),
    ):
        sheet.section(title)
        call = sheet.call(
            key, wall_forces, data.tables, situation="SLV", a_max=data.a_max["SLV"], upwards=upwards
        )
        show = sheet.showing(call, f"{key}_", out=True)
        show("theta", "Seismic angle", "θ", digits=2)
        show("Ka", "Coefficient of Mononobe-Okabe", "K_a", digits=4)
        _forces(sheet, call, f"{key}_loads")

    sheet = part.sheet("Stability", "Stability of the wall")
    sheet.note(
        "Each check takes the worst of the favourable and unfavourable factors, and of the signs of k_v."
    )
    for situation, title in _SITUATIONS.items():
        sheet.section(title)
        a_max = None if situation == "ULS" else data.a_max[situation]
        call = sheet.call(situation, stability_check, data.tables, situation=situation, a_max=a_max)
        for name, label in (_MECHANISMS if situation == "ULS" else _SHAKEN).items():
            sheet.check(f"{name}_{situation}", label, call.check(name), digits=1)
        if situation != "SLD":
            overall = call.check("overall_stability")
            sheet.check(f"overall_stability_{situation}", "Overall stability", overall, sides=False)
    _ground(sheet, data)


def _forces(sheet: Sheet, call: Call, key: str) -> None:
    found = call.table(len(_SOURCES))
    table = sheet.table(key, found.rows, out=True)
    table.column("source", "Load", worded(found.column("source"), _SOURCES), keyed=True, span=4, left=True)
    show = table.showing(found, digits=1)
    show("N", "Vertical force", "N", unit="kN/m")
    show("T", "Horizontal force", "T", unit="kN/m")
    show("M_s", "Stabilising moment", "M_s", unit="kNm/m")
    show("M_r", "Overturning moment", "M_r", unit="kNm/m")


def _ground(sheet: Sheet, data: Data) -> None:
    sheet.section("The site as a whole")
    site = sheet.form(of=ground_checks)
    site.ask("N1_60", "Clean sand: normalised SPT resistance", required=False)
    site.ask("qc1N", "Clean sand: normalised CPT resistance", required=False)
    site.ask(
        "grading_outside",
        "The grading lies outside the bands of Fig. 7.11.1",
        default=False,
        clause=EXCLUSION,
    )
    call = sheet.call("ground", ground_checks, data.tables, site, a_max=data.a_max["SLV"])
    sheet.check("depth", "Founding depth", call.check("depth"), digits=2, minor=True)
    labels = {
        "drainage": "Drains, or water up to the top",
        "clogging": "Partial failure of the drains",
        "seepage": "Heave and piping",
        "liquefaction": "Liquefaction",
        "other_drainage": "Fine soil: the other analysis, drained or undrained",
    }
    sheet.checks(call, labels, sides=False, minor=True)
    sheet.section("In service")
    show = sheet.showing(call, digits=1, out=True)
    show("q_max", "Greatest pressure on the soil", "q_max")
    show("q_min", "Least pressure on the soil", "q_min")
    show("B_c", "Width in contact", digits=2)
    show("u", "Movement of the top from the tilt of the base")
    sheet.check("settlement", "Settlement of the edge", call.check("settlement"), digits=1)
    labels = {
        "consolidation": "Fine soil: consolidation",
        "displacements": "Movements, against what stands nearby",
    }
    sheet.checks(call, labels, sides=False, minor=True)
