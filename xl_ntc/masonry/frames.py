"""The steel frame round a new opening: its stiffness, its forces, and the shear that its members allow."""

from typing import Annotated, Final, NamedTuple

from xl_ntc.core import InputError, Number, Result, Working, sheet_function
from xl_ntc.core.checks import PASS
from xl_ntc.masonry.layout import CLAUSE, Count
from xl_ntc.masonry.quantities import keywords, metres
from xl_ntc.steel import grades
from xl_ntc.steel.classification import section_class
from xl_ntc.steel.grades import Grade, SteelGrade
from xl_ntc.steel.members import member_check
from xl_ntc.steel.profiles import Profile, Section
from xl_ntc.steel.quantities import Analysis
from xl_ntc.steel.resistance import bending_resistance

BASES = {"closed": "telaio_chiuso", "fixed": "incastri", "pinned": "cerniere", "rigid": "traversi_rigidi"}
# A jamb bends in double curvature unless it is pinned, so a triangle is the worst of its diagrams.
JAMB_DIAGRAM: Final = "linear"
JAMB_END_RATIO = 0.0
_HALVINGS = 14

Base = Annotated[
    str, keywords(BASES, help="An equal beam below, fixed or pinned feet, or beams that are taken as rigid.")
]
FrameSpan = Annotated[float, metres(help="Distance between the jambs' axes.", ge=0.2, le=10, symbol="L")]
FrameHeight = Annotated[float, metres(help="Height of the jambs, between the beams' axes.", ge=0.2, le=10)]
BeamLoad = Annotated[float, Number("kN/m", ge=0, help="Vertical load on the top beams, all together.")]


class _Frame(NamedTuple):
    jamb: Section
    beam: Section
    span: float
    height: float
    base: str
    number: int

    def stiffness_ratio(self, working: Working) -> float:
        return working.add("r", self.beam.Iy / self.span / (self.jamb.Iy / self.height), "", CLAUSE)


def _upper_share(base: str, r: float) -> float:
    """Of a jamb's height, above its point of zero moment."""
    return 1.0 if base == "pinned" else 3 * r / (6 * r + 1) if base == "fixed" else 0.5


def _other_flexibility(frame: _Frame, r: float) -> float:
    """Of one frame, in mm/kN: the webs' shear and the jambs' stretching, by virtual work."""
    h, L = 1000 * frame.height, 1000 * frame.span
    jamb, beam = (grades.G * each.webs * each.h * each.tw for each in (frame.jamb, frame.beam))
    lever = _upper_share(frame.base, r) * h / L
    beams = (2 if frame.base == "closed" else 1) * lever**2 * L / beam
    return 1000 * (h / (2 * jamb) + beams + 2 * lever**2 * h / (grades.E * frame.jamb.A))


@sheet_function(
    "MASONRY_FRAME_FORCES", CLAUSE, example=("HEA 140", "HEA 140", 1.03, 2.23, "closed", 2, 55, 80)
)
def frame_forces(
    jamb: Profile,
    beam: Profile,
    span: FrameSpan,
    height: FrameHeight,
    base: Base,
    count: Count,
    q: BeamLoad,
    V: Annotated[float, Number("kN", ge=0, help="Horizontal force on the frames, all together.")],
) -> Result[float]:
    """Largest moment in a jamb of one frame, in kNm. Items: N_c, M_c, V_c (jamb), N_b, M_b, V_b (beam).

    The vertical load gives the corners the moment of a frame with fixed feet, which is the largest.
    """
    working = Working()
    r = _Frame(jamb, beam, span, height, base, count).stiffness_ratio(working)
    w, H = working.add("q_1", q / count, "kN/m", CLAUSE), working.add("V_1", V / count, "kN", CLAUSE)
    sway = working.add("M_E", H / 2 * height * _upper_share(base, r), "kNm", CLAUSE)
    corner = working.add("M_G", w * span**2 / (6 * (2 + r)), "kNm", CLAUSE)
    foot = H / 2 * height - sway + corner / 2
    M_c = working.add("M_c", max(sway + corner, foot), "kNm", CLAUSE)
    V_b = working.add("V_b", w * span / 2 + 2 * sway / span, "kN", CLAUSE)
    V_c = working.add("V_c", H / 2 + 1.5 * corner / height, "kN", CLAUSE)
    working.add("N_c", V_b, "kN", CLAUSE)
    working.add("N_b", V_c, "kN", CLAUSE)
    M_b = sway + corner
    if 4 * sway < w * span**2:
        loosest = 0.0 if base == "rigid" else w * span**2 / (4 * (3 + 2 * r))  # with pinned feet
        M_b = max(M_b, w * span**2 / 8 - loosest + 2 * sway**2 / (w * span**2))
    working.add("M_b", M_b, "kNm", CLAUSE)
    return working.result(M_c)


