"""The figures of ``seismic``."""

from xl_ntc.figures import actions
from xl_ntc.figures.of_templates import (
    Captions,
    Subjects,
)

SUBJECTS: Subjects = {actions.spectra: ""}
CHART_CAPTIONS: Captions = {("Seismic", "Elastic"): "Elastic and design spectra of the horizontal component"}
