"""The commands, as a user types them."""

import sys
from pathlib import Path

import pytest

from udf_tests.batch.workbooks import beam_workbook, opened, summary_rows, workbook
from udf_tests.reference import ROOT
from xl_ntc import __version__, catalog, templates
from xl_ntc.batch import calculate
from xl_ntc.batch.typed_formula import evaluate
from xl_ntc.cli import main
from xl_ntc.cli._app import build_app


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def cli(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(arguments)
        return (stop.value.code, *capsys.readouterr())

    return cli


def test_version_and_help(cli):
    assert cli("--version") == (0, f"xl-ntc {__version__}\n", "")
    status, out, _ = cli("--help")
    assert status == 0
    assert all(name in out for name in ("demo", "calc", "functions", "new", "batch", "recalc"))


# On soil A the plateau is ag·F0/q = 0.2·2.5/2. Two modes of equal period add with their signs.
@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ('=NTC_SPECTRUM(0.2, 0.2, 2.5, 0.3, "A", , 2)', "0.25"),
        ('=NTC_SPECTRUM(0,2; 0,2; 2,5; 0,3; "A";; 2)', "0.25"),
        ('ntc_spectrum(0.2;0.2;2.5;0.3;“a”;"T1";2;5%)', "0.25"),
        ('=ARROTONDA(RADQ(NTC_SPECTRUM(0,2;0,2;2,5;0,3;"A";;2))*3;1)', "1.5"),
        ('=NTC_SPECTRUM({0;0.2},0.2,2.5,0.3,"A")', "0.2\n0.5"),
        ("=CQC_COMBINE({10,1;-4,2},{0.3;0.3})", "6\t3"),
        ("=CQC_COMBINE({10,5\\1;-4\\2};{0,3;0,3})", "6.5\t3"),
        ('=SE(VERO;"a;b,c";"")', "a;b,c"),
        ('=NTC_Q("rc_uncoupled_walls";"B";FALSO;VERO;;;3)', "2.4"),  # 3.0 · 0.8
        ("=SQRT(0,25)", "0.5"),
        ("=0,5*3", "1.5"),
        ("{=MAX(ABS({1,-2}))}", "2"),
        ("=0.1+0.2=0.3", "TRUE"),
    ],
)
def test_calc(cli, formula, printed):
    assert cli("calc", formula)[:2] == (0, printed + "\n")


def test_calc_says_when_a_comma_reads_two_ways(cli):
    status, out, err = cli("calc", "=MAX(1,5)")
    assert (status, out) == (0, "5\n")
    assert "--lang it" in err
    assert cli("calc", "=MAX(1,5)", "--lang", "it") == (0, "1.5\n", "")


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ('=2*NTC_SPECTRUM(0.2,1.96,2.5,0.3,"A")', "NTC_SPECTRUM: ag: 1.96"),
        ("=NTC_SPECTRUM(0.2,0.2,2.5,0.3,A)", "double quotes"),
        ('=NTC_SPECTRUM(0.2,0.2,2.5,0.3,"A",T1)', 'write "T1"'),
        ("=NTC_SPECTRUN(1)", "did you mean NTC_SPECTRUM"),
        ("=SUM(1;2,3,4)", "mixes English and Italian"),
        ("=SOMMA({1,5.2,5};1)", "one decimal mark"),
        ("=1/0", "#DIV/0!"),
        ("=SUM(1", "cannot be read"),
        ("=", "empty"),
    ],
)
def test_calc_errors(cli, formula, message):
    status, out, err = cli("calc", formula)
    assert (status, out) == (1, "")
    assert message in err


def test_every_functions_example_calculates_as_a_formula():
    from xl_ntc import InputError

    for function in catalog.all_functions():
        try:
            direct = catalog.call(function.name, *function.example)
        except InputError:  # it needs data that has not been fetched
            continue
        typed = evaluate(function.example_formula, "en").value
        pairs = zip(typed, direct, strict=True) if isinstance(direct, list) else [([typed], [direct])]
        assert all(ours == pytest.approx(theirs) for ours, theirs in pairs), function.name


def test_functions(cli):
    listing = cli("functions")[1]
    assert all(function.signature in listing for function in catalog.all_functions())
    described = cli("functions", "ntc_spectrum")[1]
    assert "damping (optional)" in described
    assert "Example: =NTC_SPECTRUM(" in described
    assert "CQC_COMBINE" in cli("functions", "quadratic")[1]
    assert cli("functions", "zzzz")[0] == 1


