"""One job of an audit: a task as plain data, and its runs in one file.

    python -m swarmcheck.audit.job TASK_AS_JSON OUTPUT

An audit's module `runs` has `SCHEMA`, `parts(task)`, `rows(task, part)` and `code_names(task)`.
"""

import json
import sys
from collections.abc import Iterable, Mapping
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

import pyarrow as pa

from swarmcheck.errors import InputError
from swarmcheck.sources import hash_of
from swarmcheck.study.provenance import Code, witnessed
from swarmcheck.study.store import write_runs
from swarmcheck.study.versions import environment

AnyTask = Mapping[str, Any]  # its key "audit" says whose it is
Rows = list[dict[str, Any]]


def runs_module(task: AnyTask) -> ModuleType:
    """Imported by name, so that an edit to one audit reruns no other."""
    return import_module(f"swarmcheck.audit.{task['audit']}.runs")


def rows_of(task: AnyTask, part: Any) -> Rows:
    return runs_module(task).rows(task, part)


def code_of(task: AnyTask) -> Code:
    """What decides a task's numbers, with all that it imports."""
    module = runs_module(task)
    return Code.named("swarmcheck.audit.job", module.__name__, *module.code_names(task))


def files_of(task: AnyTask) -> list[Path]:
    return code_of(task).files


def fingerprint_of(task: AnyTask) -> str:
    return hash_of(code_of(task).digests())


def store(task: AnyTask, parts: Iterable[Rows], path: Path) -> None:
    schema = runs_module(task).SCHEMA
    with witnessed(task, code_of(task)) as witness:
        sources = fingerprint_of(task)
        write_runs(
            path,
            [pa.Table.from_pylist([row for rows in parts for row in rows], schema)],
            schema,
            closing=witness.testimony,
            task=task,
            sources=sources,
            environment=environment(),
        )


def run_job(task: AnyTask, path: Path) -> None:
    store(task, (rows_of(task, part) for part in runs_module(task).parts(task)), path)


if __name__ == "__main__":
    job, output = sys.argv[1:]
    try:
        run_job(json.loads(job), Path(output))
    except (InputError, OSError) as error:
        sys.exit(f"swarmcheck: {error}")
