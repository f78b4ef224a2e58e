"""The soil, the materials, the partial factors and the seismic action that all foundations share."""

from dataclasses import dataclass

from xl_ntc.concrete.materials import concrete_properties, rebar_properties
from xl_ntc.foundations import detailing, ground
from xl_ntc.foundations.bearing import GAMMA_BEARING, GAMMA_SLIDING
from xl_ntc.foundations.settlement import DISTORTION_LIMIT, SETTLEMENT_LIMIT
from xl_ntc.foundations.site import EXCLUSION, site_checks
from xl_ntc.templates.foundations.gaps import BEARING
from xl_ntc.templates.kit import Argument, Form, Input, Options, Part, Sheet, Value, in_context
from xl_ntc.templates.shared.usual import ANALYSES, BEARING_AUTHORS, SOIL_KINDS, ask_usual

_SHAPES = {key: name for key, name in BEARING_AUTHORS.items() if key != "hansen"}
_ACTIONS = Options(
    {"amplified": "amplified", "capacity": "capacity", "non_dissipative": "non-dissipative", "least": "least"}
)
_SITE = {
    "liquefaction": "Liquefaction",
    "overall_stability": "Overall stability",
    "other_drainage": "Fine soil: the other analysis, drained or undrained",
    "consolidation": "Fine soil: consolidation",
}


@dataclass(frozen=True)
class Ground:
    sheet: Sheet
    given: Form  # the columns of the functions' table ``ground``
    materials: Form  # and of their table ``materials``
    a_max: Input
    seismic_factor: Value

    @property
    def arguments(self) -> dict[str, Argument]:
        return {"ground": self.given, "materials": self.materials}


def add_ground(part: Part) -> Ground:
    sheet = part.sheet("Ground", "Foundations: ground and criteria")
    given = sheet.form(of=ground.Ground)
    for add in (_soil, _method, _earthquake):
        add(sheet, given)
    sheet.section(in_context("section", "Settlement"))
    given.ask("k1", "Modulus of a 30 cm plate", 50000, "k_1")
    given.input("soil_kind", "Kind of soil", SOIL_KINDS, "granular", clause="Terzaghi")
    given.ask("w_limit", "Settlement allowed", SETTLEMENT_LIMIT, "w_lim", clause="EN 1997-1, H")
    given.ask(
        "distortion_limit", "Angular distortion allowed", DISTORTION_LIMIT, "β_lim", clause="EN 1997-1, H"
    )
    materials = _materials(sheet)
    given.ask("gamma_concrete", "Weight of reinforced concrete", 25, "γ_cls", clause="Tab. 3.1.I")
    given["edition"] = sheet.edition
    factor = _design_values(sheet, given, materials)
    return Ground(sheet, given, materials, _site(sheet, given), factor)


def _soil(sheet: Sheet, given: Form) -> None:
    sheet.section("Soil")
    analysis = given.input("analysis", "Analysis", ANALYSES, "drained", clause="§6.4.2.1")
    given.ask("gamma_soil", in_context("soil", "Unit weight"), 18.5, "γ")
    with sheet.when("drained", analysis.is_("drained")):
        given.ask("phi", "Friction angle", 32)
        given.ask("cohesion", "Effective cohesion", 0, "c'")
    with sheet.when("undrained", analysis.is_("undrained")):
        given.ask("cu", "Undrained strength")
    given.ask("water_depth", "Depth of the water table (blank: none)", symbol="z_w", required=False)
    given.ask("gamma_sat", "Saturated unit weight", 20, "γ_sat")
    given.ask(
        "D_min", "Depth that topsoil, frost and scour reach", 0.5, "D_min", clause="§6.4.2", required=False
    )
    given.ask("slope", "Slope of the ground", 0, "ω")
    given.ask("base_tilt", "Tilt of the base", 0, "α")
    sheet.note("Check fine soils by both analyses. On a tilted base, N and V are normal and parallel to it.")


