from udf_tests.templates.built import outputs
from udf_tests.templates.variant import Variant
from udf_tests.timber.calling import near


def row(table, **cells):
    return {f"{table}.{key}.1": value for key, value in cells.items()}


WALL = row("walls", lw=2, t=250, h=3, a=4, N1=100, d1=-20, N2=60, d2=70, W=30, q=2, M=0)
PIER = row("piers", lw=2, t=400, h=2.5, N=200, M=40, V=50, N_m=80, W=30, Z=4.8, e=20)


def test_the_sample_passes_but_for_its_foundations_and_fire():
    results = outputs("masonry")
    assert (results["passed"], results["not_done"]) == (True, 2)


def test_new_masonry_at_a_stronger_site():
    """f_k = 4.7 MPa, with γM = 3 and 2.4. The wall is that of the functions' tests."""
    given = {"fbk": 10, "mortar": "M5", "category": "II", "agS": 0.28, "plan.t.9": 200}
    found = Variant("masonry", given | WALL | PIER | row("spandrels", tie=40))
    assert found["wall_checks.wall_ends.1"] == near(190 / (0.5692 * 500 * 4.7 / 3))
    assert found["bearings.bearing.1"] == near(62 / (50 * 4.7 / 3))
    assert found["in_plane.pier_bending.1"] == near(40 / (200 * (1 - 200 / (680 * 4.7 / 2.4))))
    assert found["in_plane.V_t.1"] == near(800 * 0.3 / 2.4)
    assert found["in_plane.V_t.4"] == near((780 * 0.2 + 0.4 * 155) / 3)
    assert found["out_of_plane.M_Ed.1"] == near(0.28 * 2.125 / 3 * 30 * 2.5 / 8 + 1.6)
    assert found["out_of_plane.M_u.1"] == near(16 * (1 - 80 / (680 * 4.7 / 2.4)))
    assert found["spandrel_checks.M_u.1"] == near(20 * (1 - 40 / 127.5))
    assert found["spandrel_checks.p.1"] == near(0.28 * (1 + 1.5 * 2.7 / 6.4) / 3 * 3.3)
    # The thin pier, 1.8 m long, no longer resists.
    assert (found["areas.A_y.1"], found["areas.simple_area_y.1"]) == near(6.21, 6.5 * 0.946 / 6.21)
    assert found["areas.simple_seismic.1"] == near(2.9 / found["areas.A.1"] / (0.25 * 4.7 / 3))
    assert {"simple_slenderness"} <= found.failed


def test_what_new_masonry_cannot_claim():
    """Semi-solid units get no gain under a bearing, and no sheet has the wind on a spandrel or a pier."""
    given = row("bearings", solid="sì") | row("spandrels", situation="statica") | row("piers", storey=3.4)
    static = {"piers.situation.4": "sismica"} | {
        f"piers.{key}.4": PIER[f"piers.{key}.1"] for key in ("N_m", "W", "Z", "e")
    }
    found = Variant("masonry", given | static | {"with_simple": "no", "piers.opening.3": 0})
    assert found["bearings.beta.1"] == 1
    assert (found["out_of_plane.pier_length.1"], found["out_of_plane.pier_length.3"]) == near(
        1.02 / 2.6, 0.96 / 2.6
    )
    left_out = ("other_walls", "pier_wind", "spandrel_across")
    assert {found.outputs[f"{key}_verdict"] for key in left_out} == {"NON eseguita"}
    assert outputs("masonry", with_walls="no")["concentrated_verdict"] == "NON eseguita"
    assert outputs("masonry", fh=2.5)["missing_inputs"] == 1


def test_flat_jacks_alone_leave_the_shear_strength_at_lc2():
    """f = (3·4 + 2·3.45)/5, and τ0 = 0.09 MPa is divided by 1.2·2."""
    given = {"age": "esistente", "old_level": "LC3", "with_simple": "no", "piers.t.2": 200}
    tests = row("old_tests", quantity="f", mean=4, n=3, k=2)
    found = Variant("masonry", given | tests | PIER | row("bearings", solid="sì"))
    assert found["f_d_seismic"] == near(1.89)
    assert found["in_plane.V_d.1"] == near(640 * 0.05625 * (1 + 0.25 / 0.05625) ** 0.5)
    assert found["bearings.beta.1"] == near(1.25 + 0.6 / 5.4)
    assert found.outputs["pier_resonance_verdict"] == "NON eseguita"


def test_existing_rubble():
    """At LC1, f = 1 and τ0 = 0.018 MPa, and good mortar adds half. FC·γM = 2.7 in the earthquake."""
    given = {
        "age": "esistente",
        "old_kind": "pietrame disordinato",
        "old_level": "LC1",
        "old_mortar": "buona",
    }
    found = Variant("masonry", given | {"with_simple": "no", "fh": 0.7} | PIER)
    assert (found["f_d_static"], found["f_d_seismic"]) == near(1.5 / 4.05, 1.5 / 2.7)
    assert found["in_plane.V_d.1"] == near(640 * 0.015 * (1 + 0.25 / 0.015) ** 0.5)
    assert "pier_diagonal" in found.failed
    assert found.outputs["mechanisms_verdict"] == found.outputs["analysis_verdict"] == "NON eseguita"
    assert found.outputs["uncalculated"] == found.outputs["missing_inputs"] == 0
