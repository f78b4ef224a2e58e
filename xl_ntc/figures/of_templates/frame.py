"""The figures of ``frame``."""

from xl_ntc.figures import frame_diagrams
from xl_ntc.figures.of_templates import Captions, Subjects

SUBJECTS: Subjects = {frame_diagrams.figures: ""}
CHART_CAPTIONS: Captions = {("One case", "Bending moment"): None, ("One case", "Axial force"): None}
