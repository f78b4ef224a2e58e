import math

import numpy as np
import pytest

from udf_tests.foundations.pile_tables import items, sides, table
from xl_ntc import call
from xl_ntc.core import InputError
from xl_ntc.foundations.pad_types import EXAMPLE_PADS


def layers(*rows):
    return [["bottom", "Eed"], *map(list, rows)]


@pytest.mark.parametrize(("depth", "published"), [(50, 29.958), (19.7, 27.1064)])
def test_the_office_sheet_of_portale_strutture(depth, published):
    """It takes a 10 cm slice's stress at its lower edge, and misses half a slice of each layer's fall."""
    rows = [(3.7, 5.60844), (4.7, 7.13801), (5.5, 9.17745), (depth, 7.13801)]
    stresses = [50 * 17.5 / ((3.5 + z) * (5 + z)) for z in (0, *(bottom for bottom, _ in rows))]
    missed = sum(0.05 * (stresses[at] - stresses[at + 1]) / Eed for at, (_, Eed) in enumerate(rows))
    found = call("FOOTING_OEDOMETRIC", 3.5, 5, 0, 50, layers(*rows), None, "2:1")
    assert found - missed == pytest.approx(published, rel=2e-4)


def test_boussinesq_against_a_sum_of_point_loads():
    x, y = np.meshgrid((np.arange(60) + 0.5) / 60, (np.arange(90) + 0.5) / 60)
    squared = x**2 + y**2

    def under(z):
        """A point load's stress, integrated from z down."""
        return 4 / 3600 * ((2 * squared + 3 * z**2) / (2 * math.pi * (squared + z**2) ** 1.5)).sum()

    found = items("FOOTING_OEDOMETRIC", {}, B=3, L=2, D=1, q=120, layers=layers((0.8, 1), (2, 8), (6, 15)))
    assert "w_1" not in found
    assert found["w_3"] == pytest.approx(120 * (under(1) - under(5)) / 15, rel=1e-4)
    assert found["w_2"] == pytest.approx(
        120 * (under(0) - under(1)) / 8, rel=0.01
    )  # the sum is coarse at z = 0
    assert found["I_end"] == pytest.approx((under(4.99) - under(5.01)) / 0.02, rel=1e-3)
    assert found["deeper_soil.verdict"] == "NOT CHECKED"


def test_a_pad_takes_its_net_pressure():
    ground = table({"gamma_soil": 18, "phi": 30, "k1": 5e4, "soil_kind": "granular", "w_limit": 20})
    given = {"pad": "P1", "N": 420, "pads": EXAMPLE_PADS, "ground": ground, "layers": layers((9.6, 10))}
    found = items("FOOTING_PAD_OEDOMETRIC", given, situation="SLS", method="spread")
    assert sides(found, "settlement") == pytest.approx(((420 / 2.25 + 7 * 0.6) * 1.5 * 9 / 10.5 / 10, 20))
    assert items("FOOTING_PAD_OEDOMETRIC", given, situation="ULS")["verdict"] == "NOT REQUIRED"


@pytest.mark.parametrize(
    ("rows", "reason"), [([(4, 8), (3, 9)], "not thicknesses"), ([(1, 8)], "above the base")]
)
def test_refusals(rows, reason):
    with pytest.raises(InputError, match=reason):
        call("FOOTING_OEDOMETRIC", 2, 3, 1, 120, layers(*rows))
