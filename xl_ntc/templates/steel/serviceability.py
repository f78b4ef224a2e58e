"""Deflections and sway from an analysis, against the limits for steel structures."""

from typing import NamedTuple

from xl_ntc.steel.quantities import Span
from xl_ntc.steel.serviceability import Displacement, deflection_check, sway_check
from xl_ntc.templates.kit import (
    Input,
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


class Service(NamedTuple):
    deflections: Table
    sways: Table
    top_sway: Input


def add_serviceability(part: Part) -> Service:
    sheet = sheet_of_2018(part, "Steel SLS", "Steel: serviceability checks", landscape=True)
    return Service(_deflections(sheet), *_sways(sheet))


def _deflections(sheet: Sheet) -> Table:
    sheet.section("Deflections in the characteristic combination")
    table = sheet.table("deflections", 8, _DEFLECTIONS, required=False, out=True, of=deflection_check)
    table.input("name", "Beam", str, span=2)
    table.ask("span", "Span")
    table.ask("cantilever", "Cantilever")
    table.input("use", "What it carries", USES, span=2)
    table.ask("total", "Total deflection")
    table.ask("variable", "Variable deflection", span=2)
    call = sheet.call("deflection_checks", deflection_check, table.inputs)
    table.result(call, "total.capacity", "Limit", key="total_limit", symbol="δ_max", span=2)
    table.result(call, "variable.capacity", "Limit", key="variable_limit", symbol="δ_2")
    table.check("total_deflection", "Total deflection", call.check("total"))
    table.check("variable_deflection", "Variable deflection", call.check("variable"))
    sheet.warn_unless(table.rows.count > 0, "Caution: the table is empty, so it checks no deflection.")
    return table


def _sways(sheet: Sheet) -> tuple[Table, Input]:
    sheet.section("Sway in the characteristic combination")
    kind = sheet.input("building_kind", "Kind of building", _KINDS, "storey", clause=_SWAY, span=3)
    table = sheet.table("sways", 10, [(str(storey), 3.5, 3.5) for storey in (1, 2, 3)])
    table.input("name", "Storey", str, span=2)
    height = table.input("height", "Height", Span, span=2)
    drift, count = table.input("drift", "Storey drift", Displacement, span=2), table.rows.count
    call = sheet.call("storey_sways", sway_check, height=height, displacement=drift, kind=kind, storeys=count)
    table.result(call, "capacity", "Limit", key="limit", symbol="δ_lim", span=2)
    table.check("storey_sway", "Storey drift", call.check())
    whole = sheet.value("total_height", "Height of the building", total(height), symbol="H")
    with sheet.when("multistorey", count > 1, not_required("the limit is for several storeys", _SWAY)):
        top = sheet.input("top_displacement", "Displacement at the top", Displacement, 6.32, symbol="Δ")
        call = sheet.call("building_sway", sway_check, height=whole, displacement=top, kind="building")
        sheet.check("top_sway", "Displacement at the top", call.check())
    return table, top
