"""Tie beams between the footings (§7.2.5)."""

from dataclasses import dataclass

from xl_ntc.actions.spectrum_shape import Ag, Amplification, Soil, Topography
from xl_ntc.concrete.quantities import EdgeDistance, Size
from xl_ntc.concrete.slenderness import BucklingLength
from xl_ntc.foundations.ties import Offset, TiedLoad, tie_checks, tie_share
from xl_ntc.templates.foundations.gaps import gap
from xl_ntc.templates.foundations.ground import Ground
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Call,
    Input,
    InputColumn,
    Part,
    Sheet,
    Table,
    Value,
    in_context,
    not_checked,
)

_DETAILS = {
    "minimum": "Least steel",
    "links": "Area of links",
    "spacing": "Spacing of links",
    "bar_gap": "Gap between bars",
    "cover": "Cover",
    "position": "Within 1 m of the footing",
}


@dataclass(frozen=True)
class Shaking:
    ag: Input
    F0: Input
    soil: Input
    topography: Input
    share: Value


@dataclass(frozen=True)
class Ties:
    sheet: Sheet
    shaking: Shaking
    table: Table
    loads: tuple[InputColumn, InputColumn]
    edge: InputColumn
    bars: InputColumn
    links: InputColumn


def add_ties(part: Part, ground: Ground) -> Ties:
    sheet = part.sheet(in_context("sheet", "Tie beams"), "Tie beams", landscape=True)
    shaking = _shaking(sheet)
    sheet.section("Beams and axial forces")
    sheet.sketch("tie")
    table = sheet.table(
        "ties", 8, [("T1", 595, 595, 300, 400, 50, "2φ14", "2φ8/20", 5, 0)], required=False, spread=False
    )
    name = table.input("name", "Beam", str)
    N_1, N_2 = (table.input(f"N_{n}", f"Load {n}", TiedLoad, digits=1) for n in "12")
    b, h = table.input("b", "Width", Size), table.input("h", "Depth", Size)
    edge = table.input("edge", "Face to bar centre", EdgeDistance)
    bars, links = (
        table.input("bars", "Bars on each face", str),
        table.input("links", "Links: legs and spacing", str),
    )
    call = sheet.call(
        "tie",
        tie_checks,
        N_1=N_1,
        N_2=N_2,
        b=b,
        h=h,
        edge=edge,
        bars=bars,
        links=links,
        length=table.input("length", "Clear length", BucklingLength, required=False),
        offset=table.input("offset", "Height above the footing", Offset, required=False),
        share=shaking.share,
        materials=ground.materials.table,
    )
    table.result(call, "N", "Axial force, ±", symbol="N_Ed", digits=1)
    table.result(call, "As_needed", "Steel needed", symbol="A_{s,req}", digits=0)
    table.result(call, "As", "All steel", digits=0)
    with sheet.when("has_ties", table.rows.count > 0, NO_SUCH_PART):
        _checks(sheet, table, name, call)
    unjoined = not_checked("with no tie beams, the footings move apart", "§7.2.5")
    gap(
        sheet,
        "ground_displacements",
        "Relative ground displacements, with no tie beams",
        table.rows.count.equals(0),
        unjoined,
    )
    sheet.note("The beams lie on the ground and carry no transverse load. They buckle as pinned struts.")
    return Ties(sheet, shaking, table, (N_1, N_2), edge, bars, links)


def _shaking(sheet: Sheet) -> Shaking:
    sheet.section("Acceleration at SLC")
    ag = sheet.input("ag_SLC", "Acceleration on rock", Ag, 0.167, symbol="a_g", clause="§3.2")
    F0 = sheet.input("F0_SLC", "Spectral amplification", Amplification, 2.375, symbol="F_0", clause="§3.2")
    soil = sheet.input("soil_category", "Soil category", Soil, "C", clause="Tab. 3.2.II")
    topography = sheet.input("topography", "Topographic category", Topography, "T1", clause="Tab. 3.2.III")
    with sheet.when("soil_E", soil.is_("E")):
        label = "Category E: soil of medium density or consistency"
        dense = sheet.input("medium_dense", label, bool, default=False, clause="§7.2.5")
    call = sheet.call(
        "tie_share",
        tie_share,
        ag=ag,
        F0=F0,
        soil=soil,
        topography=topography,
        medium_dense=dense,
        edition=sheet.edition,
    )
    sheet.result(call, "S", "Site factor", key="S_SLC", digits=3)
    sheet.result(call, "factor", "Factor of the soil category", key="tie_factor")
    share = sheet.result(
        call, "share", "Axial force over the mean load", key="tie_share", symbol="N_Ed/N_Sd", digits=4
    )
    return Shaking(ag, F0, soil, topography, share)


def _checks(sheet: Sheet, ties: Table, name: Value, call: Call) -> None:
    sheet.section("Checks")
    strength, details = (sheet.table(key, ties.rows, spread=False) for key in ("tie_checks", "tie_details"))
    for table in (strength, details):
        table.column("name", "Beam", name, symbol="", digits="General")
    strength.check("tie_tension", "Tension", call.check("tension"))
    strength.result(call, "N_Rd", "Resistance in compression", digits=0, span=2)
    strength.check("tie_compression", "Compression", call.check("compression"))
    strength.check("tie_buckling", "Buckling", call.check("buckling"))
    details.result(call, "As_min", "Least on each face", symbol="A_{s,min}", digits=0, span=2)
    for key, label in _DETAILS.items():
        details.check(f"tie_{key}", label, call.check(key), minor=True)
