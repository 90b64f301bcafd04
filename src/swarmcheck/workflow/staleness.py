"""Which jobs must run, and why. Content decides; a date or a path never does."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from swarmcheck.errors import InputError
from swarmcheck.files import write_text
from swarmcheck.sources import digest_of, hash_of
from swarmcheck.study.layout import PLANS, Layout
from swarmcheck.workflow.plan import Job, Plan, load_plan

MISSING = "it has not been made"
UNRECORDED = "nothing records what it was made from"
MOST_NAMED = 3
PNG_HEADER = 24  # bytes; they hold the size, which is all that a page takes from a picture


class Ledger:
    """The outputs as they are now. Make a new one after a job has run."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._makers = {path: job.name for job in plan.jobs.values() for path in job.outputs}
        self._identity, self.why = cache(identity), cache(self._why)

    def outdated(self) -> list[str]:
        """The jobs whose outputs exist, but are not what the code and settings would give now."""
        jobs = (job for job in map(self.plan.jobs.__getitem__, self.plan.named) if job.paper)
        made = [job.name for job in jobs if job.outputs and Path(job.outputs[0]).exists()]
        return [name for name in made if self.why(name)]

    def first_cause(self, name: str) -> Job:
        """The stale job furthest back among those that this one rests on."""
        job = self.plan.jobs[name]
        makers = (self._makers[path] for path in job.inputs)
        return self.first_cause(stale) if (stale := next(filter(self.why, makers), "")) else job

    def state_of(self, job: Job) -> dict[str, str]:
        """All that it would be made from now."""
        files = job.reads | {path: path for path in job.inputs}
        return job.code | {name: self._identity(path) for name, path in files.items()}

    def forget(self, job: Job) -> None:
        """Before it runs, so that an old record never vouches for new outputs."""
        with suppress(OSError):
            self.plan.layout.record(job.name).unlink()

    def record(self, job: Job, state: dict[str, str]) -> None:
        """A file of runs holds its own record. `state` is from before the job began."""
        if not job.fingerprint and self.plan.still_holds_for(
            job
        ):  # else an edit may have reached it
            with suppress(OSError):
                write_text(self.plan.layout.record(job.name), json.dumps(state | _findings(job)))

    def recorded(self, job: Job) -> dict[str, str]:
        with suppress(OSError, ValueError, TypeError):
            return dict(json.loads(self.plan.layout.record(job.name).read_bytes()))
        return {}

    def _why(self, name: str) -> str:
        """Empty if its outputs are current."""
        job = self.plan.jobs[name]
        if not all(map(os.path.exists, job.outputs)):
            return MISSING
        if job.fingerprint:
            return _why_runs(job)
        for path in job.inputs:
            if self.why(self._makers[path]):
                return f"{path} is to be made first"
        if not (recorded := self.recorded(job)):
            return UNRECORDED
        return _changes(recorded, self.state_of(job) | _findings(job))


def ledger_in(layout: Layout, papers: Path, settings: Mapping[str, Any]) -> Ledger:
    """For results in any output folder; use it with that folder as the current one."""
    settings = {**settings, "scale": layout.name, "papers": str(papers)}
    return Ledger(load_plan(settings, keep=PLANS.is_dir()))


def identity(path: str) -> str:
    """A hash of what a result says, as far as another job reads it; empty if it is not there."""
    try:
        if path.endswith(".parquet"):
            return hash_of(_footer(path))
        with Path(path).open("rb") as file:
            whole = path.endswith((".json", ".csv"))
            return hash_of(file.read(-1 if whole else PNG_HEADER * path.endswith(".png")))
    except OSError:
        return ""


def _findings(job: Job) -> dict[str, str]:
    """Its own, so that a file copied in from elsewhere does not pass for the one recorded."""
    return {path: identity(path) for path in job.outputs if path.endswith(".json")}


def _footer(path: str) -> bytes:
    """Parquet ends in its metadata: ours, and the size and range of each column."""
    with Path(path).open("rb") as file:
        size = file.seek(0, os.SEEK_END)
        file.seek(max(size - 8, 0))
        file.seek(max(size - 8 - int.from_bytes(file.read(4), "little"), 0))
        return file.read()


def _why_runs(job: Job) -> str:
    (path,) = job.outputs
    with suppress(OSError):  # the usual case, which so needs no PyArrow
        if not job.folder and f'"fingerprint": "{job.fingerprint}"'.encode() in _footer(path):
            return ""
    from swarmcheck.study.store import read_facts

    try:
        facts = read_facts(Path(path))
    except InputError:  # damaged, or of a newer format: it is kept, and what reads it says so
        return ""
    if "code" not in facts:
        return "it was made by an earlier version of swarmcheck"
    if facts["fingerprint"] == job.fingerprint:
        files = {name: Path(job.folder, name) for name in facts["data"]}
        now = {name: digest_of(file) for name, file in files.items() if file.is_file()}
        return _changes(facts["data"], now)
    if not facts["fingerprint"]:
        return "its code was edited while it was being made"
    return _changes(facts["code"], job.code) or "its settings have changed"


def _changes(before: dict[str, str], now: dict[str, str]) -> str:
    names = [name for name in now | before if before.get(name) != now.get(name)]
    if not names:
        return ""
    more = f" and {len(names) - MOST_NAMED} more" * (len(names) > MOST_NAMED)
    return f"{', '.join(names[:MOST_NAMED])}{more} {'have' if names[1:] else 'has'} changed"
