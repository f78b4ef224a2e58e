"""The sheet that shows the working of the governing check, or of the picked one."""

import pytest

import xl_ntc
from udf_tests.templates.built import book, built, calculator
from xl_ntc.core.working_sheet import packed, squeezed
from xl_ntc.hosts.libreoffice.printed_working import with_every_working

BEAMS = [
    ["name", "profile", "M", "V", "length_LT", "diagram", "load_level"],
    ["7", "IPE300", 135, 20, 0, "distributed", "top"],
    ["1", "IPE200", 10, 120, 0, "distributed", "top"],
]
SHEAR = "Aste in acciaio: Taglio"
NOTHING = "Nessun passaggio"


def shown(name="steel", **inputs):
    """The calculation, the sheet's texts, and the value of each symbol."""
    result = calculator(name).calculate(inputs)
    rows = [*result.value("Passaggi!A5:L13"), *result.value("working_lines")]
    values, symbol = {}, None
    for row in rows:
        symbol = row[0] or symbol
        if row[8] not in (None, ""):
            values[symbol] = row[8]
    return result, [cell for row in rows for cell in row if isinstance(cell, str)], values


def test_by_default_it_is_the_governing_check_of_the_governing_member():
    result, texts, values = shown(beams=BEAMS)
    assert "Aste in acciaio: Resistenza della sezione · 7 (riga 1)" in texts
    # IPE300: 628.4 cm³ × 235/1.05 = 140.6 kNm.
    assert values["D/C"] == pytest.approx(135 / 140.6, rel=1e-3) == result.outputs["worst_ratio"]


@pytest.mark.parametrize(
    ("member", "demand", "capacity"),
    # Av·235/(√3·1.05), with Av = 1400 mm² for IPE200 and 2568 mm² for IPE300. A name comes before a row.
    [(None, 120, 180.9), (7, 20, 331.9), ("7", 20, 331.9), (1, 120, 180.9), (2, 120, 180.9)],
)
def test_a_picked_check_and_member(member, demand, capacity):
    _, texts, values = shown(beams=BEAMS, working_check=SHEAR, working_member=member)
    assert values["D/C"] == pytest.approx(demand / capacity, rel=1e-3)
    assert any(text.endswith(f"= {demand}/{capacity}".replace(".", ",")) for text in texts)
    assert any("Av·fyk/√(3)/γM0" in text for text in texts)


@pytest.mark.parametrize(
    "inputs",
    [
        {"working_check": "no such check"},
        {"working_check": SHEAR, "working_member": "S9"},
        {"working_check": SHEAR, "working_member": 6},
        {
            "working_check": "Travi in acciaio: Trave secondaria: Instabilità flesso-torsionale"
        },  # not required
    ],
)
def test_a_bad_choice_shows_nothing_and_leaves_the_verdict_alone(inputs):
    result, texts, values = shown(**inputs)
    assert any(text.startswith(NOTHING) for text in texts)
    assert "D/C" not in values
    assert result.problems == []
    assert result.outputs["verdict"] == calculator("steel").calculate().outputs["verdict"]


def test_no_working_passes_a_check_while_an_input_is_missing():
    _, texts, values = shown(working_check=SHEAR, deck_rating=None, span_main=None)
    assert any(text.startswith(NOTHING) for text in texts)
    assert "D/C" not in values


def ratios_of(lines):
    """Each title, with the ratio that its working ends in."""
    found, symbol, title = {}, "", ""
    for mark, text, value, *_ in lines:
        title = (f"{title} {text}" if symbol == "▸" else text) if mark == "▸" else title
        symbol = mark or symbol
        if symbol == "D/C" and value != "":
            found[title.partition(" · ")[0]] = value
    return found


def made(name, sheet=None):
    sample = calculator(name).calculate()
    entries = (each for each in book(name).sheets[-1].entries if sheet in (None, each.whole_sheet))
    ratios = {each.label: sample.value(each.record.ratio.address()) for each in entries}
    return {label: ratio for label, ratio in ratios.items() if isinstance(ratio, float)}


def test_a_picked_sheet_shows_each_of_its_checks_for_its_own_governing_member():
    choice = "Aste in acciaio (tutte le verifiche)"
    result, texts, _ = shown(beams=BEAMS, working_check=choice)
    assert {"Aste in acciaio: Resistenza della sezione · 7 (riga 1)", f"{SHEAR} · 1 (riga 2)"} <= set(texts)
    found = ratios_of([row[0], row[2], row[8]] for row in result.value("working_lines"))
    assert found[SHEAR] == pytest.approx(120 / 180.9, rel=1e-3)


@pytest.mark.parametrize("name", ["rc-wall", "seismic", "steel"])
def test_a_print_has_the_working_of_every_check_that_is_made(name):
    plans = with_every_working(built(name, "it"), {"Passaggi": {"hidden": []}})
    assert made(name)
    assert ratios_of(plans["Passaggi"]["lines"][2]) == pytest.approx(made(name), rel=1e-4)


def test_a_print_keeps_the_users_choice():
    picked, plans = calculator("steel").calculate({"working_check": SHEAR}), {"Passaggi": {"hidden": []}}
    assert with_every_working(picked.to_bytes(), plans) == plans


def test_each_check_links_to_the_choice():
    layout = book("steel")
    for cell in (each.record.clause for each in layout.sheets[-1].entries):
        link = layout.canvas.workbook[cell.sheet][cell.local].hyperlink
        assert link.location == layout.area("working_check").relative("")


def test_lines_that_do_not_fit_end_in_an_ellipsis():
    parts = [[packed([[1, "Shear", [["b"], ["c"]]]])], [squeezed(packed([[0, "Bending", [["a", "", 1]]]]))]]
    assert [row[0] for row in xl_ntc.call("NTC_WORKING", parts, 4)] == ["▸", "a", "▸", "…"]
    for bad in ("[1]", "text", 3):
        with pytest.raises(xl_ntc.InputError, match="not a packed working"):
            xl_ntc.call("NTC_WORKING", [[bad]], 2)
