"""Properties of the checks on a whole frame building, over buildings drawn at random."""

import random

import pytest

from udf_tests.analysis.frame_building.buildings import table, text
from xl_ntc import call


def drawn(seed):
    rng = random.Random(seed)
    spans = {
        f"spans_{axis}": "; ".join(f"{rng.uniform(3, 6):.2f}" for _ in range(rng.randint(1, 3)))
        for axis in "xy"
    }
    return {
        "basis": spans | {"continuous": rng.random() < 0.5},
        "storeys": tuple({"h": rng.uniform(2.8, 4)} for _ in range(1 + seed % 3)),
        "columns": [{"bx": rng.uniform(300, 500), "by": rng.uniform(300, 500)}],
        "floors": [{"span": rng.choice("XY"), "G2": rng.uniform(1, 4)}],
        "edges": [{"at": rng.choice("A1"), "balcony": rng.uniform(0.8, 2), "infill": 5}],
    }


def ratios(building):
    return {row[0]: row[4] for row in call("FRAME_BUILDING_CHECKS", text(**building))[1:]}


@pytest.mark.parametrize("seed", range(6))
def test_the_base_carries_every_load_and_more_load_is_never_better(seed):
    building = drawn(seed)
    load, reaction = call("FRAME_BUILDING_WEIGHTS", text(**building), [["load", "reaction"]])[0]
    assert reaction == pytest.approx(load)
    before, after = ratios(building), ratios(building | {"floors": [*building["floors"], {"G1": 4}]})
    assert all(after[name] > ratio for name, ratio in before.items())


@pytest.mark.parametrize("seed", range(3))
def test_larger_pads_come_closer_in_proportion(seed):
    own = text(**drawn(seed))
    small, large = (
        call("FRAME_BUILDING_PADS_CHECK", own, table({"name": "P", "B": side, "L": 1.5 * side}))[0]
        for side in (1.5, 6.1)
    )
    assert large[2] == pytest.approx(small[2] * 6.1 / 1.5)
    assert (small[3], large[3]) == ("PASS", "FAIL")
