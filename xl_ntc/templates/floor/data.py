"""The floor's section, materials and use, and its spans and supports."""

from typing import NamedTuple

from xl_ntc.concrete.bar_text import BarText
from xl_ntc.concrete.floors.loads import floor_weight, strip_loads
from xl_ntc.concrete.floors.proportions import floor_detailing
from xl_ntc.concrete.floors.tables import MAX_SPANS, BlockLength, Deck, Span, Support
from xl_ntc.core import Number
from xl_ntc.templates.kit import (
    Form,
    Later,
    Options,
    Part,
    Table,
    Value,
    choose,
    count_where,
    given_or,
    in_context,
    or_zero,
)
from xl_ntc.templates.shared.durability import ask_materials
from xl_ntc.templates.shared.usual import EXPOSURES

SPAN = in_context("floor", "Span")
_KINDS = Options({"span": in_context("floor", "span"), "balcony": "balcony"})
_PROPORTIONS = {
    "rib_width": "Width of the ribs",
    "rib_spacing": "Spacing of the ribs",
    "block_size": "Largest size of a block",
    "topping": "Thickness of the topping",
    "least_class": "Least class of concrete",
}
_OTHER_RULES = {
    "mesh": "The topping has a mesh",
    "blocks": "Quality of the blocks",
    "local_load": "The topping under a point load",
    "diaphragm": "Forces in the floor's plane",
    "precast": "Precast joists",
}
# The worked example of docs/floors.md.
_SPANS = [
    ("balcony", 1.4, 1.5, None, None, 0.5, None, 1.0, None, None),
    ("span", 5.0, 2.8, None, None, None, None, None, 1, None),
    ("span", 4.2, 2.8, None, None, None, None, None, 0, None),
]


class DeckData(NamedTuple):
    form: Form
    fit: Form
    parts: Form  # the blocks and the mesh
    G1: Value
    has_balcony: Later
    has_snow: Later


class Layout(NamedTuple):
    spans: Table
    supports: Table


def add_deck(part: Part) -> DeckData:
    sheet, has_balcony, has_snow = (
        part.sheet(in_context("floor", "Floor"), "Latero-cemento floor"),
        Later(),
        Later(),
    )
    sheet.section("Section")
    sheet.sketch("joist")
    deck, parts = sheet.form(of=Deck), sheet.form(of=floor_detailing)
    deck.ask("h", "Overall depth", 240)
    deck.ask("topping", "Topping", 40)
    deck.ask("bw", "Width of a rib", 100)
    deck.ask("spacing", "Spacing of the ribs", 500)
    deck.ask("edge", "From a face to the bars' centres", 37, "d'")
    deck.ask("block_weight", "Bulk weight of the blocks", 8, "γ_b")
    parts.input("block_length", "Length of a block", BlockLength, 250, symbol="l_b")
    parts.ask("mesh", "Mesh of the topping, as in Ø6/20", "Ø6/20")
    parts.ask("precast", "The joists are precast", False, clause="§4.1.9.3")
    parts.ask("panels", "It is of whole panels made in series", default=False, clause="§C4.1.9.1.2")

    fit = ask_materials(deck)
    label = "Exposure class of the balconies"
    deck.input("balcony_exposure", label, EXPOSURES, "XC3", required=has_balcony, clause="Tab. 4.1.III")

    sheet.section("Own weight and use")
    show = sheet.showing(sheet.call("weight", floor_weight, deck), digits=2)
    show("g_s", "Topping")
    show("g_w", "Ribs")
    show("g_b", "Blocks")
    typed = deck.ask(
        "G1", "Own weight from a catalogue; blank for their sum", key="typed_G1", symbol="G_1", required=False
    )
    G1 = sheet.value(
        "G1",
        "Own weight",
        given_or(typed, show.g_s + show.g_w + show.g_b),
        symbol="G_1",
        unit="kN/m²",
        digits=2,
        out=True,
        bold=True,
    )
    deck.ask("category", "Category of use", "A", clause="Tab. 3.1.II")
    deck.ask("altitude", "Altitude, where there is snow", symbol="a_s", required=has_snow)
    deck.ask("partitions", "It carries partitions that can crack", default=True, clause="§C4.1.2.2.2")

    sheet.section("Conventions of the calculation")
    deck.ask("sharing", "Joists that share the point load Q_k", 2, default=1, clause="§3.1.4.2")
    deck.ask("sagging_divisor", "A span sags by at least w·L²/k, with k", default=16)
    deck.ask("fixity_divisor", "An end support hogs by w·L²/k, with k", default=24)
    deck.ask("one_factor", "G_1 has one factor on all the spans", default=False, clause="§2.6.1")
    deck.ask("rail_with_crowd", "The thrust H_k on a parapet acts with q_k", default=False, clause="§3.1.4.3")
    sheet.note("The two least moments are customary, and are not in the code. The blocks are never counted.")

    sheet.section("Proportions")
    proportions = sheet.call("proportions", floor_detailing, deck, parts)
    sheet.checks(proportions, _PROPORTIONS, digits=0, minor=True)
    sheet.checks(proportions, _OTHER_RULES, sides=False, minor=True)
    return DeckData(deck, fit, parts, G1, has_balcony, has_snow)


