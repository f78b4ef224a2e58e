"""The marks that a template's file carries for the batch and the report. Reading them needs no kit."""

from enum import IntEnum, StrEnum

KEEP_MARK = "keep"
SKETCH_MARK = "sketch"  # in the first column of remarks, beside each row that a sketch stands on
WAITING_MARK = "…"  # a result of a blank workbook whose inputs are not given yet
BLANK_PROPERTY = "xl_ntc_blank"
SAMPLE_CONFIRMED, INHERITED_CONFIRMED = "sample_confirmed", "inherited_confirmed"  # inputs
WORKING_CHECK, WORKING_MEMBER = "working_check", "working_member"  # inputs that pick the working to show
WORKING_SHEETS, WORKING_LINES = "working_sheets", "working_lines"  # names: its choices of a sheet; its rows
WORKING_PARTS = "working_parts"  # the name of its calls' packed lines
WITNESS = "xlntc_witness"  # the name, and the text, of a cell by which Calc tells that a name has changed
NO_WORKING = "-"  # as its choice, it spares the calculation
PROBLEMS_PREFIX = "problems_"  # of the name of each table call's column of reasons


class Aside(IntEnum):
    """The columns that are not printed, counted from the last printed one."""

    REASON = 1  # what needs attention in the row; the only one that shows
    ACTIVE = 2  # 0 in a row that is not in use; in the first row, in a sheet that is not
    MISSING = 3  # 1 where the row lacks something that no single cell is to blame for
    STATUS = 4  # of the row's check: PASS, FAIL, NOT REQUIRED, NOT CHECKED, or anything else for no result
    RATIO = 5  # what that check adds to the utilisation
    COUNT = 6  # marks the last row of a table's header
    KEEP = 7  # no page break after this row
    SHADOW = 8  # from here, one for each printed column: why an input is at fault, or a member's status


class Notice(StrEnum):
    """What starts the text beside a row. A member's own reason has no mark."""

    INPUT = "►"  # in a shadow cell too, where it counts as a missing input
    INCOMPLETE = "▲"
    FAILED = "×"
    WARNING = "!"
    NOT_DONE = "○"


def sample_column(columns: int, column: int) -> int:
    """The hidden column that holds the sample's value of a printed one, unless a case has replaced it."""
    return 2 * columns + Aside.SHADOW + column - 1


def remarks_column(columns: int) -> int:
    """The first of two hidden columns, with what to say of a row if its check fails, and if it complains."""
    return sample_column(columns, columns + 1)


def position_cell(columns: int) -> tuple[int, int]:
    """The hidden cell with the sheet's place in a report. The tabs differ: the input sheets come first."""
    return 1, sample_column(columns, 1)
