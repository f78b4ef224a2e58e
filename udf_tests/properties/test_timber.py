"""More load, more length or less timber never lowers the ratio of a timber check."""

import pytest

from udf_tests.properties.harder import Subject, check_functions
from udf_tests.timber.calling import table

SECTION = {"b": (100, 150), "h": (200, 360), "timber": ["C24", "GL28h", "D30"]}
FORCES = SECTION | {"kmod": (0.6, 0.8), "My": (1, 15), "Mz": (0.1, 2)}
LOADS = {"G1": (0.1, 0.5), "G2": (0.5, 3), "category": "A", "Q": (2, 4), "snow": (0.5, 2), "altitude": 300}
BEAM = SECTION | {"service_class": [1, 2], "spacing": (0.5, 0.8), "seat": (80, 200), "n_total": 300}
# The rows that apply depend on the frequency, and a heavier floor answers an impulse less.
FOOTFALL = "/stiffness/velocity"


def split(given, name):
    loads = {key: value for key, value in given.items() if key in (*LOADS, "wind_down", "wind_up")}
    rest = {key: value for key, value in given.items() if key not in loads and key != "span"}
    return {name: table(rest), "loads": table(loads)}


def beam(given):
    return split(given, "beam") | {"spans": [[given["span"]], [3.0]]}


def joint(given):
    member = {key: given[key] for key in ("t", "h", "a_1", "a_3", "angle")}
    member |= {"timber": "C24", "n": 3, "rows": 2, "a_2": 60, "a_4": 55}
    forces = table({"F": given["F"], "duration": "medium"})
    fixed = {"fastener": "bolt", "d": 12, "service_class": 1, "plate": 8}
    return fixed | {
        "layout": given["layout"],
        "f_u": given["f_u"],
        "members": table(member),
        "forces": forces,
    }


SUBJECTS = [
    Subject(
        "TIMBER_SECTION_CHECK",
        FORCES | {"N": (-150, 150), "Vz": (1, 30), "Vy": (1, 5), "T": (0.1, 1)},
        more="N My Mz Vz Vy T",
        less="b h kmod",
        signed="My Mz Vz Vy T",
    ),
    Subject(
        "TIMBER_STABILITY_CHECK",
        FORCES | {"b": (60, 100), "N": (5, 90), "length_y": (3, 9), "length_z": (1, 4), "length_LT": (4, 9)},
        more="N My Mz length_y length_z length_LT",
        less="b h kmod",
        signed="My Mz",
    ),
    Subject(
        "TIMBER_VIBRATION_CHECK",
        {"span": (3, 5), "spacing": (0.4, 0.8), "EI": (900, 4000), "weight": (1, 4)},
        more=f"span{FOOTFALL} weight{FOOTFALL} spacing{FOOTFALL}",
        less=f"EI{FOOTFALL}",
    ),
    Subject(
        "TIMBER_BEAM_CHECK",
        BEAM
        | LOADS
        | {"span": (3.2, 5), "role": ["rafter", "purlin"], "alpha": (5, 35), "wind_down": (0.1, 1)},
        more="span G2 Q snow wind_down spacing",
        less="seat h/bearing/buckling",
        arrange=beam,
    ),
    Subject(
        "TIMBER_COMPOSITE_CHECK",
        BEAM
        | LOADS
        | {
            "L": (3.5, 6),
            "h_c": (50, 70),
            "gap": (0, 30),
            "concrete": "C25/30",
            "phi": (2, 3),
            "propped": [True, False],
        }
        | {"eps_cs": (0.0002, 0.0005), "K_ser": (8, 30), "F_Rk": (8, 20), "s_min": (80, 250)},
        more=f"G2{FOOTFALL} Q{FOOTFALL} eps_cs",
        less="F_Rk seat",
        arrange=lambda given: split(given, "floor"),
    ),
    Subject(
        "TIMBER_JOINT_CHECK",
        {"layout": ["side_plate", "middle_plate", "outer_plates"], "f_u": (360, 800), "F": (5, 60)}
        | {"t": (50, 120), "h": (180, 260), "a_1": (70, 150), "a_3": (90, 160), "angle": (0, 80)},
        more="F",
        less="t h/splitting a_1 a_3 f_u",
        arrange=joint,
    ),
]


def test_every_timber_check_is_here():
    assert {each.name for each in SUBJECTS} == check_functions("xl_ntc.timber")


@pytest.mark.parametrize("subject", SUBJECTS, ids=str)
def test_a_worse_timber_member_has_no_lower_ratio(subject):
    assert subject.eased() == ([], set())
    assert subject.changed_by_mirroring() == []
