"""The banded solver, reached without scipy.linalg."""

import subprocess
import sys

import numpy as np
import pytest

from xl_ntc.foundations.lapack import solve_banded

FRESH = """
import sys
import numpy as np
from xl_ntc.foundations.lapack import solve_banded
band, forces = np.array([[7, 9, 8.3, 6], [1.1, -2, 3, 0], [0.7, 1, 0, 0]]), np.array([1, -2, 0.3, 4])
found = solve_banded(band, forces)
assert "scipy.linalg" not in sys.modules
from scipy.linalg import solveh_banded
assert (found == solveh_banded(band, forces, lower=True)).all()
"""


def test_it_gives_scipys_very_numbers_without_its_import():
    subprocess.run([sys.executable, "-c", FRESH], check=True)


@pytest.mark.parametrize("diagonal", [-1, np.inf])
def test_a_matrix_that_cannot_be_solved_is_refused(diagonal):
    with pytest.raises(ValueError, match=r"not positive definite|infs"):
        solve_banded(np.array([[4, diagonal, 4.0], [1, 1, 0], [0, 0, 0]]), np.ones(3))
