"""Written calculations for a 300 × 500 beam in C25/30 with d = 450 mm, fcd = 14.167 and fyd = 391.3 MPa."""

from operator import truediv

import pytest

from xl_ntc import InputError, call

SHAPE = [["b", "h", "edge", "concrete", "steel"], [300, 500, 50, "C25/30", "B450C"]]
TEE = [[*SHAPE[0], "bf", "hf"], [*SHAPE[1], 900, 120]]
HEADER = ["length", "G1", "G2", "Q", "category", "top", "bottom"]


def sides(name, *arguments):
    return {row[0]: tuple(row[1:3]) for row in call(name, *arguments)[1:]}


def ends(*kinds):
    return [["support"], *([kind] for kind in kinds)]


def test_the_limits_on_redistribution():
    found = sides("RC_REDISTRIBUTION", "C25/30", 0.3, 0.8, 0.4)
    assert found == {"neutral_axis": (0.3, 0.45), "delta": pytest.approx((0.815, 0.8)), "spans": (2.5, 2)}
    assert sides("RC_REDISTRIBUTION", "C25/30", 0.1, 0.65, 1)["delta"] == (0.7, 0.65)
    assert set(sides("RC_REDISTRIBUTION", "C25/30", 0.3, 1, 3)) == {"neutral_axis"}
    # eps_cu = 0.26 + 3.5·0.3⁴ = 0.28835%
    strong = sides("RC_REDISTRIBUTION", "C60/75", 0.2, 0.9, 1)
    assert (strong["delta"][0], strong["neutral_axis"][1]) == pytest.approx((0.81138, 0.35), abs=1e-5)


def test_each_face_has_its_own_resistance_and_least_steel():
    # Hogging: 1256.6·391.3 = 0.8095·300·14.167·x + 307.9·378.9, so x = 109.0 mm, with Es = 200 GPa.
    hogging = sides("RC_BEAM_BENDING", TEE, "4φ20", "2φ14", "top", -150)
    assert hogging["bending"] == pytest.approx((150, 375.07 * 0.40465 + 116.66 * 0.4), rel=1e-3)
    assert hogging["least_steel"] == pytest.approx((0.001482 * 900 * 450, 1256.6), rel=1e-3)
    assert call("RC_BEAM_BENDING", TEE, "4φ20", "2φ14", "top", -150, "x_d") == pytest.approx(
        109.0 / 450, rel=1e-3
    )
    sagging = sides("RC_BEAM_BENDING", TEE, "4φ20", "2φ14", "bottom", 40)
    assert sagging["least_steel"] == pytest.approx((0.001482 * 300 * 450, 307.9), rel=1e-3)
    assert "bending" not in sides("RC_BEAM_BENDING", TEE, "4φ20", "2φ14", "bottom", -40)


def test_service_has_a_limit_for_each_combination():
    # n = 15: 150·x² + 4618·(x − 50) = 18850·(450 − x), so x = 175.3 mm and I = 2.0336e9 mm⁴.
    found = sides("RC_BEAM_SERVICE", SHAPE, "4φ20", "2φ14", "top", "XC1", -120, -105, -100)
    assert found["steel_k"] == pytest.approx((15 * 120 * 274.7 / 2033.6, 360), rel=1e-3)
    assert found["concrete_qp"] == pytest.approx((100 * 175.3 / 2033.6, 11.25), rel=1e-3)
    # sigma_s = 202.6, rho = 1256.6/(300·108.2) = 0.0387: eps = 8.479e-4 over 136 + 87.9 mm
    assert found["cracks_qp"] == pytest.approx((0.1898, 0.3), rel=3e-3)


def test_links_and_the_bars_at_the_ends():
    found = sides("RC_BEAM_SHEAR", SHAPE, "2φ16", "3φ12", "φ8/200", -150)
    assert found["shear"] == pytest.approx((150, 0.405 * 0.50265 * 391.3 * 2.5), rel=1e-4)
    assert found["least_links"] == pytest.approx((450, 502.65), rel=1e-4)
    assert found["link_spacing"] == (200, 180)
    assert sides("RC_BEAM_SHEAR", SHAPE, "2φ16", "3φ12", "φ8/200", 150, None, False)["link_spacing"] == (
        200,
        240,
    )
    assert sides("RC_BEAM_END_TIE", SHAPE, "2φ14", 100)["tie"] == pytest.approx((125, 120.47), rel=1e-4)
    # Poor bond: 16·391.3/(4·0.7·2.693) = 830 mm; the shift is 1.125·450 = 506 mm.
    assert call("RC_BEAM_CUT_OFF", SHAPE, "4φ16", 1.8, 5) == pytest.approx(0.4635, abs=1e-3)
    assert [call("RC_BEAM_CUT_OFF", SHAPE, "4φ16", reach, 5) for reach in (1, 5)] == [0, 2.5]


