"""The first sheets: what is calculated, the site, and the masonry, which is new or existing."""

from collections.abc import Mapping
from typing import NamedTuple

from xl_ntc.masonry.details import detailing_check
from xl_ntc.masonry.new import (
    JOINTS,
    MATERIALS,
    MORTAR_KINDS,
    design_strength,
    material_check,
    new_strength,
    partial_factor,
)
from xl_ntc.masonry.quantities import UNITS, BuildingHeight, GroundPeak, Masonry, Storeys, UnitWeight
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Argument,
    Form,
    Input,
    Options,
    Part,
    Sheet,
    Spelt,
    Value,
    all_of,
    any_of,
    choose,
    in_context,
    is_not,
    not_checked,
    or_blank,
)
from xl_ntc.templates.shared.existing_masonry import LOCAL_MECHANISMS, VALUES, ask_existing, show_confidences
from xl_ntc.templates.shared.steelwork import sheet_of_2018, where_it_arises

SITUATIONS = Options({"static": Spelt("statica", "static"), "seismic": Spelt("sismica", "seismic")})
_AGES = Options({"new": Spelt("nuova", "new"), "existing": Spelt("esistente", "existing")})
_PARTS = {
    "walls": "Walls under vertical and lateral load",
    "piers": "Piers, with the forces of an analysis",
    "spandrels": "Spandrels, with the forces of an analysis",
    "simple": "The rules for a new simple building",
}
_MATERIAL_CHECKS = {
    "units": "Units allowed at this site",
    "unit_strength": "Strength of the units",
    "along": "Strength of the units along the wall",
    "mortar": "Strength of the mortar",
    "tests": "Strength f_k that needs no tests",
    "joints_site": "Thin or dry joints: site",
    "joints_storeys": "Thin or dry joints: storeys",
    "joints_height": "Thin or dry joints: height",
}
_DETAIL_CHECKS = {
    "setback": "Setback of the ring beam",
    "depth": "Depth of the ring beam",
    "bars": "Bars of the ring beam",
    "link": "Diameter of the links",
    "spacing": "Spacing of the links",
    "storey": "Distance between floors",
    "corner": "Piers at the corners",
}
_STATEMENTS = {
    "continuous": ("The walls are continuous down to the foundations", "§7.8.1.4"),
    "no_thrust": ("Floors and roof do not thrust, or their thrust is tied", "§7.8.1.4"),
    "diaphragms": ("The floors are diaphragms, well tied to the walls", "§7.8.1.4"),
    "ring_beams": ("Every floor has a ring beam and ties, and the walls are toothed together", "§4.5.4"),
    "joists": ("Steel or precast joists enter half the ring beam, and at least 120 mm", "§7.8.6.1"),
    "single_leaf": ("Each load-bearing wall has a single leaf", "§4.5.2.3"),
    "lintels": ("Every opening has a lintel that is built in", "§7.8.6.1"),
    "webs": ("The units' webs are continuous, straight and thick enough", "§7.8.1.2"),
}


class Material(NamedTuple):
    columns: dict[str, Value]
    static_factor: Value
    seismic_factor: Value
    weight: Value
    is_solid: Value


class General(NamedTuple):
    switches: dict[str, Input]
    is_new: Value
    site: Form
    units: Value
    storey: Value  # the largest distance between floors
    material: Material
    masonry: Argument
    fd_static: Value
    fd_seismic: Value

    def factor(self, situation: Value) -> Value:
        return choose(situation, self.material.seismic_factor, self.material.static_factor)


def declare(sheet: Sheet, statements: Mapping[str, tuple[str, str]]) -> None:
    """Requirements that only the engineer can answer: a label and a clause for each key."""
    answers = {
        key: sheet.input(key, label, bool, True, clause=clause) for key, (label, clause) in statements.items()
    }
    for key, (label, clause) in statements.items():
        met = sheet.statement(key, answers[key].is_yes, clause, remedy="a design that meets this requirement")
        sheet.check(f"{key}_met", label, met, sides=False, minor=True)


