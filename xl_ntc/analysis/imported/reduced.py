"""A table too long for a sheet, cut down to what the workbook reads of it.

It keeps the members that are named, and for each of their sections the Max and Min of each situation. It also
records what it was cut for, so that other choices in the sheet are refused and never answered from a part.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from xl_ntc.analysis.imported import headings
from xl_ntc.analysis.imported.export import Export, listed, refusal, text_of
from xl_ntc.analysis.imported.load_cases import Bounds, matches, names_in
from xl_ntc.analysis.imported.members import ForceTable, Loads, Selection
from xl_ntc.analysis.imported.sections import Section
from xl_ntc.core import InputError, Rows
from xl_ntc.core.language import Language
from xl_ntc.core.text import shown
from xl_ntc.core.translation import translated

MARK = "Rows before reduction"  # the first cell of the second row, with their number beside it

_PATTERNS = "Labels with a star"
_CHOSEN = "Chosen As"
_UNITS = ("kN", "kN", "kN-m", "kN", "kN-m")
_AGAIN = "give the whole table to the batch again"

Combinations = dict[str, Bounds]


def force_table(cells: Rows, units: str | None, sign: str | None) -> ForceTable:
    export = Export(cells, units)
    is_reduced = any(row[0] == MARK for row in export.preamble)
    return (_ReducedTable if is_reduced else ForceTable)(export, sign)


def _wording(selection: Selection) -> str:
    words = [f"{selection.argument}: {'; '.join(names_in(selection.text)) or 'the only case'}"]
    words += [f"with gravity {'; '.join(names_in(selection.gravity))}"] if selection.gravity else []
    words += [f"as {selection.case_type}"] if selection.case_type else []
    return ", ".join([*words, "each" if selection.each else "envelope"])


def reduced(
    table: ForceTable,
    labels: Sequence[str],
    selections: Sequence[Selection],
    language: Language | None = None,
) -> Rows:
    """``labels`` may name more than the table has, such as walls that are read under other labels."""
    export, sources = table.export, [table.loads(selection) for selection in selections]
    entries = list(dict.fromkeys(entry for label in labels for entry in names_in(label)))
    wants_each = any(selection.each for selection in selections)
    by_key: dict[str, list[Section]] = {}
    for member, sections in table.members.items():
        by_key.setdefault(member.casefold(), []).extend(sections)
    kept: dict[str, list[list[Combinations]]] = {}  # by member, section and situation
    for entry in entries:
        found = {
            key: [
                [_extremes(loads(section), each=wants_each) for loads in sources] for section in by_key[key]
            ]
            for key in matches(entry, by_key)
        }
        kept |= _governing(found) if table.are_reactions and not wants_each else found
    if not kept:
        raise refusal(
            f"the table has no {export.headings[table.member_column]} among {listed(entries) or 'none'}; "
            f"it has: {listed(table.members)}"
        )
    header, units, places = _place_columns(table)
    forces = [(at, column) for at, column in enumerate(table.columns) if column is not None]
    note = (
        f"REDUCED from {len(export.rows):,} rows to the envelope of the chosen load cases, for the members "
        "that this workbook names. For other cases or members, give the whole table to the batch again."
    )
    rows: Rows = [
        [translated(note, language)],
        [MARK, float(len(export.rows))],
        [_PATTERNS, "; ".join(entry for entry in entries if "*" in entry) or None],
        [*header, _CHOSEN, "Output Case", "Step Type", *(export.headings[column] for _, column in forces)],
        [*units, None, None, None, *(_UNITS[at] for at, _ in forces)],
    ]
    for key in filter(kept.__contains__, by_key):
        for section, situations in zip(by_key[key], kept[key], strict=True):
            place = [value for value, is_given in zip(_place(section), places, strict=True) if is_given]
            for selection, combinations in zip(selections, situations, strict=True):
                for name, step, values in _steps(combinations):
                    numbers = [float(values[at]) for at, _ in forces]
                    rows.append([*place, _wording(selection), name or "–", step, *numbers])
    width = len(rows[-1])
    return [row + [None] * (width - len(row)) for row in rows]


def _place(section: Section) -> tuple[Any, ...]:
    return section.member, section.storey, section.position


def _place_columns(table: ForceTable) -> tuple[list[str], list[str | None], list[bool]]:
    """The headings and units of the columns that say where a section is, and which of the three there are."""
    export = table.export
    station = export.find(*headings.STATIONS)
    position = export.find(*headings.LOCATIONS) if station is None else station
    columns = [table.member_column, export.find(*headings.STOREYS), position]
    given = [column for column in columns if column is not None]
    units = ["m" if column == station else None for column in given]
    return [export.headings[column] for column in given], units, [each is not None for each in columns]


def _extremes(combinations: Combinations, *, each: bool) -> Combinations:
    """The envelope, under the names of the cases with the largest and the least axial force."""
    if each:
        return combinations
    names = list(combinations)
    lows = np.array([bounds.low for bounds in combinations.values()])
    highs = np.array([bounds.high for bounds in combinations.values()])
    low, high, least, largest = lows.min(0), highs.max(0), lows[:, 0].argmin(), highs[:, 0].argmax()
    if least == largest:
        return {names[least]: Bounds(low, high)}
    return {names[largest]: Bounds(high, high), names[least]: Bounds(low, low)}


def _steps(combinations: Combinations) -> Iterator[tuple[str, str | None, Any]]:
    for name, (low, high) in combinations.items():
        if low is high or (low == high).all():
            yield name, None, low
        else:
            yield from ((name, "Max", high), (name, "Min", low))


def _governing(joints: dict[str, list[list[Combinations]]]) -> dict[str, list[list[Combinations]]]:
    """Joints under one label are enveloped, so only those with an extreme of some force count."""
    keys: set[str] = set()
    situations = len(next(iter(joints.values()))[0]) if joints else 0
    for at in range(situations):
        found = [(key, bounds) for key, own in joints.items() for each in own for bounds in each[at].values()]
        lows, highs = (np.array([bounds[side] for _, bounds in found]) for side in (0, 1))
        keys.update(found[index][0] for index in (*lows.argmin(0), *highs.argmax(0)))
    return {key: joints[key] for key in keys}


class _ReducedTable(ForceTable):
    def named(self, labels: str, argument: str) -> list[str]:
        patterns = next((text_of(row[1]) for row in self.export.preamble if row[0] == _PATTERNS), "")
        for entry in names_in(labels):
            if "*" in entry and entry.casefold() not in names_in(patterns.casefold()):
                reason = f"the table was reduced for other labels than {shown(entry)}; {_AGAIN}"
                raise InputError(reason, argument=argument)
        try:
            return super().named(labels, argument)
        except InputError as error:
            reason = f"{error.reason} (it was reduced to these: for others, {_AGAIN})"
            raise InputError(reason, argument=argument) from None

    def loads(self, selection: Selection) -> Loads:
        wordings = self.export.texts(self.export.require(_CHOSEN))
        wanted = _wording(selection).casefold()
        own = {index for index, wording in enumerate(wordings) if wording.casefold() == wanted}
        if not own:
            known = " / ".join(dict.fromkeys(wordings))
            reason = f"the table was reduced for other load cases ({known}); {_AGAIN}"
            raise InputError(reason, argument=selection.argument)

        def at(section: Section) -> Combinations:
            combinations = {}
            for name, all_rows in section.rows.items():
                if rows := [index for index in all_rows if index in own]:
                    self._refuse_unreadable(rows)
                    combinations[name] = Bounds(self._values[rows].min(0), self._values[rows].max(0))
            if not combinations:
                raise refusal(f"{section} has no row for {wanted}; {_AGAIN}")
            return combinations

        return at
