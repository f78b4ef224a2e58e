"""A new opening in an existing masonry wall, with its steel frame or its lintel."""

from xl_ntc.templates.kit import Part
from xl_ntc.templates.opening.comparison import add_comparison
from xl_ntc.templates.opening.data import add_data
from xl_ntc.templates.opening.steel import add_frame, add_lintel

PROJECT = "A window of a brick wall becomes a door"
EDITIONS = (2018,)


def add_sheets(part: Part) -> None:
    data = add_data(part)
    add_frame(part, data, add_comparison(part, data))
    add_lintel(part, data)
