"""The p value of a printed mean, given our runs. No single test copes with errors of every skew."""

import math
from functools import cache

import numpy as np
from scipy import special

from swarmcheck.analysis.intervals import ENOUGH_RUNS
from swarmcheck.analysis.resampling import imagined_means
from swarmcheck.analysis.summaries import deviation, mean
from swarmcheck.engine.arrays import Vector

WELL_KNOWN = 0.5  # the standard error of such a mean, as a share of it
ROUNDING = 0.05  # of a run, for the digits of the printed deviation


class MeanTest:
    """Our errors against the means of papers with `runs` runs each, many papers at a time."""

    def __init__(self, errors: Vector, runs: int, stray: float) -> None:
        """`stray` is the greatest error that a single run of the paper's might have."""
        self.errors, self.runs, self.stray = np.sort(errors), runs, stray
        self.mean, self.deviation = mean(errors), deviation(errors)
        self.imagined = np.sort(imagined_means(self.errors, runs))

    def p(self, means: Vector, deviations: Vector | None) -> Vector:
        """Either of two tests may accept a mean. A third holds whatever the skew, and may veto."""
        with np.errstate(all="ignore"):
            spreads = self._assumed(means) if deviations is None else deviations
            p = np.maximum(self._welch(means, spreads), self._bootstrap(means))
            return p if deviations is None else np.minimum(p, self._beyond_range(means, spreads))

    def _assumed(self, means: Vector) -> Vector:
        """Our deviation, or that of one stray run where such a run could explain the mean."""
        excess = (means - self.mean) * self.runs
        carried = np.where(self.mean + excess <= self.stray, excess / math.sqrt(self.runs), 0)
        return np.maximum(carried, self.deviation)

    def _welch(self, means: Vector, deviations: Vector) -> Vector:
        """On the logarithm of the ratio where both means are well known, which is sharper."""
        n, m = self.errors.size, max(self.runs, 2)
        spread = np.full(means.shape, self.deviation)
        if n < ENOUGH_RUNS:  # a few runs can miss the spread that the paper's show
            spread = np.fmax(spread, deviations * np.fmin(np.abs(self.mean / means), 1))
        ours, theirs = spread / math.sqrt(n), deviations / math.sqrt(m)
        known = (ours < WELL_KNOWN * self.mean) & (theirs < WELL_KNOWN * means) & (n >= ENOUGH_RUNS)
        gap = np.where(known, np.log(means / self.mean), means - self.mean)
        our_part = ours / np.where(known, self.mean, 1)
        their_part = theirs / np.where(known, means, 1)
        both = np.hypot(our_part, their_part)  # squares of the raw numbers could underflow
        freedom = 1 / ((our_part / both) ** 4 / (n - 1) + (their_part / both) ** 4 / (m - 1))
        return np.nan_to_num(2 * special.stdtr(freedom, -np.abs(gap) / both))

    def _bootstrap(self, means: Vector) -> Vector:
        lower = np.searchsorted(self.imagined, means, "right")
        higher = self.imagined.size - np.searchsorted(self.imagined, means, "left")
        return np.clip(2 * np.minimum(lower, higher), 1, self.imagined.size) / self.imagined.size

    def _beyond_range(self, means: Vector, deviations: Vector) -> Vector:
        """By Cantelli's inequality a mean outside our range puts a least number of the paper's
        runs outside it too. This is the chance that so many extreme runs are all the paper's."""
        gap = np.abs(means - np.clip(means, self.errors[0], self.errors[-1]))
        share = np.nan_to_num(gap / np.hypot(gap, deviations * math.sqrt(1 - 1 / self.runs)))
        outside = np.ceil(self.runs * share**2 / 2 - ROUNDING).astype(int)
        return np.minimum(2 * _all_theirs(self.errors.size, self.runs)[outside], 1)


@cache
def _all_theirs(ours: int, theirs: int) -> Vector:
    return np.array([math.comb(theirs, k) / math.comb(ours + theirs, k) for k in range(theirs + 1)])
