import math

import numpy as np
import pytest

from udf_tests.foundations import wall_statics as statics
from udf_tests.foundations.wall_statics import FILL, GROUND, ULS, WALL, resultants, table, tan, with_psi
from xl_ntc import InputError, call

A_MAX = 0.24
KH = 0.38 * A_MAX
MATERIALS = {"concrete": "C28/35", "steel": "B450C", "exposure": "XC2", "aggregate": 20}
# A test of ITEC-GPA's Checker.
CHECKER = (
    {"kind": "cantilever", "height": 4, "top": 0.3, "front": 0.15, "slab": 0.5, "toe": 1, "heel": 2.2,
     "D": 0.5, "gamma_cls": 25},
    {"gamma_t": 19, "phi_t": 32, "q": 10, "category": "H"},
    {"gamma_soil": 18, "phi": 30, "base_friction": 0.8, "k1": 50000, "soil_kind": "granular"},
)  # fmt: skip
BLOCK = (
    {"kind": "gravity", "height": 2.4, "top": 0.9, "slab": 0.6, "toe": 0.7, "heel": 0,
     "D": 0.6, "gamma_cls": 24},
    {"gamma_t": 18, "phi_t": 30},
    CHECKER[2],
)  # fmt: skip


def tables(rows=(WALL, FILL, GROUND), wall=(), fill=(), ground=()):
    return [table(row | dict(changes)) for row, changes in zip(rows, (wall, fill, ground), strict=True)]


def sides(rows):
    return {row[0]: tuple(row[1:3]) for row in rows[1:]}


def stability(given, situation, a_max=A_MAX, item=None):
    found = call("RETAINING_STABILITY", *given, situation, item, a_max)
    return found if item else sides(found)


def steel(part, bars="φ14/15", other="φ12/25", item=None, start=None, cut=None, given=None):
    cells = A_MAX, table(MATERIALS), part, 55, bars, other, "φ10/25", 700, item, start, cut
    found = call("RETAINING_STEEL_CHECK", *(given or tables()), *cells)
    return found if item else sides(found)


def loads(given, situation="ULS", a_max=None):
    return {row[0]: np.array(row[1:]) for row in call("RETAINING_FORCES", *given, situation, None, a_max)[1:]}


def worst(pairs):
    demand, capacity = np.hstack(pairs)
    at = (demand / capacity).argmax()
    return pytest.approx((demand[at], capacity[at]), rel=2e-4)


def bearing(B, N, T, M_s, M_r, kh):
    """Brinch Hansen for a strip, with 0.8 m of dry soil and 0.3 m under water above the base."""
    width, friction = B - 2 * abs(B / 2 - (M_s - M_r) / N), tan(35)
    N_q = math.exp(math.pi * friction) * tan(62.5) ** 2
    left, inertia = 1 - T / (N + width * 3 / friction), (1 - kh / friction) ** 0.35
    cohesion = 3 * (N_q - 1) / friction * (left**2 - (1 - left**2) / (N_q - 1)) * (1 - 0.32 * kh)
    rest = (19.5 * 0.8 + 11.19 * 0.3) * N_q * left**2 + 11.19 * width * 0.75 * (N_q - 1) * friction * left**3
    return width * (cohesion + rest * inertia)


def expected_stability(options, kh, factors):
    found = {"sliding": [], "overturning": [], "bearing": []}
    for sign in (1, -1) if kh else (0,):
        B, N, T, M_s, M_r = resultants(options, kh=kh, kv=sign * kh / 2)
        found["sliding"].append([T, N * tan(31.5) / factors[0]])
        found["bearing"].append([N, bearing(B, N, T, M_s, M_r, kh) / factors[2]])
        *_, M_s, M_r = resultants(options, kh=1.5 * kh, kv=sign * 0.75 * kh)
        found["overturning"].append([M_r, M_s / factors[1]])
    return {name: worst(pairs) for name, pairs in found.items()}


