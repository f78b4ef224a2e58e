"""Deflections and sway from an analysis, against the limits for steel structures."""

from dataclasses import dataclass

from xl_ntc.steel.quantities import Span
from xl_ntc.steel.serviceability import Displacement, deflection_check, sway_check
from xl_ntc.templates.kit import (
    Input,
    InputColumn,
    Options,
    Part,
    Sheet,
    Spelt,
    Table,
    Words,
    in_context,
    not_required,
    total,
)
from xl_ntc.templates.shared.steelwork import sheet_of_2018
from xl_ntc.templates.steel.choices import USES

_SWAY = "Tab. 4.2.XIII"
_DEFLECTIONS = [
    (Words("Secondary"), 5, False, "brittle_finishes", 13.43, 3.95),
    (Words("Main"), 4, False, "brittle_finishes", 3.25, 1.17),
    (Words(in_context("beam", "Edge")), 5, False, "brittle_finishes", 5.34, 0.65),
]
_KINDS = Options(
    {
        "storey": Spelt("altro edificio", "other building"),
        "industrial": Spelt("industriale monopiano", "one-storey industrial"),
    }
)


@dataclass(frozen=True)
class Deflections:
    table: Table
    name: InputColumn
    span: InputColumn
    cantilever: InputColumn
    use: InputColumn
    total: InputColumn
    variable: InputColumn


@dataclass(frozen=True)
class Sways:
    table: Table
    name: InputColumn
    height: InputColumn
    drift: InputColumn
    top: Input


@dataclass(frozen=True)
class Service:
    sheet: Sheet
    deflections: Deflections
    sways: Sways


def add_serviceability(part: Part) -> Service:
    sheet = sheet_of_2018(part, "Steel SLS", "Steel: serviceability checks", landscape=True)
    return Service(sheet, _deflections(sheet), _sways(sheet))


def _deflections(sheet: Sheet) -> Deflections:
    sheet.section("Deflections in the characteristic combination")
    table = sheet.table("deflections", 8, _DEFLECTIONS, required=False, out=True)
    given = Deflections(
        table,
        table.input("name", "Beam", str, span=2),
        table.input("span", "Span", Span),
        table.input("cantilever", "Cantilever", bool),
        table.input("use", "What it carries", USES, span=2),
        table.input("total", "Total deflection", Displacement),
        table.input("variable", "Variable deflection", Displacement, span=2),
    )
    call = sheet.call(
        "deflection_checks",
        deflection_check,
        span=given.span,
        use=given.use,
        total=given.total,
        variable=given.variable,
        cantilever=given.cantilever,
    )
    table.result(call, "total.capacity", "Limit", key="total_limit", symbol="δ_max", span=2)
    table.result(call, "variable.capacity", "Limit", key="variable_limit", symbol="δ_2")
    table.check("total_deflection", "Total deflection", call.check("total"))
    table.check("variable_deflection", "Variable deflection", call.check("variable"))
    sheet.warn_unless(table.rows.count > 0, "Caution: the table is empty, so it checks no deflection.")
    return given


def _sways(sheet: Sheet) -> Sways:
    sheet.section("Sway in the characteristic combination")
    kind = sheet.input("building_kind", "Kind of building", _KINDS, "storey", clause=_SWAY, span=3)
    table = sheet.table("sways", 10, [(str(storey), 3.5, 3.5) for storey in (1, 2, 3)])
    name, height = table.input("name", "Storey", str, span=2), table.input("height", "Height", Span, span=2)
    drift, count = table.input("drift", "Storey drift", Displacement, span=2), table.rows.count
    storeys = sheet.call(
        "storey_sways", sway_check, height=height, displacement=drift, kind=kind, storeys=count
    )
    table.result(storeys, "capacity", "Limit", key="limit", symbol="δ_lim", span=2)
    table.check("storey_sway", "Storey drift", storeys.check())
    whole = sheet.value("total_height", "Height of the building", total(height), symbol="H")
    with sheet.when("multistorey", count > 1, not_required("the limit is for several storeys", _SWAY)):
        top = sheet.input("top_displacement", "Displacement at the top", Displacement, 6.32, symbol="Δ")
        call = sheet.call("building_sway", sway_check, height=whole, displacement=top, kind="building")
        sheet.check("top_sway", "Displacement at the top", call.check())
    return Sways(table, name, height, drift, top)
