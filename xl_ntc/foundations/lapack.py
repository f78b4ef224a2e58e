"""SciPy's banded Cholesky solver, without ``scipy.linalg``, whose import takes longer than any beam does."""

import sys
from collections.abc import Callable
from functools import cache
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from pathlib import Path
from typing import Any, cast

import numpy as np

from xl_ntc.core import Floats

_COMPILED = "scipy.linalg._flapack"


@cache
def _dpbsv() -> Callable[..., Any]:
    """From the compiled module alone, or in the usual way if this SciPy keeps it elsewhere."""
    import scipy

    spec = PathFinder.find_spec(_COMPILED, [str(Path(scipy.__file__).with_name("linalg"))])
    if spec and spec.loader and "scipy.linalg" not in sys.modules:
        try:
            spec.loader.exec_module(module := module_from_spec(spec))
            return cast(Callable[..., Any], module.dpbsv)
        except (ImportError, AttributeError):
            pass
    from scipy.linalg.lapack import dpbsv

    return cast(Callable[..., Any], dpbsv)


def solve_banded(band: Floats, forces: Floats) -> Floats:
    """As ``solveh_banded(band, forces, lower=True)``. ValueError unless finite and positive definite."""
    _, solution, status = _dpbsv()(np.asarray_chkfinite(band), np.asarray_chkfinite(forces), lower=True)
    if status:
        raise ValueError("the matrix is not positive definite")
    return np.asarray(solution)
