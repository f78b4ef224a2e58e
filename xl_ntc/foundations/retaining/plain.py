"""The sections of a gravity wall of plain concrete (§4.1.11.1)."""

import math
from collections.abc import Callable
from functools import partial
from typing import TypeAlias

from xl_ntc.concrete.frames.limits import Rules
from xl_ntc.concrete.materials import Concrete, ConcreteClass
from xl_ntc.core import (
    Check,
    Checklist,
    InputError,
    Omission,
    Working,
    check,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.foundations.ground import GroundTable
from xl_ntc.foundations.retaining.coefficients import Acceleration
from xl_ntc.foundations.retaining.sections import ULTIMATE, Forces, Loaded, Member
from xl_ntc.foundations.retaining.tables import BACKFILL, GRAVITY, GROUND, Backfills, Wall, Walls, site_of

CLAUSE, FOOTING = "§4.1.11.1", "EN 1992-1-1 §12.9.3"
_SECTIONS = 8
_PLAIN_TENSION, _PEAK_SHEAR = 0.85, 1.5

# The demand and the capacity of a section of this thickness, in m.
Rule: TypeAlias = Callable[[Working, Concrete, float, Forces], tuple[float, float]]


def fixing(wall: Wall) -> Omission:
    if wall.F:
        return not_checked("the fixing of what stands on the wall needs its own check", "§3.1.4.3")
    return not_required("nothing pushes on the top of the wall", "§3.1.4.3")


def _eccentricity(working: Working, concrete: Concrete, a: float, forces: Forces) -> tuple[float, float]:
    """As moments, which stay finite where the water lifts the stem."""
    return abs(forces.M), max(forces.N, 0.0) * a / 2


def _compressed(working: Working, a: float, forces: Forces) -> float:
    if forces.N <= 0:
        return 0.0
    return working.add(
        "x", max(a - 2 * working.add("e", abs(forces.M) / forces.N, "m", CLAUSE), 0.0), "m", CLAUSE
    )


def _compression(working: Working, concrete: Concrete, a: float, forces: Forces) -> tuple[float, float]:
    return abs(forces.N), 1000 * concrete.fcd * _compressed(working, a, forces)


def _tensile_strength(working: Working, concrete: Concrete) -> float:
    return working.add("f_ct1d", _PLAIN_TENSION * concrete.fctd, "MPa", CLAUSE)


def _shear(working: Working, concrete: Concrete, a: float, forces: Forces) -> tuple[float, float]:
    if not (x := _compressed(working, a, forces)):
        return abs(forces.V), 0.0
    f, fcd = _tensile_strength(working, concrete), concrete.fcd
    sigma = working.add("sigma_c", forces.N / (1000 * x), "MPa", CLAUSE)
    limit = working.add("sigma_c_lim", fcd - 2 * math.sqrt(f**2 + fcd * f), "MPa", CLAUSE)
    square = f**2 + sigma * f if sigma <= limit else max(f**2 + sigma * f - (sigma - limit) ** 2 / 4, 0.0)
    return abs(forces.V), 1000 * working.add("f_cvd", math.sqrt(square), "MPa", CLAUSE) * x / _PEAK_SHEAR


def _ledge_bending(working: Working, concrete: Concrete, a: float, forces: Forces) -> tuple[float, float]:
    working.unconfirmed("a plain footing bends within the tensile strength of its concrete", FOOTING)
    return abs(forces.M), 1000 * _tensile_strength(working, concrete) * a**2 / 6


def _ledge_shear(working: Working, concrete: Concrete, a: float, forces: Forces) -> tuple[float, float]:
    return abs(forces.V), 1000 * _tensile_strength(working, concrete) * a / _PEAK_SHEAR


def _use(rule: Rule, concrete: Concrete, section: tuple[float, Loaded]) -> float:
    demand, capacity = rule(Working(), concrete, section[0], section[1].forces)
    return demand / capacity if capacity > 0 else math.inf


def _worst(
    rule: Rule, concrete: Concrete, sections: list[tuple[float, Loaded]], unit: str, clause: str
) -> Check:
    a, loaded = max(sections, key=partial(_use, rule, concrete))
    working, forces = loaded.written()
    return check(*rule(working, concrete, working.add("a", a, "m", CLAUSE), forces), unit, clause, working)


@sheet_function("RETAINING_GRAVITY_CHECK", CLAUSE, example=(GRAVITY, BACKFILL, GROUND, 0.2, "C20/25"))
def gravity_check(
    wall: Walls, backfill: Backfills, ground: GroundTable, a_max: Acceleration, concrete: ConcreteClass
) -> Checklist:
    """A metre of a gravity wall of plain concrete, static and at SLV: a table of the checks of its sections.

    "eccentricity", "compression" and "shear" are the worst of eight sections of the stem, with no tension.
    The others are "toe_bending", "toe_shear", "heel_bending" and "heel_shear". Items, after the name of a
    check: situation, z (the section's depth), a, N, T, M, e, x.
    """
    site = site_of(wall, backfill, ground)
    own, member = site.wall, Member(site, a_max)
    if own.kind != "gravity":
        raise InputError("a cantilever wall is checked by RETAINING_STEEL_CHECK", argument="wall")
    sections = [
        (own.top + (own.front + own.back) * at / _SECTIONS, loaded)
        for at in range(1, _SECTIONS + 1)
        for loaded in member.stem(ULTIMATE, own.height * at / _SECTIONS)
    ]
    rules: Rules = {
        "eccentricity": _worst(_eccentricity, concrete, sections, "kNm/m", CLAUSE),
        "compression": _worst(_compression, concrete, sections, "kN/m", "[4.1.50]"),
        "shear": _worst(_shear, concrete, sections, "kN/m", CLAUSE),
    }
    for part, length in (("toe", own.toe), ("heel", own.heel)):
        found = (
            member.ledge(ULTIMATE, part)
            if length
            else not_required("the slab does not stand out here", CLAUSE)
        )
        for name, rule, unit, clause in (
            ("bending", _ledge_bending, "kNm/m", FOOTING),
            ("shear", _ledge_shear, "kN/m", CLAUSE),
        ):
            rules[f"{part}_{name}"] = (
                found
                if isinstance(found, Omission)
                else _worst(rule, concrete, [(own.slab, each) for each in found], unit, clause)
            )
    working = Working()
    working.unpublished(CLAUSE)
    return checklist(rules | {"fixing": fixing(own)}, working)
