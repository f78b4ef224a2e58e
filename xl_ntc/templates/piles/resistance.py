"""The axial resistance of one pile: on each profile, and then with its factors."""

from xl_ntc.foundations.piles.axial import axial_on_profile, design_resistance
from xl_ntc.foundations.piles.group import group_properties
from xl_ntc.foundations.piles.soil import profile_cases
from xl_ntc.templates.kit import ByCase, Part, in_context, worded
from xl_ntc.templates.piles.data import Foundation

_ANALYSES = {"drained": "drained", "undrained": "undrained"}


def add_resistance(part: Part, given: Foundation) -> None:
    sheet = part.sheet("Pile resistance", "Axial resistance of one pile")
    sheet.section("Calculated on each profile")
    cases = sheet.call("profiles", profile_cases, given.tables).table(20)
    profile, analysis = cases.column("profile"), cases.column("analysis")
    table = sheet.table("profiles", cases.rows, out=True)
    table.column("profile", "Vertical", profile, keyed=True)
    table.column("analysis", "Analysis", worded(analysis, _ANALYSES), keyed=True, span=2)
    call = sheet.call("calculated", axial_on_profile, given.tables, profile=profile, analysis=analysis)
    show = table.showing(call, digits=1, clause="")
    show("sigma_v_b", "Effective stress", "σ'_{v,b}")
    show("q_b", "Unit base resistance", span=2)
    show("R_b", in_context("pile", "Base"), span=2)
    show("R_s", "Shaft", span=2)
    show("R_c", "Total", span=2)

    sheet.section("Design resistance, without the earthquake")
    calls = sheet.calls("design", design_resistance, _ANALYSES, given.tables, analysis=ByCase(_ANALYSES))
    show_both = sheet.cases({"drained": "Long term", "undrained": "Short term"}, span=2).showing(
        calls, digits=1
    )
    show_both("xi_3", "Correlation factor of the mean", "ξ_3", digits=2)
    show_both("xi_4", "Correlation factor of the least", "ξ_4", digits=2)
    show_both("R_bk", "Characteristic, of the base", "R_{b,k}")
    show_both("R_sk", "Characteristic, of the shaft", "R_{s,k}")
    show_both("R_ck", "Characteristic, in compression", "R_{c,k}")
    show_both("R_cd", "Design value, in compression", "R_{c,d}", out=True)
    show_both("R_td", "Design value, in tension", "R_{t,d}", out=True)
    sheet.section("Weights and the group")
    own = sheet.showing(calls["drained"], digits=1, out=True)
    own("W_p", "Weight of a pile")
    own("W_p_eff", "The same, less the water's uplift", "W'_p")
    own("Q_n", "Negative friction on a pile")
    group = sheet.showing(sheet.call("group", group_properties, given.tables), digits=2, out=True)
    group("n", "Number of piles", digits=0)
    group("B_x", "Side of the cap along x")
    group("B_y", "Side of the cap along y")
    group("W", "Weight of the cap and its fill", digits=1)
    group("U", "Water uplift", digits=1)
    group("eta_v", "Axial efficiency", "η_v", digits=3)
