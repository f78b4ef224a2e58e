"""From a column's reaction to the forces in the piles (§6.4.3, §7.2.5)."""

import math
from collections.abc import Sequence
from typing import Annotated, NamedTuple

from xl_ntc.core import InputError, Number, Result, Rows, Working, sheet_function
from xl_ntc.foundations.detailing import EXAMPLE_MATERIALS, Materials, MaterialsTable
from xl_ntc.foundations.ground import GAMMA_WEIGHT
from xl_ntc.foundations.piles import springs
from xl_ntc.foundations.piles.group import AXES, Layout, Plan, along, cap_weight, layout_of, plan_of
from xl_ntc.foundations.piles.soil import profiles_of
from xl_ntc.foundations.piles.tables import (
    DETAILING,
    EXAMPLE_CAP,
    EXAMPLE_LAYERS,
    EXAMPLE_PILE,
    EXAMPLE_POSITIONS,
    GENERAL,
    LATERAL,
    Cap,
    CapTable,
    Combination,
    Layer,
    Layers,
    Pile,
    PileTable,
    Position,
    Positions,
)
from xl_ntc.foundations.quantities import GravityForce
from xl_ntc.foundations.seismic import scaled_axial_force, seismic_action

EARTHQUAKES = ("SLV", "SLD")
EXAMPLE_GROUP = (EXAMPLE_PILE, EXAMPLE_LAYERS, EXAMPLE_CAP, EXAMPLE_POSITIONS, EXAMPLE_MATERIALS)

ShearX = Annotated[float, Number("kN", ge=-1e8, le=1e8, help="Shear along x.")]
ShearY = Annotated[float, Number("kN", ge=-1e8, le=1e8, help="Shear along y.")]
MomentX = Annotated[float, Number("kNm", ge=-1e9, le=1e9, help="Moment that moves the resultant along x.")]
MomentY = Annotated[float, Number("kNm", ge=-1e9, le=1e9, help="Moment that moves the resultant along y.")]
ColumnForce = Annotated[
    float,
    Number(
        "kN", ge=-1e8, le=1e8, help="Force from the column, compression positive, without the cap's weight."
    ),
]


class Foundation(NamedTuple):
    pile: Pile
    layers: tuple[Layer, ...]
    cap: Cap
    positions: Sequence[Position]
    materials: Materials


class Plane(NamedTuple):
    """Along one axis: a pile's force, its head's moment (negative if it fixes it), the group's moment."""

    H: float
    M_head: float
    overturning: float


class Shared(NamedTuple):
    """The column's design force, and each pile's greatest force, its least, and its least without the cap."""

    N: float
    most: list[float]
    least: list[float]
    least_of_column: list[float]
    planes: dict[str, Plane]
    plan: Plan
    shaft: springs.Shaft


def permanent_factor(working: Working, situation: str) -> float:
    return working.add("gamma_G", GAMMA_WEIGHT if situation == "ULS" else 1.0, "", "Tab. 6.2.I")


def lateral_efficiency(working: Working, cap: Cap, count: int) -> float:
    if cap.eta_h is None and count > 1:
        working.unsafe_default("the piles do not shield one another from a transverse load", LATERAL)
    return working.add("eta_h", cap.eta_h if cap.eta_h and count > 1 else 1.0, "", LATERAL)


def is_held(pile: Pile, cap: Cap, layout: Layout, axis: str) -> bool:
    """Whether the heads cannot turn along an axis."""
    return pile.fixed_head and (cap.tied or layout.has_lever[axis])


def _liquefied(pile: Pile, layers: Sequence[Layer]) -> tuple[tuple[float, float], ...]:
    """The depths below the head that liquefy in any profile."""
    gaps = {
        (float(top - pile.head_depth), float(layer.bottom - pile.head_depth))
        for own in profiles_of(pile, layers).values()
        for layer, top in zip(own, [0.0, *(each.bottom for each in own)], strict=False)
        if layer.liquefiable
    }
    return tuple(sorted(gaps))


