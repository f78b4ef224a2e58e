"""The figures of ``loads``."""

from xl_ntc.figures import actions
from xl_ntc.figures.of_templates import (
    Subjects,
)

SUBJECTS: Subjects = {actions.wind: ""}
