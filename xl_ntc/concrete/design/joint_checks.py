"""Every check of one joint of a frame, in both directions: the strong columns, the strut and the hoops."""

from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import Any

from xl_ntc.concrete.design.bars import BeamBars, ColumnBars
from xl_ntc.concrete.design.beam_sections import BeamSection, beam_section
from xl_ntc.concrete.design.column_sections import ColumnSection, reinforced_column
from xl_ntc.concrete.design.findings import Finding, applied, finding, findings_in, remembered, resting_on
from xl_ntc.concrete.design.records import ColumnEnd
from xl_ntc.concrete.design.structure import DIRECTIONS, Joint, Structure
from xl_ntc.concrete.frames.bending import UNIAXIAL_FACTOR, column_share_check
from xl_ntc.concrete.frames.column_capacity import CLAUSE, hierarchy_check
from xl_ntc.concrete.frames.column_layout import column_cage
from xl_ntc.concrete.frames.hoops import Links
from xl_ntc.concrete.frames.joint_members import joint_beams, joint_geometry, strength_check
from xl_ntc.concrete.frames.joints import joint_detailing, joint_hoops, joint_shear
from xl_ntc.core import Check, Omission, Result, Working, not_required
from xl_ntc.core.checks import PASS, severity

_JOINTS = "§7.4.4.3"


class JointPlane:
    """A joint with its beams' bars, in the frame along one direction. It needs no bars of the columns."""

    def __init__(
        self, structure: Structure, joint: Joint, direction: int, beams: tuple[BeamSection, ...]
    ) -> None:
        self.structure, self.joint, self.direction, self._sections = structure, joint, direction, beams
        self.position, self.place = joint.position(direction), DIRECTIONS[direction]
        self._rules: dict[str, Any] = {
            "position": self.position,
            "ductility": structure.ductility,
            "edition": structure.frame.edition,
        }
        self.offset = max(abs(beam.ends[end].offset) for beam, end in joint.beams[direction])

    @cached_property
    def beams(self) -> Result[float]:
        """JOINT_BEAMS: the sum of their resistances, and the steel that pulls on the joint."""
        own, *others = self._sections
        opposite: dict[str, Any] = {}
        for other in others:
            opposite = {"other_M_hog": other.M_Rd[0], "other_M_sag": other.M_Rd[1]}
            opposite |= {"other_top": other.rows[0], "other_bottom": other.rows[1]}
        return joint_beams(*own.M_Rd, *own.rows, self.position, **opposite)

    def _geometry(self, edge: float) -> Result[float]:
        joint, direction, (own, *others) = self.joint, self.direction, self._sections
        across = [beam for beam, _ in joint.beams[1 - direction]]
        depths = [[beam.h for beam, _ in beams] for beams in joint.beams if beams]
        return remembered(
            joint_geometry,
            bc=joint.below.sides[1 - direction],
            hc=joint.below.sides[direction],
            edge=edge,
            bw=own.b,
            hw=own.h,
            position=self.position,
            other_b=others[0].b if others else None,
            other_h=others[0].h if others else None,
            offset=self.offset,
            transverse_beams=len(across),
            transverse_b=min((beam.b for beam in across), default=0.0),
            overlap=min(min(each) / max(each) for each in depths),
        )

    @cached_property
    def geometry(self) -> Result[float]:
        return self._geometry(self.structure.basis.column_edge)

    @cached_property
    def _demand(self) -> dict[str, Any]:
        structure, above = self.structure, self.joint.above
        axial = structure.axial_ratios(self.joint)
        steel = {"As1": self.beams["As1"], "As2": self.beams["As2"], "steel": structure.steel}
        Vc = above.V_sway[self.direction] if above else 0.0
        core = {
            "V_jbd": applied(joint_shear, Vc=Vc, **steel, **self._rules).value,
            "bj": self.geometry["bj"],
            "hjc": self.geometry["hjc"],
            "hjw": self._geometry(structure.basis.beam_edge)["hjw"],
            "concrete": structure.concrete,
            **self._rules,
        }
        needed = joint_hoops(nu=axial["nu_min"], nu_below=axial["nu_below"], **core, **steel)
        return core | {"nu": axial["nu_max"], "Ash": needed.value}

    @property
    def between_bars(self) -> float:
        """The depth that has room for hoops."""
        return float(self._demand["hjw"])

    def strength(self, hoops: Links) -> list[Finding]:
        found = findings_in("", self.place, strength_check(hoops=hoops, **self._demand))
        return [each._replace(kind=each.rule, rule=f"joint_{each.rule}") for each in found]

    def detailing(self, hoops: Links, below: Links, above: Links | None, bar: float) -> list[Finding]:
        structure = self.structure
        made = remembered(
            joint_detailing,
            hoops=hoops,
            hoops_below=below,
            hoops_above=above,
            bc=self.joint.below.sides[1 - self.direction],
            bj=self.geometry["bj"],
            confined=self.geometry["confined"],
            offset=self.offset,
            edition=structure.frame.edition,
            c_nom=structure.basis.c_nom,
            edge=structure.basis.column_edge,
            bar=bar,
            **structure.materials,
        )
        found = findings_in("detailing", self.place, made)
        # §7.4.1 gives a non-dissipative joint the rules of §7.4.4.3, but not those of §7.4.6.
        found = [
            each for each in found if structure.is_dissipative or each.rule in ("hoop_diameter", "cover")
        ]
        return [each._replace(rule="joint_amount") if each.rule == "hoop_amount" else each for each in found]

    def hierarchy(self, M_below: float, M_above: float) -> Check:
        """Of two opposed moments of the analysis, the lesser joins the beams' resistances (C7.4.4.2.1)."""
        working, joint, driven = Working(), self.joint, self.joint.driven(self.direction)
        if joint.above is None or len(driven) > 1:
            moments = working.add("M_cRd1", M_below, "kNm"), working.add("M_cRd2", M_above, "kNm")
        else:
            own, end = (M_below, joint.above.foot) if driven == ("below",) else (M_above, joint.below.head)
            # The check takes the greater of the two as resisting. At that limit it fails in any case.
            pushing = min(leading_moments(end, self.direction)[0], float(own))
            moments = working.add("M_cRd", own, "kNm"), working.add("M_cEd", pushing, "kNm", "C7.4.4.2.1")
        return hierarchy_check(
            *moments,
            self.beams.value,
            self.structure.ductility,
            len(driven) == 1,
            edition=self.structure.frame.edition,
        )

    def shares(self, M_below: float, M_above: float) -> dict[str, float]:
        """The part of its resistance that each column must give, "below" and "above"."""
        return dict.fromkeys(self.joint.driven(self.direction), self.hierarchy(M_below, M_above).value.ratio)

    def strong_columns(self, below: ColumnSection, above: ColumnSection) -> list[Finding]:
        least = below.resistances(self.direction)[0], above.resistances(self.direction)[0]
        ends = {"below": (below, "head"), "above": (above, "foot")}
        found = [finding("hierarchy", "hierarchy", self.place, self.hierarchy(*least))]
        for which, ratio in self.shares(*least).items():
            made = _share(*ends[which], self.direction, Working().add("r_c", ratio, "", "[7.4.4]"))
            found.append(finding("share", f"share_{which}", self.place, made))
        return found


