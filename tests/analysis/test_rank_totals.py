"""Sums of ranks, against those that the WFS paper prints and against small cases by hand."""

from types import SimpleNamespace

import numpy as np
import pytest
from papers import REPOSITORY

from swarmcheck.analysis.rank_totals import extremes, places, printed_scores, rank_sums, score
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import read_published

CLASSICAL = ["table01", "table02", "table03", "table04"]
ROWS = {"best": "best", "worst": "worst", "mean": "mean", "rms": "std"}


@pytest.fixture(scope="module")
def paper():
    return Paper(REPOSITORY / "config/papers/wfs")


def printed_and_recomputed(paper, ranking, tables, name):
    cells = read_published(paper, ranking).values()
    printed = {cell.column: cell.value for cell in cells if cell.row == ROWS[name]}
    return printed, rank_sums(printed_scores(paper, tables, name, list(printed)))


def test_the_printed_means_give_the_printed_sums_on_cec_2020(paper):
    printed, ours = printed_and_recomputed(paper, "table07", ["table05"], "mean")
    assert ours == printed


@pytest.mark.parametrize(
    ("ranking", "tables", "stated"),
    [("table06", CLASSICAL, [3, 5, 4, 5]), ("table07", ["table05"], [2, 6, 3, 3])],
)
def test_the_printed_tables_give_wfs_the_places_that_the_text_states(
    paper, ranking, tables, stated
):
    found = [places(printed_and_recomputed(paper, ranking, tables, name)[1]) for name in ROWS]
    assert [each["WFS"] for each in found] == stated


def test_ties_share_the_mean_rank_and_a_missing_score_is_last():
    scores = {"p": {"a": 0.0, "b": 0.0, "c": 5.0}, "q": {"a": None, "b": 9.0, "c": 1.0}}
    assert rank_sums(scores) == {"a": 1.5 + 3, "b": 1.5 + 2, "c": 3 + 1}
    assert places({"a": 4.0, "b": 4.0, "c": 7.0}) == {"a": 1, "b": 1, "c": 3}


def test_a_result_below_the_minimum_has_no_score():
    case = SimpleNamespace(declared=SimpleNamespace(penalty=None))
    inside, outside = (
        SimpleNamespace(values=np.array([least, 3.0]), optimum=0.0, sign=1, case=case)
        for least in (0.0, -1.0)
    )
    assert score(inside, "mean") == 1.5
    assert score(outside, "mean") is None


def test_the_extremes_keep_ties_whole_and_do_not_overlap():
    assert extremes({"a": 3, "b": 0, "c": 0, "d": 0, "e": None, "f": 1}, 2) == (
        ["b", "c", "d"],
        ["e", "a"],
    )
    assert extremes({"a": 0, "b": 0, "c": 0, "d": 1}, 2) == (["a", "b", "c"], ["d"])
