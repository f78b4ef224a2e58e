"""Dowels and bolts. The published values are StructuralDesignKit's, beside Schneider's Bautabellen."""

import pytest

from udf_tests.timber.calling import ask, items, near, sides, table
from xl_ntc import InputError, call

SIDE = {"timber": "C24", "t": 50, "h": 170, "angle": 0, "n": 3, "rows": 2}
SIDE |= {"a_1": 84, "a_2": 60, "a_3": 110, "a_4": 52}
CHORD = {
    "timber": "C24",
    "t": 100,
    "h": 320,
    "angle": 60,
    "n": 2,
    "rows": 3,
    "a_1": 70,
    "a_2": 72,
    "a_4": 120,
}
FORCES = table({"F": 16, "duration": "permanent"}, {"F": 20, "duration": "short"})


def one(*cells, **named):
    return ask("TIMBER_FASTENER_RK", *cells, **named)


def joint(layout="double", members=(SIDE, CHORD), forces=FORCES, **named):
    return items("TIMBER_JOINT_CHECK", layout, "bolt", 12, 360, table(*members), forces, 1, **named)


@pytest.mark.parametrize(
    ("d", "t_1", "t_2", "angle", "full", "tabulated"),
    [(12, 60, 50, 0, 6.667, 6.47), (12, 57, 67, 90, 6.076, 5.75), (20, 94, 78, 0, 15.829, 15.5)],
)
def test_dowels_in_single_shear(d, t_1, t_2, angle, full, tabulated):
    """The tables give mode f without its 1.15."""
    found = items("TIMBER_FASTENER_RK", "single", d, 360, "C24", t_1, t_2, angle_2=angle)
    assert found["F_v_Rk"] == near(full)
    assert found["F_f"] / 1.15 == near(tabulated, rel=2e-3)


def test_dowels_between_two_plates():
    assert one("outer_plates", 12, 275, "C24", 70, 12) == near(9.197)
    assert one("outer_plates", 10, 275, "C24", 42, 5) == near(4.737)
    assert one("outer_plates", 12, 360, "C24", 86, 12, angle_1=90) / 1.15 == near(7.40)


def test_each_mode_in_single_shear():
    """f_h = 25.256, M_y = 69,071 and beta = 1; with t_2 = 2·t_1, mode c is 12.123/2·(√19 − 3).

    Mode d is 4.2430·(√5.70928 − 1), and mode e 8.4860·(√4.42732 − 1).
    """
    found = items("TIMBER_FASTENER_RK", "single", 12, 360, "C24", 40, 80)
    assert [found[f"F_{mode}"] for mode in "abcde"] == near(12.123, 24.246, 8.2369, 5.8953, 9.3696)


def test_a_side_plate_between_thin_and_thick():
    """Thin: 0.4·f_h·t·d = 6.0614. Thick: 15.1536·(√2.36465 − 1) = 8.1487, which a middle plate has too."""
    assert [one("side_plate", 12, 360, "C24", 50, plate) for plate in (4, 8, 15)] == near(
        6.0614, 6.7572, 8.1487
    )
    assert one("middle_plate", 12, 360, "C24", 50, 4) == near(8.1487)


def test_the_rope_effect_is_a_quarter_of_the_axial_resistance_and_of_the_mode():
    found = [one("double", 12, 360, "C24", 100, 200, F_ax=force) for force in (0, 4, 40)]
    assert found == near(7.4410, 8.4410, 1.25 * 7.4410)


def test_hardwood_loses_less_across_the_grain():
    assert ask(
        "TIMBER_FASTENER_RK", "single", 20, 360, "C24", 60, 60, "f_h_2", angle_2=90, timber_2="D30"
    ) == near(34.768 / 1.2)


def test_the_effective_number_and_the_spacings():
    assert [ask("TIMBER_NEF", 5, 84, 12, angle=angle) for angle in (0, 30, 90)] == near(3.6464, 4.0976, 5)
    assert (call("TIMBER_NEF", 2, 400, 12), call("TIMBER_NEF", 1, 60, 12)) == (2, 1)
    assert ask("TIMBER_SPACINGS", "bolt", 16, angle=60) == [near(72, 64, 112, 99.138, 59.713, 48)]
    assert call("TIMBER_SPACINGS", "dowel", 10) == [[50, 30, 80, 40, 30, 30]]


def test_a_diagonal_on_a_chord():
    """f_h_2 = 25.256/1.3975 and beta = 0.71556; mode j is 5.8593·(√3.16373 − beta) = 6.2292 kN.

    A row of the side members counts 2.3025.
    The permanent 16 kN govern, with kmod/gamma_M = 0.4. Splitting: h_e = 264 and F_90_Rk = 54.377 kN.
    """
    found = joint()
    assert sides(found, "fasteners") == near(16, 0.4 * 2 * 2 * 2.3025 * 6.2292)
    assert sides(found, "splitting") == near(13.856, 0.4 * 54.377)
    assert sides(found, "net_section") == near(16_000 / 14_400, 0.6 * 0.4 * 14.5)
    assert sides(found, "block") == near(16, 0.4 * 2 * 0.7 * 491 * 43.5 * 4 / 1000)
    distances = [sides(found, name) for name in ("a_1", "a_2", "a_3", "a_4_t", "a_4_c")]
    assert distances == [near(54, 70), (48, 60), (84, 110), (36, 52), (36, 56)]
    assert joint(clamped=True)["net_section.capacity"] == near(5.8)


def test_a_strut_on_a_plate_pulls_nothing_out():
    found = joint("outer_plates", [SIDE | {"loaded_end": False}], plate=6)
    assert sides(found, "a_3") == (48, 110)
    assert found["fasteners.capacity"] == near(0.4 * 2 * 2 * 2.3025 * 7.4410)
    verdicts = [found[f"{name}.verdict"] for name in ("net_section", "block", "steel")]
    assert verdicts == ["NOT REQUIRED", "NOT REQUIRED", "NOT CHECKED"]


def test_what_is_left_open_is_said():
    found = joint(members=(SIDE, CHORD | {"timber": "D30"}), forces=table({"F": 20, "duration": "short"}))
    assert (found["permanent.verdict"], found["hardwood.verdict"]) == ("NOT CHECKED", "NOT CHECKED")


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"members": [SIDE]}, "needs two rows"),
        ({"members": [SIDE], "layout": "side_plate"}, "thickness of the plate"),
        ({"members": [SIDE, CHORD | {"n": 3}]}, "same number"),
        ({"members": [SIDE | {"a_2": 130}, CHORD]}, "do not fit"),
        ({"members": [SIDE | {"a_1": None}, CHORD]}, "need a_1"),
    ],
)
def test_bad_joints_are_refused(change, reason):
    with pytest.raises(InputError, match=reason):
        joint(**change)
