"""What must hold of the actions and of the lateral force method's checks, for any input."""

from itertools import product

import numpy as np
import pytest

from xl_ntc import call

TRIALS = 25
SWAYS = [["z", "d"], [4, 10], [7, 30]]

# The cells, with a range to draw from as a tuple; then the positions that harm as they grow, and that help.
CHECKS = {
    "NTC_THETA_CHECK": ([(0, 0.4), "ratio"], [0], []),
    "NTC_DRIFT_RATIO_CHECK": ([(0, 0.01), "damage_free", "III", "ratio", (0.003, 0.012)], [0], [4]),
    "NTC_DRIFT_CHECK": ([(0, 0.03), (2.5, 5), "damage_free", "III", "ratio", (0.003, 0.012)], [0], [1, 5]),
    "NTC_STATIC_CHECK": ([(0.2, 2.5), (0.3, 0.9), (1.7, 2.8), True, "ratio"], [0], [1, 2]),
    "NTC_NONSTRUCTURAL_CHECK": ([(1, 9), (1, 2), (0.2, 3), "ratio", (1, 9)], [0, 2], [1, 4]),
    "NTC_SECONDARY_CHECK": ([True, "ratio", (0, 0.3), (0, 0.3)], [2, 3], []),
    "BUILDING_GAP_CHECK": (
        [SWAYS, (0.05, 0.4), (1, 1.8), "ratio", (20, 200), True, (2, 30), None, (0, 30)],
        [1, 2, 6, 8],
        [4],
    ),
    "NTC_Q_ADOPTED": (
        [(1.5, 5), (1, 1.5), True, (0.4, 0.8), (0.1, 0.3), "ratio", True, (1, 5), (1, 1.6)],
        [4, 7, 8],
        [0, 1, 3],
    ),
    "NTC_HAZARD_ORDER": ([(0.03, 0.1), 0.1, 0.15, (0.1, 0.3), "ratio"], [0], [3]),
    "NTC_CHECK": ([(1, 90), (1, 90), "ratio"], [0], [1]),
    "NTC_MUNICIPALITY_CHECK": (["Lucca", (10.6, 11), (43.9, 44.2), "ratio"], [1, 2], []),
}


@pytest.fixture
def random():
    return np.random.default_rng(13)


@pytest.mark.parametrize("name", CHECKS)
def test_more_demand_or_less_capacity_never_helps(name, random):
    ranges, harmful, helpful = CHECKS[name]
    for _ in range(TRIALS):
        cells = [random.uniform(*each) if isinstance(each, tuple) else each for each in ranges]
        ratio = call(name, *cells)
        for at in (*harmful, *helpful):
            low, high = ranges[at]
            worse = random.uniform(cells[at], high) if at in harmful else random.uniform(low, cells[at])
            assert call(name, *cells[:at], worse, *cells[at + 1 :]) >= ratio - 1e-12, (cells, at)


def test_assuming_more_or_finding_less_never_helps():
    for flags in product((False, True), repeat=6):
        ratio = call("NTC_Q_BASIS_CHECK", *flags, "ratio")
        for at, worse in enumerate((True, False, True, False, False, True)):
            assert call("NTC_Q_BASIS_CHECK", *flags[:at], worse, *flags[at + 1 :], "ratio") >= ratio
    for system, imported in product(("rc_uncoupled_walls", "rc_dual", "rc_coupled_walls"), (False, True)):
        least, most = (
            call("BUILDING_SYSTEM_CHECK", system, "ratio", *each)
            for each in ((True, True), (imported, False))
        )
        assert most >= least


@pytest.mark.parametrize("edition", [2018, 2008])
def test_a_plan_is_as_regular_mirrored_reversed_or_begun_elsewhere(edition, random):
    def found(points):
        items = [["recess.demand", "side_ratio.demand"]]
        return call("BUILDING_REGULARITY_PLAN", points.tolist(), True, True, items, None, edition)[0]

    for _ in range(TRIALS):
        (left, right), depth, slant = (
            np.sort(random.uniform(2, 18, 2)),
            random.uniform(-6, 6),
            random.uniform(0, 1),
        )
        step = [[right + slant, 10], [right, 10 + depth], [left, 10 + depth], [left, 10]]
        points = np.array([[0, 0], [20, 0], [20, 10], *step, [0, 10]])
        for same in (points * (-1, 1), points[:, ::-1], points[::-1], np.roll(points, 3, axis=0) + 50):
            assert found(same) == pytest.approx(found(points))


@pytest.mark.parametrize("edition", [2018, 2008])
def test_setbacks_are_the_same_mirrored_and_grow_as_the_top_shrinks(edition, random):
    def found(starts, sizes):
        storeys = [
            ["mass", "Lx", "Ly", "x_min"],
            *([9, size, 9, start] for start, size in zip(starts, sizes, strict=True)),
        ]
        items = [["setback.demand", "total_setback.demand"]]
        return np.array(
            call("BUILDING_REGULARITY_HEIGHT", storeys, True, items, True, True, None, None, edition)[0]
        )

    for _ in range(TRIALS):
        starts, sizes = random.uniform(0, 3, 3), random.uniform(15, 20, 3)
        assert found(-starts - sizes, sizes) == pytest.approx(found(starts, sizes))
        assert (found(starts, sizes - (0, 0, 1)) >= found(starts, sizes) - 1e-12).all()


@pytest.mark.parametrize("combination", ["ULS", "characteristic", "frequent", "quasi_permanent"])
def test_an_envelope_ignores_order_and_widens_when_cases_are_one_action(combination, random):
    def extremes(rows):
        cases = [["name", "kind", "category", "action", "value"], *rows]
        return call("NTC_ENVELOPE", cases, combination, [["max", "min"]])[0]

    kinds = [
        ("G1", None, None),
        ("G2", None, None),
        ("Q", "A", None),
        ("Q", "A", None),
        ("Q", "snow_high", None),
    ]
    kinds += [("Q", "wind", "north"), ("Q", "wind", "north"), ("Q", "wind", None)]
    for _ in range(TRIALS):
        rows = [[f"case {at}", *kind, random.normal(0, 5)] for at, kind in enumerate(kinds)]
        high, low = extremes(rows)
        assert extremes([rows[at] for at in random.permutation(len(rows))]) == pytest.approx([high, low])
        assert extremes([[*row[:4], -row[4]] for row in rows]) == pytest.approx([-low, -high])
        apart = extremes([[*row[:3], row[0] if row[1] == "Q" else None, row[4]] for row in rows])
        assert low - 1e-9 <= apart[1] <= apart[0] <= high + 1e-9


def test_a_member_s_design_values_are_the_envelope_s(random):
    for _ in range(TRIALS):
        G1, G2, Q, snow, wind, E = random.normal(0, 5, 6).tolist()
        cases = [
            ["name", "kind", "category", "value"],
            ["1", "G1", None, G1],
            ["2", "G2", None, G2],
            ["E", "E", None, E],
        ]
        cases += [[name, "Q", name, value] for name, value in (("D", Q), ("snow", snow), ("wind", wind))]
        rows = call("NTC_ENVELOPES", cases, None, None, 1100)[1:-2]
        items = [[f"{combination}_{extreme}" for combination, extreme, *_ in rows]]
        found = call("NTC_DESIGN_VALUE", G1, G2, Q, items, "D", snow, 1100, wind, E)
        assert found == [pytest.approx([row[2] for row in rows])]
