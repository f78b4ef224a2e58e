import math

import pytest

from udf_tests.foundations.pile_tables import CAP, CLAY, FOUR, PILE, SAND
from udf_tests.foundations.test_pile_group import BETA, BUOYANT, ETA, FYD, LOAD, N_MAX, SWAY, W_PILE, W
from udf_tests.foundations.test_pile_group import bending_resistance as M_Rd
from udf_tests.foundations.test_pile_resistance import AREA, BASE, IN_CLAY, IN_SAND
from udf_tests.templates.built import outputs
from udf_tests.templates.variant import Variant

LAYER = ("profile", "bottom", "soil", "gamma", "gamma_sat", "phi", "cohesion", "cu", "Eed", "Nq")
REACTION = ("name", *LOAD, "N_G")


def typed(name, columns, records):
    """Over the five rows of the sample."""
    rows = [*records, *[{}] * (5 - len(records))]
    return {f"{name}.{key}.{at}": row.get(key) for at, row in enumerate(rows, 1) for key in columns}


def foundation(*loads, **changes):
    """That of the functions' tests."""
    given = PILE | {f"cap_{key}": value for key, value in CAP.items()} | {"kind": "a elica continua"}
    given["ductility"] = given.pop("cap_ductility")
    given |= typed("layers", LAYER, [each | {"profile": "A"} for each in (CLAY, SAND)])
    given |= typed("positions", "xy", [{"x": x, "y": y} for x, y in FOUR])
    return Variant(
        "piles", given | typed("loads", REACTION, [{"name": "L"} | each for each in loads]) | changes
    )


def test_the_sample_passes_and_lists_what_it_leaves_out():
    results = outputs("piles")
    left_out = {key.removesuffix("_verdict") for key, value in results.items() if value == "NON eseguita"}
    assert left_out == {"liquefaction", "cyclic_strength", "kinematic", "distortion", "tie_beams"}
    assert (results["passed"], results["not_done"]) == (True, 5)


def test_an_unsymmetric_group():
    quake = LOAD | {"situation": "SLV", "N": 0, "N_G": 500}
    service = LOAD | {"situation": "SLS", "N": 900}
    book = foundation(LOAD, quake, service, drag_depth=3)
    pulled = (50 - W) / 4 + 1.1 * SWAY
    H, raft = math.hypot(20, 7.5), (2.5 + 3.4, 2.1 + 3.4)
    load = 900 + W + 4 * IN_CLAY
    settles = load / 0.4 * math.log(raft[0] * (raft[1] + 30.2) / (raft[1] * (raft[0] + 30.2))) / 30
    expected = {
        "axial.compression_demand.1": N_MAX + 1.3 * (W_PILE + IN_CLAY),
        "axial.compression_capacity.1": ETA * (IN_SAND / 1.15 + BASE / 1.3) / 1.7,
        "axial.tension_demand.2": pulled - BUOYANT,
        "axial.tension_capacity.2": ETA * IN_SAND / 1.7 / 1.25,
        "broms.transverse_demand.2": 1.1 * H,
        "section.pile_bending.2": 1.1 * H / 2 / BETA / M_Rd(-pulled),
        "ties.cap_tie_x.1": 2 * ((N_MAX * 0.85 + 10 / BETA) / 0.714 + 20) / (math.pi * FYD),
        "displacements.settlement_w.3": settles + load / 4 * 8.6 / (31475.8 * AREA),
        "displacements.sway.3": 1000 * H * BETA / 9000 / 8,
        "N_test": 1.5 * ((900 + W) / 4 + SWAY),
        "call_diagram.M_x.1": -11 / BETA,
    }
    assert {key: book[key] for key in expected} == pytest.approx(expected, rel=1e-3)
    assert book.outputs["rows_SLD_verdict"] == "NON eseguita"
    assert book.outputs["missing_inputs"] == book.outputs["uncalculated"] == 0


def test_a_weak_load_test_fails_the_piles():
    book = foundation(LOAD, **{"tests.test.1": "statica", "tests.R.1": 1000})
    assert book["axial.compression_capacity.1"] == pytest.approx(ETA * 1000 / 1.4 / 1.25)
    assert book["R_cd_undrained"] == pytest.approx(1000 / 1.4 / 1.25)
    assert "compression" in book.failed


def test_the_pads_of_foundations_settle_in_layers_only_when_asked():
    assert outputs("foundations")["oedometric_verdict"] == "Non richiesta"
    layers = {"layers.Eed.1": 4, "layers.bottom.2": 5, "layers.bottom.3": None, "layers.Eed.3": None}
    book = Variant("foundations", layers | {"oedometric": "sì", "stress_by": "diffusione 2 a 1"})
    first, both = 1.5 * 2.4 / 3.9, 1.5 * 4.4 / 5.9
    w = (420 / 2.25 + 6.5 * 0.6) * (first / 4 + (both - first) / 20)
    assert [book["oedometric_results.w_ed.2"], book["oedometric_results.oedometric.2"]] == pytest.approx(
        [w, w / 50]
    )
    assert book.outputs["deeper_soil_verdict"] == "NON eseguita"


def test_a_single_pile_under_forces_that_need_no_amplifying():
    alone = typed("positions", "xy", [{"x": 0, "y": 0}])
    book = foundation(LOAD | {"situation": "SLV"}, amplify="no", **alone)
    assert book["forces.M_0.1"] == pytest.approx(math.hypot(150 + 72, 60 + 27))
    assert book.outputs["missing_inputs"] == book.outputs["uncalculated"] == 0
    assert {"compression", "transverse", "pile_bending"} <= book.failed