def add_spans(part: Part, deck: DeckData) -> Layout:
    sheet = part.sheet("Spans", "Spans, supports and loads", landscape=True)
    sheet.section("Spans, from the left")
    sheet.sketch("floor")
    spans = sheet.table("spans", MAX_SPANS, _SPANS, of=Span)
    kind = spans.input("kind", "Kind", _KINDS, span=2)
    is_balcony = kind.is_("balcony")
    length = spans.ask("length", "Between axes", span=2)
    spans.ask("G2", "Finishes and partitions", span=2)
    spans.ask("qk", "Imposed, if over the table's", required=False, span=2)
    snow = spans.ask("snow", "Snow", required=False)
    wall = spans.ask("wall", "Wall across, or parapet", required=is_balcony, span=2)
    spans.ask("at", "Place of the wall", required=choose(is_balcony, False, or_zero(wall) > 0), span=2)
    spans.ask("rail", "Height of the parapet", required=is_balcony, span=2)
    spans.input("cross_ribs", "Cross ribs", Number(ge=0, le=10, whole=True), required=False)
    spans.input("bars", "Bottom bars", BarText, required=False, span=2).is_read_as("bars")
    deck.has_balcony.set(count_where(is_balcony) > 0)
    deck.has_snow.set(count_where(or_zero(snow) > 0) > 0)
    sheet.note(
        "Only the first and the last span can be balconies. A lone balcony stands on a beam that twists."
    )

    sheet.section("Supports, from the left")
    supports = sheet.table("supports", MAX_SPANS + 1, [(300, *[None] * 6)] * 3, of=Support)
    supports.ask("width", "Width of the beam", span=3)
    supports.ask("hold_down", "Weight that holds it down", required=False, span=3)
    supports.ask("bars", "Top bars", required=False, span=4)
    for key, label in BANDS.items():
        supports.ask(key, label, required=False, span=2)
    sheet.note("Bars are those of one joist. Leave bars and bands blank to have them proposed.")

    sheet.section("Loads on one joist")
    loads = sheet.table("loads", spans.rows, out=True)
    loads.column("span", SPAN, spans.rows.number, keyed=True, digits=0)
    loads.column("length", "Length", length, symbol="L")
    sources = spans.inputs.only("G2", "kind", "qk", "snow"), deck.form.only("category", "altitude")
    show = loads.showing(
        sheet.call("strip", strip_loads, *sources, width=deck.form.spacing, G1=deck.G1), digits=2
    )
    show("qk", "Imposed", "q_k")
    show("Qk", "Point load", "Q_k", key="point_load")
    show("w_d", "Ultimate, greatest")
    show("w_d_inf", "Ultimate, least", "w_{d,inf}")
    show("w_k", "Characteristic")
    show("w_fr", "Frequent")
    show("w_qp", "Quasi-permanent")
    return Layout(spans, supports)


BANDS = {
    "half_left": "Half-solid band, left",
    "solid_left": "Solid band, left",
    "solid_right": "Solid band, right",
    "half_right": "Half-solid band, right",
}
