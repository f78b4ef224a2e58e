"""The bar schedule and the quantities, against written take-offs."""

import math
from collections import Counter

import pytest

from udf_tests.analysis.frame_building.buildings import text
from udf_tests.concrete.design.designed import Designed, records
from udf_tests.concrete.design.made_up import BEAMS, Joint
from xl_ntc import InputError, call
from xl_ntc.concrete.design import examples
from xl_ntc.concrete.design.cutting import Shape, link_counts, pieces, placed_bars

KG = 7850e-6 * math.pi / 4  # of a metre, by the square of the diameter


def test_one_bay_on_four_columns():
    # Spans of 5 and 4 m between columns of 400 mm; beams 300 × 450; bars 45 and 50 mm from the faces.
    schedule = records(call("FRAME_BAR_SCHEDULE", *examples.WHOLE))
    rows = [tuple(row[key] for key in ("shape", "diameter", *"abc", "length", "number")) for row in schedule]
    assert rows == [
        ("L", 16, 900 + 600, 200, "–", 1700, 32),  # the starters: a lap and an anchorage
        ("L", 16, 3000 - 50, 200, "–", 3150, 32),  # 400 of the 600 mm of anchorage lie in the joint
        # The bottom bars need 931 mm. They rise by 360 to the top of the roof, and turn back by 250.
        ("U", 16, 3600 + 2 * 350, 360, 360, 5520, 6),
        ("U", 16, 3600 + 2 * 350, 1000, 1000, 6300, 6),
        ("U", 16, 4600 + 2 * 350, 360, 360, 6520, 6),
        ("U", 16, 4600 + 2 * 350, 1000, 1000, 7300, 6),
        ("O", 8, 245, 395, 80, 1440, 2 * (10 + 13) + 2 * (10 + 18)),
        ("O", 8, 335, 335, 80, 1500, 4 * (5 + 8 + 5)),
        ("O", 10, 340, 340, 100, 1560, 4 * 5),
        ("C", 8, 335, "–", 80, 495, 2 * 72),
        ("C", 10, 340, "–", 100, 540, 2 * 20),
    ]
    assert [(row["d"], row["e"]) for row in schedule[2:4]] == [(250, 250), ("–", "–")]
    (floor,) = records(call("FRAME_QUANTITIES", *examples.WHOLE))
    assert floor["concrete_beams"] == pytest.approx(0.3 * 0.45 * 2 * (4.6 + 3.6))
    assert floor["concrete_columns"] == pytest.approx(4 * 0.16 * 3)
    assert floor["steel_beams"] == pytest.approx(KG * (256 * 6 * (13.6 + 12.04) + 64 * 102 * 1.44))


def test_bars_cross_the_joint_and_those_left_over_are_bent_in_it():
    joint = Joint(right={"top_left": "2φ16", "top_right": "1φ14", "bottom_middle": "1φ14"})
    placed = placed_bars(joint.structure, list(BEAMS[:2]), joint.beams)
    # The spans run from 0 to 3800 and from 4300 to 9300. The walls are long enough for straight anchorages.
    assert {(*bar[:4], bar.left.leg, bar.right.leg): count for bar, count in placed.items()} == {
        (0, 16, -1300, 10_600, 0, 0): 3,
        (0, 16, 2300, 5800, 0, 0): 1,
        (0, 16, 4300 - 455, 5800, 850, 0): 1,
        (0, 14, 7800, 10_600, 0, 0): 1,
        (1, 16, -1300, 10_600, 0, 0): 3,
        (1, 14, 4800, 8800, 0, 0): 1,
    }


def test_a_long_bar_is_lapped_outside_the_dissipative_zones():
    joint = Joint(right={"anchorage": 1900})
    placed = placed_bars(joint.structure, list(BEAMS[:2]), joint.beams)
    long = Counter({bar[:4]: count for bar, count in placed.items() if count > 1})
    # On top, 1250 mm about the second span's middle; at the bottom, up to its last 500 mm.
    assert long == {
        (0, 16, -1300, 7425): 3,
        (0, 16, 6175, 11_200): 3,
        (1, 16, -1300, 8800): 3,
        (1, 16, 7550, 11_200): 3,
    }


def test_a_columns_bars_lap_above_the_floor_or_take_starters():
    def uprights(joint):
        every = pieces(joint.structure, joint.beams, joint.columns)
        return {
            (each.floor, each.shape) for each in every if each.part == "columns" and each.shape.diameter > 12
        }

    starter, top = Shape("L", 18, 1700, 200), Shape("L", 18, 3100 - 45, 250)
    assert uprights(Joint()) == {(1, starter), (1, Shape("I", 18, 4300)), (2, top._replace(a=3060))}
    thinner = Joint(below={"corners": "4φ16", "along_x": "2φ16", "along_y": "1φ16"})
    assert (2, Shape("I", 18, 1700)) in uprights(thinner)


def test_no_gap_between_links_is_wider_than_their_spacing():
    assert link_counts(4600, 450, 100, 200, 100) == (5, 18, 5)  # 3700 mm are left between the zones
    assert link_counts(900, 500, 100, 200, 100) == (9, 0, 0)


def test_the_schedule_the_floors_and_the_diameters_have_one_mass():
    house = Designed(text(basis={"spans_x": "4; 6; 5"}, columns=[{"bx": 450, "by": 450}]))
    schedule, floors = house.whole("FRAME_BAR_SCHEDULE"), house.whole("FRAME_QUANTITIES")
    mass = pytest.approx(sum(row["steel_beams"] + row["steel_columns"] for row in floors))
    assert sum(row["mass"] for row in schedule) == mass
    assert sum(row["mass"] for row in house.whole("FRAME_STEEL_BY_DIAMETER")) == mass
    assert max(row["length"] for row in schedule) <= 12_000
    cut = house.whole("FRAME_BAR_SCHEDULE", None, 5)
    assert (len(cut), cut[-1]["shape"], sum(row["mass"] for row in cut)) == (5, "…", mass)
    marks = {row["mark"]: row["length"] for row in schedule}
    assert all(marks[row["mark"]] == row["length"] for row in house.whole("FRAME_BAR_SCHEDULE", 2))
    with pytest.raises(InputError, match="no floor 3"):
        house.whole("FRAME_BAR_SCHEDULE", 3)
