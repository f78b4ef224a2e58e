"""Joists, rafters and purlins, against written calculations."""

import pytest

from udf_tests.timber.calling import items, near, sides, table
from xl_ntc import InputError, call

# It weighs 420·9.81·0.024/1000 = 0.098885 kN/m. W = 0.8e6 mm³, EI = 880 kNm² and GA = 13,800 kN.
BEAM = {"role": "floor", "b": 120, "h": 200, "timber": "C24", "service_class": 1, "spacing": 0.5, "seat": 100}
BEAM |= {"restraint_top": 0}
LOADS = {"G1": 0.4, "G2": 2, "category": "A"}
ROOF = {"G1": 0.2, "G2": 0.8, "category": "H", "Qk": 0, "snow": 2, "altitude": 600}


def arguments(spans, beam=None, loads=LOADS):
    return [[each] for each in spans], table(BEAM | (beam or {})), table(loads)


def checked(*given):
    return items("TIMBER_BEAM_CHECK", *arguments(*given))


def test_a_simple_joist():
    """g = 1.298885 and q = 1, so q_d = 3.388551 kN/m. A unit load deflects it by 3.78788 + 0.14493 mm."""
    found = checked([4], {"n_total": 400, "camber": 2, "k_c90": 1.25})
    assert (found["bending.combination"], found["bending.k_mod"]) == ("G + Q", 0.8)
    assert sides(found, "bending") == near(6.7771 / 0.8 / 12.8, 1)
    assert sides(found, "shear") == near(1.5 * 6777.1 / 12_000, 2.13333)
    assert sides(found, "bearing") == near(6777.1 / 12_000, 1.25 * 1.33333)
    assert sides(found, "variable") == near(3.93281, 13.3333)
    assert sides(found, "total") == near(2.298885 * 3.93281, 10)
    assert sides(found, "final") == near((1.298885 * 1.6 + 1.18) * 3.93281 - 2, 20)
    assert sides(found, "creep") == near(1.298885 * 2 / 0.8, 7.2)
    assert sides(found, "frequency") == near(8, 17.753 / (1.598885 * 3.93281) ** 0.5)
    assert [found[f"{each}.verdict"] for each in ("acceleration", "fire")] == ["NOT CHECKED"] * 2


def test_the_permanent_loads_alone_govern_a_heavy_floor():
    """q_d = 1.3·0.298885 + 1.5·4 = 6.38855 with kmod 0.6 beats 7.88855 with 0.8."""
    found = checked([3], {}, LOADS | {"G2": 7, "G2_line": 0.5, "Qk": 0})
    assert found["bending.combination"] == "G"
    assert found["bending.ratio"] == near(6.38855 * 1.125 / 0.8 / 9.6)


def test_the_concentrated_load_governs_a_short_joist():
    found = checked([2])
    assert found["bending.combination"] == "G + Qk"
    assert (found["bending.M_y"], found["shear.V_z"]) == near(1.888551 / 2 + 1.5, 1.888551 + 3)


def test_two_unequal_spans():
    """M_B = w·(4³ + 3³)/56 = 1.625·w, V = (2 + 1.625/4)·w, and R = (3.5 + 1.625·7/12)·w, with w = 3.388551.

    With 1.098885 on the short span, M_B = 4.40245 and the sagging moment is 5.67649²/(2·w).
    """
    found = checked([4, 3])
    assert (found["bending.M_y"], found["shear.V_z"], found["bearing.R"]) == near(5.50640, 8.15370, 15.07199)
    assert call("TIMBER_BEAM_COMBINATIONS", *arguments([4, 3]))[2][4:6] == near(4.75461, -5.50640)
    rows = call("TIMBER_BEAM_DIAGRAM", *arguments([4, 3]))[1:]
    assert (len(rows), rows[20][0], rows[20][1], rows[20][3], rows[-1][0]) == near(42, 4, -5.5064, -8.1537, 7)


def test_equal_spans_vibrate_as_one():
    assert checked([4, 4])["f_1"] == near(checked([4])["f_1"])


def test_hogging_buckles_the_free_bottom_edge():
    """50 × 240: l_ef = 5480, sigma_crit = 10.972 and k_crit = 0.45716."""
    slender = {"b": 50, "h": 240}
    assert checked([5, 4], slender)["lateral.k_crit_m"] == near(0.45716)
    assert checked([5, 4], slender | {"restraint_bottom": 0.5})["lateral.k_crit_m"] == 1
    assert checked([5], slender)["lateral.k_crit_m"] == 1


def test_a_balcony_lifts_its_back_support_and_has_twice_its_length():
    """With q = 2 alone on the 1.5 m: the tip goes down by q·a³·(4·L + 3·a)/(24·EI) + q·a²·(1 + a/L)/(2·GA).

    For equilibrium, the span has 0.9·0.298885 + 0.8 and the overhang 1.1·0.298885 + 1.5 and 6 kN at its tip.
    """
    found = checked([2], {"overhang_right": 1.5})
    assert sides(found, "variable") == near(2 * (1.99751 + 0.14266), 10)
    assert found["bending.M_y"] == near(1.888551 * 1.125 + 9)
    assert (found["R_min"], found["uplift.verdict"]) == (
        near(1.068997 - (1.828774 * 1.125 + 9) / 2),
        "NOT CHECKED",
    )


