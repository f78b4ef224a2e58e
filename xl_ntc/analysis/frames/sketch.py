"""A frame, its deformed shape and its diagrams as unbroken lines in a view, which any chart can draw."""

from collections.abc import Iterator
from typing import Annotated, Literal

import numpy as np

from xl_ntc.analysis.frames.columns import Label, Name, labelled_rows, without_noise
from xl_ntc.analysis.frames.curves import QUANTITIES
from xl_ntc.analysis.frames.member_results import diagram_points
from xl_ntc.analysis.frames.statics import solved
from xl_ntc.analysis.frames.structure import Structure
from xl_ntc.analysis.frames.tables import EXAMPLE, Combinations, Floors, Loads, Members, Nodes
from xl_ntc.core import Choice, InputError, Number, Rows, sheet_function

# The directions on paper of global x, y and z.
VIEWS = {
    "XZ": ((1, 0), (0, 0), (0, 1)),
    "YZ": ((0, 0), (1, 0), (0, 1)),
    "XY": ((1, 0), (0, 1), (0, 0)),
    "3D": ((1, 0), (0.55, 0.35), (0, 1)),
}
View = Annotated[Literal["XZ", "YZ", "XY", "3D"], Choice(help="The plane that is seen, or an oblique view.")]
BendingAxis = Annotated[Literal["y", "z"], Choice(help="Local axis of the moment: y draws My and Vz.")]
_HEIGHT = 0.22  # of the largest ordinate, over the members' usual length
_MOST_POINTS = 21


def _walk(structure: Structure) -> Iterator[tuple[int, int, bool]]:
    """Each member twice, out and back: its row, the end that is left, and whether it is the first time."""
    waiting: dict[int, list[tuple[int, int]]] = {}
    for member, ends in enumerate(structure.ends.tolist()):
        for side, node in enumerate(ends):
            waiting.setdefault(node, []).append((member, side))
    seen: set[int] = set()
    for node in waiting:
        path: list[tuple[int, int]] = []
        while waiting[node] or path:
            is_new = bool(waiting[node])
            member, side = waiting[node].pop() if is_new else path.pop()
            if is_new and member in seen:
                continue
            if is_new:
                seen.add(member)
                path.append((member, 1 - side))
            yield member, side, is_new
            node = int(structure.ends[member, 1 - side])


@sheet_function("FRAME_SKETCH", "§10.2", example=(*EXAMPLE, "G", None, None, "XZ", "y", 30))
def frame_sketch(
    nodes: Nodes,
    members: Members,
    loads: Loads,
    load_case: Annotated[Name, Label(help="The case or combination that is drawn.")],
    floors: Floors = None,
    combinations: Combinations = None,
    view: View = "XZ",
    axis: BendingAxis = "y",
    rows: Annotated[int, Number(ge=10, le=50_000)] = 1000,
) -> Rows:
    """Points for scatter charts of a frame, its deformed shape and its diagrams, each as one line.

    Columns: member, blank where the line only passes; x, y, on the frame; then for each of u (the
    displacement, in mm), N, V and M its value and its drawn place, such as M, x_M, y_M. Moments are drawn on
    the side in tension. A stray line joins the parts of a frame that is in separate pieces.

    Args:
        rows: Rows of the result. The points are as close as they allow, and the last is repeated.
    """
    solution = solved(nodes, members, loads, floors, combinations)
    structure, stretches, count = solution.structure, solution.loading.stretches, len(members)
    case, every = np.array([solution.cases.find(load_case, "load_case")]), np.arange(count)
    jumps = len(diagram_points(solution, every, 2)[0]) - 2 * count
    points = min(((rows - 2 * jumps) // count - 1) // 2, _MOST_POINTS)
    if points < 3:
        raise InputError(f"{rows} rows are too few for this frame", argument="rows")
    own, places = diagram_points(solution, every, points)
    on, values = (
        stretches.member[own],
        dict(zip(QUANTITIES, solution.curves.at(case, own, places)[:, 0], strict=True)),
    )
    axes, paper = structure.axes[on], np.array(VIEWS[view], dtype=float)
    base = (structure.xyz[structure.ends[on, 0]] + axes[:, 0] * places[:, None]) @ paper
    moved = 1000 * np.einsum("ip,pij->pj", np.array([values[each] for each in "uvw"]), axes)
    across = axes[:, 2 if axis == "y" else 1]
    N, V, M = without_noise(
        np.array([[values[each] for each in ("N", *(("Vz", "My") if axis == "y" else ("Vy", "Mz")))]])
    )[0]
    height, drawn = _HEIGHT * np.median(structure.length), [base]
    for value, offset in (
        (np.linalg.norm(moved, axis=1), moved),
        *((each, sign * each[:, None] * across) for each, sign in ((N, 1), (V, 1), (M, -1))),
    ):
        drawn += [value[:, None], base + offset @ paper * height / max(np.abs(value).max(), 1e-6)]
    table = np.hstack(drawn)
    # On the axis, the diagrams close and the line walks back. The deformed shape stays deformed.
    closed = table.copy()
    closed[:, 5:] = np.tile(np.column_stack([0 * places, base]), 3)
    names: list[Name] = []
    lines = []
    for member, side, is_new in _walk(structure):
        own = np.flatnonzero(on == member)[:: 1 - 2 * side]
        if is_new:
            names += ["", *[structure.members.ids[member]] * len(own), ""]
            lines += [closed[own[:1]], table[own], closed[own[-1:]]]
        else:
            names += [""] * (len(own) - 1)
            lines.append(closed[own[1:]])
    spare = rows - len(names)
    header = ("member", "x", "y", *(f"{prefix}{each}" for each in "uNVM" for prefix in ("", "x_", "y_")))
    return labelled_rows(header, [names + [""] * spare], np.vstack([*lines, *[lines[-1][-1:]] * spare]))
