"""For our papers a quick report gives the committed answers, with its own runs as a check."""

import json
import shutil

import pytest

from swarmcheck.findings.answers import read_outcome
from swarmcheck.findings.computed import in_words
from swarmcheck.home import OUR_PAPERS
from swarmcheck.study.config import Config
from swarmcheck.study.layout import COMMITTED
from swarmcheck.study.paper import Paper
from swarmcheck.workflow.reporting import close_run


@pytest.mark.parametrize(("scale", "stands_in"), [("quick", True), ("full", False)])
def test_own_claims_give_the_answer_only_at_scale_full(tmp_path, monkeypatch, scale, stands_in):
    monkeypatch.chdir(tmp_path)
    config = Config(scale=scale, papers=OUR_PAPERS)
    shutil.copytree(COMMITTED.results / "hiwfo", config.results / "hiwfo")
    shutil.copytree(COMMITTED.figures / "hiwfo", config.figures / "hiwfo")
    claims, manifest = config.layout.claims("hiwfo"), config.layout.manifest("hiwfo")
    claims.write_text(claims.read_text().replace(",fails,", ",holds,"))
    check = {"check": {"runs": 440, "equal": 440, "differences": 0}} if stands_in else {}
    manifest.write_text(json.dumps(json.loads(manifest.read_bytes()) | check))

    words = close_run([Paper(OUR_PAPERS / "hiwfo")], config)
    index = config.layout.page("index").read_text()
    committed = read_outcome(COMMITTED.results, "hiwfo").answers["claims"].headline
    assert (committed in index) == (committed in words) == stands_in
    equal = "440 of your 440 runs equal the committed ones to the bit."
    assert words.endswith(equal) == (equal in index) == stands_in
    assert ",fails," not in config.layout.claims().read_text()  # the data stays the user's own


@pytest.mark.parametrize(
    ("differences", "ending"),
    [(0, "the rest agree in distribution."), (2, "2 of your results differ")],
)
def test_runs_that_are_not_equal_are_said_to_agree_or_to_differ(differences, ending):
    checks = [{"runs": 600, "equal": 600, "differences": 0}]
    checks.append({"runs": 900, "equal": 10, "differences": differences})
    assert in_words(checks).startswith("610 of your 1,500 runs") and ending in in_words(checks)
