from collections import Counter

import numpy as np
import pandas as pd
import pytest
from papers import write_toy

from swarmcheck.analysis.calibration import LIMITS, missed_limits, rates, trials
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper
from swarmcheck.study.sweep import sweep
from swarmcheck.workflow.calibrate import SPARE_RUNS, calibrate, calibrated_sweeps, spare_task
from swarmcheck.workflow.calibration_sample import sampled


@pytest.mark.parametrize("sigma", [0.1, 1])
def test_the_limits_hold_on_lognormal_errors(sigma):
    generator = np.random.default_rng(1)
    samples = generator.lognormal(0, sigma, (10, 60))
    measured = rates(trials(each, 0, 30, False, generator, None, ["mean"]) for each in samples)
    assert (measured["same_trials"], measured["off_trials"]) == (50, 100)
    assert all(measured[name] <= limit for name, limit in LIMITS.items())


def test_an_error_of_zero_is_not_multiplied():
    measured = rates([trials(np.full(60, 3.0), 3, 30, False, np.random.default_rng(1))])
    assert (measured["same_trials"], measured["off_trials"]) == (5, 0)


@pytest.mark.parametrize(
    ("key", "within", "beyond", "only_at_full_scale"),
    [
        ("std 0 caught", 2, 3, False),
        ("worst 3 reproduced", 10, 11, False),
        ("mean 10 reproduced", 2, 3, False),
        ("mean 1 reproduced", 50, 49, True),
        ("best 3 caught", 40, 39, True),
        ("median 3 caught", 40, 39, True),
    ],
)
def test_each_limit_is_checked(key, within, beyond, only_at_full_scale):
    good = {"mean 1 reproduced": 100, "best 3 caught": 100, "median 3 caught": 100}
    good |= {f"{each.rpartition(' ')[0]} trials": 100 for each in [*good, key]}
    assert not missed_limits(Counter(good | {key: within}), True)
    assert len(missed_limits(Counter(good | {key: beyond}), True)) == 1
    assert bool(missed_limits(Counter(good | {key: beyond}), False)) != only_at_full_scale


@pytest.mark.parametrize(("evaluations", "count"), [(2000, 6), (11e6, 6), (12e6, 0)])
def test_the_sample_holds_what_is_affordable(tmp_path, evaluations, count):
    # 40 runs in two dimensions may evaluate 15% of 6e9 coordinates.
    def edit(paper):
        paper["experiments"]["main"]["budget"] = {"evaluations": int(evaluations)}

    assert len(sampled(Paper(write_toy(tmp_path, edit)))) == count


def test_both_sides_are_fresh_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    paper = Paper(
        write_toy(tmp_path, lambda p: p["experiments"]["main"].update(algorithms=["IWO"]))
    )
    config = Config(papers=paper.folder)
    for each in calibrated_sweeps(paper):
        assert spare_task(each, config)["runs"] == [10_000, 10_040]
        sweep(spare_task(each, config), each.path(config, SPARE_RUNS))
    calibrate(paper, config)  # no stored run exists
    (row,) = pd.read_csv("results/full/toy/calibration.csv").itertuples()
    assert (row.results, row.runs, row.same_trials) == (2, "10 against 30", 10)
    counts = pd.read_csv("results/full/toy/calibration_counts.csv")
    assert set(counts["error"]) == {1, 2, 3, 10, 100}
    assert counts.loc[:, "caught":"shown"].sum(axis=1).equals(counts["trials"])
