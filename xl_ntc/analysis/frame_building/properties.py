"""What a frame building shows before q is chosen: weights, stiffness, outline, modes and structural type."""

from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from xl_ntc.actions.behaviour_factor import behaviour_factor
from xl_ntc.analysis.frame_building.argument import EXAMPLE_BUILDING, BuildingText
from xl_ntc.analysis.frame_building.building import Building
from xl_ntc.analysis.frame_building.grid import Part
from xl_ntc.analysis.modal.member_tables import numbered_rows
from xl_ntc.analysis.static.centres import centres_from
from xl_ntc.analysis.static.classification import WallSize, wall_layout
from xl_ntc.core import GRAVITY, Ductility, Floats, Result, Rows, Working, sheet_function

TYPES = "§7.4.3.1"
SYSTEMS = (
    "rc_frame",
    "rc_dual_frame_equivalent",
    "rc_dual_wall_equivalent",
    "rc_uncoupled_walls",
    "rc_torsionally_flexible",
    "rc_framed_pendulum",
    "rc_inverted_pendulum",
)

_PREVAILING, _HALF = 0.65, 0.5  # of the base shear
_NO_WALLS = 2.0  # the least hw/lw that leaves kw at 1


class _Type(NamedTuple):
    system: str
    layout: str | None = None
    wall_aspect: float | None = None


@sheet_function("FRAME_BUILDING_WEIGHTS", "§3.2.4", example=(EXAMPLE_BUILDING,))
def floor_weights(model: BuildingText) -> Result[Rows]:
    """A frame building's loads (kN) and seismic masses: a header and a row per floor.

    Columns: floor, z, area; G1, G2, snow and Q, with the storey below; W, mass, x, y, inertia, Lx, Ly.
    Items: W; load and reaction, which add up the seismic combination's gravity loads and the forces at the
    base; the numbers of beams, columns, supports and walls.
    """
    working, building = Working(), model.building
    layout, loads, weights = building.layout, building.loads, building.weights
    G1, G2, snow, Q = np.array([loads.totals(floor) for floor in layout.floors]).T
    areas = [sum(each.extent.amount for each in loads.areas_of(floor)) for floor in layout.floors]
    mass, (x, y) = building.W / GRAVITY, np.array([each.centroid for each in weights]).T
    Lx, Ly = np.array([layout.grid.sizes(layout.extent(floor)) for floor in layout.floors]).T
    at_base = building.gravity.uprights.lasting[building.storey_of == 0, 0, 0]
    working.add("W", float(building.W.sum()), "kN", "[3.2.17]")
    working.add("load", float(G1.sum() + G2.sum()) + loads.lasting_variable(), "kN", "[2.5.7]")
    working.add("reaction", float(at_base.sum()), "kN", "[2.5.7]")
    working.add("beams", len(building.spans))
    working.add("columns", sum(map(len, layout.columns.values())))
    working.add("supports", len(at_base))
    working.add("walls", len(layout.walls))
    gravity = {
        "z": np.array(layout.levels[1:]),
        "area": np.array(areas),
        "G1": G1,
        "G2": G2,
        "snow": snow,
        "Q": Q,
    }
    inertia = mass * [each.radius_squared for each in weights]
    return working.result(
        numbered_rows("floor", **gravity, W=building.W, mass=mass, x=x, y=y, inertia=inertia, Lx=Lx, Ly=Ly)
    )


def _centres(building: Building) -> Result[Rows]:
    """The radius of gyration is that of the masses where they really are."""
    spread = [building.loads.weight(floor, lumped=False).radius_squared for floor in building.layout.floors]
    centroids = np.array([each.centroid for each in building.weights])
    return centres_from(building.flexibility, centroids, np.sqrt(spread), 2018)


def _wall_shares(building: Building) -> Floats:
    """Of the base shear along x and y, in the walls that lie that way."""
    shares = np.zeros(2)
    for wall in building.layout.walls:
        axis, at = wall.part.direction, building.skeleton.upright_at[1, wall.part]
        shares[axis] += abs(building.seismic_sway.forces[axis, at, 0, 1 + axis])
    return shares


@sheet_function("FRAME_BUILDING_STIFFNESS", "§7.2.1", example=(EXAMPLE_BUILDING,))
def storey_stiffness(model: BuildingText) -> Result[Rows]:
    """The table of BUILDING_CENTRES for a frame building, with each storey's kx, ky (kN/m), x_min and y_min.

    The stiffness is shear over drift, under the forces of [7.3.7]. Items: those of BUILDING_CENTRES;
    full_height and constant_walls, TRUE or FALSE, for BUILDING_REGULARITY_HEIGHT.
    """
    working, building = Working(), model.building
    layout, (header, *rows) = building.layout, working.include(_centres(building))
    stopped = (
        point
        for storey in layout.floors[1:]
        for point in layout.columns[storey - 1]
        if point not in layout.columns[storey] and any(bay in layout.bays[storey] for bay in point.bays())
    )
    working.add("full_height", not any(True for _ in stopped), "", "§7.2.1")
    are_whole = all(wall.storeys == len(layout.floors) for wall in layout.walls)
    working.add("constant_walls", bool(are_whole and _wall_shares(building).min() >= _HALF), "", "§7.2.1")
    for floor, row, stiffness in zip(layout.floors, rows, building.seismic_sway.stiffness.T, strict=True):
        row += [*stiffness, *layout.grid.centre(layout.extent(floor).ends[0])]
    return working.result([[*header, "kx", "ky", "x_min", "y_min"], *rows])


