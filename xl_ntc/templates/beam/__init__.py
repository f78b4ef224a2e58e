"""A continuous beam in concrete or steel: its envelopes over all load patterns, and its checks."""

from xl_ntc.templates.beam.concrete import add_concrete
from xl_ntc.templates.beam.data import add_data
from xl_ntc.templates.beam.forces import add_forces
from xl_ntc.templates.beam.steel import add_steel
from xl_ntc.templates.kit import NO_SUCH_PART, Part

PROJECT = "Floor beam with a balcony"
EDITIONS = (2018,)


def add_sheets(part: Part) -> None:
    beam = add_data(part)
    forces = add_forces(part, beam)
    add_concrete(part.when("in_concrete", beam.material.is_("concrete"), NO_SUCH_PART), beam, forces)
    add_steel(part.when("in_steel", beam.material.is_("steel"), NO_SUCH_PART), beam, forces)
