"""The figures of ``rc-wall``."""

from xl_ntc.figures import walls
from xl_ntc.figures.of_templates import (
    Captions,
    Subjects,
)

SUBJECTS: Subjects = {walls.figures: ""}
CHART_CAPTIONS: Captions = {("Walls above", "Moment"): None}
