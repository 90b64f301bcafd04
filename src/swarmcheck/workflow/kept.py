"""What the reference keeps: every run, with the columns that judging needs, and every finding."""

import json
from itertools import cycle
from pathlib import Path
from typing import Any

import pyarrow as pa

from swarmcheck.audit import job
from swarmcheck.audit.plan import AUDITS_WITH_RUNS, Plan
from swarmcheck.errors import InputError
from swarmcheck.sources import hash_of
from swarmcheck.study.config import Config
from swarmcheck.study.layout import AUDIT, Layout, is_figure
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import Sweep, sweeps_of
from swarmcheck.study.provenance import portable
from swarmcheck.study.store import RUNS, read_facts, read_runs, write_runs

KEPT_COLUMNS = [name for name in RUNS.names if name != "seed"]  # a seed follows from the names
HISTORY = [name for name in RUNS.names if name.startswith("history_")]
RENEW = "make its runs with `snakemake --cores all {}`, and then the target `reference`"


def kept_files(layout: Layout, paper: str, name: str) -> dict[str, Path]:
    """Of a paper's figure only the findings and the PNG, since its data and its PDF are large."""
    files = layout.audit(name) if paper == AUDIT else layout.item(paper, name)
    left_out = ("pdf", "csv") if is_figure(name) else ("pdf",)
    return {ending: path for ending, path in files.items() if ending not in left_out}


def keep_runs(paper: Paper, config: Config, path: Path) -> None:
    sweeps = sweeps_of(paper)
    tasks = [_hash(sweep.task(config)) for sweep in sweeps]
    _merge([_trimmed(sweep, config) for sweep in sweeps], tasks, path, config)


def keep_audit_runs(plan: Plan, audit: str, path: Path) -> None:
    names = [
        n
        for n in job.runs_module({"audit": audit}).SCHEMA.names
        if n not in ("seed", "cpu_seconds")
    ]
    tasks = [_hash(plan.task(audit, name)) for name in plan.jobs(audit)]
    _merge([read_runs(each, names) for each in plan.paths(audit)], tasks, path, plan.config)


def unpack_runs(paper: Paper, config: Config, reference: Layout) -> None:
    """Lay them out as the sweeps would have."""
    tasks = {sweep.path(config): sweep.task(config) for sweep in sweeps_of(paper)}
    _unpack(reference.kept_runs(paper.id), tasks, reference, paper.id)


def unpack_audit_runs(plan: Plan, reference: Layout) -> None:
    for audit in AUDITS_WITH_RUNS:
        tasks = {plan.path(audit, name): plan.task(audit, name) for name in plan.jobs(audit)}
        _unpack(reference.kept_audit_runs(audit), tasks, reference, AUDIT)


def _trimmed(sweep: Sweep, config: Config) -> pa.Table:
    """Points are kept for designs only, and of the history only the best of the start."""
    runs = read_runs(sweep.path(config), KEPT_COLUMNS)
    started = [steps.count(0) for steps in runs["history_iterations"].to_pylist()]
    columns = {
        name: [each[:end][-1:] for each, end in zip(runs[name].to_pylist(), started, strict=True)]
        for name in HISTORY
    }
    if not sweep.case.problem.constraint_count:
        columns |= {name: [None] * len(runs) for name in ("point", "feasible_point")}
    for name, values in columns.items():
        field = RUNS.field(name)
        runs = runs.set_column(KEPT_COLUMNS.index(name), field, pa.array(values, field.type))
    return runs


def _merge(tables: list[pa.Table], tasks: list[str], path: Path, config: Config) -> None:
    """The metadata says how many rows each task has, in their order."""
    rows = dict(zip(tasks, map(len, tables), strict=True))
    merged = [pa.concat_tables(tables).combine_chunks()] if tables else []
    schema = merged[0].schema if merged else pa.schema([("value", pa.float64())])
    write_runs(path, merged, schema, scale="full", seed=config.seed, tasks=rows)


def _unpack(kept: Path, tasks: dict[Path, Any], reference: Layout, name: str) -> None:
    if "tasks" not in (facts := read_facts(kept)):
        raise InputError(f"{kept} holds too little to be judged again; {RENEW.format(name)}")
    runs, parts = read_runs(kept), {}
    for task, count in facts["tasks"].items():
        parts[task], runs = runs.slice(0, count), runs.slice(count)
    made_with = cycle(json.loads(reference.manifest(name).read_bytes())["environments"])
    for path, task in tasks.items():
        if (part := parts.get(_hash(task))) is None:
            raise InputError(
                f"{kept} has no runs with today's settings for {path.parent.name}/{path.stem}; "
                + RENEW.format(name)
            )
        write_runs(path, [part], part.schema, task=task, environment=next(made_with))


def _hash(task: Any) -> str:
    return hash_of(portable(task))
