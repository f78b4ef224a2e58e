"""The functions that turn a frame building's tables into the one cell that the others take."""

from dataclasses import replace
from typing import Annotated, Literal

from xl_ntc.analysis.frame_building import tables
from xl_ntc.analysis.frame_building.argument import EXAMPLE_BUILDING, BuildingText
from xl_ntc.analysis.frame_building.grid import Grid
from xl_ntc.analysis.frame_building.text import Description, written
from xl_ntc.core import Choice, InputError, Result, Rows, Working, sheet_function

_TABLES: tuple[Rows, ...] = (
    [["spans_x", "spans_y", "concrete", "slab"], [5, 4, "C25/30", 200]],
    [["h"], [3], [3]],
    [["bx", "by"], [400, 400]],
    [["b", "h"], [300, 450]],
    [["span", "G1", "G2"], ["X", 3, 2]],
)
_EARTHQUAKE: Rows = [
    ["ag", "F0", "Tc_star", "soil", "q", "q0", "ag_SLD", "F0_SLD", "Tc_SLD"],
    [0.1, 2.4, 0.3, "B", 2, 3, 0.04, 2.4, 0.3],
]


@sheet_function("FRAME_BUILDING_GRID", "§7.2.6", example=("4; 4; 5.5; 4", "4; 5.5; 4"))
def grid_sizes(spans_x: tables.Spans, spans_y: tables.Spans) -> Result[tuple[float, float]]:
    """The sides Lx, Ly of a frame building's grid, in m, as one row.

    Items: Lx, Ly, and extent, which names its first and last point.
    """
    working, grid = Working(), Grid(spans_x, spans_y)
    working.add("extent", grid.whole.name)
    return working.result((working.add("Lx", grid.x[-1], "m"), working.add("Ly", grid.y[-1], "m")))


@sheet_function("FRAME_BUILDING_MODEL", "§7.2.6", example=_TABLES)
def building_model(
    basis: tables.Bases,
    storeys: tables.Storeys,
    columns: tables.ColumnRules,
    beams: tables.BeamRules,
    floors: tables.FloorRules,
    edges: tables.EdgeRules = (),
    walls: tables.WallRules = (),
) -> str:
    """A concrete frame building on a grid, as one text for the other FRAME_BUILDING functions.

    Grid lines 1, 2, … follow one another along x, and rows A, B, … along y. The column at takes all,
    perimeter, X, Y, a row, a line, a point or a range such as A1-B3. A blank at or floors means all, and a
    later row overrides an earlier one.
    """
    return written(Description(basis, storeys, columns, beams, floors, edges, walls))


@sheet_function("FRAME_BUILDING_EARTHQUAKE", "§7.3.3.1", example=(EXAMPLE_BUILDING, _EARTHQUAKE))
def with_earthquake(model: BuildingText, earthquake: tables.Earthquakes) -> str:
    """A frame building's text with its earthquake added, for the functions that give seismic results."""
    return written(replace(model.description, earthquake=earthquake))


@sheet_function("FRAME_BUILDING_FAULT", "§7.2.6", example=(EXAMPLE_BUILDING.replace("b=300", "b=30"), "en"))
def building_fault(
    model: BuildingText, language: Annotated[Literal["it", "en"], Choice()] | None = None
) -> str:
    """Why a frame building cannot be analysed, in words; an empty text if it can.

    Args:
        language: Language of the reason. Blank is the user's.
    """
    try:
        _ = model.building.gravity, model.description.earthquake and model.seismic.design
    except InputError as error:
        return error.message(language)
    return ""
