"""The bars of a beam, and of a column with the joint on it, as the tables of bars write them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import lru_cache
from typing import Annotated, Any, NamedTuple, TypeVar

from xl_ntc.concrete.bar_text import BarSet, BarText
from xl_ntc.concrete.design.choosing_bars import NO_BARS, bar_text, bars_of, sizes_of, together
from xl_ntc.concrete.design.choosing_links import link_text
from xl_ntc.concrete.frames.hoops import Links, LinkText
from xl_ntc.core import InputError, Number, Rows, Table
from xl_ntc.core.cells import is_blank, pass_error_through
from xl_ntc.core.errors import UpstreamError
from xl_ntc.core.members import UNKNOWN, WAITING
from xl_ntc.core.tables import Column
from xl_ntc.core.text import shown

Record = TypeVar("Record")
BarLength = Annotated[float, Number("mm", ge=0, le=50_000, hint="the lengths of bars are in mm")]
Legs = Annotated[int, Number(ge=2, le=20)]


def _refuse_uncounted(record: Any) -> None:
    for name, value in vars(record).items():
        if isinstance(value, BarSet) and any(group.spacing for group in value.groups):
            raise InputError(f'{name} needs counted bars with no spacing, as in "3φ16"')


@dataclass(frozen=True)
class BeamOverride:
    """The user's own bars for a beam. What is blank is proposed."""

    name: str
    top: BarText | None = None
    bottom: BarText | None = None
    top_left: BarText | None = None
    bottom_left: BarText | None = None
    reach_left: BarLength | None = None
    top_right: BarText | None = None
    bottom_right: BarText | None = None
    reach_right: BarLength | None = None
    bottom_middle: BarText | None = None
    end_links: LinkText | None = None
    hooped: BarLength | None = None
    span_links: LinkText | None = None
    diagonals: BarText | None = None
    anchorage: BarLength | None = None
    lap: BarLength | None = None

    def __post_init__(self) -> None:
        _refuse_uncounted(self)
        _refuse_cornerless(self.top, self.bottom)


def _refuse_cornerless(*rows: BarSet | None) -> None:
    if any(bars is not None and bars.count < 2 for bars in rows):
        raise InputError("top and bottom each need two bars or more, for the corners of the links")


@dataclass(frozen=True)
class BeamBars:
    """``top`` and ``bottom`` run the whole span, and the others lie beside them in the same two rows.

    Those of an end stop at ``reach`` from its face. Those of the middle stop at ``hooped`` from both.
    """

    top: BarText
    bottom: BarText
    top_left: BarText
    bottom_left: BarText
    reach_left: BarLength
    top_right: BarText
    bottom_right: BarText
    reach_right: BarLength
    bottom_middle: BarText
    end_links: LinkText
    hooped: BarLength  # the length of the end links, from each face
    span_links: LinkText
    diagonals: BarText  # one of the two sets at ±45°, at each end
    anchorage: BarLength  # from the face of a support, of the bars that end in it
    lap: BarLength

    def __post_init__(self) -> None:
        _refuse_uncounted(self)
        _refuse_cornerless(self.top, self.bottom)

    def added(self, end: int) -> tuple[BarSet, BarSet]:
        return (self.top_right, self.bottom_right) if end else (self.top_left, self.bottom_left)

    def reach(self, end: int) -> float:
        return self.reach_right if end else self.reach_left

    def at_end(self, end: int) -> tuple[BarSet, BarSet]:
        top, bottom = self.added(end)
        return together(self.top, top), together(self.bottom, bottom)

    @property
    def at_middle(self) -> tuple[BarSet, BarSet]:
        return together(self.top), together(self.bottom, self.bottom_middle)