def _shaft(working: Working, whole: Foundation, situation: str) -> springs.Shaft:
    pile = whole.pile
    if pile.k_h is None:
        raise InputError("the pile's moments need the column k_h", argument="pile")
    EI = working.add("EI", 1000 * whole.materials.concrete.Ecm * math.pi * pile.D**4 / 64, "kNm²", LATERAL)
    k = working.add(
        "k_g", lateral_efficiency(working, whole.cap, len(whole.positions)) * pile.k_h, "kN/m³", LATERAL
    )
    gaps = _liquefied(pile, whole.layers) if situation in EARTHQUAKES else ()
    return springs.Shaft(float(EI), float(pile.D), float(pile.L), float(k), pile.k_grows, gaps)


def _amplified(
    working: Working, cap: Cap, situation: str, N: float, N_G: float | None
) -> tuple[float, float]:
    """The factor of §7.2.5, and the axial force with it."""
    if situation != "SLV" or not cap.amplify:
        return working.add("gamma_Rd", 1.0, "", DETAILING), working.add("N_d", N, "kN", DETAILING)
    if N_G is None:
        raise InputError("is blank, but at SLV the seismic part of N is amplified", argument="N_G")
    factor = working.add("gamma_Rd", seismic_action(1.0, 0.0, cap.ductility)["factor"], "", DETAILING)
    return factor, working.add("N_d", scaled_axial_force(N, N_G, factor), "kN", DETAILING)


def share_out(
    working: Working,
    whole: Foundation,
    situation: str,
    N: float,
    lateral: tuple[float, float, float, float],
    N_G: float | None,
) -> Shared:
    """``lateral`` holds V_x, V_y, M_x and M_y at the top of the cap. They act in every sense."""
    pile, _, cap, positions, _ = whole
    plan, layout = plan_of(working, pile, cap, positions), layout_of(positions)
    n, shaft = working.add("n", len(positions), "", GENERAL), _shaft(working, whole, situation)
    factor, N_d = _amplified(working, cap, situation, N, N_G)
    W, U = cap_weight(working, pile, cap, plan)
    heavy = permanent_factor(working, situation) * W
    light = W - U
    working.add("N_tot", N_d + heavy, "kN", GENERAL)
    shears = {axis: factor * abs(V) for axis, V in zip(AXES, lateral[:2], strict=True)}
    centroid = {
        axis: working.add(f"{axis}_G", sum(along(positions, axis)) / n, "m", GENERAL) if at else 0.0
        for axis, at in layout.centroid.items()
    }
    twist = _twist(working, positions, centroid, shears)
    planes = {}
    for axis, M in zip(AXES, lateral[2:], strict=True):
        H = shears[axis] / n + twist[axis] if twist else shears[axis] / n
        H = working.add(f"H_{axis}", H, "kN", LATERAL)
        at_heads, M_head = factor * abs(M) + shears[axis] * cap.h / 1000, 0.0
        if is_held(pile, cap, layout, axis):
            M_head = -working.add("l_0", springs.fixing_length(shaft), "m", LATERAL) * H
            at_heads -= n * M_head
        elif not (layout.has_lever[axis] or cap.tied):
            M_head = (at_heads + abs(N_d * centroid[axis])) / n
        M_head = working.add(f"M_0_{axis}", M_head, "kNm", LATERAL)
        planes[axis] = Plane(H, M_head, working.add(f"M_g_{axis}", at_heads, "kNm", GENERAL))

    def on_each_pile(weight: float, sense: int) -> list[float]:
        forces = [(N_d + weight) / n] * n
        for axis in AXES:
            if layout.has_lever[axis]:
                M_e = weight * (plan.centre[axis] - centroid[axis]) - N_d * centroid[axis]
                for at, share in enumerate(layout.shares[axis]):
                    sway = planes[axis].overturning * abs(share)
                    forces[at] = forces[at] + sway if sense > 0 else forces[at] - sway
                    if M_e:
                        forces[at] = forces[at] + M_e * share
        return forces

    return Shared(
        N_d, on_each_pile(heavy, 1), on_each_pile(light, -1), on_each_pile(0.0, -1), planes, plan, shaft
    )


