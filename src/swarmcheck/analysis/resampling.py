"""Papers that our own runs could have given, and the error that a test would catch in them."""

import math
from bisect import bisect_left
from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import NDArray

from swarmcheck.engine.arrays import Matrix, Vector

RESAMPLES = 2000
POWER = 0.9
FACTORS = (1.01, 1.03, 1.1, 1.2, 1.5, 2.0, 2.5, 3.0, 5.0, 10.0, 30.0, 100.0, 1e3, 1e6, math.inf)


@cache
def draws(ours: int, theirs: int) -> NDArray[np.int64]:
    """A double bootstrap: a row for each imagined paper, with the places of its runs among ours.

    Our runs are resampled for our own uncertainty, and the paper's are drawn from each resample.
    """
    generator = np.random.default_rng(0)
    resamples = generator.integers(ours, size=(RESAMPLES, ours))
    picks = generator.integers(ours, size=(RESAMPLES, theirs))
    return np.sort(np.take_along_axis(resamples, picks, axis=1), axis=1)


@cache
def _shares(ours: int, theirs: int) -> Matrix:
    return np.array([np.bincount(row, minlength=ours) for row in draws(ours, theirs)]) / theirs


def imagined_means(values: Vector, runs: int) -> Vector:
    """The mean of each imagined paper. The same paper is at the same place for sorted values."""
    return np.einsum("ij,j->i", _shares(values.size, runs), values)


def detectable_factor(caught: Callable[[float], float]) -> float:
    """The least of `FACTORS` that is caught with the chance `POWER`, too high and too low alike.

    `caught` gives the chance of a rejection when the paper's errors are multiplied by a factor.
    """

    def suffices(factor: float) -> bool:
        return min(caught(factor), caught(1 / factor)) >= POWER

    return FACTORS[bisect_left(FACTORS[:-1], True, key=suffices)]
