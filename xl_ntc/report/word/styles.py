"""The document that a report starts from: ours, or an office's, with the styles that it lacks added."""

import io
from dataclasses import dataclass
from typing import Any
from xml.sax.saxutils import quoteattr

import docx
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart
from docx.shared import Mm

from xl_ntc.batch import FileError
from xl_ntc.batch.xlsx.package import pack, unpack
from xl_ntc.templates.kit.style import FONT, GREY, INPUT_FILL, NAVY, PALE_BLUE, RULE

_TEMPLATE_TYPE = b"application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"
_LOCALES = {"it": "it-IT", "en": "en-GB"}
HEADING_LEVELS = 3


def _spacing(before: int, after: int) -> str:
    return f'<w:spacing w:before="{20 * before}" w:after="{20 * after}" w:line="240" w:lineRule="auto"/>'


def _letters(points: float, colour: str = "", *, bold: bool = False, italic: bool = False) -> str:
    ink = f'<w:color w:val="{colour}"/>' if colour else ""
    return f'{"<w:b/>" * bold}{"<w:i/>" * italic}{ink}<w:sz w:val="{round(2 * points)}"/>'


def _borders(tag: str, sides: str, colour: str, kind: str = "single", space: int = 0) -> str:
    lines = (
        f'<w:{side} w:val="{kind}" w:sz="4" w:space="{space}" w:color="{colour}"/>' for side in sides.split()
    )
    return f"<w:{tag}>{''.join(lines)}</w:{tag}>"


