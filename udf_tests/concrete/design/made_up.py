"""Made-up frames for the design's tests. Their forces come from the portal method, not from the solver."""

import random
from itertools import pairwise

import numpy as np

from xl_ntc.concrete.design.basis import Basis
from xl_ntc.concrete.design.records import (
    STATIONS,
    Beam,
    Column,
    ColumnEnd,
    ColumnLoad,
    Envelope,
    Frame,
    Support,
)

BASIS = Basis("XC1", 25, 45, 49)
AT = np.linspace(0, 1, STATIONS)


def envelope(*diagrams):
    return Envelope(tuple(np.min(diagrams, axis=0).tolist()), tuple(np.max(diagrams, axis=0).tolist()))


def beam(name, ends, span, load, sway, b=300, h=500, fixity=(1 / 12, 1 / 12), **more):
    """``load`` is that of the seismic combination, and ``sway`` the earthquake's moment at each end."""
    hogging = fixity[0] * (1 - AT) + fixity[1] * AT
    M = load * span**2 * (AT * (1 - AT) / 2 - hogging)
    V = load * span * (0.5 - AT + fixity[0] - fixity[1])
    M_E, V_E = sway[0] * (1 - AT) - sway[1] * AT, sum(sway) / span
    place = {"line": "A", "floor": 1, "direction": 0, "slab": 220} | more
    return Beam(
        name,
        b=b,
        h=h,
        clear_span=span,
        ends=ends,
        M_fundamental=envelope(1.6 * M, 0.9 * M),
        V_fundamental=envelope(1.6 * V, 0.9 * V),
        M_seismic=envelope(M + M_E, M - M_E),
        V_seismic=envelope(V + V_E, V - V_E),
        M_characteristic=envelope(1.2 * M),
        M_frequent=envelope(1.05 * M),
        M_quasi_permanent=envelope(M),
        load=load,
        **place,
    )


def column_end(node, N, swing, gravity, sway, height):
    """``gravity`` and ``sway`` are moments by direction, and ``swing`` the earthquake's axial force."""

    def load(N, M_x, M_y):
        return ColumnLoad(N, M_x, M_y, 2 * M_x / height, 2 * M_y / height)

    seismic = tuple(
        load(N + sign * swing, gravity[0] + x * sway[0], gravity[1] + y * sway[1])
        for sign in (-1, 1)
        for x, y in ((1, 0.3), (0.3, 1))
    )
    factored = [(load(factor * N, factor * gravity[0], factor * gravity[1]),) for factor in (1.6, 1.2, 1.0)]
    return ColumnEnd(node, factored[0], seismic, *factored[1:])


def building(xs, ys, storeys, sides=(450, 400), beam_size=(300, 500), shaking=0.1, ductility="B", **more):
    """A full grid under 9 kN/m², which the beams along y carry. ``sides`` may be a function of the storey."""
    height, weight, grids = 3.1, 9.0, (xs, ys)
    sides_at = sides if callable(sides) else lambda storey: sides
    widths = [np.convolve(np.diff(grid), [0.5, 0.5]).tolist() for grid in grids]
    heights = np.arange(1, storeys + 1)
    shears = shaking * weight * storeys * np.append(np.cumsum(heights[::-1])[::-1] / heights.sum(), 0)

    def node(i, j, floor):
        return f"{chr(65 + j)}{i + 1}/{floor}"

    def sway(i, j, storey):
        return float(shears[storey - 1]) * widths[0][i] * widths[1][j] * height / 2

    beams, columns = [], []
    for floor in range(1, storeys + 1):
        own = sides_at(floor)
        for way in (0, 1):
            for line in range(len(grids[1 - way])):
                for first, second in pairwise(range(len(grids[way]))):
                    points = [(at, line) if way == 0 else (line, at) for at in (first, second)]
                    outer = [at in (0, len(grids[way]) - 1) for at in (first, second)]
                    moments = [
                        0.85 * (sway(*point, floor) + sway(*point, floor + 1)) / (1 if is_outer else 2)
                        for point, is_outer in zip(points, outer, strict=True)
                    ]
                    beams.append(
                        beam(
                            f"{node(*points[0], floor).split('/')[0]}-{node(*points[1], floor)}",
                            tuple(
                                Support(node(*point, floor), "column", own[way], own[1 - way])
                                for point in points
                            ),
                            grids[way][second] - grids[way][first] - own[way] / 1000,
                            4 + (0.8 * weight * widths[0][line] if way else 5),
                            moments,
                            *beam_size,
                            fixity=[1 / 20 if is_outer else 1 / 11 for is_outer in outer],
                            line=str(line + 1) if way else chr(65 + line),
                            floor=floor,
                            direction=way,
                        )
                    )
        for j in range(len(ys)):
            for i in range(len(xs)):
                N = weight * widths[0][i] * widths[1][j] * (storeys - floor + 1)
                on_edge = i in (0, len(xs) - 1), j in (0, len(ys) - 1)
                gravity = (6.0 if on_edge[0] else 2.0, 5 * widths[0][i] if on_edge[1] else 4.0)
                M_E, clear = sway(i, j, floor), height - beam_size[1] / 1000
                foot, head = (
                    column_end(
                        node(i, j, level),
                        N + own_weight,
                        2 * shaking * N * any(on_edge),
                        gravity,
                        (M, 0.9 * M),
                        height,
                    )
                    for level, own_weight, M in ((floor - 1, 12, 1.1 * M_E), (floor, 0, 0.9 * M_E))
                )
                name, V = node(i, j, floor), 1.8 * M_E / height
                columns.append(
                    Column(name, name.split("/")[0], floor, own, height, (clear, clear), foot, head, (V, V))
                )
    data = {"concrete": "C28/35", "steel": "B450C", "q0": 3.9, "periods": (0.55, 0.5), "TC": 0.42} | more
    return Frame(tuple(beams), tuple(columns), ductility=ductility, **data)


def seeded_building(seed):
    """Uneven spans, any class and edition, and sections that a designer might well start from."""
    draw = random.Random(seed)
    xs, ys = (
        np.cumsum([0, *(draw.choice([2.6, 3.8, 4.3, 4.9, 5.4]) for _ in range(bays))]).tolist()
        for bays in (draw.randint(1, 3), 2)
    )
    ductility, storeys = ("B", "A", None)[seed % 3], draw.randint(1, 4)
    base = (
        (draw.choice([600, 650]), draw.choice([600, 700]))
        if ductility == "A"
        else (draw.choice([450, 500]), draw.choice([450, 550]))
    )
    return building(
        xs,
        ys,
        storeys,
        lambda storey: (base[0], base[1] + 50 * (storey == 1)),
        (draw.choice([300, 350, 400]), draw.choice([500, 550, 600])),
        draw.uniform(0.04, 0.12),
        ductility,
        concrete=draw.choice(["C28/35", "C30/37", "C35/45"]),
        edition=2008 if seed % 4 == 3 else 2018,
    )
