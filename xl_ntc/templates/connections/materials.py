"""The materials and the bolt that all the joints share."""

from dataclasses import dataclass

from xl_ntc.concrete.materials import CONCRETE_CLASSES
from xl_ntc.steel.connections.bolts import shear_resistance, slip_resistance, tension_resistance
from xl_ntc.steel.connections.fasteners import CLASS_NAMES, SIZE_NAMES, Friction
from xl_ntc.templates.kit import Argument, Input, Options, Part, Sheet, Spelt, Value, choose, in_context
from xl_ntc.templates.shared.steelwork import GRADES, sheet_of_2018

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


@dataclass(frozen=True)
class Materials:
    sheet: Sheet
    grade: Input
    concrete: Input
    weld_method: Input
    exposure: Input
    size: Input
    bolt_class: Input
    preloaded: Input
    mu: Input
    controlled: Input

    @property
    def bolted(self) -> dict[str, Argument]:
        """The arguments that every bolted joint takes."""
        return {"grade": self.grade, "size": self.size, "bolt_class": self.bolt_class}

    def against_slip(self, service: Value) -> dict[str, Argument]:
        """Those of a joint that must not slip in service, if its bolts are preloaded."""
        asked = {"V_service": service, "mu": self.mu, "controlled": self.controlled}
        return {name: choose(self.preloaded.is_yes, value, "") for name, value in asked.items()}


def add_bolts(part: Part) -> Materials:
    sheet = sheet_of_2018(part, "Bolts", "Connections: materials and bolts")
    sheet.section("Materials")
    general = (
        sheet.input("grade", "Steel of sections and plates", GRADES, "S235", clause="Tab. 4.2.I"),
        sheet.input(
            "concrete",
            "Concrete of walls and footings",
            Options(CONCRETE_CLASSES),
            "C25/30",
            clause="Tab. 4.1.I",
        ),
        sheet.input(
            "weld_method", "Method for fillet welds", _WELD_METHODS, default="folded", clause="§4.2.8.2.4"
        ),
        sheet.input("exposure", "Exposure to weather", _EXPOSURES, "sheltered", clause="Tab. 4.2.XVIII"),
    )
    sheet.note("Fatigue, vibration and the overstrength of dissipative frames (§7.5) are not checked here.")
    sheet.section("Bolts")
    size = sheet.input("bolt_size", SIZE, BOLT_SIZES, "M14")
    bolt_class = sheet.input("bolt_class", "Class", BOLT_CLASSES, "cl. 8.8", clause="Tab. 11.3.XIII")
    bolt: dict[str, Argument] = {"size": size, "bolt_class": bolt_class}
    shear = sheet.call("bolt_in_shear", shear_resistance, **bolt)
    sizes = {"d0": "Diameter of the hole", "A_res": "Stress area", "ftb": "Tensile strength"}
    sheet.results(shear, sizes, out=True, digits=1)
    sheet.result(shear, "Fv_Rd", "Shear, per plane, on the thread", symbol="F_v,Rd", out=True, digits=2)
    tension = sheet.call("bolt_in_tension", tension_resistance, **bolt).result
    sheet.value(
        "Ft_Rd", "Tension", tension, symbol="F_t,Rd", unit="kN", clause="[4.2.68]", out=True, digits=2
    )

    sheet.section("Slip")
    preloaded = sheet.input("preloaded", "Preloaded, with no slip in service", bool, True, clause=_BOLTS)
    with sheet.when("preloaded", preloaded.is_yes):
        mu = sheet.input("mu", "Slip factor", Friction, 0.3, symbol="μ", clause=_BOLTS)
        controlled = sheet.input("controlled", "Controlled tightening", bool, True, clause=_BOLTS)
        ultimate, service = (
            sheet.call(
                f"slip_{state}",
                slip_resistance,
                mu=mu,
                limit_state=state,
                controlled=controlled,
                edition=None,
                **bolt,
            )
            for state in ("ULS", "SLS")
        )
        sheet.result(ultimate, "Fp", "Preload", symbol="F_p,Cd", out=True, digits=2)
        sheet.result(ultimate, "Fs_Rd", "Slip at the ULS, per plane", symbol="F_s,Rd", out=True, digits=2)
        label = "Slip in service, per plane"
        sheet.result(service, "Fs_Rd", label, key="Fs_service", symbol="F_s,ser", out=True, digits=2)
    return Materials(sheet, *general, size, bolt_class, preloaded, mu, controlled)
