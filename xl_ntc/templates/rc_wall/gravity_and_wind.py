"""The walls outside the seismic combination."""

from xl_ntc.concrete.walls.gravity_and_wind import uls_check
from xl_ntc.concrete.walls.records import UlsForces
from xl_ntc.templates.kit import InputColumn, Named, Part
from xl_ntc.templates.rc_wall.base import BENDING
from xl_ntc.templates.rc_wall.data import Data


def add_gravity_and_wind(part: Part, data: Data) -> Named[InputColumn]:
    """Returns the columns of the forces."""
    sheet = part.sheet("Walls ULS", "Concrete walls: gravity and wind", landscape=True)
    sheet.section("ULS forces at the base (a wall with none is not checked)")
    forces = data.table(sheet, "uls_forces", of=UlsForces)
    forces.ask("N_min", "Least force", required=False, digits=1)
    forces.ask("N_max", "Largest force", required=False, digits=1)
    forces.ask("M", "Moment in plane", required=False, digits=1)
    forces.ask("M_weak", "Moment out of plane", required=False, digits=1)
    forces.ask("V", "Shear", required=False, digits=1)
    uls = data.call(sheet, "uls", uls_check, uls_forces=forces)
    sheet.section("Checks at ULS")
    table = data.table(sheet, "gravity_and_wind", out=True)
    show = table.showing(uls, digits=1)
    show("N_min", "Least force")
    show("N_max", "Largest force")
    show("M_Ed", "Moment in plane", key="M")
    show("M_weak", "Moment out of plane", "M_{⊥}")
    table.checks(uls, {"bending": BENDING, "upper_bending": "Bending at z"}, "wind_")
    show("V_Ed", "Shear", key="V")
    show("V_Rd", "Resistance")
    table.check("wind_shear_check", "Shear", uls.check("shear"))
    table.check("slenderness", "Slenderness out of plane", uls.check("slenderness"))
    sheet.note(
        "The whole wind goes with any axial force between the two extremes, and the least eccentricity "
        "is added out of plane. The height z is checked if the bars change there, with N from 0 to "
        "N_max. V_Rd has struts at 45° and the lesser horizontal steel. Beyond the slenderness limit a "
        "second-order analysis is needed."
    )
    sheet.section("Checks that this workbook does not make")
    sheet.omit("shear_across", "Shear out of plane", "shear out of the plane", "§4.1.2.3.5.1")
    sheet.omit("service", "Stresses and cracks in service", "service states", "§4.1.2.2")
    return forces.inputs
