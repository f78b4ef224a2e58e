"""The action, the source of the curves and the method, which all the pushover's sheets use."""

from dataclasses import dataclass

from xl_ntc.actions.spectrum import spectrum_parameters
from xl_ntc.analysis.pushover.curve import CLAUSE
from xl_ntc.analysis.pushover.verification import DISSIPATION_KEYWORDS, Capacity, MethodName
from xl_ntc.templates.kit import Input, Options, Sheet, Value
from xl_ntc.templates.shared.ground import HAZARD, ground_inputs

CASES = {"1": "Curve 1", "2": "Curve 2"}

_SOURCES = Options({"pasted": "pasted", "springs": "springs"})
_PISA_HAZARD = {"ag": 0.13, "F0": 2.385, "Tc_star": 0.29}


@dataclass(frozen=True)
class Basis:
    site: dict[str, Input]  # ag, F0, Tc_star, soil and topography
    damping: Input
    TC: Value
    is_pasted: Value
    method: Input
    dissipation: Input
    limits: dict[str, Input]  # by curve
    is_masonry: Value


def add_basis(sheet: Sheet) -> Basis:
    sheet.section("Action at the limit state to be checked")
    site = {
        key: sheet.input(key, label, kind, _PISA_HAZARD[key], symbol=symbol, clause="§3.2")
        for key, label, symbol, kind in HAZARD
    }
    site |= ground_inputs(sheet)
    damping = site.pop("damping")
    spectrum = sheet.call("spectrum", spectrum_parameters, edition=None, **site)
    TC = sheet.result(spectrum, "TC", "Start of constant velocity", digits=3)
    sheet.section("Curves and method")
    label = "Curves: pasted (“Capacity curves”) or from the springs (“Storey springs”)"
    is_pasted = sheet.define("pasted", sheet.input("source", label, _SOURCES, default="pasted").is_("pasted"))
    masonry = sheet.input("masonry", "Load-bearing masonry", bool, False, clause="§7.8.1.6")
    method = sheet.input(
        "method", "Method of the check (B in NTC 2018 only)", MethodName, default="A", clause=CLAUSE
    )
    label, kinds = "Method B: dissipation (k = 1, 0.66, 0.33)", Options.spelt_out(DISSIPATION_KEYWORDS)
    dissipation = sheet.input("dissipation", label, kinds, "moderate", clause="[C7.3.10]")
    limits = sheet.cases(CASES, 2).input(
        "limit", "Limit-state displacement, if below d_u", Capacity, symbol="d_SL", required=False
    )
    sheet.note(
        "With no d_SL, the capacity is the curve's ultimate displacement. That overrates any limit state "
        "that is reached earlier, such as SLD or the failure of a brittle member."
    )
    return Basis(site, damping, TC, is_pasted, method, dissipation, limits, masonry.is_yes)
