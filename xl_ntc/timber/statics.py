"""A timber beam on the continuous-beam solver. The uniform load varies span by span, and one force moves."""

from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from xl_ntc.analysis.frames.continuous import Force, Span, reactions_of, solved_beam
from xl_ntc.analysis.frames.polynomials import value_at
from xl_ntc.core import Floats

Effect = Literal["sagging", "hogging", "shear", "reaction", "least_reaction"]

# The force stands at each twentieth of a span, and just inside its ends.
_PLACES = np.clip(np.linspace(0, 1, 21), 1e-5, 1 - 1e-5)
_POINTS = 11  # between two of its places


class Scheme(NamedTuple):
    """Lengths along the axis, in m."""

    spans: tuple[float, ...]
    left: float = 0.0  # overhangs
    right: float = 0.0

    @property
    def lengths(self) -> tuple[float, ...]:
        return tuple(each for each in (self.left, *self.spans, self.right) if each)

    @property
    def is_simple(self) -> bool:
        return len(self.lengths) == 1

    def is_overhang(self, index: int) -> bool:
        return bool((index == 0 and self.left) or (index == len(self.lengths) - 1 and self.right))


class Extra(NamedTuple):
    """What an overhang's greatest load and its force have above those of the spans."""

    q: float = 0.0
    P: float = 0.0


NO_EXTRA = Extra()


def _spans(scheme: Scheme, EI: float | None = None, GA: float | None = None) -> tuple[Span, ...]:
    last = len(scheme.lengths) - 1
    return tuple(
        Span(
            float(length),
            0.0,
            1.0,
            left="free" if index == 0 and scheme.left else None,
            right="free" if index == last and scheme.right else None,
            EI=EI,
            GA=GA,
        )
        for index, length in enumerate(scheme.lengths)
    )


class _Sums(NamedTuple):
    """An effect's sums over the spans whose unit load raises and lowers it, and its extremes under 1 kN."""

    raising: Floats
    lowering: Floats
    least: Floats
    most: Floats

    @classmethod
    def of(cls, uniform: Floats, points: Floats) -> "_Sums":
        extremes = points.min(0, initial=0), points.max(0, initial=0)
        return cls(np.maximum(uniform, 0).sum(0), np.minimum(uniform, 0).sum(0), *extremes)


class _Influence(NamedTuple):
    whole: _Sums
    overhangs: _Sums

    def bounds(self, low: float, high: float, P: float, extra: Extra) -> tuple[Floats, Floats]:
        whole, tips = self
        least = np.minimum(P * whole.least, (P + extra.P) * tips.least)
        most = np.maximum(P * whole.most, (P + extra.P) * tips.most)
        return (
            low * whole.raising + high * whole.lowering + extra.q * tips.lowering + least,
            high * whole.raising + low * whole.lowering + extra.q * tips.raising + most,
        )


def _influence(by_case: Floats, spans: tuple[Span, ...]) -> _Influence:
    """The solver's cases come in pairs: the shared load, then each span's load, then each force."""
    uniform, points = np.split(by_case[3::2], [len(spans)])
    is_free = np.array(["free" in (each.left, each.right) for each in spans])
    on_free = np.repeat(is_free, len(points) // len(spans))
    return _Influence(_Sums.of(uniform, points), _Sums.of(uniform[is_free], points[on_free]))


@lru_cache(maxsize=16)
def _influences(spans: tuple[Span, ...]) -> tuple[Floats, _Influence, _Influence, _Influence]:
    """The places, as point × stretch, then the moments and shears there, and the reactions."""
    moving = (
        Force(at, share * span.length, 0.0, 1.0)
        for at, span in enumerate(spans)
        for share in _PLACES.tolist()
    )
    solution = solved_beam(spans, tuple(moving))
    stretches = solution.loading.stretches
    places = np.linspace(0, 1, _POINTS)[:, None] * stretches.length
    M, V = (
        _influence(value_at(solution.curves.of(name)[:, :, None], places), spans) for name in ("My", "Vz")
    )
    x = solution.structure.xyz[stretches.member, 0] + stretches.start + places
    return x, M, V, _influence(reactions_of(solution)[:, solution.structure.supported], spans)


def extreme(
    effect: Effect, scheme: Scheme, low: float, high: float, P: float = 0.0, extra: Extra = NO_EXTRA
) -> float:
    """The largest size of a moment or of the shear, or the largest or the least reaction."""
    _, M, V, R = _influences(_spans(scheme))
    if effect == "shear":
        return float(np.abs(V.bounds(low, high, P, extra)).max())
    if effect in ("reaction", "least_reaction"):
        least, most = R.bounds(low, high, P, extra)
        return float(most.max() if effect == "reaction" else least.min())
    least, most = M.bounds(low, high, P, extra)
    return round(max(float(most.max() if effect == "sagging" else -least.min()), 0.0), 9)


@lru_cache(maxsize=16)
def _sags(spans: tuple[Span, ...]) -> _Influence:
    """Downwards, in mm, as point × span."""
    solution = solved_beam(spans)
    places = np.linspace(0, 1, 401)[:, None] * solution.structure.length
    return _influence(-1000 * value_at(solution.curves.of("w")[:, :, None], places), spans)


def deflections(
    scheme: Scheme, index: int, low: float, high: float, EI: float, GA: float, extra: float = 0.0
) -> tuple[float, float]:
    """The largest of one span, downwards and upwards, in mm. An overhang that is lifted does not count."""
    least, most = _sags(_spans(scheme, float(EI), float(GA))).bounds(low, high, 0.0, Extra(extra))
    upward = 0.0 if scheme.is_overhang(index) else -float(least[:, index].min())
    return max(0.0, float(most[:, index].max())), max(0.0, upward)


def deflection(
    scheme: Scheme, index: int, low: float, high: float, EI: float, GA: float, extra: float = 0.0
) -> float:
    return max(deflections(scheme, index, low, high, EI, GA, extra))


def diagram(scheme: Scheme, low: float, high: float, P: float, extra: Extra) -> Floats:
    """Rows of x, M_min, M_max, V_min and V_max, at each twentieth of the spans."""
    x, M, V, _ = _influences(_spans(scheme))
    by_span = np.array([x, *M.bounds(low, high, P, extra), *V.bounds(low, high, P, extra)]).reshape(
        5, _POINTS, -1, len(_PLACES) + 1
    )
    # A span's first and last stretches are the slivers beside its ends.
    points = np.concatenate([by_span[:, 0, :, :1], by_span[:, 0, :, 2:-1], by_span[:, -1, :, -1:]], axis=2)
    return np.round(points.reshape(5, -1).T, 9)
