"""The proposal of a wall's bars, as sheet functions."""

from dataclasses import replace
from typing import Annotated

from xl_ntc.concrete.bar_text import BarSet, bar_label
from xl_ntc.concrete.design.choosing_bars import bars_of
from xl_ntc.concrete.design.choosing_links import link_text
from xl_ntc.concrete.design.searching import add_change
from xl_ntc.concrete.frames.bar_fit import RequiredCover
from xl_ntc.concrete.frames.hoops import Links
from xl_ntc.concrete.frames.limits import described
from xl_ntc.concrete.walls.by_row import ByRow, RowsOf, optional_row, required_row
from xl_ntc.concrete.walls.design.offers import OwnBars, Preferred
from xl_ntc.concrete.walls.design.search import propose
from xl_ntc.concrete.walls.design.trials import Trials
from xl_ntc.concrete.walls.layout import wall_edge
from xl_ntc.concrete.walls.records import (
    TABLES_EXAMPLE,
    BasisTable,
    ForcesTable,
    GeometryTable,
    Row,
    Special,
    SpecialTable,
    UlsForces,
    UpperBars,
    UpperTable,
)
from xl_ntc.core import Result, Rows, Table, Working, sheet_function
from xl_ntc.core.results import ABSENT

PreferredTable = Annotated[
    tuple[Preferred, ...],
    Table(
        max_rows=1, help='One row of diameters, such as "14 16 20". boundary serves the inclined bars too.'
    ),
]
OwnTable = Annotated[RowsOf[OwnBars], ByRow(help="The bars that you fix at the base. A blank is proposed.")]
PREFERRED_EXAMPLE: Rows = [["boundary", "web", "hoops"], ["14 16 20 24", "10 12 14", "8 10 12"]]

# What to change, by the check that still fails. For any other, it is the diameters or the typed bars.
_CHANGES = {
    "length": {"bending", "bending_hcr", "upper_bending", "aspect", "boundary_length"},
    "thickness": {
        "axial",
        "crushing",
        "second_order",
        "stability",
        "slenderness",
        "thickness",
        "ductility",
        "shear",
        "sliding",
    },
    "basis": {"concrete", "steel", "ties", "cover", "level"},
}


def _on_both_faces(bars: BarSet | None) -> str:
    if bars and len(bars.groups) == 1 and not bars.spacing:
        return "{0:g}+{0:g}φ{1:g}".format(bars.count / 2, bars.largest)
    return _text(bars)


def _text(bars: BarSet | Links | None) -> str:
    if isinstance(bars, Links):
        return link_text(bars)
    if bars is None:
        return ABSENT
    needs_no_unit = (bars.spacing or 0) > 50
    return bar_label(bars).removesuffix("mm" if needs_no_unit else "")


@sheet_function("WALL_PROPOSED_BARS", "§7.4.6.2.4", example=(*TABLES_EXAMPLE[:4], PREFERRED_EXAMPLE))
def proposed_bars(
    row: Row,
    basis: BasisTable,
    walls: GeometryTable,
    forces: ForcesTable,
    diameters: PreferredTable,
    bars: OwnTable | None = None,
    special: SpecialTable | None = None,
    upper_bars: UpperTable | None = None,
    uls_forces: Annotated[RowsOf[UlsForces], ByRow()] | None = None,
) -> Result[tuple[str, str, str, str]]:
    """Bars for one wall, wherever yours are blank. The result is one row: boundary, web, horizontal, hoops.

    It is a proposal, which WALL_BASE_CHECK, WALL_UPPER_CHECK and WALL_ULS_CHECK must confirm. Items: those
    four, middle, lc, lap, inclined, phi, li, reach, upper_z, upper_boundary, upper_web and upper_horizontal,
    with a dash for none. Where no bars can work it gives the nearest, with failed, the check at fault, and
    change: length, thickness, bars (other diameters, or fewer of yours) or basis.

    Args:
        uls_forces: The walls' ULS forces at the base. A wall whose row is blank is not checked.
    """
    wall, failed = propose(
        basis[0],
        replace(required_row(walls, row, "walls"), name=""),  # equal walls are searched once
        optional_row(bars, row, "bars") or OwnBars(),
        optional_row(special, row, "special") or Special(),
        optional_row(upper_bars, row, "upper_bars") or UpperBars(),
        diameters[0],
        Trials(required_row(forces, row, "forces"), optional_row(uls_forces, row, "uls_forces")),
    )
    working, found, upper = Working(), wall.bars, wall.upper
    boundary = working.add("boundary", _on_both_faces(found.boundary))
    web, horizontal, hoops = (
        working.add(name, _text(getattr(found, name))) for name in ("web", "horizontal", "hoops")
    )
    working.add("middle", _text(found.middle))
    working.add("lc", wall.lc, "mm")
    working.add("lap", found.lap, "mm")
    working.add("inclined", _text(wall.special.inclined))
    for name, unit in (("phi", "°"), ("li", "m"), ("reach", "m")):
        size = getattr(wall.special, name)
        working.add(name, ABSENT if size is None else size, unit)
    working.add("upper_z", wall.z_change, "m")
    working.add("upper_boundary", _on_both_faces(upper.boundary))
    working.add("upper_web", _text(upper.web))
    working.add("upper_horizontal", _text(upper.horizontal))
    add_change(working, failed, _CHANGES, "bars")
    return working.result((boundary, web, horizontal, hoops))


@sheet_function("WALL_PROPOSED_EDGE", "§4.1.6.1.3", example=(1, 30, PREFERRED_EXAMPLE))
def proposed_edge(
    row: Row,
    c_nom: Annotated[float, described(RequiredCover, "Nominal cover, from RC_COVER.")],
    diameters: PreferredTable,
    bars: OwnTable | None = None,
    dissipative: bool = True,
    upper_bars: UpperTable | None = None,
) -> Result[float]:
    """WALL_EDGE for a wall whose bars are still to be proposed, in mm: a blank takes the largest diameter.

    Items: outer, bar, edge.

    Args:
        dissipative: The wall has a dissipative zone, and so hoops.
    """
    own, (sizes,) = optional_row(bars, row, "bars") or OwnBars(), diameters
    upper = optional_row(upper_bars, row, "upper_bars") or UpperBars()
    largest = bars_of(sizes.boundary), bars_of(sizes.web), Links(2, max(sizes.web), 1.0)
    boundary, web, horizontal = (
        own.boundary or largest[0],
        own.web or largest[1],
        own.horizontal or largest[2],
    )
    hoops = own.hoops or (Links(2, max(sizes.hoops), 1.0) if dissipative else None)
    at_base = wall_edge(c_nom, boundary, web, horizontal, hoops, own.middle)
    if None in (own.boundary, own.web, own.horizontal) or (dissipative and own.hoops is None):
        web, horizontal = largest[1:]  # those proposed above may be larger than those typed below
    above = wall_edge(c_nom, upper.boundary or boundary, upper.web or web, upper.horizontal or horizontal)
    return above if above.value > at_base.value else at_base
