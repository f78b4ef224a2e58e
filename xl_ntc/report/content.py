"""What a report is made of, before it is a Word file."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from xl_ntc.core.steps.lines import Line

Tone: TypeAlias = Literal["", "good", "caution", "bad", "faint", "heading"]


class Span(NamedTuple):
    """Text that is printed as it is. Nothing in it is ever read as markup."""

    text: str
    low: bool = False
    bold: bool = False
    italic: bool = False
    tone: Tone = ""


Text: TypeAlias = Sequence[Span]


@dataclass(frozen=True)
class Heading:
    level: int
    text: Text


@dataclass(frozen=True)
class Paragraph:
    """A "blank" is a marked place for the engineer's own words, and a "lead" opens what follows it."""

    text: Text
    kind: Literal["body", "note", "bullet", "blank", "lead", "verdict"] = "body"


@dataclass(frozen=True)
class Table:
    """A row of one cell spans the table."""

    caption: Text
    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    prose: Sequence[int] = (0,)  # the columns that are aligned left, and take the spare width


@dataclass(frozen=True)
class Picture:
    caption: str
    image: Callable[[], bytes]  # it may still be being painted
    width_mm: float


@dataclass(frozen=True)
class Equations:
    """``limit`` and ``verdict`` follow the last line, if that is a check's ratio."""

    lines: Sequence[Line]
    limit: str = ""
    verdict: Text = ()


@dataclass(frozen=True)
class Signature:
    name: str


Block: TypeAlias = Heading | Paragraph | Table | Picture | Equations | Signature


@dataclass(frozen=True)
class Cover:
    """A blank field gets a marked place."""

    subject: str
    project: str
    client: str
    designer: str
    date: str
    code: str
    verdict: Text


@dataclass(frozen=True)
class Content:
    cover: Cover
    blocks: Sequence[Block]
    is_draft: bool