def add_general(part: Part) -> General:
    sheet = sheet_of_2018(part, "Masonry", "Plain masonry: scope and site")
    sheet.section("What this workbook calculates")
    is_new = sheet.input("age", "The masonry is", _AGES, "new").is_("new")
    switches = {name: sheet.input(f"with_{name}", label, bool, True) for name, label in _PARTS.items()}
    sheet.require(any_of(is_new, is_not(switches["simple"].is_yes)), "Only a new building can be simple.")
    sheet.note("Reinforced and confined masonry are not covered.")
    sheet.section("Building and site")
    site = sheet.form()
    site.input(
        "agS", "Peak acceleration at the site, at SLV", GroundPeak, 0.19, clause="§3.2.3.2.1", digits=3
    )
    site.input("storeys", "Masonry storeys, with those below ground", Storeys, 2)
    site.input("H", "Height above the foundations", BuildingHeight, 6.4)
    fh = sheet.form(of=Masonry).ask(
        "fh",
        "Horizontal strength of the masonry, for spandrels",
        1.2,
        "f_h",
        required=switches["spandrels"].is_yes,
    )
    sheet.note("Like f_k or f, the strength f_h is before the confidence factor and the partial factor.")
    sheet.section("Requirements that no sheet checks")
    with sheet.when("needs_analysis", is_not(switches["simple"].is_yes), NO_SUCH_PART):
        analysis = not_checked("the forces are inputs, and no sheet checks the drifts", "§7.8.1.5")
        sheet.check("analysis", "Seismic analysis of the building", analysis, sides=False, minor=True)
        others = not_checked("the sheet of piers is for the walls that resist the earthquake", "§7.8.1.6")
        sheet.check(
            "other_walls", "Earthquake across the other bearing walls", others, sides=False, minor=True
        )
    with sheet.when("lacks_bearings", is_not(switches["walls"].is_yes), NO_SUCH_PART):
        bearings = not_checked("their sheet is off, and the simple rules do not cover them", "C4.5.6.4")
        sheet.check("concentrated", "Concentrated loads", bearings, sides=False, minor=True)
    has_members = all_of(switches["walls"].is_yes, switches["piers"].is_yes)
    with sheet.when("lacks_members", is_not(any_of(switches["simple"].is_yes, has_members)), NO_SUCH_PART):
        members = not_checked("their sheet is switched off, and the building is not simple", "§4.5.6.2")
        sheet.check("members", "Walls or piers", members, sides=False, minor=True)
    for key, label, reason, clause in (
        ("foundations", "Foundations", "they have their own template", "§7.8.1.8"),
        ("fire", "Resistance to fire", "the resistance to fire is not calculated", "§4.5.11"),
    ):
        sheet.check(key, label, not_checked(reason, clause), sides=False, minor=True)

    new, units, storey = _add_new(part.when("is_new", is_new, NO_SUCH_PART), site, fh)
    old = _add_existing(part.when("is_existing", is_not(is_new), NO_SUCH_PART))
    columns = {
        name: or_blank(choose(is_new, new.columns.get(name, ""), old.columns.get(name, "")))
        for name in {**new.columns, **old.columns}
    }
    material = Material(columns, *(choose(is_new, *pair) for pair in zip(new[1:], old[1:], strict=True)))
    masonry = [columns | {"fh": fh}]
    sheet.section("Design strength")
    cases = sheet.cases({"static": in_context("combination", "Static"), "seismic": "Seismic"})
    factors = {"static": material.static_factor, "seismic": material.seismic_factor}
    factors = cases.value("gamma_M", "Partial factor", factors, symbol="γ_M", clause="§4.5.6.1", out=True)
    calls = sheet.calls("strength", design_strength, factors, masonry=masonry, gamma_M=factors)
    fd = cases.result(calls, "f_d", "Design compressive strength", clause="§4.5.6.1", digits=2, out=True)
    material = material._replace(static_factor=factors["static"], seismic_factor=factors["seismic"])
    return General(switches, is_new, site, units, storey, material, masonry, fd["static"], fd["seismic"])


