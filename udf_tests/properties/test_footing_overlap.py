"""Properties of FOOTING_OVERLAP, over walls placed and turned at random."""

import math
import random

import pytest

from udf_tests.by_name import call
from udf_tests.foundations.test_overlap import wall
from udf_tests.foundations.test_pad_proposal import table


def judged(places, scale=1.0):
    pads = [["name", "B", "L"], ["P", 2 * scale, 6 * scale], ["Q", 3 * scale, 4 * scale]]
    walls = table(*(wall(*each) for each in places))
    return call("FOOTING_OVERLAP", walls, pads, item=[["overlap.ratio", "overlap.verdict"]])[0]


def drawn(seed):
    draw = random.Random(seed)
    return [
        (draw.choice("PQ"), *(draw.uniform(*span) for span in ((0, 30), (0, 20), (0, 180)))) for _ in range(5)
    ]


@pytest.mark.parametrize("seed", range(6))
def test_larger_pads_come_closer_in_proportion_and_fail_once_they_touch(seed):
    places = drawn(seed)
    ratio, _ = judged(places)
    assert judged(places, 0.99 / ratio) == [pytest.approx(0.99), "PASS"]
    assert judged(places, 1.01 / ratio) == [pytest.approx(1.01), "FAIL"]


@pytest.mark.parametrize("seed", range(6))
def test_a_plan_that_is_turned_moved_and_listed_backwards_has_the_same_room(seed):
    places, cos, sin = drawn(seed), math.cos(math.radians(37)), math.sin(math.radians(37))
    turned = [(pad, x * cos - y * sin + 8, x * sin + y * cos - 3, angle + 37) for pad, x, y, angle in places]
    assert judged(turned[::-1]) == pytest.approx(judged(places))
