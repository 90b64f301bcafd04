"""Which sweeps a paper needs at a scale, and the files that hold them."""

from pathlib import Path
from typing import NamedTuple

from swarmcheck.errors import InputError, unknown
from swarmcheck.study.config import Config
from swarmcheck.study.declarations import Budget
from swarmcheck.study.layout import RUNS
from swarmcheck.study.paper import Case, Paper
from swarmcheck.study.schema import Model
from swarmcheck.study.task import Entrant, Task

LEAST_FULL_RUNS = 30
ROUGH_POPULATION = 50
SMOKE_RUNS = 2
SMOKE_EVALUATIONS = 300
SMOKE_ITERATIONS = 5


class Sweep(NamedTuple):
    """The runs of one experiment on one problem: one job, and one file."""

    paper: Paper
    experiment: str
    case: Case

    def path(self, config: Config, folder: str = RUNS) -> Path:
        return config.layout.sweep(self.paper.id, self.experiment, self.case.slug, folder)

    def entries(self) -> list[tuple[str, str]]:
        """The algorithms that run, each with a reading."""
        experiment = self.paper.experiments[self.experiment]
        return [
            (label, reading)
            for label in experiment.algorithms
            for reading in self.paper.algorithms[label].readings
            if experiment.readings == "all" or reading == self.paper.algorithms[label].main_reading
        ]

    def runs(self, config: Config) -> int:
        experiment = self.paper.experiments[self.experiment]
        full = experiment.runs or max(self.paper.declared.runs, LEAST_FULL_RUNS)
        return min(full, {"quick": config.quick_runs, "smoke": SMOKE_RUNS}.get(config.scale, full))

    def task(self, config: Config) -> Task:
        return Task(
            paper=self.paper.id,
            experiment=self.experiment,
            problem=self.case.label,
            scale=config.scale,
            seed=config.seed,
            runs=[0, self.runs(config)],
            target=self.case.declared.target,
            recipe=self.case.recipe,
            entrants=[self._entrant(config, *entry) for entry in self.entries()],
        )

    def work(self, config: Config) -> int:
        """A rough measure of its time, for ordering jobs: the coordinates that it evaluates."""
        evaluations = (
            entrant["max_evals"] or ROUGH_POPULATION * (entrant["max_iterations"] or 0)
            for entrant in self.task(config)["entrants"]
        )
        return sum(evaluations) * self.case.dim * self.runs(config)

    def budget(self, algorithm: str) -> Budget:
        own = self.paper.algorithms[algorithm].budget
        return own or self.paper.experiments[self.experiment].budget

    def _entrant(self, config: Config, algorithm: str, reading: str) -> Entrant:
        budget = self.budget(algorithm)
        evaluations, iterations = budget.evaluations, budget.iterations
        if budget.evaluations_per_dim:
            evaluations = budget.evaluations_per_dim * self.case.dim
        if config.scale == "smoke":
            evaluations = min(evaluations or SMOKE_EVALUATIONS, SMOKE_EVALUATIONS)
            iterations = iterations and min(iterations, SMOKE_ITERATIONS)
        return Entrant(
            algorithm=algorithm,
            reading=reading,
            method=self.paper.algorithms[algorithm].method,
            options=self.paper.options(algorithm, reading, self.case),
            max_evals=evaluations,
            max_iterations=iterations,
        )


class Selection(Model):
    """The runs that a table, figure or claim rests on."""

    experiments: list[str] = []
    problems: list[str] = []
    """By default all those of the experiments."""
    algorithms: list[str] = []
    """By default all those of the experiments."""

    def sweeps(self, paper: Paper) -> list[Sweep]:
        paper.require_algorithms(self.algorithms)
        found = sweeps_of(paper, self.experiments)
        if not self.problems:
            return found
        chosen = []
        for case in paper.select(self.problems):
            matching = [sweep for sweep in found if sweep.case is case]
            if self.experiments and not matching:
                raise InputError(f"problem {case.label!r} is in none of its experiments")
            chosen += matching
        return chosen


def sweeps_of(paper: Paper, experiments: list[str] | None = None) -> list[Sweep]:
    """The sweeps of these experiments, or of all."""
    sweeps = []
    for name in paper.experiments if experiments is None else experiments:
        if name not in paper.experiments:
            raise unknown("experiment", name, paper.experiments)
        cases = paper.select(paper.experiments[name].problems)
        sweeps += [Sweep(paper, name, case) for case in cases]
    return sweeps
