"""Lets Python calculate a whole nest of its own functions in one call from the engine.

The engine would copy each inner result in, and out again, which takes longer than most functions do. So
``XLNTC_A(XLNTC_B({0},1.0),{1})`` becomes ``XLNTC_NEST(number,{id},{0},{1})``, and ``Step`` keeps the rest.
A range whose values alone are used is given as ``{held[0]}``: see ``ArrayCells.held``.
"""

import re
from collections.abc import Container
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

_PREFIX = "XLNTC_"
_TOKEN = re.compile(r'("(?:[^"]|"")*"|\b[\w.]+\(|[(),]|\{\{|\}\})')
_CONSTANT = re.compile(r'"(?:[^"]|"")*"|\d+(?:\.\d+)?')
_FIELD = re.compile(r"\{(\d+)\}")
_MOST_ARGUMENTS = 100


class Given(Enum):
    """Where an argument comes from."""

    FORMULA = auto()  # the number of the formula
    VALUE = auto()  # the engine's next argument
    RANGE = auto()  # its next few


class Step(NamedTuple):
    name: str
    arguments: tuple["Step | Given | float | str", ...]


class _Brackets(NamedTuple):
    opening: str  # with the function's name
    arguments: list["_Run"]
    closing: str


_Run: TypeAlias = list[str | _Brackets]  # an expression, as the pieces of text and the brackets in it


class Nests:
    """``steps`` holds each distinct nest of a workbook."""

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self._numbers: dict[Step, int] = {}

    def gathered(self, template: str, viewable: Container[int]) -> str:
        return self._text(_parsed(template), viewable) if _PREFIX in template else template

    def _text(self, run: _Run, viewable: Container[int]) -> str:
        return "".join([each if isinstance(each, str) else self._call(each, viewable) for each in run])

    def _call(self, call: _Brackets, viewable: Container[int]) -> str:
        if call.opening.startswith(_PREFIX):
            given: list[str] = []
            step = self._step(call, viewable, given)
            gains = any(type(each) is Step or each is Given.RANGE for each in step.arguments)
            if gains and len(given) <= _MOST_ARGUMENTS:
                number = self._numbers.setdefault(step, len(self.steps))
                if number == len(self.steps):
                    self.steps.append(step)
                return f"{_PREFIX}NEST({','.join([str(number), '{id}', *given])})"
            if not gains:  # nothing inside it needs to be gone through again
                rest = iter(given)
                texts = [
                    next(rest) if each is Given.VALUE else self._text(run, viewable)
                    for each, run in zip(step.arguments, call.arguments, strict=False)
                ]
                return f"{call.opening}{','.join(texts)})"
        return call.opening + ",".join([self._text(run, viewable) for run in call.arguments]) + call.closing

    def _step(self, call: _Brackets, viewable: Container[int], given: list[str]) -> Step:
        """Adds to ``given`` the arguments that the engine must calculate."""
        arguments: list[Step | Given | float | str] = []
        for run in call.arguments if call.arguments != [[]] else ():
            only = run[0] if len(run) == 1 else ""
            if not isinstance(only, str):
                if only.opening.startswith(_PREFIX):
                    arguments.append(self._step(only, viewable, given))
                    continue
            elif only == "{id}":
                arguments.append(Given.FORMULA)
                continue
            elif _CONSTANT.fullmatch(only):
                arguments.append(only[1:-1].replace('""', '"').format() if only[0] == '"' else float(only))
                continue
            elif (field := _FIELD.fullmatch(only)) and int(field[1]) in viewable:
                arguments.append(Given.RANGE)
                given.append(f"{{held[{field[1]}]}}")
                continue
            arguments.append(Given.VALUE)
            given.append(self._text(run, viewable))
        return Step(call.opening[len(_PREFIX) : -1], tuple(arguments))


def _parsed(template: str) -> _Run:
    outer: list[tuple[str, list[_Run]]] = []
    run: _Run = []
    runs = [run]
    for token in filter(None, _TOKEN.split(template)):
        if token == ",":
            runs.append(run := [])
        elif token[-1] == "(" or token == "{{":
            outer.append((token, runs))
            runs = [run := []]
        elif token in (")", "}}"):
            inner, (opening, runs) = runs, outer.pop()
            run = runs[-1]
            run.append(_Brackets(opening, inner, token))
        else:
            run.append(token)
    return run
