"""Timber-concrete floors, against an office's workbook, Annex B's own form and the equation of slip."""

import math

import numpy as np
import pytest

from udf_tests.timber.calling import items, near, sides, table
from xl_ntc import InputError, steps

FLOOR = {"L": 4.5, "spacing": 0.6, "b": 140, "h": 200, "timber": "C24", "service_class": 1, "seat": 120}
FLOOR |= {"h_c": 50, "gap": 20, "concrete": "C25/30", "E_c": 30_000, "phi": 2, "eps_cs": 0, "propped": True}
FLOOR |= {"K_ser": 15, "F_Rk": 14, "s_min": 100, "s_max": 220, "n_total": 300}
LOADS = table({"G1": 0.15, "G2": 2, "category": "A"})
G1 = 0.115366 + 0.75 + 0.09  # kN/m; g_2 = q = 1.2
Q_D = 1.3 * G1 + 3.6
M, V = Q_D * 4.5**2 / 8 * 1e6, Q_D * 2250


def checked(**changes):
    return items("TIMBER_COMPOSITE_CHECK", table(FLOOR | changes), LOADS)


def annex_b(E_w, E_c, K):
    """EN 1995-1-1 (B.1) to (B.10) in N and mm, with the depth of slab at which gamma_1·a_1 = t/2."""
    t = 50.0
    for _ in range(60):
        EA_1, EA_2, a = E_c * 600 * t, E_w * 28_000, 170 - t / 2
        gamma = 1 / (1 + math.pi**2 * EA_1 * 130 / (K * 4500**2))
        a_2 = gamma * EA_1 * a / (gamma * EA_1 + EA_2)
        used, t = t, min((t + 2 * gamma * (a - a_2)) / 2, 50)
    EI = E_c * 50 * used**3 + gamma * EA_1 * (a - a_2) ** 2 + E_w * 140 * 200**3 / 12 + EA_2 * a_2**2
    return {
        "t": used,
        "EI": EI,
        "tension": E_w * a_2 / EI,
        "bending": E_w * 100 / EI,
        "top": E_c * (gamma * (a - a_2) + used / 2) / EI,
        "flow": EA_2 * a_2 / EI,
    }


def sag(q, EI, creep=1.0):
    return 5 * q * 4500**4 / (384 * EI) + creep * q * 4500**2 / (8 * 690 * 28_000 / 1.2)


def test_the_floor_of_an_italian_office():
    """As quoted in strutture-js. Its own estimate of the connector's force is 18% lower."""
    section = (220, 250, 11000, 1800, 60, 31476, 100, 4.25)
    found = items("TIMBER_COMPOSITE_SECTION", *section, 10.4, 150, M=15.966 * 4.25**2 / 8, V=15.966 * 2.125)
    assert (found["gamma"], found["sigma_w_bottom"], found["sigma_w_top"]) == near(
        0.198113, -6.171429, 3.018467, rel=1e-5
    )
    assert found["F"] == near(12.241)
    in_service = items("TIMBER_COMPOSITE_SECTION", *section, 18.6, 150)
    assert in_service["gamma"] == near(0.306449, rel=1e-5)
    assert 1.6 * 5 * 10.998 * 4.25**4 / (384 * in_service["EI_ef"]) * 1000 == near(5.189313, rel=1e-5)


@pytest.mark.parametrize(("time", "moduli"), [("0", (11_000, 30_000, 10_000)), ("inf", (6875, 10_000, 6250))])
def test_the_ultimate_checks_agree_with_annex_b(time, moduli):
    found, expected = checked(), annex_b(*moduli)
    quarter = (Q_D - 1.8) * 1125 + 0.75 * 3000  # the concentrated load governs where the spacing widens
    assert found[f"SLU_{time}.t"] == near(expected["t"])
    assert sides(found, f"timber_{time}") == near(
        M * (expected["tension"] / 7.73333 + expected["bending"] / 12.8), 1
    )
    assert sides(found, f"slab_{time}") == near(M * expected["top"], 14.1667)
    assert sides(found, f"connector_{time}") == near(quarter * 220 * expected["flow"] / 1000, 0.8 * 14 / 1.5)


