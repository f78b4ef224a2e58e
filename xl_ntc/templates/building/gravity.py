"""The axial forces of the walls and the columns, from their tributary areas."""

from dataclasses import dataclass

from xl_ntc.actions.floor_loads import member_gravity
from xl_ntc.templates.building.actions import Actions
from xl_ntc.templates.building.data import Data, Members
from xl_ntc.templates.kit import Call, Part, Sheet, Value, if_error, total
from xl_ntc.templates.static.model import Model

# Label, symbol, unit.
_FLOOR_LOADS = {
    "G1": ("Structural", "G_1", "kN/m²"),
    "G2": ("Non-structural", "G_2", "kN/m²"),
    "Qk": ("Imposed", "Q_k", "kN/m²"),
    "psi0": ("Factor", "ψ_0", ""),
    "psi2": ("Factor", "ψ_2", ""),
    "qs": ("Snow", "q_s", "kN/m²"),
    "facade": ("Facade", "g_f", "kN/m"),
}
# Label, symbol, clause.
_FORCES = {
    "G1": ("Structural", "G_1", ""),
    "G2": ("Non-structural", "G_2", ""),
    "Q": ("Imposed", "Q_k", ""),
    "snow": ("Snow", "Q_s", ""),
    "N_seismic": ("Seismic", "N", "[2.5.5]"),
    "N_max": ("ULS largest", "N_max", "[2.5.1]"),
    "N_min": ("ULS least", "N_min", "[2.5.1]"),
    "N_service": ("SLS rare", "N", "[2.5.2]"),
}


@dataclass(frozen=True)
class AxialForces:
    N_seismic: Value
    N_max: Value
    N_min: Value
    N_service: Value


@dataclass(frozen=True)
class Gravity:
    walls: AxialForces
    columns: AxialForces


def add_gravity(part: Part, data: Data, actions: Actions, model: Model) -> Gravity:
    sheet = part.sheet("Vertical loads", "Vertical loads on walls and columns")
    sheet.section("Loads of the floors, from the lowest")
    table = model.table(sheet, "floor_loads")
    floors = {
        key: table.column(key, label, actions.floors.column(key), unit=unit, symbol=symbol, digits=2)
        for key, (label, symbol, unit) in _FLOOR_LOADS.items()
    }

    def call(key: str, members: Members, **own: Value) -> Call:
        return sheet.call(
            key,
            member_gravity,
            floors=floors,
            area=members.area,
            facade=members.facade,
            other=members.other,
            altitude=actions.loads.variable.site.altitude,
            edition=sheet.edition,
            **own,
        )

    sheet.section("Walls: axial force at the base")
    walls = data.walls
    weight = model.members.unit_weight * walls.lw * walls.bw / 1000 * walls.hw
    on_walls = _shown(sheet, "wall_gravity", walls, call("on_wall", walls, top=walls.top, own_weight=weight))
    sheet.section("Columns: axial force at the base")
    on_columns = _shown(sheet, "column_gravity", data.columns, call("on_column", data.columns))
    sheet.note(
        "G_1 includes the member's own weight. The imposed load and the snow lead in turn, with no "
        "reduction for area or storeys. The ULS minimum is 0.9·G_1 + γ_G2·G_2, which also serves for "
        "equilibrium."
    )
    sheet.require(
        if_error(total(walls.other) + total(data.columns.other) >= model.W_towers, True),
        "Give the towers' weight to the members that carry it, as other loads on the Building sheet.",
    )
    return Gravity(on_walls, on_columns)


def _shown(sheet: Sheet, key: str, members: Members, call: Call) -> AxialForces:
    table = members.table(sheet, key, "Member")
    columns = {
        item: table.result(call, item, label, symbol=symbol, clause=clause, digits=1)
        for item, (label, symbol, clause) in _FORCES.items()
    }
    return AxialForces(**{item: column for item, column in columns.items() if item.startswith("N_")})
