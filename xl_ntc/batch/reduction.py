"""Fits a table of forces to its paste area, by reducing it for the inputs of one case."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from xl_ntc.analysis.imported.export import text_of
from xl_ntc.analysis.imported.load_cases import CaseType
from xl_ntc.analysis.imported.members import ForceTable, Selection, Sign
from xl_ntc.analysis.imported.reactions import Detail, reaction_selections
from xl_ntc.analysis.imported.reduced import force_table, reduced
from xl_ntc.analysis.imported.walls import wall_selections
from xl_ntc.batch.cells import Area, Cell, Value
from xl_ntc.core.cells import Rows
from xl_ntc.core.errors import InputError
from xl_ntc.core.kinds import kind_of
from xl_ntc.core.language import LANGUAGES

if TYPE_CHECKING:
    from xl_ntc.batch.inputs import Inputs

_WALLS, _REACTIONS = "fem_walls", "fem_reactions"


def is_reducible(name: str) -> bool:
    return name.endswith((_WALLS, _REACTIONS))


class Reducer:
    """Cases that share a table, and what they ask of it, share the work."""

    def __init__(self, inputs: "Inputs") -> None:
        self._inputs = inputs
        written_in = inputs.book.properties.get("xl_ntc_language")
        self._language = next((each for each in LANGUAGES if each == written_in), None)
        self._read: dict[str, tuple[Any, tuple[Any, ...], ForceTable, dict[Any, Rows]]] = {}

    def reduced(self, name: str, table: Sequence[Sequence[Any]], cells: Mapping[Cell, Value]) -> Rows:
        """``cells`` are those that the case's other inputs set."""
        held = self._inputs.book.constant
        settings = _Settings(self._inputs, name, lambda cell: cells[cell] if cell in cells else held(cell))
        try:
            reading = settings.text("fem_units"), settings.word("fem_sign", Sign)
            earlier = self._read.get(name)
            if not (earlier and earlier[0] is table and earlier[1] == reading):
                self._read[name] = table, reading, force_table(_rectangular(table), *reading), {}
            *_, source, results = self._read[name]
            asked = settings.labels(), tuple(settings.selections())
            if asked not in results:
                results[asked] = reduced(source, *asked, self._language)
        except InputError as error:
            raise InputError(
                error.reason if error.argument == "table" else str(error), argument=name
            ) from None
        return results[asked]


def _rectangular(table: Sequence[Sequence[Any]]) -> Rows:
    width = max(map(len, table))
    return [
        row if isinstance(row, list) and len(row) == width else [*row, *[None] * (width - len(row))]
        for row in table
    ]


class _Settings:
    """The inputs that stand beside a paste area, under the same prefix."""

    def __init__(self, inputs: "Inputs", name: str, value: Callable[[Cell], Value]) -> None:
        self._inputs, self._value = inputs, value
        self._is_for_walls = name.endswith(_WALLS)
        self._prefix = name.removesuffix(_WALLS).removesuffix(_REACTIONS)

    def text(self, key: str) -> str | None:
        area = self._inputs.areas.get(self._prefix + key)
        return (text_of(self._value(area.first)) or None) if area else None

    def word(self, key: str, annotation: Any) -> str | None:
        text = self.text(key)
        try:
            return None if text is None else str(kind_of(annotation).convert(text))
        except InputError as error:
            raise InputError(error.reason, argument=self._prefix + key) from None

    def selections(self) -> list[Selection]:
        seismic, gravity = self.text("seismic_cases"), self.text("gravity_case")
        case_type = self.word("fem_case_type", CaseType)
        if self._is_for_walls:
            return wall_selections(seismic, gravity, case_type)
        ULS, SLS, detail = (
            self.text("ULS_cases"),
            self.text("SLS_cases"),
            self.word("reaction_detail", Detail),
        )
        return reaction_selections(ULS, seismic, SLS, gravity, case_type, detail)

    def labels(self) -> tuple[str, ...]:
        """A member with no label goes by its name. A wall has that in the table of walls, or of members."""
        areas = self._inputs.areas
        if not self._is_for_walls:
            return tuple(self._entries(areas[self._prefix + "fem_footings"], "label", "name"))
        named = [area for key, area in areas.items() if key.rpartition("_")[2] in ("walls", "members")]
        names = (name for area in named for name in self._entries(area, "name"))
        return (*self._entries(areas[self._prefix + "fem_labels"], "label"), *names)

    def _entries(self, area: Area, *headings: str) -> Iterator[str]:
        """Of each row, the first of these columns that is filled in."""
        known, body = self._inputs.headings(area), self._inputs.body(area)
        columns = [known[heading] for heading in headings if heading in known]
        for row in range(body.top, body.bottom + 1) if columns else ():
            texts = [text_of(self._value((area.sheet, row, column))) for column in columns]
            yield from [text for text in texts if text][:1]
