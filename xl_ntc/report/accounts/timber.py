"""What the report of ``timber`` says of the work."""

from xl_ntc.report.account import Account, Code, Comparison, Read, Sentence
from xl_ntc.report.accounts import common


def _moment(read: Read, part: str, span: str, snow: float = 0.0) -> float:
    """With the factors of Tab. 2.6.I written out, so that it owes nothing to the functions."""
    g_1, g_2, q = (read(f"{part}_load_{name}") for name in ("g_1", "g_2", "q"))
    return (1.3 * g_1 + 1.5 * (g_2 + max(q, snow))) * read(span) ** 2 / 8


ACCOUNT = Account(
    "Timber structures",
    Sentence(
        "work",
        "The floor has timber beams of {floor_b} × {floor_h} mm at {floor_spacing} m, with spans of up to "
        "{floor_spans.L:max} m.",
    ),
    Sentence(
        "work",
        "The roof has a pitch of {roof_pitch}°, and beams of {roof_b} × {roof_h} mm at {roof_spacing} m.",
    ),
    Sentence(
        "work",
        "A timber-concrete floor spans {composite_L} m, with beams of {composite_b} × {composite_h} mm and a "
        "slab {composite_h_c} mm thick.",
    ),
    Sentence("work", "Single members are checked on given forces.", ("member_column",)),
    Sentence("work", "A joint has fasteners of {joint_d} mm in diameter."),
    Sentence("materials", "The floor's timber is {floor_timber}, in service class {floor_service_class}."),
    Sentence("materials", "The roof's timber is {roof_timber}, in service class {roof_service_class}."),
    Sentence(
        "materials",
        "The timber-concrete floor is of {composite_timber} and {composite_concrete}, in service class "
        "{composite_service_class}.",
    ),
    Sentence(
        "actions",
        "Besides its beams, the floor carries G_1 = {floor_G1} kN/m², G_2 = {floor_G2} kN/m² and the imposed "
        "loads of category {floor_category}.",
    ),
    Sentence(
        "actions",
        "The roof carries {roof_snow} kN/m² of snow, and wind with a pressure of {roof_wind_down} kN/m² and "
        "a suction of {roof_wind_up} kN/m².",
    ),
    Sentence(
        "combinations",
        "Each combination takes the k_mod of its shortest action (§4.4.6). The longer actions are therefore "
        "also combined on their own, and the largest load need not govern.",
    ),
    Sentence(
        "analysis",
        "The beams are linear elastic, and their loads vary span by span. Deflections include the shear "
        "deformation and the creep of [C4.4.3].",
        ("floor_k_def",),
    ),
    Sentence(
        "analysis",
        "The timber-concrete floor is calculated with the slip of its connectors, when it is new and after "
        "creep and shrinkage (§4.4.2). Concrete in tension is left out.",
        ("composite_b_c",),
    ),
    Sentence("checks", "The fasteners' resistance is the least of Johansen's modes.", ("joint_F_Rk",)),
    common.COMPRESSION_IS_POSITIVE,
    Code("EN 338", "structural timber: strength classes"),
    Code("EN 14080", "glued laminated timber"),
    Comparison(
        "Floor: the moment q·L²/8 of the longest span alone, against the design moment",
        "kNm",
        lambda read: _moment(read, "floor", "floor_spans.L:max"),
        "floor_M_Ed",
    ),
    Comparison(
        "Roof: the moment q·L²/8 of the longest span in plan, against the design moment",
        "kNm",
        lambda read: _moment(read, "roof", "roof_spans.L:max", read("roof_snow") * read("roof_spacing")),
        "roof_M_Ed",
    ),
    Comparison(
        "Timber-concrete floor: the moment q·L²/8, against the design moment",
        "kNm",
        lambda read: _moment(read, "composite", "composite_L"),
        "composite_M_Ed",
    ),
)
