"""COUNTIF and its family."""

import operator
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TypeAlias

from xl_ntc.batch.engine.builtins.arrays import size
from xl_ntc.batch.engine.builtins.registry import OMITTED, Function, define
from xl_ntc.batch.engine.builtins.summaries import Numbers, mean, total
from xl_ntc.batch.engine.values import (
    VALUE,
    Declined,
    Failure,
    Raw,
    Rows,
    as_rows,
    compare,
    flat,
    from_engine,
    number,
    numbers,
    require,
    require_certain,
)

Test: TypeAlias = Callable[[Raw], bool]

_RELATIONS = {"<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt}
_CRITERION = re.compile(r"(<>|<=|>=|<|>|=|)(.*)", re.DOTALL)


@lru_cache(maxsize=1024)
def wildcard_pattern(words: str) -> re.Pattern[str]:
    wild = {"*": ".*", "?": "."}
    pieces = re.findall(r"~[*?~]|.", re.sub(r"(?<![~*])\*+", "*", words), re.DOTALL)
    return re.compile("".join(wild.get(p) or re.escape(p[-1]) for p in pieces), re.IGNORECASE | re.DOTALL)


def equals(target: Raw, *, wildcards: bool = True) -> Test:
    kind = type(target)
    if kind is str and wildcards:
        matches = wildcard_pattern(target).fullmatch
        return lambda cell: type(cell) is str and matches(cell) is not None
    return lambda cell: type(cell) is kind and compare(cell, target) == 0


def _number_in(words: str, comma: bool) -> float | None:
    try:
        return number(words.replace(",", ".") if comma else words)
    except Failure:
        return None


def _as_label(words: str, wanted: bool, doubt: str) -> Test:
    """A text such as "1-2-3" may be a date. That matters only if it is compared with a number."""
    same = equals(words)

    def test(cell: Raw) -> bool:
        if type(cell) is float:
            raise Declined(doubt)
        return same(cell) == wanted

    return test


def criterion(given: Raw, read: Callable[[str], Raw]) -> Test:
    """``read`` gives the number or the logical value that a text stands for, or else the text."""
    if type(given) is dict:
        given = str(from_engine(given))
    sign, words, target = "=", "", 0.0 if given is None else given
    if type(given) is str:
        sign, words = _CRITERION.findall(given)[0]
        if not words and sign not in _RELATIONS:
            blanks = (None,) if sign else (None, "")
            return lambda cell: (cell in blanks) != (sign == "<>")
        try:
            target = read(words)
        except Declined as doubt:
            if sign in _RELATIONS:
                raise
            return _as_label(words, sign != "<>", str(doubt))
    if sign in _RELATIONS:
        return lambda cell: type(cell) is type(target) and _RELATIONS[sign](compare(cell, target), 0)
    same = equals(target)

    def matches(cell: Raw) -> bool:
        return str(from_engine(cell)) == words.upper() if type(cell) is dict else same(cell)

    if sign == "<>":
        return lambda cell: not matches(cell)
    if type(target) is float:  # a number stored as text counts as equal to it
        return lambda cell: (
            cell == words != "" or same(_number_in(cell, "," in words) if type(cell) is str else cell)
        )
    return matches if words.startswith("#") else same


def _selected(values: Rows, conditions: Sequence[Raw]) -> list[Raw]:
    cells = list(flat(values))
    indices: Sequence[int] = range(len(cells))
    for area, test in zip(conditions[::2], conditions[1::2], strict=True):
        require(size(area) == size(values), VALUE)
        tested = cells if area is values else list(flat(area))
        indices = [index for index in indices if test(tested[index])]
    return [cells[index] for index in indices]


def _of_several(summary: Callable[[Numbers], float]) -> Function:
    def summarise(values: Rows, *conditions: Raw) -> float:
        cells = _selected(values, conditions)
        if summary in (total, mean):  # Excel's manual counts TRUE as 1 here, and in no other sum of a range
            require_certain(bool not in map(type, cells), "SUMIFS or AVERAGEIFS selects a logical value")
        return summary(numbers([cells]))

    return summarise


def _of_one(summary: Callable[[Numbers], float]) -> Function:
    def summarise(area: Rows, test: Test, values: Raw = OMITTED) -> float:
        if as_rows(values) == [[OMITTED]]:
            values = area
        elif size(values) != size(area):  # a range that is written out has been resized by now
            raise Declined("SUMIF or AVERAGEIF has calculated ranges of different sizes")
        return summary(numbers([_selected(values, (area, test))]))

    return summarise


def _count(*conditions: Raw) -> int:
    if len(conditions) == 2:  # most cells of a template's ranges are blank, and need only one test
        area, test = conditions
        if not test(None) and not test(""):
            return sum(map(test, [cell for cell in flat(area) if cell is not None and cell != ""]))
    return len(_selected(conditions[0], conditions))


define("rc", {"COUNTIF": _count})
define("rc*rc", {"COUNTIFS": _count})
define("rc?R", {"SUMIF": _of_one(total), "AVERAGEIF": _of_one(mean)})
define(
    "rrc*rc",
    {
        "SUMIFS": _of_several(total),
        "AVERAGEIFS": _of_several(mean),
        "MAXIFS": _of_several(lambda values: max(values, default=0.0)),
        "MINIFS": _of_several(lambda values: min(values, default=0.0)),
    },
)