@dataclass(frozen=True)
class ColumnOverride:
    """The user's own bars for a column and the joint on it. What is blank is proposed."""

    name: str
    corners: BarText | None = None
    along_x: BarText | None = None
    along_y: BarText | None = None
    legs_x: Legs | None = None
    legs_y: Legs | None = None
    foot_hoops: LinkText | None = None
    middle_hoops: LinkText | None = None
    head_hoops: LinkText | None = None
    hooped: BarLength | None = None
    anchorage: BarLength | None = None
    lap: BarLength | None = None
    joint_hoops: LinkText | None = None
    joint_legs_x: Legs | None = None
    joint_legs_y: Legs | None = None

    def __post_init__(self) -> None:
        _refuse_odd_column(self)


def _refuse_odd_column(record: "ColumnOverride | ColumnBars") -> None:
    _refuse_uncounted(record)
    if record.corners is not None and (record.corners.count != 4 or len(together(record.corners).groups) > 1):
        raise InputError('corners needs four equal bars, as in "4φ20"')
    for name, value in vars(record).items():
        if isinstance(value, Links) and value.legs != 2:
            raise InputError(f'{name} takes no count, as in "φ8/100"; the legs have their own columns')


class Uprights(NamedTuple):
    """A column's longitudinal bars. Each face parallel to x has ``along_x`` between its corners."""

    corners: BarSet
    along_x: BarSet = NO_BARS
    along_y: BarSet = NO_BARS

    def faces(self, direction: int) -> tuple[BarSet, BarSet]:
        """The face bars and the side bars, as the functions of a frame along that direction take them."""
        along, across = (self.along_y, self.along_x) if direction else (self.along_x, self.along_y)
        return together(bars_of([self.corners.largest] * 2), across), along

    def most_legs(self, direction: int) -> int:
        """Each leg along the direction holds a bar of the faces across it."""
        return 2 + len(sizes_of(self.along_x if direction else self.along_y))

    @property
    def all(self) -> BarSet:
        return together(self.corners, self.along_x, self.along_x, self.along_y, self.along_y)


def covers(lower: Uprights, upper: Uprights) -> bool:
    """Whether each bar above has one as large to lap with."""
    has_enough = all(lower.most_legs(direction) >= upper.most_legs(direction) for direction in (0, 1))
    return lower == upper or (has_enough and lower.all.smallest >= upper.all.largest)


@dataclass(frozen=True)
class ColumnBars:
    """The legs count those of the outer hoop, and run parallel to x or to y."""

    corners: BarText
    along_x: BarText
    along_y: BarText
    legs_x: Legs
    legs_y: Legs
    foot_hoops: LinkText
    middle_hoops: LinkText
    head_hoops: LinkText
    hooped: BarLength  # the length of the foot's hoops, and of the head's
    anchorage: BarLength  # in the foundation and at the roof
    lap: BarLength  # with the bars from below, above the floor
    joint_hoops: LinkText
    joint_legs_x: Legs
    joint_legs_y: Legs

    def __post_init__(self) -> None:
        _refuse_odd_column(self)

    @property
    def uprights(self) -> Uprights:
        if max(self.along_x.largest, self.along_y.largest) > self.corners.largest:
            raise InputError("the largest bars of a column must be those at its corners")
        return Uprights(self.corners, self.along_x, self.along_y)

    def hoops(self, place: str, direction: int) -> Links:
        """Those of "foot", "middle", "head" or "joint", with their legs along the direction."""
        legs = (self.joint_legs_x, self.joint_legs_y) if place == "joint" else (self.legs_x, self.legs_y)
        hoops: Links = getattr(self, f"{place}_hoops")
        return Links(legs[direction], hoops.diameter, hoops.spacing)


def as_table(record: Any, members: Mapping[str, Any]) -> Rows:
    """A header, and a row for each member. One with no bars has question marks, which nothing reads."""
    names = [entry.name for entry in fields(record)]
    rows = (
        [member, *(_cell(getattr(bars, name, UNKNOWN)) for name in names)] for member, bars in members.items()
    )
    return [["name", *names], *rows]


