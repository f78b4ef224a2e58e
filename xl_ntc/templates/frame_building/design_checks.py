"""The checks of every beam, column and joint, on the bars that the lists hold."""

from collections.abc import Callable, Mapping
from typing import Any

from xl_ntc.concrete.design.beam_checks import HANGERS
from xl_ntc.concrete.design.member_checks import beam_checks, column_checks, joint_checks
from xl_ntc.templates.frame_building.design_words import RULES
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Call,
    Named,
    Part,
    ResultTable,
    Sheet,
    Value,
    choose,
    if_error,
    largest,
    look_up,
    total,
    worded,
)

_MINOR = ("curtailment", "detailing", "anchorage")
# The label of each check, the unit of its sides, and the symbols of those that are shown.
_Checks = Mapping[str, tuple[str, str, tuple[str, ...]]]
_SERVICE: _Checks = {"stresses": ("Stresses", "MPa", ()), "cracks": ("Cracks", "mm", ())}
_DETAILS: _Checks = {"detailing": ("Detailing", "", ()), "anchorage": ("Anchorage and laps", "mm", ())}
_OF_BEAMS: _Checks = {
    "bending": ("Bending", "kNm", ("M_Ed", "M_Rd")),
    "curtailment": ("Bars along the span", "kNm", ()),
    "shear": ("Shear", "kN", ("V_Ed", "V_Rd")),
    "torsion": ("Torsion", "", ()),
    **_DETAILS,
    **_SERVICE,
    "deflection": ("Deflection", "", ()),
}
_OF_COLUMNS: _Checks = {
    "axial": ("Axial force", "kN", ()),
    "bending": ("Biaxial bending", "kNm", ("M_Ed", "M_Rd")),
    "stability": ("Stability", "kN", ()),
    "shear": ("Shear", "kN", ("V_Ed", "V_Rd")),
    "confinement": ("Ductility at the base", "", ()),
    **_DETAILS,
    **_SERVICE,
}
_OF_JOINTS: _Checks = {
    "hierarchy": ("Columns stronger than beams", "kNm", ("γ_Rd·ΣM_b", "ΣM_c")),
    "share": ("Columns under their share", "kNm", ()),
    "strut": ("Strut", "kN", ("V_jbd", "V_Rd")),
    "hoops": ("Hoops", "mm²", ("A_sh,min", "A_sh")),
    "detailing": _DETAILS["detailing"],
}
_MANY_RULES = {"detailing": "Governing rule of detailing", "anchorage": "Governing rule of anchorage"}
_FINEST = 10**9  # ratios closer than one part in this differ by round-off
_HANGERS = "Links that hang a beam from the one that carries it"
_STARTERS = "Room in the footings for the anchorage of the columns' bars"


def add_member_checks(part: Part, reinforced: Named[Any], beams: ResultTable, columns: ResultTable) -> None:
    sheet = part.sheet("Beam checks", "Checks of the beams", landscape=True, columns=24)
    call = _table(sheet, "beam", beam_checks, reinforced.without("column_bars"), beams, _OF_BEAMS)
    sheet.section("Checks that this workbook does not make")
    is_hung = if_error(total(call.item("not_checked")) > 0, True)
    with sheet.when("hung_beams", is_hung, NO_SUCH_PART):
        sheet.omit("beam_hangers", _HANGERS, HANGERS.reason, HANGERS.clause)
    sheet = part.sheet("Column checks", "Checks of the columns", landscape=True, columns=24)
    _table(sheet, "column", column_checks, reinforced, columns, _OF_COLUMNS)
    sheet.section("Checks that this workbook does not make")
    sheet.omit("column_starters", _STARTERS, "no sheet checks it", "§4.1.2.3.10")
    sheet = part.sheet("Joint checks", "Checks of the joints", landscape=True, columns=18)
    _table(sheet, "joint", joint_checks, reinforced, columns, _OF_JOINTS)


def _table(
    sheet: Sheet,
    key: str,
    function: Callable[..., Any],
    reinforced: Named[Any],
    members: ResultTable,
    checks: _Checks,
) -> Call:
    sheet.section("The worst case of each kind of check, member by member")
    sheet.note(
        "Each check covers all the member's sections, both directions and every combination. For its "
        "formulas, pick the check and type the member's name on the sheet Working. The sheet Reinforcement "
        "names the rules that fail."
    )
    name = members.column("name")
    call = sheet.call(f"{key}_check", function, reinforced, **{"beam" if key == "beam" else "column": name})
    made = {kind: call.check(kind, unit=unit) for kind, (_, unit, _) in checks.items()}
    for kind, label in _MANY_RULES.items():
        if kind in made:
            rule = _governing_rule(made[kind].ratio, call.item(f"{kind}.rule"))
            sheet.value(f"{key}_{kind}_rule", label, rule, symbol="", clause="", span=7)
    table = sheet.table(f"{key}_checks", members.rows, out=True, spread=False)
    table.column("name", "Member", name, keyed=True, span=2, left=True)
    for kind, (label, unit, symbols) in checks.items():
        sides = {"demand": ("Demand", made[kind].demand), "capacity": ("Capacity", made[kind].capacity)}
        for (side, (heading, value)), symbol in zip(sides.items(), symbols, strict=False):
            table.column(
                f"{kind}_{side}", heading, value, symbol=symbol, unit=unit, digits=0 if unit == "mm²" else 1
            )
        table.check(f"{key}_{kind}", label, made[kind], minor=kind in _MINOR)
    return call.shown_elsewhere()  # every row of its list has a column


def _governing_rule(ratios: Value, rules: Value) -> Value:
    """Of the first member with the largest ratio, which is the one that is worked."""
    is_worst = choose(ratios.is_number, choose((largest(ratios).stored - ratios) * _FINEST <= 1, 1, 0), 0)
    return worded(if_error(look_up(1, is_worst, rules), "").stored, RULES)