def _twist(
    working: Working, positions: Sequence[Position], centroid: dict[str, float], shears: dict[str, float]
) -> dict[str, float]:
    """The largest force that the torque of an offset column adds to a pile, along each axis."""
    if len(positions) == 1 or not any(centroid.values()):
        return {}
    torque = shears["x"] * abs(centroid["y"]) + shears["y"] * abs(centroid["x"])
    M_z = working.add("M_z", torque, "kNm", LATERAL)
    arms = {axis: [abs(at - centroid[axis]) for at in along(positions, axis)] for axis in AXES}
    I_p = working.add("I_p", sum(arm**2 for own in arms.values() for arm in own), "m²", LATERAL)
    return {axis: M_z * max(arms[other]) / I_p for axis, other in zip(AXES, "yx", strict=True)}


def extreme(forces: list[float], sense: int) -> float:
    """Picked by its place, so that the working shows the formula of that pile alone."""
    return forces[max(range(len(forces)), key=lambda at: sense * forces[at])]


@sheet_function(
    "PILE_FORCES", f"{GENERAL}, {DETAILING}", example=("ULS", 2400, 60, 30, 120, 50, *EXAMPLE_GROUP)
)
def pile_forces(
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
) -> Result[tuple[float, float, float, float, float]]:
    """The worst forces in a rigid cap's piles, in one row: N_max, N_min, H, M_Ed, V_Ed, in kN and kNm.

    Shears and moments act in every sense. At SLV they and the seismic part of N take the factor of §7.2.5,
    unless the cap's amplify is off. The pile is elastic, on springs k_h·D, or k_h·z with k_grows. A
    fixed_head adds its moment to the group's. Items: those five, M_0 (the moment put on a head that can
    turn), y (the head's displacement, in mm), N_tot, N_d, gamma_Rd, l_0 (a fixed head's moment over its
    force).
    """
    whole, working = Foundation(pile[0], layers, cap[0], positions, materials[0]), Working()
    shared = share_out(working, whole, situation, N, (V_x, V_y, M_x, M_y), N_G)
    N_max = working.add("N_max", extreme(shared.most, 1), "kN", GENERAL)
    N_min = working.add("N_min", extreme(shared.least, -1), "kN", GENERAL)
    x, y = shared.planes.values()
    H = working.add("H", math.hypot(x.H, y.H), "kN", LATERAL)
    working.add("M_0", math.hypot(max(x.M_head, 0.0), max(y.M_head, 0.0)), "kNm", LATERAL)
    peaks = [springs.peaks(shared.shaft, plane.H, plane.M_head) for plane in (x, y)]
    found = []
    for at, (symbol, unit) in enumerate((("y", "mm"), ("M_Ed", "kNm"), ("V_Ed", "kN"))):
        parts = [
            working.add(f"{symbol}_{axis}", own[at], unit, LATERAL)
            for axis, own in zip(AXES, peaks, strict=True)
        ]
        found.append(working.add(symbol, math.hypot(*parts), unit, LATERAL))
    return working.result((N_max, N_min, H, found[1], found[2]))


@sheet_function("PILE_DIAGRAM", LATERAL, example=("ULS", 2400, 60, 30, 120, 50, *EXAMPLE_GROUP))
def pile_diagram(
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
) -> Rows:
    """Along a pile of PILE_FORCES: a table of z, in m below the head, and of M_x, M_y, V_x and V_y."""
    whole = Foundation(pile[0], layers, cap[0], positions, materials[0])
    shared = share_out(Working(), whole, situation, N, (V_x, V_y, M_x, M_y), N_G)
    x, y = (springs.response(shared.shaft, plane.H, plane.M_head) for plane in shared.planes.values())
    columns = (each[::2].round(3).tolist() for each in (x.z, x.M, y.M, x.V, y.V))
    return [["z", "M_x", "M_y", "V_x", "V_y"], *map(list, zip(*columns, strict=True))]
