"""A flight of concrete stairs with its landings: a folded slab, or cantilever steps on a knee beam."""

from xl_ntc.templates.kit import Part
from xl_ntc.templates.stair.checks import add_cantilevers, add_member
from xl_ntc.templates.stair.data import add_stair

PROJECT = "Shared stair of a house"
EDITIONS = (2018,)


def add_sheets(part: Part) -> None:
    stair = add_stair(part)
    add_member(part, stair)
    add_cantilevers(part, stair)
