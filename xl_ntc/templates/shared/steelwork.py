"""What the templates of steel members and of their joints share."""

from collections.abc import Collection, Mapping

from xl_ntc.steel.grades import GRADE_NAMES
from xl_ntc.steel.profiles import catalogue
from xl_ntc.templates.kit import DASH, NO_SUCH_PART, Call, Check, Label, Options, Part, Sheet

GRADES = Options(GRADE_NAMES)
PROFILES = Options(list(catalogue()))
I_SECTIONS = Options([name for name, section in catalogue().items() if section.is_i])
ANGLES = Options([name for name, section in catalogue().items() if section.is_angle])


def sheet_of_2018(part: Part, name: Label, title: Label, *, landscape: bool = False) -> Sheet:
    """Under any other edition the sheet says so, and leaves the workbook incomplete."""
    sheet = part.sheet(name, title, landscape=landscape)
    warning = "This sheet applies NTC 2018 only: its results do NOT hold for the code named above."
    sheet.expect(sheet.edition.is_(2018), warning)
    return sheet


def where_it_arises(call: Call, name: str, unit: str = "") -> Check:
    """A check that a function lists only for some members, such as those with a cope or with thin walls."""
    check = call.check(name, unit=unit)
    return check.where(check.verdict.differs(DASH), NO_SUCH_PART)


def list_checks(
    sheet: Sheet,
    key: str,
    call: Call,
    labels: Mapping[str, Label],
    occasional: Mapping[str, str],
    minor: Collection[str] = (),
) -> None:
    """A call's checks, then its governing one. ``occasional`` has the units of those that may not arise."""
    shown = {name: where_it_arises(call, name, unit) for name, unit in occasional.items() if name in labels}
    sheet.checklist(key, call, labels, minor=minor, instead=shown)
