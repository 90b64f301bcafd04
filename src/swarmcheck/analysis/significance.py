"""Rank tests between samples, and of a paper's own algorithm against its rivals.

Those that take arrays test along the last axis, so that one call serves all resamples.
"""

import math
from collections import Counter
from collections.abc import Mapping
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy.stats import chi2, mannwhitneyu

from swarmcheck.analysis.ranks import ALL_DIGITS, Array, ranked, rounded
from swarmcheck.analysis.results import Result, Results
from swarmcheck.analysis.summaries import mean
from swarmcheck.analysis.verdicts import SIGNIFICANCE
from swarmcheck.engine.arrays import Vector

LEVEL = 0.05
RESOLUTION = 1e-12  # errors smaller than this share of the minimum are its rounding
MOST_ORDERS = math.comb(16, 8)  # up to eight runs a side, a rank test counts every order
TOO_FEW = "too few runs"


class Test(NamedTuple):
    p: float
    corrected: float
    lower: bool  # the own algorithm's sample tends to be the lower one
    could_reject: bool = True

    @property
    def outcome(self) -> str:
        if not self.could_reject:
            return TOO_FEW
        if self.corrected >= LEVEL:
            return "neither"
        return "better" if self.lower else "worse"


class RankTest(NamedTuple):
    share_won: float  # of all pairs of runs, a tie counting half
    p: float


def rank_test(
    own: Vector, other: Vector, digits: int = ALL_DIGITS, method: str = "auto"
) -> RankTest:
    """Mann and Whitney's, two-sided; lower values win, and those equal to `digits` digits tie."""
    share_won, p = rank_tests(rounded(own, digits), rounded(other, digits), method)
    return RankTest(float(share_won), float(p))


def rank_tests(own: Array, other: Array, method: str = "auto") -> tuple[Array, Array]:
    """The share won and p. Small samples get the exact test, which SciPy drops at the first tie."""
    n, m = own.shape[-1], other.shape[-1]
    both = np.concatenate([own, other], axis=-1)
    if method == "auto" and math.comb(n + m, n) <= MOST_ORDERS:
        centred = ranked(both, "average") - (n + m + 1) / 2
        orders = np.eye(n + m)[list(combinations(range(n + m), n))].sum(axis=1)
        lead = centred[..., n:].sum(axis=-1)
        return 0.5 + lead / (n * m), (abs(centred @ orders.T) >= abs(lead)[..., None]).mean(axis=-1)
    with np.errstate(divide="ignore", invalid="ignore"):
        test = mannwhitneyu(other, own, method=method, axis=-1)
    return test.statistic / (n * m), np.nan_to_num(test.pvalue, nan=1.0)  # all values are equal


def lead(first: Vector, second: Vector) -> int:
    """1 if the first sample is clearly the lower by the rank test, -1 if the second."""
    return int(leads(first, second))


def leads(first: Array, second: Array) -> Array:
    share_won, p = rank_tests(first, second)
    return np.sign(share_won - 0.5) * (p < SIGNIFICANCE)


def alike(samples: list[Vector]) -> bool | None:
    """Whether Kruskal and Wallis's test fails to tell the samples apart; None if it never could."""
    return bool(kruskal_p(samples) >= SIGNIFICANCE) if could_tell_apart(samples) else None


def could_tell_apart(samples: list[Array]) -> bool:
    """Whether that test rejects samples of these sizes that do not overlap."""
    apart = [k + np.linspace(0, 0.5, sample.shape[-1]) for k, sample in enumerate(samples)]
    return bool(kruskal_p(apart) < SIGNIFICANCE)


def kruskal_p(samples: list[Array]) -> Array:
    """With ties; 1 where all values are equal."""
    ranks = ranked(np.concatenate(samples, axis=-1), "average")
    centred = ranks - ranks.mean(axis=-1, keepdims=True)
    groups = np.split(centred, np.cumsum([sample.shape[-1] for sample in samples])[:-1], axis=-1)
    between = sum(group.sum(axis=-1) ** 2 / group.shape[-1] for group in groups)
    with np.errstate(divide="ignore", invalid="ignore"):
        h = between / centred.var(axis=-1, ddof=1)
    return chi2.sf(np.nan_to_num(h), len(samples) - 1)


def holm(p: Array) -> Array:
    """The k-th smallest of m values times m - k + 1, kept in order and at most 1."""
    order, corrected = np.argsort(p, kind="stable"), np.empty(p.shape)
    raised = np.take_along_axis(p, order, -1) * np.arange(p.shape[-1], 0, -1)
    np.put_along_axis(corrected, order, np.maximum.accumulate(raised, axis=-1), -1)
    return np.minimum(corrected, 1.0)


def could_reject(own: int, other: int, rivals: int) -> bool:
    """Whether samples of these sizes that do not overlap get through Holm's first step."""
    apart = rank_test(np.arange(own + 0.0), np.arange(other + 0.0) + own, method="asymptotic")
    return rivals * apart.p < LEVEL


def rank_sums(own: Vector, rivals: Mapping[str, Vector]) -> dict[str, Test]:
    """Two-sided, by the normal approximation with ties; Holm's family is the rivals."""
    tests = [rank_test(own, rival, method="asymptotic") for rival in rivals.values()]
    corrected = holm(np.array([test.p for test in tests]))
    sizes = {rival.size for rival in rivals.values()}
    enough = all(could_reject(own.size, size, len(rivals)) for size in sizes)
    return {
        name: Test(test.p, float(p), test.share_won > 0.5, enough)
        for name, test, p in zip(rivals, tests, corrected, strict=True)
    }


def errors(result: Result) -> Vector:
    """Each run's distance above the minimum. One below it, from outside the box, counts as 0."""
    optimum = result.optimum or 0.0
    above = result.values - optimum
    return np.where(above <= RESOLUTION * abs(optimum), 0.0, above)


def across_problems(results: Results, own: str, reading: str | None = None) -> dict[str, Test]:
    """An algorithm's sample is its mean error on each problem."""

    def sample(name: str, reading: str | None = None) -> Vector:
        return np.array([mean(errors(results.one(c.label, name, reading))) for c in results.cases])

    rivals = {name: sample(name) for name in results.algorithms if name != own}
    return rank_sums(sample(own, reading), rivals)


def problem_by_problem(
    results: Results, own: str, reading: str | None = None
) -> dict[str, Counter[str]]:
    """The outcomes against each rival, a sample being the errors of the runs on one problem."""
    tallies = {name: Counter[str]() for name in results.algorithms if name != own}
    for case in results.cases:
        rivals = {name: errors(results.one(case.label, name)) for name in tallies}
        for name, test in rank_sums(errors(results.one(case.label, own, reading)), rivals).items():
            tallies[name][test.outcome] += 1
    return tallies
