"""The whole file: the cover, the table of contents, the chapters, and what stands on every page."""

import io
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from xl_ntc.core.version import VERSION
from xl_ntc.report.content import Content, Cover, Span, Text
from xl_ntc.report.word import markup
from xl_ntc.report.word.blocks import BlockWriter
from xl_ntc.report.word.styles import Base, ask_to_update_fields, set_language
from xl_ntc.report.wording import Wording

_LONGEST_CONTENTS = 110  # entries; beyond them, only the chapters are listed
_LONGEST_PROPERTY, _LONGEST_RUNNING_TITLE = 255, 90


def word_file(base: Base, content: Content, wording: Wording, *, for_print: bool) -> bytes:
    document, writer = base.document, BlockWriter(base, wording, for_print=for_print)
    chapters = list(writer.xml(content.blocks))
    parts = [*_cover(writer, content.cover, wording), *_contents(base, writer, wording, for_print), *chapters]
    section = document.element.body.sectPr
    for element in _elements("".join(parts)):
        section.addprevious(element)
    _mark_pages(base, writer, content, wording)
    set_language(base, wording.language)
    ask_to_update_fields(base)
    properties = document.core_properties
    properties.title = wording.words("Calculation report")
    properties.subject = markup.clean(content.cover.project)[:_LONGEST_PROPERTY]
    properties.author = properties.last_modified_by = f"xl-ntc {VERSION}"
    properties.comments, properties.created = "", datetime.now(UTC)
    properties.modified = properties.created
    document.save(stream := io.BytesIO())
    return stream.getvalue()


def _elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r', 'wp', 'a', 'pic')}>{xml}</w:body>"))


def _cover(writer: BlockWriter, cover: Cover, wording: Wording) -> Iterator[str]:
    say = wording.say
    yield writer.paragraph("Title", say("Calculation report"))
    yield writer.paragraph("Subtitle", [Span(cover.subject)])
    widths, rows = [writer.width // 4, writer.width - writer.width // 4], []
    for label, text in (
        ("Project", cover.project),
        ("Client", cover.client),
        ("Designer", cover.designer),
        ("Code", cover.code),
        ("Date", cover.date),
    ):
        value: Text = [
            Span(text, bold=True) if text else Span(wording.words("[to complete]"), tone="caution")
        ]
        texts = [Span(wording.words(label), tone="faint")], value
        cells = (writer.paragraph("NTC Cover", each) for each in texts)
        rows.append(markup.row([markup.cell(*pair) for pair in zip(cells, widths, strict=True)]))
    yield writer.plain_table(widths, rows)
    yield writer.paragraph("NTC Verdict", cover.verdict, '<w:spacing w:before="700" w:after="900"/>')
    yield writer.signature(cover.designer)


def _contents(base: Base, writer: BlockWriter, wording: Wording, for_print: bool) -> Iterator[str]:
    """The field holds its entries already, for a reader that does not update it.

    LibreOffice fills in their pages only where they stand outside such a field, as they do ``for_print``.
    """
    yield writer.paragraph("TOC Heading", wording.say("Contents"), "<w:pageBreakBefore/>")
    levels = 2 if sum(each.level <= 2 for each in writer.headings) <= _LONGEST_CONTENTS else 1
    entries = [each for each in writer.headings if each.level <= levels]
    tab = "<w:r><w:tab/></w:r>"
    for entry in entries:
        stops = (
            f'<w:tabs><w:tab w:val="left" w:pos="{400 if entry.level == 1 else 1000}"/>'
            f'<w:tab w:val="right" w:leader="dot" w:pos="{writer.width}"/></w:tabs>'
        )
        page = markup.field(f"PAGEREF {entry.bookmark} \\h", " ")
        text = markup.run(Span(entry.number)) + tab + markup.runs(entry.text) + tab + page
        inside = f'<w:hyperlink w:anchor="{entry.bookmark}">{text}</w:hyperlink>'
        if entry is entries[0] and not for_print:
            inside = markup.field_start(f'TOC \\o "1-{levels}" \\h \\z') + inside
        if entry is entries[-1] and not for_print:
            inside += markup.field_mark("end")
        yield markup.paragraph(base.ids[f"toc {entry.level}"], inside, stops)


def _mark_pages(base: Base, writer: BlockWriter, content: Content, wording: Wording) -> None:
    """An office's headers and footers stay. A draft says so in every header that a page could have."""
    section = base.document.sections[0]
    if not base.is_the_offices:
        section.different_first_page_header_footer = True
        project = " ".join(content.cover.project.split())[:_LONGEST_RUNNING_TITLE]
        title = " · ".join(filter(None, (wording.words("Calculation report"), project)))
        _add(section.header, writer.paragraph("header", [Span(title)]))
    if section.footer.is_linked_to_previous:
        stop = f'<w:tabs><w:tab w:val="right" w:pos="{writer.width}"/></w:tabs>'
        numbers = markup.field("PAGE", "1") + markup.run(Span(" / ")) + markup.field("NUMPAGES", "1")
        inside = markup.run(Span(f"xl-ntc {VERSION}")) + "<w:r><w:tab/></w:r>" + numbers
        _add(section.footer, markup.paragraph(base.ids["footer"], inside, stop))
    if content.is_draft:
        for header in (section.header, section.first_page_header, section.even_page_header):
            _add(header, writer.paragraph("NTC Draft", wording.say("DRAFT: not to be signed or filed")))


def _add(margin: Any, xml: str) -> None:
    is_new, element = margin.is_linked_to_previous, margin._element
    if is_new:
        del element[:]
    element.extend(_elements(xml))
