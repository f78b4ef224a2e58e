"""The figures of ``frame-building``."""

from xl_ntc.figures import actions, footings, frame_bars, frame_elevations, frame_plans, walls
from xl_ntc.figures.of_templates import Captions, Subjects, rc_wall, seismic

SUBJECTS: Subjects = {
    frame_plans.figures: "",
    frame_elevations.figures: "",
    actions.wind: "",
    frame_bars.figures: "",
    walls.figures: "wall_",
    footings.figures: "footing_",
}
CHART_CAPTIONS: Captions = {
    **seismic.CHART_CAPTIONS,
    **rc_wall.CHART_CAPTIONS,
    ("Forces", "Bending moment"): "Envelopes of the moment and the shear of the beam shown",
}
