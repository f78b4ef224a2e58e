"""A result together with its working."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from xl_ntc.core.cells import Rows
from xl_ntc.core.errors import InputError
from xl_ntc.core.language import Language
from xl_ntc.core.text import fold, shown
from xl_ntc.core.translation import translated

Value = TypeVar("Value")
Headline = TypeVar("Headline", covariant=True)

TABLE_WORDS = frozenset({"table", "tabella"})
NOTES_WORDS = frozenset({"notes", "note"})
STEPS_WORDS: dict[str, Language] = {"steps": "en", "passaggi": "it"}

PAGE_ITEM = "page:"  # opens the item that asks for a template's sheet of working

NOT_CHECKED = "NOT CHECKED"
NOT_REQUIRED = "NOT REQUIRED"
ABSENT = "–"  # a value that this case does not have
HEADLINE = "result"
NOT_CHECKED_COUNT = "not_checked"


class Step(NamedTuple):
    symbol: str
    value: Any
    unit: str = ""
    clause: str = ""


_new_tuple = tuple.__new__  # twice as quick as Step(...), which every value of every call would pay for


class Note(NamedTuple):
    """An assumption: a clamp, a default or an edition's choice."""

    text: str
    clause: str = ""


class Omission(NamedTuple):
    """A check that has no numbers, and why."""

    verdict: str
    reason: str
    clause: str


def not_checked(reason: str, clause: str) -> Omission:
    """The clause requires a check that this calculation does not make."""
    return Omission(NOT_CHECKED, reason, clause)


def not_required(reason: str, clause: str) -> Omission:
    """The clause itself waives the check in this case."""
    return Omission(NOT_REQUIRED, reason, clause)


@dataclass(frozen=True, init=False)
class Result(Generic[Headline]):
    """A function that returns one gains ``item`` as its first optional argument in the sheet."""

    value: Headline
    steps: tuple[Step, ...] = ()
    notes: tuple[Note, ...] = ()
    omissions: tuple[tuple[str, Omission], ...] = ()

    def __init__(
        self,
        value: Headline,
        steps: tuple[Step, ...] = (),
        notes: tuple[Note, ...] = (),
        omissions: tuple[tuple[str, Omission], ...] = (),
    ) -> None:
        own = self.__dict__  # quicker than what a frozen dataclass generates
        own["value"], own["steps"], own["notes"], own["omissions"] = value, steps, notes, omissions

    def __getitem__(self, symbol: str) -> Any:
        """The value of a step. Case matters only where two symbols differ in nothing else."""
        return self.step(symbol).value

    def step(self, symbol: str) -> Step:
        matches = [step for step in self.steps if step.symbol == symbol] or [
            step for step in self.steps if fold(step.symbol) == fold(symbol)
        ]
        if len(matches) != 1:
            problem = "could mean several values" if matches else "is not among this result's values"
            allowed = ", ".join([*(step.symbol for step in matches or self.steps), "table", "steps", "notes"])
            raise InputError(f"{shown(symbol)} {problem}; allowed: {allowed}", argument="item")
        return matches[0]

    def item(self, wanted: str) -> Any:
        """A value as a sheet asks for it: ``V_Rd``, ``V_Rd:unit`` or ``V_Rd:clause``.

        With a final ``?``, the symbol must match exactly, and a dash stands for one that is absent.
        """
        symbol, _, part = wanted.removesuffix("?").partition(":")
        step = self._by_symbol.get(symbol)
        if step is None:
            if symbol == HEADLINE and not part:
                return self.value
            if symbol == NOT_CHECKED_COUNT and not part:
                return sum(omission.verdict == NOT_CHECKED for _, omission in self.omissions)
            if fold(symbol) in STEPS_WORDS:
                raise InputError(f"{shown(wanted)} is a table, so ask for it alone", argument="item")
            if wanted.endswith("?"):
                return ABSENT
            step = self.step(symbol)
        if part not in ("", "unit", "clause"):
            raise InputError(
                f"{shown(part)} is unknown after a colon; allowed: unit, clause", argument="item"
            )
        return getattr(step, part or "value")

    @cached_property
    def _by_symbol(self) -> dict[str, Step]:
        return {step.symbol: step for step in self.steps}

    def table(self) -> Rows:
        """Header, then a row of symbol, value, unit and clause for each step and each assumption."""
        steps = [[step.symbol, in_one_cell(step, None), step.unit, step.clause] for step in self.steps]
        notes = [["note", note.text, "", note.clause] for note in self.notes]
        return [["symbol", "value", "unit", "clause"], *steps, *notes]


def in_one_cell(step: Step, language: Language | None = "en") -> Any:
    value = step.value
    if isinstance(value, np.ndarray) and value.size == 1:
        return value.item()
    if isinstance(value, list | tuple | np.ndarray):
        return translated(f'several cells: ask for the item "{step.symbol}"', language)
    return value


@dataclass
class Working:
    """Collects the steps and assumptions of a calculation as it goes."""

    steps: dict[str, Step] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    omissions: dict[str, Omission] = field(default_factory=dict)

    def copy(self) -> "Working":
        return type(self)(dict(self.steps), list(self.notes), dict(self.omissions))

    def add(self, symbol: str, value: Value, unit: str = "", clause: str = "") -> Value:
        """Record a value, in place of an earlier one of that symbol, and hand it back."""
        self.steps[symbol] = _new_tuple(Step, (symbol, value, unit, clause))
        return value

    def note(self, text: str, clause: str = "") -> None:
        if Note(text, clause) not in self.notes:
            self.notes.append(Note(text, clause))

    def unconfirmed(self, text: str, clause: str = "") -> None:
        """The result rests on a rule that could not be read in its source."""
        self.note(f"unconfirmed rule: {text}", clause)

    def unpublished(self, clause: str) -> None:
        self.note("this rule is tested on written calculations only, with no published value", clause)

    def unsafe_default(self, text: str, clause: str = "") -> None:
        """The result rests on a default that can overrate the member or underrate the action."""
        self.note(f"default on the unsafe side: {text}", clause)

    def omit(self, name: str, omission: Omission) -> None:
        """Record a check that has no numbers, as a note and as the item ``<name>.verdict``."""
        self.omissions[name] = omission
        self.add(f"{name}.verdict", omission.verdict, "", omission.clause)
        self.note(f"{omission.verdict}: {omission.reason}", omission.clause)

    def include(self, result: Result[Value], prefix: str = "") -> Value:
        """Take over another result's working, and hand back its headline."""
        for step in result.steps:
            symbol = prefix + step.symbol
            self.steps[symbol] = _new_tuple(Step, (symbol, *step[1:]))
        for note in result.notes:
            self.note(*note)
        for name, omission in result.omissions:
            if omission not in self.omissions.values():
                self.omissions[prefix + name] = omission
        return result.value

    def clamp(self, symbol: str, value: float, low: float, high: float, unit: str, clause: str) -> float:
        """Record a value held within the code's limits, with a note if a limit acts."""
        limited = min(max(value, low), high)
        if limited != value:
            self.note(f"{symbol} = {value:.4g} is limited to {limited:.4g}", clause)
        return self.add(symbol, limited, unit, clause)

    def result(self, value: Value) -> Result[Value]:
        return Result(value, tuple(self.steps.values()), tuple(self.notes), tuple(self.omissions.items()))
