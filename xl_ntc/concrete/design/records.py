"""What the design of a frame takes from its analysis. Sections are in mm, lengths in m, forces in kN and kNm.

The members lie along x, y and z. A pair by direction is (x, y). Seismic forces are those of the SLV, with the
gravity loads, the accidental torsion, the 30% rule and every amplification, such as 1/(1 − θ).
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Pair = tuple[float, float]
STATIONS = 21  # evenly spaced along a beam's clear span, from face to face


class Envelope(NamedTuple):
    """The least and the largest value at each station. A peak between two is given to the nearer one."""

    least: tuple[float, ...]
    largest: tuple[float, ...]


class Support(NamedTuple):
    """What holds one end of a beam."""

    node: str  # the same for all the members that meet there
    kind: Literal["column", "wall", "beam", "free"]
    depth: float  # along the beam; 0 for a free end
    width: float  # across it
    offset: float = 0.0  # between the axes of the beam and of a column, in mm
    above: float = 0.0  # the depth of a column or a wall that goes on upwards


@dataclass(frozen=True, eq=False)
class Beam:
    """One span, from support to support, towards +x or +y. Sagging moments are positive."""

    name: str
    line: str  # the grid line that it lies on
    floor: int  # from 1
    direction: int  # 0 along x, 1 along y
    b: float
    h: float
    slab: float  # depth of the floor beside it
    clear_span: float
    ends: tuple[Support, Support]
    M_fundamental: Envelope  # gravity and wind, over the load patterns
    V_fundamental: Envelope
    M_seismic: Envelope
    V_seismic: Envelope
    M_characteristic: Envelope
    M_frequent: Envelope
    M_quasi_permanent: Envelope
    load: float  # kN/m: the uniform gravity load of the seismic combination, with the beam's own weight
    reactions: Pair = (0.0, 0.0)  # of that combination's other loads, on the simply supported clear span
    torsion: float = 0.0  # the largest that equilibrium needs, as under a balcony with no back span
    partitions: bool = True  # it carries walls that can crack


class ColumnLoad(NamedTuple):
    """One combination at one end. Compression is positive, and the other signs are ignored."""

    N: float
    M_xz: float  # bends the column in the plane of a frame along x, and goes with V_x
    M_yz: float
    V_x: float = 0.0
    V_y: float = 0.0


class ColumnEnd(NamedTuple):
    """Modal forces have no sign, so each seismic combination has two loads: N_G ± N_E with |M_G| + M_E."""

    node: str
    fundamental: tuple[ColumnLoad, ...]
    seismic: tuple[ColumnLoad, ...]
    characteristic: tuple[ColumnLoad, ...]
    quasi_permanent: tuple[ColumnLoad, ...]


@dataclass(frozen=True, eq=False)
class Column:
    """One storey of a column. With none below its foot, it stands on the foundation."""

    name: str
    stack: str  # the grid point that it stands on
    storey: int  # from 1
    sides: Pair  # along x and y
    height: float  # from floor to floor
    clear_heights: Pair  # under the beams along x, and along y
    foot: ColumnEnd
    head: ColumnEnd
    V_sway: Pair  # the earthquake's shear in each direction, less that of gravity; at least 0
    theta: Pair = (0.0, 0.0)  # of its storey
    opposed: tuple[bool, bool] = (False, False)  # in sway, it and the column above turn their joint apart
    free_height: float | None = None  # the part that a partial infill leaves free
    one_sided_infill: bool = False
    leads: tuple[bool, bool] = (True, True)  # in sway, its head has more moment than the foot above


@dataclass(frozen=True, eq=False)
class Frame:
    """Equal only to itself, so that what is worked out for it can be remembered cheaply."""

    beams: tuple[Beam, ...]
    columns: tuple[Column, ...]
    concrete: str  # "C25/30"
    steel: str  # "B450C"
    ductility: Literal["A", "B"] | None  # None is non-dissipative
    q0: float
    periods: Pair  # the fundamental ones
    TC: float
    edition: Literal[2018, 2008] = 2018
