import math

import numpy as np
import pytest
from scipy import stats

from swarmcheck.analysis.cells import std_from_rms
from swarmcheck.analysis.resampling import detectable_factor
from swarmcheck.analysis.summaries import deviation, mean
from swarmcheck.analysis.verdicts import (
    JUDGED,
    PrintedMean,
    Verdict,
    judge_mean,
    judge_rate,
    weigh_mean,
    weigh_rate,
)
from swarmcheck.study.published import Printed

AROUND_TEN = 10 + stats.norm.ppf(np.linspace(0.02, 0.98, 30))


def normal(centre, spread, runs=30):
    """A sample with exactly this mean and deviation."""
    return centre + spread * stats.zscore(stats.norm.ppf(np.linspace(0.02, 0.98, runs)), ddof=1)


def welch(ours, spread, runs, theirs, their_spread, their_runs):
    sides = ours, spread, runs, theirs, their_spread, their_runs
    return stats.ttest_ind_from_stats(*sides, equal_var=False).pvalue


@pytest.mark.parametrize(
    ("values", "printed", "optimum", "verdict"),
    [
        # The standard error of the difference is 0.25, so 0.3 is nothing and 2 is eight of them.
        (AROUND_TEN, PrintedMean(10.3, 0.05, 30, 1), 0, "reproduced"),
        (AROUND_TEN, PrintedMean(12, 0.05, 30, 1), 0, "better"),
        (AROUND_TEN, PrintedMean(8, 0.05, 30, 1), 0, "worse"),
        (AROUND_TEN, PrintedMean(8, 0.05, 30), None, "worse"),
        (AROUND_TEN * 1e-200, PrintedMean(10.3e-200, 0, 30, 1e-200), 0, "reproduced"),
        (AROUND_TEN * 1e200, PrintedMean(12e200, 0, 30, 1e200), 0, "better"),
        (AROUND_TEN * 1e-200, PrintedMean(1e-20, 0, 30, 1e-21), 0, "solved"),
        (AROUND_TEN * 1e-12, PrintedMean(0, 0, 30, 0), 0, "solved"),
        (AROUND_TEN * 1e-6, PrintedMean(0, 0, 30, 0), 0, "worse"),
        (np.zeros(30), PrintedMean(0, 0, 30, 0), 0, "reproduced"),
        (np.full(30, -1.0316284), PrintedMean(-1.0316, 5e-5, 30, 0), -1.0316284, "reproduced"),
        (np.full(30, -1.0316284), PrintedMean(-1.0315, 5e-5, 30, 0), -1.0316284, "better"),
        # Our mean is 10 too, but only through one run.
        (np.append(AROUND_TEN[1:] / 100, 300), PrintedMean(10.5, 0.05, 10, 30), 0, "inconclusive"),
        # One trapped run in ten gives this mean and deviation; 30 runs could miss the trap.
        (AROUND_TEN * 1e-6, PrintedMean(10, 0.5, 10, 31.6), 0, "inconclusive"),
        # These need at least four trapped runs in ten, although Welch's t is only 2.4.
        (AROUND_TEN * 1e-6, PrintedMean(40, 0.5, 10, 51.6), 0, "better"),
        (np.append(AROUND_TEN, np.inf), PrintedMean(10, 0.5, 30, 1), 0, "worse"),
        (np.append(AROUND_TEN, -np.inf), PrintedMean(10, 0.5, 30, 1), 0, "better"),
        # Solved is below 1e-8 on both sides, and only where the minimum is known.
        (AROUND_TEN * 9e-10, PrintedMean(0, 0, 30, 0), 0, "solved"),
        (AROUND_TEN * 11e-10, PrintedMean(0, 0, 30, 0), 0, "worse"),
        (AROUND_TEN * 1e-12, PrintedMean(11e-9, 0, 30, 0), 0, "better"),
        (AROUND_TEN * 1e-12, PrintedMean(0, 0, 30, 0), None, "worse"),
        # The digits of -1.0 hide an error of 0.01 and one of 0.03 alike.
        (normal(-0.99, 1e-4), PrintedMean(-1, 0.05, 30, 1e-4), -1, "consistent"),
        (normal(-0.99, 1e-4), PrintedMean(-0.99, 5e-5, 30, 1e-4), -1, "reproduced"),
        # So wide a printed deviation lets any mean pass; a factor of 5 is as far as that counts.
        (AROUND_TEN, PrintedMean(48, 0, 30, 1000), 0, "consistent"),
        (AROUND_TEN, PrintedMean(52, 0, 30, 1000), 0, "inconclusive"),
        (AROUND_TEN, PrintedMean(2.1, 0, 30, 1000), 0, "consistent"),
        (AROUND_TEN, PrintedMean(1.9, 0, 30, 1000), 0, "inconclusive"),
        (np.array([10.0]), PrintedMean(11, 0, 30, 0.01), 0, "inconclusive"),
        (np.array([9.99, 10.01]), PrintedMean(20, 0, 30, 0.01), 0, "better"),
        # Without a deviation, a stray run of 30 could explain 10.7, but not 20.
        (AROUND_TEN, PrintedMean(10.7, 0, 30), 0, "reproduced"),
        (AROUND_TEN, PrintedMean(20, 0, 30), 0, "better"),
        (AROUND_TEN[::2], PrintedMean(20, 0, 30), 0, "consistent"),
    ],
)
def test_means(values, printed, optimum, verdict):
    assert judge_mean(values, printed, optimum) == verdict


