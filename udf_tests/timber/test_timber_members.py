"""Timber materials, sections and stability. The published cases follow the Eurocode, with gamma_M = 1.3."""

import pytest

from udf_tests.timber.calling import OLD_C24, ask, items, near, sides, table
from xl_ntc import InputError, call


def test_the_tables_of_factors():
    durations = [["permanent", "lunga durata", "media", "short", "istantanea"]]
    assert call("TIMBER_KMOD", 2, durations) == [[0.6, 0.7, 0.8, 0.9, 1.1]]
    assert call("TIMBER_KMOD", 3, durations) == [[0.5, 0.55, 0.65, 0.7, 0.9]]
    assert call("TIMBER_KDEF", [[1, 2, 3]]) == [[0.6, 0.8, 2.0]]
    assert call("TIMBER_KDEF", 2, True) == 2.8
    products = [["solid", "lamellare", "osb", "unioni", "accidental"]]
    assert call("TIMBER_GAMMA_M", products) == [[1.5, 1.45, 1.4, 1.5, 1.0]]
    assert call("TIMBER_GAMMA_M", products, "B") == [[1.45, 1.35, 1.3, 1.4, 1.0]]


def test_design_strengths_take_the_size_factor_in_bending_and_tension_alone():
    """k_h = (600/400)^0.1 = 1.04138, and kmod/gamma_M = 0.9/1.35."""
    found = items("TIMBER_PROPERTIES", "gl 28 H", kmod=0.9, h=400, column="B")
    assert (found["f_m_d"], found["f_t0_d"], found["f_c0_d"], found["f_v_d"]) == near(
        19.439, 15.482, 18.667, 2.3333
    )
    assert items("TIMBER_PROPERTIES", "C24", kmod=0.8, h=38)["k_h"] == 1.3


def test_own_values_reach_the_functions():
    own = call("TIMBER_OWN", "latifoglia", 28, 17, 22, 3.8, 1.75, 11000, 8000, 950, 465.125, 550)
    found = items("TIMBER_PROPERTIES", own)
    assert [found[each] for each in ("f_m_k", "f_v_k", "E_005", "G_mean", "gamma_M")] == [
        28,
        1.75,
        8000,
        950,
        1.5,
    ]
    # k_cr = 2/1.75 is held at 1: 0.8·1.75/1.5 · 100·200/1.5
    assert call("TIMBER_VRD", 100, 200, own, 0.8) == near(12.444)


@pytest.mark.parametrize(
    ("timber", "reason"),
    [
        ("C25", "is unknown"),
        (24, "is unknown"),
        ("C24; fv=2", "unknown or repeated"),
        ("C24; fvk=2; fvk=3", "unknown or repeated"),
        ("C24; E005=7,4", "out of range"),
        ("C24; E005=12000", "cannot exceed the mean"),
        ("hardwood; fmk=28", "also needs f_t0_k"),
    ],
)
def test_a_bad_timber_is_refused(timber, reason):
    with pytest.raises(InputError, match=reason):
        call("TIMBER_PROPERTIES", timber)


def test_structvilles_joist():
    """It has no k_cr, which NTC sets at 2/2.5."""
    found = items("TIMBER_SECTION_CHECK", 75, 200, OLD_C24, 0.8, 0, 5.122, Vz=6.52, gamma_M=1.3)
    assert (found["normal.sigma_m_y"], found["normal.f_m_y_d"]) == near(10.244, 14.77)
    assert sides(found, "shear") == near(0.652 / 0.8, 1.54, rel=2e-3)


def test_the_post_of_haunch_dev():
    found = items("TIMBER_NB_RD", 97, 97, "C24", 2.7, 2.7, 0.8, gamma_M=1.3)
    assert (found["lambda_z"], found["lambda_rel_z"], found["k_z"]) == near(96.42, 1.635, 1.97)
    assert (found["k_crit_c"], found["Nb_Rd"] * 1000 / 97**2) == near(0.326, 4.21, rel=1e-3)


def test_a_column_buckles_in_its_weaker_direction_with_column_a():
    """y: lambda = 86.60, lambda_rel = 1.3783, k = 1.5038, k_crit = 0.4750. z: lambda = 57.74."""
    assert call("TIMBER_NB_RD", 120, 200, "GL24h", 5, 2, 0.7) == near(0.4750 * 0.7 * 24 / 1.45 * 24)
    assert call("TIMBER_NB_RD", 120, 200, "C24", 0.5, 0, 0.7) == near(235.2)