def _method(sheet: Sheet, given: Form) -> None:
    sheet.section("Bearing capacity and sliding")
    given.input("N_gamma_by", "Factor N_γ by", Options(BEARING_AUTHORS), "hansen")
    given.input("shape_by", "Shape factors by", Options(_SHAPES), "meyerhof")
    with sheet.when("depth_factors", given.ask("depth_factors", "Depth factors", True).is_yes):
        sheet.note(
            "The depth factors count on the strength of the soil above the base, which EN 1997-1 Annex D "
            "does not. They are on the unsafe side where that soil is weak, or is backfill."
        )
    given.ask("base_friction", "Friction or adhesion of the base, over φ' or c_u", 0.67)
    sheet.section("Partial factors (A1+M1+R3)")
    given.ask("gamma_G", "Weight of the footing, where unfavourable", default=ground.GAMMA_WEIGHT)
    given.ask("gamma_R_bearing", BEARING, default=GAMMA_BEARING, symbol="γ_R", clause="Tab. 6.4.I")
    given.ask("gamma_R_sliding", "Sliding", default=GAMMA_SLIDING, symbol="γ_R", clause="Tab. 6.4.I")


def _earthquake(sheet: Sheet, given: Form) -> None:
    sheet.section("Seismic action on the foundations")
    ask_usual(given, "ductility")
    action = given.input("action", "Action taken", _ACTIONS, "amplified", clause="§7.2.5")
    label = "Non-dissipative spectrum over the dissipative one"
    given.ask("nd_ratio", label, symbol="S_ND/S_d", clause="§7.2.5", required=action.is_("non_dissipative"))
    given.ask("sld_ratio", "SLD spectrum over the SLV design one", 1.32, required=False)
    given.ask("kh", "Seismic coefficient of the soil (0: inertia ignored)", 0, "k_h", clause=ground.SEISMIC)
    given.ask("reduce_gamma_R", "With k_h > 0, lower γ_R to 1.8", False, clause=ground.SEISMIC)


def _materials(sheet: Sheet) -> Form:
    sheet.section("Materials")
    given = sheet.form(of=detailing.Materials)
    ask_usual(given, "concrete", clause="Tab. 4.1.I")
    ask_usual(given, "steel", clause="§11.3.2")
    ask_usual(given, "exposure", sample="XC2", required=False)
    ask_usual(given, "nominal_life")
    given.ask("quality_control", "The covers are under quality control", True, clause="§C4.1.6.1.3")
    ask_usual(given, "aggregate")
    given.ask("top_share", "Pads: least top steel over the bottom steel (a design choice)", 0.5)
    given.ask("bent_up", "Pads: the bottom bars are bent up the sides", True, clause="§4.1.2.3.10")
    return given


def _design_values(sheet: Sheet, given: Form, materials: Form) -> Value:
    sheet.section("Design values")
    concrete = sheet.call("concrete", concrete_properties, concrete=materials.concrete)
    sheet.result(concrete, "fcd", "Design strength of the concrete")
    sheet.result(sheet.call("steel", rebar_properties, steel=materials.steel), "fyd", "Design yield strength")
    call = sheet.call("ground", ground.ground_parameters, ground=given)
    show = sheet.showing(call)
    show("delta", "Friction of the base", digits=1)
    show("adhesion", "Adhesion of the base", "c_a", digits=1)
    show("gamma_R_seismic", "Factor on bearing at SLV", "γ_R")
    show("seismic_factor", "Factor on the seismic forces, where no M_Rd is given", "γ_Rd", out=True)
    caution = "Caution: a partial factor is below that of the code."
    sheet.warn_unless(call.item("below_code").equals(0), caution)
    return show.seismic_factor


def _site(sheet: Sheet, given: Form) -> Input:
    sheet.section("The site as a whole")
    site = sheet.form(of=site_checks)
    site.ask("a_max", "Peak acceleration of the free field at SLV", 0.195, required=False)
    site.ask("N1_60", "Clean sand: normalised SPT resistance", required=False)
    site.ask("qc1N", "Clean sand: normalised CPT resistance", required=False)
    label = "The grading lies outside the bands of Fig. 7.11.1"
    site.ask("grading_outside", label, default=False, clause=EXCLUSION)
    sheet.checks(sheet.call("site", site_checks, site, ground=given), _SITE, sides=False, minor=True)
    sheet.note(
        "Liquefaction needs no check below 0.1 g, with water deeper than 15 m under level ground, with "
        "N_{1,60} above 30 or q_c1N above 180, or with a grading outside the bands."
    )
    return site.a_max
