"""A frame's static results at its nodes, floors and member ends."""

from collections.abc import Sequence

from xl_ntc.analysis.frames.columns import Name, rows_by_case, without_noise
from xl_ntc.analysis.frames.member_results import OneCase
from xl_ntc.analysis.frames.statics import Solution, solved
from xl_ntc.analysis.frames.structure import IN_PLAN
from xl_ntc.analysis.frames.tables import (
    END_FORCES,
    EXAMPLE,
    FREEDOMS,
    NODE_FORCES,
    Combinations,
    Floors,
    Loads,
    Members,
    Nodes,
)
from xl_ntc.core import Floats, InputError, Rows, sheet_function

_FLOOR_EXAMPLE: tuple[Rows, ...] = (
    [["id", "x", "z", "support", "floor"], [1, 0, 0, "fixed", ""], [2, 0, 3, "free", "F"]],
    [["id", "i", "j", "section", "material"], ["C", 1, 2, "HEB200", "S275"]],
    [["case", "floor", "Fx"], ["W", "F", 10]],
    [["id", "x", "y"], ["F", 0, 0]],
)


def _rows(
    header: Sequence[str], solution: Solution, case: Name | None, ids: Sequence[Name], values: Floats
) -> Rows:
    at = None if case is None else solution.cases.find(case, "load_case")
    chosen = slice(None) if at is None else slice(at, at + 1)
    return rows_by_case(header, solution.cases.ids[chosen], ids, values[chosen])


def _by_point(solution: Solution) -> Floats:
    return without_noise(solution.displacements.T.reshape(len(solution.cases), -1, 6))


@sheet_function("FRAME_DISPLACEMENTS", "§4.1.1.1", example=EXAMPLE)
def frame_displacements(
    nodes: Nodes,
    members: Members,
    loads: Loads,
    floors: Floors = None,
    combinations: Combinations = None,
    load_case: OneCase = None,
) -> Rows:
    """Displacements (m) and rotations (rad) of a frame's nodes in global axes, by linear analysis.

    Columns: case, node, ux, uy, uz, rx, ry, rz. A node turns with the members that are not hinged to it;
    where all are, its rotation shows as 0. FRAME_DIAGRAM has the rotation of a hinged end.
    """
    solution = solved(nodes, members, loads, floors, combinations)
    ids, moved = solution.structure.nodes.ids, _by_point(solution)[:, : len(nodes)]
    return _rows(("case", "node", *FREEDOMS), solution, load_case, ids, moved)


@sheet_function("FRAME_FLOOR_DISPLACEMENTS", "§7.2.6", example=_FLOOR_EXAMPLE)
def frame_floor_displacements(
    nodes: Nodes, members: Members, loads: Loads, floors: Floors, combinations: Combinations = None
) -> Rows:
    """Displacements (m) and rotation (rad) of each rigid floor's centre. Columns: case, floor, ux, uy, rz."""
    if not floors:
        raise InputError("the table has a header but no rows", argument="floors")
    solution = solved(nodes, members, loads, floors, combinations)
    ids, moved = solution.structure.floors.ids, _by_point(solution)[:, len(nodes) :, IN_PLAN]
    return rows_by_case(("case", "floor", "ux", "uy", "rz"), solution.cases.ids, ids, moved)


@sheet_function("FRAME_REACTIONS", "§4.1.1.1", example=EXAMPLE)
def frame_reactions(
    nodes: Nodes,
    members: Members,
    loads: Loads,
    floors: Floors = None,
    combinations: Combinations = None,
    load_case: OneCase = None,
) -> Rows:
    """Forces (kN) and moments (kNm) that a frame's supports and springs apply to it, in global axes.

    Columns: case, node, Fx, Fy, Fz, Mx, My, Mz.
    """
    solution = solved(nodes, members, loads, floors, combinations)
    ids = [solution.structure.nodes.ids[node] for node in solution.structure.supported]
    return _rows(("case", "node", *NODE_FORCES), solution, load_case, ids, without_noise(solution.reactions))


@sheet_function("FRAME_END_FORCES", "§4.1.1.1", example=EXAMPLE)
def frame_end_forces(
    nodes: Nodes,
    members: Members,
    loads: Loads,
    floors: Floors = None,
    combinations: Combinations = None,
    load_case: OneCase = None,
) -> Rows:
    """Forces (kN) and moments (kNm) that the nodes apply to each member of a frame, in its local axes.

    Columns: case, member, then N, Vy, Vz, T, My and Mz with _i and with _j. Compression has a positive N_i
    and a negative N_j. FRAME_DIAGRAM has the signs of diagrams.
    """
    solution = solved(nodes, members, loads, floors, combinations)
    ids, forces = solution.structure.members.ids, without_noise(solution.end_forces.transpose(2, 0, 1))
    return _rows(("case", "member", *END_FORCES), solution, load_case, ids, forces)
