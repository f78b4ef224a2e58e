"""What a sheet or a program gets when it asks for the working."""

import ast
import subprocess
import sys

import numpy as np
import pytest

import xl_ntc
from udf_tests.reference import ROOT
from udf_tests.working_survey import with_item
from xl_ntc import InputError, call
from xl_ntc.catalog import find
from xl_ntc.core.steps.expressions import Constant, Operation, Symbol, evaluate, substituted
from xl_ntc.core.steps.naming import printed_symbol
from xl_ntc.core.steps.notation import excel_text, formula_text
from xl_ntc.core.steps.rewriting import TRACER, Rewriter
from xl_ntc.core.steps.tracer import tracer_of
from xl_ntc.core.steps.traces import named

SHEAR = ("RC_VRD_NO_LINKS", 300, 460, "C25/30", 0.03, -0.5)
a, b, c = Symbol("a", 2.0), Symbol("b", -3.0), Symbol("c", 1.5e7)


def op(operator, *operands):
    return Operation(operator, operands)


def by_symbol(rows):
    return {row[0]: row[1:] for row in rows[1:]}


def example(name, item):
    return call(name, *with_item(find(name), find(name).example, item))


def test_the_steps_of_a_shear_resistance():
    rows = call(*SHEAR, "steps")
    assert rows[0] == ["symbol", "formula", "substitution", "value", "unit", "clause"]
    steps = by_symbol(rows)
    assert steps["d"] == ["input", "", 460, "mm", ""]
    assert steps["fck"] == ["strength class", "", 25, "MPa", "Tab. 4.1.I"]
    assert steps["concrete"][:3] == ["input", "", "C25/30"]
    assert steps["fcd"][:2] == ["alpha_cc·fck/gamma_c", "0.85*25/1.5"]
    assert steps["rho_l"][:3] == ["min(max(rho_l_given, 0), 0.02)", "MIN(MAX(0.03,0),0.02)", 0.02]
    # k = 1 + √(200/460) = 1.659, and 0.035·√(1.659³·25) = 0.374.
    assert steps["v_min"][:2] == ["0.035·√(k^3·fck)", "0.035*SQRT(1.659^3*25)"]
    assert steps["v_Rd"][1] == "MAX(MAX(0.7336,0.3741)+0.15*(-0.5),0)"
    assert ["note", "", "", "rho_l = 0.03 is limited to 0.02", "", "§4.1.2.3.5.1"] in rows


def test_passaggi_is_the_same_in_italian():
    rows, english = call(*SHEAR, " Passaggi "), call(*SHEAR, "steps")
    assert rows[0] == ["simbolo", "formula", "sostituzione", "valore", "unità", "riferimento"]
    assert [row[3] for row in rows[1:] if row[0] != "nota"] == [r[3] for r in english[1:] if r[0] != "note"]
    assert any(row[0] == "nota" and row[3].startswith("rho_l = 0,03") for row in rows)
    steps = by_symbol(rows)
    assert steps["d"][0] == "dato"
    assert steps["v_min"][:2] == ["0,035·√(k^3·fck)", "0,035*RADQ(1,659^3*25)"]
    assert steps["rho_l"][1] == "MIN(MAX(0,03;0);0,02)"


def test_the_formula_is_that_of_the_branch_that_ran():
    def fctm(concrete):
        return by_symbol(call("RC_CONCRETE", concrete, "steps:fctm"))["fctm"][0]

    assert fctm("C25/30") == "0.3·fck^(2/3)"
    assert fctm("C60/75") == "2.12·ln(1 + fcm/10)"


def test_one_item_brings_only_what_it_needs():
    assert [row[0] for row in call(*SHEAR, "steps:v_min")[1:] if row[0] != "note"] == [
        "d",
        "k",
        "fck",
        "v_min",
    ]


def test_one_check_ends_in_its_verdict_and_leaves_the_others_out():
    whole, shear = (by_symbol(example("STEEL_BEAM_CHECK", item)) for item in ("steps", "steps:shear"))
    assert [symbol for symbol in shear if symbol != "note"][-2:] == ["ratio", "verdict"]
    assert shear["ratio"][0] == "demand/capacity"
    assert shear["verdict"][:3] == ["ratio ≤ 1", "", "PASS"]
    assert shear["capacity"][2] == whole["shear.capacity"][2]
    assert "Av" in " ".join(shear)
    assert not [symbol for symbol in shear if "LT" in symbol or "deflection" in symbol]


