"""The rules of §4.1.6.1 on the bars and links of any section."""

import math

import numpy as np

from xl_ntc.concrete.bar_text import BarSet, BarText, area_of_bars
from xl_ntc.concrete.materials import B450A, LEAST_REINFORCED_FCK, ConcreteClass, RebarGrade
from xl_ntc.concrete.minimum_steel import (
    beam_minimum_links,
    beam_minimum_steel,
    column_minimum_links,
    column_minimum_steel,
)
from xl_ntc.concrete.quantities import EffectiveDepth, WebWidth
from xl_ntc.concrete.section.member import UPRIGHT, Member, Shape
from xl_ntc.concrete.section.model import Geometry, read_geometry
from xl_ntc.concrete.section.polygon import widest_spacing
from xl_ntc.concrete.section.tables import EXAMPLE, EXAMPLE_LOADS, Bars, Loads, Outline
from xl_ntc.core import (
    Check,
    Checklist,
    Floats,
    InputError,
    Omission,
    Working,
    check,
    checklist,
    condition,
    not_required,
    sheet_function,
)

BEAMS, COLUMNS = "§4.1.6.1.1", "§4.1.6.1.2"
_NOT_A_COLUMN = not_required("the rule is for columns", COLUMNS)
_NOT_A_BEAM = not_required("the rule is for beams", BEAMS)


def link_areas(links: BarSet) -> tuple[float, float]:
    """The area of all legs and of one leg, in mm²/m."""
    if not links.groups:
        return 0.0, 0.0
    if not links.spacing:
        raise InputError('links need a spacing, as in "2φ8/15"', argument="links")
    areas = area_of_bars(links)
    return areas["legs_per_metre"], areas["per_metre"]


def _steel_beyond_centroid(geometry: Geometry, axis: int, side: int) -> float:
    return float(geometry.areas[side * geometry.bars[:, axis] > 0.5].sum())


def _face_in_tension(geometry: Geometry, loads: Floats, axis: int, side: int) -> bool:
    """Whether a moment stretches the face, or an axial tension outweighs the moment that compresses it."""
    N, moment, other = loads[:, 0], loads[:, 2 - axis], loads[:, 1 + axis]
    reach = float((side * geometry.polygon.start[:, axis]).max())
    if axis == 0:  # the sides count only where the section is mainly bent that way
        return bool(((side * moment < 0) & (np.abs(moment) > np.abs(other))).any())
    stress = N + 1000 * side * moment * reach / geometry.gyration[axis, axis]
    return bool(((side * moment < 0) | (stress < 0)).any())


def _least_tension_steel(
    geometry: Geometry, concrete: ConcreteClass, steel: RebarGrade, flanged: bool, axis: int, side: int
) -> Check:
    heights, across = side * geometry.polygon.start[:, axis], geometry.polygon.start[:, 1 - axis]
    working = Working()
    width = np.ptp(across[heights > heights.max() - 1e-6]) if flanged else geometry.area / np.ptp(heights)
    bt = working.add("bt", float(width), "mm", "[4.1.45]")
    d = working.add("d", float((side * geometry.bars[:, axis]).max() - heights.min()), "mm", "[4.1.45]")
    least = beam_minimum_steel(bt, d, concrete, steel).value
    return check(least, _steel_beyond_centroid(geometry, axis, side), "mm²", "[4.1.45]", working)


def _spacing(outline: Floats, bars: Floats, member: str) -> float:
    """A wall may have one layer of bars, which makes no ring."""
    extents = np.ptp(bars[:, :2], axis=0)
    if member == "wall" and extents.min() < 1 < extents.max():
        return float(np.diff(np.sort(bars[:, extents.argmax()])).max())
    return widest_spacing(outline, bars[:, :2])


def grade_diameters(steel: RebarGrade, diameters: Floats) -> Check:
    return check(float(diameters.max()), 10.0 if steel.name == B450A.name else 40.0, "mm", "§11.3.2.4")


