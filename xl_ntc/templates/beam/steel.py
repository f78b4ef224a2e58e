"""The checks of a steel beam's spans, and of its web at the supports and under point loads."""

from xl_ntc.actions.design_values import design_value
from xl_ntc.analysis.frames.continuous_loads import span_forces
from xl_ntc.steel.continuous_beams import WEB, redistribution_check, span_check, web_bearing
from xl_ntc.steel.lateral_torsional import Unrestrained
from xl_ntc.steel.quantities import Size
from xl_ntc.steel.serviceability import USE_KEYWORDS, VIBRATION_CLAUSE, deflection_check
from xl_ntc.templates.beam.data import Beam, numbered
from xl_ntc.templates.beam.forces import SPAN, SUPPORT, Forces
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Options,
    Part,
    Sheet,
    Table,
    Value,
    at_row,
    choose,
    in_context,
    is_not,
    larger,
    not_checked,
    not_required,
)

_LEVELS = Options({each: in_context("load on a beam", each) for each in ("top", "centre", "bottom")})
_RESTRAINTS = [(0, 0.9), (0, 0.9), (0, 0.75)]
_NO_BEARING = not_checked("no bearing length is given: check the joint or the stiffeners apart", WEB)


def add_steel(part: Part, beam: Beam, forces: Forces) -> None:
    sheet = part.sheet("Steel beam", "Steel beam: strength, stability and deflection", landscape=True)
    _spans(sheet, beam, forces)
    _web(sheet, beam, forces)
    _service(sheet, beam, forces)


def _spans(sheet: Sheet, beam: Beam, forces: Forces) -> None:
    sheet.section("Lateral restraints")
    level = sheet.input("load_level", "Where the loads act", _LEVELS, default="top", span=3)
    member, item = {**beam.steel.member, "load_level": level}, forces.spans.item
    table = numbered(sheet, "restraints", beam.spans, SPAN, _RESTRAINTS, out=False)
    table.belongs_to(beam.is_another)
    lengths = {
        key: table.input(key, label, Unrestrained, span=4)
        for key, label in (
            ("length_top", "Free length of the top flange"),
            ("length_bottom", "Free length of the bottom flange"),
        )
    }
    sheet.note(
        "Type 0 for a flange that is held throughout; a slab does not hold the bottom one. Every support "
        "prevents twist. A cantilever's free length counts twice unless it is shorter than the cantilever, "
        "which says that the tip is held."
    )
    sheet.section("Bending with shear, and lateral-torsional buckling")
    given = {"M_max": item("M_max"), "M_min": item("M_min"), "V": item("V_Ed")}
    cantilever = choose(item("cantilever"), beam.loads["length"], 0)
    call = sheet.call("steel_span", span_check, cantilever=cantilever, **member, **given, **lengths)
    table = numbered(sheet, "steel_spans", beam.spans, SPAN)
    table.result(call, "class", "Class", symbol="", clause="", digits=0)
    table.result(call, "V_Rd", "Resistance", digits=1)
    for name, label in (("sagging", "In sagging"), ("hogging", "In hogging")):
        table.result(call, f"{name}.Mb_Rd", label, key=f"Mb_{name}", symbol="M_{b,Rd}", digits=1)
    for name, label in {
        "bending": "Bending with shear",
        "shear": "Shear",
        "sagging": "Buckling in sagging",
        "hogging": "Buckling in hogging",
    }.items():
        table.check(f"steel_{name}", label, call.check(name))

    sheet.section("Redistribution")
    table = numbered(sheet, "steel_redistribution", beam.spans, SPAN)
    shed = table.result(forces.spans, "Delta_M", "Moment taken off a support", clause="", digits=2)
    call = sheet.call(
        "shedding", redistribution_check, Delta_M=shed, length=larger(*lengths.values()), **member
    )
    for name, label in {
        "amount": "Redistribution",
        "class": "Class 1 or 2",
        "stability": "No instability",
    }.items():
        table.check(f"shed_{name}", label, call.check(name), minor=True)


def _web(sheet: Sheet, beam: Beam, forces: Forces) -> None:
    sheet.section("Web at the supports")
    table, item = (
        numbered(sheet, "bearings", beam.ends, SUPPORT, [(120,), (250,), (250,), (None,)]),
        forces.supports.item,
    )
    M = larger(item("M_max"), 0 - item("M_min"))
    _bearing(sheet, beam, table, "support", item("R_max"), M, item("outer"), forces.is_held)

    sheet.section("Web under the point loads")
    load, rows = beam.points.inputs, beam.points.rows
    table = numbered(sheet, "load_bearings", rows, "Point load", [(100,), (100,)])
    after = at_row(beam.loads["length"], load["span"]) - load["at"]
    there = sheet.call(
        "under_load", span_forces, number=load["span"], skip_left=load["at"], skip_right=after, **beam.model
    )
    F = sheet.call("design_load", design_value, **{key: load[key] for key in ("G1", "G2", "Q")}).item(
        "ULS_max"
    )
    M = larger(there.item("M_max"), 0 - there.item("M_min"))
    _bearing(sheet, beam, table, "load", F, M, there.item("cantilever"), None)
    sheet.note("The web has no stiffeners. A load on a cantilever counts as one at the beam's end.")


def _bearing(
    sheet: Sheet, beam: Beam, table: Table, key: str, F: Value, M: Value, at_end: Value, applies: Value | None
) -> None:
    given = {
        "s_s": table.input("s_s", "Length of the stiff bearing", Size, required=False, span=3),
        "F": table.column("F", "Design force", F, unit="kN", symbol="F_Ed", digits=2),
        "M": table.column("M", "Design moment", M, unit="kNm", symbol="M_Ed", digits=2),
    }
    call = sheet.call(
        f"{key}_bearing", web_bearing, place=choose(at_end, "end", "inner"), **given, **beam.steel.member
    )
    if applies is not None:
        call.where(applies, NO_SUCH_PART)
    call.where(given["s_s"].is_given, _NO_BEARING)
    table.result(call, "F_Rd", "Resistance", digits=1)
    table.check(f"{key}_web", "Web under the force", call.check("web"))
    table.check(f"{key}_web_bending", "Force with bending", call.check("web_bending"))


def _service(sheet: Sheet, beam: Beam, forces: Forces) -> None:
    sheet.section("Deflection")
    use = sheet.input(
        "use",
        "What the beam carries",
        Options.spelt_out(USE_KEYWORDS),
        "brittle_finishes",
        clause="Tab. 4.2.XII",
        span=3,
    )
    table = numbered(sheet, "steel_deflections", beam.spans, SPAN)
    call = sheet.call(
        "steel_sag",
        deflection_check,
        span=beam.loads["length"],
        use=use,
        total=table.result(forces.spans, "delta_max", "Under all the loads", digits=1),
        variable=table.result(forces.spans, "delta_2", "Under the variable loads", digits=1),
        cantilever=forces.spans.item("cantilever"),
    )
    table.check("total_deflection", "Total deflection", call.check("total"))
    table.check("variable_deflection", "Deflection under variable loads", call.check("variable"))
    with sheet.when(
        "is_walked_on",
        is_not(use.is_("roof")),
        not_required("people do not regularly load the roof", VIBRATION_CLAUSE),
    ):
        sheet.check(
            "vibration",
            "Vibration of the floor",
            not_checked("it depends on the whole floor", VIBRATION_CLAUSE),
        )
