"""The template frame-building: a recalculation after a change of section, and its analysis alone.

Times are the least CPU time of a few turns. Each turn has new sections, so that no analysis is reused.
"""

import json
import time
from itertools import count

from udf_tests.analysis.frame_building.buildings import model
from udf_tests.benchmarks.timing import report
from udf_tests.reference import DATA
from xl_ntc import templates
from xl_ntc.batch import Calculator

HOUSE = json.loads((DATA / "frame_house.json").read_text(encoding="utf-8"))
SIZES = {
    "4 storeys of 20 columns": ("4.2; 3.6; 4.8; 4", "4.5; 3.8; 5", 4, 450),
    "8 storeys of 48 columns": ("4.2; 3.6; 4.8; 4; 4.4; 3.9; 4.6", "4.5; 3.8; 5; 4.1; 4.7", 8, 600),
}
_TURNS = count(1)


def least_time(job, turns=3):
    times = []
    for _ in range(turns + 1):
        start = time.process_time()
        job(next(_TURNS))
        times.append(time.process_time() - start)
    return min(times[1:])


def main():
    calculator = Calculator(templates.build("frame-building", blank=True))
    for (name, (spans_x, spans_y, storeys, side)), target in zip(SIZES.items(), (5, 30), strict=True):
        grid, heights = {"spans_x": spans_x, "spans_y": spans_y}, [3.1] * storeys

        def analyse(turn, grid=grid, heights=heights, side=side):
            basis = grid | {"continuous": True, "beam_stiffness": 0.5}
            columns = [{"bx": side + turn, "by": side - 50}]
            assert model(basis=basis, storeys=tuple({"h": h} for h in heights), columns=columns).frame.beams

        def recalculate(turn, grid=grid, heights=heights, side=side):
            tables = {
                "storeys": [["h"], *([h] for h in heights)],
                "columns": [["at", "bx", "by"], ["all", side + turn, side - 50]],
                "edges": HOUSE["edges"][:2],
            }
            assert calculator.calculate(HOUSE | grid | tables).outputs["uncalculated"] == 0

        report(f"{name}, from the tables to every member's forces", least_time(analyse), target / 5)
        report(f"{name}, the whole workbook with its design", least_time(recalculate, 2), target)
