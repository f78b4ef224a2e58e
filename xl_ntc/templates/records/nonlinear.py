"""The sheet of the nonlinear time history of the storey springs."""

from xl_ntc.analysis.modal.simple_models import shear_modes
from xl_ntc.analysis.nonlinear.time_history import compare_with_modal, nonlinear_time_history
from xl_ntc.analysis.records.groups import CLAUSE, SPATIAL_VARIATION
from xl_ntc.analysis.records.spring_trace import nonlinear_trace
from xl_ntc.core import BehaviourFactor
from xl_ntc.templates.kit import NO_SUCH_PART, Argument, Part, Sheet, Table, at_row, not_checked
from xl_ntc.templates.records.selection import Motions, Periods
from xl_ntc.templates.records.traces import add_trace
from xl_ntc.templates.shared.storey_springs import storey_springs

_PEAKS = (
    ("displacement", "Displacem.", "m", "u", 4, 1),
    ("drift", "Drift", "m", None, 4, 1),
    ("drift_ratio", "Drift", "", "d_r/h", "0.00%", 1),
    ("shear", "Shear", "kN", "V", 0, 1),
    ("moment", "Moment", "kNm", "M", 0, 1),
    ("ductility", "Ductility", "", "μ", 2, 1),
    ("residual", "Residual drift", "m", None, 4, 2),
    ("ratio", "Of ultimate", "", "d_r/d_u", 3, 1),
)


def add_nonlinear(part: Part, motions: Motions, periods: Periods) -> None:
    sheet = part.sheet("Nonlinear history", "Nonlinear time history of storey springs")
    sheet.section("Storeys, from the ground up")
    runs = sheet.input("nonlinear", "Run this analysis", bool, True, default=False).is_yes
    periods.runs_nonlinear.set(runs)
    storeys, p_delta = storey_springs(sheet, required=runs)
    shaken: dict[str, Argument] = {
        "storeys": storeys,
        "accelerations": motions.records,
        "dt": motions.dt,
        "factors": motions.factors,
        "damping": motions.site["damping"],
        "p_delta": p_delta,
    }
    with sheet.when("nonlinear", runs, NO_SUCH_PART):
        modes = sheet.call(
            "spring_modes", shear_modes, masses=storeys.inputs["mass"], stiffnesses=storeys.inputs["k"]
        )
        periods.springs.set(at_row(modes.table(storeys.rows).only("period").column("period"), 1))
        _peaks(sheet, storeys, shaken)
        _comparison(sheet, storeys, {**motions.site, **shaken})
        title = "Top displacement under the worst record"
        add_trace(
            sheet, sheet.call("trace_springs", nonlinear_trace, **shaken), "top_displacement", title, "u [m]"
        )


def _peaks(sheet: Sheet, storeys: Table, shaken: dict[str, Argument]) -> None:
    sheet.section("Peak values")
    sheet.note(
        "A plane model, apart from the one with rigid floors, whose bilinear springs do not degrade. "
        "Each record acts alone: the mean of the peaks with 7 or more, or else the worst."
    )
    peaks = sheet.call("springs", nonlinear_time_history, **shaken).table(storeys.rows)
    table = sheet.table("spring_peaks", storeys.rows, out=True, spread=False)
    table.column("storey", "Storey", peaks.column("storey"), digits=0)
    for key, label, unit, symbol, digits, span in _PEAKS:
        table.column(key, label, peaks.column(key, unit=unit), symbol=symbol, digits=digits, span=span)
    within = sheet.compare(
        "drift_within", peaks.column("ratio"), 1, "§7.3.4.1", remedy="a stronger or more ductile structure"
    )
    table.check("ultimate_drift", "Ultimate drift", within)
    left_out = not_checked("a plane model takes one component at a time", CLAUSE)
    sheet.check("both_components", "Both horizontal components together", left_out)
    sheet.check("one_motion", "Spatial variation of the motion, where it is needed", SPATIAL_VARIATION)


def _comparison(sheet: Sheet, storeys: Table, shaken: dict[str, Argument]) -> None:
    sheet.section("Comparison with the modal analysis of the same springs")
    label = "Behaviour factor (if blank, the elastic spectrum)"
    q = sheet.input("q", label, BehaviourFactor, 2.4, required=False, symbol="q", clause="§7.3.4.1")
    found = sheet.call("against_modal", compare_with_modal, q=q, **shaken).table(storeys.rows)
    table = sheet.table("comparison", storeys.rows, out=True, spread=False)
    table.column("storey", "Storey", found.column("storey"), digits=0, span=3)
    for key, label, symbol, unit, digits in (
        ("shear", "Shear", "V", "kN", 0),
        ("moment", "Moment", "M", "kNm", 0),
        ("displacement", "Displacem.", "u", "m", 4),
    ):
        modal, quotient = f"{key}_modal", f"{key}_quotient"
        table.column(key, label, found.column(key, unit=unit), symbol=symbol, digits=digits)
        table.column(modal, "Modal", found.column(modal, unit=unit), symbol=f"{symbol}_m", digits=digits)
        table.column(quotient, "Quotient", found.column(quotient), symbol=f"{symbol}/{symbol}_m")
