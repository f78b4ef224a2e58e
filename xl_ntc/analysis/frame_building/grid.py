"""The grid and its parts' names. Lines 1, 2, … follow one another along x, and rows A, B, … along y."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, groupby
from typing import NamedTuple, TypeVar

import numpy as np

from xl_ntc.analysis.frame_building.tables import Rule
from xl_ntc.core import Floats, InputError, Number
from xl_ntc.core.cells import located
from xl_ntc.core.text import fold, shown

ROWS = "ABCDEFGHIJKLMNOP"

_SPAN = Number("m", ge=0.5, le=30, hint="spans are in m, with semicolons between them")
_PLACES = "all, perimeter, X, Y, a row (B), a line (3), a point (B3), or a range (A1-B3, A-C, 2..4)"
_CORNER = re.compile(r"([A-Z]?)(\d{0,9})", re.ASCII)

AnyRule = TypeVar("AnyRule", bound=Rule)


class Part(NamedTuple):
    """A point, an edge between two points, or a bay: from line i and row j, over di and dj spans."""

    i: int
    j: int
    di: int = 0
    dj: int = 0

    @property
    def direction(self) -> int:
        """Of an edge: 0 along x, 1 along y."""
        return int(self.dj > 0)

    @property
    def ends(self) -> tuple["Part", "Part"]:
        return Part(self.i, self.j), Part(self.i + self.di, self.j + self.dj)

    @property
    def name(self) -> str:
        return "-".join(dict.fromkeys(f"{ROWS[end.j]}{end.i + 1}" for end in self.ends))

    def on(self, floor: int) -> str:
        return f"{self.name}/{floor}"

    def holds(self, other: "Part") -> bool:
        return (
            self.i <= other.i <= self.i + self.di - other.di
            and self.j <= other.j <= self.j + self.dj - other.dj
        )

    def edges(self, direction: int) -> tuple["Part", "Part"]:
        """Of a point, the edges before and after it. Of a bay, its two sides that lie along the direction."""
        i, j, di, _ = self
        if direction:
            return (
                (Part(i, j, 0, 1), Part(i + 1, j, 0, 1)) if di else (Part(i, j - 1, 0, 1), Part(i, j, 0, 1))
            )
        return (Part(i, j, 1, 0), Part(i, j + 1, 1, 0)) if di else (Part(i - 1, j, 1, 0), Part(i, j, 1, 0))

    def bays(self) -> list["Part"]:
        """Those that touch a point or an edge, from the lowest."""
        i, j, di, dj = self
        return [Part(x, y, 1, 1) for x in range(i - 1 + di, i + 1) for y in range(j - 1 + dj, j + 1)]

    def to(self, other: "Part") -> "Part":
        return Part(self.i, self.j, other.i + other.di - self.i, other.j + other.dj - self.j)


def _coordinates(spans: str, argument: str) -> tuple[float, ...]:
    try:
        lengths = [_SPAN.convert(word) for word in re.split(r"[;+\s]+", spans.strip("; "))]
    except InputError as error:
        raise InputError(error.reason, argument=argument, code=error.code) from None
    if len(lengths) >= len(ROWS):
        raise InputError(
            f"there are {len(lengths)} spans; at most {len(ROWS) - 1} are allowed", argument=argument
        )
    return (0.0, *accumulate(lengths))


class Grid:
    def __init__(self, spans_x: str, spans_y: str) -> None:
        self.x, self.y = _coordinates(spans_x, "spans_x"), _coordinates(spans_y, "spans_y")
        self.whole = Part(0, 0, len(self.x) - 1, len(self.y) - 1)

    def parts(self, di: int, dj: int) -> list[Part]:
        return [Part(i, j, di, dj) for j in range(len(self.y) - dj) for i in range(len(self.x) - di)]

    def sizes(self, part: Part) -> tuple[float, float]:
        return self.x[part.i + part.di] - self.x[part.i], self.y[part.j + part.dj] - self.y[part.j]

    def length(self, edge: Part) -> float:
        return sum(self.sizes(edge))

    def centre(self, part: Part) -> Floats:
        along_x, along_y = self.sizes(part)
        return np.array([self.x[part.i] + along_x / 2, self.y[part.j] + along_y / 2])

    def region(self, word: str) -> Part:
        """A row, a line, a point, or the rectangle between two of them."""
        matches = [_CORNER.fullmatch(each) for each in word.upper().split("-")]
        corners = [match.groups() for match in matches if match and match[0]]
        if not len(corners) == len(matches) <= 2 or len({(not row, not line) for row, line in corners}) > 1:
            raise InputError(f"{shown(word)} is unknown; allowed: {_PLACES}")
        rows = [ROWS.find(row) for row, _ in corners if row] or [0, self.whole.dj]
        lines = [int(line) - 1 for _, line in corners if line] or [0, self.whole.di]
        region = Part(min(lines), min(rows)).to(Part(max(lines), max(rows)))
        if not self.whole.holds(region):
            raise InputError(f"{shown(word)} is not on the grid {self.whole.name}")
        return region

    def _chooser(self, word: str) -> Callable[[Part, frozenset[Part]], bool]:
        """Whether a place takes a part, given the perimeter of the part's floor."""
        key = fold(word)
        if key in ("all", "tutti", "tutte"):
            return lambda part, perimeter: True
        if key in ("perimeter", "perimetro"):
            return lambda part, perimeter: part in perimeter
        if key in ("x", "y"):
            return lambda part, perimeter: (part.di > 0, part.dj > 0) == (key == "x", key == "y")
        region = self.region(word)
        return lambda part, perimeter: region.holds(part)

    def applied(
        self,
        rules: Sequence[AnyRule],
        parts: Mapping[int, Iterable[Part]],
        perimeters: Mapping[int, frozenset[Part]],
        table: str,
    ) -> dict[int, dict[Part, AnyRule]]:
        """By floor, what the rows say together of each part that any of them names."""
        found: dict[int, dict[Part, AnyRule]] = {floor: {} for floor in parts}
        for number, rule in enumerate(rules, 1):
            try:
                self._apply(rule, parts, perimeters, found)
            except InputError as error:
                raise InputError(located(error, f"data row {number}").reason, argument=table) from None
        return found

    def _apply(
        self,
        rule: AnyRule,
        parts: Mapping[int, Iterable[Part]],
        perimeters: Mapping[int, frozenset[Part]],
        found: dict[int, dict[Part, AnyRule]],
    ) -> None:
        floors = rule.floors or tuple(parts)
        if floors[-1] > len(parts):
            raise InputError(f"floor {floors[-1]} is listed, but there are {len(parts)}")
        given = {name: value for name, value in vars(rule).items() if value is not None}
        for word in words_of(rule.at) or ["all"]:
            takes = self._chooser(word)
            chosen = [
                (found[floor], part)
                for floor in floors
                for part in parts[floor]
                if takes(part, perimeters.get(floor, frozenset()))
            ]
            if not chosen:
                raise InputError(f"{shown(word)} names nothing of this kind on those floors")
            for own, part in chosen:
                own[part] = replace(own[part], **given) if part in own else rule


def words_of(at: str) -> list[str]:
    return [word for word in re.split(r"[;,\s]+", re.sub(r"\s*(?:\.\.|[-–÷])\s*", "-", at)) if word]


def chains(parts: Iterable[Part], direction: int) -> list[list[Part]]:
    """Edges or bays, in the unbroken lines that they form along a direction."""
    ordered = enumerate(sorted(parts, key=lambda part: (part[1 - direction], part[direction])))
    lines = groupby(ordered, lambda at: (at[1][1 - direction], at[1][direction] - at[0]))
    return [[part for _, part in line] for _, line in lines]
