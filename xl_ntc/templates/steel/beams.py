"""The material, the deck, and the sizing of a floor's secondary, main and edge beams."""

from dataclasses import dataclass

from xl_ntc.core import Number
from xl_ntc.steel.beam_design import Psi1, beam_check, lightest_beam
from xl_ntc.steel.floors import Width, deck_check, floor_beam_loads
from xl_ntc.steel.grades import Thickness, grade_properties
from xl_ntc.steel.lateral_torsional import Unrestrained
from xl_ntc.steel.quantities import AreaLoad, Span
from xl_ntc.steel.simple_beams import simple_beam, simple_beam_diagram
from xl_ntc.templates.kit import (
    DASH,
    NO_SUCH_PART,
    Argument,
    Call,
    Chart,
    Input,
    Part,
    Series,
    Sheet,
    Value,
    choose,
    in_context,
    larger,
)
from xl_ntc.templates.shared.steelwork import GRADES, I_SECTIONS, sheet_of_2018, where_it_arises
from xl_ntc.templates.steel.choices import (
    FAMILIES,
    LEAST_THICKNESS,
    LOAD_LEVELS,
    LOCAL_LOADS,
    ON_A_FLANGE,
    PROFILE,
    TUBES,
    USES,
)

BEAMS = {"secondary": "Secondary", "main": "Main", "edge": in_context("beam", "Edge")}

_CARRIERS = ("main", "edge")
_MOST_POINTS = 6
_DIAGRAM_ROWS = 22 + 3 * _MOST_POINTS
_TITLES = {"secondary": "Secondary beam", "main": "Main beam", "edge": "Edge beam"}
_CHECKS = {
    "bending": "Bending",
    "shear": "Shear",
    "lateral_torsional": "Lateral-torsional buckling",
    "deflection_total": "Total deflection",
    "deflection_variable": "Deflection from variable loads",
    "vibration": "Frequency of the floor",
    "thickness": LEAST_THICKNESS,
    "local_loads": LOCAL_LOADS,
}


@dataclass(frozen=True)
class FloorLoads:
    G1: Input
    G2: Input
    partitions: Input
    Q: Input
    psi1: Input
    cyclic: Input
    characteristic: Value


@dataclass(frozen=True)
class Beams:
    """Each holds an input for each of BEAMS; ``points`` and ``carried`` for the main and the edge beam."""

    profile: dict[str, Input]
    span: dict[str, Input]
    width: dict[str, Input]
    wall: dict[str, Input]
    length_LT: dict[str, Input]
    load_level: dict[str, Input]
    use: dict[str, Input]
    family: dict[str, Input]
    points: dict[str, Input]
    carried: dict[str, Input]
    on_a_flange: Input


@dataclass(frozen=True)
class Floor:
    """``statics`` are each beam's STEEL_FLOOR_BEAM_LOADS, and ``checks`` its STEEL_BEAM_CHECK."""

    sheet: Sheet
    grade: Input
    fyd: Value
    loads: FloorLoads
    beams: Beams
    statics: dict[str, Call]
    checks: dict[str, Call]


def add_beam_sizing(part: Part) -> Floor:
    sheet = sheet_of_2018(part, "Steel beams", "Steel beams: sizing")
    grade, fyd = _material(sheet)
    loads, beams = _floor(sheet), _beams(sheet)
    statics, points = _statics(sheet, loads, beams)
    _sizing(sheet, beams, statics, fyd)
    checks = _checks(sheet, grade, loads, beams, statics, points)
    _diagrams(sheet, beams, statics)
    return Floor(sheet, grade, fyd, loads, beams, statics, checks)


