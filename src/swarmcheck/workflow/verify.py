"""Compare fresh runs with the reference."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from swarmcheck.analysis.sameness import Finals, Place, differing_bits, differing_distributions
from swarmcheck.errors import InputError
from swarmcheck.study import layout
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import sweeps_of
from swarmcheck.study.store import read_facts, read_runs
from swarmcheck.study.sweep import run_once
from swarmcheck.study.task import Entrant, Task
from swarmcheck.study.versions import environment

REFERENCE = layout.REFERENCE.results
MOST_NAMED = 8
SAMPLED_PROBLEMS = 2  # for each algorithm
SAMPLED_RUNS_ELSEWHERE = 5

Platform = dict[str, str]


@dataclass(frozen=True)
class Reference:
    name: str
    finals: Finals
    seed: int
    platforms: list[Platform]


@dataclass(frozen=True)
class Agreement:
    summary: str
    differences: list[str]
    runs: int = 0
    equal: int = 0  # of those runs, to the bit

    @property
    def check(self) -> dict[str, int]:
        """For a manifest."""
        return {"runs": self.runs, "equal": self.equal, "differences": len(self.differences)}


def verify(paper: Paper, config: Config) -> Agreement:
    """The runs in results/<scale>."""
    if config.scale == "smoke":
        raise InputError("runs at scale smoke have other budgets; verify needs quick or full")
    files = [sweep.path(config) for sweep in sweeps_of(paper)]
    platforms = [read_facts(path)["environment"] for path in files]
    reference = read_reference(reference_of(paper))
    return compare(finals_in(files), reference, config.seed, platforms, whole=True)


def verify_sample(paper: Paper) -> Agreement:
    """A few runs made here and now: of every algorithm, and on every problem."""
    reference = read_reference(reference_of(paper))
    sample = dict(_sample(paper, Config(seed=reference.seed)))
    fresh = {place: _finals(*job, runs=1) for place, job in sample.items()}
    if _mismatch([environment()], reference.platforms) and fresh.keys() <= reference.finals.keys():
        for place in differing_bits(fresh, reference.finals):
            fresh[place] = _finals(*sample[place], runs=SAMPLED_RUNS_ELSEWHERE)
    return compare(fresh, reference, reference.seed, [environment()], whole=False)


def conclude(agreements: list[Agreement]) -> None:
    for agreement in agreements:
        unnamed = len(agreement.differences) - MOST_NAMED
        lines = agreement.differences[:MOST_NAMED] + [f"and {unnamed} more"] * (unnamed > 0)
        print("\n  ".join([agreement.summary, *lines]), flush=True)
    if any(agreement.differences for agreement in agreements):
        raise InputError(
            "the runs differ from the reference; if the change is meant, renew it with "
            "`snakemake --cores all` and then `snakemake --cores all reference`"
        )


def compare(
    fresh: Finals, reference: Reference, seed: int, platforms: list[Platform], whole: bool
) -> Agreement:
    """With `whole`, a result that only the reference has is a difference too."""
    kept = reference.finals
    differences = [f"{place}: not in the reference" for place in fresh if place not in kept]
    differences += [f"{p}: only in the reference" for p in kept if whole and p not in fresh]
    shared = {place: values for place, values in fresh.items() if place in kept}
    obstacle = _mismatch(platforms, reference.platforms)
    obstacle = f"the seed is {seed}, not {reference.seed}" if seed != reference.seed else obstacle
    bits = differing_bits(shared, kept)
    if obstacle:
        found: Iterable[Any] = differing_distributions(shared, kept).items()
        how = f"by distribution, as {obstacle} ({len(shared) - len(bits)} have the same bits)"
    else:
        found, how = bits.items(), "bit for bit, as the platform is that of the reference"
    differences += [f"{place}: {evidence}" for place, evidence in found]
    runs = sum(min(values.size, kept[place].size) for place, values in shared.items())
    outcome = f"{len(differences)} differences" if differences else "they agree"
    summary = f"{reference.name}: {runs:,} runs of {len(shared):,} results compared {how}"
    equal = sum(
        ours.hex() == theirs.hex()
        for place, values in shared.items()
        for ours, theirs in zip(values.tolist(), kept[place].tolist(), strict=False)
    )
    return Agreement(f"{summary}; {outcome}", differences, runs, equal)


def reference_of(paper: Paper) -> Path:
    """In the output folder; for one of our papers, else the one that comes with swarmcheck."""
    return layout.reference_for(paper.id, paper.folder).results / paper.id


def read_reference(folder: Path) -> Reference:
    if not (folder / layout.MANIFEST).exists():
        raise InputError(f"{folder} holds no reference; the target `reference` makes one")
    manifest = json.loads((folder / layout.MANIFEST).read_bytes())
    finals = finals_in([folder / layout.KEPT_RUNS])
    return Reference(folder.name, finals, manifest["seed"], manifest["environments"])


def finals_in(files: Iterable[Path]) -> Finals:
    finals = {}
    for path in files:
        runs = read_runs(path, [*Place._fields, "run", "value"]).to_pandas().sort_values("run")
        for place, own in runs.groupby(list(Place._fields), sort=False):
            finals[Place(*place)] = own["value"].to_numpy()
    return finals


def _mismatch(fresh: list[Platform], reference: list[Platform]) -> str:
    """The first thing that could change bits. Our own version is what is being verified."""
    for theirs in reference:
        for ours in fresh:
            for key in theirs:
                if key != "swarmcheck" and ours.get(key) != theirs[key]:
                    return f"{key} is {ours.get(key)}, not {theirs[key]}"
    return ""


def _sample(paper: Paper, config: Config) -> Iterator[tuple[Place, tuple[Task, Entrant]]]:
    """Each algorithm on its first problems, and one algorithm, in turn, on each other problem."""
    seen: dict[tuple[str, str], int] = {}
    for turn, sweep in enumerate(sweeps_of(paper)):
        task = sweep.task(config)
        for index, entrant in enumerate(task["entrants"]):
            entry = entrant["algorithm"], entrant["reading"]
            seen[entry] = seen.get(entry, 0) + 1
            if seen[entry] <= SAMPLED_PROBLEMS or index == turn % len(task["entrants"]):
                yield Place(sweep.experiment, sweep.case.label, *entry), (task, entrant)


def _finals(task: Task, entrant: Entrant, runs: int) -> Any:
    numbers = range(min(runs, task["runs"][1]))
    return np.array([run_once(task, entrant, run).value for run in numbers])
