"""What the report of ``opening`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Read, Sentence


def _lintel_moment(read: Read) -> float:
    """Of one profile, with the factors of Tab. 2.6.I written out."""
    G1, G2, Q = (read(f"{load}_above") + read(f"{load}_floor") for load in ("G1", "G2", "Q"))
    return (1.3 * G1 + 1.5 * (G2 + Q)) * read("lintel_L") ** 2 / 8 / read("count")


ACCOUNT = Account(
    "New opening in an existing wall",
    Sentence(
        "work",
        "An opening of {width} × {height} m is made in a wall {wall_length} m long, {wall_height} m high and "
        "{wall_t} mm thick. It is checked as local work (§8.4.1).",
    ),
    Sentence("work", "Steel frames round it: {count}, with jambs {jamb} and beams {beam}.", ("framed",)),
    Sentence("work", "Its lintel is {count} × {beam}, with bearings of {bearing} mm.", ("not framed",)),
    Sentence(
        "materials",
        "The existing masonry ({old_kind}) is known at level {old_level}, so FC = {FC} for f "
        "and {FC_tau0} for τ_0. Its mean "
        "strengths are f = {f_before} MPa and τ_0 = {tau0_before} MPa.",
    ),
    Sentence("materials", "The new steel is {grade}."),
    Sentence(
        "actions",
        "The wall carries G_1 = {G1_above} kN/m from above and {G1_floor} kN/m from its own floor, with the "
        "other permanent loads and the imposed loads of category {wall_category}.",
    ),
    Sentence(
        "combinations",
        "The piers' lateral strength takes the vertical loads of the seismic combination. The lintel and the "
        "piers beside it are also checked in the fundamental combination.",
    ),
    Sentence(
        "analysis",
        "The piers and any frame are elastic-plastic springs with the same displacement. The piers' ends are "
        "modelled as “{ends}”, their height as “{wall_pier_height}”, and their stiffness as {cracked} of the "
        "uncracked one.",
    ),
    Sentence(
        "checks",
        "The strength and the ultimate displacement must not fall, and the stiffness must stay within the "
        "tolerance. These limits are customary practice: C8.4.1 gives no number.",
    ),
    Comparison(
        "Lintel: the moment q·L²/8 of the loads on the top of the wall, against the design moment",
        "kNm",
        _lintel_moment,
        "lintel_M_Ed",
    ),
)
