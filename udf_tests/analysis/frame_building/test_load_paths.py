"""From the floors to the beams, the masses and the combinations. The values are written calculations."""

import itertools

import numpy as np
import pytest

from udf_tests.analysis.frame_building.buildings import DUAL, by_name, model, rows, table, text
from xl_ntc import InputError, call

FLOOR = 3 + 2 + 0.3 * 2  # kN/m² in the seismic combination
BEAM = 25 * 0.3 * 0.5


def loads(**changes):
    return {name: row["w"] for name, row in by_name("BEAMS", text(**changes)).items()}


def beam(name, **changes):
    return next(each for each in model(**changes).frame.beams if each.name == name)


def test_simply_supported_joists_give_each_beam_half_of_each_span():
    found = loads(floors=[{"at": "B2-C3", "span": "Y"}])
    widths = {
        "A1-B1": 2,
        "A2-B2": 5,
        "A3-B3": 3,
        "B2-C2": 2,
        "B3-C3": 0,
        "B2-B3": 1.5,
        "C2-C3": 1.5,
        "A1-A2": 0,
    }
    assert {name: found[f"{name}/1"] for name in widths} == pytest.approx(
        {name: BEAM + FLOOR * width for name, width in widths.items()}
    )


def test_continuous_joists_load_the_inner_beam_more():
    hogging = (4**3 + 6**3) / (8 * 10)
    found = loads(basis={"continuous": True})
    widths = [2 - hogging / 4, 5 + hogging / 4 + hogging / 6, 3 - hogging / 6]
    assert [found[f"A{n}-B{n}/1"] for n in "123"] == pytest.approx([BEAM + FLOOR * each for each in widths])


def test_joists_span_over_an_omitted_beam():
    changes = {"beams": [{"at": "A2-B2", "b": 0}], "floors": [{"at": "A1-B2", "G2": 4}]}
    found = loads(**changes)
    assert "A2-B2/1" not in found
    assert found["A1-B1/1"] == pytest.approx(BEAM + FLOOR * 5 + 2 * 4 * 8 / 10)
    assert found["A3-B3/1"] == pytest.approx(BEAM + FLOOR * 5 + 2 * 4 * 2 / 10)


def test_a_balcony_in_line_with_the_joists_lifts_their_far_end():
    edges = [{"at": "A3-B3", "floors": 1, "balcony": 1.5, "G2": 1, "parapet": 0.8}]
    balcony, found = 3 + 1 + 0.3 * 4, loads(edges=edges)
    moment = balcony * 1.5**2 / 2 + 0.8 * 1.5
    assert found["A3-B3/1"] == pytest.approx(BEAM + FLOOR * 3 + balcony * 1.5 + 0.8 + moment / 6)
    assert found["A2-B2/1"] == pytest.approx(BEAM + FLOOR * 5 - moment / 6)
    assert beam("A3-B3/1", edges=edges).torsion == 0
    first = rows("WEIGHTS", text(edges=edges))[0]
    assert (first["area"], first["Q"]) == pytest.approx((80 + 7.5, 160 + 4 * 7.5))


@pytest.mark.parametrize(
    ("edge", "span", "length"), [("A2-A3", "X", 6), ("C1-C2", "X", 4), ("A1-B1", "Y", 5), ("B3-C3", "Y", 3)]
)
def test_a_balcony_across_the_joists_twists_its_beam_and_the_base_holds_it(edge, span, length):
    changes = {"edges": [{"at": edge, "floors": 1, "balcony": 1.2}], "floors": [{"span": span}]}
    changes["basis"] = {"beam_torsion": 0.01}
    torque = (1.3 * 3 + 1.5 * 2 + 1.5 * 4) * 1.2**2 / 2
    assert beam(f"{edge}/1", **changes).torsion == pytest.approx(torque * length / 2, rel=0.02)
    # The forces at the base have their resultant under the centre of the loads.
    building = model(**changes).building
    at_base = building.gravity.uprights.lasting[:9, 0]
    places = np.array([building.layout.grid.centre(each.part) for each in building.skeleton.uprights[:9]])
    resisted = at_base[:, 0] @ places - at_base[:, 3:].sum(axis=0)
    feet = 25 * 0.4 * 0.3 * 3.5 / 2 * places.sum(axis=0)
    assert resisted == pytest.approx(sum(each.amount * each.centroid for each in building.weights) + feet)


