"""A latero-cemento floor: continuous joists with balconies, their bars and solid bands, and their checks."""

from xl_ntc.templates.floor.checks import add_checks
from xl_ntc.templates.floor.data import add_deck, add_spans
from xl_ntc.templates.floor.design import add_design
from xl_ntc.templates.kit import Part

PROJECT = "Floor of a house, with a balcony"
EDITIONS = (2018,)


def add_sheets(part: Part) -> None:
    deck = add_deck(part)
    add_checks(part, deck, add_design(part, deck, add_spans(part, deck)))
