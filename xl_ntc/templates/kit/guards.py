"""What stands guard over typed cells: a hint, a validation, the sample's mark, and the reason of a fault."""

from collections.abc import Sequence
from dataclasses import dataclass

from xl_ntc.actions.typed_inputs import TextKind
from xl_ntc.templates.kit import style
from xl_ntc.templates.kit.area import Area
from xl_ntc.templates.kit.fields import TEXT_FORMS
from xl_ntc.templates.kit.formulas import all_of, any_of, is_not
from xl_ntc.templates.kit.inputs import Input
from xl_ntc.templates.kit.page import Page
from xl_ntc.templates.kit.values import Function, Literal, Value, cells_at, fill
from xl_ntc.templates.kit.waiting import held
from xl_ntc.templates.marks import WORKING_CHECK, Notice

_MISSING = "missing"
_NEEDED = "not valid; it takes"
_A_DATE = "the spreadsheet took it for a date or a number; type it again as"
_INHERITED = "still the sample's, which was for another site or member"
_NOT_LISTED = "an entry of the list"
_UNLISTED = "not in the list; if results are errors, choose one of its entries"
_USUAL = "Usual value:"
_OPTIONAL = "It may stay blank."
_LONGEST_HINT, _LONGEST_TITLE = 255, 32  # Excel's
_TEXT_FORMAT = "@"


