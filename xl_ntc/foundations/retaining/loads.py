"""The characteristic loads on the whole wall, on the stem above a section, and on the toe and the heel.

Loads are gathered by source, since each source takes its own partial factor. x runs from the front edge of
the body towards the fill, and y upwards from its underside.
"""

import math
from typing import NamedTuple

from xl_ntc.concrete.frames.limits import take
from xl_ntc.core import Working
from xl_ntc.foundations.bearing import WATER_WEIGHT
from xl_ntc.foundations.retaining.pressure import CLAUSE, OKABE, SEISMIC, active_coefficient, rest_coefficient
from xl_ntc.foundations.retaining.tables import Site

WALL, SOIL, THRUST, WATER, PERMANENT, ON_HEEL, IMPOSED, CREST, PUSH = (
    "m", "t", "a", "w", "g", "qv", "q", "p", "f",
)  # fmt: skip
SOURCES = (WALL, SOIL, THRUST, WATER, PERMANENT, ON_HEEL, IMPOSED, CREST, PUSH)
ANNEX_E = "EN 1998-5 Annex E"


class Effect(NamedTuple):
    """The forces downwards and outwards, and the moments about the front edge that hold and that overturn."""

    N: float
    T: float
    M_s: float
    M_r: float


class Shaking(NamedTuple):
    """A positive kv adds to gravity."""

    kh: float = 0.0
    kv: float = 0.0


class Loading(NamedTuple):
    working: Working
    B: float
    effects: dict[str, Effect]


class _Block(NamedTuple):
    """A weight and its centre."""

    W: float
    x: float
    y: float


class _Body(NamedTuple):
    """The stem down to a section; the whole wall also has a slab, with a toe and a heel."""

    stem: float
    front: float
    back: float
    slab: float = 0.0
    toe: float = 0.0
    heel: float = 0.0


def _weights(working: Working, source: str, blocks: list[_Block], shaking: Shaking) -> Effect:
    """One source's weights, with their inertia."""
    blocks = [block for block in blocks if block.W]
    if not blocks:
        return Effect(0.0, 0.0, 0.0, 0.0)
    if len(blocks) > 1:
        blocks = [
            block._replace(W=working.add(f"W_{source}{number}", block.W, "kN/m"))
            for number, block in enumerate(blocks, 1)
        ]
    W = working.add(f"W_{source}", sum(block.W for block in blocks), "kN/m")
    x = working.add(f"x_{source}", _centre(blocks, W, [block.x for block in blocks]), "m")
    if not shaking.kh:
        return Effect(W, 0.0, W * x, 0.0)
    y = working.add(f"y_{source}", _centre(blocks, W, [block.y for block in blocks]), "m")
    return Effect((1 + shaking.kv) * W, shaking.kh * W, (1 + shaking.kv) * W * x, shaking.kh * W * y)


def _centre(blocks: list[_Block], W: float, places: list[float]) -> float:
    if len(blocks) == 1:
        return places[0]
    return sum(block.W * place for block, place in zip(blocks, places, strict=True)) / W


def _concrete(site: Site, body: _Body, B: float) -> list[_Block]:
    weight, top, face = site.wall.gamma_cls, site.wall.top, body.toe + body.front
    low = body.slab + body.stem / 3
    return [
        _Block(weight * top * body.stem, face + top / 2, body.slab + body.stem / 2),
        _Block(weight * body.front * body.stem / 2, body.toe + 2 * body.front / 3, low),
        _Block(weight * body.back * body.stem / 2, face + top + body.back / 3, low),
        _Block(weight * B * body.slab, B / 2, body.slab / 2),
    ]


def _beside(
    weight: float, height: float, flat: float, lean: float, foot: float, y: float, side: int
) -> list[_Block]:
    """Soil on a ledge ``flat`` wide, against a face that leans by ``lean``. ``side`` 1 is the back."""
    if height <= 0:
        return []
    reach = lean * height
    x_1, x_2 = (foot + flat / 2, foot - reach / 3) if side > 0 else (foot - flat / 2, foot + reach / 3)
    return [
        _Block(weight * flat * height, x_1, y + height / 2),
        _Block(weight * reach * height / 2, x_2, y + 2 * height / 3),
    ]


