"""What is tried many times over: the sums of every combination, and the acceleration that slides the wall."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product

from xl_ntc.foundations.contact import Contact, find_contact

Factors = dict[str, float]
_HALVINGS = 24


def every_choice(options: Mapping[str, Sequence[float]]) -> Iterator[Factors]:
    for chosen in product(*options.values()):
        yield dict(zip(options, chosen, strict=True))


def sums(effects: Mapping[str, Sequence[float]], factors: Factors) -> list[float]:
    weighted = ([factors[source] * value for value in effect] for source, effect in effects.items())
    return [sum(values) for values in zip(*weighted, strict=True)]


def contact_under(B: float, N: float, M: float) -> Contact | None:
    """None where the resultant leaves the base. M is about its centre."""
    return find_contact(B, 1.0, N, M, 0.0) if N > 0 and abs(M) / N < B / 2 * (1 - 1e-9) else None


def width_in_contact(contact: Contact) -> float:
    return contact.share * contact.B


def reaction(contact: Contact, M: float, part: str, length: float) -> tuple[float, float]:
    """The soil's force under the last ``length`` of the toe or the heel, and its moment about the section."""
    cut = contact.B / 2 - length
    force, moment = contact.beyond(0, 1 if (part == "toe") == (M >= 0) else -1, cut)
    return force, moment - force * cut


def net_forces(
    B: float,
    resultant: tuple[float, float],
    factors: Factors,
    part: str,
    reaches: Sequence[float],
    loads: Sequence[Mapping[str, Sequence[float]]],
) -> list[tuple[float, float]] | None:
    """The shear and the moment in each section of the toe or the heel, or None if the wall overturns."""
    if (contact := contact_under(B, *resultant)) is None:
        return None
    found, sign = [], -1 if part == "toe" else 1
    for reach, own in zip(reaches, loads, strict=True):
        (V, M), (V_R, M_R) = sums(own, factors), reaction(contact, resultant[1], part, reach)
        found.append((sign * (V - V_R), sign * (M - M_R)))
    return found


def critical_coefficient(slides: Callable[[float], bool], low: float, high: float) -> float:
    """The kh at which sliding begins, within these bounds."""
    if not slides(high):
        return high
    if slides(low):
        return low
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (low, middle) if slides(middle) else (middle, high)
    return high
