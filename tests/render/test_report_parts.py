import pytest
from papers import REPOSITORY

from swarmcheck.findings.computed import Computed
from swarmcheck.home import OUR_PAPERS
from swarmcheck.render.report import commands
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper


@pytest.mark.parametrize(
    ("checkout", "settings", "command"),
    [
        (True, {}, "snakemake --cores all wso"),
        (
            True,
            {"scale": "quick", "seed": 3},
            "snakemake --cores all wso --config scale=quick seed=3",
        ),
        (False, {"quick_runs": 9}, "swarmcheck run wso --scale full"),
        (
            False,
            {"scale": "quick", "quick_runs": 9, "papers": "my papers"},
            "swarmcheck run wso --scale quick --papers 'my papers' --config quick_runs=9",
        ),
    ],
)
def test_the_command_suits_the_installation(monkeypatch, checkout, settings, command):
    monkeypatch.chdir(REPOSITORY)
    monkeypatch.setattr(commands, "IS_CHECKOUT", checkout)
    assert commands.command_for("wso", Config(**{"papers": OUR_PAPERS} | settings)) == command


def test_a_claim_links_to_the_items_that_its_place_names():
    computed = Computed(Paper(OUR_PAPERS / "wsa"), Config())
    named = computed.items_named("Section 4.2, Tables 5, 8 and A1, Fig. 13")
    assert sorted(named) == ["fig13", "table05", "table08", "tableA1"]
