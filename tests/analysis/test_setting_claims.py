"""Claims about means and settings, on a toy paper whose outcome is beyond doubt."""

import pytest
import yaml
from papers import write_toy

from swarmcheck.analysis.claims import decide_claims
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import sweeps_of
from swarmcheck.study.sweep import sweep


def add_guessing(declared):
    """PSO solves both problems; three random points solve neither."""
    declared["algorithms"]["Guess"] = declared["algorithms"]["PSO"] | {"budget": {"evaluations": 3}}
    declared["experiments"]["main"]["algorithms"] = ["PSO", "Guess"]


@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ({"check": "prose_mean", "problems": ["f2"], "printed": "-5.00"}, "holds"),
        ({"check": "prose_mean", "problems": ["f2"], "printed": "-4.90"}, "fails"),
        ({"check": "better_setting", "better": ["PSO"], "than": ["Guess"]}, "holds"),
        ({"check": "better_setting", "better": ["Guess"], "than": ["PSO"]}, "fails"),
        ({"check": "better_setting", "better": ["PSO"], "than": ["PSO"]}, "inconclusive"),
        ({"check": "little_effect", "algorithms": ["PSO"]}, "holds"),
        ({"check": "little_effect"}, "fails"),
    ],
)
def test_the_ruling(keys, verdict, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder, config = write_toy(tmp_path, add_guessing), Config()
    claim = {"where": "Section 1", "statement": "Made up.", "experiments": ["main"], **keys}
    (folder / "claims.yaml").write_text(yaml.safe_dump({"claim": claim}))
    paper = Paper(folder)
    for each in sweeps_of(paper):
        sweep(each.task(config), each.path(config))
    assert [row["verdict"] for row in decide_claims(paper, config)] == [verdict]