@pytest.mark.parametrize(
    ("runs", "theirs", "spread", "expected"),
    [
        # From 20 runs on, the logarithms are compared, whose deviations are relative ones.
        (20, 11, 2.2, welch(math.log(10), 0.2, 20, math.log(11), 0.2, 10)),
        (19, 11, 2.1, welch(10, 2, 19, 11, 2.1, 10)),
        # That is, if the printed mean's standard error is less than half of it.
        (30, 20, 30, welch(math.log(10), 0.2, 30, math.log(20), 1.5, 10)),
        (30, 20, 33, welch(10, 2, 30, 20, 33, 10)),
        # Few runs are given the paper's relative deviation, if that is the larger.
        (5, 20, 16, welch(10, 8, 5, 20, 16, 10)),
        (5, 5, 6, welch(10, 6, 5, 5, 6, 10)),
    ],
)
def test_the_p_value_is_welchs(runs, theirs, spread, expected):
    judgement = weigh_mean(normal(10, 2, runs), PrintedMean(theirs, 0, 10, spread), 0)
    assert judgement.p == pytest.approx(expected)


@pytest.mark.parametrize(("p", "verdict"), [(0.011, "reproduced"), (0.009, "better")])
def test_the_level_is_one_per_cent(p, verdict):
    theirs = 100 + stats.t.isf(p / 2, 18) * math.sqrt(2 / 10)
    assert judge_mean(normal(100, 1, 10), PrintedMean(theirs, 0, 10, 1), 0) == verdict


def test_the_bootstrap_accepts_a_paper_that_missed_our_trapped_runs():
    # Welch's t is 3.2. But 8 of our 30 runs are trapped, and ten draws miss them now and then.
    values = np.append(np.zeros(22), np.ones(8))
    shares = np.arange(31) / 30
    missed = stats.binom.pmf(range(31), 30, 8 / 30) @ (1 - shares) ** 10
    assert weigh_mean(values, PrintedMean(0, 0, 10, 0), 0).p == pytest.approx(2 * missed, rel=0.2)
    assert weigh_mean(1 - values, PrintedMean(1, 0, 10, 0), 0).p == pytest.approx(2 * missed, 0.2)


@pytest.mark.parametrize(("least", "outside"), [(4.04, 4), (4.06, 5)])
def test_a_mean_beyond_our_range_needs_many_of_the_papers_runs_there(least, outside):
    # Cantelli's bound on the share is gap^2 / (gap^2 + variance); half of it is demanded.
    spread = math.sqrt((30 / 2 / least - 1) * 30 / 29)
    judgement = weigh_mean(normal(0, 1e-6, 300), PrintedMean(1, 0, 30, spread), 0)
    assert judgement.p == pytest.approx(2 * stats.hypergeom.pmf(outside, 330, 30, outside))


