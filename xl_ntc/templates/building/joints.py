"""The frame's joints, on the sections and the reactions of its beams and its column."""

from xl_ntc.templates import connections
from xl_ntc.templates.building.actions import Actions
from xl_ntc.templates.building.data import Data
from xl_ntc.templates.building.frame import Frame
from xl_ntc.templates.building.switches import JOINTS
from xl_ntc.templates.kit import NO_SUCH_PART, Part, Value, any_of, at_row, choose, larger


def add_joints(root: Part, data: Data, actions: Actions, frame: Frame) -> None:
    part, on, floor, column = root.part("joint_"), data.on, frame.floor, frame.column

    def when(key: str, is_on: Value) -> Part:
        return part.when(f"{key}_on", is_on, NO_SUCH_PART)

    materials = connections.add_bolts(when("bolts", any_of(*on.only(*JOINTS).values())))
    materials.grade.link(floor.grade)
    materials.concrete.link(actions.materials.concrete)

    cleats = connections.add_cleats(when("cleats", on.cleats), materials)
    _link_beam_ends(cleats, frame)
    opposite = choose(floor.beams.carried["main"] > 1, floor.checks["secondary"].item("V_Ed"), 0)
    cleats.V_opposite["secondary"].link(opposite)
    cleats.t_support["secondary"].link(frame.main_profile.item("tw"))
    for case in ("main", "edge"):
        cleats.t_support[case].link(frame.column_profile.item("tf"))
    _link_beam_ends(connections.add_stubs(when("stubs", on.stubs), materials), frame)

    splice = connections.add_splice(when("splice", on.splice), materials)
    splice.column.link(column.profile)
    splice.N.link(at_row(column.levels.N, larger(data.storeys.rows.count - 1, 1)))

    base = connections.add_base_plate(when("base_plate", on.base_plate), materials)
    base.column.link(column.profile)
    base.N.link(column.levels.N_Ed)
    base.M.link(0)  # the column is pinned, and its pad is checked so
    base.V.link(0)

    _link_beam_ends(connections.add_wall_plates(when("wall_plates", on.wall_plates), materials), frame)
    angle = connections.add_slab_angle(when("slab_angle", on.slab_angle), materials)
    angle.q.link(floor.statics["secondary"].item("q_ledge"))


def _link_beam_ends(ends: connections.BeamEnds, frame: Frame) -> None:
    for case, beam in ends.beam.items():
        beam.link(frame.floor.beams.profile[case])
        ends.V[case].link(frame.floor.checks[case].item("V_Ed"))
    for case, shear in ends.V_service.items():
        shear.link(frame.floor.statics[case].item("R_service"))