@pytest.mark.parametrize("side", ["overhang_left", "overhang_right"])
def test_only_the_overhang_has_the_load_of_a_balcony(side):
    """4 kN/m² give it 4.888551 kN/m, and the span keeps 3.388551. Unloaded, it has 1.098885."""
    given = arguments([4], {side: 1.6}, LOADS | {"Qk": 0})
    root, relief = 4.888551 * 1.28, 1.098885 * 1.28
    sagging = (6.777102 - relief / 4) ** 2 / 6.777102
    expected = near(sagging, -root, 6.777102 + root / 4, 6.777102 + root / 4 + 4.888551 * 1.6)
    assert tuple(call("TIMBER_BEAM_COMBINATIONS", *given)[2][4:8]) == expected
    assert min(row[1] for row in call("TIMBER_BEAM_DIAGRAM", *given)[1:]) == near(-root)
    assert items("TIMBER_BEAM_CHECK", *given)["parapet.verdict"] == "NOT CHECKED"
    assert checked([4], {side: 1.6}, LOADS | {"category": "H"})["parapet.verdict"] == "NOT REQUIRED"


@pytest.mark.parametrize(("suction", "rise"), [(3, 1.5 - 1.6 * 0.248885), (1.6, 0.8 - 1.6 * 0.248885)])
def test_a_camber_adds_to_the_rise_under_suction(suction, rise):
    loads = {"G1": 0.2, "G2": 0.1, "category": "H", "wind_up": suction}
    found = checked([4], {"role": "purlin", "camber": 6}, loads)
    assert found["final.demand"] == near(rise * 3.93281 + 6)


def test_a_rafter_at_30_degrees():
    """Per metre of rafter 1.3·0.198885 + 1.5·0.4 + 1.5·2·0.5·cos 30° = 2.157589 kN, over L = 3.4641 m.

    M = 2.157589·3.4641·3/8, N = 2.157589·3.4641/2, and tension governs: 0.155710/7.7333.
    """
    found = checked([3], {"role": "rafter", "pitch": 30}, ROOF)
    assert found["bending.combination"] == "G + S"
    assert (found["bending.M_y"], found["bending.N"], found["bearing.R"]) == near(2.80279, 3.73705, 3.73705)
    assert found["bending.demand"] == near(2.80279 / 0.8 / 12.8 + 0.020135)
    assert found["buckling.lambda_y"] == near(60)
    assert found["variable.demand"] == near(0.75 * (2.13068 + 0.10870))
    assert found["thrust.verdict"] == "NOT CHECKED"


def test_a_purlin_bends_about_both_axes():
    """Its strip is 1.5/cos 30° wide: w = 1.3·0.445295 + 1.5·1.385641 + 1.5·3 = 7.157345 kN/m, downwards."""
    found = checked([3], {"role": "purlin", "pitch": 30, "spacing": 1.5}, ROOF)
    assert (found["bending.M_y"], found["bending.M_z"]) == near(6.97325, 4.02601)
    assert found["bending.demand"] == near(8.71656 / 12.8 + 0.7 * 8.38752 / (1.04564 * 12.8))
    # 2.59808·(1.19851 + 0.08152) across the roof, and 1.5·(3.32919 + 0.08152) along it
    assert found["variable.demand"] == near((3.32562**2 + 5.11607**2) ** 0.5)


def test_suction_reverses_the_moment_of_a_light_roof():
    """60 × 200 weighs 0.049442 kN/m: 0.149442 + 0.8·0.05 − 1.5·1 = −1.310558 kN/m, with kmod 0.9."""
    loads = {"G1": 0.2, "G2": 0.1, "category": "H", "Qk": 0, "wind_up": 2}
    found = checked([4], {"role": "purlin", "b": 60}, loads)
    assert (found["lateral.combination"], found["lateral.l_ef"]) == ("G − W", 4000)
    assert sides(found, "lateral") == near(2.621116 / 0.4, 0.83907 * 14.4)
    assert found["variable.demand"] == near(2 * 3.93281)
    assert found["uplift.verdict"] == "NOT CHECKED"


def test_a_notch_weakens_the_shear_and_the_hogging_section():
    found = checked([4, 3], {"notch": 50, "notch_x": 80})
    assert sides(found, "shear") == near(1.5 * 8153.7 / 9000, 0.49520 * 2.13333)
    assert found["bending.demand"] == near(5.5064 / 0.45 / 12.8)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"pitch": 10}, "floor has no pitch"),
        ({"notch": 30}, "distance of its corner"),
        ({"b": 12}, "are in mm"),
        ({"spacing": 50}, "are in m"),
        ({"b": 600}, "wider than their spacing"),
    ],
)
def test_bad_beams_are_refused(change, reason):
    with pytest.raises(InputError, match=reason):
        checked([4], change)
