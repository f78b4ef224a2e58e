import math

import pytest

from udf_tests.templates.built import address, calculator, outputs
from xl_ntc.batch import calculate
from xl_ntc.foundations.beam_walls import beam_loads
from xl_ntc.foundations.supports import pad_reactions
from xl_ntc.templates.foundations import add_beam, add_footings
from xl_ntc.templates.kit import NO_SUCH_PART
from xl_ntc.templates.kit.book import Book

REACTIONS = ["name", "pad", "situation", "N", "V_B", "V_L", "M_B", "M_L", "M_Rd"]
PADS = ["name", "B", "L", "D", "h", "c_B", "c_L", "edge", "bottom_B", "bottom_L", "top_B", "top_L"]
PAIRS = ["row_1", "row_2", "w_1", "w_2", "distance"]
TIES = ["name", "N_1", "N_2", "b", "h", "edge", "bars", "links"]
BEAM_LOADS = ["situation", "x", "N", "M", "H", "spread"]
NOT_DONE, FYD = "NON eseguita", 450 / 1.15


def run(*reactions, **inputs):
    """The results, and a reader of cells by key."""
    if reactions:
        inputs = {"reactions": [REACTIONS, *reactions], "pairs": [PAIRS], "reactions_waived": True} | inputs
    result = calculator("foundations").calculate(inputs)

    def cell(*keys):
        values = [result.value(address("foundations", key)) for key in keys]
        return values if keys[1:] else values[0]

    return result.outputs, cell


def not_done(results):
    return {key.removesuffix("_verdict") for key, value in results.items() if value == NOT_DONE}


def test_the_sample_passes_but_for_the_site():
    results = outputs("foundations")
    assert results["passed"]
    assert (not_done(results), results["not_done"]) == ({"liquefaction", "overall_stability"}, 2)
    assert results["bearing_ratio"] == pytest.approx(283.5 / 330.84, rel=1e-4)
    assert results["settlement_ratio"] == pytest.approx((420 / 2.25 + 15) / 18 / 50)
    assert results["beam_M_max_SLV"] == pytest.approx(results["beam_M_max_SLV_reversed"])


@pytest.mark.parametrize(
    "reason", [{"a_max": 0.09}, {"water_depth": 16}, {"N1_60": 31}, {"qc1N": 181}, {"grading_outside": True}]
)
def test_liquefaction_can_be_excluded(reason):
    assert not_done(run(**reason)[0]) == {"overall_stability"}


