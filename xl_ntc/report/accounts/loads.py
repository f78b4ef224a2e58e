"""What the report of ``loads`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence, Statement

CLIMATE: tuple[Statement, ...] = (
    Sentence("site", "The site is in the municipality of {municipality}, at {altitude} m above sea level."),
    Sentence("actions", "The snow is that of zone {snow_zone}, and loads the roof with {qs} kN/m² (§3.4)."),
    Sentence(
        "actions",
        "The wind is that of zone {wind_zone} and exposure category {wind_category}, with a reference "
        "pressure of {qr} kN/m² (§3.3).",
    ),
    Comparison(
        "Equilibrium: the sum of the floors' wind forces along {x}, against the base shear",
        "kN",
        lambda read: read("wind_storeys.F_{X}:sum"),
        "wind_shear_{X}",
        axes=True,
    ),
)
AS_A_PART: tuple[Statement, ...] = (
    Sentence(
        "actions",
        "The floors carry G_1 = {G1_floor} kN/m², G_2 = {G2_total_floor} kN/m² and an imposed load of "
        "{qk_floor} kN/m² (category {category_floor}).",
    ),
    *CLIMATE,
    Sentence(
        "combinations",
        "The actions are combined as in §2.5.3. On the floors, the fundamental combination gives "
        "{q_ULS_floor} kN/m², the characteristic one {q_characteristic_floor} kN/m², the frequent one "
        "{q_frequent_floor} kN/m² and the quasi-permanent one {q_quasi_permanent_floor} kN/m².",
    ),
)
ACCOUNT = Account(
    "Actions and combinations",
    Sentence("work", "The calculation covers the actions on a building, and their combinations."),
    *AS_A_PART,
)
