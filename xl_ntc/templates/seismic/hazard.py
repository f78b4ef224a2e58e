"""The hazard of each limit state: typed, or from coordinates, or from a municipality."""

from dataclasses import dataclass

from xl_ntc.actions.design_action import hazard_order
from xl_ntc.actions.hazard import Latitude, Longitude, site_limit_states
from xl_ntc.actions.hazard_curves import Datum
from xl_ntc.actions.municipalities import municipality
from xl_ntc.actions.reference_period import EXCEEDANCE_PROBABILITIES, return_period
from xl_ntc.actions.spectrum_shape import Ag, Amplification, TcStar
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Call,
    Input,
    Options,
    Sheet,
    Value,
    Words,
    all_of,
    choose,
    if_error,
    in_context,
    is_not,
    joined,
)

STATES = tuple(EXCEEDANCE_PROBABILITIES)
# SLD and SLV are the report's. SLO and SLC are the hazard at 10.498° E, 43.860° N, which gives those too.
SAMPLE_HAZARD = {
    "ag": (0.044, 0.054, 0.130, 0.167),
    "F0": (2.536, 2.548, 2.385, 2.380),
    "Tc_star": (0.237, 0.252, 0.290, 0.296),
}

_SOURCES = Options(
    {"typed": in_context("hazard", "typed"), "coordinates": "coordinates", "municipality": "municipality"}
)
_METHODS = Options({"weighted_mean": "weighted mean", "ruled_surface": "ruled surface"})
_PARAMETERS = (
    ("ag", "Peak acceleration on rock", "a_g", Ag),
    ("F0", "Peak spectral amplification", "F_0", Amplification),
    ("Tc_star", "Reference value of T_C", "T_C*", TcStar),
)


@dataclass(frozen=True)
class Place:
    municipality: Input
    province: Input
    lon: Input
    lat: Input
    look_up: Call


@dataclass(frozen=True)
class Hazard:
    """``typed`` and ``used`` hold ag, F0 and Tc_star, each by limit state."""

    source: Input
    place: Place
    typed: dict[str, dict[str, Input]]
    used: dict[str, dict[str, Value]]

    def at(self, state: str) -> dict[str, Value]:
        """The arguments ag, F0 and Tc_star, whatever their source."""
        return {key: values[state] for key, values in self.used.items()}


def add_hazard(
    sheet: Sheet, life: Input, use_class: Input, VR: Value, *, municipality_is_shared: bool
) -> Hazard:
    sheet.section("Seismic hazard")
    source = sheet.input("hazard_source", "Source of the hazard", _SOURCES, "typed", clause="§3.2")
    is_typed = source.is_("typed")
    place = _place(sheet, source, life, use_class, municipality_is_shared)
    sheet.subsection("With the source “typed”")
    with sheet.when("typed", is_typed):
        rows = sheet.cases(STATES)
        typed = {
            key: rows.input(key, label, kind, SAMPLE_HAZARD[key], symbol=symbol, clause="§3.2", digits=3)
            for key, label, symbol, kind in _PARAMETERS
        }
    sheet.subsection("Values adopted")
    rows = sheet.cases(STATES)
    periods = {
        state: sheet.call(f"return_{state}", return_period, VR=VR, limit_state=state) for state in STATES
    }
    rows.result(periods, "PVR", "Probability of exceedance", digits="0%")
    rows.result(periods, "TR", "Return period", out=True)
    rows.result(periods, "TR_hazard", "Return period within 30–2475 years", key="TR_used", symbol="T_R")
    used = {}
    for key, label, symbol, _ in _PARAMETERS:
        values = {
            each: choose(is_typed, typed[key][each], place.look_up.item(f"{key}_{each}")) for each in STATES
        }
        used[key] = rows.value(
            f"{key}_used", label, values, symbol=symbol, clause="§3.2", digits=3, out=True, bold=True
        )
    _consistency(sheet, is_typed, place, used["ag"], municipality_is_shared)
    _remarks(sheet, source, place.look_up)
    return Hazard(source, place, typed, used)


def _town(sheet: Sheet, required: bool | Value) -> tuple[Input, Input]:
    return (
        sheet.input("municipality", "Municipality", str, span=4, required=required),
        sheet.input("province", "Province (only for homonyms)", str, required=False),
    )


