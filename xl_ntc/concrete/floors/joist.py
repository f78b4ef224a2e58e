"""One joist as a continuous beam on knife edges (§4.1.1.1), with the envelope of each combination."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np

from xl_ntc.actions.design_values import Variable
from xl_ntc.analysis.frames.tables import Load, Node, parse_support
from xl_ntc.concrete.bar_text import BarSet
from xl_ntc.concrete.floors.chain import STATIONS, Chain, M, V, Varying, envelope, widest
from xl_ntc.concrete.floors.loads import extremes, floor_weight, imposed_action, snow_action, strip_loads
from xl_ntc.concrete.floors.tables import Deck, Span, Support
from xl_ntc.core import Floats, InputError, Result

LEFT, RIGHT = 0, 1
_LEAST_SHARE = 0.8  # of the concrete's weight, since a catalogue's ribs may be tapered
_STATION = np.linspace(0, 1, STATIONS)


class End(NamedTuple):
    """A span's end on a support. Distances are from the support's axis, in m."""

    span: int
    side: int
    support: int
    face: float
    solid: float
    half: float


@lru_cache(maxsize=8)
def _chain(lengths: tuple[float, ...], free: tuple[bool, bool]) -> Chain:
    kinds = ["pinned"] * (len(lengths) + 1) if len(lengths) > sum(free) else ["fixed", "fixed"]
    kinds[0], kinds[-1] = ("free" if is_free else kinds[0] for is_free in free)
    places = np.cumsum([0, *lengths]).tolist()
    return Chain([Node(at, x, support=parse_support(kinds[at])) for at, x in enumerate(places)], 4e4, 2e8)


@dataclass(frozen=True)
class Joist:
    deck: Deck
    spans: tuple[Span, ...]
    supports: tuple[Support, ...]

    def __post_init__(self) -> None:
        if any(span.is_balcony for span in self.spans[1:-1]):
            raise InputError("only the first and the last span can be balconies", argument="spans")
        if len(self.spans) == 2 and all(self.free):
            raise InputError("two balconies need a span between them", argument="spans")
        if len(self.supports) != (needed := len(self.spans) + 1 - sum(self.free)):
            reason = f"these spans have {needed} supports, but {len(self.supports)} are given"
            raise InputError(reason, argument="supports")
        for number, span in enumerate(self.spans):
            if sum(end.half for end in self.ends_of(number)) > span.length + 1e-9:
                reason = f"the beams and the bands of span {number + 1} are longer than the span"
                raise InputError(reason, argument="supports")

    @cached_property
    def free(self) -> tuple[bool, bool]:
        """Which ends are a balcony's tip. A lone balcony reaches to the right."""
        return self.spans[0].is_balcony and len(self.spans) > 1, self.spans[-1].is_balcony

    @cached_property
    def ends(self) -> tuple[End, ...]:
        found = []
        for number, each in enumerate(self.supports):
            after, face = number + self.free[LEFT], each.width / 2000
            bands = (each.solid_left, each.half_left), (each.solid_right, each.half_right)
            for span, side, (solid, half) in zip((after - 1, after), (RIGHT, LEFT), bands, strict=True):
                if 0 <= span < len(self.spans):
                    solid = face + (solid or 0.0)
                    found.append(End(span, side, number, face, solid, solid + (half or 0.0)))
        return tuple(found)

    def ends_of(self, span: int) -> list[End]:
        return [end for end in self.ends if end.span == span]

    def ends_on(self, support: int) -> list[End]:
        return [end for end in self.ends if end.support == support]

    def top_bars(self, support: int) -> BarSet:
        bars = self.supports[support].bars
        if not bars or not bars.groups:
            raise InputError(f"support {letter(support)} has no top bars", argument="supports")
        return bars

    def bottom_bars(self, span: int) -> BarSet:
        bars = self.spans[span].bars
        if not bars or not bars.groups:
            raise InputError(f"span {span + 1} has no bottom bars", argument="spans")
        return bars

    def exposure(self, span: int) -> str:
        if not self.spans[span].is_balcony:
            return self.deck.exposure
        if self.deck.balcony_exposure is None:
            raise InputError("a balcony is out of doors, so give balcony_exposure", argument="deck")
        return self.deck.balcony_exposure

    @cached_property
    def forces(self) -> "JoistForces":
        """Shared by joists that differ only in their bars."""
        spans = tuple(replace(each, bars=None) for each in self.spans)
        supports = tuple(replace(each, bars=None) for each in self.supports)
        return _forces(Joist(self.deck, spans, supports))


