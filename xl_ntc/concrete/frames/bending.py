"""Bending resistances of the beams and columns of a frame, from their bars as drawings name them."""

import math
from functools import lru_cache
from typing import Annotated

import numpy as np

from xl_ntc.concrete.bar_text import BarSet, BarText
from xl_ntc.concrete.creep import CreepCoefficient
from xl_ntc.concrete.frames.column_layout import (
    EXAMPLE,
    Depth,
    FaceBars,
    LargestForce,
    LeastForce,
    SideBars,
    Width,
)
from xl_ntc.concrete.frames.limits import MemberSize, take
from xl_ntc.concrete.materials import Concrete, ConcreteClass, Rebar, RebarGrade
from xl_ntc.concrete.quantities import EdgeDistance, Moment, Size, ThinPart
from xl_ntc.concrete.section import ultimate
from xl_ntc.concrete.section.layouts import rectangle_bars, rectangle_outline, tee_outline
from xl_ntc.concrete.section.model import Section, read_section
from xl_ntc.concrete.section.resistance import failure
from xl_ntc.concrete.slenderness import LIMITS, METHODS, BucklingLength, column_slenderness
from xl_ntc.core import (
    Check,
    Checklist,
    Edition,
    Floats,
    InputError,
    Number,
    Result,
    Rows,
    Working,
    check,
    checklist,
    not_checked,
    sheet_function,
)
from xl_ntc.core.checks import NO_CAPACITY_RATIO, tightest
from xl_ntc.core.errors import NUM_ERROR

BEAMS, COLUMNS = "§7.4.4.1.1", "§7.4.4.2.1"
UNIAXIAL_FACTOR = 0.7
_SAMPLES = 7
_FINEST_STEP = 216  # of three rounds of samples that close in on one end
_OTHER_PLANE = not_checked("bending across the plane of the frame", COLUMNS)


def as_array(table: Rows) -> Floats:
    """An outline or a layout without its header."""
    return np.array(table[1:], dtype=float)


def resistance_at(section: Section, N: float, angle: float = 0.0) -> float:
    """In kNm; none beyond the axial limits."""
    if not ultimate.within_limits(section, np.array([1000 * N]))[0]:
        return 0.0
    return failure(section, N, angle).moment / 1e6


@sheet_function("BEAM_MRD", BEAMS, example=(300, 500, 45, "4φ16", "3φ16", "C25/30", "B450C"))
def beam_resistance(
    b: MemberSize,
    h: MemberSize,
    edge: EdgeDistance,
    top: BarText,
    bottom: BarText,
    concrete: ConcreteClass,
    steel: RebarGrade,
    slab_bars: BarText | None = None,
    bf: Size | None = None,
    hf: ThinPart | None = None,
) -> Result[tuple[float, float]]:
    """Bending resistances of a beam, in kNm: one row of hogging (top in tension) and sagging.

    Items: M_hog, M_sag.

    Args:
        b: Width of the web.
        h: Depth.
        top: The top bars, within the web.
        bottom: The bottom bars.
        slab_bars: The top bars of the slab within bf, taken at the level of the others.
        bf: Effective width of a solid slab, from BEAM_SLAB_WIDTH. Blank for a rectangle.
        hf: Thickness of that slab.
    """
    if (bf is None) != (hf is None):
        raise InputError("a slab needs both bf and hf", argument="hf" if hf is None else "bf")
    outline = tee_outline(b, h, bf, hf) if bf and hf and bf > b and hf < h else rectangle_outline(b, h)
    in_slab = [[0.0, h / 2 - edge, size] for size in (slab_bars or BarSet()).diameters("slab_bars")]
    bars = as_array(rectangle_bars(b, h, edge, top, bottom) + in_slab)
    section, working = read_section(as_array(outline), bars, concrete, steel), Working()
    hogging = working.add("M_hog", resistance_at(section, 0.0, 180.0), "kNm", BEAMS)
    return working.result((hogging, working.add("M_sag", resistance_at(section, 0.0), "kNm", BEAMS)))


@sheet_function(
    "BEAM_BENDING_CHECK", BEAMS, example=(300, 500, 45, "4φ16", "3φ16", "C25/30", "B450C", 125, 20)
)
def beam_bending_check(
    b: MemberSize,
    h: MemberSize,
    edge: EdgeDistance,
    top: BarText,
    bottom: BarText,
    concrete: ConcreteClass,
    steel: RebarGrade,
    M_Ed_hog: Moment,
    M_Ed_sag: Moment,
    slab_bars: BarText | None = None,
    bf: Size | None = None,
    hf: ThinPart | None = None,
) -> Checklist:
    """A beam's two moments against the resistances of BEAM_MRD: a table with the rows hogging and sagging.

    Items: M_hog, M_sag, hogs (whether the top is ever in tension), "hogging.ratio" and the like.

    Args:
        b: Width of the web.
        h: Depth.
        top: The top bars, within the web.
        bottom: The bottom bars.
        M_Ed_hog: Largest moment with the top in tension. Its sign is ignored.
        M_Ed_sag: Largest moment with the bottom in tension. Its sign is ignored.
        slab_bars: The top bars of the slab within bf.
        bf: Effective width of a solid slab, from BEAM_SLAB_WIDTH. Blank for a rectangle.
        hf: Thickness of that slab.
    """
    working = Working()
    M_hog, M_sag = working.include(
        beam_resistance(b, h, edge, top, bottom, concrete, steel, slab_bars, bf, hf)
    )
    working.add("hogs", M_Ed_hog != 0, "", BEAMS)
    return checklist(
        {"hogging": check(M_Ed_hog, M_hog, "kNm", BEAMS), "sagging": check(M_Ed_sag, M_sag, "kNm", BEAMS)},
        working,
    )


