"""`swarmcheck run` shows one bar, and no routine line of Snakemake's."""

import json
import sys

from swarmcheck.cli.progress import run_with_progress
from swarmcheck.workflow.plan import PROGRESS

JOBS = {"a1": ["a", 10], "a2": ["a", 15], "b1": ["b", 50], "bias": ["audit", 25]}
ROUTINE = ["Building DAG of jobs...", "Job stats:", "sweep  3", "", "Job 1: a1, as it is new"]


def printing(*lines):
    return [sys.executable, "-c", f"import sys; print(*{lines}, sep='\\n', file=sys.stderr)"]


def test_the_bar_counts_papers_and_fills_with_expected_time(capsys):
    events = [{"jobs": JOBS}, *({"done": name} for name in JOBS)]
    lines = [PROGRESS + json.dumps(event) for event in events]
    assert run_with_progress(printing(*ROUTINE, *lines, "step 5")) == 0
    *shown, other = capsys.readouterr().err.splitlines()
    papers = [line.partition(" |")[0] for line in shown]
    assert papers == [f"{done} of 2 papers done" for done in (0, 1, 2, 2)]
    assert [line.rpartition("| ")[2].partition("%")[0] for line in shown] == [
        "10",
        "25",
        "75",
        "100",
    ]
    assert all(line.endswith(" left") for line in shown) and other == "step 5"


def test_with_nothing_to_do_it_says_where_the_report_is(tmp_path, capsys):
    (summary := tmp_path / "summary.txt").write_text("Tallies\nOpen it\nAll equal.")
    run_with_progress(printing("Nothing to be done"), summary)
    assert capsys.readouterr().out == "Open it\nAll equal.\n"
    run_with_progress(printing("Unlocked working directory."), summary)
    assert not capsys.readouterr().out