def test_the_published_sliding_of_checker():
    """It takes 1.3 on the soil over the heel. With 1.0 there, the ratio is 0.963."""
    own = loads(tables(CHECKER))
    T, N = 1.3 * own["a"][1] + 1.5 * own["q"][1], own["m"][0] + 1.3 * own["t"][0]
    ratios = [T * 1.1 / tan(24) / each for each in (N, N + 1.5 * own["qv"][0])]
    assert [T, *ratios] == pytest.approx([97.5815, 0.802332, 0.722937], rel=1e-6)
    assert stability(tables(CHECKER), "ULS")["sliding"] == pytest.approx((97.5815, 250.325 * tan(24) / 1.1))


def test_the_published_wall_of_portale_strutture():
    """Its wall "Tratto A" leaves out the soil on the batter, so the same stem leans on its front here.

    That moves the concrete's centre, which is therefore taken as published: 0.661523 m from the toe.
    """
    wall = {"height": 2.4, "top": 0.25, "front": 0.24, "slab": 0.3, "toe": 0.26, "heel": 1.15, "D": 0.3}
    own = loads(tables(CHECKER, wall, {"gamma_t": 19.7, "phi_t": 30.69, "q": 2}))
    own["m"][2] = 0.661523 * own["m"][0]
    N, T, M_s, M_r = 1.3 * (own["m"] + own["t"] + own["a"]) + 1.5 * own["q"]
    assert N * tan(30.69) / T == pytest.approx(2.131, abs=5e-4)
    assert M_s / M_r == pytest.approx(4.061, abs=5e-4)
    assert 0.95 - (M_s - M_r) / N == pytest.approx(0.152, abs=5e-4)


@pytest.mark.parametrize(
    ("situation", "options", "kh", "factors"),
    [
        ("ULS", ULS, 0, (1.1, 1.15, 1.4)),
        ("SLV", with_psi(0.6), KH, (1, 1, 1.2)),
        ("SLD", with_psi(0.6), 0.47 * A_MAX, (1, 1, 1)),
    ],
)
def test_stability_with_slope_water_and_every_load(situation, options, kh, factors):
    found = stability(tables(), situation)
    assert ("overall_stability" in found) == (situation != "SLD")
    assert {name: found[name] for name in ("sliding", "overturning", "bearing")} == expected_stability(
        options, kh, factors
    )


def test_the_passive_thrust_counts_below_the_overdig():
    """The wall retains 3.3 m, so 0.87 m of the 1.2 m in front count, with Kp = 3."""
    without, counted = (
        stability(tables(CHECKER, {"D": 1.2, "passive_share": share}), "ULS") for share in (0, 0.4)
    )
    assert counted["sliding"][1] - without["sliding"][1] == pytest.approx(0.4 * 27 * 0.87**2 / 1.4)
    assert counted["overturning"] == without["overturning"]


def test_a_wall_that_cannot_move():
    """K0 = 0.47008 on ½·19·4.5² = 192.375, and Wood's 0.2·19·4.5² at mid-height."""
    thrust = loads(tables(CHECKER, {"restrained": True}, {"delta": 20, "delta_v": 20}), "SLV", 0.2)["a"]
    assert thrust == pytest.approx([0, 90.432 + 76.95, 0, 90.432 * 1.5 + 76.95 * 2.25], rel=1e-4)


def test_free_water_in_a_pervious_fill():
    calm, free = (loads(tables(fill={"pervious": each}), "SLV", A_MAX)["w"] for each in (False, True))
    moving = 7 / 12 * KH * 9.81 * 1.6**2
    assert free - calm == pytest.approx([0, moving, 0, moving * 0.64])


def test_undrained_soil():
    """The wall and its soil weigh 250.3, and 0.4·N governs sliding."""
    given = tables(CHECKER, ground={"analysis": "undrained", "cu": 120})
    assert stability(given, "ULS")["sliding"][1] == pytest.approx(0.4 * 250.325 / 1.1)
    T, width = (stability(given, "ULS", item=f"bearing.{item}") for item in ("T", "B_eff"))
    q_lim = 120 * (2 + math.pi) * (1 + math.sqrt(1 - T / (120 * width))) / 2 + 9
    assert stability(given, "ULS")["bearing"][1] == pytest.approx(q_lim * width / 1.4)


