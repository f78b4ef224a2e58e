"""The figures of ``connections``."""

from xl_ntc.figures import joints
from xl_ntc.figures.of_templates import (
    Subjects,
)

SUBJECTS: Subjects = {joints.figures: "", joints.groups: ""}
