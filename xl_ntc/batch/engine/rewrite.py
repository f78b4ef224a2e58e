"""Rewrites a formula's skeleton into a formula that the engine calculates as a spreadsheet would.

The result is a format string. ``{0}``, ``{1}``… are the references, and ``{id}``, ``{row}`` and ``{column}``
stand for the cell. Whole columns and rows are cut short: ``{cut[0]}`` is the area that is left, and
``{whole[0]}`` the area as written. ``{longer[0]}`` and ``{longer_cut[0]}`` are cut further on. Functions
named ``XLNTC_…`` are the Python ones in ``builtins`` and ``callbacks``.
"""

import re
from functools import cache

import formualizer

from xl_ntc import catalog
from xl_ntc.batch.engine import native
from xl_ntc.batch.engine.builtins import BUILTINS, Builtin, Gives
from xl_ntc.batch.engine.builtins.registry import SINGLE, WHOLE
from xl_ntc.batch.engine.expressions import (
    FIELD,
    Call,
    Context,
    Expressions,
    Rewritten,
    literal,
    references_in,
    require_reference,
)
from xl_ntc.batch.engine.pieces import (
    BLANK,
    ZERO,
    Piece,
    Shape,
    Unsupported,
    as_written,
    count_of,
    helper,
    in_python,
    late_choice,
    shape_of,
    still_boxed,
)
from xl_ntc.batch.engine.skeleton import NAMED, Kept, Node, parsed, slot
from xl_ntc.batch.engine.values import ERROR_MARK
from xl_ntc.core.errors import InputError
from xl_ntc.core.text import suggestions

_MAYBE_THOUSANDS = re.compile(r"[<>=]*-?[1-9]\d{0,2}\.\d{3}")
_COUNT_BLANKS = ("COUNTIF", "COUNTIFS", "COUNTBLANK", "TEXTJOIN")
_PLACES = ("ROW", "COLUMN", "ROWS", "COLUMNS")
_TAKE_WHOLE_LINES = (
    *_PLACES,
    "VLOOKUP",
    "HLOOKUP",
    "MATCH",
    "SUM",
    "MAX",
    "MIN",
    "COUNT",
    "COUNTA",
    "AVERAGE",
)
_INDIRECT = re.compile(r'^(INDIRECT\(XLNTC_LOCATE\(\{id\},)""')
_NOT_AVAILABLE: Node = {"node_type": "Literal", "value": f"{ERROR_MARK}#N/A"}
_ZERO: Node = {"node_type": "Literal", "value": 0.0}
_SAFE_DEPTH = 30  # brackets that the engine's parser surely accepts


def rewrite(skeleton: str, array_size: tuple[int, int] | None, careful: bool = False) -> Rewritten:
    """``array_size`` gives the rows and columns of an array formula.

    A ``careful`` formula is slower: it lets Python convert any text that an operator or a condition meets.
    """
    rewriter = _Rewriter(array_size or (1, 1), careful)
    try:
        piece = rewriter.visit(parsed(skeleton), Context.ARRAY if array_size else Context.FIRST, last=True)
    except RecursionError:
        raise Unsupported("the formula is nested too deeply") from None
    rewriter.result.viewable = rewriter.viewable
    piece = piece if array_size else as_written(piece)
    first_only = piece.shape is not Shape.SCALAR and not array_size
    rewriter.result.template = template = f"XLNTC_FIRST({piece.text})" if first_only else piece.text
    if template.count("(") > _SAFE_DEPTH:
        try:  # the engine would store a formula that it cannot read as a plain #VALUE!
            formualizer.parse(f"=F({_filled(template)})")
        except formualizer.ParserError:
            raise Unsupported("the formula is nested too deeply") from None
    return rewriter.result


def _filled(template: str) -> str:
    return re.sub(
        r"\{\{|\}\}|\{[^{}]*\}", lambda match: match[0][0] if match[0][1] in "{}" else "A1", template
    )


