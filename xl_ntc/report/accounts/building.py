"""What the report of ``building`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence, under
from xl_ntc.report.accounts import (
    common,
    connections,
    foundations,
    loads,
    modal,
    rc_section,
    rc_wall,
    seismic,
    static,
    steel,
)

ACCOUNT = Account(
    "A building of concrete walls and a steel frame",
    Sentence(
        "work",
        "The building is {storeys.z:max} m high, with a plan area of {plan_area} m². Storeys: "
        "{storeys.h:count}. Horizontal actions are resisted by reinforced concrete walls, fixed at the base: "
        "they are {walls.name:count}, from {walls.lw:min} to {walls.lw:max} m long.",
    ),
    Sentence(
        "work",
        "The floors rest on a pinned steel frame, with secondary beams {steel_profile_secondary}, main beams "
        "{steel_profile_main} and columns {steel_column_profile}.",
    ),
    *loads.AS_A_PART,
    common.SOIL_CATEGORY,
    *seismic.AS_A_PART,
    *rc_section.AS_A_PART,
    *under("static_", static.AS_A_PART),
    *under("modal_", modal.AS_A_PART),
    Sentence(
        "analysis",
        "Gravity loads reach each wall and column by the area that it carries. Source of the walls' seismic "
        "forces: {force_source}. The lateral force method serves only as a cross-check.",
    ),
    Comparison(
        "The base shear of the lateral force method along {x}, against the modal one",
        "kN",
        lambda read: read("static_Fh_{X}"),
        "modal_base_shear_{x}",
        axes=True,
    ),
    Comparison(
        "The period 2·√d along {x}, from the sway under the weights, against the modal one",
        "s",
        lambda read: read("static_T1_sway_{X}"),
        "modal_T1_{x}",
        axes=True,
    ),
    *under("wall_", rc_wall.AS_A_PART),
    *under("steel_", steel.AS_A_PART),
    *under("joint_", connections.AS_A_PART),
    *under("footing_", foundations.AS_A_PART),
    common.PLANE_SECTIONS,
    common.COMPRESSION_IS_POSITIVE,
)
