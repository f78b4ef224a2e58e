"""The resistances that piers and spandrels share (§7.8.2.2, C8.7.1.3.1.1). Lengths in m, t in mm."""

import math

from xl_ntc.core import Working
from xl_ntc.masonry.quantities import Masonry

BLOCK = 0.85  # of fd, in the rectangular stress block
BED_FRICTION = 0.4  # [11.10.4]
LOCAL_FRICTION = 0.577  # [C8.7.1.17]
EXISTING = "C8.7.1.3.1.1"


def ultimate_moment(N: float, depth: float, crushing: float) -> float:
    """[7.8.2] and [7.8.5], in kNm, where ``crushing`` is the axial force that fills the section."""
    return N * depth / 2 * (1 - N / crushing) if 0 < N < crushing else 0.0


def crushing_force(depth: float, t: float, fd: float, working: Working) -> float:
    return working.add("N_u", BLOCK * fd * depth * t, "kN", "§7.8.2.2.1")


def shear_limit(masonry: Masonry, working: Working) -> float:
    """The shear strength at which the units break, before any factor."""
    if masonry.kind == "new":
        return masonry.needed("fv_lim")
    return working.add("f_v_lim", 0.065 * masonry.needed("fb") / 0.7, "MPa", "[C8.7.1.14]")


def can_slide(masonry: Masonry) -> bool:
    return masonry.kind != "irregular" or masonry.fv0 is not None


def sliding_resistance(
    depth: float, t: float, N: float, M: float, masonry: Masonry, gamma_M: float, working: Working
) -> float:
    """On the length that a linear diagram with no tension leaves compressed, in kN."""
    fv0, limit = masonry.needed("fv0"), shear_limit(masonry, working)
    working.unpublished("[7.8.3]")
    if N <= 0 or abs(M) / N >= depth / 2:
        working.add("l_c", 0.0, "m", "§7.8.2.2.2")
        return working.add("V_t", 0.0, "kN", "[7.8.3]")
    e = working.add("e", abs(M) / N, "m", "§7.8.2.2.2")
    compressed = working.add("l_c", min(3 * (depth / 2 - e), depth), "m", "§7.8.2.2.2")
    sigma_n = working.add("sigma_n", N / (compressed * t), "MPa", "§7.8.2.2.2")
    strength = min(fv0 + BED_FRICTION * sigma_n, limit)
    f_vd = working.add("f_vd", strength / masonry.divisor(gamma_M, "fv0"), "MPa", "[4.5.3]")
    return working.add("V_t", compressed * t * f_vd, "kN", "[7.8.3]")


def sliding_shear(
    depth: float, t: float, N: float, arm: float, masonry: Masonry, gamma_M: float, working: Working
) -> float:
    """The shear that equals ``sliding_resistance`` when the moment is that shear times ``arm``."""
    divisor = masonry.divisor(gamma_M, "fv0")
    cohesion = working.add("f_v0d", masonry.needed("fv0") / divisor, "MPa", "[7.8.3]")
    limit = working.add("f_vd_lim", shear_limit(masonry, working) / divisor, "MPa", "[7.8.3]")
    friction = working.add("V_mu", BED_FRICTION * N / divisor, "kN", "[7.8.3]")
    whole = working.add("V_t1", min(depth * t * cohesion + friction, depth * t * limit), "kN", "[7.8.3]")
    cracked = (1.5 * depth * t * cohesion + friction) / (1 + 3 * cohesion * t * arm / N)
    cracked = working.add("V_t2", cracked, "kN", "[7.8.3]")
    broken = working.add("V_t3", 1.5 * depth * t * limit / (1 + 3 * limit * t * arm / N), "kN", "[7.8.3]")
    working.unpublished("[7.8.3]")
    return working.add("V_t", min(whole, cracked, broken), "kN", "[7.8.3]")


def unit_tension(masonry: Masonry, gamma_M: float, working: Working) -> float:
    divisor = masonry.divisor(gamma_M, "fv0")
    return working.add("f_bt_d", 0.1 * masonry.needed("fb") / divisor, "MPa", "[C8.7.1.18]")


def diagonal_resistance(
    depth: float, t: float, length: float, N: float, masonry: Masonry, gamma_M: float, working: Working
) -> float:
    """Of an existing panel, in kN. A panel in tension has none."""
    b = working.add("b", min(max(length / depth, 1.0), 1.5), "", EXISTING)
    if N < 0:
        return working.add("V_d", 0.0, "kN", EXISTING)
    sigma_0 = working.add("sigma_0", N / (depth * t), "MPa", EXISTING)
    divisor = masonry.divisor(gamma_M, "tau0" if masonry.kind == "irregular" else "fv0")
    if masonry.kind == "irregular":
        f_td = working.add("f_td", 1.5 * masonry.needed("tau0") / divisor, "MPa", "[C8.7.1.16]")
        return working.add("V_d", depth * t * f_td / b * math.sqrt(1 + sigma_0 / f_td), "kN", "[C8.7.1.16]")
    working.unpublished("[C8.7.1.17]")
    cohesion = working.add("f_v0d", masonry.needed("fv0") / divisor, "MPa", "[C8.7.1.17]")
    f_btd = unit_tension(masonry, gamma_M, working)
    limit = depth * t / b * f_btd / 2.3 * math.sqrt(1 + sigma_0 / f_btd)
    limit = working.add("V_d_lim", limit, "kN", "[C8.7.1.18]")
    stepped = (cohesion + LOCAL_FRICTION * sigma_0) / (1 + LOCAL_FRICTION * masonry.needed("phi"))
    return working.add("V_d", min(depth * t / b * stepped, limit), "kN", "[C8.7.1.17]")
