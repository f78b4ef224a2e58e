"""The modes, and the storeys under the earthquake: shears, second-order effects and drifts."""

from dataclasses import dataclass

from xl_ntc.analysis.frame_building import properties, storey_results
from xl_ntc.analysis.frame_building.description import with_earthquake
from xl_ntc.analysis.frame_building.tables import MOST_STOREYS
from xl_ntc.analysis.static.displacements import drift_check, drift_limit, stability_check
from xl_ntc.templates.frame_building.actions import Actions
from xl_ntc.templates.frame_building.data import Data
from xl_ntc.templates.frame_building.properties import AXES
from xl_ntc.templates.kit import ByCase, Form, Part, Sheet, Value, larger, not_required
from xl_ntc.templates.shared.usual import ask_drift_rule

_SECTIONS = {"x": "Earthquake along x, at SLV", "y": "Earthquake along y, at SLV"}
_THETAS = {"x": "Second order along x", "y": "Second order along y"}
_DRIFTS = {"x": "Drift along x", "y": "Drift along y"}
_RULES = {
    "sway": "Fundamental combination: second order within 10%",
    "flat_beams": 'Class "A": no beam within the floor\'s depth',
    "pendulum": "One storey: N_Ed ≤ 0.3·A_c·f_cd",
}


@dataclass(frozen=True)
class Analysis:
    """By direction, x and y. ``sways`` are each floor's largest displacements at SLV, in mm."""

    T1: ByCase[Value]
    base_shear: ByCase[Value]
    sways: ByCase[Value]
    theta: Value

    @property
    def T1_by_axis(self) -> ByCase[Value]:
        """By X and Y, as the other templates' sheets name the directions."""
        return ByCase({axis.upper(): period for axis, period in self.T1.items()})


def add_analysis(part: Part, data: Data, actions: Actions) -> Analysis:
    T1 = _modes(part.sheet("Modes", "Natural modes"), data)
    actions.seismic.structure.T1.link(larger(*T1.values()))
    data.model.set(
        part.call("model", with_earthquake, model=data.building, earthquake=_earthquake(data, actions)).result
    )
    sheet = part.sheet("Storeys", "Seismic response of the storeys")
    calls = sheet.calls(
        "along", storey_results.storey_response, AXES, model=data.model, direction=ByCase(x="X", y="Y")
    )
    sheet.section("Base shears")
    show = sheet.cases(AXES, 2).showing(calls, digits=1, out=True)
    show("Sd", "Design ordinate at the fundamental period", "S_d(T_1)", digits=3)
    base_shear = show("base_shear", "Modal base shear", "V_b", bold=True)
    show("Fh", "That of the lateral force method, as a cross-check", "F_h")
    show("V_wind", "Characteristic base shear of the wind", "V_w")
    show("mu_d", "Displacement ductility factor", "μ_d", digits=2)
    found, sways = {axis: call.table(data.storeys.rows) for axis, call in calls.items()}, ByCase[Value]()
    for axis, own in found.items():
        sheet.section(_SECTIONS[axis])
        table = data.by_floor(sheet, f"storeys_{axis}", "Storey")
        column = table.showing(own, unit="kN", digits=1)
        column("P", "Load above", "P", span=2)
        column("V", "Shear", "V", span=2)
        column("dr", "Drift at the centre", "d_r", unit="mm", digits=2)
        sways[axis] = column("d_max", "Largest displacement", "d_E", unit="mm", span=2)
        theta = column("theta", "Index", "θ", unit="", digits=4, span=2)
        table.check(
            f"storey_theta_{axis}",
            _THETAS[axis],
            sheet.call(f"index_{axis}", stability_check, theta=theta).check(),
        )
    sheet.note(
        "Each quantity is found mode by mode and then combined (CQC). θ is P·d_r/(V·h), under one component. "
        "The largest displacement is that of any column, with accidental torsion and 100/30."
    )
    rule = _drift_rule(sheet, actions)
    for axis, own in found.items():
        table = data.by_floor(sheet, f"drifts_{axis}", "Storey")
        column = table.showing(own, unit="mm", digits=2, span=3)
        column("d_service", "Displacement of the centre", f"d_{axis}")
        drift = column("drift", "Largest drift of any column", f"d_{{r,{axis}}}")
        call = sheet.call(f"drift_{axis}", drift_check, rule, drift=drift / 1000, h=data.storeys.inputs.h)
        table.column("limit", "Limit", 1000 * call.check().capacity, unit="mm", symbol="d_lim", span=3)
        table.check(f"storey_drift_{axis}", _DRIFTS[axis], call.check())
    return Analysis(T1, base_shear, sways, _whole(sheet, data))


def _modes(sheet: Sheet, data: Data) -> ByCase[Value]:
    call = sheet.call("modes", properties.building_modes, model=data.building)
    sheet.section("Fundamental periods")
    label = "Period of the mode with the most mass"
    T1 = sheet.cases(AXES, 2).result(call, "T1", label, symbol="T_1", digits=4, out=True, bold=True)
    sheet.section("Periods and participating masses")
    found = call.table(3 * MOST_STOREYS)
    table = sheet.table("modes", found.rows, out=True)
    show = table.showing(found, digits="0.0%", span=2)
    show("mode", "Mode", "n", digits=0)
    show("period", "Period", "T", unit="s", digits=4)
    show("mass_x", "Mass along x", "M_x")
    show("mass_y", "Mass along y", "M_y")
    show("mass_rz", "Mass in torsion", "M_θ")
    sheet.note("All the modes are used, three for each rigid floor, so they hold all the mass (§7.3.3.1).")
    return T1


def _earthquake(data: Data, actions: Actions) -> dict[str, Value]:
    action, site = actions.seismic, actions.seismic.site
    hazard = {
        f"{key.removesuffix('_star')}_{state}": values[state]
        for key, values in site.hazard.used.items()
        for state in ("SLD", "SLO")
    }
    return {
        **site.at("SLV").without("edition"),
        **hazard,
        **action.structure.only("dissipative", "ductility"),
        **{"q": action.q, "q0": action.q0, "q_SLD": action.q_SLD, "use_class": site.use_class},
        **data.torsion,
    }


def _drift_rule(sheet: Sheet, actions: Actions) -> Form:
    sheet.section("Drifts, from the elastic spectrum")
    rule = sheet.form()
    ask_drift_rule(rule)
    rule["use_class"] = actions.seismic.site.use_class
    show = sheet.showing(sheet.call("drift_rule", drift_limit, rule), "drift_", out=True)
    show("limit_state", "Limit state", "")
    show("limit", "Limit on the drift", "d_r/h", digits=4)
    return rule


def _whole(sheet: Sheet, data: Data) -> Value:
    sheet.section("The building as a whole")
    call = sheet.call("whole", storey_results.building_checks, model=data.model)
    show = sheet.showing(call, digits=3, out=True)
    theta = show("theta", "Largest index", "θ", digits=4)
    show("theta_factor", "Factor on the forces: 1/(1 − θ) from θ = 0.1", "")
    show("SLD_factor", "Use classes III and IV: factor on the forces for strength at SLD", "")
    sheet.check("storey_sway", _RULES["sway"], call.check("sway"), digits=3)
    sheet.check("flat_beams", _RULES["flat_beams"], call.check("flat_beams"), sides=False, minor=True)
    sheet.check("pendulum", _RULES["pendulum"], call.check("pendulum", unit="kN"), digits=0)
    waived = not_required("a building with a member that needs it is refused", "§7.2.2")
    sheet.check("vertical", "Vertical component of the earthquake", waived, sides=False, minor=True)
    return theta
