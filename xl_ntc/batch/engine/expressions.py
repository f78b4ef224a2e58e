"""Rewrites the references, constants and operators of a formula. ``rewrite`` adds the functions."""

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from enum import Enum
from functools import cache
from typing import Any, NamedTuple

from xl_ntc.batch.engine.builtins import Gives
from xl_ntc.batch.engine.pieces import (
    COMPARISONS,
    SKIPPED,
    Piece,
    Shape,
    Unsupported,
    as_written,
    comparison,
    helper,
    shape_of,
)
from xl_ntc.batch.engine.skeleton import SPAN, Node, Slot, slot
from xl_ntc.batch.engine.values import ERROR_MARK, from_engine

FIELD = re.compile(r"(?<!\{)\{(cut\[)?(\d+)(?=[\]}])")
_FILE_PREFIXES = re.compile(r"^(?:_XLFN\.|_XLWS\.|_XLL\.|_XLUDF\.)+")
_ARITHMETIC = {"+": "ADD", "-": "SUBTRACT", "*": "MULTIPLY", "/": "DIVIDE", "^": "RAISE"}
_PLAIN_EXPONENT = re.compile(r"[1-9]\d*\.\d+|0\.5")


class Context(Enum):
    VALUE = "one value is wanted: a range gives the cell in the formula's row or column"
    FIRST = "the same, and of an array only the first value will be shown"
    RANGE = "a range is taken whole, but operators inside still want one value"
    ARRAY = "as in an array formula"


class Call(NamedTuple):
    """A call of a registered function, with the references that each argument uses."""

    name: str
    references: tuple[tuple[int, ...], ...]


@dataclass
class Rewritten:
    template: str = ""
    calls: list[Call] = field(default_factory=list)
    builtins: set[str] = field(default_factory=set)
    viewable: set[int] = field(default_factory=set)  # the ranges of which only the values are used
    summed: set[int] = field(default_factory=set)  # and those that the engine only adds up
    spans: list[tuple[int, ...]] = field(default_factory=list)  # the ends of each range that is calculated
    held: set[int] = field(default_factory=set)  # the viewable ranges that go only to nests
    # A reference, and the one whose size it takes.
    resized: list[tuple[int, int]] = field(default_factory=list)


def literal(value: Any) -> Piece:
    if not isinstance(value, str):
        gives = Gives.LOGICAL if isinstance(value, bool) else Gives.NUMBER
        return Piece(str(from_engine(value)).upper(), Shape.SCALAR, gives)
    if value.startswith(ERROR_MARK):
        return Piece(f'XLNTC_ERROR("{value[1:]}")')
    return Piece('"' + value.replace('"', '""').replace("{", "{{").replace("}", "}}") + '"', gives=Gives.TEXT)


def references_in(text: str) -> tuple[int, ...]:
    return tuple([int(number) for _, number in FIELD.findall(text)])


def require_reference(user: str, piece: Piece) -> str:
    if piece.shape >= Shape.ARRAY:
        raise Unsupported(f"the batch needs a plain reference for {user}")
    return as_written(piece).text


@cache
def _name(written: str) -> str:
    return _FILE_PREFIXES.sub("", written.upper())


