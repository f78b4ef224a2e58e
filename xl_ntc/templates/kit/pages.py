"""A4 pages."""

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.pagebreak import Break, RowBreak
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from xl_ntc.templates.kit.style import COLUMN_POINTS, COLUMN_WIDTH, LINE_POINTS, ROW_PADDING
from xl_ntc.templates.marks import KEEP_MARK, Aside, sample_column

ROW_POINTS = LINE_POINTS + ROW_PADDING
HEADING_POINTS, TABLE_ROW_POINTS = 19, 13.5
TITLE_ROWS = 4

_A4_POINTS = (595.0, 842.0)
_SIDE_MARGIN, _TOP_MARGIN, _BOTTOM_MARGIN = 0.55, 0.6, 0.75  # inches
# Programs and printers round row heights and column widths differently.
_PAGE_FILL = 0.95
_MOST_SQUEEZE = 1.15  # a sheet this much taller than a page is scaled down to one
_REASON_WIDTH = 130  # characters
_REMARK_COLUMNS = 2


def set_up_page(
    sheet: Worksheet, columns: int, last_row: int, landscape: bool, footer: tuple[str, str]
) -> None:
    for column in range(1, sample_column(columns, columns + _REMARK_COLUMNS) + 1):
        dimension = sheet.column_dimensions[get_column_letter(column)]
        dimension.width, dimension.hidden = COLUMN_WIDTH, column > columns + Aside.REASON
    sheet.column_dimensions[get_column_letter(columns + Aside.REASON)].width = _REASON_WIDTH
    sheet.sheet_view.showGridLines = False
    sheet.freeze_panes, sheet.print_title_rows = f"A{TITLE_ROWS + 1}", f"1:{TITLE_ROWS}"
    protect(sheet)
    sheet.print_area = f"A1:{get_column_letter(columns)}{last_row}"
    sheet.page_setup.paperSize = 9  # A4
    sheet.page_setup.orientation = "landscape" if landscape else "portrait"
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 1, 0
    margins = sheet.page_margins
    margins.left = margins.right = _SIDE_MARGIN
    margins.top, margins.bottom, margins.footer = _TOP_MARGIN, _BOTTOM_MARGIN, 0.35
    assert sheet.oddFooter is not None
    for item, text in zip((sheet.oddFooter.left, sheet.oddFooter.right), footer, strict=True):
        item.text, item.size, item.font = text, 8, "Calibri,Regular"
    paginate(sheet, columns, last_row)


def protect(sheet: Worksheet) -> None:
    """Against slips, with no password. In the file, False allows an action."""
    rules = sheet.protection
    rules.sheet, rules.formatCells, rules.formatColumns, rules.formatRows = True, False, False, False


def printable(*, landscape: bool) -> tuple[float, float]:
    """The width and the height within the margins, in points."""
    width, height = _A4_POINTS[::-1] if landscape else _A4_POINTS
    return width - 144 * _SIDE_MARGIN, height - 72 * (_TOP_MARGIN + _BOTTOM_MARGIN)


def page_room(columns: int, *, landscape: bool) -> float:
    """The height of the rows that fit on a page, in points."""
    width, height = printable(landscape=landscape)
    return _PAGE_FILL * height / min(1.0, width / (columns * COLUMN_POINTS))


def paginate(sheet: Worksheet, columns: int, last_row: int) -> None:
    """Break the pages between blocks of rows that belong together. Hidden rows take no room."""
    room = page_room(columns, landscape=sheet.page_setup.orientation == "landscape")
    sheet.row_breaks = RowBreak()
    if (
        sum(sheet.row_dimensions[row].height or ROW_POINTS for row in range(1, last_row + 1))
        < _MOST_SQUEEZE * room
    ):
        sheet.page_setup.fitToHeight = 1
        return
    room -= sum(sheet.row_dimensions[row].height for row in range(1, TITLE_ROWS + 1))  # on every page
    used, block, block_start = 0.0, 0.0, TITLE_ROWS + 1
    for row in range(TITLE_ROWS + 1, last_row + 1):
        dimension = sheet.row_dimensions[row]
        points = 0.0 if dimension.hidden else dimension.height or ROW_POINTS
        if used + block + points > room:
            # A block that is taller than a page has to be cut.
            block_start, block = (block_start, block) if used else (row, 0.0)
            sheet.row_breaks.append(Break(block_start - 1))
            used = 0.0
        block += points
        if sheet.cell(row, columns + Aside.KEEP).value != KEEP_MARK:
            used, block, block_start = used + block, 0.0, row + 1
