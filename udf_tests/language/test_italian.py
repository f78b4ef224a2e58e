"""What an Italian user reads, and what must stay as programs read it."""

import csv
import re

import numpy as np
import pytest

from xl_ntc import InputError, call
from xl_ntc.batch.typed_formula import evaluate
from xl_ntc.catalog import all_functions, find
from xl_ntc.cli import main
from xl_ntc.core import function_help
from xl_ntc.core.members import in_english
from xl_ntc.core.translation import translated

ENGLISH_WORDS = re.compile(r"(?<![\w\"-])(the|is|are|of|and|or|not|with|must|needs|than|for|its)(?![\w\"])")


@pytest.fixture(autouse=True)
def italian_user(monkeypatch):
    monkeypatch.setenv("XL_NTC_LANG", "it")


@pytest.fixture
def command(capsys):
    def run(*words):
        with pytest.raises(SystemExit) as stop:
            main([str(word) for word in words])
        return stop.value.code, "".join(capsys.readouterr())

    return run


def refusal(*arguments):
    with pytest.raises(InputError) as raised:
        call(*arguments)
    return raised.value


def test_an_error_is_italian_and_its_reason_stays_english():
    error = refusal("NTC_SPECTRUM", -0.5, 0.13, 2.4, 0.3, "C")
    assert str(error) == (
        "NTC_SPECTRUM: period: -0,5 è fuori dai limiti; valori ammessi: ≥ 0 e ≤ 4 s; "
        "gli spettri di norma terminano a 4 s (§3.2.3.2)"
    )
    assert error.reason.startswith("-0.5 is out of range")
    assert (error.argument, error.code) == ("period", "#NUM!")


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('"is blank, but required" is not a number', '"is blank, but required" non è un numero'),
        ('"1.234" is not a number', '"1.234" non è un numero'),
        ("Wrote C:\\walls and floors\\a or b.xlsx", "Scritto C:\\walls and floors\\a or b.xlsx"),
        ("floor not given: 1.5 assumed", "floor non indicato: si assume 1,5"),
        ("braced not given: TRUE assumed", "braced non indicato: si assume VERO"),
        (
            "class 5.6 cannot be preloaded; use 8.8 or 10.9",
            "la classe 5.6 non può essere precaricata; usare 8.8 o 10.9",
        ),
        ("the range has more than 100,000 cells", "l'intervallo ha più di 100 000 celle"),
        ("data row 3, column lw: the cell is blank", "riga di dati 3, colonna lw: la cella è vuota"),
        ("x: something new; the cell is blank", "x: something new; la cella è vuota"),
        ("did you mean IPE 300 or IPE 330?", "forse si intendeva IPE 300 o IPE 330?"),
        (
            "/a b/c.csv, line 2, column A: the cell is blank",
            "/a b/c.csv, riga 2, colonna A: la cella è vuota",
        ),
        (
            'row 3 of the table, column F3: "x" is not a number',
            'riga 3 della tabella, colonna F3: "x" non è un numero',
        ),
        (
            "the building is a mechanism: floor 1 (z = 3.5 m) has no stiffness in torsion: "
            "it is held at a single point",
            "l'edificio è labile: il piano 1 (z = 3,5 m) non ha rigidezza torsionale: "
            "è trattenuto in un solo punto",
        ),
        ("", ""),
    ],
)
def test_values_names_and_unknown_text_come_through(source, expected):
    assert translated(source) == expected
    assert translated(expected) == expected
    assert translated(source, "en") == source


def test_a_very_long_message_is_still_shown():
    assert translated("the cell is blank; " * 100).count("vuota") == 100
    assert translated(text := "the cell is blank; " * 1000) == text
    assert translated(text := '"a" ' * 500 + "is not a number!") == text


def test_no_refusal_of_a_bad_cell_and_no_help_has_english_in_it():
    texts = set()
    for function in all_functions():
        for at in range(min(2, len(function.example))):
            for bad in ("?!", None):
                try:
                    call(function.name, *function.example[:at], bad)
                except InputError as error:
                    texts.add(str(error))
        texts |= {function_help.argument(each) for each in function.parameters}
    assert len(texts) > 1000
    assert sorted(filter(ENGLISH_WORDS.search, texts)) == []


