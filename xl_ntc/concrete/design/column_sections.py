"""One column with its longitudinal bars: axial force, bending, slenderness and the states in service."""

import math
from functools import cached_property, lru_cache
from typing import Any

from xl_ntc.concrete.design.bars import Uprights
from xl_ntc.concrete.design.beam_sections import service_limits
from xl_ntc.concrete.design.column_loads import (
    Stressed,
    by_gross_stress,
    design_loads,
    failure_ratios,
    stressed,
    worst_case,
    yield_ratios,
)
from xl_ntc.concrete.design.domains import plain_numbers
from xl_ntc.concrete.design.findings import Finding, applied, finding, findings_in, given, resting_on
from xl_ntc.concrete.design.records import Column
from xl_ntc.concrete.design.structure import DIRECTIONS, Structure, axial_range
from xl_ntc.concrete.frames.bending import as_array, column_bending, column_resistance, column_section
from xl_ntc.concrete.frames.column_capacity import column_axial_check
from xl_ntc.concrete.section.ductility import yield_moment
from xl_ntc.concrete.section.layouts import rectangle_bars, rectangle_outline
from xl_ntc.concrete.section.model import Section
from xl_ntc.concrete.section.resistance import CLAUSE
from xl_ntc.concrete.section.service import crack_width, service_stresses
from xl_ntc.concrete.slenderness import column_slenderness
from xl_ntc.core import Floats, InputError, Result, Working, check

# Loads that stress a section less than one which leaves it below these cannot take it beyond a limit.
_CLEARLY_LOW = 0.6  # of the limit on the concrete's stress, or on the cracks' width
_LOW_STEEL_STRESS = 60.0  # MPa