def _material(sheet: Sheet) -> tuple[Input, Value]:
    sheet.section("Structural steel")
    grade = sheet.input("grade", in_context("steel", "Grade"), GRADES, "S235", clause="Tab. 4.2.I")
    thickness = sheet.input(
        "thickness", "Greatest thickness", Thickness, default=40, symbol="t", clause="Tab. 4.2.I"
    )
    steel = sheet.call("material", grade_properties, grade=grade, thickness=thickness)
    sheet.results(steel, {"fyk": "Yield strength", "ftk": "Tensile strength"}, out=True, digits=0)
    fyd = sheet.result(steel, "fyd", "Design strength", out=True, digits=1)
    sheet.result(steel, "tau_d", "Design shear strength", out=True, digits=1)
    sheet.result(steel, "E", "Elastic modulus", out=True, digits=0)
    return grade, fyd


def _floor(sheet: Sheet) -> FloorLoads:
    sheet.section("Floor loads and deck")
    G1 = sheet.input("G1", "Structural weight", AreaLoad, 1.915, symbol="G_1", clause="§3.1.2")
    G2 = sheet.input("G2", "Non-structural permanent load", AreaLoad, 1.13, symbol="G_2", clause="§3.1.3")
    partitions = sheet.input("partitions", "Partitions", AreaLoad, 1.6, symbol="g_2", clause="§3.1.3")
    Q = sheet.input("Q", "Imposed load", AreaLoad, 2, symbol="Q", clause="Tab. 3.1.II")
    psi1 = sheet.input(
        "psi1", "Frequent share of the imposed load", Psi1, 0.5, symbol="ψ_1", clause="Tab. 2.5.I"
    )
    cyclic = sheet.input("cyclic", "Rhythmic loads, as from dancing", bool, False, clause="§4.2.4.2.3.1")
    label = "The deck's capacity over this span"
    rating = sheet.input("deck_rating", label, Number("kg/m²", gt=0), 1570, symbol="p_Rd", clause="catalogue")
    deck = sheet.call("deck", deck_check, G1=G1, G2=G2 + partitions, Q=Q, rating=rating)
    sheet.result(deck, "deck_load", "Superimposed load, ULS", symbol="p", out=True)
    sheet.result(deck, "deck_mass", "In catalogue units", symbol="p", out=True, digits=0)
    sheet.result(deck, "floor_Ed", "Total load, ULS", symbol="p_Ed", out=True)
    characteristic = sheet.result(deck, "floor_k", "Total load, characteristic", symbol="p_k", out=True)
    sheet.check("deck", "Deck", deck.check(), digits=0)
    return FloorLoads(G1, G2, partitions, Q, psi1, cyclic, characteristic)


def _beams(sheet: Sheet) -> Beams:
    sheet.section("Simply supported beams")
    rows = sheet.cases(BEAMS, span=2)
    own = (
        rows.input("profile", PROFILE, I_SECTIONS, ("IPE240", "IPE300", "IPE300")),
        rows.input("span", "Span", Span, (5, 4, 5), symbol="L"),
        rows.input("width", "Floor width", Width, (2, 0, 1), symbol="i"),
        rows.input("wall", "Wall load", Number("kN/m", ge=0), (0, 0, 9.22), symbol="g_w"),
        rows.input(
            "length_LT", "Restraint spacing", Unrestrained, (0, 2, 5), symbol="L_LT", clause="§4.2.4.1.3.2"
        ),
        rows.input("load_level", "Level of the load", LOAD_LEVELS, ("top", "top", "centre")),
        rows.input("use", "Deflection limits", USES, ("brittle_finishes",) * 3, clause="Tab. 4.2.XII"),
        rows.input("family", "Family to search", FAMILIES, ("IPE",) * 3),
    )
    on_a_flange = sheet.input("on_a_flange", ON_A_FLANGE, bool, False)
    sheet.note(
        "Spacing of the restraints against twist: 0 if the floor holds the compression flange throughout."
    )
    sheet.note(TUBES)
    sheet.subsection("Secondary beams carried, evenly spaced")
    rows = sheet.cases({case: BEAMS[case] for case in _CARRIERS}, span=2)
    count = Number(ge=1, le=_MOST_POINTS, whole=True)
    points = rows.input("points", "Load points in the span", count, (1, 1), symbol="n")
    carried = rows.input("carried", "Beams at each point", Number(ge=0, le=2, whole=True), (2, 0), symbol="m")
    return Beams(*own, points, carried, on_a_flange)


