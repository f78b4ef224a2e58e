"""The figures of the joints' sheets."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from xl_ntc.figures.beam_joints import Cleats, Stub, WallPlate, slab_angle_view
from xl_ntc.figures.column_joints import BasePlate, Splice
from xl_ntc.figures.drawing import Arrow, Drawing, Label, Picture, View
from xl_ntc.figures.plans import add_axes
from xl_ntc.figures.source import Jobs, Source
from xl_ntc.steel.connections.fasteners import parse_size
from xl_ntc.steel.profiles import parse_profile

_GROUPS = "Fastener groups"


def figures(source: Source) -> Jobs:
    say = source.say
    for name, draw, captions in (
        (
            "cleat",
            _cleats,
            {
                "main": say("Web cleats of the main beam"),
                "edge": say("Web cleats of the edge beam"),
                "secondary": say("Web cleats of the secondary beam"),
            },
        ),
        (
            "stub",
            _stub,
            {
                "secondary": say("Stub and covers of the secondary beam"),
                "edge": say("Stub and covers of the edge beam"),
            },
        ),
        ("splice", _splice, {"": say("Column splice")}),
        ("base", _base_plate, {"": say("Base plate and anchor bolts")}),
        (
            "plate",
            _wall_plate,
            {
                "main": say("Wall plate of the main beam"),
                "secondary": say("Wall plate of the secondary beam"),
            },
        ),
        ("ledge", _slab_angle, {"": say("Angle that bears the slab on a wall")}),
    ):
        for case, caption in captions.items():
            key = f"{name}_{case}".rstrip("_")
            yield key, partial(_picture, key, caption, partial(draw, source.within(f"{name}_", case), source))


def _picture(key: str, caption: str, draw: Callable[[], tuple[str, Drawing]]) -> Picture:
    sheet, drawing = draw()
    return Picture(key, sheet, caption, drawing)


def _titled(views: Sequence[View], *titles: str) -> list[list[View]]:
    return [[replace(view, title=title) for view, title in zip(views, titles, strict=True)]]


def _bolt(common: Source) -> float:
    return parse_size(common.cell("bolt_size")).d


def _bolts(common: Source) -> str:
    return common.say("Bolts M{0}, {1}.", _bolt(common), common.text("bolt_class"))


def _throat(joint: Source) -> str:
    return joint.say("Fillet welds with a throat of {0} mm.", joint.number("throat"))


def _cleats(joint: Source, common: Source) -> tuple[str, Drawing]:
    joint.require("Fv")
    beam, angle = parse_profile(joint.text("beam")), parse_profile(joint.text("angle"))
    sizes = ("pitch", "e1", "e_web", "gauge", "t_support", "gap", "cope_depth", "cope_length")
    cleats = Cleats(
        beam,
        angle,
        _bolt(common),
        joint.count("rows"),
        first_bolt=joint.optional("first_bolt"),
        **{key: joint.number(key) for key in sizes},
    )
    rows = _titled(cleats.views(), joint.say("Side view"), joint.say("Section"))
    remarks = [joint.say("Beam {0}; two angles {1}.", beam.name, angle.name), _bolts(common)]
    return "Cleats", Drawing(rows, remarks=remarks, height=75)


def _stub(joint: Source, common: Source) -> tuple[str, Drawing]:
    joint.require("Fv")
    beam = parse_profile(joint.text("beam"))
    sizes = ("pitch", "e1", "e2", "e_bolts", "gap", "t_cover", "length", "web_weld")
    stub = Stub(beam, _bolt(common), joint.count("rows"), **{key: joint.number(key) for key in sizes})
    rows = _titled(stub.views(), joint.say("Side view"), joint.say("Section"))
    remarks = [joint.say("Beam and stub {0}.", beam.name), _bolts(common), _throat(joint)]
    remarks.append(joint.say("Black: the weld of the web."))
    return "Stubs", Drawing(rows, remarks=remarks, height=75)


def _splice(joint: Source, common: Source) -> tuple[str, Drawing]:
    joint.require("N_design")
    column = parse_profile(joint.text("column"))
    sizes = ("pitch", "e1", "flange_gauge", "web_gauge", "t_flange", "t_web", "gap")
    splice = Splice(
        column,
        _bolt(common),
        joint.count("flange_rows"),
        joint.count("web_rows"),
        joint.count("web_lines"),
        inner_covers=joint.is_yes("inner_covers"),
        outer_gauge=joint.optional("outer_gauge") or 0.0,
        web_pitch=joint.optional("web_pitch") or 0.0,
        **{key: joint.number(key) for key in sizes},
    )
    rows = _titled(splice.views(), joint.say("Web"), joint.say("Flange"), joint.say("Section"))
    remarks = [joint.say("Column {0}.", column.name), _bolts(common)]
    return "Column splice", Drawing(rows, remarks=remarks, height=95)


def _base_plate(joint: Source, _: Source) -> tuple[str, Drawing]:
    joint.require("sigma_c")
    column, bolt = parse_profile(joint.text("column")), parse_size(joint.cell("size")).d
    sizes = (
        "length",
        "width",
        "t",
        "rib_spacing",
        "rib_height",
        "rib_t",
        "offset",
        "gauge",
        "embedment",
        "washer",
    )
    plate = BasePlate(
        column, bolt, per_row=joint.count("per_row"), **{key: joint.number(key) for key in sizes}
    )
    remarks = [
        joint.say("Column {0}.", column.name),
        joint.say("{0} anchor bolts M{1}, {2}.", 2 * plate.per_row, bolt, joint.text("class")),
        _throat(joint),
    ]
    rows = _titled(plate.views(), joint.say("Elevation"), joint.say("Plan"))
    return "Base plate", Drawing(rows, remarks=remarks, height=90)


def _wall_plate(joint: Source, _: Source) -> tuple[str, Drawing]:
    joint.require("Fv")
    beam, bolt = parse_profile(joint.text("beam")), parse_size(joint.cell("size")).d
    sizes = ("eccentricity", "height", "width", "t", "pitch", "gauge")
    plate = WallPlate(beam, bolt, rows=joint.count("rows"), **{key: joint.number(key) for key in sizes})
    remarks = [
        joint.say("Stub {0}, with the hinge at its end.", beam.name),
        joint.say("{0} anchors M{1}, whose length is only indicated.", 2 * plate.rows, bolt),
        _throat(joint),
    ]
    rows = _titled(plate.views(), joint.say("Side view"), joint.say("Front view"))
    return "Beam to wall", Drawing(rows, remarks=remarks, height=75)


def _slab_angle(joint: Source, _: Source) -> tuple[str, Drawing]:
    joint.require("Fv")
    angle, load = parse_profile(joint.text("angle")), f"q = {joint.fixed(joint.number('q'), 2)} kN/m"
    view = slab_angle_view(angle, joint.optional("eccentricity"), joint.optional("lever"), load)
    remark = joint.say(
        "Angle {0}. Anchors: {1} every {2} m; their place and length are only indicated.",
        angle.name,
        joint.count("anchors"),
        joint.number("span"),
    )
    return "Slab to wall", Drawing([[view]], remarks=[remark], height=50)


def groups(source: Source) -> Jobs:
    yield "bolt_group", partial(_bolt_group, source)
    yield "weld_group", partial(_weld_group, source)


def _dimension_group(view: View, points: Sequence[tuple[float, float]]) -> None:
    xs, ys = (sorted(set(each)) for each in zip(*points, strict=True))
    view.dimension("bottom", xs)
    view.dimension("left", ys)


def _bolt_group(source: Source) -> Picture:
    source.require("bolts.Fv")
    view, rows, bolt = View(), source.within("bolts.").rows("Fv"), _bolt(source)
    points = [(row.number("x"), row.number("y")) for row in rows]
    reach = max(0.35 * max(math.dist(point, points[0]) for point in points), 2 * bolt)
    scale = reach / (max(row.number("Fv") for row in rows) or 1.0)
    for row, (x, y) in zip(rows, points, strict=True):
        view.circle(x, y, bolt, "bolt")
        if row.number("Fv"):
            dx, dy = scale * row.number("Fx"), scale * row.number("Fy")
            text, tip = f"{source.fixed(row.number('Fv'), 1)} kN", (x + dx, y + dy)
            longer = max(abs(dx), abs(dy))
            view.note(Arrow((x, y), tip), Label(tip, text, towards=(dx / longer, dy / longer)))
    _dimension_group(view, points)
    caption = source.say("Group of bolts, with the shear on each")
    return Picture("bolt_group", _GROUPS, caption, Drawing([[view]], remarks=[_bolts(source)], height=65))


def _weld_group(source: Source) -> Picture:
    source.require("welds.n_perp")
    view, points = View(), []
    for row in source.within("welds.").rows("n_perp"):
        start, end = ((row.number(f"x{at}"), row.number(f"y{at}")) for at in (1, 2))
        view.line("weld", start, end)
        points += [start, end]
        middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
        is_upright = abs(end[1] - start[1]) > abs(end[0] - start[0])
        towards = (math.copysign(1, middle[0]), 0.0) if is_upright else (0.0, math.copysign(1, middle[1]))
        view.note(Label(middle, source.say("a = {0}", row.number("throat")), towards=towards))
    _dimension_group(view, points)
    caption = source.say("Group of fillet welds, with their throats")
    return Picture("weld_group", _GROUPS, caption, Drawing([[view]], height=65))


def group_signs() -> Drawing:
    """The sketch of the groups' coordinates, and of the positive forces in their plane."""
    bolts, welds = View(), View()
    for x in (60, 120):
        for y in (30, 90):
            bolts.circle(x, y, 12, "bolt")
    bolts.note(Arrow((90, 60), (160, 60)), Label((160, 60), "", "V_x", (1, 0)))
    bolts.note(Arrow((90, 60), (90, 125)), Label((90, 125), "", "V_y", (1, 0)))
    turns = [math.radians(degrees) for degrees in range(110, 341, 10)]
    arc = [(90 + 17 * math.cos(turn), 60 + 17 * math.sin(turn)) for turn in turns]
    bolts.line("force", *arc)
    bolts.note(Arrow(arc[-4], arc[-1]), Label(arc[7], "", "T", (-1, 0)))
    bolts.dimension("bottom", (0, 60), "x", start=30)
    bolts.dimension("left", (0, 90), "y", start=60)
    welds.line("weld", (50, 35), (130, 95))
    welds.note(Label((50, 35), "", "x_1, y_1", (1, -1)), Label((130, 95), "", "x_2, y_2"))
    for view in (bolts, welds):
        add_axes(view, (0, 0), 35)
    return Drawing([[bolts, welds]], height=36)
