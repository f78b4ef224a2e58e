"""Every check of one column of a frame, on its bars and on those of the members that meet it."""

from collections.abc import Mapping
from functools import cached_property, lru_cache

import numpy as np

from xl_ntc.concrete.bond import anchorage_length
from xl_ntc.concrete.design.bars import BeamBars, ColumnBars, Uprights
from xl_ntc.concrete.design.beam_checks import HOOK_ANGLE, HOOK_DIAMETERS
from xl_ntc.concrete.design.column_sections import reinforced_column
from xl_ntc.concrete.design.findings import Finding, applied, finding, findings_in, given, remembered
from xl_ntc.concrete.design.joint_checks import leading_moments, planes_of
from xl_ntc.concrete.design.records import Column
from xl_ntc.concrete.design.structure import DIRECTIONS, Structure, axial_range
from xl_ntc.concrete.frames.bar_fit import lap_rule
from xl_ntc.concrete.frames.column_detailing import (
    ORDINARY,
    column_bar_detailing,
    column_confinement,
    column_detailing,
    column_height_detailing,
)
from xl_ntc.concrete.frames.column_layout import bar_rows, column_cage
from xl_ntc.concrete.frames.column_shear import column_design_shear, column_shear_check
from xl_ntc.concrete.frames.ductility_demand import ductility_demand
from xl_ntc.concrete.frames.hoops import Links
from xl_ntc.concrete.frames.limits import at_least, at_most
from xl_ntc.concrete.minimum_steel import column_minimum_links
from xl_ntc.concrete.section.detailing import steel_limits
from xl_ntc.concrete.slenderness import LIMITS
from xl_ntc.core import Omission, Working, checklist, not_required

ZONES = ("foot", "middle", "head")


def column_kinds(structure: Structure) -> dict[str, Omission | None]:
    """Why each check is not required, where it has no finding."""
    ductile = (
        not_required("the detailing rules give the ductility", "§7.3.6.1")
        if structure.is_dissipative
        else not_required("a non-dissipative frame needs no capacity design", "§7.4.1")
    )
    return {
        "axial": None,
        "bending": None,
        "stability": not_required("the slenderness is within its limit", LIMITS),
        "shear": None,
        "confinement": ductile,
        "detailing": None,
        "anchorage": None,
        "stresses": None,
        "cracks": not_required("no bar is in tension in service", "§4.1.2.2.4"),
    }


