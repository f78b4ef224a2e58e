"""Continuous beams, against published envelopes and against every pattern by the three-moment equation."""

from itertools import product

import numpy as np
import pytest

from udf_tests.analysis.frames.models import cells, records
from xl_ntc import InputError


def spans(lengths, low, high):
    return [{"length": length, "w_min": low, "w_max": high} for length in lengths]


def envelope(beam, item=None):
    found = cells("BEAM_CONTINUOUS_ENVELOPE", beam, item)
    return found if item else records(found)


def test_hulse_and_mosleys_three_spans():
    beam = spans((6, 4, 6), 25, 51)
    first, middle, _ = envelope(beam)
    assert envelope(beam, [["M_min", "M_max"]]) == [pytest.approx([-163.375, 168.49], abs=5e-3)]
    assert first["x_M_max"] == pytest.approx(2.57, abs=5e-3)
    shears = first["V_left_max"], first["V_right_min"], middle["V_left_max"]
    assert shears == pytest.approx((131.10, -180.23, 123.94), abs=5e-3)
    points = records(cells("BEAM_CONTINUOUS_DIAGRAM", beam, 3))
    found = points[1]["M_max"], points[4]["M_max"], points[4]["M_min"], points[4]["x"]
    assert found == pytest.approx((163.79, 11.75, -81.42, 8), abs=5e-3)


def test_a_pattern_that_is_neither_alternate_nor_adjacent():
    assert envelope(spans((5, 6, 4.5, 6, 5), 6, 13.8), "M_min") == pytest.approx(-47.29, abs=5e-3)


def test_the_reactions_of_the_concrete_centres_ribbed_slab():
    dead = [
        span | {"w_min": w, "w_max": w}
        for span, w in zip(spans((8, 9, 8), 0, 0), (6.43, 6.46, 6.43), strict=True)
    ]
    dead[1] |= {"P_min": 8.5, "P_max": 8.5, "at": 1.45}
    imposed = spans((8, 9, 8), 0, 4)
    imposed[1] |= {"P_min": 0, "P_max": 1, "at": 1.45}
    assert [row["R_right_max"] for row in envelope(dead)] == pytest.approx([68.58, 61.94, 19.66], abs=5e-3)
    assert [row["R_right_max"] for row in envelope(imposed)[:2]] == pytest.approx([41.36, 40.58], abs=5e-3)


def test_a_joist_with_a_balcony():
    balcony = {
        "length": 1.4,
        "w_min": 2.24,
        "w_max": 6.257,
        "left": "free",
        "P_min": 0.2,
        "P_max": 0.375,
        "at": 0,
    }
    _, first, second = envelope([balcony, *spans((5, 4.2), 2.76, 5.732)])
    moments = first["M_left_min"], first["M_left_max"], first["M_right_min"], first["M_max"], second["M_max"]
    assert moments == pytest.approx((-6.657, -2.475, -14.832, 11.061, 8.685), abs=5e-4)
    shears = first["V_left_max"], first["V_right_min"], second["V_left_max"], second["V_right_min"]
    assert shears == pytest.approx((13.52, -16.80, 15.57, -9.98), abs=5e-3)


def three_moments(lengths, stiffness, w):
    """Moments and deflections on a fine grid, and the reactions. The last span is a cantilever."""
    count, soft = len(lengths), lengths / stiffness
    matrix, loads = np.eye(count), np.zeros(count)
    loads[-1] = -w[-1] * lengths[-1] ** 2 / 2
    for at in range(1, count - 1):
        matrix[at, at - 1 : at + 2] = soft[at - 1], 2 * (soft[at - 1] + soft[at]), soft[at]
        loads[at] = -(w * lengths**2 * soft)[at - 1 : at + 1].sum() / 4
    ends, t = np.append(np.linalg.solve(matrix, loads), 0), np.linspace(0, 1, 2001)[:, None]
    moment = ends[:-1] * (1 - t) + ends[1:] * t + w * lengths**2 * t * (1 - t) / 2
    sag = (ends[:-1] * (2 - t) + ends[1:] * (1 + t)) / 6 + w * lengths**2 * (1 + t - t**2) / 24
    shear = np.diff(ends) / lengths + w * lengths / 2
    return moment, 1000 * sag * t * (1 - t) * lengths * soft, shear + np.append(0, (w * lengths - shear)[:-1])


def test_the_envelope_is_that_of_every_pattern():
    lengths, stiffness = np.array([5, 1.2, 7, 3, 1.8]), np.array([2e4, 1e4, 5e4, 2e4, 1e4])
    low, high, shared = np.array([2, 0, -3, 4, 1]), np.array([9, 30, 12, 4, 20]), np.array([3, 4, 5, 6, 7])
    each = [
        three_moments(lengths, stiffness, np.where(pattern, high, low) + factor * shared)
        for pattern in product((0, 1), repeat=5)
        for factor in (1, 1.3)
    ]
    moment, sag, reactions = map(np.array, zip(*each, strict=True))
    columns = np.column_stack([lengths, low, high, stiffness, shared, 1.3 * shared]).tolist()
    beam = [
        dict(zip(("length", "w_min", "w_max", "EI", "g_min", "g_max"), row, strict=True)) for row in columns
    ]
    beam[-1]["right"] = "sbalzo"
    rows = envelope(beam)
    for way, extreme in (("min", np.min), ("max", np.max)):
        assert [row[f"M_{way}"] for row in rows] == pytest.approx(extreme(moment, axis=(0, 1)), abs=1e-4)
        assert [row[f"f_{way}"] for row in rows[:-1]] == pytest.approx(
            extreme(sag, axis=(0, 1))[:-1], abs=1e-4
        )
        assert [row[f"R_left_{way}"] for row in rows] == pytest.approx(extreme(reactions, axis=0))


def test_a_lone_cantilever_with_a_rail():
    beam = [
        spans((2,), 3, 5)[0] | {"left": "fixed", "right": "free", "C_min": 0, "C_max": 4, "at": 2, "EI": 1000}
    ]
    assert envelope(beam, [["M_min", "V_max", "R_min", "f_max"]]) == [pytest.approx([-14, 10, 6, 10 + 8])]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"w_min": 9}, "w_min is greater than w_max"),
        ({"P_max": 9}, "both P_min and P_max"),
        ({"P_min": 0, "P_max": 9}, "needs at"),
        ({"at": 5}, "beyond the end"),
        ({"left": "free"}, "mechanism"),
        ({"right": "fixed"}, "differ on their support"),
        ({"EI": 100}, "for every span"),
    ],
)
def test_refusals(change, reason):
    first, second = spans((4, 2), 1, 2)
    with pytest.raises(InputError, match=reason):
        envelope([first | change, second | {"left": "pinned", "right": "free"}])


def test_shear_stiffness_adds_to_the_deflection_and_eases_the_support():
    """Timoshenko: f = 5·w·L⁴/(384·EI) + w·L²/(8·GA); on two spans, M = (w·L²/8)/(1 + 3·EI/(GA·L²))."""
    span = {"length": 4, "w_min": 3, "w_max": 3, "EI": 900, "GA": 12_000}
    assert envelope([span], "f_max") == pytest.approx(11.1111 + 0.5, abs=1e-4)
    assert envelope([span, span], "M_min") == pytest.approx(-6 / 1.0140625)
    with pytest.raises(InputError, match="GA needs EI"):
        envelope([span | {"EI": None}])