def test_the_hierarchy_takes_the_acceleration_that_slides_the_wall():
    given = tables(CHECKER, {"hierarchy": True})
    critical = stability(given, "SLV", 0.3, "bearing.kh")
    assert stability(tables(CHECKER), "SLV", critical / 0.38, "sliding.ratio") == pytest.approx(1, abs=1e-5)
    assert stability(given, "SLV", 0.3, "sliding.kh") == pytest.approx(0.114)
    assert stability(given, "SLV", 0.1, "overturning.kh") == pytest.approx(0.1)


def resistances(As, d):
    """Of a metre in C28/35: the parabola-rectangle's moment, and the shear with no links."""
    pull, k = As * 450 / 1.15, 1 + math.sqrt(200 / d)
    x = pull / (0.80952 * 15.8667 * 1000)
    return pull * (d - 0.41597 * x) / 1e6, d * max(
        0.12 * k * (2.8 * As / d) ** (1 / 3), 0.035 * math.sqrt(28 * k**3)
    )


def ultimate(how):
    return [how(ULS), *(how(with_psi(0.6), kh=KH, kv=kv) for kv in (KH / 2, -KH / 2))]


def stem_forces(cut):
    def how(options, **shaking):
        B, N, T, M_s, M_r = resultants(options, cut=cut, **shaking)
        return np.array([T, M_r - M_s + N * B / 2])

    return how


@pytest.mark.parametrize(("start", "h"), [(0, 600), (1.8, 440)])
def test_the_stem(start, h):
    V, M = np.hstack(ultimate(stem_forces(start))).max(1)
    M_Rd, V_Rd = resistances(1026.25, h - 55)
    found = steel("stem", start=start)
    assert [*found["bending"], *found["shear"]] == pytest.approx([M, M_Rd, V, V_Rd], rel=1e-3)
    # In the cracked section, with n = 15.
    d, n_As = h - 55, 15 * 1.02625
    x = n_As * (math.sqrt(1 + 2 * d / n_As) - 1)
    M_k, M_qp = (stem_forces(start)(with_psi(psi))[1].max() for psi in (1, 0.6))
    assert found["steel_k"] == pytest.approx((1e6 * M_k / (1026.25 * (d - x / 3)), 360), rel=1e-3)
    assert found["concrete_qp"] == pytest.approx((2e3 * M_qp / (x * (d - x / 3)), 12.6), rel=1e-3)
    assert found["fixing"] == ("–", "–")


@pytest.mark.parametrize(("part", "length", "sign"), [("toe", 0.9, -1), ("heel", 2.7, 1)])
def test_the_toe_and_the_heel(part, length, sign):
    V, M = sign * np.hstack(ultimate(lambda options, **how: statics.ledge(options, part, length, **how)))
    M_Rd, V_Rd = resistances(1026.25, 495)
    found = steel(part)
    assert [*found["bending"], found["shear"][1]] == pytest.approx([M.max(), M_Rd, V_Rd], rel=1e-3)
    assert V.max() * (1 - 1e-3) <= found["shear"][0] <= 1.1 * V.max()


def test_the_shear_of_a_heel_can_peak_away_from_the_stem():
    given = tables(CHECKER, {"toe": 0})
    assert steel("heel", item="shear.l", given=given) < 2.2 == steel("heel", item="bending.l", given=given)


def test_a_face_that_is_stretched_needs_bars():
    """A long toe under a heavy stem lifts the short heel."""
    given = tables(CHECKER, {"toe": 3, "heel": 0.4, "height": 1, "P": 300})
    assert steel("heel", other="0", item="reverse.verdict", given=given) == "FAIL"
    assert steel("heel", given=given)["reverse"][1] == pytest.approx(resistances(452.39, 445)[0], rel=5e-3)


def test_the_detailing():
    """fctm = 2.766, so fbd = 2.905 MPa. The heel's top bars have a poor bond."""
    stem, heel, straight = steel("stem"), steel("heel"), 14 * 391.3 / (4 * 2.9046)
    assert stem["least_steel"] == pytest.approx((0.26 * 2.7663 / 450 * 545e3, 1026.25), rel=1e-4)
    assert [*stem["cross_bars"], *heel["cross_bars"]] == pytest.approx(
        [300, 314.16, 205.25, 314.16], rel=1e-4
    )
    assert [stem["cover"], heel["cover"], stem["spacing"]] == [(30, 48), (40, 48), (250, 400)]
    anchorages = [each["anchorage"][0] for each in (stem, heel, steel("stem", start=1))]
    assert anchorages == pytest.approx([straight, straight / 0.7, 1.5 * straight], rel=1e-3)
    assert steel("stem", item="l_cut", cut=1.8) == pytest.approx(385 + straight, rel=1e-3)


