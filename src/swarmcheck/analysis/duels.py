"""One algorithm against the best of the others on a problem, by two tests."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field
from scipy import stats

from swarmcheck.analysis.context import Context
from swarmcheck.analysis.ranks import Array, rank
from swarmcheck.analysis.results import Result
from swarmcheck.analysis.significance import RankTest, rank_test
from swarmcheck.analysis.summaries import deviation, mean
from swarmcheck.errors import InputError
from swarmcheck.study.plan import Selection

WIN, DRAW, LOSS = "win", "draw", "loss"


class Contest(Selection):
    algorithm: str | None = None
    """By default the paper's own."""
    alpha: Annotated[float, Field(gt=0, lt=1)] = 0.01
    digits: int = 12
    """Numbers that agree to this many significant digits tie; by default, up to rounding error."""


class TTest(NamedTuple):
    t: float
    p: float
    low: float  # the confidence interval of the mean
    high: float


@dataclass(frozen=True)
class Duel:
    own: Result
    rivals: list[Result]  # those that share the best mean; the tests take the first
    t_test: TTest
    rank_test: RankTest
    by_t_test: str  # WIN, DRAW or LOSS
    by_rank_test: str


def one_sample_t(average: float, spread: float, runs: int, reference: float, alpha: float) -> TTest:
    """Two-sided. It starts from a summary, so that it serves printed results and constant runs."""
    t, p = t_tests(average, spread, runs, reference)
    margin = float(stats.t.isf(alpha / 2, runs - 1) * spread / np.sqrt(runs))
    return TTest(float(t), float(p), average - margin, average + margin)


def t_tests(
    average: ArrayLike, spread: ArrayLike, runs: ArrayLike, reference: ArrayLike
) -> tuple[Array, Array]:
    """t and its two-sided p, element by element."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        t = np.subtract(average, reference) / np.divide(spread, np.sqrt(runs))
    return t, 2 * stats.t.sf(abs(t), np.subtract(runs, 1))


def duels(contest: Contest, context: Context) -> dict[str, Duel]:
    """By problem, with every algorithm in its main reading."""
    name, results = contest.algorithm or context.paper.declared.algorithm, context.results
    found = {}
    for case in results.cases:
        others = [r for r in results.of(case.label) if r.is_main and r.algorithm != name]
        if not others:
            raise InputError(f"{name} has no rival on {case.label}")
        found[case.label] = duel(contest, results.one(case.label, name), others)
    return found


def duel(contest: Contest, own: Result, others: list[Result]) -> Duel:
    means = {result.algorithm: mean(result.values) for result in (own, *others)}
    ranks = rank(means, "min", contest.digits)
    best = min(ranks[other.algorithm] for other in others)
    rivals = [other for other in others if ranks[other.algorithm] == best]
    summary = means[own.algorithm], deviation(own.values), own.values.size
    by_mean = one_sample_t(*summary, means[rivals[0].algorithm], contest.alpha)
    if best == ranks[own.algorithm]:  # t would measure rounding errors
        by_mean = by_mean._replace(t=np.nan, p=np.nan)
    by_rank = rank_test(own.values, rivals[0].values, contest.digits)
    return Duel(
        own,
        rivals,
        by_mean,
        by_rank,
        _outcome(best - ranks[own.algorithm], by_mean.p < contest.alpha),
        _outcome(by_rank.share_won - 0.5, by_rank.p < contest.alpha),
    )


def _outcome(lead: float, significant: bool) -> str:
    if not (significant and lead):
        return DRAW
    return WIN if lead > 0 else LOSS
