"""The settlement of each wall and column on its pad, which the envelope of a type does not give."""

from xl_ntc.core import Result, Rows, Working, sheet_function
from xl_ntc.core.results import ABSENT
from xl_ntc.foundations.ground import EXAMPLE_GROUND, Ground, GroundTable
from xl_ntc.foundations.pad_types import EXAMPLE_PADS, Pad, PadName, Pads, pad_named
from xl_ntc.foundations.settlement import CLAUSE, pad_settlement
from xl_ntc.foundations.supports import Columns, Support, Walls, envelope_of

_EXAMPLE_WALLS: Rows = [
    ["name", "footing", "bw", "lw", "N_max", "N_min", "N_service", "N_seismic"],
    ["1", "P1", 300, 0.5, 620, 350, 470, 435],
    ["2", "P1", 300, 0.5, 310, 170, 230, 210],
]


def settlement_under(working: Working, member: Support, pad: Pad, ground: Ground) -> float:
    weights, k = ground.weights(working, pad.B * pad.L, pad.h, pad.D), ground.modulus(working, pad.B, pad.L)
    N = working.add("N", ground.vertical_forces(member.in_service, *weights, "SLS")[1], "kN", CLAUSE)
    return pad_settlement(pad.B, pad.L, max(N, 0.0), k).value


@sheet_function(
    "FOOTING_LEAST_SETTLEMENT", CLAUSE, example=("P1", EXAMPLE_PADS, EXAMPLE_GROUND, _EXAMPLE_WALLS)
)
def least_settlement(
    pad: PadName, pads: Pads, ground: GroundTable, walls: Walls, columns: Columns = ()
) -> Result[float | str]:
    """Settlement of a type of pad under its lightest member in service, in mm; a dash if it has none.

    Items: W, U, k, N, w.
    """
    working, members = Working(), envelope_of(pad, walls, columns).members
    if not members:
        return working.result(working.add("w", ABSENT))
    lightest = min(members, key=lambda each: each.in_service)
    w = settlement_under(working, lightest, pad_named(pad, pads), ground[0])
    return working.result(working.add("w", w, "mm", CLAUSE))
