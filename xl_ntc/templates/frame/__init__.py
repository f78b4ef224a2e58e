"""The linear analysis of any plane or space frame. It checks no member."""

from xl_ntc.templates.frame.dynamics import add_dynamics
from xl_ntc.templates.frame.model import add_model
from xl_ntc.templates.frame.results import add_results
from xl_ntc.templates.kit import Part

PROJECT = "Two-storey plane frame"
EDITIONS = (2018,)


def add_sheets(part: Part) -> None:
    model = add_model(part)
    add_results(part, model)
    add_dynamics(part, model)
