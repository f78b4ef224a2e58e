"""The forces of a frame building's beams and columns, as tables."""

from typing import Annotated

import numpy as np

from xl_ntc.analysis.frame_building.argument import EXAMPLE_MODEL, ModelText
from xl_ntc.analysis.frame_building.design_forces import either_way
from xl_ntc.analysis.frames.columns import labelled_rows
from xl_ntc.concrete.design.records import STATIONS, Beam
from xl_ntc.core import Floats, InputError, Result, Rows, Text, Working, sheet_function
from xl_ntc.core.text import shown

CLAUSE = "§2.5.3"
BEAM_COLUMNS = (
    *("beam", "b", "h", "L_n", "w", "M_i_ULS", "M_max_ULS", "M_j_ULS", "V_ULS", "T_ULS"),
    *("M_i_min_SLV", "M_i_max_SLV", "M_j_min_SLV", "M_j_max_SLV", "V_SLV"),
    *("M_min_k", "M_max_k", "M_min_qp", "M_max_qp", "M0_i_min", "M0_i_max", "M0_j_min", "M0_j_max"),
)
_FORCES = ("Vx", "Vy", "Mxz", "Myz")
COLUMN_COLUMNS = (
    *("column", "bx", "by", "N_full", "N_min_ULS", "N_max_ULS", *(f"{each}_ULS" for each in _FORCES)),
    *(f"{each}_{case}" for case in "GE" for each in ("N", *_FORCES, "Mxz_top", "Myz_top")),
    *("N_k", "N_qp"),
)


def _with_body(rows: Rows) -> Result[Rows]:
    working = Working()
    working.add("rows", rows[1:])
    return working.result(rows)


def _size(*envelopes: tuple[float, ...]) -> float:
    return max(abs(value) for envelope in envelopes for value in envelope)


@sheet_function("FRAME_BUILDING_BEAMS", CLAUSE, example=(EXAMPLE_MODEL,))
def beam_forces(model: ModelText) -> Result[Rows]:
    """The forces of a frame building's beams (kN, kNm; sagging is positive): a header and a row for each.

    i and j are the faces of the supports, and w is the gravity load that goes with the earthquake. ULS is
    over all load patterns and winds; k and qp are characteristic and quasi-permanent. M0 is at the supports'
    axes, over SLV and ULS with every bay loaded, to compare with another program. The item rows is the table
    without its header.
    """
    moments, stations = model.building.gravity.moments, model.building.stations
    both = np.vstack([moments.fully_loaded(), either_way(moments.lasting, model.seismic.forces.moments)])
    at_axes = stations.at_grid_points(np.array([both.min(axis=0), both.max(axis=0)])).transpose(1, 2, 0)
    rows: Rows = [list(BEAM_COLUMNS)]
    for beam, axes in zip(model.frame.beams, at_axes.reshape(-1, 4).tolist(), strict=True):
        (least, largest), quake = beam.M_fundamental, beam.M_seismic
        row = [beam.name, beam.b, beam.h, beam.clear_span, beam.load, least[0], max(largest), least[-1]]
        row += [_size(*beam.V_fundamental), beam.torsion, *(each[end] for end in (0, -1) for each in quake)]
        row.append(_size(*beam.V_seismic))
        for service in (beam.M_characteristic, beam.M_quasi_permanent):
            row += [min(service.least), max(service.largest)]
        rows.append(row + axes)
    return _with_body(rows)


