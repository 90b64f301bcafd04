"""Claims about successes, wins and ranks, on a toy paper whose outcome is beyond doubt."""

import pytest
import yaml
from papers import write_toy

from swarmcheck.analysis.claims import decide_claims
from swarmcheck.findings.items import read_document
from swarmcheck.render.write import write_item
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import sweeps_of
from swarmcheck.study.sweep import sweep

RATES = """row,column,stat,printed,value,note
f1,PSO,success_rate,100,100,
f1,Guess,success_rate,0,0,
f2,PSO,success_rate,100,100,
f2,Guess,success_rate,0,0,
Total,PSO,mean,100,100,
Total,Guess,mean,0,0,
"""
MEANS = "row,column,stat,printed,value,note\nf1,PSO,mean,9,9,\nf1,Guess,mean,1,1,\n"


def edit(declared):
    """PSO solves f1 and three random points do not; nothing can reach the target of f2."""
    declared["algorithms"]["Guess"] = declared["algorithms"]["PSO"] | {"budget": {"evaluations": 3}}
    declared["problems"]["f2"]["target"] = -6
    declared["experiments"]["main"] |= {"algorithms": ["PSO", "Guess"], "readings": "main"}
    declared["items"]["table02"] = {"kind": "averaged", "caption": "Rates", "experiments": ["main"]}


@pytest.fixture
def paper(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = write_toy(tmp_path, edit)
    (folder / "published/table01.csv").write_text(MEANS)
    (folder / "published/table02.csv").write_text(RATES)
    paper = Paper(folder)
    for each in sweeps_of(paper):
        sweep(each.task(Config()), each.path(Config()))
    return paper


@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ({"check": "success", "table": "table02"}, "fails"),
        ({"check": "success", "table": "table02", "highest": True}, "holds"),
        ({"check": "always_solved", "problems": ["f1"], "algorithms": ["PSO"]}, "holds"),
        ({"check": "always_solved", "problems": ["f1"], "algorithms": ["Guess"]}, "fails"),
        ({"check": "significant_wins"}, "holds"),
        ({"check": "significant_wins", "algorithm": "Guess"}, "fails"),
        ({"check": "rank_total", "tables": ["table01"]}, "holds"),
        ({"check": "rank_total", "tables": ["table01"], "column": "Guess"}, "fails"),
    ],
)
def test_the_ruling(keys, verdict, paper):
    claim = {"where": "Section 1", "statement": "Made up.", "experiments": ["main"], **keys}
    (paper.folder / "claims.yaml").write_text(yaml.safe_dump({"claim": claim}))
    assert [row["verdict"] for row in decide_claims(paper, Config())] == [verdict]


def test_the_last_row_averages_the_rates(paper):
    write_item(paper, Config(), "table02")
    cells = read_document(Config(), "toy", "table02")["cells"]
    totals = {c["column"]: (c["ours"], c["verdict"]) for c in cells if c["row"] == "Total"}
    assert totals == {"PSO": (50, "differs"), "Guess": (0, "reproduced")}
