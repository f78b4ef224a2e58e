"""What the report of ``modal`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence, Statement
from xl_ntc.report.accounts import (
    common,
)

AS_A_PART: tuple[Statement, ...] = (
    Sentence(
        "analysis",
        "The analysis is linear and dynamic, with a response spectrum (§7.3.3.1). Each floor is rigid in its "
        "plane and has three degrees of freedom; the vertical members deform in bending and shear, and are "
        "fixed at the base unless they are pinned. The modes are combined by CQC.",
    ),
    Sentence(
        "analysis",
        "The fundamental periods are {T1_x} s along x and {T1_y} s along y. At SLV the base shears are "
        "{base_shear_x} kN and {base_shear_y} kN, and the largest second-order coefficient is θ = {theta}.",
    ),
    Comparison(
        "Masses: the whole, against the participating mass of the listed modes along {x}",
        "%",
        lambda read: 100,
        "modes.mass_{x}:sum",
        axes=True,
    ),
    Comparison(
        "Equilibrium: the sum of the storeys' modal shears times their heights along {x}, against the base "
        "moment",
        "kNm",
        lambda read: read("storeys_{x}.V*storeys_{x}.h"),
        "storeys_{x}.M:first",
        axes=True,
    ),
)
ACCOUNT = Account(
    "Modal analysis",
    common.FLOORS_AND_MEMBERS,
    common.MODULUS,
    common.SOIL_CATEGORY,
    common.HAZARD_AT_SLV,
    common.TOTAL_MASS,
    Sentence(
        "combinations",
        "The whole seismic action in each direction is combined with 30% of that in the other (§7.3.5). The "
        "accidental eccentricity is {eccentricity} of the plan's size (§7.2.6).",
    ),
    *AS_A_PART,
)
