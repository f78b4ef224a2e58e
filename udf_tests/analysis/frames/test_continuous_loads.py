"""Written calculations by the three-moment equation, on unequal spans."""

from itertools import product

import numpy as np
import pytest

from xl_ntc import InputError, call

SPANS = [["length", "G1", "G2", "Q", "category"], [6, 10, 4, 8, "A"], [4, 12, 0, 5, "C"], [1.5, 8, 2, 6, "A"]]
POINTS = [["span", "at", "G1", "G2", "Q"], [1, 2, 10, 0, 20], [1, 4.5, 0, 0, 10], [3, 1.5, 0, 4, 0]]
ULS = [(13.2, 31), (12, 23.1), (9.6, 22.4), (10, 43), (0, 15), (3.2, 6)]
QUASI_PERMANENT = [(14, 16.4), (12, 15), (10, 11.8), (10, 16), (0, 3), (4, 4)]
X = np.linspace(0, 6, 6001)


def supports(delta=1, last="free", at_root=1):
    return [["support", "delta"], ["pinned", 1], ["pinned", delta], ["pinned", at_root], [last, 1]]


def patterns(loads, delta=1):
    """Each pattern's moments along the first span, and the reaction at its right end."""
    for w1, w2, w3, P1, P2, P3 in product(*loads):
        M_C = -w3 * 1.5**2 / 2 - P3 * 1.5
        terms = w1 * 54 + w2 * 16 + P1 * 2 * 32 / 6 + P2 * 4.5 * 15.75 / 6
        M_B = delta * (-terms - 4 * M_C) / 20
        R_A = 3 * w1 + P1 * 4 / 6 + P2 * 1.5 / 6 + M_B / 6
        moments = R_A * X - w1 * X**2 / 2 - P1 * np.maximum(X - 2, 0) - P2 * np.maximum(X - 4.5, 0)
        yield moments, 6 * w1 + P1 + P2 - R_A + 2 * w2 + (M_C - M_B) / 4


def span(item, *more, delta=1):
    return call("BEAM_SPAN_FORCES", 1, SPANS, supports(delta), item, POINTS, *more)


@pytest.mark.parametrize("delta", [1, 0.8])
def test_the_envelope_is_the_worst_of_all_patterns_each_in_equilibrium(delta):
    moments, reactions = map(np.array, zip(*patterns(ULS, delta), strict=True))
    assert span("M_max", delta=delta) == pytest.approx(moments.max())
    assert span("M_min", delta=delta) == pytest.approx(moments.min())
    assert span("M_min", 1, 1.2, delta=delta) == pytest.approx(moments[:, 1000:4801].min())
    assert span("M_max", 3.5, 0, delta=delta) == pytest.approx(moments[:, 3500:].max())
    assert span("V_Ed", delta=delta) == pytest.approx(np.abs(np.diff(moments)).max() * 1000, abs=0.02)
    assert span("Delta_M", delta=delta) == pytest.approx(moments.min() * (1 - 1 / delta))
    elastic = max(reaction for _, reaction in patterns(ULS))
    found = call("BEAM_SUPPORT_FORCES", 2, SPANS, supports(delta), "R_max", POINTS)
    assert found == pytest.approx(max(elastic, reactions.max()))


def test_service_is_never_redistributed_and_each_span_has_its_own_psi():
    moments = np.array([each for each, _ in patterns(QUASI_PERMANENT)])
    assert span("M_max_qp", delta=0.8) == pytest.approx(moments.max())
    assert span("M_min_qp", delta=0.8) == pytest.approx(moments.min())


def test_the_factored_envelope_redistributes_too():
    spans = [["length", "w_min", "w_max", "delta"], [5, 10, 10, 0.8], [5, 10, 10, None]]
    assert call("BEAM_CONTINUOUS_ENVELOPE", spans, "M_min") == pytest.approx(-25)
    assert call("BEAM_CONTINUOUS_ENVELOPE", spans, "M_max") == pytest.approx(20**2 / 20)
    assert call("BEAM_CONTINUOUS_ENVELOPE", spans, "R_max") == pytest.approx(60)
    assert call("BEAM_CONTINUOUS_ENVELOPE", spans, "not_checked") == 1


def test_uplift_takes_the_factors_of_equilibrium():
    spans = [SPANS[0], [3, 10, 0, 0, "A"], [2.5, 10, 0, 8, "A"]]
    ends = [["support"], ["pinned"], ["pinned"], ["free"]]
    # EQU gives 9·1.5 − 23·3.125/3 = −10.46, and A1 gives 10·1.5 − 25·3.125/3 = −11.04
    assert call("BEAM_SUPPORT_FORCES", 1, spans, ends, "R_up") == pytest.approx(11.0417, abs=1e-4)
    assert call("BEAM_SUPPORT_FORCES", 1, spans, ends, "R_up", None, True) == pytest.approx(10.4583, abs=1e-4)


def test_a_fixed_end_and_the_deflections():
    spans, ends = [SPANS[0], [4, 10, 0, 5, "A"]], [["support", "delta"], ["fixed", 0.9], ["pinned", 1]]
    assert call("BEAM_SUPPORT_FORCES", 1, spans, ends) == pytest.approx(-0.9 * 20.5 * 2)
    for item, load in (("delta_max", 15), ("delta_2", 5)):
        found = call("BEAM_SPAN_FORCES", 1, spans, ends, item, None, 0, 0, 5000)
        assert found == pytest.approx(load * 256 / 184.634 / 5, rel=1e-5)


@pytest.mark.parametrize(
    ("ends", "points", "reason"),
    [
        (supports(at_root=0.9), None, "cannot be redistributed"),
        (supports()[:-1], None, "have 4 ends"),
        (supports(), [POINTS[0], [2, 4.1, 1, 1, 1]], "not on the beam"),
        (supports(), [POINTS[0], [4, 1, 1, 1, 1]], "not on the beam"),
        ([["support"], ["pinned"], ["free"], ["pinned"], ["pinned"]], None, "only the two ends"),
    ],
)
def test_refusals(ends, points, reason):
    with pytest.raises(InputError, match=reason):
        call("BEAM_SPAN_FORCES", 1, SPANS, ends, None, points)
