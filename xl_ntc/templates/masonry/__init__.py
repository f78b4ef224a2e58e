"""New or existing plain masonry: walls, piers, spandrels and simple buildings."""

from xl_ntc.templates.kit import NO_SUCH_PART, Part, all_of
from xl_ntc.templates.masonry.general import add_general
from xl_ntc.templates.masonry.panels import add_piers, add_spandrels
from xl_ntc.templates.masonry.simple import add_simple
from xl_ntc.templates.masonry.walls import add_walls

PROJECT = "Two-storey house of clay blocks"
EDITIONS = (2018,)


def add_sheets(part: Part) -> None:
    general = add_general(part)
    for name, add in (("walls", add_walls), ("piers", add_piers), ("spandrels", add_spandrels)):
        add(part.when(f"has_{name}", general.switches[name].is_yes, NO_SUCH_PART), general)
    is_simple = all_of(general.is_new, general.switches["simple"].is_yes)
    add_simple(part.when("has_simple", is_simple, NO_SUCH_PART), general)