def test_the_diagram_of_the_stem():
    static, *seismic = ultimate(stem_forces(0))
    (V, M), (V_E, M_E) = static.max(1), np.hstack(seismic).max(1)
    assert call("RETAINING_STEM_DIAGRAM", *tables(), A_MAX, 3)[-1] == pytest.approx(
        [3.6, M, M_E, V, V_E], rel=1e-3
    )


def test_a_gravity_wall():
    """At the foot, T = 1.3·17.28 acts at 0.8 m, and N = 51.84. In C20/25, fct1d = 0.8768 MPa."""
    found = sides(call("RETAINING_GRAVITY_CHECK", *tables(BLOCK), 0, "C20/25"))
    x = 0.9 - 2 * 17.9712 / 51.84
    assert found["eccentricity"] == pytest.approx((17.9712, 23.328))
    assert found["compression"] == pytest.approx((51.84, 11333.33 * x))
    assert found["shear"] == pytest.approx(
        (22.464, math.sqrt(876.8**2 + 876.8 * 51.84 / x) * x / 1.5), rel=1e-4
    )
    # The toe is worst with 1.3 on the wall, which weighs 74.88, and on the thrust's moment of 27.
    assert found["toe_bending"][1] == pytest.approx(876.8 * 0.06, rel=1e-4)
    N, M_s = 1.3 * 74.88, 1.3 * (51.84 * 1.15 + 23.04 * 0.8)
    slope = 12 * (N * 0.8 - M_s + 35.1) / 1.6**3
    edge = N / 1.6 + 0.8 * slope - 18.72
    assert found["toe_bending"][0] == pytest.approx(edge * 0.7**2 / 2 - slope * 0.7**3 / 6)


def test_the_ground_in_service():
    B, N, _, M_s, M_r = resultants(with_psi(1))
    peak = (N / B + 6 * abs(N * B / 2 - M_s + M_r) / B**2).max()
    found = sides(call("RETAINING_GROUND_CHECKS", *tables(), A_MAX))
    assert found["settlement"] == pytest.approx((peak / 60 / ((B + 0.3) / (2 * B)) ** 2, 50), rel=1e-3)
    assert {"seepage", "liquefaction", "displacements", "depth"} == {
        name for name in found if found[name][0] == "–"
    }


@pytest.mark.parametrize(("h_w", "verdict"), [(1.6, "FAIL"), (4.15, "PASS")])
def test_without_drains_the_water_reaches_the_top(h_w, verdict):
    given = tables(fill={"drains": False, "h_w": h_w})
    assert call("RETAINING_GROUND_CHECKS", *given, A_MAX, "drainage.verdict") == verdict


def test_water_behind_soaks_the_foundation_soil():
    assert stability(
        tables(ground={"water_depth": None}), "ULS", item="bearing.gamma_below"
    ) == pytest.approx(11.19)


def test_a_wall_that_overturns_fails_and_its_base_is_not_checked():
    given = tables(CHECKER, {"toe": 0.1, "heel": 0.2})
    assert stability(given, "ULS")["bearing"][1] == 0
    assert steel("heel", item="bending.verdict", given=given) == "NOT CHECKED"
    assert call("RETAINING_GROUND_CHECKS", *given, A_MAX, "settlement.verdict") == "FAIL"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"wall": {"top": 300}}, "in m"),
        ({"wall": {"D": 5}}, "retains nothing"),
        ({"wall": {"kind": "gravity"}}, "RETAINING_GRAVITY_CHECK"),
        ({"fill": {"h_w": 4.2}}, "above the top"),
        ({"fill": {"gamma_t_sat": None}}, "gamma_t_sat"),
        ({"fill": {"beta": 34}}, "does not stand"),
        ({"fill": {"gamma_t_sat": 18}}, "weigh less"),
        ({"wall": {"restrained": True, "passive_share": 0.3}}, "mobilises no passive"),
        ({"ground": {"base_tilt": 5}}, "level"),
    ],
)
def test_refusals(changes, cause):
    with pytest.raises(InputError) as error:
        steel("stem", given=tables(**changes))
    assert cause in str(error.value.reason)