def test_notes_are_italian_under_the_released_header():
    header, *rows = call("NTC_Q", "rc_dual", "B", True, False, "table")
    irregular = "struttura non regolare in pianta: alpha_ratio è la media tra 1 e 1,1"
    assert header == ["symbol", "value", "unit", "clause"]
    assert ["note", irregular, "", "§7.4.3.2"] in rows
    assert irregular in call("NTC_Q", "rc_dual", "B", True, False, "notes")
    assert "irregular in plan" in call("NTC_Q", "rc_dual", "B", True, False, "notes:en")


def test_no_note_of_an_example_has_english_in_it(monkeypatch):
    monkeypatch.setenv("XL_NTC_LANG", "en")
    notes = set()
    for function in all_functions():
        if function.shows_working:
            at = [each.name for each in function.parameters].index("item")
            cells = [*function.example[:at], "notes:it", *function.example[at + 1 :]]
            notes |= set("; ".join(np.ravel(call(function.name, *cells))).split("; "))
    assert len(notes) > 200
    assert sorted(filter(ENGLISH_WORDS.search, notes)) == []


def test_a_member_gives_its_reason_in_the_language_asked_for():
    items = [["problem", "problem:en", "problem:it", "V_Rd"]]
    [bad, good] = call("RC_VRD_NO_LINKS", [["x"], [300]], 460, "C25/30", 0.01, 0, items)
    english, italian = 'bw: "x" is not a number', 'bw: "x" non è un numero'
    assert (bad, good[:3]) == ([italian, english, italian, "?"], ["", "", ""])
    assert in_english(italian) == english


@pytest.mark.parametrize(
    ("arguments", "right_function"),
    [
        (("NTC_SPECTRUM", 0.3, "Foligno", 2.4, 0.3, "C"), "NTC_SITE"),
        (("NTC_SNOW_QSK", "Foligno", 234), "NTC_SNOW_ZONE"),
        (("NTC_WIND_VB", "Foligno", 234), "NTC_WIND_ZONE"),
        (("NTC_SITE", 12.7, "Foligno", 475), "NTC_MUNICIPALITY"),
    ],
)
def test_a_town_in_the_wrong_place_points_to_the_function_that_takes_it(arguments, right_function):
    error = refusal(*arguments)
    assert re.search(f"per un comune, .*{right_function}", str(error))
    assert f"for a town, {right_function} gives" in error.reason


@pytest.mark.parametrize("language", ["it", "en"])
@pytest.mark.parametrize(
    ("word", "found", "not_found"),
    [
        ("trave", ["BEAM_MRD", "BEAM_DETAILING", "STEEL_BEAM_CHECK", "FOOTING_BEAM"], "NTC_SITE"),
        ("taglio", ["RC_VRD_LINKS", "RC_VRD_NO_LINKS", "WALL_SHEAR_AMP", "BOLT_FV_RD"], "RC_MRD"),
        ("Travi taglio", ["BEAM_SHEAR_CHECK", "BEAM_CAPACITY_SHEAR"], "BEAM_MRD"),
        ("setto", ["WALL_VRCD", "WALL_DETAILING"], "BEAM_MRD"),
        ("solaio", ["FLOOR_SPAN_CHECK", "FLOOR_CUSTOMS", "TIMBER_COMPOSITE_CHECK"], "BEAM_MRD"),
        ("laterocemento", ["FLOOR_WEIGHT"], "NTC_FLOOR_SPECTRUM"),
        ("legno", ["TIMBER_KMOD", "TIMBER_JOINT_CHECK"], "STEEL_NB_RD"),
        ("muro di sostegno", ["RETAINING_STABILITY", "RETAINING_KH"], "WALL_VRCD"),
        ("muratura", ["MASONRY_STRENGTH", "MASONRY_PIER_CHECK"], "WALL_VRCD"),
        ("cerchiatura", ["MASONRY_FRAME", "MASONRY_OPENING_CHECK"], "FRAME_MODES"),
        ("pali", ["PILE_NQ", "PILE_SOIL_CHECKS"], "NTC_MUNICIPALITY"),
        ("duttilita", ["RC_DUCTILITY"], "BEAM_MRD"),
        ("Foligno", ["NTC_MUNICIPALITY", "NTC_SITE"], "BEAM_MRD"),
    ],
)
def test_functions_are_found_by_italian_words(command, monkeypatch, language, word, found, not_found):
    monkeypatch.setenv("XL_NTC_LANG", language)
    status, text = command("functions", word)
    listed = re.findall(r"^  (\w+)\(", text, re.MULTILINE)
    assert status == 0
    assert set(found) <= set(listed)
    assert not_found not in listed


