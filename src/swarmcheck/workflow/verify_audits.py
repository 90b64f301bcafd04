"""Compare fresh runs of the audits with the reference."""

import json
from collections.abc import Callable

import pandas as pd

from swarmcheck.analysis.sameness import Finals, Place
from swarmcheck.audit.job import rows_of, runs_module
from swarmcheck.audit.plan import AUDITS_WITH_RUNS
from swarmcheck.audit.stored import load, reference_of
from swarmcheck.study.layout import AUDIT, COMMITTED
from swarmcheck.study.store import read_facts
from swarmcheck.study.versions import environment
from swarmcheck.workflow.audits import Audits, library_versions
from swarmcheck.workflow.verify import Agreement, Platform, Reference, compare

# Each audit's columns for a place's experiment, problem and algorithm, then run and final value.
COLUMNS = {
    "bias": ("form", "function", "method", "run", "value"),
    "fair": ("stage", "problem", "algorithm", "run", "value"),
    "bbob": ("dimension", "function", "method", "instance", "error"),
}
RunsOf = Callable[[str], pd.DataFrame]


def verify_audits(audits: Audits) -> Agreement:
    """The runs in results/<scale>."""
    fresh = _finals(lambda audit: load(audits.paths(audit)))
    platforms = [_platform(read_facts(path)["environment"]) for path in audits.all_paths]
    return compare(fresh, _reference(), audits.config.seed, platforms, whole=True)


def verify_audit_sample(audits: Audits) -> Agreement:
    """The first problem of each job, run here and now."""
    reference = _reference()
    config = audits.config.model_copy(update={"scale": "quick", "seed": reference.seed})
    quick = Audits(audits.papers, config)

    def first_runs(audit: str) -> pd.DataFrame:
        tasks = [quick.task(audit, job) for job in quick.jobs(audit)]
        parts = [rows_of(task, runs_module(task).parts(task)[0]) for task in tasks]
        return pd.DataFrame([row for rows in parts for row in rows])

    platforms = [_platform(environment())]
    return compare(_finals(first_runs), reference, reference.seed, platforms, whole=False)


def _reference() -> Reference:
    finals = _finals(lambda audit: load([reference_of(audit)]))
    manifest = json.loads(COMMITTED.manifest(AUDIT).read_bytes())
    platforms = [each | manifest["libraries"] for each in manifest["environments"]]
    return Reference("audits", finals, manifest["seed"], platforms)


def _platform(made_with: Platform) -> Platform:
    return made_with | library_versions()


def _finals(runs_of: RunsOf) -> Finals:
    finals = {}
    for audit in AUDITS_WITH_RUNS:
        *keys, run, value = COLUMNS[audit]
        runs = runs_of(audit).sort_values(run)
        title = "the contest of " + runs["paper"] if audit == "fair" else f"the {audit} audit"
        for place, own in runs.assign(title=title).groupby(["title", *keys], sort=False):
            title, part, problem, algorithm = map(str, place)
            experiment = f"{title} ({keys[0]} {part})"
            finals[Place(experiment, problem, algorithm, "")] = own[value].to_numpy()
    return finals
