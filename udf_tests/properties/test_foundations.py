"""What must hold for every check of a foundation, on seeded random members."""

import random

import pytest

from udf_tests.foundations.tables import PAD, beam, ground, materials, pads, table
from udf_tests.foundations.test_rafts import BARS, LEFT, RAFT, RIGHT
from udf_tests.foundations.test_supports import ROWS
from xl_ntc import call
from xl_ntc.catalog import all_functions

SEEDS = range(12)


def ratios(name, *cells):
    """The ratio of each check that was made."""
    rows = call(name, *cells)
    if len(rows) == 1:
        return {name: rows[0][2]}
    return {row[0]: row[4] for row in rows[1:] if row[5] != "NOT CHECKED"}


class Footing:
    """A random footing. Each method calls one function: ``load`` multiplies what drives its checks, ``weak``
    lowers the strengths, and ``sign`` mirrors the horizontal forces and the moments."""

    def __init__(self, seed, load=1.0, weak=False, sign=1):
        draw = random.Random(seed).uniform
        self.load, self.sign, self.weak = load, sign, weak
        self.B, self.L, self.N = draw(1.6, 2.4), draw(2.5, 4), draw(300, 1500)
        self.H = [sign * load * draw(0, 0.1) * self.N for _ in "BL"]
        self.M = [sign * load * draw(0, 0.25) * self.N for _ in "BL"]
        self.phi, self.cu = draw(26, 38) - 4 * weak, draw(60, 150) * (1 - 0.3 * weak)
        self.state, self.drained = ("ULS", "SLV", "SLS")[seed % 3], seed % 4 > 0
        analysis = "drained" if self.drained else "undrained"
        self.ground = ground(
            phi=self.phi,
            cu=self.cu,
            analysis=analysis,
            water_depth=draw(0, 4),
            sld_ratio=1.2,
            k1=40000 - 10000 * weak,
        )
        self.concrete = "C20/25" if weak else "C30/37"
        self.materials, self.pads = materials(concrete=self.concrete), pads(B=self.B, L=self.L)

    def FOOTING_BEARING(self):
        strength = (self.phi, 0) if self.drained else (0, self.cu)
        return self.B, self.L, 1, 18, *strength, self.N, None, *self.H, *self.M

    def FOOTING_SLIDING(self):
        return self.N, self.H[0], 2 * self.phi / 3

    def FOOTING_DISTORTION(self):
        return *self.H, 5

    def FOOTING_EQUILIBRIUM(self):
        return self.B, self.L, self.N, 100, self.state, None, *self.M

    def FOOTING_PUNCHING(self):
        return self.B, self.L, 450, 300, 600, self.load * self.N, self.concrete, 0.004, None, *self.M

    def FOOTING_PAD_TYPE(self):
        # Stronger concrete needs more steel, so only the share of top steel varies.
        return "P", self.pads, self.ground, materials(top_share=0.3 * self.load)

    def FOOTING_PAD_SOIL(self):
        return "P", self.state, self.N, *self.H, *self.M, self.pads, self.ground

    def FOOTING_PAD_SLD(self):
        return "P", "SLV", self.N, *self.H, *self.M, 0.9 * self.N, self.pads, self.ground

    def FOOTING_PAD_CHECKS(self):
        return "P", self.state, self.load * self.N, *self.M, self.pads, self.ground, self.materials

    def FOOTING_TIE_CHECKS(self):
        loads = [self.load * self.N, 400][:: self.sign]
        return *loads, 300, 400, 50, "2φ14", "2φ8/20", 0.2, self.materials, None, 3 * self.L * self.load

    def FOOTING_BEAM_CHECKS(self):
        rows = [
            {
                "situation": state,
                "x": 3 + self.sign * place,
                "N": self.load * N,
                "N_G": self.load * N,
                "M": M,
                "H": H,
            }
            for state in ("ULS", "SLV", "SLS")
            for place, N, M, H in zip((-2, 1.4), (self.N, 0.8 * self.N), self.M, self.H, strict=True)
        ]
        return beam(k=None), table(*rows[:: self.sign]), self.ground, self.materials

    def FOOTING_RAFT(self):
        lateral = {"quake_M_L": self.M[0], "quake_V_L": self.H[0], "wind_M_B": self.M[1]}
        walls = [each | lateral | {"x": 10 + self.sign * (each["x"] - 10)} for each in (LEFT, RIGHT)]
        return "R", table(RAFT | BARS), table(*walls[:: self.sign]), self.ground, self.materials

    def FOOTING_PAD_ENVELOPE(self):
        return "P2", self.L / self.load, table(*ROWS[:: self.sign])

    def FOOTING_BEAM_WALL(self):
        wall = ROWS[2] | {"wind_M_L": self.M[0], "wind_V_L": self.H[0], "delta_N": 10 * self.load}
        return 3, table(*[wall, ROWS[3]][:: self.sign]), "T", 16