@lru_cache(maxsize=256)
def column_section(
    b: float, h: float, edge: float, face_bars: BarSet, side_bars: BarSet, concrete: Concrete, steel: Rebar
) -> Section:
    bars = rectangle_bars(b, h, edge, face_bars, face_bars, side_bars)
    return read_section(as_array(rectangle_outline(b, h)), as_array(bars), concrete, steel)


def refuse_reversed(N_min: float, N_max: float, argument: str = "N_min") -> None:
    if N_min > N_max:
        problem = f"{N_min:g} kN is above N_max = {N_max:g} kN; compression is positive"
        raise InputError(problem, argument=argument, code=NUM_ERROR)


@lru_cache(maxsize=64)
def _largest_resistance(section: Section, low: float, high: float) -> float:
    """The domain is convex, so its peak lies next to the best of the samples."""
    low, high = max(low, section.N_min / 1000), min(high, section.N_max / 1000)
    if low >= high:
        return resistance_at(section, low)
    best = resistance_at(section, high)
    if best > resistance_at(section, high - (high - low) / _FINEST_STEP):
        return best  # it still rises there, as in most columns
    for _ in range(3):
        forces = np.linspace(low, high, _SAMPLES).tolist()
        moments = [resistance_at(section, N) for N in forces]
        best = max(moments)
        at = moments.index(best)
        low, high = forces[max(at - 1, 0)], forces[min(at + 1, _SAMPLES - 1)]
    return best


@sheet_function("COLUMN_MRD", COLUMNS, example=(*EXAMPLE, "C25/30", "B450C", 600, 600))
def column_resistance(
    b: Width,
    h: Depth,
    edge: EdgeDistance,
    face_bars: FaceBars,
    side_bars: SideBars,
    concrete: ConcreteClass,
    steel: RebarGrade,
    N_min: LeastForce,
    N_max: LargestForce,
) -> Result[tuple[float, float]]:
    """Least and largest bending resistance of a column over a range of axial force, in kNm: one row.

    The least is for the strong-column rule, and is 0 beyond the axial limits; the largest is for the
    capacity shear. Items: M_min, M_max.
    """
    refuse_reversed(N_min, N_max)
    section, working = column_section(b, h, edge, face_bars, side_bars, concrete, steel), Working()
    least = working.add("M_min", min(resistance_at(section, N) for N in {N_min, N_max}), "kNm", COLUMNS)
    largest = _largest_resistance(section, N_min, N_max)
    return working.result((least, working.add("M_max", largest, "kNm", COLUMNS)))


def _in_bending(section: Section, N: float, M_Ed: float, M_across: float | None, working: Working) -> Check:
    angle = math.degrees(math.atan2(abs(M_across or 0.0), abs(M_Ed)))
    M_Rd = working.add("M_Rd", resistance_at(section, N, angle), "kNm", COLUMNS)
    factor = working.add("factor", UNIAXIAL_FACTOR if M_across is None else 1.0, "", COLUMNS)
    demand = math.hypot(M_Ed, M_across or 0.0)
    if not M_Rd:
        working.note("an axial force is beyond the limits of the section", COLUMNS)
        demand = demand or 1.0  # so that it fails with no moment too
    return check(demand, factor * M_Rd, "kNm", COLUMNS, working)