@dataclass(frozen=True, eq=False)
class Guard:
    """``heading`` tells the cells from others on their row."""

    page: Page
    given: Input
    area: Area
    label: str
    heading: str = ""
    in_use: Value | None = None
    is_inherited: Value | None = None  # of a table's whole rows
    is_valid: Value | None = None  # in place of what its kind allows

    def stand(self) -> None:
        page, grid = self.page, self.page.grid
        page.typed.append(self.area)
        page.totals.has_owned_inputs |= bool(self.given.owners) or self.is_inherited is not None
        page.canvas.flags.append(grid.shadow(self.area))
        page.canvas.last(self._write)  # only then is it known which functions read the cells
        own = self.area.cell(0).address(grid.name, fixed_row=False)
        fault = grid.shadow(self.area).cell(0).address(grid.name, fixed_row=False)
        if page.canvas.is_blank:
            grid.highlight(self.area, f'AND({fault}<>"",{own}="")', style.AWAITED)
        if self.given.field.wording:
            grid.highlight(self.area, f'LEFT({fault},1)="{Notice.WARNING}"', style.CAUTION)
        grid.highlight(self.area, f'{fault}<>""', style.BAD)

    def _at(self, area: Area) -> Value:
        return cells_at(self.page.canvas, area, self.given.cells.rows)

    def _phrase(self, *parts: str, mark: Notice = Notice.INPUT) -> Value:
        text = " ".join(parts)
        text = f"{self.heading}: {text}" if self.heading else text[0].upper() + text[1:]
        return self.page.at(self.page.canvas.phrase(f"{mark} {text}. "))

    def _write(self) -> None:
        canvas, grid, given = self.page.canvas, self.page.grid, self.given
        cell, text, kind = self._at(self.area), canvas.text, given.text_kind
        takes = text(TEXT_FORMS[kind]) if kind and not given.field.wording else given.field.takes(canvas)
        self._hint(takes)
        if kind in ("bars", "links", "floors"):  # or 12/20 and 1-3 would become dates
            for index in range(self.area.height):
                grid.set_format(self.area.cell(index), _TEXT_FORMAT)
        refused = self._phrase(text(_NEEDED), takes or text(_NOT_LISTED))
        reason = refused
        if kind in ("bars", "links"):
            reason = Function("IF", cell.is_number, self._phrase(text(_A_DATE), takes), refused)
        fault, valid = self._inherited(cell), self._valid(cell)
        if valid is not None:
            fault = Function("IF", valid, fault, reason)
        elif given.field.wording and not cell.rows and given.key != WORKING_CHECK:
            unlisted = self._phrase(text(_UNLISTED), mark=Notice.WARNING)
            fault = Function("IF", self._is_listed(cell), fault, unlisted)
        if_blank: Value = Literal('""') if given.required is False else self._phrase(text(_MISSING))
        if isinstance(given.required, Value):
            if_blank = Function("IF", given.required, if_blank, "")
        fault = Function("IF", given.field.is_empty(cell), if_blank, fault)
        if self.in_use is not None:
            fault = Function("IF", self.in_use, fault, "")
        fill(canvas, grid.shadow(self.area), Function("IFERROR", held(canvas, fault, ""), refused))

    def _hint(self, takes: str) -> None:
        canvas, given = self.page.canvas, self.given
        rule = given.field.validation(canvas)
        sentences = [f"{style.plain(self.label)}: {takes}." if takes else f"{style.plain(self.label)}."]
        if given.default is not None:
            sentences.append(f"{canvas.text(_USUAL)} {given.field.spelt(canvas, given.default)}.")
        if given.required is False:
            sentences.append(canvas.text(_OPTIONAL))
        rule.showInputMessage, rule.prompt = True, " ".join(sentences)[-_LONGEST_HINT:]
        rule.promptTitle = style.plain(f"{given.symbol}  {given.clause}").strip()[:_LONGEST_TITLE] or None
        self.page.grid.validate(self.area, rule)

    def _valid(self, cell: Value) -> Value | None:
        given = self.given
        if self.is_valid is not None:
            return self.is_valid
        if given.field.number:
            return given.field.is_in_range(cell)
        if given.has_keyword or (given.field.is_closed and not cell.rows):
            keyword = given.keyword if given.has_keyword else given.field.keyword(cell)
            return Function("IF", keyword.is_blank, True, True)  # or else an error
        if (kind := given.text_kind) is None:
            return None
        reads = self._reads(kind)
        if kind == "municipality" and isinstance(given.required, Value):  # or it only names the place
            return any_of(is_not(given.required), reads)
        return reads

    def _is_listed(self, cell: Value) -> Value:
        """A function may read further spellings, and numbers, so any other text only draws a warning."""
        canvas, field = self.page.canvas, self.given.field
        known = canvas.constants([each for own in field.spellings(canvas).values() for each in own])
        found = Function("MATCH", cell, self.page.at(known), 0)
        return any_of(cell.is_number, found.is_number)

    def _reads(self, kind: TextKind) -> Value:
        """The sample's own text costs no call. Without the functions, no cell is to blame."""
        canvas, rows = self.page.canvas, self.given.cells.rows
        sheet = canvas.calls.name if rows else self.area.sheet
        cells, sample = self.area.relative(sheet), self.page.grid.sample(self.area).relative(sheet)
        changed = f"SUM(IF({cells}={sample},0,1))>0" if rows else f"{cells}<>{sample}"
        formula = f'IFERROR(IF({changed},NTC_IS_VALID("{kind}",{cells}),TRUE),TRUE)'
        if not rows:
            return Literal(formula)
        column = canvas.staging_column(rows, rows.key, rows.capacity, f"{self.given.cells.wish}_is_valid")
        canvas.write(column, formula, array=True)
        return self._at(column)

    def _inherited(self, cell: Value) -> Value:
        canvas, is_inherited = self.page.canvas, self.is_inherited
        if is_inherited is None and self.given.owners and not canvas.is_blank:
            is_sample = cell.equals(self._at(self.page.grid.sample(self.area)))
            if isinstance(self.given.required, Value):  # or no result rests on it
                is_sample = all_of(is_sample, self.given.required)
            is_inherited = inherited(self.page, self.given.owners, is_sample)
        if is_inherited is None:
            return Literal('""')
        return Function("IF", is_inherited, self._phrase(canvas.text(_INHERITED)), "")


def inherited(page: Page, owners: Sequence[Value], is_sample: Value) -> Value:
    """Whether a value is the sample's, although what it belongs to is not."""
    unconfirmed = is_not(page.totals.inherited_confirmed)
    return Function("IFERROR", all_of(is_sample, any_of(*owners), unconfirmed), False).stored
