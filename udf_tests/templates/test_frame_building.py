"""The template frame-building: its sample against SAP2000, and new jobs from the blank workbook."""

import json
import math
from functools import cache

import pytest

from udf_tests.analysis.frame_building.buildings import DUAL, table
from udf_tests.reference import DATA
from udf_tests.templates.built import book, calculated
from udf_tests.templates.test_new_job import blank, errors, listed
from xl_ntc.analysis.frame_building.member_results import BEAM_COLUMNS, COLUMN_COLUMNS
from xl_ntc.analysis.frame_building.model import model_of

NAME = "frame-building"
PUBLISHED = json.loads((DATA / "barberino.json").read_text(encoding="utf-8"))["published"]
ALLOWED = PUBLISHED["tolerances"]
OPENSEES = json.loads((DATA / "opensees_frame_building.json").read_text(encoding="utf-8"))
HOUSE = json.loads((DATA / "frame_house.json").read_text(encoding="utf-8"))


class Sheets:
    def __init__(self, composed, result):
        self.composed, self.result, self.out = composed, result, result.outputs

    def cells(self, key):
        area = self.composed.area(key)
        return self.result.value(f"{area.sheet}!{area.local}")

    def column(self, key):
        return [row[0] for row in self.cells(key) if row[0] not in (None, "")]

    def members(self, key):
        header = BEAM_COLUMNS if key == "beam_forces" else COLUMN_COLUMNS
        return {row[0]: dict(zip(header, row, strict=True)) for row in self.cells(key) if row[0]}

    def notices(self):
        return [line for line in listed(self.composed, self.result) if not line[1].startswith("○")]


@cache
def sample():
    return Sheets(book(NAME), calculated(NAME, "it"))


def job(**changes):
    composed, empty = blank(NAME)
    return Sheets(composed, empty.calculate(HOUSE | changes))


@cache
def house():
    return job()


def test_barberinos_periods_and_masses():
    published = PUBLISHED["modes"]
    for number, (found, period) in enumerate(
        zip(sample().column("modes.period"), published["periods"], strict=True), 1
    ):
        assert found == pytest.approx(
            period, rel=ALLOWED["translation_periods_rel" if number % 3 else "torsion_periods_rel"]
        )
    for axis in "xy":
        ratios = published[f"mass_ratio_{axis.upper()}"]
        assert sample().column(f"modes.mass_{axis}") == pytest.approx(ratios, abs=ALLOWED["mass_ratio_abs"])


def test_barberinos_snow_weight_and_q_are_its_authors():
    out = sample().out
    assert (round(out["qs"], 2), out["q"]) == pytest.approx((0.89, 3.9 * 0.8))
    assert (out["is_regular_plan"], out["is_regular_height"]) == ("sì", "no")
    assert out["W_total"] == pytest.approx(sum(PUBLISHED["hand_weights_kN_not_the_models"]), rel=0.04)


def test_barberinos_columns():
    found = sample().members("column_forces")
    for name, N in PUBLISHED["column_N_fundamental_at_foot"].items():
        assert found[name]["N_full"] == pytest.approx(N, rel=ALLOWED["gravity_N_rel"])
    for name, forces in PUBLISHED["column_feet"].items():
        assert found[name]["N_G"] == pytest.approx(forces["N"]["gravity"], rel=ALLOWED["gravity_N_rel"])
        assert found[name]["N_E"] == pytest.approx(forces["N"]["seismic"], rel=ALLOWED["seismic_N_rel"])
        for own, theirs in (("Vx", "Vx"), ("Vy", "Vy"), ("Myz", "Mx"), ("Mxz", "My")):
            gravity, seismic = forces[theirs]["gravity"], forces[theirs]["seismic"]
            assert found[name][f"{own}_G"] == pytest.approx(gravity, abs=ALLOWED["gravity_V_M_abs"])
            assert found[name][f"{own}_E"] == pytest.approx(seismic, rel=ALLOWED["seismic_V_M_rel"])
    for name, least in PUBLISHED["column_N_least_SLV_at_head"].items():
        own = found[name]
        at_head = own["N_G"] - own["N_E"] - 25e-6 * own["bx"] * own["by"] * 3
        assert at_head == pytest.approx(least, abs=ALLOWED["column_N_least_abs"])


def test_barberinos_beams():
    found = sample().members("beam_forces")
    for name, ends in PUBLISHED["beam_end_moments"].items():
        for end, (largest, least) in ends.items():
            assert found[name][f"M0_{end}_min"] == pytest.approx(least, rel=ALLOWED["beam_hogging_rel"])
            assert found[name][f"M0_{end}_max"] == pytest.approx(largest, abs=ALLOWED["beam_sagging_abs"])


def test_barberinos_displacements_at_sld():
    for axis, published in PUBLISHED["SLD"]["floor_displacements_mm_before_q"].items():
        found = sample().column(f"drifts_{axis.lower()}.d_service")
        assert found == pytest.approx([1.5 * each for each in published], rel=ALLOWED["SLD_displacement_rel"])


