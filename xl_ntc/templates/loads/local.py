"""Actions on parts of the building: drifted snow, wind on cladding and canopies, and temperature."""

from xl_ntc.actions import snow_drifts, temperature, wind_canopies
from xl_ntc.actions.snow import Pitch, duopitch_shapes
from xl_ntc.actions.wind import Height
from xl_ntc.actions.wind_coefficients import LoadedArea
from xl_ntc.actions.wind_envelope import CLADDING_SURFACES, CladdingZone, cladding_pressures
from xl_ntc.templates.kit import (
    Options,
    Part,
    Sheet,
    Spelt,
    Value,
    Words,
    all_of,
    any_of,
    given_or,
    larger,
    lesser,
)
from xl_ntc.templates.loads.variable import Roof, Site, Variable
from xl_ntc.templates.loads.wind import Wind

_OBSTACLES = Options.spelt_out({"parapet": "parapetto", "step": "gradino"})
_CANOPIES = Options.spelt_out({"monopitch": "falda_singola", "duopitch": "falda_doppia"})
_STRUCTURES = Options({"concrete": Spelt("calcestruzzo", "concrete"), "steel": Spelt("acciaio", "steel")})


def add_local_actions(part: Part, variable: Variable, wind: Wind, parapet_height: Value) -> None:
    sheet = part.sheet("Local actions", "Drifts, local wind and temperature")
    sheet.note("These actions are in no other sheet's loads: add them to the members that bear them.")
    sheet.warn_unless(
        sheet.edition.is_(2018),
        "This sheet follows NTC 2018 and its Circolare of 2019: its values are not results of NTC 2008.",
    )
    _snow(sheet, variable.site, variable.roof, parapet_height)
    _other_drifts(sheet, variable.roof)
    _cladding(sheet, variable.roof, wind)
    _canopies(sheet, wind)
    _temperature(sheet, variable.site, variable.roof)


def _snow(sheet: Sheet, site: Site, roof: Roof, parapet_height: Value) -> None:
    sheet.section("Snow that gathers on the roof")
    qsn = roof.snow.item("qsn")
    with sheet.when("parapet", all_of(roof.holds_snow.is_yes, parapet_height > 0)):
        drift = sheet.call(
            "parapet_drift",
            snow_drifts.drift,
            obstacle="parapet",
            qsk=qsn,
            height=parapet_height,
            exposure=roof.exposure,
            Ct=roof.Ct,
        )
        clause = drift.clause("mu2")
        sheet.result(drift, "mu2", "Shape factor at the parapet", key="parapet_mu2", clause=clause, out=True)
        sheet.result(drift, "q2", "Snow load at the parapet", key="parapet_q2", out=True, bold=True)
        sheet.result(drift, "ls", "Length of the drift", key="parapet_ls", clause=clause, out=True)
    eaves = sheet.call("eaves", snow_drifts.overhang, qs=roof.qs, altitude=site.altitude)
    sheet.result(eaves, "qse", "Snow that overhangs the eaves, above 800 m", out=True)
    label = "Distance in plan between snow guards (optional)"
    spacing = sheet.input("snow_guard_spacing", label, snow_drifts.RoofWidth, symbol="b", required=False)
    with sheet.when("guards", spacing.is_given):
        sheet.require(
            roof.holds_snow.is_yes, "Snow guards hold the snow: say so on the sheet of variable loads."
        )
        guard = sheet.call("guard", snow_drifts.guard, qs=roof.qs, width=spacing, pitch=roof.pitch)
        sheet.result(guard, "Fs", "Force on a snow guard", key="snow_guard_force", out=True)
    sheet.subsection("Shape factors on the two slopes of a duopitch roof")
    with sheet.when("pitched", roof.pitch > 0):
        shapes = sheet.call(
            "slopes", duopitch_shapes, left=roof.pitch, right=roof.pitch, parapet=roof.holds_snow
        )
        found = shapes.table(3, exact=True)
        table = sheet.table("snow_arrangements", found.rows, spread=False)
        table.column(
            "arrangement", "Case", found.column("arrangement"), symbol="", clause="Fig. 3.4.3", span=2
        )
        table.column("left", "First slope", found.column("left"), symbol="μ", span=2)
        table.column("right", "Second slope", found.column("right"), symbol="μ", span=2)


