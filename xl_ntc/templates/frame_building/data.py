"""The sheet that describes the building. The sample is D. Gaudioso's, as he analysed it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from xl_ntc.analysis.frame_building import tables
from xl_ntc.analysis.frame_building.description import (
    building_fault,
    building_model,
    grid_sizes,
)
from xl_ntc.core import Number
from xl_ntc.templates.kit import (
    Call,
    Form,
    Input,
    Later,
    Named,
    Options,
    Part,
    Sheet,
    Spelt,
    Table,
    Value,
    Words,
    above,
    any_of,
    if_error,
    is_not,
    largest,
    or_zero,
)
from xl_ntc.templates.shared.usual import ask_usual
from xl_ntc.templates.static.walls import add_infills

_ALL, _PERIMETER = Words(Spelt("tutti", "all")), Words(Spelt("perimetro", "perimeter"))
_COLUMNS = [
    (at, floor, *sides, None)
    for floor, long in enumerate((550, 500, 450, 400), 1)
    for at, sides in (("A; D", (long, 300)), ("B; C", (300, long)))
]
_BEAMS = [(_ALL, None, 300, 500), ("B; C", None, 500, 220)]
_FLOORS = [(_ALL, None, "X", 1.9, 4.317, None, 3.6), (_ALL, 4, None, None, 3.587, None, 2)]
_EDGES = [(_PERIMETER, "1..3", 7.488, None, None, None, None)]
_SPANS = Options(
    {
        "X": Spelt("X", "X"),
        "Y": Spelt("Y", "Y"),
        "opening": Spelt("vuoto", "opening"),
        "outside": Spelt("esterno", "outside"),
    }
)
_FROM_THE_SITE = ("concrete", "steel", "category", "roof_category", "snow", "altitude")


@dataclass(frozen=True)
class Data:
    """``building`` is the text of FRAME_BUILDING_MODEL, and ``model`` that with the earthquake.

    Later sheets set ``model``, and what the building ``needs`` of its materials and its site.
    """

    grid: Call
    storeys: Table
    z: Value
    basis: Form
    parapet: Input
    torsion: Named[Value]
    has_walls: Value
    needs: Named[Later]
    building: Value
    model: Later

    def by_floor(self, sheet: Sheet, key: str, heading: str = "Floor") -> Table:
        table = sheet.table(key, self.storeys.rows, out=True)
        table.column("floor", heading, table.rows.number, symbol="i", digits=0)
        return table


def add_data(part: Part) -> Data:
    sheet = part.sheet("Building", "The building's data")
    basis, model, fullest = sheet.form(of=tables.Basis), Later(), Later()
    _fault(sheet, fullest)
    grid = _grid(sheet, basis)
    storeys, z, parapet = _storeys(sheet)
    rules = _members(sheet) | _floors(sheet, basis)
    torsion = _assumptions(sheet, basis)
    has_infills = if_error(largest(rules["edges"].inputs.infill) > 0, False)
    sheet.warn_unless(
        any_of(is_not(has_infills), basis.ground_infill > 0, torsion.weak_storeys.is_given),
        "The ground storey has no infill. If those above have, list it as a storey with fewer (§7.2.3).",
    )
    site = Named({name: Later() for name in _FROM_THE_SITE})
    wind = Named(wind_x=Later(), wind_y=Later())
    building = sheet.call(
        "building", building_model, rules, basis={**basis, **site}, storeys={"h": storeys.inputs.h, **wind}
    ).result
    fullest.set(if_error(model, building))
    has_walls = sheet.define("has_walls", rules["walls"].rows.count > 0)
    return Data(grid, storeys, z, basis, parapet, torsion, has_walls, Named(site | wind), building, model)


def _grid(sheet: Sheet, basis: Form) -> Call:
    sheet.section("Grid")
    sheet.sketch("frame_grid")
    sheet.note(
        "Give the spans in m, with semicolons. Lines 1, 2, 3… follow one another along x, and rows A, B, C… "
        "along y."
    )
    for name, label, spans in (
        ("spans_x", "Spans along x", "4; 4; 5.5; 4"),
        ("spans_y", "Spans along y", "4; 5.5; 4"),
    ):
        basis.ask(name, label, Words(Spelt(spans.replace(".", ","), spans)), span=3)
    grid = sheet.call("grid", grid_sizes, basis)
    sheet.result(grid, "extent", "First and last point")
    return grid


def _storeys(sheet: Sheet) -> tuple[Table, Value, Input]:
    sheet.section("Storeys, from the lowest; the last is the roof")
    table, level = sheet.table("storeys", tables.MOST_STOREYS, [(3,)] * 4, spread=False), Later()
    table.column("floor", "Floor", table.rows.number, symbol="i", digits=0)
    h = table.input("h", "Height", tables.Height, digits=2, span=2)
    z = table.column("z", "Height above the base", or_zero(above(level)) + h, unit="m", span=2)
    level.set(z)
    sheet.note("Heights run from floor to floor, and the first from the top of the footings.")
    label = "Height of the parapet or the roof above the top floor, for the wind"
    return table, z, sheet.input("parapet_height", label, Number("m", ge=0, le=20), 1, symbol="h_p")


def _rules(
    sheet: Sheet, key: str, rows: int, sample: Sequence[Sequence[Any]], of: type, *, required: bool = True
) -> Table:
    table = sheet.table(key, rows, sample, required=required, of=of)
    table.input("at", "Where", str, span=3)
    table.ask("floors", "Floors (blank: all)", required=False, span=2)
    return table


def _members(sheet: Sheet) -> dict[str, Table]:
    sheet.section("Columns")
    sheet.note(
        "Where: all, perimeter, a row (B), a line (3), a point (B3) or a range (A1-B3), or several with "
        "semicolons; for beams also X or Y. Floors: 2, 1;3 or 1..3. A later row overrides an earlier one, "
        "but not with a blank cell. A side of 0 omits the member."
    )
    columns = _rules(sheet, "columns", 24, _COLUMNS, tables.ColumnRule)
    columns.ask("bx", "Side along x", required=False, span=2)
    columns.ask("by", "Side along y", required=False, span=2)
    columns.ask("free_height", "Height left free by a partial infill", required=False, span=3)
    sheet.section("Beams")
    beams = _rules(sheet, "beams", 16, _BEAMS, tables.BeamRule)
    beams.ask("b", "Width", required=False, span=2)
    beams.ask("h", "Depth", required=False, span=2)
    sheet.section("Concrete walls (optional)")
    walls = sheet.table("walls", 10, required=False, spread=False, of=tables.WallRule)
    walls.input("at", "From point to point, as A1-A2", str, span=5)
    walls.ask("bw", "Thickness", span=2)
    sheet.note("A wall replaces the columns and beams on its line. For a shorter one, add a grid line.")
    return {"columns": columns, "beams": beams, "walls": walls}


def _floors(sheet: Sheet, basis: Form) -> dict[str, Table]:
    sheet.section("Floors")
    basis.ask("slab", "Total depth of the floor", 220, "s")
    floors = _rules(sheet, "floors", 12, _FLOORS, tables.FloorRule)
    floors.input("span", "Joists along", _SPANS, required=False, span=2)
    floors.ask("G1", "Own weight", required=False)
    floors.ask("G2", "Finishes and partitions", required=False, span=2)
    floors.ask("category", "Other category", required=False)
    floors.ask("qk", "Higher imposed load", required=False)
    sheet.note(
        "A1-B2 is the bay between those corners. An opening has beams round it but no load; a bay outside "
        "the building has neither. Give a stair as a bay with its own loads. The usual categories are on the "
        "Variable loads sheet."
    )
    sheet.warn_unless(
        floors.is_edited,
        "The sample has its partitions in q_k, as its author had. NTC counts them in G_2, which adds mass.",
    )
    sheet.section("Infills on the beams, and balconies")
    edges = _rules(sheet, "edges", 12, _EDGES, tables.EdgeRule, required=sheet.starts_blank)
    edges.ask("infill", "Infill or parapet", required=False, span=2)
    edges.ask("balcony", "Balcony: reach", required=False)
    edges.ask("G1", "Its own weight", required=False)
    edges.ask("G2", "Its finishes", required=False)
    edges.ask("parapet", "Its parapet", required=False, span=2)
    sheet.note(
        "An infill stands on the floor that is named. A balcony's reach starts at the beam's axis, and its "
        "blank weights are those of the floor beside it."
    )
    basis.ask("ground_infill", "Infill of the ground storey, on the perimeter", 0, "G_2")
    return {"floors": floors, "edges": edges}


def _assumptions(sheet: Sheet, basis: Form) -> Named[Value]:
    sheet.section("Assumptions")
    for name, label in (
        ("beam_stiffness", "Earthquake: stiffness of the beams over the uncracked one"),
        ("column_stiffness", "Earthquake: the same for the columns and walls"),
    ):
        basis.ask(name, label, 1, "EI/EI_0", clause="§7.2.6", digits=2)
    label = "Torsional stiffness of the beams over the uncracked one"
    basis.ask("beam_torsion", label, 1, "GJ/GJ_0", default=0.1, digits=2)
    basis.ask("continuous", "The joists are continuous over the beams", False, default=True)
    label = "The infills are fully defined, and take the factors of G_1"
    basis.ask("defined_infills", label, True, default=False, clause="Tab. 2.6.I")
    basis.ask("infill_above", "Mass of an infill given to the floor above", 0, default=0.5, digits="0%")
    basis.ask("lumped", "Each beam's mass is at its two ends, as in many programs", True, default=False)
    eccentricity, weak_storeys = add_infills(sheet, ask_usual(sheet.form(), "eccentricity").eccentricity)
    label = "Accidental torsion by static torques, in place of moving the masses"
    torques = sheet.input("torques", label, bool, True, default=False, clause="§C7.2.6")
    return Named(eccentricity=eccentricity, weak_storeys=weak_storeys, torques=torques)


def _fault(sheet: Sheet, model: Value) -> None:
    fault = sheet.call("fault", building_fault, model=model, language=Words(Spelt("it", "en"))).result
    sheet.require(
        if_error(fault.is_blank, True),
        "The building cannot be analysed. The reason is at the top of the Building sheet.",
    )
    sheet.message(if_error(fault, ""), lines=2)
