"""The figures of ``foundations``."""

from xl_ntc.figures import footings
from xl_ntc.figures.of_templates import (
    Captions,
    Subjects,
)

SUBJECTS: Subjects = {footings.figures: ""}
CHART_CAPTIONS: Captions = {
    ("Foundation beam", "Settlement"): "Settlement of the foundation beam",
    ("Foundation beam", "Bending moment"): "Bending moment of the foundation beam",
    ("Foundation beam", "Shear"): "Shear of the foundation beam",
}