def _fill(site: Site, body: _Body, B: float, water: float, rise: float) -> list[_Block]:
    weight, lean, foot = site.fill.gamma_t, site.wall.back / site.wall.height, B - body.heel
    run = body.back + body.heel
    return [
        *_beside(weight, body.stem, body.heel, lean, foot, body.slab, 1),
        _Block(weight * run * rise / 2, B - run / 3, body.slab + body.stem + rise / 3),
        *_beside(site.gamma_wet - weight, water - body.slab, body.heel, lean, foot, body.slab, 1),
    ]


def _cover(site: Site, lean: float) -> list[_Block]:
    """The ground in front, over the toe."""
    wall, weight = site.wall, site.ground.gamma_soil
    soaked = (site.ground.gamma_sat or weight) - weight
    return [
        *_beside(weight, wall.D - wall.slab, wall.toe, lean, wall.toe, wall.slab, -1),
        *_beside(soaked, site.water_in_front - wall.slab, wall.toe, lean, wall.toe, wall.slab, -1),
    ]


class _Plane(NamedTuple):
    """The vertical plane behind the body: its height and place, and the coefficients of the thrust on it."""

    H: float
    x: float
    delta: float
    K: float
    increment: float  # of K, where it acts at mid-height

    def thrust(
        self, working: Working, source: str, stress: float, y: float, H_whole: float | None = None
    ) -> Effect:
        """``stress`` is the integral of the vertical stress over the height, with its centre at ``y``.

        The increment is a uniform pressure, so a part of the wall takes that of the height ``H_whole``.
        """
        if not stress:
            return Effect(0.0, 0.0, 0.0, 0.0)
        S = working.add(f"S_{source}", self.K * stress, "kN/m", CLAUSE)
        angle = math.radians(self.delta)
        T, N = S * math.cos(angle), S * math.sin(angle)
        if not self.increment:
            return Effect(N, T, N * self.x, T * y)
        more = self.increment * stress if H_whole is None else self.increment * stress * H_whole / self.H
        more = working.add(f"S_E_{source}", more, "kN/m", SEISMIC)
        return Effect(N, T + more, N * self.x, T * y + more * self.H / 2)


def _plane(
    working: Working, site: Site, H: float, B: float, delta: float, shaking: Shaking, mass: float
) -> _Plane:
    """``mass`` is what the earthquake shakes in the wedge, over the wedge's effective weight."""
    fill, (kh, kv) = site.fill, shaking
    if site.wall.restrained:
        # A wall that does not move mobilises no more friction than the slope itself causes.
        delta = min(delta, fill.beta)
    wedge = active_coefficient(fill.phi_t, delta, fill.beta, kh * mass, kv)
    if not site.wall.restrained:
        take(working, wedge, "theta Ka")
        return _Plane(H, B, delta, (1 + kv) * wedge.value, 0.0)
    K0 = working.include(rest_coefficient(fill.phi_t, fill.beta))
    if not kh:
        return _Plane(H, B, delta, K0, 0.0)
    take(working, wedge, "theta Ka")
    working.unconfirmed("a wall that cannot move takes at least Wood's increment, kh·γ·H²", SEISMIC)
    return _Plane(
        H, B, delta, K0, working.add("K_E", max(2 * kh * mass, (1 + kv) * wedge.value - K0), "", "Wood")
    )


