"""Two narrow tables of loads as the one table that the other functions take."""

from dataclasses import fields
from typing import Annotated

from xl_ntc.analysis.frames.columns import Columns, ColumnTable
from xl_ntc.analysis.frames.loading import read_loads
from xl_ntc.analysis.frames.memory import frame_of
from xl_ntc.analysis.frames.tables import EXAMPLE, Floors, Load, Members, Nodes
from xl_ntc.analysis.modal.model import SOLVING
from xl_ntc.core import InputError, Rows, sheet_function

SomeLoads = Annotated[
    Columns[Load] | None, ColumnTable(help="Some of the loads, with any columns of the table of loads.")
]
_WIND: Rows = [["case", "node", "Fx"], ["W", 2, 10]]


@sheet_function("FRAME_JOIN_LOADS", "§2.5", example=(*EXAMPLE, _WIND))
def join_loads(
    nodes: Nodes,
    members: Members,
    line_loads: SomeLoads = None,
    point_loads: SomeLoads = None,
    floors: Floors = None,
) -> Rows:
    """Two tables of loads, one under the other, as a table with every column of a frame's loads.

    Each is first checked against the frame, so that an error names its own table and row.
    """
    given = {name: each for name, each in (("line_loads", line_loads), ("point_loads", point_loads)) if each}
    if not given:
        raise InputError("both tables of loads are empty")
    with SOLVING:
        structure = frame_of(nodes, members, floors).structure
    header = [each.name for each in fields(Load)]
    rows: Rows = [list(header)]
    for name, loads in given.items():
        read_loads(structure, loads, name)
        rows += [
            ["" if cell is None else cell for cell in row]
            for row in zip(*map(loads.cells, header), strict=True)
        ]
    return rows
