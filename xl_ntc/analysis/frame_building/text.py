"""A building's tables as one text, so that one cell stands for it: ``storeys(h=3)beams(b=300|h=500)``."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, get_type_hints
from urllib.parse import quote, unquote

from xl_ntc.analysis.frame_building import tables
from xl_ntc.core import InputError
from xl_ntc.core.cells import located
from xl_ntc.core.kinds import kind_of

_LONGEST = 32_000  # a cell holds 32,767 characters
_ROW = re.compile(r"(\w+)\(([^()]*)\)")
_NO_MODEL = "this is not the text that FRAME_BUILDING_MODEL gives"


@dataclass(frozen=True)
class Description:
    basis: tables.Bases
    storeys: tables.Storeys
    columns: tables.ColumnRules
    beams: tables.BeamRules
    floors: tables.FloorRules
    edges: tables.EdgeRules = ()
    walls: tables.WallRules = ()
    earthquake: tables.Earthquakes = ()


def written(description: Description) -> str:
    text = "".join(
        f"{table.name}({_cells(row)})"
        for table in fields(description)
        for row in getattr(description, table.name)
    )
    if len(text) > _LONGEST:
        raise InputError("the tables are too long for one cell; name several members in a row")
    return text


def _cells(row: Any) -> str:
    given = ((each.name, getattr(row, each.name), each.default) for each in fields(row))
    return (
        "|".join(f"{name}={_word(value)}" for name, value, default in given if value != default) or "at=all"
    )


def _word(value: Any) -> str:
    if isinstance(value, tuple):
        return ";".join(map(str, value))
    return quote(value, safe=" ;,/") if isinstance(value, str) else repr(value).removesuffix(".0")


def read(text: str) -> Description:
    """Each value is checked as its cell was, since the text may have been typed."""
    if _ROW.sub("", text).strip():
        raise InputError(_NO_MODEL)
    rows = defaultdict(list)
    for table, cells in _ROW.findall(text):
        rows[table].append(dict(cell.partition("=")[::2] for cell in cells.split("|")))
    hints = get_type_hints(Description, include_extras=True)
    needed = {each.name for each in fields(Description) if each.default != ()}
    if not needed <= set(rows) <= set(hints):
        raise InputError(_NO_MODEL)
    return Description(**{table: _records(table, hints[table], own) for table, own in rows.items()})


def _records(table: str, annotation: Any, rows: Sequence[dict[str, str]]) -> Any:
    header = list(dict.fromkeys(name for row in rows for name in row))
    try:
        return kind_of(annotation).convert([header, *([_cell(row.get(at)) for at in header] for row in rows)])
    except InputError as error:
        raise located(error, table) from None


def _cell(word: str | None) -> float | str | None:
    if word is None:
        return None
    return float(word) if re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", word, re.ASCII) else unquote(word)
