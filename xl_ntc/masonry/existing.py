"""Existing masonry: the reference values of Tab. C8.5.I, their corrections, and the knowledge levels."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple

from xl_ntc.core import Choice, InputError, Number, Result, Table, Working, sheet_function
from xl_ntc.masonry.quantities import keywords

VALUES, FACTORS = "Tab. C8.5.I", "Tab. C8.5.II"
CONFIDENCE = {"LC1": 1.35, "LC2": 1.2, "LC3": 1.0}
_CONFIDENCE_ITEMS = {"f": "FC", "tau0": "FC_tau0", "fv0": "FC_fv0"}
LEAST_GAMMA_M = 2.0  # C8.5

TYPES = {
    "rubble": "pietrame_disordinato",
    "rough_hewn": "conci_sbozzati",
    "split_stone": "pietre_a_spacco",
    "irregular_soft_stone": "pietra_tenera_irregolare",
    "regular_soft_stone": "pietra_tenera_regolare",
    "squared_stone": "blocchi_lapidei_squadrati",
    "solid_brick": "mattoni_pieni",
    "semi_solid_brick": "mattoni_semipieni",
}
QUALITIES = {"ordinary": "ordinaria", "good": "buona", "poor": "scadente"}
REINFORCEMENTS = {
    "none": "nessuno",
    "plaster": "intonaco_armato",
    "repointing": "ristilatura_armata",
    "through_stones": "diatoni",
}
PROPERTIES = ("f", "tau0", "fv0", "E", "G")

# The range of each property, then the unit weight. Soft stone takes the upper end of its 13 to 16 kN/m³.
_RANGES = {
    "rubble": (((1.0, 2.0), (0.018, 0.032), None, (690.0, 1050.0), (230.0, 350.0)), 19),
    "rough_hewn": (((2.0, 2.0), (0.035, 0.051), None, (1020.0, 1440.0), (340.0, 480.0)), 20),
    "split_stone": (((2.6, 3.8), (0.056, 0.074), None, (1500.0, 1980.0), (500.0, 660.0)), 21),
    "irregular_soft_stone": (((1.4, 2.2), (0.028, 0.042), None, (900.0, 1260.0), (300.0, 420.0)), 16),
    "regular_soft_stone": (((2.0, 3.2), (0.04, 0.08), (0.10, 0.19), (1200.0, 1620.0), (400.0, 500.0)), 16),
    "squared_stone": (((5.8, 8.2), (0.09, 0.12), (0.18, 0.28), (2400.0, 3300.0), (800.0, 1100.0)), 22),
    "solid_brick": (((2.6, 4.3), (0.05, 0.13), (0.13, 0.27), (1200.0, 1800.0), (400.0, 600.0)), 18),
    "semi_solid_brick": (((5.0, 8.0), (0.08, 0.17), (0.20, 0.36), (3500.0, 5600.0), (875.0, 1400.0)), 15),
}
REGULAR_TYPES = tuple(name for name, (ranges, _) in _RANGES.items() if ranges[2])


class _Gains(NamedTuple):
    """A row of Tab. C8.5.II, with 1 for a dash."""

    mortar: float
    courses: float
    connected: float
    grouted: float
    plaster: float
    repointing: float
    most: float


_GAINS = {
    "rubble": _Gains(1.5, 1.3, 1.5, 2.0, 2.5, 1.6, 3.5),
    "rough_hewn": _Gains(1.4, 1.2, 1.5, 1.7, 2.0, 1.5, 3.0),
    "split_stone": _Gains(1.3, 1.1, 1.3, 1.5, 1.5, 1.4, 2.4),
    "irregular_soft_stone": _Gains(1.5, 1.2, 1.3, 1.4, 1.7, 1.1, 2.0),
    "regular_soft_stone": _Gains(1.6, 1.0, 1.2, 1.2, 1.5, 1.2, 1.8),
    "squared_stone": _Gains(1.2, 1.0, 1.2, 1.2, 1.2, 1.0, 1.4),
    "solid_brick": _Gains(1.0, 1.0, 1.3, 1.2, 1.5, 1.2, 1.8),
    "semi_solid_brick": _Gains(1.2, 1.0, 1.0, 1.0, 1.3, 1.0, 1.3),
}


@dataclass(frozen=True)
class Tests:
    quantity: Annotated[str, Choice(options=PROPERTIES)]
    mean: Annotated[float, Number("MPa", gt=0, le=50_000, symbol="X")]
    n: Annotated[int, Number(ge=1, le=100)]
    k: Annotated[float, Number(ge=1, le=10, symbol="κ")]


def _good_mortar(kind: str, fm: float | None) -> float:
    if kind != "solid_brick":
        return _GAINS[kind].mortar
    if fm is None or fm <= 2:
        raise InputError("good mortar in solid brick needs a mean strength above 2 MPa", argument="fm")
    return float(fm**0.35)


def _by_quantity(kind: str, level: str, tests: tuple[Tests, ...], working: Working) -> dict[str, Tests]:
    found = {each.quantity: each for each in tests}
    if level != "LC3":
        if tests:
            working.note("test results enter the values only at LC3", "C8.5.4.1")
        return {}
    if len(found) < len(tests):
        raise InputError("each quantity may have one row only", argument="tests")
    if "fv0" in found and kind not in REGULAR_TYPES:
        raise InputError("an irregular masonry has no fv0", argument="tests")
    if not found.keys() & {"f", "tau0", "fv0"}:
        raise InputError("LC3 needs tests of a strength", argument="tests")
    working.unpublished("[C8.5.4.3]")
    return found


@sheet_function("MASONRY_EXISTING", "C8.5.3.1", example=("solid_brick", "LC2"))
def existing_strength(
    kind: Annotated[str, keywords(TYPES)],
    level: Annotated[Literal["LC1", "LC2", "LC3"], Choice({"LC1": ("1",), "LC2": ("2",), "LC3": ("3",)})],
    mortar: Annotated[str, keywords(QUALITIES)] = "ordinary",
    fm: Annotated[float | None, Number("MPa", gt=0, le=30, symbol="f_m")] = None,
    courses: bool = False,
    connected: bool = False,
    wedged: bool = False,
    thick_joints: bool = False,
    grouted: bool = False,
    reinforcement: Annotated[str, keywords(REINFORCEMENTS)] = "none",
    tests: Annotated[tuple[Tests, ...], Table(max_rows=len(PROPERTIES))] = (),
) -> Result[float]:
    """Mean compressive strength of existing masonry, in MPa, before FC and the partial factor.

    Items: f, tau0, fv0, E and G (uncracked), w, FC, gamma_M_E, and the corrections c_f and c_E.

    FC is for f. The shear strengths have FC_tau0 and FC_fv0: at LC3, one with no tests stays at LC2.

    Args:
        kind: Type of masonry, as in Tab. C8.5.I.
        level: Knowledge level.
        mortar: Quality of the mortar. It is poor under 0.7 MPa.
        fm: Mean strength of the mortar, for good mortar in solid brick.
        courses: Whether it has levelling courses.
        connected: Whether its leaves are systematically connected.
        wedged: Whether rough-hewn stone has systematic deep wedges.
        thick_joints: Whether solid brick has joints over 13 mm.
        grouted: Whether it is strengthened by injection.
        reinforcement: Any other strengthening.
        tests: For LC3: the mean of n tests of a quantity, and the k of Tab. C8.5.III.
    """
    working, gains = Working(), _GAINS[kind]
    (ranges, weight), tested = _RANGES[kind], _by_quantity(kind, level, tests, working)
    binding = _good_mortar(kind, fm) if mortar == "good" else 1.0
    levelling, bond = gains.courses if courses else 1.0, gains.connected if connected else 1.0
    # Of the three gains as built, the two highest count.
    as_built = min(math.prod(sorted((binding, levelling, bond))[1:]), gains.most)
    technique = {"plaster": gains.plaster, "repointing": gains.repointing, "through_stones": gains.connected}
    added, grouting = technique.get(reinforcement, 1.0), gains.grouted if grouted else 1.0
    # Each technique connects the leaves itself, so their own connection no longer counts.
    kept = as_built if reinforcement == "none" else binding * levelling
    stiffening = {"plaster": added, "repointing": (1 + added) / 2}.get(reinforcement, 1.0)
    c_f = working.clamp("c_f", max(kept * added, as_built) * grouting, 1.0, gains.most, "", FACTORS)
    c_E = working.clamp("c_E", binding * grouting * stiffening, 1.0, gains.most, "", FACTORS)
    if grouted or reinforcement != "none":
        working.unsafe_default(
            "strengthening takes the largest factors, which need proof on site and walls up to 700 mm",
            FACTORS,
        )
    defects = (mortar == "poor") + (thick_joints and kind == "solid_brick")
    wedging = 1.2 if wedged and kind == "rough_hewn" else 1.0
    found = {}
    for name, bounds in zip(PROPERTIES, ranges, strict=True):
        if bounds is None:
            continue
        is_modulus = name in ("E", "G")
        value = bounds[0] if level == "LC1" and not is_modulus else (bounds[0] + bounds[1]) / 2
        for _ in range(defects):
            value = value * (0.8 if is_modulus else 0.7)
        if wedging > 1 and not is_modulus:
            value = value * wedging
        own, whole = (min(binding, gains.most), c_E) if is_modulus else (as_built, c_f)
        if test := tested.get(name):
            # Tests see the masonry as built, so only the strengthening acts on their result.
            prior = working.add(f"{name}_0", value * own, "MPa", VALUES)
            updated = (test.n * test.mean + test.k * prior) / (test.n + test.k)
            found[name] = working.add(name, updated * whole / own, "MPa", "[C8.5.4.3]")
        else:
            found[name] = working.add(name, value * whole, "MPa", VALUES)
    working.add("w", weight, "kN/m³", VALUES)
    for name, symbol in _CONFIDENCE_ITEMS.items():
        if name in found:
            reached = "LC2" if level == "LC3" and name not in tested else level
            working.add(symbol, CONFIDENCE[reached], "", "C8.5.4")
    working.add("gamma_M_E", LEAST_GAMMA_M, "", "C8.5")
    return working.result(found["f"])
