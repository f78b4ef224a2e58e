"""The figures of ``rc-frame``."""

from xl_ntc.figures import frames
from xl_ntc.figures.of_templates import (
    Subjects,
)

SUBJECTS: Subjects = {frames.figures: ""}
