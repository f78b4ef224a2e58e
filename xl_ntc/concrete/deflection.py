"""Deflection of beams and slabs: the limit on span over depth, and the calculation (§C4.1.2.2.2)."""

from typing import Annotated, Literal, NamedTuple

import numpy as np

from xl_ntc.concrete.creep import CreepCoefficient, shrinkage_strain
from xl_ntc.concrete.materials import STEEL_MODULUS, ConcreteClass, RebarGrade
from xl_ntc.concrete.quantities import Moment, Size, SteelRatio
from xl_ntc.concrete.section.model import Geometry, read_geometry
from xl_ntc.concrete.section.service import elastic_stresses, transformed_section
from xl_ntc.concrete.section.tables import EXAMPLE, Bars, Outline
from xl_ntc.concrete.slenderness import creep_or_default
from xl_ntc.core import (
    Check,
    Checklist,
    Choice,
    Floats,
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

CLAUSE = "§C4.1.2.2.2"
_SYSTEMS = {"simple": 1.0, "end_span": 1.3, "inner_span": 1.5, "flat_slab": 1.2, "cantilever": 0.4}
_STATIONS = (np.arange(2000) + 0.5) / 2000

Span = Annotated[
    float, Number("m", ge=0.2, le=50, hint="spans are in m", help="Span, or the reach of a cantilever.")
]
Shrinkage = Annotated[float, Number(ge=-0.002, le=0, hint="shrinkage is negative, as from RC_SHRINKAGE")]
System = Annotated[
    Literal["simple", "end_span", "inner_span", "flat_slab", "cantilever"],
    Choice(
        {
            "simple": ("simply supported", "appoggiata"),
            "end_span": ("campata terminale", "campata di riva"),
            "inner_span": ("campata intermedia",),
            "flat_slab": ("piastra", "piastra su pilastri"),
            "cantilever": ("mensola", "sbalzo"),
        },
        help="Structural system of Tab. C4.1.I.",
    ),
]


@sheet_function("RC_SPAN_DEPTH", CLAUSE, example=(5, 400, "simple", "C25/30", "B450C", 0.008))
def span_depth(
    span: Span,
    h: Size,
    system: System,
    concrete: ConcreteClass,
    steel: RebarGrade,
    rho: SteelRatio,
    rho_comp: SteelRatio = 0.0,
    surplus: Annotated[float, Number(gt=0, le=100)] = 1.0,
    flanged: bool = False,
    partitions: bool = True,
) -> Checklist:
    """Span over depth against the limit of [C4.1.4], within which no deflection need be calculated.

    The check is "span_depth"; RC_DEFLECTION may still pass a member that fails it. Over 10 m it is not
    checked. Items: K, k_steel, k_flange, k_partitions.

    Args:
        h: Overall depth.
        rho: Ratio of the tension steel at midspan, or at a cantilever's root; of a T, on its web.
        rho_comp: Ratio of the compression steel there.
        surplus: Tension steel provided, over that which the ultimate limit state needs.
        flanged: A T whose flange is at least three times as wide as its web.
        partitions: The member carries partitions that can crack.
    """
    if rho <= 0:
        raise InputError("the limit needs tension steel", argument="rho")
    working = Working()
    if span > 10:
        return checklist({"span_depth": not_checked("over 10 m the deflection must be calculated", CLAUSE)})
    K = working.add("K", _SYSTEMS[system], "", "Tab. C4.1.I")
    k_steel = working.add("k_steel", 500 * surplus / steel.fyk, "", "[C4.1.4]")
    k_flange = working.add("k_flange", 0.8 if flanged else 1.0, "", CLAUSE)
    reference = 8.5 if system == "flat_slab" else 7.0
    k_partitions = working.add("k_partitions", min(reference / span, 1.0) if partitions else 1.0, "", CLAUSE)
    limit = working.add(
        "lambda_lim",
        K * (11 + 0.0015 * concrete.fck / (rho + rho_comp)) * k_steel * k_flange * k_partitions,
        "",
        "[C4.1.4]",
    )
    working.note(
        "the coefficient of fck is 0.0015, which gives Tab. C4.1.I; the text prints 0.015", "[C4.1.4]"
    )
    return checklist({"span_depth": check(1000 * span / h, limit, "", "[C4.1.4]")}, working)


class Flexure(NamedTuple):
    """Curvatures in 1/mm, positive in the sense of the span's moment: per kNm, and per unit of shrinkage."""

    uncracked: Floats
    cracked: Floats


def flexure_of(geometry: Geometry, sign: float, Ec: float) -> Flexure:
    n = STEEL_MODULUS / Ec
    # The bars hold shrinkage back, which acts as a tension at each of them.
    held = STEEL_MODULUS * np.array([geometry.areas.sum(), *(geometry.areas @ geometry.bars)])
    loads = np.column_stack([[0.0, 0.0, 1e6 * sign], -held])
    planes = (np.array([1.0, 0.0, 0.0]), elastic_stresses(geometry, 0, sign, 0, n).cracked)
    return Flexure(
        *(sign * np.linalg.solve(transformed_section(geometry, plane, n), loads)[2] / Ec for plane in planes)
    )


def cracking_moment(geometry: Geometry, sign: float, concrete: ConcreteClass) -> float:
    plane = elastic_stresses(geometry, 0, sign, 0, STEEL_MODULUS / concrete.Ecm).uncracked
    return concrete.fctm / -float((plane[0] + geometry.polygon.start @ plane[1:]).min())


def cracked_share(moments: Floats, M_cr: float, c: float) -> Floats:
    """ζ of [C4.1.3]. Where the moment reverses, it is 0: cracks there would only lift the span."""
    return np.asarray(np.where(moments > M_cr, 1 - c * (M_cr / np.maximum(moments, M_cr)) ** 2, 0.0))


def _displacements(
    flexure: Flexure, moments: Floats, zeta: Floats, shrinkage: float, span: float, cantilever: bool
) -> Floats:
    """Curvatures interpolated by [C4.1.2] and integrated twice, in mm."""
    uncracked, cracked = (bent * moments + shrunk * shrinkage for bent, shrunk in flexure)
    step = 1000 * span / len(moments)
    turns = (zeta * cracked + (1 - zeta) * uncracked) * step
    offsets = np.cumsum(np.cumsum(turns) - turns / 2) * step
    chord = offsets[-1] * np.arange(1, len(moments) + 1) / len(moments)
    return np.asarray(offsets if cantilever else chord - offsets)


def _diagram(M: float, M_left: float, M_right: float, cantilever: bool) -> Floats:
    """The moments under an even load, positive in the sense of M."""
    at = _STATIONS
    if cantilever:
        if M_left or M_right:
            raise InputError("a cantilever has only the moment M, at its root", argument="M_left")
        # A load at the tip bends it more than an even one with the same moment.
        return np.asarray(abs(M) * (1 - at))
    ends = M_left * (1 - at) + M_right * at
    return np.asarray(np.sign(M) * (ends + (M - (M_left + M_right) / 2) * 4 * at * (1 - at)))


def effective_modulus(concrete: ConcreteClass, phi: float) -> float:
    return concrete.Ecm / (1 + phi)


def deflection_checks(span: float, f: float, f_late: float | None) -> dict[str, Check | Omission]:
    """``f_late`` follows the building of partitions that can crack, if there are any."""
    return {
        "deflection": check(f, 1000 * span / 250, "mm", CLAUSE),
        "partitions": not_required("the member carries no partitions that can crack", CLAUSE)
        if f_late is None
        else check(f_late, 1000 * span / 500, "mm", CLAUSE),
    }


@sheet_function("RC_DEFLECTION", CLAUSE, example=(*EXAMPLE[:3], 5.5, 55))
def deflection(
    outline: Outline,
    bars: Bars,
    concrete: ConcreteClass,
    span: Span,
    M: Moment,
    cantilever: bool = False,
    phi: CreepCoefficient | None = None,
    eps_cs: Shrinkage | None = None,
    M_rare: Moment | None = None,
    M_left: Moment = 0.0,
    M_right: Moment = 0.0,
    partitions: bool = True,
    M_before: Moment = 0.0,
) -> Checklist:
    """Long-term deflection of a member of one section: a table of "deflection" and "partitions", in mm.

    The limits are span/250, and span/500 for what follows the building of partitions. A span has an even
    load; a cantilever has its load at the tip, and a root that does not turn. Items: phi, eps_cs, E_eff,
    M_cr, zeta, f, f_before.

    Args:
        M: Quasi-permanent Mx at midspan, or at a cantilever's root.
        cantilever: The member is a cantilever.
        phi: Creep coefficient. Blank is that of loading at 30 days in air at 55%.
        eps_cs: Shrinkage strain. Blank is the final one in air at 55%.
        M_rare: Characteristic Mx at the same section, which cracks the member. Blank is M.
        M_left: Quasi-permanent Mx at one end of a continuous span; negative where it hogs.
        M_right: The same at the other end.
        partitions: The member carries partitions that can crack.
        M_before: Mx at the same section before the partitions are built.
    """
    if not M:
        raise InputError("the moment is 0, so the member has no side in tension", argument="M")
    if M_rare is not None and M_rare / M < 1:
        raise InputError(
            f"{M_rare:g} kNm must have the sign of M and be at least as large", argument="M_rare"
        )
    if not 0 <= M_before / M <= 1:
        raise InputError(f"{M_before:g} kNm must have the sign of M and be no larger", argument="M_before")
    geometry, working, sign = read_geometry(outline, bars), Working(), float(np.sign(M))
    phi = creep_or_default(working, phi, geometry.area, geometry.polygon.perimeter)
    if eps_cs is None:
        working.note("eps_cs not given: the final shrinkage in air at 55% is assumed", "§11.2.10.6")
        eps_cs = shrinkage_strain(concrete, 2 * geometry.area / geometry.polygon.perimeter, 0.55).value
    working.add("eps_cs", eps_cs, "", "[11.2.6]")
    if M_rare is None:
        working.unsafe_default("the member is cracked by no more than its quasi-permanent load", "[C4.1.3]")
    if cantilever:
        working.note("the turning of the root adds to this deflection", CLAUSE)
    E_eff = working.add("E_eff", effective_modulus(concrete, phi), "MPa", "EN 1992-1-1 (7.20)")
    M_cr = working.add("M_cr", cracking_moment(geometry, sign, concrete), "kNm", CLAUSE)
    moments = _diagram(M, M_left, M_right, cantilever)
    zeta = cracked_share(moments * (M_rare or M) / M, M_cr, 0.5)
    working.add("zeta", float(zeta.max()), "", "[C4.1.3]")
    # Shrinkage can lift a member as well, and is then left out.
    lasting = flexure_of(geometry, sign, E_eff)
    final = np.array(
        [_displacements(lasting, moments, zeta, each, span, cantilever) for each in (0, -eps_cs)]
    )
    f = working.add("f", float(np.abs(final).max()), "mm", "[C4.1.2]")
    f_late = None
    if partitions:
        early, at_once = moments * M_before / M, flexure_of(geometry, sign, concrete.Ecm)
        before = _displacements(at_once, early, cracked_share(early, M_cr, 1.0), 0.0, span, cantilever)
        working.add("f_before", float(np.abs(before).max()), "mm", "[C4.1.2]")
        f_late = float(np.abs(final - before).max())
    return checklist(deflection_checks(span, f, f_late), working)
