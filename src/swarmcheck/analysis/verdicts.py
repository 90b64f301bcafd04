"""Could our runs have given a printed mean? The method is explained in docs/verdicts.md."""

import math
from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from scipy import stats

from swarmcheck.analysis.summaries import deviation, mean, root_mean_square
from swarmcheck.engine.arrays import Vector

SOLVED = 1e-8
LARGEST_RATIO = 5.0
SIGNIFICANCE = 0.01
RESAMPLES = 2000


class Verdict(StrEnum):
    REPRODUCED = "reproduced"
    SOLVED = "solved"
    BETTER = "better"
    WORSE = "worse"
    DIFFERS = "differs"
    INCONCLUSIVE = "inconclusive"
    CONSISTENT = "consistent"
    # The rest are not verdicts, but say why there is none.
    SHOWN = "shown"
    TIMING = "timing"
    QUOTED = "quoted"
    LOST = "lost"


JUDGED = tuple(Verdict)[:7]


@dataclass(frozen=True)
class PrintedMean:
    """A paper's mean of `runs` values, which lies within `tolerance` of `mean`."""

    mean: float
    tolerance: float
    runs: int
    std: float | None = None


def judge_mean(values: Vector, printed: PrintedMean, optimum: float | None) -> Verdict:
    """The verdict on a sample, lower values being better."""
    ours = mean(values)
    if not np.isfinite(ours):
        return Verdict.BETTER if ours < 0 else Verdict.WORSE
    slack = printed.tolerance + 4 * np.spacing(abs(printed.mean)) * (printed.mean != 0)
    # The number nearest to ours that the printed digits allow.
    theirs = float(np.clip(ours, printed.mean - slack, printed.mean + slack))
    if theirs == ours:
        return Verdict.REPRODUCED

    origin = optimum or 0.0
    plausible = _plausible(values, theirs, printed)
    if plausible and _alike(ours - origin, theirs - origin) and _steady(values - origin):
        return Verdict.REPRODUCED
    if optimum is not None and max(abs(ours - origin), abs(theirs - origin)) < SOLVED:
        return Verdict.SOLVED
    if plausible or values.size < 2:
        return Verdict.INCONCLUSIVE
    return Verdict.BETTER if ours < theirs else Verdict.WORSE


def judge_rate(successes: int, runs: int, printed_percent: float, printed_runs: int) -> Verdict:
    """The verdict on a success rate, by Fisher's exact test."""
    theirs = round(printed_percent / 100 * printed_runs)
    table = [[successes, runs - successes], [theirs, printed_runs - theirs]]
    gap = successes / runs - theirs / printed_runs
    if stats.fisher_exact(table).pvalue < SIGNIFICANCE:
        return Verdict.BETTER if gap > 0 else Verdict.WORSE
    return Verdict.REPRODUCED if abs(gap) <= 0.2 else Verdict.INCONCLUSIVE


def _alike(our_error: float, their_error: float) -> bool:
    return their_error != 0 and 1 / LARGEST_RATIO <= our_error / their_error <= LARGEST_RATIO


def _steady(errors: Vector) -> bool:
    """A mean that one run carries could be off by decades, so its match would be luck."""
    return _alike(mean(errors), mean(np.sort(errors)[:-1]))


def _plausible(values: Vector, theirs: float, printed: PrintedMean) -> bool:
    if values.size < 2:
        return True
    if printed.std is not None and _beyond_range_p(values, theirs, printed) < SIGNIFICANCE / 2:
        return False
    return (
        _welch_p(values, theirs, printed) >= SIGNIFICANCE
        or _bootstrap_p(values, theirs, printed.runs) >= SIGNIFICANCE
    )


def _welch_p(values: Vector, theirs: float, printed: PrintedMean) -> float:
    gap, spread = abs(mean(values) - theirs), deviation(values)
    their_spread = spread if printed.std is None else printed.std
    unit = max(spread, their_spread)  # squares of the raw numbers could underflow
    if unit == 0:
        return 0.0
    test = stats.ttest_ind_from_stats(
        min(gap / unit, 1e100),
        spread / unit,
        values.size,
        0.0,
        their_spread / unit,
        max(printed.runs, 2),
        equal_var=False,
    )
    return float(test.pvalue)


def _bootstrap_p(values: Vector, theirs: float, runs: int) -> float:
    """Resample our runs for our own uncertainty, then draw the paper's runs from each resample."""
    generator = np.random.default_rng(0)
    resamples = generator.integers(values.size, size=(RESAMPLES, values.size))
    picks = generator.integers(values.size, size=(RESAMPLES, runs))
    means = (np.sort(values) / runs)[np.take_along_axis(resamples, picks, axis=1)].sum(axis=1)
    return 2 * float(min(np.mean(means <= theirs), np.mean(means >= theirs)))


def _beyond_range_p(values: Vector, theirs: float, printed: PrintedMean) -> float:
    """A test that holds however skewed the runs are.

    By Cantelli's inequality a mean outside our range puts a least number of the paper's runs
    outside it too. This is the chance that so many of the most extreme runs are all the paper's.
    """
    gap = max(theirs - values.max(), values.min() - theirs)
    if gap <= 0:
        return 1.0
    spread = (printed.std or 0.0) * math.sqrt(1 - 1 / printed.runs)
    share = (gap / root_mean_square(np.array([gap, spread]))) ** 2 / 2
    outside = math.ceil(printed.runs * share - 0.05)  # less a little for the rounding of std
    return math.comb(printed.runs, outside) / math.comb(printed.runs + values.size, outside)
