import numpy as np
import pytest

from udf_tests.figures.drawn import boxes, lengths, pictures, printed
from udf_tests.foundations import test_retaining_walls as written
from udf_tests.foundations.wall_statics import FILL, GROUND, ULS, WALL, ledge, wedge, with_psi
from udf_tests.templates.built import outputs
from udf_tests.templates.variant import Variant

NAME = "retaining-wall"


def variant(*rows, **more):
    given = {key: value for row in rows for key, value in row.items()} | more
    return Variant(NAME, {key: "sì" if value is True else value for key, value in given.items()})


def sides(wall, key):
    return wall[f"{key}_demand"], wall[f"{key}_capacity"]


def test_the_sample_passes_but_for_what_it_cannot_check():
    results = outputs(NAME)
    not_done = {key.removesuffix("_verdict") for key, value in results.items() if value == "NON eseguita"}
    overall = {"overall_stability_ULS", "overall_stability_SLV"}
    assert not_done == overall | {"liquefaction", "displacements", "clogging"}
    assert results["passed"] is True
    assert [results[key] for key in ("kh_SLV", "kh_overturning_SLV", "kh_SLD")] == pytest.approx(
        [0.38 * 0.195, 0.57 * 0.195, 0.47 * 0.081]
    )


def test_the_wall_of_the_functions_tests():
    """On soil A and a T2 slope, amax is 1.2·ag."""
    site = {
        "soil": "A",
        "topography": "T2",
        "ag_SLV": 0.2,
        "ag_SLC": 0.25,
        "ag_SLD": 0.07,
        "concrete": "C28/35",
    }
    bars = {"stem_bars": "Ø14/15", "upper_bars": "Ø10/25", "toe_bars": "Ø14/30", "heel_bars": "Ø14/15"}
    wall = variant(WALL, FILL, GROUND, site, bars, cut=1.8, stem_edge=55, base_edge=60)
    for situation, *how in (
        ("ULS", ULS, 0, (1.1, 1.15, 1.4)),
        ("SLV", with_psi(0.6), written.KH, (1, 1, 1.2)),
        ("SLD", with_psi(0.6), 0.47 * 0.084, (1, 1, 1)),
    ):
        expected = written.expected_stability(*how)
        assert {name: sides(wall, f"{name}_{situation}") for name in expected} == expected
    for key, forces, As, d in (
        ("stem", written.stem_forces(0), 1026.25, 545),
        ("upper", written.stem_forces(1.8), 314.16, 385),
        ("toe", lambda options, **how: -ledge(options, "toe", 0.9, **how), 513.13, 490),
        ("heel", lambda options, **how: ledge(options, "heel", 2.7, **how), 1026.25, 490),
    ):
        expected = np.hstack(written.ultimate(forces))[1].max(), written.resistances(As, d)[0]
        assert sides(wall, f"{key}_bending") == pytest.approx(expected, rel=5e-3)
    assert {"upper_least_steel", "toe_least_steel"} <= wall.failed
    assert wall["up_loads.N.1"] / wall["down_loads.N.1"] == pytest.approx(0.9544 / 1.0456)


def test_a_gravity_wall_on_clay():
    wall = variant(
        *written.BLOCK, front=0, q=0, delta=0, concrete="C20/25", analysis="non drenata", cu=70, phi=None
    )
    assert wall["uncalculated"] == wall["missing_inputs"] == 0
    # The stem weighs 51.84, which is also ½·γ·H². The earthquake governs, with kv upwards.
    moment = 51.84 * (0.96295 * wedge(30, 0, 0, 0.0741, -0.03705) * 0.8 + 0.0741 * 1.2)
    assert sides(wall, "plain_eccentricity") == pytest.approx((moment, 0.96295 * 51.84 * 0.45))
    assert sides(wall, "sliding_ULS") == pytest.approx((35.1, 0.4 * 74.88 / 1.1))
    assert wall["stem_bending_verdict"] == "Non richiesta"
    assert "sliding_ULS" in wall.failed


def test_the_figures_are_the_samples():
    found = pictures(NAME)
    (view,) = found["retaining_wall"].content.views
    assert boxes(view, "concrete") == [(0, 3.65, 0, 4.5)]
    assert lengths(view, "bottom") == [[1, 0.15, 0.3, 2.2], [3.65]]
    assert printed(found["retaining_bars"]).count("Ø16/20") == 5
