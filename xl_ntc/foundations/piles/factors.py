"""The correlation and partial factors (§6.4.3.1), and the tests that the finished piles need."""

import math
from collections.abc import Sequence
from typing import Annotated, Literal

from xl_ntc.core import Choice, Floats, InputError, Number, Result, Vector, Working, sheet_function
from xl_ntc.core.errors import NUM_ERROR
from xl_ntc.foundations.piles.tables import AXIAL, Diameter
from xl_ntc.foundations.quantities import Magnitude

FACTORS, LATERAL_FACTORS = "Tab. 6.4.II", "Tab. 6.4.VI"
GAMMA_SHAFT, GAMMA_TENSION, GAMMA_LATERAL = 1.15, 1.25, 1.3
GAMMA_BASE = {"bored": 1.35, "auger": 1.3, "precast": 1.15, "driven_cast": 1.15}
GAMMA_TOTAL = {"bored": 1.3, "auger": 1.25, "precast": 1.15, "driven_cast": 1.15}
LARGE_DIAMETER = 0.8  # m, and over: §6.4.3.7.1

# The table, the number of its first factor, and the factors of the mean and of the least from each count on.
_OF_STATIC_TESTS = {1: (1.4, 1.4), 2: (1.3, 1.2), 3: (1.2, 1.05), 4: (1.1, 1.0), 5: (1.0, 1.0)}
_OF_PROFILES = {1: (1.7, 1.7), 2: (1.65, 1.55), 3: (1.6, 1.48), 4: (1.55, 1.42), 5: (1.5, 1.34)}
_OF_PROFILES |= {7: (1.45, 1.28), 10: (1.4, 1.21)}
_OF_DYNAMIC_TESTS = {2: (1.6, 1.5), 5: (1.5, 1.35), 10: (1.45, 1.3), 15: (1.42, 1.25), 20: (1.4, 1.25)}
_CORRELATION = {
    "static": ("Tab. 6.4.III", 1, _OF_STATIC_TESTS),
    "calculated": ("Tab. 6.4.IV", 3, _OF_PROFILES),
    "dynamic": ("Tab. 6.4.V", 5, _OF_DYNAMIC_TESTS),
}
_PROOF_TESTS = {20: 1, 50: 2, 100: 3, 200: 4, 500: 5}
_PROOF, _INTEGRITY = "§6.4.3.7.2", "§6.4.3.6"

Basis = Annotated[
    Literal["calculated", "static", "dynamic"],
    Choice(
        {"calculated": ("calcolo",), "static": ("statica",), "dynamic": ("dinamica",)},
        help="Whether each resistance is calculated on a profile, or measured in a static or a dynamic test.",
    ),
]


def characteristic(
    working: Working, symbol: str, values: Sequence[float], basis: Basis, count: int | None = None
) -> float:
    """The lesser of the mean and the least value, each over its factor. ``count`` replaces their number."""
    clause, first, factors = _CORRELATION[basis]
    reached = [each for each in factors if each <= (count or len(values))]
    if not reached:
        raise InputError("a characteristic resistance needs at least two dynamic tests", code=NUM_ERROR)
    if count and count > len(values):
        working.note(
            f"{len(values)} profiles stand for {count} verticals, so they must be the weakest", clause
        )
    of_mean, of_least = factors[reached[-1]]
    xi_mean = working.add(f"xi_{first}", of_mean, "", clause)
    xi_least = working.add(f"xi_{first + 1}", of_least, "", clause)
    return working.add(symbol, min(sum(values) / len(values) / xi_mean, min(values) / xi_least), "kN", AXIAL)


@sheet_function("PILE_CHARACTERISTIC", AXIAL, example=([[2100], [2350], [1900]], "calculated"))
def characteristic_resistance(
    R: Annotated[Floats, Vector(Number("kN", gt=0, le=1e6))], basis: Basis
) -> Result[float]:
    """Characteristic resistance of a pile, in kN: the lesser of the mean and the least, each over its ξ.

    A count that the table lacks takes the next lower one. Items: R_k, and the two of xi_1 to xi_6 that apply.

    Args:
        R: One for each profile or test.
    """
    working = Working()
    return working.result(characteristic(working, "R_k", R.tolist(), basis))


@sheet_function("PILE_SITE_TESTS", f"{_INTEGRITY}, {_PROOF}", example=(64, 0.6, 4, 520))
def site_tests(
    count: Annotated[int, Number(ge=1, le=100_000, symbol="n")],
    D: Diameter,
    in_group: Annotated[int, Number(ge=1, le=100_000, symbol="n_g")],
    N_k: Magnitude,
    instrumented: bool = False,
) -> Result[int]:
    """The least number of static proof tests on the finished piles.

    Items: n_p, N_test (their load), n_i (the piles whose integrity is tested).

    Args:
        count: Number of piles in the whole foundation.
        in_group: Number of piles under one cap.
        N_k: Load on the pile in service.
        instrumented: The test measures the shaft and the base apart.
    """
    if count < in_group:
        raise InputError(f"{count} piles are fewer than the {in_group} under one cap", argument="count")
    working = Working()
    working.add("N_test", (1.2 if instrumented else 1.5) * N_k, "kN", _PROOF)
    all_of_them = D >= LARGE_DIAMETER and in_group <= 4
    working.add("n_i", count if all_of_them else min(max(math.ceil(count / 20), 2), count), "", _INTEGRITY)
    listed = [tests for most, tests in _PROOF_TESTS.items() if count <= most]
    return working.result(
        working.add("n_p", listed[0] if listed else math.floor(5.5 + count / 500), "", _PROOF)
    )