def _earth(
    working: Working, site: Site, H: float, B: float, water: float, shaking: Shaking, *, is_whole: bool
) -> tuple[_Plane, Effect]:
    fill = site.fill
    delta = _friction_through_heel(working, site) if is_whole else fill.delta
    stress, y, mass = fill.gamma_t * H**2 / 2, H / 3, 1.0
    if water:
        relief = (fill.gamma_t - site.gamma_wet + WATER_WEIGHT) * water**2 / 2
        dry, stress = stress, working.add("W_eff", stress - relief, "kN/m", CLAUSE)
        y = working.add("y_a", (dry * H - relief * water) / (3 * stress), "m", CLAUSE)
        if shaking.kh:
            working.unconfirmed(
                "under water, the soil's whole mass is shaken against its buoyant weight", ANNEX_E
            )
            shaken = dry if fill.pervious else stress + WATER_WEIGHT * water**2 / 2
            mass = working.add("r_w", shaken / stress, "", OKABE)
    plane = _plane(working, site, H, B, delta, shaking, mass)
    wall, H_whole = site.wall, None
    if plane.increment and not is_whole:
        rise = (wall.back + wall.heel) * math.tan(math.radians(fill.beta))
        H_whole = working.add("H_E", wall.slab + wall.height + rise, "m", SEISMIC)
    return plane, plane.thrust(working, THRUST, stress, y, H_whole)


def _water(
    working: Working, site: Site, B: float, levels: tuple[float, float], kh: float, *, uplift: bool
) -> Effect:
    behind, in_front = levels
    if not behind:
        return Effect(0.0, 0.0, 0.0, 0.0)
    T = working.add("S_w", WATER_WEIGHT * (behind**2 - in_front**2) / 2, "kN/m", CLAUSE)
    U, M = 0.0, WATER_WEIGHT * (behind**3 - in_front**3) / 6
    if uplift:
        U = working.add("U", WATER_WEIGHT * (behind + in_front) * B / 2, "kN/m", CLAUSE)
        M += WATER_WEIGHT * (2 * behind + in_front) * B**2 / 6
    if kh and site.fill.pervious:
        working.unconfirmed("the free water of a pervious fill adds Westergaard's thrust", ANNEX_E)
        moving = working.add("S_wd", 7 * kh * WATER_WEIGHT * behind**2 / 12, "kN/m", ANNEX_E)
        T, M = T + moving, M + 0.4 * behind * moving
    return Effect(-U, T, 0.0, M)


def _recorded(working: Working, sources: dict[str, list[Effect]]) -> dict[str, Effect]:
    effects = {}
    for source, parts in sources.items():
        totals = [sum(each for each in values if each) for values in zip(*parts, strict=True)]
        if any(totals):
            effects[source] = Effect(
                *(
                    working.add(f"{symbol}_{source}", value, unit) if value else 0.0
                    for symbol, value, unit in zip(
                        ("N", "T", "Ms", "Mr"), totals, ("kN/m", "kN/m", "kNm/m", "kNm/m"), strict=True
                    )
                )
            )
    return effects


def _loading(working: Working, site: Site, body: _Body, shaking: Shaking, *, uplift: bool) -> Loading:
    wall, fill, is_whole = site.wall, site.fill, bool(body.slab)
    B = working.add("B" if is_whole else "t_z", body.toe + body.front + wall.top + body.back + body.heel, "m")
    run, crest = body.back + body.heel, body.slab + body.stem
    rise = run * math.tan(math.radians(fill.beta))
    H = working.add("H_v", crest + rise, "m", "C6.5.3.1.1")
    water = (
        site.water_behind if is_whole else max(site.water_behind - wall.slab - wall.height + body.stem, 0.0)
    )
    plane, thrust = _earth(working, site, H, B, water, shaking, is_whole=is_whole)
    soil = _fill(site, body, B, water, rise) + (_cover(site, wall.front / wall.height) if is_whole else [])
    levels = water, site.water_in_front if is_whole else 0.0

    def lying(source: str, load: float) -> Effect:
        return _weights(working, source, [_Block(load * run, B - run / 2, crest + rise / 2)], shaking)

    # What stands on the wall is as tall as the push on it is high.
    on_top = _Block(wall.P, body.toe + body.front + wall.top / 2, crest + wall.z_F / 2)
    sources = {
        WALL: [_weights(working, WALL, _concrete(site, body, B), shaking)],
        SOIL: [_weights(working, SOIL, soil, shaking)],
        THRUST: [thrust],
        WATER: [_water(working, site, B, levels, shaking.kh, uplift=uplift)],
        PERMANENT: [lying(PERMANENT, fill.g2), plane.thrust(working, PERMANENT, fill.g2 * H, H / 2)],
        ON_HEEL: [lying(ON_HEEL, fill.q)],
        IMPOSED: [plane.thrust(working, IMPOSED, fill.q * H, H / 2)],
        CREST: [_weights(working, CREST, [on_top], shaking)],
        PUSH: [Effect(0.0, wall.F, 0.0, wall.F * (crest + wall.z_F))],
    }
    return Loading(working, B, _recorded(working, sources))


