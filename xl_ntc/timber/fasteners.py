"""One dowel or bolt in shear, by Johansen's theory. §4.4.9 leaves it to EN 1995-1-1 §8.

Member 1 is the side member, or each of the two. Member 2 is the other, or the middle one.
"""

import math
from typing import Annotated, Literal

from xl_ntc.core import Choice, InputError, Number, Result, Working, sheet_function
from xl_ntc.timber.materials import Timber, TimberClass

TIMBER, STEEL, BOLTS = "EN 1995-1-1 §8.2.2", "EN 1995-1-1 §8.2.3", "EN 1995-1-1 §8.5.1.1"
SPACINGS = "EN 1995-1-1 §8.5–6"

LAYOUTS = {
    "single": "legno_un_piano",
    "double": "legno_due_piani",
    "side_plate": "piastra_laterale",
    "middle_plate": "piastra_centrale",
    "outer_plates": "piastre_esterne",
}
Layout = Annotated[
    Literal["single", "double", "side_plate", "middle_plate", "outer_plates"],
    Choice(
        {name: (italian,) for name, italian in LAYOUTS.items()},
        help="Timber to timber, in single or double shear; or with steel beside it, within it or around it.",
    ),
]
Fastener = Annotated[
    Literal["dowel", "bolt"],
    Choice({"dowel": ("spinotto", "perno"), "bolt": ("bullone",)}, help="Kind of fastener."),
]
Diameter = Annotated[float, Number("mm", ge=6, le=30, help="Diameter of the fastener.")]
TensileStrength = Annotated[float, Number("MPa", ge=200, le=1200, help="Tensile strength of the fastener.")]
Thickness = Annotated[float, Number("mm", ge=2, le=1000)]
GrainAngle = Annotated[float, Number("°", ge=0, le=90, help="Between the force and the grain.")]
Withdrawal = Annotated[
    float, Number("kN", ge=0, le=1000, help="Characteristic axial resistance of a bolt, for the rope effect.")
]
Count = Annotated[int, Number(ge=1, le=40)]
Distance = Annotated[float, Number("mm", ge=5, le=5000)]


def embedding_strength(working: Working, number: int, timber: Timber, d: float, angle: float) -> float:
    f_h0 = 0.082 * (1 - 0.01 * d) * timber.rho_k
    if angle:
        k_90 = working.add(
            f"k_90_{number}", (0.90 if timber.family == "hardwood" else 1.35) + 0.015 * d, "", BOLTS
        )
        f_h0 = f_h0 / (k_90 * math.sin(math.radians(angle)) ** 2 + math.cos(math.radians(angle)) ** 2)
    return working.add(f"f_h_{number}", f_h0, "MPa", BOLTS)


class _Modes:
    """Records each mode in kN, under the letter that EN 1995-1-1 gives it."""

    def __init__(self, working: Working, F_ax: float, clause: str) -> None:
        self._working, self._F_ax, self._clause = working, F_ax, clause

    def crushing(self, letter: str, newtons: float) -> float:
        return self._working.add(f"F_{letter}", newtons / 1000, "kN", self._clause)

    def with_rope(self, letter: str, newtons: float) -> float:
        if not self._F_ax:
            return self.crushing(letter, newtons)
        F = newtons / 1000
        return self._working.add(f"F_{letter}", F + min(self._F_ax / 4, 0.25 * F), "kN", self._clause)


def _timber_to_timber(
    working: Working,
    modes: _Modes,
    is_double: bool,
    d: float,
    M_y: float,
    f: tuple[float, float],
    t: tuple[float, float],
) -> float:
    (f_1, f_2), (t_1, t_2) = f, t
    beta = working.add("beta", f_2 / f_1, "", TIMBER)
    root = math.sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * M_y / (f_1 * d * t_1**2))
    one_hinge = 1.05 * f_1 * t_1 * d / (2 + beta) * (root - beta)
    two_hinges = 1.15 * math.sqrt(2 * beta / (1 + beta)) * math.sqrt(2 * M_y * f_1 * d)
    if is_double:
        working.unpublished(TIMBER)
        return min(
            modes.crushing("g", f_1 * t_1 * d),
            modes.crushing("h", 0.5 * f_2 * t_2 * d),
            modes.with_rope("j", one_hinge),
            modes.with_rope("k", two_hinges),
        )
    r = working.add("r", t_2 / t_1, "", TIMBER)
    turning = math.sqrt(beta + 2 * beta**2 * (1 + r + r**2) + beta**3 * r**2)
    other = math.sqrt(2 * beta**2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * M_y / (f_1 * d * t_2**2))
    return min(
        modes.crushing("a", f_1 * t_1 * d),
        modes.crushing("b", f_2 * t_2 * d),
        modes.with_rope("c", f_1 * t_1 * d / (1 + beta) * (turning - beta * (1 + r))),
        modes.with_rope("d", one_hinge),
        modes.with_rope("e", 1.05 * f_1 * t_2 * d / (1 + 2 * beta) * (other - beta)),
        modes.with_rope("f", two_hinges),
    )


