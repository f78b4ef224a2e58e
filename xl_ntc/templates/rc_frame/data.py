"""What the members share, and the members at the joint that are not themselves checked."""

from dataclasses import dataclass

from xl_ntc.concrete.frames.ductility_demand import ductility_demand
from xl_ntc.concrete.frames.joint_members import TransverseBeams
from xl_ntc.concrete.frames.limits import MemberSize
from xl_ntc.concrete.quantities import AxialForce, EdgeDistance, Force, Size
from xl_ntc.templates.kit import Form, Options, Part, Sheet, Value, in_context, is_not
from xl_ntc.templates.shared.cover import add_cover, fit_arguments
from xl_ntc.templates.shared.usual import ask_usual

DEPTH = in_context("section", "Depth")
FACE_BARS = "Bars on each face b, with the corners"
SIDE_BARS = "Bars on each face h, between the corners (0 for none)"
HOOPS = "Hoops (legs parallel to h)"

_POSITIONS = Options({"interior": "interior", "exterior": "exterior"})
_NOT_DONE = {
    "other_plane": ("Capacity design in the other plane", "§7.4.4.2.1, §7.4.4.3"),
    "gravity_and_wind": ("Strength under gravity and wind", "§4.1.2.3"),
    "curtailment": ("Beam's bars against the shifted moment diagram", "§4.1.2.3.5.2"),
    "service": ("Stresses, cracks and deflection in service", "§4.1.2.2"),
}


@dataclass(frozen=True)
class Frame:
    structure: Form
    fit: dict[str, Value]
    place: Form
    is_interior: Value
    has_above: Value
    other: Form  # the opposite beam
    above: Form  # the column above


def add_data(part: Part) -> Frame:
    sheet = part.sheet("Frame", "Concrete frame: common data")
    structure = _structure(sheet)
    fit = fit_arguments(sheet, add_cover(sheet, structure.concrete, "other", controlled=True, allowance=5))
    sheet.note("Quality control takes 5 mm off, and may justify a smaller allowance. Without it, give 10 mm.")
    place, other = _place(sheet), sheet.form("other_")
    sheet.section("Opposite beam, at the face of the joint")
    with sheet.when("interior", place.position.is_("interior")) as is_interior:
        other.input("b", "Width", MemberSize, 300, symbol="b")
        other.input("h", DEPTH, MemberSize, 500, symbol="h")
        other.input("top", "Top bars", str, "4φ16")
        other.input("bottom", "Bottom bars", str, "3φ16")
        other.input("slab_bars", "Top bars in the slab (optional)", str, required=False)
    sheet.section("Column above, at its foot")
    with sheet.when("column_above", is_not(place.roof.is_yes)) as has_above:
        above = _column_above(sheet)
    sheet.section("Checks that this workbook does not make")
    for key, (label, clause) in _NOT_DONE.items():
        sheet.omit(key, label, label, clause)
    return Frame(structure, fit, place, is_interior, has_above, other, above)


def _structure(sheet: Sheet) -> Form:
    sheet.section("Materials and structure")
    given = ask_usual(sheet.form(of=ductility_demand), "concrete", "steel")
    given.input("edge", "Face to the centre of the bars", EdgeDistance, 45, symbol="c")
    ask_usual(given, "ductility")
    given.ask("q0", "Behaviour factor, basic value", 3.9, "q_0", clause="Tab. 7.3.II")
    given.ask("T1", "Fundamental period", 0.55, "T_1", clause="§7.3.3")
    return ask_usual(given, "TC")


def _place(sheet: Sheet) -> Form:
    sheet.section("Place of the joint")
    place = sheet.form()
    place.input("position", "Joint, in the plane of the frame", _POSITIONS, "interior", clause="§7.4.4.3")
    place.input("roof", "Joint of the roof", bool, False, clause="§7.4.4.2.1")
    place.input("at_base", "The column below stands on the foundation", bool, True, clause="§7.4.4.2.1")
    place.input("secondary", "The column below is secondary", bool, default=False, clause="§7.4.6.2.2")
    place.input("transverse_beams", "Transverse beams at the joint", TransverseBeams, 2, clause="§7.4.4.3")
    place.input("edge_beam", "Perimeter beam, with the slab on one side", bool, False, clause="§7.4.4.1.1")
    place.input("hf", "Thickness of a solid slab (if any)", Size, symbol="h_f", clause="§7.4.4.1.1")
    sheet.note(
        "The beam to the right of the joint, the column below it and the joint are checked in one plane. "
        "Repeat for the other plane and the other joints. Compression is positive."
    )
    return place


def _column_above(sheet: Sheet) -> Form:
    above = sheet.form("above_")
    above.input("b", "Width", MemberSize, 400, symbol="b")
    above.input("h", DEPTH, MemberSize, 500, symbol="h")
    above.input("face_bars", FACE_BARS, str, "3φ18")
    above.input("side_bars", SIDE_BARS, str, "2φ18")
    above.input("hoops", HOOPS, str, "3φ8/100")
    above.input("N_min", "Least axial force", AxialForce, 420, symbol="N_min")
    above.input("N_max", "Largest axial force", AxialForce, 520, symbol="N_max")
    above.input("V", "Shear from the analysis", Force, 70, symbol="V_C")
    label = "The two columns' moments are opposed"
    above["opposed"] = sheet.input("opposed", label, bool, False, clause="§7.4.4.2.1")
    return above
