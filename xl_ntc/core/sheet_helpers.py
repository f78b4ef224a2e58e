"""Functions that fit results to the fixed ranges of Excel 2016, read keywords, and compare two values."""

from typing import Annotated, Any, Literal

from xl_ntc.core.cells import Rows
from xl_ntc.core.checks import Check, check
from xl_ntc.core.errors import InputError
from xl_ntc.core.kinds import Block, Choice, Flag, Number
from xl_ntc.core.registry import sheet_function
from xl_ntc.core.tables import split_header
from xl_ntc.core.text import fold, shown

RowCount = Annotated[int, Number(ge=1, le=50_000)]
Padding = Annotated[
    Literal["blank", "last"],
    Choice(
        {"blank": ("vuoto",), "last": ("ultimo",)},
        help='What fills the spare rows. "last" repeats the last row, which suits a chart.',
    ),
]
_MODES: Rows = [["mode", "period"], [1, 0.34], [2, 0.24]]


@sheet_function("NTC_FIT", "", example=(_MODES, 4, 2))
def fit(
    values: Annotated[Rows, Block()],
    rows: RowCount,
    columns: Annotated[int, Number(ge=1, le=200)],
    padding: Padding = "blank",
) -> Rows:
    """A result padded to the size of an array formula's range. One that does not fit is an error, never cut.

    Args:
        values: Any result or range.
        rows: Rows of the array formula's range.
        columns: Columns of the array formula's range.
    """
    height, width = len(values), len(values[0]) if values else 0
    if height > rows or width > columns:
        raise InputError(
            f"{height} × {width} values do not fit in {rows} × {columns} cells; enlarge the range"
        )
    fitted = [row + [""] * (columns - width) for row in values]
    spare = fitted[-1] if padding == "last" and fitted else [""] * columns
    return fitted + [spare] * (rows - height)


@sheet_function("NTC_PICK", "", example=(_MODES, "period", 3))
def pick(
    table: Annotated[Rows, Block()], columns: str, rows: RowCount | None = None, padding: Padding = "blank"
) -> Rows:
    """The named columns of a table, without its header.

    Args:
        table: A result or range whose first row is a header.
        columns: Column names, separated by semicolons. An empty name gives an empty column.
        rows: Rows of the array formula's range. The result is padded to it, and never cut.
    """
    headers = [split_header(cell)[0] for cell in table[0]]
    names = [name.strip() for name in columns.split(";")]
    if len(names) > 200:
        raise InputError("at most 200 columns can be picked", argument="columns")
    positions = [_position(name, headers) if name else None for name in names]
    picked: Rows = [["" if at is None else row[at] for at in positions] for row in table[1:]]
    return picked if rows is None else fit(picked, rows, len(names), padding)


def _position(name: str, headers: list[str]) -> int:
    matches = [at for at, header in enumerate(headers) if header == name] or [
        at for at, header in enumerate(headers) if fold(header) == fold(name)
    ]
    if len(matches) != 1:
        problem = "several columns are" if matches else "no column is"
        raise InputError(
            f"{problem} named {shown(name)}; the table has {', '.join(headers)}", argument="columns"
        )
    return matches[0]


@sheet_function("NTC_OPTION", "", example=(" Comune", "typed|digitati;municipality|comune"))
def option(value: str, options: str | None = None) -> Any:
    """A keyword in its standard spelling, for use in IF. An unknown one is an error, not the other branch.

    Args:
        value: The keyword as typed.
        options: The options, separated by semicolons, each with its other spellings after a bar.
            Blank reads yes or no, and gives TRUE or FALSE.
    """
    try:
        if options is None:
            return Flag().convert(value)
        spellings = [entry.split("|") for entry in options.split(";")]
        choice = Choice(
            {first: rest for first, *rest in spellings}, options=tuple(each[0] for each in spellings)
        )
        return choice.bind(str).convert(value)
    except TypeError as error:
        raise InputError(str(error), argument="options") from None
    except InputError as error:
        error.argument = "value"
        raise


@sheet_function("NTC_CHECK", "", example=(30, 40))
def comparison(
    demand: Annotated[float, Number()], capacity: Annotated[float, Number()], strict: bool = False
) -> Check:
    """Any two values as a check: the demand's magnitude against the capacity. A blank or a text is no pass.

    Args:
        demand: The effect, or what the code requires.
        capacity: The resistance, or what is provided.
        strict: Whether a demand that equals the capacity fails.
    """
    return check(demand, capacity, "", "", strict=strict)
