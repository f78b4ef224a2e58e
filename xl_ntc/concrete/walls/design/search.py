"""The search for a wall's bars, in the order of capacity design: bending, then shear, then confinement."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, TypeVar

from xl_ntc.concrete.bar_text import BarSet
from xl_ntc.concrete.design.choosing_bars import rounded_up
from xl_ntc.concrete.design.choosing_links import choose_links, strongest_links
from xl_ntc.concrete.design.searching import first_passing
from xl_ntc.concrete.frames.bar_fit import lap_rule
from xl_ntc.concrete.frames.hoops import Links
from xl_ntc.concrete.walls.design import offers
from xl_ntc.concrete.walls.design.offers import End, OwnBars, Preferred
from xl_ntc.concrete.walls.design.trials import DOES_NOT_FIT, Trials, broken_details
from xl_ntc.concrete.walls.records import Bars, Basis, Geometry, Special, UpperBars
from xl_ntc.concrete.walls.wall import Wall
from xl_ntc.core import InputError, Omission
from xl_ntc.core.errors import NUM_ERROR

Offer = TypeVar("Offer")

_FIT = {DOES_NOT_FIT, "bar_diameter", "bar_gap", "bond_cover", "vertical_spacing"}
_HELD = {"held_spacing", "free_bars", "free_distance"}
_OF_AN_END = _FIT | _HELD | {"boundary_rho_min", "boundary_rho_max", "boundary_spacing", "hoop_diameter"}
_OF_THE_WEB = _FIT | {"rho_v", "rho_max"}
_OF_THE_HORIZONTAL = {"bar_diameter", "horizontal_spacing", "rho_h"}
_OF_THE_HOOPS = _HELD | {DOES_NOT_FIT, "hoop_diameter", "hoop_spacing", "omega_wd"}
_WIDEST_HOOPS = 200.0
_ROUNDS = 8


def _with(wall: Wall, above: bool = False, **bars: Any) -> Wall:
    if above:
        return replace(wall, upper=replace(wall.upper, **bars))
    return replace(wall, bars=replace(wall.bars, **bars))


def _own_or(own: Offer | None, offered: Sequence[Offer]) -> Sequence[Offer]:
    return offered if own is None else [own]


def _allowed(offered: Sequence[Offer], broken: Callable[[Offer], set[str]]) -> list[Offer]:
    """Those that break no rule, or where all do, the fewest."""
    counts = [(DOES_NOT_FIT in rules, len(rules)) for rules in map(broken, offered)]
    return [each for each, count in zip(offered, counts, strict=True) if count == min(counts)]


def _lightest(offered: Sequence[Offer], passes: Callable[[Offer], bool]) -> Offer:
    """Or the strongest where none passes, so that the failed check says by how much."""
    found = first_passing(offered, passes) if len(offered) > 1 else None
    return offered[-1] if found is None else found


class _Search:
    def __init__(self, wall: Wall, own: OwnBars, preferred: Preferred, trials: Trials) -> None:
        self.own, self.preferred, self.trials = own, preferred, trials
        self.own_upper, self.own_special = wall.upper, wall.special
        self.start = replace(wall, upper=UpperBars(wall.upper.z))
        self._ends: dict[float, list[End]] = {}

    def with_end(self, wall: Wall, end: End) -> Wall:
        """Until they are chosen, the hoops are the strongest that hold every bar."""
        legs = max(int(end.boundary.count) // 2, 2)
        strongest = strongest_links(self.preferred.hoops, legs=legs) if wall.basis.dissipative else None
        return _with(wall, **end._asdict(), hoops=self.own.hoops or strongest)

    def ends(self, lc: float) -> list[End]:
        """Each with the fewest bars on its short sides that the rules allow."""
        if lc not in self._ends:
            wall, own, found = self.start, self.own, {}
            edge, across = wall.basis.edge, wall.geometry.bw - 2 * wall.basis.edge
            for boundary in _own_or(own.boundary, offers.face_bars(lc - 2 * edge, self.preferred.boundary)):
                sides = offers.side_bars(across, boundary.smallest) if boundary.groups else [None]
                for middle in _own_or(own.middle, sides):
                    end = End(boundary, middle, lc)
                    found[end] = broken_details(self.with_end(wall, end)) & _OF_AN_END
                    if not found[end] & (_HELD | {"boundary_spacing", "boundary_rho_min"}):
                        break
                    if own.boundary is None and not found[end] & _HELD:
                        break
            self._ends[lc] = sorted(_allowed(list(found), found.__getitem__), key=lambda end: round(end.area))
        return self._ends[lc]

    def for_bending(self, wall: Wall) -> Wall | None:
        """The lightest boundary element of the shortest length that serves."""
        for lc in self.lengths:
            end = first_passing(self.ends(lc), lambda end: self.trials.bends(self.with_end(wall, end)))
            if end is not None:
                return self.with_end(wall, end)
        return None

    @property
    def lengths(self) -> Sequence[float]:
        usual = offers.boundary_lengths(self.start.geometry)
        return _own_or(self.own.lc, usual if self.own.boundary is None else usual[:1])

    def webs(self, wall: Wall, above: bool, least: float = 0.0) -> list[BarSet]:
        offered = _own_or((self.own_upper if above else self.own).web, offers.web_bars(self.preferred.web))
        allowed = _allowed(
            offered, lambda web: broken_details(_with(wall, above, web=web), above) & _OF_THE_WEB
        )
        return [web for web in allowed if web.area >= least] or allowed[-1:]

    def horizontals(self, wall: Wall, above: bool) -> list[Links]:
        own = (self.own_upper if above else self.own).horizontal
        return _allowed(
            _own_or(own, offers.horizontal_bars(self.preferred.web)),
            lambda links: broken_details(_with(wall, above, horizontal=links), above) & _OF_THE_HORIZONTAL,
        )

    def with_inclined(self, wall: Wall) -> Wall:
        own, lw, hw = self.own_special, wall.geometry.lw, wall.geometry.hw
        wall, rules = replace(wall, special=own), {"sliding", "squat"}
        if own.inclined is not None or self.trials.meets(wall, rules, floors=False):
            return wall
        placed = replace(
            own,
            phi=own.phi or offers.INCLINED_ANGLE,
            li=rounded_up(1000 * lw * offers.INCLINED_SPREAD) / 1000 if own.li is None else own.li,
            reach=rounded_up(500 * min(lw, hw)) / 1000 if own.reach is None else own.reach,
        )
        # They are no larger than the bars that the wall's thickness allows at its ends.
        largest = max(end.boundary.largest for end in self.ends(wall.lc))
        sizes = (
            tuple(each for each in self.preferred.boundary if each <= largest) or self.preferred.boundary[:1]
        )
        offered = [
            replace(wall, special=replace(placed, inclined=each)) for each in offers.inclined_bars(lw, sizes)
        ]
        return _lightest(offered, lambda each: self.trials.meets(each, rules, floors=False))

    def for_shear(self, wall: Wall, above: bool, horizontals: list[Links]) -> Wall:
        wall = wall if above else self.with_inclined(wall)
        offered = [_with(wall, above, horizontal=each) for each in horizontals]
        return _lightest(offered, lambda each: self.trials.holds_the_shear(each, above))

    def reinforced(
        self,
        wall: Wall,
        above: bool,
        for_bending: Callable[[Wall], Wall | None],
        strongest: Callable[[Wall], Wall],
    ) -> Wall:
        """The web only grows: more of it changes the ends, the resistance, and so the shear."""
        trials, horizontals, least = self.trials, self.horizontals(wall, above), 0.0

        def is_balanced(trial: Wall) -> bool:
            return trials.meets(
                self.for_shear(trial, above, horizontals), {"vertical_steel", "sliding"}, above
            )

        for _ in range(_ROUNDS):
            web = self.webs(wall, above, least)[0]
            wall = _with(wall, above, web=web)
            bent = for_bending(wall)
            wall = bent or strongest(wall)
            offered = {each: _with(wall, above, web=each) for each in self.webs(wall, above, web.area)}
            needed = first_passing(
                list(offered),
                lambda each, offered=offered, bent=bent: (  # type: ignore[misc]
                    (bent is not None or trials.bends(offered[each], above)) and is_balanced(offered[each])
                ),
            )
            if needed is None or needed == web:
                break
            wall, least = offered[needed], needed.area
        return self.for_shear(wall, above, horizontals)

    def with_hoops(self, wall: Wall) -> Wall | None:
        def passes(hoops: Links) -> bool:
            trial = _with(wall, hoops=hoops)
            return not broken_details(trial) & _OF_THE_HOOPS and self.trials.is_ductile(trial)

        if self.own.hoops or not wall.basis.dissipative:
            return wall
        bars = int(wall.bars.boundary.count) // 2
        # Every bar is held, or every second or third one.
        legs = {-(-(bars - 1) // step) + 1 for step in (1, 2, 3)}
        hoops = choose_links(self.preferred.hoops, passes, _WIDEST_HOOPS, legs)
        return _with(wall, hoops=hoops) if hoops else None

    def base(self) -> Wall:
        def strongest(wall: Wall) -> Wall:
            return self.with_end(
                wall, max((self.ends(lc)[-1] for lc in self.lengths), key=lambda end: end.area)
            )

        start = self.with_end(self.start, self.ends(self.lengths[0])[0])
        wall = self.reinforced(start, False, self.for_bending, strongest)
        return self.with_hoops(wall) or self.better_confined(wall) or wall

    def better_confined(self, wall: Wall) -> Wall | None:
        """More tied bars on the short sides confine a core that hoops alone cannot."""
        bars = wall.bars
        if self.own.middle is not None:
            return None
        for middle in offers.side_bars(wall.geometry.bw - 2 * wall.basis.edge, bars.boundary.smallest):
            if middle and middle.count > (bars.middle.count if bars.middle else 0):
                other = _Search(self.start, replace(self.own, middle=middle), self.preferred, self.trials)
                if self.trials.is_ductile(found := other.base()):
                    return found
        return None

    def above(self, wall: Wall) -> Wall:
        own = self.own_upper
        wall = replace(wall, upper=own)
        if wall.z_change >= wall.geometry.hw:
            return wall
        ends = _allowed(
            _own_or(own.boundary, offers.face_bars(wall.lc - 2 * wall.basis.edge, self.preferred.boundary)),
            lambda bars: broken_details(_with(wall, True, boundary=bars), True) & _FIT,
        )
        # Each bar laps on one from below, so they are no more and no larger.
        below = wall.bars.boundary
        ends = [
            each
            for each in ends
            if own.boundary or (each.largest <= below.largest and each.count <= below.count)
        ]

        def for_bending(trial: Wall) -> Wall | None:
            offered = [_with(trial, True, boundary=each) for each in ends]
            found = first_passing(offered, lambda each: self.trials.bends(each, True))
            return found or (same if self.trials.bends(same := unchanged(trial), True) else None)

        def unchanged(trial: Wall) -> Wall:
            return _with(trial, True, boundary=own.boundary)

        return self.reinforced(wall, True, for_bending, unchanged)


def _with_lap(wall: Wall) -> Wall:
    largest = float(wall.base.layout.bars[:, 2].max())
    rule = lap_rule(wall.basis.concrete, wall.basis.steel, largest, "good", 1.0)
    assert not isinstance(rule, Omission)
    return wall if wall.bars.lap is not None else _with(wall, lap=rounded_up(rule.value.demand))


@lru_cache(maxsize=128)
def propose(
    basis: Basis,
    geometry: Geometry,
    own: OwnBars,
    special: Special,
    upper: UpperBars,
    preferred: Preferred,
    trials: Trials,
) -> tuple[Wall, dict[str, float]]:
    """The wall with its blanks filled, and the checks that it still fails."""
    if geometry.bw - 2 * basis.edge < max(preferred.boundary[0], preferred.web[0]):
        problem = f"no bars fit in {geometry.bw:g} mm, at {basis.edge:g} mm from each face: thicken the wall"
        raise InputError(problem, argument="walls", code=NUM_ERROR)
    # Until they are chosen, the web's bars are ones that break no rule of the other bars.
    web = own.web or offers.web_bars(preferred.web[:1])[2]
    horizontal = own.horizontal or offers.horizontal_bars(preferred.web[:1])[0]
    start = Wall(basis, geometry, Bars(BarSet(), web, horizontal, lap=own.lap), special, upper)
    search = _Search(start, own, preferred, trials)
    wall = _with_lap(search.above(search.base()))
    return wall, trials.all_failures(wall)
