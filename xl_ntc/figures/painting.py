"""Paints drawings and plots as images. Only this module imports matplotlib."""

import io
import re
import textwrap
from collections.abc import Sequence
from itertools import groupby
from typing import Any, NamedTuple

import matplotlib.style
import matplotlib.transforms
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import PathCollection
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, MaxNLocator
from PIL import Image, PngImagePlugin

from xl_ntc.core.language import Language
from xl_ntc.figures.drawing import WIDTH, Circle, Curve, Drawing, Look, Plot, Plots, Shape
from xl_ntc.figures.paper import POINTS_PER_MM, SUBSCRIPT, Ink, set_out
from xl_ntc.figures.wording import number, worded
from xl_ntc.templates.kit.sketches import DPI as _SKETCH_DPI

_DPI, _SKETCH_COLOURS = 200, 96
_MARGIN, _REMARK, _REMARK_LINE, _REMARK_CHARACTERS = 3.0, 7.0, 9.5, 112
_PLOT_HEIGHT, _LEGEND_ROW = 185.0, 11.0
_INK, _NAVY, _RED, _GREEN, _GREY = "#1A1A1A", "#1F3864", "#C00000", "#2E8B57", "#7F7F7F"
_COLOURS = (_NAVY, _RED, _GREEN, "#E08A00", "#7A4EA3", "#2A9DC4", "#8C6D4F", _GREY)  # as in the sheets
_MARKERS = {"circle": "o", "diamond": "D", "square": "s", "triangle": "^", "x": "X", "plus": "P"}
_SETTINGS = {"font.size": 7.5, "axes.linewidth": 0.6, "mathtext.default": "regular"}


class _Pen(NamedTuple):
    colour: str
    width: float
    fill: str = "none"
    dashes: Any = "solid"


_PENS: dict[Look, _Pen] = {
    "concrete": _Pen(_INK, 0.8, "#E6E6E3"),
    "timber": _Pen(_INK, 0.7, "#EFDDB9"),
    "masonry": _Pen(_INK, 0.7, "#EBC9B4"),
    "floor": _Pen(_INK, 0.7, "#F5F5F0"),
    "wall": _Pen(_NAVY, 0.6, _NAVY),
    "steel": _Pen(_INK, 0.6, "#E4EBF5"),
    "plate": _Pen(_INK, 0.6, "#B9CAE4"),
    "cut": _Pen(_INK, 0.3, "#44546A"),
    "void": _Pen(_INK, 0.6, "white"),
    "soil": _Pen("none", 0, "#F0E6D2"),
    "bolt": _Pen(_INK, 0.6, "#FFD966"),
    "bar": _Pen(_RED, 0.2, _RED),
    "link": _Pen(_RED, 0.6),
    "edge": _Pen(_INK, 0.6),
    "hidden": _Pen(_INK, 0.5, dashes=(0, (5, 3))),
    "axis": _Pen(_GREY, 0.5, dashes=(0, (14, 3, 2, 3))),
    "ghost": _Pen(_GREY, 0.5, "#F2F2F2"),
    "moved": _Pen(_RED, 1.0),
    "weld": _Pen(_INK, 2.0),
    "force": _Pen(_NAVY, 0.9),
    "core": _Pen(_GREEN, 1.0),
    "thin": _Pen("#555555", 0.3),
}


def _with_subscripts(text: str) -> str:
    def lowered(match: re.Match[str]) -> str:
        return "$_{" + (match[1] or match[2]).replace(" ", r"\ ") + "}$"

    return SUBSCRIPT.sub(lowered, text.replace("$", r"\$"))


def _path(part: Shape | Circle) -> Path:
    if isinstance(part, Circle):
        return Path.circle(part.centre, part.diameter / 2)
    return Path(np.array(part.points + part.points[:1] * part.closed), closed=part.closed)


