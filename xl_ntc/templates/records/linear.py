"""The sheet of the linear time history of the building."""

from xl_ntc.analysis.modal.mass_check import mass_check
from xl_ntc.analysis.modal.response import storey_response
from xl_ntc.analysis.modal.vibration import building_modes
from xl_ntc.analysis.records.groups import CLAUSE, RECORD_NUMBER, group_checks
from xl_ntc.analysis.records.linear_history import (
    building_drifts,
    building_forces,
    building_history,
    building_storeys,
)
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Argument,
    ByCase,
    Part,
    Sheet,
    Table,
    at_row,
    is_not,
    lesser,
    not_checked,
)
from xl_ntc.templates.records.selection import ARTIFICIAL_RECORDS, RECORDS, Motions, Periods
from xl_ntc.templates.records.spectra import add_trace
from xl_ntc.templates.shared.model import (
    FORCE_TITLES,
    Model,
    by_segment,
    member_drifts_by_storey,
    member_storeys,
)

_GROUPS = [(number, number % ARTIFICIAL_RECORDS + 1) for number in range(1, ARTIFICIAL_RECORDS + 1)]


def add_linear(part: Part, model: Model, motions: Motions, periods: Periods) -> None:
    sheet = part.sheet("Linear history", "Linear time history of the model")
    sheet.section("Groups of records")
    runs = sheet.input("linear", "Run this analysis", bool, True, default=False).is_yes
    periods.runs_linear.set(runs)
    _periods(sheet, model, periods)
    groups = sheet.table("groups", RECORDS, _GROUPS, required=runs)
    groups.column("group", "Group", groups.rows.number, digits=0, span=4)
    groups.input("x", "Record along x", RECORD_NUMBER, required=False, span=4)
    groups.input("y", "Record along y", RECORD_NUMBER, required=False, span=4)
    shaken = {**model.arguments, **motions.scaled, "groups": groups, "damping": motions.site.damping}
    with sheet.when("linear", runs, NO_SUCH_PART):
        _checks(sheet, groups, motions)
        _floors(sheet, model, motions, shaken)
        sheet.section("Response to one group, with the masses at their centroids")
        shown = sheet.input("shown_group", "Group shown", RECORD_NUMBER, default=1)
        for column, title, axis in (
            ("ax", "Ground acceleration along x", "a [g]"),
            ("ux", "Top displacement along x", "u [m]"),
        ):
            history = sheet.call(f"trace_{column}", building_history, group=shown, column=column, **shaken)
            add_trace(sheet, history, column, title, axis)
        _members(sheet, model, shaken | {"eccentricity": model.eccentricity})


def _periods(sheet: Sheet, model: Model, periods: Periods) -> None:
    modes = sheet.call("modes", building_modes, **model.arguments)
    table = modes.table(model.most_modes).only("period", "mass_x", "mass_y")
    main = sheet.call("main_modes", mass_check, modes=table)
    periods.building.set(at_row(table.column("period"), 1))
    periods.stiffer_direction.set(lesser(main.item("T1_x"), main.item("T1_y")))


def _checks(sheet: Sheet, groups: Table, motions: Motions) -> None:
    each_fits = is_not(motions.is_imported)
    call = sheet.call("grouping", group_checks, count=motions.rows.count, groups=groups, each_fits=each_fits)
    labels = {
        "group_count": "Number of different groups",
        "components": "Groups with a single component",
        "records_grouped": "Records in no group",
        "vertical": "Vertical component, where it is needed",
        "spatial_variation": "Spatial variation of the motion, where it is needed",
    }
    sheet.checks(call, labels, digits=0, minor=True)
    left_out = not_checked("the members' strength, their drifts and second-order effects", "§7.3.6")
    sheet.check("members", "Strength, drifts and second order", left_out)


def _floors(sheet: Sheet, model: Model, motions: Motions, shaken: dict[str, Argument]) -> None:
    sheet.section("Peak values of the floors")
    sheet.note(
        "The mean of the peaks with at least 7 different groups and 7 records, or else the worst (§7.3.5), "
        "for the worst position of the masses. The response is elastic, with no q and no second-order "
        "effects. The modal shear comes from the elastic spectrum, with one component and no eccentricity."
    )
    rows = model.floors.rows
    peaks = sheet.call("floor_peaks", building_storeys, eccentricity=model.eccentricity, **shaken).table(rows)
    table = sheet.table("peaks", rows, out=True, spread=False)
    show = table.showing(peaks)
    show("floor", "Floor", digits=0)
    show("z", "Level", unit="m")
    for key, label in (("ux", "Displacem."), ("uy", "Displacem."), ("dx", "Drift"), ("dy", "Drift")):
        show(key, label, unit="m", digits=4)
    base = {axis: at_row(show(f"V{axis}", "Shear", unit="kN", digits=0), 1) for axis in "xy"}
    shaken = {**model.arguments, "spectrum": motions.site, "direction": ByCase(x="X", y="Y")}
    for axis, call in sheet.calls("modal", storey_response, "xy", shaken).items():
        modal = call.table(rows).only("V")
        table.result(modal, "V", "Modal shear", key=f"V{axis}_modal", unit="kN", digits=0, span=2)
    sheet.cases("xy").value("base_shear", "Base shear", base, symbol="V_b", clause=CLAUSE, digits=0, out=True)


def _members(sheet: Sheet, model: Model, shaken: dict[str, Argument]) -> None:
    forces = by_segment(sheet.call("member_forces", building_forces, **shaken), model, "V", "M")
    for column in ("V", "M"):
        title, unit = FORCE_TITLES[column]
        sheet.section(title)
        member_storeys(sheet, f"member_{column}", model, forces, column, unit)
    member_drifts_by_storey(sheet, model, sheet.call("member_drifts", building_drifts, **shaken))