def leading_moments(end: ColumnEnd, direction: int) -> tuple[float, float]:
    """In the plane and across it, of the seismic load with the largest moment in that plane."""
    return max((abs(load[1 + direction]), abs(load[2 - direction])) for load in end.seismic)


@lru_cache(maxsize=4096)
def _share(section: ColumnSection, end: str, direction: int, ratio: float) -> Check:
    """C7.4.4.2.1 allows either one plane at a time on 70% of the resistance, or both together."""
    M_Ed, M_across = leading_moments(getattr(section.column, end), direction)
    arguments = section.arguments(direction) | section.structure.materials | section.seismic_range
    tried = []
    for across in (None, M_across) if ratio <= UNIAXIAL_FACTOR else (M_across, None):
        tried.append(
            resting_on(
                section.areas,
                column_share_check,
                hierarchy_ratio=ratio,
                M_Ed=M_Ed,
                M_across=across,
                **arguments,
            )
        )
        if tried[-1].value.verdict == PASS:
            break
    return min(tried, key=severity)


@lru_cache(maxsize=4096)
def _plane(structure: Structure, joint: Joint, direction: int, beams: tuple[BeamSection, ...]) -> JointPlane:
    return JointPlane(structure, joint, direction, beams)


def planes_of(
    structure: Structure, joint: Joint | None, beams: Mapping[str, BeamBars]
) -> dict[int, JointPlane]:
    """By direction, for those that have a beam."""
    planes = {}
    for direction in joint.directions if joint else ():
        assert joint
        sections = tuple(
            beam_section(structure, beam.b, beam.h, *beams[beam.name].at_end(end))
            for beam, end in joint.beams[direction]
        )
        planes[direction] = _plane(structure, joint, direction, sections)
    return planes


def joint_findings(
    structure: Structure, joint: Joint, beams: Mapping[str, BeamBars], columns: Mapping[str, ColumnBars]
) -> list[Finding]:
    own, upper = columns[joint.below.name], columns[joint.above.name] if joint.above else None
    below, found = reinforced_column(structure, joint.below, own.uprights), []
    # It refuses legs that hold no bar.
    column_cage(hoops=own.hoops("joint", 0), legs_across=own.joint_legs_y, **below.arguments(0))
    for direction, plane in planes_of(structure, joint, beams).items():
        hoops = own.hoops("joint", direction)
        beside = own.hoops("head", direction), upper.hoops("foot", direction) if upper else None
        found += plane.strength(hoops) + plane.detailing(hoops, *beside, own.corners.largest)
        if joint.above and upper and structure.is_dissipative:
            found += plane.strong_columns(below, reinforced_column(structure, joint.above, upper.uprights))
    return found


def joint_kinds(structure: Structure, joint: Joint) -> dict[str, Omission | None]:
    """Why each check is not required, where it has no finding."""
    if not joint.directions:
        bare = not_required("no beam meets the column here", _JOINTS)
        return dict.fromkeys(("hierarchy", "share", "strut", "hoops", "detailing"), bare)
    exempt = (
        not_required("the roof's joints are exempt", CLAUSE)
        if structure.is_dissipative
        else not_required("a non-dissipative frame needs no capacity design", "§7.4.1")
    )
    old = not_required('NTC 2008 checks joints in CD"A" only', "§7.4.4.3.1")
    return {"hierarchy": exempt, "share": exempt, "strut": old, "hoops": old, "detailing": None}