def test_a_house_of_twenty_columns_takes_at_most_120_cells_and_passes():
    """With its municipality in place of the typed hazard, it would take 12 fewer."""
    typed = sum(
        sum(cell is not None for row in value[1:] for cell in row) if isinstance(value, list) else 1
        for value in HOUSE.values()
    )
    out = house().out
    assert typed <= 120
    assert (house().notices(), errors(house().result)) == ([], [])
    assert (out["passed"], out["count_supports"], len(house().column("storeys.h"))) == (True, 20, 4)


def test_the_houses_loads_follow_its_site():
    """Pistoia is in snow zone II. The plan is 16.6 × 13.3 m."""
    out, area, balcony = house().out, 16.6 * 13.3, 3.8 * 1.4
    assert house().column("gravity.snow") == pytest.approx([0.8 * balcony] * 3 + [0.8 * area])
    assert house().column("gravity.Q") == pytest.approx([2 * area + 4 * balcony] * 3 + [0.5 * area])
    beams, columns, infill = 3.75 * (4 * 16.6 + 5 * 13.3), 20 * 25 * 0.45**2, 7 * 2 * (16.6 + 13.3)
    first = (area + balcony) * 6.3 + 0.3 * (2 * area + 4 * balcony) + beams + columns * 3.25 + infill
    roof = area * 5.1 + beams + columns * 1.55 + infill / 2
    assert house().column("masses.W")[::3] == pytest.approx([first, roof])
    assert (out["V_wind_x"], out["V_wind_y"]) == pytest.approx((out["wind_shear_X"], out["wind_shear_Y"]))
    assert out["V_wind_y"] > 1.2 * out["V_wind_x"]


def test_the_houses_seismic_action_and_its_checks():
    out, S, TC = house().out, 1.7 - 0.6 * 2.41 * 0.152, 1.05 * 0.29**0.67
    frame = model_of(house().cells("call_model")).frame
    assert (frame.q0, frame.ductility, frame.concrete, frame.TC) == pytest.approx((3.9, "B", "C28/35", TC))
    assert (out["structural_type"], out["q"]) == ("c.a. telaio", pytest.approx(3 * 1.3 * 0.8))
    for axis in "xy":
        Sd = 0.152 * S * 2.41 / 3.12 * TC / out[f"T1_{axis}"]
        assert out[f"Fh_{axis}"] == pytest.approx(0.85 * Sd * out["W_total"])
        assert out[f"base_shear_{axis}"] == pytest.approx(out[f"Fh_{axis}"], rel=0.05)
        P, V, dr, theta = (house().column(f"storeys_{axis}.{key}")[1] for key in ("P", "V", "dr", "theta"))
        assert theta == pytest.approx(P * dr / (V * 3100))
        assert out[f"storey_theta_{axis}_ratio"] == pytest.approx(theta / 0.2)
        drifts = house().column(f"drifts_{axis}.drift")
        assert house().column(f"drifts_{axis}.limit") == pytest.approx([17, 15.5, 15.5, 15.5])
        assert out[f"storey_drift_{axis}_ratio"] == pytest.approx(drifts[1] / 15.5)
        # Beyond TC the spectra of SLD and SLV keep one proportion, and mu_d is q.
        at_SLD = 0.064 * 1.5 * 2.5 * 0.26**0.67 / (0.152 * S * 2.41 * 0.29**0.67)
        top = house().column(f"storeys_{axis}.d_max")[-1]
        assert sum(drifts) == pytest.approx(at_SLD * top, rel=0.05)
        assert out[f"own_sway_{axis.upper()}"] == top


def test_the_houses_pads_take_its_columns_forces():
    columns = [row for name, row in house().members("column_forces").items() if name.endswith("/1")]
    heaviest = max(row["N_max_ULS"] for row in columns)
    moment = max(row["Mxz_G"] + row["Mxz_E"] for row in columns)
    assert house().column("footing_reactions.N")[0] == pytest.approx(heaviest)
    assert house().column("footing_reactions.M_L")[2] == pytest.approx(moment)
    assert house().out["footing_overlap_ratio"] == pytest.approx(2.8 / 3.6)
    assert house().cells("footing_ties.length") == 5
    # Winkler's modulus for 2.8 m, under the two columns that differ most for their distance.
    k, by_name = 80000 * (3.1 / 5.6) ** 2, {row["column"][:2]: row["N_k"] for row in columns}
    assert house().cells("distorted") == "A5, B4"
    difference = (by_name["B4"] - by_name["A5"] - 7 * (4 + 4.5) / 2) / (k * 2.8**2)
    assert house().out["footing_distortion_ratio"] == pytest.approx(500 * difference / math.hypot(4, 4.5))


