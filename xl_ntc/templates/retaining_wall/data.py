"""The wall, what it retains, the ground that it stands on, and the site's earthquake."""

from typing import NamedTuple

from xl_ntc.actions.reference_period import reference_period
from xl_ntc.actions.spectrum import spectrum_parameters
from xl_ntc.concrete.materials import concrete_properties, rebar_properties
from xl_ntc.foundations.ground import Ground
from xl_ntc.foundations.retaining.coefficients import seismic_coefficient
from xl_ntc.foundations.retaining.reinforced import Materials
from xl_ntc.foundations.retaining.tables import Backfill, Wall
from xl_ntc.foundations.settlement import SETTLEMENT_LIMIT
from xl_ntc.templates.kit import (
    Argument,
    ByCase,
    Form,
    Options,
    Part,
    Sheet,
    Value,
    any_of,
    in_context,
    or_zero,
)
from xl_ntc.templates.shared.hazard import add_hazard
from xl_ntc.templates.shared.usual import ANALYSES, BEARING_AUTHORS, SOIL_KINDS, ask_usual

QUAKES = ("SLD", "SLV")
_KINDS = Options({"cantilever": in_context("wall", "cantilever"), "gravity": in_context("wall", "gravity")})
_WATER = "§6.5.2.2"


class Data(NamedTuple):
    wall: Form
    tables: dict[str, Argument]  # wall, backfill and ground
    materials: Form
    a_max: ByCase[Value]
    is_reinforced: Value


def add_data(part: Part) -> Data:
    sheet = part.sheet(in_context("retaining", "Wall"), "Retaining wall")
    wall = _geometry(sheet)
    is_reinforced = wall.kind.is_("cantilever")
    materials = _materials(sheet, wall, is_reinforced)
    sheet = part.sheet("Soils", "Soils, water and loads")
    fill = _backfill(sheet)
    on_soils = sheet.form(of=Wall)
    ground = _ground(sheet, on_soils)
    _water(sheet, fill, ground)
    _loads(sheet, on_soils, fill)
    wall.update(on_soils)
    a_max = _earthquake(part.sheet(in_context("sheet", "Seismic"), "Seismic action"), wall, materials)
    return Data(
        wall, {"wall": [wall], "backfill": [fill], "ground": [ground]}, materials, a_max, is_reinforced
    )


def _geometry(sheet: Sheet) -> Form:
    wall = sheet.form(of=Wall)
    sheet.section("Geometry")
    sheet.sketch("retaining_wall")
    wall.input("kind", "Kind of wall", _KINDS, "cantilever")
    wall.ask("height", "Height of the stem", 4.0)
    wall.ask("top", "Thickness at the top", 0.3)
    wall.ask("front", "Batter of the front face", 0.15)
    wall.ask("back", "Batter of the back face", 0)
    wall.ask("slab", "Thickness of the base", 0.5)
    wall.ask("toe", "Length of the toe", 1.0)
    wall.ask("heel", "Length of the heel", 2.2)
    wall.ask("D", "Depth below the ground in front", 1.0)
    wall.ask("restrained", "The wall cannot move", False, clause="§7.11.6.2.1")
    sheet.note("D is the least depth that the ground in front will ever have (§6.5.2.2).")
    sheet.note("A wall that cannot move takes the thrust at rest and the whole acceleration. It has no prop.")
    return wall


def _materials(sheet: Sheet, wall: Form, is_reinforced: Value) -> Form:
    sheet.section("Materials")
    given = sheet.form(of=Materials)
    ask_usual(given, "concrete", clause="Tab. 4.1.I")
    wall.ask("gamma_cls", "Weight of the concrete (24 if plain)", 25)
    concrete = sheet.call("concrete_class", concrete_properties, concrete=given.concrete)
    sheet.result(concrete, "fcd", "Design compressive strength", symbol="f_cd", digits=2, out=True)
    ask_usual(given, "nominal_life")
    with sheet.when("has_bars", is_reinforced):
        ask_usual(given, "steel", clause="§11.3.2")
        steel = sheet.call("rebar_grade", rebar_properties, steel=given.steel)
        sheet.result(steel, "fyd", "Design yield strength", symbol="f_yd", digits=1, out=True)
        ask_usual(given, "exposure", sample="XC2")
        given.ask("tolerance", "Allowance for placing", default=10, symbol="Δc_dev", clause="§C4.1.6.1.3")
        ask_usual(given, "aggregate")
    return given


def _backfill(sheet: Sheet) -> Form:
    sheet.section("Backfill")
    fill = sheet.form(of=Backfill)
    fill.ask("gamma_t", in_context("soil", "Unit weight"), 19)
    fill.ask("phi_t", "Friction angle", 32)
    fill.ask("beta", "Slope of the fill", 0)
    fill.ask("delta", "Friction on the stem", 20, clause="§6.5.3.1.1")
    fill.ask(
        "delta_v", "Friction on the plane through the heel (blank: the lesser of β and δ)", required=False
    )
    sheet.note("The fill is drained, and its cohesion does not count.")
    return fill


