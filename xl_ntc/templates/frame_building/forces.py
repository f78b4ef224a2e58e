"""The members' forces: the worst of each floor, one beam's envelopes, and the lists of them all."""

from xl_ntc.analysis.frame_building.layout import MOST_COLUMNS, MOST_WALLS
from xl_ntc.analysis.frame_building.member_results import (
    BEAM_COLUMNS,
    COLUMN_COLUMNS,
    beam_diagram,
    beam_forces,
    column_forces,
    floor_extremes,
)
from xl_ntc.analysis.frame_building.spans import MOST_BEAMS
from xl_ntc.analysis.frame_building.tables import MOST_STOREYS
from xl_ntc.concrete.design.records import STATIONS
from xl_ntc.templates.frame_building.data import Data
from xl_ntc.templates.kit import Chart, Part, ResultTable, Series, Sheet, count_numbers

_MOST_UPRIGHTS = MOST_COLUMNS + MOST_WALLS * MOST_STOREYS
# Label, symbol and unit of each.
_OF_BEAMS = {
    "M_min": ("Hogging", "M_min", "kNm"),
    "M_max": ("Sagging", "M_max", "kNm"),
    "V": ("Shear", "V", "kN"),
}
_OF_COLUMNS = {
    "N_max": ("Largest force", "N_max", "kN"),
    "N_min": ("Least force", "N_min", "kN"),
    "Mxz": ("Moment, sway along x", "M_xz", "kNm"),
    "Myz": ("Moment, sway along y", "M_yz", "kNm"),
}


def add_forces(part: Part, data: Data) -> None:
    sheet = part.sheet("Forces", "Forces of the beams and columns", landscape=True)
    found = sheet.call("extremes", floor_extremes, model=data.model).table(data.storeys.rows)
    for title, key, forces in (
        ("Beams: the worst of each floor, over ULS and SLV", "beam_extremes", _OF_BEAMS),
        ("Columns: the worst of each storey, over ULS and SLV", "column_extremes", _OF_COLUMNS),
    ):
        sheet.section(title)
        show = data.by_floor(sheet, key).showing(found, span=2)
        for name, (label, symbol, unit) in forces.items():
            show(name, label, symbol, unit=unit, digits=1)
            show(f"{name}_at", "Member", "", digits="General")
    sheet.note(
        "These are the forces of the analysis, before capacity design. ULS covers every pattern of the "
        "imposed load, bay by bay, with the snow and the wind. The beams' forces are at the supports' faces, "
        "and the columns' at the floors' levels."
    )
    _diagram(sheet, data)
    _lists(sheet, data)


def _diagram(sheet: Sheet, data: Data) -> None:
    sheet.section("Envelopes of one beam")
    label = "Beam, as A1-A2/1 (if blank, the one with the largest hogging moment)"
    chosen = sheet.input("diagram_beam", label, str, required=False)
    call = sheet.call("diagram", beam_diagram, model=data.model, beam=chosen)
    sheet.result(call, "beam", "Beam shown", key="beam_shown", symbol="", out=True)
    found = call.table(STATIONS, exact=True)
    sheet.chart(_chart(found, "M", "Bending moment", "M [kNm]"), _chart(found, "V", "Shear", "V [kN]"))


def _chart(found: ResultTable, force: str, title: str, ordinate: str) -> Chart:
    series = [
        Series(
            label,
            found.column("x"),
            found.column(f"{force}_{end}_{state}"),
            colour=colour,
            in_legend=end == "min",
        )
        for colour, (state, label) in enumerate({"ULS": "ULS", "SLV": "SLV"}.items())
        for end in ("min", "max")
    ]
    return Chart(
        title, "x [m]", ordinate, series, x_limits=(0, None), x_digits=1, y_digits=0, y_downwards=force == "M"
    )


def _lists(sheet: Sheet, data: Data) -> None:
    beams = (
        "mm, m, kN, kNm. Sagging is positive. i, j: the supports' faces. w goes with the earthquake. k, qp: "
        "characteristic, quasi-permanent. M0: at the axes, over SLV and ULS with every bay loaded."
    )
    columns = (
        "mm, kN, kNm. N is at the foot, and N_full has every bay loaded. Mxz goes with Vx. G: gravity of the "
        "seismic combination. E: the earthquake, to add either way."
    )
    sheet.section("Lists of all the members")
    for key, name, label, note, function, headings, rows in (
        (
            "beam_forces",
            "Beam forces",
            "Rows on the sheet Beam forces",
            beams,
            beam_forces,
            BEAM_COLUMNS,
            MOST_BEAMS,
        ),
        (
            "column_forces",
            "Column forces",
            "Rows on the sheet Column forces",
            columns,
            column_forces,
            COLUMN_COLUMNS,
            _MOST_UPRIGHTS,
        ),
    ):
        result = sheet.call(key, function, model=data.model).table(rows, "rows", header=False)
        sheet.long_columns(key, name, note, headings, rows, result, digits=2)
        sheet.value(f"{key}_listed", label, count_numbers(result.column(1)), symbol="n", digits=0)