def _holds(frame: _Frame, grade: SteelGrade, q: float, V: float) -> bool:
    found = frame_forces(*frame, q, V)
    jamb = member_check(
        frame.jamb,
        grade,
        found["N_c"],
        found["M_c"],
        found["V_c"],
        frame.height,
        frame.height,
        diagram_y=JAMB_DIAGRAM,
        psi_y=JAMB_END_RATIO,
    )
    beam = member_check(
        frame.beam, grade, found["N_b"], found["M_b"], found["V_b"], frame.span, frame.span, load_level="top"
    )
    return bool(jamb["verdict"] == beam["verdict"] == PASS)


def _member_limit(frame: _Frame, grade: SteelGrade, q: float, most: float) -> float:
    if _holds(frame, grade, q, most):
        return most
    low, high = 0.0, most
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if _holds(frame, grade, q, middle) else (low, middle)
    return low


@sheet_function("MASONRY_FRAME", CLAUSE, example=("HEA 140", "HEA 140", "S275", 1.03, 2.23, "closed", 2, 55))
def frame_spring(
    jamb: Profile,
    beam: Profile,
    grade: Grade,
    span: FrameSpan,
    height: FrameHeight,
    base: Base,
    count: Count,
    q: BeamLoad,
    analysis: Analysis = "elastic",
) -> Result[float]:
    """Lateral stiffness of the steel frames round an opening, in kN/mm, with their webs in the wall's plane.

    Items: r, K_M (bending alone), K, V_y (the mechanism in bending), V_R (up to V_y, what
    STEEL_MEMBER_CHECK allows), d_y.
    """
    for name, section in (("jamb", jamb), ("beam", beam)):
        if section.is_angle or section_class(section, grade, My=1.0).value > 2:
            raise InputError(
                "a frame that yields needs sections of class 1 or 2, and no angles", argument=name
            )
    working, frame = Working(), _Frame(jamb, beam, span, height, base, count)
    r = frame.stiffness_ratio(working)
    M_c = working.add("M_Rc", bending_resistance(jamb, grade, analysis=analysis).value, "kNm", "§4.2.4.1.2.3")
    M_b = working.add("M_Rb", bending_resistance(beam, grade, analysis=analysis).value, "kNm", "§4.2.4.1.2.3")
    if base == "closed":
        share, hinges = r / (1 + r), 2 * min(M_c, M_b)
    elif base == "fixed":
        share, hinges = (6 * r + 1) / (6 * r + 4), M_c + min(M_c, M_b)
    elif base == "pinned":
        share, hinges = r / (4 * r + 2), min(M_c, M_b)
    else:
        working.unsafe_default("rigid beams overrate the stiffness of the frame", CLAUSE)
        share, hinges = 1.0, 2 * M_c
    rigid = working.add("K_0", count * 24 * grades.E * jamb.Iy / (1000 * height) ** 3 / 1000, "kN/mm", CLAUSE)
    K = working.add("K_M", share * rigid, "kN/mm", CLAUSE)
    if base != "rigid":
        K = 1 / (1 / K + working.add("c_V", _other_flexibility(frame, r), "mm/kN", CLAUSE) / count)
    K = working.add("K", K, "kN/mm", CLAUSE)
    V_y = working.add("V_y", count * 2 * hinges / height, "kN", CLAUSE)
    V_R = working.add("V_R", _member_limit(frame, grade, q, V_y), "kN", "§4.2.4.1")
    working.add("d_y", V_R / K, "mm", CLAUSE)
    return working.result(K)
