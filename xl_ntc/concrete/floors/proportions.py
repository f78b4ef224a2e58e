"""The limits on a floor's ribs, blocks and topping (§4.1.9), and the rules that are only customary."""

from typing import Annotated

from xl_ntc.concrete.bar_text import BarText
from xl_ntc.concrete.floors.sections import SHEAR
from xl_ntc.concrete.floors.tables import (
    BlockLength,
    Depth,
    Length,
    RibSpacing,
    RibWidth,
    Topping,
    refuse_misfit,
)
from xl_ntc.concrete.frames.limits import Rules
from xl_ntc.concrete.materials import LEAST_REINFORCED_FCK, ConcreteClass
from xl_ntc.core import (
    Checklist,
    InputError,
    Number,
    Result,
    Working,
    check,
    checklist,
    condition,
    not_checked,
    not_required,
    sheet_function,
)

LIMITS, DIAPHRAGM, PRECAST = "§C4.1.9.1.2", "§7.2.6", "§4.1.9.3"
CUSTOM = "customary"


@sheet_function("FLOOR_DETAILING", "§4.1.9", example=(240, 40, 100, 500, 250, "φ6/20", "C25/30"))
def floor_detailing(
    h: Depth,
    topping: Topping,
    bw: RibWidth,
    spacing: RibSpacing,
    block_length: BlockLength,
    mesh: BarText,
    concrete: ConcreteClass,
    precast: bool = False,
    panels: bool = False,
) -> Checklist:
    """A floor's proportions: "rib_width", "rib_spacing", "block_size", "topping", "mesh" and "least_class".

    The blocks' qualities, the topping under Qk, the floor's forces as a diaphragm, and what precast joists
    need are not checked.

    Args:
        mesh: The topping's bars across the ribs, as in "φ6/20"; 0 for none.
        precast: The joists are precast, and completed by the topping.
        panels: The floor is of whole panels made in series, whose ribs may be 50 mm wide.
    """
    refuse_misfit(h, topping, bw, spacing)
    cast = not_required("the floor is cast in place", PRECAST)
    rules: Rules = {
        "rib_width": check(max(spacing / 8, 50.0 if panels else 80.0), bw, "mm", LIMITS),
        "rib_spacing": check(spacing, 15 * topping, "mm", LIMITS),
        "block_size": check(max(spacing - bw, block_length, h - topping), 520.0, "mm", LIMITS),
        "topping": check(40.0, topping, "mm", DIAPHRAGM),
        "mesh": condition(bool(mesh.groups), f"{SHEAR}, {DIAPHRAGM}"),
        "least_class": check(LEAST_REINFORCED_FCK, concrete.fck, "MPa", "Tab. 4.1.II"),
        "blocks": not_checked(
            "the blocks' walls, voids and strength are for their maker to declare", "§C4.1.9.1"
        ),
        "local_load": not_checked(
            "the topping between the ribs is not checked under the point load Qk", "§3.1.4.2"
        ),
        "diaphragm": not_checked(
            "the forces in the floor's plane come from the building's analysis", "§7.4.4.4.1"
        ),
        "precast": not_checked(
            "the shear between precast joists and topping, and the stages of building", PRECAST
        )
        if precast or panels
        else cast,
    }
    return checklist(rules)


@sheet_function("FLOOR_CUSTOMS", "§4.1.9", example=(5, 240, 500, "φ6/20", "2φ10", 1))
def floor_customs(
    length: Length,
    h: Depth,
    spacing: RibSpacing,
    mesh: BarText,
    bars: BarText,
    cross_ribs: Annotated[int, Number(ge=0, le=10)],
) -> Result[bool]:
    """Whether a span follows the customary rules of Italian practice. They are not checks of NTC 2018.

    Items: h_min (L/25), A_mesh_min (3φ6 a metre, and 20% of the joists' bars), cross_ribs_min (one over
    4.5 m); and deep_enough, meshed_enough and tied_enough, each TRUE or FALSE.

    Args:
        length: Span.
        mesh: The topping's bars across the ribs, as in "φ6/20".
        bars: The bottom bars of one joist.
        cross_ribs: Number of cross ribs (rompitratta) in the span.
    """
    if any(group.count is not None for group in mesh.groups):
        raise InputError('give the mesh by its spacing, as in "φ6/20"', argument="mesh")
    working = Working()
    working.unconfirmed("these customary rules are attributed to D.M. 9/1/1996", "§4.1.9")
    h_min = working.add("h_min", max(1000 * length / 25, 120.0), "mm", CUSTOM)
    A_min = working.add("A_mesh_min", max(84.8, 0.2 * bars.area * 1000 / spacing), "mm²/m", CUSTOM)
    n_min = working.add("cross_ribs_min", int(length > 4.5), "", CUSTOM)
    followed = [
        working.add("deep_enough", h >= h_min, "", CUSTOM),
        working.add("meshed_enough", mesh.area >= A_min, "", CUSTOM),
        working.add("tied_enough", cross_ribs >= n_min, "", CUSTOM),
    ]
    return working.result(all(followed))