def test_snow_lies_on_whatever_has_no_floor_above_it():
    changes = {"basis": {"snow": 1.5, "altitude": 1200, "roof_category": "H"}}
    first, roof = rows("WEIGHTS", text(floors=[{"at": "B1-C3", "floors": 2, "span": "outside"}], **changes))
    assert (first["snow"], first["Q"], roof["snow"], roof["Q"]) == pytest.approx((45, 160, 75, 25))
    beams, columns = BEAM * (2 * 10 + 3 * 5), 6 * 25 * 0.12 * 3 / 2
    assert roof["W"] == pytest.approx(50 * (5 + 0.2 * 1.5) + beams + columns)


def test_a_typed_imposed_load_never_lowers_the_codes():
    first, second = rows("WEIGHTS", text(floors=[{"qk": 3}, {"floors": 2, "category": "C3"}]))
    assert (first["Q"], second["Q"]) == (3 * 80, 5 * 80)


def test_the_mass_of_a_floor_with_its_infills():
    changes = {"edges": [{"at": "A", "infill": 8}], "basis": {"ground_infill": 6}}
    first, roof = rows("WEIGHTS", text(**changes))
    slab, beams, column = 80 * FLOOR, BEAM * (30 + 24), 25 * 0.12
    weight = slab + beams + 9 * column * 3.25 + 8 * 10 / 2 + 6 * 36 / 2
    moment = slab * 4 + BEAM * (10 * 13 + 24 * 4) + 3 * column * 3.25 * 13 + 108 * 4
    assert (first["W"], first["y"]) == pytest.approx((weight, moment / weight))
    assert roof["W"] == pytest.approx(slab + beams + 9 * column * 1.5 + 80 + 40)
    assert first["G2"] == pytest.approx(160 + 80)


def test_no_infill_stands_where_a_wall_goes_on():
    first, roof = rows("WEIGHTS", text(edges=[{"at": "A", "infill": 8}], walls=[{"at": "A1-A2", "bw": 250}]))
    assert (first["G2"], roof["G2"]) == pytest.approx((160 + 8 * 6, 160 + 8 * 10))


def test_the_envelope_is_that_of_every_pattern_of_the_general_solver():
    """One storey, whose six bays are loaded in all 64 ways, with the wind and the snow leading in turn."""
    storeys = ({"h": 3.5, "wind_x": 90, "wind_y": 140},)
    changes = {"basis": {"spans_x": "4; 6; 3", "snow": 1.2, "beam_torsion": 1}, "storeys": storeys}
    X, Y = (0, 4, 10, 13), (0, 5, 8)
    points = list(itertools.product(range(4), range(3)))
    nodes = [{"id": f"{i}{j}b", "x": X[i], "y": Y[j], "z": 0, "support": "fixed"} for i, j in points]
    nodes += [{"id": f"{i}{j}t", "x": X[i], "y": Y[j], "z": 3.5, "floor": 1} for i, j in points]
    members = [(f"c{i}{j}", f"{i}{j}b", f"{i}{j}t", "300x400") for i, j in points]
    members += [(f"x{i}{j}", f"{i}{j}t", f"{i + 1}{j}t", "300x500") for i, j in points if i < 3]
    members += [(f"y{i}{j}", f"{i}{j}t", f"{i}{j + 1}t", "300x500") for i, j in points if j < 2]
    members = [
        dict(zip(("id", "i", "j", "section"), each, strict=True), material="C25/30", shear=True)
        for each in members
    ]
    bays = [(i, j) for i, j in points if i < 3 and j < 2]
    cases = [{"case": "own", "self_weight": 1}]
    cases += [
        {"case": f"bay{i}{j}", "member": f"y{i + side}{j}", "wz": (X[i] - X[i + 1]) / 2}
        for i, j in bays
        for side in (0, 1)
    ]
    winds = [{"Fx": 90, "Mz": 90 * 0.4 * sign} for sign in (1, -1)] + [
        {"Fy": 140, "Mz": 140 * 0.65 * sign} for sign in (1, -1)
    ]
    cases += [{"case": f"wind{at}", "floor": 1, **each} for at, each in enumerate(winds)]
    floors = table({"id": 1, "x": 6.5, "y": 4})
    header, *found = call("FRAME_END_FORCES", table(nodes), table(members), table(cases), floors)

    def extremes(member, quantity):
        own, *rest = (quantity(dict(zip(header, row, strict=True))) for row in found if row[1] == member)
        unit, blown = np.array(rest[:6]), [0, *rest[6:], *(-each for each in rest[6:])]
        values = [
            g1 * (own + 3 * unit.sum())
            + g2 * 2 * unit.sum()
            + 1.5 * (q * 2 * unit @ pattern + s * snow * 1.2 * unit.sum() + w * wind)
            for g1, g2, snow, wind in itertools.product((1, 1.3), (0.8, 1.5), (0, 1), blown)
            for q, s, w in ((1, 0.5, 0.6), (0.7, 1, 0.6), (0.7, 0.5, 1))
            for pattern in itertools.product((0, 1), repeat=6)
        ]
        return min(values), max(values)

    column = by_name("COLUMNS", text(**changes))["B2/1"]
    assert (column["N_min_ULS"], column["N_max_ULS"]) == pytest.approx(
        extremes("c11", lambda row: row["N_i"])
    )
    assert column["Vy_ULS"] == pytest.approx(max(map(abs, extremes("c11", lambda row: row["Vy_i"]))))
    # The face of the column is 0.2 m from its axis, and the beam carries only its own weight.
    least, largest = beam("A2-A3/1", **changes).M_fundamental
    at_face = extremes(
        "x10", lambda row: row["My_i"] + 0.2 * row["Vz_i"] - (row["case"] == "own") * BEAM * 0.02
    )
    assert (least[0], largest[0]) == pytest.approx(at_face)