def _cell(value: Any) -> Any:
    if isinstance(value, BarSet):
        return bar_text(value)
    return link_text(value) if isinstance(value, Links) else value


class Written(Mapping[str, Record]):
    """A table of bars by member. A row is read when it is needed, so a bad one spoils only its neighbours."""

    def __init__(self, table: "WrittenTable", rows: tuple[tuple[Any, ...], ...]) -> None:
        self._table, self._read = table, dict[str, Record]()
        self._positions, name_at = table.positions(rows)
        self._rows: dict[str, tuple[int, tuple[Any, ...]]] = {}
        for number, row in enumerate(rows[1:], 1):
            pass_error_through(name := row[name_at])
            if name in self._rows:
                raise InputError(f"the id {shown(name)} is used twice")
            if not is_blank(name):
                self._rows[name] = number, row

    def __getitem__(self, name: str) -> Record:
        if name not in self._read:
            if name not in self._rows:
                raise InputError(f"the table of bars has no row for {shown(name)}")
            if UNKNOWN in self._rows[name][1]:
                raise UpstreamError(WAITING, argument=name)
            self._read[name] = self._table.read(*self._rows[name], self._positions)
        return self._read[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)

    def __eq__(self, other: object) -> bool:
        return self is other

    def __hash__(self) -> int:
        return id(self)


@dataclass(frozen=True, eq=False, kw_only=True)
class WrittenTable(Table):
    """On ``Written[Record]``. The table also has the column "name"."""

    max_rows: int = 1  # to the working, which then names a member's numbers without their row

    def convert(self, cell: Rows) -> Any:
        return _written(self, tuple(map(tuple, cell)))

    def describe(self) -> str:
        return super().describe().replace("header ", "header name, ", 1)

    def positions(self, rows: tuple[tuple[Any, ...], ...]) -> tuple[list[tuple[int, Column]], int]:
        found = self._positions_by_header(list(map(list, rows)))
        names = [at for at, header in enumerate(rows[0]) if str(header).casefold() in ("name", "nome")]
        if not names:
            raise InputError(f"no column name; needed: {self.describe()}")
        return found, names[0]

    def read(self, number: int, row: tuple[Any, ...], positions: list[tuple[int, Column]]) -> Any:
        return self._record([row[at] for at, _ in positions], [column for _, column in positions], number)


@lru_cache(maxsize=16)
def _written(table: WrittenTable, rows: tuple[tuple[Any, ...], ...]) -> Written[Any]:
    return Written(table, rows)


BeamBarsTable = Annotated[Written[BeamBars], WrittenTable(help="The beams' bars, from FRAME_BEAM_BARS.")]
ColumnBarsTable = Annotated[
    Written[ColumnBars], WrittenTable(help="The columns' bars, from FRAME_COLUMN_BARS.")
]


def given_fields(
    overrides: Sequence[BeamOverride | ColumnOverride], names: list[str]
) -> dict[str, dict[str, Any]]:
    """What the user fixes, by member. A name with no floor stands for all, and yields to one that has it."""
    given: dict[str, dict[str, Any]] = {}
    seen = set()
    for row in sorted(overrides, key=lambda each: "/" in each.name):
        key = "".join(row.name.split()).casefold()
        members = [name for name in names if key in (name.casefold(), name.casefold().partition("/")[0])]
        if not members:
            reason = f"{shown(row.name)} names no member; the first is {shown(names[0])}"
            raise InputError(reason, argument="overrides")
        if key in seen:
            raise InputError(f"the id {shown(row.name)} is used twice", argument="overrides")
        seen.add(key)
        values = {field: value for field, value in vars(row).items() if value is not None and field != "name"}
        for name in members:
            given[name] = given.get(name, {}) | values
    return given


def with_given(bars: Record, given: Mapping[str, Any]) -> Record:
    return replace(bars, **given) if given else bars  # type: ignore[type-var]
