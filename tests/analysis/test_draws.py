"""Resampled statistics, against fresh sets of runs and against the statistics of the tables."""

import numpy as np
import pandas as pd
import pytest
from invented import invent

from swarmcheck.analysis.draws import Draws, deviations, means
from swarmcheck.analysis.results import Result, Results
from swarmcheck.analysis.summaries import STATISTICS, statistic
from swarmcheck.study.plan import Selection


@pytest.fixture
def result_of(tmp_path, monkeypatch):
    def make(columns, **problem):
        paper, config = invent({"f": {"A": columns}}, problems={"f": problem})
        return Results(paper, config, Selection(experiments=["main"])).all[0]

    monkeypatch.chdir(tmp_path)
    return make


@pytest.mark.parametrize("maximised", [False, True])
def test_each_resample_has_the_statistic_of_its_runs(result_of, maximised):
    values = np.random.default_rng(1).uniform(1, 2, 30)
    counts = {"evaluations": range(30), "evaluations_to_target": [None, 5, 9] * 10}
    result = result_of({"value": values, "cpu_seconds": values / 2} | counts, maximised=maximised)
    picks = Draws().runs(result, np.arange(30))
    assert picks.shape == (401, 30) and (picks[0] == np.arange(30)).all()
    for row in (0, 1, 400):
        runs = pd.DataFrame(result.runs.iloc[picks[row]])
        drawn = Result(result.sweep, "A", "printed", runs, result.config)
        for name in STATISTICS.keys() - ({"best", "worst"} if row else set()):
            assert Draws().statistic(result, name)[row] == pytest.approx(statistic(drawn, name))


def test_tiny_and_equal_values_survive():
    assert deviations(np.array([[1e-200, 3e-200]])) == pytest.approx(2**0.5 * 1e-200, abs=0)
    assert means(np.full((1, 30), 0.1)) == 0.1


@pytest.mark.parametrize(("name", "sign"), [("best", 1), ("worst", -1)])
def test_the_extremes_vary_like_those_of_fresh_runs(result_of, name, sign):
    """The most extreme k of two sets of 30 are all in one given set with chance about 2^-k."""
    values = np.arange(100.0, 130)
    drawn = sign * Draws().statistic(result_of(values), name)[1:]
    ordered = np.sort(sign * values)
    shares = [(drawn > ordered[k]).mean() for k in range(3)]
    assert shares == pytest.approx([0.5, 0.246, 0.119], abs=0.05)
    assert (drawn < ordered[0] - 1).mean() == pytest.approx(0.25, abs=0.05)


def test_the_best_never_passes_the_minimum(result_of):
    drawn = Draws().statistic(result_of(5 + 10.0 ** np.arange(-9, 21), bias=5), "best")
    assert 5 <= drawn.min() < 5 + 1e-11
    assert Draws().statistic(result_of([0] + [1] * 29), "best").min() == 0


def test_the_placeholder_of_an_infeasible_run_is_never_drawn(result_of):
    beam = {"function": "welded_beam", "dim": 4, "penalty": {"handling": "death"}}
    assert set(Draws().statistic(result_of([2] * 20 + [1e20] * 10, **beam), "mean")) == {2}
    assert np.isnan(Draws().statistic(result_of([1e20] * 30, **beam), "worst")).all()
