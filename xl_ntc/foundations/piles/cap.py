"""A rigid cap as struts from the column to the piles, and ties along x and y (§4.1.2.3.7)."""

import math
from collections.abc import Sequence

from xl_ntc.concrete.bar_text import BarSet
from xl_ntc.concrete.bond import anchorage_length
from xl_ntc.concrete.punching import crushing_stress
from xl_ntc.concrete.shear import shear_without_links
from xl_ntc.core import (
    Check,
    Checklist,
    Omission,
    Working,
    check,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.core.checks import worst
from xl_ntc.foundations.detailing import MaterialsTable, Rectangle, layer_area, service_checks
from xl_ntc.foundations.pads import CLAUSE, LEVER_ARM, tie_resistance
from xl_ntc.foundations.piles.forces import (
    EXAMPLE_GROUP,
    ColumnForce,
    Foundation,
    MomentX,
    MomentY,
    Shared,
    ShearX,
    ShearY,
    share_out,
)
from xl_ntc.foundations.piles.group import AXES, IN_LINE, Plan, along
from xl_ntc.foundations.piles.section import ONLY_IN_SERVICE, ONLY_ULTIMATE, Checks
from xl_ntc.foundations.piles.tables import (
    SEISMIC,
    Cap,
    CapTable,
    Combination,
    Layers,
    PileTable,
    Position,
    Positions,
)
from xl_ntc.foundations.quantities import GravityForce

NODES, _SHORT_SPAN = "EN 1992-1-1 §6.5.4", "EN 1992-1-1 §6.2.2(6)"
_TIES = ("tie_x", "tie_y", "top_tie", "anchorage", "hangers")
_STRENGTH = (*_TIES, "pile_node", "column_node", "shear", "punching_face")


def column_side(cap: Cap, axis: str) -> float:
    """In m."""
    return (cap.c_x if axis == "x" else cap.c_y) / 1000


def layers_along(cap: Cap, axis: str) -> tuple[BarSet, BarSet]:
    """The top and the bottom bars."""
    return (cap.top_x, cap.bottom_x) if axis == "x" else (cap.top_y, cap.bottom_y)


def width_across(plan: Plan, axis: str) -> float:
    """In mm."""
    return 1000 * plan.sides["y" if axis == "x" else "x"]


def _by_line(places: list[float], forces: list[float]) -> list[float]:
    """Each pile takes the largest force of its line, so that every band of bars may be alike."""
    lines = ([at for at, other in enumerate(places) if abs(other - place) <= IN_LINE] for place in places)
    return [forces[max(line, key=forces.__getitem__)] for line in lines]


def _bands(positions: Sequence[Position], axis: str) -> list[list[int]]:
    """The piles of each row that runs along an axis."""
    across, bands = along(positions, "y" if axis == "x" else "x"), list[list[int]]()
    for at in sorted(range(len(across)), key=across.__getitem__):
        if not bands or across[at] - across[bands[-1][0]] > IN_LINE:
            bands.append([])
        bands[-1].append(at)
    return bands


def _tie(whole: Foundation, shared: Shared, axis: str, forces: list[float], z: float) -> float:
    """The pull in all the bands of bars, which are alike, so each counts as the worst.

    It comes from the piles beyond a section, with the moments and shears of their heads. The section is at
    the column's node, or over a line of piles, where the cap may overhang.
    """
    places, plane, bands = along(whole.positions, axis), shared.planes[axis], _bands(whole.positions, axis)
    quarter, pulls, in_line = column_side(whole.cap, axis) / 4, [0.0], _by_line(places, forces)
    over_piles = [(1 if at > 0 else -1, abs(at)) for at in dict.fromkeys(places) if abs(at) > quarter]
    for side, node in ((1, quarter), (-1, quarter), *over_piles):
        for band in bands:
            if beyond := [(abs(places[at]), in_line[at]) for at in band if side * places[at] > node]:
                M_T = sum(N_i * (at - node) for at, N_i in beyond) + len(beyond) * abs(plane.M_head)
                pulls.append(len(bands) * (M_T / z + len(beyond) * plane.H))
    return pulls[max(range(len(pulls)), key=pulls.__getitem__)]


def _ties(working: Working, whole: Foundation, shared: Shared, z: float) -> dict[str, tuple[float, float]]:
    """The top and the bottom tie along each axis."""
    ties, lifting = {}, [-N for N in shared.least_of_column]
    for axis in AXES:
        bottom = _tie(whole, shared, axis, shared.most, z)
        places, side = along(whole.positions, axis), column_side(whole.cap, axis)
        if max(places) - min(places) <= IN_LINE:  # the load only spreads from the column to the pile's width
            bottom = max(bottom, shared.N * (1 - side / whole.pile.D) / 4)
        top = working.add(f"T_top_{axis}", _tie(whole, shared, axis, lifting, z), "kN", CLAUSE)
        ties[axis] = top, working.add(f"T_{axis}", bottom, "kN", CLAUSE)
    return ties


def _nodes(working: Working, whole: Foundation, shared: Shared, z: float) -> Checks:
    """A strut at θ to the horizontal carries N/sin θ on the section A·sin θ."""
    pile, cap, concrete = whole.pile, whole.cap, whole.materials.concrete
    c_x, c_y = (column_side(cap, axis) for axis in AXES)
    reaches, thrusts = [], []
    for number, (place, N) in enumerate(zip(whole.positions, shared.most, strict=True), 1):
        reach = math.hypot(max(abs(place.x) - c_x / 4, 0.0), max(abs(place.y) - c_y / 4, 0.0))
        reaches.append(working.add(f"r_{number}", reach, "m", CLAUSE))
        thrusts.append(working.add(f"F_{number}", max(N, 0.0) * (1 + (reaches[-1] / z) ** 2), "kN", CLAUSE))
    at = max(range(len(thrusts)), key=thrusts.__getitem__)
    theta = working.add("theta", math.degrees(math.atan2(z, reaches[at])), "deg", CLAUSE)
    sine = math.sin(math.radians(theta))
    strut = working.add("C", max(shared.most[at], 0.0) / sine, "kN", CLAUSE)
    working.unconfirmed("the limits on the nodes are those that EN 1992-1-1 recommends", NODES)
    strength = working.add("f_Rd", (1 - concrete.fck / 250) * concrete.fcd, "MPa", NODES)
    # The concrete round the column confines its node, as under a partly loaded area.
    room = []
    for axis, side in zip(AXES, (c_x, c_y), strict=True):
        to_edge = shared.plan.sides[axis] - 2 * abs(shared.plan.centre[axis])
        room.append(working.add(f"b_2_{axis}", min(cap.h / 1000 + side, to_edge), "m", NODES) / side)
    confinement = working.add("k_c", min(*room, 3.0), "", "EN 1992-1-1 §6.7")
    total = working.add("F_c", sum(thrusts), "kN", CLAUSE)
    return {
        "pile_node": check(strut / (1000 * sine * math.pi * pile.D**2 / 4), 0.75 * strength, "MPa", NODES),
        "column_node": check(total / (1000 * c_x * c_y), confinement * strength, "MPa", NODES),
    }


def _shear(whole: Foundation, shared: Shared, axis: str, d: float) -> list[Check]:
    """Across the whole width at each face of the column. A pile that pushes within 2d of it counts less."""
    cap, places, found = whole.cap, along(whole.positions, axis), []
    width, face = width_across(shared.plan, axis), column_side(cap, axis) / 2
    for bars, forces, is_direct in zip(
        layers_along(cap, axis),
        ([-N for N in shared.least_of_column], shared.most),
        (False, True),
        strict=True,
    ):
        for side in (1, -1):
            working, shears = Working(), []
            for at, N in zip(places, forces, strict=True):
                if side * at > face and N > 0:
                    a_v = abs(at) - face - 0.3 * whole.pile.D
                    shears.append(N * min(max(1000 * a_v / (2 * d), 0.25), 1.0) if is_direct else N)
            if shears:
                V = working.add("V_Ed", sum(shears), "kN", _SHORT_SPAN)
                rho = layer_area(bars, width) / (width * d)
                V_Rd = working.include(shear_without_links(width, d, whole.materials.concrete, rho, 0.0))
                found.append(check(V, V_Rd, "kN", "§4.1.2.3.5.1", working))
    return found


def _anchorage(whole: Foundation, bars: BarSet, T: float, As: float) -> Check:
    """From the inner face of the outer pile."""
    cap, materials = whole.cap, whole.materials
    stress = min(1000 * T / As, materials.steel.fyd)
    needed = anchorage_length(materials.concrete, materials.steel, bars.largest, "good", stress)
    upright = cap.h - 2 * cap.edge if materials.bent_up else 0.0
    return check(
        needed.value, 1000 * (cap.overhang + whole.pile.D / 2) - cap.edge + upright, "mm", "§4.1.2.3.10"
    )


def _strength(
    working: Working, whole: Foundation, shared: Shared, ties: dict[str, tuple[float, float]], d: float
) -> Checks:
    cap, materials = whole.cap, whole.materials
    checks: Checks = {}
    tops, anchorages = [], []
    for axis, (T_top, T) in ties.items():
        width, (top, bottom) = width_across(shared.plan, axis), layers_along(cap, axis)
        As_top = working.add(f"As_top_{axis}", layer_area(top, width), "mm²", CLAUSE)
        As = working.add(f"As_{axis}", layer_area(bottom, width), "mm²", CLAUSE)
        made_of = (width, d, materials.concrete, materials.steel)
        checks[f"tie_{axis}"] = check(T, tie_resistance(As, *made_of), "kN", CLAUSE)
        tops.append(check(T_top, tie_resistance(As_top, *made_of), "kN", CLAUSE))
        if T and As:
            anchorages.append(_anchorage(whole, bottom, T, As))
    shears: list[Check | Omission] = [each for axis in AXES for each in _shear(whole, shared, axis, d)]
    at_face = 1000 * abs(shared.N) / (2 * (cap.c_x + cap.c_y) * d)
    direct = not_required("every pile stands under the column", CLAUSE)
    return checks | {
        "top_tie": worst(*tops),
        "shear": worst(*shears, direct),
        "punching_face": check(at_face, crushing_stress(materials.concrete), "MPa", "EN 1992-1-1 (6.53)")
        if shears
        else direct,
        "hangers": not_checked("the bars that hang a column in tension from the cap", CLAUSE)
        if shared.N < 0
        else not_required("the column presses on the cap", CLAUSE),
        "anchorage": worst(*anchorages, not_required("no bottom bar carries tension", CLAUSE)),
    }


@sheet_function("PILE_CAP_CHECKS", CLAUSE, example=("ULS", 2400, 60, 30, 120, 50, *EXAMPLE_GROUP))
def cap_checks(
    situation: Combination,
    N: ColumnForce,
    V_x: ShearX,
    V_y: ShearY,
    M_x: MomentX,
    M_y: MomentY,
    pile: PileTable,
    layers: Layers,
    cap: CapTable,
    positions: Positions,
    materials: MaterialsTable,
    N_G: GravityForce | None = None,
) -> Checklist:
    """A rigid cap by struts and ties, under the reaction that PILE_FORCES takes.

    The struts run from the column's quarter points to the piles, with a lever arm of 0.85·d. The checks are
    tie_x, tie_y, top_tie, pile_node, column_node, shear, punching_face, anchorage and hangers, and in service
    stresses and cracking. Items: T_x, T_y, T_top_x, T_top_y, C and theta (the worst strut), tie_x.ratio and
    the like.
    """
    whole, working = Foundation(pile[0], layers, cap[0], positions, materials[0]), Working()
    shared, own = share_out(working, whole, situation, N, (V_x, V_y, M_x, M_y), N_G), whole.cap
    checks: Checks = dict.fromkeys(_STRENGTH, ONLY_ULTIMATE)
    checks |= dict.fromkeys(("stresses", "cracking"), ONLY_IN_SERVICE)
    if situation == "SLD":
        return checklist(dict.fromkeys(checks, not_required("at SLD only the soil is checked", SEISMIC)))
    d = working.add("d", own.h - own.edge, "mm", CLAUSE)
    z = working.add("z", LEVER_ARM * d / 1000, "m", CLAUSE)
    working.unconfirmed("the cap's struts and ties have no published example to test them", CLAUSE)
    ties = _ties(working, whole, shared, z)
    if situation == "SLS":
        bending = [
            (
                Rectangle(width_across(shared.plan, axis), own.h, own.edge, *layers_along(own, axis)),
                sign * T * z,
            )
            for axis, pair in ties.items()
            for T, sign in zip(pair, (-1, 1), strict=True)
            if T > 0
        ]
        return checklist(checks | service_checks(bending, whole.materials), working)
    return checklist(
        checks | _strength(working, whole, shared, ties, d) | _nodes(working, whole, shared, z), working
    )
