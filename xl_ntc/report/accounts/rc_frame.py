"""What the report of ``rc-frame`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence
from xl_ntc.report.accounts import (
    common,
)

ACCOUNT = Account(
    "Reinforced concrete frame",
    Sentence(
        "work",
        "The calculation covers a reinforced concrete beam of {beam_b} × {beam_h} mm, spanning {span} m, a "
        "column of {column_b} × {column_h} mm, and their joint.",
    ),
    common.CONCRETE_AND_BARS,
    common.FORCES_ARE_INPUTS,
    common.PLANE_SECTIONS,
    Comparison(
        "The shear q·L/2 of the beam, against that from its gravity loads",
        "kN",
        lambda read: read("load") * read("span") / 2,
        "V_gravity_near",
    ),
    common.COMPRESSION_IS_POSITIVE,
)