def _inked(ink: Ink, width: float, below: float, dpi: int) -> Figure:
    """The ink in the middle of the width, with room below it."""
    left, bottom, right, top = ink.bounds
    width = max(width, right - left + 2 * _MARGIN)
    figure = Figure((width / 72, (top - bottom + 2 * _MARGIN + below) / 72), dpi)
    shift = ((width - left - right) / 2, _MARGIN + below - bottom)
    on_paper = matplotlib.transforms.Affine2D().translate(*shift).scale(dpi / 72)
    for look, parts in groupby(ink.parts, lambda part: part.look):
        pen = _PENS[look]
        paths = PathCollection(
            [_path(part) for part in parts],
            edgecolors=pen.colour,
            facecolors=pen.fill,
            linewidths=pen.width,
            linestyles=[pen.dashes],
        )
        paths.set_transform(on_paper)
        paths.set_snap(False)
        figure.add_artist(paths)
    for text in ink.texts:
        figure.text(
            *text.centre,
            _with_subscripts(text.text) if text.is_symbol else text.text,
            transform=on_paper,
            parse_math=text.is_symbol,
            size=text.size,
            color=_NAVY if text.bold or text.is_symbol else _INK,
            weight="bold" if text.bold else "normal",
            rotation=90 if text.upright else 0,
            ha="center",
            va="center",
        )
    return figure


def _lines(remarks: Sequence[str]) -> list[str]:
    """A short remark is not broken."""
    whole = (
        each.replace(" ", "\N{NO-BREAK SPACE}") if len(each) < _REMARK_CHARACTERS / 2 else each
        for each in remarks
    )
    return textwrap.wrap(" ".join(whole), _REMARK_CHARACTERS)


def _remark(figure: Figure, lines: list[str]) -> None:
    height = 72 * figure.get_figheight()
    for index, line in enumerate(reversed(lines)):
        y = (_MARGIN + index * _REMARK_LINE) / height
        figure.text(0.5, y, line, size=_REMARK, color="#444444", ha="center", parse_math=False)


def _curve(axes: Any, curve: Curve, index: int, bars: int) -> Any:
    colour = _COLOURS[(index if curve.colour is None else curve.colour) % len(_COLOURS)]
    shift = (index - (bars - 1) / 2) * 0.7 / bars if curve.look == "bars" else 0.0
    for x, y, name in zip(curve.x, curve.y, curve.names, strict=False):
        axes.annotate(name, (x + shift, y), (0, 3), textcoords="offset points", size=6.5, ha="center")
    if curve.look == "bars":
        return axes.bar([x + shift for x in curve.x], curve.y, 0.7 / bars, color=colour, zorder=2)
    if curve.look == "points":
        return axes.plot(curve.x, curve.y, _MARKERS[curve.marker], color=colour, markersize=4, zorder=3)[0]
    width, dashes = 2.0 if curve.look == "thick" else 1.1, "--" if curve.look == "dashed" else "-"
    return axes.plot(curve.x, curve.y, dashes, color=colour, linewidth=width)[0]


def _limits(
    given: tuple[float | None, float | None], values: list[float]
) -> tuple[float | None, float | None]:
    """An axis starts at 0 if its values start there, or nearly."""
    starts_at_zero = 0 <= min(values) < 0.05 * max(values)
    return 0 if given[0] is None and starts_at_zero else given[0], given[1]