def test_an_unsymmetric_case_by_a_written_calculation():
    """Undrained clay. The pad weighs 6·(25·0.5 + 18.5·0.5) = 130.5 kN, and the nearly rigid beam 162 kN."""
    results, cell = run(
        reactions=[
            [*REACTIONS, "N_G"],
            ["A", "P", "SLU", 1200, 0, 0, 0, 0, None, None],
            ["A", "P", "SLV", 700, 0, 40, 0, 100, None, 500],
            ["A", "P", "SLE", 600, 0, 0, 0, 0, None, None],
            ["B", "P", "SLU", -30, 4, 0, 10, 15, None, None],
        ],
        pads=[PADS, ["P", 2, 3, 1, 500, 300, 600, 50, "15φ14", "12φ16", "10φ10", "6φ10"]],
        pairs=[PAIRS, [3, None, None, 2, 4]],
        analysis="non drenata",
        cu=80,
        depth_factors=False,
        ductility="A",
        sld_ratio=1.5,
        ties=[[*TIES, "length", "offset"], ["T", 900, 300, 300, 500, 50, "3φ16", "2φ8/25", 4, 0.4]],
        beam_loads=[
            [*BEAM_LOADS, "N_G"],
            *(
                [state, 3, *rest]
                for state, *rest in (
                    ("SLU", 900, 0, 0, 0, None),
                    ("SLV", 700, 200, 50, 0, 600),
                    ("SLE", 600, 0, 0, 0, None),
                )
            ),
        ],
        **{
            "beam_length": 6,
            "beam_b": 1200,
            "beam_h": 900,
            "beam_edge": 60,
            "beam_D": 0.9,
            "beam_k_given": 2000,
        },
        **{"beam_bars_bottom": "8φ20", "beam_bars_top": "9φ18", "beam_extra_bottom": 0, "beam_extra_top": 0},
        beam_links="4φ10/15",
    )

    def q_Rd(N, H, M):
        L = 3 - 2 * M / N
        return ((2 + math.pi) * 80 * (1 + 0.4 / L) * (1 + math.sqrt(1 - H / (160 * L))) / 2 + 18.5) / 2.3

    L_eff, w = 3 - 2 * 156 / 890.5, 730.5 / 6 / (50 * (2.3 / 4) ** 2)
    expected = {
        "base.N_d.2": 500 + 1.3 * 200,
        "base.M_L.2": 1.3 * (100 + 40 * 0.5),
        "soil.q_Ed.1": (1200 + 1.3 * 130.5) / 6,
        "soil.q_Rd.1": q_Rd(1, 0, 0),
        "soil.q_Ed.2": 890.5 / (2 * L_eff),
        "soil.q_Rd.2": q_Rd(890.5, 52, 156),
        "soil.H.2": 52,
        "soil.H_Rd.2": 0.67 * 80 * 2 * L_eff / 1.1,
        "damage.N_d.2": 800,
        "damage.q_Rd.2": q_Rd(930.5, 60, 180),
        "contact.lifting.4": 30 + 12,
        "contact.holding.4": 0.9 * 130.5,
        "contact.w.3": w,
        "pair_checks.beta.1": (w - 2) / 4000,
        "pad_ties.T_B.1": 1200 * 1.7 / (8 * 0.85 * 0.45),
        "pad_ties.T_L.1": 400 * 1.29**2 / 2 / (0.85 * 0.45),
        "pad_strength.T_Rd_L.1": 12 * 64 * math.pi * FYD / 1000,
        "pad_shears.V_L.1": 400 * 0.75,
        "pad_service.anchorage_capacity.1": 225 - 50 + 400,
        "ties.N.1": 0.4 * 600 * 0.167 * (1.7 - 0.6 * 2.375 * 0.167),
        "ties.As.1": 6 * 64 * math.pi,
        "tie_details.tie_position.1": 0.4,
        "beam_N_total_SLV_reversed": 600 - 130 + 162,
        "beam_sliding_SLV_demand": 65,
        "beam_sliding_SLV_capacity": 0.67 * 80 * 1.2 * (6 - 2 * 318.5 / 892) / 1.1,
        "beam_shear_capacity": 0.9 * 840 * 100 * math.pi / 150 * FYD * 2.5 / 1000,
        "beam_minimum_top_capacity": 9 * 81 * math.pi,
    }
    assert dict(zip(expected, cell(*expected), strict=True)) == pytest.approx(expected)
    assert cell("beam_bending_bottom_demand", "beam_shear_demand") == pytest.approx([675, 450], rel=3e-3)
    assert cell("shown_row", "q_Rd") == pytest.approx([1, q_Rd(1, 0, 0)])
    assert results["uncalculated"] == 0


def test_a_non_dissipative_earthquake_lifts_the_pad():
    pad = ["P", 2, 2, 1, 600, 300, 300, 50, "14φ14", "14φ14", "14φ10", "14φ10"]
    rows = (["C", "P", "SLV", N, 0, 25, 0, 50, None] for N in (700, 300))
    results, cell = run(*rows, pads=[PADS, pad], action="non dissipativa", nd_ratio=2.6)
    assert cell("base.N_d.1", "base.N_d.2") == pytest.approx([1020, -20])
    assert results["equilibrium_ratio"] == pytest.approx((20 + 169) / 89.6)
    assert not results["passed"]


