"""A second calculation of a retaining wall, by other methods: trial wedges, and sums over thin slices."""

import math
from itertools import product

import numpy as np

WATER = 9.81
WALL = {
    "kind": "cantilever", "height": 3.6, "top": 0.28, "front": 0.12, "back": 0.2, "slab": 0.55, "toe": 0.9,
    "heel": 2.7, "D": 1.1, "gamma_cls": 25, "P": 3, "F": 1.5, "z_F": 1.1,
}  # fmt: skip
FILL = {
    "gamma_t": 18.5, "phi_t": 33, "delta": 18, "delta_v": 9, "beta": 11, "h_w": 1.6,
    "gamma_t_sat": 20.5, "g2": 4, "q": 12, "category": "C", "drains": True,
}  # fmt: skip
GROUND = {
    "gamma_soil": 19.5, "gamma_sat": 21, "phi": 35, "cohesion": 3, "water_depth": 0.8, "base_friction": 0.9,
    "k1": 60000, "soil_kind": "granular",
}  # fmt: skip
ULS = {"m": (1, 1.3), "t": (1, 1.3), "a": (1, 1.3), "w": (1, 1.3), "g": (0.8, 1.5), "p": (0.8, 1.5)}
ULS |= dict.fromkeys(("qv", "q", "f"), (0, 1.5))


def with_psi(psi):
    return {source: (0, psi) if source in ("qv", "q", "f") else (1,) for source in ULS}


def table(row):
    return [list(row), list(row.values())]


def tan(degrees):
    return math.tan(math.radians(degrees))


def wedge(phi, delta, beta, kh=0.0, kv=0.0, psi=90.0):
    """Ka, as the largest thrust over plane slip surfaces, from the balance of each wedge's forces."""
    rho = np.radians(np.linspace(beta + 0.01, 89.99, 20001))
    phi, delta, beta, psi = np.radians([phi, delta, beta, psi])
    top = -1 / math.tan(psi)
    reach = (1 - top * math.tan(beta)) / (np.tan(rho) - math.tan(beta))
    weight = reach * (1 - top * np.tan(rho))
    pushed = (1 + kv) * np.sin(rho - phi) + kh * np.cos(rho - phi)
    return float((weight * pushed / np.sin(psi - delta + rho - phi)).max() / (1 + kv))


def forces(kh=0.0, kv=0.0, cut=None):
    """The width, and for each source its point forces as columns: down, outwards, x, y.

    With ``cut``, of the stem above that height over the slab.
    """
    w, f, g = WALL, FILL, GROUND
    crest, face = w["slab"] + w["height"], w["toe"] + w["front"]
    share = 1 - (cut or 0) / w["height"]
    start, stop = face - w["front"] * share, face + w["top"] + w["back"] * share
    floor = 0 if cut is None else w["slab"] + cut
    if cut is None:
        start, stop = 0, stop + w["heel"]
    edges = np.linspace(start, stop, round((stop - start) / 0.001) + 1)
    x, dx = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    stations = [w["toe"], face, face + w["top"], face + w["top"] + w["back"]]
    concrete = np.interp(x, stations, [w["slab"], crest, crest, w["slab"]])
    behind, front_water = x > stations[2], (w["D"] - g["water_depth"]) * (cut is None)
    surface = np.where(behind, crest + (x - stations[2]) * tan(f["beta"]), w["D"] * (cut is None))

    def weights(load, y):
        return np.array([(1 + kv) * load * dx, kh * load * dx, x - start, y - floor + 0 * x])

    def layer(weight, low, high):
        return weights(weight * np.maximum(high - low, 0), (low + high) / 2)

    height = crest + (stop - stations[2]) * tan(f["beta"]) - floor
    y, dy = (np.arange(2000) + 0.5) * height / 2000, height / 2000
    head = np.maximum(f["h_w"] - floor - y, 0)
    total = f["gamma_t"] * (height - y - head) + f["gamma_t_sat"] * head
    effective, delta = total - WATER * head, f["delta_v" if cut is None else "delta"]
    K = (1 + kv) * wedge(f["phi_t"], delta, f["beta"], kh * total.sum() / effective.sum(), kv)

    def sideways(pressure, angle=delta):
        force, angle = pressure * dy + 0 * y, math.radians(angle)
        return np.array([force * math.sin(angle), force * math.cos(angle), stop - start + 0 * y, y])

    uplift = WATER * np.interp(x, [start, stop], [front_water, f["h_w"]]) * (cut is None)
    return stop - start, {
        "m": layer(w["gamma_cls"], floor, concrete),
        "t": np.hstack([
            layer(np.where(behind, f["gamma_t"], g["gamma_soil"]), concrete, surface),
            layer((f["gamma_t_sat"] - f["gamma_t"]) * behind, concrete, f["h_w"]),
        ]),
        "a": sideways(K * effective),
        "w": np.hstack([
            sideways(WATER * (head - np.maximum(front_water - y, 0)), 0),
            [-uplift * dx, 0 * x, x - start, 0 * x],
        ]),
        "g": np.hstack([weights(f["g2"] * behind, surface), sideways(K * f["g2"])]),
        "qv": weights(f["q"] * behind, surface),
        "q": sideways(K * f["q"]),
        "p": np.array([
            [(1 + kv) * w["P"]], [kh * w["P"]], [face + w["top"] / 2 - start], [crest + w["z_F"] / 2 - floor]
        ]),
        "f": np.array([[0], [w["F"]], [0], [crest + w["z_F"] - floor]]),
    }  # fmt: skip


def choices(options):
    return np.array(list(product(*options.values())))


def resultants(options, **how):
    """The width, and N, T, M_s and M_r in every combination. The uplift overturns."""
    B, found = forces(**how)
    rows = [
        (V.sum(), H.sum(), (V * x)[V > 0].sum(), (H * y).sum() - (V * x)[V < 0].sum())
        for V, H, x, y in (found[source] for source in options)
    ]
    return B, *(choices(options) @ np.array(rows)).T


def ledge(options, part, reach, **how):
    """The shear and the moment ``reach`` from the free end, in every combination; loads down are positive."""
    B, N, _, M_s, M_r = resultants(options, **how)
    found = forces(**how)[1]

    def beyond(V, x):
        arm = reach - (x if part == "toe" else B - x)
        return (V * (arm > 0)).sum(-1), (V * np.maximum(arm, 0)).sum(-1)

    loads = choices(options) @ np.array([beyond(found[each][0], found[each][2]) for each in options])
    x, u = (np.arange(round(B / 0.0025)) + 0.5) * 0.0025, ((M_s - M_r) / N)[:, None]
    whole = 1 / B + 12 * (B / 2 - u) * (B / 2 - x) / B**3
    pressure = N[:, None] * np.where(u > B / 3, whole, np.maximum(2 / (3 * u) * (1 - x / (3 * u)), 0))
    return loads.T - np.array(beyond(pressure * 0.0025, x))
