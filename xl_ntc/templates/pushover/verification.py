"""The equivalent system of each curve, its demand by both methods, the verdict and the ADRS chart."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from xl_ntc.analysis.pushover import verification
from xl_ntc.analysis.pushover.curve import CLAUSE, overstrength
from xl_ntc.analysis.pushover.equivalent import bilinear
from xl_ntc.templates.kit import (
    DASH,
    NO_SUCH_PART,
    Argument,
    Call,
    Chart,
    Check,
    ResultTable,
    Series,
    Sheet,
    Value,
    any_of,
    choose,
    given_or,
    is_not,
    larger,
    not_checked,
    or_zero,
)
from xl_ntc.templates.pushover.basis import CASES, Basis
from xl_ntc.templates.pushover.curves import Pasted
from xl_ntc.templates.pushover.springs import Springs

_Rows = Mapping[str, tuple[str, str, str, int | str]]  # label, symbol, unit and digits
_BILINEAR: _Rows = {
    "F_max": ("Peak base shear of the building", "F_bu", "kN", 1),
    "d_u": ("Ultimate displacement (15% drop)", "d_u", "m", 4),
    "k_star": ("Secant stiffness at 60%", "k*", "kN/m", 0),
    "Fy_star": ("Yield force, by equal areas", "F_y*", "kN", 1),
    "dy_star": ("Yield displacement", "d_y*", "m", 4),
    "du_star": ("Ultimate displacement", "d_u*", "m", 4),
    "mu": ("Ductility", "μ", "", 2),
    "T_star": ("Period", "T*", "s", 3),
}
_BY_METHOD: dict[str, _Rows] = {
    "A": {
        "Se": ("Elastic acceleration", "S_e(T*)", "g", 3),
        "SDe": ("Elastic displacement", "S_De(T*)", "m", 4),
        "q_star": ("Elastic over yield force", "q*", "", 2),
    },
    "B": {
        "T_secant": ("Secant period", "T_sec", "s", 3),
        "xi": ("Equivalent damping", "ξ_eq", "", "0.0%"),
        "eta": ("Reduction of the spectrum", "η", "", 3),
    },
}
_DEMAND: _Rows = {
    "d_max_star": ("Demand on the equivalent system", "d*_max", "m", 4),
    "d_max": ("Demand at the control point", "d_max", "m", 4),
}
_IN_AG: _Rows = {
    "ag_capacity": ("Capacity in a_g", "a_g,C", "g", 3),
    "ag_ratio": ("Capacity over demand in a_g", "a_g,C/a_g", "", 3),
}
_NOT_CHECKED = {
    "members": "Ductile and brittle members, at the displacement demanded",
    "other_pushes": "Other signs and directions, eccentricity and control points",
    "stability": "Second-order effects: θ ≤ 0.3",
}


@dataclass(frozen=True)
class _Curves:
    """The curves in force, of which the second may be absent."""

    sheet: Sheet
    points: dict[str, Value]
    has_second: Value

    def calls(
        self, key: str, function: Callable[..., Any], **arguments: Argument | Mapping[str, Value]
    ) -> dict[str, Call]:
        """A call on each curve. An argument that is a mapping differs from curve to curve."""
        calls = {}
        for case, points in self.points.items():
            own = {
                name: each[case] if isinstance(each, Mapping) else each for name, each in arguments.items()
            }
            calls[case] = self.sheet.call(f"{key}_{case}", function, curve=points, **own)
        calls["2"].where(self.has_second, not_checked("the code asks for two patterns of force", "§7.3.4.2"))
        return calls

    def show(self, calls: Mapping[str, Call], items: _Rows, suffix: str = "") -> None:
        rows = self.sheet.cases(CASES, 2)
        for item, (label, symbol, unit, digits) in items.items():
            looks = {"symbol": symbol, "unit": unit, "digits": digits, "bold": item == "d_max"}
            rows.result(
                calls, item, label, key=item + suffix, clause=calls["1"].clause(item), out=True, **looks
            )


def add_verification(sheet: Sheet, basis: Basis, pasted: Pasted, springs: Springs) -> None:
    is_pasted = basis.is_pasted
    points = {
        case: choose(is_pasted, pasted.curves[case].whole, springs.curves[case].whole) for case in CASES
    }
    curves = _Curves(sheet, points, any_of(is_not(is_pasted), pasted.has_second))
    sheet.section("Equivalent system and bilinear fit")
    system = {
        key: sheet.value(
            key,
            label,
            choose(is_pasted, pasted.system[key], springs.pushes["2"].item(key)),
            symbol=symbol,
            clause=CLAUSE,
            digits=digits,
            out=True,
        )
        for key, label, symbol, digits in (
            ("gamma", "Participation factor", "Γ", 3),
            ("m_star", "Equivalent mass", "m*", 1),
        )
    }
    fits = curves.calls("fit", bilinear, **system)
    curves.show(fits, _BILINEAR)
    _overstrength(curves, is_pasted, pasted, springs)
    sheet.warn_unless(
        is_not(any_of(*(fit.item("recovers").equals(True) for fit in fits.values()))),
        "WARNING: a curve loses over 15% and then recovers. Find what fails there, or filter the spikes.",
    )
    shaken = {
        **system,
        **basis.site,
        "dissipation": basis.dissipation,
        "damping": basis.damping,
        "edition": sheet.edition,
    }
    sheet.section("Demand by method A")
    curves.show(
        curves.calls("A", verification.demand, method="A", **shaken), {**_BY_METHOD["A"], **_DEMAND}, "_A"
    )
    sheet.section("Demand by method B")
    with sheet.when("method_B", sheet.edition.is_(2018)):
        curves.show(
            curves.calls("B", verification.demand, method="B", **shaken), {**_BY_METHOD["B"], **_DEMAND}, "_B"
        )
    shaken["method"] = basis.method
    sheet.section("Check by the method chosen")
    curves.show(
        curves.calls("in_ag", verification.acceleration_ratio, capacity=basis.limits, **shaken), _IN_AG
    )
    checks = curves.calls("reached", verification.displacement_check, capacity=basis.limits, **shaken)
    sheet.check("displacement_1", "Curve 1: displacement", checks["1"].check(), digits=4)
    sheet.check("displacement_2", "Curve 2: displacement", checks["2"].shown_elsewhere().check(), digits=4)
    _plausibility(sheet, is_pasted, pasted, larger(*(or_zero(fit.item("d_u")) for fit in fits.values())))
    sheet.note("The capacity in a_g holds F_0 and T_C* fixed.")
    _left_out(sheet, basis, checks["1"])
    sheet.section("Acceleration-displacement plane (ADRS)")
    for case, call in curves.calls("adrs", verification.chart_points, **shaken).items():
        sheet.chart(_chart(CASES[case], call.table(verification.CHART_ROWS)), rows=21)


def _overstrength(curves: _Curves, is_pasted: Value, pasted: Pasted, springs: Springs) -> None:
    # The springs have no first yield where a storey fails before it.
    found = {
        case: choose(is_pasted, given_or(typed, DASH), springs.pushes[case].item("first_yield"))
        for case, typed in pasted.first_yield.items()
    }
    found["2"] = choose(curves.has_second, found["2"], DASH)
    rows = curves.sheet.cases(CASES, 2)
    first = rows.value(
        "F_first", "Base shear at first yield", found, symbol="F_1", unit="kN", clause="§7.3.1", digits=1
    )
    calls = {
        case: curves.sheet.call(
            f"alpha_{case}", overstrength, curve=curves.points[case], first_yield=F
        ).where(F.is_number)
        for case, F in first.items()
    }
    rows.result(calls, "alpha_ratio", "Overstrength ratio", symbol="α_u/α_1", out=True)


def _plausibility(sheet: Sheet, is_pasted: Value, pasted: Pasted, ultimate: Value) -> None:
    with sheet.when("curves_pasted", is_pasted, NO_SUCH_PART):
        for key, label, met in (
            (
                "whole_curve",
                "The pasted curves do not fill their table, so they are not cut short",
                pasted.has_spare_row,
            ),
            (
                "in_metres",
                "The pasted displacements are in metres: d_u ≤ H/10",
                ultimate <= pasted.control_height / 10,
            ),
        ):
            sheet.check(
                key,
                label,
                sheet.statement(
                    f"is_{key}",
                    met,
                    "–",
                    remedy="paste the curves again, in metres, and with fewer points than the table has rows",
                ),
                sides=False,
                minor=True,
            )


def _left_out(sheet: Sheet, basis: Basis, check: Call) -> None:
    sheet.section("What this workbook does not check")
    for name, label in _NOT_CHECKED.items():
        sheet.check(name, label, check.check(name, unit=""), sides=False)
    for key, label, applies, clause in (
        ("pasted_patterns", "Force patterns of the pasted curves", basis.is_pasted, "§7.3.4.2"),
        ("masonry_rules", "Masonry: its own bilinear fit, and the limit on q*", basis.is_masonry, "§7.8.1.6"),
    ):
        omitted = Check.omitted(not_checked("this workbook has no data for it", clause))
        sheet.check(key, label, omitted.where(applies, NO_SUCH_PART), sides=False)


def _chart(title: str, points: ResultTable) -> Chart:
    def line(name: str) -> tuple[Value, Value]:
        return points.column(f"d_{name}"), points.column(f"a_{name}")

    series = [
        Series("Elastic spectrum", *line("elastic"), "dashed", colour=7),
        Series("Reduced spectrum", *line("reduced"), colour=3),
        Series("Capacity", *line("curve"), "thick", colour=0),
        Series("Bilinear", *line("bilinear"), colour=2),
        Series("Demand", *line("point"), "points", colour=1),
    ]
    return Chart(title, "d* [m]", "F*/m* [g]", series, x_digits=3, y_digits=2)
