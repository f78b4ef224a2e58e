"""Puts the chapters in order."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from xl_ntc.report import basis, closing, findings
from xl_ntc.report.account import account_of
from xl_ntc.report.chapters import Chapter
from xl_ntc.report.content import Block, Content, Cover, Equations, Paragraph, Picture, Table, Text
from xl_ntc.report.facts import Facts
from xl_ntc.report.helper import Helper
from xl_ntc.report.source import Source
from xl_ntc.report.wording import unmarked
from xl_ntc.report.workings import Workings
from xl_ntc.templates.kit.book import Summary


def pictures(
    source: Source, gaps: list[Text], helper: Helper, *, for_print: bool
) -> dict[str, list[Picture]]:
    """By sheet. ``gaps`` hears of those that could not be drawn."""
    from xl_ntc.figures import WIDTH, painted, pictures_of

    def skipped(key: str, reason: str) -> None:
        sentence = "The figure “{key}” could not be drawn: {reason}."
        gaps.append(source.wording.say(sentence, key=key, reason=source.wording.message(reason)))

    found, language = defaultdict(list), source.wording.language
    for sheet, picture in pictures_of(source.layout.template, language, source.read, skipped, source.layout):
        image = helper.start(painted, picture.content, language, for_print)
        found[sheet].append(Picture(picture.caption, image, WIDTH))
    return found


def assemble(
    source: Source,
    drawn: dict[str, list[Picture]],
    gaps: list[Text],
    client: str,
    digest: str,
    on_sheet: Callable[[int, int], None],
) -> Content:
    say, layout, workings = source.wording.say, source.layout, Workings(source)
    sheets = {page: sheet for sheet, page in zip(layout.sheets, layout.pages, strict=True)}
    unused = {
        each.sheet
        for each in account_of(layout.template).unused
        if all(map(Facts(source, each.prefix).holds, each.when))
    }
    body: list[Block] = []
    for number, page in enumerate(source.pages):
        on_sheet(number, len(source.pages))
        if isinstance(sheets[page], Summary) or layout.canvas.text.both(sheets[page].name).en in unused:
            continue  # the report has its own summary
        chapter = Chapter(source, workings, page, drawn.get(page.grid.name, []))
        body += chapter.blocks(layout.canvas.text(sheets[page].title))
        sentence = "{sheet}: the working of “{check}” could not be shown."
        gaps += [say(sentence, sheet=page.grid.name, check=each.label) for each in chapter.unworked]
    blocks = [
        *findings.chapter(source, workings, gaps),
        *basis.chapters(source, _texts(body)),
        *body,
        *closing.summary(source),
        *closing.software(source, digest),
    ]
    return Content(_cover(source, client), blocks, bool(findings.draft_reasons(source)))


def _cover(source: Source, client: str) -> Cover:
    project, designer, date = (
        source.shown(source.layout.area(key)).strip() for key in ("project", "designer", "date")
    )
    year = basis.edition(source)
    subject = source.wording.words(account_of(source.layout.template).subject)
    return Cover(
        subject or source.layout.canvas.text(source.layout.sheets[1].title),
        project,
        client,
        designer,
        date,
        f"NTC {year}" if year else "",
        findings.verdict(source),
    )


def _texts(blocks: Sequence[Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Equations):
            yield from (line.clause for line in block.lines)
        elif isinstance(block, Paragraph):
            yield unmarked(block.text)
        elif isinstance(block, Table):
            yield " | ".join(unmarked(cell) for row in (block.header, *block.rows) for cell in row)
