"""A cantilever or gravity retaining wall: earth pressure, stability and sections, static and seismic.

The sample's shape, fill and surcharge are those of a test of ITEC-GPA's Checker, at the Pisa report's site.
"""

from xl_ntc.templates.kit import Part
from xl_ntc.templates.retaining_wall.data import add_data
from xl_ntc.templates.retaining_wall.sections import add_plain_sections, add_steel
from xl_ntc.templates.retaining_wall.stability import add_stability

PROJECT = "Retaining wall along a road"
EDITIONS = (2018,)


def add_sheets(part: Part) -> None:
    data = add_data(part)
    add_stability(part, data)
    add_steel(part, data)
    add_plain_sections(part, data)
