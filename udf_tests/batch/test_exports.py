"""Exports that are long, or have several tables, on their way to a workbook's paste areas."""

import csv
import io
import random
from datetime import datetime

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName

from udf_tests.analysis.imported.tables import PIERS, REACTIONS, grid
from xl_ntc import InputError, call
from xl_ntc.batch import Calculator, FileError, long_sheets
from xl_ntc.batch.cases import read_cases
from xl_ntc.batch.grids import read_grids
from xl_ntc.batch.inputs import Inputs

ROOM = 70
COLUMNS = (
    "TABLE:  Element Forces - Columns\nStory|Column|Output Case|Station|P|V2|V3|M2|M3\nS1|C1|SLV|0|1|1|1|1|1"
)
WALLS = [["name"], ["P2"], ["P5"]]
FOOTINGS = [["name", "label", "axis"], ["A", "1*", "X"], ["B", "7; 21", "Y"]]


def saved(book):
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


@pytest.fixture(scope="module")
def inputs():
    """Those of a workbook with the names of the templates' paste sheets, and little room."""
    book = openpyxl.Workbook()
    words = "force_source reaction_source seismic_cases gravity_case ULS_cases reaction_detail fem_sign"
    places = {name: f"A{row}" for row, name in enumerate(words.split(), 1)}
    places |= {"walls": "C1:C5", "fem_labels": "D1:D5", "fem_footings": "E1:G5"}
    for column, heading in enumerate(("name", "label", *FOOTINGS[0]), 3):
        book.active.cell(1, column, heading)
    places = {name: f"Sheet!{place}" for name, place in places.items()}
    places |= {name: f"{book.create_sheet(name).title}!A1:T{ROOM}" for name in ("fem_walls", "fem_reactions")}
    for name, place in places.items():
        book.defined_names[f"in_{name}"] = DefinedName(f"in_{name}", attr_text=place)
    return Calculator(saved(book)).model.inputs


def piers():
    draw = random.Random(1).uniform
    rows = grid(PIERS)[:3]
    for storey in (3, 2, 1):
        for pier in range(1, 7):
            for case in ("G", "EX", "EY", *(f"SLV{number}" for number in range(12))):
                kind = "LinStatic" if case[0] == "E" else "Combination"
                for place in ("Top", "Bottom"):
                    P = draw(-50, 50) - (0 if case[0] == "E" else 1200 - 300 * storey)
                    lateral = [draw(-900, 900) / storey for _ in range(5)]
                    rows.append([f"Story{storey}", f"P{pier}", case, kind, None, place, P, *lateral])
    return rows


def joints():
    draw = random.Random(2).uniform
    return grid(REACTIONS)[:3] + [
        [
            str(joint),
            case,
            "Combination",
            None,
            draw(-9, 9),
            draw(-9, 9),
            draw(200, 900),
            draw(-9, 9),
            draw(-9, 9),
            0.0,
        ]
        for joint in range(1, 140)
        for case in ("SLU1", "SLU2", "SLV1", "SLV2", "SLV3")
    ]


def test_a_reduced_table_says_so_in_the_templates_language(inputs, monkeypatch):
    monkeypatch.setitem(inputs.book.properties, "xl_ntc_language", "it")
    given = {"fem_walls": piers(), "walls": WALLS, "seismic_cases": "SLV*"}
    assert Inputs(inputs.book).fitted(given)["fem_walls"][0][0].startswith("RIDOTTA da 540 righe")


@pytest.mark.parametrize("cases", [("SLV*", None), ("EX; EY", "G"), ("SLV3", None)])
def test_a_reduced_table_gives_the_walls_the_same_forces(inputs, cases):
    given = {"fem_walls": piers(), "walls": WALLS, "seismic_cases": cases[0], "gravity_case": cases[1]}
    table = inputs.fitted(given)["fem_walls"]
    assert table[0][0].startswith("REDUCED from 540 rows")
    assert call("FEM_WALL_FORCES", table, WALLS, *cases) == call("FEM_WALL_FORCES", piers(), WALLS, *cases)


@pytest.mark.parametrize(("footings", "detail"), [(FOOTINGS, None), (FOOTINGS[::2], "tutte")])
def test_a_reduced_table_gives_the_footings_the_same_rows_and_sources(inputs, footings, detail):
    given = {
        "ULS_cases": "SLU*",
        "seismic_cases": "SLV*",
        "reaction_detail": detail,
        "fem_footings": footings,
    }
    table = inputs.fitted(given | {"fem_reactions": joints()})["fem_reactions"]
    arguments = footings, "SLU*", "SLV*", None, None, detail
    assert len(table) <= ROOM
    assert call("FEM_REACTIONS", table, *arguments) == call("FEM_REACTIONS", joints(), *arguments)


def test_a_reduced_table_answers_nothing_that_it_was_not_reduced_for(inputs):
    table = inputs.fitted({"fem_walls": piers(), "walls": WALLS, "seismic_cases": "SLV1*"})["fem_walls"]
    for arguments in ((WALLS, "SLV*"), (WALLS, "SLV1*", "G"), (WALLS,), ([["name"], ["P1"]], "SLV1*")):
        with pytest.raises(InputError, match="give the whole table to the batch again"):
            call("FEM_WALL_FORCES", table, *arguments)
    given = {"fem_reactions": joints(), "ULS_cases": "SLU*", "fem_footings": FOOTINGS}
    table = inputs.fitted(given)["fem_reactions"]
    for footings, detail in (([FOOTINGS[0], ["A", "*", "X"]], None), (FOOTINGS, "each")):
        with pytest.raises(InputError, match="reduced for other"):
            call("FEM_REACTIONS", table, footings, "SLU*", None, None, None, detail)


