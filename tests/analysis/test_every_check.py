"""Every kind of claim check on made-up runs: once where the claim is true, once where it is not."""

from itertools import product

import numpy as np
import pytest
from invented import around, decided, means
from papers import REPOSITORY

from swarmcheck.analysis.claims import load_claims
from swarmcheck.analysis.context import Context
from swarmcheck.study.config import Config
from swarmcheck.study.kinds import kinds_in
from swarmcheck.study.paper import Paper

TABLE = {"tables": ["table01"]}
PRINTED = means({"f": {"A": "1.0", "B": "2.0"}})
AHEAD, BEHIND = {"f": {"A": 1, "B": 2}}, {"f": {"A": 2, "B": 1}}


def contest(**keys):
    return lambda true: decided(keys, AHEAD if true else BEHIND, PRINTED)


def own_runs(good, bad, **keys):
    return lambda true: decided(keys, {"f": {"A": good if true else bad}})


def pair(good, bad, **keys):
    return lambda true: decided(keys, {"f": dict(zip("AB", good if true else bad, strict=True))})


def starting_at(value):
    return {"value": 1, "history_iterations": [[0]] * 30, "history_values": [[value]] * 30}


def making(evaluations):
    return {"value": 1, "evaluations": evaluations}


def best_design(true):
    cost = 1.75 if true else 1.85
    runs = {"beam": {"A": {"value": cost, "feasible_cost": around(cost)}}}
    printed = [("A", "f", "best", "1.750"), ("B", "f", "best", "1.800")]
    beam = {"beam": {"function": "welded_beam", "dim": 4}}
    return decided({"check": "best_design", "table": "table01"}, runs, printed, problems=beam)


def design(claim, effects):
    """Two factors in nine trials; each effect is the step in the error from level to level."""
    trials = {f"T{i}{j}": (i, j) for i, j in product(range(3), repeat=2)}
    options = {name: {"options": {"c1": i, "c2": j}} for name, (i, j) in trials.items()}
    runs = {
        name: around(11 + np.dot(effects, at) + 0.1 * (at[0] * at[1] % 3))
        for name, at in trials.items()
    }
    claim |= {"factors": {"a": "c1", "b": "c2"}}
    more = {"problems": {"f": {"bias": 1}}, "algorithms": options, "algorithm": "T00"}
    return decided(claim, {"f": runs}, **more)


def rank_sum(true):
    runs = {f"f{k}": {"A": k + (1 if true else 20), "B": k + 10} for k in range(6)}
    return decided({"check": "rank_sum"}, runs)


def success(true):
    reached = {"value": 1, "evaluations_to_target": 50 if true else None}
    printed = means({"f": {"A": "100"}}, "success_rate")
    return decided({"check": "success", "table": "table01"}, {"f": {"A": reached}}, printed)


def true_medians(true):
    printed = [("f", "A", "mean", "1.00"), ("f", "A", "std", "0.10")]
    printed.append(("f", "A", "median", "1.05" if true else "1.20"))
    return decided({"check": "true_medians", **TABLE}, AHEAD, printed)


def wsa_example(true):
    """Appendix B follows the recursion of the reading as_run, and not the sum of Fig. 2."""
    paper = Paper(REPOSITORY / "config/papers/wsa")
    module, claim = load_claims(paper)["worked_example"]
    claim = claim.model_copy(update={"reading": "as_run" if true else "printed"})
    return {"verdict": module.decide(claim, Context(paper, Config(), "", claim)).verdict}


CASES = {
    "alike": pair((1, 1), (1, 2), check="alike"),
    "always_solved": own_runs(0, 1, check="always_solved"),
    "beats": contest(check="beats", rival="B"),
    "best_design": best_design,
    "best_levels": lambda true: design(
        {"check": "best_levels", "values": {"a": 0, "b": 2}}, (2, -2) if true else (-2, 2)
    ),
    "best_setting": contest(check="best_setting", favoured=["A"]),
    "better_setting": contest(check="better_setting", better=["A"], than=["B"]),
    "evaluations": pair((making(90), making(90)), (making(90), making(45)), check="evaluations"),
    "first_iteration": pair(
        (starting_at(1), starting_at(2)), (starting_at(2), starting_at(1)), check="first_iteration"
    ),
    "little_effect": pair((1, 2), (1, 20), check="little_effect"),
    "lowest": contest(check="lowest", **TABLE),
    "most_pairs": contest(check="most_pairs", **TABLE),
    "places": contest(check="places", places={"mean": 1}, **TABLE),
    "prose_mean": own_runs(3, 30, check="prose_mean", printed="3.0"),
    "rank_sum": rank_sum,
    "rank_total": contest(check="rank_total", **TABLE),
    "significant_factors": lambda true: design(
        {"check": "significant_factors"}, (2, 2) if true else (0, 0)
    ),
    "significant_wins": contest(check="significant_wins"),
    "single_run": own_runs(1, 3, check="single_run", value=2),
    "success": success,
    "true_medians": true_medians,
    "wsa_example": wsa_example,
}
WITHOUT_VERDICT = {
    "lowest_printed": {"reason": "Times.", "statistic": "time", **TABLE},
    "speed": {"table": "table01", "against": ["B"]},
    "untestable": {"reason": "No code."},
}


def test_no_kind_is_left_out():
    assert set(kinds_in("swarmcheck.analysis.checks")) == {*CASES, *WITHOUT_VERDICT}


@pytest.mark.parametrize("check", CASES)
def test_a_true_claim_holds(check):
    assert CASES[check](True)["verdict"] == "holds"


@pytest.mark.parametrize("check", CASES)
def test_a_false_claim_fails(check):
    assert CASES[check](False)["verdict"] == "fails"


@pytest.mark.parametrize("check", WITHOUT_VERDICT)
def test_what_our_runs_cannot_show_is_untestable(check):
    runs = {"f": {name: {"value": 1, "cpu_seconds": 1.0} for name in "AB"}}
    printed = means({"f": {"A": "1.0", "B": "2.0"}}, "time")
    row = decided({"check": check, **WITHOUT_VERDICT[check]}, runs, printed)
    assert row["verdict"] == "untestable"
