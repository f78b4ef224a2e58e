"""The bar schedule of a building's frame, and its quantities of steel and concrete."""

from collections import Counter, defaultdict
from functools import lru_cache
from typing import Annotated, get_args

from xl_ntc.analysis.frame_building.argument import ModelText
from xl_ntc.concrete.bar_text import area_of_bars
from xl_ntc.concrete.design import examples
from xl_ntc.concrete.design.bars import BeamBars, BeamBarsTable, ColumnBars, ColumnBarsTable, Written
from xl_ntc.concrete.design.basis import BasisTable
from xl_ntc.concrete.design.choosing_bars import bars_of
from xl_ntc.concrete.design.cutting import Form, Piece, Shape, pieces
from xl_ntc.concrete.design.proposals import MostRows, some_of
from xl_ntc.concrete.design.structure import Structure, structure_of
from xl_ntc.core import InputError, Number, Rows, sheet_function
from xl_ntc.core.results import ABSENT

_CLAUSE = "§4.1.6.1"
_FORMS = get_args(Form)
FloorNumber = Annotated[int, Number(ge=1, le=200, help="One floor, with the columns under it. Blank is all.")]


@lru_cache(maxsize=4)
def _pieces(structure: Structure, beams: Written[BeamBars], columns: Written[ColumnBars]) -> list[Piece]:
    return pieces(structure, beams, columns)


@lru_cache(maxsize=64)
def _mass_per_metre(diameter: float) -> float:
    return float(area_of_bars(bars_of([diameter]))["mass"])


def _mass(piece: Piece) -> float:
    return piece.number * piece.shape.length / 1000 * _mass_per_metre(piece.shape.diameter)


def marks(every: list[Piece]) -> dict[Shape, int]:
    """One for each different bar of the whole building."""
    shapes = sorted({each.shape for each in every}, key=lambda shape: (_FORMS.index(shape.form), shape[1:]))
    return {shape: mark for mark, shape in enumerate(shapes, 1)}


@sheet_function("FRAME_BAR_SCHEDULE", _CLAUSE, example=examples.WHOLE)
def bar_schedule(
    model: ModelText,
    basis: BasisTable,
    beam_bars: BeamBarsTable,
    column_bars: ColumnBarsTable,
    floor: FloorNumber | None = None,
    most: MostRows | None = None,
) -> Rows:
    """The bars of a building's beams, columns and joints as they are cut: a row for each mark, in mm and kg.

    The shapes I, L, U and Z (at 45°) have the run a and the legs b and c. A closed link, O, is a × b, and a
    tie, C, is a long; each has two hooks of c at 135°. The sizes are outer ones, with the anchorages and the
    laps of bars of 12 m. Past the most rows, the last sums the rest.

    Where the concrete ends, the leg b turns back by d, and the leg c by e.
    """
    every = _pieces(structure_of(model.frame, basis[0]), beam_bars, column_bars)
    numbered, by_shape = marks(every), defaultdict(list)
    for each in every:
        if floor in (None, each.floor):
            by_shape[each.shape].append(each)
    if not by_shape:
        raise InputError(f"the building has no floor {floor}", argument="floor")
    rows: Rows = [
        ["mark", "shape", "diameter", "a", "b", "c", "d", "e", "length", "number", "mass", "members"]
    ]
    for shape in sorted(by_shape, key=numbered.__getitem__):
        own, sizes = by_shape[shape], (size or ABSENT for size in shape[1:])
        members = some_of(list(dict.fromkeys(each.member for each in own)))
        number, mass = sum(each.number for each in own), sum(map(_mass, own))
        rows.append([numbered[shape], shape.form, *sizes, shape.length, number, mass, members])
    if most is not None and len(rows) > most + 1:
        number, mass = (sum(row[at] for row in rows[most:]) for at in (9, 10))
        rows[most:] = [[ABSENT, "…", *[ABSENT] * 7, number, mass, ABSENT]]
    return rows


@sheet_function("FRAME_QUANTITIES", _CLAUSE, example=examples.WHOLE)
def frame_quantities(
    model: ModelText, basis: BasisTable, beam_bars: BeamBarsTable, column_bars: ColumnBarsTable
) -> Rows:
    """Concrete in m³ and steel in kg of a building's frame: a row for each floor, with the columns under it.

    The joints count with the columns, and the bars that cross them with the beams. Floors, walls, footings
    and offcuts are left out. density is the steel in a cubic metre.
    """
    concrete: dict[tuple[int, str], float] = defaultdict(float)
    steel: dict[tuple[int, str], float] = defaultdict(float)
    for beam in model.frame.beams:
        concrete[beam.floor, "beams"] += beam.b * beam.h * beam.clear_span / 1e6
    for column in model.frame.columns:
        concrete[column.storey, "columns"] += column.sides[0] * column.sides[1] * column.height / 1e6
    for each in _pieces(structure_of(model.frame, basis[0]), beam_bars, column_bars):
        steel[each.floor, each.part] += _mass(each)
    rows: Rows = [["floor", "concrete_beams", "concrete_columns", "steel_beams", "steel_columns", "density"]]
    for floor in sorted({floor for floor, _ in concrete}):
        volumes, masses = ([each[floor, part] for part in ("beams", "columns")] for each in (concrete, steel))
        rows.append([floor, *volumes, *masses, sum(masses) / sum(volumes)])
    return rows


@sheet_function("FRAME_STEEL_BY_DIAMETER", _CLAUSE, example=examples.WHOLE)
def steel_by_diameter(
    model: ModelText, basis: BasisTable, beam_bars: BeamBarsTable, column_bars: ColumnBarsTable
) -> Rows:
    """The steel of FRAME_BAR_SCHEDULE for an order: a row for each diameter, in m and kg."""
    lengths: Counter[float] = Counter()
    for each in _pieces(structure_of(model.frame, basis[0]), beam_bars, column_bars):
        lengths[each.shape.diameter] += round(each.number * each.shape.length)
    totals = (
        [size, length / 1000, length / 1000 * _mass_per_metre(size)]
        for size, length in sorted(lengths.items())
    )
    return [["diameter", "length", "mass"], *totals]
