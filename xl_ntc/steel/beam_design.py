"""A single-span steel beam from its characteristic loads: every check, and the lightest section."""

from typing import Annotated

import numpy as np

from xl_ntc.actions.design_values import Situation, combined
from xl_ntc.actions.design_values import Variable as Action
from xl_ntc.actions.load_factors import PSI
from xl_ntc.core import (
    Check,
    Checklist,
    Flag,
    Floats,
    InputError,
    Number,
    Omission,
    Result,
    Working,
    check,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.core.checks import FAIL
from xl_ntc.steel.grades import E, Grade, SteelGrade
from xl_ntc.steel.lateral_torsional import LoadLevel, lateral_buckling_resistance, lateral_waiver
from xl_ntc.steel.members import LOCAL_LOADS, Candidates, IfNone, lightest
from xl_ntc.steel.profiles import Family, Profile, Section, note_forming
from xl_ntc.steel.quantities import IN_METRES, Analysis, Clearance, Span, remarks_of
from xl_ntc.steel.resistance import bending_resistance, shear_resistance
from xl_ntc.steel.section_checks import Checks, Forces, Holes, further_requirements
from xl_ntc.steel.serviceability import VIBRATION_CLAUSE, Cyclic, Use, deflection_limits, vibration_check
from xl_ntc.steel.simple_beams import Beam, Points, Positions, Support, load_positions, loaded_beam
from xl_ntc.steel.stresses import elastic_stress

Structural = Annotated[
    float, Number("kN/m", ge=0, help="Uniform structural load, without the beam's weight.")
]
Permanent = Annotated[float, Number("kN/m", ge=0, help="Uniform non-structural permanent load.")]
Variable = Annotated[float, Number("kN/m", ge=0, help="Uniform variable load.")]
PointLoad = Annotated[float, Number("kN", ge=0, help="That part of the point load at each position.")]
FreeLength = Annotated[
    float | None,
    Number(
        "m",
        ge=0,
        le=200,
        hint=IN_METRES,
        help="Between restraints against twist; 0 if held throughout. Blank: the span, or two cantilevers.",
    ),
]
SelfWeight = Annotated[bool, Flag(help="Whether to add the beam's own weight.")]
Psi1 = Annotated[float | None, Number(ge=0, le=1, help="Frequent share of the variable loads, Tab. 2.5.I.")]
SupportDeflection = Annotated[
    float | None,
    Number("mm", ge=0, help="Of the beams that carry this one, in the frequent combination; 0 on columns."),
]


def _within_parabola(beam: Beam, x: Floats) -> bool:
    """Whether the moments are nowhere above those of a uniform load with the same peak."""
    moments, along = beam.moment(x), x / beam.span
    return bool((moments <= moments.max() * (4 * along * (1 - along) + 1e-6)).all())


def _bending(section: Section, grade: SteelGrade, beam: Beam, analysis: Analysis) -> Check:
    """At the worst section. Only high shear can move that away from the largest moment."""
    x = beam.stations(40)
    moments, shears = np.abs(beam.moment(x)), np.abs(beam.shear(x))
    unreduced, limit = bending_resistance(section, grade, analysis=analysis), shear_resistance(section, grade)
    worst = check(beam.largest_moment(x), unreduced.value, "kNm", "[4.2.11]")
    plastic = analysis == "plastic" and unreduced["class"] <= 2
    fyd = grade.at(section.tf).fyd
    for at in np.flatnonzero(shears > (0.5 * limit.value if plastic else 0.0)):
        moment, shear = float(moments[at]), float(shears[at])
        if plastic:
            reduced = bending_resistance(section, grade, V=min(shear, limit.value)).value
            here = check(moment, reduced, "kNm", "[4.2.32]")
        else:
            here = check(elastic_stress(section, grade, 0.0, moment, shear).value, fyd, "MPa", "[4.2.4]")
        worst = here if here.value.ratio > worst.value.ratio + 1e-9 else worst
    return worst


def _vibration(use: str, own: float, of_support: float | None, cyclic: bool) -> Check | Omission:
    """A beam that fails on rigid supports fails on any. One that passes says nothing of the floor."""
    if use == "roof":
        return not_required("people do not regularly load the roof", VIBRATION_CLAUSE)
    result = vibration_check(own + (of_support or 0.0), cyclic)
    if of_support is None and result.value.verdict != FAIL:
        return not_checked("the floor's frequency: give psi1 and support_deflection", VIBRATION_CLAUSE)
    return result


@sheet_function("STEEL_BEAM_CHECK", "§4.2.4", example=("IPE 300", "S235", 5, 1.92, 11.95, 2))
def beam_check(
    profile: Profile,
    grade: Grade,
    span: Span,
    G1: Structural,
    G2: Permanent,
    Q: Variable,
    length_LT: FreeLength = None,
    use: Use = "brittle_finishes",
    P_G1: PointLoad = 0.0,
    P_G2: PointLoad = 0.0,
    P_Q: PointLoad = 0.0,
    positions: Positions = None,
    support: Support = "simple",
    load_level: LoadLevel = "top",
    analysis: Analysis = "plastic",
    self_weight: SelfWeight = True,
    camber: Clearance = 0.0,
    points: Points = None,
    psi1: Psi1 = None,
    support_deflection: SupportDeflection = None,
    cyclic: Cyclic = False,
) -> Checklist:
    """A table of the checks of a single-span beam under characteristic downward loads.

    Checks: bending, shear, lateral_torsional, deflection_total, deflection_variable, vibration. Items: ratio,
    verdict, governing, q_Ed, P_Ed, M_Ed, V_Ed, chi_LT, deflection_frequent, and "bending.capacity" and the
    like.

    Args:
        camber: Precamber, which is taken off the total deflection.
    """
    working, cantilever = Working(), support == "cantilever"
    if support_deflection is not None and psi1 is None:
        raise InputError("is blank, but the floor's frequency needs it", argument="psi1")
    positions = load_positions(span, positions, points)
    note_forming(profile, working)
    G1 += working.add("self_weight", profile.weight if self_weight else 0.0, "kN/m", "Tab. 3.1.I")

    def under(q: float, point: float) -> Beam:
        return loaded_beam(span, support, q, np.array([point]), positions)

    ultimate = under(
        working.add("q_Ed", combined(G1, G2, Q), "kN/m", "[2.5.1]"),
        working.add("P_Ed", combined(P_G1, P_G2, P_Q), "kN", "[2.5.1]"),
    )
    x = ultimate.stations(400)
    moment = working.add("M_Ed", ultimate.largest_moment(x), "kNm")
    shear = working.add("V_Ed", ultimate.largest_shear(x), "kN")
    length = span * (2 if cantilever else 1) if length_LT is None else length_LT
    parabolic = support == "simple" and length >= span and _within_parabola(ultimate, x)
    waiver = lateral_waiver(profile, length)
    if not (waiver or parabolic):
        working.note("the largest moment is taken as constant between the restraints")
    lateral = lateral_buckling_resistance(
        profile, grade, length, "distributed" if parabolic else None, None, load_level, analysis=analysis
    )
    working.include(lateral)
    # With no psi1, the least of any floor shows whether the beam is sure to fail.
    psi = PSI["A"] if psi1 is None else PSI["A"]._replace(psi1=psi1, psi2=0.0)

    def deflection(combination: Situation, permanent: bool = True) -> float:
        q, point = (
            combined(*((first, second) if permanent else (0, 0)), Action(last, psi), combination=combination)
            for first, second, last in ((G1, G2, Q), (P_G1, P_G2, P_Q))
        )
        return under(q, point).largest_deflection(x, E * profile.Iy)

    total, variable = deflection("characteristic"), deflection("characteristic", permanent=False)
    frequent = working.add("deflection_frequent", deflection("frequent"), "mm", "[2.5.3]")
    limits = deflection_limits(span, use, cantilever).value
    shear_limit = shear_resistance(profile, grade)
    checks: Checks = {
        "bending": _bending(profile, grade, ultimate, analysis),
        "shear": check(shear, shear_limit.value, "kN", "[4.2.16]", remarks_of(shear_limit)),
        "lateral_torsional": waiver or check(moment, lateral.value, "kNm", "[4.2.48]"),
    }
    checks["deflection_total"] = check(total - camber, limits[0], "mm", "Tab. 4.2.XII")
    checks["deflection_variable"] = check(variable, limits[1], "mm", "Tab. 4.2.XII")
    checks["vibration"] = _vibration(use, frequent, support_deflection, cyclic)
    checks |= further_requirements(profile, Forces(0.0, moment, shear), Holes(), working)
    checks["local_loads"] = LOCAL_LOADS
    return checklist(checks, working)


@sheet_function("STEEL_LIGHTEST_BEAM", "§4.2.4", example=("IPE", "S235", 5, 3.84, 5.46, 4, None, 0))
def lightest_beam(
    family: Family,
    grade: Grade,
    span: Span,
    G1: Structural,
    G2: Permanent,
    Q: Variable,
    length_LT: FreeLength = None,
    use: Use = "brittle_finishes",
    P_G1: PointLoad = 0.0,
    P_G2: PointLoad = 0.0,
    P_Q: PointLoad = 0.0,
    positions: Positions = None,
    support: Support = "simple",
    load_level: LoadLevel = "top",
    analysis: Analysis = "plastic",
    self_weight: SelfWeight = True,
    points: Points = None,
    psi1: Psi1 = None,
    support_deflection: SupportDeflection = None,
    cyclic: Cyclic = False,
    among: Candidates = None,
    if_none: IfNone = None,
) -> Result[str]:
    """Name of the lightest section of a family that passes STEEL_BEAM_CHECK, with no camber.

    Items: profile, weight, ratio, governing, checks (the table).
    """
    loads = (grade, span, G1, G2, Q, length_LT, use, P_G1, P_G2, P_Q)
    options = (
        positions,
        support,
        load_level,
        analysis,
        self_weight,
        0.0,
        points,
        psi1,
        support_deflection,
        cyclic,
    )
    return lightest(family, grade, lambda section: beam_check(section, *loads, *options), among, if_none)
