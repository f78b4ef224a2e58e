"""The factors of §4.4.6 and §4.4.7: partial factor, load duration and creep."""

from typing import Annotated, Literal

from xl_ntc.core import Choice, Flag, sheet_function
from xl_ntc.timber.quantities import DURATIONS, Duration, ServiceClass

_GAMMA_M = {
    "solid": (1.50, 1.45),
    "glulam": (1.45, 1.35),
    "clt": (1.45, 1.35),
    "particleboard": (1.50, 1.40),
    "lvl": (1.40, 1.30),
    "joint": (1.50, 1.40),
    "accidental": (1.00, 1.00),
}
_SHELTERED = (0.60, 0.70, 0.80, 0.90, 1.10)
_KMOD = {1: _SHELTERED, 2: _SHELTERED, 3: (0.50, 0.55, 0.65, 0.70, 0.90)}
_KDEF = {1: 0.60, 2: 0.80, 3: 2.00}

Product = Annotated[
    Literal["solid", "glulam", "clt", "particleboard", "lvl", "joint", "accidental"],
    Choice(
        {
            "solid": ("massiccio",),
            "glulam": ("lamellare",),
            "clt": ("xlam",),
            "particleboard": ("fibreboard", "particelle", "fibre"),
            "lvl": ("plywood", "osb", "compensato"),
            "joint": ("unione", "unioni"),
            "accidental": ("eccezionale",),
        },
        help="Row of Tab. 4.4.III.",
    ),
]
ColumnOfTable = Annotated[
    Literal["A", "B"],
    Choice(help="Column of Tab. 4.4.III. B needs continuous production control, with a variation up to 15%."),
]
Wet = Annotated[bool, Flag(help="Whether the timber is installed near saturation, and dries under load.")]


def design_strength(X_k: float, kmod: float, gamma_M: float) -> float:
    """[4.4.1]."""
    return kmod * X_k / gamma_M


@sheet_function("TIMBER_GAMMA_M", "Tab. 4.4.III", example=("glulam",))
def partial_factor(product: Product, column: ColumnOfTable = "A") -> float:
    """Partial factor of a timber product, of a joint, or of any of them in an accidental combination."""
    return _GAMMA_M[product][column == "B"]


@sheet_function("TIMBER_KMOD", "Tab. 4.4.IV", example=(1, "medium"))
def duration_factor(service_class: ServiceClass, duration: Duration) -> float:
    """Factor kmod of solid timber, glulam and LVL. A combination takes that of its shortest action."""
    return _KMOD[service_class][list(DURATIONS).index(duration)]


@sheet_function("TIMBER_KDEF", "Tab. 4.4.V", example=(1,))
def creep_factor(service_class: ServiceClass, wet: Wet = False) -> float:
    """Creep factor kdef of solid timber, glulam and LVL. Timber that is installed wet adds 2."""
    return _KDEF[service_class] + 2.0 if wet else _KDEF[service_class]
