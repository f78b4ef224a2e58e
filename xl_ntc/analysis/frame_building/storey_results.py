"""A frame building's storeys under the earthquake, and the rules on the building as a whole."""

from typing import Annotated, Literal

import numpy as np

from xl_ntc.analysis.frame_building.argument import EXAMPLE_MODEL, ModelText
from xl_ntc.analysis.frame_building.building import Building, from_the_top
from xl_ntc.analysis.frame_building.properties import TYPES, is_one_storey_frame
from xl_ntc.analysis.frame_building.seismic import Seismic
from xl_ntc.analysis.modal.member_tables import numbered_rows
from xl_ntc.concrete.materials import parse_concrete
from xl_ntc.core import (
    Check,
    Checklist,
    Choice,
    Omission,
    Result,
    Rows,
    Working,
    check,
    checklist,
    condition,
    not_required,
    sheet_function,
)

_NEGLIGIBLE_SWAY = 0.1  # of the first-order effects, §4.1.1.4
_CRACKED_AT_ULS = 0.5
_PENDULUM_COMPRESSION = 0.3

Direction = Annotated[Literal["X", "Y"], Choice(help="Direction of the earthquake.")]


@sheet_function("FRAME_BUILDING_STOREYS", "§7.3.3.1", example=(EXAMPLE_MODEL, "X"))
def storey_response(model: ModelText, direction: Direction) -> Result[Rows]:
    """A frame building's storeys under the earthquake along x or y, by CQC: a header and a row per floor.

    With the masses at their centres: P and V (kN), dr (mm, at SLV) and theta; d_service (mm), the centre's
    displacement under the elastic spectrum of SLD or SLO. At the worst column, with torsion, 100/30 and
    1/(1 − theta): drift (mm) under that spectrum, and d_max (mm) at SLV. V_wind (kN) is characteristic.
    Items: Sd (g), mu_d, base_shear, Fh (that of the lateral force method), V_wind.
    """
    working, seismic, axis = Working(), model.seismic, "XY".index(direction)
    building, design = seismic.building, seismic.design
    wind = from_the_top(np.array([(each.wind_x, each.wind_y)[axis] for each in building.layout.storeys]))
    working.add("Sd", seismic.action.shape.acceleration(building.periods[axis]), "g", "§3.2.3.5")
    mu_d = working.add("mu_d", float(seismic.mu_d[axis]), "", "[7.3.9]")
    working.add("base_shear", float(design.shear[axis, 0]), "kN", "[7.3.4]")
    working.add("Fh", seismic.static_shear(seismic.action, axis), "kN", "§7.3.3.2")
    working.add("V_wind", float(wind[0]), "kN", "§3.3")
    return working.result(
        numbered_rows(
            "floor",
            P=seismic.P,
            V=design.shear[axis],
            dr=1000 * mu_d * design.drift[axis],
            theta=seismic.theta[axis],
            d_service=1000 * seismic.storeys(seismic.service).displacement[axis],
            drift=1000 * seismic.service_drifts[axis],
            d_max=1000 * seismic.displacements[axis],
            V_wind=wind,
        )
    )


@sheet_function("FRAME_BUILDING_CHECKS", "§7.4.3", example=(EXAMPLE_MODEL,))
def building_checks(model: ModelText) -> Checklist:
    """The rules on a frame building as a whole: the checks sway, flat_beams and pendulum.

    sway keeps the second-order effects of the fundamental combination within 10%. Items: theta, the largest
    of any storey; theta_factor and SLD_factor, which multiply the seismic forces.
    """
    working, seismic = Working(), model.seismic
    working.add("theta", float(seismic.theta.max()), "", "[7.3.3]")
    working.add("theta_factor", seismic.theta_factor, "", "§7.3.1")
    working.add("SLD_factor", seismic.SLD_factor, "", "Tab. 7.3.III")
    checks = {
        "sway": _sway(seismic.building),
        "flat_beams": _flat_beams(seismic),
        "pendulum": _pendulum(seismic),
    }
    return checklist(checks, working)


def _sway(building: Building) -> Check:
    """On the storey where it is worst."""
    loads = building.by_storey(building.gravity.uprights.fully_loaded()[1, :, 0, 0])
    stiffness = building.sway(building.uncracked).stiffness.min(axis=0)
    at, working = int(np.argmax(loads / stiffness / building.heights)), Working()
    working.note("the storey's sway stiffness at ULS is half the uncracked one", "§4.1.1.1")
    working.add("storey", at + 1)
    P, k = working.add("P", float(loads[at]), "kN", "[2.5.1]"), working.add("k", float(stiffness[at]), "kN/m")
    h = working.add("h", float(building.heights[at]), "m")
    index = working.add("theta", P / (_CRACKED_AT_ULS * k * h), "", "§4.1.1.4")
    return check(index, _NEGLIGIBLE_SWAY, "", "§4.1.1.4", working)


def _flat_beams(seismic: Seismic) -> Check | Omission:
    if not seismic.given.dissipative or seismic.given.ductility == "B":
        return not_required("only class A excludes beams within the floor's depth", "§7.4.3.2")
    building = seismic.building
    primary = (span for span in building.spans if span.is_between_uprights)
    return condition(all(span.h > building.layout.basis.slab for span in primary), "§7.4.3.2")


def _pendulum(seismic: Seismic) -> Check | Omission:
    building = seismic.building
    if not (seismic.given.dissipative and is_one_storey_frame(building)):
        return not_required("the building is no dissipative frame of one storey", TYPES)
    forces = building.gravity.uprights.lasting[:, 0, 0] + seismic.forces.uprights[:, :, 0, 0].max(axis=0)
    columns = [
        (float(force), each.sides[0] * each.sides[1])
        for force, each in zip(forces, building.skeleton.uprights, strict=True)
        if not each.is_wall
    ]
    working, (force, area) = Working(), max(columns, key=lambda each: each[0] / each[1])
    N_Ed, Ac = working.add("N_Ed", force, "kN", "[2.5.5]"), working.add("Ac", area, "mm²")
    fcd = working.add("fcd", parse_concrete(building.layout.basis.concrete).fcd, "MPa", "[4.1.3]")
    return check(N_Ed, _PENDULUM_COMPRESSION * Ac * fcd / 1000, "kN", TYPES, working)
