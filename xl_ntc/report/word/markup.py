"""WordprocessingML as text. python-docx would take a minute to build a large report cell by cell."""

import re
from collections.abc import Sequence
from xml.sax.saxutils import escape

from xl_ntc.report.content import Span, Text
from xl_ntc.templates.kit.style import NAVY

COLOURS = {"good": "14602A", "caution": "9A5B00", "bad": "B00010", "faint": "595959", "heading": NAVY}

_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def clean(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)


def escaped(text: str) -> str:
    return escape(clean(text))


def run(span: Span) -> str:
    looks = (
        "<w:b/>" * span.bold
        + "<w:i/>" * span.italic
        + (f'<w:color w:val="{COLOURS[span.tone]}"/>' if span.tone else "")
        + '<w:vertAlign w:val="subscript"/>' * span.low
    )
    lines = (f'<w:t xml:space="preserve">{escaped(line)}</w:t>' for line in span.text.split("\n"))
    return f"<w:r>{looks and f'<w:rPr>{looks}</w:rPr>'}{'<w:br/>'.join(lines)}</w:r>"


def runs(text: Text) -> str:
    return "".join(map(run, text))


def paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{escaped(style)}"/>{properties}</w:pPr>{content}</w:p>'


def field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_start(instruction: str) -> str:
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return field_mark("begin") + code + field_mark("separate")


def field(instruction: str, result: str) -> str:
    return field_start(instruction) + run(Span(result)) + field_mark("end")


def cell(content: str, width: int, properties: str = "") -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{properties}</w:tcPr>{content}</w:tc>'


def row(cells: Sequence[str], *, is_header: bool = False) -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_header}</w:trPr>{''.join(cells)}</w:tr>"


def table(
    style: str, looks: str, widths: Sequence[int], rows: Sequence[str], *, has_header: bool = False
) -> str:
    """It has a ``style``, or else ``looks`` of its own: its borders and margins."""
    named = f'<w:tblStyle w:val="{escaped(style)}"/>' if style else ""
    borders, mark, margins = looks.partition("<w:tblCellMar>")
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr>{named}<w:tblW w:w="{sum(widths)}" w:type="dxa"/>{borders}'
        f'<w:tblLayout w:type="fixed"/>{mark}{margins}'
        f'<w:tblLook w:val="{"0620" if has_header else "0600"}"/></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
