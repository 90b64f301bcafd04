"""The tables that test one algorithm against its rivals, on made-up runs."""

import pytest
from invented import around, invent

from swarmcheck.analysis.context import Context
from swarmcheck.findings.items import load_item


@pytest.fixture
def built(tmp_path, monkeypatch):
    def build(item, runs, **more):
        items = {"table02": {"caption": "", "experiments": ["main"], **item}}
        paper, config = invent(runs, items=items, **more)
        module, settings = load_item(paper, "table02")
        return module.build(settings, Context(paper, config, "table02", settings)).grids

    monkeypatch.chdir(tmp_path)
    return build


@pytest.mark.parametrize(("runs", "text"), [(5, "too few runs"), (6, "1 / 0 / 0")])
def test_the_rank_sum_table_says_when_it_could_not_reject(built, runs, text):
    # Without overlap, p is 0.012 for five runs a side and 0.005 for six; there are five rivals.
    values = {name: around(k + 1, runs=runs) for k, name in enumerate("ABCDEF")}
    overall, counted = built({"kind": "rank_sum", "rows": {"All": "main"}}, {"f": values})
    assert counted.rows == [["All", "A", *[text] * 5]]
    assert overall.rows[-1] == ["All", "A", "outcome", *["too few runs"] * 5]  # one mean a side


@pytest.mark.parametrize(("maximised", "sign"), [(False, 1), (True, -1)])
def test_a_duel_is_shown_in_the_papers_terms(built, maximised, sign):
    problems = {"f": {"maximised": maximised}}
    (grid,) = built({"kind": "duels"}, {"f": {"A": 1, "B": 2}}, problems=problems)
    row = dict(zip(grid.header, grid.rows[0], strict=True))
    assert (row["Best rival"], row["By t test"], row["By rank test"]) == ("B", "win", "win")
    assert row["Interval from"] < row["A mean"] == pytest.approx(sign) and sign * row["t"] < 0
    assert row["A mean"] < row["Interval to"]
