"""A written calculation: spans of 6 and 4 m, a T section, and 15% of redistribution.

The own weight is 25·(0.35·0.55 + 0.45·0.12) = 6.1625 kN/m, so G1 is 16 and 12 kN/m. The ultimate loads run
from 20.8 to 44.8 and from 15.2 to 29.1 kN/m, and the point load at 2 m from 10 to 43 kN. The middle support
has M = −(54·w1 + 16·w2 + 10.667·P)/20.
"""

import pytest

from udf_tests.figures.drawn import boxes, circles, drawn, read_of
from udf_tests.templates.built import outputs
from xl_ntc import call

SPANS = ["length", "G1", "G2", "Q", "category"]
CASE = {
    "b": 350,
    "h": 550,
    "edge": 60,
    "bf": 800,
    "hf": 120,
    "spans": [SPANS, [6, 9.8375, 6, 10, "C"], [4, 5.8375, 4, 5, "A"]],
    "supports": [["support", "delta"], ["pinned", None], ["pinned", 0.85], ["pinned", None]],
    "point_loads": [["span", "at", "G1", "G2", "Q"], [1, 2, 10, 0, 20]],
    "span_bars": [
        ["top", "bottom", "links", "links_mid", "zone"],
        ["2Ø16", "4Ø20", "Ø8/120", "Ø8/180", 1.5],
        ["3Ø18", "3Ø14", "Ø8/160", None, None],
    ],
    "support_bars": [
        ["top", "bottom", "reach_left", "reach_right"],
        ["2Ø16", "2Ø20", None, None],
        ["4Ø18", "3Ø14", 2, 2.5],
        ["3Ø18", "2Ø14", None, None],
    ],
}
M_B = (54 * 44.8 + 16 * 29.1 + 32 / 3 * 43) / 20
M_B_LIGHT_SECOND = (54 * 44.8 + 16 * 15.2 + 32 / 3 * 43) / 20
R_A = 134.4 + 43 * 2 / 3 - 0.85 * M_B_LIGHT_SECOND / 6
V_B = 134.4 + 43 / 3 + 0.85 * M_B / 6


def column(table, at):
    return [row[at] for row in ([cell for cell in row if cell not in (None, "")] for row in table[1:]) if row]


@pytest.fixture(scope="module")
def concrete():
    return outputs("beam", **CASE)


@pytest.fixture(scope="module")
def steel():
    # An IPE 400 weighs 0.663 kN/m.
    spans = [SPANS, [6, 15.337, 6, 10, "C"], [4, 11.337, 4, 5, "A"]]
    given = {
        "restraints": [["length_top", "length_bottom"], [3, 2], [0, 4]],
        "bearings": [["s_s"], [100], [200], [None]],
        "load_bearings": [["s_s"], [80]],
    }
    return outputs("beam", **CASE | given | {"material": "steel", "profile": "IPE400", "spans": spans})


def test_the_sample_passes_in_either_material():
    for found in (outputs("beam"), outputs("beam", material="steel")):
        assert (found["passed"], found["not_done"]) == (True, 2)


def test_the_forces_are_redistributed_in_equilibrium(concrete):
    assert (concrete["missing_inputs"], concrete["uncalculated"]) == (0, 0)
    assert column(concrete["support_strength"], 1) == pytest.approx([0, -0.85 * M_B, 0])
    assert column(concrete["span_strength"], 1)[0] == pytest.approx((R_A - 43) ** 2 / 89.6 + 86)
    assert column(concrete["end_links"], 1)[0] == pytest.approx(V_B)
    assert column(concrete["middle_links"], 1)[0] == pytest.approx(V_B - 1.5 * 44.8)
    # Quasi-permanent, and elastic: 22 + 0.6·10, 16 + 0.3·5, and 10 + 0.6·20
    lasting = (54 * 28 + 16 * 17.5 + 32 / 3 * 22) / 20
    assert column(concrete["support_service"], 3)[1] == pytest.approx(-lasting)
    # The short span lifts: under EQU its load is 0.9·12 + 0.8·4, and the long one's 1.1·16 + 24.
    assert column(concrete["holding"], 1) == pytest.approx([0, 0, M_B_LIGHT_SECOND / 4 - 30.4])
    assert concrete["uplift_ratio"] == 999


