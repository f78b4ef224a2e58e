"""Cover and clear gaps of the bars as they are placed (§4.1.6.1.3).

The decree ties both to the aggregate and to bond, and gives no figures. Those are from EN 1992-1-1.
"""

from collections.abc import Sequence
from typing import Annotated

import numpy as np

from xl_ntc.concrete.bar_text import BarText
from xl_ntc.concrete.cover import TOLERANCE, Element, Exposure, NominalLife, Tolerance, nominal_cover
from xl_ntc.concrete.materials import Concrete, ConcreteClass
from xl_ntc.concrete.quantities import EdgeDistance, Size
from xl_ntc.concrete.section.model import read_geometry
from xl_ntc.concrete.section.tables import EXAMPLE, Bars, Outline
from xl_ntc.core import (
    Check,
    Checklist,
    InputError,
    Number,
    Omission,
    Working,
    check,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.core.checks import tightest

CLAUSE = "§4.1.6.1.3"
_GAPS, _BOND = f"{CLAUSE}, EN 1992-1-1 §8.2", f"{CLAUSE}, EN 1992-1-1 Tab. 4.2"
_USUAL_AGGREGATE = 20.0
_ONE_BAR = not_required("a single bar has no neighbour", CLAUSE)

Aggregate = Annotated[
    float,
    Number(
        "mm", ge=4, le=80, hint="the size is in mm", help="Largest size of the aggregate. Blank is 20 mm."
    ),
]
LinkDiameter = Annotated[
    float, Number("mm", ge=0, le=40, help="Diameter of the links or bars outside these; 0 for none.")
]
NominalCover = Annotated[
    float,
    Number("mm", ge=10, le=200, hint="covers are in mm", help="Cover required, in place of Tab. C4.1.IV."),
]


def aggregate_size(working: Working, aggregate: float | None) -> float:
    if aggregate is None:
        working.unsafe_default(f"the aggregate is taken as {_USUAL_AGGREGATE:g} mm at most", CLAUSE)
    return aggregate or _USUAL_AGGREGATE


def gap_check(gap: float, diameter: float, aggregate: float) -> Check:
    """The clear gap between two bars, of which ``diameter`` is the larger."""
    working = Working()
    working.unconfirmed("the least gap is the one that EN 1992-1-1 recommends", _GAPS)
    least = working.add("gap_min", max(diameter, aggregate + 5, 20.0), "mm", _GAPS)
    return check(least, gap, "mm", _GAPS, working)


def row_gap_check(length: float, diameters: Sequence[float], aggregate: float) -> Check | Omission:
    """One row of bars with equal gaps, whose outer centres are ``length`` apart."""
    if len(diameters) < 2:
        return _ONE_BAR
    # The thinnest bars at the ends would leave the least room.
    ends = sum(sorted(diameters)[:2]) / 2
    return gap_check((length + ends - sum(diameters)) / (len(diameters) - 1), max(diameters), aggregate)


def bond_cover(diameter: float, aggregate: float, tolerance: float = TOLERANCE) -> float:
    """The clear cover that a bar needs for its bond."""
    return max(diameter, 10) + (tolerance + (5 if aggregate > 32 else 0))


def bond_cover_check(
    cover: float, diameter: float, link_diameter: float, aggregate: float, tolerance: float = TOLERANCE
) -> Check:
    """The worse of a bar, whose clear cover is ``cover``, and of the link outside it."""
    return tightest(
        check(bond_cover(diameter, aggregate, tolerance), cover, "mm", _BOND),
        check(bond_cover(link_diameter, aggregate, tolerance), cover - link_diameter, "mm", _BOND),
    )


def durability_check(cover: float, c_nom: float | None) -> Check | Omission:
    """The clear cover of the outermost steel, to a tenth of a millimetre."""
    if c_nom is None:
        return not_checked("the cover against corrosion needs the exposure class", CLAUSE)
    return check(c_nom, round(cover, 1), "mm", CLAUSE)


def cover_checks(
    edge: float,
    diameter: float,
    link_diameter: float,
    concrete: Concrete,
    exposure: str | None,
    aggregate: float,
    element: Element = "other",
    nominal_life: float = 50.0,
) -> dict[str, Check | Omission]:
    """The rows "cover" and "bond_cover" of bars whose centres are ``edge`` from a face."""
    cover = edge - diameter / 2
    c_nom = None if exposure is None else nominal_cover(exposure, concrete, element, nominal_life).value
    return {
        "cover": durability_check(cover - link_diameter, c_nom),
        "bond_cover": bond_cover_check(cover, diameter, link_diameter, aggregate),
    }


@sheet_function("RC_ROW_FIT", CLAUSE, example=(300, 55, "4φ20", 8, "C25/30", None, "XC1"))
def row_fit(
    b: Size,
    edge: EdgeDistance,
    bars: BarText,
    link_diameter: LinkDiameter,
    concrete: ConcreteClass,
    exposure: Exposure | None = None,
    aggregate: Aggregate | None = None,
    element: Element = "other",
    nominal_life: NominalLife = 50.0,
) -> Checklist:
    """Cover and gaps of one row of bars: a table of "cover", "bond_cover" and "bar_gap", in mm.

    Args:
        b: Width of the face that the row lines.
        bars: The row: counted, as in "4φ20", or by spacing, as in "φ12/20".
        exposure: Exposure class. Without it the cover against corrosion is not checked.
    """
    if not bars.groups:
        raise InputError("the row has no bars", argument="bars")
    working = Working()
    aggregate = aggregate_size(working, aggregate)
    if all(group.count is None for group in bars.groups):
        gap: Check | Omission = gap_check(1000 / bars.count - bars.largest, bars.largest, aggregate)
    else:
        gap = row_gap_check(b - 2 * edge, bars.diameters("bars"), aggregate)
    covers = cover_checks(
        min(edge, b / 2), bars.largest, link_diameter, concrete, exposure, aggregate, element, nominal_life
    )
    return checklist({**covers, "bar_gap": gap}, working)


@sheet_function("RC_BARS_FIT", CLAUSE, example=(*EXAMPLE[:2], 8, "C25/30", None, "XC1"))
def bars_fit(
    outline: Outline,
    bars: Bars,
    link_diameter: LinkDiameter,
    concrete: ConcreteClass,
    exposure: Exposure | None = None,
    aggregate: Aggregate | None = None,
    element: Element = "other",
    nominal_life: NominalLife = 50.0,
    tolerance: Tolerance = TOLERANCE,
    c_nom: NominalCover | None = None,
) -> Checklist:
    """Cover and gaps of any layout of bars: a table of "cover", "bond_cover" and "bar_gap", in mm.

    Each row is that of the worst bar or pair. Bars that touch fail, so give a bundle as one bar of its area.

    Args:
        exposure: Exposure class. Without it or c_nom, the cover against corrosion is not checked.
    """
    geometry, working = read_geometry(outline, bars), Working()
    aggregate, diameters = aggregate_size(working, aggregate), geometry.diameters
    if c_nom is None and exposure is not None:
        c_nom = working.include(nominal_cover(exposure, concrete, element, nominal_life, None, tolerance))
    covers = geometry.polygon.clearance(geometry.bars) - diameters / 2
    sizes: list[float] = np.unique(diameters).tolist()
    bond = [
        bond_cover_check(float(covers[diameters == size].min()), size, link_diameter, aggregate, tolerance)
        for size in sizes
    ]
    one, other = np.triu_indices(len(diameters), 1)
    gaps = np.hypot(*(geometry.bars[one] - geometry.bars[other]).T) - (diameters[one] + diameters[other]) / 2
    larger = np.maximum(diameters[one], diameters[other])
    pairs = [
        gap_check(float(gaps[larger == size].min()), size, aggregate) for size in np.unique(larger).tolist()
    ]
    checks = {
        "cover": durability_check(float(covers.min()) - link_diameter, c_nom),
        "bond_cover": tightest(*bond),
        "bar_gap": tightest(*pairs) if pairs else _ONE_BAR,
    }
    return checklist(checks, working)