@sheet_function("RC_STEEL_LIMITS", "§4.1.6.1", example=(*EXAMPLE, "beam", EXAMPLE_LOADS))
def steel_limits(
    outline: Outline,
    bars: Bars,
    concrete: ConcreteClass,
    steel: RebarGrade,
    member: Member,
    loads: Loads,
    shape: Shape = "polygon",
) -> Checklist:
    """Least and most longitudinal steel of any section, outside seismic detailing.

    The checks are "least_steel" for columns and walls; "least_bottom", "least_top" and "least_side" for each
    face of a beam or slab that a load stretches; "most_steel"; "least_diameter" for columns, and
    "bar_spacing" for walls too; "most_diameter" of the grade; and "least_class" of the concrete.

    Args:
        shape: For a T or an L, the width in tension is that of the face. Other shapes take their mean width.
    """
    geometry, working = read_geometry(outline, bars), Working()
    total = working.add("As", float(geometry.areas.sum()), "mm²")
    N = float(loads[:, 0].max())
    column = column_minimum_steel(geometry.area, N, steel)
    upright = member in UPRIGHT
    checks: dict[str, Check | Omission] = {
        "least_steel": check(column.value, total, "mm²", "[4.1.46]") if upright else _NOT_A_COLUMN
    }
    for name, axis, sides in (("bottom", 1, [-1]), ("top", 1, [1]), ("side", 0, [-1, 1])):
        faces = [
            _least_tension_steel(geometry, concrete, steel, axis == 1 and shape in ("T", "L"), axis, side)
            for side in sides
            if not upright and _face_in_tension(geometry, loads, axis, side)
        ]
        unstretched = _NOT_A_BEAM if upright else not_required("no load stretches this face", BEAMS)
        checks[f"least_{name}"] = max(faces, key=lambda face: face.value.ratio) if faces else unstretched
    most = total if upright else max(_steel_beyond_centroid(geometry, 1, side) for side in (-1, 1))
    checks["most_steel"] = check(most, column["As_max"], "mm²", "§4.1.6.1")
    checks["least_diameter"] = checks["bar_spacing"] = _NOT_A_COLUMN
    if member == "column":
        checks["least_diameter"] = check(
            column["diameter_min"], float(geometry.diameters.min()), "mm", COLUMNS
        )
    if upright:
        checks["bar_spacing"] = check(_spacing(outline, bars, member), column["spacing_max"], "mm", COLUMNS)
    checks["most_diameter"] = grade_diameters(steel, geometry.diameters)
    checks["least_class"] = check(LEAST_REINFORCED_FCK, concrete.fck, "MPa", "Tab. 4.1.II")
    return checklist(checks, working)


def _thinnest_compressed_bar(geometry: Geometry, loads: Floats) -> float | None:
    """Among the outer rows that some load compresses."""
    thinnest = math.inf
    for side in (-1, 1):
        heights = side * geometry.bars[:, 1]
        if (side * loads[:, 1] > 0).any():
            thinnest = geometry.diameters[heights > max(heights.max() - 1, 0)].min(initial=thinnest)
    return float(thinnest) if math.isfinite(thinnest) else None


@sheet_function(
    "RC_LINK_LIMITS", "§4.1.6.1", example=(*EXAMPLE[:2], "beam", EXAMPLE_LOADS, "2φ8/15", 300, 460)
)
def link_limits(
    outline: Outline,
    bars: Bars,
    member: Member,
    loads: Loads,
    links: BarText,
    bw: WebWidth,
    d: EffectiveDepth,
) -> Checklist:
    """Least links of a beam or column, outside seismic detailing: "least_links", "link_spacing", "link_size".

    A slab needs none, but any that it has are at most 0.8·d apart.

    Args:
        links: Legs, diameter and spacing, as in "2φ8/15"; 0 for none.
    """
    geometry, (Asw, _) = read_geometry(outline, bars), link_areas(links)
    spacing = links.spacing or math.inf
    checks: dict[str, Check | Omission] = {
        "least_links": _NOT_A_BEAM,
        "link_spacing": not_required("the rule is for beams and columns", "§4.1.6.1"),
        "link_size": _NOT_A_COLUMN,
    }
    if member == "beam":
        limits = beam_minimum_links(bw, d, _thinnest_compressed_bar(geometry, loads))
        checks["least_links"] = check(limits.value, Asw, "mm²/m", BEAMS)
    elif member == "column":
        limits = column_minimum_links(float(geometry.diameters.min()), float(geometry.diameters.max()))
        checks["link_size"] = check(limits["diameter_min"], links.smallest, "mm", COLUMNS)
    else:
        if member == "slab" and Asw:
            # A slab needs no links, but those that carry its shear must cross every crack.
            checks["link_spacing"] = check(spacing, beam_minimum_links(bw, d)["s_depth"], "mm", BEAMS)
        return checklist(checks)
    checks["link_spacing"] = (
        check(spacing, limits["s_max"], "mm", "§4.1.6.1") if Asw else condition(False, "§4.1.6.1")
    )
    return checklist(checks)
