"""The one path from cells to a function and back."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import TYPE_CHECKING, Any

import numpy as np

from xl_ntc.core.broadcast import Ranges, evaluate_one, over_ranges, run_one
from xl_ntc.core.cells import RANGE_TYPES, as_rows, is_blank, output_cells
from xl_ntc.core.errors import InputError
from xl_ntc.core.evaluation import missing, read_scalar
from xl_ntc.core.kinds import Parsed
from xl_ntc.core.language import Language
from xl_ntc.core.members import asks_for_members, member_rows
from xl_ntc.core.registry import ITEM, Parameter, SheetFunction
from xl_ntc.core.results import PAGE_ITEM, STEPS_WORDS
from xl_ntc.core.text import fold

if TYPE_CHECKING:
    from xl_ntc.core.steps.lines import Derivation
    from xl_ntc.core.steps.request import TracedRun


# numpy's warnings would only reach a console; output_cells refuses the values that they warn of.
@np.errstate(all="ignore")
def dispatch(function: SheetFunction, cells: Sequence[Any]) -> Any:
    """Convert the cells, call the function, and return a scalar or a list of rows."""
    try:
        arguments, ranges = _read(function, cells)
        if ITEM in arguments and (request := _steps_request(arguments[ITEM])):
            language, only = request
            return output_cells(derivation(function, cells, only).rows(language))
        if ITEM in arguments and arguments[ITEM].startswith(PAGE_ITEM):
            from xl_ntc.core.steps.page import packed_page

            return packed_page(function, cells, arguments[ITEM])
        if not ranges:
            return evaluate_one(function, arguments)
        return (member_rows if asks_for_members(ranges) else over_ranges)(function, arguments, ranges)
    except InputError as error:
        error.function = function.name
        raise


def derivation(function: SheetFunction, cells: Sequence[Any], only: str = "") -> "Derivation":
    """The working of one call, or the part that leads to the check or item ``only``."""
    try:
        if not function.shows_working:
            raise InputError("this function has no working to show")
        return traced_run(function, cells).part(only)
    except InputError as error:
        error.function = function.name
        raise


@np.errstate(all="ignore")
def traced_run(function: SheetFunction, cells: Sequence[Any]) -> "TracedRun":
    from xl_ntc.core.steps.request import TracedRun
    from xl_ntc.core.steps.traced_copy import traced_copy

    traced = traced_copy(function)
    pairs = zip(traced.parameters, cells, strict=False)
    arguments = _of_one_case(traced, cells)
    typed = {each.name: as_rows(cell)[0][0] for each, cell in pairs if isinstance(each.kind, Parsed)}
    return TracedRun(traced, arguments, typed)


@np.errstate(all="ignore")
def result_of(function: SheetFunction, cells: Sequence[Any]) -> Any:
    """What the function itself returns for one case, with all its steps, notes and omissions."""
    return run_one(function, _of_one_case(function, cells))


def _of_one_case(function: SheetFunction, cells: Sequence[Any]) -> dict[str, Any]:
    arguments, ranges = _read(function, cells)
    if names := [parameter.name for parameter, _ in ranges if parameter.name != ITEM]:
        raise InputError("the steps are those of one case, so give a single value", argument=names[0])
    return arguments


@lru_cache(maxsize=1024)
def _steps_request(item: str) -> tuple[Language, str] | None:
    """The language and the part that "steps" or "passaggi:shear" asks for."""
    word, _, only = item.partition(":")
    language = STEPS_WORDS.get(fold(word))
    return (language, only.strip()) if language else None


def _read(function: SheetFunction, cells: Sequence[Any]) -> tuple[dict[str, Any], Ranges]:
    parameters, cells = function.parameters, function.shorthand(list(cells)) if function.shorthand else cells
    if len(cells) > len(parameters):
        raise InputError(f"{len(cells)} arguments are too many for {function.signature}")
    arguments: dict[str, Any] = {}
    ranges: Ranges = []
    for parameter, cell in zip_longest(parameters, cells):
        if cell is None and not parameter.required:
            continue
        if parameter.kind.takes_range or isinstance(cell, RANGE_TYPES):
            _read_range(parameter, cell, arguments, ranges)
        else:
            read_scalar(parameter, cell, arguments)
    return arguments, ranges


def _read_range(parameter: Parameter, cell: Any, arguments: dict[str, Any], ranges: Ranges) -> None:
    try:
        rows = as_rows(cell)
        if not parameter.kind.takes_range:
            if len(rows) == len(rows[0]) == 1:
                read_scalar(parameter, rows[0][0], arguments)
            else:
                ranges.append((parameter, rows))
        elif all(is_blank(value) for row in rows for value in row):
            if parameter.required:
                raise missing(parameter)
        elif len(value := parameter.kind.convert(rows)):
            arguments[parameter.name] = value
        elif parameter.required:
            raise InputError("the table has a header but no rows")
    except InputError as error:
        error.argument = parameter.name
        raise