def test_an_earthquake_needs_its_acceleration_and_bars_their_spacing():
    with pytest.raises(InputError, match="a_max"):
        stability(tables(), "SLV", None)
    with pytest.raises(InputError, match="bars"):
        steel("stem", bars="5φ16")


def test_the_passive_thrust_in_an_earthquake():
    """kh = 0.076 and kv is upwards, so θ = 4.517° and Kp = 0.81488/(0.99380·(1 − 0.46454)²) = 2.8598."""
    without, counted = (
        stability(tables(CHECKER, {"D": 1.2, "passive_share": share}), "SLV", 0.2)["sliding"][1]
        for share in (0, 0.4)
    )
    assert counted - without == pytest.approx(0.4 * 0.962 * 2.8598 * 9 * 0.87**2 / 1.2, rel=2e-4)


def test_a_tapered_stem_under_a_high_push_is_weakest_above_its_foot():
    """Half a metre below the top, 1.5·20·(3 + 0.5) acts on 500 mm. The soil and the weight hardly count."""
    given = tables(CHECKER, {"height": 2, "top": 0.2, "front": 1.2, "F": 20, "z_F": 3}, {"q": 0})
    assert steel("stem", item="bending.z", given=given) == 0.5
    assert steel("stem", given=given)["bending"] == pytest.approx(
        (105, resistances(1026.25, 445)[0]), rel=5e-3
    )


def test_high_compression_lowers_the_shear_resistance_of_plain_concrete():
    """In C8/10, fct1d = 0.476 and σclim = 1.4449 MPa. N = 756.24 and M = 1.3 leave x = 0.19656 m."""
    given = tables(BLOCK, {"height": 1, "top": 0.2, "P": 500})
    sigma = 0.75624 / 0.19656
    fcvd = math.sqrt(0.476**2 + 0.476 * sigma - (sigma - 1.4449) ** 2 / 4)
    found = sides(call("RETAINING_GRAVITY_CHECK", *given, 0, "C8/10"))
    assert found["shear"] == pytest.approx((3.9, 196.56 * fcvd / 1.5), rel=1e-3)


@pytest.mark.parametrize("z", [4, 1.5])
def test_every_section_of_a_wall_that_cannot_move_takes_the_whole_walls_increment(z):
    """Wood's pressure is 0.24·19·4.5 at every depth. The stem weighs 7.5 kN a metre, and K0 = 0.47008."""
    given = tables(CHECKER, {"restrained": True, "front": 0}, {"q": 0})
    M = 0.47008 * 19 * z**3 / 6 + (20.52 + 0.24 * 7.5) * z**2 / 2
    assert steel("stem", start=4 - z, given=given)["bending"][0] == pytest.approx(M, rel=1e-5)


def test_the_other_face_needs_the_least_steel_where_it_is_stretched():
    given = tables(CHECKER, {"toe": 3, "heel": 0.4, "height": 1, "P": 300})
    assert steel("heel", given=given)["least_steel"] == pytest.approx(
        (0.26 * 2.7663 / 450 * 445e3, 452.39), rel=1e-4
    )


@pytest.mark.parametrize(
    ("name", "waived", "left"),
    [("clogging", {"h_w": 1}, {"h_w": 0}), ("liquefaction", {"beta": 0}, {"beta": 15})],
)
def test_what_the_ground_still_needs(name, waived, left):
    both = (tables(CHECKER, (), fill | {"gamma_t_sat": 20}, {"water_depth": 20}) for fill in (waived, left))
    verdicts = [call("RETAINING_GROUND_CHECKS", *given, A_MAX, f"{name}.verdict") for given in both]
    assert verdicts == ["NOT REQUIRED", "NOT CHECKED"]
