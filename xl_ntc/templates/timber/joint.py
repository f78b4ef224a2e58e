"""A group of dowels or bolts."""

from typing import get_type_hints

from xl_ntc.templates.kit import Argument, Options, Part, Spelt, any_of, is_not
from xl_ntc.templates.shared.steelwork import sheet_of_2018
from xl_ntc.templates.timber import records
from xl_ntc.templates.timber.general import CLASSES, DURATION_CLASSES, General
from xl_ntc.timber.factors import ColumnOfTable, partial_factor
from xl_ntc.timber.fasteners import LAYOUTS, Diameter, TensileStrength, Thickness, Withdrawal
from xl_ntc.timber.joints import JointForce, Member, joint_check
from xl_ntc.timber.quantities import ServiceClass

_LAYOUTS = Options.spelt_out(LAYOUTS)
_FASTENERS = Options({"dowel": Spelt("spinotto", "dowel"), "bolt": Spelt("bullone", "bolt")})
_MEMBERS = [
    ("C24", 60, 160, 0, 3, 2, 90, 60, 100, 50, True),
    ("C24", 120, 160, 0, 3, 2, 90, 60, 100, 50, True),
]
_COLUMNS = {
    "t": "Thickness",
    "h": "Depth",
    "angle": "Force to grain",
    "n": "In each row",
    "rows": "Rows",
    "a_1": "Along the grain",
    "a_2": "Across the grain",
    "a_3": "To the end",
    "a_4": "To the loaded edge",
    "loaded_end": "The end is loaded",
}
_DISTANCES = {
    "a_1": "Spacing along the grain",
    "a_2": "Spacing across the grain",
    "a_3": "Distance to the end",
    "a_4_t": "Distance to the loaded edge",
    "a_4_c": "Distance to the other edge",
}
_STRENGTH = {
    "fasteners": "Resistance of the fasteners",
    "splitting": "Splitting across the grain",
    "net_section": "Net section of the timber",
    "block": "Block and plug shear",
}
_LEFT_OUT = {
    "hardwood": "Splitting of hardwood",
    "permanent": "Permanent loads alone",
    "steel": "Steel plate",
}


def add_joint(part: Part, general: General) -> None:
    sheet = sheet_of_2018(part, "Timber joint", "Dowelled or bolted timber joint")
    sheet.section("Fasteners")
    sheet.sketch("timber_joint")
    layout = sheet.input("layout", "Kind of joint", _LAYOUTS, "double", span=3)
    fastener = sheet.input("fastener", "Fastener", _FASTENERS, "bolt")
    given: dict[str, Argument] = {
        "d": sheet.input("d", "Diameter", Diameter, 12, symbol="d"),
        "f_u": sheet.input("f_u", "Tensile strength", TensileStrength, 400, symbol="f_{u,k}"),
        "F_ax": sheet.input(
            "F_ax",
            "Axial resistance of a bolt, for the rope effect",
            Withdrawal,
            default=0,
            symbol="F_{ax,Rk}",
        ),
        "clamped": sheet.input(
            "clamped", "Further bolts keep the joint shut", bool, default=False, clause="C4.4.8.1.1"
        ),
        "service_class": sheet.input(
            "service_class", records.SERVICE_CLASS, ServiceClass, 1, clause="Tab. 4.4.II"
        ),
    }
    has_plate = is_not(any_of(layout.is_("single"), layout.is_("double")))
    given["plate"] = sheet.input(
        "plate", "Thickness of the steel plate", Thickness, required=has_plate, symbol="t_s"
    )
    column = sheet.input("column", records.COLUMN, ColumnOfTable, default="A", clause="Tab. 4.4.III")
    factor = sheet.call("factor", partial_factor, product="joint", column=column).result
    given["gamma_M"] = sheet.value("gamma_M", "Partial factor", factor, symbol="γ_M", clause="Tab. 4.4.III")

    sheet.section("Timber members")
    sheet.note(
        "The side member comes first, with the thickness of one piece. A joint with steel has one row."
    )
    table, kinds = sheet.table("members", 2, _MEMBERS), get_type_hints(Member, include_extras=True)
    chosen = table.input("timber", "Class", CLASSES, span=2)
    members = {
        key: table.input(key, label, kinds[key], required=key not in ("a_1", "a_2", "a_3"))
        for key, label in _COLUMNS.items()
    }
    sheet.note("Rows run along each member's grain. Leave a_3 blank where the member goes on past the joint.")
    sheet.section("Design forces, through the centre of the group")
    forces = sheet.table("forces", 5, [(21, "permanent"), (36, "medium")], spread=False)
    forces.input("F", "Force", JointForce, span=2)
    forces.input("duration", "Duration of the shortest action", DURATION_CLASSES, span=3)
    sheet.note("If the force can reverse, calculate the joint for each direction.")
    timbers = {"timber": general.timber(sheet, chosen), **members}
    call = sheet.call(
        "checks", joint_check, layout=layout, fastener=fastener, members=timbers, forces=forces, **given
    )

    sheet.section("Resistance")
    sheet.result(call, "M_y_Rk", "Yield moment of the fastener", digits=0)
    sheet.result(call, "f_h_1", "Embedding strength, member 1")
    sheet.result(call, "f_h_2", "Embedding strength, member 2")
    sheet.result(call, "F_v_Rk", "One fastener in one shear plane", out=True)
    sheet.result(call, "n_ef", "Effective number in a row", out=True)
    sheet.result(call, "F_Rk", "The whole joint", out=True)
    sheet.result(call, "K_ser", "Slip modulus of the whole joint", digits=1, out=True)
    sheet.section("Checks")
    labels = _STRENGTH | _DISTANCES | _LEFT_OUT | records.FIRE
    sheet.checklist("group", call, labels, minor=tuple(_DISTANCES))
