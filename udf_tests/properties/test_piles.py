"""A pile foundation that is made worse never gets a lower ratio."""

import pytest

from udf_tests.foundations.pile_tables import CLAY, SAND, items, table, tables
from udf_tests.properties.harder import Subject
from xl_ntc.catalog import parameter_names
from xl_ntc.foundations.ground import EXAMPLE_GROUND
from xl_ntc.foundations.pad_types import EXAMPLE_PADS


def subject(name, given, *moves):
    """A key such as ``pile.L`` is a column of a table."""

    def arranged(arguments):
        def of(owner):
            return {
                key.split(".")[1]: value for key, value in arguments.items() if key.startswith(f"{owner}.")
            }

        whole = tables(of("pile"), of("cap"), [CLAY | of("clay"), SAND | of("sand")]) | arguments
        return {key: value for key, value in whole.items() if key in parameter_names(name)}

    return Subject(name, given, *moves, arrange=arranged)


def on_one_layer(arguments):
    given = dict(arguments)
    return given | {"layers": table({"bottom": 20, "Eed": given.pop("Eed")})}


ULTIMATE = {"situation": ["ULS", "SLV"], "N_max": (400, 800), "N_min": (-200, -60)}
REACTION = {"N": (600, 1500), "V_x": (10, 90), "V_y": (10, 90), "M_x": (20, 400), "M_y": (20, 400)}
PAD = {"pad": "P1", "situation": "SLS", "pads": [EXAMPLE_PADS], "ground": [EXAMPLE_GROUND]}
SUBJECTS = [
    subject(
        "PILE_SOIL_CHECKS",
        ULTIMATE | {"H": (10, 60), "M_0": 0, "sand.phi": (30, 38), "pile.L": (10, 16), "cap.eta_h": (0.5, 1)},
        "N_max N_min H",
        "sand.phi cap.eta_h",
    ),
    subject(
        "PILE_SECTION_CHECKS",
        ULTIMATE | {"M_Ed": (30, 120), "V_Ed": (20, 120), "pile.hoops": "φ8/120"},
        "N_min M_Ed V_Ed pile.hoops",
    ),
    subject(
        "PILE_DISPLACEMENT_CHECKS",
        {"situation": "SLS", "N_tot": (800, 2000), "N_min": 100, "y": (1, 9), "sand.Eed": (10, 50)},
        "N_tot y",
        "sand.Eed",
    ),
    subject(
        "PILE_CAP_CHECKS", REACTION | {"situation": "ULS"}, "N/top_tie/shear V_x V_y M_x M_y", "", "V_x M_y"
    ),
    subject(
        "PILE_DETAILING",
        {"pile.hoops": "φ8/120", "pile.anchorage": (500, 900)},
        "pile.hoops",
        "pile.anchorage",
    ),
    Subject(
        "FOOTING_PAD_OEDOMETRIC", PAD | {"N": (200, 600), "Eed": (5, 30)}, "N", "Eed", arrange=on_one_layer
    ),
]


@pytest.mark.parametrize("subject", SUBJECTS, ids=str)
def test_a_worse_foundation_is_never_eased(subject):
    assert subject.eased() == ([], set())
    assert subject.changed_by_mirroring() == []


def test_stronger_shaking_never_waives_a_check_of_the_site():
    site = tables() | {"use_class": "II", "soil": "B", "contrast": False}
    counts = [
        items("PILE_SITE_CHECKS", site, ag=ag, a_max=1.2 * ag)["not_checked"] for ag in (0.05, 0.15, 0.3)
    ]
    assert counts[0] < counts[1] < counts[2]
