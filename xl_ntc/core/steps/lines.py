"""The lines of a working, as Python objects and as the rows that a sheet shows."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from string import digits
from typing import Any

from xl_ntc.core import translation
from xl_ntc.core.cells import Rows
from xl_ntc.core.checks import FAIL, PASS
from xl_ntc.core.language import Language, in_context, italian
from xl_ntc.core.results import NOT_CHECKED, NOT_REQUIRED, Note
from xl_ntc.core.steps.expressions import Expression
from xl_ntc.core.steps.notation import excel_text, formula_text

HEADER = ("symbol", "formula", "substitution", "value", "unit", "clause")
VERDICTS = (PASS, FAIL, NOT_CHECKED, NOT_REQUIRED)
NOTE = "note"
CONTEXT = "working"


def translated(text: str, language: Language) -> str:
    """A source, a verdict or a heading. The catalogue has ``{}`` for a number at the end."""
    if language == "en":
        return text
    stem = text.rstrip(digits)
    pattern = stem if stem == text else stem + "{}"
    return italian().get(in_context(CONTEXT, pattern), pattern).replace("{}", text[len(stem) :])


@dataclass(frozen=True)
class Line:
    """One value. It has either a ``formula`` and its ``substitution``, or a ``source`` in words."""

    symbol: str
    value: Any
    unit: str = ""
    clause: str = ""
    formula: Expression | None = None
    substitution: Expression | None = None
    source: str = ""

    def row(self, language: Language = "en") -> list[Any]:
        if self.formula and self.substitution:
            texts = formula_text(self.formula, language), excel_text(self.substitution, language)
        else:
            texts = translated(self.source, language), ""
        value = translated(self.value, language) if self.value in VERDICTS else self.value
        return [self.symbol, *texts, value, self.unit, self.clause]


@dataclass(frozen=True)
class Derivation:
    """Lines in which every symbol is defined before it is used, and the assumptions made."""

    lines: tuple[Line, ...]
    notes: tuple[Note, ...] = ()
    # For the lines that have no unit because no glossary explains them: where the code holds each.
    unexplained: Mapping[str, str] = field(default_factory=dict)
    # For the lines whose names are no symbols: what a page prints in their place.
    printed: Mapping[str, str] = field(default_factory=dict)

    def __getitem__(self, symbol: str) -> Line:
        return {line.symbol: line for line in self.lines}[symbol]

    def rows(self, language: Language = "en") -> Rows:
        notes = ((translation.translated(note.text, language), note.clause) for note in self.notes)
        return [
            [translated(word, language) for word in HEADER],
            *(line.row(language) for line in self.lines),
            *([translated(NOTE, language), "", "", text, "", clause] for text, clause in notes),
        ]