class _Rewriter(Expressions):
    def _function(self, name: str, nodes: list[Node], context: Context, listed: str) -> Piece:
        if builtin := BUILTINS.get(name):
            if not builtin.accepts(len(nodes)):
                raise Unsupported(f"{name} cannot be calculated with {len(nodes)} arguments")
            if name in ("IFS", "SWITCH"):
                return self.visit(_as_ifs(name, nodes), context, listed=listed)
            return self._builtin(builtin, nodes, context, listed)
        if name == "SINGLE" and len(nodes) == 1:
            return self._unary("@", nodes[0], context)
        if name == NAMED and len(nodes) == 1:  # Excel calculates a name as it does an array formula
            return self._narrowed(self.visit(nodes[0], Context.ARRAY, listed=listed), context)
        if name == "LET" and len(nodes) % 2:
            return self._let(nodes)
        if name == "NTC_WHY" and len(nodes) == 1:  # the add-in's explanation of an error cell
            return Piece(f"XLNTC_WHY({self.visit(nodes[0], Context.RANGE).text})")
        if reason := _why_unknown(name):
            raise Unsupported(reason)
        inner = Context.ARRAY if context is Context.ARRAY else Context.RANGE
        texts = [still_boxed(self.visit(node, inner)) or BLANK.text for node in nodes]
        self.result.calls.append(Call(name, tuple(map(references_in, texts))))
        head = f'"{name}",{{id}},{len(self.result.calls) - 1}'
        if context is Context.FIRST:
            return Piece(f"XLNTC_CALL_FIRST({','.join([head, *texts])})")
        return Piece(f"XLNTC_CALL({','.join([head, *texts])})", Shape.ARRAY)

    def _let(self, nodes: list[Node]) -> Piece:
        outer = dict(self._bound)
        for name, value in zip(nodes[:-1:2], nodes[1::2], strict=True):
            self._bound[name.get("reference", "").casefold()] = self.visit(value, Context.ARRAY)
        result = self.visit(nodes[-1], Context.ARRAY)
        self._bound = outer
        return result

    def _builtin(self, builtin: Builtin, nodes: list[Node], context: Context, listed: str) -> Piece:
        name, kinds = builtin.name, builtin.kinds(len(nodes))
        self.result.builtins.add(name)
        pieces: list[Piece] = []
        lifted = False
        for node, kind in zip(nodes, kinds, strict=True):
            # The branch that IF or CHOOSE picks is still a reference, or still a value given directly.
            is_listed = kind == "p" and listed and not lifted and name in ("IF", "CHOOSE")
            pieces.append(self._argument(node, listed if is_listed else kind, context))
            lifted = lifted or (kind in SINGLE and pieces[-1].shape is not Shape.SCALAR)
        if name in ("N", "T") and (given := slot(nodes[0].get("reference", ""))) and given.is_range:
            raise Unsupported(f"{name} is given a range, which spreadsheets read in different ways")
        if name == "IF":
            pieces[0] = self._converted(pieces[0], "TRUTH") if pieces[0].text else ZERO
        if name in _TAKE_WHOLE_LINES:  # from INDIRECT, wherever the engine ends them
            pieces = [
                p._replace(text=_INDIRECT.sub(rf'\1"{name}"', p.text)) if "INDIRECT" in p.text else p
                for p in pieces
            ]
        if name in _PLACES and (place := self._place(name, pieces, context)):
            return place
        if name == "INDEX" and not lifted and (entry := self._entry(pieces, context)):
            return entry
        if name == "INDEX":
            pieces[1:] = self._indices(pieces[0], pieces[1:])
        if (
            name in ("SUMIF", "AVERAGEIF")
            and len(pieces) == 3
            and all(p.text in self._slots for p in pieces[::2])
        ):
            self.result.resized.append(
                (self._slots[pieces[2].text].number, self._slots[pieces[0].text].number)
            )
        result = self._narrowed(self._applied(builtin, pieces, kinds, lifted), context)
        if listed and name in ("IF", "CHOOSE") and not result.shape and result.gives is Gives.ANY:
            result = result._replace(gives=Gives.REFERENCE)
        return self._checked_for_length(name, result, pieces, kinds) if self._endless else result

    def _applied(self, builtin: Builtin, pieces: list[Piece], kinds: str, lifted: bool) -> Piece:
        """``lifted`` says that an array may stand where the function wants one value."""
        name = builtin.name
        if lifted and "p" in kinds:
            return late_choice(name, pieces)
        if lifted and builtin.gives is Gives.REFERENCE:
            pieces = [
                Piece(f"XLNTC_ONLY({{id}},{piece.text})") if piece.shape and kind in SINGLE else piece
                for piece, kind in zip(pieces, kinds, strict=True)
            ]
            lifted = False
        ranges = [self._slots[piece.text] for piece in pieces if piece.shape and piece.text in self._slots]
        in_engine = name not in native.ONLY_FOR_SPEED or all(each.kept is Kept.NONE for each in ranges)
        if in_engine and not lifted and name in native.RULES and (piece := native.RULES[name](name, pieces)):
            if name not in native.BRANCHING:
                self._in_place.update(each.number for each in ranges)
            if name == "SUM" and not self._bound:  # LET may use a reference again
                self.result.summed.update(each.number for each in ranges)
            return piece
        given = [piece if piece.text else _skipped(builtin, index) for index, piece in enumerate(pieces)]
        text = in_python(name, given)
        if (
            "c" in kinds or name == "COUNTBLANK"
        ):  # Python cannot tell a failed reference from an error in a cell
            for piece in (p for p, kind in zip(pieces, kinds, strict=True) if kind == "r"):
                if piece.gives is Gives.REFERENCE or piece.text.startswith("XLNTC_ERROR("):
                    text = f'+IF(ISREF({piece.text}),{text},XLNTC_ERROR("#REF!"))'
        if builtin.gives is Gives.ARRAY:
            return Piece(text, Shape.ARRAY)
        singles = (piece for piece, kind in zip(pieces, kinds, strict=True) if kind in SINGLE)
        return Piece(text, shape_of(*singles) if lifted else Shape.SCALAR, builtin.gives)

    def _argument(self, node: Node, kind: str, context: Context) -> Piece:
        if kind == "p":
            return self.visit(node, context)
        if kind == "c" and _MAYBE_THOUSANDS.fullmatch(str(node.get("value"))) and type(node["value"]) is str:
            return Piece(f"XLNTC_WITH_POINT({{id}},{literal(node['value']).text})", gives=Gives.TEXT)
        if kind in SINGLE:
            return self._operand(node, context)
        inner = Context.ARRAY if kind == "a" or context is Context.ARRAY else Context.RANGE
        if kind in "ra":
            return self.visit(node, inner)
        piece = self.visit(node, inner, listed=kind)
        if not piece.text:
            return ZERO
        is_ready = piece.gives is Gives.NUMBER or (kind == "l" and piece.gives is Gives.LOGICAL)
        if is_ready or piece.shape or piece.is_reference:
            return piece
        return helper("NUMBER" if kind == "s" else "TRUTH", piece)

    def _place(self, name: str, pieces: list[Piece], context: Context) -> Piece | None:
        """Where a reference lies, or its size. The engine would take that for a use of the cells' values."""
        down = name.startswith("ROW")
        edge, side = ("top", "height") if down else ("left", "width")
        own = self._slots.get(pieces[0].text) if pieces else None
        if name.endswith("S"):
            return own and Piece(f"{{whole[{own.number}].{side}}}", gives=Gives.NUMBER)
        if own:
            start, count = (f"{{cut[{own.number}].{part}}}" for part in (edge, side))
        elif pieces and pieces[0].text:
            reference = require_reference(name, pieces[0])
            start, count = f"{name}({reference})", count_of(f"{name}S", reference)
        else:
            start, count = f"{{{name.lower()}}}", str(self._size[0 if down else 1])
        several = pieces[0].shape if pieces else count != "1"
        if several and context is Context.ARRAY:
            return Piece(f"XLNTC_COUNT_FROM({start},{count},{literal(down).text})", Shape.ARRAY, Gives.NUMBER)
        return Piece(start, gives=Gives.NUMBER)

    def _entry(self, pieces: list[Piece], context: Context) -> Piece | None:
        """INDEX of one value, in a line that holds results of array formulas."""
        own = self._slots.get(pieces[0].text)
        if not (own and own.kept is not Kept.NONE and own.is_line and len(pieces) == 2 and pieces[1].text):
            return None
        if context not in (Context.VALUE, Context.FIRST):
            return None
        row, column = (
            f"{{{own_place}}}-{{cut[{own.number}].{edge}}}"
            for own_place, edge in (("row", "top"), ("column", "left"))
        )
        return Piece(in_python("ENTRY", [*pieces, Piece(row), Piece(column)]))

    def _indices(self, table: Piece, indices: list[Piece]) -> list[Piece]:
        """Those of INDEX. One alone needs a line of cells, and none may point beyond a cut."""
        own = self._slots.get(table.text)
        if own and own.is_line:
            return indices
        size = (
            [f"{{cut[{own.number}].{side}}}" for side in ("height", "width")]
            if own
            else [
                count_of(name, table.text) if table.is_reference else f"{name}({table.text})"
                for name in ("ROWS", "COLUMNS")
            ]
        )
        if own and len(indices) == 1 and indices[0].text not in ("", ZERO.text):
            indices = [helper("ALONG", indices[0], *map(Piece, size))]
        if not self._endless.intersection(references_in(table.text)):
            return indices
        return [
            index._replace(
                text=f"XLNTC_WITHIN({{id}},{index.text},{side if indices[1:] else 2},{','.join(size)})"
            )
            if index.text
            else index
            for side, index in enumerate(indices)
        ]

    def _checked_for_length(self, name: str, result: Piece, pieces: list[Piece], kinds: str) -> Piece:
        """Calculate twice what may depend on the place where a whole column is cut."""
        cut = [
            piece.shape
            for piece, kind in zip(pieces, kinds, strict=True)
            if kind in WHOLE and piece.shape and self._endless.intersection(references_in(piece.text))
        ]
        counts_lines = name in ("ROWS", "COLUMNS")
        if max(cut, default=Shape.SCALAR) < Shape.ARRAY and not (
            cut and (name in _COUNT_BLANKS or counts_lines)
        ):
            return result
        longer = FIELD.sub(
            lambda m: (
                m[0]
                if int(m[2]) not in self._endless
                else f"{{longer_cut[{m[2]}"
                if m[1]
                else f"{{longer[{m[2]}]"
            ),
            result.text,
        )
        return result._replace(text=f"XLNTC_SAME({{id}},{result.text},{longer})")