class ColumnSection:
    def __init__(self, structure: Structure, column: Column, uprights: Uprights) -> None:
        self.structure, self.column, self.uprights = structure, column, uprights
        least, largest = axial_range(column.foot, column.head)
        self.seismic_range = {"N_min": least, "N_max": largest}
        self._resistances: dict[int, Result[tuple[float, float]]] = {}

    def arguments(self, direction: int) -> dict[str, Any]:
        """Its sizes and bars, for a function of a frame along that direction."""
        face_bars, side_bars = self.uprights.faces(direction)
        h, b = self.column.sides[direction], self.column.sides[1 - direction]
        edge = self.structure.basis.column_edge
        return {"b": b, "h": h, "edge": edge, "face_bars": face_bars, "side_bars": side_bars}

    @cached_property
    def section(self) -> Section:
        return column_section(*self.arguments(0).values(), self.structure.concrete, self.structure.steel)

    @cached_property
    def shape(self) -> tuple[Floats, Floats]:
        """Its outline and its bars, with x along the depth."""
        b, h, edge, face_bars, side_bars = self.arguments(0).values()
        bars = rectangle_bars(b, h, edge, face_bars, face_bars, side_bars)
        return as_array(rectangle_outline(b, h)), as_array(bars)

    @cached_property
    def areas(self) -> tuple[float]:
        return (Working().add("A_s", self.uprights.all.area, "mm²"),)

    def resistances(self, direction: int) -> tuple[float, float]:
        """The least and the largest, over the seismic axial forces of both its ends."""
        if direction not in self._resistances:
            self._resistances[direction] = resting_on(
                self.areas,
                column_resistance,
                **self.arguments(direction),
                **self.structure.materials,
                **self.seismic_range,
            )
        return self._resistances[direction].value

    @cached_property
    def axial(self) -> list[Finding]:
        structure, column = self.structure, self.column
        loads = design_loads(column, structure.concrete, structure.frame.edition)
        least, largest = (given("N_Ed", float(each), "kN") for each in (loads.N.min(), loads.N.max()))
        found = [
            finding(
                "axial", "squash", "foot", check(max(largest, 0), self.section.N_max / 1000, "kN", CLAUSE)
            )
        ]
        if least < 0:
            found.append(
                finding("axial", "tension", "head", check(least, -self.section.N_min / 1000, "kN", CLAUSE))
            )
        if structure.is_dissipative:
            limit = applied(
                column_axial_check,
                b=column.sides[1],
                h=column.sides[0],
                concrete=structure.concrete,
                N=self.seismic_range["N_max"],
                ductility=structure.ductility,
            )
            found.append(finding("axial", "axial_limit", "foot", limit))
        for direction, place in enumerate(DIRECTIONS):
            stability = applied(
                column_slenderness,
                b=column.sides[1 - direction],
                h=column.sides[direction],
                concrete=structure.concrete,
                N=float(loads.N.max()),
                M=0.0,
                l0=column.clear_heights[direction],
                edition=structure.frame.edition,
            )
            found += findings_in("stability", place, stability)
        return found

    @cached_property
    def bending(self) -> list[Finding]:
        """COLUMN_BENDING for the worst fundamental load, and for the worst seismic one."""
        structure, column, found = self.structure, self.column, []
        loads = design_loads(column, structure.concrete, structure.frame.edition)
        ratios = failure_ratios(self.section, loads)
        for seismic in (False, True):
            if (at := worst_case(ratios, loads, seismic)) is None:
                continue
            load, place, _ = loads.cases[at]
            made = resting_on(
                self.areas,
                column_bending,
                N_min=load.N,
                N_max=load.N,
                M_Ed=load.M_xz,
                M_across=load.M_yz,
                l0=column.clear_heights[0],
                l0_across=column.clear_heights[1],
                edition=structure.frame.edition,
                **self.arguments(0),
                **structure.materials,
            )
            each = finding("bending", "biaxial", place, made)
            found.append(each if seismic else each._replace(outcome=made.value._replace(clause=CLAUSE)))
        return found if structure.is_dissipative else [*found, self._elastic()]

    def _first_yield(self, N: float, angle: float) -> float:
        try:
            made = yield_moment(*self.shape, N=N, angle=angle, **self.structure.materials)
        except InputError:
            return 0.0  # the axial force alone makes it yield
        return plain_numbers(made, ["M_yd"])[0]

    def _elastic(self) -> Finding:
        structure, working = self.structure, Working()
        loads = design_loads(self.column, structure.concrete, structure.frame.edition)
        at = worst_case(yield_ratios(self.section, loads), loads, True) or 0
        M_x, M_y = loads.moments[:, at].tolist()
        R_x, R_y = (self._first_yield(float(loads.N[at]), angle) for angle in (0.0, 90.0))
        M_x, M_y = given("M_xz", M_x, "kNm"), given("M_yz", M_y, "kNm")
        R_x, R_y = working.add("M_yd_xz", R_x, "kNm", CLAUSE), working.add("M_yd_yz", R_y, "kNm", CLAUSE)
        working.note("first yield, with a straight-line interaction between the two planes", "§7.4.1")
        M_Ed = working.add("M_Ed", math.hypot(M_x, M_y), "kNm", "§7.4.1")
        if min(R_x, R_y) <= 0:
            made = check(M_Ed or 1.0, 0.0, "kNm", "§7.4.1", working)
        else:
            M_yd = working.add("M_yd", M_Ed / (M_x / R_x + M_y / R_y) if M_Ed else R_x, "kNm", "§7.4.1")
            made = check(M_Ed, M_yd, "kNm", "§7.4.1", working)
        return finding("bending", "first_yield", loads.cases[at].place, made)

    @cached_property
    def in_service(self) -> list[Finding]:
        """The characteristic loads stand for the frequent ones, on the safe side."""
        limits = service_limits(self.structure)
        rare = self._stressed("characteristic", limits.sigma_characteristic)
        lasting = self._stressed("quasi_permanent", limits.sigma_quasi_permanent)
        rules = {
            "concrete_characteristic": (rare, 0, limits.sigma_characteristic, "[4.1.15]"),
            "concrete_quasi_permanent": (lasting, 0, limits.sigma_quasi_permanent, "[4.1.16]"),
            "steel_characteristic": (rare, 1, limits.sigma_steel, "[4.1.17]"),
        }
        # Only the worst of the three is shown, so only that one is run again through RC_SLS_STRESS.
        _, rule, worst = max(
            (
                ((each.sigma_c, each.sigma_s)[material] / limit, rule, each)
                for rule, (loads, material, limit, _) in rules.items()
                for each in loads
            ),
            key=lambda case: round(case[0], 9),
        )
        _, material, limit, clause = rules[rule]
        stress = service_stresses(*self.shape, *_named(worst)).value[material]
        return [
            finding("stresses", rule, worst.place, check(stress, limit, "MPa", clause)),
            *self._cracks("cracks_frequent", rare, limits.w_frequent),
            *self._cracks("cracks_quasi_permanent", lasting, limits.w_quasi_permanent),
        ]

    def _stressed(self, combination: str, limit: float) -> list[Stressed]:
        """The two likeliest loads, and the others unless those two leave the section far from its limits."""
        ends = {"foot": self.column.foot, "head": self.column.head}
        loads = [(load, place) for place, end in ends.items() for load in getattr(end, combination)]
        ordered = by_gross_stress(self.column.sides, loads)
        found = [stressed(self.section, *each) for each in ordered[:2]]
        if any(each.sigma_c > _CLEARLY_LOW * limit or each.sigma_s > _LOW_STEEL_STRESS for each in found):
            found += [stressed(self.section, *each) for each in ordered[2:]]
        return found

    def _cracks(self, rule: str, loads: list[Stressed], limit: float) -> list[Finding]:
        found = []
        for each in sorted((each for each in loads if each.sigma_s > 0), key=lambda each: -each.sigma_s):
            width = crack_width(*self.shape, self.structure.concrete, *_named(each)).value
            found.append(finding("cracks", rule, each.place, check(width, limit, "mm", "§4.1.2.2.4")))
            if width < _CLEARLY_LOW * limit:
                break
        return found


def _named(stressed: Stressed) -> tuple[float, float, float]:
    N, M_xz, M_yz = stressed.load[:3]
    return given("N", N, "kN"), given("M_xz", abs(M_xz), "kNm"), given("M_yz", abs(M_yz), "kNm")


@lru_cache(maxsize=4096)
def reinforced_column(structure: Structure, column: Column, uprights: Uprights) -> ColumnSection:
    return ColumnSection(structure, column, uprights)