def test_every_check_can_fail():
    results, _ = run(
        ["A", "P1", "SLU", 3000, 0, 0, 0, 0, None],
        ["B", "P1", "SLV", 100, -60, 0, 0, 0, None],
        ["C", "P1", "ULS", -40, 0, 0, 0, 0, None],
        ["D", "P1", "SLE", 4000, 0, 0, 0, 0, None],
        ["E", "P1", "SLU", -20, 0, 0, 0, 0, None],
        pads=[
            PADS,
            ["P1", 2, 2, 0.6, 300, 240, 240, 50, "4φ10", "4φ10", 0, 0],
            ["P2", 2, 2, 0.4, 300, 240, 240, 25, "70φ10", "4φ10", 0, 0],
        ],
        pairs=[PAIRS, [4, None, None, 0, 5]],
        ties=[
            [*TIES, "length", "offset"],
            ["T", 30_000, 30_000, 300, 300, 20, "2φ8", "2φ6/30", 9, 2],
            ["U", 9, 9, 200, 300, 50, "5φ16", "2φ8/20", 3, 0],
        ],
        beam_loads=[
            BEAM_LOADS,
            *(
                [state, x, N, 0, 20_000, None]
                for state in ("SLU", "SLV", "SLE")
                for x, N in ((3, 2e4), (17, 3e4))
            ),
        ],
        beam_bars_top="10φ12",
        beam_bars_bottom="10φ12",
        beam_links="2φ8/40",
        gamma_concrete=10,
        gamma_soil=12,
        oedometric=True,
    )
    crowded, _ = run(
        beam_loads=[BEAM_LOADS, ["SLU", 11, 100, 30_000, 0, None]],
        beam_waived=True,
        **{"beam_h": 300, "beam_edge": 30, "beam_D": 0.4, "beam_extra_top": "50φ28"},
    )
    ratios = {key: (value, crowded[key]) for key, value in results.items() if key.endswith("_ratio")}
    never = [key for key, pair in ratios.items() if not any(each != "–" and each > 1 for each in pair)]
    # These are never made, and have no ratio.
    listed = "liquefaction overall_stability other_drainage consolidation situations axial beam_axial"
    assert set(never) == {
        f"{key}_ratio" for key in [*listed.split(), "ground_displacements", "beam_punching", "deeper_soil"]
    }
    assert len(ratios) > 60
    assert (results["uncalculated"], results["passed"]) == (0, False)


def test_the_seismic_action_and_the_signs():
    wall = [435, 10, 280, 20, 2000]
    _, cell = run(
        ["W", "P2", "SLV", *wall, 2400],
        ["W", "P2", "SLV", 435, -10, -280, 20, 2000, None],
        ["W", "P2", "SLU", *wall, 2400],
        action="capacità",
        ductility="A",
    )
    assert cell("base.M_L.1", "base.M_L.2", "base.M_L.3") == pytest.approx([1.2 * 2336, 1.3 * 2336, 2336])
    assert cell("base.M_B.1") == pytest.approx(1.3 * 32)
    assert cell("contact.equilibrium.3") == pytest.approx(2 * 2336 / 8 / (435 + 0.9 * 720))
    # So eccentric a load is worse with the lighter weight.
    assert cell("soil.N.3") == pytest.approx(435 + 720)


def test_clay_under_water_with_no_ties_and_no_beam():
    results, cell = run(
        ["C", "P1", "SLU", 300, 0, 0, 0, 0, None],
        analysis="non drenata",
        cu=60,
        water_depth=0,
        pads=[PADS, ["P1", 1.5, 1.5, 0.6, 600, 240, 240, 50, "φ14/15", "5φ14/20", "1φ12/15", "8φ10"]],
        ties=[TIES],
        beam_loads=[BEAM_LOADS],
    )
    # 5.1416·60·1.2·1.16 + 20·0.6, against the total pressure; sliding counts the uplift.
    assert results["q_lim"] == pytest.approx(441.43, abs=0.01)
    assert results["q_Ed"] == pytest.approx(300 / 2.25 + 19.5)
    assert cell("soil.H_Rd.1") == pytest.approx(0.67 * 60 * 2.25 / 1.1)
    assert cell("base.N_min.1") == pytest.approx(300 + 2.25 * (15 - 0.6 * 9.81))
    areas = cell("pad_steel.As_B.1", "pad_steel.As_L.1", "pad_steel.As_top_B.1")
    assert areas == pytest.approx([1539.4, 769.7, 1131.0], abs=0.1)
    assert (results["uncalculated"], results["missing_inputs"]) == (0, 0)
    assert results["beam_shear_ratio"] == results["tie_tension_ratio"] == "–"
    assert not_done(results) >= {"ground_displacements", "distortion", "consolidation", "other_drainage"}


@pytest.mark.parametrize(
    "inputs",
    [
        {"reactions": [REACTIONS, ["C", "P9", "SLU", 300, 0, 0, 0, 0, None]], "pairs": [PAIRS]},
        {"pairs": [PAIRS, [1, 2, None, None, 5]]},
        {"analysis": "undrained"},
        {"beam_h": 50},
    ],
    ids=["unknown pad", "settlement of a ULS row", "no undrained strength", "a depth in cm"],
)
def test_incomplete_data_never_pass(inputs):
    assert not run(**inputs)[0]["passed"]


