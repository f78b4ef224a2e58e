"""An equation's parts as those of a native Word equation (OMML)."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from xl_ntc.report.word.markup import escaped

_SMALL = 0.7  # of a subscript or an exponent


class Piece(NamedTuple):
    xml: str
    width: float  # in digits


@cache
def _width(text: str) -> float:
    return sum(
        0.55 if each in " ,.;()il" else 1.3 if each.isupper() or each in "m=+−≤" else 1 for each in text
    )


class Native:
    _FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'

    def joined(self, pieces: Iterable[Piece]) -> Piece:
        xml, widths = zip(*pieces, strict=True)
        return Piece("".join(xml), sum(widths))

    def line(self, piece: Piece) -> str:
        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        return f"<m:oMathPara>{left}<m:oMath>{piece.xml}</m:oMath></m:oMathPara>"

    def upright(self, text: str) -> Piece:
        """As plain text, which LibreOffice cannot take for one of its keywords."""
        letters = f'<m:t xml:space="preserve">{escaped(text)}</m:t>'
        return Piece(f"<m:r><m:rPr><m:nor/></m:rPr>{self._FONT}{letters}</m:r>", _width(text))

    def letter(self, text: str) -> Piece:
        return Piece(f"<m:r>{self._FONT}<m:t>{escaped(text)}</m:t></m:r>", 1.3)

    def number(self, text: str) -> Piece:
        """Not as text, with which LibreOffice would set a fraction's side to the left."""
        return self.letter(text)._replace(width=_width(text))

    def sign(self, text: str) -> Piece:
        return self.letter(text)._replace(width=1 if text == "⋅" else 2)

    def lowered(self, base: Piece, text: str) -> Piece:
        xml = f"<m:sSub><m:e>{base.xml}</m:e><m:sub>{self.upright(text).xml}</m:sub></m:sSub>"
        return Piece(xml, base.width + _SMALL * _width(text))

    def raised(self, base: Piece, power: Piece) -> Piece:
        xml = f"<m:sSup><m:e>{base.xml}</m:e><m:sup>{power.xml}</m:sup></m:sSup>"
        return Piece(xml, base.width + _SMALL * power.width)

    def fenced(self, inside: Piece, fences: str = "()") -> Piece:
        marks = f'<m:dPr><m:begChr m:val="{fences[0]}"/><m:endChr m:val="{fences[1]}"/></m:dPr>'
        return Piece(f"<m:d>{marks}<m:e>{inside.xml}</m:e></m:d>", inside.width + 2)

    def fraction(self, top: Piece, bottom: Piece) -> Piece:
        xml = f"<m:f><m:num>{top.xml}</m:num><m:den>{bottom.xml}</m:den></m:f>"
        return Piece(xml, max(top.width, bottom.width) + 1)

    def root(self, inside: Piece, degree: str) -> Piece:
        head = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
        if degree:
            head = f"<m:deg>{self.upright(degree).xml}</m:deg>"
        return Piece(f"<m:rad>{head}<m:e>{inside.xml}</m:e></m:rad>", inside.width + 2)
