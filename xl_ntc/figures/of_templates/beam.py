"""The figures of ``beam``."""

from xl_ntc.figures import continuous_beams
from xl_ntc.figures.of_templates import Captions, Subjects

SUBJECTS: Subjects = {continuous_beams.figures: ""}
CHART_CAPTIONS: Captions = {
    ("Envelopes", "Bending moment"): "Envelopes of the beam's moment and shear, at the ULS"
}
