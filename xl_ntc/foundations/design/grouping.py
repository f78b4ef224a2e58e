"""Grouping the columns and walls of a building, so that a few types of pad serve them all."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

MOST_TYPES = 6
_WORTH_A_TYPE = 0.03  # of all the pads' size: a type that saves less is not worth its own formwork
_LONGEST_COLUMN = 1200.0  # mm


class Likeness(NamedTuple):
    """What sizes a member's pad: its longer side in mm, and its forces in kN and kNm."""

    length: float
    N_max: float
    N_min: float
    M_L: float
    M_B: float


def is_group(name: str) -> bool:
    return re.fullmatch(f"[Gg][1-{MOST_TYPES}]", name) is not None


def _size(members: Sequence[Likeness]) -> float:
    """A rough measure of all their pads, if each is sized for the extremes of them all. It only ranks."""
    lengths, N_max, N_min, M_L, M_B = zip(*members, strict=True)
    force = max(*N_max, 1.0) + max(-min(N_min), 0.0) * 3 + 2 * (max(M_L) + max(M_B))
    # A pad holds its longest member, and is punched by its shortest.
    return float(len(members) * force * max(*lengths, _LONGEST_COLUMN) / max(min(lengths), _LONGEST_COLUMN))


def grouped(members: Sequence[Likeness], other_types: int = 0) -> list[str]:
    """The name of each member's group, from G1 for the lightest columns to the longest walls."""

    def size(group: list[int]) -> float:
        return _size([members[at] for at in group])

    def rank(at: int) -> tuple[float, float]:
        return round(max(members[at].length, _LONGEST_COLUMN)), round(size([at]), 3)

    groups = [[at] for at in sorted(range(len(members)), key=rank)]
    slight = _WORTH_A_TYPE * sum(map(size, groups))
    while len(groups) > 1:
        losses = (size(one + other) - size(one) - size(other) for one, other in pairwise(groups))
        loss, at = min((round(loss, 3), at) for at, loss in enumerate(losses))
        if loss > slight and len(groups) + other_types <= MOST_TYPES:
            break
        groups[at : at + 2] = [groups[at] + groups[at + 1]]
    names = {at: f"G{number}" for number, group in enumerate(groups, 1) for at in group}
    return [names[at] for at in range(len(members))]
