"""What a sheet holds, from top to bottom, as a report reads it. Texts are in the workbook's language."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import Literal, TypeAlias

from xl_ntc.templates.kit.area import Area
from xl_ntc.templates.kit.checks import Check
from xl_ntc.templates.kit.values import Value
from xl_ntc.templates.kit.words import Label


@dataclass(frozen=True)
class Heading:
    level: int
    title: str


@dataclass(frozen=True)
class Remark:
    """A note, or a complaint that is blank while all is well. Fixed ``text`` keeps its subscript marks."""

    cell: Area
    kind: Literal["note", "caution", "fault"]
    text: str = ""


@dataclass(frozen=True)
class CaseHeadings:
    headings: tuple[str, ...]


@dataclass(frozen=True)
class ValueRow:
    """``cells`` has one for each case, and ``values`` what each calculated one shows."""

    label: str
    symbol: str
    unit: str
    clause: Area
    cells: tuple[Area, ...]
    values: tuple[Value | None, ...]
    is_typed: bool = False


@dataclass(frozen=True)
class TableColumn:
    """A check's ``cells`` hold its ratios, with the verdicts beside them."""

    key: str
    label: str
    symbol: str
    unit: str
    clause: str
    cells: Area
    content: Value | Check | None
    is_typed: bool

    @property
    def printed_symbol(self) -> str:
        """None where it is only the column's name for a batch."""
        is_key = self.symbol == self.key and (len(self.key.partition("_")[0]) > 2 or not self.unit)
        return "" if is_key or self.symbol == self.label else self.symbol


@dataclass(frozen=True)
class TableRecord:
    key: str
    columns: tuple[TableColumn, ...]
    in_use: Area
    names: Area | None


@dataclass(frozen=True)
class Members:
    """The rows of which a check is the worst."""

    check: Check
    governing: Area  # holds the worst row's number; 0 if none has a ratio
    ratios: Area
    names: Area | None


@dataclass(frozen=True)
class CheckRecord:
    """A check's row."""

    key: str
    group: Label  # its subsection, if it has one
    label: Label
    ratio: Area
    verdict: Area
    clause: Area
    status: Area
    weight: Area  # what it adds to the utilisation
    where: Value | None  # the name of the governing member
    is_minor: bool
    repeats: bool  # it is the worst of the checks above it
    check: Check
    sides: tuple[Area, ...]  # the demand and the capacity, where they are shown
    members: Members | None


class ChartPlace:
    pass


Entry: TypeAlias = Heading | Remark | CaseHeadings | ValueRow | TableRecord | CheckRecord | ChartPlace


def runs_of(records: Iterable[CheckRecord], alike: Callable[[CheckRecord], bool]) -> list[list[CheckRecord]]:
    """Like checks on adjacent rows of their sheet, which one array formula can read."""
    runs = groupby(enumerate(records), lambda pair: (pair[1].ratio.row - pair[0], alike(pair[1])))
    return [[record for _, record in run] for _, run in runs]


def section_titles(entries: Iterable[Entry]) -> dict[int, str]:
    """The title of the section that each entry stands in, by the entry's id."""
    titles, title = {}, ""
    for entry in entries:
        title = entry.title if isinstance(entry, Heading) and entry.level == 1 else title
        titles[id(entry)] = title
    return titles
