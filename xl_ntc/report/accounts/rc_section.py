"""What the report of ``rc-section`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence, Statement
from xl_ntc.report.accounts import (
    common,
)

AS_A_PART: tuple[Statement, ...] = (
    Sentence(
        "materials",
        "The concrete is of class {concrete}, with f_ck = {fck} MPa and f_cd = {fcd} MPa. The reinforcement "
        "is {rebar}, with f_yk = {fyk} MPa and f_yd = {fyd} MPa.",
    ),
)
ACCOUNT = Account(
    "Reinforced concrete section",
    Sentence(
        "work",
        "The calculation covers a reinforced concrete section of {Ac} mm², with {bar_count} bars of {As} mm² "
        "in all.",
    ),
    common.FORCES_ARE_INPUTS,
    common.PLANE_SECTIONS,
    Comparison(
        "The sum A_c·f_cd + A_s·f_yd, against the resistance to axial force",
        "kN",
        lambda read: (read("Ac") * read("fcd") + read("As") * read("fyd")) / 1000,
        "N_max",
    ),
    *AS_A_PART,
    common.COMPRESSION_IS_POSITIVE,
)
