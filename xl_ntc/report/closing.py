"""The last chapters: every check at a glance, and what §10.2 asks about the software and its results."""

from collections.abc import Iterator

from xl_ntc.core.version import VERSION
from xl_ntc.report import cross_checks, tables
from xl_ntc.report.checks import Outcome, outcomes
from xl_ntc.report.content import Block, Heading, Paragraph, Signature, Span, Text
from xl_ntc.report.source import Source
from xl_ntc.report.wording import marked, unmarked
from xl_ntc.templates.kit import outline
from xl_ntc.templates.kit.page import Page


def summary(source: Source) -> Iterator[Block]:
    say = source.wording.say
    groups = []
    for page in source.pages:
        checks = outcomes(source, page.checks)
        places = _places(source, page, checks)
        for place in dict.fromkeys(places):
            title: Text = [Span(page.grid.name), *marked(f": {place}" if place else "")]
            groups.append((title, [each for each, at in zip(checks, places, strict=True) if at == place]))
    if groups:
        yield Heading(1, say("Summary of the checks"))
        yield tables.check_table(source, say("Every check, with its worst ratio"), groups, sides=False)


def _places(source: Source, page: Page, checks: list[Outcome]) -> list[str]:
    """Each check's subsection, or its section where the same check stands in several."""
    places = [each.record.group and source.layout.canvas.text(each.record.group) for each in checks]
    if len({(place, unmarked(each.label)) for place, each in zip(places, checks, strict=True)}) == len(
        checks
    ):
        return places
    sections = outline.section_titles(page.outline)
    return [place or sections.get(id(each.record), "") for place, each in zip(places, checks, strict=True)]


def software(source: Source, digest: str) -> Iterator[Block]:
    say = source.wording.say
    yield Heading(1, say("The software, and the acceptability of its results"))
    yield Heading(2, say("Origin and version"))
    yield Paragraph(
        say(
            "The calculation was made with xl-ntc {version}, an open-source program by the xl-ntc developers "
            "under the MIT licence, on its template “{template}”. The workbook was calculated afresh for "
            "this report, and the template's formulas were found unchanged.",
            version=VERSION,
            template=source.layout.template,
        )
    )
    yield Paragraph(say("SHA-256 of the workbook's file: {digest}", digest=digest), "note")
    yield Heading(2, say("Validation"))
    yield Paragraph(
        say(
            "The program's manual gives each method and its field of use. Its page docs/validation.md lists "
            "the comparisons with published examples, other programs and written calculations, and the "
            "program's tests repeat them. The program and its tests were written by AI models, and no "
            "engineer or independent body has certified it. Its rules were checked against public "
            "transcriptions of the decree, not against the Gazzetta Ufficiale."
        )
    )
    yield Paragraph(
        say("State your examination of the program's documentation, and of its fitness for this work."),
        "blank",
    )
    yield Heading(2, say("Cross-checks"))
    if table := cross_checks.table(source):
        yield Paragraph(
            say(
                "The table sets simple calculations beside the program's results. They use the workbook's "
                "own data, so they cannot show a wrong input, and they are not checks of the code."
            )
        )
        yield table
    yield Paragraph(say("Add your own independent checks."), "blank")
    yield Heading(2, say("Reasoned judgement of acceptability"))
    yield Paragraph(
        say("Give your reasoned judgement of the acceptability of the results, and its grounds (§10.2)."),
        "blank",
    )
    yield Signature(source.wording.cell(source.read("designer")))
