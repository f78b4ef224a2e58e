"""A group of concrete piles under one rigid cap, in layered soil."""

from xl_ntc.templates.kit import Part
from xl_ntc.templates.piles.checks import add_checks
from xl_ntc.templates.piles.data import add_foundation
from xl_ntc.templates.piles.resistance import add_resistance

PROJECT = "Four bored piles under a column"
EDITIONS = (2018,)


def add_sheets(part: Part) -> None:
    given = add_foundation(part)
    add_resistance(part, given)
    add_checks(part, given)
