"""What the Snakefile's rules call. All that we know of Snakemake's insides is here."""

import json
import os
import sys
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.io import ancient, report

from swarmcheck.errors import InputError
from swarmcheck.lifetime import end_with_command
from swarmcheck.workflow.jobs import run_job, start_server
from swarmcheck.workflow.plan import PROGRESS, Job, load_plan
from swarmcheck.workflow.staleness import Ledger

REPORTS = ("report", "report_pages")


class Driver:
    """A job is named by its rule, or by a pattern that the rule's wildcards fill in."""

    def __init__(self, workflow: Any, settings: Mapping[str, Any]) -> None:
        try:
            self.plan = load_plan(settings)
        except InputError as error:
            raise WorkflowError(str(error)) from None
        self._workflow, self._ledger = workflow, Ledger(self.plan)
        self._has_bar = end_with_command()
        self._scheduled: list[Job] = []

    def inputs(self, pattern: str) -> Callable[[Any], list[Any]]:
        """Snakemake asks while it builds its graph, and so learns from us what is stale."""

        def for_job(wildcards: Any) -> list[Any]:
            workflow, job = self._workflow, self._job(pattern, wildcards)
            if not workflow.is_main_process or workflow.dag is None:
                return job.inputs
            settings = self._take_over()
            is_stale = bool(job.outputs and self._ledger.why(job.name))
            is_forced = settings.forcerun or settings.forcetargets  # it must reach all that follows
            if job.outputs and not is_stale and not is_forced:  # one without outputs always runs
                return [ancient(path) for path in job.inputs]
            if is_stale:
                workflow.dag.forcefiles.update(job.outputs)
            if workflow.execution_settings and not workflow.dryrun:
                start_server()
            return job.inputs

        return for_job

    def outputs(self, name: str) -> list[Any]:
        job = self.plan.jobs[name]
        return [
            report(path, **job.shown[path]) if path in job.shown else path for path in job.outputs
        ]

    def describe(self, job: Job) -> None:
        """For `--list-rules`; a rule that is made in a loop has no docstring of its own."""
        _having(self._workflow.get_rule(job.name), "docstring").docstring = job.description

    def fact(self, pattern: str, name: str) -> Callable[[Any], Any]:
        """A field of the job. Snakemake would take braces in plain text for wildcards."""
        return lambda wildcards: getattr(self._job(pattern, wildcards), name)

    def group(self, pattern: str) -> Callable[[Any], str | None]:
        return lambda wildcards: "short" if self._job(pattern, wildcards).short else None

    def why(self, pattern: str) -> Callable[[Any], str]:
        def for_job(wildcards: Any) -> str:
            job = self._job(pattern, wildcards)
            why = job.outputs and self._workflow.is_main_process and self._ledger.why(job.name)
            return f"{_title(job)}, as {why or 'it was asked for'}"

        return for_job

    def one_thread(self, wildcards: Any) -> int:
        # A cluster's grouped jobs get no profile, and so lack force-use-threads, without which
        # Snakemake starts itself once more for each. Only now do its settings exist.
        if self._workflow.execution_settings:
            _having(self._workflow.execution_settings, "use_threads").use_threads = True
        return 1

    def start(self) -> None:
        # Snakemake's limit on the rate of submissions leaves a timer ticking for each finished job,
        # so that hundreds of jobs take a core. It has no switch, and only a cluster needs it.
        if self._workflow.local_exec:
            _having(self._workflow.scheduler, "job_rate_limiter").job_rate_limiter = None
        names = (each.params.get("job") for each in self._workflow.dag.needrun_jobs())
        self._scheduled = [self.plan.jobs[name] for name in names if name]
        self._tell_bar(jobs={job.name: [job.paper, job.seconds] for job in self._scheduled})

    def run(self, name: str) -> None:
        job, ledger = self.plan.jobs[name], Ledger(self.plan)
        state = {} if job.fingerprint else ledger.state_of(job)
        ledger.forget(job)
        if name in REPORTS:
            self._report(ledger, name)
        else:
            self._start_process(job, name)
        if job.outputs:
            ledger.record(job, state)
        self._tell_bar(done=name)

    def finish(self) -> None:
        """Renew the report if anything in it has changed, and say what exists and where to look."""
        if not any(job.name in REPORTS or self._is_reported(job) for job in self._scheduled):
            return
        with suppress(WorkflowError, OSError):  # the job has said why, and the run itself stands
            self._report(Ledger(self.plan), "report", only_if_changed=True)
            print(self.plan.layout.closing_words.read_text(encoding="utf-8"))

    def _take_over(self) -> Any:
        """Leave Snakemake no reason of its own to rerun a job. Returns its graph's settings."""
        persistence = self._workflow.persistence
        if "{" in getattr(persistence, "_lockdir", ""):  # it would read the path as a pattern
            persistence._lockdir = os.path.relpath(persistence._lockdir)
        settings = _having(self._workflow.dag_settings, "rerun_triggers")
        settings.rerun_triggers = frozenset()
        return settings

    def _is_reported(self, job: Job) -> bool:
        return any(Path(path).is_relative_to(self.plan.layout.results) for path in job.outputs)

    def _report(self, ledger: Ledger, name: str, only_if_changed: bool = False) -> None:
        job, outdated = self.plan.jobs["report"], ledger.outdated()
        state = ledger.state_of(job) | {"outdated": " ".join(outdated)}
        pages = [*map(Path, self.plan.jobs["report_pages"].outputs), self.plan.layout.closing_words]
        if not (only_if_changed and ledger.recorded(job) == state and all(map(Path.exists, pages))):
            ledger.forget(job)
            self._start_process(job, name, json.dumps(outdated))
            ledger.record(job, state)

    def _start_process(self, job: Job, name: str, *more: str) -> None:
        layout = self.plan.layout
        log = layout.log(name)
        run_job(layout.job_times, *job.command, *more, transcript=log, title=_title(job))

    def _job(self, pattern: str, wildcards: Any) -> Job:
        name = pattern.format(**dict(wildcards.items()))
        if name not in self.plan.jobs:
            raise WorkflowError(f"no paper asks for {name}")
        return self.plan.jobs[name]

    def _tell_bar(self, **facts: Any) -> None:
        if self._has_bar:
            sys.stderr.write(f"{PROGRESS}{json.dumps(facts)}\n")
            sys.stderr.flush()


def _title(job: Job) -> str:
    return job.outputs[0] if job.fingerprint else job.name


def _having(settings: Any, attribute: str) -> Any:
    """Setting an attribute that Snakemake has renamed would do nothing, and nobody would know."""
    if not hasattr(settings, attribute):
        raise WorkflowError(f"this Snakemake has no {attribute}; install that of requirements.lock")
    return settings
