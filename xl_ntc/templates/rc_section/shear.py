"""Shear in both directions, torsion and punching."""

from typing import NamedTuple

from xl_ntc.concrete.bar_text import BarText
from xl_ntc.concrete.punching import SlabDepth, punching
from xl_ntc.concrete.quantities import EffectiveDepth, Force, Moment, Size, SteelArea, SteelRatio, WebWidth
from xl_ntc.concrete.section.detailing import link_limits
from xl_ntc.concrete.section.web import shear_check, torsion_check, web_sizes
from xl_ntc.concrete.shear import CotTheta
from xl_ntc.core import Number
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Argument,
    Call,
    Check,
    Options,
    Part,
    Sheet,
    Value,
    all_of,
    choose,
    count_where,
    in_context,
    is_not,
    not_checked,
    not_required,
    or_zero,
)
from xl_ntc.templates.rc_section.bending import Bending
from xl_ntc.templates.rc_section.geometry import Section

_CLAUSE, _PUNCHING = "§4.1.2.3.5", "§4.1.2.3.5.4"
_POSITIONS = Options({name: in_context("punching", name) for name in ("interior", "edge", "corner")})
_TENSIONS = Options({"never": "never", "cracking": "beyond fctd", "always": "always"})
_LINKS = {
    "least_links": ("Least area of links", "mm²/m"),
    "link_spacing": ("Spacing of the links", "mm"),
    "link_size": ("Diameter of the links", "mm"),
}
_ADDED_TENSION = "Tension that shear adds to the bars"
_TORSION = {
    "struts": "Struts",
    "links": "Links, one leg",
    "bars": "Longitudinal bars",
    "corners": "A bar in every corner",
}


class Web(NamedTuple):
    bw: Value
    d: Value
    Asl: Value


def add_shear(part: Part, section: Section, bending: Bending) -> tuple[Web, Value]:
    """Returns the web and the links along y."""
    sheet = part.sheet("Shear", "Shear, torsion and punching")
    sheet.section("Shear along y")
    V_Ed = sheet.input("V_Ed", "Design shear", Force, 661.4, symbol="V_Ed")
    N = sheet.input("N_shear", "Axial force that acts with it", Force, 435, symbol="N_Ed")
    with sheet.when("in_tension", N < 0):
        label = "Tension leaves the concrete no shear resistance"
        tension = sheet.input(
            "significant_tension", label, _TENSIONS, default="cracking", clause="§4.1.2.3.5.1"
        )
    links = sheet.input("links", "Links, as in 2Ø8/15; 0 for none", BarText, "2Ø12/30")
    web = _web(sheet, section, "y", "")
    label = "Angle of the struts; blank for the best"
    cot_theta = sheet.input(
        "typed_cot_theta", label, CotTheta, required=False, symbol="cot θ", clause="[4.1.25]"
    )
    shared = {
        "N": N,
        "Ac": section.properties.item("Ac"),
        "significant_tension": tension,
        **section.strengths,
    }
    shear = sheet.call(
        "along_y", shear_check, V_Ed=V_Ed, links=links, cot_theta=cot_theta, **web._asdict(), **shared
    )
    sigma_cp = sheet.result(shear, "sigma_cp", "Mean compressive stress", digits=2)
    _resistances(sheet, shear, "")
    sheet.check("shear", "Shear", shear.check(), digits=1)
    sheet.check("shear_bars", _ADDED_TENSION, shear.check("bars"), sides=False, minor=True)
    rules: dict[str, Argument] = {
        "member": section.member,
        "loads": bending.loads,
        "links": links,
        "bw": web.bw,
        "d": web.d,
    }
    limits = sheet.call("link_limits", link_limits, **rules, **section.geometry)
    for name, (label, unit) in _LINKS.items():
        sheet.check(name, label, limits.check(name, unit=unit), digits=0, minor=True)

    _along_x(sheet, section, bending, shared)
    _torsion(
        sheet,
        section,
        bending,
        {"V_Ed": V_Ed, "links": links, "bw": web.bw, "sigma_cp": sigma_cp, "cot_theta": cot_theta},
    )
    _punching(sheet, section)
    return web, links


def _web(sheet: Sheet, section: Section, along: str, suffix: str) -> Web:
    is_odd = is_not(all_of(section.shape.is_("rectangle", "T", "L"), is_not(section.layout.is_("listed"))))
    typed = {
        "bw": sheet.input(
            f"typed_bw{suffix}", "Width of the web, if not the derived one", WebWidth, required=is_odd
        ),
        "d": sheet.input(
            f"typed_d{suffix}", "Effective depth, if not the derived one", EffectiveDepth, required=is_odd
        ),
        "Asl": sheet.input(
            f"typed_Asl{suffix}", "Anchored tension steel, if not the derived one", SteelArea, required=False
        ),
    }
    derived = {"edge": section.edge, "boundary": section.boundary, **section.form, **section.geometry}
    call = sheet.call(f"web_{along}", web_sizes, along=along, **typed, **derived)
    return Web(
        sheet.result(call, "bw", "Width of the web", key=f"bw{suffix}", symbol="b_w", digits=0),
        sheet.result(call, "d", "Effective depth", key=f"d{suffix}", digits=0),
        sheet.result(call, "Asl", "Anchored tension steel", key=f"Asl{suffix}", symbol="A_sl", digits=0),
    )


