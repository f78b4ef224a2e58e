"""The figures of ``modal``."""

from xl_ntc.figures import modes, plans
from xl_ntc.figures.of_templates import (
    Captions,
    Subjects,
)

SUBJECTS: Subjects = {plans.of_model: "", modes.figures: ""}
CHART_CAPTIONS: Captions = {
    ("Modal response", "Storey shears"): "Storey shears and displacements from the modal analysis, at SLV",
    ("Modes", "First mode shown"): None,
}
