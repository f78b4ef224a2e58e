"""What the report of ``seismic`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence, Statement
from xl_ntc.report.accounts import (
    common,
)

AS_A_PART: tuple[Statement, ...] = (
    Sentence(
        "work",
        "The nominal life is {nominal_life} years and the use class is {use_class}, so the reference period "
        "is V_R = {VR} years (§2.4).",
    ),
    Sentence(
        "site",
        "At SLV the return period is {TR_SLV} years, with a_g = {ag_used_SLV} g, F_0 = {F0_used_SLV} and "
        "T_C* = {Tc_star_used_SLV} s. Source of the hazard: {hazard_source}.",
    ),
    Sentence(
        "site",
        "The structural type is “{system}”, with dissipative behaviour in ductility class {ductility}. The "
        "behaviour factor at SLV is q = {q}.",
        ("dissipative",),
    ),
    Sentence(
        "site",
        "The structural type is “{system}”, with non-dissipative behaviour. The behaviour factor at SLV is "
        "q = {q}.",
        ("not dissipative",),
    ),
    Comparison(
        "The product a_g·S·F_0 at SLV, against the spectrum's plateau",
        "g",
        lambda read: read("ag_used_SLV") * read("S_SLV") * read("F0_used_SLV"),
        "Se_max_SLV",
    ),
)
ACCOUNT = Account(
    "Seismic action",
    Sentence("work", "The calculation covers the seismic action at the site of a building."),
    common.SOIL_CATEGORY,
    *AS_A_PART,
)
