"""The inputs that every concrete member needs for its strength, its cover and the fit of its bars."""

from xl_ntc.concrete.bar_spacing import Aggregate
from xl_ntc.concrete.cover import NominalLife, Tolerance
from xl_ntc.concrete.materials import CONCRETE_CLASSES, REBAR_GRADES, concrete_properties, rebar_properties
from xl_ntc.templates.kit import Form, Options
from xl_ntc.templates.shared.usual import EXPOSURES

SERVICE_LIMITS = {
    "concrete_k": "Concrete, characteristic",
    "concrete_qp": "Concrete, quasi-permanent",
    "steel_k": "Bars, characteristic",
    "cracks_fr": "Cracks, frequent",
    "cracks_qp": "Cracks, quasi-permanent",
}


def ask_materials(member: Form) -> Form:
    """Adds concrete, steel and exposure to the member, and returns what sets its covers and gaps."""
    sheet = member.sheet
    sheet.section("Materials")
    member.input("concrete", "Concrete", Options(CONCRETE_CLASSES), "C25/30", clause="Tab. 4.1.I")
    member.input("steel", "Grade of the bars", Options(REBAR_GRADES), "B450C", clause="§11.3.2")
    concrete, steel = (
        sheet.call(key, each, member)
        for key, each in (("concrete_class", concrete_properties), ("rebar_grade", rebar_properties))
    )
    sheet.result(concrete, "fcd", "Design compressive strength", symbol="f_cd", digits=2, out=True)
    sheet.result(steel, "fyd", "Design yield strength", symbol="f_yd", digits=1, out=True)
    member.input("exposure", "Exposure class", EXPOSURES, "XC1", clause="Tab. 4.1.III")
    fit = sheet.form()
    fit.input("nominal_life", "Nominal life", NominalLife, 50, symbol="V_N", clause="§2.4.1")
    fit.input(
        "tolerance", "Allowance for placing", Tolerance, default=10, symbol="Δc_dev", clause="§C4.1.6.1.3"
    )
    fit.input("aggregate", "Largest size of the aggregate", Aggregate, 20, symbol="d_g")
    return fit
