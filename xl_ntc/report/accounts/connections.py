"""What the report of ``connections`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence, Statement
from xl_ntc.report.accounts import (
    common,
)

AS_A_PART: tuple[Statement, ...] = (
    Sentence(
        "materials",
        "The joints are of steel {grade}, with bolts {bolt_size}, {bolt_class}, unless their chapter "
        "states others.",
    ),
    Comparison(
        "The force 0.9·f_tb·A_res/1.25 of a bolt, against its resistance in tension",
        "kN",
        lambda read: 0.9 * read("ftb") * read("A_res") / 1250,
        "Ft_Rd",
    ),
)
ACCOUNT = Account(
    "Steel joints",
    Sentence(
        "work",
        "The calculation covers bolted and welded joints of a steel frame, each in a chapter of its own.",
    ),
    common.FORCES_ARE_INPUTS,
    *AS_A_PART,
    common.COMPRESSION_IS_POSITIVE,
)