def test_the_lateral_buckling_of_benoit_legrand_and_tastet():
    found = items("TIMBER_MB_RD", 50, 200, "C24", 5, 0.8, loading="uniform")
    assert (found["l_ef"], found["lambda_rel_m"], found["k_crit_m"]) == near(4900, 1.277, 0.602, rel=1e-3)


def test_a_slender_glulam_beam_follows_the_classical_theory():
    """M_crit = π·√(E·Iz·G·It)/l_ef = 32.53 kNm with Iz = 25.6e6, It = 93.8e6, G = 542.6, l_ef = 10,800."""
    assert call("TIMBER_MB_RD", 80, 600, "GL24h", 9.6, 0.9) == near(32.53 * 0.9 / 1.45)


@pytest.mark.parametrize(
    ("timber", "h", "kmod", "N", "My", "Mz", "ratio"),
    [
        ("GL24h", 200, 0.6, -100, 0, 0, 0.51),
        ("C24", 100, 0.6, -100, 0, 0, 1.38),
        ("C24", 100, 0.6, 100, 0, 0, 1.03),
        ("C24", 200, 0.6, 0, 5, 2, 1.03),
        ("D30", 160, 0.8, 0, 5, 2, 0.90),
        ("GL24h", 200, 0.6, 0, 5, 2, 0.99),
    ],
)
def test_the_section_ratios_of_rfem(timber, h, kmod, N, My, Mz, ratio):
    found = ask("TIMBER_SECTION_CHECK", 100, h, timber, kmod, N, My, "normal.ratio", Mz=Mz, gamma_M=1.3)
    assert found == pytest.approx(ratio, abs=0.005)


def test_a_section_under_every_force():
    """C24 of 160 × 240 with kmod 0.9: f_m = 14.4, f_c = 12.6, f_t = 8.7, f_v = 2.4 and k_cr = 0.5.

    y = 7.8125/14.4, z = 1.9531/14.4, c = 2.0833/12.6. tau = 1.5·13,000/19,200 = 1.0156.
    tau_tor = 0.6e6·4.2/6.144e6 = 0.41016, and k_sh = 1.225.
    """
    forces = {"Mz": -2, "Vz": 12, "Vy": -5, "T": 0.6}
    found = items("TIMBER_SECTION_CHECK", 160, 240, "C24", 0.9, 80, 12, **forces)
    assert sides(found, "normal") == near(0.02734 + 0.54253 + 0.7 * 0.13563, 1)
    assert sides(found, "shear") == near(1.0156, 2.4)
    assert sides(found, "torsion") == near(0.13951 + 0.17908, 1)
    pulled = items("TIMBER_SECTION_CHECK", 160, 240, "C24", 0.9, -80, 12, A_net=32000, **forces)
    assert pulled["normal.demand"] == near(2.5 / 8.7 + 0.63747)


def test_a_beam_column():
    """C24 of 80 × 240, kmod 0.8: c = 1.04167/11.2, y = 5.2083/12.8, and f_m_z = 1.13397·12.8.

    k_crit_y = 0.70491 (lambda_rel 0.979), k_crit_z = 0.18794 (2.2027), and k_crit_m = 0.90166 (0.87779).
    """
    found = items("TIMBER_STABILITY_CHECK", 80, 240, "C24", 0.8, 20, 4, 4, 3, Mz=0.3, length_LT=4.462)
    assert sides(found, "buckling") == near(1.04167, 0.18794 * 11.2)
    assert sides(found, "lateral") == near(5.2083, 0.90166 * 12.8)
    assert sides(found, "combined") == near(0.09301 / 0.18794 + 0.7 * 0.40690 + 0.08074, 1)


def test_lateral_buckling_adds_to_compression_by_its_square():
    """60 × 300, C24, kmod 0.8, 6 m: sigma_crit = 10.495, k_crit_m = 0.43727; held about z, c = 0.04960."""
    found = items("TIMBER_STABILITY_CHECK", 60, 300, "C24", 0.8, 10, 4.8, 0, 0, length_LT=6)
    assert found["combined.demand"] == near(0.04960 + (5.3333 / 12.8 / 0.43727) ** 2)


