"""Calibrate the verdicts on a sample of a paper's results, with fresh runs on both sides."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from swarmcheck.analysis.calibration import CALIBRATED, ERRORS, missed_limits, rates, trials
from swarmcheck.analysis.results import Result
from swarmcheck.analysis.summaries import final_values
from swarmcheck.files import write_text
from swarmcheck.render.formats import csv_text
from swarmcheck.study.config import Config
from swarmcheck.study.layout import SPARE_RUNS
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import Sweep, sweeps_of
from swarmcheck.study.store import read_runs
from swarmcheck.study.task import Task
from swarmcheck.workflow.calibration_sample import sampled

FIRST_SPARE_RUN = 10_000  # beyond any stored run, so that no seed is used twice
OUTCOMES = ("trials", "caught", "reproduced", "solved", "consistent", "inconclusive", "shown")


def calibrated_sweeps(paper: Paper) -> list[Sweep]:
    """Those that hold a result of the sample."""
    chosen = {(sweep.experiment, sweep.case.label) for sweep, *_ in sampled(paper)}
    return [sweep for sweep in sweeps_of(paper) if (sweep.experiment, sweep.case.label) in chosen]


def spare_task(sweep: Sweep, config: Config) -> Task:
    """Fresh runs of a sweep's sampled results: the paper's number, and those that play us."""
    task = sweep.task(config)
    chosen = sampled(sweep.paper)
    entrants = [e for e in task["entrants"] if (sweep, e["algorithm"], e["reading"]) in chosen]
    count = sweep.paper.declared.runs + min(sweep.runs(config), config.calibration_runs)
    return {**task, "entrants": entrants, "runs": [FIRST_SPARE_RUN, FIRST_SPARE_RUN + count]}


def calibrate(paper: Paper, config: Config) -> None:
    """Our side has all its runs, and then as few as at scale quick."""
    by_rms = any("rms" in item.get("really", {}).values() for item in paper.declared.items.values())
    generator = np.random.default_rng(config.seed)
    many, few, sides = Counter[str](), Counter[str](), set()
    results = list(_results(paper, config))
    for result in results:
        values, runs = final_values(result), paper.printed_runs(result.algorithm)
        if not config.calibration_runs or values.size < len(result.runs):
            runs = min(runs, values.size // 2)
        ours = min(values.size - runs, config.calibration_runs or values.size)
        if runs:
            sides.add((runs, ours))
            many += trials(values, result.optimum, runs, by_rms, generator, ours)
            few += trials(values, result.optimum, runs, by_rms, generator, config.quick_runs)
    missed = missed_limits(many, config.scale == "full")
    missed += [f"with few runs, {each}" for each in missed_limits(few, False)]
    sizes = "; ".join(f"{theirs} against {ours}" for theirs, ours in sorted(sides))
    row = {"paper": paper.id, "results": len(results), "runs": sizes, **rates([many])}
    row |= {"within_limits": not missed, "missed": "; ".join(missed)}
    summary, counts = config.layout.calibration_files(paper.id)
    _write(counts, [*_counts(paper, "all", many), *_counts(paper, "few", few)])
    _write(summary, [row])
    verdict = f"beyond the limits are {row['missed']}" if missed else "within the limits"
    print(f"{paper.id}, {len(results)} results at scale {config.scale}: {verdict}")


def _results(paper: Paper, config: Config) -> Iterator[Result]:
    for sweep, algorithm, reading in sampled(paper):
        path = sweep.path(config, SPARE_RUNS) if config.calibration_runs else sweep.path(config)
        runs = read_runs(path, ["algorithm", "reading", "value"]).to_pandas()
        own = runs[(runs["algorithm"] == algorithm) & (runs["reading"] == reading)]
        yield Result(sweep, algorithm, reading, own, config)


def _counts(paper: Paper, our_runs: str, tally: Counter[str]) -> Iterator[dict[str, Any]]:
    for name in CALIBRATED:
        for error in (0, *ERRORS):
            row = {"paper": paper.id, "our_runs": our_runs, "statistic": name, "error": error or 1}
            row["results"] = "off the minimum" if error else "all"
            outcomes = (*OUTCOMES, "sharp", "sharp_caught")
            yield row | {outcome: tally[f"{name} {error} {outcome}"] for outcome in outcomes}


def _write(path: Path, rows: list[dict[str, Any]]) -> None:
    write_text(path, csv_text(list(rows[0]), rows))
