"""A floor beam and a roof beam, simple or continuous."""

from xl_ntc.templates.kit import Argument, Call, Chart, Options, Part, Series, Sheet, Value, worded
from xl_ntc.templates.shared.steelwork import sheet_of_2018
from xl_ntc.templates.timber import records
from xl_ntc.templates.timber.general import DURATION_WORDS, General
from xl_ntc.templates.timber.records import Record
from xl_ntc.timber.beam_model import MOST_SPANS, ROLES, Beam
from xl_ntc.timber.beams import MOST_COMBINATIONS, MOST_POINTS, beam_check, beam_combinations, beam_diagram
from xl_ntc.timber.quantities import DURATIONS, Span

_STRENGTH = {
    "bending": "Bending",
    "lateral": "Lateral buckling",
    "shear": "Shear",
    "bearing": "Compression on the supports",
}
_OF_ROOFS = {"buckling": "Buckling of the rafter", "combined": "Buckling with bending"}
_UPLIFT = {"uplift": "Anchorage against uplift"}
_PARAPET = {"parapet": "Parapet of a balcony"}


def _durations(*names: str) -> Options:
    return Options.spelt_out({name: italian for name, italian in DURATIONS.items() if name in names})


def _geometry(
    beam: Record, lengths: tuple[float, ...], b: float, h: float, spacing: float, overhang: float
) -> Value:
    sheet = beam.sheet
    beam.ask("b", "Width", "b", b)
    beam.ask("h", "Depth", "h", h)
    beam.ask("spacing", "Spacing of the beams, in plan", "i", spacing)
    beam.ask("overhang_left", "Overhang on the left, in plan", "a_1", overhang)
    beam.ask("overhang_right", "Overhang on the right, in plan", "a_2", 0)
    spans = sheet.table("spans", MOST_SPANS, [(each,) for each in lengths], spread=False)
    length = spans.input("L", "Spans from the left, in plan", Span, span=3)
    sheet.section("Supports and restraints")
    records.supports(beam, 160)
    notch = beam.ask("notch", "Notch at the supports", "h − h_ef", 0, clause="C4.4.10")
    beam.ask("notch_x", "From the reaction to the notch's corner", "x", required=notch > 0)
    beam.ask("restraint_top", "Spacing of restraints, top edge", "", 0, clause="§4.4.8.2.1")
    beam.ask("restraint_bottom", "Spacing of restraints, bottom edge", "", clause="§4.4.8.2.1")
    sheet.note("A spacing of 0 is a continuous restraint, and a blank one leaves only the supports.")
    return length


def _analysis(sheet: Sheet, spans: Value, beam: Record, loads: Record, comfort: Record | None) -> Call:
    arguments: dict[str, Argument] = {"spans": spans, "beam": beam.cells, "loads": loads.cells}
    call = sheet.call("checks", beam_check, comfort=comfort.cells if comfort else None, **arguments)
    records.line_loads(sheet, call)
    if comfort:
        sheet.result(call, "q_a", "Imposed, on a balcony", key="load_q_a", unit="kN/m", digits=3)
        sheet.result(call, "P_a", "Concentrated, on a balcony", key="load_P_a", unit="kN", digits=3)
    sheet.section("Ultimate combinations, each with its k_mod")
    found = sheet.call("combined", beam_combinations, **arguments).table(MOST_COMBINATIONS)
    table = sheet.table("combinations", found.rows, out=True)
    table.column("combination", "Combination", found.column("combination"), symbol="", span=3, left=True)
    duration = worded(found.column("duration"), DURATION_WORDS)
    table.column("duration", "Duration", duration, symbol="", span=2, left=True)
    table.column("k_mod", "Factor", found.column("k_mod"), symbol="k_mod")
    for key, label, symbol, unit in (
        ("q_d", "Load", "q_d", "kN/m"),
        ("M_max", "Moment", "M_max", "kNm"),
        ("M_min", "Moment", "M_min", "kNm"),
        ("V", "Shear", "V", "kN"),
        ("R", "Reaction", "R", "kN"),
    ):
        table.column(key, label, found.column(key), symbol=symbol, unit=unit)
    table.column("ratio", "Largest", found.column("ratio"), symbol="D/C", digits=3)
    sheet.note("G is permanent, Q imposed, Qk concentrated, S snow and W wind. Loads vary span by span.")
    curves = sheet.call("diagram", beam_diagram, **arguments).table(MOST_POINTS)

    def envelope(name: str) -> list[Series]:
        return [
            Series(f"{name} {end}", curves.column("x"), curves.column(f"{name}_{end}"))
            for end in ("max", "min")
        ]

    sheet.chart(
        Chart("Moment", "x [m]", "M [kNm]", envelope("M"), y_downwards=True),
        Chart("Shear", "x [m]", "V [kN]", envelope("V")),
        rows=14,
    )
    sheet.section("Checks")
    sheet.result(
        call,
        "bending.combination",
        "Combination that governs the bending",
        key="governing",
        symbol="",
        span=3,
        out=True,
    )
    sheet.result(call, "bending.M_y", "Its moment", key="M_Ed", symbol="M_Ed", out=True)
    sheet.result(call, "R_min", "Least reaction, for equilibrium (EQU)", out=True)
    sheet.result(call, "k_def", "Creep factor")
    return call


