"""The room between footings, and the settlement under a type's lightest member, by written calculations."""

import math

import pytest

from udf_tests.by_name import call
from udf_tests.foundations.test_pad_proposal import GROUND, SIZES, member, table
from xl_ntc.core import InputError

PADS = [["name", "B", "L"], ["P", 2, 6], ["Q", 3, 4]]


def wall(footing, x, y, angle=0):
    return member(footing, 300, 2, 500, x=x) | {"y": y, "angle": angle}


def column(footing, N=500, **place):
    forces = dict.fromkeys(("N_max", "N_min", "N_service", "N_seismic"), N)
    return table({"name": "C", "footing": footing, "c_B": 300, "c_L": 300} | forces | place)


def overlap(*walls, **others):
    items = [["overlap.demand", "overlap.capacity", "overlap.verdict"]]
    return call("FOOTING_OVERLAP", table(*walls), PADS, item=items, **others)[0]


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        (wall("Q", 4.9, 1), [5, 4.9, "FAIL"]),
        (wall("q", 4.9, 1, 90), [4.5, 4.9, "PASS"]),
        (wall("Q", 1, -2.5), [2.5, 2.5, "PASS"]),
        (wall("Q", -1, 2.9, 270), [3, 2.9, "FAIL"]),
        # The boxes round the two overlap, but along the turned pad there is room.
        (wall("Q", 4.5, 3, 45), [(4 + 8 / math.sqrt(2)) / 2, 7.5 / math.sqrt(2), "PASS"]),
    ],
)
def test_two_pads_need_room_along_one_of_their_sides(other, expected):
    assert overlap(wall("P", 0, 0), other, wall("P", 40, 40)) == pytest.approx(expected)


def test_a_raft_and_the_beam_take_room_too():
    raft = [["name", "x", "y", "Lx", "Ly"], ["R", 1, 5, 20, 9]]
    assert overlap(wall("P", 0, 0), wall("R", 0, 5), rafts=raft) == pytest.approx([5.5, 5, "FAIL"])
    # The walls' midpoint, at y = 9, lies 1 m beyond the beam's centre.
    walls = wall("P", 0, 0), wall("T", 1, 6, 90), wall("T", 1, 12, 90)
    assert overlap(*walls, beam="T", length=15, b=900, shift=1) == pytest.approx([8.5, 8, "FAIL"])
    with pytest.raises(InputError, match="length and b"):
        overlap(*walls, beam="T")


def test_a_column_counts_only_with_its_place():
    assert overlap(wall("P", 0, 0), columns=column("Q", x=4, y=0)) == pytest.approx([5, 4, "FAIL"])
    items = [["overlap.verdict", "pair"]]
    alone = call("FOOTING_OVERLAP", table(wall("P", 0, 0)), PADS, item=items, columns=column("Q"))
    assert alone == [["NOT REQUIRED", "–"]]


def test_the_lightest_member_gives_the_least_settlement():
    pad = dict(zip(SIZES, (1.5, 2.1, 1, 600, 50, "10φ14", "8φ16", 0, 0), strict=True))
    tables = table({"name": "P"} | pad, {"name": "S"} | pad), table(GROUND), table(wall("P", 0, 0))
    pressure, k = 200 / 3.15 + 25 * 0.6 + 18.5 * 0.4, 50000 * (1.8 / 3) ** 2
    found = call("FOOTING_LEAST_SETTLEMENT", "P", *tables, columns=column("P", 200))
    assert found == pytest.approx(1000 * pressure / k)
    assert call("FOOTING_LEAST_SETTLEMENT", "S", *tables) == "–"
