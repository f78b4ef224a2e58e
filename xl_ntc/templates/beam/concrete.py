"""The checks of a concrete beam's spans, supports and links."""

from dataclasses import dataclass
from typing import Any

from xl_ntc.analysis.frames.continuous_loads import span_forces
from xl_ntc.concrete.beams.checks import beam_bending, beam_fit, beam_service, beam_shear, end_tie
from xl_ntc.concrete.beams.redistribution import CLAUSE, redistribution_check
from xl_ntc.concrete.beams.sag import beam_deflection
from xl_ntc.concrete.creep import CreepHumidity, LoadingAge, creep_coefficient, shrinkage_strain
from xl_ntc.templates.beam.bars import Bars, add_bars
from xl_ntc.templates.beam.data import Beam, numbered
from xl_ntc.templates.beam.forces import SERVICE, SPAN, SUPPORT, Forces
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Call,
    Label,
    Part,
    Rows,
    Sheet,
    Value,
    all_of,
    count_where,
    given_or,
    larger,
    largest,
    not_checked,
    not_required,
)
from xl_ntc.templates.shared.cover import add_cover, fit_arguments
from xl_ntc.templates.shared.rc_materials import STRAIN

_LIMITS = {"least_steel": "Least steel", "most_steel": "Most steel", "materials": "Class and diameters"}
_FIT = {"cover": "Cover against corrosion", "bond_cover": "Cover for bond", "bar_gap": "Gap between bars"}
_IN_SERVICE = {
    "concrete_k": "Concrete's stress, characteristic",
    "steel_k": "Bars' stress, characteristic",
    "concrete_qp": "Concrete's stress, quasi-permanent",
    "cracks_fr": "Cracks, frequent",
    "cracks_qp": "Cracks, quasi-permanent",
}
_NOT_CONTINUOUS = not_required("equilibrium alone gives the moments", CLAUSE)


@dataclass(frozen=True)
class Zone:
    """The sections of one kind, and the call that gives their moments."""

    key: str
    title: Label
    label: Label
    rows: Rows
    arguments: dict[str, Any]
    forces: Call
    moment: str
    applies: Value | None = None

    def only_where_it_applies(self, call: Call) -> Call:
        return call if self.applies is None else call.where(self.applies, NO_SUCH_PART)


def add_concrete(part: Part, beam: Beam, forces: Forces) -> None:
    details = part.sheet("Bars", "Bars, links and cover", landscape=True)
    bars, section = add_bars(details, beam, forces), {"section": beam.concrete.section}
    skipped = {f"skip_{side}": length for side, length in bars.counted.items()}
    beyond = details.call("beyond_bars", span_forces, number=beam.spans.number, **skipped, **beam.model)
    in_spans, at_supports = section | bars.in_spans, section | bars.at_supports
    sagging, hogging = ({"face": face} for face in ("bottom", "top"))
    zones = (
        Zone("span", "Spans in sagging", SPAN, beam.spans, in_spans | sagging, forces.spans, "M_max"),
        Zone(
            "support",
            "Supports in hogging",
            SUPPORT,
            beam.ends,
            at_supports | hogging,
            forces.supports,
            "M_min",
            forces.is_held,
        ),
        Zone(
            "cut_off",
            "Spans in hogging, where the supports' bars no longer count",
            SPAN,
            beam.spans,
            in_spans | hogging,
            beyond,
            "M_min",
        ),
    )
    sheet = part.sheet("Concrete ULS", "Concrete beam: ultimate limit states", landscape=True)
    bent = {zone.key: _bending(sheet, zone) for zone in zones}
    _ductility(sheet, beam, forces, bent)
    link_diameter = _shear(sheet, beam, forces, bars)
    _ends(sheet, beam, forces, bars)
    exposure = _cover(details, beam, zones[:2], link_diameter)
    sheet = part.sheet("Concrete SLS", "Concrete beam: serviceability limit states", landscape=True)
    for zone in zones:
        _service(sheet, zone, exposure)
    _deflection(sheet, beam, bars)


def _bending(sheet: Sheet, zone: Zone) -> Call:
    sheet.section(zone.title)
    table = numbered(sheet, f"{zone.key}_strength", zone.rows, zone.label)
    M = table.result(zone.forces, zone.moment, "Design moment", key="M_Ed", symbol="M_Ed", digits=2)
    call = zone.only_where_it_applies(sheet.call(f"{zone.key}_face", beam_bending, M=M, **zone.arguments))
    table.result(call, "As", "Tension steel", symbol="A_s", digits=0)
    table.result(call, "M_Rd", "Resistance", digits=2)
    table.check(f"{zone.key}_bending", "Bending", call.check("bending"))
    for name, label in _LIMITS.items():
        table.check(f"{zone.key}_{name}", label, call.check(name), minor=True)
    return call


