"""A small template with several mistakes at once, and what NTC_WHY must say of each error."""

from xl_ntc.actions.spectrum import spectrum
from xl_ntc.core import Number
from xl_ntc.templates.kit import Options
from xl_ntc.templates.kit.book import Book

EXPECTED = {  # by the key of the cell that is asked about
    "second": "Site data!H7 (Second soil) ► Not valid; it takes A, B.",
    "third": "Site data!H8 (Any text): NTC_SPECTRUM: soil: ",
    "sizes.cm.2": "Site data!B14 (W2) ► Length: not valid; it takes a number > 0 [m].",
    "sizes.cm.3": "Site data!B15 (W3) ► Length: not valid; it takes a number > 0 [m].",
}


def book():
    """The first bad input of all feeds none of the cells that are asked about."""
    made = Book("trial", "en", "Casa Rossi", (2018,))
    data, results = made.root.sheet("Site data", "Data"), made.root.sheet("Results", "Results")
    soils = {
        "first": data.input("soil_1", "First soil", Options(["A", "B"]), "Y"),
        "other": data.input("soil_0", "Other soil", Options(["A", "B"]), "A"),
        "second": data.input("soil_2", "Second soil", Options(["A", "B"]), "Z"),
        "third": data.input("soil_3", "Any text", str, "Q"),
    }
    for each in (soils["first"], soils["second"]):
        each.keyword  # noqa: B018
    period = data.input("period", "Period", Number("s", ge=0), 0.3)
    walls = data.table("walls", 4, [("W1", 2), ("W2", "two"), ("W3", "three")])
    walls.input("name", "Wall", str)
    length = walls.input("length", "Length", Number("m", gt=0))
    results.table("sizes", walls.rows, spread=False).column("cm", "In cm", 100 * length)
    for key, soil in soils.items():
        shown = results.value(f"{key}_soil", "Soil", soil)
        call = results.call(
            key, spectrum, period=period, ag=1 * period, F0=10 * period, Tc_star=period, soil=shown
        )
        results.value(key, "Ordinate", 10 * results.value(f"{key}_Sd", "Ordinate", call.result), out=True)
    return made


def workbook():
    """Its sheet Why asks about each of those cells, down its first column."""
    made = book()
    made.lay_out()
    sheet = made.canvas.workbook.create_sheet("Why")
    for key in EXPECTED:
        sheet.append([f"=NTC_WHY({made.area(key).address()})"])
    return made.to_bytes()


def assert_explained(said):
    assert [text[: len(start)] for text, start in zip(said, EXPECTED.values(), strict=True)] == list(
        EXPECTED.values()
    )