def test_a_bad_pad_spoils_only_its_own_rows():
    good = ["P1", 1.5, 1.5, 0.6, 600, 240, 240, 50, "8φ14", "8φ14", "8φ10", "8φ10"]
    results, cell = run(pads=[PADS, good, ["P2", 3, 8, 1.2, 1200, 300, 2500, 60, "12/20", 0, 0, 0]])
    assert cell("soil.q_Ed.1", "soil.q_Ed.3") == [pytest.approx(283.5), "?"]
    assert not results["passed"]


def test_what_lacks_its_data_is_shown_as_not_done():
    results, _ = run(
        ["W", "P2", "SLV", 435, 5, 280, 20, 2000, None],
        ["W", "P2", "SLE", 470, 0, 0, 0, 0, None],
        ties=[TIES, ["T", 595, 595, 300, 400, 50, "2φ14", "2φ8/20"]],
        **dict.fromkeys(("sld_ratio", "exposure", "D_min", "beam_stem")),
    )
    of_beam = (
        "bearing_SLD",
        "cover",
        "cracking",
        "founding_depth",
        "transverse_bending",
        "transverse_shear",
        "punching",
    )
    assert not_done(results) == {
        *("liquefaction", "overall_stability", "situations", "axial", "bearing_SLD", "distortion"),
        *("pad_cover", "pad_cracking", "pad_founding_depth", "tie_buckling", "tie_cover"),
        *(f"beam_{name}" for name in of_beam),
    }
    assert results["not_done"] == 18


def test_a_limit_state_that_is_left_out_is_no_pass_until_it_is_waived():
    service = ["C", "P1", "SLE", 420, 0, 0, 0, 0, None]
    results, _ = run(service, reactions_waived=False)
    assert (results["bearing_ratio"], results["uncalculated"], results["passed"]) == ("–", 1, False)
    results, _ = run(service)
    assert results["passed"]
    assert not_done(results) >= {"bearing", "sliding", "pad_tie", "punching"}
    loads = [BEAM_LOADS, ["SLU", 11, 500, 0, 0, None]]
    passed = [run(beam_loads=loads, beam_waived=waived)[0]["passed"] for waived in (False, True)]
    assert passed == [False, True]


def test_fill_below_the_water_table_is_saturated():
    pad = ["P1", 2, 2, 2.5, 500, 240, 240, 50, "10φ14", "10φ14", 0, 0]
    _, cell = run(["C", "P1", "SLU", 300, 0, 0, 0, 0, None], pads=[PADS, pad], water_depth=0.5, gamma_sat=21)
    assert cell("pads.W.1") == pytest.approx(4 * (25 * 0.5 + 18.5 * 0.5 + 21 * 1.5))


def test_the_beams_links_hold_its_bars_and_0_adds_none():
    results, _ = run(beam_links="8φ12/25", beam_extra_top=0)
    assert results["beam_link_spacing_ratio"] == pytest.approx(250 / (15 * 14))
    assert (
        results["beam_M_Rd_top"] == run(beam_extra_top=None)[0]["beam_M_Rd_top"] < results["beam_M_Rd_bottom"]
    )


def test_a_building_can_link_its_reactions_and_its_beams_loads():
    book = Book("linked", "en", "Test", (2018,))
    sheet = book.root.sheet("Walls", "Walls")
    keys = ("name", "footing", "bw", "lw", "N_max", "N_min", "N_service", "N_seismic")
    walls = sheet.table(
        "walls", 3, [("1", "P1", 240, 0.24, 594, 300, 420, 350), ("2", "T", 300, 2.5, 620, 300, 470, 435)]
    )
    for key in keys:
        walls.input(key, key, str)
    part = book.root.part("f_", {"pairs": []}, {"reactions": 40}).when(
        "on", walls.rows.count > 0, NO_SUCH_PART
    )
    footings = add_footings(part)
    beam = add_beam(part, footings.ground)
    types, length = {"name": footings.pads.types.name}, beam.shape.length
    for table, call, rows in (
        (footings.pads.typed, sheet.call("on_pads", pad_reactions, pads=types, walls=walls, beam="T"), 40),
        (
            beam.loads,
            sheet.call(
                "on_beam",
                beam_loads,
                walls=walls,
                beam="T",
                length=length,
                factor=footings.ground.seismic_factor,
            ),
            18,
        ),
    ):
        result = call.table(rows)
        table.follow(result.rows)
        for key, column in table.inputs.items():
            column.link(result.column(key))
    results = calculate(book.to_bytes()).outputs
    assert results["f_bearing_ratio"] == pytest.approx(283.5 / 330.84, rel=1e-4)
    assert results["f_beam_V_max_ULS"] > 0
    assert results["passed"]
