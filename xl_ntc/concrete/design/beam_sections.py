"""One section of a beam. A building has few that differ, so each is worked out once."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from xl_ntc.concrete.bar_text import BarSet
from xl_ntc.concrete.design.choosing_bars import sizes_of
from xl_ntc.concrete.design.diagrams import FACES, TOP
from xl_ntc.concrete.design.domains import plain_numbers
from xl_ntc.concrete.design.findings import Finding, applied, finding, findings_in, given, resting_on
from xl_ntc.concrete.design.structure import Structure
from xl_ntc.concrete.frames.bar_fit import BarRow
from xl_ntc.concrete.frames.beam_detailing import beam_detailing, effective_depth
from xl_ntc.concrete.frames.bending import as_array, beam_resistance
from xl_ntc.concrete.frames.hoops import Links
from xl_ntc.concrete.frames.limits import at_least, at_most
from xl_ntc.concrete.materials import concrete_properties, rebar_properties
from xl_ntc.concrete.minimum_steel import beam_minimum_links
from xl_ntc.concrete.section.detailing import BEAMS, steel_limits
from xl_ntc.concrete.section.ductility import yield_moment
from xl_ntc.concrete.section.layouts import rectangle_bars, rectangle_outline
from xl_ntc.concrete.section.model import Section, read_section
from xl_ntc.concrete.section.required_steel import ductile_depth
from xl_ntc.concrete.section.resistance import describe_plane, failure
from xl_ntc.concrete.section.service import crack_limit, crack_width, mean_strain, width_of_cracks
from xl_ntc.core import Floats, Result, Working, check, checklist

LINK_RULES = ("link_area", "link_diameter", "link_spacing", "bond_cover", "cover")
_ANGLES = (180.0, 0.0)  # of the moments that stretch the top and the bottom
_BOTH_WAYS = np.array([[0.0, 1.0, 0.0], [0.0, -1.0, 0.0]])
_ANY_LINKS = Links(2, 8.0, 100.0)


class ServiceLimits(NamedTuple):
    sigma_characteristic: float
    sigma_quasi_permanent: float
    sigma_steel: float
    w_frequent: float
    w_quasi_permanent: float


@lru_cache(maxsize=4)
def service_limits(structure: Structure) -> ServiceLimits:
    concrete, exposure = concrete_properties(structure.concrete), structure.basis.exposure
    return ServiceLimits(
        concrete["sigma_characteristic"],
        concrete["sigma_quasi_permanent"],
        rebar_properties(structure.steel)["sigma_characteristic"],
        crack_limit(exposure, "frequent").value,
        crack_limit(exposure, "quasi_permanent").value,
    )


class _Cracked(NamedTuple):
    """With no axial force the stresses are in proportion to the moment, and the cracks keep their places."""

    sigma_c: float
    sigma_s: float
    rho_eff: float
    Delta_sm: float


class BeamSection:
    def __init__(self, structure: Structure, b: float, h: float, top: BarSet, bottom: BarSet) -> None:
        self.structure, self.b, self.h, self.rows = structure, b, h, (top, bottom)
        self.edge = structure.basis.beam_edge
        self.d = effective_depth(h, self.edge)
        self._arguments: dict[str, Any] = {"b": b, "h": h, "edge": self.edge, "top": top, "bottom": bottom}
        self._cracked: dict[int, _Cracked] = {}
        self._rules: dict[object, list[Finding]] = {}

    @cached_property
    def shape(self) -> tuple[Floats, Floats]:
        """Its outline and its bars."""
        bars = rectangle_bars(self.b, self.h, self.edge, *self.rows)
        return as_array(rectangle_outline(self.b, self.h)), as_array(bars)

    @cached_property
    def _areas(self) -> tuple[float, float]:
        working = Working()
        return working.add("A_sup", self.rows[0].area, "mm²"), working.add("A_inf", self.rows[1].area, "mm²")

    @cached_property
    def _section(self) -> Section:
        return read_section(*self.shape, self.structure.concrete, self.structure.steel)

    @cached_property
    def M_Rd(self) -> tuple[float, float]:
        """With the top in tension, and with the bottom."""
        return resting_on(self._areas, beam_resistance, **self._arguments, **self.structure.materials).value

    @cached_property
    def _M_yd(self) -> list[float]:
        return [resting_on(self._areas, self._first_yield, face=face).value for face in FACES]

    def _first_yield(self, face: int) -> Result[float]:
        working, materials = Working(), self.structure.materials
        (moment,) = plain_numbers(
            yield_moment(*self.shape, N=0.0, angle=_ANGLES[face], **materials), ["M_yd"]
        )
        return working.result(working.add("M_yd", moment, "kNm", "§4.1.2.3.4.2"))

    def resistance(self, face: int, seismic: bool) -> float:
        """A non-dissipative member must not yield in an earthquake (§7.4.1)."""
        return self._M_yd[face] if seismic and not self.structure.is_dissipative else self.M_Rd[face]

    def _under_unit_moment(self, face: int) -> _Cracked:
        if face not in self._cracked:
            self._cracked[face] = resting_on(self._areas, self._cracked_section, face=face).value
        return self._cracked[face]

    def _cracked_section(self, face: int) -> Result[_Cracked]:
        result = crack_width(*self.shape, self.structure.concrete, 0.0, -1.0 if face == TOP else 1.0)
        values, working = plain_numbers(result, _Cracked._fields), Working()
        cracked = _Cracked(
            working.add("sigma_c1", values[0], "MPa/kNm", "§4.1.2.2.5"),
            working.add("sigma_s1", values[1], "MPa/kNm", "§4.1.2.2.5"),
            working.add("rho_eff", values[2], "", "§C4.1.2.2.4.5"),
            working.add("Delta_sm", values[3], "mm", "[C4.1.7], [C4.1.10]"),
        )
        return working.result(cracked)

    def _crack_width(self, face: int, M: float) -> float:
        unit, working = self._under_unit_moment(face), Working()
        sigma_s = working.add("sigma_s", unit.sigma_s * M, "MPa", "§4.1.2.2.5")
        strain = working.add(
            "eps_sm",
            mean_strain(working, sigma_s, unit.rho_eff, self.structure.concrete, "long"),
            "",
            "[C4.1.6]",
        )
        return width_of_cracks(working, strain, unit.Delta_sm)

    def in_service(self, face: int, moments: Sequence[float], place: str) -> list[Finding]:
        """Under the characteristic, the frequent and the quasi-permanent moment, as RC_SERVICE_CHECK."""
        if not any(moments):
            return []
        unit, limits = self._under_unit_moment(face), service_limits(self.structure)
        M_k, M_fr, M_qp = (
            given(symbol, M, "kNm") for symbol, M in zip(("M_k", "M_fr", "M_qp"), moments, strict=True)
        )
        stresses = {
            "concrete_characteristic": (unit.sigma_c * M_k, limits.sigma_characteristic, "[4.1.15]"),
            "concrete_quasi_permanent": (unit.sigma_c * M_qp, limits.sigma_quasi_permanent, "[4.1.16]"),
            "steel_characteristic": (unit.sigma_s * M_k, limits.sigma_steel, "[4.1.17]"),
        }
        cracks = {
            "cracks_frequent": (self._crack_width(face, M_fr), limits.w_frequent, "§4.1.2.2.4"),
            "cracks_quasi_permanent": (self._crack_width(face, M_qp), limits.w_quasi_permanent, "§4.1.2.2.4"),
        }
        return [
            finding(kind, rule, place, check(demand, limit, unit_name, clause))
            for kind, unit_name, rules in (("stresses", "MPa", stresses), ("cracks", "mm", cracks))
            for rule, (demand, limit, clause) in rules.items()
        ]

    @cached_property
    def _neutral_axis(self) -> float:
        depths = []
        for face in FACES:
            working = Working()
            describe_plane(working, self._section, failure(self._section, 0.0, _ANGLES[face]).plane)
            depths.append(working.steps["x_d"].value)
        return float(max(depths))

    def rules(self, place: str, links: Links | None = None) -> list[Finding]:
        """Its detailing at an end or in the "span". With no links, the rules on the bars alone."""
        if (place, links) not in self._rules:
            found = self._detailing(place, links or _ANY_LINKS)
            depth = check(self._neutral_axis, ductile_depth(self.structure.concrete), "", "§4.1.1.1")
            found.append(finding("detailing", "neutral_axis", place, depth))
            self._rules[place, links] = [each for each in found if links or each.rule not in LINK_RULES]
        return self._rules[place, links]

    def _detailing(self, place: str, links: Links) -> list[Finding]:
        structure, fit = self.structure, self.structure.basis.fit
        if structure.is_dissipative:
            result = applied(
                beam_detailing,
                links=links,
                ductility=structure.ductility,
                dissipative=place != "span",
                **self._arguments,
                **structure.materials,
                **fit._asdict(),
            )
            return findings_in("detailing", place, result)
        working = Working()
        least = beam_minimum_links(self.b, self.d, min(bars.smallest for bars in self.rows))
        rows = [BarRow(self.b - 2 * self.edge, sizes_of(bars)) for bars in self.rows]
        rules = fit.rules(working, self.edge, links.diameter, rows) | {
            "link_area": at_least(1000 * links.per_mm, least.value, "mm²/m", BEAMS),
            "link_spacing": at_most(links.spacing, least["s_max"], "mm", BEAMS),
        }
        steel = steel_limits(*self.shape, structure.concrete, structure.steel, "beam", _BOTH_WAYS)
        return findings_in("detailing", place, checklist(rules, working)) + findings_in(
            "detailing", place, steel
        )


@lru_cache(maxsize=2048)
def beam_section(structure: Structure, b: float, h: float, top: BarSet, bottom: BarSet) -> BeamSection:
    return BeamSection(structure, b, h, top, bottom)
