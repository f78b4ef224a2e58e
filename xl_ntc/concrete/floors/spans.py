"""One span of a floor: its forces, its deflection, and the fit of its bars."""

from typing import Annotated

import numpy as np

from xl_ntc.concrete.bar_spacing import (
    CLAUSE as COVERS,
)
from xl_ntc.concrete.bar_spacing import Aggregate, aggregate_size, bond_cover, durability_check, row_gap_check
from xl_ntc.concrete.bar_text import BarSet
from xl_ntc.concrete.cover import TOLERANCE, NominalLife, Tolerance, nominal_cover
from xl_ntc.concrete.deflection import CLAUSE, deflection, span_depth
from xl_ntc.concrete.floors.chain import STATIONS, M, V
from xl_ntc.concrete.floors.joist import Joist, from_end, joist_of
from xl_ntc.concrete.floors.sections import joist_resistance, joist_section
from xl_ntc.concrete.floors.stiffness import slender_or_calculated
from xl_ntc.concrete.floors.tables import EXAMPLE, Decks, Place, Spans, Supports
from xl_ntc.concrete.frames.limits import Rules, rules_of, take
from xl_ntc.core import (
    Check,
    Checklist,
    Floats,
    InputError,
    Number,
    Omission,
    Rows,
    Working,
    check,
    checklist,
    not_checked,
    not_required,
    sheet_function,
)
from xl_ntc.core.checks import worst

ANALYSIS, VERTICAL = "§4.1.1.1", "§7.2.2"
LONGEST_PLAIN_CANTILEVER = 4.0  # m


