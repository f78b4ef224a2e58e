"""Buckling of columns, lateral buckling of beams, and both together (§4.4.8.2)."""

import math
from dataclasses import replace
from typing import Annotated, Literal

from xl_ntc.core import (
    Check,
    Checklist,
    Choice,
    Number,
    Omission,
    Result,
    Working,
    check,
    checklist,
    not_required,
    sheet_function,
)
from xl_ntc.timber.materials import TimberClass
from xl_ntc.timber.quantities import (
    Axial,
    Depth,
    GammaM,
    Kmod,
    MomentY,
    MomentZ,
    Width,
)
from xl_ntc.timber.section import K_M, Section

BEAMS, COLUMNS = "§4.4.8.2.1", "§4.4.8.2.2"
TOGETHER = "EN 1995-1-1 §6.3"
STOCKY = 0.3


_LENGTH = Number("m", ge=0, le=100, hint="lengths of members are in m")
LengthY = Annotated[
    float, replace(_LENGTH, help="Buckling length in the plane of the depth h; 0 if it is held throughout.")
]
LengthZ = Annotated[
    float, replace(_LENGTH, help="Buckling length in the plane of the width b; 0 if it is held throughout.")
]
Unrestrained = Annotated[
    float,
    replace(
        _LENGTH,
        help="Distance between the restraints against twist; 0 if the compressed edge is held throughout.",
    ),
]
Loading = Annotated[
    Literal["any", "uniform"],
    Choice(
        {"any": ("qualsiasi",), "uniform": ("uniforme",)},
        help='"uniform" for a simple span under a uniform load, restrained at its ends alone.',
    ),
]


def column_factor(section: Section, working: Working, axis: str, length: float) -> float:
    """k_crit,c about the axis y or z."""
    timber, side = section.timber, section.h if axis == "y" else section.b
    slenderness = working.add(f"lambda_{axis}", length * 1000 * math.sqrt(12) / side, "", COLUMNS)
    relative = working.add(
        f"lambda_rel_{axis}", slenderness / math.pi * math.sqrt(timber.f_c0_k / timber.E_005), "", "[4.4.14]"
    )
    if relative <= STOCKY:
        return working.add(f"k_crit_{axis}", 1.0, "", COLUMNS)
    working.note("the bow is within 1/300 of the length in solid timber, and 1/500 in glulam", "§4.4.15")
    beta_c = working.add("beta_c", 0.1 if timber.is_glulam else 0.2, "", COLUMNS)
    k = working.add(f"k_{axis}", 0.5 * (1 + beta_c * (relative - STOCKY) + relative**2), "", "[4.4.16]")
    return working.add(f"k_crit_{axis}", 1 / (k + math.sqrt(k**2 - relative**2)), "", "[4.4.15]")


def beam_factor(section: Section, working: Working, length: float, loading: str = "any") -> float:
    """k_crit,m of a section with h ≥ b, whose load acts on the compressed edge."""
    b, h, timber = section.b, section.h, section.timber
    if not length:
        return working.add("k_crit_m", 1.0, "", "[4.4.12]")
    share = 0.9 if loading == "uniform" else 1.0
    l_ef = working.add("l_ef", share * length * 1000 + 2 * h, "mm", "EN 1995-1-1 §6.3.3")
    if timber.family == "softwood":
        critical = working.add(
            "sigma_m_crit", 0.78 * b**2 * timber.E_005 / (h * l_ef), "MPa", "EN 1995-1-1 §6.3.3"
        )
    else:
        G_005 = working.add("G_005", timber.G_mean * timber.E_005 / timber.E_0_mean, "MPa", BEAMS)
        critical = working.add(
            "sigma_m_crit",
            math.pi * b**2 / (h * l_ef) * math.sqrt(timber.E_005 * G_005 * (1 - 0.63 * b / h)),
            "MPa",
            BEAMS,
        )
    relative = working.add("lambda_rel_m", math.sqrt(timber.f_m_k / critical), "", BEAMS)
    k_crit = 1.0 if relative <= 0.75 else 1.56 - 0.75 * relative if relative <= 1.4 else 1 / relative**2
    return working.add("k_crit_m", k_crit, "", "[4.4.12]")


