"""The figures of ``static``."""

from xl_ntc.figures import actions, plans
from xl_ntc.figures.of_templates import (
    Captions,
    Subjects,
)

SUBJECTS: Subjects = {plans.of_weights: "", actions.lateral_forces: ""}
CHART_CAPTIONS: Captions = {("Centres", "Plan"): None}