def test_the_governing_check():
    name = example("STEEL_BEAM_CHECK", "governing")
    assert example("STEEL_BEAM_CHECK", "steps:governing") == example("STEEL_BEAM_CHECK", f"steps:{name}")


def test_a_check_that_is_not_made_gives_its_reason():
    steps = by_symbol(example("RC_BENDING_CHECK", "steps:stability"))
    assert steps["verdict"][2] == "NOT REQUIRED"
    assert "NOT REQUIRED: " in str(example("RC_BENDING_CHECK", "steps:stability"))
    assert "NOT REQUIRED: " not in str(example("RC_BENDING_CHECK", "steps:bending"))


def test_a_method_brings_the_values_that_it_starts_from():
    steps = by_symbol(example("COLUMN_MRD", "steps:M_min"))
    assert steps["M_Rd"][0] == "equilibrium of the section at failure"
    assert (steps["N_min"][2], steps["face_bars"][2]) == (600, find("COLUMN_MRD").example[3])
    assert "q_Ed" in by_symbol(example("STEEL_BEAM_CHECK", "steps:shear"))


def test_a_short_list_has_a_line_for_each_value():
    steps = by_symbol(call("NTC_FLOOR_FORCES", [[3], [7]], [[500], [200]], 290, "steps:F"))
    assert steps["F_2"][:3] == ["Fh·z_2·W_2/(z_1·W_1 + z_2·W_2)", "290*7*200/(3*500+7*200)", 140]


def test_a_part_keeps_every_assumption_that_may_bear_on_it():
    notes = [row[3] for row in call(*SHEAR, "steps:V_Rd") if row[0] == "note"]
    assert notes == [row[1] for row in call(*SHEAR, "table") if row[0] == "note"]


def test_a_long_formula_is_shown_in_parts():
    heights = [[3.1 * floor] for floor in range(1, 29)]
    weights = [[4000.5 + 7 * floor] for floor in range(28)]
    lines = xl_ntc.steps("NTC_FLOOR_FORCES", heights, weights, 900, only="F_28").lines
    assert any("_part" in line.symbol for line in lines)
    assert max(len(text) for line in lines for text in line.row("it")[1:3]) <= 255
    total = sum(z * W for (z,), (W,) in zip(heights, weights, strict=True))
    assert evaluate(lines[-1].substitution) == pytest.approx(900 * 86.8 * 4189.5 / total, rel=1e-3)


def test_a_failure_is_shown_as_one():
    steps = by_symbol(call("FOOTING_BEARING", 1.5, 1.5, 0.6, 18.5, 32, 0, 6000, "steps"))
    assert steps["verdict"][:3] == ["ratio > 1", "", "FAIL"]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ((*SHEAR, "steps:bending"), 'item: "bending" is not a check or a value.*v_min'),
        ((SHEAR[0], [[300], [400]], *SHEAR[2:], "steps"), "bw: the steps are those of one case"),
        ((SHEAR[0], -300, *SHEAR[2:], "steps"), "RC_VRD_NO_LINKS: bw: "),
        ((*SHEAR, [["steps", "k"]]), "steps.*alone"),
    ],
)
def test_refusals(cells, message):
    with pytest.raises(InputError, match=message):
        call(*cells)


def test_python_gets_trees():
    line = xl_ntc.steps("RC_VRD_LINKS", 300, 460, "C25/30", "B450C", 100.5, 150, only="z")["z"]
    assert line.formula == op("*", Constant(0.9), Symbol("d", 460))
    assert line.substitution == op("*", Constant(0.9), Constant(460))
    with pytest.raises(InputError, match="no working"):
        xl_ntc.steps("STEEL_PROFILES", "IPE")


def test_cells_hold_plain_values_and_a_call_leaves_nothing_behind():
    first = example("STEEL_JOINT_BASE", "steps")
    assert {type(cell) for row in first for cell in row} <= {str, float, int, bool}
    example("STEEL_JOINT_CLEAT", "steps")
    assert example("STEEL_JOINT_BASE", "steps") == first


def test_a_plain_call_loads_no_tracing():
    code = f"import sys, xl_ntc; xl_ntc.call(*{SHEAR}, 'table'); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert [name for name in loaded.stdout.split() if "traced" in name or "tracer" in name] == []