def _resistances(sheet: Sheet, call: Call, suffix: str) -> None:
    for item, label, symbol, digits in (
        ("Asw", "Area of the links", "A_sw/s", 0),
        ("V_Rdc", "Resistance without links", "V_{Rd,c}", 1),
        ("cot_theta", "Angle of the struts", "cot θ", 2),
        ("V_Rsd", "Resistance of the links", "V_Rsd", 1),
        ("V_Rcd", "Resistance of the struts", "V_Rcd", 1),
    ):
        sheet.result(call, item, label, key=item + suffix, symbol=symbol, digits=digits, out=item == "V_Rdc")
    sheet.result(
        call, "V_Rd", "Shear resistance", key=f"V_Rd{suffix}", clause=_CLAUSE, digits=1, out=True, bold=True
    )


def _along_x(sheet: Sheet, section: Section, bending: Bending, shared: dict[str, Argument]) -> None:
    sheet.section("Shear along x")
    V_Ed = sheet.input("V_x", "Design shear; blank for no check", Force, required=False, symbol="V_Ed")
    left_out = not_checked("no shear along x is given", _CLAUSE)
    with sheet.when("sheared_along_x", V_Ed.is_given, left_out):
        links = sheet.input("links_x", "Links with legs along x; 0 for none", BarText)
        web = _web(sheet, section, "x", "_x")
        shear = sheet.call("along_x", shear_check, V_Ed=V_Ed, links=links, **web._asdict(), **shared)
        _resistances(sheet, shear, "_x")
    without = Check.omitted(left_out).where(count_where(bending.My.differs(0)) > 0, NO_SUCH_PART)
    sheet.check("shear_x", "Shear along x", shear.check().where(V_Ed.is_given, without), digits=1)
    added = shear.check("bars").where(V_Ed.is_given, NO_SUCH_PART)
    sheet.check("shear_bars_x", _ADDED_TENSION, added, sides=False, minor=True)


def _torsion(sheet: Sheet, section: Section, bending: Bending, shear: dict[str, Argument]) -> None:
    sheet.section("Torsion with shear, on the rectangle of the web")
    T_Ed = sheet.input("T_Ed", "Design torque", Moment, 0, required=False, symbol="T_Ed")
    with sheet.when(
        "twisted", or_zero(T_Ed).differs(0), not_required("there is no torque", "§4.1.2.3.6")
    ) as twisted:
        section.is_twisted.set(twisted)
        A_long = sheet.input("A_long", "Longitudinal bars beyond those for bending", SteelArea, symbol="ΣA_l")
        As = section.properties.item("As")
        tube = {
            "shape": section.shape,
            "h": section.properties.item("depth"),
            "edge": section.edge,
            "A_long": A_long,
            "As_drawn": As,
            "As_bending": choose(bending.As_required.is_number, bending.As_required, As),
        }
        call = sheet.call("twist", torsion_check, T_Ed=T_Ed, **tube, **shear, **section.strengths)
        sheet.result(call, "A_spare", "Bars drawn, less those that bending needs", digits=0)
        sheet.checklist("torsion", call, _TORSION)
        sheet.note("Torsion covers rectangles, Ts and Ls.")


def _punching(sheet: Sheet, section: Section) -> None:
    sheet.section("Punching of a slab")
    label = "Force from the column; blank for no check"
    V_Ed = sheet.input("V_punching", label, Number("kN", ge=0), required=False, symbol="V_Ed")
    left_out = not_checked("the force from a column or a concentrated load is not given", _PUNCHING)
    given = sheet.statement("punching_given", V_Ed.is_given, _PUNCHING, remedy="the punching force").where(
        V_Ed.is_given, left_out
    )
    of_a_slab = given.where(section.member.is_("slab"), NO_SUCH_PART)
    sheet.check("punching_force", "A slab has its punching force", of_a_slab, sides=False, minor=True)
    with sheet.when("punched", V_Ed.is_given, NO_SUCH_PART):
        label = "Factor for the moment; blank only if braced, with even spans"
        slab = {
            "position": sheet.input("position", "Position of the column", _POSITIONS, "interior"),
            "c1": sheet.input("c1", "Side of the column, normal to the edge", Size, symbol="c_1"),
            "c2": sheet.input("c2", "Other side", Size, symbol="c_2"),
            "d": sheet.input("d_slab", "Mean effective depth", SlabDepth, symbol="d"),
            "rho_l": sheet.input("rho_slab", "Mean ratio of tension steel", SteelRatio, symbol="ρ_l"),
            "beta": sheet.input(
                "beta", label, Number(ge=1, le=10), required=False, symbol="β", clause="EC2 §6.4.3"
            ),
        }
        call = sheet.call("slab", punching, V_Ed=V_Ed, concrete=section.materials.concrete, **slab)
        sheet.result(call, "beta", "Factor for the moment", key="beta_used", clause="EC2 §6.4.3")
        sheet.checklist(
            "punching", call, {"face": "At the column's face", "perimeter": "At 2d, without links"}
        )
