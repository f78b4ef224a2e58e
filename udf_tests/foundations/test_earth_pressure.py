import pytest

from udf_tests.foundations.wall_statics import wedge
from xl_ntc import InputError, call


@pytest.mark.parametrize(
    ("name", "angles", "published", "within"),
    [
        ("EARTH_KA", (28, 0, 0), 0.3610, 5e-5),
        ("EARTH_KA", (30, 5, 0), 0.3189, 5e-5),
        ("EARTH_KP", (26, 0, 0), 2.561, 5e-4),
        ("EARTH_KP", (30, 22, 0), 6.675, 5e-4),
        ("EARTH_KP", (32, 17, 10), 10.492, 5e-4),
    ],
)
def test_the_tables_of_das(name, angles, published, within):
    """B. M. Das, as the program xc quotes him."""
    assert call(name, *angles) == pytest.approx(published, abs=within)


def test_mononobe_okabe():
    """eurocodeapplied.com, as xc quotes it."""
    assert call("EARTH_KA", 30, 0, 0, None, 0.24, 0.12) == pytest.approx(0.485618, abs=1e-6)
    assert call("EARTH_KP", 30, 0, 0, None, 0.24, 0.12) == pytest.approx(2.6, abs=5e-4)


@pytest.mark.parametrize(
    "given", [(34, 21, 12, 0.13, -0.06, 90), (29, 14, -8, 0.2, 0.1, 77), (36, 24, 15, 0, 0, 101)]
)
def test_the_active_coefficient_is_the_worst_wedges(given):
    assert call("EARTH_KA", *given[:3], None, *given[3:]) == pytest.approx(wedge(*given), rel=1e-6)


def test_a_fill_that_slides_in_the_earthquake_is_noted():
    """θ = 11.31°, so Ka = cos²18.69°/(cos 11.31°·cos 21.31°)."""
    assert call("EARTH_KA", 30, 10, 25, None, 0.2) == pytest.approx(0.9823, abs=1e-4)
    assert "slides" in str(call("EARTH_KA", 30, 10, 25, "notes:en", 0.2))


def test_at_rest():
    assert call("EARTH_K0", 34, None, 12, 2) == pytest.approx(0.44081 * 1.41421 * 1.20791, rel=1e-4)


def test_two_dry_layers():
    """A test of strutture-js."""
    assert call("EARTH_THRUST", [["thickness", "gamma", "phi"], [5, 18, 30], [5, 20, 36]]) == pytest.approx(
        256.731, abs=1e-3
    )


def test_cohesion_surcharge_and_water():
    """Ka = 1/3. The pressure is −8.214 at the top, 9.786 at 3 m and 16.579 at 5 m; it is 0 at 1.369 m."""
    layers = [["thickness", "gamma", "phi", "c", "gamma_sat"], [5, 18, 30, 10, 20]]
    upper, lower = 9.786 * 1.631 / 2, 9.786 + 16.579
    moment = upper * (2 + 1.631 / 3) + (2 * 9.786 + 16.579) * 4 / 6 + 19.62 * 2 / 3
    found = [call("EARTH_THRUST", layers, item, 10, 3) for item in ("S_t", "S_w", "M")]
    assert found == pytest.approx([upper + lower, 19.62, moment], rel=1e-4)
    assert call("EARTH_THRUST", layers, None, 0, None, "passive") == pytest.approx(675 + 100 * 3**0.5)


def test_the_seismic_coefficients():
    """The first two are of a test of ITEC-GPA's Checker, with amax = 0.22125 g."""
    assert call("RETAINING_KH", 0.22125) == pytest.approx(0.0841, abs=5e-5)
    assert call("RETAINING_KH", 0.22125, "beta_m", "SLV", False, True) == pytest.approx(0.57)
    assert call("RETAINING_KH", 0.1, "kv", "SLD") == pytest.approx(0.0235)
    assert call("RETAINING_KH", 0.2, None, "SLV", True, True) == pytest.approx(0.2)
    assert call("RETAINING_KH", 0.2, None, "SLD", False, False, 0.4) == pytest.approx(0.094)


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        (("EARTH_KA", 30, 31, 0), "wall friction"),
        (("EARTH_KA", 30, 0, 31), "does not stand"),
        (("EARTH_KA", 45, 45, 0, None, 1, -0.5), "no wedge"),
        (("EARTH_KP", 45, 45, 30), "no wedge"),
        (("EARTH_KP", 30, 0, -25, None, 0.2), "slides by itself"),
    ],
)
def test_refusals(cells, cause):
    with pytest.raises(InputError) as error:
        call(*cells)
    assert cause in error.value.reason