def test_a_flat_section_tips_as_an_upright_one():
    upright = items("TIMBER_STABILITY_CHECK", 60, 300, "C24", 0.8, 5, 3, 5, 2, Mz=0.2)
    flat = items("TIMBER_STABILITY_CHECK", 300, 60, "C24", 0.8, 5, 0.2, 2, 5, Mz=3)
    for name in ("buckling", "lateral", "combined"):
        assert sides(flat, name) == near(*sides(upright, name))


def test_shear_with_cracks_and_a_notch():
    """k_v = 5/(√200·(√(0.75·0.25) + 0.8·0.4·√(1.33333 − 0.5625))) = 0.49520."""
    assert call("TIMBER_VRD", 120, 200, "GL24h", 0.8) == near(0.8 * 2.5 / 1.45 * 16)
    assert ask("TIMBER_VRD", 120, 200, "C24", 0.8, notch=50, x=80) == near(0.49520 * 0.8 * 2 / 1.5 * 12)
    with pytest.raises(InputError, match="half the depth"):
        ask("TIMBER_VRD", 120, 200, "C24", 0.8, notch=110, x=80)


def test_bearing_across_the_grain_and_at_an_angle():
    """f_c90 = 1.5·1.3333 = 2 and f_c0 = 11.2; at 30°, 11.2/(5.6·0.25 + 0.75) = 5.2093."""
    assert ask("TIMBER_BEARING_RD", 120, 150, "C24", 0.8, k_c90=1.5) == near(36)
    assert ask("TIMBER_BEARING_RD", 120, 150, "C24", 0.8, k_c90=1.5, angle=30) == near(93.767)


def test_the_largest_load_need_not_govern():
    loads = {"G1": 1, "G2": 3, "category": "H", "snow": 0.8, "altitude": 200, "snow_duration": "short"}
    rows = {row[0]: row[2:] for row in call("TIMBER_COMBINATIONS", table(loads), 1)[1:]}
    assert rows == {
        "G": near(0.6, 5.8, 9.6667),
        "G + Q": near(0.8, 6.55, 8.1875),
        "G + Q + ψ₀·S": near(0.9, 7.15, 7.9444),
        "G + S": near(0.9, 7.0, 7.7778),
    }


def test_storage_is_of_long_duration():
    rows = call("TIMBER_COMBINATIONS", table({"G1": 1, "G2": 1, "category": "E1"}), 3)
    assert rows[-1][1:4] == ["long", 0.55, near(11.8)]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"Q": 1.5}, "less than the 2"),
        ({"snow": 1}, "needs the altitude"),
        ({"snow": 1, "altitude": 1000, "snow_duration": "short"}, "medium duration"),
    ],
)
def test_loads_outside_the_code_are_refused(change, reason):
    with pytest.raises(InputError, match=reason):
        call("TIMBER_COMBINATIONS", table({"G1": 1, "G2": 1, "category": "A"} | change), 1)


def test_the_final_deflection_lets_each_action_lead():
    """Snow leads: 6·1.8 + 5·(1 + 0.2·0.8) + 3·(0.7 + 0.3·0.8) − 2."""
    assert ask("TIMBER_FINAL_DEFLECTION", 6, 3, "A", 0.8, u_snow=5, altitude=1200, camber=2) == near(17.42)


def test_the_vibration_of_a_floor():
    """m = 254.84 kg/m², f_1 = π/32·√(1.6e6/152.91) = 10.043 Hz, and b_ef = 4/1.1·(24/1600)^0.25 = 1.2726 m.

    n_40 = (14.864·2.4414·66.667)^0.25 = 7.0134, v = 4·4.6080/5296.8, and a = 1.5 gives b = 100.
    """
    comfort = table({"EI_b": 40, "B": 5, "a_lim": 1.5, "zeta": 0.02})
    found = items("TIMBER_VIBRATION_CHECK", 4, 0.6, 1600, 2.5, comfort=comfort)
    assert sides(found, "frequency") == near(8, 10.043)
    assert sides(found, "stiffness") == near(0.83333 * 0.6 / 1.2726, 1.5)
    assert sides(found, "velocity") == near(3.4798, 25.218)


def test_a_floor_below_8_hz_leaves_its_acceleration_open():
    found = items("TIMBER_VIBRATION_CHECK", 5, 0.6, 1600, 2.5, comfort=table({"f_min": 6}))
    assert (found["frequency.verdict"], found["acceleration.verdict"]) == ("PASS", "NOT CHECKED")
