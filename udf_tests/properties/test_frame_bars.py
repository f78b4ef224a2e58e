"""Properties of the proposed bars, over buildings drawn at random.

They cover FRAME_BEAM_CHECKS, FRAME_COLUMN_CHECKS and FRAME_JOINT_CHECKS.
"""

import random
from collections import Counter
from functools import cache

import pytest

from udf_tests.analysis.frame_building.buildings import text
from udf_tests.concrete.design.designed import Designed
from xl_ntc.concrete.bar_text import parse_bars
from xl_ntc.concrete.frames.hoops import parse_links

CLASSES = (
    {"ductility": "B"},
    {"ductility": "A", "q": 4.5, "q0": 5.85},
    {"dissipative": False, "q": 1.5, "ag": 0.08, "ag_SLD": 0.03},
)
# The last has joints whose columns' moments are opposed.
SEEDS = (0, 1, 2, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (3, 5, 25)))


def drawn(seed):
    """Uneven spans and storeys, in each class, with sections that a designer might well start from."""
    rng = random.Random(seed)
    spans = {
        f"spans_{axis}": "; ".join(f"{rng.uniform(2.5, 5.6):.2f}" for _ in range(bays))
        for axis, bays in zip("xy", (rng.randint(1, 3), 2), strict=True)
    }
    least = 600 if seed % 3 == 1 else 450
    sides = {side: least + rng.choice([0, 50]) for side in ("bx", "by")}
    return text(
        basis=spans | {"concrete": rng.choice(["C28/35", "C32/40"]), "continuous": rng.random() < 0.5},
        storeys=tuple({"h": rng.uniform(2.9, 3.6)} for _ in range(rng.randint(2, 3))),
        columns=[sides, {"floors": 1, "by": sides["by"] + 50}],
        beams=[{"b": rng.choice([350, 400]), "h": rng.choice([500, 550])}],
        floors=[{"span": rng.choice("XY"), "G2": rng.uniform(1.5, 3.5)}],
        edges=[{"at": "perimeter", "floors": 1, "infill": 6}, {"at": rng.choice("A1"), "balcony": 1.1}],
        earthquake={"ag": rng.uniform(0.1, 0.22)} | CLASSES[seed % 3],
    )


@cache
def designed(seed):
    return Designed(drawn(seed))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_proposal_passes_every_check(seed):
    assert designed(seed).failed == {}
    assert designed(seed).whole("FRAME_ENLARGE") == []


@pytest.mark.parametrize("seed", SEEDS)
def test_the_proposal_can_be_built(seed):
    beams, columns = designed(seed).beams, designed(seed).columns
    for name, bars in beams.items():
        right = name.partition("-")[2].partition("/")
        for other in (
            each for key, each in beams.items() if key.startswith(right[0]) and key.endswith(right[2])
        ):
            if (other["name"][0] == other["name"][3]) == (name[0] == name[3]):  # on the same line
                for face in ("top", "bottom"):
                    assert at_support(bars, face, "right") == at_support(other, face, "left")
        assert all(parse_links(bars[key]).spacing % 5 == 0 for key in ("end_links", "span_links"))
    for name, bars in columns.items():
        stack, _, storey = name.partition("/")
        if upper := columns.get(f"{stack}/{int(storey) + 1}"):
            for key in ("corners", "along_x", "along_y"):
                own, above = parse_bars(bars[key]), parse_bars(upper[key])
                assert own.count >= above.count
                assert own.largest >= above.largest


def at_support(bars, face, end):
    return Counter(size for key in (face, f"{face}_{end}") for size in parse_bars(bars[key]).diameters(""))


@pytest.mark.parametrize("seed", SEEDS[:3])
def test_weaker_bars_fail_their_own_member(seed):
    full = designed(seed)
    demands = full.items("BEAM", "bending.demand")
    beam = max(demands, key=lambda name: demands[name][1])
    bare = {"top": "2φ12", "bottom": "2φ12"} | dict.fromkeys(("top_left", "top_right", "bottom_middle"), 0)
    columns = [
        {"name": "B1/1", "middle_hoops": "φ6/300", "hooped": 500},
        {"name": "B2/1", "joint_hoops": "φ4/150"},
    ]
    weak = Designed(full.model, [{"name": beam, **bare}], columns)
    assert set(weak.failed) >= {("BEAM", beam), ("COLUMN", "B1/1"), ("JOINT", "B2/1")}
    assert weak.items("BEAM", "bending.verdict")[beam][1] == "FAIL"