def test_the_house_needs_no_pad_typed():
    typed = {"name": "g2", "D": 2.0}
    found = job(footing_pads=table([typed]))
    assert (found.out["missing_inputs"], found.out["uncalculated"], found.out["passed"]) == (0, 0, True)
    names, B, L, h, D = (found.column(f"footing_adopted_pads.{key}") for key in ("name", "B", "L", "h", "D"))
    assert 2 < len(names) <= 6
    assert (names[0], D[0]) == ("g2", 2)
    volumes = {name: b * length * t / 1000 for name, b, length, t in zip(names, B, L, h, strict=True)}
    total = sum(volumes[name] for name in found.column("supports.footing"))
    assert found.out["footing_total_concrete"] == pytest.approx(total)
    assert total < house().out["footing_total_concrete"] == pytest.approx(20 * 2.8 * 2.8 * 0.7)


def dual_system(bars, **changes):
    """The building that OpenSees has solved, with its q of 3 lowered to that of its type."""
    tables = {
        key: table([{"at": "all", **row} for row in DUAL[key]])
        for key in ("columns", "beams", "floors", "edges", "walls")
    }
    site = {"ag_SLV": 0.2, "F0_SLV": 2.4, "Tc_star_SLV": 0.3, "ag_SLC": 0.25, "category_roof": "A"}
    walls = {
        "wall_bars": [["boundary", "web", "horizontal", "hoops"], *bars],
        "wall_aggregate": 20,
        "wall_planted": "no",
        "wall_openings": "no",
        "wall_large": "no",
    }
    storeys = table(DUAL["storeys"])
    return job(**DUAL["basis"], **tables, **site | walls | changes, storeys=storeys, ground_infill=0)


def test_a_dual_system_sends_its_forces_to_the_walls_sheets():
    dual = dual_system([["6+6φ20", "8+8φ14", "φ12/100", "4φ8/100"]] * 2, with_foundations="no")
    out = dual.out
    assert (out["missing_inputs"], out["uncalculated"], errors(dual.result)) == (0, 0, [])
    assert (out["structural_type"], out["is_regular_plan"]) == ("c.a. deformabile torsionalmente", "no")
    assert out["q"] == pytest.approx(2 * 0.8)
    assert dual.cells("wall_tallest_storey") == pytest.approx(3.6 - 0.24)
    assert dual.column("wall_walls.name") == ["A1-A2", "B4-C4"]
    assert dual.column("wall_walls.T1") == [out["T1_x"], out["T1_y"]]
    gravity, quake = (OPENSEES[case]["A1-A2/1"] for case in "GE")
    assert dual.column("wall_forces.N")[0] == pytest.approx(gravity[0], rel=1e-3)
    assert dual.column("wall_forces.M")[0] == pytest.approx(gravity[3] + quake[3] * 3 / 1.6, rel=0.01)
    assert dual.column("wall_uls_forces.N_max")[0] == dual.members("column_forces")["A1-A2/1"]["N_max_ULS"]
    assert (out["footing_bearing_verdict"], len(dual.column("supports.name"))) == ("NON eseguita", 9)


@pytest.mark.slow
def test_a_dual_systems_blank_wall_bars_are_proposed_and_checked_as_if_typed():
    proposed = dual_system([[None] * 4, [None, None, "φ10/200", None]], with_foundations="no")
    keys = {
        "bars": ("boundary", "web", "horizontal", "hoops", "middle", "lc", "lap"),
        "upper_bars": ("z", "boundary", "web", "horizontal"),
        "special": ("inclined", "phi", "li", "reach"),
    }
    frozen = {
        f"wall_{name}": table(
            [
                {key: proposed.cells(f"wall_adopted_{name}.{key}.{row}") or None for key in own}
                for row in (1, 2)
            ]
        )
        for name, own in keys.items()
    }
    first, second = proposed.column("wall_adopted_bars.origin")
    assert ("più spessa" in first, second) == (True, "proposta")  # 250 mm is too thin for its shear
    assert (proposed.out["missing_inputs"], proposed.out["uncalculated"]) == (0, 0)
    assert proposed.column("wall_adopted_bars.horizontal")[1] == "φ10/200"
    count, size = map(int, proposed.column("wall_adopted_bars.boundary")[1].partition("+")[2].split("φ"))
    middle = proposed.cells("wall_adopted_bars.middle.2")
    count = 2 * count + (int(middle.partition("φ")[0]) if middle else 0)
    assert proposed.column("wall_zones.As_boundary")[1] == pytest.approx(count * math.pi * size**2 / 4)
    # The typed bars take less room than the largest preferred ones, for which the proposal left room.
    typed = dual_system([], with_foundations="no", **frozen)
    assert typed.column("wall_adopted_bars.origin") == ["valori digitati"] * 2
    for sheets in (proposed, typed):
        failed = [key for key, value in sheets.out.items() if "wall_" in key and value == "NON verificato"]
        assert failed == ["wall_crushing_verdict"]


def test_a_planted_column_is_refused_in_words():
    refused = job(columns=[["at", "floors", "bx", "by"], ["tutti", None, 450, 400], ["B2", 1, 0, None]])
    assert (refused.out["passed"], refused.out["missing_inputs"]) == (False, 1)
    assert any("B2/2" in str(cell) for cell in refused.result.cells.values() if isinstance(cell, str))
