"""What the checks and the proposal of a frame's bars share: the covers, and the diameters to choose from."""

import math
from dataclasses import dataclass
from typing import Annotated

from xl_ntc.concrete.bar_spacing import CLAUSE, Aggregate, bond_cover_check
from xl_ntc.concrete.cover import TOLERANCE, Exposure, Tolerance
from xl_ntc.concrete.design.choosing_bars import Diameters
from xl_ntc.concrete.frames.bar_fit import Fit, RequiredCover
from xl_ntc.concrete.frames.limits import described
from xl_ntc.concrete.quantities import EdgeDistance
from xl_ntc.core import Result, Table, Working, sheet_function


@dataclass(frozen=True)
class Basis:
    exposure: Exposure
    c_nom: RequiredCover
    beam_edge: EdgeDistance
    column_edge: EdgeDistance
    aggregate: Aggregate = 20.0
    tolerance: Tolerance = TOLERANCE
    end_anchors: bool = False  # exterior joints have a stub, plates or reinforced bends

    @property
    def fit(self) -> Fit:
        return Fit(self.c_nom, self.aggregate, self.tolerance)


BasisTable = Annotated[
    tuple[Basis, ...],
    Table(
        max_rows=1,
        help="One row: the exposure, the cover, and the distances from the faces to the bars.",
    ),
]
BarDiameters = Annotated[tuple[float, ...], described(Diameters, "Diameters of the longitudinal bars.")]
LinkDiameters = Annotated[tuple[float, ...], described(Diameters, "Diameters of the links or hoops.")]


@sheet_function("RC_EDGE_DISTANCE", CLAUSE, example=(25, "14 16 20", "8 10"))
def edge_distance(
    c_nom: RequiredCover,
    bars: BarDiameters,
    links: LinkDiameters,
    aggregate: Aggregate = 20.0,
    tolerance: Tolerance = TOLERANCE,
) -> Result[float]:
    """Least whole distance from a face to the bars' centres that covers any of these bars and links, in mm.

    Items: phi_l, phi_w, c_bond (the cover of the links that bond asks for), edge.
    """
    working = Working()
    bar, link = working.add("phi_l", max(bars), "mm"), working.add("phi_w", max(links), "mm")
    of_bar, of_link = (
        bond_cover_check(1000.0, size, 0.0, aggregate, tolerance).value.demand for size in (bar, link)
    )
    for_bond = working.add("c_bond", max(of_bar - link, of_link), "mm", CLAUSE)
    return working.result(working.add("edge", math.ceil(max(c_nom, for_bond) + link + bar / 2), "mm", CLAUSE))
