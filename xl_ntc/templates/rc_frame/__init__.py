"""Capacity design of a concrete frame at one joint: a beam, the column below, and the joint itself."""

from xl_ntc.templates.kit import Part
from xl_ntc.templates.rc_frame.beam import add_beam
from xl_ntc.templates.rc_frame.beam_details import add_beam_details
from xl_ntc.templates.rc_frame.column import (
    add_column_shear,
    add_column_strength,
    add_confinement,
    column_data,
)
from xl_ntc.templates.rc_frame.column_details import add_column_details
from xl_ntc.templates.rc_frame.data import add_data
from xl_ntc.templates.rc_frame.joint import add_joint

PROJECT = "Sample frame: interior joint of the first floor"


def add_sheets(part: Part) -> None:
    frame = add_data(part)
    beam_sheet, column = part.sheet("RC beam", "Beam: bending and shear"), column_data(part, frame)
    beam = add_beam(beam_sheet, frame, column.size.b)
    resistances = add_column_strength(frame, column)
    joint = add_joint(part, frame, beam, column, resistances["head"])
    add_column_shear(frame, column, resistances, joint.M_beams, joint.M_above)
    add_confinement(frame, column)
    add_beam_details(part, frame, beam, column, joint.nu_least)
    add_column_details(part, frame, column, joint.hoop_diameter)
