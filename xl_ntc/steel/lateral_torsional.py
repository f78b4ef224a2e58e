"""Lateral-torsional buckling of beams."""

import math
from typing import Annotated, Literal

from xl_ntc.core import Choice, InputError, Number, Omission, Result, Working, not_required, sheet_function
from xl_ntc.steel.buckling import IMPERFECTIONS
from xl_ntc.steel.classification import section_class
from xl_ntc.steel.effective import section_modulus
from xl_ntc.steel.grades import GAMMA_M1, E, G, GammaM, Grade
from xl_ntc.steel.moment_diagrams import Diagram, EndRatio, Shape, shape_of
from xl_ntc.steel.profiles import Profile, Section
from xl_ntc.steel.quantities import IN_METRES, Analysis, Span

ROLLED_PLATEAU = 0.4  # λLT,0, up to which buckling takes nothing off
_LEVELS = {
    "centre": ("center", "centro", "baricentro"),
    "top": ("estradosso", "superiore"),
    "bottom": ("intradosso", "inferiore"),
}
_LEVEL_HELP = "Where a downward load acts: at the shear centre, or on the top or the bottom flange."

LevelName = Literal["centre", "top", "bottom"]
LoadLevel = Annotated[LevelName, Choice(_LEVELS, help=_LEVEL_HELP)]
LevelIfKnown = Annotated[
    LevelName | None,
    Choice(
        _LEVELS, options=tuple(_LEVELS), help=f"{_LEVEL_HELP} Blank is the centre, which is not the safest."
    ),
]
Unrestrained = Annotated[
    float,
    Number(
        "m",
        ge=0,
        le=200,
        hint=IN_METRES,
        help="Distance between restraints against twist; 0 if the compression flange is held throughout.",
    ),
]
Curves = Annotated[Literal["rolled", "general"], Choice({"rolled": ("laminati",), "general": ("generale",)})]


def lateral_waiver(section: Section, length: float) -> Omission | None:
    """Why a beam cannot buckle laterally, if it cannot."""
    if length == 0:
        return not_required("the compression flange is held throughout", "§4.2.4.1.3.2")
    if section.is_hollow and section.h == section.b:
        return not_required("a circular or square tube has no weaker axis", "EN 1993-1-1 §6.3.2.1")
    return None


def _critical_moment(
    section: Section, length: float, shape: Shape, level: str | None, working: Working
) -> float:
    if section.is_angle:
        raise InputError(
            f"lateral-torsional buckling of an angle such as {section.name} is not covered",
            argument="profile",
        )
    if section.is_channel:
        working.note("the channel is loaded through its shear centre; torsion is not checked")
    if level is None:
        level = "centre"
        working.unsafe_default(
            "the load acts at the shear centre; on the top flange it is worse", "[C4.2.30]"
        )
    height = {"centre": 0.0, "top": 0.5, "bottom": -0.5}[level] * section.h
    working.add("C1", shape.C1, "", "[C4.2.31]")
    offset = working.add("C2", shape.C2_below if height < 0 else shape.C2) * working.add("zg", height, "mm")
    euler = math.pi**2 * E * section.Iz / (length * 1e3) ** 2
    lever = math.sqrt(section.Iw / section.Iz + G * section.It / euler + offset**2) - offset
    return working.add("Mcr", shape.C1 * euler * lever / 1e6, "kNm", "[C4.2.30]")


@sheet_function("STEEL_MCR", "[C4.2.30]", example=("IPE 300", 5))
def critical_moment(
    profile: Profile,
    length: Span,
    diagram: Diagram = None,
    psi: EndRatio = None,
    load_level: LevelIfKnown = None,
) -> Result[float]:
    """Elastic critical moment for lateral-torsional buckling between fork supports, in kNm.

    Items: C1, C2, zg, Mcr.

    Args:
        length: Distance between restraints against twist.
    """
    working = Working()
    return working.result(_critical_moment(profile, length, shape_of(diagram, psi), load_level, working))


def lateral_reduction(
    section: Section,
    yield_moment: float,
    length: float,
    shape: Shape,
    level: str | None,
    working: Working,
    method: str = "rolled",
) -> float:
    """χLT, where ``yield_moment`` is Wy·fyk in kNm. The diagram helps through f or through C1, never both."""
    if waiver := lateral_waiver(section, length):
        working.note(f"{waiver.reason}, so the beam cannot buckle laterally", waiver.clause)
        return working.add("chi_LT", 1.0, "", "[4.2.50]")
    rolled = method == "rolled" and section.is_i
    critical = _critical_moment(section, length, shape._replace(C1=1.0) if rolled else shape, level, working)
    slenderness = working.add("lambda_LT", math.sqrt(yield_moment / critical), "", "[4.2.51]")
    curve = "d" if not section.is_i else "b" if section.h / section.b <= 2 else "c"
    working.add("curve_LT", curve, "", "Tab. 4.2.IX")
    alpha = working.add("alpha_LT", IMPERFECTIONS[curve], "", "Tab. 4.2.IX")
    plateau, beta = (ROLLED_PLATEAU, 0.75) if rolled else (0.2, 1.0)
    kc = working.add("kc", shape.kc if rolled else 1.0, "", "Tab. 4.2.X")
    f = working.clamp("f", 1 - 0.5 * (1 - kc) * (1 - 2 * (slenderness - 0.8) ** 2), 0.0, 1.0, "", "[4.2.52]")
    phi = 0.5 * (1 + alpha * (slenderness - plateau) + beta * slenderness**2)
    working.add("Phi_LT", phi, "", "[4.2.50]")
    chi = 1 / (f * (phi + math.sqrt(phi**2 - beta * slenderness**2)))
    return working.add("chi_LT", min(chi, 1 / max(f * slenderness**2, 1.0)), "", "[4.2.50]")


@sheet_function("STEEL_MB_RD", "§4.2.4.1.3.2", example=("IPE 300", "S235", 5, None, "distributed"))
def lateral_buckling_resistance(
    profile: Profile,
    grade: Grade,
    length: Unrestrained,
    diagram: Diagram = None,
    psi: EndRatio = None,
    load_level: LevelIfKnown = None,
    method: Curves = "rolled",
    analysis: Analysis = "plastic",
    gamma_M1: GammaM = GAMMA_M1,
) -> Result[float]:
    """Resistance to lateral-torsional buckling, in kNm.

    Items: class, W, Mcr, lambda_LT, curve_LT, alpha_LT, kc, f, Phi_LT, chi_LT, Mb_Rd.

    Args:
        method: "rolled" has λLT,0 = 0.4, β = 0.75 and the factor f, with Mcr for a constant moment.
            "general" has 0.2 and 1, with the diagram in Mcr; channels and tubes always take it.
    """
    working = Working()
    number = working.add("class", section_class(profile, grade, My=1.0).value, "", "§4.2.3.1")
    modulus = working.add("W", section_modulus(profile, grade, "y", number, analysis), "mm³", "[4.2.49]")
    moment = modulus * grade.at(profile.tf).fyk / 1e6
    chi = lateral_reduction(profile, moment, length, shape_of(diagram, psi), load_level, working, method)
    return working.result(working.add("Mb_Rd", chi * moment / gamma_M1, "kNm", "[4.2.49]"))