def test_each_section_has_its_own_bars(concrete):
    # Over the support 398.3 kN = 4.0139·x + 323.3·(1 − 60/x), so x = 79.45 mm.
    M_Rd = 318.9 * (0.49 - 0.416 * 0.07945) + 79.1 * 0.43
    assert concrete["support_bending_ratio"] == pytest.approx(0.85 * M_B / M_Rd, rel=3e-3)
    assert concrete["redistribution_ratio"] == pytest.approx(0.7 / 0.85)
    assert concrete["support_axis_ratio"] == pytest.approx(79.45 / 490 / 0.45, rel=3e-3)
    assert concrete["span_ratio_ratio"] == pytest.approx(0.75)
    assert column(concrete["end_links"], 3)[0] == pytest.approx(0.441 * 100.53 / 120 * 391.3 * 2.5, rel=1e-4)
    assert column(concrete["middle_links"], 3)[0] == pytest.approx(
        0.441 * 100.53 / 180 * 391.3 * 2.5, rel=1e-4
    )
    assert concrete["end_tie_ratio"] == pytest.approx(1.25 * R_A / (0.6283 * 391.3), rel=1e-4)
    assert concrete["span_cover_ratio"] == pytest.approx(35 / 42)
    assert concrete["not_done"] == 3  # the anchorages, the flange and the earthquake


def test_the_supports_bars_count_only_past_their_anchorage_and_the_shift(concrete):
    right = 2.5 - (18 * 391.3 / (4 * 0.7 * 2.6932) + 1.125 * 490) / 1000
    assert column(concrete["counted"], 3)[1] == pytest.approx(right, rel=1e-4)
    assert column(concrete["counted"], 6)[0] == pytest.approx(right - 0.5, rel=1e-4)
    moment = 15.2 * right * (4 - right) / 2 - 0.85 * M_B_LIGHT_SECOND * (1 - right / 4)
    assert column(concrete["cut_off_strength"], 1)[1] == pytest.approx(moment, rel=1e-4)


def test_the_deflection_sees_each_zones_bars_and_every_load(concrete):
    """The function has its own tests; here its arguments are written out."""
    header = [*SPANS, "top", "bottom", "top_left", "top_right", "reach_left", "reach_right"]
    spans = [
        header,
        [6, 16, 6, 10, "C", "2Ø16", "4Ø20", None, "4Ø18", 0, 0.515],
        [4, 12, 4, 5, "A", "3Ø18", "3Ø14", "4Ø18", None, 1.015, 0],
    ]
    section = [
        ["b", "h", "edge", "concrete", "steel", "bf", "hf"],
        [350, 550, 60, "C25/30", "B450C", 800, 120],
    ]
    # h0 = 182.6 mm, so phi = 2.6 − 0.3·32.6/150.
    assert concrete["phi"] == pytest.approx(2.5348, abs=1e-4)
    given = (1, spans, CASE["supports"], section, 2.5348, concrete["eps_cs"], "f", CASE["point_loads"])
    assert concrete["deflection_ratio"] == pytest.approx(call("RC_BEAM_DEFLECTION", *given) / 24, rel=1e-3)


def test_the_figures_show_the_typed_bars():
    found, skipped = drawn("beam", read_of("beam", CASE))
    assert skipped == []
    support = found["beam_sections"].content.views[2]
    assert sorted(each[1:] for each in circles(support, "bar")) == [(-215, 14)] * 3 + [(215, 18)] * 4
    assert (4, 8.5) in [each[:2] for each in boxes(found["beam_bars"].content.views[0], "moved")]


def test_the_steel_beam(steel):
    assert (steel["missing_inputs"], steel["uncalculated"]) == (0, 0)
    # Wpl = 1307e3 mm³ and Av = 4269 mm², at 261.9 MPa
    assert steel["steel_bending_ratio"] == pytest.approx(((R_A - 43) ** 2 / 89.6 + 86) / 342.3, rel=1e-3)
    assert steel["steel_shear_ratio"] == pytest.approx(V_B / 645.5, rel=1e-3)
    assert steel["shed_amount_ratio"] == pytest.approx(M_B / 342.3, rel=1e-3)
    # Over 4 m, with the load on top: Mcr = 273.8, lambda = 1.146, and curve c gives chi = 0.5538.
    assert steel["steel_hogging_ratio"] == pytest.approx(0.85 * M_B / (0.5538 * 342.3), rel=5e-3)
    assert steel["shed_stability_ratio"] == pytest.approx(1.146 / 0.4, rel=5e-3)
    assert column(steel["load_bearings"], 2) == pytest.approx([43])
    assert column(steel["load_bearings"], 3) == pytest.approx([2 * R_A - 89.6], rel=1e-4)
    assert (
        steel["not_done"] == 4
    )  # the earthquake, the vibration, and both checks of the web with no bearing length


def test_the_samples_point_loads_and_restraints_do_not_pass_to_another_beam():
    spans = [SPANS, [5, 14, 12, 9, "A"], [4.6, 14, 12, 9, "A"], [1.5, 14, 7, 18, "A"]]
    assert outputs("beam", material="steel", spans=spans)["missing_inputs"] == 2 + 3


def test_a_point_load_off_the_beam_is_no_pass():
    found = outputs("beam", point_loads=[CASE["point_loads"][0], [2, 9, 1, 1, 1]])
    assert not found["passed"]
    assert found["uncalculated"] > 0
