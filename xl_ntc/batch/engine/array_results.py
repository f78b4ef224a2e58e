"""The results of array formulas, which the engine stores and reads through Python (see ``array_cells``)."""

import math
from collections.abc import Iterator
from itertools import islice

from xl_ntc.batch.cells import Area
from xl_ntc.batch.engine.array_cells import ArrayCells, ArrayFormula
from xl_ntc.batch.engine.values import Failure, Raw, fitted, flat, numbers

_VERSION_STEP = 1e-200  # too small to keep an iteration going
_KEPT_VIEWS = 40  # of one result: a running total would ask for as many as it has rows


class ArrayResults:
    """A version that is not a number is the error of a formula that the engine could not finish."""

    def __init__(self, layout: ArrayCells) -> None:
        self.whole: dict[int, Raw] = {}  # by array formula, its result
        self.cells: dict[int, list[Raw]] = {}  # and what its cells hold, row by row
        self._views: dict[int, dict[float, Raw]] = {}  # the parts of it that have been asked for
        self._layout = layout
        self._version = 0.0

    def keep(self, formula: float, result: Raw) -> float:
        """Hold an array formula's result, which its cells then pick from: the engine never spills."""
        area = self._layout.formulas[int(formula)].area
        self.whole[int(formula)] = result
        self.cells[int(formula)] = fitted(result, area.height, area.width)
        self._views[int(formula)] = {}
        self._version += _VERSION_STEP
        return self._version

    def pick(self, version: Raw, formula: float, index: float) -> Raw:
        return self.cells[int(formula)][int(index)] if type(version) is float else version

    def view(self, number: float, *versions: Raw) -> Raw:
        """The values of a range. Unless it lies inside one array formula, its other cells come first."""
        view = self._layout.views[int(number)]
        area, arrays, is_inside = view.area, view.arrays, view.is_inside
        if is_inside and type(versions[0]) is float:
            views = self._views[arrays[0].id]
            part = views.get(number) or self._part(arrays[0], area)
            if len(views) < _KEPT_VIEWS:  # nothing alters it, so it can be given again
                views[number] = part
            return part
        rows: Raw = [[None] * area.width for _ in range(area.height)] if is_inside else versions[0]
        for array, version in zip(arrays, flat(*versions[not is_inside :]), strict=True):
            own, (_, top, left, bottom, right) = array.area, array.area.overlap(area)
            cells = self.cells[array.id] if type(version) is float else [version] * own.size
            width, count, at = own.width, right - left + 1, left - area.left
            start = (top - own.top) * width + left - own.left
            if area.left == area.right:
                column = cells[start : start + (bottom - top + 1) * width : width]
                rows[top - area.top : bottom - area.top + 1] = [[cell] for cell in column]
                continue
            for row in rows[top - area.top : bottom - area.top + 1]:
                row[at : at + count] = cells[start : start + count]
                start += width
        return rows

    def held(self, given: Iterator[Raw]) -> Raw:
        """The range that comes next among the arguments of a nest."""
        number = next(given) - 1
        if number < 0:
            return next(given)
        return self.view(number, *islice(given, self._layout.views[int(number)].count))

    def _part(self, array: ArrayFormula, area: Area) -> Raw:
        cells, width, count = self.cells[array.id], array.area.width, area.width
        start = (area.top - array.area.top) * width + area.left - array.area.left
        if count == 1:
            return [[cell] for cell in cells[start : start + area.height * width : width]]
        return [cells[at : at + count] for at in range(start, start + area.height * width, width)]

    def rest(self, number: float, *versions: Raw) -> Raw:
        """The sum of the array formulas' cells in a range, without those that the engine has."""
        view = self._layout.views[int(number)]
        area, arrays = view.area, view.arrays
        cells: list[Raw] = []
        for array, version in zip(arrays, flat(*versions), strict=True):
            if type(version) is not float:
                return version
            own, picked = self.cells[array.id], self._layout.picked.get(array.id, ())
            if picked or not area.encloses(array.area):
                placed = zip(array.area.cells(), own, strict=True)
                own = [value for at, value in placed if at not in picked and area.holds(at)]
            cells += own
        try:
            return math.fsum(numbers([cells]))
        except Failure as failure:
            return failure.value
