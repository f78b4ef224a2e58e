"""The pinned steel frame: its beams and its heaviest column, under the building's loads."""

from collections.abc import Mapping
from dataclasses import dataclass

from xl_ntc.actions.design_values import design_value
from xl_ntc.steel.profiles import profile_properties
from xl_ntc.steel.serviceability import scaled_deflection
from xl_ntc.templates import steel
from xl_ntc.templates.building.actions import Actions
from xl_ntc.templates.building.data import Data
from xl_ntc.templates.building.gravity import Gravity
from xl_ntc.templates.kit import (
    NO_SUCH_PART,
    Call,
    Part,
    Rows,
    Value,
    Words,
    any_of,
    at_row,
    choose,
    joined,
    larger,
    largest,
    look_up,
    not_checked,
    or_zero,
    total,
)

_SAMPLES: dict[str, list[list[str]]] = {
    key: [] for key in ("levels", "deflections", "sways", "beams", "columns")
}


@dataclass(frozen=True)
class Frame:
    """The profiles are calls of STEEL_PROFILE."""

    floor: steel.Floor
    column: steel.SizedColumn
    main_profile: Call
    column_profile: Call


@dataclass(frozen=True)
class _OtherLevel:
    """The floor or the roof, whichever the beams are not sized for: its whole and its variable load."""

    is_floor: Value
    p: Value
    Q: Value


def add_frame(root: Part, data: Data, actions: Actions, gravity: Gravity, wind_drifts: Call) -> Frame:
    all_steel = root.part("steel_", _SAMPLES)
    part = all_steel.when("on", data.on.steel, not_checked("the steel is switched off", "§4.2"))
    floor = steel.add_beam_sizing(part)
    other = _link_beams(part, floor, data, actions)
    column = steel.add_column_sizing(part, floor)
    _link_column(part, column, data, actions, gravity)
    service = steel.add_serviceability(part)
    _link_deflections(part, service, floor, other, data)
    _link_sways(service, data, wind_drifts)
    steel.add_member_checks(all_steel.when("others_on", data.on.other_members, NO_SUCH_PART), floor.grade)

    span, width = floor.beams.span, floor.beams.width
    secondary, main, upright = (
        part.call(f"{key}_section", profile_properties, profile=profile)
        for key, profile in (
            ("secondary", floor.beams.profile["secondary"]),
            ("main", floor.beams.profile["main"]),
            ("column", column.profile),
        )
    )
    data.bay.span_main.set(span["main"])
    data.bay.span_secondary.set(span["secondary"])
    weight = (
        secondary.item("weight") / width["secondary"]
        + main.item("weight") / span["secondary"]
        + upright.item("weight") * data.storeys.tallest / (span["main"] * span["secondary"])
    )
    data.bay.weight.set(part.define("frame_weight", weight, "kN/m²"))
    return Frame(floor, column, main, upright)


def _link_beams(part: Part, floor: steel.Floor, data: Data, actions: Actions) -> _OtherLevel:
    permanent, variable, factors = actions.loads.permanent, actions.loads.variable, actions.loads.factors
    is_roof = part.define(
        "roof_governs",
        any_of(data.storeys.rows.count.equals(1), factors.q["ULS"]["roof"] > factors.q["ULS"]["floor"]),
    )
    on_the_roof = part.call(
        "roof_variable",
        design_value,
        G1=0,
        G2=0,
        Q=variable.qk["roof"],
        category=variable.categories["roof"],
        snow=variable.roof.qs,
        altitude=variable.site.altitude,
        edition=None,
    )
    Q = {"floor": variable.qk["floor"], "roof": on_the_roof.item("characteristic_max")}
    psi1, loads = factors.psi[1], floor.loads
    for given, by_level in ((loads.G1, permanent.G1), (loads.G2, permanent.G2), (loads.Q, Q)):
        given.link(choose(is_roof, by_level["roof"], by_level["floor"]))
    loads.partitions.link(choose(is_roof, 0, permanent.partitions))
    loads.psi1.link(choose(is_roof, larger(psi1["floor"], psi1["roof"], psi1["snow"]), psi1["floor"]))
    floor.beams.wall["edge"].link(largest(actions.floors.column("facade")))
    floor.sheet.message(
        choose(
            is_roof,
            Words("The loads are the roof's, which governs at ULS."),
            Words("The loads are the floor's, which governs at ULS."),
        )
    )
    p = {level: permanent.G1[level] + factors.G2[level] + Q[level] for level in Q}
    return _OtherLevel(
        is_roof,
        part.define("p_other", choose(is_roof, p["floor"], p["roof"]), "kN/m²"),
        part.define("Q_other", choose(is_roof, Q["floor"], Q["roof"]), "kN/m²"),
    )


