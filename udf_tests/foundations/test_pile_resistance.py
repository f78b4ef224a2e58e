"""One pile in the soil. "Checker" is ITEC-GPA's library, and "strutture-js" is Claudio Pagani's."""

import math

import pytest

from udf_tests.foundations.pile_tables import CLAY, SAND, items, table, tables
from xl_ntc import call
from xl_ntc.core import InputError

AREA, ROUND = math.pi / 16, math.pi / 2
# σ'v is 21.6 at the head, 54 under the clay and 156 at the base.
IN_CLAY = ROUND * 1.8 * (4 + 0.7 * math.tan(math.radians(22)) * 37.8)
IN_SAND = ROUND * 10.2 * 0.9 * math.tan(math.radians(33)) * 105
BASE = AREA * 20 * 156


def load_tests(**by_kind):
    return table(*({"test": kind, "R": R} for kind, loads in by_kind.items() for R in loads))


def test_checkers_bored_pile():
    """It keeps the clay above the water drained, so that part is given without cu.

    It reads Nq of a small pile, although the decree calls 0.8 m large, so that factor is given too.
    """
    clay = {"gamma": 19, "gamma_sat": 20, "phi": 25, "cohesion": 5}
    layers = [clay | {"bottom": 2, "soil": "loose"}, clay | {"bottom": 4, "soil": "fine", "cu": 50}]
    layers.append(
        {"bottom": 30, "soil": "dense", "gamma": 20.5, "phi": 34, "Nq": call("PILE_NQ", 34, 0.64, 12)}
    )
    pile = {"kind": "bored", "D": 0.8, "L": 15, "head_depth": 0, "water_depth": 2}
    given = tables(pile, layers=layers)
    drained, undrained = (items("PILE_RESISTANCE", given, analysis=each) for each in ("drained", "undrained"))
    assert [drained["R_cd"], undrained["R_cd"], drained["R_td"]] == pytest.approx([2402, 2425, 472], abs=0.55)
    assert items("PILE_AXIAL", given, analysis="drained")["R_b"] == pytest.approx(4335, abs=0.5)


def test_shaft_and_base_in_both_analyses():
    drained, undrained = (items("PILE_AXIAL", tables(), analysis=each) for each in ("drained", "undrained"))
    assert [drained["R_s"], drained["R_b"]] == pytest.approx([IN_CLAY + IN_SAND, BASE])
    assert undrained["R_s"] == pytest.approx(ROUND * 1.8 * 0.58 * 40 + IN_SAND)


@pytest.mark.parametrize(
    ("kind", "cu", "alpha", "beta", "gamma_b"),
    [
        ("precast", 45, 0.78, 1.0 * math.tan(math.radians(16.5)), 1.15),
        ("driven_cast", 90, 0.5, 1.0 * math.tan(math.radians(22)), 1.15),
        ("bored", 20, 0.7, 0.5 * math.tan(math.radians(22)), 1.35),
        ("auger", 80, 0.35, 0.7 * math.tan(math.radians(22)), 1.3),
    ],
)
def test_each_kind_of_pile_in_clay(kind, cu, alpha, beta, gamma_b):
    given = tables({"kind": kind, "water_depth": 0}, layers=[CLAY | {"bottom": 30, "cu": cu}])
    shaft, base = ROUND * 12 * alpha * cu, AREA * (9 * cu + 18 * 13.2)
    found = items("PILE_RESISTANCE", given, analysis="undrained")
    assert found["R_cd"] == pytest.approx((shaft / 1.15 + base / gamma_b) / 1.7)
    assert items("PILE_AXIAL", given, analysis="drained")["R_s"] == pytest.approx(
        ROUND * 12 * (4 + beta * 8.19 * 7.2)
    )


def test_the_base_factor():
    assert call("PILE_NQ", 34, 0.64, 12) == pytest.approx(49.01, abs=0.005)  # Checker, at this L/D
    assert call("PILE_NQ", 34, 0.8, 25.6) == pytest.approx(23.4)
    assert call("PILE_NQ", 35, 1.0, 4) == pytest.approx(31.1, abs=0.2)  # Checker's cubic
    assert call("PILE_NQ", 20, 1.0, 4) < call("PILE_NQ", 26, 1.0, 4) / 2
    given = tables({"L": 8.8}, layers=[SAND | {"Nq": None}])
    assert items("PILE_AXIAL", given, analysis="drained")["N_q"] == pytest.approx(
        10 ** (1 + (30 - 25.8) / 12)
    )
    given = tables({"L": 8.8, "kishida": False}, layers=[SAND | {"Nq": None}])
    assert items("PILE_AXIAL", given, analysis="drained")["N_q"] == pytest.approx(10 ** (1 + 7.2 / 12))
    given = tables({"L": 24.4, "D": 0.8}, layers=[SAND | {"Nq": None, "phi": 34}])
    assert items("PILE_AXIAL", given, analysis="drained")["N_q"] == pytest.approx(23.4)


