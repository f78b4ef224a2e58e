"""The built .xlam, read back by tools that had no part in writing it."""

import re
import shlex
import subprocess
import sys
import tomllib
import warnings
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pyopenvba.interpreter import Interpreter
from pyvbaanalysis import analyze_office_file

from udf_tests.reference import ROOT
from xl_ntc import templates
from xl_ntc.catalog import all_functions
from xl_ntc.core.registry import REGISTRY, SheetFunction
from xl_ntc.core.version import VERSION
from xl_ntc.hosts.excel import addin, vba_source
from xl_ntc.hosts.excel.build_stamp import XLWINGS_VERSION


@pytest.fixture(scope="module")
def modules(built_addin):
    with warnings.catch_warnings(action="ignore"):  # oletools uses old names of pyparsing
        from oletools.olevba import VBA_Parser

    parser = VBA_Parser(str(built_addin))
    found = {name.rpartition(".")[0]: code for _, _, name, code in parser.extract_macros()}
    parser.close()
    return found


def test_oletools_reads_back_every_module_and_wrapper(modules, python_location):
    written = vba_source.modules(python_location)
    assert set(modules) == {*written, "Sheet1"}
    for name, source in written.items():
        assert modules[name].endswith(source)
    wrappers = re.findall(r"^Public Function (\w+)\((.*)\) As", modules["XlNtcFunctions"], re.MULTILINE)
    assert {name: re.findall(r"Optional (\w+)", arguments) for name, arguments in wrappers} == {
        function.name: [each.name for each in function.parameters] for function in all_functions()
    }


@pytest.mark.slow
def test_the_analyser_finds_nothing(built_addin):
    found = analyze_office_file(built_addin)
    assert "XlNtcBridge" in found
    assert [
        (module, each.code, each.message) for module, problems in found.items() for each in problems
    ] == []


def test_the_source_is_within_the_compilers_limits(modules):
    for name, source in modules.items():
        assert source.isascii(), name
        assert max(map(len, source.splitlines())) <= 1023, name
        assert not re.search(r"(.* _\r\n){25}", source), name


def test_only_sheet_functions_show_in_the_function_list(modules):
    shown = [
        name
        for source in modules.values()
        if "Option Private Module" not in source
        for name in re.findall(r"^(?:Public )?Function (\w+)", source, re.MULTILINE)
    ]
    assert sorted(shown) == sorted([*(function.name for function in all_functions()), "NTC_WHY"])


def test_declarations_are_those_of_the_pinned_xlwings(modules, xlwings):
    def declarations(source, name):
        return set(re.findall(rf"Declare PtrSafe Function {name} .*\)", source))

    theirs = Path(xlwings.__file__).with_name("xlwings.bas").read_text(encoding="latin-1")
    ours = modules["XlNtcBridge"]
    for name, count in (("XLPyDLLActivateAuto", 2), ("LoadLibrary", 1)):
        assert len(declarations(ours, name)) == count
        assert declarations(ours, name) == declarations(theirs, name)
    win64, _, win32 = ours.partition("#Else")
    assert re.findall(r"xlwings\d.*?dll", win64) == [f"xlwings64-{XLWINGS_VERSION}.dll"] * 2
    assert re.findall(r"xlwings\d.*?dll", win32) == [f"xlwings32-{XLWINGS_VERSION}.dll"] * 2
    assert "xlwings.serve('$(CLSID)')" in theirs
    assert "XLPyDLLActivateAuto(XLPy, XLPyCommand, 1)" in theirs
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert f"xlwings=={XLWINGS_VERSION}" in project["dependencies"]


@pytest.mark.parametrize("user_packages", ["", "/nowhere è"])
def test_the_command_runs_nothing_from_the_workbooks_folder_or_pythonpath(
    tmp_path, monkeypatch, user_packages
):
    (tmp_path / "xl_ntc.py").write_text("print('from the folder')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    command = shlex.split(vba_source.PythonLocation(sys.executable, "", user_packages).command)
    command[4] = (
        command[4].partition("from xl_ntc")[0] + "import sys, xl_ntc; print(xl_ntc.__version__, *sys.path)"
    )
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.startswith(f"{VERSION} "), done.stderr
    assert user_packages in done.stdout


def test_every_name_has_the_underscore_that_the_search_for_calls_relies_on():
    assert [function.name for function in all_functions() if "_" not in function.name] == []


def test_the_ribbon_is_attached_and_each_button_has_its_macro(built_addin, modules):
    with zipfile.ZipFile(built_addin) as package:
        assert package.testzip() is None
        parts = {name: package.read(name) for name in package.namelist()}
    trees = {name: ElementTree.fromstring(part) for name, part in parts.items() if not name.endswith(".bin")}
    assert b"application/vnd.ms-excel.addin.macroEnabled.main+xml" in parts["[Content_Types].xml"]
    (target,) = (
        each.get("Target")
        for each in trees["_rels/.rels"]
        if each.get("Type") == "http://schemas.microsoft.com/office/2006/relationships/ui/extensibility"
    )
    assert trees[target].tag == "{http://schemas.microsoft.com/office/2006/01/customui}customUI"
    controls = [each.attrib for each in trees[target].iter() if "id" in each.attrib]
    assert len({each["id"] for each in controls}) == len(controls)
    assert {each["onAction"] for each in controls if "onAction" in each} == set(
        re.findall(r"Public Sub (\w+)\(ByVal control As Object\)", modules["XlNtcRibbon"])
    )
    assert {each["tag"] for each in controls if "tag" in each} == {
        f"{name}|{language}|{filling}"
        for name in templates.names()
        for language in ("it", "en")
        for filling in ("blank", "sample")
    }


@pytest.mark.parametrize("text", ["", 'CD"B"', "γ ≥ 1,5\nkN/m²", "è" * 255])
def test_any_text_survives_as_a_literal(text):
    source = f"Function F() As String\n    F = {vba_source.literal(text)}\nEnd Function"
    assert max(map(len, source.splitlines())) <= 1023
    interpreter = Interpreter()
    interpreter.add_module(source, name="M")
    assert interpreter.run("F") == text


def test_a_name_that_would_not_compile_stops_the_build(monkeypatch, python_location):
    def area(As: str) -> str:
        return As

    area.__module__ = "xl_ntc.steel.example"
    all_functions()
    monkeypatch.setitem(REGISTRY, "STEEL_X", SheetFunction("STEEL_X", "", (1,), area))
    with pytest.raises(ValueError, match="STEEL_X: rename the argument 'As'"):
        addin.build(python_location)