def test_the_peak_between_two_stations_is_not_missed():
    found = beam("A2-B2/2", basis={"roof_category": "H", "category": "H"})
    shear, moment = np.mean(found.V_seismic, axis=0)[0], found.M_quasi_permanent.largest[0]
    assert max(found.M_quasi_permanent.largest) == pytest.approx(moment + shear**2 / (2 * found.load))


def test_beams_run_from_support_to_support():
    """A2 is omitted, and so are the columns of line 4, which leaves cantilevers with a beam on their tips."""
    changes = {"basis": {"spans_x": "4; 4; 1.5", "spans_y": "5; 3"}}
    changes["columns"] = [{"at": "4; A2", "bx": 0}]
    found = {each.name: each for each in model(**changes).frame.beams if each.floor == 1}
    kinds = {name[:-2]: tuple(end.kind for end in each.ends) for name, each in found.items()}
    assert kinds["A1-A3"] == ("column", "column")
    assert kinds["A2-B2"] == ("beam", "column")
    assert kinds["B3-B4"] == ("column", "free")
    assert kinds["A4-B4"] == kinds["B4-C4"] == ("beam", "beam")
    assert [found[name].clear_span for name in ("A1-A3/1", "A2-B2/1", "B3-B4/1")] == pytest.approx(
        [7.6, 4.7, 1.3]
    )
    carried = np.mean(found["A2-B2/1"].V_seismic, axis=0)[0] + 0.15 * found["A2-B2/1"].load
    assert found["A1-A3/1"].reactions == pytest.approx((carried / 2, carried / 2), rel=0.03)
    assert sum(found["A1-A3/1"].reactions) == pytest.approx(carried)


def test_a_columns_record():
    changes = {"beams": [{"at": "Y", "h": 600}], "edges": [{"at": "A", "floors": 1, "infill": 7}]}
    changes["columns"] = [{"at": "A2", "floors": 2, "free_height": 0.9}]
    columns = {each.name: each for each in model(**changes).frame.columns}
    own, row = columns["A1/2"], by_name("COLUMNS", text(**changes))["A1/2"]
    assert (own.sides, own.height, own.foot.node, own.head.node) == ((400, 300), 3, "A1/1", "A1/2")
    assert own.clear_heights == pytest.approx((2.5, 2.4))
    assert [columns[name].one_sided_infill for name in ("A1/2", "A2/2", "B1/2", "A1/1")] == [
        True,
        False,
        False,
        False,
    ]
    assert (own.free_height, columns["A2/2"].free_height) == (None, 0.9)
    largest = np.max(own.foot.seismic, axis=0)
    assert largest == pytest.approx(
        [row[f"{key}_G"] + row[f"{key}_E"] for key in ("N", "Mxz", "Myz", "Vx", "Vy")]
    )
    assert min(load.N for load in own.foot.seismic) == pytest.approx(row["N_G"] - row["N_E"])
    assert own.V_sway == pytest.approx((row["Vx_E"] - row["Vx_G"], max(row["Vy_E"] - row["Vy_G"], 0)))
    assert max(load.N for load in own.head.fundamental) == pytest.approx(
        row["N_max_ULS"] - 1.3 * 25 * 0.12 * 3
    )
    assert own.opposed == columns["A1/1"].opposed == (False, False)
    stiff = model(columns=[{"bx": 1200}], beams=[{"h": 240}]).frame.columns[0]
    assert stiff.opposed == (True, False)
    assert not stiff.leads[0]  # nearly a cantilever: the beams only lessen the moment on its way down


