"""The working of every check, for a printed template. Its sheet holds only one sheet's at a time."""

from typing import Any

from xl_ntc.batch.calculation import Calculator
from xl_ntc.core.working_sheet import TITLE_MARK, unpacked_lines
from xl_ntc.templates.kit.pages import TITLE_ROWS
from xl_ntc.templates.kit.style import PALE_BLUE
from xl_ntc.templates.kit.working_sheet import STARTS
from xl_ntc.templates.marks import WORKING_CHECK, WORKING_LINES, WORKING_MEMBER, WORKING_PARTS, WORKING_SHEETS

_SHEETS_AT_ONCE = 10  # one cell must hold what they ask of the calls


def with_every_working(workbook: bytes, plans: dict[str, Any]) -> dict[str, Any]:
    """The plans of its sheets. A choice that the user made is printed as it stands."""
    calculator = Calculator(workbook)
    book, pickers = calculator.model.book, calculator.model.inputs.areas
    block, choices, parts = map(book.area, (WORKING_LINES, WORKING_SHEETS, WORKING_PARTS))
    if not (block and choices and parts and "hidden" in plans.get(block.sheet, {})):
        return plans
    if any(key not in pickers or book.stored(pickers[key].first) for key in (WORKING_CHECK, WORKING_MEMBER)):
        return plans
    sheets, lines = [str(book.constant(cell)) for cell in choices.cells()], []
    for start in range(0, len(sheets), _SHEETS_AT_ONCE):
        choice = "\n".join(sheets[start : start + _SHEETS_AT_ONCE])
        calculated = calculator.calculate_cells({pickers[WORKING_CHECK].first: choice})
        lines += unpacked_lines(
            [[cell for cell in map(calculated.at, parts.cells()) if isinstance(cell, str)]]
        )
    if not lines:
        return plans
    own = {
        "lines": (block.top, STARTS, lines),
        "titles": [block.top + at for at, line in enumerate(lines) if line[0] == TITLE_MARK],
        "hidden": [
            (TITLE_ROWS + 1, block.top - 2),
            *([(block.top + len(lines), block.bottom)] * (block.top + len(lines) <= block.bottom)),
        ],
        "title_colour": int(PALE_BLUE, 16),
        "headings": [],
        "pages": [],
        "title_rows": block.top - 1,
    }
    return plans | {block.sheet: plans[block.sheet] | own}