def _as_ifs(name: str, nodes: list[Node]) -> Node:
    """Nested calls of IF, which calculates only the branch that it takes."""
    cases = nodes[name == "SWITCH" :]
    result = cases[-1] if len(cases) % 2 else _NOT_AVAILABLE
    for test, value in reversed(list(zip(cases[::2], cases[1::2], strict=False))):
        if name == "SWITCH":
            left, right = (_ZERO if side["node_type"] == "Omitted" else side for side in (nodes[0], test))
            test = {"node_type": "BinaryOp", "operator": "=", "left": left, "right": right}
        result = {"node_type": "Function", "name": "IF", "args": [test, value, result]}
    return result


def _skipped(builtin: Builtin, index: int) -> Piece:
    if builtin.kinds(index + 1)[index] == "x":
        raise Unsupported(f"{builtin.name} has a skipped argument, which spreadsheets read in different ways")
    default = builtin.when_skipped(index)
    return ZERO if builtin.name == "COUNTA" else BLANK if default is None else literal(default)


@cache
def _why_unknown(name: str) -> str | None:
    """Searching every module, and then for similar names, is too slow to do for each formula."""
    if name == "TABLE":
        return "the batch does not calculate what-if data tables"
    if name in ("RAND", "RANDBETWEEN", "RANDARRAY"):
        return f"{name} would give another result in every run; put fixed numbers in its place"
    if catalog.is_declared(name):  # a part of the workbook that is not in use then needs no import
        return None
    try:
        catalog.find(name)
    except InputError:
        hint = suggestions(name, [*(function.name for function in catalog.all_functions()), *BUILTINS])
        return f"{name} is not a function that xl-ntc can calculate{hint}"
    return None