class ColumnInFrame:
    """A column among the bars of its neighbours. The hoops are arguments, so that a search can try many."""

    def __init__(
        self,
        structure: Structure,
        column: Column,
        beams: Mapping[str, BeamBars],
        uprights: Mapping[str, Uprights],
    ) -> None:
        self.structure, self.column, self._beams, self._uprights = structure, column, beams, uprights
        self.section = reinforced_column(structure, column, uprights[column.name])
        self.is_at_base = structure.joint_under(column) is None
        self._fundamental = [*column.foot.fundamental, *column.head.fundamental]

    def _least_resistance(self, other: Column | None, direction: int) -> float:
        if other is None:
            return 0.0
        return reinforced_column(self.structure, other, self._uprights[other.name]).resistances(direction)[0]

    def _capacity_shear(self, direction: int) -> float:
        structure, column, working = self.structure, self.column, Working()
        M_Rd = self.section.resistances(direction)[1]
        head, foot = structure.joint_on(column), structure.joint_under(column)
        on_top, underneath = (
            planes_of(structure, joint, self._beams).get(direction) for joint in (head, foot)
        )
        ratio_bottom = 1.0
        if foot and underneath and not foot.below.opposed[direction]:
            M_below = working.add("M_cRd1", self._least_resistance(foot.below, direction), "kNm")
            M_beams = working.add("M_bRd1", underneath.beams.value, "kNm")
            ratio_bottom = working.add("ratio_bottom", M_beams / max(M_Rd + M_below, 1), "", "[7.4.5]")
        return applied(
            column_design_shear,
            M_top=M_Rd,
            M_bottom=M_Rd,
            M_Ed_top=leading_moments(column.head, direction)[0],
            M_Ed_bottom=leading_moments(column.foot, direction)[0],
            clear_height=column.clear_heights[direction],
            ductility=structure.ductility,
            M_beams=on_top.beams.value if on_top else None,
            M_above=working.add("M_cRd2", self._least_resistance(head.above, direction), "kNm"),
            opposed=column.opposed[direction],
            ratio_bottom=ratio_bottom,
            free_height=column.free_height,
            edition=structure.frame.edition,
        ).value

    @cached_property
    def _shears(self) -> list[tuple[str, int, float, float, float]]:
        """The rule, the direction, the shear, and the range of axial force that goes with it."""
        column, cases = self.column, []
        seismic = [*column.foot.seismic, *column.head.seismic]
        for direction in (0, 1):
            for loads in filter(None, (self._fundamental, seismic)):
                forces = [load.N for load in loads]
                V_Ed = given("V_Ed", max(abs(load[3 + direction]) for load in loads), "kN")
                cases.append(("analysis_shear", direction, V_Ed, min(forces), max(forces)))
            if self.structure.is_dissipative:
                V_Ed = self._capacity_shear(direction)
                if V_Ed >= cases[-1][2]:
                    cases.pop()  # the seismic shear of the analysis, which has the same axial forces
                cases.append(("capacity_shear", direction, V_Ed, *axial_range(column.foot, column.head)))
        return cases

    def shear(self, hoops: Links, legs_y: int) -> list[Finding]:
        """``hoops`` has the legs along x."""
        found, sides = [], self.column.sides
        for rule, direction, V_Ed, N_min, N_max in self._shears:
            made = applied(
                column_shear_check,
                b=sides[1 - direction],
                h=sides[direction],
                edge=self.structure.basis.column_edge,
                hoops=Links(legs_y, hoops.diameter, hoops.spacing) if direction else hoops,
                N_min=N_min,
                N_max=N_max,
                V_Ed=V_Ed,
                **self.structure.materials,
            )
            found.append(finding("shear", rule, DIRECTIONS[direction], made))
        return found

    def confinement(self, hoops: Links, legs_y: int) -> list[Finding]:
        """At the foundation, for the shorter of the two periods."""
        frame = self.structure.frame
        if not (self.is_at_base and frame.ductility and frame.edition == 2018):
            return []
        made = applied(
            column_confinement,
            hoops=hoops,
            legs_across=legs_y,
            N=axial_range(self.column.foot)[1],
            mu_phi=remembered(ductility_demand, q0=frame.q0, T1=min(frame.periods), TC=frame.TC).value,
            **self.section.arguments(0),
            **self.structure.materials,
        )
        return [finding("confinement", "confinement", "foot", made)]

    def zone_rules(self, zone: str, hoops: Links, legs_y: int) -> list[Finding]:
        structure, arguments = self.structure, self.section.arguments(0)
        if structure.is_dissipative:
            made = remembered(
                column_detailing,
                hoops=hoops,
                legs_across=legs_y,
                ductility=structure.ductility,
                dissipative=zone != "middle",
                at_base=self.is_at_base and zone == "foot",
                edition=structure.frame.edition,
                **arguments,
                **structure.materials,
                **structure.basis.fit._asdict(),
            )
            return findings_in("detailing", zone, made)
        cage, working = column_cage(hoops=hoops, legs_across=legs_y, **arguments), Working()
        widest = column_minimum_links(cage.smallest_bar, cage.largest_bar).value
        rules = structure.basis.fit.rules(working, arguments["edge"], hoops.diameter, bar_rows(**arguments))
        rules["hoop_diameter"] = cage.thinnest_hoop()
        rules["hoop_spacing"] = at_most(hoops.spacing, widest, "mm", ORDINARY)
        return findings_in("detailing", zone, checklist(rules, working))

    def height_rules(self, hooped: float) -> list[Finding]:
        structure, column = self.structure, self.column
        if not structure.is_dissipative:
            largest = max(load.N for load in (*self._fundamental, *column.foot.seismic))
            loads = np.array([[largest, 0.0, 0.0]])
            made = steel_limits(*self.section.shape, structure.concrete, structure.steel, "column", loads)
            return findings_in("detailing", "middle", made)
        found = []
        for direction, place in enumerate(DIRECTIONS):
            height = column.clear_heights[direction]
            made = remembered(
                column_height_detailing,
                b=column.sides[1 - direction],
                h=column.sides[direction],
                clear_height=height,
                hooped=hooped,
                theta=column.theta[direction],
                free_height=min(column.free_height, height) if column.free_height else None,
                one_sided=column.one_sided_infill,
                edition=structure.frame.edition,
                amplified=True,
            )
            found += findings_in("detailing", place, made)
        return found

    def bar_ends(self, bars: ColumnBars) -> list[Finding]:
        structure, bar = self.structure, bars.corners.largest
        lap = bars.lap or 1.0  # 0 would mean that there is none
        if not structure.is_dissipative:
            needed = remembered(anchorage_length, diameter=bar, bond="good", **structure.materials).value
            lapped = remembered(lap_rule, diameter=bar, bond="good", lap=lap, **structure.materials)
            return [
                finding(
                    "anchorage", "anchorage", "foot", at_least(bars.anchorage, needed, "mm", "§4.1.2.3.10")
                ),
                finding("anchorage", "lap", "foot", lapped),
            ]
        hoop = max(bars.hoops(zone, 0).diameter for zone in ZONES)
        made = applied(
            column_bar_detailing,
            bar=bar,
            hoop=hoop,
            N=self.section.seismic_range["N_min"],
            anchorage=bars.anchorage,
            hook_angle=HOOK_ANGLE,
            hook_length=HOOK_DIAMETERS * hoop,
            lap=lap,
            **structure.materials,
        )
        return [
            each for each in findings_in("anchorage", "foot", made) if each.fails or "hook" not in each.rule
        ]


