"""Reads a workbook's values by key, for sentences and cross-checks that several templates share."""

import math
from collections.abc import Callable
from typing import Any

from xl_ntc.core.errors import InputError
from xl_ntc.core.kinds import Flag
from xl_ntc.report.source import Source
from xl_ntc.templates.kit.area import Area
from xl_ntc.templates.kit.words import DASH, UNKNOWN
from xl_ntc.templates.marks import WAITING_MARK

_OF_COLUMNS: dict[str, Callable[[list[Any]], Any]] = {
    "count": len,
    "max": max,
    "min": min,
    "sum": sum,
    "all": list,
    "first": lambda values: values[0],
}


class UnknownError(LookupError):
    """The workbook does not use the value, or could not calculate it."""


class Facts:
    """A key is ``q``, or a column with what to take of it, such as ``walls.lw:max``."""

    def __init__(self, source: Source, prefix: str = "") -> None:
        self._source, self._prefix = source, prefix

    def _area(self, key: str) -> Area:
        """A key that no template has is a KeyError: a slip in a sentence must not silence it."""
        return self._source.find(self._prefix + key) or self._source.layout.area(key)

    def value(self, request: str) -> Any:
        key, _, how = request.partition(":")
        source, area = self._source, self._area(key)
        cells = [area.cell(at) for at in range(area.height) if source.is_in_use(area.cell(at))]
        values = [value for value in map(source.at, cells) if value not in (None, "", DASH, WAITING_MARK)]
        wanted = (float,) if how in ("max", "min", "sum", "all") else (float, str, bool)
        if not values or any(not isinstance(each, wanted) or each == UNKNOWN for each in values):
            raise UnknownError(request)
        return _OF_COLUMNS[how or "first"](values)

    def number(self, request: str) -> float:
        """``a*b`` is the sum of the products of two columns."""
        if "*" in request:
            first, second = (self.value(f"{key}:all") for key in request.split("*"))
            return math.fsum(a * b for a, b in zip(first, second, strict=True))
        if isinstance(value := self.value(request), bool) or not isinstance(value, float | int):
            raise UnknownError(request)
        return value

    def text(self, request: str) -> str:
        key, _, how = request.partition(":")
        value = self.value(request)
        return str(value) if how == "count" else self._source.formatted(value, self._area(key))

    def holds(self, condition: str) -> bool:
        """``key`` for a yes or any other value, ``key=label`` for one choice, and ``not`` for the rest."""
        key = condition.removeprefix("not ")
        if "=" in key:
            return self._is_chosen(*key.split("=", 1)) == (key == condition)
        try:
            value = self.value(key)
        except UnknownError:
            return key != condition
        try:
            is_yes = bool(Flag().convert(value)) if isinstance(value, str | bool) else True
        except InputError:
            is_yes = True
        return is_yes == (key == condition)

    def _is_chosen(self, key: str, label: str) -> bool:
        """In any row, for a column. ``label`` is the English one of the dropdown, in either language."""
        area, source = self._area(key), self._source
        spellings = {each.casefold() for each in source.layout.canvas.text.both(label)}
        cells = (area.cell(at) for at in range(area.height))
        return any(source.is_in_use(at) and source.shown(at).strip().casefold() in spellings for at in cells)
