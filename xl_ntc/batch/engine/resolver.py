"""Finds the area that each reference, defined name or table in a formula stands for."""

import re
from collections import defaultdict
from functools import cache

from xl_ntc.batch.cells import LAST_COLUMN, LAST_ROW, Area, Cell, column_number, parse_area, unquoted
from xl_ntc.batch.engine.array_cells import ArrayCells
from xl_ntc.batch.engine.pieces import Unsupported
from xl_ntc.batch.engine.skeleton import NAMED, Kept, error_placeholder, placeholder, range_kind
from xl_ntc.batch.engine.tables import table_area
from xl_ntc.batch.references import TOKEN, TOKEN_OR_CALL, shifted
from xl_ntc.batch.xlsx.book import Book

_SPILL = re.compile(r"(?:_xlfn\.)?ANCHORARRAY\(([^()]+)\)", re.IGNORECASE)
_LINK = re.compile(r"'?\[[1-9]\d*\]")
_FIXED = re.compile(r"[^:]*!\$[A-Z]+\$\d+(?::\$[A-Z]+\$\d+)?")
_USUAL = (
    r"(?:('[^'\[:]+'|\w+)!)?{0}([A-Z]{{1,3}}){0}([1-9]\d{{0,6}})(?::{0}([A-Z]{{1,3}}){0}([1-9]\d{{0,6}}))?"
)
_USUAL_REFERENCE, _USUAL_NAMED = (re.compile(_USUAL.format(sign), re.ASCII) for sign in (r"\$?", r"\$"))
_MAX_NAME_DEPTH = 20
_MAX_REFERENCES = 10_000
# Giving the engine an array's cells pays only for a large range that many formulas search or add.
_SMALL_RANGE = 2000
_FEW_READERS, _FEW_INDEXERS = 20, 100


def _is_fixed(text: str) -> bool:
    """Whether a name's text has no relative reference."""
    return bool(_FIXED.fullmatch(text)) or shifted(text, (1, 1), (2, 2)) == text


