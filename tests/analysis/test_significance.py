"""Rank-sum tests and Holm's correction, against closed forms and the WSO paper's Table 6."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from papers import REPOSITORY
from scipy import stats

from swarmcheck.analysis.significance import (
    alike,
    errors,
    holm,
    kruskal_p,
    lead,
    rank_sums,
    rank_test,
)
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import read_published


def test_holm_keeps_the_order_and_stops_at_one():
    corrected = holm(np.array([0.04, 0.01, 0.6, 0.011, 0.7]))
    assert corrected == pytest.approx([0.12, 0.05, 1.0, 0.05, 1.0])


def test_holm_gives_the_corrected_values_that_the_wso_paper_prints():
    table = read_published(Paper(REPOSITORY / "config/papers/wso"), "table06")
    raw, corrected = (
        np.array([c.value for c in table.values() if (c.row, c.stat) == ("Multimodal", stat)])
        for stat in ("p", "p_corrected")
    )
    assert holm(raw) == pytest.approx(corrected, rel=0.01)


def test_separate_samples_have_the_p_of_the_normal_approximation():
    own = np.arange(25.0)
    tests = rank_sums(own, {"above": own + 100, "below": own - 100, "same": own})
    z = (25 * 25 / 2 - 0.5) / math.sqrt(25 * 25 * 51 / 12)
    assert tests["above"].p == pytest.approx(math.erfc(z / math.sqrt(2)), rel=1e-9, abs=0)
    assert [test.outcome for test in tests.values()] == ["better", "worse", "neither"]


def test_samples_of_one_value_do_not_differ():
    assert rank_sums(np.zeros(30), {"rival": np.zeros(30)})["rival"].corrected == 1


LOW, HIGH, ZEROS = np.arange(5.0), np.arange(5.0) + 10, np.zeros(30)


def test_five_runs_a_side_are_the_fewest_that_can_show_a_lead():
    # Samples that do not overlap have p = 2 / C(10, 5) = 0.008, or 2 / C(8, 4) = 0.029.
    assert (lead(LOW, HIGH), lead(HIGH, LOW)) == (1, -1)
    assert lead(LOW[:4], HIGH[:4]) == 0


def test_settings_that_all_reach_zero_are_alike():
    assert lead(ZEROS, ZEROS) == 0
    assert alike([ZEROS, ZEROS, ZEROS])


def test_three_samples_are_told_apart_if_they_do_not_overlap():
    assert not alike([LOW, HIGH, HIGH + 10])  # H = 12.5, beyond chi-square's 9.21
    assert alike([LOW, LOW + 0.1, LOW + 0.2])


def test_samples_that_could_never_be_told_apart_are_not_called_alike():
    assert alike([LOW[:4], 1e9 + LOW[:4]]) is None
    assert alike([LOW[:3], HIGH[:3], HIGH[:3] + 10]) is None  # H = 7.2
    assert alike([LOW, HIGH]) is False  # H = 6.82, beyond chi-square's 6.63


def test_kruskals_test_is_scipys_with_ties_and_unequal_sizes():
    samples = [np.array([1.0, 2, 2, 5]), np.array([2.0, 3, 7]), np.array([5.0, 5, 8, 9, 9])]
    assert kruskal_p(samples) == pytest.approx(stats.kruskal(*samples).pvalue)


def test_a_tie_does_not_cost_small_samples_the_exact_test():
    assert rank_test(np.array([0.0, 0, 3, 4, 5]), HIGH) == pytest.approx((1, 2 / 252))
    own = np.array([0.0, *range(8)])
    assert rank_test(own[:8], own[1:] + 10).p == pytest.approx(2 / 12870)
    assert rank_test(own, own[1:] + 10).p == stats.mannwhitneyu(own, own[1:] + 10).pvalue


@pytest.mark.parametrize(("rivals", "outcome"), [(4, "better"), (5, "too few runs")])
def test_five_runs_cannot_get_through_the_correction_for_five_rivals(rivals, outcome):
    tests = rank_sums(LOW, {str(k): HIGH for k in range(rivals)})  # p = 0.0122
    assert {test.outcome for test in tests.values()} == {outcome}


@pytest.mark.parametrize(("shift", "outcome"), [(3.5, "better"), (2.5, "neither")])
def test_the_level_is_five_per_cent(shift, outcome):
    own = np.arange(6.0)  # SciPy gives p = 0.020 and 0.066
    assert rank_sums(own, {"rival": own + shift})["rival"].outcome == outcome


def test_a_slight_but_clear_loss_is_no_win():
    own = np.arange(300.0)
    assert rank_sums(own, {"rival": own - 30})["rival"].outcome == "worse"


def test_samples_are_alike_down_to_one_per_cent():
    own = np.arange(30.0)
    near, far = [own, own + 6], [own, own + 7]
    assert 0.02 > stats.kruskal(*near).pvalue > 0.01 > stats.kruskal(*far).pvalue
    assert (alike(near), alike(far)) == (True, False)
    assert alike([LOW[:4], HIGH]) is None  # H = 6, so that p = 0.014


def test_the_rounding_of_a_large_minimum_is_no_error():
    result = SimpleNamespace(optimum=-1000.0, values=-1000 + np.array([-1, 0.9e-9, 1.1e-9]))
    assert (errors(result) > 0).tolist() == [False, False, True]
