"""What the report of ``records`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence
from xl_ntc.report.accounts import (
    common,
)

ACCOUNT = Account(
    "Records and time histories",
    common.FLOORS_AND_MEMBERS,
    common.MODULUS,
    common.SOIL_CATEGORY,
    common.HAZARD,
    common.TOTAL_MASS,
    Sentence(
        "analysis",
        "The records are compared with the elastic spectrum between {T_min} s and {T_max} s (§3.2.3.6). "
        "Records: {used.record:count}.",
    ),
    Sentence("analysis", "A linear time history is run on the model of rigid floors.", ("linear",)),
    Sentence("analysis", "A nonlinear time history is run on a model of storey springs.", ("nonlinear",)),
    Comparison(
        "The base shear of the response spectrum along {x}, against that of the time history",
        "kN",
        lambda read: read("peaks.V{x}_modal:first"),
        "peaks.V{x}:first",
        axes=True,
    ),
)
