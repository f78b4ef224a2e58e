"""Views of timber beams, floors and joints, for the report's figures and the sheets' sketches."""

import math
from collections.abc import Sequence
from itertools import accumulate

from xl_ntc.figures.drawing import Arrow, Label, Mark, View, about, spaced
from xl_ntc.timber.joints import Member


def elevation(spans: Sequence[float], left: float, right: float, h: float, pitch: float = 0.0) -> View:
    """In mm. The spans and the overhangs are in plan."""
    view, slope = View(), math.tan(math.radians(pitch))
    supports = list(accumulate(spans, initial=left))
    end, depth = supports[-1] + right, h * math.hypot(1, slope)
    view.polygon(((0, 0), (end, end * slope), (end, end * slope + depth), (0, depth)), "timber")
    view.note(*(Mark((x, x * slope), "support") for x in supports))
    symbols = (*["a_1"] * bool(left), *["L"] * len(spans), *["a_2"] * bool(right))
    view.dimension("bottom", sorted({0, *supports, end}), *symbols)
    return view


def cross_section(b: float, h: float, spacing: float, pitch: float = 0.0) -> View:
    """Two neighbours. Purlins are tilted by the pitch."""
    view, cos, sin = View(), math.cos(math.radians(pitch)), math.sin(math.radians(pitch))
    corners = [
        (x * cos - y * sin, x * sin + y * cos) for x, y in ((-b / 2, 0), (b / 2, 0), (b / 2, h), (-b / 2, h))
    ]
    for at in (0, spacing):
        view.polygon(((at + x, at * sin / cos + y) for x, y in corners), "timber")
    view.line("edge", corners[3], (spacing + corners[2][0], spacing * sin / cos + corners[2][1]))
    if not pitch:
        view.dimension("bottom", about(b), "b")
        view.dimension("left", (0, h), "h")
    view.dimension("bottom", (0, spacing), "i")
    return view


def composite_section(b: float, h: float, spacing: float, gap: float, h_c: float) -> View:
    view = View()
    view.box(about(b), (0, h), "timber")
    if gap:
        view.box(about(spacing), (h, h + gap), "floor")
    view.box(about(spacing), (h + gap, h + gap + h_c), "concrete")
    view.line("weld", (0, 0.6 * h), (0, h + gap + 0.7 * h_c))
    view.dimension("bottom", about(b), "b")
    view.dimension("top", about(spacing), "i")
    view.dimension("left", sorted({0, h, h + gap, h + gap + h_c}), "h", *["h_0"] * bool(gap), "h_c")
    return view


def joint_member(title: str, member: Member, d: float) -> View:
    """The face of a member, with its grain level, its end on the left and its loaded edge below."""
    view, a_1, a_2 = View(title), member.a_1 or 0.0, member.a_2 or 0.0
    xs = [(member.a_3 or member.h / 2) + at * a_1 for at in range(member.n)]
    ys = spaced(member.rows, a_2, (member.a_4 + member.h_e) / 2)
    end = xs[-1] + member.h / 2
    view.box((0, end), (0, member.h), "timber")
    for x in (end,) if member.a_3 else (0, end):
        view.line("axis", (x, -0.08 * member.h), (x, 1.08 * member.h))
    for x in xs:
        for y in ys:
            view.circle(x, y, d, "bolt")
    centre, angle, reach = (sum(xs) / len(xs), sum(ys) / len(ys)), math.radians(member.angle), member.h / 3
    sense = -1 if member.loaded_end else 1
    tip = (centre[0] + sense * reach * math.cos(angle), centre[1] - reach * math.sin(angle))
    view.note(Arrow(centre, tip), Label(centre, "F", "F", (-sense, 0.6)))
    if member.a_3 or member.n > 1:
        view.dimension(
            "top", [*[0.0] * bool(member.a_3), *xs], *["a_3"] * bool(member.a_3), *["a_1"] * (member.n - 1)
        )
    view.dimension("left", [0, *ys], "a_4", *["a_2"] * (member.rows - 1))
    view.dimension("right", (0, member.h), "h")
    return view
