"""The deflections and the vibration of a joist, a rafter or a purlin (§4.4.7)."""

import math

from xl_ntc.core import Check, Omission, Working, not_required
from xl_ntc.core.checks import tightest
from xl_ntc.timber import service, statics
from xl_ntc.timber.beam_model import Model
from xl_ntc.timber.factors import creep_factor
from xl_ntc.timber.loads import LineLoads
from xl_ntc.timber.section import Section
from xl_ntc.timber.service import CIRCULAR, CLAUSE, Comfort


def _extremes(model: Model, line: LineLoads, kind: str, k_def: float) -> tuple[float, float]:
    """The least and the largest load for the deflection that is variable, total or final."""
    variable = line.variable(model.loads, "characteristic")
    if kind == "variable":
        return -line.w_up, variable
    g = line.g_1 + line.g_2
    if kind == "total":
        return g - line.w_up, g + variable
    lasting = g + line.variable(model.loads, "quasi_permanent")
    return service.final_deflection(g - line.w_up, g, k_def), service.final_deflection(
        g + variable, lasting, k_def
    )


def _deflection_check(model: Model, kind: str, divisor: float, EI: float, GA: float, k_def: float) -> Check:
    """That of the governing span."""
    beam, scheme, given = model.beam, model.scheme, Working()
    low, high = _extremes(model, model.across, kind, k_def)
    high = given.add("q_k", high, "kN/m", "[C4.4.3]" if kind == "final" else "[2.5.2]")
    if kind == "final":
        given.unpublished("[C4.4.3]")
    extra = 0.0
    if model.balcony:
        extra = (
            given.add("q_a_k", _extremes(model, model.balcony, kind, k_def)[1], "kN/m", "Tab. 3.1.II") - high
        )
    checks = []
    for index, length in enumerate(scheme.lengths):
        working, is_overhang = given.copy(), scheme.is_overhang(index)
        L = working.add("L", 2 * length if is_overhang else length, "m", CLAUSE)
        if scheme.is_simple and high >= -low:
            u = service.simple_deflection(high, L, EI, GA)
            down, up = u, -low / high * u if low < 0 else 0.0
        else:
            u = statics.deflection(scheme, index, low, high, EI, GA, extra)
            down, up = statics.deflections(scheme, index, low, high, EI, GA, extra)
        u = working.add("u_z", u, "mm", CLAUSE)
        if kind == "final" and beam.camber and not is_overhang:
            # A camber eases a sag, but adds to the rise of a span that is lifted.
            if up > down or (low < 0 and up + beam.camber > down - beam.camber):
                u = working.add("u_net", working.add("u_z", up, "mm", CLAUSE) + beam.camber, "mm", "[C4.4.2]")
            else:
                u = working.add("u_net", u - beam.camber, "mm", "[C4.4.2]")
        if model.is_biaxial:
            sideways = _extremes(model, model.along, kind, k_def)
            u_y = statics.deflection(scheme, index, *sideways, EI * (beam.b / beam.h) ** 2, GA)
            u = math.hypot(u, working.add("u_y", u_y, "mm", CLAUSE))
        checks.append(service.deflection_check(working, u, L, divisor))
    return tightest(*checks)


def _joist(model: Model, working: Working, EI: float, GA: float) -> service.Joist:
    line, scheme = model.across, model.scheme
    q = working.add(
        "q_qp", line.g_1 + line.g_2 + line.variable(model.loads, "quasi_permanent"), "kN/m", "[2.5.4]"
    )
    extra = (model.balcony or line).variable(model.loads, "quasi_permanent") + line.g_1 + line.g_2 - q
    L = working.add("L_max", max(scheme.spans), "m", CIRCULAR)
    if scheme.is_simple:
        u = service.simple_deflection(q, L, EI, GA)
    else:
        # The first mode swings neighbouring spans in opposite ways.
        u = max(statics.deflection(scheme, at, -q, q, EI, GA, extra) for at in range(len(scheme.lengths)))
    f_1 = service.frequency_of(working, working.add("u_qp", u, "mm", CIRCULAR))
    # Continuity only stiffens, so each span and each overhang is taken on a simple span.
    ends = ((scheme.left, scheme.spans[0]), (scheme.right, scheme.spans[-1]))
    flexibility = max([L**3 / 48, *(a**2 * (a + span) / 3 for a, span in ends if a)])
    u_1 = working.add("u_1", flexibility / EI * 1000, "mm/kN", service.FOOTFALL)
    return service.Joist(L, model.beam.spacing, EI, q, f_1, u_1)


def _creep_check(model: Model) -> Check:
    beam, working, g = model.beam, Working(), model.across.g_1 + model.across.g_2
    M = max(statics.extreme("sagging", model.scheme, g, g), statics.extreme("hogging", model.scheme, g, g))
    M = working.add("M_G", M, "kNm", CIRCULAR)
    sigma = Section(beam.b, beam.h, beam.timber, 1.0).sigma_m_y(working, M)
    return service.creep_check(working, sigma, beam.timber.f_m_k)


def service_checks(model: Model, working: Working, comfort: Comfort) -> dict[str, Check | Omission]:
    beam = model.beam
    EI = working.add("EI", beam.timber.E_0_mean * beam.b * beam.h**3 / 12 / 1e9, "kNm²", CLAUSE)
    GA = working.add("GA", service.shear_stiffness(beam.timber.G_mean, beam.b, beam.h), "kN", CIRCULAR)
    k_def = working.add("k_def", creep_factor(beam.service_class, beam.wet), "", "Tab. 4.4.V")
    of_floors = not_required("it is asked of floors alone", CIRCULAR)
    total: Check | Omission = service.NO_TOTAL_LIMIT if beam.role == "floor" else of_floors
    if beam.n_total:
        total = _deflection_check(model, "total", beam.n_total, EI, GA, k_def)
    checks = {
        "variable": _deflection_check(model, "variable", beam.n_variable, EI, GA, k_def),
        "total": total,
        "final": _deflection_check(model, "final", beam.n_final, EI, GA, k_def),
    }
    if beam.role != "floor":
        return checks | dict.fromkeys(("creep", *service.VIBRATION_CHECKS), of_floors)
    return (
        checks
        | {"creep": _creep_check(model)}
        | service.vibration_checks(_joist(model, working, EI, GA), comfort)
    )
