"""The figures of ``steel``."""

from xl_ntc.figures import steelwork
from xl_ntc.figures.of_templates import (
    Captions,
    Subjects,
)

SUBJECTS: Subjects = {steelwork.figures: ""}
CHART_CAPTIONS: Captions = {
    ("Steel beams", "Moment"): "Bending moment and shear of the steel beams, at the ULS"
}