def shading(fill: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>'


_KEEP, _LEFT, _CENTRE = "<w:keepNext/>", '<w:jc w:val="left"/>', '<w:jc w:val="center"/>'
_BOX = "top left bottom right"
_MARGINS = '<w:tblCellMar><w:left w:w="50" w:type="dxa"/><w:right w:w="50" w:type="dxa"/></w:tblCellMar>'

# By name, the paragraph's and the letters' properties. Word knows the lower-case names in any language.
_PARAGRAPHS = {
    "Normal": (_spacing(0, 6), _letters(10.5)),
    "Title": (_spacing(110, 8), _letters(30, NAVY, bold=True)),
    "Subtitle": (_spacing(0, 14), _letters(16, GREY)),
    "heading 1": (_KEEP + _spacing(22, 8) + '<w:outlineLvl w:val="0"/>', _letters(16, NAVY, bold=True)),
    "heading 2": (_KEEP + _spacing(14, 5) + '<w:outlineLvl w:val="1"/>', _letters(12.5, NAVY, bold=True)),
    "heading 3": (_KEEP + _spacing(10, 4) + '<w:outlineLvl w:val="2"/>', _letters(11, NAVY, bold=True)),
    "TOC Heading": (_KEEP + _spacing(0, 10), _letters(16, NAVY, bold=True)),
    "toc 1": (_spacing(1, 0), _letters(10, bold=True)),
    "toc 2": (_spacing(0, 0) + '<w:ind w:left="400"/>', _letters(9.5)),
    "caption": (_spacing(8, 3), _letters(9, NAVY, bold=True)),
    "header": (_spacing(0, 0), _letters(8.5, GREY)),
    "footer": (_spacing(0, 0), _letters(8.5, GREY)),
    "List Bullet": (_spacing(0, 3), ""),
    "NTC Note": (_spacing(3, 3) + _LEFT, _letters(9, "404040")),
    "NTC Lead": (_KEEP + _spacing(9, 2) + _LEFT, _letters(10, bold=True)),
    "NTC Verdict": (_borders("pBdr", _BOX, RULE, space=5) + _spacing(8, 10) + _CENTRE, _letters(13)),
    "NTC Blank": (
        _borders("pBdr", _BOX, "9A5B00", "dashed", 4) + shading(INPUT_FILL) + _spacing(8, 10) + _LEFT,
        _letters(10, "7A4B00", italic=True),
    ),
    "NTC Draft": (_spacing(0, 4) + _CENTRE, _letters(12, "B00010", bold=True)),
    "NTC Cell": (_spacing(1, 1) + _CENTRE, _letters(8)),
    "NTC Cell Text": (_spacing(1, 1) + _LEFT, _letters(8)),
    "NTC Equation": (_spacing(2, 2) + _LEFT, _letters(10)),
    "NTC Clause": (_spacing(1, 1) + '<w:jc w:val="right"/>', _letters(8, GREY)),
    "NTC Figure": (_KEEP + _spacing(8, 0) + _CENTRE, ""),
    "NTC Cover": (_spacing(5, 5) + _LEFT, _letters(12)),
    "NTC Gap": (_spacing(0, 0), _letters(4)),
}
TABLES = {
    "NTC Table": _borders("tblBorders", "top bottom insideH", RULE) + _MARGINS,
    "NTC Plain": _MARGINS,
}
_FIRST_ROW = (
    f'<w:tblStylePr w:type="firstRow"><w:rPr><w:b/><w:color w:val="{NAVY}"/></w:rPr>'
    f"<w:tcPr>{shading(PALE_BLUE)}</w:tcPr></w:tblStylePr>"
)


@dataclass(frozen=True)
class Base:
    document: Any
    ids: dict[str, str]  # of the styles, by name: an Italian Word calls "heading 1" Titolo1
    is_the_offices: bool


def open_base(styles: bytes | None) -> Base:
    """An empty document. Of an office's, only the body's content is dropped."""
    document: Any = _own() if styles is None else _offices(styles)
    body = document.element.body
    for child in list(body):
        if child.tag != qn("w:sectPr"):
            body.remove(child)
    section = body.get_or_add_sectPr()
    if None in (section.page_width, section.left_margin, section.right_margin):
        _set_a4(document.sections[0])
    ids = _with_styles(document.styles.element)
    _number(document, ids)
    return Base(document, ids, styles is not None)


def _set_a4(section: Any) -> None:
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.bottom_margin = Mm(20)
    section.top_margin, section.header_distance, section.footer_distance = Mm(24), Mm(10), Mm(10)


def _own() -> Any:
    document: Any = docx.Document()
    _set_a4(document.sections[0])
    styles = document.styles.element
    for element in (styles, document.settings.element, document.part.numbering_part.element):
        del element[:]
    for key, link in list(document.part.rels.items()):
        if link.reltype.endswith(("stylesWithEffects", "customXml")):
            del document.part.rels[key]
    for key, link in list(document.part.package.rels.items()):
        if link.reltype.endswith("thumbnail"):
            del document.part.package.rels[key]
    fonts = f'<w:rFonts w:ascii="{FONT}" w:hAnsi="{FONT}" w:cs="{FONT}"/>'
    styles.append(_xml(f"<w:docDefaults><w:rPrDefault><w:rPr>{fonts}</w:rPr></w:rPrDefault></w:docDefaults>"))
    mode = 'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"'
    document.settings.element.append(_xml(f"<w:compat><w:compatSetting {mode}/></w:compat>"))
    return document


def _offices(data: bytes) -> Any:
    try:
        parts = unpack(data)  # which bounds their size
        types = parts["[Content_Types].xml"]
        parts["[Content_Types].xml"] = types.replace(_TEMPLATE_TYPE, CONTENT_TYPE.WML_DOCUMENT_MAIN.encode())
        document = docx.Document(io.BytesIO(pack(parts)))
        if document.element.body is None:
            raise ValueError
    except (ValueError, LookupError, SyntaxError, AttributeError):
        raise FileError("the file of styles is not a Word document; save it as .docx or .dotx") from None
    return document


def _xml(text: str) -> Any:
    return parse_xml(f"<w:root {nsdecls('w')}>{text}</w:root>")[0]


def _with_styles(styles: Any) -> dict[str, str]:
    found = {(style.name_val or "").casefold(): style.styleId for style in styles.style_lst}
    ids: dict[str, str] = {}
    for name in (*_PARAGRAPHS, *TABLES):
        ids[name] = found.get(name.casefold(), "")
        if ids[name]:
            continue
        ids[name] = "".join(word[0].upper() + word[1:] for word in name.split()).replace("Toc", "TOC")
        while ids[name] in found.values():
            ids[name] += "0"
        head = f'w:styleId="{ids[name]}"' + ' w:customStyle="1"' * name.startswith("NTC")
        if name in TABLES:
            rest = f"<w:tblPr>{TABLES[name]}</w:tblPr>" + _FIRST_ROW * (name == "NTC Table")
            head += ' w:type="table"'
        else:
            parent = (
                f"<w:basedOn w:val={quoteattr(ids['Normal'])}/><w:next w:val={quoteattr(ids['Normal'])}/>"
            )
            rest = parent * (name != "Normal") + "<w:qFormat/><w:pPr>{}</w:pPr><w:rPr>{}</w:rPr>".format(
                *_PARAGRAPHS[name]
            )
            head += ' w:type="paragraph"' + ' w:default="1"' * (name == "Normal")
        styles.append(_xml(f'<w:style {head}><w:name w:val="{name}"/>{rest}</w:style>'))
    return ids


def _number(document: Any, ids: dict[str, str]) -> None:
    """Numbers for the headings and a mark for the bullets, unless their styles have their own."""
    headings = [
        (f"heading {level}", "decimal", ".".join(f"%{at}" for at in range(1, level + 1)), 680, 680)
        for level in range(1, HEADING_LEVELS + 1)
    ]
    for levels in (headings, [("List Bullet", "bullet", "•", 400, 260)]):
        styles = [document.styles.element.get_by_id(ids[name]) for name, *_ in levels]
        if styles[0].pPr is not None and styles[0].pPr.numPr is not None:
            continue
        numbering = _numbering(document)
        number = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
        definitions = "".join(
            f'<w:lvl w:ilvl="{at}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/>'
            f'<w:pStyle w:val={quoteattr(ids[name])}/><w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/>'
            f'<w:pPr><w:ind w:left="{left}" w:hanging="{hanging}"/></w:pPr></w:lvl>'
            for at, (name, kind, text, left, hanging) in enumerate(levels)
        )
        abstract = _xml(f'<w:abstractNum w:abstractNumId="{number}">{definitions}</w:abstractNum>')
        numbering.insert_element_before(abstract, "w:num", "w:numIdMacAtCleanup")
        instance = numbering.add_num(number).numId
        for at, style in enumerate(styles):
            properties = style.get_or_add_pPr().get_or_add_numPr()
            properties.get_or_add_ilvl().val, properties.get_or_add_numId().val = at, instance


def _numbering(document: Any) -> Any:
    try:
        part = document.part.part_related_by(RELATIONSHIP_TYPE.NUMBERING)
    except KeyError:
        empty = parse_xml(f"<w:numbering {nsdecls('w')}/>")
        part = NumberingPart(
            PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, document.part.package
        )
        document.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    return part.element


def set_language(base: Base, language: str) -> None:
    """For the spelling checker."""
    letters = base.document.styles.element.get_by_id(base.ids["Normal"]).get_or_add_rPr()
    for old in letters.findall(qn("w:lang")):
        letters.remove(old)
    later = ("w:eastAsianLayout", "w:specVanish", "w:oMath")
    letters.insert_element_before(_xml(f'<w:lang w:val="{_LOCALES[language]}"/>'), *later)


def ask_to_update_fields(base: Base) -> None:
    """Only Word knows the pages of the table of contents, and it fills them in when it opens the file."""
    settings = base.document.settings.element
    if settings.find(qn("w:updateFields")) is None:
        later = (
            *(
                "w:hdrShapeDefaults",
                "w:footnotePr",
                "w:endnotePr",
                "w:compat",
                "w:docVars",
                "w:rsids",
                "m:mathPr",
            ),
            *(
                "w:attachedSchema",
                "w:themeFontLang",
                "w:clrSchemeMapping",
                "w:shapeDefaults",
                "w:decimalSymbol",
            ),
            "w:listSeparator",
        )
        settings.insert_element_before(_xml('<w:updateFields w:val="true"/>'), *later)
