"""Content decides what is made again. Jobs run in this process, and without Snakemake."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import yaml
from papers import REPOSITORY

from swarmcheck.cli.main import main
from swarmcheck.render.write import write_item
from swarmcheck.sources import digest_of
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper
from swarmcheck.study.sweep import sweep
from swarmcheck.workflow import planning
from swarmcheck.workflow.plan import load_plan
from swarmcheck.workflow.staleness import MISSING, Ledger

PAPER = """
format_version: 1
title: Mine
citation: Invented
algorithm: A
runs: 5
algorithms:
  A: {method: "code/algorithm.py:search", readings: {printed: {evidence: Invented}}}
problems:
  P: {function: sphere, dim: 2, box: [-5, 5]}
experiments:
  main: {budget: {evaluations: 60}}
items:
  table01: {kind: summary, caption: Results, experiments: [main]}
  table02: {kind: functions, caption: Functions}
"""
ALGORITHM = """
from pathlib import Path

from scale import FACTOR
from steps.start import POINT

HERE = Path(__file__).parent


def search(f, bounds, budget, rng):
    with (HERE / "calls.log").open("a") as log:
        log.write("called")
    f([POINT * FACTOR, float((HERE / "second.txt").read_text())])
"""
FILES = {
    "paper.yaml": PAPER,
    "published/table01.csv": "row,column,stat,printed\nP,A,mean,2.0\n",
    "code/algorithm.py": ALGORITHM,
    "code/second.txt": "1",
    "scale.py": "FACTOR = 1\n",
    "steps/start.py": "POINT = 1.0\n",
}
RUNS, TABLE, FUNCTIONS = JOBS = "runs/mine/main/p", "mine_table01", "mine_table02"


def ledger(**settings):
    return Ledger(load_plan({"scale": "quick", "papers": str(Path("mine").resolve())} | settings))


def make(name):
    now = ledger()
    job, state = now.plan.jobs[name], now.state_of(now.plan.jobs[name])
    if job.fingerprint:
        sweep(json.loads(job.command[1]), Path(job.outputs[0]))
    else:
        config = Config.model_validate_json(job.command[1])
        write_item(Paper(config.papers), config, job.command[-1])
    now.record(job, state)


def stale(**settings):
    return {name: why for name in JOBS if (why := ledger(**settings).why(name))}


def values():
    return pd.read_parquet(f"results/quick/{RUNS}.parquet")["value"].tolist()


def edit(name, old, new):
    """The file keeps its date, or gets an earlier one."""
    path = Path("mine", name)
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))
    os.utime(path, (0, 0))


@pytest.fixture
def unbuilt(tmp_path, monkeypatch):
    for name, text in FILES.items():
        (path := tmp_path / "here/mine" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    monkeypatch.chdir(tmp_path / "here")
    monkeypatch.setattr(sys, "path", list(sys.path))


@pytest.fixture
def built(unbuilt):
    assert stale() == dict.fromkeys(JOBS, MISSING)
    for name in JOBS:
        make(name)
    assert values() == [2] * 5 and not stale()


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("code/algorithm.py", "POINT * FACTOR", "POINT + FACTOR"),
        ("steps/start.py", "1.0", "3.0"),
        ("scale.py", "1", "2"),
        ("code/second.txt", "1", "2"),
    ],
)
def test_whatever_its_code_uses_is_watched_and_named(built, name, old, new):
    edit(name, old, new)
    found = stale()
    assert found[RUNS] == f"{name} has changed" and RUNS in found[TABLE]


def test_a_corrected_published_file_renews_tables_but_no_run(built):
    edit("published/table01.csv", "2.0", "3.0")
    found = stale()
    assert found[TABLE] == "mine/published/table01.csv has changed" and RUNS not in found


def test_a_caption_renews_its_own_item_only(built):
    edit("paper.yaml", "caption: Results", "caption: Means")
    assert stale() == {TABLE: "items.table01 has changed"}


def test_settings_count_without_snakemakes_folder(built):
    shutil.rmtree(".snakemake")
    assert not stale() and stale(seed=2)[RUNS] == "its settings have changed"
    assert not stale(calibration_runs=7) and RUNS in stale(quick_runs=3)
    edit("paper.yaml", "evaluations: 60", "evaluations: 500")
    assert stale()[RUNS] == "its settings have changed"


def test_comments_dates_and_places_change_nothing(built, tmp_path, monkeypatch):
    edit("code/algorithm.py", "rng):\n", 'rng):  # why\n    """What it does."""\n\n')
    edit("paper.yaml", "runs: 5", "runs: 5  # Section 4")
    for path in Path("results").rglob("*.parquet"):
        os.utime(path, (2**32, 2**32))
    Path("mine/.venv").mkdir()
    Path("mine/.venv/library.py").write_text("SOMETHING = 1")
    monkeypatch.chdir(tmp_path)
    monkeypatch.chdir(Path("here").rename("there {2024}"))
    assert not stale()


def test_runs_that_were_made_again_renew_what_rests_on_them(built):
    make(RUNS)  # their times differ
    assert list(stale()) == [TABLE]
    make(TABLE)
    Path(f"results/quick/{RUNS}.parquet").unlink()
    assert list(stale()) == [RUNS, TABLE]


def test_findings_from_elsewhere_do_not_pass_for_the_recorded_ones(built):
    items = Path("results/quick/mine/items")
    shutil.copy2(items / "table02.json", items / "table01.json")
    assert list(stale()) == [TABLE]


def test_a_job_keeps_one_version_through_an_edit_and_is_then_made_again(unbuilt):
    second = "def search(f, bounds, budget, rng):\n    f([3.0, 0.0])\n"
    rewrite = f"    open(__file__, 'w').write({second!r})\n"
    Path("mine/code/algorithm.py").write_text(second.replace("3.0", "1.0") + rewrite)
    make(RUNS)
    assert values() == [1] * 5 and stale()[RUNS] == "its code was edited while it was being made"
    make(RUNS)
    assert values() == [9] * 5 and RUNS not in stale()


@pytest.mark.parametrize(
    ("name", "old", "new", "is_recorded"),
    [("published/table01.csv", "2.0", "3.0", False), ("scale.py", "1", "1  # why", True)],
)
def test_an_item_is_recorded_unless_what_it_uses_was_edited_meanwhile(
    built, name, old, new, is_recorded
):
    before = ledger()
    job = before.plan.jobs[TABLE]
    before.forget(job)
    edit(name, old, new)
    before.record(job, before.state_of(job))
    edit(name, new, old)
    assert list(stale()) == [TABLE] * (not is_recorded)


def test_data_is_watched_through_a_link(unbuilt):
    Path("mine/code/second.txt").rename("elsewhere.txt")
    Path("mine/code/second.txt").symlink_to("../../elsewhere.txt")
    make(RUNS)
    assert RUNS not in stale()
    Path("elsewhere.txt").write_text("2")
    assert stale()[RUNS] == "code/second.txt has changed"


def test_show_says_what_is_out_of_date(built, capsys):
    assert main(["show", "mine", "table01"]) == 0 and "Out of date" not in capsys.readouterr().out
    edit("scale.py", "1", "2")
    assert main(["show", "mine", "table01"]) == 0
    assert "Out of date, as scale.py has changed" in capsys.readouterr().out


def test_the_plan_is_made_once_and_again_if_it_is_damaged(unbuilt, monkeypatch):
    plans, make_plan = [], planning.make_plan
    monkeypatch.setattr(planning, "make_plan", lambda s: plans.append(1) or make_plan(s))
    assert ledger().plan == ledger().plan and len(plans) == 1
    (kept,) = Path(".snakemake/swarmcheck").iterdir()
    kept.write_bytes(kept.read_bytes()[:500])
    assert RUNS in ledger().plan.jobs and len(plans) == 2


@pytest.mark.parametrize(
    ("other", "same"),
    [
        ('"""Doc."""\n\n# why\ndef f(x):\n    """Doc."""\n    return (x + 1)\n', True),
        ("def f(x):\n    return x + 1.0\n", False),
        ("def f(x):\n    return x - 1\n", False),
        ("def f(x):\n    return x + \n", False),
    ],
)
def test_only_code_counts_in_a_python_file(tmp_path, other, same):
    (tmp_path / "a.py").write_text("def f(x):\n    return x + 1\n")
    (tmp_path / "b.py").write_text(other)
    assert (digest_of(tmp_path / "a.py") == digest_of(tmp_path / "b.py")) == same


PRINT_PLAN = """
import json
from swarmcheck.workflow.plan import load_plan
print(json.dumps({n: j.fingerprint or j.code for n, j in load_plan({}, False).jobs.items()}))
"""


class Checkout:
    """A copy of the source and of the five papers, whose plan is compared with the original's."""

    def __init__(self, folder, original):
        self.folder, self.original = folder, original
        for name in ("src", "config", "notebooks"):
            shutil.copytree(REPOSITORY / name, folder / name)

    def append(self, name, text):
        with (self.folder / "src/swarmcheck" / name).open("a") as file:
            file.write(f"\n{text}\n")

    def changed(self):
        now = plan_in(self.folder)
        return {name for name in self.original if now[name] != self.original[name]} - {"report"}