def _plot(axes: Any, plot: Plot, language: Language, ticks: int) -> dict[str, Any]:
    """Returns what the legend lists."""
    bars = sum(curve.look == "bars" for curve in plot.curves)
    drawn = {curve.label: _curve(axes, curve, index, bars) for index, curve in enumerate(plot.curves)}
    axes.margins(0.06, 0.1)
    axes.set_xlim(*_limits(plot.x_limits, [x for curve in plot.curves for x in curve.x]))
    axes.set_ylim(*_limits(plot.y_limits, [y for curve in plot.curves for y in curve.y]))
    axes.axhline(0, color=_GREY, linewidth=0.6, zorder=1.6)
    if plot.y_downwards:
        axes.invert_yaxis()
    for axis, count in ((axes.xaxis, ticks), (axes.yaxis, 6)):
        axis.set_major_locator(MaxNLocator(count, steps=[1, 2, 2.5, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda value, _: number(value, language, 6, trim=True)))
    if plot.x_names:
        axes.set_xticks(range(1, len(plot.x_names) + 1), plot.x_names, parse_math=False)
    axes.grid(color="#E3E6EB", linewidth=0.5)
    axes.tick_params(length=2, pad=2, labelsize=7)
    # Fixed places save matplotlib from measuring every tick, which takes longer than drawing them.
    axes.set_title(plot.title, size=8, weight="bold", color=_NAVY, y=1, parse_math=False)
    width, height = axes.get_position().size * 72 * axes.figure.get_size_inches()
    axes.set_xlabel(_with_subscripts(plot.x_title))
    axes.set_ylabel(_with_subscripts(plot.y_title))
    axes.xaxis.set_label_coords(0.5, -14 / height)
    axes.yaxis.set_label_coords(-32 / width, 0.5)
    return drawn


def _plotted(content: Plots, language: Language, below: float) -> Any:
    plots, width = content.plots, POINTS_PER_MM * WIDTH
    labels = {curve.label for plot in plots for curve in plot.curves if curve.label}
    columns = max(1, min(len(labels), int(width / (34 + 4.4 * max(map(len, labels), default=0)))))
    legend = _LEGEND_ROW * -(-len(labels) // columns) + 2 if len(labels) > 1 else 0.0
    height = _PLOT_HEIGHT + legend + below
    figure: Any = Figure((width / 72, height / 72), _DPI)
    share = width / len(plots)
    handles: dict[str, Any] = {}
    for index, plot in enumerate(plots):
        frame = (
            index * share + 44,
            below + legend + 28,
            share - 54,
            _PLOT_HEIGHT - (46 if plot.title else 34),
        )
        axes = figure.add_axes((frame[0] / width, frame[1] / height, frame[2] / width, frame[3] / height))
        handles |= _plot(axes, plot, language, (8, 5, 3)[min(len(plots), 3) - 1])
    handles.pop("", None)
    if legend:
        figure.legend(
            list(handles.values()),
            [_with_subscripts(label) for label in handles],
            loc="lower center",
            bbox_to_anchor=(0.5, below / height),
            ncols=columns,
            frameon=False,
            borderaxespad=0,
        )
    return figure


def _image(figure: Figure) -> Image.Image:
    canvas: Any = FigureCanvasAgg(figure)
    canvas.draw()
    return Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")


def _encoded(image: Image.Image, dpi: int, kind: str = "PNG", **options: Any) -> bytes:
    file = io.BytesIO()
    image.save(file, kind, dpi=(dpi, dpi), **options)
    return file.getvalue()


def figure_image(content: Drawing | Plots, language: Language, *, as_jpeg: bool = False) -> bytes:
    """LibreOffice would turn a PNG into a JPEG for a PDF, but takes a JPEG as it is."""
    with matplotlib.style.context(["default", _SETTINGS]):  # whatever the user's own settings are
        if isinstance(content, Plots):
            lines = _lines(content.remarks)
            figure = _plotted(content, language, _REMARK_LINE * len(lines) + 2)
        else:
            has_sizes = any(view.chains for view in content.views)
            unit = [worded("Dimensions in {0}.", language, content.unit)] * has_sizes
            lines, ink = _lines([*content.remarks, *unit]), set_out(content, WIDTH - 3, language)
            figure = _inked(ink, POINTS_PER_MM * WIDTH, _REMARK_LINE * len(lines) + 3, _DPI)
        _remark(figure, lines)
        if as_jpeg:
            return _encoded(_image(figure), _DPI, "JPEG", quality=88, subsampling=0)
        return _encoded(_image(figure), _DPI, compress_level=2)


def sketch_png(ink: Ink, comment: str) -> bytes:
    """A small image, no wider than its ink."""
    with matplotlib.style.context(["default", _SETTINGS]):
        image = _image(_inked(ink, 0, 0, _SKETCH_DPI))
    chunks = PngImagePlugin.PngInfo()
    chunks.add_text("Comment", comment)
    palette = image.quantize(_SKETCH_COLOURS, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE)
    # The corner's colour is the paper's, which must stay as white as the sheet.
    colours, paper = palette.getpalette() or [], int(np.asarray(palette)[0, 0])
    colours[3 * paper : 3 * paper + 3] = (255, 255, 255)
    palette.putpalette(colours)
    return _encoded(palette, _SKETCH_DPI, optimize=True, pnginfo=chunks)
