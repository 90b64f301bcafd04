"""The verdicts on a best, worst, median and spread."""

import math

import numpy as np
import pytest
from scipy import stats

from swarmcheck.analysis.verdicts import PrintedStatistic, weigh_statistic

QUANTILES = (np.arange(30) + 0.5) / 30
AROUND_TEN = 10 + stats.norm.ppf(QUANTILES)
ONE_TO_THIRTY = np.arange(1.0, 31)


def weigh(values, name, printed, runs=30, optimum=0):
    return weigh_statistic(values, PrintedStatistic(name, printed, 0, runs), optimum)


def chance_of_at_least(count, rank, ours, theirs):
    """That so many of our runs lie below the paper's run of this rank, by counting orders."""
    orders = (
        math.comb(k + rank - 1, k) * math.comb(ours - k + theirs - rank, ours - k)
        for k in range(count, ours + 1)
    )
    return sum(orders) / math.comb(ours + theirs, ours)


@pytest.mark.parametrize(
    ("name", "runs", "rank"),
    [("best", 30, 1), ("best", 10, 1), ("median", 10, 6), ("median", 9, 5)],
)
def test_the_limits_are_those_of_the_exact_test(name, runs, rank):
    count = next(k for k in range(31) if chance_of_at_least(k, rank, 30, runs) <= 0.005)
    assert weigh(ONE_TO_THIRTY, name, 5, runs).accepted[1] == count
    assert weigh(ONE_TO_THIRTY, name, count, runs).verdict != "better"
    assert weigh(ONE_TO_THIRTY, name, count + 0.01, runs).verdict == "better"
    mirrored = {"best": "worst", "median": "median"}[name]
    assert weigh(ONE_TO_THIRTY, mirrored, 31 - count, runs).verdict != "worse"
    assert weigh(ONE_TO_THIRTY, mirrored, 30.99 - count, runs).verdict == "worse"


def test_beyond_our_runs_the_limits_follow_from_their_range():
    # A range of one decade allows one more below and two above, and a quarter beyond that.
    values = 100 + np.geomspace(1, 10, 20)
    assert weigh(values, "best", 101, optimum=100).accepted[0] == pytest.approx(100 + 0.1 / 1.25)
    assert weigh(values, "worst", 110, optimum=100).accepted[1] == pytest.approx(100 + 1250)
    assert weigh(values, "best", 100.07, optimum=100).verdict == "worse"
    assert weigh(values, "worst", 1400, optimum=100).verdict == "better"


@pytest.mark.parametrize(
    "values", [AROUND_TEN[:19], np.full(30, 10.0), np.append(AROUND_TEN, np.inf)], ids=len
)
def test_runs_that_are_few_or_all_alike_cannot_rule_out_a_rare_one(values):
    assert weigh(values, "best", 1e-3).verdict == "inconclusive"
    assert weigh(values, "best", 1e3).verdict == "better"


@pytest.mark.parametrize(
    ("values", "name", "printed", "verdict"),
    [
        (AROUND_TEN, "best", 8, "reproduced"),
        (AROUND_TEN, "median", 10.2, "reproduced"),
        (AROUND_TEN + 10, "worst", 22, "reproduced"),
        (AROUND_TEN, "worst", 12, "consistent"),  # twice their range is a factor of 2.4
        (10 ** stats.norm.ppf(QUANTILES), "median", 1.2, "consistent"),
        (np.zeros(30), "worst", 0, "reproduced"),
        (np.zeros(30), "worst", 1e-9, "solved"),
        (np.zeros(30), "worst", 5, "inconclusive"),
        (np.append(AROUND_TEN, np.inf), "worst", 12, "worse"),
        (AROUND_TEN, "std", 1.2, "consistent"),
        (AROUND_TEN, "std", 10, "better"),
        (AROUND_TEN, "std", 0.1, "worse"),
        (np.full(5, 7.0), "std", 0, "reproduced"),
        (AROUND_TEN[:5] * 1e-12, "std", 1e-20, "solved"),
        (np.full(30, 7.0), "std", 1, "inconclusive"),
        (AROUND_TEN, "rms", 10.1, "reproduced"),
        (AROUND_TEN, "rms", 30, "better"),
    ],
)
def test_verdicts(values, name, printed, verdict):
    assert weigh(values, name, printed).verdict == verdict


def test_a_spread_is_accepted_within_its_widened_sampling_error():
    # Both sides vary: the logarithm of a ratio of deviations by 0.18, a root mean square by 2.6%.
    low, high = weigh(AROUND_TEN + 1e9, "std", 1, optimum=-5).accepted
    assert (low, high) == pytest.approx((0.58 / 3, 1.42 * 3), rel=0.1)
    assert weigh(AROUND_TEN, "rms", 10).accepted == pytest.approx((9.4 / 1.5, 10.7 * 1.5), 0.02)


@pytest.mark.parametrize(
    ("values", "runs", "reason"),
    [
        (AROUND_TEN[5:25], 2, ""),
        (AROUND_TEN[5:24], 30, "needs 20 runs"),
        (AROUND_TEN, 1, "needs 20 runs"),
        (np.append(AROUND_TEN, np.inf), 30, "no finite value"),
        # A run x above the mean of 30 others makes their variance 29/30 + x^2/31.
        (np.append(AROUND_TEN, 10 + 5.9), 30, ""),
        (np.append(AROUND_TEN, 10 + 6.7), 30, "worst run carries"),
    ],
)
def test_the_test_of_a_spread_abstains_and_says_why(values, runs, reason):
    judgement = weigh(values, "std", 1, runs)
    assert (judgement.verdict == "shown") == bool(reason) and reason in judgement.reason
