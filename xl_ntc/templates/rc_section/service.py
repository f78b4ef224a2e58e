"""Stresses, crack widths and deflection in service."""

from xl_ntc.concrete.creep import shrinkage_strain
from xl_ntc.concrete.deflection import CLAUSE, Span, deflection, span_depth
from xl_ntc.concrete.quantities import Force, Moment
from xl_ntc.concrete.section.service import ModularRatio
from xl_ntc.concrete.section.service_check import service_check
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Input,
    Options,
    Part,
    Sheet,
    all_of,
    any_of,
    choose,
    count_where,
    in_context,
    is_not,
    not_checked,
    not_required,
)
from xl_ntc.templates.rc_section.bending import Bending
from xl_ntc.templates.rc_section.geometry import Section
from xl_ntc.templates.rc_section.shear import Web
from xl_ntc.templates.shared.rc_materials import STRAIN

_COMBINATIONS = {
    "characteristic": "characteristic",
    "frequent": "frequent",
    "quasi_permanent": "quasi-permanent",
}
_METHODS = Options({"calculated": in_context("deflection", "calculated"), "span_depth": "span over depth"})
_SYSTEMS = Options(
    {
        "simple": in_context("system", "simply supported"),
        "end_span": "end span",
        "inner_span": "inner span",
        "flat_slab": "flat slab",
        "cantilever": in_context("system", "cantilever"),
    }
)
_OTHER_METHOD = not_required("either method is enough", CLAUSE)


def add_service(part: Part, section: Section, bending: Bending, web: Web, exposure: Input) -> None:
    sheet = part.sheet("Service", "Serviceability limit states", landscape=True)
    _stresses_and_cracks(sheet, section, exposure)
    sheet.section("Deflection")
    with sheet.when("deflects", section.member.is_("beam", "slab"), NO_SUCH_PART):
        span = sheet.input("span", "Span or reach; blank for no check", Span, required=False, symbol="l")
        with sheet.when("has_span", span.is_given, not_checked("no span is given", "§4.1.2.2.2")):
            system = sheet.input("system", "Structural system", _SYSTEMS, clause="Tab. C4.1.I")
            partitions = sheet.input("partitions", "It carries partitions that can crack", bool, True)
            method = sheet.input("deflection_method", "Method", _METHODS, default="calculated", clause=CLAUSE)
            by_ratio = sheet.call(
                "slimness",
                span_depth,
                span=span,
                h=section.properties.item("depth"),
                system=system,
                rho=section.properties.item("As") / (web.bw * web.d),
                flanged=section.shape.is_("T", "L"),
                partitions=partitions,
                **section.strengths,
            ).where(method.is_("span_depth"), _OTHER_METHOD)
            with sheet.when("sag_is_calculated", method.is_("calculated"), _OTHER_METHOD):
                _calculated(sheet, section, bending, span, system, partitions)
            sheet.check("span_depth", "Span over depth", by_ratio.check("span_depth"), digits=1)


def _stresses_and_cracks(sheet: Sheet, section: Section, exposure: Input) -> None:
    sheet.section("Stresses and cracks of the cracked section")
    n = sheet.input(
        "modular_ratio", "Modular ratio", ModularRatio, default=15, symbol="n", clause="§C4.1.2.2.5"
    )
    sample = [("characteristic", 500, 900, 0), ("frequent", 450, 600, 0), ("quasi_permanent", 435, 400, 0)]
    table = sheet.table("service", 10, sample, required=False, out=True)
    combination = table.input("combination", "Combination", Options(_COMBINATIONS), span=3)
    load = {
        "N": table.input("N", "Axial force", Force),
        **{key: table.input(key, "Moment", Moment) for key in ("Mx", "My")},
    }
    call = sheet.call(
        "in_service",
        service_check,
        exposure=exposure,
        combination=combination,
        modular_ratio=n,
        **load,
        **section.whole,
    )
    table.result(call, "x", "Neutral axis", digits=0)
    table.result(call, "sigma_c", in_context("stress", "Concrete"), clause="", digits=2)
    table.result(call, "sigma_s", in_context("stress", "Bars"), clause="", digits=1)
    table.result(call, "wk", "Crack", symbol="w_k", digits=3)
    table.result(call, "w_max", "Limit", digits=1, span=2)
    table.check("concrete_stress", "Stress in the concrete", call.check("concrete_stress"))
    table.check("steel_stress", "Stress in the bars", call.check("steel_stress"))
    table.check("cracks", "Crack width", call.check("cracks"))
    waived = sheet.input("service_waived", "Cases with no rows are checked elsewhere", bool, default=False)
    has_all = sheet.define(
        "has_all_combinations", all_of(*(count_where(combination.is_(each)) > 0 for each in _COMBINATIONS))
    )
    sheet.expect(any_of(has_all, waived.is_yes), "Each of the three combinations needs a row.")
    left_out = not_checked("a combination has no row", "§4.1.2.2")
    given = sheet.statement(
        "combinations_given", has_all, "§4.1.2.2", remedy="a row for each of the three combinations"
    ).where(has_all, left_out)
    sheet.check("combinations", "All three combinations", given, sides=False, minor=True)
    sheet.note("Cracks are for long-term loads. The opening values are only an example.")


def _calculated(
    sheet: Sheet, section: Section, bending: Bending, span: Input, system: Input, partitions: Input
) -> None:
    moments = {
        "M": sheet.input("M_lasting", "Quasi-permanent M_x at midspan, or at the root", Moment),
        "M_rare": sheet.input("M_rare", "Characteristic M_x at the same section", Moment),
        "M_before": sheet.input("M_before", "M_x before the partitions are built", Moment, required=False),
    }
    with sheet.when("has_end_moments", is_not(system.is_("simple", "cantilever"))) as is_continuous:
        ends = {
            "M_left": sheet.input("M_left", "Quasi-permanent M_x at one end, negative if hogging", Moment),
            "M_right": sheet.input("M_right", "Quasi-permanent M_x at the other end", Moment),
        }
    h0, concrete = section.properties.item("h0"), section.materials.concrete
    shrinkage = sheet.call("shrinkage", shrinkage_strain, concrete=concrete, h0=h0, humidity=bending.humidity)
    call = sheet.call(
        "sag",
        deflection,
        concrete=concrete,
        span=span,
        cantilever=system.is_("cantilever"),
        phi=bending.phi,
        eps_cs=sheet.result(shrinkage, "eps_cs", "Shrinkage strain", digits=STRAIN, out=True),
        partitions=partitions,
        **moments,
        **{key: choose(is_continuous, end, 0) for key, end in ends.items()},
        **section.geometry,
    )
    sheet.result(call, "E_eff", "Effective modulus", clause="EC2 (7.20)", digits=0)
    sheet.results(call, {"M_cr": "Cracking moment", "zeta": "Cracked share, at most"})
    sheet.check("deflection", "Long-term deflection", call.check("deflection"), digits=1)
    sheet.check("late_deflection", "Deflection after the partitions", call.check("partitions"), digits=1)
