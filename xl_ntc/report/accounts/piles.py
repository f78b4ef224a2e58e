"""What the report of ``piles`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence
from xl_ntc.report.accounts import common

ACCOUNT = Account(
    "Pile foundation",
    Sentence(
        "work",
        "The column stands on a cap of {B_x} × {B_y} m, {cap_h} mm thick. Piles under it: {n}, each {D} m in "
        "diameter and {L} m long.",
    ),
    common.CONCRETE_AND_BARS,
    Sentence("site", "The water table lies {water_depth} m below the ground."),
    common.FORCES_ARE_INPUTS,
    Sentence(
        "actions", "The weight of the pile and any negative friction count as permanent actions (§6.4.3)."
    ),
    Sentence(
        "analysis",
        "The cap is rigid and does not bear on the soil. Each pile is an elastic beam on horizontal "
        "springs, with a modulus of {k_h} kN/m³.",
    ),
    Sentence(
        "checks",
        "The soil is checked by approach 2 (A1+M1+R3), in the long term and, where it is fine, in the short "
        "term. The shaft follows Viggiani, the base Berezantzev, and the transverse resistance Broms, unless "
        "the tables give other factors or load tests.",
    ),
    Sentence(
        "checks", "The settlement is that of an equivalent raft. The cap is checked by struts and ties."
    ),
    Sentence(
        "checks",
        "Where a resistance is worked in several soil profiles, a further subscript only tells one "
        "profile's value from another's.",
    ),
    common.PLANE_SECTIONS,
    common.COMPRESSION_IS_POSITIVE,
    Comparison(
        "The mean load on a pile in the first combination, against the greatest",
        "kN",
        lambda read: read("forces.N_tot:first") / read("n"),
        "forces.N_max:first",
    ),
)
