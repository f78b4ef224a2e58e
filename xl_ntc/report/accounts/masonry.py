"""What the report of ``masonry`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence
from xl_ntc.report.accounts import common

ACCOUNT = Account(
    "Masonry structures",
    Sentence("work", "The building is of plain masonry, {H} m high. Masonry storeys: {storeys}."),
    Sentence("work", "Its plan fits a rectangle of {Lx} × {Ly} m."),
    Sentence(
        "materials",
        "The masonry is new, with units of f_bk = {fbk} MPa and mortar {mortar}. It has f_k = {f_k} MPa and "
        "f_vk0 = {f_vk0} MPa.",
    ),
    Sentence(
        "materials",
        "The existing masonry ({old_kind}) is known at level {old_level}, so FC = {old_FC} for f "
        "and {old_FC_tau0} for τ_0. Its mean "
        "strengths are f = {old_f} MPa and τ_0 = {old_tau0} MPa.",
    ),
    Sentence(
        "materials",
        "The partial factor is {gamma_M_static} for static loads and {gamma_M_seismic} in the earthquake.",
    ),
    Sentence("site", "At SLV the site has a_g·S = {agS} g."),
    Sentence("actions", "The loads on the walls and the forces in the piers and spandrels are inputs."),
    Sentence(
        "analysis",
        "Under vertical and lateral load, each wall is pinned at its floors (§4.5.6.2).",
        ("with_walls",),
    ),
    Sentence(
        "analysis",
        "The building is checked by the rules for simple buildings, which need no analysis if all are met.",
        ("with_simple",),
    ),
    Sentence("checks", "The sections stay plane, and the bed joints carry no tension."),
    common.COMPRESSION_IS_POSITIVE,
    Comparison(
        "First pier: the moment N·l/2 that overturns it, against its ultimate moment",
        "kNm",
        lambda read: read("piers.N:first") * read("piers.lw:first") / 2,
        "in_plane.M_u:first",
    ),
    Comparison(
        "Simple building: 14 kN for each m² of floor, against the load at its base",
        "kN",
        lambda read: 14 * read("levels.area:sum"),
        "levels.N:max",
    ),
)
