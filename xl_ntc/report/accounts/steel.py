"""What the report of ``steel`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence, Statement
from xl_ntc.report.accounts import (
    common,
)

AS_A_PART: tuple[Statement, ...] = (
    Sentence("materials", "The structural steel is {grade}, with f_yk = {fyk} MPa and f_tk = {ftk} MPa."),
    Sentence(
        "analysis",
        "The floor's beams are analysed as simply supported and linear elastic.",
        ("profile_secondary",),
    ),
    Comparison(
        "The moment q·L²/8 of the floor's load alone on a secondary beam, against its design moment",
        "kNm",
        lambda read: read("floor_Ed") * read("width_secondary") * read("span_secondary") ** 2 / 8,
        "M_Ed_secondary",
    ),
)
ACCOUNT = Account(
    "Steel members",
    Sentence(
        "work",
        "The calculation covers a steel floor with secondary beams {profile_secondary} and main beams "
        "{profile_main}, and its column {column_profile}.",
    ),
    Sentence(
        "actions", "The floor carries G_1 = {G1} kN/m², G_2 = {G2} kN/m² and an imposed load of {Q} kN/m²."
    ),
    Sentence(
        "combinations",
        "On the floor, the fundamental combination gives {floor_Ed} kN/m², and the characteristic one "
        "{floor_k} kN/m² (§2.5.3).",
    ),
    *AS_A_PART,
    common.COMPRESSION_IS_POSITIVE,
)
