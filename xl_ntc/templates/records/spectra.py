"""The charts of the records: their spectra beside the target, with a sheet of the numbers, and histories."""

from xl_ntc.actions.spectrum import spectrum
from xl_ntc.analysis.records.spectra import set_spectra
from xl_ntc.templates.kit import Call, Chart, Form, Label, Named, Part, Series, Sheet, Value, in_context

_PERIODS = 81
_POINTS = 500  # to which the functions thin a history


def add_trace(sheet: Sheet, history: Call, column: str, title: Label, axis: Label) -> None:
    points = history.table(_POINTS).only("time", column)
    series = Series(title, points.column("time"), points.column(column))
    sheet.chart(Chart(title, "t [s]", axis, [series], x_limits=(0, None), x_digits=0), rows=14)


def add_spectra(part: Part, chart_sheet: Sheet, site: Form, fit: Call, scaled: Named[Value]) -> None:
    sheet = part.sheet("Spectra", "Spectra of the scaled records")
    table = sheet.table("spectra", _PERIODS, out=True, spread=False)
    # Closer at short periods, where the spectra change most.
    steps = [round(4 * (at / (_PERIODS - 1)) ** 2, 3) for at in range(_PERIODS)]
    periods = table.fixed("period", "Period", steps, unit="s", digits=3)
    found = sheet.call("set_spectra", set_spectra, periods=periods, **scaled).table(table.rows)
    show = table.showing(found.only("mean", "lowest", "highest"), unit="g", digits=4)
    mean = show("mean", "Mean")
    lowest, highest = show("lowest", "Lowest of the set"), show("highest", "Highest of the set")
    elastic = sheet.call("target", spectrum, site, period=periods, damping=None).result
    target = table.column("target", "Target", elastic, unit="g", symbol="S_e", digits=4)
    lower_label, upper_label = in_context("spectrum", "Lower limit"), "130% (recorded)"
    lower = table.column("lower", lower_label, target * fit.item("lower.demand"), unit="g", digits=4)
    upper = table.column("upper", upper_label, target * fit.item("upper_limit"), unit="g", digits=4)
    extremes = "Lowest and highest of the set"
    series = [
        Series(extremes, periods, lowest, colour=7),
        Series(extremes, periods, highest, colour=7, in_legend=False),
        Series("Target", periods, target, colour=0),
        Series(lower_label, periods, lower, "dashed", colour=0),
        Series(upper_label, periods, upper, "dashed", colour=2),
        Series("Mean", periods, mean, "thick", colour=1),
    ]
    title = "Spectra of the scaled records"
    chart = Chart(title, "Period T [s]", "S_e [g]", series, x_limits=(0, 4), x_digits=1, y_digits=2)
    chart_sheet.chart(chart, rows=22)
