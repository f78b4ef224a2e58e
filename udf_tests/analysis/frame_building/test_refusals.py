"""What a frame building cannot be."""

import pytest

from udf_tests.analysis.frame_building.buildings import DUAL, text
from xl_ntc import InputError, call, steps
from xl_ntc.analysis.frame_building import model as remembered
from xl_ntc.analysis.frame_building.text import read, written

OVERHANG = {"basis": {"spans_x": "4; 4.5"}, "columns": [{"at": 3, "bx": 0}]}


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"columns": [{"at": "B2", "floors": 1, "bx": 0}]}, "columns: the column B2/2 has none below it"),
        (OVERHANG, "A2-A3/1 is over 4 m, so it needs the vertical component"),
        ({"edges": [{"at": "A", "balcony": 4.2}]}, "A1-A2/1 is over 4 m"),
        ({"basis": {"spans_y": "21; 3"}}, "A1-B1/1 is over 20 m"),
        ({"basis": {"spans_x": "400; 600"}}, "spans_x: 400 is out of range"),
        ({"basis": {"spans_x": "4; six"}}, 'spans_x: "six" is not a number'),
        ({"basis": {"concrete": "S275"}}, "concrete: "),
        ({"columns": [{"at": "D1", "bx": 500}]}, 'columns: data row 2: "D1" is not on the grid A1-C3'),
        ({"columns": [{"at": "A1-2", "bx": 500}]}, '"A1-2" is unknown'),
        ({"columns": [{"floors": 3, "bx": 500}]}, "floor 3 is listed, but there are 2"),
        ({"columns": [{"bx": 40}]}, "section sizes are in mm"),
        ({"columns": [{"bx": 1300}]}, "give it as a wall"),
        ({"columns": ({"at": "A; B", "bx": 400, "by": 400},)}, "C1/1 needs both of its sides"),
        ({"beams": [{"at": "B2", "h": 600}]}, '"B2" names nothing of this kind'),
        ({"beams": [{"at": 1, "b": 0}]}, "the joists of the bay A1-B2/1 need a beam at A1-B1"),
        ({"beams": [{"at": "2; B", "b": 0}]}, "no beam meets the head of the column B2/1"),
        (
            {"columns": [{"at": "A2", "bx": 0}], "beams": [{"at": "A1-A2", "h": 600}]},
            "A1-A3/1 changes its section",
        ),
        (
            {"floors": ({"span": "X", "G1": 3},)},
            "the bay A1-B2/1 needs the direction of its joists, G1 and G2",
        ),
        ({"floors": [{"at": "A1-B2; B2-C3", "span": "outside"}]}, "floor 1 is in several pieces"),
        ({"floors": [{"floors": 2, "span": "opening"}]}, "floor 2 has no slab"),
        ({"edges": [{"at": "B", "balcony": 1}]}, "the balcony at B1-B2/1 is not on the perimeter"),
        ({"edges": [{"at": "A", "parapet": 1}]}, "has the loads of a balcony, but no reach"),
        ({"walls": [{"at": "A1-B2", "bw": 250}]}, '"A1-B2" is no wall'),
        ({"walls": [{"at": "A1-A2; A2-B2", "bw": 250}]}, "cores are not covered"),
        ({"walls": [{"at": "B1-C1", "bw": 800}]}, "give it as a column"),
        (
            {"basis": {"spans_x": "3; 1.2; 3"}, "walls": [{"at": "A1-A2; A3-A4", "bw": 250}]},
            "A2-A3/1 couples two walls",
        ),
        ({"earthquake": {"weak_storeys": 3}}, "storey 3 is listed, but there are 2"),
        ({"basis": {"spans_x": "4;" * 8, "spans_y": "4;" * 7}}, "there are 72 members; at most 64"),
    ],
)
def test_it_is_refused_with_the_reason(changes, reason):
    own = text(**changes)
    assert reason in call("FRAME_BUILDING_FAULT", own, "en")
    with pytest.raises(InputError):
        call("FRAME_BUILDING_BEAMS", own)


def test_an_overhang_needs_no_vertical_component_where_the_hazard_is_low():
    assert call("FRAME_BUILDING_FAULT", text(earthquake={"ag": 0.14}, **OVERHANG)) == ""


@pytest.mark.parametrize("change", [{"use_class": "IV"}, {"dissipative": False}])
def test_an_earthquake_must_agree_with_itself(change):
    with pytest.raises(InputError, match=r"need the hazard at SLO|1\.5 at most"):
        text(earthquake=change)


def test_the_text_holds_the_tables_whole_and_is_checked_again():
    own = text(DUAL, earthquake={"weak_storeys": "1;3"}, columns=[{"at": "(A|B)=", "bx": 400.125}])
    assert written(read(own)) == own
    assert read(own).columns[-1].at == "(A|B)="
    for typed in ("a building", 5, own.replace("h=3.6", "h=360"), own.replace("beams(", "girders(")):
        with pytest.raises(InputError, match="model"):
            call("FRAME_BUILDING_WEIGHTS", typed)


def test_the_working_shares_the_analysis():
    own = text(basis={"slab": 250})
    call("FRAME_BUILDING_CHECKS", own)
    before = remembered.model_of.cache_info()
    assert steps("FRAME_BUILDING_CHECKS", own)["sway.ratio"].value < 1
    assert remembered.model_of.cache_info()[:2] == (before.hits + 1, before.misses)
