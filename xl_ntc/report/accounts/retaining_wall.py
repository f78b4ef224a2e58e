"""What the report of ``retaining-wall`` says of the work."""

import math

from xl_ntc.report.account import Account, Comparison, Sentence
from xl_ntc.report.accounts import common

ACCOUNT = Account(
    "Retaining wall",
    Sentence("work", "The work is a cantilever wall of reinforced concrete.", when=("steel",)),
    Sentence("work", "The work is a gravity wall of plain concrete.", when=("not steel",)),
    Sentence(
        "work",
        "Its stem is {height} m high, and {top} m thick at the top. Its base is {B} m wide and {slab} m "
        "thick, and lies {D} m below the ground in front.",
    ),
    Sentence(
        "work",
        "The nominal life is {nominal_life} years and the use class is {use_class}, so the reference period "
        "is V_R = {VR} years (§2.4).",
    ),
    common.CONCRETE_AND_BARS,
    Sentence("materials", "The concrete is of class {concrete}.", when=("not steel",)),
    Sentence(
        "site",
        "The fill weighs {gamma_t} kN/m³, has a friction angle of {phi_t}° and no cohesion, and slopes "
        "at {beta}°.",
    ),
    Sentence(
        "site",
        "The foundation soil weighs {gamma_soil} kN/m³, and is drained, with φ' = {phi}° and "
        "c' = {cohesion} kN/m².",
    ),
    Sentence(
        "site", "The foundation soil weighs {gamma_soil} kN/m³, and is undrained, with c_u = {cu} kN/m²."
    ),
    Sentence(
        "site", "Behind the wall, the water stands at least {h_w} m above the base.", when=("gamma_t_sat",)
    ),
    Sentence("site", "No water acts on the wall.", when=("not gamma_t_sat",)),
    common.SOIL_CATEGORY,
    Sentence(
        "site",
        "At SLV the site has a_g = {ag_used_SLV} g and a_max = {a_max_SLV} g, so k_h = {kh_SLV}, and "
        "{kh_overturning_SLV} for overturning (§7.11.6.2.1). Source of the hazard: {hazard_source}.",
    ),
    Sentence("actions", "The fill carries {g2} kN/m² of permanent load and {q} kN/m² of variable load."),
    Sentence(
        "combinations",
        "The static checks follow approach 2 (A1+M1+R3), and each source of load takes in turn its "
        "favourable and its unfavourable factor. The seismic checks take unit factors and both signs of k_v.",
    ),
    Sentence(
        "analysis",
        "A metre of wall is a rigid body, with the soil above its heel. The active thrust on the vertical "
        "plane through the heel is Coulomb's, and in an earthquake that of Mononobe and Okabe.",
        when=("not restrained",),
    ),
    Sentence(
        "analysis",
        "A metre of wall is a rigid body, with the soil above its heel. It cannot move, so it takes the "
        "thrust at rest, and the earthquake's increment at mid-height.",
        when=("restrained",),
    ),
    Sentence(
        "analysis",
        "The stem, the toe and the heel are cantilevers. The pressure under the base is linear, "
        "with no tension.",
    ),
    Sentence("checks", "The bearing capacity is Brinch Hansen's for a strip, on the effective width."),
    Sentence(
        "checks",
        "N acts downwards and T outwards. M_s and M_r are the stabilising and the overturning moment about "
        "the front edge. The sheet of the thrusts names the subscripts of the loads.",
    ),
    Sentence(
        "checks",
        "The bending resistance leaves out the axial force and the compressed bars. A stem that tapers is "
        "checked at several heights, and each check is worked at its own worst one.",
        when=("steel",),
    ),
    Comparison(
        "Rankine's thrust of a dry and level fill, against the soil's thrust",
        "kN/m",
        lambda read: (
            read("gamma_t") * read("H_v") ** 2 * math.tan(math.radians(45 - read("phi_t") / 2)) ** 2 / 2
        ),
        "S_a",
    ),
)