def test_what_is_still_too_long_is_refused(inputs):
    walls = {"walls": WALLS, "fem_labels": [["label"], ["P1"], ["P3"], ["P4"], ["P6"]]}
    with pytest.raises(InputError, match="take 77 rows, but there is room for 70"):
        inputs.cells({"fem_walls": piers(), "seismic_cases": "SLV*", **walls})


def text(*tables):
    out = io.StringIO()
    csv.writer(out).writerows(row for table in tables for row in [*table, []])
    return out.getvalue().encode()


def workbook(**sheets):
    book = openpyxl.Workbook(write_only=True)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book)


@pytest.fixture
def read(tmp_path, inputs):
    def from_file(data, choice="", name="fem_walls", cases="case\nA\n", **tables):
        tables = {key: (text(rows), "") for key, rows in tables.items()} | {name: (data, choice)}
        for key, (content, _) in tables.items():
            (tmp_path / key).write_bytes(content)
        (tmp_path / "cases.csv").write_text(cases)
        paths = [(key, tmp_path / (key + suffix)) for key, (_, suffix) in tables.items()]
        return read_cases(tmp_path / "cases.csv", inputs, paths)

    return from_file


def test_each_case_has_the_file_reduced_for_it_and_a_bad_one_spoils_no_other(read):
    found = read(text(piers()), cases="case,seismic_cases\nA,SLV*\nB,SLD\nC,SLV1\nD,SLV*\n", walls=WALLS)
    first, bad, third, last = found.cases
    assert 'no load case "SLD"' in str(bad.problems[0])
    assert (len(first.values["fem_walls"]), len(third.values["fem_walls"])) == (5 + 24, 5 + 12)
    assert last.values["fem_walls"] is first.values["fem_walls"]
    assert "too large for its sheet" in found.warnings[0]


def title(found, name="fem_walls"):
    return found.cases[0].values[name][0][0]


@pytest.mark.parametrize(
    "data",
    [
        workbook(Columns=grid(COLUMNS), Joints=grid(REACTIONS), Piers=grid(PIERS)),
        text(grid(COLUMNS), grid(REACTIONS), grid(PIERS)),
    ],
    ids=["sheets", "one below another"],
)
def test_the_fitting_table_is_chosen_unless_the_user_chooses(read, data):
    found = read(data)
    assert title(found) == "TABLE:  Pier Forces"
    assert "was read as fem_walls, and not" in found.warnings[0]
    assert title(read(data, name="fem_reactions"), "fem_reactions") == "TABLE:  Joint Reactions"
    choice = "#columns" if data.startswith(b"PK") else "#Element Forces - Columns"
    assert (title(read(data, choice)), read(data, choice).warnings) == (
        "TABLE:  Element Forces - Columns",
        [],
    )
    with pytest.raises(FileError, match=r'no sheet or table "Beams"; it has .*Pier'):
        read(data, "#Beams")


def test_between_tables_of_one_kind_the_user_must_choose(read):
    data = workbook(SLV=grid(PIERS), SLD=grid(PIERS.replace("SLV", "SLD")))
    with pytest.raises(FileError, match=r'several tables: "SLV", "SLD"; .* "fem_walls=.*#SLD"'):
        read(data)
    assert read(data, "#SLD").cases[0].values["fem_walls"][3][2] == "SLD"


def test_the_case_workbook_may_hold_several_exports(tmp_path, inputs):
    path = tmp_path / "all.xlsx"
    path.write_bytes(workbook(Columns=grid(COLUMNS), Piers=grid(PIERS), Cases=[["case"], ["A"]]))
    assert title(read_cases(path, inputs)) == "TABLE:  Pier Forces"
    assert "Columns" in title(read_cases(path, inputs, [("fem_walls", tmp_path / "all.xlsx#Columns")]))


def test_the_first_column_of_a_plain_table_may_hold_its_load_cases(read):
    found = read(b"case,wall,N,V,M\nSLV1,W1,900,200,1500\nNota: kN e kNm\n")
    assert found.cases[0].values["fem_walls"] == [
        ["case", "wall", "N", "V", "M"],
        ["SLV1", "W1", 900, 200, 1500],
    ]


def test_a_long_workbook_reads_as_a_short_one_does(tmp_path, monkeypatch):
    odd = [[None, " a ", True, 3], [], ["#N/A", datetime(2018, 1, 17), " "]]
    (tmp_path / "book").write_bytes(workbook(Piers=grid(PIERS), Odd=odd))
    (tmp_path / "sums").write_bytes(workbook(Sums=[[2, "=A1+1"]]))
    short = read_grids(tmp_path / "book")
    monkeypatch.setattr(long_sheets, "LONG_BYTES", 0)
    assert long_sheets.is_long_and_plain((tmp_path / "book").read_bytes())
    assert read_grids(tmp_path / "book") == short
    assert read_grids(tmp_path / "sums")[0].rows[0].cells == [2, 3]
