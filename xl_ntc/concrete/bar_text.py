"""Bars as drawings name them: "3+3 φ14", "2Ø16+3Ø20", "8Ø14/20", "φ8/150"."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated

from xl_ntc.core import InputError, Parsed, Result, Working, sheet_function
from xl_ntc.core.text import shown

MAX_BARS = 1000
_ALLOWED = 'text such as "4φ16", "3+3 Ø14", "2d16+3d20", "8Ø14/20" or "fi8/150"'
_NO_BARS = ("0", "-", "–", "none", "nessuna")
_SIGN = re.compile(r"phi|fi|[φϕøǿ⌀∅фfd]")
_GROUP = re.compile(
    r"(?P<count>\d{1,4}(?:[+x]\d{1,4})*|\(\d{1,4}(?:\+\d{1,4})*\))?φ(?P<diameter>\d{1,2}(?:\.\d)?)(?:mm)?"
    r"(?:[/@](?P<spacing>\d{1,4}(?:\.\d{1,2})?)(?P<unit>cm|mm)?)?(?:\+(?!$)|$)",
    re.ASCII,
)


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def steel_mass(area: float, length: float) -> float:
    """In kg, of an area in mm² and a length in m."""
    return area * 7850e-6 * length


@dataclass(frozen=True)
class BarGroup:
    """Bars of one diameter. Either the count or the spacing, in mm, may be missing."""

    count: int | None
    diameter: float
    spacing: float | None
    is_sum: bool = False  # written as "3+3"

    @property
    def number(self) -> float:
        """The count; without one, the bars in a metre."""
        return self.count if self.count is not None else 1000 / (self.spacing or math.inf)


@dataclass(frozen=True)
class BarSet:
    """What one text names. Areas in mm², diameters in mm; all are 0 where there are no bars."""

    groups: tuple[BarGroup, ...] = ()

    @property
    def area(self) -> float:
        return float(sum(group.number * bar_area(group.diameter) for group in self.groups))

    @property
    def count(self) -> float:
        return sum(group.number for group in self.groups)

    @property
    def smallest(self) -> float:
        return min((group.diameter for group in self.groups), default=0.0)

    @property
    def largest(self) -> float:
        return max((group.diameter for group in self.groups), default=0.0)

    @property
    def equivalent_diameter(self) -> float:
        total = sum(group.number * group.diameter for group in self.groups)
        return 4 * self.area / math.pi / total if total else 0.0

    @property
    def spacing(self) -> float | None:
        """The widest spacing, if every group has one."""
        spacings = [group.spacing for group in self.groups if group.spacing]
        return max(spacings) if spacings and len(spacings) == len(self.groups) else None

    def diameters(self, argument: str) -> list[float]:
        """One entry per bar, for an argument that needs them counted."""
        if any(group.count is None for group in self.groups):
            raise InputError('the number of bars is needed, as in "5φ12"', argument=argument)
        return [group.diameter for group in self.groups for _ in range(group.count or 0)]


@lru_cache(maxsize=1024)
def parse_bars(cell: float | str) -> BarSet:
    """Read a bar text; 0 or "-" is no bars. A spacing up to 40 is in cm, and one above 50 in mm."""
    if cell == 0 or str(cell).casefold() in _NO_BARS:
        return BarSet()
    unreadable = InputError(f"{shown(cell)} does not name bars; allowed: {_ALLOWED}")
    if not isinstance(cell, str) or not 0 < len(cell) <= 200 or re.search(r"\d\s+\d", cell):
        raise unreadable
    text = _SIGN.sub("φ", re.sub(r"\s", "", cell.casefold()))
    text = text.replace(",", ".").replace("×", "x").replace("*", "x").replace("xφ", "φ")
    groups, position = [], 0
    while position < len(text):
        if not (match := _GROUP.match(text, position)):
            raise unreadable
        groups.append(_group(match, cell))
        position = match.end()
    if len({group.count is None for group in groups}) > 1:
        raise InputError(f"{shown(cell)} mixes counted bars with bars per metre")
    if sum(group.number for group in groups) > MAX_BARS:
        raise InputError(f"{shown(cell)} names more than {MAX_BARS} bars")
    return BarSet(tuple(group for group in groups if group.number))


def _group(match: re.Match[str], cell: str) -> BarGroup:
    diameter = float(match["diameter"])
    if not 4 <= diameter <= 50:
        raise InputError(f"{shown(cell)}: a diameter of {diameter:g} is out of range; allowed: 4 to 50 mm")
    spacing = _spacing(float(match["spacing"]), match["unit"], cell) if match["spacing"] else None
    if spacing is not None and spacing <= diameter:
        raise InputError(f"{shown(cell)}: the spacing is no more than the diameter")
    if not match["count"]:
        return BarGroup(None if spacing else 1, diameter, spacing)
    terms = match["count"].strip("()").split("+")
    count = sum(math.prod(map(int, term.split("x"))) for term in terms)
    return BarGroup(count, diameter, spacing, is_sum=len(terms) > 1)


def _spacing(value: float, unit: str | None, cell: str) -> float:
    if unit is None and 40 < value <= 50:
        raise InputError(f'{shown(cell)}: the spacing could be in cm or mm; write "/{value:g} mm" or "cm"')
    return 10 * value if unit == "cm" or (unit is None and value <= 40) else value


def bar_label(bars: BarSet) -> str:
    """A text that ``parse_bars`` reads back."""
    groups = (
        f"{group.count or ''}φ{group.diameter:g}" + (f"/{group.spacing:g}mm" if group.spacing else "")
        for group in bars.groups
    )
    return "+".join(groups) or "0"


BarText = Annotated[BarSet, Parsed(parse_bars, _ALLOWED, help="Bars, as a drawing names them.")]


@sheet_function("RC_BAR_AREA", "§11.3.2", example=("3+3 φ14",))
def area_of_bars(bars: BarText) -> Result[float]:
    """Area of the bars that a text such as "3+3 φ14" or "8Ø14/20" names, in mm².

    With a spacing and no count, as in "φ12/20", it is the area in one metre. A spacing up to 40 is in cm
    and one above 50 in mm, unless its unit follows it. 0 is no bars.

    Items: area, count, diameter_min, diameter_max, diameter_eq, mass (kg/m). With a spacing also: spacing
    (mm), per_metre (one bar at each spacing, mm²/m), legs_per_metre (all counted bars at each spacing, as
    the legs of a link are, mm²/m).
    """
    working = Working()
    area = working.add("area", bars.area, "mm²")
    working.add("count", bars.count)
    working.add("diameter_min", bars.smallest, "mm")
    working.add("diameter_max", bars.largest, "mm")
    working.add("diameter_eq", bars.equivalent_diameter, "mm", "[C4.1.8]")
    working.add("mass", steel_mass(area, 1.0), "kg/m")
    if bars.spacing:
        working.add("spacing", bars.spacing, "mm")
        each = [
            (group.count or 1, 1000 * bar_area(group.diameter) / (group.spacing or math.inf))
            for group in bars.groups
        ]
        working.add("per_metre", sum(single for _, single in each), "mm²/m")
        working.add("legs_per_metre", sum(legs * single for legs, single in each), "mm²/m")
    if any(group.count is None for group in bars.groups):
        working.note("no count is given, so the area is that in one metre")
    return working.result(area)
