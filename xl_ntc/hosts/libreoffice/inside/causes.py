"""Follows an error of a template back to the input that feeds it. Excel's NTC_WHY uses it too.

It knows no spreadsheet: it yields requests, and is sent their answers. To READ, the answer is a ``Block``, or
None for a name that is no range. To EXPLAIN, it is the reason why that cell's own formula is refused.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from typing import Any, NamedTuple

READ, EXPLAIN = "read", "explain"
TEMPLATE_NAME = "out_sample_inputs"  # every template that has the marks below defines it

# The layout kit's marks, which LibreOffice's Python cannot import.
HIDDEN_SHEET, KEEP_MARK, FAULT_MARK, KEEP, SHADOW, TITLE_ROWS = "xlntc", "keep", "►", 7, 8, 4

_FIRST_ROW = "A1:CZ1"
_MOST_RANGES = 3000
_CELL = r"\$?[A-Z]{1,3}\$?\d+"
_TOKEN = re.compile(
    rf""""[^"]*"|(?P<reference>(?:\$?(?:'(?:[^']|'')*'|\w+)[!.])?{_CELL}(?::{_CELL})?(?![\w(])"""
    r"|[^\W\d]\w*(?![\w(!]))|'(?:[^']|'')*'|\w+|.",
    re.DOTALL,
)
_REFUSAL = re.compile(r"([A-Z][A-Z0-9_]+): (\w+)")


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int
    formula: str  # empty for a typed cell
    value: Any
    is_error: bool

    @property
    def address(self) -> str:
        return _address(self.row, self.column)


Block = Sequence[Sequence[Cell]]
Steps = Generator[tuple[str, str, str], Any, Any]


class _Trail(NamedTuple):
    """A cell, and which row it is of a table of which height. The cells of that member come first."""

    cell: Cell
    member: int = 0
    height: int = 0


def _address(row: int, column: int) -> str:
    letters = ""
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return f"{letters}{row}"


def _references(formula: str) -> list[str]:
    return list(dict.fromkeys(each["reference"] for each in _TOKEN.finditer(formula) if each["reference"]))


def _argument(formula: str, function: str, position: int) -> str:
    pieces, depth = [""], 0
    for token in _TOKEN.finditer(formula.partition(f"{function}(")[2]):
        depth += (token[0] == "(") - (token[0] == ")")
        if depth < 0:
            break
        if depth == 0 and token[0] in ",;":
            pieces.append("")
        else:
            pieces[-1] += token[0]
    return pieces[position] if position < len(pieces) else ""


def _placed(trail: _Trail, blocks: Sequence[Block]) -> _Trail:
    """A table's formula reads a column of its own rows, which tells the cell's place among them."""
    own = trail.cell
    for block in blocks:
        if len(block) > 1 and block[0][0].sheet == own.sheet and 0 <= own.row - block[0][0].row < len(block):
            return _Trail(own, own.row - block[0][0].row, len(block))
    return trail


def _in_turn(block: Block, trail: _Trail) -> Iterator[_Trail]:
    height = len(block)
    first = trail.member + height - trail.height if height - trail.height in (0, 1) else 0  # 1 for a header
    for index in sorted(range(height), key=lambda index: index != first):
        place = (index, height) if height > 1 else trail[1:]
        yield from (_Trail(cell, *place) for cell in block[index])