def letter(support: int) -> str:
    return ascii_uppercase[support]


def from_end(values: Floats, side: int) -> Floats:
    """Values along a span, in order from one of its ends."""
    return values[..., ::-1] if side == RIGHT else values


class JoistForces:
    def __init__(self, joist: Joist) -> None:
        self.joist, deck = joist, joist.deck
        self.chain = _chain(tuple(span.length for span in joist.spans), joist.free)
        self.places = self.chain.places
        self._weight = floor_weight(deck.h, deck.topping, deck.bw, deck.spacing, deck.block_weight)
        self.G1 = self._weight.value if deck.G1 is None else deck.G1
        concrete = self._weight["g_s"] + self._weight["g_w"]
        if _LEAST_SHARE * concrete > self.G1:
            reason = f"G1 is far below the {concrete:.2f} kN/m² that the topping and the ribs weigh"
            raise InputError(reason, argument="deck")
        self.loads: list[Result[float]] = [
            strip_loads(
                deck.spacing, self.G1, each.G2, deck.category, each.kind, each.qk, each.snow, deck.altitude
            )
            for each in joist.spans
        ]
        self._units = self.chain.forces(self._unit_loads())
        self._envelopes: dict[str, Floats] = {}

    def _unit_loads(self) -> list[Load]:
        """On one joist, from a unit load on the floor."""
        joist, strip = self.joist, self.joist.deck.spacing / 1000
        loads = []
        for number, span in enumerate(joist.spans):
            leftwards = number == 0 and joist.free[LEFT]
            # On the nearest station, so that the peak under a wall is not missed.
            at = float(self.places[number, round((span.at or 0.0) / span.length * (STATIONS - 1))])
            if span.is_balcony:
                at = 0.0 if leftwards else span.length
            loads += [
                Load(f"w_{number}", member=number, wz=-strip),
                Load(f"wall_{number}", member=number, Fz=-strip, at=at),
                Load(f"rail_{number}", member=number, My=-strip if leftwards else strip, at=at),
                Load(f"G1_{number}", member=number, wz=-strip * self.G1),
            ]
        for end in joist.ends:
            for near, far, share in ((end.face, end.solid, 1.0), (end.solid, end.half, 0.5)):
                length, extra = joist.spans[end.span].length, share * strip * self._weight["dG1"]
                start, stop = (near, far) if end.side == LEFT else (max(length - far, 0.0), length - near)
                if far - near > 0.002:
                    loads.append(Load(f"G1_{end.span}", member=end.span, wz=-extra, start=start, end=stop))
        return loads

    def own_weight(self) -> list[Floats]:
        """Span by span, with the concrete of the bands."""
        return [self._units[f"G1_{number}"] for number in range(len(self.places))]

    def varying(self, situation: str, *, with_qk: bool = True) -> list[Varying]:
        deck, weights = self.joist.deck, self.own_weight()
        G1 = extremes(situation, 1.0)
        loads = [Varying(each, *G1) for each in ([np.sum(weights, axis=0)] if deck.one_factor else weights)]
        for number, span in enumerate(self.joist.spans):
            qk = imposed_action(self.loads[number]["qk"] if with_qk else 0.0, deck.category)
            carried = extremes(situation, 0.0, span.G2, qk, snow_action(span.snow, deck.altitude))
            loads.append(Varying(self._units[f"w_{number}"], *carried))
            loads.append(Varying(self._units[f"wall_{number}"], *extremes(situation, 0.0, span.wall)))
        return loads

    def _rails(self, situation: str) -> list[Varying]:
        """Pushed outwards, at the top of the parapet."""
        return [
            Varying(
                self._units[f"rail_{number}"],
                *extremes(situation, 0, 0, Variable(self.loads[number]["Hk"] * span.rail)),
            )
            for number, span in enumerate(self.joist.spans)
            if span.is_balcony and span.rail
        ]

    def point_loads(self, situation: str) -> list[Floats]:
        """The envelope of Qk on each span. The two loads of a garage are taken at one place."""
        shared = self.joist.deck.sharing
        return [
            moving * extremes(situation, 0, 0, Variable(loads["Qk"] * loads["Qk_count"] / shared))[1]
            for moving, loads in zip(self.chain.moving, self.loads, strict=True)
        ]

    def cases(self, situation: str) -> list[list[Varying]]:
        """The uniform loads; and at the ultimate states Hk, which §3.1.4.3 keeps apart from them."""
        if situation not in ("d", "EQU"):
            return [self.varying(situation)]
        with_rail = self.varying(situation, with_qk=self.joist.deck.rail_with_crowd) + self._rails(situation)
        return [self.varying(situation), with_rail]

    def elastic(self, situation: str) -> Floats:
        """With the local checks of §3.1.4.2 and §3.1.4.3 at the ultimate states."""
        envelopes = [envelope(case) for case in self.cases(situation)]
        if situation in ("d", "EQU"):
            unloaded = envelope(self.varying(situation, with_qk=False))
            envelopes += [unloaded + each for each in self.point_loads(situation)]
        return widest(*envelopes)

    def design(self, situation: str = "d") -> Floats:
        """The elastic envelope, raised to the customary least moments."""
        if situation not in self._envelopes:
            joist, found = self.joist, self.elastic(situation)
            for number, span in enumerate(joist.spans):
                if span.is_balcony:
                    continue
                wL2, (least, greatest) = (
                    self.loads[number][f"w_{situation}"] * span.length**2,
                    found[:, M, number],
                )
                greatest += max(wL2 / joist.deck.sagging_divisor - greatest.max(), 0.0)
                held = np.minimum(wL2 * (_STATION * (1 - _STATION) / 2 - 1 / joist.deck.fixity_divisor), 0.0)
                for end in joist.ends_of(number):
                    if len(joist.ends_on(end.support)) == 1:
                        own = from_end(least, end.side)[: STATIONS // 2 + 1]
                        np.minimum(own, np.where(held < 0, held, np.inf)[: len(own)], out=own)
            self._envelopes[situation] = found
        return self._envelopes[situation]

    def reaction(self, forces: Floats, support: int) -> float:
        """Upwards on one joist, from the forces of one load."""
        sides = [
            (end.span, 0, 1) if end.side == LEFT else (end.span, -1, -1)
            for end in self.joist.ends_on(support)
        ]
        return float(sum(sign * forces[V, span, station] for span, station, sign in sides))

    def characteristic_reactions(self, support: int) -> dict[str, float]:
        """On a metre of beam. The variable loads are on the spans that press on it."""
        spans, strip = self.joist.spans, self.joist.deck.spacing / 1000
        own, spread, walls = (
            np.array([self.reaction(self._units[f"{case}_{at}"], support) for at in range(len(spans))])
            / strip
            for case in ("G1", "w", "wall")
        )
        return {
            "R_G1": float(own.sum()),
            "R_G2": float(spread @ [span.G2 for span in spans] + walls @ [span.wall for span in spans]),
            "R_Q": float(spread.clip(0) @ [each["qk"] for each in self.loads]),
            "R_s": float(spread.clip(0) @ [span.snow for span in spans]),
        }


_forces = lru_cache(maxsize=16)(JoistForces)


@lru_cache(maxsize=32)
def joist_of(decks: tuple[Deck, ...], spans: tuple[Span, ...], supports: tuple[Support, ...]) -> Joist:
    return Joist(decks[0], spans, supports)