def _ductility(sheet: Sheet, beam: Beam, forces: Forces, bent: dict[str, Call]) -> None:
    sheet.section("Ductility and redistribution")
    restraints = count_where(forces.is_held) + count_where(beam.support.is_("fixed"))
    is_continuous, concrete = (
        sheet.define("is_continuous", restraints - 1 > 1),
        beam.concrete.section["concrete"],
    )
    table = numbered(sheet, "support_ductility", beam.ends, SUPPORT)
    given = {
        "x_d": table.result(bent["support"], "x_d", "Neutral axis", symbol="x/d", digits=3),
        "delta": table.column(
            "delta", "Share kept", given_or(beam.supports["delta"], 1), symbol="δ", digits=2
        ),
        "span_ratio": table.result(
            forces.supports, "L_ratio", "Ratio of the spans", symbol="L_1/L_2", digits=2
        ),
    }
    call = sheet.call("support_hinge", redistribution_check, concrete=concrete, **given)
    call.where(forces.supports.item("M_min") < 0, NO_SUCH_PART).where(is_continuous, _NOT_CONTINUOUS)
    table.check("support_axis", "Depth of the neutral axis", call.check("neutral_axis"), minor=True)
    table.check("redistribution", "Redistribution", call.check("delta"), minor=True)
    table.check("span_ratio", "Ratio of the spans", call.check("spans"), minor=True)
    sheet.section("Ductility of the spans")
    table = numbered(sheet, "span_ductility", beam.spans, SPAN)
    x_d = table.result(bent["span"], "x_d", "Neutral axis", symbol="x/d", digits=3)
    call = sheet.call("span_hinge", redistribution_check, concrete=concrete, x_d=x_d, delta=1, span_ratio=1)
    call.where(forces.spans.item("M_max") > 0, NO_SUCH_PART).where(is_continuous, _NOT_CONTINUOUS)
    table.check("span_axis", "Depth of the neutral axis", call.check("neutral_axis"), minor=True)


def _shear(sheet: Sheet, beam: Beam, forces: Forces, bars: Bars) -> Value:
    """It gives the diameter of the thickest links."""
    has_middle, diameters = bars.links_mid.is_given, []
    skipped = dict.fromkeys(("skip_left", "skip_right"), bars.zone)
    middle = sheet.call("mid_span", span_forces, number=beam.spans.number, **skipped, **beam.model).where(
        has_middle
    )
    for key, title, links, source in (
        ("end", "Shear: the links at the ends", bars.links, forces.spans),
        ("middle", "Shear: the links in the middle", bars.links_mid, middle),
    ):
        sheet.section(title)
        table = numbered(sheet, f"{key}_links", beam.spans, SPAN)
        given = {"V": table.result(source, "V_Ed", "Shear", digits=2), "hogging": source.item("M_min") < 0}
        call = sheet.call(
            f"{key}_web", beam_shear, section=beam.concrete.section, links=links, **given, **bars.in_spans
        )
        if source is middle:
            call.where(has_middle, NO_SUCH_PART)
        table.result(call, "cot_theta", "Angle of the struts", symbol="cot θ", digits=2)
        table.result(call, "V_Rd", "Resistance", digits=2)
        table.check(f"{key}_shear", "Shear", call.check("shear"))
        table.check(f"{key}_least_links", "Least links", call.check("least_links"), minor=True)
        table.check(f"{key}_link_spacing", "Spacing of the links", call.check("link_spacing"), minor=True)
        diameters.append(largest(call.item("phi_w")))
    return sheet.define("link_diameter", larger(*diameters))


def _ends(sheet: Sheet, beam: Beam, forces: Forces, bars: Bars) -> None:
    sheet.section("Bottom bars at the supports")
    section, table = beam.concrete.section, numbered(sheet, "bottom_bars", beam.ends, SUPPORT)
    M = table.result(forces.supports, "M_max", "Greatest moment", digits=2)
    call = sheet.call(
        "support_sagging", beam_bending, section=section, face="bottom", M=M, **bars.at_supports
    )
    call.where(M > 0, NO_SUCH_PART)
    table.check("reversed_bending", "Sagging at a support", call.check("bending"))
    table.check("reversed_least_steel", "Least steel", call.check("least_steel"), minor=True)
    V = table.result(forces.supports, "V_Ed", "Shear", digits=2)
    tie = sheet.call("end_bars", end_tie, section=section, bottom=bars.at_supports["bottom"], V=V)
    tie.where(all_of(forces.supports.item("outer"), forces.is_held), NO_SUCH_PART)
    table.result(tie, "lbd", "Anchorage", symbol="l_bd", digits=0)
    table.check("end_tie", "Pull at the beam's ends", tie.check("tie"))
    sheet.check(
        "anchorage",
        "Anchorage at the beam's ends, and laps",
        not_checked("they depend on the drawings", "§4.1.6.1.4"),
    )
    with sheet.when("has_flange", section["bf"].is_given, NO_SUCH_PART):
        reason = "the flange's transverse bars are not an input"
        sheet.check("flange", "Shear between the flange and the web", not_checked(reason, "§4.1.2.3.5"))


