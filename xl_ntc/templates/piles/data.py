"""The pile, the cap, the soil and the loads. The sample's first profile is after ITEC-GPA's Checker."""

from typing import NamedTuple

from xl_ntc.concrete.materials import concrete_properties, rebar_properties
from xl_ntc.foundations.detailing import Materials
from xl_ntc.foundations.piles.forces import pile_forces
from xl_ntc.foundations.piles.tables import Cap, Layer, LoadTest, Pile, Position
from xl_ntc.foundations.settlement import SETTLEMENT_LIMIT
from xl_ntc.templates.kit import Argument, Form, Named, Options, Part, Sheet, Table, Value, all_of, in_context
from xl_ntc.templates.shared.usual import ask_usual

_KINDS = Options(
    {
        "bored": "bored",
        "auger": "continuous auger",
        "precast": "driven precast",
        "driven_cast": "driven, cast in place",
    }
)
_SOILS = Options({"loose": "loose", "dense": "dense", "fine": in_context("soil", "fine")})
_TESTS = Options({name: in_context("test", name) for name in ("static", "dynamic", "tension", "lateral")})
_SITUATIONS = Options(
    {name: name for name in ("ULS", "SLV", "SLD", "SLS")}, {"ULS": ("SLU",), "SLS": ("SLE",)}
)
_LAYERS = (
    ("S1", 4, "fine", 19, 20, 25, 5, 50, 6, None, None, None),
    ("S1", 35, "dense", 19.5, 20.5, 34, 0, None, 40, None, None, None),
    ("S2", 5.5, "fine", 19, 20, 24, 5, 45, 5, None, None, None),
    ("S2", 9, "loose", 18, 19.5, 30, 0, None, 15, None, None, None),
    ("S2", 35, "dense", 19.5, 20.5, 35, 0, None, 45, None, None, None),
)
_LOADS = (
    ("C1", "ULS", 1500, 25, 15, 70, 40, None),
    ("C2", "SLV", 1180, 130, 40, 330, 95, 1020),
    ("C3", "SLV", 860, 40, 120, 100, 290, 1020),
    ("C4", "SLD", 1150, 105, 32, 270, 80, None),
    ("C5", "SLS", 1080, 17, 10, 48, 27, None),
)


class Foundation(NamedTuple):
    tables: Named[Argument]  # pile, layers, cap, positions, materials and tests
    pile: Form
    pile_count: Value
    loads: Table


def add_foundation(part: Part) -> Foundation:
    sheet = part.sheet("Piles", "Piles and cap")
    pile, cap = _pile(sheet), sheet.form("cap_", of=Cap)
    positions = _cap(sheet, cap)
    materials = _materials(sheet)
    sheet = part.sheet("Soil and loads", "Soil profiles and loads", landscape=True)
    layers, tests = _soil(sheet, pile)
    tables = Named[Argument](
        pile=pile, layers=layers, cap=cap, positions=positions, materials=materials, tests=tests
    )
    return Foundation(tables, pile, positions.rows.count, _loads(sheet, cap))


def _pile(sheet: Sheet) -> Form:
    sheet.section("Pile")
    pile = sheet.form(of=Pile)
    pile.input("kind", "Kind of pile", _KINDS, "bored", clause="Tab. 6.4.II", span=3)
    sheet.sketch("piles")
    pile.ask("D", "Diameter", 0.6, "D")
    pile.ask("L", "Length", 15, "L")
    pile.ask("head_depth", "Depth of the head", 1.5)
    pile.ask("fixed_head", "The heads are fixed in the cap", True)
    pile.ask("bars", "Bars, as in 10Ø20", "10Ø20")
    pile.ask("hoops", "Hoops, as in Ø10/15", "Ø10/15")
    pile.ask("spiral", "The hoops are a spiral", True)
    pile.ask("edge", "From a face to the bars' centres", 90, "d'")
    pile.ask("anchorage", "Length of the bars in the cap", 900)
    pile.ask("dissipative", "The piles may yield at SLV", default=False, clause="§7.2.5")
    return pile


def _cap(sheet: Sheet, cap: Form) -> Table:
    sheet.section("Pile cap")
    cap.ask("h", in_context("pad", "Thickness"), 1100, "h")
    cap.ask("overhang", "From the outer piles' centres to the edge", 0.5)
    cap.ask("c_x", "Side of the column along x", 600, "c_x")
    cap.ask("c_y", "Side of the column along y", 400, "c_y")
    cap.ask("edge", "From a face to the middle of the two layers of bars", 70, "d'")
    cap.ask("bottom_x", "Bottom bars along x", "16Ø20")
    cap.ask("bottom_y", "Bottom bars along y", "15Ø20")
    cap.ask("top_x", "Top bars along x", "10Ø14")
    cap.ask("top_y", "Top bars along y", "10Ø14")
    sheet.note("The bottom bars lie in equal bands over the rows of piles. Give all those of one direction.")
    cap.ask("gamma_fill", "Unit weight of the fill on the cap", 19, "γ")
    cap.ask("tied", "Tie beams take the moments that one pile, or one row, cannot", default=False)
    sheet.section("Centres of the piles, from that of the column")
    sample = [(-1.05, -0.95), (1.05, -0.95), (-1.05, 0.95), (1.05, 0.95)]
    positions = sheet.table("positions", 16, sample, spread=False, of=Position)
    for axis in "xy":
        positions.ask(axis, "Coordinate", digits=2, span=2)
    sheet.section("Group effects and displacements allowed")
    cap.ask(
        "eta_v", "Axial efficiency (blank: calculated)", symbol="η_v", clause="§6.4.3.1.1.1", required=False
    )
    cap.ask("eta_h", "Transverse efficiency", 0.6, "η_h", clause="§6.4.3", required=False)
    cap.ask("w_limit", "Settlement allowed", SETTLEMENT_LIMIT, "w_lim", clause="§6.4.3.2")
    cap.ask("y_limit", "Sway allowed in service", 10, "y_lim", clause="§6.4.3.2", required=False)
    cap.ask("y_limit_SLV", "Sway allowed at SLV", 25, "y_lim", clause="§7.11.5.3.2", required=False)
    return positions


