"""A retaining wall that is made worse never gets a lower ratio."""

import pytest

from udf_tests.foundations.wall_statics import table
from udf_tests.properties.harder import Subject, check_functions

WALL = {
    "height": (2.5, 3.2),
    "top": (0.3, 0.4),
    "slab": 0.6,
    "toe": (0.8, 1),
    "heel": (2.2, 2.8),
    "D": 1,
    "gamma_cls": 25,
}
FILL = {"gamma_t": (17, 20), "phi_t": (30, 36), "q": (5, 15)}
GROUND = {"gamma_soil": 19, "phi": (30, 36), "k1": (3e4, 8e4), "soil_kind": "granular"}
GIVEN = WALL | FILL | GROUND | {"a_max": (0.1, 0.3)}
BARS = {
    "edge": 50,
    "bars": "φ14/200",
    "other_bars": "φ12/20",
    "cross_bars": "φ10/20",
    "anchorage": (600, 900),
}
MATERIALS = {"concrete": "C25/30", "steel": "B450C", "exposure": "XC2"}


def as_tables(kind="cantilever", **more):
    def arranged(arguments):
        given = dict(arguments)
        wall, fill, ground = ({key: given.pop(key) for key in row} for row in (WALL, FILL, GROUND))
        return (
            given
            | more
            | {"wall": table(wall | {"kind": kind}), "backfill": table(fill), "ground": table(ground)}
        )

    return arranged


SUBJECTS = [
    *(
        Subject(
            "RETAINING_STABILITY",
            GIVEN | {"situation": situation},
            more,
            "phi phi_t toe",
            arrange=as_tables(),
        )
        for situation, more in (("ULS", "q height"), ("SLV", "q height a_max"))
    ),
    Subject("RETAINING_GROUND_CHECKS", GIVEN, "q height", "k1", arrange=as_tables()),
    Subject(
        "RETAINING_STEEL_CHECK",
        GIVEN | BARS | {"part": "stem"},
        "q height gamma_t",
        "phi_t anchorage",
        arrange=as_tables(materials=table(MATERIALS)),
    ),
    Subject(
        "RETAINING_GRAVITY_CHECK",
        GIVEN | {"top": (1.6, 2), "heel": 0, "concrete": ["C25/30", "C32/40"]},
        "q gamma_t",
        "phi_t concrete",
        arrange=as_tables("gravity"),
    ),
]


@pytest.mark.parametrize("subject", SUBJECTS, ids=str)
def test_a_worse_wall_never_gets_a_lower_ratio(subject):
    assert subject.eased() == ([], set())


def test_every_check_has_a_subject():
    verdicts = check_functions("xl_ntc.foundations.retaining") - {"RETAINING_FORCES"}
    assert verdicts == {each.name for each in SUBJECTS}