def sag(number, spans, supports, item="f", phi=2, eps_cs=0):
    return call("RC_BEAM_DEFLECTION", number, [HEADER, *spans], supports, SHAPE, phi, eps_cs, item)


def test_an_uncracked_beam_deflects_as_the_closed_forms_say():
    # E = 31476/3, n = 19.062, and 603.2 mm² at 200 mm on each side.
    EI = 31475.8 / 3 * (3.125e9 + 19.062 * 2 * 603.19 * 200**2) / 1e9
    bars = ("A", "3φ16", "3φ16")
    two = [[5, 4, 0, 0, *bars]] * 2
    assert sag(2, two, ends(*["pinned"] * 3)) == pytest.approx(4 * 625e3 / 184.634 / EI, rel=1e-4)
    for kinds in (("fixed", "free"), ("free", "fixed")):
        assert sag(1, [[2, 4, 0, 0, *bars]], ends(*kinds)) == pytest.approx(8e3 / EI, rel=1e-4)
    # A loaded overhang also turns its root: w·a³·(4·l + 3·a)/24.
    overhang = [[4, 0, 0, 0, *bars], [2, 4, 0, 0, *bars]]
    assert sag(2, overhang, ends("pinned", "pinned", "free")) == pytest.approx(32e3 * 22 / 24 / EI, rel=1e-4)


def test_a_cracked_simple_span_agrees_with_the_function_for_one_section():
    outline, bars = call("RC_OUTLINE_RECT", 300, 500), call("RC_BARS_RECT", 300, 500, 50, "2φ12", "4φ20")
    moments = (4.5 * 23, None, False, 2, -4e-4, 4.5 * 30, 0, 0, True, 4.5 * 12)
    expected = sides("RC_DEFLECTION", outline, bars, "C25/30", 6, *moments)
    spans = [HEADER, [6, 12, 8, 10, "A", "2φ12", "4φ20"]]
    found = sides("RC_BEAM_DEFLECTION", 1, spans, ends("pinned", "pinned"), SHAPE, 2, -4e-4)
    assert found == {name: pytest.approx(each, rel=2e-3) for name, each in expected.items()}


def test_a_cracked_continuous_beam_agrees_with_the_frame_solver_on_short_members():
    """Spans of 6 and 4 m under 25 kN/m have 87.5 kNm over the support, where the bars are the weaker."""
    E = 31475.8 / 3

    def uncracked(n, pulled, pressed):
        """The inertia, and the distance from the centroid to the face in tension."""
        area = 15e4 + n * (pulled + pressed)
        shift = 200 * n * (pulled - pressed) / area
        return 3.125e9 + n * (pulled + pressed) * 200**2 - area * shift**2, 250 - shift

    def inertia(at):
        length, s = (6, at) if at < 6 else (4, 10 - at)
        moment = 12.5 * s * (length - s) - 87.5 * s / length
        pulled, pressed = (1256.64, 339.29) if moment > 0 else (339.29, 1256.64)
        M_cr = 2.565e-6 * truediv(*uncracked(6.354, pulled, pressed))
        zeta = 1 - 0.5 * (M_cr / moment) ** 2 if abs(moment) > M_cr else 0
        one, other = 19.062 * pulled, 19.062 * pressed
        x = (((one + other) ** 2 + 600 * (450 * one + 50 * other)) ** 0.5 - one - other) / 300
        cracked = 100 * x**3 + one * (450 - x) ** 2 + other * (x - 50) ** 2
        return 1 / (zeta / cracked + (1 - zeta) / uncracked(19.062, pulled, pressed)[0])

    nodes = [
        ["id", "x", "support"],
        *([at, at / 50, "pinned" if at in (0, 300, 500) else None] for at in range(501)),
    ]
    members = [
        ["id", "i", "j", "E", "A", "Iy"],
        *([at, at, at + 1, E, 15e4, inertia(at / 50 + 0.01)] for at in range(500)),
    ]
    loads = [["case", "member", "wz"], *(["G", at, -25] for at in range(500))]
    expected = -1000 * min(row[4] for row in call("FRAME_DISPLACEMENTS", nodes, members, loads)[1:])
    spans = [[length, 25, 0, 0, "A", "3φ12", "4φ20"] for length in (6, 4)]
    assert sag(1, spans, ends(*["pinned"] * 3)) == pytest.approx(expected, rel=3e-3)


def test_refusals():
    with pytest.raises(InputError, match="deep beam"):
        sag(1, [[1.4, 4, 0, 0, "A", "3φ16", "3φ16"]], ends("pinned", "pinned"))
    with pytest.raises(InputError, match="both faces"):
        call("RC_BEAM_BENDING", SHAPE, 0, "2φ14", "top", -10)
    with pytest.raises(InputError, match="counted"):
        call("RC_BEAM_BENDING", SHAPE, "φ12/10", "2φ14", "top", -10)
    with pytest.raises(InputError, match="both bf and hf"):
        call("RC_BEAM_SHAPE", [row[:-1] for row in TEE])