@pytest.mark.parametrize(
    ("shape", "factor", "verdict"),
    [(100, 1.2, "reproduced"), (1.1, 3, "reproduced"), (0.6, 5, "consistent")],
)
def test_reproduced_needs_the_power_to_catch_a_threefold_error(shape, factor, verdict):
    ours = stats.gamma(shape).ppf((np.arange(30) + 0.5) / 30)
    judgement = weigh_mean(ours, PrintedMean(ours.mean(), 0, 30, ours.std(ddof=1)), 0)
    assert (judgement.verdict, judgement.detectable) == (verdict, factor)
    # Papers drawn from the true distribution confirm the stated power.
    for error in (factor, 1 / factor):
        papers = error * np.random.default_rng(1).gamma(shape, size=(40, 30))
        printed = (PrintedMean(each.mean(), 0, 30, each.std(ddof=1)) for each in papers)
        assert sum(judge_mean(ours, each, 0) in ("better", "worse") for each in printed) >= 35


def test_the_least_p_of_the_bootstrap_is_one_in_2000():
    assert weigh_mean(AROUND_TEN, PrintedMean(5, 0, 30), 0).p == 0.0005


def test_four_names_only_say_why_there_is_no_verdict():
    assert set(Verdict) - set(JUDGED) == {"shown", "timing", "quoted", "lost"}


def test_an_error_of_zero_has_no_factor():
    assert weigh_mean(np.zeros(30), PrintedMean(1, 0, 30, 0.1), 0).detectable is None
    assert weigh_mean(np.ones(30), PrintedMean(1, 0, 30, 0), 0).detectable == 1.01


def test_a_factor_is_caught_nine_times_in_ten_in_both_directions():
    for step in (1.01, 1.03, 1.1, 1.2, 1.5, 2, 2.5, 3, 5, 10, 30, 100, 1e3, 1e6):
        assert detectable_factor(lambda f, step=step: 0.9 * (max(f, 1 / f) > 0.999 * step)) == step
    assert detectable_factor(lambda factor: 0.89) == math.inf
    assert detectable_factor(lambda factor: factor > 1) == math.inf


@pytest.mark.parametrize(
    ("successes", "runs", "percent", "verdict"),
    [
        (48, 100, 50, "reproduced"),
        (90, 100, 50, "better"),
        (10, 100, 50, "worse"),
        (68, 100, 50, "reproduced"),  # Fisher's p is 0.014
        (69, 100, 50, "better"),  # and 0.009
        (4, 5, 60, "consistent"),
        (4, 5, 59, "inconclusive"),
        (97, 100, 98, "consistent"),  # 3 failures or 9 would hardly be told apart
        (100, 100, 100, "reproduced"),
        (100, 100, 98, "consistent"),
        (98, 100, 100, "consistent"),
        (0, 100, 0, "reproduced"),
    ],
)
def test_success_rates(successes, runs, percent, verdict):
    assert judge_rate(successes, runs, percent, 100) == verdict


def test_a_rate_keeps_its_p_value_and_its_factor():
    # Against 50 failures in 100, up to 31 are rejected. A rate of 25% gives so few 93 times in 100.
    judgement = weigh_rate(50, 100, 60, 100)
    assert judgement.p == pytest.approx(2 * stats.hypergeom.cdf(50, 200, 110, 100))
    assert judgement.detectable == 2
    assert weigh_rate(0, 100, 0, 100).detectable == 1.2


@pytest.mark.parametrize(
    ("text", "truncated", "tolerance"),
    [
        ("3.886E+01", False, 0.005),
        ("0.050", False, 0.0005),
        ("-209.99", True, 0.01),
        ("0.00", False, 0),
    ],
)
def test_printed_digits(text, truncated, tolerance):
    cell = Printed("", "", "", text, float(text), truncated=truncated)
    assert cell.tolerance == pytest.approx(tolerance)


def test_statistics_survive_the_ends_of_the_float_range():
    assert deviation(np.array([1e-250, 3e-250])) == pytest.approx(2**0.5 * 1e-250, abs=0)
    assert mean(np.array([1e308, 1.5e308])) == 1.25e308
    assert deviation(np.full(30, 0.1)) == 0


def test_the_deviation_follows_from_a_root_mean_square():
    # The sample 1, 7 has mean 4, root mean square 5 and deviation sqrt(18).
    assert std_from_rms(4, 0, 5, 0, 2) == pytest.approx(18**0.5)


def test_cut_digits_allow_larger_numbers_but_not_zero():
    cell = Printed("", "", "", "-0.01", -0.01, truncated=True)
    agreeing = [x for x in (0, -0.004, -0.006, -0.019, -0.021) if cell.agrees_with(x)]
    assert agreeing == [-0.006, -0.019]