NAMES = [name for name in vars(Footing) if name.startswith("FOOTING_")]
# Stronger concrete cracks later and harder, so it needs more steel. Stiffer soil or a softer beam moves the
# moments, and a heavier load has more friction and less eccentricity.
REDISTRIBUTED = (
    "minimum",
    "bending",
    "elastic",
    "stresses",
    "cracking",
    "shear",
    "transverse",
    "distortion",
    "settlement",
)
STEADIED_BY_N = {"FOOTING_PAD_CHECKS": ("top_tie",), "FOOTING_BEAM_CHECKS": ("sliding", "equilibrium")}


def each_case(name, **changes):
    for seed in SEEDS[:3] if name in ("FOOTING_BEAM_CHECKS", "FOOTING_RAFT") else SEEDS:
        before, after = (ratios(name, *getattr(Footing(seed, **each), name)()) for each in ({}, changes))
        yield before, after


def test_every_check_function_is_here():
    functions = [each for each in all_functions() if each.name.startswith("FOOTING_")]
    results = {each.name: call(each.name, *each.example) for each in functions}
    verdicts = {
        name
        for name, rows in results.items()
        if isinstance(rows, list) and {"verdict", "PASS", "FAIL"} & set(rows[0])
    }
    # The first has no numbers to vary, and the others have tests of their own.
    assert verdicts == {*NAMES, "FOOTING_SITE_CHECKS", "FOOTING_OVERLAP", "FOOTING_PAD_OEDOMETRIC"}


@pytest.mark.parametrize("name", NAMES)
def test_more_load_never_helps(name):
    worsened = 0
    for before, after in each_case(name, load=1.3):
        assert before
        for check, ratio in before.items():
            assert check.startswith(STEADIED_BY_N.get(name, ())) or after[check] >= ratio * (1 - 1e-6), check
            worsened += after.get(check, 0) > 1.01 * ratio
    assert worsened


@pytest.mark.parametrize("name", NAMES)
def test_weaker_soil_and_concrete_never_help(name):
    exempt = {
        "FOOTING_BEAM_CHECKS": REDISTRIBUTED,
        "FOOTING_PAD_CHECKS": ("cracking",),
        "FOOTING_RAFT": ("details",),
    }.get(name, ())
    for before, after in each_case(name, weak=True):
        assert [
            check
            for check, ratio in before.items()
            if not check.startswith(exempt) and after[check] < ratio * (1 - 1e-6)
        ] == []


@pytest.mark.parametrize("name", NAMES)
def test_mirroring_and_reordering_change_nothing(name):
    for before, after in each_case(name, sign=-1):
        assert after == pytest.approx(before, rel=1e-5, abs=1e-8)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_pad_turned_through_a_right_angle_is_the_same(seed):
    footing = Footing(seed)
    own = PAD | {"B": footing.B, "L": footing.L}
    turned = own | {
        one: own[other]
        for pair in ("", "c_", "bottom_", "top_")
        for one, other in ((f"{pair}B", f"{pair}L"), (f"{pair}L", f"{pair}B"))
    }
    results = [
        ratios(
            "FOOTING_PAD_SOIL",
            "P",
            footing.state,
            footing.N,
            *footing.H[::order],
            *footing.M[::order],
            table(pad),
            footing.ground,
        )
        | ratios(
            "FOOTING_PAD_CHECKS",
            "P",
            footing.state,
            footing.N,
            *footing.M[::order],
            table(pad),
            footing.ground,
            footing.materials,
        )
        for pad, order in ((own, 1), (turned, -1))
    ]
    assert results[1] == pytest.approx(results[0])
