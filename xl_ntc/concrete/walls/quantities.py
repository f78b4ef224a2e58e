"""The concrete and the steel of a wall."""

import math

from xl_ntc.concrete.bar_text import bar_area, steel_mass
from xl_ntc.concrete.bond import anchorage_length
from xl_ntc.concrete.walls.records import (
    BARS_EXAMPLE,
    BASIS_EXAMPLE,
    WALLS_EXAMPLE,
    BarsTable,
    BasisTable,
    GeometryTable,
    Row,
    SpecialTable,
    UpperTable,
)
from xl_ntc.concrete.walls.wall import Wall, read_wall
from xl_ntc.core import Result, Working, sheet_function

_HOOK = 10  # diameters
_TIE = 8.0  # mm; the tables give the number of the web's ties, and not their size


def _hoops(wall: Wall) -> float:
    """Of both ends, over the dissipative zone, in kg. One hoop goes round, and each further leg is a tie."""
    hoops = wall.bars.hoops
    if hoops is None or not wall.basis.dissipative:
        return 0.0
    cage = wall.base.layout.cage(hoops)
    across, along = cage.h_face.legs, cage.b_face.legs
    length = across * cage.b0 + along * cage.h0 + 2 * (across + along - 3) * _HOOK * hoops.diameter
    layers = math.floor(round(1000 * wall.hcr / hoops.spacing, 6)) + 1
    return steel_mass(bar_area(hoops.diameter), 2 * layers * length / 1000)


def _inclined(wall: Wall) -> float:
    """Up to their reach, and anchored below the joint, in kg."""
    special, basis = wall.special, wall.basis
    if not (special.inclined and special.inclined.groups and special.phi):
        return 0.0
    below = anchorage_length(basis.concrete, basis.steel, special.inclined.largest, "good").value / 1000
    return steel_mass(
        wall.inclined_area, (special.reach or 0.0) / math.sin(math.radians(special.phi)) + below
    )


@sheet_function("WALL_QUANTITIES", "§4.1.6.1", example=(1, BASIS_EXAMPLE, WALLS_EXAMPLE, BARS_EXAMPLE))
def wall_quantities(
    row: Row,
    basis: BasisTable,
    walls: GeometryTable,
    bars: BarsTable,
    special: SpecialTable | None = None,
    upper_bars: UpperTable | None = None,
) -> Result[tuple[float, float]]:
    """The concrete of one wall in m³ and its steel in kg, in one row. It is an estimate, and no bar schedule.

    The vertical bars have one lap in each storey, and the web's ties are of 8 mm. The starter bars' length in
    the footing, hoops above the dissipative zone and offcuts are left out.
    Items: concrete, vertical, horizontal, hoops (with the ties), inclined, steel, density (kg/m³).
    """
    wall, working = read_wall(row, basis, walls, bars, special, upper_bars), Working()
    bw, lw, hw, edge = wall.geometry.bw, wall.geometry.lw, wall.geometry.hw, wall.basis.edge
    z, laps = min(wall.z_change, hw), wall.storeys * (wall.bars.lap or 0.0) / 1000
    parts = [(wall.base, z), (wall.section_at(z), hw - z)]
    across = (bw - 2 * edge) / 1000
    # A horizontal bar turns across the wall at both ends.
    run = lw - 2 * edge / 1000 + 2 * across
    ties = steel_mass(bar_area(_TIE), wall.basis.ties * lw * hw * (across + 2 * _HOOK * _TIE / 1000))
    masses = {
        "vertical": sum(steel_mass(each.layout.steel_area, h * (1 + laps / hw)) for each, h in parts),
        "horizontal": sum(steel_mass(1000 * h * each.horizontal.per_mm, run) for each, h in parts),
        "hoops": _hoops(wall) + ties,
        "inclined": _inclined(wall),
    }
    concrete = working.add("concrete", bw / 1000 * lw * hw, "m³")
    steel = working.add("steel", sum(working.add(name, mass, "kg") for name, mass in masses.items()), "kg")
    working.add("density", steel / concrete, "kg/m³")
    return working.result((concrete, steel))
