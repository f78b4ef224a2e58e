"""The chapters that come before the calculation: the work, the codes, and the basis of the design."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from xl_ntc.report.account import Topic, account_of
from xl_ntc.report.content import Block, Heading, Paragraph, Span, Text
from xl_ntc.report.facts import Facts, UnknownError
from xl_ntc.report.source import Source
from xl_ntc.report.wording import HOLE, listed

_DECREES = {
    2018: (
        "D.M. 17 gennaio 2018, “Aggiornamento delle Norme tecniche per le costruzioni”",
        "Circolare 21 gennaio 2019, n. 7, C.S.LL.PP.",
    ),
    2008: (
        "D.M. 14 gennaio 2008, “Approvazione delle nuove norme tecniche per le costruzioni”",
        "Circolare 2 febbraio 2009, n. 617, C.S.LL.PP.",
    ),
}
_OTHER_CODE = re.compile(r"\b(?:EN ?(\d{3,5}(?:-\d+)*)|EC([2-8])\b|(CNR[- ](?:DT|UNI)? ?\d+))")
_EUROCODES = {
    "1990": "Eurocode: basis of structural design",
    "1991": "Eurocode 1: actions on structures",
    "1992": "Eurocode 2: concrete structures",
    "1993": "Eurocode 3: steel structures",
    "1994": "Eurocode 4: composite structures",
    "1995": "Eurocode 5: timber structures",
    "1996": "Eurocode 6: masonry structures",
    "1997": "Eurocode 7: geotechnical design",
    "1998": "Eurocode 8: earthquake resistance",
}


def edition(source: Source) -> int | None:
    typed = source.wording.cell(source.read("edition"))
    return next((year for year in _DECREES if typed.endswith(str(year))), None)


def told(source: Source, *topics: Topic) -> list[Block]:
    """A paragraph for each topic of which the workbook has something to say."""
    paragraphs: dict[Topic, list[Text]] = {topic: [] for topic in topics}
    for sentence in account_of(source.layout.template).sentences:
        if sentence.topic not in topics:
            continue
        facts = Facts(source, sentence.prefix)
        with suppress(UnknownError):
            if all(map(facts.holds, sentence.when)):
                values = {hole: facts.text(hole) for hole in HOLE.findall(sentence.text)}
                paragraphs[sentence.topic].append(source.wording.say(sentence.text, **values))
    return [Paragraph(listed(texts, " ")) for texts in paragraphs.values() if texts]


def chapters(source: Source, cited: Iterable[str]) -> Iterator[Block]:
    """``cited`` is all the text of the calculation, from which the other codes are listed."""
    say = source.wording.say
    yield Heading(1, say("Description of the work"))
    yield Paragraph(
        say("Describe the work: its place, its use, its structure and what this calculation covers of it."),
        "blank",
    )
    yield from told(source, "work")
    yield Heading(1, say("Codes"))
    yield from _codes(source, cited)
    yield Heading(1, say("Basis of the calculation"))
    for title, blocks in (
        ("Materials", told(source, "materials")),
        ("Site and actions", told(source, "site", "actions")),
        ("Combinations", told(source, "combinations")),
        ("Model and kind of analysis", told(source, "analysis")),
    ):
        yield from [Heading(2, say(title)), *blocks] if blocks else ()
    yield Paragraph(
        say("Give the reasons for the kind of analysis, the model and the combinations (§10.2)."), "blank"
    )
    yield Heading(2, say("Method, and how to read the results"))
    if any(page.checks for page in source.pages):
        yield Paragraph(
            say(
                "The checks are at the limit states, with partial factors. Each is a ratio D/C of demand to "
                "capacity, and is met up to 1; for a minimum, the demand is what the code requires. For each "
                "kind of check the governing case is worked in full, and a table gives every member."
            )
        )
    yield from told(source, "checks")
    yield Paragraph(
        say(
            "Each formula is the one that the program ran, followed by its numbers, its result and its "
            "clause. The numbers are rounded for print, in the units that the data show; a factor such as "
            "1000 converts between them. A value with no closed formula names its table or method."
        )
    )


def _codes(source: Source, cited: Iterable[str]) -> Iterator[Block]:
    say = source.wording.say
    if year := edition(source):
        decree, circular = _DECREES[year]
        sentence = (
            "{decree} (NTC {year}). A clause such as §4.1.2, [4.1.23] or Tab. 4.2.I is one of this decree."
        )
        yield Paragraph(say(sentence, decree=decree, year=str(year)), "bullet")
        yield Paragraph(say("{circular} Its clauses start with C.", circular=circular), "bullet")
    else:
        yield Paragraph(say("The workbook names no valid edition of the code."))
    if year == 2008:
        yield Paragraph(say("Some clauses are cited by the numbers that they have in NTC 2018."), "note")
    found = {
        f"EN {number}" if number else f"EN 199{short}" if short else other
        for text in cited
        for number, short, other in _OTHER_CODE.findall(text)
    }
    titles = {
        each.name: each.title
        for each in account_of(source.layout.template).codes
        if all(map(Facts(source, each.prefix).holds, each.when))
    }
    found = {code for code in found if not any(re.match(rf"{code}\b", name) for name in titles)} | set(titles)
    codes = sorted(code for code in found if not any(other.startswith(f"{code}-") for other in found))
    if codes:
        yield Paragraph(say("Where the decree gives no rule, these are used and cited:"), "lead")
    for code in codes:
        title = titles.get(code) or _EUROCODES.get(code[3:7])
        yield Paragraph([Span(code), *([Span(", "), *say(title)] if title else [])], "bullet")