def _statics(
    sheet: Sheet, loads: FloorLoads, beams: Beams
) -> tuple[dict[str, Call], dict[str, dict[str, Value]]]:
    """Each beam's loads, and the point loads that the secondary beams put on it."""
    statics: dict[str, Call] = {}
    points: dict[str, dict[str, Value]] = {"secondary": {}}
    for case in BEAMS:
        if case in _CARRIERS:
            reactions = {f"P_{load}": statics["secondary"].item(f"R_{load}") for load in ("G1", "G2", "Q")}
            points[case] = {name: beams.carried[case] * each for name, each in reactions.items()}
        statics[case] = sheet.call(
            f"{case}_loads",
            floor_beam_loads,
            profile=beams.profile[case],
            span=beams.span[case],
            width=beams.width[case],
            G1=loads.G1,
            G2=loads.G2 + loads.partitions,
            Q=loads.Q,
            wall=beams.wall[case],
            points=beams.points.get(case),
            **points[case],
        )
    # Secondaries further apart than the width that they carry would leave part of the floor unloaded.
    widest = larger(
        *(choose(beams.carried[case] > 0, statics[case].item("spacing"), 0) for case in _CARRIERS)
    )
    width = beams.width["secondary"]
    covered = sheet.compare(
        "floor_covered",
        widest,
        width,
        "",
        unit="m",
        remedy="a floor width no less than the secondaries' spacing",
    )
    over_a_centimetre = 100 * (widest - width) > 1
    label = "Secondaries' spacing above their floor width"
    sheet.check("floor_width", label, covered.where(over_a_centimetre, NO_SUCH_PART), minor=True)
    return statics, points


def _sizing(sheet: Sheet, beams: Beams, statics: dict[str, Call], fyd: Value) -> None:
    sheet.section("Sizing, without the beam's own weight")
    sheet.result(statics["secondary"], "R_Ed", "A secondary's reaction, ULS, with its weight", out=True)
    reaction = sheet.result(statics["secondary"], "R_k", "A secondary's reaction, characteristic")
    rows = sheet.cases(BEAMS)
    rows.results(statics, {"q_Ed": "Line load, ULS", "P_Ed": "Point load, ULS"})
    moments = rows.result(statics, "M", "Largest moment")
    needed = {case: 1000 * moment / fyd for case, moment in moments.items()}
    rows.value("W_min", "Section modulus needed", needed, symbol="W_min", unit="cm³", digits=1)
    rows.result(statics, "W_el", "Elastic section modulus", digits=1)
    inertias = {case: call.item("Iy") / 10_000 for case, call in statics.items()}
    rows.value("Iy", "Second moment of area", inertias, symbol="I_y", unit="cm⁴", digits=0)
    rows.result(statics, "weight", "Own weight", symbol="g", digits=3)
    lines = rows.result(statics, "q_k", "Line load, characteristic")
    carried = {case: beams.carried[case] * reaction for case in _CARRIERS}
    point = rows.value("P_k", "Point load, characteristic", carried, symbol="P_k", unit="kN")
    bent = {
        case: sheet.call(
            f"{case}_sizing",
            simple_beam,
            span=beams.span[case],
            q=lines[case],
            P=point.get(case),
            inertia=statics[case].item("Iy"),
            points=beams.points.get(case),
        )
        for case in BEAMS
    }
    rows.result(bent, "deflection", "Deflection", key="f", symbol="f", unit="mm")


