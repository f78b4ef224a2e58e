"""Tables of a pile foundation, for the tests of its functions and its template."""

from xl_ntc import call
from xl_ntc.catalog import parameter_names

PILE = {"kind": "auger", "D": 0.5, "L": 12, "head_depth": 1.2, "water_depth": 3, "k_h": 24000}
PILE |= {"bars": "8φ18", "hoops": "φ8/12", "edge": 70, "anchorage": 700}
CAP = {"h": 900, "overhang": 0.45, "c_x": 600, "c_y": 400, "edge": 60, "eta_h": 0.75, "ductility": "B"}
CAP |= {"bottom_x": "10φ20", "bottom_y": "9φ18", "top_x": "6φ12", "top_y": "7φ12", "gamma_fill": 18}
CAP |= {"y_limit": 8, "y_limit_SLV": 20}
CLAY = {"bottom": 3, "soil": "fine", "gamma": 18, "phi": 22, "cohesion": 4, "cu": 40, "Eed": 5}
SAND = {"bottom": 40, "soil": "dense", "gamma": 19, "gamma_sat": 19.81, "phi": 33, "Eed": 30, "Nq": 20}
FOUR = [[-1, -0.8], [1, -0.8], [-1, 0.8], [1, 0.8]]


def table(*records):
    header = list(dict.fromkeys(key for record in records for key in record))
    return [header, *([record.get(key) for key in header] for record in records)]


def tables(pile=(), cap=(), layers=(CLAY, SAND), positions=FOUR):
    return {
        "pile": table(PILE | dict(pile)),
        "cap": table(CAP | dict(cap)),
        "layers": table(*layers),
        "positions": positions,
        "materials": table({"concrete": "C25/30", "steel": "B450C", "exposure": "XC2"}),
    }


def items(function, given, **arguments):
    """All that a function records. It takes those of the tables that it has arguments for."""
    arguments = given | arguments | {"item": "table"}
    rows = call(function, *(arguments.get(name) for name in parameter_names(function)))
    return {row[0]: row[1] for row in rows[1:]}


def sides(found, name):
    return found[f"{name}.demand"], found[f"{name}.capacity"]