class Tracer:
    """``parameters`` gives the names of a function's arguments."""

    def __init__(self, parameters: Callable[[str], Sequence[str]]) -> None:
        self._parameters = parameters
        self._blocks: dict[tuple[str, str], Block | None] = {}

    def why(self, sheet: str, address: str) -> Steps:
        """The place, label and fault of the input behind an error; with none at fault, the refusal."""
        start = _Trail((yield from self._read(sheet, address))[0][0])
        root = yield from self._root(start)
        if said := (yield from self._faulty_input(root)):
            return said
        reason = yield EXPLAIN, root.cell.sheet, root.cell.address
        if refused := (yield from self._refused_input(root.cell, reason)):
            return f"{(yield from self._named(refused))}: {reason}"
        is_unsaid = root.cell == start.cell or root.cell.sheet == HIDDEN_SHEET
        return reason if is_unsaid else f"{root.cell.sheet}!{root.cell.address}: {reason}"

    def _read(self, sheet: str, reference: str) -> Steps:
        if (sheet, reference) not in self._blocks:
            self._blocks[sheet, reference] = yield READ, sheet, reference
        return self._blocks[sheet, reference]

    def _precedents(self, cell: Cell, formula: str) -> Steps:
        blocks = []
        for reference in _references(formula):
            if not reference.lstrip("$").startswith((f"{HIDDEN_SHEET}!", f"{HIDDEN_SHEET}.")):
                blocks.append((yield from self._read(cell.sheet, reference)))
        return [block for block in blocks if block and block[0][0].sheet != HIDDEN_SHEET]

    def _root(self, trail: _Trail) -> Steps:
        """Where the error began."""
        seen = set()
        while trail.cell[:3] not in seen:
            seen.add(trail.cell[:3])
            blocks = yield from self._precedents(trail.cell, trail.cell.formula)
            trail = _placed(trail, blocks)
            earlier = (each for block in blocks for each in _in_turn(block, trail) if each.cell.is_error)
            trail = next(earlier, trail)
        return trail

    def _faulty_input(self, root: _Trail) -> Steps:
        """The nearest that the template itself marks, among the inputs that the cell rests on."""
        waiting, seen = deque([root]), {(root.cell.sheet, root.cell.formula)}
        while waiting and len(self._blocks) < _MOST_RANGES:
            trail = waiting.popleft()
            blocks = yield from self._precedents(trail.cell, trail.cell.formula)
            trail = _placed(trail, blocks)
            for block in blocks:
                faults = yield from self._faults(block)
                for each in _in_turn(block, trail):
                    cell = each.cell
                    if not cell.formula and cell[1:3] in faults:
                        return f"{(yield from self._named(cell))} {faults[cell[1:3]].strip()}"
                    if cell.formula and (cell.sheet, cell.formula) not in seen:
                        seen.add((cell.sheet, cell.formula))
                        waiting.append(each)
        return ""

    def _printed_columns(self, sheet: str) -> Steps:
        """0 for a sheet that is no page of the template."""
        [cells] = yield from self._read(sheet, _FIRST_ROW)
        columns = max((cell.column - KEEP for cell in cells if cell.value == KEEP_MARK), default=0)
        return columns if columns > 1 else 0

    def _faults(self, block: Block) -> Steps:
        first, last = block[0][0], block[-1][-1]
        if all(cell.formula for cells in block for cell in cells):
            return {}
        if last.column > (columns := (yield from self._printed_columns(first.sheet))):
            return {}
        shift = columns + SHADOW - 1
        corners = (_address(cell.row, cell.column + shift) for cell in (first, last))
        shadows = yield from self._read(first.sheet, ":".join(corners))
        marked = (cell for cells in shadows for cell in cells if str(cell.value).startswith(FAULT_MARK))
        return {(cell.row, cell.column - shift): cell.value for cell in marked}

    def _refused_input(self, cell: Cell, reason: str) -> Steps:
        """The typed cell whose value the refused argument merely passes on."""
        refusal = _REFUSAL.match(reason)
        if not refusal or refusal[2] not in (names := self._parameters(refusal[1])):
            return None
        blocks = yield from self._precedents(
            cell, _argument(cell.formula, refusal[1], names.index(refusal[2]))
        )
        seen = set()
        while len(blocks) == 1 and (cell := blocks[0][0][0]) == blocks[0][-1][-1] and cell[:3] not in seen:
            if not cell.formula:
                return cell
            seen.add(cell[:3])
            blocks = yield from self._precedents(cell, cell.formula)
            blocks = [block for block in blocks if block[0][0].value == cell.value]
        return None

    def _named(self, cell: Cell) -> Steps:
        """With its row's label, or its member's name: a table's fault names the column itself."""
        place, column = f"{cell.sheet}!{cell.address}", 1 if cell.row > TITLE_ROWS else cell.column - 2
        if not 0 < column < cell.column or not (yield from self._printed_columns(cell.sheet)):
            return place
        label = (yield from self._read(cell.sheet, _address(cell.row, column)))[0][0].value
        return (
            f"{place} ({label:g})" if isinstance(label, float) else f"{place} ({label})" if label else place
        )
