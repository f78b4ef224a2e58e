"""The inputs that the beams and the timber-concrete floor share. Each fills a column of a one-row table."""

from dataclasses import MISSING, fields
from typing import Any, get_type_hints

from xl_ntc.templates.kit import Call, Input, Label, Sheet, Value
from xl_ntc.templates.timber.general import CLASSES, PROFILE, General
from xl_ntc.timber.factors import ColumnOfTable
from xl_ntc.timber.loads import Loads
from xl_ntc.timber.materials import timber_properties
from xl_ntc.timber.service import Comfort

SERVICE_CLASS = "Service class"
COLUMN = "Column of the partial factors"
FIRE = {"fire": "Resistance to fire"}
DEFLECTIONS = {
    "variable": "Deflection under variable loads",
    "total": "Whole instantaneous deflection",
    "final": "Net final deflection",
}
OF_FLOORS = {
    "creep": "Permanent stress, for creep",
    "frequency": "Frequency of the floor",
    "stiffness": "Deflection under 1 kN",
    "velocity": "Velocity under an impulse",
    "acceleration": "Acceleration under footsteps",
}
UNITS = {"velocity": "mm/(N·s²)", "buckling": "MPa"}


class Record:
    """An input takes its kind from the function's column, and may stay blank where that may."""

    def __init__(self, sheet: Sheet, record: Any) -> None:
        self.sheet, self.cells = sheet, dict[str, Value | str]()
        self._kinds = get_type_hints(record, include_extras=True)
        self._defaults = {each.name: each.default for each in fields(record)}

    def ask(self, key: str, label: Label, symbol: str, sample: Any = None, **options: Any) -> Input:
        """With ``usual``, a blank workbook holds the function's default."""
        default = self._defaults[key]
        if options.pop("usual", False):
            assert default is not MISSING
            options["default"] = default
        options.setdefault("required", default is not None)
        accepts, name = options.pop("accepts", self._kinds[key]), options.pop("name", key)
        self.cells[key] = given = self.sheet.input(name, label, accepts, sample, symbol=symbol, **options)
        return given


def material(record: Record, general: General, timber: str, service_class: int) -> None:
    sheet = record.sheet
    sheet.section("Material")
    chosen = sheet.input("timber", "Strength class", CLASSES, timber, clause="§11.7")
    record.cells["timber"] = general.timber(sheet, chosen)
    record.ask("service_class", SERVICE_CLASS, "", service_class, clause="Tab. 4.4.II")
    column = sheet.input("column", COLUMN, ColumnOfTable, default="A", clause="Tab. 4.4.III")
    record.ask("wet", "Installed wet, and dries under load", "", False, clause="Tab. 4.4.V")
    profile = sheet.call("profile", timber_properties, timber=record.cells["timber"], column=column)
    for item in ("f_m_k", "f_c90_k", "f_v_k", "E_0_mean"):
        label, symbol = PROFILE[item]
        sheet.result(profile, item, label, symbol=symbol, digits=0 if item == "E_0_mean" else 1)
    record.cells["gamma_M"] = sheet.result(profile, "gamma_M", "Partial factor")


def supports(record: Record, seat: float) -> None:
    record.ask("seat", "Length of the shortest support", "l_a", seat)
    record.ask("k_c90", "Increase across the grain", "k_{c,90}", usual=True, clause="C4.4.8.1.4")


def gravity_loads(sheet: Sheet, G1: float, G2: float, category: str) -> Record:
    sheet.section("Characteristic loads")
    loads = Record(sheet, Loads)
    loads.ask("G1", "Deck, without the beams and any slab", "G_1", G1, clause="§3.1.2")
    loads.ask("G2", "Finishes and partitions", "G_2", G2, clause="§3.1.3")
    loads.ask("G2_line", "Permanent load along one beam", "g_{2,l}", usual=True, clause="§3.1.3")
    loads.ask("category", "Category of use", "", category, clause="Tab. 3.1.II")
    loads.ask("Q", "Imposed load (blank: the category's)", "q_k", clause="Tab. 3.1.II")
    loads.ask("Qk", "Force on one beam (blank: the category's)", "Q_k", clause="§3.1.4.2")
    return loads


def limits(record: Record, total: float | None) -> None:
    record.sheet.section("Limits in service")
    record.ask("camber", "Camber", "u_0", usual=True, clause="[C4.4.2]")
    record.ask("n_variable", "Span over the variable deflection", "", usual=True, clause="§4.4.7")
    record.ask("n_total", "Span over the whole instantaneous one", "", total, clause="C4.4.7")
    record.ask("n_final", "Span over the net final one", "", usual=True, clause="§4.4.7")


def comfort(sheet: Sheet, EI_b: float, width: float) -> Record:
    record = Record(sheet, Comfort)
    record.ask("f_min", "Least frequency", "f_min", usual=True, clause="C4.4.7")
    record.ask("a_lim", "Largest deflection under 1 kN", "a_lim", usual=True, clause="C4.4.7")
    record.ask("zeta", "Damping", "ζ", usual=True)
    record.ask("EI_b", "Stiffness of the deck across the beams", "EI_b", EI_b)
    record.ask("B", "Width of the floor", "B", width, name="width")
    return record


def line_loads(sheet: Sheet, call: Call) -> None:
    sheet.section("Loads on one beam")
    labels = {
        "g_0": "Own weight",
        "g_1": "Structural, with the own weight",
        "g_2": "Non-structural",
        "q": "Imposed",
        "P": "Concentrated",
    }
    for item, label in labels.items():
        sheet.result(call, item, label, key=f"load_{item}", digits=3)