def add_floor_beam(part: Part, general: General) -> None:
    sheet = sheet_of_2018(part, "Floor beam", "Timber floor beam")
    beam = Record(sheet, Beam)
    beam.cells["role"] = "floor"
    records.material(beam, general, "GL24h", 1)
    sheet.section("Geometry")
    sheet.sketch("timber_beam")
    spans = _geometry(beam, (4.2, 3.4), 140, 240, 0.6, 0)
    loads = records.gravity_loads(sheet, 0.2, 2.4, "A")
    sheet.note("An overhang takes the imposed loads of a balcony, unless the category is H.")
    records.limits(beam, 300)
    call = _analysis(sheet, spans, beam, loads, records.comfort(sheet, 6, 5))
    sheet.result(call, "f_1", "Fundamental frequency", out=True)
    labels = _STRENGTH | records.DEFLECTIONS | records.OF_FLOORS | _UPLIFT | _PARAPET | records.FIRE
    sheet.checklist("beam", call, labels, units=records.UNITS)


def add_roof_beam(part: Part, general: General) -> None:
    sheet = sheet_of_2018(part, "Roof beam", "Timber rafter or purlin")
    beam = Record(sheet, Beam)
    records.material(beam, general, "C24", 2)
    sheet.section("Geometry")
    sheet.sketch("timber_roof")
    roles = Options.spelt_out({name: ROLES[name] for name in ("rafter", "purlin")})
    beam.ask("role", "Rafter (down the slope) or purlin (across it)", "", "rafter", accepts=roles)
    beam.ask("alpha", "Pitch of the roof", "α", 20, name="pitch")
    spans = _geometry(beam, (3.8,), 120, 200, 0.8, 0.8)
    loads = records.gravity_loads(sheet, 0.15, 0.85, "H")
    snow = loads.ask("snow", "Snow on the roof, in plan", "q_s", 0.8, clause="§3.4.1")
    altitude = loads.ask("altitude", "Altitude of the site", "a_s", 150, required=snow > 0)
    snow_lasts, wind_lasts = _durations("long", "medium", "short"), _durations("short", "instantaneous")
    loads.ask("snow_duration", "Duration of the snow", "", accepts=snow_lasts, usual=True, clause="§4.4.4")
    down = loads.ask("wind_down", "Wind: largest net pressure", "p_w", 0.25, clause="§3.3.4")
    up = loads.ask("wind_up", "Wind: largest net suction", "p_w", 0.45, clause="§3.3.4")
    loads.ask("wind_duration", "Duration of the wind", "", accepts=wind_lasts, usual=True, clause="§4.4.4")
    for of_the_site in (snow, down, up):
        of_the_site.belongs_to(altitude.is_edited)
    sheet.note("G_1 and G_2 act on the sloping surface. One support of a rafter takes all the load along it.")
    records.limits(beam, None)
    call = _analysis(sheet, spans, beam, loads, None)
    fixings = _UPLIFT | {"thrust": "Fixings along the slope"}
    labels = _STRENGTH | _OF_ROOFS | records.DEFLECTIONS | fixings | records.FIRE
    sheet.checklist("beam", call, labels, units=records.UNITS)
