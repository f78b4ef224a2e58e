"""A frame building's frames in elevation, their envelopes of moment, and the storeys' response."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from xl_ntc.analysis.frame_building.building import Building
from xl_ntc.analysis.frame_building.grid import ROWS, Part
from xl_ntc.analysis.frame_building.model import Model
from xl_ntc.analysis.frame_building.spans import Span
from xl_ntc.concrete.design.records import STATIONS, Beam, Envelope
from xl_ntc.figures.actions import stepped
from xl_ntc.figures.drawing import Curve, Drawing, Label, Look, Mark, Picture, Plot, Plots, View, about
from xl_ntc.figures.frame_plans import model_in
from xl_ntc.figures.source import Jobs, NotInUse, Source

_ORDINATE = 0.3  # of the lowest storey, for the largest moment
_MOST_LABELLED = 40  # members, beyond which their values cannot be read


def figures(source: Source) -> Jobs:
    model = model_in(source)
    for axis, name in enumerate("xy"):
        if any(beam.direction == axis for beam in model.frame.beams):
            frame = _Frame(source, model, axis)
            yield f"elevation_{name}", frame.elevation
            yield f"beam_moments_{name}", frame.beam_moments
            yield f"column_moments_{name}", frame.column_moments
    yield "storeys", partial(_storeys, source, model.building)


def _largest(beam: Beam) -> float:
    return round(float(np.abs([*beam.M_fundamental, *beam.M_seismic]).max()), 6)


class _Frame:
    """Of those along one axis, the frame that has the beam with the largest moment."""

    def __init__(self, source: Source, model: Model, axis: int) -> None:
        self._source, self._building, self._axis = source, model.building, axis
        self._layout, self._key = model.building.layout, "xy"[axis]
        pairs = [
            pair
            for pair in zip(model.building.spans, model.frame.beams, strict=True)
            if pair[1].direction == axis
        ]
        span, beam = max(pairs, key=lambda pair: _largest(pair[1]))
        self._name, self._line = beam.line, span.part[1 - axis]
        self._beams = [pair for pair in pairs if pair[1].line == beam.line]
        self._places = (self._layout.grid.x, self._layout.grid.y)[axis]
        records = {each.name: each for each in model.frame.columns}
        self._uprights = [each for each in model.building.skeleton.uprights if self._holds(each.part)]
        self._columns = [
            (each, records[each.part.on(each.storey)]) for each in self._uprights if not each.is_wall
        ]

    def _holds(self, part: Part) -> bool:
        first, last = (end[1 - self._axis] for end in part.ends)
        return first <= self._line <= last

    def _at(self, part: Part) -> float:
        return float(self._layout.grid.centre(part)[self._axis])

    def _ends(self, span: Span) -> list[float]:
        return [self._at(end) for end in span.part.ends]

    def _view(self) -> View:
        view, margin = View(), 0.04 * self._places[-1] + 0.5
        view.box((-margin, self._places[-1] + margin), (-0.3, 0), "soil")
        for at, place in enumerate(self._places):
            view.note(Label((place, -0.3), ROWS[at] if self._axis else str(at + 1), towards=(0, -1)))
        return view

    def _picture(self, key: str, sheet: str, caption: str, view: View, *remarks: str) -> Picture:
        height = min(60 + 12 * len(self._layout.floors), 170)
        return Picture(
            f"{key}_{self._key}", sheet, caption, Drawing([[view]], unit="m", remarks=remarks, height=height)
        )

    def elevation(self) -> Picture:
        view, levels, source = self._view(), self._layout.levels, self._source
        for span, _ in self._beams:
            view.box(self._ends(span), (levels[span.floor] - span.h / 1000, levels[span.floor]), "concrete")
            if len(self._beams) <= _MOST_LABELLED:
                view.note(Label((self._at(span.part), levels[span.floor]), f"{span.b:g} × {span.h:g}"))
        for part, storey, sides in self._uprights:
            view.box(
                about(sides[self._axis] / 1000, self._at(part)), levels[storey - 1 : storey + 1], "concrete"
            )
        for z in levels:
            at = (self._places[-1] + 1.0, z)
            view.note(
                Mark(at, "level"), Label(at, ("+" if z else "±") + source.fixed(z, 2), towards=(1, 0.5))
            )
        view.dimension("left", levels)
        view.dimension("top", self._places)
        return self._picture(
            "elevation", "Building", source.say("Elevation of the frame {0}", self._name), view
        )

    def _axes(self) -> View:
        view, levels = self._view(), self._layout.levels
        for part, storey, sides in self._uprights:
            if part.di + part.dj:
                view.box(
                    about(sides[self._axis] / 1000, self._at(part)), levels[storey - 1 : storey + 1], "ghost"
                )
            else:
                view.line("edge", *((self._at(part), z) for z in levels[storey - 1 : storey + 1]))
        for span, _ in self._beams:
            view.line("edge", *((x, levels[span.floor]) for x in self._ends(span)))
        return view

    def _scale(self, moments: Sequence[float]) -> float:
        return _ORDINATE * float(self._building.heights.min()) / max(moments)

    def beam_moments(self) -> Picture:
        view, source = self._axes(), self._source
        scale = self._scale([_largest(beam) for _, beam in self._beams])
        for span, beam in self._beams:
            x, z = self._ends(span)[0] + np.linspace(*span.faces, STATIONS), self._layout.levels[span.floor]
            looks: dict[Look, Envelope] = {"force": beam.M_fundamental, "link": beam.M_seismic}
            for look, envelope in looks.items():
                for moments in envelope:
                    view.line(
                        look, (x[0], z), *zip(x, z - scale * np.array(moments), strict=True), (x[-1], z)
                    )
            if len(self._beams) <= _MOST_LABELLED:
                least = np.minimum(beam.M_fundamental.least, beam.M_seismic.least)
                largest = np.maximum(beam.M_fundamental.largest, beam.M_seismic.largest).round(6)
                peak = int(largest.argmax())
                inwards = 1 if peak == 0 else -1 if peak == STATIONS - 1 else 0
                for at, moment, towards in (
                    (0, least[0], (1, 1)),
                    (-1, least[-1], (-1, 1)),
                    (peak, largest[peak], (inwards, -1)),
                ):
                    view.note(Label((x[at], z - scale * moment), source.fixed(moment, 0), towards=towards))
        caption = source.say("Envelopes of the beams' moments in the frame {0}", self._name)
        remark = source.say("In kNm, on the side in tension. Blue: ULS. Red: SLV.")
        return self._picture("beam_moments", "Forces", caption, view, remark)

    def column_moments(self) -> Picture:
        view, source = self._axes(), self._source
        if not self._columns:
            raise NotInUse
        moments = [
            [max(load[1 + self._axis] for load in end.seismic) for end in (column.foot, column.head)]
            for _, column in self._columns
        ]
        scale = self._scale([max(each) for each in moments])
        for (upright, _), (foot, head) in zip(self._columns, moments, strict=True):
            x, (low, high) = (
                self._at(upright.part),
                self._layout.levels[upright.storey - 1 : upright.storey + 1],
            )
            view.line("link", (x, low), (x - scale * foot, low), (x + scale * head, high), (x, high))
            if len(moments) <= _MOST_LABELLED:
                view.note(Label((x - scale * foot, low), source.fixed(foot, 0), towards=(-1, 1)))
                view.note(Label((x + scale * head, high), source.fixed(head, 0), towards=(1, -1)))
        caption = source.say("Largest moments at the columns' ends in the frame {0}, at SLV", self._name)
        remark = source.say("In kNm, in the frame's plane, before capacity design. Each acts either way.")
        return self._picture("column_moments", "Forces", caption, view, remark)


def _storeys(source: Source, building: Building) -> Picture:
    levels, plots = building.layout.levels[1:], []
    for title, abscissa, key in (
        (source.say("Storey shears at SLV"), "V [kN]", "storeys_{0}.V"),
        (source.say("Largest drifts"), "d_r [mm]", "drifts_{0}.drift"),
    ):
        curves = [
            Curve(source.say("Along {0}", axis), *stepped(levels, source.numbers(key.format(axis))))
            for axis in "xy"
        ]
        if key.startswith("drifts"):
            limits = stepped(levels, source.numbers("drifts_x.limit"))
            curves.append(Curve(source.say("Limit"), *limits, "dashed"))
        plots.append(Plot(title, abscissa, "z [m]", curves, x_limits=(0, None), y_limits=(0, None)))
    return Picture("storeys", "Storeys", source.say("Storey shears and drifts"), Plots(plots))
