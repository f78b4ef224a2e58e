"""Floor and roof beams, simple or continuous, in every combination with its own kmod (§4.4.8)."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xl_ntc.core import (
    Check,
    Checklist,
    Omission,
    Rows,
    Working,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.core.checks import worst
from xl_ntc.timber import statics
from xl_ntc.timber.beam_model import EXAMPLE_BEAM, MOST_SPANS, BeamTable, Model, Spans, model_of
from xl_ntc.timber.beam_service import service_checks
from xl_ntc.timber.loads import (
    EXAMPLE_LOADS,
    Combination,
    LineLoads,
    LoadsTable,
    start,
    ultimate_combinations,
)
from xl_ntc.timber.quantities import FIRE, worst_of_each
from xl_ntc.timber.section import Section, bearing_check, normal_check, shear_check
from xl_ntc.timber.service import Comfort, ComfortTable
from xl_ntc.timber.stability import stability_checks

ANALYSIS = "§4.4.2"
MOST_COMBINATIONS = 16
MOST_POINTS = 21 * (MOST_SPANS + 2)  # of a diagram
_EXAMPLE = ([[4.2], [3.4]], EXAMPLE_BEAM, EXAMPLE_LOADS)


class Forces(NamedTuple):
    q_d: float
    sagging: float
    hogging: float
    V: float
    R: float


def _forces(model: Model, working: Working, line: LineLoads, combination: Combination, axis: str) -> Forces:
    """About the axis y, or z. A simple span shows its formulas."""
    scheme, across = model.scheme, "z" if axis == "y" else "y"
    high = working.add(f"q_{across}_d", line.largest(combination), "kN/m", "[2.5.1]")
    low = line.least(combination)
    if combination.W_up or not scheme.is_simple:
        low = working.add(f"q_{across}_min", low, "kN/m", "[2.5.1]")
    P = working.add(f"P_{across}_d", combination.Qk * line.P, "kN", "[2.5.1]") if combination.Qk else 0.0
    if scheme.is_simple:
        L = working.add("L", scheme.spans[0], "m", ANALYSIS)
        sagging, hogging = high * L**2 / 8 + P * L / 4, -low * L**2 / 8 if low < 0 else 0.0
        R = high * L / 2 + P
        V = max(R, -low * L / 2) if low < 0 else R
    else:
        extra = model.extra(combination)
        if model.balcony and combination.Q:
            q_a_d = working.add("q_a_d", model.balcony.largest(combination), "kN/m", "[2.5.1]")
            extra = extra._replace(q=q_a_d - high)
        if model.balcony and combination.Qk:
            P_a_d = working.add("P_a_d", combination.Qk * model.balcony.P, "kN", "[2.5.1]")
            extra = extra._replace(P=P_a_d - P)
        sagging = statics.extreme("sagging", scheme, low, high, P, extra)
        hogging = statics.extreme("hogging", scheme, low, high, P, extra)
        V = statics.extreme("shear", scheme, low, high, P, extra)
        R = statics.extreme("reaction", scheme, low, high, P, extra)
    return Forces(high, sagging, hogging, working.add(f"V_{across}", V, "kN", ANALYSIS), R)


def _axial_force(model: Model, working: Working, combination: Combination) -> float:
    """One support takes all the load along a rafter, which may stand on it or hang from it."""
    if not model.is_axial:
        return 0.0
    q_x = working.add("q_x_d", model.along.largest(combination), "kN/m", "[2.5.1]")
    return working.add("N", q_x * sum(model.scheme.lengths) + combination.Qk * model.along.P, "kN", ANALYSIS)


def _stability(
    model: Model, section: Section, working: Working, forces: tuple[float, float, float], is_sagging: bool
) -> dict[str, Check | Omission]:
    """Sagging compresses the top edge, and hogging the bottom one."""
    beam, scheme = model.beam, model.scheme
    # An overhang buckles as a span that takes in part of its neighbour.
    whole = max([*scheme.spans, *(2 * each for each in (scheme.left, scheme.right) if each)])
    whole = working.add("l_0", whole, "m", "§4.4.8.2")
    top, bottom = (
        whole if each is None else min(each, whole) for each in (beam.restraint_top, beam.restraint_bottom)
    )
    twist = whole if beam.b > beam.h else top if is_sagging else bottom
    loading = "uniform" if scheme.is_simple and twist == whole else "any"
    return stability_checks(section, working, forces, (whole, top, twist), loading)


def _ultimate(model: Model, combination: Combination) -> tuple[Forces, dict[str, Check | Omission]]:
    beam = model.beam
    working, kmod = start(combination, beam.service_class)
    section = Section(beam.b, beam.h, beam.timber, kmod, beam.gamma_M)
    main = _forces(model, working, model.across, combination, "y")
    N, Mz, V = _axial_force(model, working, combination), 0.0, main.V
    if model.is_biaxial:
        side = _forces(model, working, model.along, combination, "z")
        Mz, V = working.add("M_z", max(side.sagging, side.hogging), "kNm", ANALYSIS), math.hypot(V, side.V)
    shear = shear_check(section, working, V, beam.notch, beam.notch_x or 0.0)
    cases = []
    for is_sagging, moment in ((True, main.sagging), (False, main.hogging)):
        own = working.copy()
        My = own.add("M_y", moment, "kNm", ANALYSIS)
        cut = replace(section, h=beam.h - beam.notch) if beam.notch and not is_sagging else section
        bending = worst(*(normal_check(cut, own, each, My, Mz) for each in ((N, -N) if N else (N,))))
        cases.append({"bending": bending} | _stability(model, section, own, (N, My, Mz), is_sagging))
    R = working.add("R_z" if model.is_axial else "R", main.R, "kN", ANALYSIS)
    if model.is_axial:  # its level seat takes the vertical force
        R = working.add("R", R / math.cos(math.radians(beam.alpha)), "kN", ANALYSIS)
    bearing = bearing_check(section, working, R, beam.seat, beam.k_c90)
    return main, worst_of_each(cases) | {"shear": shear, "bearing": bearing}


def _uplift(model: Model, working: Working, combinations: list[Combination]) -> Omission:
    line, least = model.across, math.inf
    for each in combinations:
        extremes = (line.least(each, "EQU"), line.largest(each, "EQU"), each.Qk * line.P)
        least = min(least, statics.extreme("least_reaction", model.scheme, *extremes, model.extra(each)))
    if working.add("R_min", least, "kN", "§2.6.1") < 0:
        return not_checked("the beam lifts off a support, whose anchorage is not checked", "§4.4.9")
    return not_required("no support is lifted", "§2.6.1")


@sheet_function("TIMBER_BEAM_CHECK", "§4.4", example=_EXAMPLE)
def beam_check(spans: Spans, beam: BeamTable, loads: LoadsTable, comfort: ComfortTable = ()) -> Checklist:
    """A table of the checks of a timber joist, rafter or purlin, each in the combination that governs it.

    The beam's own weight is added. Every load varies span by span, and Qk moves along the beam. The limits
    are L/n_variable, L/n_total and
    L/n_final.

    Checks: bending, buckling, lateral, combined, shear, bearing; the deflections variable, total and final;
    for a floor, also creep, frequency, stiffness and velocity. Items: bending.combination, bending.k_mod,
    bending.M_y and the like; R_min, k_def, f_1.
    """
    working = Working()
    model = model_of(working, spans, beam, loads)
    combinations = ultimate_combinations(model.loads)
    checks = worst_of_each(_ultimate(model, each)[1] for each in combinations)
    checks |= service_checks(model, working, comfort[0] if comfort else Comfort())
    checks["uplift"] = _uplift(model, working, combinations)
    checks["thrust"] = (
        not_checked("the fixings that take the load along the slope are not checked", "§4.4.9")
        if model.beam.alpha
        else not_required("the beam is level", "§4.4.9")
    )
    checks["parapet"] = (
        not_checked(
            "a balcony's parapet, with its weight and its thrust Hk, is not among the loads", "§3.1.4.3"
        )
        if model.balcony
        else not_required("the beam carries no balcony", "§3.1.4.3")
    )
    working.note("the supports keep the beam from twisting", "§4.4.8.2.1")
    return checklist(checks | {"fire": FIRE}, working)


@sheet_function("TIMBER_BEAM_COMBINATIONS", "§4.4.6", example=_EXAMPLE)
def beam_combinations(spans: Spans, beam: BeamTable, loads: LoadsTable) -> Rows:
    """The ultimate combinations of TIMBER_BEAM_CHECK, a row each, with the largest ratio of their checks.

    Columns: combination, duration, k_mod, q_d (kN/m), M_max, M_min, V, R, ratio. Q is the imposed load, Qk
    the concentrated one, S the snow and W the wind.
    """
    model = model_of(Working(), spans, beam, loads)
    rows: Rows = [["combination", "duration", "k_mod", "q_d", "M_max", "M_min", "V", "R", "ratio"]]
    for each in ultimate_combinations(model.loads):
        main, checks = _ultimate(model, each)
        kmod, ratio = start(each, model.beam.service_class)[1], checklist(checks)["ratio"]
        q_d = model.across.least(each) if each.W_up else main.q_d
        rows.append(
            [each.name, each.duration, kmod, q_d, main.sagging, 0.0 - main.hogging, main.V, main.R, ratio]
        )
    return rows


@sheet_function("TIMBER_BEAM_DIAGRAM", ANALYSIS, example=_EXAMPLE)
def beam_diagram(spans: Spans, beam: BeamTable, loads: LoadsTable) -> Rows:
    """The envelope of a timber beam's ultimate combinations: rows of x, M_min, M_max, V_min and V_max.

    x runs along the axis.
    """
    model = model_of(Working(), spans, beam, loads)
    line = model.across
    found = np.array(
        [
            statics.diagram(
                model.scheme, line.least(each), line.largest(each), each.Qk * line.P, model.extra(each)
            )
            for each in ultimate_combinations(model.loads)
        ]
    )
    is_least = np.array([True, True, False, True, False])
    return [
        ["x", "M_min", "M_max", "V_min", "V_max"],
        *np.where(is_least, found.min(0), found.max(0)).tolist(),
    ]
