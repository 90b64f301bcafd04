"""The replay of the WSA paper's Appendix B against the tables that the paper prints."""

from collections import Counter

import numpy as np
import pytest
from papers import REPOSITORY

from swarmcheck.analysis.context import Context
from swarmcheck.findings.items import load_item
from swarmcheck.papers.wsa import example as wsa_example
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper


@pytest.fixture(scope="module")
def paper():
    return Paper(REPOSITORY / "config/papers/wsa")


def verdicts(paper, table, reading):
    module, item = load_item(paper, table)
    output = module.build(item, Context(paper, Config(), table, item))
    return Counter(cell.verdict for cell in output.cells if cell.reading == reading)


def test_as_run_gives_both_targets(paper):
    targets = [iteration.target for iteration in wsa_example.replay(paper, "as_run")]
    assert np.round(targets, 4).tolist() == [[7.7998, 6.2517], [7.5340, 6.0329]]


@pytest.mark.parametrize(
    ("table", "computed", "given"),
    [("tableA1", 20, 20), ("tableA2", 30, 2), ("tableA3", 40, 0), ("tableA4", 60, 2)],
)
def test_as_run_gives_every_cell_that_it_does_not_take_from_the_paper(
    paper, table, computed, given
):
    assert verdicts(paper, table, "as_run") == Counter(reproduced=computed, shown=given)


@pytest.mark.parametrize("table", ["tableA2", "tableA3", "tableA4"])
def test_the_printed_reading_does_not(paper, table):
    assert verdicts(paper, table, "printed")["differs"] >= 9


def test_the_recursion_multiplies_an_agent_by_its_own_and_all_later_weights(paper):
    weights = np.arange(1, 11) ** -0.8
    printed, as_run = (
        wsa_example.shares(wsa_example.settings_of(paper, reading), 10)
        for reading in ("printed", "as_run")
    )
    np.testing.assert_allclose(printed, weights)
    np.testing.assert_allclose(as_run, np.cumprod(weights[::-1])[::-1])


def test_the_step_as_run_decays_geometrically(paper):
    o, problem = wsa_example.settings_of(paper, "as_run"), paper.cases["BF1(2)"].problem
    steps = wsa_example.step_lengths(o, problem, 50, seed=1)
    np.testing.assert_allclose(steps, 0.035 * 0.9999 ** np.arange(51))