def _lasting_moments(joist: Joist, span: int) -> tuple[Floats, float]:
    """The diagrams of the quasi-permanent pattern that lowers a span's middle or a balcony's tip.

    With them, the characteristic moment over the quasi-permanent one at the section that governs.
    """
    forces, is_balcony = joist.forces, joist.spans[span].is_balcony
    moments = np.zeros(forces.places.shape)
    for load in forces.varying("qp"):
        own = load.forces[M]
        # A balcony drops as its root, and the span behind it, hog.
        lowers = -_root_turn(joist, span, own) - own[span].sum() if is_balcony else own[span, STATIONS // 2]
        moments += own * (load.greatest if lowers > 0 else load.least)
    way, peak = (0, np.min) if is_balcony else (1, np.max)
    lasting, rare = peak(moments[span]), peak(forces.elastic("k")[way, M, span])
    return moments, max(float(rare / lasting), 1.0) if lasting else 1.0


def _root_turn(joist: Joist, balcony: int, moments: Floats) -> float:
    """∫M·(1 − x/L)·dx over the span behind a balcony, in kN·m²; 0 on a fixed root."""
    (root,) = joist.ends_of(balcony)
    behind = [end for end in joist.ends_on(root.support) if end != root]
    if not behind:
        return 0.0
    weighted = from_end(moments[behind[0].span], behind[0].side) * np.linspace(1, 0, STATIONS)
    return float((weighted[1:] + weighted[:-1]).mean() / 2 * joist.spans[behind[0].span].length)


def _calculated(working: Working, joist: Joist, span: int, section: tuple[Floats, Floats]) -> Rules:
    deck, own = joist.deck, joist.spans[span]
    moments, rare = _lasting_moments(joist, span)
    diagram, weight = moments[span], np.sum(joist.forces.own_weight(), axis=0)[M, span]
    at = int(diagram.argmin() if own.is_balcony else diagram.argmax())
    if diagram[at] <= 0 and not own.is_balcony:
        lifted = not_checked("the span hogs throughout, and its rise is not calculated", CLAUSE)
        return {"deflection": lifted, "partitions": lifted}
    M_qp = working.add("M_qp", float(diagram[at]), "kNm", ANALYSIS)
    ends = (0.0, 0.0) if own.is_balcony else (float(diagram[0]), float(diagram[-1]))
    before = M_qp * float(np.clip(weight[at] / M_qp, 0, 1))
    carries = deck.partitions and not own.is_balcony
    found = deflection(
        *section,
        deck.concrete,
        own.length,
        M_qp,
        own.is_balcony,
        None,
        None,
        rare * M_qp,
        *ends,
        carries,
        before,
    )
    take(working, found, "phi eps_cs E_eff M_cr zeta f f_before")
    rules = rules_of(found)
    if own.is_balcony and not isinstance(made := rules["deflection"], Omission):
        working.note(
            "the root turns as the hogging part of the span behind it bends, with the balcony's stiffness",
            CLAUSE,
        )
        turn = working.add(
            "k_root", 3 * _root_turn(joist, span, moments.clip(max=0)) / (M_qp * own.length), "", CLAUSE
        )
        rules["deflection"] = check(made.value.demand * (1 + turn), made.value.capacity, "mm", CLAUSE)
    return rules


def deflection_rules(working: Working, joist: Joist, span: int) -> Rules:
    deck, own, ends = joist.deck, joist.spans[span], joist.ends_of(span)
    bars = joist.top_bars(ends[0].support) if own.is_balcony else joist.bottom_bars(span)
    sizes = deck.h, deck.topping, deck.bw, deck.spacing, deck.edge, bars
    least, greatest = joist.forces.design()[:, M, span]
    M_Ed = working.add("M_Ed", float(-least.min() if own.is_balcony else greatest.max()), "kNm", ANALYSIS)
    M_Rd = working.add(
        "M_Rd",
        joist_resistance(*sizes, deck.concrete, deck.steel, own.is_balcony)["M_Rd"],
        "kNm",
        "§4.1.2.3.4.2",
    )
    # A balcony holds its neighbour too little to count as continuity.
    neighbours = [each for each in (span - 1, span + 1) if 0 <= each < len(joist.spans)]
    continuous = sum(not joist.spans[each].is_balcony for each in neighbours)
    slenderness = span_depth(
        own.length,
        deck.h,
        "cantilever" if own.is_balcony else ("simple", "end_span", "inner_span")[continuous],
        deck.concrete,
        deck.steel,
        working.add("rho", bars.area / (deck.bw * deck.d), "", "[C4.1.4]"),
        0.0,
        M_Rd / M_Ed,
        deck.spacing >= 3 * deck.bw,
        deck.partitions and not own.is_balcony,
    )
    section = joist_section(*sizes, own.is_balcony)
    return slender_or_calculated(working, slenderness, lambda: _calculated(working, joist, span, section))


def rib_check(bw: float, bars: BarSet, aggregate: float, tolerance: float) -> Check | Omission:
    """The blocks shelter the rib's sides, so those need only the cover for bond."""
    taken = 2 * bond_cover(bars.largest, aggregate, tolerance) + bars.largest
    return worst(check(taken, bw, "mm", COVERS), row_gap_check(bw - taken, bars.diameters("bars"), aggregate))


def fit_rules(joist: Joist, span: int, aggregate: float, tolerance: float, nominal_life: float) -> Rules:
    deck = joist.deck
    rows = [joist.top_bars(end.support) for end in joist.ends_of(span)]
    gap = not_required("a balcony has no bottom bars in tension", COVERS)
    rules: Rules = {"rib_width": gap}
    if not joist.spans[span].is_balcony:
        rows.append(bars := joist.bottom_bars(span))
        rules["rib_width"] = rib_check(deck.bw, bars, aggregate, tolerance)
    largest = max(each.largest for each in rows)
    c_nom = nominal_cover(joist.exposure(span), deck.concrete, "plate", nominal_life, largest, tolerance)
    return {**rules, "cover": durability_check(deck.edge - largest / 2, c_nom.value)}


def _vertical_earthquake(joist: Joist, span: int) -> Omission:
    if joist.spans[span].is_balcony and joist.spans[span].length > LONGEST_PLAIN_CANTILEVER:
        return not_checked(
            "a cantilever over 4 m takes the vertical earthquake where ag is 0.15 g or more", VERTICAL
        )
    return not_required("only a cantilever over 4 m takes the vertical earthquake", VERTICAL)


@sheet_function("FLOOR_SPAN_CHECK", "§4.1.2.2.2, §4.1.6.1.3", example=(*EXAMPLE, 1, None, 20))
def span_check(
    deck: Decks,
    spans: Spans,
    supports: Supports,
    span: Place,
    aggregate: Aggregate | None = None,
    tolerance: Tolerance = TOLERANCE,
    nominal_life: NominalLife = 50.0,
) -> Checklist:
    """One span or balcony: "span_depth", or else "deflection" and "partitions"; "rib_width" and "cover".

    The steel ratio of [C4.1.4] is taken on the rib. Items, for one joist: M_left, M_max, M_right, V_left,
    V_right, lambda, lambda_lim, and f where it is calculated.

    Args:
        span: Number of the span, from the left.
    """
    joist, working, span = joist_of(deck, spans, supports), Working(), span - 1
    if span >= len(spans):
        raise InputError(f"there are only {len(spans)} spans", argument="span")
    record_forces(working, joist, span)
    rules = {
        **deflection_rules(working, joist, span),
        **fit_rules(joist, span, aggregate_size(working, aggregate), tolerance, nominal_life),
        "vertical_earthquake": _vertical_earthquake(joist, span),
    }
    return checklist(rules, working)


def record_forces(working: Working, joist: Joist, span: int) -> None:
    envelope = joist.forces.design()[:, :, span].round(9) + 0.0
    working.add("M_max", float(envelope[1, M].max()), "kNm", ANALYSIS)
    for side, station in (("left", 0), ("right", -1)):
        working.add(f"M_{side}", float(envelope[0, M, station]), "kNm", ANALYSIS)
        working.add(f"V_{side}", float(np.abs(envelope[:, V, station]).max()), "kN", ANALYSIS)


@sheet_function("FLOOR_DIAGRAM", ANALYSIS, example=(*EXAMPLE, 5))
def floor_diagram(
    deck: Decks, spans: Spans, supports: Supports, points: Annotated[int, Number(ge=2, le=STATIONS)] = 21
) -> Rows:
    """The ultimate envelope of one joist: a table of span, x (m), M_min, M_max (kNm), V_min and V_max (kN).

    It covers every load pattern, Qk, Hk and the customary least moments. Hogging is negative.

    Args:
        points: Number of points on each span.
    """
    forces = joist_of(deck, spans, supports).forces
    envelope, start, rows = forces.design().round(9) + 0.0, 0.0, list[list[float]]()
    for number, places in enumerate(forces.places):
        for at in np.linspace(0, STATIONS - 1, points).round().astype(int):
            values = envelope[:, [M, V], number, at].T.ravel().tolist()
            rows.append([number + 1, start + float(places[at]), *values])
        start += float(places[-1])
    return [["span", "x", "M_min", "M_max", "V_min", "V_max"], *rows]
