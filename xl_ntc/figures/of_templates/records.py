"""The figures of ``records``."""

from xl_ntc.figures import plans
from xl_ntc.figures.of_templates import (
    Subjects,
)

SUBJECTS: Subjects = {plans.of_model: ""}
