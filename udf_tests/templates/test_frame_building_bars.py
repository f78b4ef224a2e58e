"""The reinforcement's sheets of frame-building: that they pass the right things on, and count them."""

from functools import cache

import pytest

from udf_tests.concrete.design.designed import Designed
from udf_tests.templates.built import book, calculated, calculator
from udf_tests.templates.test_new_job import listed

NAME = "frame-building"


def column(result, key):
    cells = result.value(book(NAME).area(key).address())
    return [row[0] for row in cells if row[0] not in ("", None)]


def by_member(result, table, key):
    return dict(zip(column(result, f"{table}.name"), column(result, f"{table}.{key}"), strict=True))


@cache
def small():
    """Two unlike bays by one, on two storeys, with the user's own bars and covers."""
    inputs = {
        **{"spans_x": "4; 5.5", "spans_y": "4.5", "storeys": [["h"], [3.4], [3.0]]},
        "columns": [["at", "bx", "by"], ["all", 500, 450]],
        "beams": [["at", "b", "h"], ["all", 350, 500]],
        "floors": [["at", "span", "G1", "G2"], ["all", "Y", 3, 2.5]],
        "edges": [["at", "floors", "infill"], ["perimeter", 1, 6]],
        **{"frame_exposure": "XC4", "frame_aggregate": 25, "bar_diameters_beam": "14 18", "edge_column": 64},
        "own_beam_bars": [["name", "top", "top_left", "top_right"], ["A2-A3/1", "2φ14", 0, 0]],
        "own_column_bars": [["name", "joint_hoops", "joint_legs_x"], ["B2/1", "φ8/150", 2]],
        "schedule_floor": 2,
    }
    return calculator(NAME).calculate(inputs)


def test_a_bare_ground_storey_under_infills_gets_a_caution():
    cautions = [text for _, text in listed(book(NAME), calculated(NAME, "it"))]
    assert any("Il piano terra non ha tamponature" in text for text in cautions)


def test_the_sample_fails_only_where_its_columns_are_too_thin():
    sample = calculated(NAME, "it")
    out = sample.outputs
    failed = {key for key, verdict in out.items() if key.endswith("_verdict") and verdict == "NON verificato"}
    assert {key for key in failed if key.startswith(("beam_", "column_", "joint_"))} == {
        "beam_anchorage_verdict"
    }
    # On the roof, the flat beams' φ14 end in 300 mm of column: 241 to its far side, 110 up and 182 back.
    assert out["beam_anchorage_ratio"] == pytest.approx(14 * (6 + 562.5 / (4 * 3.041)) / 533, rel=1e-3)
    assert column(sample, "enlarge.change")[0] == "Un lato maggiore del pilastro lungo x"
    assert (len(column(sample, "beam_checks.name")), len(column(sample, "joint_checks.name"))) == (124, 80)
    assert out["frame_steel"] == pytest.approx(sum(column(sample, "schedule.mass")))


@pytest.mark.slow
def test_the_sheets_pass_on_the_users_choices_and_bars():
    result = small()
    # XC4 with C30/37 needs 35 mm and 10 for placing; then a link of 10 mm and half a bar of 18.
    assert (result.outputs["frame_c_nom"], result.outputs["edge_adopted_beam"]) == (45, 64)
    basis = [["exposure", "c_nom", "beam_edge", "column_edge", "aggregate"], ["XC4", 45, 64, 64, 25]]
    expected = Designed(
        result.value(book(NAME).area("call_model").address()),
        [{"name": "A2-A3/1", "top": "2φ14", "top_left": 0, "top_right": 0}],
        [{"name": "B2/1", "joint_hoops": "φ8/150", "joint_legs_x": 2}],
        "14 18",
        basis,
    )
    for table, members, key in (
        ("beam_bars", expected.beams, "bottom"),
        ("column_bars", expected.columns, "joint_hoops"),
        ("column_bars", expected.columns, "along_y"),
    ):
        assert by_member(result, table, key) == {name: bars[key] for name, bars in members.items()}
    for part, kind in (("BEAM", "cracks"), ("BEAM", "shear"), ("COLUMN", "bending"), ("JOINT", "hoops")):
        ratios = {name: row[1] for name, row in expected.items(part, f"{kind}.ratio").items()}
        key = part.lower()
        assert by_member(result, f"{key}_checks", f"{key}_{kind}") == pytest.approx(ratios)
    demands = {name: row[1] for name, row in expected.items("BEAM", "bending.demand").items()}
    assert by_member(result, "beam_checks", "bending_demand") == pytest.approx(demands)
    assert result.outputs["beam_bending_verdict"] == result.outputs["joint_hoops_verdict"] == "NON verificato"
    floors = expected.whole("FRAME_QUANTITIES")
    assert result.outputs["frame_concrete"] == pytest.approx(
        0.175 * 2 * (2 * 8.5 + 3 * 4.05) + 6 * 0.225 * 6.4
    )
    assert sum(column(result, "schedule.mass")) == pytest.approx(
        floors[1]["steel_beams"] + floors[1]["steel_columns"]
    )
