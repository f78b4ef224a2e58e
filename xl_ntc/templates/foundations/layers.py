"""The pads' settlement in layered soil, from oedometric moduli. It is off unless asked for."""

from xl_ntc.foundations.oedometric import Stratum, pad_oedometric_checks
from xl_ntc.foundations.settlement import CLAUSE
from xl_ntc.templates.foundations.gaps import no_rows
from xl_ntc.templates.foundations.ground import Ground
from xl_ntc.templates.foundations.pads import Pads
from xl_ntc.templates.kit import NO_SUCH_PART, Options, Part, Value

_METHODS = Options({"boussinesq": "Boussinesq", "spread": "spread at 2 to 1"})


def add_layers(part: Part, ground: Ground, pads: Pads, any_service: Value) -> None:
    ground.sheet.section("Layered soil")
    wanted = ground.sheet.input(
        "oedometric", "Calculate the pads' oedometric settlement", bool, default=False
    )
    sheet = part.when("has_layers", wanted.is_yes, NO_SUCH_PART).sheet(
        "Layers", "Pads: oedometric settlement"
    )
    sheet.section("Layered soil")
    method = sheet.input("stress_by", "Stress under the pad", _METHODS, default="boussinesq", span=3)
    layers = sheet.table("layers", 10, [(3, 12), (7, 20), (20, 40)], spread=False, of=Stratum)
    layers.ask("bottom", "Depth of the bottom", span=2)
    layers.ask("Eed", "Oedometric modulus", span=2)
    sheet.note("Depths are from the ground. The sum stops at the bottom of the last layer.")
    sheet.section("Oedometric settlement")
    tables = {"pads": pads.table, "ground": ground.given, "layers": layers}
    call = sheet.call("oedometric", pad_oedometric_checks, pads.reactions, tables, method=method)
    table = pads.by_reaction(sheet, "oedometric_results", out=True)
    show = table.showing(call, digits=1, clause="")
    show("q_net", "Net pressure", span=2)
    show("z_end", "Depth reached", span=2)
    show("w_ed", "Settlement")
    table.check(
        "oedometric", "Oedometric settlement", call.check("settlement").where(any_service, no_rows(CLAUSE))
    )
    table.check("deeper_soil", "Soil under the last layer", call.check("deeper_soil"), minor=True)
    sheet.note("For the distortion that follows, type these settlements among the pairs of the soil checks.")