@pytest.mark.parametrize(("top", "is_near"), [(14.6, True), (14.8, False)])
def test_soft_clay_under_the_base(top, is_near):
    layers = [CLAY, SAND | {"bottom": top}, CLAY | {"bottom": 30}]
    found = items("PILE_AXIAL", tables(layers=layers), analysis="undrained")
    assert found["q_b"] == pytest.approx(360 + 156 + 9.81 * 10.2 if is_near else 3120)


@pytest.mark.parametrize(
    ("basis", "counts", "of_mean", "of_least"),
    [
        ("static", (1, 2, 3, 4, 9), (1.4, 1.3, 1.2, 1.1, 1), (1.4, 1.2, 1.05, 1, 1)),
        (
            "calculated",
            (1, 2, 3, 4, 6, 9, 10),
            (1.7, 1.65, 1.6, 1.55, 1.5, 1.45, 1.4),
            (1.7, 1.55, 1.48, 1.42, 1.34, 1.28, 1.21),
        ),
        ("dynamic", (4, 5, 10, 15, 20), (1.6, 1.5, 1.45, 1.42, 1.4), (1.5, 1.35, 1.3, 1.25, 1.25)),
    ],
)
def test_the_correlation_factors(basis, counts, of_mean, of_least):
    for count, mean, least in zip(counts, of_mean, of_least, strict=True):
        assert call("PILE_CHARACTERISTIC", [[900]] * count, basis) == pytest.approx(900 / mean)
        assert call("PILE_CHARACTERISTIC", [[300]] + [[900]] * (count - 1), basis) == pytest.approx(
            300 / least
        )


def test_checkers_two_verticals():
    assert call("PILE_CHARACTERISTIC", [[1075.5, 1091.6]], "calculated") / 1.3 * 0.445327 == pytest.approx(
        224.96, abs=0.005
    )


def test_two_profiles_and_a_number_of_verticals():
    layers = [each | {"profile": "A"} for each in (CLAY, SAND)]
    layers += [CLAY | {"profile": "b"}, SAND | {"profile": "B", "Nq": 10}]
    found = items("PILE_RESISTANCE", tables(layers=layers), analysis="drained")
    assert [found["R_bk"], found["R_sk"]] == pytest.approx([BASE / 2 / 1.55, (IN_CLAY + IN_SAND) / 1.65])
    assert items("PILE_RESISTANCE", tables({"verticals": 4}), analysis="drained")["R_bk"] == pytest.approx(
        BASE / 1.55
    )


def test_negative_friction_and_load_tests():
    given = tables({"drag_depth": 3})
    found = items("PILE_RESISTANCE", given, analysis="undrained")
    assert [found["Q_n"], found["R_td"]] == pytest.approx([IN_CLAY, IN_SAND / 1.7 / 1.25])
    tests = load_tests(static=(1500, 1900), dynamic=(3000, 3100), tension=(700,))
    found = items("PILE_RESISTANCE", given, analysis="drained", tests=tests)
    assert [found["R_cd"], found["R_td"]] == pytest.approx(
        [(1500 - IN_CLAY) / 1.2 / 1.25, (700 - IN_CLAY) / 1.4 / 1.25]
    )
    found = items("PILE_RESISTANCE", tables(), analysis="drained", tests=load_tests(dynamic=(3000, 3100)))
    assert found["R_cd"] == pytest.approx(3050 / 1.6 / 1.25)


def test_soil_that_liquefies_bears_nothing_in_an_earthquake():
    given = tables(layers=[CLAY, SAND | {"liquefiable": True}])
    assert items("PILE_AXIAL", given, analysis="drained")["R_c"] == pytest.approx(IN_CLAY + IN_SAND + BASE)
    found = items(
        "PILE_RESISTANCE", given, analysis="drained", seismic=True, tests=load_tests(static=(5000,))
    )
    assert found["R_cd"] == pytest.approx(IN_CLAY / 1.7 / 1.15)


