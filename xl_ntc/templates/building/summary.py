"""The first sheet: the project's data, the main results, and the state of every sheet and check."""

from collections.abc import Mapping

from xl_ntc.templates.building.actions import Actions
from xl_ntc.templates.building.analysis import Analysis
from xl_ntc.templates.building.data import Data
from xl_ntc.templates.building.frame import Frame
from xl_ntc.templates.building.wall_forces import WallForces
from xl_ntc.templates.kit import DASH, Sheet, Summary, Value, Words, choose, if_error, joined, largest
from xl_ntc.templates.seismic.action import Action, Site
from xl_ntc.templates.shared.usual import yes_or_no

_UNKNOWN = "?"
_PARTS = {
    "modal_": "Utilisation: drifts and second-order effects",
    "wall_": "Utilisation: walls",
    "steel_": "Utilisation: steel beams and columns",
    "joint_": "Utilisation: joints",
    "footing_": "Utilisation: foundations",
}


def fill_summary(
    sheet: Summary, data: Data, actions: Actions, analysis: Analysis, forces: WallForces, frame: Frame
) -> None:
    show_outcome(sheet, _PARTS)
    _project(sheet, data, actions, analysis, forces, frame)
    list_sheets_and_checks(sheet)


def list_sheets_and_checks(sheet: Summary) -> None:
    sheet.section("Sheets")
    sheet.list_sheets()
    sheet.section("Checks")
    sheet.note(
        "Each check shows its worst ratio, and its name leads to it. Rules of detailing and consistency "
        "are in italics: they count in the utilisation only if they are not met. A check that is not "
        "calculated is not passed."
    )
    sheet.list_checks()


def show_outcome(sheet: Summary, parts: Mapping[str, str]) -> None:
    """``parts`` has the label of each utilisation, by the prefix of its checks."""
    sheet.section("Outcome")
    totals = sheet.totals
    for key, label, count in (
        ("missing_inputs", "Inputs missing or not valid", totals.missing_inputs),
        ("failed_checks", "Checks failed", totals.failed_checks),
        ("not_done", "Checks not done", totals.not_done),
        ("uncalculated", "Checks or sheets not calculated", totals.uncalculated),
    ):
        sheet.value(f"shown_{key}", label, count, digits=0)
    for prefix, label in parts.items():
        worst = sheet.define(f"{prefix}worst_ratio", sheet.utilisation(prefix))
        shown = choose(totals.worst_ratio.is_number, choose(worst > 0, worst, DASH), _UNKNOWN)
        sheet.value(f"{prefix}utilisation", label, shown, symbol="D/C", digits=3, out=True)
    label = "Largest utilisation"
    sheet.value("shown_worst_ratio", label, totals.worst_ratio, symbol="D/C", digits=3, bold=True)


def show(
    sheet: Sheet, key: str, label: str, value: Value, symbol: str = "", unit: str = "", digits: int = 0
) -> None:
    shown = if_error(value, _UNKNOWN)
    sheet.value(f"shown_{key}", label, shown, symbol=symbol, unit=unit, digits=digits, span=4)


def show_site(sheet: Sheet, site: Site, altitude: Value) -> None:
    sheet.section("Project data")
    place = joined(site.hazard.place.municipality, "; ", altitude, " m")
    show(sheet, "place", "Municipality; altitude", place)
    show(sheet, "life", "Nominal life; use class", joined(site.nominal_life, "; ", site.use_class))
    show(sheet, "soil", "Soil; topography", joined(site.soil, "; ", site.topography))
    show(sheet, "source", "Source of the hazard", site.hazard.source)
    show(sheet, "ag", "Acceleration on rock at SLV", site.hazard.used["ag"]["SLV"], "a_g", "g", 3)


def show_behaviour(sheet: Sheet, action: Action, in_plan: Value, in_height: Value, W: Value) -> None:
    structure = action.structure
    ductility = joined("; CD ", structure.ductility.keyword)
    behaviour = choose(structure.dissipative.is_yes, ductility, Words("; non-dissipative"))
    show(sheet, "system", "Structural type; ductility class", joined(structure.system, behaviour))
    regular = joined(yes_or_no(in_plan), "; ", yes_or_no(in_height))
    show(sheet, "regular", "Regular in plan; in height", regular)
    show(sheet, "q", "Behaviour factor", action.q, "q", "", 2)
    show(sheet, "W", "Seismic weight", W, "W", "kN")


def show_response(sheet: Sheet, T1: Mapping[str, Value], base_shear: Mapping[str, Value]) -> None:
    rows = sheet.cases(("x", "y"), 2)
    for key, label, values, symbol, unit, digits in (
        ("T1", "Fundamental period", T1, "T_1", "s", 3),
        ("base_shear", "Base shear at SLV", base_shear, "V_b", "kN", 0),
    ):
        shown = {axis.lower(): if_error(value, _UNKNOWN) for axis, value in values.items()}
        rows.value(f"shown_{key}", label, shown, symbol=symbol, unit=unit, digits=digits)


def _project(
    sheet: Sheet, data: Data, actions: Actions, analysis: Analysis, forces: WallForces, frame: Frame
) -> None:
    materials, found = actions.materials, analysis.regularity
    show_site(sheet, actions.seismic.site, actions.loads.variable.site.altitude)
    show(sheet, "size", "Storeys; walls", joined(data.storeys.rows.count, "; ", data.walls.rows.count))
    show(sheet, "height", "Height", largest(data.storeys.z), "H", "m", 2)
    grade = choose(data.on.steel, joined("; ", frame.floor.grade), "")
    show(sheet, "materials", "Materials", joined(materials.concrete, "; ", materials.rebar, grade))
    show_behaviour(sheet, actions.seismic, found.in_plan, found.in_height, analysis.model.W_total)
    show(sheet, "forces", "Seismic forces of the walls", forces.source)
    show_response(sheet, analysis.T1, analysis.base_shear)