@pytest.mark.parametrize("name", ["NTC_Q", "RC_MRD", "NTC_OPTION", "NTC_COMBINATIONS"])
def test_an_italian_example_calculates_as_the_english_one(name):
    example = function_help.example(find(name))
    assert example != find(name).example_formula
    assert evaluate(example, "it").value == call(name, *find(name).example)


@pytest.mark.parametrize(
    ("words", "status", "expected"),
    [
        (["--help"], 0, "Uso: xl-ntc [OPZIONI] COMANDO"),
        (["batch", "-h"], 0, "La cartella per i risultati."),
        (["data", "import", "-h"], 0, "Allegato B, in CSV o xlsx"),
        (["batch"], 2, "errore: manca l'argomento"),
        (["bach"], 2, "il comando 'bach' non esiste"),
        (["new", "trave"], 2, 'errore: il modello "trave" non esiste'),
        (["data", "status"], 1, "Il reticolo di riferimento non è installato"),
        (["functions", "ntc_q"], 0, "Esempio: =NTC_Q("),
        (["calc", '=RC_BAR_AREA("tre")'], 1, '"tre" non indica delle barre'),
    ],
)
def test_the_command_line_is_italian(command, words, status, expected):
    code, text = command(*words)
    assert (code, expected in text, ENGLISH_WORDS.findall(text)) == (status, True, [])


def test_a_batch_reports_in_italian_under_the_released_columns(command, tmp_path):
    cases = tmp_path / "casi.csv"
    cases.write_text("case,soil,nominal_life\nbuono,B,50\nerrato,C,molti\n", encoding="utf-8")
    status, text = command("batch", "seismic", cases, "-o", tmp_path / "esiti", "--summary-only", "-j", "1")
    with (tmp_path / "esiti" / "summary.csv").open(encoding="utf-8", newline="") as stream:
        good, bad = csv.DictReader(stream)
    assert (status, good["status"], bad["status"]) == (1, "ok", "error")
    assert bad["problems"].startswith('nominal_life: "molti" non è un numero')
    assert "Casi calcolati: 1 su 2; con errori: 1." in text
    assert ENGLISH_WORDS.findall(text + bad["problems"]) == []


def test_the_add_in_is_built_in_italian():
    from xl_ntc.hosts.excel import ribbon, vba_source

    modules = vba_source.modules(vba_source.PythonLocation("python.exe", "dlls"))
    assert "Selezionare una cella che mostra un errore." in modules["XlNtcRibbon"]
    assert '"NTC Calcestruzzo armato"' in modules["XlNtcHelp"]
    assert '"Facoltativo. Edizione della norma. [2018, 2008] Predefinito: 2018."' in modules["XlNtcHelp"]
    assert all(source.isascii() for source in modules.values())
    assert max(len(line) for source in modules.values() for line in source.splitlines()) < 1023
    assert 'label="Perché questo errore?"' in ribbon.ribbon_xml().decode()
    assert 'label="Azione sismica (seismic)" tag="seismic|it|blank"' in ribbon.ribbon_xml().decode()
    assert 'label="Seismic action (seismic)" tag="seismic|en|sample"' in ribbon.ribbon_xml().decode()


def test_libreoffice_gets_its_reasons_in_italian():
    from xl_ntc.core.version import VERSION
    from xl_ntc.hosts.libreoffice import basic_source, worker

    assert "richiede il riferimento a una cella" in basic_source.modules()["XlNtcWhy"]
    request = b'["translate", "Foglio1.B4: RC_BAR_AREA: bars: the cell is blank", []]'
    assert worker.answer(request, VERSION) == "Foglio1.B4: RC_BAR_AREA: bars: la cella è vuota"