def test_a_beam_knows_what_stands_on_its_supports():
    beams = {
        each.name: each
        for each in model(DUAL, columns=[{"floors": 2, "bx": 400}, {"at": "A3", "bx": 0}]).frame.beams
    }
    assert [end.above for end in beams["B2-B3/1"].ends] == [400, 400]
    assert [end.above for end in beams["C1-C2/2"].ends] == [0, 450]
    assert [beams[f"A1-B1/{floor}"].ends[0].above for floor in (2, 3)] == [250, 0]


def test_a_cantilever_with_no_span_behind_it_twists_the_beam_that_holds_it():
    def torsion(*omitted):
        changes = {"basis": {"spans_x": "3; 3", "spans_y": "5; 1.5"}, "columns": [{"at": "2; C", "bx": 0}]}
        beams = model(**changes, beams=[{"at": at, "b": 0} for at in omitted]).frame.beams
        return next(each.torsion for each in beams if each.name == "B1-B3/1")

    assert torsion("C") == torsion("A2-B2") == 0
    assert torsion("A2-B2", "C") > 0


def test_an_opening_that_cuts_a_floor_in_two_is_refused():
    with pytest.raises(InputError, match="several pieces"):
        model(DUAL, floors=[{"at": "A2-C3", "floors": 1, "span": "opening"}]).building  # noqa: B018


def test_the_footings_forces_lie_along_each_columns_longer_side():
    changes = {"columns": [{"at": "C", "bx": 300, "by": 500}], "basis": {"ground_infill": 6}}
    pads = table([{"name": "P1", "B": 2, "L": 2.5}, {"name": "P2", "B": 1.5, "L": 3}])
    outer, corner = {"at": "perimeter", "pad": "p2"}, {"at": "A1", "pad": "P1"}
    # The first type that no row names serves elsewhere; failing that, the rest are grouped.
    for named, inner in (([outer], "P1"), ([outer, corner], "G1")):
        assert by_name("SUPPORTS", text(**changes), None, pads, table(named))["B2"]["footing"] == inner
    footings = table([{"at": "all", "pad": "P1"}, outer, corner])
    found, columns = (
        by_name("SUPPORTS", text(**changes), None, pads, footings),
        by_name("COLUMNS", text(**changes)),
    )
    assert [found[name]["footing"] for name in ("A1", "B2", "C2")] == ["P1", "P1", "P2"]
    assert [found[name]["facade"] for name in ("A1", "B2", "C2")] == [6 * 4.5, 0, 6 * 5]
    for name, along, across in (("A1", "x", "y"), ("C2", "y", "x")):
        own, column = found[name], columns[f"{name}/1"]
        assert own["quake_M_L"] == pytest.approx(column[f"M{along}z_G"] + column[f"M{along}z_E"])
        assert own["quake_V_B"] == pytest.approx(column[f"V{across}_G"] + column[f"V{across}_E"])
        assert own["wind_V_L"] == pytest.approx(column[f"V{along}_ULS"])
        axial = [own[key] for key in ("N_max", "N_min", "N_service", "N_seismic", "delta_N")]
        assert axial == pytest.approx(
            [column[key] for key in ("N_max_ULS", "N_min_ULS", "N_k", "N_G", "N_E")]
        )
    # B1 has its B along y, and C1 its L: (1.5 + 3)/2 within 3 m. B2 and C2 are closer still.
    assert call("FRAME_BUILDING_PADS_CHECK", text(**changes), pads, None, footings)[0][:2] == [2.5, 3]
