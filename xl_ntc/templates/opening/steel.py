"""The members of the steel frame, and the lintel."""

from xl_ntc.masonry.frames import JAMB_DIAGRAM, JAMB_END_RATIO, frame_forces
from xl_ntc.masonry.walls import bearing_check
from xl_ntc.steel.members import member_check
from xl_ntc.steel.serviceability import USE_KEYWORDS, deflection_check
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Argument,
    Options,
    Part,
    Value,
    in_context,
    is_not,
    not_checked,
)
from xl_ntc.templates.opening.data import Data
from xl_ntc.templates.shared.steelwork import where_it_arises

_CASES = {"static": in_context("combination", "Static"), "seismic": "Seismic"}
_FORCES = {
    "N_c": "Jamb: axial force",
    "M_c": "Jamb: moment",
    "V_c": "Jamb: shear",
    "N_b": "Beam: axial force",
    "M_b": "Beam: moment",
    "V_b": "Beam: shear",
}
_MEMBERS = {
    "static": ("Jamb, static combination", "Beam, static combination"),
    "seismic": ("Jamb, seismic combination", "Beam, seismic combination"),
}
_LEFT_OUT = {
    "corners": (
        "Joints at the corners",
        "they must carry the members' moments, with stiffened webs",
        "§4.2.8",
    ),
    "anchors": ("Anchors to the masonry", "they must pass the frame's shear to the wall", "§8.4.1"),
    "feet": ("Support under the jambs", "the masonry or the foundation below is not described", "§4.5.6.2"),
}
_WEB = "Web under concentrated loads"
_LARGER = "a larger section, or more profiles"


def add_frame(part: Part, data: Data, reached: Value) -> None:
    sheet = part.when("has_frame", data.is_framed, NO_SUCH_PART).sheet(
        "Steel frame", "Steel frame of the opening"
    )
    sheet.section("Stiffness and strength of all the frames")
    span = sheet.result(data.lintel, "L", "Between the jambs' axes", key="frame_L", digits=3)
    height = sheet.result(data.lintel, "h_f", "Between the beams' axes", key="frame_h", digits=3)
    show = sheet.showing(data.spring, "frame_", digits=1, out=True)
    show("r", "Stiffness of the beam over a jamb's", digits=2)
    show("K", "Stiffness", digits=2)
    show("V_y", "Shear of the mechanism in bending")
    show("V_R", "Largest shear that the members allow")
    show("d_y", "Displacement at that shear")
    V = sheet.value(
        "frame_V", "Shear at the wall's ultimate displacement", reached, symbol="V_Ed", digits=1, out=True
    )
    sheet.note("The frame counts for no more than V_R, so its seismic checks reach 1 when it yields.")
    sheet.section("Forces in one frame")
    actions: dict[str, tuple[Value, Argument]] = {
        "static": (data.lintel.item("q_d"), 0),
        "seismic": (data.lintel.item("q_E"), V),
    }
    calls = {
        case: sheet.call(f"forces_{case}", frame_forces, data.geometry, q=q, V=shear)
        for case, (q, shear) in actions.items()
    }
    both = sheet.cases(_CASES).showing(calls, digits=1, out=True)
    forces = {item: both(item, label) for item, label in _FORCES.items()}
    sheet.section("Strength and stability of the members")
    jamb: dict[str, Argument] = {
        "length_y": height,
        "length_z": height,
        "diagram_y": JAMB_DIAGRAM,
        "psi_y": JAMB_END_RATIO,
        "load_level": "centre",  # nothing loads a jamb between its ends
    }
    lengths: dict[str, dict[str, Argument]] = {
        "jamb": jamb,
        "beam": {"length_y": span, "length_z": span, "load_level": "top"},
    }
    checked = {}
    for case, labels in _MEMBERS.items():
        for (member, own), end, label in zip(lengths.items(), "cb", labels, strict=True):
            N, My, Vz = (forces[f"{force}_{end}"][case] for force in "NMV")
            profile, key = data.opening[member], f"{member}_{case}"
            call = sheet.call(
                key, member_check, own, profile=profile, grade=data.frame.grade, N=N, My=My, Vz=Vz
            )
            # What a member leaves unchecked is the same in each case, and the lintel's sheet has the beam's.
            checked[key] = call if key == "jamb_seismic" else call.shown_elsewhere()
            sheet.check(key, label, checked[key].check(remedy=_LARGER), sides=False)
    sheet.section("Requirements that no sheet checks")
    sheet.check("jamb_web", _WEB, checked["jamb_seismic"].check("local_loads", remedy=_LARGER), sides=False)
    for key, (label, reason, clause) in _LEFT_OUT.items():
        sheet.check(key, label, not_checked(reason, clause), sides=False)


def add_lintel(part: Part, data: Data) -> None:
    sheet, call = part.sheet("Lintel", "Lintel, as a simple span"), data.lintel
    sheet.section("Loads on all the profiles")
    show = sheet.showing(call, "lintel_", out=True)
    span = show("L", "Design span", digits=3)
    show("g_1", "Structural permanent loads")
    show("g_2", "Other permanent loads")
    show("q", "Imposed load")
    show("q_d", "Ultimate load")
    show("q_E", "Load in the seismic combination")
    reaction = show("R", "Reaction")
    sheet.section("One profile")
    forces = {"N": 0, "My": show("M_Ed", "Moment", digits=2), "Vz": show("V_Ed", "Shear")}
    member = sheet.call(
        "lintel_member",
        member_check,
        forces,
        profile=data.opening.beam,
        grade=data.frame.grade,
        length_y=span,
        length_z=span,
        diagram_y="distributed",
        load_level="top",
    )
    sheet.check("lintel_strength", "Strength and stability", member.check(remedy=_LARGER), sides=False)
    use = sheet.input(
        "use", "Limits of deflection", Options.spelt_out(USE_KEYWORDS), default="carrying_columns", span=3
    )
    limits = sheet.call(
        "deflection",
        deflection_check,
        span=span,
        use=use,
        total=show("delta", "Total deflection", digits=2),
        variable=show("delta_Q", "Deflection from variable loads", digits=2),
    )
    for name, label in (("total", "Total deflection"), ("variable", "Deflection from variable loads")):
        sheet.check(f"lintel_{name}", label, limits.check(name, remedy=_LARGER))
    sheet.section("Supports")
    sheet.check("lintel_web", _WEB, member.check("local_loads", remedy=_LARGER), sides=False)
    with sheet.when("rests_on_masonry", is_not(data.is_framed), NO_SUCH_PART):
        sides = {"along": data.opening.bearing, "across": call.item("b_R"), "t": data.wall.t}
        bearing = sheet.call("bearing", bearing_check, sides, N=reaction, fd=data.fd_static)
        sheet.check("lintel_bearing", "Bearing on the masonry", bearing.check(), digits=1)
    sheet.check(
        "lintel_thrust", "Thrust of the arch", where_it_arises(call, "thrust"), sides=False, minor=True
    )
