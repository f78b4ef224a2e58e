"""A wall at the foot of every upper storey, under the envelopes of its base forces (§7.4.4.5.1)."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated

from xl_ntc.concrete.frames.limits import Rules
from xl_ntc.concrete.materials import ConcreteClass, RebarGrade
from xl_ntc.concrete.quantities import AxialForce, EdgeDistance, Force, Moment
from xl_ntc.concrete.walls.envelopes import SAME_LEVEL, Profile
from xl_ntc.concrete.walls.geometry import (
    CLAUSE,
    BoundaryLength,
    Level,
    StoreyHeight,
    Thickness,
    WallHeight,
    WallLength,
)
from xl_ntc.concrete.walls.layout import EXAMPLE, Boundary, Horizontal, Middle, Web, lay_out
from xl_ntc.concrete.walls.section_check import Demand, Design, Joint, WallSection
from xl_ntc.core import Checklist, Number, Omission, Working, check, checklist, not_required, sheet_function
from xl_ntc.core.checks import severity

_ROWS = ("bending", "tension", "vertical_steel", "crushing", "sliding", "second_order")


def storey_foot(
    profile: Profile, section_at: Callable[[float], WallSection], floor: int
) -> tuple[float, WallSection, Demand]:
    """The height of a floor, and the section that stands on it, with its forces."""
    z = profile.hw * floor / profile.storeys
    section = section_at(z)
    # A dissipative zone within the first storey holds no floor, however low the mean storey is.
    if section.critical and profile.hcr > (section_at(0.0).hs or 0.0):
        section = replace(section, joint=Joint())
    demand = Demand(
        *(profile.axial_force(z), profile.variation(z), profile.moment(z), profile.M_weak),
        V=profile.storey_shear(floor),
        unraised=profile.unraised,
    )
    return z, section, demand


def worst_storeys(
    working: Working, profile: Profile, section_at: Callable[[float], WallSection], prefix: str = ""
) -> Rules:
    """Each check of a section at the storey where it is worst, whose foot is recorded as ``<check>.z``."""
    rules: Rules = {prefix + name: not_required("the wall has no upper storey", CLAUSE) for name in _ROWS}
    for floor in range(1, profile.storeys):
        z, section, demand = storey_foot(profile, section_at, floor)
        for name, rule in section.rules(Working(), demand).items():
            so_far = rules[prefix + name]
            if isinstance(so_far, Omission) or not (
                isinstance(rule, Omission) or severity(rule) <= severity(so_far)
            ):
                rules[prefix + name] = rule
                if not isinstance(rule, Omission):
                    working.add(f"{prefix}{name}.z", z, "m", CLAUSE)
    return rules


@sheet_function(
    "WALL_STOREYS_CHECK",
    CLAUSE,
    example=(*EXAMPLE, "φ12/30", "C25/30", "B450C", 10.5, 3, 2.5, 435, 2171.4, 504, 416),
)
def storeys_check(
    bw: Thickness,
    lw: WallLength,
    edge: EdgeDistance,
    lc: BoundaryLength,
    boundary: Boundary,
    web: Web,
    horizontal: Horizontal,
    concrete: ConcreteClass,
    steel: RebarGrade,
    hw: WallHeight,
    storeys: Annotated[int, Number(ge=1, le=100)],
    hcr: Level,
    N: AxialForce,
    M_Ed: Moment,
    V_A: Force,
    V_B: Force,
    M_top: Moment = 0.0,
    V_top: Force | None = None,
    M_weak: Moment = 0.0,
    delta_N: Force = 0.0,
    middle: Middle | None = None,
    z_change: Level = 0.0,
    boundary_above: Boundary | None = None,
    web_above: Web | None = None,
    horizontal_above: Horizontal | None = None,
    dual: bool = True,
    elastic: bool = False,
    hs: StoreyHeight | None = None,
) -> Checklist:
    """The worst of a wall's upper storeys: a table with a row per check.

    Rows: bending, tension, vertical_steel, crushing, sliding (of floors within hcr), second_order.
    The storeys are equal, and each adds the same gravity load. The moments are those of WALL_MOMENT_ENVELOPE.
    Items: ratio, verdict, governing, "tension.ratio" and the like, and "tension.z", the storey's foot in m.

    Args:
        storeys: Storeys that the wall rises through.
        hcr: Height of the dissipative zone; 0 for none.
        N: Axial force from gravity at the base, compression positive.
        M_Ed: Moment at the base, from the analysis.
        V_A: Shear at the base, already amplified.
        V_B: Largest shear from hw/3 up, already amplified.
        M_top: Value at the top of the straight line that covers the moments of the analysis.
        V_top: Shear of the top storey, already amplified; a parabola joins it to V_B. Blank for V_B.
        M_weak: Moment across the wall, at every storey.
        delta_N: Seismic variation of N at the base. It falls evenly to 0 over the top two thirds.
        z_change: Height from which the next three arguments hold.
        boundary_above: Boundary bars from there up, with none on the short sides. Blank for no change.
        web_above: Vertical web bars from there up. Blank for no change.
        horizontal_above: Horizontal bars from there up. Blank for no change.
        dual: The wall is part of a frame-wall system. If it is slender, the shear is at least V_A/2.
        elastic: Non-dissipative design: the resistance is the first-yield moment.
        hs: Clear height of a storey. Without it, slenderness out of the plane is not checked.
    """

    def section_at(z: float) -> WallSection:
        ends, between, links, sides = boundary, web, horizontal, middle
        if z >= z_change - SAME_LEVEL:
            if boundary_above is not None:
                ends, sides = boundary_above, None
            between, links = web_above or web, horizontal_above or horizontal
        layout = lay_out(bw, lw, edge, lc, ends, between, sides)
        return WallSection(Design(concrete, steel, elastic=elastic), layout, links, z < hcr - SAME_LEVEL, hs)

    profile = Profile(
        hw=hw, lw=lw, storeys=storeys, hcr=hcr, N=N, delta_N=delta_N, M=M_Ed, M_top=M_top, M_weak=M_weak,
        V_A=V_A, V_B=V_B, V_top=V_top, dual=dual,
    )  # fmt: skip
    working = Working()
    rules = worst_storeys(working, profile, section_at)
    # These three have had a row since the first release, even where no storey calls for them.
    for name, unit, clause in (
        ("bending", "kNm", CLAUSE),
        ("tension", "kN", "[7.4.16]"),
        ("vertical_steel", "%", "[7.4.17]"),
    ):
        if isinstance(rules[name], Omission):
            rules[name] = check(0.0, 0.0, unit, clause)
            working.add(f"{name}.z", 0.0, "m", CLAUSE)
    return checklist(rules, working)
