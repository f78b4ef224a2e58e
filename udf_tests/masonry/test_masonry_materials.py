import pytest

from udf_tests.timber.calling import ask, items, near, sides, table
from xl_ntc import InputError, call


def test_strength_between_two_rows_of_the_table():
    found = items("MASONRY_STRENGTH", "semipieni", "laterizio", 12, 14, "M10")
    fk = 5.3 + 1.4 * 2 / 5
    assert [found[key] for key in ("f_k", "f_vk0", "f_vk_lim", "E", "G")] == near(fk, 0.3, 0.91, 5860, 2344)


@pytest.mark.parametrize(
    ("units", "fbk", "mortar", "fk"),
    [("solid", 60, "M20", 14.3), ("solid", 35, 2.5, 7.2), ("squared_stone", 2.5, "M5", 1.6)],
)
def test_the_table_is_never_extrapolated(units, fbk, mortar, fk):
    assert call("MASONRY_STRENGTH", units, "other", fbk, 10, mortar) == near(fk)


def test_shear_strength_by_units_and_joints():
    def shear(*cells, **named):
        found = items("MASONRY_STRENGTH", *cells, **named)
        return found["f_vk0"], found["f_vk_lim"]

    assert shear("solid", "clay", 10, 12, "M5", filled=False, fk=4) == near(0.10, 0.54)
    assert shear("solid", "aerated_concrete", 3, 4, "M5", joints="thin", fk=2) == near(0.20, 0.40)
    assert shear("solid", "aerated_concrete", 5, 6, "M10", joints="thin", fk=3) == near(0.20, 0.60)
    assert shear("solid", "other", 10, 12, "M5") == near(0.15, 0.78)
    assert shear("solid", "clay", 10, 12, "M10", joints="lightweight") == near(0.15, 0.78)


@pytest.mark.parametrize(
    ("units", "named", "argument"),
    [
        ("hollow", {}, "fk"),
        ("solid", {"filled": False}, "fk"),
        ("solid", {"joints": "thin"}, "fk"),
        ("rubble_stone", {"fk": 2}, "fvk0"),
    ],
)
def test_masonry_outside_the_tables_needs_tests(units, named, argument):
    with pytest.raises(InputError) as error:
        ask("MASONRY_STRENGTH", units, "other", 10, 12, "M10", **named)
    assert error.value.argument == argument


@pytest.mark.parametrize(
    ("cells", "factors"),
    [
        (("I", "designed", 1), (2, 2)),
        (("I", "prescribed", 2), (2.7, 2.16)),
        (("II", "designed", 2), (3, 2.4)),
    ],
)
def test_partial_factors(cells, factors):
    found = items("MASONRY_GAMMA_M", *cells)
    assert (found["gamma_M"], found["gamma_M_E"]) == near(*factors)


def test_materials_at_a_seismic_site():
    cells = ("hollow", 4, 5.5, 1.2, "M2.5", 8)
    found = items("MASONRY_MATERIAL_CHECK", *cells, 0.1, 3, 9, joints="thin")
    names = ("unit_strength", "along", "mortar", "joints_site", "joints_storeys", "joints_height")
    assert [sides(found, name) for name in names] == [
        (6, 5.5),
        (1.5, 1.2),
        (5, 2.5),
        (0.1, 0.15),
        (3, 2),
        (9, 7),
    ]
    assert found["units.verdict"] == found["tests.verdict"] == "FAIL"
    quiet = items("MASONRY_MATERIAL_CHECK", *cells, 0.07, 3, 9, filled=False)
    assert (quiet["units.verdict"], sides(quiet, "joints_storeys")) == ("NOT REQUIRED", (3, 2))


def values(*cells, **named):
    found = items("MASONRY_EXISTING", *cells, **named)
    return [found[key] for key in ("f", "tau0", "E", "FC")]


def test_rubble_as_in_the_tests_of_strutture_js():
    assert values("rubble", "LC2") == near(1.5, 0.025, 870, 1.2)
    assert values("rubble", "LC2", mortar="good", connected=True)[0] == near(3.375)


def test_corrections_of_existing_masonry():
    assert values("split_stone", "LC1") == near(2.6, 0.056, 1740, 1.35)
    best = {"mortar": "good", "connected": True, "courses": True}
    assert values("rough_hewn", "LC1", wedged=True, **best) == near(5.04, 0.0882, 1722, 1.35)
    assert values("rubble", "LC1", grouted=True, **best) == near(3.5, 0.063, 2610, 1.35)
    assert values("solid_brick", "LC1", thick_joints=True) == near(1.82, 0.035, 1200, 1.35)
    assert values("solid_brick", "LC1", mortar="good", fm=3)[0] == near(2.6 * 1.46890)
    assert values("rubble", "LC1", connected=True, reinforcement="plaster") == near(2.5, 0.045, 2175, 1.35)
    assert values("rubble", "LC1", reinforcement="repointing") == near(1.6, 0.0288, 1131, 1.35)


def test_tests_update_the_masonry_as_built():
    """f: (3·2.6 + 2·1.5·1.5)/5 = 2.46, then grout doubles it."""
    tests = table({"quantity": "f", "mean": 2.6, "n": 3, "k": 2})
    assert values("rubble", "LC3", mortar="good", grouted=True, tests=tests) == near(4.92, 0.075, 2610, 1)
    with pytest.raises(InputError, match="LC3 needs tests"):
        call("MASONRY_EXISTING", "rubble", "LC3")


@pytest.mark.parametrize(
    ("tested", "factors"), [("f", (1, 1.2, 1.2)), ("tau0", (1.2, 1, 1.2)), ("fv0", (1.2, 1.2, 1))]
)
def test_only_a_tested_strength_reaches_the_factor_of_lc3(tested, factors):
    tests = table({"quantity": tested, "mean": 0.2, "n": 2, "k": 1})
    found = items("MASONRY_EXISTING", "solid_brick", "LC3", tests=tests)
    assert (found["FC"], found["FC_tau0"], found["FC_fv0"]) == factors


def test_thin_joints_of_clay_need_more_than_those_of_other_units():
    with pytest.raises(InputError, match="M10 and fbk ≥ 5"):
        ask("MASONRY_STRENGTH", "solid", "clay", 6, 8, "M5", joints="thin", fk=3)
    with pytest.raises(InputError, match="M5 and fbk ≥ 3"):
        ask("MASONRY_STRENGTH", "solid", "other", 2.5, 4, "M5", joints="thin", fk=2)
