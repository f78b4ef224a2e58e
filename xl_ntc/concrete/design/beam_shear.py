"""A span's links against the shear of capacity design, that of the analysis, and any torsion."""

from functools import cached_property

from xl_ntc.concrete.bar_text import BarSet, bar_area
from xl_ntc.concrete.design.diagrams import largest_shear
from xl_ntc.concrete.design.findings import Finding, applied, finding, findings_in, given
from xl_ntc.concrete.design.spans import ENDS, Span
from xl_ntc.concrete.frames.beam_shear import beam_capacity_shear, beam_shear_check, span_shear_check
from xl_ntc.concrete.frames.hoops import Links
from xl_ntc.concrete.shear import STEEPEST_COT, shear_with_links
from xl_ntc.concrete.torsion import shear_with_torsion
from xl_ntc.core import Result, Working, check


class SpanShear:
    """The links are arguments, so that a search can try many on one span."""

    def __init__(self, span: Span) -> None:
        self.span, self.beam, self.structure = span, span.beam, span.structure
        self._b = given("b", self.beam.b, "mm")
        h, edge = given("h", self.beam.h, "mm"), self.structure.basis.beam_edge
        self._d = Working().add("d", h - edge, "mm")
        hooped, length = min(span.bars.hooped, span.length / 2), span.length
        zones = {"left": (0.0, hooped), "span": (hooped, length - hooped), "right": (length - hooped, length)}
        self._analysis = {place: largest_shear(self.beam, *zone) for place, zone in zones.items()}
        self._spare = {place: span.spare_steel(*zone) for place, zone in zones.items() if self.beam.torsion}

    @cached_property
    def capacity(self) -> Result[float] | None:
        """A cantilever forms no hinges in sway."""
        beam, (left, right) = self.beam, (section.M_Rd for section in self.span.ends)
        if not self.structure.is_dissipative or any(support.kind == "free" for support in beam.ends):
            return None
        working = Working()
        return applied(
            beam_capacity_shear,
            M_hog_left=working.add("M_Rd1_hog", left[0], "kNm"),
            M_sag_left=working.add("M_Rd1_sag", left[1], "kNm"),
            M_hog_right=working.add("M_Rd2_hog", right[0], "kNm"),
            M_sag_right=working.add("M_Rd2_sag", right[1], "kNm"),
            span=beam.clear_span,
            load=beam.load,
            ductility=self.structure.ductility,
            V_left=beam.reactions[0],
            V_right=beam.reactions[1],
            edition=self.structure.frame.edition,
        )

    def at_ends(self, links: Links, diagonals: BarSet) -> list[Finding]:
        found = []
        for place in ENDS:
            found += self._under_analysis(place, links)
            if self.capacity:
                extremes = self.capacity[f"V_max_{place}"], self.capacity[f"V_min_{place}"]
                materials = self.structure.concrete, self.structure.steel
                made = beam_shear_check(
                    self._b, self._d, *materials, links, *extremes, self.structure.ductility, diagonals
                )
                found += findings_in("shear", place, made)
        return found

    def in_span(self, links: Links) -> list[Finding]:
        found, beam = self._under_analysis("span", links), self.beam
        if self.capacity:
            made = applied(
                span_shear_check,
                b=beam.b,
                h=beam.h,
                edge=self.structure.basis.beam_edge,
                links=links,
                V_end=self.capacity.value,
                span=beam.clear_span,
                load=beam.load,
                ductility=self.structure.ductility,
                **self.structure.materials,
            )
            found.append(finding("shear", "links", "span", made))
        return found

    def _under_analysis(self, place: str, links: Links) -> list[Finding]:
        V_Ed, structure = given("V_Ed", self._analysis[place], "kN"), self.structure
        truss = shear_with_links(
            self._b, self._d, structure.concrete, structure.steel, links.area, links.spacing
        )
        found = [finding("shear", "analysis_shear", place, check(V_Ed, truss.value, "kN", "[4.1.29]"))]
        return found + self._twisted(place, links, V_Ed) if self.beam.torsion else found

    def _twisted(self, place: str, links: Links, V_Ed: float) -> list[Finding]:
        """The largest torque acts all along. Each face gives half of its bars, from what bending leaves."""
        structure, spare = self.structure, self._spare[place]
        is_steep = structure.frame.ductility == "A" and place != "span"
        made = applied(
            shear_with_torsion,
            V_Ed=max(V_Ed, self.capacity.value) if self.capacity else V_Ed,
            T_Ed=self.beam.torsion,
            b=self.beam.b,
            h=self.beam.h,
            edge=structure.basis.beam_edge,
            A_leg=bar_area(links.diameter),
            s=links.spacing,
            A_long=Working().add("A_long", max(2 * spare, 0.0), "mm²", "[4.1.37]"),
            legs=links.legs,
            cot_theta=STEEPEST_COT if is_steep else None,
            **structure.materials,
        )
        found = findings_in("torsion", place, made, without=("detailing", "corners"))
        return [each._replace(rule=f"torsion_{each.rule}") for each in found]