class Resolver:
    def __init__(self, book: Book, arrays: ArrayCells) -> None:
        self.book = book
        self.links: set[str] = set()  # the other workbooks that formulas read
        self._arrays = arrays
        self._sheet_named = cache(book.sheet_named)
        self._is_fixed = cache(_is_fixed)
        self._meanings: dict[str, dict[str, str | Area]] = defaultdict(dict)  # by sheet and token
        self._kinds: dict[Area, str] = {}  # those that are the same for every reader
        # By sheet, name, and the number of references before it.
        self._expansions: dict[tuple[str, str, int], tuple[str, list[Area]]] = {}
        self._first_readers: dict[Area, set[Cell]] = defaultdict(set)

    def forget(self) -> None:
        self._meanings.clear()
        self._kinds.clear()
        self._expansions.clear()

    def _kind(self, area: Area, cell: Cell, is_indexed: bool = False) -> str:
        """That of the placeholder for an area which the formula in ``cell`` reads."""
        if area[1:3] == area[3:]:
            return ""
        arrays = self._arrays.inside(area)
        kept = Kept.NONE if not arrays else Kept.ALL if arrays[0].area.encloses(area) else Kept.SOME
        if not arrays or area.size <= _SMALL_RANGE:
            return self._kinds.setdefault(area, range_kind(area, kept))
        readers = self._first_readers[area]
        if len(readers) < (_FEW_INDEXERS if is_indexed else _FEW_READERS if kept is Kept.ALL else 0):
            readers.add(cell)
        return range_kind(area, kept if cell in readers else Kept.NONE)

    def skeleton(self, text: str, cell: Cell, reads: list[Area], depth: int = 0) -> str:
        """Expand the names, and move each reference to ``reads``, leaving a placeholder."""
        sheet = cell[0]
        if depth > _MAX_NAME_DEPTH or len(reads) > _MAX_REFERENCES:
            raise Unsupported("circular reference: a defined name stands for itself")
        if "ANCHORARRAY" in text:
            text = _SPILL.sub(lambda match: self._spill(match[1], sheet), text)
        pieces = ["", text, ""] if text.isascii() and text.isidentifier() else TOKEN_OR_CALL.split(text)
        known = self._meanings[sheet]
        for index in range(1, len(pieces), 2):
            token = pieces[index]
            meaning = known.get(token)
            if not meaning and (expansion := self._expansions.get((sheet, token, len(reads)))):
                pieces[index] = expansion[0]
                reads += expansion[1]
                continue
            meaning = meaning or self._usual_area(token, sheet) or self._fixed_meaning(token, sheet)
            if isinstance(meaning, str):
                pieces[index] = meaning
            elif meaning is None:
                pieces[index] = self._meaning_here(pieces, index, cell, reads, depth)
            elif meaning.top == meaning.bottom and meaning.left == meaning.right:
                pieces[index] = placeholder(len(reads))
                reads.append(meaning)
            else:
                kind = self._kinds.get(meaning) or self._kind(
                    meaning, cell, pieces[max(index - 2, 0)] == "INDEX("
                )
                pieces[index] = placeholder(len(reads), kind)
                reads.append(meaning)
        return "".join(pieces)

    def _usual_area(self, token: str, sheet: str) -> Area | None:
        """A short way for most tokens: a reference in capitals, or a name for a fixed one."""
        match = _USUAL_REFERENCE.fullmatch(token)
        if not match and token.isidentifier() and (name := self.book.defined(token, sheet)):
            match = _USUAL_NAMED.fullmatch(name.text)
        if not match:
            return None
        prefix, first, row, last, end_row = match.groups()
        top, left = int(row), column_number(first)
        bottom, right = (int(end_row), column_number(last)) if last else (top, left)
        owner = self._sheet_named(prefix) if prefix else sheet
        if not (owner and top <= bottom <= LAST_ROW and left <= right <= LAST_COLUMN):
            return None
        self._meanings[sheet][token] = area = Area(owner, top, left, bottom, right)
        return area

    def _fixed_meaning(self, token: str, sheet: str) -> str | Area | None:
        """What a token stands for in every cell of a sheet, if it is the same in all."""
        match = TOKEN.match(token)
        assert match
        error, prefix, local, lost, table, word = match.groups()
        meaning: str | Area | None = None
        if word and token.endswith("("):
            meaning = f"{word}("  # without the link to the add-in that Excel writes before it
        elif error or lost:
            meaning = error_placeholder(error or lost)
        elif not (local or table or word):
            meaning = token
        elif prefix and _LINK.match(prefix):
            return None
        elif not table and len(sheets := self._sheets(prefix[:-1], sheet) if prefix else [sheet]) == 1:
            meaning = (local and parse_area(local, sheets[0])) or self._named(word or local, sheets[0])
        if meaning:
            self._meanings[sheet][token] = meaning
        return meaning

    def _named(self, word: str, sheet: str) -> str | Area | None:
        if name := self.book.defined(word, sheet):
            return (
                self.book.area(name.text, sheet) if "$" in name.text and self._is_fixed(name.text) else None
            )
        return None if word.casefold() in self.book.tables else word

    def _meaning_here(self, pieces: list[str], index: int, cell: Cell, reads: list[Area], depth: int) -> str:
        """A reference across sheets or to a table, or a name for a formula or a relative reference."""
        book, match = self.book, TOKEN.match(pieces[index])
        assert match
        word = match["word"] or match["area"]
        is_link = _LINK.match(match["sheet"] or "")
        sheets = self._sheets(match["sheet"][:-1], cell[0]) if match["sheet"] and not is_link else [cell[0]]
        if is_link:
            areas = [self._linked(unquoted(match["sheet"][:-1]), word or match["table"], cell)]
        elif match["table"]:
            areas = [table_area(book, match["table"], cell)]
        elif name := book.defined(word, sheets[0]):
            return self._expanded(pieces[index], name.text, cell, reads, depth)
        elif word.casefold() in book.tables:
            areas = [table_area(book, f"{word}[]", cell)]
        else:
            areas = [area for sheet in sheets if (area := parse_area(word, sheet))]
            before, after = "".join(pieces[:index]).rstrip(), pieces[index + 1].lstrip()
            if not (areas and before.endswith(("(", ",")) and after.startswith((")", ","))):
                raise Unsupported("a reference across several sheets must be a whole argument")
        start = len(reads)
        reads.extend(areas)
        return ",".join(
            placeholder(number, self._kind(area, cell)) for number, area in enumerate(areas, start)
        )

    def _expanded(self, token: str, text: str, cell: Cell, reads: list[Area], depth: int) -> str:
        """A name for a formula. One that reads only fixed single cells is the same all over a sheet."""
        start, is_fixed = len(reads), self._is_fixed(text)
        here = text if is_fixed else shifted(text, (1, 1), cell[1:])
        skeleton = f"{NAMED}({self.skeleton(here, cell, reads, depth + 1)})"
        known, own = self._meanings[cell[0]], reads[start:]
        if (
            is_fixed
            and all(area.size == 1 for area in own)
            and all(each in known for each in TOKEN_OR_CALL.findall(text))
        ):
            self._expansions[cell[0], token, start] = skeleton, own
        return skeleton

    def _linked(self, prefix: str, local: str, cell: Cell) -> Area:
        """Cells of another workbook, of which this one has stored the values."""
        number, _, sheet = prefix[1:].partition("]")
        link = self.book.links.get(int(number))
        area = link.area(sheet, local) if link else None
        # A link stores no blank cells. They are really blank if a spreadsheet calculated this formula.
        was_calculated = cell[1:] in self.book.sheets[cell[0]].cached
        if not (link and area and (was_calculated or link.has_values(area))):
            source = f" ({link.file})" if link else ""
            raise Unsupported(
                f"the formula reads another workbook{source}, whose values this one does not store; "
                "update the link in Excel, or copy those values into this workbook"
            )
        self.links.add(link.file)
        return area

    def _sheets(self, prefix: str, own: str) -> list[str]:
        if sheet := self.book.sheet_named(prefix):
            return [sheet]
        if prefix == "[0]":
            return [own]
        if "[" in prefix:
            raise Unsupported("the formula reads another workbook; copy those values into this one")
        ends = [self.book.sheet_named(name) or "" for name in unquoted(prefix).split(":")]
        if not all(ends):
            raise Unsupported(f"there is no sheet named {prefix}")
        names = list(self.book.sheets)
        indices = [names.index(end) for end in ends]
        return names[min(indices) : max(indices) + 1]

    def _spill(self, anchor: str, sheet: str) -> str:
        area = self.book.area(anchor, sheet)
        formula = self.book.sheets[area.sheet].formulas.get((area.top, area.left)) if area else None
        return formula.area.reference() if formula and formula.area else "#REF!"
