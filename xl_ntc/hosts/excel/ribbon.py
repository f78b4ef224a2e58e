"""The xl-ntc tab. Its callbacks are in vba/XlNtcRibbon.bas."""

from xml.etree.ElementTree import Element, SubElement, tostring

from xl_ntc import templates
from xl_ntc.core.language import Language
from xl_ntc.core.translation import help_text

_NAMESPACE = "http://schemas.microsoft.com/office/2006/01/customui"
_LANGUAGES: dict[Language, str] = {"it": "Italiano", "en": "English"}


def _buttons() -> list[tuple[str, str, str, str]]:
    """Each one's action, label, image and tip."""
    return [
        (
            "Report",
            help_text("Calculation report"),
            "ExportWord",
            help_text("Write this workbook's calculation report as a Word file, with formulas and figures."),
        ),
        (
            "Help",
            help_text("Function help"),
            "FunctionWizard",
            help_text("List every function with its arguments and an example."),
        ),
        (
            "Why",
            help_text("Why this error?"),
            "ErrorChecking",
            help_text("Say why the selected cell shows an error."),
        ),
        (
            "Relink",
            help_text("Relink"),
            "EditLinks",
            help_text("Connect this workbook's formulas to xl-ntc again, and recalculate it."),
        ),
    ]


def _list_templates(menu: Element, language: Language, filling: str) -> None:
    from xl_ntc.report.account import subject_of

    labels = sorted((f"{subject_of(name, language)} ({name})", name) for name in templates.names())
    for number, (label, name) in enumerate(labels):
        button = SubElement(menu, "button", id=f"xlntcNew_{language}_{filling}_{number}", label=label)
        button.attrib.update(tag=f"{name}|{language}|{filling}", onAction="XlNtcNewClicked")


def ribbon_xml() -> bytes:
    root = Element("customUI", xmlns=_NAMESPACE)
    tab = SubElement(SubElement(SubElement(root, "ribbon"), "tabs"), "tab", id="xlntcTab", label="xl-ntc")
    group = SubElement(tab, "group", id="xlntcGroup", label=help_text("NTC 2018 and 2008"))
    new = SubElement(
        group, "menu", id="xlntcNew", label=help_text("New from template"), imageMso="FileNew", size="large"
    )
    for language, language_name in _LANGUAGES.items():
        menu = SubElement(new, "menu", id=f"xlntcNew_{language}", label=language_name)
        _list_templates(menu, language, "blank")
        label = help_text("With the sample")
        _list_templates(
            SubElement(menu, "menu", id=f"xlntcSamples_{language}", label=label), language, "sample"
        )
    for action, label, image, tip in _buttons():
        button = SubElement(group, "button", id=f"xlntc{action}", label=label, imageMso=image, size="large")
        button.attrib.update(supertip=tip, onAction=f"XlNtc{action}Clicked")
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True))
