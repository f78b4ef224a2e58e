"""A floor or a stair that is made worse never gets a lower ratio, and a proposed floor passes its checks."""

import random

import pytest

from udf_tests.concrete.floor_tables import BALCONY, ON_A_BEAM, floor, records, span, stair, table
from udf_tests.properties.harder import Subject
from xl_ntc import call


def as_floor(arguments):
    given = dict(arguments)
    spans = [BALCONY | {"length": given.pop("reach")}, span(given.pop("length"), G2=given.pop("G2"))]
    return given | dict(zip(("deck", "spans", "supports"), floor(spans), strict=True))


def as_stair(**own):
    def arranged(arguments):
        given = dict(arguments)
        finishes = given.pop("finishes", 0.9)
        return given | {"stair": stair(**own, finishes=finishes)}

    return arranged


JOIST = {
    "h": (220, 300),
    "topping": 50,
    "b": (100, 300),
    "spacing": 500,
    "edge": 35,
    "bars": ["2φ10", "2φ14"],
}
JOIST |= {"concrete": ["C25/30", "C32/40"], "steel": "B450C"}
FLOOR = {"reach": (1, 1.5), "length": (3, 4), "G2": (1, 3)}
SLAB = {"edge": 38, "top": "5φ12", "bottom": "7φ14"}
IN_SERVICE = {"M_k": (8, 12), "M_fr": (7, 8), "M_qp": (4, 7)}
SUBJECTS = [
    Subject(
        "FLOOR_SECTION_CHECK",
        JOIST | {"M_Ed": (-20, -3), "V_Ed": (5, 30)},
        "M_Ed V_Ed",
        "h/least_steel concrete/least_steel",
        "V_Ed",
    ),
    Subject("FLOOR_SERVICE_CHECK", JOIST | IN_SERVICE | {"exposure": "XC4"}, "M_k M_fr M_qp"),
    Subject("FLOOR_SPAN_CHECK", FLOOR | {"span": 2, "length": (2.6, 3)}, "G2", arrange=as_floor),
    Subject(
        "FLOOR_SUPPORT_CHECK", FLOOR | {"support": 2}, "reach/bottom_bars/bottom_anchorage", arrange=as_floor
    ),
    Subject(
        "FLOOR_DETAILING",
        {
            "h": 240,
            "topping": (40, 60),
            "bw": (80, 120),
            "spacing": (400, 700),
            "block_length": 250,
            "mesh": "φ6/20",
            "concrete": "C25/30",
        },
        "spacing",
        "topping bw",
    ),
    Subject(
        "STAIR_SECTION_CHECK",
        SLAB | {"links": 0, "N": (-60, -5), "M_Ed": (10, 50), "V_Ed": (10, 60)},
        "M_Ed V_Ed N/neutral_axis",
        "",
        "V_Ed",
        arrange=as_stair(),
    ),
    Subject(
        "STAIR_SERVICE_CHECK",
        SLAB | IN_SERVICE | dict.fromkeys(("N_k", "N_fr", "N_qp"), 0),
        "M_k M_fr M_qp",
        arrange=as_stair(),
    ),
    Subject(
        "STAIR_DETAILING",
        SLAB | {"links": 0, "cross_bars": "φ8/20", "anchorage": (300, 700), "finishes": (0.5, 2)},
        "finishes",
        "anchorage",
        arrange=as_stair(waist=220),
    ),
    Subject(
        "STAIR_CANTILEVER_CHECK",
        {"part": "landing", "edge": 35, "bars": ["φ10/20", "φ12/15"], "finishes": (0.5, 2)},
        "finishes",
        arrange=as_stair(**ON_A_BEAM),
    ),
]


@pytest.mark.parametrize("subject", SUBJECTS, ids=str)
def test_a_worse_member_is_never_eased(subject):
    assert subject.eased() == ([], set())
    assert subject.changed_by_mirroring() == []


def verdicts(deck, spans, supports):
    own = records(deck)[0]
    for row in records(call("FLOOR_SECTIONS", deck, spans, supports)):
        joist = (
            own["h"],
            own["topping"],
            row["b"],
            own["spacing"],
            own["edge"],
            row["bars"],
            "C25/30",
            "B450C",
        )
        yield call("FLOOR_SECTION_CHECK", *joist, row["M_Ed"], row["V_Ed"], "verdict", row["critical"])
        yield call(
            "FLOOR_SERVICE_CHECK", *joist, row["exposure"], row["M_k"], row["M_fr"], row["M_qp"], "verdict"
        )
    for function, rows in (("FLOOR_SPAN_CHECK", spans), ("FLOOR_SUPPORT_CHECK", supports)):
        yield from (call(function, deck, spans, supports, at, "verdict") for at in range(1, len(rows)))


@pytest.mark.parametrize("seed", range(5))
def test_a_proposed_floor_passes_its_checks(seed):
    rng = random.Random(seed)
    spans = [
        span(round(rng.uniform(3.8, 5.6), 1), G2=rng.uniform(2, 4), bars=None)
        for _ in range(rng.randint(2, 3))
    ]
    spans += [BALCONY | {"length": rng.uniform(0.9, 1.6)}] * (seed % 2)
    deck, spans, supports = floor(spans, h=260, topping=50, bw=120, edge=38, sharing=2)
    bare = table(*({"width": 300} for _ in supports[1:]))
    top, bottom = (records(call("FLOOR_REINFORCEMENT", deck, spans, bare, item)) for item in (None, "bottom"))
    spans = table(*(row | {"bars": own["bars"]} for row, own in zip(records(spans), bottom, strict=True)))
    supports = table(*({"width": 300} | {key: row[key] for key in list(row)[1:]} for row in top))
    assert "FAIL" not in set(verdicts(deck, spans, supports))
    weak = table(*(row | {"bars": "1φ8"} for row in records(supports)))
    assert "FAIL" in set(verdicts(deck, spans, weak))