def _add_new(part: Part, site: Form, fh: Value) -> tuple[Material, Value, Value]:
    sheet = part.sheet("New masonry", "New masonry: materials and details")
    sheet.section("Units and mortar")
    given = sheet.form(of=new_strength)
    given.input("units", "Units of the masonry", Options.spelt_out(UNITS), "semi_solid", span=3)
    given.input("material", "Material of the units", Options.spelt_out(MATERIALS), "clay", span=3)
    given.ask("fbk", "Characteristic strength of the units", 12)
    given.ask("fb", "Normalised strength of the units", 14)
    along = sheet.form(of=material_check).ask("fbk_along", "Strength of the units along the wall", 2)
    sheet.require(
        any_of(fh.is_blank, along.is_blank, fh <= along),
        "The masonry's f_h cannot be more than its units' strength along the wall.",
    )
    given.ask("mortar", "Class of the mortar", "M10")
    given.input("joints", "Bed joints", Options.spelt_out(JOINTS), "ordinary", span=3)
    given.ask("filled", "The head joints are filled", True)
    given.ask("fk", "Compressive strength, if from tests", None, "f_k", key="fk_tested", required=False)
    given.ask("fvk0", "Shear strength, if from tests", None, "f_vk0", key="fvk0_tested", required=False)
    weight = sheet.input("w", "Unit weight of the masonry", UnitWeight, 11)
    control = sheet.form(of=partial_factor)
    control.ask("category", "Category of the units", "I", clause="§11.10.1")
    control.input("mortar_kind", "Kind of mortar", Options.spelt_out(MORTAR_KINDS), "designed", span=3)
    control.ask("execution", "Class of execution", 2, clause="§4.5.6.1")
    sheet.section("Characteristic values")
    show = sheet.showing(sheet.call("new", new_strength, given), digits=2, out=True)
    fk = show("f_k", "Compressive strength of the masonry")
    fvk0, limit = (
        show("f_vk0", "Shear strength with no compression"),
        show("f_vk_lim", "Largest shear strength"),
    )
    show("E", "Elastic modulus, uncracked", digits=0)
    show("G", "Shear modulus, uncracked", digits=0)
    factor = sheet.call("factor", partial_factor, control)
    sheet.section("Requirements on the materials")
    call = sheet.call(
        "materials", material_check, given, site, fbk_along=along, fk=fk, tested=given.fk.is_given
    )
    sheet.checks(call, _MATERIAL_CHECKS, "material_", minor=True)
    webs = where_it_arises(call, "joints_webs")
    sheet.check("material_joints_webs", "Thin or dry joints: other limits", webs, sides=False, minor=True)
    storey = _details(sheet)
    columns = {"kind": sheet.define("new_kind", "new"), "f": fk, "fv0": fvk0, "fv_lim": limit}
    is_solid = any_of(given.units.is_("solid"), given.units.is_("squared_stone"))
    material = Material(columns, factor.item("gamma_M"), factor.item("gamma_M_E"), weight, is_solid)
    return material, given.units, storey


def _details(sheet: Sheet) -> Value:
    sheet.section("Ring beams and corners")
    ring = sheet.form("ring_", of=detailing_check)
    ring.ask("t", "Thickness of the wall under it", 300)
    ring.ask("b", "Width of the ring beam", 250)
    ring.ask("depth", "Depth of the ring beam", 240, "h")
    ring.ask("floor", "Depth of the floor", 240, "h_s")
    ring.ask("A_s", "Area of its bars", 804, "A_s", digits=0)
    ring.ask("link", "Diameter of the links", 8, "φ")
    ring.ask("spacing", "Spacing of the links", 200, "s")
    ring.ask("storey", "Largest distance between floors", 3.2, "h_i")
    ring.ask("corner", "Shortest pier at a corner", 1.6, "l")
    ring.ask("tied_corners", "Other measures tie the corners", default=False)
    sheet.checks(sheet.call("details", detailing_check, ring), _DETAIL_CHECKS, "detail_", minor=True)
    sheet.section("Statements of the designer")
    declare(sheet, _STATEMENTS)
    return ring.storey


def _add_existing(part: Part) -> Material:
    sheet = part.sheet("Existing masonry", "Existing masonry: knowledge and strengths")
    sheet.section("Survey")
    existing = ask_existing(sheet, "Strengthening")
    sheet.section("Mean values")
    call = existing.call(sheet, "old", strengthened=True)
    show = sheet.showing(call, "old_", out=True)
    show("c_f", "Correction of the strengths")
    values = {
        name: show(name, label, symbol, digits=digits) for name, (label, symbol, digits) in VALUES.items()
    }
    weight = show("w", "Unit weight of the masonry", digits=0)
    factors = show_confidences(sheet, call, "old_")
    sheet.section("Requirements that no sheet checks")
    sheet.check("mechanisms", "Local mechanisms", LOCAL_MECHANISMS, sides=False)
    index = not_checked("the sheets check single members", "§8.3")
    sheet.check("safety_index", "Safety index of the building", index, sides=False, minor=True)
    strengths = {name: values[name] for name in ("f", "tau0", "fv0")}
    is_solid = is_not(existing.as_built.kind.is_("semi_solid_brick"))
    columns = existing.columns(strengths | factors)
    return Material(columns, existing.static_factor, call.item("gamma_M_E"), weight, is_solid)
