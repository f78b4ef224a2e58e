"""The static results: balance, envelopes, and one case in full with its diagrams."""

from collections.abc import Iterable

from xl_ntc.analysis.frames.node_results import frame_displacements, frame_end_forces, frame_reactions
from xl_ntc.analysis.frames.overview import equilibrium, member_extremes, reaction_extremes
from xl_ntc.analysis.frames.sketch import BendingAxis, View, frame_sketch
from xl_ntc.analysis.frames.tables import END_FORCES, FREEDOMS, MEMBER_FORCES, NODE_FORCES
from xl_ntc.templates.frame.model import MOST_MEMBERS, MOST_NODES, Model
from xl_ntc.templates.kit import (
    Argument,
    Chart,
    Part,
    ResultTable,
    Series,
    Sheet,
    Table,
    in_context,
    not_checked,
)

_MOST_CASES = 60
_SKETCH_ROWS = 1700
_NAMES = {"node": "Node", "member": "Member", "case": "Case"}
# By the first letter of a column: its label, its unit, and its scale from the functions' unit.
_KINDS = {
    "F": ("Force", "kN", 1),
    "R": ("Reaction", "kN", 1),
    "N": ("Axial", "kN", 1),
    "V": ("Shear", "kN", 1),
    "T": ("Torque", "kNm", 1),
    "M": ("Moment", "kNm", 1),
    "u": ("Displacement", "mm", 1000),
    "d": ("Drift", "mm", 1000),
    "r": ("Rotation", "mrad", 1000),
}


def show(sheet: Sheet, key: str, result: ResultTable, name: str, columns: Iterable[str]) -> Table:
    """A function's table, with its forces in kN and kNm and its motions in mm and mrad."""
    table = sheet.table(key, result.rows, out=True)
    table.column("name", in_context("frame", _NAMES[name]), result.column(name), symbol="", digits="General")
    for column in columns:
        label, unit, scale = _KINDS[column[0]]
        value, indices = result.column(column), ",".join(filter(None, column[1:].split("_")))
        symbol = f"{column[0]}_{{{indices}}}" if indices else column
        table.column(
            column,
            in_context("frame", label),
            value if scale == 1 else value * scale,
            unit=unit,
            symbol=symbol,
            digits=2,
        )
    return table


def _both_ways(forces: Iterable[str]) -> list[str]:
    return [f"{force}_{way}" for force in forces for way in ("min", "max")]


def add_results(part: Part, model: Model) -> None:
    sheet = part.sheet("Frame envelopes", "Equilibrium and envelopes", landscape=True, columns=13)
    sheet.section("What is not checked")
    left_out = not_checked("this workbook only analyses the frame", "§2.3")
    sheet.checks_no_member("members", "Strength, stability and service of the members", left_out)
    left_out = not_checked("the analysis is of first order", "§4.1.1.4, §4.2.3.4")
    sheet.check("second_order", "Second-order effects and imperfections", left_out)
    sheet.section("Equilibrium of the loads and the reactions")
    call = sheet.call("balance", equilibrium, **model.loaded)
    sheet.result(
        call,
        "error",
        "Largest unbalanced share of the forces and moments",
        symbol="",
        digits="0.0000%",
        out=True,
    )
    sheet.expect(
        call.item("balanced"),
        "The reactions do not balance the loads: look for stiffnesses that differ hugely.",
    )
    show(sheet, "equilibrium", call.table(_MOST_CASES), "case", ("Fx", "Fy", "Fz", "Rx", "Ry", "Rz"))
    sheet.section("Envelope of the forces along each member")
    extremes = sheet.call("extremes", member_extremes, **model.loaded).table(MOST_MEMBERS)
    show(sheet, "envelope", extremes, "member", _both_ways(MEMBER_FORCES))
    sheet.note("Compression and sagging are positive. The extremes of one row need not act together.")
    sheet.section("Envelope of the reactions")
    extremes = sheet.call("held", reaction_extremes, **model.loaded).table(MOST_NODES)
    show(sheet, "reaction_envelope", extremes, "node", _both_ways(NODE_FORCES))

    sheet = part.sheet("One case", "Results of one case or combination", landscape=True, columns=14)
    sheet.section("What is shown")
    case: dict[str, Argument] = {
        **model.loaded,
        "load_case": sheet.input("case", "Case or combination", str, "SLU1"),
    }
    view = sheet.input("view", "View of the diagrams", View, default="XZ")
    axis = sheet.input("axis", "Local axis of the moments drawn", BendingAxis, default="y")
    _charts(
        sheet,
        sheet.call("sketch", frame_sketch, view=view, axis=axis, rows=_SKETCH_ROWS, **case).table(
            _SKETCH_ROWS, exact=True
        ),
    )
    sheet.section(in_context("frame", "Reactions"))
    show(
        sheet,
        "reactions",
        sheet.call("supports", frame_reactions, **case).table(MOST_NODES),
        "node",
        NODE_FORCES,
    )
    sheet.section("Displacements of the nodes")
    show(
        sheet,
        "displacements",
        sheet.call("moved", frame_displacements, **case).table(MOST_NODES),
        "node",
        FREEDOMS,
    )
    sheet.section("Forces that the nodes apply to each member, in its local axes")
    show(
        sheet,
        "end_forces",
        sheet.call("ends", frame_end_forces, **case).table(MOST_MEMBERS),
        "member",
        END_FORCES,
    )


def _charts(sheet: Sheet, sketch: ResultTable) -> None:
    frame = Series(
        in_context("frame", "Frame"),
        sketch.column("x"),
        sketch.column("y"),
        "thick",
        colour=0,
        in_legend=False,
    )
    charts = [
        Chart(
            title,
            "m",
            "m",
            [Series(title, sketch.column(f"x_{key}"), sketch.column(f"y_{key}"), colour=1), frame],
            x_digits=0,
            y_digits=0,
        )
        for key, title in (
            ("M", "Bending moment"),
            ("V", "Shear"),
            ("N", "Axial force"),
            ("u", "Deformed shape"),
        )
    ]
    sheet.chart(*charts[:2])
    sheet.chart(*charts[2:])
    sheet.note("Each diagram has a scale of its own, and the moments are on the side in tension.")