def _ground(sheet: Sheet, wall: Form) -> Form:
    sheet.section("Foundation soil")
    ground = sheet.form(of=Ground)
    analysis = ground.input("analysis", "Analysis", ANALYSES, "drained", clause="§6.4.2.1")
    ground.input("soil_kind", "Kind of soil", SOIL_KINDS, "granular")
    ground.ask("gamma_soil", in_context("soil", "Unit weight"), 19, "γ")
    with sheet.when("drained", analysis.is_("drained"), filler=""):
        ground.ask("phi", "Friction angle", 34)
        ground.ask("cohesion", "Effective cohesion", 0, "c'")
    with sheet.when("undrained", analysis.is_("undrained"), filler=""):
        ground.ask("cu", "Undrained strength")
    ground.ask("base_friction", "Friction or adhesion of the base, over φ' or c_u", 0.75)
    wall.ask("passive_share", "Share of the passive thrust that resists sliding", default=0)
    ground.ask("slope", "Slope of the ground in front, falling away", 0, "ω")
    ground.input("N_gamma_by", "Factor N_γ by", Options(BEARING_AUTHORS), "hansen")
    ground.ask("depth_factors", "Depth factors", default=False)
    ground.ask(
        "D_min", "Depth that topsoil, frost and scour reach", 0.6, "D_min", clause="§6.4.2", required=False
    )
    ground.ask("k1", "Modulus of a 30 cm plate", 50000, "k_1")
    ground.ask("w_limit", "Settlement allowed", SETTLEMENT_LIMIT, "w_lim", clause="EN 1997-1, H")
    return ground


def _water(sheet: Sheet, fill: Form, ground: Form) -> None:
    sheet.section("Water")
    fill.ask("drains", "The fill has drains, or k is at least 10⁻⁶ m/s", True, clause=_WATER)
    behind = fill.ask("h_w", "Height of the water behind, above the base", 0, clause=_WATER)
    label = "Depth of the water below the ground in front (blank: none)"
    in_front = ground.ask("water_depth", label, symbol="z_w", required=False)
    with sheet.when("has_water", any_of(or_zero(behind) > 0, in_front.is_given), filler=""):
        fill.ask("gamma_t_sat", "Saturated weight of the fill", 20)
        ground.ask("gamma_sat", "Saturated weight of the foundation soil", 20, "γ_sat")
        fill.ask(
            "pervious", "The water moves freely in the fill in an earthquake", False, clause="EN 1998-5, E"
        )
    sheet.note("Choose the level for the worst case, with drains that may clog.")


def _loads(sheet: Sheet, wall: Form, fill: Form) -> None:
    sheet.section("Loads")
    fill.ask("g2", "Permanent surcharge", 0, clause="§6.5.2.1")
    fill.ask("q", "Variable surcharge", 10, clause="§6.5.2.1")
    fill.ask("category", "Category of the variable loads", "G", clause="Tab. 2.5.I")
    wall.ask("P", "Permanent weight on the top", 0)
    wall.ask("F", "Variable push on a parapet or a fence", 0, clause="§3.1.4.3")
    wall.ask("z_F", "Height of the push above the top", 0)


def _earthquake(sheet: Sheet, wall: Form, materials: Form) -> ByCase[Value]:
    sheet.section("Site")
    given = ask_usual(sheet.form(), "use_class")
    given["nominal_life"] = materials.nominal_life
    period = sheet.call("reference", reference_period, given)
    VR = sheet.result(period, "VR", "Reference period (at least 35 years)", out=True)
    ground = ask_usual(sheet.form(), "soil", "topography")
    hazard = add_hazard(sheet, given, VR, municipality_is_shared=False)
    sheet.section("Seismic coefficients")
    chosen = sheet.form(of=Wall)
    chosen.ask("beta_m", "Reduction factor, if above the code's", required=False)
    chosen.ask(
        "soil_inertia", "The soil's inertia lowers its bearing capacity", default=True, clause="§7.11.5.3.1"
    )
    chosen.ask("hierarchy", "Sliding comes before any other failure", default=False, clause="C7.11.6.2")
    wall.update(chosen)
    sheet.note(
        "The Circolare advises that hierarchy. It raises k_h of the other checks until the wall slides."
    )
    spectra, rows = (
        sheet.calls("spectrum", spectrum_parameters, QUAKES, hazard.used, ground),
        sheet.cases(QUAKES),
    )
    rows.results(spectra, {"Ss": "Soil amplification", "ST": "Topographic amplification"}, digits=3, out=True)
    a_max = rows.result(
        spectra,
        "Se_0",
        "Peak ground acceleration",
        key="a_max",
        symbol="a_max",
        clause="[7.11.8]",
        digits=3,
        out=True,
    )
    shared = (
        wall.only("restrained", "beta_m"),
        {"a_max": a_max, "limit_state": ByCase({each: each for each in QUAKES})},
    )
    show = rows.showing(sheet.calls("coefficient", seismic_coefficient, QUAKES, *shared), digits=4, out=True)
    show("beta_m", "Reduction factor", "β_m", key="reduction", digits=2)
    show("kh", "Horizontal coefficient", "k_h")
    show("kv", "Vertical coefficient, up or down", "k_v")
    raised = sheet.calls("raised", seismic_coefficient, QUAKES, *shared, overturning=True)
    label = "Horizontal coefficient for overturning"
    rows.result(raised, "kh", label, key="kh_overturning", symbol="k_h", digits=4, out=True)
    return a_max
