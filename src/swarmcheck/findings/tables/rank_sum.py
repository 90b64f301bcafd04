"""Rank-sum tests against each rival, over groups of problems and on each problem."""

from collections import Counter

from swarmcheck.analysis.cells import shown
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.results import Results, label_of
from swarmcheck.analysis.significance import LEVEL, TOO_FEW, across_problems, problem_by_problem
from swarmcheck.errors import unknown
from swarmcheck.findings.item import Entry, Grid, Item, Output
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import Selection

NOTES = [
    "In the first part an algorithm's sample is its mean error on each function of the group. In "
    "the second it is the errors of its runs on one function, and the functions are counted on "
    f"which the paper's method is better, neither, or worse at the level {LEVEL}.",
    "The tests are two-sided, with Holm's correction over the rivals shown. A value below the "
    "minimum, found outside the box, counts as an error of 0.",
]
UNJUDGED = "It depends on which samples were tested, and ours may be others."


class Settings(Item):
    """`algorithms` holds the paper's own and its rivals, printed or not."""

    rows: dict[str, str]
    """For each printed row, the experiment that holds its problems."""

    def verify(self, paper: Paper) -> None:
        for experiment in self.rows.values():
            if experiment not in self.experiments:
                raise unknown("experiment", experiment, self.experiments)


def build(item: Settings, context: Context) -> Output:
    paper, own = context.paper, context.paper.declared.algorithm
    rivals = [name for name in item.algorithms or context.results.algorithms if name != own]
    overall: list[list[Entry]] = []
    counted: list[list[Entry]] = []
    for row, experiment in item.rows.items():
        selection = Selection(experiments=[experiment], algorithms=[own, *rivals])
        results = Results(paper, context.config, selection)
        runs = len(results.all[0].runs)
        for reading in paper.algorithms[own].readings:
            label, tests = label_of(paper, own, reading), across_problems(results, own, reading)
            for stat, field in (("p", "p"), ("p_corrected", "corrected")):
                overall.append([row, label, stat.replace("_", " ")])
                for name in rivals:
                    ours = getattr(tests[name], field)
                    printed = context.published.get((row, name, stat))
                    overall[-1].append(
                        shown(printed, ours, reading, runs, UNJUDGED) if printed else ours
                    )
            overall.append([row, label, "outcome", *(tests[name].outcome for name in rivals)])
            tallies = map(problem_by_problem(results, own, reading).__getitem__, rivals)
            counted.append([row, label, *map(_counts, tallies)])
    header = [label_of(paper, name, paper.algorithms[name].main_reading) for name in rivals]
    keys = ["Functions", "Method"]
    grids = [
        Grid([*keys, "Statistic", *header], overall, 3, "Over the functions of a group"),
        Grid([*keys, *header], counted, 2, "Function by function: better / neither / worse"),
    ]
    return Output(grids, NOTES)


def _counts(tally: Counter[str]) -> str:
    if tally[TOO_FEW]:
        return TOO_FEW
    return f"{tally['better']} / {tally['neither']} / {tally['worse']}"
