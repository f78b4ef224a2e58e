"""Concrete walls, a row per wall, and their coupling beams (Pisa report, §6.1 and §6.2)."""

from dataclasses import dataclass

from xl_ntc.templates.kit import Call, InputColumn, Later, Named, Part
from xl_ntc.templates.rc_wall.above import add_above, add_further_sections
from xl_ntc.templates.rc_wall.base import add_base
from xl_ntc.templates.rc_wall.coupling import add_coupling_beams
from xl_ntc.templates.rc_wall.data import SAMPLE_BARS, Data, add_data
from xl_ntc.templates.rc_wall.details import add_details
from xl_ntc.templates.rc_wall.gravity_and_wind import add_gravity_and_wind
from xl_ntc.templates.rc_wall.proposal import add_proposal
from xl_ntc.templates.shared.cover import Cover

__all__ = ["SAMPLE_BARS", "Data", "Walls", "add_coupling_beams", "add_further_sections", "add_walls"]


@dataclass(frozen=True)
class Walls:
    data: Data
    base: Call  # WALL_BASE_CHECK, with a row per wall
    gravity_and_wind: Named[InputColumn]  # N_min, N_max, M, M_weak and V


def add_walls(
    part: Part, *, imports: bool = False, cover: Cover | None = None, proposes: bool = False
) -> Walls:
    """The sheets that every wall needs. With ``imports``, the forces may come from an exported table.

    Without ``cover``, the first sheet asks for what decides it. With ``proposes``, blank bars are proposed.
    """
    data = add_data(part, imports=imports, cover=cover, proposes=proposes)
    later = {name: Later() for name in ("N_min", "N_max", "M", "M_weak", "V")}
    if proposes:
        add_proposal(part, data, later)
    base = add_base(part, data)
    above = add_above(part, data)
    add_details(part, data, base, above)
    uls_forces = add_gravity_and_wind(part, data)
    for name, value in later.items():
        value.set(uls_forces[name])
    return Walls(data, base, uls_forces)


def add_sheets(part: Part) -> Walls:
    walls = add_walls(part, imports=True)
    add_further_sections(part, walls.data)
    add_coupling_beams(part, walls.data)
    return walls
