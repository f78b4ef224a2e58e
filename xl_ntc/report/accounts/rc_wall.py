"""What the report of ``rc-wall`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence, Statement
from xl_ntc.report.accounts import (
    common,
)

AS_A_PART: tuple[Statement, ...] = (
    Comparison(
        "The moment (0.8·A_s·f_yd + 0.4·N)·l_w of the first wall, with the bars of one end and "
        "f_yd = 391 MPa, against its resistance",
        "kNm",
        lambda read: (
            (0.8 * read("zones.As_boundary:first") * 0.391 + 0.4 * read("compression.N_min:first"))
            * read("walls.lw:first")
        ),
        "flexure.M_Rd:first",
    ),
)
ACCOUNT = Account(
    "Reinforced concrete walls",
    Sentence(
        "work",
        "The calculation covers reinforced concrete walls from {walls.lw:min} to {walls.lw:max} m long, and "
        "up to {walls.hw:max} m high. Walls: {walls.name:count}.",
    ),
    common.CONCRETE_AND_BARS,
    common.FORCES_ARE_INPUTS,
    common.PLANE_SECTIONS,
    *AS_A_PART,
    common.COMPRESSION_IS_POSITIVE,
)