def _materials(sheet: Sheet) -> Form:
    sheet.section("Materials")
    given = sheet.form(of=Materials)
    ask_usual(given, "concrete", clause="Tab. 4.1.I")
    ask_usual(given, "steel", clause="§11.3.2")
    ask_usual(given, "exposure", sample="XC2")
    ask_usual(given, "nominal_life", "aggregate")
    given.ask("bent_up", "The cap's bottom bars are bent up its sides", True, clause="§4.1.2.3.10")
    sheet.result(sheet.call("concrete", concrete_properties, given), "fcd", "Design strength of the concrete")
    sheet.result(sheet.call("steel", rebar_properties, given), "fyd", "Design yield strength")
    return given


def _soil(sheet: Sheet, pile: Form) -> tuple[Table, Table]:
    sheet.section("Soil profiles")
    layers = sheet.table("layers", 24, _LAYERS, of=Layer)
    layers.ask("profile", "Vertical")
    layers.ask("bottom", "Depth of the bottom")
    soil = layers.input("soil", "Soil", _SOILS, span=2)
    layers.ask("gamma", in_context("soil", "Unit weight"))
    layers.ask("gamma_sat", "Saturated", required=False)
    layers.ask("phi", "Friction angle")
    layers.ask("cohesion", "Effective cohesion", required=False)
    layers.ask("cu", "Undrained strength", required=soil.is_("fine"), span=2)
    layers.ask("Eed", "Oedometric modulus", required=False, span=2)
    layers.ask("K", "Own thrust factor", required=False, span=2)
    layers.ask("Nq", "Own base factor", required=False, span=2)
    layers.ask("liquefiable", "It can liquefy", required=False, span=2)
    sheet.note(
        "A row for each layer of each vertical, with characteristic values and depths from the ground. Every "
        "vertical must pass the base. A blank K is Viggiani's, and a blank N_q is Berezantzev's."
    )
    sheet.section("Water and soil round the pile")
    site = sheet.form(of=Pile)
    site.ask("water_depth", "Depth of the water table (blank: none)", 2, "z_w", required=False)
    site.ask("drag_depth", "Negative friction: depth to which the soil settles (0: none)", 0, clause="§6.4.3")
    label = "Verticals investigated, if the profiles are only the weakest of them"
    site.ask("verticals", label, clause="Tab. 6.4.IV", required=False)
    site.ask("kishida", "Take 3° off the friction under a bored base narrower than 0.8 m", default=True)
    site.ask("k_h", "Horizontal modulus of the soil", 15000, "k_h")
    site.ask("k_grows", "The modulus grows with depth, as k_h·z/D", False)
    pile.update(site)
    sheet.section("Design tests on pilot piles")
    tests = sheet.table("tests", 10, required=False, spread=False, of=LoadTest)
    tests.input("test", "Load test", _TESTS, span=2)
    tests.ask("R", "Failure load", span=2)
    sheet.note("The tests of one kind replace the calculated resistance. The table may be empty.")
    return layers, tests


def _loads(sheet: Sheet, cap: Form) -> Table:
    sheet.section("Reactions at the top of the cap")
    action = sheet.form(of=Cap)
    amplify = action.ask(
        "amplify", "The SLV forces come from a dissipative analysis", default=True, clause="§7.2.5"
    )
    with sheet.when("amplifies", amplify.is_yes, filler=""):
        ask_usual(action, "ductility")
    cap.update(action)
    loads = sheet.table("loads", 12, _LOADS, of=pile_forces)
    loads.input("name", "Combination", str, span=2)
    situation = loads.input("situation", "Limit state", _SITUATIONS, span=2)
    loads.ask("N", "Axial force", digits=1, span=2)
    for key, label in (("V", "Shear"), ("M", "Moment")):
        for axis in "xy":
            loads.ask(f"{key}_{axis}", f"{label} along {axis}", digits=1, span=2)
    needed = all_of(situation.is_("SLV"), amplify.is_yes)
    loads.ask("N_G", "Gravity part of N, at SLV", clause="§7.2.5", required=needed, digits=1, span=2)
    sheet.note(
        "Without the cap's weight, and with compression positive. M_x and V_x move the resultant along x; "
        "each pair acts both ways, and adds up whatever its signs. At SLS give the characteristic "
        "combination."
    )
    return loads