def _steel_to_timber(
    working: Working, modes: _Modes, layout: str, d: float, M_y: float, f_h: float, t: float, plate: float
) -> float:
    def clamped(letters: str) -> float:
        return min(
            modes.crushing(letters[0], f_h * t * d),
            modes.with_rope(letters[1], f_h * t * d * (math.sqrt(2 + 4 * M_y / (f_h * d * t**2)) - 1)),
            modes.with_rope(letters[2], 2.3 * math.sqrt(M_y * f_h * d)),
        )

    def thin() -> float:
        share, letters = (0.4, "ab") if layout == "side_plate" else (0.5, "jk")
        return min(
            modes.crushing(letters[0], share * f_h * t * d),
            modes.with_rope(letters[1], 1.15 * math.sqrt(2 * M_y * f_h * d)),
        )

    def thick() -> float:
        if layout == "side_plate":
            return clamped("cde")
        return min(
            modes.crushing("l", 0.5 * f_h * t * d), modes.with_rope("m", 2.3 * math.sqrt(M_y * f_h * d))
        )

    if layout == "middle_plate":
        return clamped("fgh")
    if plate <= d / 2:
        return thin()
    working.note(
        "a thick plate clamps the fastener only if its holes are within 0.1·d of the diameter", STEEL
    )
    if plate >= d:
        return thick()
    F_1, F_2 = working.add("F_1", thin(), "kN", STEEL), working.add("F_2", thick(), "kN", STEEL)
    return F_1 + (F_2 - F_1) * (2 * plate / d - 1)


@sheet_function("TIMBER_FASTENER_RK", "§4.4.9", example=("double", 12, 360, "C24", 60, 100))
def fastener_resistance(
    layout: Layout,
    d: Diameter,
    f_u: TensileStrength,
    timber: TimberClass,
    t_1: Thickness,
    t_2: Thickness,
    angle_1: GrainAngle = 0.0,
    angle_2: GrainAngle = 0.0,
    timber_2: TimberClass | None = None,
    F_ax: Withdrawal = 0.0,
) -> Result[float]:
    """Characteristic resistance of one dowel or bolt in one shear plane, in kN, by Johansen's modes.

    Items: M_y_Rk, f_h_1, f_h_2, F_v_Rk; F_a, F_b and so on for the modes, lettered as in EN 1995-1-1.

    Args:
        t_1: Thickness of one side member, or of one piece of timber in a joint with steel.
        t_2: Thickness of the other or middle member, or of the steel plate.
        angle_1: Between the force and the grain of member 1.
        angle_2: Between the force and the grain of member 2.
        timber_2: Class of member 2. Blank is that of member 1.
    """
    working = Working()
    if t_1 < 2 * d and t_1 < 20:
        raise InputError("it is too thin for timber; the thickness of a steel plate is t_2", argument="t_1")
    M_y = working.add("M_y_Rk", 0.3 * f_u * d**2.6, "N·mm", BOLTS)
    f_1 = embedding_strength(working, 1, timber, d, angle_1)
    if layout in ("single", "double"):
        f_2, modes = (
            embedding_strength(working, 2, timber_2 or timber, d, angle_2),
            _Modes(working, F_ax, TIMBER),
        )
        F = _timber_to_timber(working, modes, layout == "double", d, M_y, (f_1, f_2), (t_1, t_2))
        return working.result(working.add("F_v_Rk", F, "kN", TIMBER))
    F = _steel_to_timber(working, _Modes(working, F_ax, STEEL), layout, d, M_y, f_1, t_1, t_2)
    return working.result(working.add("F_v_Rk", F, "kN", STEEL))


@sheet_function("TIMBER_NEF", BOLTS, example=(4, 84, 12))
def effective_number(n: Count, a_1: Distance, d: Diameter, angle: GrainAngle = 0.0) -> Result[float]:
    """Effective number of a row of dowels or bolts along the grain. Under a force across it, all count.

    Args:
        n: Fasteners in the row.
        a_1: Their spacing.
    """
    working = Working()
    working.unpublished(BOLTS)
    n_0 = min(n, n**0.9 * (a_1 / (13 * d)) ** 0.25) if n > 1 else 1.0
    if angle:
        n_0 = working.add("n_ef_0", n_0, "", BOLTS)
    return working.result(working.add("n_ef", n_0 + (n - n_0) * angle / 90 if angle else n_0, "", BOLTS))


@sheet_function("TIMBER_SPACINGS", SPACINGS, example=("bolt", 12))
def least_spacings(fastener: Fastener, d: Diameter, angle: GrainAngle = 0.0) -> Result[tuple[float, ...]]:
    """One row of least distances for dowels or bolts, in mm: a_1, a_2, a_3_t, a_3_c, a_4_t, a_4_c.

    They are along and across the grain, to a loaded and an unloaded end, and to a loaded and an unloaded
    edge. Each is also an item.
    """
    working, sin, cos = Working(), math.sin(math.radians(angle)), math.cos(math.radians(angle))
    a_3_t, is_bolt = max(7 * d, 80.0), fastener == "bolt"
    if not is_bolt and angle:
        working.unconfirmed("the distance of a dowel to an unloaded end, under an inclined force", SPACINGS)
    least = {
        "a_1": (4 + cos) * d if is_bolt else (3 + 2 * cos) * d,
        "a_2": (4 if is_bolt else 3) * d,
        "a_3_t": a_3_t,
        "a_3_c": max(4, 1 + 6 * sin) * d if is_bolt else max(3.5 * d, 40.0, a_3_t * sin),
        "a_4_t": max(2 + 2 * sin, 3) * d,
        "a_4_c": 3 * d,
    }
    return working.result(tuple(working.add(name, value, "mm", SPACINGS) for name, value in least.items()))
