"""The balance of loads and reactions, and the lines for charts."""

from itertools import pairwise

import pytest

from xl_ntc import InputError, call
from xl_ntc.analysis.frames import statics
from xl_ntc.analysis.frames.tables import EXAMPLE

NODES = [
    ["id", "x", "y", "z", "support", "k_uz"],
    [1, 0, 0, 0, "fixed", None],
    [2, 0, 3, 4, None, None],
    [3, 6, 3, 4, None, 900],
]
MEMBERS = [
    ["id", "i", "j", "section", "material", "roll"],
    ["a", 1, 2, "HEB200", "S275", 30],
    ["b", 2, 3, "IPE300", "S275", 0],
]
LOADS = [
    ["case", "node", "member", "wz", "wz_end", "start", "end", "Fy", "Mx", "at", "torque", "dT"],
    ["L", None, "a", -2, -8, 1, 4, None, None, None, 3, None],
    ["L", None, "b", None, None, None, None, 7, 2, 1.5, None, None],
    ["L", 3, None, None, None, None, None, -1, 5, None, None, None],
    ["T", None, "a", None, None, None, None, None, None, None, None, 30],
]


def test_every_kind_of_load_is_balanced_in_force_and_moment():
    table = call("FRAME_EQUILIBRIUM", NODES, MEMBERS, LOADS)
    assert table[1] == pytest.approx(["L", 0, 6, -15, 0, -6, 15, 0], abs=1e-7)
    assert call("FRAME_EQUILIBRIUM", NODES, MEMBERS, LOADS, "balanced") is True


def test_a_wrong_moment_at_a_support_is_noticed(monkeypatch):
    right = statics.Solution.reactions.func
    monkeypatch.setattr(
        statics.Solution, "reactions", property(lambda self: right(self) * [1, 1, 1, 1.01, 1, 1])
    )
    assert call("FRAME_EQUILIBRIUM", NODES, MEMBERS, LOADS, "balanced") is False


def test_the_line_never_leaves_the_frame_and_draws_moments_on_the_side_in_tension():
    header, *rows = call("FRAME_SKETCH", *EXAMPLE, "G", None, None, "XZ", "y", 140)
    points = [dict(zip(header, row, strict=True)) for row in rows]
    assert len(points) == 140
    for one, other in pairwise(points):
        assert (one["x"] == other["x"] and one["x"] in (0, 5)) or one["y"] == other["y"] == 3
        assert abs(one["x"] - other["x"]) + abs(one["y"] - other["y"]) < 0.26
    middle = next(each for each in points if (each["member"], each["x"]) == ("B", 2.5))
    assert middle["M"] == pytest.approx(57.87 - 15 * 0.054**2, abs=0.01)
    assert middle["y_M"] < 3
    assert middle["y_u"] < 3
    with pytest.raises(InputError, match="too few"):
        call("FRAME_SKETCH", *EXAMPLE, "G", None, None, "XZ", "y", 12)


def test_one_case_can_be_chosen():
    every = call("FRAME_REACTIONS", NODES, MEMBERS, LOADS)
    assert call("FRAME_REACTIONS", NODES, MEMBERS, LOADS, None, None, "t") == [every[0], *every[3:]]
