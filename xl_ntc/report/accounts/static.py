"""What the report of ``static`` says of the work."""

from xl_ntc.core import GRAVITY
from xl_ntc.report.account import Account, Comparison, Sentence, Statement
from xl_ntc.report.accounts import (
    common,
)

AS_A_PART: tuple[Statement, ...] = (
    Sentence("actions", "The seismic weight is W = {W_total} kN."),
    Sentence(
        "combinations",
        "The whole seismic action in each direction is combined with 30% of that in the other (§7.3.5). The "
        "masses are moved either way by {e_adopted} of the plan's size (§7.2.6).",
    ),
    Comparison(
        "Weights: the floors' masses times g, against the seismic weight",
        "kN",
        lambda read: GRAVITY * read("floors.mass:sum"),
        "W_total",
    ),
    Comparison(
        "Weights: a usual 10 kN/m² on the floors' area, against the seismic weight",
        "kN",
        lambda read: 10 * read("weights.area:sum"),
        "W_total",
    ),
    Comparison(
        "Equilibrium: the sum of the floors' static forces along {x}, against the base shear",
        "kN",
        lambda read: read("forces.F_{X}:sum"),
        "Fh_{X}",
        axes=True,
    ),
)
ACCOUNT = Account(
    "Linear static analysis",
    common.FLOORS_AND_MEMBERS,
    common.MODULUS,
    common.SOIL_CATEGORY,
    common.HAZARD_AT_SLV,
    Sentence(
        "analysis",
        "The analysis is linear and static, by the lateral force method (§7.3.3.2), on floors that are rigid "
        "in their plane. The periods are {T1_X} s along x and {T1_Y} s along y, and the base shears "
        "{Fh_X} kN and {Fh_Y} kN.",
    ),
    Comparison(
        "The period from the height, against that from the sway along {x}",
        "s",
        lambda read: read("T1_height_{X}"),
        "T1_sway_{X}",
        axes=True,
    ),
    *AS_A_PART,
)
