"""A frame's results at a glance: the extremes of each member and support, and the balance of each case."""

import numpy as np

from xl_ntc.analysis.frames.columns import Integers, distinct, labelled_rows, without_noise
from xl_ntc.analysis.frames.statics import Solution, solved
from xl_ntc.analysis.frames.tables import (
    EXAMPLE,
    MEMBER_FORCES,
    NODE_FORCES,
    Combinations,
    Floors,
    Loads,
    Members,
    Nodes,
)
from xl_ntc.core import Floats, Result, Rows, Working, sheet_function

CLAUSE = "§10.2"
_BALANCED = 1e-6
_WAYS = ("min", "max")


def _enveloped(solution: Solution, combinations: Combinations) -> slice:
    """The combinations, or else the cases."""
    return slice(
        -len(distinct(combinations.cells("combination"), "combinations")) if combinations else 0, None
    )


@sheet_function("FRAME_MEMBER_EXTREMES", "§4.1.1.1", example=EXAMPLE)
def member_extremes(
    nodes: Nodes, members: Members, loads: Loads, floors: Floors = None, combinations: Combinations = None
) -> Rows:
    """The least and greatest forces along each member, over the combinations or else the cases.

    Columns: member, length, then N_min, N_max and so on to Mz_max, with the signs of FRAME_DIAGRAM.
    """
    solution = solved(nodes, members, loads, floors, combinations)
    cases, structure = _enveloped(solution, combinations), solution.structure
    peaks = np.array([solution.curves.peaks(force)[::2, cases] for force in MEMBER_FORCES])
    extremes = np.stack([peaks[:, 0].min(axis=1), peaks[:, 1].max(axis=1)], axis=1).reshape(1, 12, -1)
    header = ("member", "length", *(f"{force}_{way}" for force in MEMBER_FORCES for way in _WAYS))
    return labelled_rows(
        header, [structure.members.ids], np.vstack([structure.length, *without_noise(extremes)]).T
    )


@sheet_function("FRAME_REACTION_EXTREMES", "§4.1.1.1", example=EXAMPLE)
def reaction_extremes(
    nodes: Nodes, members: Members, loads: Loads, floors: Floors = None, combinations: Combinations = None
) -> Rows:
    """The least and greatest reactions of each support, over the combinations or else the cases.

    Columns: node, then Fx_min, Fx_max and so on to Mz_max.
    """
    solution = solved(nodes, members, loads, floors, combinations)
    reactions, structure = (
        without_noise(solution.reactions)[_enveloped(solution, combinations)],
        solution.structure,
    )
    header = ("node", *(f"{force}_{way}" for force in NODE_FORCES for way in _WAYS))
    ids = [structure.nodes.ids[node] for node in structure.supported]
    return labelled_rows(header, [ids], np.stack([reactions.min(axis=0), reactions.max(axis=0)], axis=2))


def _about(centre: Floats, places: Floats, actions: Floats) -> Floats:
    """Case × item × 6 global forces and moments, with the moments taken about the centre."""
    return np.concatenate(
        [actions[..., :3], actions[..., 3:] + np.cross(places - centre, actions[..., :3])], axis=2
    )


def _applied(solution: Solution, centre: Floats) -> Floats:
    """Every load as it was given, and not as the solver passes it to the nodes."""
    structure, loading, stretches = solution.structure, solution.loading, solution.loading.stretches

    def on_members(local: Floats, members: Integers, along: Floats) -> Floats:
        axes = structure.axes[members]
        turned = np.einsum("kicp,pij->cpkj", local.reshape(2, 3, *local.shape[1:]), axes)
        places = structure.xyz[structure.ends[members, 0]] + axes[:, 0] * along[:, None]
        return _about(centre, places, turned.reshape(*turned.shape[:2], 6))

    # Two Gauss points are exact for the force and the moment of a trapezoid.
    gauss = (stretches.length * (1 + side / np.sqrt(3)) / 2 for side in (-1, 1))
    parts = [
        _about(centre, np.vstack([structure.xyz, structure.centres]), loading.nodal.transpose(1, 2, 0)),
        on_members(loading.concentrated, stretches.station_member, stretches.station_place),
        *(
            on_members(
                (loading.spread + loading.slope * at) * stretches.length / 2,
                stretches.member,
                stretches.start + at,
            )
            for at in gauss
        ),
    ]
    return np.concatenate(parts, axis=1)


@sheet_function("FRAME_EQUILIBRIUM", CLAUSE, example=EXAMPLE)
def equilibrium(
    nodes: Nodes, members: Members, loads: Loads, floors: Floors = None, combinations: Combinations = None
) -> Result[Rows]:
    """The sum of a frame's loads beside that of its reactions, in kN, for each case and combination.

    Columns: case; Fx, Fy, Fz of the loads; Rx, Ry, Rz; and error, the largest unbalanced force or moment as a
    share of all those that act. Items: error, and balanced, which is whether it is below a millionth.
    """
    solution, working = solved(nodes, members, loads, floors, combinations), Working()
    structure = solution.structure
    centre, size = structure.xyz.mean(axis=0), np.ptp(structure.xyz, axis=0).max()
    applied, held = (
        _applied(solution, centre),
        _about(centre, structure.xyz[structure.supported], solution.reactions),
    )
    everything = np.concatenate([applied, held], axis=1) / np.repeat([1, size], 3)
    # A warming or a settlement may cause no force at all, so the scale is 1 kN at least.
    errors = np.abs(everything.sum(axis=1)).max(axis=1) / np.maximum(np.abs(everything).sum(axis=(1, 2)), 1.0)
    working.add("balanced", working.add("error", float(errors.max()), "", CLAUSE) < _BALANCED, "", CLAUSE)
    sums = np.hstack([each.sum(axis=1)[:, :3] for each in (applied, held)])
    header = ("case", "Fx", "Fy", "Fz", "Rx", "Ry", "Rz", "error")
    values = np.column_stack([sums.round(9) + 0.0, errors.round(12)])
    return working.result(labelled_rows(header, [solution.cases.ids], values))