def _friction_through_heel(working: Working, site: Site) -> float:
    fill = site.fill
    if fill.delta_v is None:
        return working.add("delta_v", min(fill.beta, fill.delta), "deg", CLAUSE)
    if site.wall.heel and fill.delta_v > fill.beta:
        working.unsafe_default("over a long heel the thrust is no steeper than the ground", "Rankine")
    return working.add("delta_v", fill.delta_v, "deg", CLAUSE)


def on_the_wall(working: Working, site: Site, shaking: Shaking, *, uplift: bool = True) -> Loading:
    """The wall with the soil that it carries, up to the vertical plane through the end of the heel."""
    wall = site.wall
    body = _Body(wall.height, wall.front, wall.back, wall.slab, wall.toe, wall.heel)
    return _loading(working, site, body, shaking, uplift=uplift)


def on_the_stem(working: Working, site: Site, shaking: Shaking, depth: float) -> Loading:
    """The stem down to ``depth`` below its top. The ground in front does not help it."""
    wall, z = site.wall, working.add("z", depth, "m")
    body = _Body(z, wall.front * z / wall.height, wall.back * z / wall.height)
    # Water enters the open joint of a plain section.
    return _loading(working, site, body, shaking, uplift=wall.kind == "gravity")


def on_the_ledge(
    working: Working, site: Site, whole: Loading, shaking: Shaking, part: str, reach: float
) -> dict[str, tuple[float, float]]:
    """Each source's force down on the last ``reach`` of the toe or the heel, and its moment there."""
    wall, fill, gravity = site.wall, site.fill, 1 + shaking.kv
    levels = site.water_behind, site.water_in_front
    near, far = levels if part == "heel" else levels[::-1]
    # For each source, the pressures at the section and at the free end, and a force at that end.
    loads = {
        WALL: (gravity * wall.gamma_cls * wall.slab,) * 2,
        WATER: (-WATER_WEIGHT * (near + (far - near) * reach / whole.B), -WATER_WEIGHT * near),
    }
    at_end = {}
    if part == "heel":
        slope, run = math.tan(math.radians(fill.beta)), wall.back + wall.heel
        head = site.water_behind - wall.slab
        soaked = (site.gamma_wet - fill.gamma_t) * head if head > 0 else 0.0
        inner, end = (
            gravity * (fill.gamma_t * (wall.height + each * slope) + soaked) for each in (run - reach, run)
        )
        loads |= {SOIL: (inner, end), PERMANENT: (gravity * fill.g2,) * 2, ON_HEEL: (gravity * fill.q,) * 2}
        at_end = {source: whole.effects[source].N for source in (THRUST, IMPOSED) if source in whole.effects}
        if fill.g2:
            at_end[PERMANENT] = whole.effects[PERMANENT].N - gravity * fill.g2 * run
    else:
        loads[SOIL] = (gravity * sum(block.W for block in _cover(site, 0.0) if block.W) / wall.toe,) * 2
    found = {}
    for source in whole.effects:
        (inner, end), force = loads.get(source, (0.0, 0.0)), at_end.get(source, 0.0)
        if inner or end or force:
            V = inner * reach if inner == end else (inner + end) * reach / 2
            M = inner * reach**2 / 2 if inner == end else (inner + 2 * end) * reach**2 / 6
            found[source] = (
                working.add(f"V_{source}", V + force, "kN/m"),
                working.add(f"M_{source}", M + force * reach, "kNm/m"),
            )
    return found
