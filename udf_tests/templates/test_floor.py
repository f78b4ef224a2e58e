import pytest

from udf_tests.templates.built import outputs
from udf_tests.templates.variant import Variant
from xl_ntc.templates.floor.data import BANDS

# One span of 4.5 m, and a balcony of 1.8 m on its right under snow. The deck is 220 + 50, with ribs of 120 at
# 600 and blocks of 6 kN/m³: G1 = 1.25 + 1.1 + 1.056 = 3.406 kN/m². Offices, B2. No bands.
OFFICE = {
    "h": 270, "topping": 50, "bw": 120, "spacing": 600, "edge": 40, "block_weight": 6, "concrete": "C28/35",
    "category": "B2", "altitude": 1200, "sharing": 4, "fixity_divisor": 16, "margin": 0,
    "nominal_life": 100, "tolerance": 5, "supports.hold_down.1": 3,
    "spans.kind.1": "campata", "spans.length.1": 4.5, "spans.G2.1": 3, "spans.wall.1": None,
    "spans.rail.1": None, "spans.bars.1": "2Ø12",
    "spans.kind.2": "balcone", "spans.length.2": 1.8, "spans.G2.2": 1, "spans.snow.2": 2, "spans.wall.2": 1.5,
    "spans.rail.2": 1, "spans.cross_ribs.2": None,
    **{f"spans.{key}.3": None for key in ("kind", "length", "G2", "cross_ribs")},
    "supports.width.3": None, "supports.bars.1": "1Ø12", "supports.bars.2": "2Ø10",
    **{f"supports.{band}.{row}": 0 for band in BANDS for row in (1, 2)},
}  # fmt: skip
SPAN = 0.6 * (1.3 * 3.406 + 4.5 + 4.5)
BALCONY = 0.6 * (1.3 * 3.406 + 1.5 + 6 + 1.5 * 0.7 * 2)
ROOT = BALCONY * 1.8**2 / 2 + 1.35 * 1.8


@pytest.fixture(scope="module")
def office():
    return Variant("floor", OFFICE)


def test_the_sample_passes_with_its_proposal():
    results = outputs("floor")
    assert (results["passed"], results["not_done"], results["G1"]) == (True, 3, pytest.approx(3.28))


def test_forces(office):
    relief = 0.6 * (3.406 + 0.8) * 1.8**2 / 2 + 0.72 * 1.8
    reaction = SPAN * 2.25 - relief / 4.5
    found = [office[f"span_design.{key}.1"] for key in ("M_left", "M_max", "M_right", "V_left", "V_right")]
    expected = [-SPAN * 4.5**2 / 16, reaction**2 / 2 / SPAN, -ROOT, reaction, SPAN * 2.25 + ROOT / 4.5]
    assert found == pytest.approx(expected, rel=1e-4)
    assert office["reactions.R_s.2"] == pytest.approx(2 * 1.8 * (1 + 0.9 / 4.5))


def test_typed_bars_that_are_too_few_fail(office):
    """The rib left of B: 2φ10 pull 61.47 kN, so x = 39.9 mm, and V_Rd has k = 1.9325 and ρ = 0.569%."""
    row = next(
        at
        for at in range(1, 20)
        if office[f"sections.stop.{at}"] == pytest.approx(4.35) and office[f"sections.M_Ed.{at}"] < 0
    )
    found = [office[f"sections.{key}.{row}"] for key in ("M_Ed", "M_Rd", "V_Ed", "V_Rd")]
    V_Rd = 0.12 * 1.9325 * (0.5691 * 28) ** (1 / 3) * 27.6
    shear = SPAN * 2.1 + ROOT / 4.5
    assert found == pytest.approx([-ROOT, 61.47 * (0.23 - 0.416 * 0.03988), shear, V_Rd], rel=5e-4)
    assert {"bending", "shear", "least_steel"} <= office.failed
    assert office[f"section_checks.shear.{row}"] == pytest.approx(shear / V_Rd, rel=5e-4)


def test_the_life_and_the_tolerance_reach_the_cover(office):
    """Tab. C4.1.IV asks 20 mm of a plate in C28/35, and 10 more for 100 years. φ12 at 40 mm leave 34."""
    assert office["span_checks.cover.1"] == pytest.approx((20 + 10 + 5) / 34)


def test_a_weight_holds_the_far_support_down(office):
    """EQU, on a metre of beam: the balcony's loads lift A, and the span's least weight and 3 kN/m hold it."""
    lifting = ((1.1 * 3.406 + 1.5 + 6 + 2.1) * 1.62 + 2.25 * 1.8) / 4.5
    holding = (0.9 * 3.406 + 0.8 * 3) * 2.25 + 0.9 * 3
    assert office["support_checks.uplift.1"] == pytest.approx(lifting / holding, rel=1e-4)


def test_service(office):
    """The balcony's root, characteristic: the snow accompanies with 0.7."""
    moment = 0.6 * (3.406 + 1 + 4 + 1.4) * 1.8**2 / 2 + 0.9 * 1.8
    row = next(at for at in range(1, 20) if office[f"sections.span.{at}"] == 2)
    assert office[f"service.M_k.{row}"] == pytest.approx(-moment)
    x = 3.927 * ((1 + 2 * 230 / 3.927) ** 0.5 - 1)
    assert office[f"service.steel_k.{row}"] == pytest.approx(
        moment * 1e6 / (157.08 * (230 - x / 3)) / 360, rel=1e-3
    )