def plan_in(folder):
    environment = os.environ | {"PYTHONPATH": str(folder / "src")}
    command = [sys.executable, "-c", PRINT_PLAN]
    return json.loads(subprocess.check_output(command, env=environment, cwd=folder))


@pytest.fixture(scope="module")
def original():
    return plan_in(REPOSITORY)


def runs_among(names):
    return {name for name in names if "/" in name}


def test_a_moved_checkout_with_new_comments_reruns_nothing(tmp_path, original):
    checkout = Checkout(tmp_path, original)
    for name in ("engine/run.py", "errors.py", "algorithms/pso.py", "analysis/verdicts.py"):
        checkout.append(name, '# a comment\n"""A remark."""')
    assert not checkout.changed()


def test_new_functions_methods_languages_and_messages_rerun_no_run(tmp_path, original):
    checkout = Checkout(tmp_path, original)
    package = tmp_path / "src/swarmcheck"
    shutil.copy(package / "algorithms/de.py", package / "algorithms/de2.py")
    checkout.append("problems/novel.py", "SCALE = 1")
    checkout.append("problems/cec/cec2099.py", 'CHECKSUMS = {"data_2099/shift.txt": "0"}')
    checkout.append("foreign/other.py", "SUFFIX = '.other'")
    checkout.append("foreign/__init__.py", "LANGUAGES['.other'] = 'swarmcheck.foreign.other'")
    checkout.append("errors.py", "MOST_NAMES_LISTED = 13")
    assert not runs_among(checkout.changed())


def test_a_constant_reruns_all_that_uses_it_and_no_more(tmp_path, original):
    checkout = Checkout(tmp_path, original)
    checkout.append("algorithms/gsa.py", "CONSTANT = 2")
    fssa = yaml.safe_load((REPOSITORY / "config/papers/fssa/paper.yaml").read_text())
    assert "GSA" in fssa["experiments"]["comparison"]["algorithms"]
    changed = runs_among(checkout.changed())
    assert {"runs/fssa/comparison/f1", "audit/runs/bias/gsa", "audit/runs/fair/fssa"} <= changed
    assert all("fssa" in name or name.endswith("/gsa") for name in changed)
    checkout.append("engine/run.py", "LOG_ROWS = 512")
    assert checkout.changed() >= runs_among(original) | {"wso_table03", "wsa_tableA1"}
