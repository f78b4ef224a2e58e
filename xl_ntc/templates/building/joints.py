"""The frame's joints, on the sections and the reactions of its beams and its column."""

from collections.abc import Mapping

from xl_ntc.templates import connections
from xl_ntc.templates.building.actions import Actions
from xl_ntc.templates.building.data import Data
from xl_ntc.templates.building.frame import Frame
from xl_ntc.templates.building.switches import JOINTS
from xl_ntc.templates.kit import NO_SUCH_PART, Part, Value, any_of, at_row, choose, larger


def add_joints(root: Part, data: Data, actions: Actions, frame: Frame) -> None:
    part, floor, column = root.part("joint_"), frame.floor, frame.column
    on = {key: part.when(f"{key}_on", data.on[key], NO_SUCH_PART) for key in JOINTS}
    has_joints = any_of(*(data.on[key] for key in JOINTS))
    materials = connections.add_bolts(part.when("bolts_on", has_joints, NO_SUCH_PART))
    materials.link(grade=floor.grade, concrete=actions.materials.concrete)
    ends: dict[str, Mapping[str, Value]] = {"beam": floor.beams.profile, "V": floor.checks.item("V_Ed")}
    in_service = floor.statics.item("R_service")

    cleats = connections.add_cleats(on["cleats"], materials).inputs
    flange = frame.column_profile.item("tf")
    supports = {"main": flange, "edge": flange, "secondary": frame.main_profile.item("tw")}
    cleats.link(**ends, V_service=in_service, t_support=supports)
    cleats.V_opposite["secondary"].link(choose(floor.beams.carried["main"] > 1, ends["V"]["secondary"], 0))
    connections.add_stubs(on["stubs"], materials).inputs.link(**ends, V_service=in_service)

    N_spliced = at_row(column.N, larger(data.storeys.rows.count - 1, 1))
    connections.add_splice(on["splice"], materials).link(column=column.given.profile, N=N_spliced)
    base = connections.add_base_plate(on["base_plate"], materials)
    base.link(column=column.given.profile, N=column.N_Ed, M=0, V=0)  # it is pinned, and its pad is checked so

    connections.add_wall_plates(on["wall_plates"], materials).inputs.link(**ends)
    connections.add_slab_angle(on["slab_angle"], materials).q.link(floor.statics["secondary"].item("q_ledge"))