def test_published_examples_of_broms():
    assert call("PILE_BROMS", 0.8, 15, 600, False, None, 33, 19) == pytest.approx(
        397.16, abs=0.005
    )  # Checker
    sand = [{"bottom": 30, "soil": "dense", "gamma": 19, "phi": 33}]
    given = tables({"D": 0.8, "water_depth": None}, layers=sand)
    assert items("PILE_LATERAL", given, M_y=600, fixed_head=False)["R_tr_d"] == pytest.approx(179.7, abs=0.05)
    in_clay = items("PILE_BROMS", {}, D=0.8, L=5, M_y=1e4, fixed_head=False, cu=40, M=30)  # strutture-js
    assert (in_clay["H_lim"], in_clay["mechanism"]) == (pytest.approx(300.429, abs=5e-4), "short")


def test_the_mechanisms_meet_broms_equations():
    pile = {"D": 0.6, "L": 5, "M_y": 250}
    sand = items("PILE_BROMS", pile, fixed_head=True, phi=30, gamma=10)
    long = (2 * 250 * 1.5 * math.sqrt(1.5 * 18)) ** (2 / 3)
    assert [sand["H_short"], sand["H_intermediate"], sand["H_long"]] == pytest.approx([675, 225 + 50, long])
    free = items("PILE_BROMS", pile, fixed_head=False, phi=30, gamma=10, e=0.7)
    H = free["H_long"]
    assert [free["H_short"], H * (0.7 + 2 / 3 * math.sqrt(H / 27))] == pytest.approx([9 * 125 / 5.7, 250])
    clay = items("PILE_BROMS", pile, fixed_head=True, cu=35)
    H, middle = clay["H_long"], clay["H_intermediate"]
    assert [clay["H_short"], H * (0.9 + H / 378)] == pytest.approx([189 * 4.1, 500])
    assert middle * (0.9 + middle / 378) - 250 == pytest.approx(47.25 * (4.1 - middle / 189) ** 2)


def test_broms_in_two_layers_takes_the_worse_analysis():
    """Undrained, the clay gives 180 kN/m from 0.75 to 1.8 m. The hinge forms 0.5 m into the sand."""
    sand = 1.5 * math.tan(math.radians(61.5)) ** 2
    force, moment = 189 + sand * 34.9 * 0.5, 189 * 1.275 + sand * (32.4 * 0.5 * 2.05 + 1.25 * (1.8 + 1 / 3))
    strong = tables(layers=[CLAY | {"phi": 50}, SAND])
    assert items("PILE_LATERAL", strong, M_y=moment / 2, fixed_head=True)["H_lim"] == pytest.approx(force)
    assert items("PILE_LATERAL", tables(), M_y=moment / 2, fixed_head=True)["H_lim"] < 0.9 * force
    tested = items("PILE_LATERAL", tables(), M_y=100, fixed_head=True, tests=load_tests(lateral=(210,)))
    assert tested["R_tr_d"] == pytest.approx(210 / 1.4 / 1.3)


def test_the_tests_on_site():
    counts = (20, 21, 100, 101, 500, 740, 760)
    assert [call("PILE_SITE_TESTS", count, 0.6, 1, 400) for count in counts] == [1, 2, 3, 4, 5, 6, 7]
    found = [
        items("PILE_SITE_TESTS", {}, count=61, D=D, in_group=n, N_k=400) for D, n in ((0.8, 5), (0.8, 4))
    ]
    assert [found[0]["n_i"], found[1]["n_i"], found[0]["N_test"]] == [4, 61, 600]


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        (tables(layers=[CLAY, SAND | {"bottom": 13.2}]), "must pass the base"),
        (tables(layers=[CLAY, SAND | {"bottom": 2}]), "not thicknesses"),
        (tables(layers=[CLAY | {"cu": None}, SAND]), "fine soil needs cu"),
        (tables({"D": 500}), "diameter is in m"),
        (tables({"L": 1.5}), "no pile"),
        (tables({"drag_depth": 14}), "reaches the base"),
        (tables() | {"tests": load_tests(dynamic=(900,))}, "two dynamic tests"),
    ],
)
def test_refusals(given, reason):
    with pytest.raises(InputError, match=reason):
        items("PILE_RESISTANCE", given, analysis="drained")
