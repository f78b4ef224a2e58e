"""The figures of ``rc-section``."""

from xl_ntc.figures import sections
from xl_ntc.figures.of_templates import (
    Captions,
    Subjects,
)

SUBJECTS: Subjects = {sections.figures: ""}
CHART_CAPTIONS: Captions = {
    ("Section", "Section, with the neutral axis of the load in detail"): None,
    ("Bending", "N–Mx, with My = 0"): "N–Mx domain with My = 0, and the projections of the design loads",
    ("Bending", "N–My, with Mx = 0"): "N–My domain with Mx = 0, and the projections of the design loads",
}
