"""The steel of a cantilever wall, and the sections of a gravity wall."""

from xl_ntc.foundations.retaining.plain import gravity_check
from xl_ntc.foundations.retaining.reinforced import Cut, steel_check
from xl_ntc.foundations.retaining.sections import stem_diagram
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Call,
    Chart,
    Form,
    Label,
    Part,
    Series,
    Sheet,
    in_context,
    is_not,
    or_zero,
)
from xl_ntc.templates.retaining_wall.data import Data
from xl_ntc.templates.shared.durability import SERVICE_LIMITS

_POINTS = 21
_FIXING = {"fixing": "Fixing of the parapet or the fence"}
_RULES = {
    "least_steel": "Least steel",
    "most_steel": "Most steel",
    "cross_bars": "Least bars along the wall",
    "spacing": "Spacing of the bars",
    "bar_gap": "Gap between the bars",
    "cover": "Cover",
    "bond_cover": "Cover for bond",
}


def _bars(sheet: Sheet, key: str, labels: tuple[Label, Label, Label], samples: tuple[str, str, int]) -> Form:
    bars = sheet.form(f"{key}_", of=steel_check)
    for name, label, sample in zip(("bars", "other_bars", "anchorage"), labels, samples, strict=True):
        bars.ask(name, label, sample)
    return bars


def _checks(sheet: Sheet, call: Call, key: str, anchorage: Label = "Anchorage") -> None:
    prefix = f"{key}_"
    sheet.check(f"{key}_bending", "Bending", call.check("bending"), digits=1)
    sheet.check(f"{key}_reverse", "Bending, on the other face", call.check("reverse", unit="kNm/m"), digits=1)
    sheet.check(f"{key}_shear", "Shear", call.check("shear"), digits=1)
    sheet.checks(call, SERVICE_LIMITS, prefix, digits=2)
    sheet.checks(call, {"neutral_axis": "Depth of the neutral axis"}, prefix, digits=2, minor=True)
    sheet.checks(call, {**_RULES, "anchorage": anchorage}, prefix, digits=0, minor=True)


def _layout(sheet: Sheet, key: str, cross: str) -> Form:
    shared = sheet.form(f"{key}_", of=steel_check)
    shared.ask("edge", "From a face to the bars' centres", 50, "d'")
    shared.ask("cross_bars", "Bars along the wall, on each face", cross)
    return shared


def add_steel(part: Part, data: Data) -> None:
    part = part.when("is_cantilever", data.is_reinforced, NO_SUCH_PART)
    loads = data.tables, {"a_max": data.a_max["SLV"]}
    given = *loads, {"materials": [data.materials]}
    sheet = part.sheet("Stem", "Steel of the stem")
    sheet.section("Bars")
    shared = _layout(sheet, "stem", "Ø10/20")
    faces = "Bars at the back, as in Ø16/20", "Bars at the front (0: none)"
    bars = _bars(sheet, "stem", (*faces, "Length in the base, bends included"), ("Ø16/20", "Ø12/20", 900))
    cut = sheet.input(
        "cut", "Height from which the bars are lighter (blank: nowhere)", Cut, 2.0, required=False
    )
    sheet.section("From the foot")
    call = sheet.call("stem", steel_check, *given, shared, bars, part="stem", cut=cut)
    _checks(sheet, call, "stem")
    materials = {"concrete": "Least class of concrete", "steel": "Grade of the bars"}
    sheet.checks(call, {**materials, **_FIXING}, "stem_", sides=False, minor=True)
    show = sheet.showing(call, "stem_", digits=0, out=True)
    show("l0", "Lap of these bars", "l_0")
    show("l_cut", "Their length past the height where they stop", "l", unit="mm")
    with sheet.when("has_cut", cut.is_given, NO_SUCH_PART):
        sheet.section("Upper part")
        bars = _bars(sheet, "upper", (*faces, "Lap with the lower bars"), ("Ø12/20", "Ø12/20", 800))
        _checks(
            sheet,
            sheet.call("upper", steel_check, *given, shared, bars, part="stem", start=cut),
            "upper",
            "Lap",
        )
    sheet.section("Envelopes")
    diagram = sheet.call("diagram", stem_diagram, *loads, points=_POINTS).table(_POINTS)

    def chart(title: Label, force: str, unit: str) -> Chart:
        names = {"ULS": "Static", "SLV": "SLV"}
        series = [
            Series(label, diagram.column(f"{force}_{each}"), diagram.column("z"))
            for each, label in names.items()
        ]
        return Chart(title, f"{force} [{unit}]", "z [m]", series, y_downwards=True)

    sheet.chart(chart("Moments in the stem", "M", "kNm/m"), chart("Shears in the stem", "V", "kN/m"))

    sheet = part.sheet(in_context("retaining", "Base"), "Steel of the toe and the heel")
    sheet.section("Bars")
    shared = _layout(sheet, "base", "Ø10/25")
    top, bottom = "Top bars, as in Ø16/20", "Bottom bars, as in Ø16/20"
    for key, title, faces in (("toe", "Toe", (bottom, top)), ("heel", "Heel", (top, bottom))):
        with sheet.when(f"has_{key}", or_zero(data.wall[key]) > 0, NO_SUCH_PART):
            sheet.section(in_context("retaining", title))
            labels = *faces, "Length past the face of the stem, bends included"
            bars = _bars(sheet, key, labels, ("Ø16/20", "Ø16/20", 900))
            _checks(sheet, sheet.call(key, steel_check, *given, shared, bars, part=key), key)


def add_plain_sections(part: Part, data: Data) -> None:
    part = part.when("is_gravity", is_not(data.is_reinforced), NO_SUCH_PART)
    sheet = part.sheet("Gravity wall", "Sections of plain concrete")
    call = sheet.call(
        "plain", gravity_check, data.tables, a_max=data.a_max["SLV"], concrete=data.materials.concrete
    )
    sheet.section("Stem")
    sheet.note("The worst of eight sections, static and at SLV. The concrete takes no tension.")
    labels = {
        "eccentricity": "The resultant is within the section",
        "compression": "Compression",
        "shear": "Shear",
    }
    sheet.checks(call, labels, "plain_", digits=1)
    sheet.checks(call, _FIXING, "plain_", sides=False, minor=True)
    for key, title in (("toe", "Toe"), ("heel", "Heel")):
        sheet.section(in_context("retaining", title))
        sheet.checks(call, {f"{key}_bending": "Bending", f"{key}_shear": "Shear"}, "plain_", digits=1)