def _place(sheet: Sheet, source: Input, life: Input, use_class: Input, municipality_is_shared: bool) -> Place:
    by_name = source.is_("municipality")
    if municipality_is_shared:
        name, province = _town(sheet, by_name)
    sheet.subsection("With the source “coordinates” or “municipality”")
    with sheet.when("coordinates", source.is_("coordinates")):
        lon = sheet.input("lon", "Longitude", Longitude, symbol="λ", digits=5)
        lat = sheet.input("lat", "Latitude", Latitude, symbol="φ", digits=5)
    with sheet.when("municipality", by_name):
        if not municipality_is_shared:
            name, province = _town(sheet, True)
        town = sheet.call("town", municipality, name=name, province=province)
    with sheet.when("grid", is_not(source.is_("typed"))):
        datum = sheet.input(
            "datum", "Datum (ED50 takes the coordinates as given)", Datum, default="ED50", clause="Allegato B"
        )
        method = sheet.input(
            "method",
            "Interpolation between the nodes",
            _METHODS,
            default="weighted_mean",
            clause="Allegato A",
        )
        east, north = (
            sheet.value(
                f"{key}_used",
                label,
                choose(by_name, town.item(key), given),
                symbol=given.symbol,
                unit="deg",
                digits=5,
                out=True,
            )
            for key, label, given in (("lon", "Longitude adopted", lon), ("lat", "Latitude adopted", lat))
        )
        look_up = sheet.call(
            "site",
            site_limit_states,
            lon=east,
            lat=north,
            nominal_life=life,
            use_class=use_class,
            method=method,
            datum=datum,
            edition=sheet.edition,
        )
        sheet.result(look_up, "source", "Table used", key="hazard_table", out=True, span=4)
    return Place(name, province, lon, lat, look_up)


def _consistency(
    sheet: Sheet, is_typed: Value, place: Place, ag: dict[str, Value], municipality_is_shared: bool
) -> None:
    order = sheet.call("ag_order", hazard_order, **{f"ag_{state}": ag[state] for state in STATES})
    sheet.check(
        "hazard_order", "Consistent input: a_g grows from SLO to SLC", order.check(), sides=False, minor=True
    )
    # Otherwise a case that gives a place, but not the source, would pass on the sample's parameters.
    given = joined(place.lon, place.lat, *([] if municipality_is_shared else [place.municipality]))
    with sheet.when("place_ignored", all_of(is_typed, given.is_given), NO_SUCH_PART):
        heeded = sheet.statement(
            "place_heeded",
            given.is_blank,
            "§3.2",
            remedy="clear the place that is not used, or choose it as the source of the hazard",
        )
        sheet.check(
            "place_unused", "Consistent input: no place given is ignored", heeded, sides=False, minor=True
        )


def _remarks(sheet: Sheet, source: Input, look_up: Call) -> None:
    typed = Words(
        "The parameters are the typed ones: they do not follow the coordinates or the municipality."
    )
    town = Words("The position is the main town's (GeoNames): for design, use the site's coordinates. ")
    sheet.message(choose(source.is_("typed"), typed, choose(source.is_("municipality"), town, "")), lines=2)
    with sheet.when("grid_remarks", is_not(source.is_("typed"))):
        sheet.warn_unless(if_error(is_not(look_up.item("abroad")), True), "WARNING: the site is abroad. ")
        sheet.warn_unless(
            if_error(look_up.item("published"), True),
            "WARNING: the installed grid differs from the published table.",
        )
    sheet.subsection("Nodes of the grid, if it is used")
    nodes = look_up.table(4, "nodes")
    table = sheet.table("nodes", nodes.rows, spread=False)
    table.column("node", "Node", nodes.column("node"), symbol="ID", digits=0)
    table.column("lon", "Longitude", nodes.column("lon"), unit="deg", symbol="λ", digits=5, span=2)
    table.column("lat", "Latitude", nodes.column("lat"), unit="deg", symbol="φ", digits=5, span=2)
    table.column("distance", "Distance", nodes.column("distance"), unit="km", symbol="d", digits=3)
    table.column("weight", "Weight", nodes.column("weight"), symbol="w", digits=4)