def _link_column(
    part: Part, column: steel.SizedColumn, data: Data, actions: Actions, gravity: Gravity
) -> None:
    levels, columns, floors = column.levels, data.columns, data.storeys.rows
    N, psi0, frame_weight = gravity.columns.N_max, actions.loads.factors.psi[0], data.assumed.frame_weight
    heaviest = part.define("heaviest_column", look_up(largest(N), N, columns.rows.number))
    area, facade, other = (
        part.define(f"heaviest_{key}", or_zero(at_row(given, heaviest)))
        for key, given in (("area", columns.area), ("facade", columns.facade), ("other", columns.other))
    )
    floor = part.define("floor_from_the_top", floors.count + 1 - floors.position)

    def load(key: str) -> Value:
        return at_row(actions.floors.column(key), floor)

    levels.table.follow(floors)
    levels.name.link(floor)
    levels.area.link(area)
    levels.G1.link(load("G1") - frame_weight)
    levels.G2.link(load("G2"))
    levels.Q.link(load("Qk"))
    levels.snow.link(load("qs"))
    levels.weight.link(frame_weight * area)
    levels.walls.link(facade * load("facade") + choose(floors.position.equals(1), other, 0))
    levels.psi0_Q.link(larger(psi0["floor"], psi0["roof"]))
    levels.psi0_snow.link(psi0["snow"])
    column.length_y.link(data.storeys.tallest)
    column.length_z.link(data.storeys.tallest)
    opening = Words("The column checked is the heaviest: ")
    column.sheet.message(joined(opening, at_row(columns.name, heaviest), "."))


def _link_deflections(
    part: Part, service: steel.Service, floor: steel.Floor, other: _OtherLevel, data: Data
) -> None:
    rows, listed = Rows("other_level", len(steel.BEAMS)), service.deflections
    rows.use_where(data.storeys.rows.count > 1)

    def by_beam(values: Mapping[str, Value]) -> Value:
        first, middle, last = (values[case] for case in steel.BEAMS)
        is_last = rows.position.equals(largest(rows.position))
        return choose(rows.position.equals(1), first, choose(is_last, last, middle))

    whole, variable = (
        by_beam({case: call.item(f"deflection_{kind}.demand") for case, call in floor.checks.items()})
        for kind in ("total", "variable")
    )
    scaled = part.call(
        "other_level",
        scaled_deflection,
        total=whole,
        variable=variable,
        p=floor.loads.characteristic,
        Q=floor.loads.Q,
        p_other=other.p,
        Q_other=other.Q,
    )
    names = by_beam({case: Words(label) for case, label in steel.BEAMS.items()})
    listed.table.follow(rows)
    listed.name.link(joined(names, choose(other.is_floor, Words(", floor"), Words(", roof"))))
    listed.span.link(by_beam(floor.beams.span))
    listed.cantilever.link(Words("no"))
    listed.use.link(by_beam(floor.beams.use))
    listed.total.link(scaled.item("total"))
    listed.variable.link(scaled.item("variable"))


def _link_sways(service: steel.Service, data: Data, wind_drifts: Call) -> None:
    sways, storeys = service.sways, data.storeys
    drifts = wind_drifts.table(storeys.rows, "storeys").column("dr")
    sways.table.follow(storeys.rows)
    sways.name.link(storeys.rows.number)
    sways.height.link(storeys.h)
    sways.drift.link(1000 * drifts)
    sways.top.link(1000 * total(drifts))