def _cover(sheet: Sheet, beam: Beam, zones: tuple[Zone, ...], link_diameter: Value) -> Value:
    """It gives the class of exposure."""
    cover = add_cover(sheet, beam.concrete.section["concrete"], "other")
    given = {"link_diameter": link_diameter, **fit_arguments(sheet, cover)}
    for zone, title in zip(
        zones, ("Cover and gaps in the spans", "Cover and gaps at the supports"), strict=True
    ):
        sheet.section(title)
        table = numbered(sheet, f"{zone.key}_fit", zone.rows, zone.label)
        own = {key: value for key, value in zone.arguments.items() if key != "face"}
        call = zone.only_where_it_applies(sheet.call(f"{zone.key}_layout", beam_fit, **own, **given))
        for name, label in _FIT.items():
            table.check(f"{zone.key}_{name}", label, call.check(name), minor=True)
    assert cover.exposure is not None
    return cover.exposure


def _service(sheet: Sheet, zone: Zone, exposure: Value) -> None:
    sheet.section(zone.title)
    table = numbered(sheet, f"{zone.key}_service", zone.rows, zone.label)
    moments = {
        f"M_{suffix}": table.result(
            zone.forces,
            f"{zone.moment}_{suffix}",
            label,
            key=f"M_{suffix}",
            symbol=f"M_{suffix}",
            digits=2,
            span=2,
        )
        for suffix, label in SERVICE.items()
    }
    call = sheet.call(f"{zone.key}_in_service", beam_service, exposure=exposure, **moments, **zone.arguments)
    zone.only_where_it_applies(call)
    for name, label in _IN_SERVICE.items():
        table.check(f"{zone.key}_{name}", label, call.check(name))


def _deflection(sheet: Sheet, beam: Beam, bars: Bars) -> None:
    sheet.section("Deflection")
    section, h0 = beam.concrete.section, beam.concrete.h0
    humidity = sheet.input(
        "humidity", "Relative humidity of the air", CreepHumidity, default=0.55, digits="0%"
    )
    age = sheet.input("loading_age", "Age of the concrete when it is loaded", LoadingAge, 30, symbol="t_0")
    partitions = sheet.input("partitions", "It carries partitions that can crack", bool, default=True)
    creep = sheet.call("creep", creep_coefficient, h0=h0, t0=age, humidity=humidity)
    shrinkage = sheet.call(
        "shrinkage", shrinkage_strain, concrete=section["concrete"], h0=h0, humidity=humidity
    )
    over = {f"top_{side}": each for side, each in bars.over.items()}
    reaches = {f"reach_{side}": each for side, each in bars.counted.items()}
    call = sheet.call(
        "sag",
        beam_deflection,
        number=beam.spans.number,
        spans=beam.loads | bars.in_spans | over | reaches,
        supports=beam.supports,
        section=section,
        phi=sheet.result(creep, "phi", "Creep coefficient", digits=2, out=True),
        eps_cs=sheet.result(shrinkage, "eps_cs", "Shrinkage strain", digits=STRAIN, out=True),
        point_loads=beam.points,
        partitions=partitions,
    )
    table = numbered(sheet, "deflections", beam.spans, SPAN)
    table.result(call, "M_cr", "Cracking moment", digits=1)
    table.result(call, "zeta", "Cracked share, at most", digits=2)
    table.result(call, "f", "Long-term deflection", digits=1)
    table.result(call, "Delta_f", "After the partitions", digits=1)
    table.check("deflection", "Long-term deflection", call.check("deflection"))
    table.check("late_deflection", "Deflection after the partitions", call.check("partitions"))
    sheet.note(
        "The curvatures of the cracked sections are integrated along the whole beam, for the worst "
        "quasi-permanent pattern. The limits are L/250 and L/500, where a cantilever's L is its reach."
    )
