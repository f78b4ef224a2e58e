"""Letters and strokes as an Enhanced Metafile (MS-EMF), which LibreOffice prints as text and lines."""

import struct
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, NamedTuple

FONT = "Liberation Serif"  # it comes with LibreOffice

_UNITS = 2540 / 72  # hundredths of a millimetre in a point
_HEADER, _POLYLINE, _END, _BACKGROUND, _ALIGN, _COLOUR = 1, 4, 14, 18, 22, 24
_SELECT, _NEW_PEN, _NEW_FONT, _TEXT = 37, 38, 82, 84
_TRANSPARENT, _BASELINE, _RIGHT = 1, 24, 2
_STROKE_POINTS, _BOLD_WIDENING = 0.45, 1.08
# The letters' widths in hundredths of the type's size, which are those of Times.
_UPRIGHT = {
    20: "|'′", 25: ",. ·", 28: "ijlt/:;ìι", 30: "²³", 33: "frI()-[]’", 39: "sJ", 41: "°τζε",
    44: "acezàèéγχνξ", 48: "^δθλ", 53: "αημσ", 56: "FPS+<=>−±≤≥√", 58: "Σφ", 61: "ELTZ", 64: "ψΔ",
    67: "BCRω", 72: "wADGHKNOQUVXYØΦΩΨ", 78: "m", 83: "%", 89: "M", 94: "W",
}  # fmt: skip
_ITALIC = {
    28: "fijltι", 35: "Iτ", 39: "rszγεζ", 44: "cekvxyJνχλξ", 47: "δυκρ", 56: "LTYZφ",
    61: "ABEFPRVXψΔΣ", 67: "wCKN", 72: "mDGHOQUωΨΩΦ", 83: "MW",
}  # fmt: skip
_WIDTHS = [
    {each: width / 100 for width, text in table.items() for each in text} for table in (_UPRIGHT, _ITALIC)
]


class Face(NamedTuple):
    size: float
    italic: bool = False
    bold: bool = False
    colour: str = "000000"
    ends_at_x: bool = False


class Letters(NamedTuple):
    """In points from the top left corner; ``y`` is the baseline."""

    x: float
    y: float
    text: str
    face: Face


class Stroke(NamedTuple):
    points: tuple[tuple[float, float], ...]


def advances(text: str, italic: bool) -> list[float]:
    """The letters' widths, for a size of 1."""
    return [_WIDTHS[italic].get(each, 0.5) for each in text]


def metafile(marks: Iterable[Letters | Stroke], width: float, height: float) -> bytes:
    fonts: dict[Face, int] = {}
    records = [*_records(marks, fonts), _record(_END, "3I", 0, 16, 20)]
    body, box = b"".join(records), (0, 0, _scaled(width), _scaled(height))
    counts = (0x10000, 88 + len(body), len(records) + 1, len(fonts) + 2, 0, 0, 0, 0)
    device = (100_000, 100_000, 1000, 1000)  # its pixels, and its millimetres
    return _record(_HEADER, "8i4s3I2H3I4i", *box, *box, b" EMF", *counts, *device) + body


def _scaled(points: float) -> int:
    return round(points * _UNITS)


def _record(kind: int, layout: str, *fields: object) -> bytes:
    return struct.pack(f"<2I{layout}", kind, 8 + struct.calcsize(f"<{layout}"), *fields)


def _records(marks: Iterable[Letters | Stroke], fonts: dict[Face, int]) -> Iterator[bytes]:
    yield _record(_BACKGROUND, "I", _TRANSPARENT)
    yield _record(_NEW_PEN, "2I2iI", 1, 0, _scaled(_STROKE_POINTS), 0, 0)
    yield _record(_SELECT, "I", 1)
    face = None
    for mark in marks:
        if isinstance(mark, Stroke):
            places = [_scaled(each) for point in mark.points for each in point]
            yield _record(_POLYLINE, f"4iI{len(places)}i", 0, 0, -1, -1, len(mark.points), *places)
            continue
        if mark.face != face:
            yield from _change_of_face(face, mark.face, fonts)
            face = mark.face
        layout, *fields = _text(mark.text, mark.face)
        yield _record(_TEXT, layout, 0, 0, -1, -1, 1, 0, 0, _scaled(mark.x), _scaled(mark.y), *fields)


@cache
def _text(text: str, face: Face) -> tuple[Any, ...]:
    """The layout of its record, and the fields after its place. LibreOffice's own widths are rounded."""
    letters = text.encode("utf-16-le")
    count, length = len(letters) // 2, len(letters) + len(letters) % 4
    size = face.size * (_BOLD_WIDENING if face.bold else 1)
    steps = [*(_scaled(size * each) for each in advances(text, face.italic)), *[0] * (count - len(text))]
    return f"4iI2f2i3I4iI{length}s{count}I", count, 76, 0, 0, 0, -1, -1, 76 + length, letters, *steps


def _change_of_face(old: Face | None, face: Face, fonts: dict[Face, int]) -> Iterator[bytes]:
    if face not in fonts:
        fonts[face] = len(fonts) + 2
        shape = (-_scaled(face.size), 0, 0, 0, 700 if face.bold else 400, face.italic)
        yield _record(_NEW_FONT, "I5iB7x64s228x", fonts[face], *shape, FONT.encode("utf-16-le"))
    yield _record(_SELECT, "I", fonts[face])
    if old is None or old.colour != face.colour:
        yield _record(_COLOUR, "4s", bytes.fromhex(face.colour))
    if old is None or old.ends_at_x != face.ends_at_x:
        yield _record(_ALIGN, "I", _BASELINE | _RIGHT * face.ends_at_x)
