"""Translation of what a sheet prints, and the words that every template shares."""

import re
from typing import NamedTuple, TypeAlias

from xl_ntc.core.checks import FAIL, PASS
from xl_ntc.core.language import Language, english, in_context, italian
from xl_ntc.core.results import ABSENT, NOT_CHECKED, NOT_REQUIRED
from xl_ntc.core.steps.naming import GREEK

# A word, as against a symbol such as M_Rd,max or a clause such as Tab. 7.3.I.
_PROSE = re.compile(
    r"(?<![\w{,])(?!Tab\.|Fig\.|max\b|min\b|cot\b|tan\b)[A-Za-z][a-z]{2,}\b|^(no|or|in|at|to)$"
)


class Spelt(NamedTuple):
    """A keyword in both languages, as the functions read it. It is no entry of the catalogue."""

    it: str
    en: str


Label: TypeAlias = str | Spelt


class Translator:
    """Notes what it is asked for, so that a test finds the catalogue's missing and unused entries."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.used: set[str] = set()
        self.missing: set[str] = set()

    def __call__(self, label: Label) -> str:
        return self.both(label)[self.language == "en"]

    def both(self, label: Label) -> Spelt:
        if isinstance(label, Spelt):
            return label
        if label in italian():
            self.used.add(label)
        elif _PROSE.search(english(label)):
            self.missing.add(label)
        return Spelt(italian().get(label, english(label)), english(label))

    def if_listed(self, text: Label) -> str:
        """A unit or a clause: few of them differ between the languages."""
        return self(text) if isinstance(text, Spelt) or text in italian() else text


def symbol_of(item: str) -> str:
    """``alpha_c`` as α_c and ``M_Rd_max`` as M_Rd,max. An item that is a word has no symbol."""
    head, *rest = item.rpartition(".")[2].split("_")
    greek = re.fullmatch(r"([A-Za-z]+?)(\d*)", head)
    if greek and greek[1] in GREEK:
        head, rest = GREEK[greek[1]], [*filter(None, [greek[2]]), *rest]
    elif len(head) > 3 or any(len(each) > 4 for each in rest):
        return ""
    elif len(head) > 1 and not rest:
        head, rest = head[0], [head[1:]]
    return head + ("_" + ",".join(rest) if rest else "")


DASH = ABSENT
UNKNOWN = "?"

YES, NO = "yes", "no"

PASSED = "Passed"
FAILED = "FAILED"
DOES_NOT_APPLY = "Not required"
NO_SUCH_PART = "No such part"
NOT_DONE = "NOT done"
UNCALCULATED = "NOT calculated"
INPUT_MISSING = "Input missing"
NO_FUNCTIONS = "No functions"
CHECK_WORDS = {PASS: PASSED, FAIL: FAILED, NOT_REQUIRED: DOES_NOT_APPLY, NOT_CHECKED: NOT_DONE}
ROW_WORDS = {
    PASS: "OK",
    FAIL: in_context("row", "FAIL"),
    NOT_REQUIRED: DASH,
    NOT_CHECKED: in_context("row", "not done"),
}

ALL_PASSED = "All checks passed"
SOME_NOT_DONE = "Checks made are met; NOT done: "
SOME_FAILED = "Checks FAILED"
COMPLETE = "Calculation complete"
COMPLETE_BUT_NOT_DONE = "Calculated; checks NOT done: "
ANALYSIS_ONLY = "Analysis only, no member is checked; checks NOT done: "
SAMPLE_INPUTS = "Inputs still the sample's: "
NOT_IN_USE = "Sheet not in use"
BOOK_INPUT_MISSING = "Input missing or not valid"
BOOK_UNCALCULATED = "Calculation NOT complete"
BOOK_NO_FUNCTIONS = "The xl-ntc functions are missing"

GOOD_WORDS = (PASSED, ROW_WORDS[PASS], ALL_PASSED, COMPLETE)
NEUTRAL_WORDS = (DOES_NOT_APPLY, NOT_IN_USE, DASH, "")
CAUTION_WORDS = (NOT_DONE, ROW_WORDS[NOT_CHECKED])
