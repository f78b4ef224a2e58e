"""A stiffness matrix factorised in band form, or else the motion that it does not resist."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from xl_ntc.analysis.frames.columns import Integers
from xl_ntc.core import Floats, InputError

# The least eigenvalue of the scaled matrix. Rounding leaves about 1e-16 of a true zero.
_NO_STIFFNESS = 1e-13
_SHIFT = 1e-11
_PANEL = 64
_LARGEST_BAND = 40_000_000  # numbers, of 8 bytes


class SingularError(Exception):
    def __init__(self, motion: Floats) -> None:
        self.motion = motion


class Factors:
    """``typical`` is the size of the terms that make up each diagonal entry, against which a zero is judged.

    The freedoms are numbered by reverse Cuthill-McKee, or in one of ``orders`` if that is narrower.
    """

    def __init__(self, matrix: Any, typical: Floats, orders: Sequence[Integers]) -> None:
        from scipy.sparse.csgraph import reverse_cuthill_mckee

        self._size, self._scale = len(typical), 1 / np.sqrt(typical)
        if not self._size:
            return
        entries = matrix.tocoo()
        candidates = [*orders, reverse_cuthill_mckee(matrix, symmetric_mode=True)]
        places = [np.argsort(order) for order in candidates]
        widths = [int((place[entries.row] - place[entries.col]).max(initial=0)) for place in places]
        best = int(np.argmin(widths))
        self._order, self._place, self._width = candidates[best], places[best], widths[best]
        if self._size * self._width > _LARGEST_BAND:
            raise InputError(f"the frame is too large: it has {self._size:,} freedoms", argument="nodes")
        stiff = self._factorise(entries, 0.0)
        if not stiff and not self._factorise(entries, _SHIFT):
            raise np.linalg.LinAlgError
        # A pivot can hide a mechanism in its rounding. Inverse iteration finds the softest motion itself.
        motion = np.random.default_rng(0).standard_normal((self._size, 1))
        for _ in range(2 if stiff else 5):
            motion = self._solve_scaled(motion / np.linalg.norm(motion))
        if not stiff or not np.linalg.norm(motion) * _NO_STIFFNESS < 1:
            raise SingularError(motion[:, 0] * self._scale)

    def solve(self, loads: Floats) -> Floats:
        """For freedom × case."""
        if not self._size:
            return loads
        return self._solve_scaled(loads * self._scale[:, None]) * self._scale[:, None]

    def _factorise(self, entries: Any, shift: float) -> bool:
        from scipy.linalg.lapack import dpbtrf

        row, column = self._place[entries.row], self._place[entries.col]
        lower, values = row >= column, entries.data * self._scale[entries.row] * self._scale[entries.col]
        band = np.zeros((self._width + 1, self._size), order="F")
        band[(row - column)[lower], column[lower]] = values[lower]
        band[0] += shift
        band, failed = dpbtrf(band, lower=1, overwrite_ab=1)
        self._panels = [] if failed else [_panel(band, start) for start in range(0, self._size, _PANEL)]
        return not failed

    def _solve_scaled(self, loads: Floats) -> Floats:
        """A panel at a time, for all the cases together. LAPACK would read the whole band for each case."""
        moved = loads[self._order]
        for own, later, inverse, below in self._panels:
            moved[own] = inverse @ moved[own]
            moved[later] -= below @ moved[own]
        for own, later, inverse, below in reversed(self._panels):
            moved[own] = inverse.T @ (moved[own] - below.T @ moved[later])
        return moved[self._place]


def _panel(band: Floats, start: int) -> tuple[slice, slice, Floats, Floats]:
    """Some columns of the factor as full matrices: the inverse of their triangle, and their later rows."""
    from scipy.linalg.lapack import dtrtri

    depth, size = band.shape
    count = min(_PANEL, size - start)
    # Read back with one row fewer, each column of the band moves down to its own diagonal entry.
    padded = np.zeros((count, depth + count))
    padded[:, :depth] = band[:, start : start + count].T
    columns = padded.ravel()[:-count].reshape(count, -1).T[: size - start]
    own, later = slice(start, start + count), slice(start + count, start + len(columns))
    return own, later, dtrtri(columns[:count], lower=1)[0], columns[count:]
