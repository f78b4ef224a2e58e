"""A continuous beam that is made worse never gets a lower ratio."""

import pytest

from udf_tests.properties.harder import Subject


def with_section(arguments):
    given = dict(arguments)
    row = [given.pop("b"), given.pop("h"), given.pop("edge", 50), "C25/30", "B450C"]
    return given | {"section": [["b", "h", "edge", "concrete", "steel"], row]}


def with_spans(arguments):
    given = with_section(arguments)
    header = ["length", "G1", "G2", "Q", "category", "top", "bottom"]
    first = [6, 15, given.pop("G2"), given.pop("Q"), "C", "4φ18", "4φ18"]
    spans = [header, first, [4, 15, 5, 5, "C", "4φ18", "3φ16"]]
    return given | {"number": 1, "spans": spans, "supports": [["support"], *[["pinned"]] * 3]}


SIZE = {"b": (300, 400), "h": (450, 600)}
BARS = SIZE | {"top": ["2φ14", "4φ18"], "bottom": ["3φ16", "4φ20"]}
STEEL = {"profile": ["IPE240", "IPE400", "HEA300", "HEB200"], "grade": ["S235", "S355"]}
SUBJECTS = [
    Subject(
        "RC_REDISTRIBUTION",
        {"concrete": "C25/30", "x_d": (0.1, 0.5), "delta": (0.7, 0.99), "span_ratio": (1, 2)},
        "x_d span_ratio",
        "delta",
    ),
    Subject(
        "RC_BEAM_BENDING",
        BARS | {"face": "top", "M": (-200, -20)},
        "M",
        "h/least_steel",
        arrange=with_section,
    ),
    Subject(
        "RC_BEAM_SERVICE",
        BARS | {"face": "bottom", "exposure": "XC4", "M_k": (70, 90), "M_fr": (60, 90), "M_qp": (40, 70)},
        "M_k M_fr M_qp",
        arrange=with_section,
    ),
    Subject(
        "RC_BEAM_SHEAR", BARS | {"links": "φ8/150", "V": (50, 300)}, "V links", "h", "V", arrange=with_section
    ),
    Subject("RC_BEAM_END_TIE", SIZE | {"bottom": "3φ16", "V": (50, 300)}, "V", "", "V", arrange=with_section),
    Subject(
        "RC_BEAM_FIT",
        BARS | {"link_diameter": (6, 10), "c_nom": (25, 45), "aggregate": (16, 24)},
        "link_diameter c_nom aggregate",
        "b",
        arrange=with_section,
    ),
    Subject(
        "RC_BEAM_DEFLECTION",
        SIZE | {"G2": (5, 15), "Q": (5, 15), "phi": (1.5, 3), "eps_cs": -4e-4},
        "G2 Q phi",
        "h",
        arrange=with_spans,
    ),
    Subject(
        "STEEL_SPAN_CHECK",
        STEEL
        | {
            "M_max": (20, 90),
            "M_min": (-90, -20),
            "V": (20, 150),
            "length_top": (2, 6),
            "length_bottom": (2, 6),
        },
        "M_max M_min V length_top length_bottom",
        signed="V",
    ),
    Subject("STEEL_REDISTRIBUTION", STEEL | {"Delta_M": (5, 40), "length": (1, 5)}, "Delta_M length"),
    Subject(
        "STEEL_WEB_BEARING",
        STEEL | {"F": (50, 300), "M": (10, 90), "s_s": (50, 150), "place": ["inner", "end"]},
        "F M",
        "s_s",
        "F M",
    ),
]


@pytest.mark.parametrize("subject", SUBJECTS, ids=str)
def test_worse_is_never_better_and_signs_mean_nothing(subject):
    assert subject.eased() == ([], set())
    assert subject.changed_by_mirroring() == []
