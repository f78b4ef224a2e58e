"""The geometry and the details that new plain masonry must have (§4.5.4, §7.8.1.4, §7.8.6.1)."""

from typing import Annotated, NamedTuple

from xl_ntc.core import Checklist, Number, Working, check, checklist, not_required, sheet_function
from xl_ntc.masonry.new import LOW_SEISMICITY, VERY_LOW_SEISMICITY
from xl_ntc.masonry.quantities import (
    Checks,
    GroundPeak,
    Height,
    Length,
    StoreyHeight,
    Thickness,
    Units,
    metres,
)
from xl_ntc.masonry.walls import MOST_SLENDER, CrossWalls, slenderness_of

TABLE = "Tab. 7.8.I"
LEAST_THICKNESS = {
    "solid": 150,
    "semi_solid": 200,
    "hollow": 240,
    "squared_stone": 240,
    "coursed_stone": 400,
    "rubble_stone": 500,
}
OpeningHeight = Annotated[
    float,
    metres(help="Height of the tallest adjoining opening; 0 if there is none.", ge=0, le=10, symbol="h'"),
]


class _Limits(NamedTuple):
    thickness: float
    slenderness: float
    length: float  # over the height of the adjoining openings


def seismic_limits(units: str, agS: float) -> _Limits:
    if units == "squared_stone" and agS <= LOW_SEISMICITY:
        return _Limits(240, 12, 0.3)
    if units.endswith("stone"):
        return _Limits(max(300, LEAST_THICKNESS[units]), 10, 0.5)
    if units != "hollow" and agS <= VERY_LOW_SEISMICITY:
        return _Limits(LEAST_THICKNESS[units], 20, 0.3)
    return _Limits(240, 12, 0.4)


@sheet_function(
    "MASONRY_GEOMETRY_CHECK",
    "§7.8.1.4",
    example=(1.4, 300, 2.9, 2.2, "semi_solid", 0.19, None, True, None, 3.2),
)
def geometry_check(
    lw: Length,
    t: Thickness,
    h: Height,
    opening: OpeningHeight,
    units: Units,
    agS: GroundPeak,
    resisting: bool = True,
    a: CrossWalls = None,
    storey: Annotated[float | None, metres(ge=1, le=20, symbol="h_i")] = None,
) -> Checklist:
    """A table of the checks of a new wall's thickness, slenderness and length.

    Args:
        resisting: Whether it resists the earthquake. If not, only §4.5.4 applies.
        storey: Height from floor to floor. If it is blank, the clear height is taken.
    """
    working = Working()
    slenderness = slenderness_of(t, h, a, working)
    if not resisting:
        checks: Checks = {
            "thickness": check(LEAST_THICKNESS[units], t, "mm", "§4.5.4"),
            "slenderness": check(slenderness, MOST_SLENDER, "", "§4.5.4"),
            "length": not_required("the wall carries vertical loads only", "§4.5.4"),
        }
        return checklist(checks, working)
    limits = seismic_limits(units, agS)
    if storey is None:
        working.unsafe_default("the clear height stands for that from floor to floor", "§4.5.4")
    between_floors = h if storey is None else max(storey, h)
    checks = {
        "thickness": check(limits.thickness, t, "mm", TABLE),
        "slenderness": check(slenderness, limits.slenderness, "", TABLE),
        "length": check(max(limits.length * opening, 0.3 * between_floors), lw, "m", TABLE),
    }
    return checklist(checks, working)


def _size(symbol: str) -> Number:
    return Number("mm", ge=50, le=2000, hint="sizes are in mm", symbol=symbol)


@sheet_function("MASONRY_DETAILING_CHECK", "§7.8.6.1", example=(300, 250, 240, 240, 804, 8, 200, 3.2, 1.2))
def detailing_check(
    t: Thickness,
    b: Annotated[float, _size("b")],
    depth: Annotated[float, _size("h")],
    floor: Annotated[float, _size("h_s")],
    A_s: Annotated[float, Number("mm²", ge=50, le=20_000)],
    link: Annotated[float, Number("mm", ge=3, le=20, symbol="φ")],
    spacing: Annotated[float, _size("s")],
    storey: StoreyHeight,
    corner: Annotated[float, metres(ge=0, symbol="l")],
    tied_corners: bool = False,
) -> Checklist:
    """A table of the checks of the ring beams, the corners and the distance between floors.

    Args:
        b: Width of the ring beam.
        depth: Depth of the ring beam.
        floor: Depth of the floor.
        A_s: Area of the ring beam's bars.
        link: Diameter of its links.
        spacing: Spacing of its links.
        storey: Largest distance between two floors.
        corner: Shortest pier at a corner of the perimeter, with the cross wall's thickness.
        tied_corners: Whether other measures tie the walls together at the corners.
    """
    clause = "§7.8.6.1"
    checks: Checks = {
        "setback": check(max(t - b, 0.0), min(60.0, 0.25 * t) if t <= 300 else 0.2 * t, "mm", clause),
        "depth": check(floor, depth, "mm", clause),
        "bars": check(800, A_s, "mm²", clause),
        "link": check(6, link, "mm", clause),
        "spacing": check(spacing, 250, "mm", clause),
        "storey": check(storey, 5, "m", "§7.8.1.4"),
        "corner": not_required("other measures tie the corners", clause)
        if tied_corners
        else check(max(storey / 3, 1.0), corner, "m", clause),
    }
    return checklist(checks)
