"""The figures of ``timber``."""

from functools import partial

from xl_ntc.figures.drawing import Drawing, Label, Picture, View
from xl_ntc.figures.of_templates import Captions, Subjects
from xl_ntc.figures.source import Jobs, Source
from xl_ntc.figures.timber import composite_section, cross_section, elevation, joint_member
from xl_ntc.timber.joints import Member
from xl_ntc.timber.materials import parse_timber

_SHEETS = {"floor": "Floor beam", "roof": "Roof beam"}
_ANY_TIMBER = parse_timber("C24")  # a drawing does not depend on it


def _figures(source: Source) -> Jobs:
    for name in _SHEETS:
        yield f"{name}_scheme", partial(_scheme, source.within(f"{name}_"), name)
        yield f"{name}_section", partial(_section, source.within(f"{name}_"), name)
    yield "composite_section", partial(_composite, source.within("composite_"))
    yield "joint_members", partial(_joint, source.within("joint_"))


def _pitches(beam: Source, name: str) -> tuple[float, float]:
    """Along the beam, and across it."""
    beam.require("k_def")
    if name == "floor":
        return 0.0, 0.0
    is_rafter = beam.text("role").casefold() in ("rafter", "puntone")
    return (beam.number("pitch"), 0.0) if is_rafter else (0.0, beam.number("pitch"))


def _scheme(beam: Source, name: str) -> Picture:
    pitch = _pitches(beam, name)[0]
    left, right = (1000 * beam.number(f"overhang_{side}") for side in ("left", "right"))
    view = elevation([1000 * each for each in beam.numbers("spans.L")], left, right, beam.number("h"), pitch)
    caption = beam.say("Elevation of the beam, with its lengths in plan")
    return Picture(f"{name}_scheme", _SHEETS[name], caption, Drawing([[view]], height=55))


def _section(beam: Source, name: str) -> Picture:
    pitch = _pitches(beam, name)[1]
    b, h = beam.number("b"), beam.number("h")
    view = cross_section(b, h, 1000 * beam.number("spacing"), pitch)
    caption = beam.say("Section through two beams of {0} × {1} mm", b, h)
    return Picture(f"{name}_section", _SHEETS[name], caption, Drawing([[view]], height=42))


def _composite(floor: Source) -> Picture:
    floor.require("b_c")
    b, h, spacing, gap, h_c = map(floor.number, ("b", "h", "spacing", "gap", "h_c"))
    drawing = Drawing([[composite_section(b, h, 1000 * spacing, gap, h_c)]], height=55)
    return Picture(
        "composite_section", "Timber-concrete", floor.say("Section of the timber-concrete floor"), drawing
    )


def _joint(joint: Source) -> Picture:
    joint.require("F_Rk")
    views = []
    for number, row in enumerate(joint.table("members", "t"), 1):
        t, h, angle, a_4 = map(row.number, ("t", "h", "angle", "a_4"))
        a_1, a_2, a_3 = map(row.optional, ("a_1", "a_2", "a_3"))
        n, rows, is_loaded = row.count("n"), row.count("rows"), row.is_yes("loaded_end")
        member = Member(_ANY_TIMBER, t, h, angle, n, rows, a_4, a_1, a_2, a_3, is_loaded)
        views.append(
            joint_member(joint.say("Member {0}, {1} mm thick", number, t), member, joint.number("d"))
        )
    caption = joint.say("The fasteners on the face of each timber member")
    return Picture("joint_members", "Timber joint", caption, Drawing([views], height=60))


def _notch() -> View:
    view = View()
    view.polygon(((0, 130), (420, 130), (420, 0), (1100, 0), (1100, 420), (0, 420)), "timber")
    view.box((0, 300), (-60, 130), "concrete")
    view.dimension("top", (0, 300), "l_a")
    view.dimension("bottom", (150, 420), "x")
    view.dimension("left", (130, 420), "h_ef")
    return view


def sketches() -> dict[str, Drawing]:
    rafter = elevation((900,), 260, 0, 90, 20)
    rafter.line("axis", (260, 95), (900, 95))
    rafter.note(Label((620, 150), "α", "α", (1, 0)))
    member = Member(_ANY_TIMBER, 60, 200, 30, 3, 2, 60, 90, 80, 110)
    return {
        "timber_beam": Drawing(
            [[elevation((450, 380), 170, 170, 50)], [cross_section(170, 280, 850)], [_notch()]], height=88
        ),
        "timber_roof": Drawing([[rafter], [cross_section(170, 280, 850)], [_notch()]], height=100),
        "timber_concrete": Drawing([[composite_section(140, 200, 520, 70, 80)]], height=44),
        "timber_joint": Drawing([[joint_member("", member, 14)]], height=42),
    }


SUBJECTS: Subjects = {_figures: ""}
CHART_CAPTIONS: Captions = {
    (sheet, "Moment"): "Envelopes of the moment and the shear over the ultimate combinations"
    for sheet in _SHEETS.values()
}
