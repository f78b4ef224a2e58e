"""What the report of ``pushover`` says of the work."""

import math

from xl_ntc.report.account import Account, Comparison, Sentence, Unused
from xl_ntc.report.accounts import (
    common,
)

ACCOUNT = Account(
    "Nonlinear static analysis",
    Sentence(
        "work",
        "The calculation assesses a building from its capacity curves, through an equivalent system with a "
        "mass of {m_star} t.",
    ),
    Unused("Storey springs", ("source=pasted",)),
    Unused("Capacity curves", ("source=springs",)),
    common.SOIL_CATEGORY,
    common.HAZARD,
    Sentence(
        "analysis",
        "The analysis is nonlinear and static (§7.3.4.2). Source of the capacity curves: {source}. Method "
        "for the displacement demand: {method}.",
    ),
    Comparison(
        "The period 2π·√(m*·d_y*/F_y*) of the first curve, against the equivalent system's",
        "s",
        lambda read: 2 * math.pi * math.sqrt(read("m_star") * read("dy_star_1") / read("Fy_star_1")),
        "T_star_1",
    ),
)
