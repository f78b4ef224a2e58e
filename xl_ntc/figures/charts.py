"""The sheets' own charts, drawn again for print from the same cells."""

from dataclasses import replace
from functools import partial

from xl_ntc.figures.drawing import Curve, Picture, Plot, Plots
from xl_ntc.figures.of_templates import Captions
from xl_ntc.figures.source import Jobs, NotInUse, Source, Unreadable, is_blank, is_number
from xl_ntc.templates.kit import Chart, Label
from xl_ntc.templates.kit.style import plain


def english_name(source: Source, label: Label) -> str:
    return source.book.canvas.text.both(label).en


def figures(source: Source, captions: Captions) -> Jobs:
    for sheet in source.book.sheets:
        for group in sheet.charts:
            key, first = next(iter(group.items()))
            named = english_name(source, sheet.name), english_name(source, first.title)
            if (caption := captions.get(named, "")) is not None:
                yield key, partial(_picture, source, key, named[0], caption, group)


def plots_of(source: Source, sheet_name: str) -> list[Plot]:
    """The first row of charts on a sheet."""
    sheet = next(each for each in source.book.sheets if english_name(source, each.name) == sheet_name)
    return [_plot(source, key, chart) for key, chart in sheet.charts[0].items()]


def _picture(source: Source, key: str, sheet: str, caption: str, group: dict[str, Chart]) -> Picture:
    plots = [_plot(source, *each) for each in group.items()]
    caption = source.say(caption) if caption else "; ".join(plot.title for plot in plots)
    return Picture(key, sheet, caption, Plots(plots if len(plots) > 1 else [replace(plots[0], title="")]))


def _plot(source: Source, key: str, chart: Chart) -> Plot:
    whole, text, curves = replace(source, prefix="", suffix=""), source.book.canvas.text, []
    for index, series in enumerate(chart.series):
        if series.look == "unseen":
            continue
        cells = list(zip(*(whole.column(f"{key}.{axis}{index}") for axis in "xy"), strict=False))
        if not all(is_number(cell) or is_blank(cell) for pair in cells for cell in pair):
            raise Unreadable(key)
        if points := [(x, y) for x, y in cells if is_number(x) and is_number(y)]:
            x, y = zip(*points, strict=True)
            label = text(series.label) if series.in_legend else ""
            colour = index if series.colour is None else series.colour
            curves.append(Curve(label, x, y, series.look, colour=colour, marker=series.marker))
    if not curves:
        raise NotInUse
    return Plot(
        plain(text(chart.title)),
        text(chart.x_title),
        text(chart.y_title),
        curves,
        x_limits=chart.x_limits,
        y_limits=chart.y_limits,
        y_downwards=chart.y_downwards,
    )
