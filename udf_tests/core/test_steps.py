"""The working of every function, on its example and on varied inputs, against a formula engine."""

import ast
import re
from collections import defaultdict
from functools import cache

import formualizer
import pytest

import xl_ntc
from udf_tests.reference import ROOT
from udf_tests.report import english
from udf_tests.working_survey import WITH_WORKING, cases, kind_of, numeric
from xl_ntc.catalog import find
from xl_ntc.core.steps import glossary
from xl_ntc.core.steps.expressions import evaluate, symbols
from xl_ntc.core.steps.lines import CONTEXT, HEADER, translated

CASES = 3
PACKAGES = sorted({function.package for function in WITH_WORKING})
SEARCHING = ("WALL_PROPOSED_BARS", "FOOTING_PROPOSED_PAD")  # each traces many trials
every_function = pytest.mark.parametrize(
    "function",
    [
        pytest.param(each, id=each.name, marks=[pytest.mark.slow] * (each.name in SEARCHING))
        for each in WITH_WORKING
    ],
)


def workings(function):
    return _workings(function.name)


@cache
def _workings(name):
    return [(table, xl_ntc.steps(name, *cells)) for cells, table in cases(find(name), CASES)]


def in_a_spreadsheet(formulas):
    workbook = formualizer.Workbook()
    workbook.add_sheet("S")
    for row, formula in enumerate(formulas, 1):
        workbook.set_formula("S", row, 1, f"={formula}")
    workbook.evaluate_all()
    return [workbook.get_value("S", row, 1) for row in range(1, len(formulas) + 1)]


@every_function
def test_every_substitution_gives_its_value(function):
    values = {row[2]: row[3] for _, working in workings(function) for row in working.rows()[1:] if row[2]}
    for (substitution, value), result in zip(values.items(), in_a_spreadsheet(values), strict=True):
        assert result == pytest.approx(value, rel=1e-3, abs=1e-12), substitution
        assert not re.search(r"[-+*/^,]-", substitution), "a negative number stands in brackets"


@every_function
def test_no_text_is_so_long_that_excel_would_cut_it(function):
    for _, working in workings(function):
        assert [row[0] for row in working.rows("it") if max(map(len, row[1:3])) > 255] == []


@every_function
def test_the_steps_hold_the_values_and_the_notes_of_the_plain_call(function):
    for table, working in workings(function):
        rows = [[symbol, *rest] for symbol, _, _, *rest in working.rows()[1:]]
        assert [row for row in table[1:] if row not in rows] == []


@every_function
def test_a_formula_uses_only_earlier_lines_and_their_values(function):
    for _, working in workings(function):
        earlier = {}
        for line in working.lines:
            assert line.symbol not in earlier
            assert bool(line.formula) != bool(line.source)
            if line.formula:
                for symbol in symbols(line.formula):
                    assert earlier[symbol.name] == pytest.approx(symbol.value, rel=1e-11), line.symbol
                assert evaluate(line.formula) == pytest.approx(line.value, rel=1e-3), line.symbol
            earlier[line.symbol] = line.value


@every_function
def test_no_value_appears_from_nowhere(function):
    """If this fails, name the method in the package's symbols.py: python -m udf_tests.working_survey"""
    lines = [line for _, working in workings(function) for line in numeric(working.lines)]
    assert [line.symbol for line in lines if kind_of(line) == "neither"] == []


def test_most_functions_show_a_formula():
    shown = [any(line.formula for line in workings(function)[0][1].lines) for function in WITH_WORKING]
    assert sum(shown) >= 0.8 * len(shown)


def defined(node, scope=()):
    """The functions, classes, variables, attributes and steps of a syntax tree, with their scopes."""
    for child in ast.iter_child_nodes(node):
        match child:
            case ast.FunctionDef(name=name) | ast.ClassDef(name=name):
                yield ".".join([*scope, name])
                yield from defined(child, (*scope, name))
                continue
            case ast.arg(arg=name) | ast.Name(id=name, ctx=ast.Store()):
                yield ".".join([*scope, name])
            case ast.Call(func=ast.Attribute(attr="add"), args=[ast.Constant(value=str(name)), *_]):
                yield ".".join([*scope, name])
            case ast.Attribute(attr=name, ctx=ast.Store()):
                yield ".".join([*scope[:1], name])
        yield from defined(child, scope)


@pytest.mark.parametrize("package", PACKAGES)
def test_a_glossary_names_only_what_its_package_has(package):
    folder, known = ROOT / "xl_ntc" / package, glossary.glossary(package)
    names, places = defaultdict(set), set()
    for path in folder.rglob("*.py"):
        module = ".".join(path.relative_to(folder).with_suffix("").parts).removesuffix(".__init__")
        places.add(module)
        for name in defined(ast.parse(path.read_bytes())):
            names[name].add(module)
            names[f"{module}:{name}"].add(module)
            places.add(f"{module}.{name}")
    assert [key for key in known.symbols if len(names[key]) != 1] == []
    assert {*known.methods, *known.numerical} - places == set()


@every_function
def test_every_name_prints_as_a_symbol_or_in_italian(function):
    """udf_tests/report/english.py says what to do."""
    assert sorted(english.in_a_working(workings(function)[0][1])) == []


def test_every_source_has_its_italian():
    texts = {text for name, text in vars(glossary).items() if name.isupper() and isinstance(text, str)}
    for known in map(glossary.glossary, PACKAGES):
        texts |= {*known.methods.values(), *(meaning.source for meaning in known.symbols.values())}
    texts = {text.format(1) for text in texts if text} | set(HEADER) - {"formula"}
    assert sorted(text for text in texts if translated(text, "it") == text) == [], f"msgctxt {CONTEXT}"