def test_a_slab_under_50_mm_keeps_80_percent_of_its_strength():
    assert checked(h_c=40)["slab_0.capacity"] == near(0.8 * 0.85 * 25 / 1.5)


def test_only_the_lasting_loads_creep():
    found, new, old = (
        checked(camber=3),
        annex_b(11_000, 30_000, 15_000)["EI"],
        annex_b(6875, 10_000, 9375)["EI"],
    )
    assert sides(found, "variable") == near(sag(1.2, new), 15)
    assert sides(found, "total") == near(sag(G1 + 2.4, new), 15)
    assert sides(found, "final") == near(sag(G1 + 1.56, old, 1.6) + sag(0.84, new) - 3, 22.5)
    assert found["f_1"] == near(math.pi / 2 / 4.5**2 * math.sqrt(new / 1e6 / ((G1 + 1.56) * 1000 / 9.81)))
    assert sides(found, "shear") == near(1.5 * V / 14_000, 2.13333)


def test_without_props_the_timber_carries_the_fresh_slab():
    found, expected = checked(propped=False), annex_b(11_000, 30_000, 10_000)
    assert checked(s_max=None, s_min=130)["connector_0.demand"] == near(V * 130 * expected["flow"] / 1000)
    alone = 1.3 * G1 * 4500**2 / 8
    together = (M - alone) * (expected["tension"] / 7.73333 + expected["bending"] / 12.8)
    assert found["timber_0.demand"] == near(together + alone / 933_333 / 12.8)
    assert found["u_inst"] == near(
        sag(G1, 11_000 * 93.3333e6) + sag(2.4, annex_b(11_000, 30_000, 15_000)["EI"])
    )


def test_shrinkage_agrees_with_finite_differences():
    """N'' = k·(c·N − strain) with no force at the ends, and the curvature N·a/EI_0."""
    found, dry = checked(eps_cs=0.0005), checked()
    t, x = found["SLE_inf.t"], np.linspace(0, 4500, 201)
    a, EI_0, k, step = 170 - t / 2, 6875 * 93.3333e6 + 10_000 * 50 * t**3, 9375 / 130, 22.5
    c = 1 / (6875 * 28_000) + 1 / (10_000 * 600 * t) + a**2 / EI_0
    second = (np.eye(199, k=1) + np.eye(199, k=-1) - 2 * np.eye(199)) / step**2
    N = np.linalg.solve(second - k * c * np.eye(199), np.full(199, -k * 0.0005))
    u = (N * a / EI_0 * np.minimum(x, 4500 - x)[1:-1] / 2).sum() * step
    assert (found["SLE_inf.N_cs"], found["u_fin"] - dry["u_fin"]) == near(N[99] / 1000, u)
    assert found["timber_inf.N_w"] == near(dry["timber_inf.N_w"] - 1.3 * found["SLU_inf.N_cs"])
    moment = 1.3 * found["SLU_inf.N_cs"] * found["SLU_inf.a"] / 1000 * 93.3333e6 / found["SLU_inf.I_0"]
    assert found["timber_inf.M_w"] == near(dry["timber_inf.M_w"] + moment)


def test_the_slab_works_over_a_quarter_of_the_span_at_most():
    assert checked(spacing=1.5)["b_c"] == 1125


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"s_max": 450}, "four times"),
        ({"unit_weight": 16, "E_c": None}, "own modulus"),
        ({"K_ser": 15_000}, "kN/mm"),
        ({"eps_cs": 0.4}, "strain"),
        ({"service_class": 3}, "classes 1 and 2"),
    ],
)
def test_bad_floors_are_refused(change, reason):
    with pytest.raises(InputError, match=reason):
        checked(**change)


@pytest.mark.parametrize(
    ("changes", "marked"),
    [({}, {"spacing", "two thirds"}), ({"K_u": 9}, {"spacing"}), ({"K_u": 9, "s_max": 100}, set())],
)
def test_the_unconfirmed_rules_are_marked_where_they_act(changes, marked):
    notes = steps("TIMBER_COMPOSITE_CHECK", table(FLOOR | changes), LOADS, only="connector_0").notes
    said = " ".join(note.text for note in notes if note.text.startswith("unconfirmed rule"))
    assert {each for each in ("spacing", "two thirds") if each in said} == marked
