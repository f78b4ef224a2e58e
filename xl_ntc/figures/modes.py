"""Mode shapes, in plan and up the height, and the participating masses."""

import math
from dataclasses import replace
from functools import partial

from xl_ntc.figures.charts import plots_of
from xl_ntc.figures.drawing import Curve, Drawing, Mark, Picture, Plot, Plots, Point, View
from xl_ntc.figures.plans import Floor, read_floors
from xl_ntc.figures.source import Jobs, Source, Unreadable

_SHEET = "Modes"
_SHOWN = "abc"
_MOTION = 0.09  # of the plan's size
_MOST_MODES = 15


def figures(source: Source) -> Jobs:
    source.require("modes.period")
    yield "mode_plans", partial(_in_plan, source)
    yield "mode_profiles", partial(_up_the_height, source)
    yield "modal_masses", partial(masses, source)


def _title(source: Source, case: str) -> str:
    mode, periods = source.count(f"shown_mode_{case}"), source.numbers("modes.period")
    if not 1 <= mode <= len(periods):
        raise Unreadable(f"{source.prefix}shown_mode_{case}")
    return source.say("Mode {0}: T = {1} s", mode, source.fixed(periods[mode - 1], 3))


def moved_view(title: str, floor: Floor, ux: float, uy: float, rz: float) -> View:
    """The floor at rest, and in its motion about the centre of mass."""
    xs, ys = zip(*floor.points, strict=True)
    outline = floor.outline or [
        (min(xs), min(ys)),
        (max(xs), min(ys)),
        (max(xs), max(ys)),
        (min(xs), max(ys)),
    ]

    def motion(point: Point) -> Point:
        return ux - rz * (point[1] - floor.mass[1]), uy + rz * (point[0] - floor.mass[0])

    largest = max(math.hypot(*motion(point)) for point in outline) or 1.0
    scale = _MOTION * max(max(xs) - min(xs), max(ys) - min(ys)) / largest

    def moved(point: Point) -> Point:
        dx, dy = motion(point)
        return point[0] + scale * dx, point[1] + scale * dy

    view = View(title)
    view.polygon(outline, "ghost")
    view.polygon(map(moved, outline), "moved")
    for member in floor.members:
        view.polygon(map(moved, member.corners), "wall")
    view.note(Mark(moved(floor.mass), "mass"))
    return view


def _in_plan(source: Source) -> Picture:
    floors = read_floors(source)
    top = source.within("shapes.").rows("z")[-1]
    views = [
        moved_view(
            _title(source, case), floors[-1], *(top.number(f"{key}_{case}") for key in ("ux", "uy", "rz"))
        )
        for case in _SHOWN
    ]
    remarks = [source.say("Grey: at rest. The amplitude is arbitrary.")]
    if not floors[-1].outline:
        remarks.append(source.say("The rectangle encloses the members."))
    caption = source.say("Mode shapes in plan, at the top floor")
    return Picture("mode_plans", _SHEET, caption, Drawing([views], unit="m", remarks=remarks))


def _up_the_height(source: Source) -> Picture:
    plots = zip(plots_of(source, _SHEET), _SHOWN, strict=True)
    content = Plots(
        [replace(plot, title=_title(source, case)) for plot, case in plots],
        [source.say("Motions of the centres of mass; r is the floor's radius of gyration.")],
    )
    return Picture("mode_profiles", _SHEET, source.say("Mode shapes up the height"), content)


def masses(source: Source) -> Picture:
    rows = source.within("modes.").rows("mode")[:_MOST_MODES]
    labels = {
        "x": source.say("Along {0}", "X"),
        "y": source.say("Along {0}", "Y"),
        "rz": source.say("Rotation"),
    }
    curves = [
        Curve(label, range(1, len(rows) + 1), [100 * row.number(f"mass_{axis}") for row in rows], "bars")
        for axis, label in labels.items()
    ]
    names = [row.text("mode") for row in rows]
    plot = Plot("", source.say("Mode"), source.say("Participating mass [%]"), curves, x_names=names)
    caption = source.say("Participating masses of the first {0} modes", len(rows))
    return Picture("modal_masses", _SHEET, caption, Plots([plot]))
