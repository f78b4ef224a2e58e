"""A timber-concrete floor, new and after creep and shrinkage."""

from xl_ntc.concrete.materials import CONCRETE_CLASSES
from xl_ntc.templates.kit import Options, Part, Spelt
from xl_ntc.templates.shared.steelwork import sheet_of_2018
from xl_ntc.templates.timber import records
from xl_ntc.templates.timber.general import General
from xl_ntc.timber.composite import Floor, composite_check

_STAGES = {
    f"{state}_{time}": Spelt(f"{state}, t = {sign}", f"{english}, t = {sign}")
    for state, english in (("SLU", "ULS"), ("SLE", "SLS"))
    for time, sign in (("0", "0"), ("inf", "∞"))
}
_OF_A_STAGE = {
    "t": ("Depth of slab in compression", 1),
    "n": ("Modular ratio", 2),
    "gamma": ("Share of full composite action", 3),
    "EI_ef": ("Effective stiffness", 0),
}
_STRENGTH = {
    "timber_0": "Timber in tension and bending, t = 0",
    "timber_inf": "Timber in tension and bending, t = ∞",
    "slab_0": "Slab in compression, t = 0",
    "slab_inf": "Slab in compression, t = ∞",
    "connector_0": "Connectors, t = 0",
    "connector_inf": "Connectors, t = ∞",
    "shear": "Shear",
    "bearing": "Compression on the supports",
}
_LEFT_OUT = {"mesh": "Mesh and local checks of the slab", "casting": "Casting of the slab"}


def add_composite_floor(part: Part, general: General) -> None:
    sheet = sheet_of_2018(part, "Timber-concrete", "Timber-concrete floor")
    floor = records.Record(sheet, Floor)
    records.material(floor, general, "C24", 1)
    floor.ask("concrete", "Concrete", "", "C25/30", accepts=Options(CONCRETE_CLASSES[2:]))
    floor.ask("unit_weight", "Unit weight of the slab", "γ", usual=True, clause="Tab. 3.1.I")
    floor.ask("E_c", "Modulus of the slab (blank: the class's)", "E_c", clause="§11.2.10.3")
    floor.ask("phi", "Final creep coefficient of the slab", "φ", 2.5, clause="§11.2.10.7")
    floor.ask("eps_cs", "Final shrinkage of the slab", "ε_cs", 0.0004, clause="§11.2.10.6", digits=5)
    sheet.section("Geometry")
    sheet.sketch("timber_concrete")
    floor.ask("L", "Span", "L", 4.25)
    floor.ask("spacing", "Spacing of the beams", "i", 1.8)
    floor.ask("b", "Width", "b", 220)
    floor.ask("h", "Depth", "h", 250)
    floor.ask("gap", "Gap between the beam and the slab", "h_0", 100)
    floor.ask("h_c", "Thickness of the slab", "h_c", 60)
    records.supports(floor, 200)
    floor.ask("propped", "The beams are propped until the slab has hardened", "", True)
    sheet.section("Connectors, from their certificate")
    floor.ask("F_Rk", "Characteristic resistance", "F_Rk", 19.3, clause="§4.4.9")
    floor.ask("K_ser", "Slip modulus in service", "K_ser", 18.6)
    floor.ask("K_u", "Ultimate slip modulus (blank: two thirds)", "K_u", 10.4)
    floor.ask("s_min", "Spacing in the end quarters", "s_min", 90)
    floor.ask("s_max", "Spacing in the middle half (blank: the same)", "s_max", 180)
    loads = records.gravity_loads(sheet, 0.35, 1.8, "A")
    records.limits(floor, 300)
    comfort = records.comfort(sheet, 500, 5.4)
    call = sheet.call("checks", composite_check, floor=floor.cells, loads=loads.cells, comfort=comfort.cells)
    records.line_loads(sheet, call)
    sheet.section("Composite section")
    sheet.result(call, "b_c", "Effective width of the slab", digits=0)
    sheet.result(call, "s_ef", "Effective spacing of the connectors", digits=0)
    sheet.result(call, "k_def", "Creep factor")
    stages = sheet.cases(_STAGES)
    for item, (label, digits) in _OF_A_STAGE.items():
        values = {stage: call.item(f"{stage}.{item}") for stage in _STAGES}
        stages.value(item, label, values, digits=digits, out=item == "EI_ef", clause="§4.4.10")
    sheet.section("Checks")
    sheet.result(
        call,
        "timber_0.combination",
        "Combination that governs the bending",
        key="governing",
        symbol="",
        span=3,
    )
    sheet.result(call, "timber_0.k_mod", "Its factor for duration and moisture", key="k_mod")
    sheet.result(call, "timber_0.M", "Its moment", key="M_Ed", symbol="M_Ed", out=True)
    sheet.result(call, "SLE_inf.u_cs", "Deflection from shrinkage", key="u_cs")
    sheet.result(call, "f_1", "Fundamental frequency", out=True)
    labels = _STRENGTH | records.DEFLECTIONS | records.OF_FLOORS | _LEFT_OUT | records.FIRE
    sheet.checklist("floor", call, labels, units=records.UNITS)
