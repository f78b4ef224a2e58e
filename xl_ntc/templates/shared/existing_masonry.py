"""The inputs of an existing masonry, and its values, for the templates that have one."""

from collections.abc import Mapping
from typing import Annotated, NamedTuple

from xl_ntc.core import Number
from xl_ntc.masonry.existing import (
    LEAST_GAMMA_M,
    PROPERTIES,
    QUALITIES,
    REGULAR_TYPES,
    REINFORCEMENTS,
    TYPES,
    Tests,
    existing_strength,
)
from xl_ntc.masonry.quantities import CRITERIA, Masonry
from xl_ntc.templates.kit import (
    Argument,
    Call,
    Form,
    Options,
    Sheet,
    Value,
    all_of,
    any_of,
    not_checked,
    or_blank,
)

LOCAL_MECHANISMS = not_checked("overturning and the other local mechanisms are not calculated", "C8.7.1.2")
VALUES = {
    "f": ("Mean compressive strength", "f", 2),
    "tau0": ("Mean shear strength, diagonal cracking", "τ_0", 3),
    "fv0": ("Mean shear strength of the joints", "f_v0", 3),
    "E": ("Elastic modulus, uncracked", "E", 0),
    "G": ("Shear modulus, uncracked", "G", 0),
}
_CONFIDENCES = {
    "FC": "Confidence factor",
    "FC_tau0": "Confidence factor of τ_0",
    "FC_fv0": "Confidence factor of f_v0",
}
_StaticFactor = Annotated[float, Number(ge=LEAST_GAMMA_M, le=5, symbol="γ_M")]


class Existing(NamedTuple):
    as_built: Form
    strengthening: Form
    texture: Form
    tests: Argument
    static_factor: Value

    def call(self, sheet: Sheet, key: str, *, strengthened: bool) -> Call:
        sources = (self.as_built, self.strengthening) if strengthened else (self.as_built,)
        return sheet.call(key, existing_strength, *sources, tests=self.tests)

    def columns(self, values: Mapping[str, Value]) -> dict[str, Value]:
        """Those of the functions' table of a masonry."""
        return {name: or_blank(each) for name, each in {**values, **self.texture}.items()}


def show_confidences(sheet: Sheet, call: Call, prefix: str = "") -> dict[str, Value]:
    return {
        name: sheet.result(call, name, label, key=prefix + name, symbol="FC", out=True)
        for name, label in _CONFIDENCES.items()
    }


def ask_existing(sheet: Sheet, strengthening_title: str) -> Existing:
    built, work = sheet.form("old_", of=existing_strength), sheet.form("old_", of=existing_strength)
    kind = built.input(
        "kind", "Type of masonry", Options.spelt_out(TYPES), "solid_brick", clause="Tab. C8.5.I", span=3
    )
    level = built.ask("level", "Knowledge level", "LC2", clause="C8.5.4")
    mortar = built.input("mortar", "Quality of the mortar", Options.spelt_out(QUALITIES), "ordinary")
    needs_fm = all_of(kind.is_("solid_brick"), mortar.is_("good"))
    built.ask("fm", "Mean strength of a good mortar in solid brick", required=needs_fm)
    built.ask("courses", "It has levelling courses", default=False, clause="Tab. C8.5.II")
    built.ask("connected", "Its leaves are systematically connected", default=False, clause="Tab. C8.5.II")
    built.ask("wedged", "Rough-hewn stone with deep wedges", default=False, clause="Tab. C8.5.I")
    built.ask("thick_joints", "Solid brick with joints over 13 mm", False, clause="Tab. C8.5.I")
    texture = sheet.form("old_", of=Masonry)
    criterion = texture.input(
        "kind", "Criterion of diagonal cracking", Options.spelt_out(CRITERIA), "irregular", key="criterion"
    )
    is_coursed = any_of(*(kind.is_(name) for name in REGULAR_TYPES))
    sheet.require(
        any_of(is_coursed, criterion.is_("irregular")), "This masonry needs the irregular criterion."
    )
    texture.ask("fb", "Normalised strength of regular units", 15, "f_b", required=is_coursed)
    texture.ask("phi", "Height of a unit over its overlap", None, "φ", required=criterion.is_("regular"))
    factor = sheet.input(
        "old_gamma_M", "Partial factor for static loads", _StaticFactor, default=3.0, clause="Tab. 4.5.II"
    )
    sheet.note("These values hold only for a wall whose leaves cannot come apart (C8.5.3.1).")
    sheet.subsection(strengthening_title)
    work.ask("grouted", "Injection of grout", default=False, clause="Tab. C8.5.II")
    work.input(
        "reinforcement", "Other strengthening", Options.spelt_out(REINFORCEMENTS), default="none", span=3
    )
    sheet.note("The factors are the largest: plaster needs both faces, connectors, and a wall up to 700 mm.")
    sheet.subsection("Tests on the masonry, for LC3")
    tests = sheet.table("old_tests", len(PROPERTIES), required=level.is_("LC3"), of=Tests, spread=False)
    tests.input("quantity", "Quantity", Options(PROPERTIES), span=2)
    tests.ask("mean", "Mean of the tests", span=2)
    tests.ask("n", "Number of tests", span=2)
    tests.ask("k", "Weight of the table's value", clause="Tab. C8.5.III", span=2)
    sheet.note("At LC3, a strength with no tests keeps the confidence factor of LC2.")
    return Existing(built, work, texture, tests, factor)
