"""Fillet welds by the three methods of §4.2.8.2.4, and groups of them."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal

from xl_ntc.core import (
    Check,
    Checklist,
    Choice,
    InputError,
    Number,
    Result,
    Rows,
    Table,
    Working,
    check,
    checklist,
    sheet_function,
)
from xl_ntc.steel.connections.groups import (
    AboutX,
    AboutY,
    Coordinate,
    ForceX,
    ForceY,
    Normal,
    PointX,
    PointY,
    Twist,
    offset_of,
    pressure_gradient,
)
from xl_ntc.steel.grades import GAMMA_M2, SQRT3, Grade, SteelGrade

_FACTORS_CLAUSE = "Tab. 4.2.XIX"
# β, β1, β2. S450 is not listed, and takes the values of its neighbours.
_FACTORS = {235: (0.80, 0.85, 1.0), 275: (0.85, 0.70, 0.85), 355: (0.90, 0.70, 0.85)}
_HIGH_STRENGTH = (1.0, 0.62, 0.75)

Throat = Annotated[float, Number("mm", ge=3, le=50, help="Throat of the fillet weld.")]
Stress = Annotated[float, Number("MPa")]
PartThickness = Annotated[
    float, Number("mm", ge=1, le=80, help="Of the thicker part, which sets the strengths.")
]
WeldMethod = Annotated[
    Literal["directional", "simplified", "folded"],
    Choice(
        {
            "directional": ("direzionale",),
            "simplified": ("semplificato",),
            "folded": ("ribaltata", "ribaltato"),
        },
        help="On the true throat [4.2.81], by the resultant [4.2.83], or on the folded throat [4.2.84-85].",
    ),
]


def _factors(grade: SteelGrade) -> tuple[float, float, float]:
    return _FACTORS.get(grade.nominal, _HIGH_STRENGTH)


def shortest_weld(throat: float) -> float:
    """That carries load, EN 1993-1-8 §4.5.1."""
    return max(30.0, 6 * throat)


@sheet_function("WELD_FW_RD", "[4.2.83]", example=(4, "S235"))
def weld_resistance(throat: Throat, grade: Grade, thickness: PartThickness = 40.0) -> Result[float]:
    """Resistance of a fillet weld to a force in any direction, in kN/m, which is N/mm.

    Items: beta, beta1, beta2, fvw_d (MPa), Fw_Rd.

    Args:
        grade: Of the weaker part.
    """
    working = Working()
    for symbol, factor in zip(("beta", "beta1", "beta2"), _factors(grade), strict=True):
        working.add(symbol, factor, "", _FACTORS_CLAUSE)
    strength = grade.at(thickness).ftk / (SQRT3 * _factors(grade)[0] * GAMMA_M2)
    working.add("fvw_d", strength, "MPa", "[4.2.83]")
    return working.result(working.add("Fw_Rd", throat * strength, "kN/m", "[4.2.83]"))


def _on_true_throat(
    grade: SteelGrade, t: float, sigma: float, across: float, along: float
) -> dict[str, Check]:
    strength = grade.at(t).ftk / GAMMA_M2
    equivalent = math.hypot(sigma, SQRT3 * across, SQRT3 * along)
    return {
        "equivalent": check(equivalent, strength / _factors(grade)[0], "MPa", "[4.2.81]"),
        "normal": check(sigma, 0.9 * strength, "MPa", "[4.2.81]"),
    }


@sheet_function("WELD_THROAT_CHECK", "[4.2.81]", example=("S235", 100, 100, 50))
def throat_check(
    grade: Grade, sigma_perp: Stress, tau_perp: Stress, tau_par: Stress, thickness: PartThickness = 40.0
) -> Checklist:
    """A table of the checks of a fillet weld from the stresses on its true throat: equivalent and normal.

    Args:
        grade: Of the weaker part.
        sigma_perp: Normal to the throat.
        tau_perp: In the throat, across the weld.
        tau_par: Along the weld.
    """
    return checklist(_on_true_throat(grade, thickness, sigma_perp, tau_perp, tau_par))


def _on_folded_throat(
    grade: SteelGrade, t: float, method: str, n_perp: float, t_perp: float, t_par: float
) -> dict[str, Check]:
    resultant, across = math.hypot(n_perp, t_perp, t_par), abs(n_perp) + abs(t_perp)
    if method == "simplified":
        return {"resultant": check(resultant, weld_resistance(1.0, grade, t).value, "MPa", "[4.2.82-83]")}
    if method == "folded":
        _, beta1, beta2 = _factors(grade)
        return {
            "resultant": check(resultant, beta1 * grade.at(t).fyk, "MPa", "[4.2.84]"),
            "sum": check(across, beta2 * grade.at(t).fyk, "MPa", "[4.2.85]"),
        }
    # Which side of the plate the weld lies on is not known, so each condition takes the worse one.
    larger, smaller = across / math.sqrt(2), (abs(n_perp) - abs(t_perp)) / math.sqrt(2)
    return {
        "equivalent": _on_true_throat(grade, t, smaller, larger, t_par)["equivalent"],
        "normal": _on_true_throat(grade, t, larger, smaller, t_par)["normal"],
    }


def worst_weld(grade: SteelGrade, t: float, method: str, n_perp: float, t_perp: float, t_par: float) -> Check:
    checks = _on_folded_throat(grade, t, method, n_perp, t_perp, t_par)
    return max(checks.values(), key=lambda each: each.value.ratio)


@sheet_function("WELD_CHECK", "§4.2.8.2.4", example=("S235", 69.44, 0, 34.72))
def weld_check(
    grade: Grade,
    n_perp: Stress,
    t_perp: Stress,
    t_par: Stress,
    method: WeldMethod = "directional",
    thickness: PartThickness = 40.0,
) -> Checklist:
    """A table of the checks of a fillet weld, from forces divided by the throat's area, by any method.

    Checks: equivalent and normal (directional); resultant (simplified); resultant and sum (folded).

    Args:
        grade: Of the weaker part.
        n_perp: Normal to the leg on which the throat is folded.
        t_perp: In that leg, across the weld.
        t_par: Along the weld.
    """
    return checklist(_on_folded_throat(grade, thickness, method, n_perp, t_perp, t_par))


@dataclass(frozen=True)
class Weld:
    x1: Coordinate
    y1: Coordinate
    x2: Coordinate
    y2: Coordinate
    throat: Annotated[float, Number("mm", ge=3, le=50, symbol="a", names=("a", "gola"))]

    def __post_init__(self) -> None:
        if self.length < shortest_weld(self.throat):
            raise InputError(f"a weld shorter than {shortest_weld(self.throat):g} mm carries no load")

    @property
    def length(self) -> float:
        return math.hypot(self.x2 - self.x1, self.y2 - self.y1)

    @property
    def area(self) -> float:
        return self.length * self.throat


_EXAMPLE: Rows = [["x1", "y1", "x2", "y2", "throat"], [-5, -90, -5, 90, 4], [5, -90, 5, 90, 4]]


@sheet_function("WELD_GROUP", "§4.2.8.2.4", example=(_EXAMPLE, "S235", 0, -50, 0))
def weld_group(
    welds: Annotated[tuple[Weld, ...], Table(headerless=True, max_rows=200)],
    grade: Grade,
    Vx: ForceX,
    Vy: ForceY,
    T: Twist,
    x: PointX = None,
    y: PointY = None,
    N: Normal = 0.0,
    Mx: AboutX = 0.0,
    My: AboutY = 0.0,
    method: WeldMethod = "directional",
    thickness: PartThickness = 40.0,
) -> Check:
    """Check of a plane group of straight fillet welds at its worst point, by elastic theory, in MPa.

    Items: ratio, verdict, A, xc, yc, Ix, Iy, Ip, weld (the worst one's number), n_perp, t_perp, t_par, and
    welds: a table of weld, n_perp, t_perp, t_par and ratio at each one's worse end.

    Args:
        welds: The ends of each weld's full-size length, and its throat.
        grade: Of the weaker part.
    """
    working = Working()
    area = working.add("A", sum(weld.area for weld in welds), "mm²")
    xc = working.add("xc", sum(weld.area * (weld.x1 + weld.x2) / 2 for weld in welds) / area, "mm")
    yc = working.add("yc", sum(weld.area * (weld.y1 + weld.y2) / 2 for weld in welds) / area, "mm")
    # Each weld's area, the arms of its middle, and its runs.
    parts = [
        (w.area, (w.x1 + w.x2) / 2 - xc, (w.y1 + w.y2) / 2 - yc, w.x2 - w.x1, w.y2 - w.y1) for w in welds
    ]
    Ix = working.add("Ix", sum(A * (dy**2 + ly**2 / 12) for A, _, dy, _, ly in parts), "mm⁴")
    Iy = working.add("Iy", sum(A * (dx**2 + lx**2 / 12) for A, dx, _, lx, _ in parts), "mm⁴")
    Ixy = sum(A * (dx * dy + lx * ly / 12) for A, dx, dy, lx, ly in parts)
    e_x, e_y = offset_of(x, xc), offset_of(y, yc)
    turning = (T * 1e3 + e_x * Vy - e_y * Vx) * 1e3 / working.add("Ip", Ix + Iy, "mm⁴")
    moments = (Mx * 1e3 + N * e_y) * 1e3, (My * 1e3 + N * e_x) * 1e3
    slope_x, slope_y = pressure_gradient(Ix, Iy, Ixy, *moments, "welds")

    def at_end(index: int, end: int) -> tuple[Check, tuple[float, float, float]]:
        weld = welds[index]
        dx, dy = (weld.x2 - xc, weld.y2 - yc) if end else (weld.x1 - xc, weld.y1 - yc)
        cos, sin = (weld.x2 - weld.x1) / weld.length, (weld.y2 - weld.y1) / weld.length
        along_x, along_y = Vx * 1e3 / area - turning * dy, Vy * 1e3 / area + turning * dx
        stresses = (
            abs(N * 1e3 / area + dx * slope_x + dy * slope_y),
            abs(along_y * cos - along_x * sin),
            abs(along_x * cos + along_y * sin),
        )
        return worst_weld(grade, thickness, method, *stresses), stresses

    found = [
        max(at_end(at, 0), at_end(at, 1), key=lambda end: end[0].value.ratio) for at in range(len(welds))
    ]
    rows: Rows = [[at + 1, *stresses, result.value.ratio] for at, (result, stresses) in enumerate(found)]
    working.add("welds", [["weld", "n_perp", "t_perp", "t_par", "ratio"], *rows])
    number = working.add("weld", max(rows, key=lambda row: row[-1])[0])
    worst, stresses = found[number - 1]
    for symbol, stress in zip(("n_perp", "t_perp", "t_par"), stresses, strict=True):
        working.add(symbol, stress, "MPa")
    return check(worst.value.demand, worst.value.capacity, "MPa", worst.value.clause, working)
