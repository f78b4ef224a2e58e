"""Buildings for the tests, as the texts that the functions take."""

from xl_ntc import call
from xl_ntc.analysis.frame_building.model import model_of

TABLES = ("basis", "storeys", "columns", "beams", "floors", "edges", "walls")

# D. Gaudioso's building as he analysed it, with the partitions in the imposed load.
BARBERINO = {
    "basis": {
        "spans_x": "4; 4; 5.5; 4",
        "spans_y": "4; 5.5; 4",
        "concrete": "C30/37",
        "slab": 220,
        "snow": 0.89,
        "continuous": False,
        "infill_above": 0,
        "defined_infills": True,
        "beam_torsion": 1,
        "lumped": True,
    },
    "storeys": [{"h": 3}] * 4,
    "columns": [
        {"at": at, "floors": floor, "bx": sides[0], "by": sides[1]}
        for floor, long in enumerate((550, 500, 450, 400), 1)
        for at, sides in (("A;D", (long, 300)), ("B;C", (300, long)))
    ],
    "beams": [{"b": 300, "h": 500}, {"at": "B;C", "b": 500, "h": 220}],
    "floors": [{"span": "X", "G1": 1.9, "G2": 4.317, "qk": 3.6}, {"floors": 4, "G2": 3.587, "qk": 2}],
    "edges": [{"at": "perimeter", "floors": "1..3", "infill": 7.488}],
    "earthquake": {
        **{"ag": 0.19499, "F0": 2.399, "Tc_star": 0.28537, "soil": "B", "q": 3.12, "q0": 3.9},
        **{"ag_SLD": 0.078532, "F0_SLD": 2.4437, "Tc_SLD": 0.26276, "torques": True},
    },
}
# Unsymmetric both ways, with joists along x.
HOUSE = {
    "basis": {"spans_x": "4; 6", "spans_y": "5; 3", "concrete": "C25/30", "slab": 240, "continuous": False},
    "storeys": [{"h": 3.5}, {"h": 3}],
    "columns": [{"bx": 400, "by": 300}],
    "beams": [{"b": 300, "h": 500}],
    "floors": [{"span": "X", "G1": 3, "G2": 2}],
    "earthquake": {
        **{"ag": 0.2, "F0": 2.4, "Tc_star": 0.3, "soil": "C", "q": 3, "q0": 3.9},
        **{"ag_SLD": 0.07, "F0_SLD": 2.5, "Tc_SLD": 0.27},
    },
}

# Two walls, a setback, and a beam that rests on another where the column A3 is omitted.
DUAL = HOUSE | {
    "basis": {
        **{"spans_x": "3; 5; 4", "spans_y": "4,5; 3,5", "concrete": "C25/30", "slab": 240},
        **{"continuous": False, "infill_above": 0, "beam_stiffness": 0.5, "column_stiffness": 0.7},
    },
    "storeys": [{"h": 3.6}, {"h": 3.1}, {"h": 3.1}],
    "columns": [{"bx": 450, "by": 350}, {"at": "A3", "bx": 0}],
    "floors": [{"span": "X", "G1": 3, "G2": 2.5}, {"at": "B1-C2", "floors": 3, "span": "outside"}],
    "edges": [{"at": "C", "floors": "1..2", "infill": 6}],
    "walls": [{"at": "A1-A2", "bw": 250}, {"at": "B4-C4", "bw": 300}],
}


def table(rows):
    rows = [rows] if isinstance(rows, dict) else rows
    header = list(dict.fromkeys(key for row in rows for key in row))
    return [header, *([row.get(key) for key in header] for row in rows)] if rows else None


def text(building=HOUSE, **changes):
    """A mapping changes the cells of a one-row table, a list adds rows, and a tuple replaces them."""
    tables = dict(building)
    for name, change in changes.items():
        if isinstance(change, dict):
            tables[name] = tables[name] | change
        else:
            tables[name] = list(change) if isinstance(change, tuple) else [*tables.get(name, ()), *change]
    bare = call("FRAME_BUILDING_MODEL", *(table(tables.get(name, ())) for name in TABLES))
    return call("FRAME_BUILDING_EARTHQUAKE", bare, table(tables["earthquake"]))


def model(building=HOUSE, **changes):
    return model_of(text(building, **changes))


def barberino():
    return model(BARBERINO)


def rows(function, *cells):
    header, *body = call(f"FRAME_BUILDING_{function}", *cells)
    return [dict(zip(header, row, strict=True)) for row in body]


def by_name(function, *cells):
    return {next(iter(row.values())): row for row in rows(function, *cells)}
