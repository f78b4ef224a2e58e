"""The materials and the bolt that all the joints share."""

from xl_ntc.steel.connections.bolts import shear_resistance, slip_resistance, tension_resistance
from xl_ntc.steel.connections.fasteners import CLASS_NAMES, SIZE_NAMES, Friction
from xl_ntc.templates.kit import ByCase, Form, Options, Part, Spelt, in_context
from xl_ntc.templates.shared.steelwork import GRADES, sheet_of_2018
from xl_ntc.templates.shared.usual import ask_usual

BOLT_SIZES = Options(SIZE_NAMES)
# A bare 8.8 would be read as a number, a date or a time, depending on the spreadsheet's language.
BOLT_CLASSES = Options([f"cl. {name}" for name in CLASS_NAMES])
SIZE = in_context("bolt", "Size")

_BOLTS = "§4.2.8.1.1"
_WELD_METHODS = Options(
    {
        "directional": Spelt("direzionale", "directional"),
        "simplified": Spelt("semplificato", "simplified"),
        "folded": Spelt("gola ribaltata", "folded throat"),
    }
)
_EXPOSURES = Options.spelt_out({"sheltered": "non_esposto", "exposed": "esposto", "weathering": "corten"})


def add_bolts(part: Part) -> Form:
    """Its inputs have the names of the joints' arguments."""
    sheet = sheet_of_2018(part, "Bolts", "Connections: materials and bolts")
    sheet.section("Materials")
    given = sheet.form()
    given.input("grade", "Steel of sections and plates", GRADES, "S235", clause="Tab. 4.2.I")
    ask_usual(given, "concrete", label="Concrete of walls and footings", clause="Tab. 4.1.I")
    label = "Method for fillet welds"
    given.input("method", label, _WELD_METHODS, key="weld_method", default="folded", clause="§4.2.8.2.4")
    given.input("exposure", "Exposure to weather", _EXPOSURES, "sheltered", clause="Tab. 4.2.XVIII")
    sheet.note("Fatigue, vibration and the overstrength of dissipative frames (§7.5) are not checked here.")
    sheet.section("Bolts")
    given.input("size", SIZE, BOLT_SIZES, "M14", key="bolt_size")
    given.input("bolt_class", "Class", BOLT_CLASSES, "cl. 8.8", clause="Tab. 11.3.XIII")
    shear = sheet.call("bolt_in_shear", shear_resistance, given)
    sizes = {"d0": "Diameter of the hole", "A_res": "Stress area", "ftb": "Tensile strength"}
    sheet.results(shear, sizes, out=True, digits=1)
    sheet.result(shear, "Fv_Rd", "Shear, per plane, on the thread", symbol="F_v,Rd", out=True, digits=2)
    Ft_Rd = sheet.call("bolt_in_tension", tension_resistance, given).result
    sheet.value("Ft_Rd", "Tension", Ft_Rd, symbol="F_t,Rd", unit="kN", clause="[4.2.68]", out=True, digits=2)

    sheet.section("Slip")
    given.input("preloaded", "Preloaded, with no slip in service", bool, True, clause=_BOLTS)
    with sheet.when("preloaded", given.preloaded.is_yes):
        given.input("mu", "Slip factor", Friction, 0.3, symbol="μ", clause=_BOLTS)
        given.input("controlled", "Controlled tightening", bool, True, clause=_BOLTS)
        states = ByCase(ULS="ULS", SLS="SLS")
        calls = sheet.calls("slip", slip_resistance, states, given, limit_state=states, edition=None)
        ultimate, service = (sheet.showing(call, out=True, digits=2) for call in calls.values())
        ultimate("Fp", "Preload", "F_p,Cd")
        ultimate("Fs_Rd", "Slip at the ULS, per plane", "F_s,Rd")
        service("Fs_Rd", "Slip in service, per plane", "F_s,ser", key="Fs_service")
    return given