def stability_checks(
    section: Section,
    given: Working,
    forces: tuple[float, float, float],
    lengths: tuple[float, float, float],
    loading: str = "any",
) -> dict[str, Check | Omission]:
    """``forces`` are N, My and Mz, and ``lengths`` those for y, for z and for twist."""
    (N, My, Mz), (length_y, length_z, length_LT) = forces, lengths
    column, beam = given.copy(), given.copy()
    # A flat section tips under Mz, as the same one would under My if it stood upright.
    is_flat = section.b > section.h
    tipping = Mz if is_flat else My
    checks: dict[str, Check | Omission] = {
        "buckling": not_required("the member is not compressed", COLUMNS),
        "lateral": not_required("there is no bending about the strong axis", BEAMS),
        "combined": not_required("no two effects add to an instability", TOGETHER),
    }
    k_y = k_z = k_m = 1.0
    c = 0.0
    if N > 0:
        k_y, k_z = (
            column_factor(section, column, "y", length_y),
            column_factor(section, column, "z", length_z),
        )
        sigma, f_c0 = section.sigma_c0(column, N), section.f_c0(column)
        checks["buckling"], c = check(sigma, min(k_y, k_z) * f_c0, "MPa", "[4.4.13]", column), sigma / f_c0
    if tipping:
        k_m = beam_factor(
            replace(section, b=section.h, h=section.b) if is_flat else section, beam, length_LT, loading
        )
        if is_flat:
            sigma, f_m = section.sigma_m_z(beam, Mz), section.f_m_z(beam)
        else:
            sigma, f_m = section.sigma_m_y(beam, My), section.f_m_y(beam)
        checks["lateral"] = check(sigma, k_m * f_m, "MPa", "[4.4.11]", beam)
    if sum(map(bool, (c, My, Mz))) > 1 and min(k_y, k_z, k_m) < 1:
        both = Working(column.steps | beam.steps)
        both.unpublished(TOGETHER)
        y, z = section.bending_shares(both, My, Mz)
        sums = [c / k_y + y + K_M * z, c / k_z + K_M * y + z]
        if k_m < 1:
            sums.append(c / k_y + y + (z / k_m) ** 2 if is_flat else c / k_z + (y / k_m) ** 2 + z)
        checks["combined"] = check(max(sums), 1.0, "", TOGETHER, both)
    return checks


@sheet_function("TIMBER_NB_RD", COLUMNS, example=(140, 180, "C24", 3.2, 2.6, 0.8))
def buckling_resistance(
    b: Width,
    h: Depth,
    timber: TimberClass,
    length_y: LengthY,
    length_z: LengthZ,
    kmod: Kmod,
    gamma_M: GammaM | None = None,
) -> Result[float]:
    """Buckling resistance of a rectangular timber column in kN, about its weaker direction.

    Items: lambda_y, lambda_rel_y, k_crit_y and the same for z; k_crit_c, f_c0_d, Nb_Rd.
    """
    section, working = Section(b, h, timber, kmod, gamma_M), Working()
    k_y, k_z = column_factor(section, working, "y", length_y), column_factor(section, working, "z", length_z)
    k_crit = working.add("k_crit_c", min(k_y, k_z), "", "[4.4.15]")
    return working.result(
        working.add("Nb_Rd", k_crit * section.f_c0(working) * b * h / 1000, "kN", "[4.4.13]")
    )


@sheet_function("TIMBER_MB_RD", BEAMS, example=(80, 280, "C24", 5, 0.8))
def bending_resistance(
    b: Width,
    h: Depth,
    timber: TimberClass,
    length_LT: Unrestrained,
    kmod: Kmod,
    loading: Loading = "any",
    gamma_M: GammaM | None = None,
) -> Result[float]:
    """Bending resistance of a rectangular timber beam in kNm, with its lateral buckling.

    The load is taken on the compressed edge. Items: l_ef, sigma_m_crit, lambda_rel_m, k_crit_m, k_h, f_m_y_d,
    Mb_Rd.
    """
    section, working = Section(b, h, timber, kmod, gamma_M), Working()
    k_crit = beam_factor(section, working, length_LT if h >= b else 0.0, loading)
    M_Rd = k_crit * section.f_m_y(working) * b * h**2 / 6 / 1e6
    return working.result(working.add("Mb_Rd", M_Rd, "kNm", "[4.4.11]"))


@sheet_function(
    "TIMBER_STABILITY_CHECK", "§4.4.8.2", example=(100, 320, "GL24h", 0.8, 25, 12, 5, 2.5, None, 0.5, 5)
)
def stability_check(
    b: Width,
    h: Depth,
    timber: TimberClass,
    kmod: Kmod,
    N: Axial,
    My: MomentY,
    length_y: LengthY,
    length_z: LengthZ,
    Mz: MomentZ = 0.0,
    length_LT: Unrestrained | None = None,
    gamma_M: GammaM | None = None,
) -> Checklist:
    """A table of the stability checks of a timber member in one combination: buckling, lateral, combined.

    The moments are the largest between two restraints. The section's strength is in TIMBER_SECTION_CHECK.

    Args:
        length_LT: Distance between the restraints against twist. Blank takes the longer buckling length.
    """
    lengths = (length_y, length_z, max(length_y, length_z) if length_LT is None else length_LT)
    return checklist(stability_checks(Section(b, h, timber, kmod, gamma_M), Working(), (N, My, Mz), lengths))
