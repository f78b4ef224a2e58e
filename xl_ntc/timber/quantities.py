"""Annotations, omissions and small helpers that the timber functions share."""

from collections.abc import Iterable
from typing import Annotated, Literal

from xl_ntc.core import Check, Choice, Number, Omission, not_checked
from xl_ntc.core.checks import worst

_IN_MM, _IN_METRES = "sizes of sections are in mm", "lengths of members are in m"

Width = Annotated[float, Number("mm", ge=25, le=2000, hint=_IN_MM, help="Width of the section.")]
Depth = Annotated[float, Number("mm", ge=35, le=4000, hint=_IN_MM, help="Depth of the section.")]
SPAN = Number("m", ge=0.1, le=60, hint=_IN_METRES)
Span = Annotated[float, SPAN]
FreeLength = Annotated[float, Number("m", ge=0, le=100, hint=_IN_METRES)]
Spacing = Annotated[float, Number("m", ge=0.1, le=15, hint=_IN_METRES, help="Spacing of the beams.")]
Seat = Annotated[
    float, Number("mm", ge=20, le=2000, hint=_IN_MM, help="Length of the contact, along the beam.")
]
BearingFactor = Annotated[
    float, Number(ge=1, le=1.75, help="Increase of the strength across the grain, from EN 1995-1-1 §6.1.5.")
]
Camber = Annotated[float, Number("mm", ge=0, le=500)]
Divisor = Annotated[float, Number(ge=100, le=2000, hint="type 300 for L/300")]
Kmod = Annotated[
    float, Number(ge=0.2, le=1.1, help="Factor for the load's duration and the moisture: see TIMBER_KMOD.")
]
GammaM = Annotated[float, Number(ge=1, le=3, help="Partial factor. Blank takes column A of Tab. 4.4.III.")]
Axial = Annotated[float, Number("kN", help="Design axial force; compression is positive.")]
MomentY = Annotated[float, Number("kNm", help="Design moment that bends the depth h.")]
MomentZ = Annotated[float, Number("kNm", help="Design moment that bends the width b.")]
ServiceClass = Annotated[Literal[1, 2, 3], Choice(help="Service class of Tab. 4.4.II.")]

DurationName = Literal["permanent", "long", "medium", "short", "instantaneous"]
DURATIONS: dict[DurationName, str] = {
    "permanent": "permanente",
    "long": "lunga",
    "medium": "media",
    "short": "breve",
    "instantaneous": "istantanea",
}
Duration = Annotated[
    DurationName,
    Choice(
        {name: (italian, f"{italian} durata") for name, italian in DURATIONS.items()},
        help="Duration class of the shortest action in the combination (Tab. 4.4.I).",
    ),
]

FIRE = not_checked("the resistance to fire is not calculated", "§4.4.14")


def worst_of_each(cases: Iterable[dict[str, Check | Omission]]) -> dict[str, Check | Omission]:
    """Each check in the case that governs it."""
    found = list(cases)
    return {name: worst(*(each[name] for each in found)) for name in found[0]}
