"""The argument that stands for a whole building."""

from importlib import import_module
from typing import TYPE_CHECKING, Annotated

from xl_ntc.core import Parsed

if TYPE_CHECKING:
    from xl_ntc.analysis.frame_building.model import Model
else:
    Model = object

EXAMPLE_BUILDING = (
    "basis(spans_x=5|spans_y=4|concrete=C25/30|slab=200)storeys(h=3)storeys(h=3)"
    "columns(bx=400|by=400)beams(b=300|h=450)floors(span=X|G1=3|G2=2)"
)
EXAMPLE_MODEL = EXAMPLE_BUILDING + (
    "earthquake(ag=0.1|F0=2.4|Tc_star=0.3|soil=B|q=2|q0=3|ag_SLD=0.04|F0_SLD=2.4|Tc_SLD=0.3)"
)


def _remembered(cell: float | str) -> Model:
    """By the module's full name, so that the traced copy of this one shares the analyses already made."""
    model: Model = import_module("xl_ntc.analysis.frame_building.model").model_of(str(cell))
    return model


BuildingText = Annotated[Model, Parsed(_remembered, help="The building, from FRAME_BUILDING_MODEL.")]
ModelText = Annotated[
    Model, Parsed(_remembered, help="The building with its earthquake, from FRAME_BUILDING_EARTHQUAKE.")
]
