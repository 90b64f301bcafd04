"""Calibrate the verdicts on a paper's results, with spare runs so that no run plays both sides."""

from collections import Counter

import numpy as np

from swarmcheck.analysis.calibration import LIMITS, rates, trials
from swarmcheck.analysis.results import Result, Results
from swarmcheck.engine.arrays import Vector
from swarmcheck.files import write_text
from swarmcheck.render.formats import csv_text
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import Selection, Sweep, sweeps_of
from swarmcheck.study.store import read_runs
from swarmcheck.study.task import Task
from swarmcheck.workflow.calibration_sample import sampled

SPARE_RUNS = "spare_runs"
FIRST_SPARE_RUN = 10_000  # beyond any stored run, so that no seed is used twice


def calibrated_sweeps(paper: Paper) -> list[Sweep]:
    """Those that hold a result of the sample."""
    chosen = {(sweep.experiment, sweep.case.label) for sweep, *_ in sampled(paper)}
    return [sweep for sweep in sweeps_of(paper) if (sweep.experiment, sweep.case.label) in chosen]


def spare_task(sweep: Sweep, config: Config) -> Task:
    """Fresh runs of a sweep's sampled results: the paper's number, and those that play us."""
    task = sweep.task(config)
    chosen = [(each, *names) for each, *names in sampled(sweep.paper)]
    entrants = [e for e in task["entrants"] if (sweep, e["algorithm"], e["reading"]) in chosen]
    count = sweep.paper.declared.runs + min(sweep.runs(config), config.calibration_runs)
    return {**task, "entrants": entrants, "runs": [FIRST_SPARE_RUN, FIRST_SPARE_RUN + count]}


def calibrate(paper: Paper, config: Config) -> None:
    by_rms = any("rms" in item.get("really", {}).values() for item in paper.declared.items.values())
    generator = np.random.default_rng(config.seed)
    tallies: list[Counter[str]] = []
    sides = set()
    for sweep in calibrated_sweeps(paper):
        selection = Selection(experiments=[sweep.experiment], problems=[sweep.case.label])
        for result in Results(paper, config, selection).all:
            values, runs = result.values, paper.printed_runs(result.algorithm)
            if config.calibration_runs:
                values = np.append(values, _spare_values(result))
            else:
                runs = min(runs, values.size // 2)
            tallies.append(trials(values, result.optimum, runs, by_rms, generator))
            sides.add((runs, values.size - runs))
    measured = rates(tallies)
    met = all(measured[name] <= limit for name, limit in LIMITS.items())
    sizes = "; ".join(f"{theirs} against {ours}" for theirs, ours in sorted(sides))
    row = {"paper": paper.id, "results": len(tallies), "runs": sizes}
    row |= {**measured, "within_limits": met}
    write_text(config.results / paper.id / "calibration.csv", csv_text(list(row), [row]))
    shares = ", ".join(f"{name} {measured[name]:.1%} (limit {LIMITS[name]:.0%})" for name in LIMITS)
    print(f"{paper.id}, {len(tallies)} results at scale {config.scale}: {shares}")


def _spare_values(result: Result) -> Vector:
    path = result.sweep.path(result.config, SPARE_RUNS)
    spare = read_runs(path, ["algorithm", "reading", "value"]).to_pandas()
    own = (spare["algorithm"] == result.algorithm) & (spare["reading"] == result.reading)
    return result.counted(spare.loc[own, "value"].to_numpy())
