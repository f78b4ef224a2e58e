"""For the working: the units of values that are not steps, and the names of tables and methods."""

from xl_ntc.core.steps.glossary import Meaning, variables

SPRINGS = "analysis of the storey springs"
BISECTION = "solved by bisection"

SYMBOLS = {
    "bisect.middle": Meaning("", source=BISECTION, symbol="root"),
    "regularity_in_height.total_setback": Meaning(),
    **variables("MethodB._secant_system", trial="m", area="kNm", force="kN", loop=""),
    "_signed_area": Meaning("m²"),
    "_setbacks.largest": Meaning(symbol="largest_setback"),
    "regularity_in_height.setback": Meaning(),
    "equivalent_system.at_level": Meaning("m"),
    **variables("centre_by_inertia", Jx="m⁴", Jy="m⁴"),
}
METHODS = {
    "frame_building": "analysis of the building's frame",
    "frames": "modal analysis",
    "frames.continuous": "envelope of all the load patterns",
    "frames.continuous_loads": "envelope of all the load patterns",
    "imported": "read from the exported table",
    "modal": "modal analysis",
    "modal_combination": "combination of the effects",
    "nonlinear": "step-by-step integration",
    "nonlinear.springs": SPRINGS,
    "pushover.spring_curve": SPRINGS,
    "pushover.spring_curve.capacity_curve.T1": "modal analysis",
    "pushover.equivalent.participation_of": "sums over the floors' masses and the mode shape",
    "pushover": "from the capacity curve",
    "records": "response to the records",
    "static": "static analysis of the model",
    "static.drawing": "geometry of the plan",
    "static.floor_motion": "modal analysis",
    "static.outline": "geometry of the plan",
}
_MODEL = (f"modal.{name}" for name in ("layout", "model", "modes", "stiffness", "member_tables"))
NUMERICAL = ("frame_building", "frames", "imported", *_MODEL, "nonlinear", "records", "static.drawing")
