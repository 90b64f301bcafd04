"""One job: every run of an experiment on one problem.

python -m swarmcheck.study.sweep TASK_AS_JSON MODULE_OF_ITS_FUNCTION OUTPUT
"""

import json
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from swarmcheck.algorithms import find_method, module_of
from swarmcheck.engine.problem import Problem
from swarmcheck.engine.runner import Improvements, Outcome, Runner
from swarmcheck.errors import InputError
from swarmcheck.foreign import describe_failure, is_own
from swarmcheck.sources import hash_of
from swarmcheck.study.provenance import Code, witnessed
from swarmcheck.study.store import RUNS, write_runs
from swarmcheck.study.task import Entrant, Task, build_problem, code_behind, seed_of
from swarmcheck.study.versions import environment

EVEN_CHECKPOINTS = 100
EARLY_CHECKPOINTS = 30


def code_of(task: Task) -> Code:
    """What decides a task's numbers, with all that it imports."""
    methods = [entrant["method"] for entrant in task["entrants"]]
    names = (method if is_own(method) else module_of(method) for method in methods)
    return Code.named("swarmcheck.study.sweep", *code_behind(task["recipe"]), *names)


def modules_of(task: Task) -> list[str]:
    return list(code_of(task).modules)


def files_of(task: Task) -> list[Path]:
    return code_of(task).files


def fingerprint_of(task: Task) -> str:
    """A hash of the code in `files_of(task)`."""
    return hash_of(code_of(task).digests())


def run_once(
    task: Task, entrant: Entrant, run: int, problem: Problem | None = None, trace: bool = False
) -> Outcome:
    """One run of a task, exactly as the sweep makes it."""
    method = find_method(entrant["method"])
    runner = Runner(
        problem or build_problem(task["recipe"]),
        seed_of(task, entrant["algorithm"], run),
        entrant["max_evals"],
        entrant["max_iterations"],
        trace,
    )
    return runner.search(method, method.settings(entrant["options"]))


def sweep(task: Task, path: Path) -> None:
    with witnessed(task, code_of(task)) as witness:
        problem = build_problem(task["recipe"])
        write_runs(
            path,
            (_all_runs(task, entrant, problem) for entrant in task["entrants"]),
            RUNS,
            closing=witness.testimony,
            scale=task["scale"],
            task=task,
            sources=fingerprint_of(task),
            environment=environment(),
        )


def thinned(outcome: Outcome) -> Improvements:
    """The improvements that a curve needs: the last before each checkpoint, on either axis."""
    evaluations, iterations, values = outcome.improvements
    even = np.linspace(0, 1, EVEN_CHECKPOINTS + 1)
    early = np.geomspace(1, max(outcome.evaluations, 1), EARLY_CHECKPOINTS)
    ends = [
        np.searchsorted(evaluations, np.rint([*early, *even * outcome.evaluations]), "right"),
        np.searchsorted(iterations, np.rint(even * outcome.iterations), "right"),
    ]
    kept = np.unique(np.concatenate(ends)) - 1
    kept = kept[kept >= 0]
    return Improvements(evaluations[kept], iterations[kept], values[kept])


def _all_runs(task: Task, entrant: Entrant, problem: Problem) -> pa.Table:
    if not is_own(entrant["method"]):
        # One evaluation loads the compiled kernel, which is no part of the first run's time.
        _run_or_explain(task, {**entrant, "max_evals": 1}, 0, problem)
    rows = [
        _row(task, entrant, run, _run_or_explain(task, entrant, run, problem))
        for run in range(*task["runs"])
    ]
    return pa.Table.from_pylist(rows, RUNS)


def _run_or_explain(task: Task, entrant: Entrant, run: int, problem: Problem) -> Outcome:
    try:
        return run_once(task, entrant, run, problem)
    except (Exception, SystemExit) as error:
        algorithm = entrant["algorithm"]
        raise InputError(
            f"{algorithm} failed in paper {task['paper']} on problem {task['problem']}, run {run}, "
            f"seed {seed_of(task, algorithm, run)}: {describe_failure(error)}"
        ) from None


def _row(task: Task, entrant: Entrant, run: int, outcome: Outcome) -> dict[str, Any]:
    history, target = thinned(outcome), task["target"]
    return {
        "paper": task["paper"],
        "experiment": task["experiment"],
        "problem": task["problem"],
        "algorithm": entrant["algorithm"],
        "reading": entrant["reading"],
        "run": run,
        "seed": seed_of(task, entrant["algorithm"], run),
        "value": outcome.value,
        "point": outcome.point,
        "evaluations": outcome.evaluations,
        "iterations": outcome.iterations,
        "cpu_seconds": outcome.seconds,
        "evaluations_to_target": (
            None if target is None else outcome.improvements.evaluations_to(target)
        ),
        "feasible_cost": outcome.feasible_cost,
        "feasible_point": outcome.feasible_point,
        "history_evaluations": history.evaluations,
        "history_iterations": history.iterations,
        "history_values": history.values,
    }


if __name__ == "__main__":
    job, family, output = sys.argv[1:]
    import_module(family)  # spares importing every other family
    try:
        sweep(json.loads(job), Path(output))
    except (InputError, OSError) as error:
        sys.exit(f"swarmcheck: {error}")
