"""An elastic pile on horizontal Winkler springs, by finite elements."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xl_ntc.core import Floats, InputError

_ELEMENTS = 60
_ACTIVE = 60.0  # diameters: deeper down, no pile feels its head


class Shaft(NamedTuple):
    """In kN and m. The springs are k·D, or k·z where they grow. ``gaps`` are depths that have none."""

    EI: float
    D: float
    L: float
    k: float
    grows: bool
    gaps: tuple[tuple[float, float], ...] = ()


class Response(NamedTuple):
    z: Floats
    y: Floats
    M: Floats
    V: Floats


@lru_cache(maxsize=32)
def _unit_responses(shaft: Shaft) -> tuple[Response, Response, float]:
    """Of a free head to a force and to a moment, and the moment that stops the force from turning it."""
    length = min(shaft.L, _ACTIVE * shaft.D + max((bottom for _, bottom in shaft.gaps), default=0.0))
    z = length * np.linspace(0, 1, _ELEMENTS + 1) ** 1.5
    h, middle = np.diff(z), (z[1:] + z[:-1]) / 2
    springs = shaft.k * (middle if shaft.grows else np.full(_ELEMENTS, shaft.D))
    for top, bottom in shaft.gaps:
        lost = (np.minimum(z[1:], bottom) - np.maximum(z[:-1], top)).clip(0) / h
        springs = springs * (1 - lost).round(9)
    if not springs.any():
        raise InputError("all the soil along the pile liquefies, so nothing holds it", argument="layers")
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    bedding = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
    scale = np.stack([np.ones(_ELEMENTS), h] * 2, axis=1)
    elements = (shaft.EI / h**3)[:, None, None] * bending + (springs * h)[:, None, None] * bedding
    elements *= scale[:, :, None] * scale[:, None, :]
    stiffness = np.zeros((2 * _ELEMENTS + 2,) * 2)
    for at, element in enumerate(elements):
        stiffness[2 * at : 2 * at + 4, 2 * at : 2 * at + 4] += element
    loads = np.zeros((len(stiffness), 2))
    loads[0, 0], loads[1, 1] = 1.0, -1.0  # the moment is that of a force above the head
    moved = np.linalg.solve(stiffness, loads)
    freedoms = 2 * np.arange(_ELEMENTS)[:, None] + np.arange(4)
    responses = []
    for own in moved.T:
        ends = np.einsum("eij,ej->ei", elements, own[freedoms])
        responses.append(Response(z, own[::2], np.append(-ends[:, 1], 0.0), np.append(ends[:, 0], 0.0)))
    return responses[0], responses[1], float(moved[1, 0] / moved[1, 1])


def fixing_length(shaft: Shaft) -> float:
    """The moment in a fixed head over its force, in m."""
    return _unit_responses(shaft)[2]


def response(shaft: Shaft, H: float, M: float) -> Response:
    force, moment, _ = _unit_responses(shaft)
    return Response(force.z, *(H * one + M * other for one, other in zip(force[1:], moment[1:], strict=True)))


def peaks(shaft: Shaft, H: float, M: float) -> tuple[float, float, float]:
    """The head's displacement in mm, and the largest moment and shear."""
    found = response(shaft, H, M)
    return 1000 * abs(float(found.y[0])), float(np.abs(found.M).max()), float(np.abs(found.V).max())