@sheet_function("FRAME_BUILDING_OUTLINE", "§7.2.1", example=(EXAMPLE_BUILDING,))
def floor_outlines(model: BuildingText) -> Rows:
    """The corners of a frame building's floors, on the grid lines: a header, then rows of x, y and floors."""
    layout = model.building.layout
    alike: dict[tuple[Part, ...], list[str]] = defaultdict(list)
    for floor, corners in layout.outlines.items():
        alike[tuple(corners)].append(str(floor))
    rows = [
        [*layout.grid.centre(at), ";".join(floors)] for corners, floors in alike.items() for at in corners
    ]
    return [["x", "y", "floors"], *rows]


@sheet_function("FRAME_BUILDING_MODES", "§7.3.3.1", example=(EXAMPLE_BUILDING,))
def building_modes(model: BuildingText) -> Result[Rows]:
    """All the modes of a frame building: a header, then rows of mode, period (s), mass_x, mass_y, mass_rz.

    Items: T1_x and T1_y, the periods of the modes with the most mass along x and y.
    """
    working, modes = Working(), model.building.modes
    for axis, period in zip("xy", model.building.periods, strict=True):
        working.add(f"T1_{axis}", period, "s", "§7.3.3.1")
    x, y, _, rz = np.where(modes.mass_ratios > 1e-12, modes.mass_ratios, 0.0)
    return working.result(numbered_rows("mode", period=modes.periods, mass_x=x, mass_y=y, mass_rz=rz))


@sheet_function("FRAME_BUILDING_TYPE", TYPES, example=(EXAMPLE_BUILDING, "B", True))
def structural_type(model: BuildingText, ductility: Ductility, regular_plan: bool) -> Result[str]:
    """A frame building's structural type for NTC_Q: the worst of those along x, along y and in torsion.

    Items: system, layout and wall_aspect, which are NTC_Q's arguments; wall_share_x and wall_share_y, the
    walls' shares of the base shear.

    Args:
        regular_plan: Whether it is regular in plan, which bears on which type has the least q.
    """
    working, building = Working(), model.building
    types = [
        _type_along(building, axis, working.add(f"wall_share_{'xy'[axis]}", float(share), "", TYPES))
        for axis, share in enumerate(_wall_shares(building))
    ]
    if building.layout.walls:
        working.note("the walls' share of the elastic base shear stands for that of the resistance", TYPES)
    if _centres(building)["torsionally_flexible"]:
        aspects = [
            _walls_along(building, axis)[1]
            for axis in {each.part.direction for each in building.layout.walls}
        ]
        types.append(_Type("rc_torsionally_flexible", None, min(aspects, default=_NO_WALLS)))
    worst = min(
        types, key=lambda each: behaviour_factor(each.system, ductility, True, regular_plan, *each[1:]).value
    )
    working.add("layout", worst.layout or "", "", "§7.4.3.2")
    working.add("wall_aspect", worst.wall_aspect or "", "", "§7.3.1")
    return working.result(working.add("system", worst.system, "", TYPES))


def _walls_along(building: Building, axis: int) -> tuple[str, float]:
    """The layout and the prevailing aspect of one direction's walls."""
    layout = building.layout
    own = [wall for wall in layout.walls if wall.part.direction == axis]
    sizes = tuple(
        WallSize(wall.lw, layout.levels[wall.storeys], way) for wall in own for way in (True, False)
    )
    found = wall_layout(sizes, "rc_uncoupled_walls")
    return found["layout"], found.value


def is_one_storey_frame(building: Building) -> bool:
    """Along x or y. Its mass is then in the top third, as that of a pendulum (§7.4.3.1)."""
    return len(building.weights) == 1 and bool(_wall_shares(building).min() <= 1 - _PREVAILING)


def _type_along(building: Building, axis: int, wall_share: float) -> _Type:
    layout = building.layout
    if wall_share >= _PREVAILING:
        return _Type("rc_uncoupled_walls", *_walls_along(building, axis))
    if wall_share >= _HALF:
        return _Type("rc_dual_wall_equivalent", "wall_equivalent", _walls_along(building, axis)[1])
    spans = [span for span in building.spans if span.floor == 1 and span.is_between_uprights]
    if len(layout.floors) == 1 and wall_share <= 1 - _PREVAILING:
        tied = {(end, span.part.direction) for span in spans for end in span.part.ends}
        is_framed = all((point, way) in tied for point in layout.columns[1] for way in (0, 1))
        return _Type("rc_framed_pendulum" if is_framed else "rc_inverted_pendulum")
    bays = Counter(span.part[1 - axis] for span in spans if span.part.direction == axis)
    if not bays and wall_share <= 1 - _PREVAILING:
        return _Type("rc_inverted_pendulum")
    frames = "multi_storey_multi_bay" if max(bays.values(), default=0) > 1 else "multi_storey_one_bay"
    system = "rc_frame" if wall_share <= 1 - _PREVAILING else "rc_dual_frame_equivalent"
    return _Type(system, "one_storey" if len(layout.floors) == 1 else frames)