class Expressions(ABC):
    def __init__(self, size: tuple[int, int], careful: bool) -> None:
        self.result = Rewritten()
        self._size = size
        self._careful = careful
        self._bound: dict[str, Piece] = {}
        self._slots: dict[str, Slot] = {}  # by the text of their pieces
        self._in_place: set[int] = set()  # the ranges that the engine itself must read
        self._endless: set[int] = set()  # the references to whole columns or rows

    def visit(self, node: Node, context: Context, *, last: bool = False, listed: str = "") -> Piece:
        """``listed`` is the kind of the parameter, if the value goes straight into SUM, AND or their kin."""
        match node["node_type"]:
            case "Reference":
                return self._narrowed(self._reference(node["reference"]), context)
            case "Literal":
                return literal(node["value"])
            case "Function":
                return self._function(_name(node["name"]), node["args"], context, listed)
            case "BinaryOp":
                return self._binary(node, context, last)
            case "Omitted":
                return SKIPPED
            case "Array":
                rows = (",".join(map(self._constant, row)) for row in node["rows"])
                return Piece("{{" + ";".join(rows) + "}}", Shape.ARRAY)
            case "UnaryOp":
                return self._unary(node["operator"], node["operand"], context)
        raise Unsupported("the batch does not calculate this kind of expression")

    def _narrowed(self, piece: Piece, context: Context) -> Piece:
        if piece.shape is Shape.RANGE and context in (Context.VALUE, Context.FIRST):
            self._in_place.update(references_in(piece.text))
            return Piece(f"(@{piece.text})")
        return piece

    @property
    def viewable(self) -> set[int]:
        return {each.number for each in self._slots.values() if each.is_range} - self._in_place

    def _constant(self, node: Node) -> str:
        value = str(node.get("value"))
        return value[1:] if value.startswith(ERROR_MARK) else self.visit(node, Context.VALUE).text

    def _operand(self, node: Node, context: Context) -> Piece:
        return self.visit(node, Context.VALUE if context is Context.RANGE else context)

    def _converted(self, piece: Piece, conversion: str = "NUMBER") -> Piece:
        """The engine reads a text in its own way, so Python reads any that is known, or feared, to be one."""
        if piece.gives is Gives.TEXT or (self._careful and piece.gives not in (Gives.NUMBER, Gives.LOGICAL)):
            return helper(conversion, piece)
        return piece

    def _reference(self, text: str) -> Piece:
        if found := slot(text):
            if found.is_endless:
                self._endless.add(found.number)
            self._slots[field := f"{{{found.number}}}"] = found
            return Piece(field, Shape.RANGE if found.is_range else Shape.SCALAR, Gives.CELLS)
        if match := SPAN.fullmatch(text):
            self.result.spans.append((int(match[1]) - 1, int(match[2]) - 1))
            span = f"({{{int(match[1]) - 1}}}:INDEX({{{int(match[2]) - 1}}},1,1))"
            return Piece(span, Shape.RANGE, Gives.REFERENCE)
        if text.casefold() in self._bound:
            return self._bound[text.casefold()]
        raise Unsupported(f"the name {text} is not defined")

    def _unary(self, operator: str, node: Node, context: Context) -> Piece:
        if operator == "@":
            inner = self.visit(node, Context.FIRST)
            return Piece(f"XLNTC_FIRST({inner.text})") if inner.shape else inner
        inner = self._operand(node, context)
        if operator == "+":
            return inner
        if operator not in "%-":
            raise Unsupported(f"the batch does not calculate the operator {operator} here")
        text = self._converted(inner).text
        if operator == "%":
            return Piece(f"({text}/100)", shape_of(inner), Gives.NUMBER)
        return Piece(
            f"-{text}" if node["node_type"] == "Literal" else f"(-{text})", shape_of(inner), Gives.NUMBER
        )

    def _binary(self, node: Node, context: Context, last: bool) -> Piece:
        operator, first = node["operator"], node["left"]
        if operator == ":":
            sides = (self.visit(side, Context.RANGE) for side in (first, node["right"]))
            start, end = (require_reference("a range", side) for side in sides)
            self.result.spans.append(references_in(start + end))
            return self._narrowed(Piece(f"({start}:{end})", Shape.RANGE, Gives.REFERENCE), context)
        if operator not in COMPARISONS and operator not in _ARITHMETIC and operator != "&":
            raise Unsupported("the batch does not calculate unions or intersections of ranges")
        left, right = self._operand(first, context), self._operand(node["right"], context)
        shape = shape_of(left, right)
        if operator in COMPARISONS:
            return Piece(comparison(operator, left, right), shape, Gives.LOGICAL)
        previous = first["operator"] if first["node_type"] == "BinaryOp" else "none"
        if operator == previous == "&":
            return Piece(f"{left.text[:-1]},{right.text})", shape, Gives.TEXT)
        if operator == "&":
            return helper("JOIN", left, right)
        if last and operator in "+-":
            return helper(f"{_ARITHMETIC[operator]}_LAST", left, right)
        # The engine takes no odd root of a negative number, and no two arrays of different sizes.
        if (left.shape and right.shape) or (operator == "^" and not _PLAIN_EXPONENT.fullmatch(right.text)):
            return helper(_ARITHMETIC[operator], left, right)
        start, end = self._converted(left).text, self._converted(right).text
        chained = previous in ("*", "/") if operator in "*/" else operator in "+-" and previous in "+-"
        start = start[1:-1] if chained and start.startswith("(") else start
        return Piece(f"({start}{operator}{end})", shape, Gives.NUMBER)

    @abstractmethod
    def _function(self, name: str, nodes: list[Node], context: Context, listed: str) -> Piece: ...
