"""The figures of ``building``."""

from xl_ntc.figures import actions, footings, joints, modes, plans, steelwork, walls
from xl_ntc.figures.of_templates import (
    Captions,
    Subjects,
    foundations,
    modal,
    rc_wall,
    seismic,
    static,
    steel,
)

SUBJECTS: Subjects = {
    plans.of_building: "",
    actions.wind: "",
    actions.spectra: "",
    modes.figures: "modal_",
    actions.lateral_forces: "static_",
    walls.figures: "wall_",
    steelwork.figures: "steel_",
    joints.figures: "joint_",
    footings.figures: "footing_",
}
CHART_CAPTIONS: Captions = {
    **seismic.CHART_CAPTIONS,
    **static.CHART_CAPTIONS,
    **modal.CHART_CAPTIONS,
    **rc_wall.CHART_CAPTIONS,
    **steel.CHART_CAPTIONS,
    **foundations.CHART_CAPTIONS,
}