def has_middle_zone(column: Column, hooped: float) -> bool:
    return 2 * hooped < 1000 * max(column.clear_heights)


def column_findings(
    structure: Structure, column: Column, beams: Mapping[str, BeamBars], columns: Mapping[str, ColumnBars]
) -> list[Finding]:
    joints = [joint for joint in (structure.joint_on(column), structure.joint_under(column)) if joint]
    meeting = [beam.name for joint in joints for each in joint.beams for beam, _ in each]
    stack = {each.name for joint in joints for each in (joint.below, joint.above) if each}
    around = (
        tuple((name, beams[name]) for name in meeting),
        frozenset((name, columns[name].uprights) for name in stack),
    )
    return _findings(structure, column, columns[column.name], *around)


@lru_cache(maxsize=1024)
def _findings(
    structure: Structure,
    column: Column,
    bars: ColumnBars,
    beams: tuple[tuple[str, BeamBars], ...],
    uprights: frozenset[tuple[str, Uprights]],
) -> list[Finding]:
    member = ColumnInFrame(structure, column, dict(beams), dict(uprights))
    found = [*member.section.axial, *member.section.bending, *member.section.in_service]
    zones = [zone for zone in ZONES if zone != "middle" or has_middle_zone(column, bars.hooped)]
    for zone in zones:
        found += member.zone_rules(zone, bars.hoops(zone, 0), bars.legs_y)
    lightest = min((bars.hoops(zone, 0) for zone in zones), key=lambda hoops: hoops.per_mm)
    found += member.shear(lightest, bars.legs_y) + member.confinement(bars.hoops("foot", 0), bars.legs_y)
    return found + member.height_rules(bars.hooped) + member.bar_ends(bars)
