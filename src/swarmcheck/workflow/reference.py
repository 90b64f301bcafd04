"""Replace the committed reference of each paper, and of the audits, if complete at scale full."""

import json
import shutil
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pyarrow as pa

from swarmcheck.audit import job
from swarmcheck.audit.plan import AUDITS_WITH_RUNS
from swarmcheck.audit.stored import reference_of
from swarmcheck.errors import InputError
from swarmcheck.study.config import Config
from swarmcheck.study.layout import AUDIT, files_of
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import sweeps_of
from swarmcheck.study.store import RUNS, read_facts, read_runs, write_runs
from swarmcheck.study.sweep import fingerprint_of
from swarmcheck.workflow.audits import AUDITS, Audits
from swarmcheck.workflow.findings import merge_tables

RESULTS, FIGURES = Path("results/reference"), Path("figures/reference")
KEPT_COLUMNS = ["paper", "experiment", "problem", "algorithm", "reading", "run", "value"]
SUMMARIES = ("cells.csv", "claims.csv", "manifest.json")


def renew_reference(papers: list[Paper], config: Config) -> None:
    full = config.model_copy(update={"scale": "full"})
    audits = Audits(papers, full)
    obstacles = {paper.id: _obstacle(paper, full) for paper in papers}
    obstacles[AUDIT] = _audit_obstacle(audits)
    copies = {paper.id: partial(_copy_paper, paper, full) for paper in papers}
    copies[AUDIT] = partial(_copy_audits, audits)
    for name, obstacle in obstacles.items():
        if obstacle:
            print(f"{name}: reference kept, as {obstacle}")
        else:
            _renew(name, copies[name])
            print(f"{name}: reference replaced")
    if all(obstacles.values()):
        raise InputError("no paper is complete at scale full; run `snakemake --cores all` first")
    merge_tables(RESULTS, sorted(path.parent.name for path in RESULTS.glob("*/cells.csv")))


def _obstacle(paper: Paper, config: Config) -> str | None:
    """Why a paper's outputs cannot become its reference, if they cannot."""
    folder = config.results / paper.id
    items = [p for name in paper.declared.items for p in files_of(config, paper.id, name).values()]
    tasks = {sweep.path(config): sweep.task(config) for sweep in sweeps_of(paper)}
    return (
        _missing([*tasks, *items, *(folder / name for name in SUMMARIES)])
        or _stale(tasks, fingerprint_of)
        or _older(folder / "manifest.json", [*tasks, *items])
    )


def _audit_obstacle(audits: Audits) -> str | None:
    if (kept := RESULTS / AUDIT / "manifest.json").exists():
        covered = {paper.id for paper in audits.papers}
        if others := sorted(set(json.loads(kept.read_bytes())["papers"]) - covered):
            return f"it also covers {', '.join(others)}; delete {kept.parent} to do without them"
    tasks = {
        audits.path(audit, name): audits.task(audit, name)
        for audit in AUDITS_WITH_RUNS
        for name in audits.jobs(audit)
    }
    outputs = [path for audit in AUDITS for path in audits.outputs(audit).values()]
    # What a run file rests on is in its fingerprint; for the rest, time must tell.
    older = (
        f"{why}; run `snakemake audit --forcerun audit_{audit}`"
        for audit in AUDITS
        if (why := _older(audits.outputs(audit)["json"], audits.inputs(audit)))
    )
    return (
        _missing([*tasks, *outputs, audits.manifest])
        or _stale(tasks, job.fingerprint_of)
        or next(older, None)
        or _older(audits.manifest, outputs)
    )


def _missing(paths: Iterable[Path]) -> str | None:
    return next((f"{path} is missing" for path in paths if not path.exists()), None)


def _stale(tasks: Mapping[Path, Any], fingerprint: Callable[[Any], str]) -> str | None:
    for path, task in tasks.items():
        facts = read_facts(path)
        if facts["task"] != json.loads(json.dumps(task)) or facts["sources"] != fingerprint(task):
            return f"{path} was made with other settings or code"
    return None


def _older(result: Path, sources: Iterable[Path]) -> str | None:
    newer = (path for path in sources if path.stat().st_mtime > result.stat().st_mtime)
    return next((f"{result} is older than {path}" for path in newer), None)


def _renew(name: str, copy: Callable[[Path, Path], None]) -> None:
    """Assemble the new folders aside, so that a failure leaves the old ones whole."""
    RESULTS.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=RESULTS.parent) as aside:
        results, figures = Path(aside, "results"), Path(aside, "figures")
        results.mkdir()
        figures.mkdir()
        copy(results, figures)
        for new, place in ((results, RESULTS / name), (figures, FIGURES / name)):
            place.parent.mkdir(parents=True, exist_ok=True)
            if place.exists():
                shutil.move(place, f"{new}.old")
            shutil.move(new, place)


def _copy_paper(paper: Paper, config: Config, results: Path, figures: Path) -> None:
    source = config.results / paper.id
    for name in paper.declared.items:
        files = files_of(config, paper.id, name)
        if "png" in files:
            shutil.copy(files["png"], figures)
        else:
            shutil.copy(files["csv"], results)
            shutil.copy(files["md"], results)
    for path in [*(source / name for name in SUMMARIES), *source.glob("calibration.csv")]:
        shutil.copy(path, results)
    runs = [sweep.path(config) for sweep in sweeps_of(paper)]
    schema = pa.schema([RUNS.field(name) for name in KEPT_COLUMNS])
    _merge_runs(runs, schema, results / "runs.parquet", config)


def _copy_audits(audits: Audits, results: Path, figures: Path) -> None:
    shutil.copy(audits.manifest, results)
    for audit in AUDITS:
        for ending, path in audits.outputs(audit).items():
            if ending in ("csv", "md", "png"):
                shutil.copy(path, figures if ending == "png" else results)
    for audit in AUDITS_WITH_RUNS:
        fields = job.runs_module({"audit": audit}).SCHEMA
        schema = pa.schema([field for field in fields if field.name not in ("seed", "cpu_seconds")])
        _merge_runs(audits.paths(audit), schema, results / reference_of(audit).name, audits.config)


def _merge_runs(paths: list[Path], schema: pa.Schema, merged: Path, config: Config) -> None:
    runs = [read_runs(path, schema.names).cast(schema) for path in paths]
    tables = [pa.concat_tables(runs)] if runs else []
    write_runs(merged, tables, schema, scale="full", seed=config.seed)