@pytest.mark.parametrize(
    ("tree", "formula", "excel"),
    [
        (op("-", a, op("+", b, a)), "a − (b + a)", "2-((-3)+2)"),
        (op("/", a, op("*", b, c)), "a/(b·c)", "2/((-3)*1.5E7)"),
        (op("neg", op("^", a, a)), "−(a^a)", "(-(2^2))"),
        (op("^", op("neg", a), op("^", a, a)), "(−a)^(a^a)", "(-2)^(2^2)"),
        (op("*", a, op("neg", a)), "a·(−a)", "2*(-2)"),
        (op("atan2", a, b), "atan2(a, b)", "ATAN2((-3),2)"),
        (op("sin", op("radians", a)), "sin(a)", "SIN(RADIANS(2))"),
        (op("^", op("cbrt", a), a), "∛(a)^a", "((2)^(1/3))^2"),
    ],
)
def test_notation(tree, formula, excel):
    assert (formula_text(tree), excel_text(tree)) == (formula, excel)


def test_a_small_difference_gets_more_digits():
    difference = op("-", Symbol("a", 1.2345678), Symbol("b", 1.2345))
    assert excel_text(substituted(difference, 0.0000678)) == "1.2345678-1.2345"
    assert substituted(difference, 0.5) is None


@pytest.mark.parametrize(
    ("support", "M", "V", "deflection"),
    # 10 kN/m on 6 m, with 20 kN at 2 m and at 4 m, and EI = 16,800 kNm².
    [
        ("simple", 45 + 40, 50, (168.75 + 2 * 76.667) / 16.8),
        ("cantilever", 180 + 120, 100, (1620 + 213.33 + 746.67) / 16.8),
        ("fixed", 30 + 26.667, 50, (33.75 + 2 * 16.667) / 16.8),
        ("propped", 45 + 40, 37.5 + 26.667, None),
    ],
)
def test_a_single_span_shows_the_textbooks_formulas(support, M, V, deflection):
    working = xl_ntc.steps("BEAM_SIMPLE", 6, 10, None, 20, None, support, 8e7, None, 2)
    for symbol, value in {"M": M, "V": V, "deflection": deflection}.items():
        assert (working[symbol].formula is None) == (value is None)
        assert value is None or working[symbol].value == pytest.approx(value, rel=1e-4)


def test_a_peak_away_from_midspan_is_worked_at_its_section():
    """R = 30 + 20·4.5/6 = 45 kN, and the shear vanishes at 2.5 m."""
    line = xl_ntc.steps("BEAM_SIMPLE", 6, 10, None, 20, 1.5)["M"]
    assert "x_M" in line.row()[1]
    assert line.value == pytest.approx(45 * 2.5 - 10 * 2.5**2 / 2 - 20 * 1)


def test_a_group_of_welds_has_a_formula_for_every_stress():
    welds = [[0, 0, 0, 200, 5], [0, 0, 120, 0, 4]]
    working = xl_ntc.steps("WELD_GROUP", welds, "S235", 10, -50, 2, None, 150, None, -20, 1, only="ratio")
    assert {line.source for line in working.lines if not line.formula} <= {
        *("input", "default value", "read from the table", "input table, row 1", "input table, row 2")
    }
    assert working["xc"].value == pytest.approx(480 * 60 / 1480)
    assert working.printed["throat_2"] == "=a_2"


def test_a_value_that_checks_share_is_not_named_after_another_check():
    name = "RETAINING_STEEL_CHECK"
    rows = by_symbol(example(name, "steps:concrete_k"))
    assert "Ka" in rows
    assert not [symbol for symbol in rows if symbol.startswith("bending.")]


def test_a_sum_in_a_list_keeps_its_formula():
    tracer = tracer_of("xl_ntc_traced.concrete.shear")
    tree = Rewriter(tracer, lambda module, name: module).visit(ast.parse("sums[1] += part; cells[1:] += 1"))
    names = {TRACER: tracer, "sums": [0.0, named(2.0, "a", "", "")], "part": named(3.0, "b", "", "")}
    names["cells"] = np.zeros(3)
    exec(compile(ast.fix_missing_locations(tree), "sums", "exec"), names)
    total = names["sums"][1]
    assert (total, total.trace.operator) == (5.0, "+")
    assert [each.name for each in total.trace.operands] == ["a", "b"]
    assert names["cells"].tolist() == [0, 1, 1]


def test_a_greek_letter_with_a_digit_stays_greek_in_a_subscript():
    assert printed_symbol("FC_tau0", "it") == ("F", "C,τ0")


def test_a_value_that_two_checks_work_alike_has_one_line():
    symbols = [row[0] for row in example("RETAINING_STABILITY", "steps:sliding")]
    assert symbols.count("W_m") == 1
    assert "bearing.W_m" not in symbols
