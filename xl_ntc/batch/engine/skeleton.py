"""A formula's skeleton: its text, with a placeholder for each reference. All its copies share one."""

import re
from enum import StrEnum
from functools import lru_cache
from typing import Any, NamedTuple

import formualizer

from xl_ntc.batch.cells import Area
from xl_ntc.batch.engine.pieces import Unsupported
from xl_ntc.batch.engine.values import ERROR_MARK

Node = dict[str, Any]

SPAN = re.compile(r"XFD(\d+):XFD(\d+)")  # two cells with a colon between them

NAMED = "XLNTC_NAMED"  # stands round the formula of a defined name

_PLACEHOLDER = re.compile(r"(?:X([DEF])([ABC])\d+:)?XFD(\d+)")


class Kept(StrEnum):
    """How much of a range Python holds, as the results of array formulas."""

    NONE = "F"  # or the range is so large that the engine is the faster at searching it
    SOME = "E"
    ALL = "D"  # the range lies inside one array formula


class Slot(NamedTuple):
    """What a placeholder tells of its reference."""

    number: int
    is_range: bool
    is_endless: bool
    is_line: bool  # one row or one column, and not endless
    kept: Kept


def range_kind(area: Area, kept: Kept) -> str:
    """The two letters in which a range's placeholder tells of it."""
    return kept + (
        "B" if area.is_endless else "C" if area.top == area.bottom or area.left == area.right else "A"
    )


@lru_cache(maxsize=4096)
def placeholder(index: int, kind: str = "") -> str:
    """A reference in the sheet's last columns, which the parser accepts. One cell has no ``kind``."""
    return f"X{kind}{index + 1}:XFD{index + 1}" if kind else f"XFD{index + 1}"


@lru_cache(maxsize=4096)
def slot(reference: str) -> Slot | None:
    if not (match := _PLACEHOLDER.fullmatch(reference)):
        return None
    place, kind, number = match.groups()
    return Slot(int(number) - 1, bool(kind), kind == "B", kind in (None, "C"), Kept(place or Kept.NONE))


def error_placeholder(code: str) -> str:
    """The parser's tree does not tell the error #N/A from the text "#N/A"."""
    return f'"{ERROR_MARK}{code}"'


def parsed(skeleton: str) -> Node:
    try:
        tree: Node = formualizer.parse(f"={skeleton}").to_dict()
    except (formualizer.ParserError, formualizer.TokenizerError) as error:
        raise Unsupported(f"the formula cannot be read ({error})") from None
    return tree