def test_new_lists_subjects_on_a_terminal_and_bare_names_for_a_program(cli, monkeypatch):
    assert cli("new")[1].split() == templates.names()
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("XL_NTC_LANG", "it")
    listed = dict(line.split(maxsplit=1) for line in cli("new")[1].splitlines())
    assert (list(listed), listed["seismic"]) == (templates.names(), "Azione sismica")


def test_new_writes_a_calculated_template_once(cli):
    assert "seismic" in cli("new")[1].split()
    assert cli("new", "seismic")[0] == 0
    book = opened(Path("seismic.xlsx").read_bytes(), values=True)
    sheet, cell = next(book.defined_names["out_TC_SLV"].destinations)
    assert book[sheet][cell].value == pytest.approx(1.05 * 0.290**0.67)  # Tab. 3.2.IV, soil C
    status, _, err = cli("new", "seismic", "--lang", "en")
    assert (status, "--overwrite" in err) == (2, True)
    assert cli("new", "seismic", "--lang", "en", "--overwrite")[0] == 0
    assert "Seismic" in opened(Path("seismic.xlsx").read_bytes(), values=True).sheetnames
    assert "did you mean seismic" in cli("new", "sismic")[2]
    assert "must end in .xlsx" in cli("new", "seismic", "-o", "a.xls")[2]


def test_recalc(cli):
    Path("in.xlsx").write_bytes(original := beam_workbook())
    assert cli("recalc", "in.xlsx", "-o", "new/out.xlsx", "--values-only")[0] == 0
    assert opened(Path("new/out.xlsx").read_bytes(), values=False)["S"]["B1"].value == 20
    assert "never overwritten" in cli("recalc", "in.xlsx", "-o", "in.xlsx", "--overwrite")[2]
    assert Path("in.xlsx").read_bytes() == original
    assert "cannot read none.xlsx" in cli("recalc", "none.xlsx", "-o", "x.xlsx")[2]


def test_recalc_names_errors_and_stores_no_old_value(cli):
    Path("in.xlsx").write_bytes(workbook({"A1": "=MY_MACRO()", "A2": "=IFERROR(A1,0)"}))
    status, _, err = cli("recalc", "in.xlsx", "-o", "out.xlsx")
    assert (status, "MY_MACRO" in err, "[S!A1]" in err) == (1, True, True)
    assert opened(Path("out.xlsx").read_bytes(), values=True)["S"]["A2"].value == "#N/A"


def test_batch_reports_bad_cases_and_exits_with_one(cli):
    Path("beam.xlsx").write_bytes(beam_workbook())
    Path("cases.csv").write_text("case;q\na;1.250\nb;x\n")
    Path("p.csv").write_text("case;P\na;7\n")
    status, out, err = cli(
        "batch", "beam.xlsx", "cases.csv", "-o", "out", "--table", "loads=p.csv", "--decimal", "comma"
    )
    assert (status, err) == (1, 'b: q: "x" is not a number [cases.csv, line 3, column B]\n')
    assert "1 of 2 cases" in out
    assert [summary_rows(Path("out"))["a"][key] for key in ("M", "P")] == ["2500", "7"]


def test_a_failed_check_is_a_result_not_an_error(cli):
    Path("beam.xlsx").write_bytes(beam_workbook())
    Path("cases.csv").write_text("case,q\na,100\n")
    status, out, _ = cli("batch", "beam.xlsx", "cases.csv", "-o", "out")
    assert (status, "1 did not pass" in out) == (0, True)


@pytest.mark.slow
def test_demo_works_twice(cli):
    for _ in range(2):
        status, out, err = cli("demo")
        assert status == 0
        assert [line for line in err.splitlines() if "sample" not in line] == []
        assert str(Path("xl-ntc-demo").resolve()) in out
    lucca = next(line for line in out.splitlines() if line.startswith("Lucca "))
    assert {"0.458", "2.400"} <= set(lucca.split())  # TC = 1.05·0.290^0.67, and the report's q
    assert calculate(Path("xl-ntc-demo/Lucca.xlsx").read_bytes()).outputs["passed"] is True
    verdicts = [line for line in out.splitlines() if line.startswith(("Pisa-report ", "offices "))]
    assert ["NON soddisfatte" in line for line in verdicts] == [False, True]
    assert Path("xl-ntc-demo/building/Pisa-report.xlsx").exists()


def test_the_manual_has_every_option_of_these_commands():
    from typer.main import get_command

    manual = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    for name in ("demo", "calc", "functions", "new", "batch", "recalc"):
        for parameter in get_command(build_app()).commands[name].params:
            assert all(option in manual for option in parameter.opts if option.startswith("-"))
