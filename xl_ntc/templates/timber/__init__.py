"""Timber floors, roofs, members and joints. docs/timber.md gives the sources of the sample."""

from xl_ntc.templates.kit import Part
from xl_ntc.templates.timber.beams import add_floor_beam, add_roof_beam
from xl_ntc.templates.timber.composite import add_composite_floor
from xl_ntc.templates.timber.general import add_general
from xl_ntc.templates.timber.joint import add_joint
from xl_ntc.templates.timber.members import add_members

PROJECT = "Timber floors and roof of a house"
EDITIONS = (2018,)


def add_sheets(part: Part) -> None:
    general = add_general(part)
    for name, add in (
        ("floor", add_floor_beam),
        ("roof", add_roof_beam),
        ("composite", add_composite_floor),
        ("member", add_members),
        ("joint", add_joint),
    ):
        add(general.part_for(part, name), general)
