"""Centres of stiffness, and torsional flexibility (§7.4.3.1)."""

import math

import numpy as np

from xl_ntc.analysis.modal.layout import Building
from xl_ntc.analysis.modal.member_tables import numbered_rows
from xl_ntc.analysis.modal.model import solved
from xl_ntc.analysis.modal.tables import (
    EXAMPLE,
    BeamModulus,
    Beams,
    Floors,
    Member,
    Members,
    Modulus,
    ShearFactor,
    ShearModulus,
)
from xl_ntc.core import Edition, Floats, InputError, Result, Rows, Working, sheet_function
from xl_ntc.core.checks import RATIO_DIGITS

CLAUSE = "§7.4.3.1"


@sheet_function("BUILDING_CENTRES", CLAUSE, example=EXAMPLE)
def centres(
    floors: Floors,
    members: Members,
    E: Modulus,
    G: ShearModulus = None,
    shear_factor: ShearFactor = 1.2,
    beams: Beams = (),
    E_beams: BeamModulus = None,
    edition: Edition = 2018,
) -> Result[Rows]:
    """Centres of mass and of stiffness, and the torsional radius, as a header and a row per floor, in m.

    A floor's centre of stiffness is where a force on that floor alone does not turn it. Columns: floor,
    x_mass, y_mass, x_stiffness, y_stiffness; ex and ey, from the centre of stiffness to that of mass; r, the
    root of the torsional stiffness over the larger lateral one; ls, the mass's radius of gyration; r_ratio,
    which is r/ls. Items: r_ratio (the lowest), limit, torsionally_flexible (TRUE or FALSE), and offset_ratio,
    the largest ex/r or ey/r.
    """
    model, count = solved(Building(floors, members, E, G, shear_factor, beams, E_beams)), len(floors)
    own = np.einsum("iaib->iab", np.linalg.inv(model.stiffness).reshape(count, 3, count, 3))
    ls = np.sqrt(model.masses[:, 2] / model.masses[:, 0])
    return centres_from(own, model.layout.centroids, ls, edition)


def centres_from(own: Floats, centroids: Floats, ls: Floats, edition: int) -> Result[Rows]:
    """``own`` is floor × 3 × 3: each floor's flexibility at its centroid, under loads on it alone."""
    coupling, turning = own[:, :2, 2], own[:, 2, 2]
    offset = np.column_stack([-coupling[:, 1], coupling[:, 0]]) / turning[:, None]
    lateral = own[:, :2, :2] - coupling[:, :, None] * coupling[:, None, :] / turning[:, None, None]
    r = np.sqrt(np.linalg.eigvalsh(lateral)[:, 0] / turning)
    working = Working()
    lowest = round(working.add("r_ratio", float((r / ls).min()), "", CLAUSE), RATIO_DIGITS)
    limit = working.add("limit", 1.0 if edition == 2018 else 0.8, "", CLAUSE)
    working.add("torsionally_flexible", lowest < limit if edition == 2018 else lowest <= limit, "", CLAUSE)
    if edition == 2008:
        working.unconfirmed("the limit of r/ls in NTC 2008", CLAUSE)
    working.add("offset_ratio", float((np.abs(offset).max(axis=1) / r).max()), "", "EN 1998-1 §4.2.3.2")
    (x, y), (dx, dy) = centroids.T, offset.T
    places = {"x_mass": x, "y_mass": y, "x_stiffness": x + dx, "y_stiffness": y + dy}
    return working.result(numbered_rows("floor", **places, ex=-dx, ey=-dy, r=r, ls=ls, r_ratio=r / ls))


@sheet_function("BUILDING_INERTIA_CENTRE", CLAUSE, example=EXAMPLE[1:2])
def centre_by_inertia(members: Members) -> Result[Rows]:
    """A cross-check of BUILDING_CENTRES by moments of inertia: a header, and a row per member.

    It holds for cantilevers of one height, parallel to the axes and without shear strain. Columns: name,
    length (m), Jx (m⁴, for an earthquake along x), Jx_y (m⁵), Jy, Jy_x. Items: the sums Jx, Jx_y, Jy and
    Jy_x, and the centre x, y.
    """
    working, rows = Working(), []
    for member in members:
        Jx, Jy = _inertia(member, member.bx, member.by), _inertia(member, member.by, member.bx)
        rows.append([member.name, max(member.bx, member.by) / 1000, Jx, Jx * member.y, Jy, Jy * member.x])
    if all(member.pinned for member in members):
        raise InputError("all of them are pinned", argument="members")
    units = {"Jx": "m⁴", "Jx_y": "m⁵", "Jy": "m⁴", "Jy_x": "m⁵"}
    Jx, Jx_y, Jy, Jy_x = (
        working.add(symbol, float(np.sum([row[at] for row in rows])), unit)
        for at, (symbol, unit) in enumerate(units.items(), 2)
    )
    working.add("x", Jy_x / Jy, "m")
    working.add("y", Jx_y / Jx, "m")
    return working.result([["name", "length", *units], *rows])


def _inertia(member: Member, along: float, across: float) -> float:
    angle = math.radians(member.angle)
    depth_squared = (along * math.cos(angle)) ** 2 + (across * math.sin(angle)) ** 2
    return 0.0 if member.pinned else member.stiffness * along * across * depth_squared / 12e12
