"""Centres of mass and stiffness, torsional flexibility, and a plan with the members at equal scales."""

from dataclasses import dataclass, replace

from xl_ntc.analysis.static import drawing
from xl_ntc.analysis.static.centres import centre_by_inertia, centres
from xl_ntc.analysis.static.outline import FloorNumber
from xl_ntc.templates.kit import Chart, Part, ResultTable, Rows, Series, Sheet, Value, at_row, choose
from xl_ntc.templates.shared.usual import yes_or_no
from xl_ntc.templates.static.model import Model

_ROWS_PER_COLUMN = 2.65
_UNSEEN = ";;;"  # the axes count squares, not metres


@dataclass(frozen=True)
class Centres:
    offset_ratio: Value
    torsionally_flexible: Value  # TRUE or FALSE


def add_centres(part: Part, model: Model) -> Centres:
    sheet = part.sheet("Centres", "Centres of mass and stiffness")
    sheet.section("Centres and torsional flexibility")
    call = sheet.call("torsion", centres, **model.arguments)
    found = call.table(model.rows)
    show = model.table(sheet, "centres", spread=False).showing(found, unit="m")
    for name, letter in (("mass", "G"), ("stiffness", "C")):
        for axis in "xy":
            show(f"{axis}_{name}", f"Centre of {name}", f"{axis}_{letter}")
    for axis in "xy":
        show(f"e{axis}", "Eccentricity", f"e_0{axis}", span=2)
    show("r", "Torsional radius", "r")
    show("ls", "Radius of the mass", "l_s")
    show("r_ratio", "Ratio", "r/l_s", unit=None, digits=3)
    sheet.result(call, "r_ratio", "Lowest ratio", symbol="r/l_s", digits=3, out=True)
    sheet.result(call, "limit", "Limit of torsional flexibility", key="r_limit", symbol="r/l_s", digits=1)
    flexible = call.item("torsionally_flexible")
    label = "Torsionally flexible (if so, in concrete q must be that of this type)"
    sheet.value("is_torsionally_flexible", label, yes_or_no(flexible), clause="§7.4.3.1", out=True, bold=True)
    _plan(sheet, model, found)
    _by_inertia(sheet, model)
    return Centres(call.item("offset_ratio"), flexible)


def _plan(sheet: Sheet, model: Model, found: ResultTable) -> None:
    sheet.section("Plan")
    floor = sheet.input("plan_floor", "Floor drawn", FloorNumber, default=1)
    members, outline, is_first = model.members.table, model.outline.table, Rows("marks", 2).number.equals(1)
    marks = [
        choose(is_first, *(at_row(found.column(f"{axis}_{name}"), floor) for name in ("mass", "stiffness")))
        for axis in "xy"
    ]
    room = members.rows.capacity
    call = sheet.call(
        "plan", drawing.plan, members=members, marks=marks, outline=outline, floor=floor, count=room
    )
    border, sections = call.table(outline.rows.capacity + 1, "outline"), call.table(5, exact=True)
    series = [Series("Outline", border.column("x"), border.column("y"), "dashed", colour=7)]
    for number in range(1, room + 1):
        x, y = (sections.column(f"{axis}{number}", unit="") for axis in "xy")
        series.append(Series("Walls and columns", x, y, colour=0, in_legend=number == 1))
    drawn, point = call.table(2, "marks", exact=True), Rows("point", 1)

    def mark(row: int) -> tuple[Value, Value]:
        x, y = (choose(point.number.equals(1), at_row(drawn.column(axis), row), "") for axis in "xy")
        return x, y

    series.append(Series("Centre of mass", *mark(1), "points", colour=1))
    series.append(Series("Centre of stiffness", *mark(2), "points", colour=2, marker="diamond"))
    chart = Chart("Plan", "x", "y", series, x_digits=_UNSEEN, y_digits=_UNSEEN, equal_scales=True)
    chart = replace(chart, x_limits=(0, drawing.GRID[0]), y_limits=(0, drawing.GRID[1]))
    sheet.chart(chart, rows=round(_ROWS_PER_COLUMN * sheet.columns))
    show = sheet.showing(call, "plan_")
    show("step", "Side of the squares")
    show("x0", "Lower left corner: abscissa")
    show("y0", "Lower left corner: ordinate")


def _by_inertia(sheet: Sheet, model: Model) -> None:
    sheet.section("Cross-check: centre of stiffness by inertia")
    sheet.note(
        "It holds for cantilevers of one height, parallel to the axes and without shear strain. "
        "Nothing depends on it."
    )
    members = model.members.table
    call = sheet.call("by_inertia", centre_by_inertia, members=members)
    show = sheet.table("inertias", members.rows, out=True).showing(call.table(members.rows))
    show("name", "Member", "")
    show("length", "Length", "l_w", unit="m")
    show("Jx", "Inertia, earthquake X", "J_X", unit="m⁴", digits=3)
    show("Jx_y", "First moment", "J_X·y", unit="m⁵", digits=3)
    show("Jy", "Inertia, earthquake Y", "J_Y", unit="m⁴", digits=3)
    show("Jy_x", "First moment", "J_Y·x", unit="m⁵", digits=3)
    rows = sheet.cases({"X": "Earthquake X", "Y": "Earthquake Y"}, 2)
    for key, label, symbol, along_x, along_y in (
        ("sum_J", "Sum of the inertias", "ΣJ", "Jx", "Jy"),
        ("sum_moment", "Sum of the first moments", "", "Jx_y", "Jy_x"),
        ("inertia_centre", "Centre of stiffness", "y_C; x_C", "y", "x"),
    ):
        rows.value(key, label, {"X": call.item(along_x), "Y": call.item(along_y)}, symbol=symbol, digits=3)
    offsets = {"X": abs(call.item("y") - model.outline.y), "Y": abs(call.item("x") - model.outline.x)}
    rows.value("inertia_offset", "Distance from the area's centroid", offsets, unit="m", digits=3)
