"""Workings as the templates' sheet shows them: in lines that fit its columns, packed in one cell."""

import json
import math
import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from xl_ntc.core import translation
from xl_ntc.core.cells import Rows
from xl_ntc.core.dispatch import traced_run
from xl_ntc.core.errors import InputError
from xl_ntc.core.language import LANGUAGES, Language, italian
from xl_ntc.core.members import members_of, one_member
from xl_ntc.core.registry import SheetFunction
from xl_ntc.core.results import PAGE_ITEM, Note
from xl_ntc.core.steps import glossary
from xl_ntc.core.steps.abridging import Abridger
from xl_ntc.core.steps.expressions import Operation
from xl_ntc.core.steps.lines import NOTE, VERDICTS, Derivation, Line, translated
from xl_ntc.core.steps.naming import NAME_IN_A_NOTE, plain_symbol
from xl_ntc.core.steps.notation import number_text, readable_text
from xl_ntc.core.steps.tidying import tidied
from xl_ntc.core.text import shown
from xl_ntc.core.working_sheet import CUT_MARK, Request, call_key, packed, squeezed

_WIDTH = 74  # characters
_PROSE_WIDTH = 68  # words and units have wider letters than formulas
_LONGEST_CELL = 32_000
_ITEM = re.compile(rf"{PAGE_ITEM}({'|'.join(LANGUAGES)}):(\d{{1,6}}):(.*)", re.DOTALL)
_PIECE = re.compile(r".+?(?:(?<!E)[+/·;−] ?|, |$)")


def packed_page(function: SheetFunction, cells: Sequence[Any], item: str) -> str:
    """For the item ``page:<language>:<the call's number>:<what NTC_WORKING_PICK gave>``."""
    language, requests = _read(item)
    page, members, parts = _Page(language), members_of(function, cells), []
    run = cache(lambda row: traced_run(function, one_member(function, cells, row)))
    for request in requests:
        if request.row not in members:
            continue
        try:
            lines = page.of(run(request.row).check(request.name), request)
        except InputError:
            continue  # the member's own row says why
        except Exception as error:  # a defect in the tracing must not cost a workbook its results
            raise InputError(f"the working could not be traced: {error!r}") from error
        row = f" ({translated(glossary.ROW.format(request.member), language)})" if request.member else ""
        parts += [(request.order, f"{request.title}{row}", lines)] if lines else []
    for *_, lines in parts[-1:]:
        lines += page.last_notes()
    if len(text := packed(parts)) <= _LONGEST_CELL:
        return text
    while len(text := squeezed(packed(parts))) > _LONGEST_CELL:
        longest = max((lines for *_, lines in parts), key=len)
        if len(longest) == 1:
            raise InputError("these workings do not fit in a cell")
        longest[len(longest) // 2 :] = [[CUT_MARK]] * (len(longest) > 2)
    return text


def _read(item: str) -> tuple[Language, list[Request]]:
    try:
        language, number, asked = _ITEM.fullmatch(item).groups()  # type: ignore[union-attr]
        requests = [Request(*each) for each in json.loads(asked)[call_key(int(number))]]
        return "it" if language == "it" else "en", requests
    except (AttributeError, ValueError, TypeError, LookupError, OverflowError, RecursionError):
        raise InputError(f"{shown(item)} names no member of this call", argument="item") from None


class _Page:
    """A line leaves out its last cells where they are blank."""

    def __init__(self, language: Language) -> None:
        self._language, self._abridger = language, Abridger()

    def of(self, derivation: Derivation, request: Request) -> Rows:
        """Nothing for a check that is not the one whose ratio the sheet shows."""
        found = {line.symbol: line for line in derivation.lines}
        if request.is_comparison:
            lines = tidied(derivation.lines, {request.name}, derivation.printed)
            lines += [Line("ratio", request.ratio, source=glossary.ON_THE_SHEET)] * (
                request.ratio is not None
            )
        elif "ratio" in found and (
            request.ratio is None or math.isclose(found["ratio"].value, request.ratio)
        ):
            last = replace(found["ratio"], clause=found["verdict"].clause or found["ratio"].clause)
            others = [line for line in derivation.lines if line.symbol not in ("ratio", "verdict")]
            lines = tidied([*others, last], {"ratio"}, derivation.printed)
        else:
            return []
        stated, earlier, worked, notes = self._abridger.abridged(lines, derivation.notes, is_check=True)
        rows = [*self._data(glossary.DATA, stated), *self._data(glossary.EARLIER, earlier)]
        rows += [row for line in worked for row in self._worked(line)]
        if not request.is_comparison:
            rows[-1][3] = found["verdict"].source.removeprefix("ratio ")
        return rows + self._notes(notes)

    def last_notes(self) -> Rows:
        return self._notes(self._abridger.other_notes())

    def _listed(self, text: str) -> str:
        """A unit or a clause."""
        return italian().get(text, text) if self._language == "it" else text

    def _data(self, heading: str, lines: list[Line]) -> Rows:
        text = "; ".join(self._datum(line).replace(" ", "\N{NO-BREAK SPACE}") for line in lines)
        return self._prose(heading, text) if lines else []

    def _datum(self, line: Line) -> str:
        value = self._value(line)
        text = number_text(value, self._language).strip("()") if isinstance(value, float | int) else value
        origin = "" if line.formula or glossary.is_input(line.source) else self._listed(line.clause)
        origin = translated(line.source, self._language) if line.source == glossary.DEFAULT else origin
        parts = (plain_symbol(line.symbol, self._language), "=", str(text), self._listed(line.unit))
        return " ".join(filter(None, (*parts, origin and f"({origin})")))

    def _prose(self, heading: str, text: str) -> Rows:
        head = translated(heading, self._language)
        return [["" if at else head, each] for at, each in enumerate(textwrap.wrap(text, _PROSE_WIDTH))]

    def _notes(self, notes: Iterable[Note]) -> Rows:
        rows = []
        for note in notes:
            text = translation.translated(note.text, self._language)
            text = NAME_IN_A_NOTE.sub(lambda name: plain_symbol(name[0], self._language), text)
            rows += self._prose(NOTE, text + f" ({self._listed(note.clause)})" * bool(note.clause))
        return rows

    def _value(self, line: Line) -> Any:
        value = line.value
        if isinstance(value, bool):
            return translated("yes" if value else "no", self._language)
        if isinstance(value, float):
            return float(f"{value:.5g}") if abs(value) < 1e5 else float(round(value))
        return translated(value, self._language) if value in VERDICTS else value

    def _worked(self, line: Line) -> Iterator[list[Any]]:
        language = self._language
        if line.formula and line.substitution:
            sides = [readable_text(line.formula, language)]
            if isinstance(line.substitution, Operation) and line.substitution != line.formula:
                sides.append(readable_text(line.substitution, language, digits=None))
            both = " ".join(f"= {side}" for side in sides)
            texts = [both] if len(both) <= _WIDTH else [text for side in sides for text in _wrapped(side)]
        else:
            texts = textwrap.wrap(translated(line.source, language), _WIDTH) or [""]
        for at, text in enumerate(texts, 1):
            result = (self._value(line), self._listed(line.unit), self._listed(line.clause))
            yield [plain_symbol(line.symbol, language) * (at == 1), text, *result * (at == len(texts))]


def _wrapped(expression: str) -> list[str]:
    """Broken after an operator, so that no number is cut."""
    lines = ["= "]
    for piece in _PIECE.findall(expression):
        if len(lines[-1]) + len(piece) > _WIDTH:
            lines.append("     ")
        lines[-1] += piece
    return lines
