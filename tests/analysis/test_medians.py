"""The check of printed medians, on samples whose statistics are known and on a printed table."""

import numpy as np
import pytest
from papers import REPOSITORY

from swarmcheck.analysis.medians import Tally, tally_medians
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import Printed, read_published


def printed_column(middle):
    """200 skewed samples of ten, to three digits, with `middle` in the median's place."""
    cells = []
    for row, sample in enumerate(np.random.default_rng(0).lognormal(0, 3, (200, 10))):
        numbers = {"median": middle(sample), "mean": sample.mean(), "std": sample.std(ddof=1)}
        texts = {stat: f"{number:.2E}" for stat, number in numbers.items()}
        cells += [Printed(str(row), "A", stat, text, float(text)) for stat, text in texts.items()]
    return {cell.key: cell for cell in cells}


def test_a_true_median_is_never_called_impossible():
    tally = tally_medians(printed_column(np.median), runs=10)["A"]
    assert (tally.tested, tally.impossible, tally.flagged) == (200, 0, False)


def test_the_worst_run_in_the_medians_place_is_recognised():
    tally = tally_medians(printed_column(np.max), runs=10)["A"]
    assert (tally.like_worst, tally.flagged) == (200, True)


@pytest.mark.parametrize("table", ["table03", "table04"])
def test_six_columns_of_the_wso_paper_hold_no_medians(table):
    tallies = tally_medians(read_published(Paper(REPOSITORY / "config/papers/wso"), table), 10)
    flagged = [column for column, tally in tallies.items() if tally.flagged]
    assert flagged == ["DA", "JS", "SSA", "Chimp", "MVO", "DE"]


def test_a_column_is_flagged_only_by_a_majority():
    assert [Tally(10, impossible).flagged for impossible in (5, 6)] == [False, True]


def test_a_deviation_of_zero_bounds_nothing():
    cells = [Printed("f", "A", s, str(v), v) for s, v in (("median", 5), ("mean", 1), ("std", 0))]
    assert tally_medians({cell.key: cell for cell in cells}, 10) == {}