def _checks(
    sheet: Sheet,
    grade: Input,
    loads: FloorLoads,
    beams: Beams,
    statics: dict[str, Call],
    points: dict[str, dict[str, Value]],
) -> dict[str, Call]:
    checks: dict[str, Call] = {}
    lightest: dict[str, Value] = {}
    for case in (*_CARRIERS, "secondary"):
        sags = (
            choose(beams.carried[each] > 0, checks[each].item("deflection_frequent"), 0) for each in _CARRIERS
        )
        given: dict[str, Argument] = {
            "grade": grade,
            "span": beams.span[case],
            "G1": statics[case].item("g1"),
            "G2": statics[case].item("g2"),
            "Q": statics[case].item("q"),
            "length_LT": beams.length_LT[case],
            "use": beams.use[case],
            "load_level": beams.load_level[case],
            "points": beams.points.get(case),
            "psi1": loads.psi1,
            "cyclic": loads.cyclic,
            "support_deflection": 0
            if case in _CARRIERS
            else sheet.define("support_deflection", larger(*sags)),
            **points[case],
        }
        checks[case] = sheet.call(f"{case}_beam", beam_check, profile=beams.profile[case], **given)
        search = sheet.call(f"{case}_search", lightest_beam, family=beams.family[case], if_none=DASH, **given)
        lightest[case] = search.shown_elsewhere().result
    sheet.section("Checks, with the beam's own weight")
    rows = sheet.cases(BEAMS)
    rows.result(statics, "g1", "Structural line load", key="g1_line")
    rows.result(statics, "g2", "Permanent line load", key="g2_line")
    rows.result(statics, "q", "Variable line load", key="q_line")
    for load, label in (
        ("G1", "Structural point load"),
        ("G2", "Permanent point load"),
        ("Q", "Variable point load"),
    ):
        key = f"P_{load}"
        rows.value(key, label, {case: points[case][key] for case in _CARRIERS}, symbol=key, unit="kN")
    rows.results(checks, {"M_Ed": "Design moment", "V_Ed": "Design shear"}, out=True)
    moduli = {case: call.item("W") / 1000 for case, call in checks.items()}
    rows.value(
        "W", "Section modulus for its class", moduli, symbol="W", unit="cm³", clause="[4.2.12-14]", digits=1
    )
    rows.result(checks, "chi_LT", "Reduction for lateral buckling", out=True, digits=3)
    rows.result(
        checks, "deflection_total.demand", "Total deflection", key="delta_max", symbol="δ_max", out=True
    )
    rows.result(
        checks, "deflection_variable.demand", "Variable deflection", key="delta_2", symbol="δ_2", out=True
    )
    rows.result(checks, "deflection_frequent", "Deflection, frequent combination", symbol="δ_f")
    rows.value("lightest", "Lightest of the family", lightest, bold=True, out=True)
    for case, title in _TITLES.items():
        call = checks[case]
        instead = {
            "vibration": call.check("vibration", unit="Hz"),
            "thickness": where_it_arises(call, "thickness", "mm"),
            "local_loads": call.check("local_loads").where(beams.on_a_flange.is_yes, NO_SUCH_PART),
        }
        sheet.subsection(title)
        sheet.checklist(case, call, _CHECKS, instead=instead, minor=("thickness",))
    return checks


def _diagrams(sheet: Sheet, beams: Beams, statics: dict[str, Call]) -> None:
    tables = {
        case: sheet.call(
            f"diagram_{case}",
            simple_beam_diagram,
            span=beams.span[case],
            q=loads.item("q_total"),
            P=loads.item("P_Ed"),
            points=beams.points.get(case),
        )
        .table(_DIAGRAM_ROWS)
        .only("x", "V", "M")
        for case, loads in statics.items()
    }

    def series(column: str) -> list[Series]:
        return [
            Series(BEAMS[case], table.column("x"), table.column(column)) for case, table in tables.items()
        ]

    sheet.section("Forces at the ULS")
    sheet.chart(
        Chart("Moment", "x [m]", "M [kNm]", series("M"), y_downwards=True, x_digits=0, y_digits=0),
        Chart("Shear", "x [m]", "V [kN]", series("V"), x_digits=0, y_digits=0),
        rows=15,
    )