def _other_drifts(sheet: Sheet, roof: Roof) -> None:
    sheet.section("Snow against higher buildings and other obstacles")
    table = sheet.table("snow_drifts", 4, required=False, out=True)
    table.input("name", "Place", str, span=2)
    obstacle = table.input("obstacle", "Obstacle", _OBSTACLES)
    is_step = obstacle.is_("step")
    call = sheet.call(
        "drifts_of_snow",
        snow_drifts.drift,
        obstacle=obstacle,
        qsk=roof.snow.item("qsn"),
        height=table.input("height", "Height", snow_drifts.Rise),
        upper_width=table.input("b1", "Higher width", snow_drifts.RoofWidth, required=is_step),
        lower_width=table.input("b2", "Lower width", snow_drifts.RoofWidth, required=is_step),
        upper_pitch=table.input("pitch", "Higher slope: pitch", Pitch, required=is_step),
        slope_width=table.input("slope", "Higher slope: width", snow_drifts.RoofWidth, required=False),
        exposure=roof.exposure,
        Ct=roof.Ct,
    )
    for item, label in (
        ("mu2", "Factor"),
        ("q2", "At the obstacle"),
        ("q1", "Beyond the drift"),
        ("ls", "Length"),
    ):
        table.result(call, item, label, clause="")


def _cladding(sheet: Sheet, roof: Roof, wind: Wind) -> None:
    sheet.section("Net wind on cladding and its fixings")
    sheet.note("The zones are those of the figures of §C3.3.8.1. A negative pressure pulls outwards.")
    sample = [(Words("Corner panel"), "wall", "A", 1), (Words("Façade panel"), "wall", "D", 10)]
    table = sheet.table("cladding_wind", 6, sample, required=False, out=True)
    table.input("name", "Part", str, span=3)
    call = sheet.call(
        "cladding",
        cladding_pressures,
        p=wind.p_top,
        surface=table.input("surface", "Surface", Options.spelt_out(CLADDING_SURFACES), span=3),
        zone=table.input("zone", "Zone", CladdingZone),
        area=table.input("area", "Loaded area", LoadedArea),
        height=wind.height,
        depth=sheet.define("shorter_side", lesser(*roof.sides.values())),
        pitch=roof.pitch,
    )
    for item, label, symbol in (
        ("cpe_min", "Lowest", "c_pe"),
        ("cpe_max", "Highest", "c_pe"),
        ("p_min", "Lowest", "p"),
        ("p_max", "Highest", "p"),
    ):
        table.result(call, item, label, symbol=symbol)


def _canopies(sheet: Sheet, wind: Wind) -> None:
    sheet.section("Wind on canopies")
    table = sheet.table("canopies", 3, required=False, out=True)
    table.input("name", "Canopy", str, span=2)
    call = sheet.call(
        "canopy",
        wind_canopies.canopy_forces,
        shape=table.input("shape", "Form", _CANOPIES, span=2),
        pitch=table.input("pitch", "Inclination", wind_canopies.CanopyPitch),
        z=table.input("z", "Height", Height),
        area=table.input("area", "Area of a slope", LoadedArea),
        blockage=table.input(
            "blockage", "Blockage (blank: the worst)", wind_canopies.Blockage, required=False
        ),
        **wind.exposure.arguments,
    )
    for item, label, symbol in (
        ("min", "Upwards", "c_F"),
        ("max", "Downwards", "c_F"),
        ("F_up", "Upwards", "F"),
        ("F_down", "Downwards", "F"),
    ):
        table.result(call, item, label, symbol=symbol, clause="§C3.3.8.2")


def _temperature(sheet: Sheet, site: Site, roof: Roof) -> None:
    sheet.section("Temperature")
    label = "Temperature zone (if blank, the municipality's)"
    given = sheet.input(
        "temperature_zone_given", label, temperature.TemperatureZone, clause="§3.5.2", required=False
    )
    with sheet.when("temperature_zone", any_of(given.is_given, site.needs_municipality)):
        found = sheet.call(
            "town_temperature",
            temperature.temperature_zone,
            municipality=site.municipality,
            province=site.province,
        ).where(given.is_blank)
        zone = sheet.value(
            "temperature_zone", "Temperature zone", given_or(given, found.result), clause="§3.5.2", out=True
        )
        air = sheet.call("air", temperature.air_temperature, zone=zone, altitude=site.altitude, edition=None)
        for item, label in (("T_min", "Lowest air temperature"), ("T_max", "Highest air temperature")):
            sheet.result(air, item, label, clause=air.clause(item), digits=1, out=True)
    change = sheet.call(
        "thermal",
        temperature.uniform_change,
        structure=sheet.input("thermal_structure", "Material of the structure", _STRUCTURES, "steel"),
        exposed=sheet.input("thermal_exposed", "The structure is exposed", bool, True, clause="Tab. 3.5.II"),
        length=larger(*roof.sides.values()),
    )
    sheet.result(
        change, "delta_Tu", "Uniform change, either way", symbol="ΔT_u", digits=0, out=True, bold=True
    )
    label = "Free movement of the longer side, either way"
    sheet.result(change, "movement", label, key="thermal_movement", symbol="ΔL", digits=1, out=True)