@sheet_function("FRAME_BUILDING_COLUMNS", CLAUSE, example=(EXAMPLE_MODEL,))
def column_forces(model: ModelText) -> Result[Rows]:
    """The forces of a frame building's columns and walls (kN, kNm): a header and a row per storey of each.

    N is at the foot, in compression; N_full has every bay fully loaded and no wind. The other forces are
    magnitudes, and Mxz goes with Vx. ULS is the worse end. G is the gravity of the seismic combination and E
    the earthquake, at the foot or the top. The item rows is the table without its header.
    """
    uprights, effects = model.building.skeleton.uprights, model.building.gravity.uprights
    ultimate = effects.extremes("ULS")
    lasting = np.abs(effects.lasting)
    lasting[..., 0] = effects.lasting[..., 0]
    columns: list[Floats] = [
        np.array([each.sides for each in uprights]),
        effects.fully_loaded()[1, :, 0, 0],
        ultimate[:, :, 0, 0].T,
        np.abs(ultimate).max(axis=(0, 2))[:, 1:],
    ]
    for forces in (lasting, model.seismic.forces.uprights.max(axis=0)):
        columns += [forces[:, 0], forces[:, 1, 3:]]
    columns += [effects.extremes(each)[1, :, 0, 0] for each in ("characteristic", "quasi_permanent")]
    names = [each.part.on(each.storey) for each in uprights]
    return _with_body(labelled_rows(COLUMN_COLUMNS, [names], np.column_stack(columns)))


def _hogging(beam: Beam) -> float:
    return min(*beam.M_fundamental.least, *beam.M_seismic.least)


def _sagging(beam: Beam) -> float:
    return max(*beam.M_fundamental.largest, *beam.M_seismic.largest)


@sheet_function("FRAME_BUILDING_EXTREMES", CLAUSE, example=(EXAMPLE_MODEL,))
def floor_extremes(model: ModelText) -> Rows:
    """The largest forces of each floor's beams and each storey's columns, over ULS and SLV, in kN and kNm.

    After floor come M_min, M_max and V of the beams, then N_max, N_min, Mxz and Myz of the columns. The
    column <name>_at beside each names its member.
    """
    names = ("M_min", "M_max", "V", "N_max", "N_min", "Mxz", "Myz")
    rows: Rows = [["floor", *(word for name in names for word in (name, f"{name}_at"))]]
    for floor in model.building.layout.floors:
        beams = [each for each in model.frame.beams if each.floor == floor]
        loads = [
            (load, column.name)
            for column in model.frame.columns
            if column.storey == floor
            for end in (column.foot, column.head)
            for load in (*end.fundamental, *end.seismic)
        ]
        found = (
            (min, [(_hogging(each), each.name) for each in beams]),
            (max, [(_sagging(each), each.name) for each in beams]),
            (max, [(_size(*each.V_fundamental, *each.V_seismic), each.name) for each in beams]),
            (max, [(load.N, name) for load, name in loads]),
            (min, [(load.N, name) for load, name in loads]),
            (max, [(load.M_xz, name) for load, name in loads]),
            (max, [(load.M_yz, name) for load, name in loads]),
        )
        # Rounded, so that of mirrored members the first is always the one named.
        worst = (pick(pairs, key=lambda pair: round(pair[0], 6)) for pick, pairs in found)
        rows.append([floor, *(cell for pair in worst for cell in pair)])
    return rows


@sheet_function("FRAME_BUILDING_DIAGRAM", CLAUSE, example=(EXAMPLE_MODEL, None, "A1-B1/1"))
def beam_diagram(model: ModelText, beam: Annotated[str, Text()] | None = None) -> Result[Rows]:
    """The envelopes of one beam of a frame building, from face to face: a header and 21 rows.

    Columns: x (m), then M (kNm) and V (kN), each as min and max at ULS and at SLV. The item beam is its name.

    Args:
        beam: Its name, as A1-A2/1. Blank takes the one with the largest hogging moment.
    """
    working, beams = Working(), model.frame.beams
    named = [each for each in beams if beam is None or each.name == beam.upper().replace(" ", "")]
    if not named:
        raise InputError(f"{shown(beam)} is no beam; the first is {shown(beams[0].name)}", argument="beam")
    own = min(named, key=lambda each: round(_hogging(each), 6))
    working.add("beam", own.name)
    header = [
        f"{force}_{end}_{state}" for force in "MV" for state in ("ULS", "SLV") for end in ("min", "max")
    ]
    columns = (*own.M_fundamental, *own.M_seismic, *own.V_fundamental, *own.V_seismic)
    places = np.linspace(0, own.clear_span, STATIONS)
    return working.result([["x", *header], *np.column_stack([places, *columns]).tolist()])
