"""The settings of a paper's algorithms, read from what the sweeps are given."""

from typing import Any, Literal

from swarmcheck.algorithms import find_method
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.results import label_of
from swarmcheck.findings.item import Entry, Grid, Item, Output
from swarmcheck.study.declarations import Budget
from swarmcheck.study.paper import Case, Paper
from swarmcheck.study.plan import sweeps_of


class Settings(Item):
    of_experiment: str
    """Its algorithms and budget are shown; it need not have run."""
    layout: Literal["list", "columns"] = "list"

    def verify(self, paper: Paper) -> None:
        sweeps_of(paper, [self.of_experiment])


def build(item: Settings, context: Context) -> Output:
    paper, sweeps = context.paper, sweeps_of(context.paper, [item.of_experiment])
    entries = [e for e in sweeps[0].entries() if e[0] in item.algorithms or not item.algorithms]
    options = [_options(paper, *entry) for entry in entries]
    rows: list[list[Entry]] = [
        [label_of(paper, *entry), _budget(sweeps[0].budget(entry[0]))] for entry in entries
    ]
    if item.layout == "columns":
        names = list(dict.fromkeys(name for each in options for name in each))
        for row, each in zip(rows, options, strict=True):
            row += [each.get(name, "–") for name in names]
    else:
        names = ["Settings"]
        for row, each in zip(rows, options, strict=True):
            row.append(", ".join(f"{name} = {value}" for name, value in each.items()))
    notes = [
        f"{label_of(paper, name, reading)}: {paper.algorithms[name].readings[reading].evidence}"
        for name, reading in entries
    ]
    notes += _per_problem([sweep.case for sweep in sweeps], {name for name, _ in entries})
    return Output([Grid(["Algorithm", "Budget", *names], rows)], notes)


def _options(paper: Paper, algorithm: str, reading: str) -> dict[str, str]:
    declared = paper.algorithms[algorithm]
    options = find_method(declared.method).describe(paper.options(algorithm, reading))
    options |= {name: f"{each} D" for name, each in declared.options_per_dim.items()}
    return {name: _text(value) for name, value in options.items()}


def _per_problem(cases: list[Case], shown: set[str]) -> list[str]:
    places: dict[str, list[str]] = {}
    for case in cases:
        for algorithm, options in case.declared.options.items():
            if algorithm not in shown:
                continue
            settings = ", ".join(f"{name} = {_text(value)}" for name, value in options.items())
            places.setdefault(f"{algorithm} has {settings}", []).append(case.label)
    return [f"{setting} on {', '.join(labels)}." for setting, labels in places.items()]


def _budget(budget: Budget) -> str:
    limits = {
        "evaluations": budget.evaluations,
        "D evaluations": budget.evaluations_per_dim,
        "iterations": budget.iterations,
    }
    return ", ".join(f"{limit:,} {unit}" for unit, limit in limits.items() if limit)


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:g}" if isinstance(value, float) else str(value)