@sheet_function("COLUMN_BENDING", COLUMNS, example=(*EXAMPLE, "C25/30", "B450C", 500, 700, 150))
def column_bending(
    b: Width,
    h: Depth,
    edge: EdgeDistance,
    face_bars: FaceBars,
    side_bars: SideBars,
    concrete: ConcreteClass,
    steel: RebarGrade,
    N_min: LeastForce,
    N_max: LargestForce,
    M_Ed: Moment,
    M_across: Moment | None = None,
    l0: BucklingLength | None = None,
    l0_across: BucklingLength | None = None,
    phi: CreepCoefficient | None = None,
    edition: Edition = 2018,
) -> Check:
    """A column's moment against its resistance at the worse of two axial forces, in kNm.

    With l0, each moment is that of RC_SLENDERNESS, with the least eccentricity and the second-order effects.
    Items: M_Rd, factor, demand, capacity, ratio, verdict; with l0 also N, M_design and M_design_across.

    Args:
        M_Ed: Moment in the plane of the frame.
        M_across: Moment across it, for a biaxial check. Blank checks one plane with 70% of the resistance.
        l0: Buckling length in the plane of the frame. Without it, slenderness is not checked.
        l0_across: Buckling length across that plane. Blank for l0.
        phi: Creep coefficient. Blank is that of loading at 30 days in air at 55%.
    """
    refuse_reversed(N_min, N_max)
    if l0 is None and l0_across is not None:
        raise InputError("is blank, but l0_across is given", argument="l0")
    section = column_section(b, h, edge, face_bars, side_bars, concrete, steel)

    def under(N: float) -> Check:
        working, moment, across = Working(), M_Ed, M_across
        if l0 is None:
            working.omit("second_order", not_checked("slenderness needs the buckling length l0", LIMITS))
        else:
            working.add("N", N, "kN", COLUMNS)
            in_plane = column_slenderness(b, h, concrete, N, M_Ed, l0, phi, edition=edition)
            take(working, in_plane, "phi")
            moment = working.add("M_design", in_plane["M_Ed"], "kNm", METHODS)
            if M_across is not None:
                other = column_slenderness(h, b, concrete, N, M_across, l0_across or l0, phi, edition=edition)
                across = working.add("M_design_across", other["M_Ed"], "kNm", METHODS)
        if across is None and edition == 2008:
            working.unconfirmed("NTC 2008 allows one plane at a time with 70% of the resistance", COLUMNS)
        if across is None:
            working.omit("other_plane", _OTHER_PLANE)
        return _in_bending(section, N, moment, across, working)

    return tightest(*map(under, {N_min, N_max}))


@sheet_function("COLUMN_SHARE_CHECK", "C7.4.4.2.1", example=(*EXAMPLE, "C25/30", "B450C", 500, 700, 0.6, 110))
def column_share_check(
    b: Width,
    h: Depth,
    edge: EdgeDistance,
    face_bars: FaceBars,
    side_bars: SideBars,
    concrete: ConcreteClass,
    steel: RebarGrade,
    N_min: LeastForce,
    N_max: LargestForce,
    hierarchy_ratio: Annotated[float, Number(ge=0, le=NO_CAPACITY_RATIO)],
    M_Ed: Moment,
    M_across: Moment | None = None,
) -> Check:
    """A column under its share of the beams' overstrength, in kNm. [7.4.4] compares one plane only.

    The share is in proportion to the column's resistance, and at least M_Ed. Items: M_share, M_share_across,
    M_Rd, factor, demand, capacity, ratio, verdict.

    Args:
        hierarchy_ratio: The ratio of COLUMN_HIERARCHY_CHECK at the joint.
        M_Ed: Moment in the plane of the frame, from the analysis.
        M_across: Moment across it, which grows in the same proportion. Blank takes 70% of the resistance.
    """
    refuse_reversed(N_min, N_max)
    working, section = Working(), column_section(b, h, edge, face_bars, side_bars, concrete, steel)
    M_min = min(resistance_at(section, N) for N in {N_min, N_max})
    M_share = working.add("M_share", max(hierarchy_ratio * M_min, abs(M_Ed)), "kNm", "C7.4.4.2.1")
    cases: tuple[float | None, ...]
    if M_across is None:
        working.omit("other_plane", _OTHER_PLANE)
        cases = (None,)
    elif M_Ed:
        cases = (working.add("M_share_across", M_across * M_share / abs(M_Ed), "kNm", "C7.4.4.2.1"),)
    else:
        # There is no proportion to keep, so neither the 70% nor the moment as given is the safe one.
        cases = (None, working.add("M_share_across", M_across, "kNm", "C7.4.4.2.1"))
    return tightest(
        *(_in_bending(section, N, M_share, across, working) for N in {N_min, N_max} for across in cases)
    )


@sheet_function("COLUMN_BASE_CHECK", COLUMNS, example=(*EXAMPLE, "3φ18", "2φ18", "C25/30", "B450C", 500, 700))
def column_base_check(
    b: Width,
    h: Depth,
    edge: EdgeDistance,
    face_bars: FaceBars,
    side_bars: SideBars,
    top_face_bars: FaceBars,
    top_side_bars: SideBars,
    concrete: ConcreteClass,
    steel: RebarGrade,
    N_min: LeastForce,
    N_max: LargestForce,
) -> Check:
    """A column on the foundation: the resistance of its top against that of its base, in kNm.

    Both take the axial forces of the base, so that a column with the same bars throughout meets the rule.

    Args:
        top_face_bars: The face bars at the top of the column.
        top_side_bars: The side bars at the top of the column.
    """
    refuse_reversed(N_min, N_max)
    top, base = (
        min(resistance_at(column_section(b, h, edge, *bars, concrete, steel), N) for N in {N_min, N_max})
        for bars in ((top_face_bars, top_side_bars), (face_bars, side_bars))
    )
    # Beyond the axial limits neither has any resistance, and that is no pass.
    return check(top if base else top or 1.0, base, "kNm", COLUMNS)
