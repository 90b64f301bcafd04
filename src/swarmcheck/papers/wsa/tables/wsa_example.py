"""A table of the WSA paper's worked example, in each reading."""

from decimal import Decimal
from typing import Literal

from swarmcheck.analysis.cells import Cell, exact, shown
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.results import label_of
from swarmcheck.analysis.verdicts import Verdict
from swarmcheck.findings.item import Entry, Grid, Item, Output
from swarmcheck.findings.numbers import number
from swarmcheck.papers.wsa.example import COORDINATES, Iteration, printed_target, replay
from swarmcheck.study.published import Printed

HEADINGS = {"position": "{}", "direction": "Direction of {}", "choice": "How it is chosen"}


class Settings(Item):
    iteration: Literal[1, 2]
    shows: Literal["ranking", "move"]
    """The agents as the iteration begins, or their directions and where those lead."""
    target: list[str] = []
    """The digits that the text prints for the iteration's target."""


def build(item: Settings, context: Context) -> Output:
    paper, own = context.paper, context.paper.declared.algorithm
    columns = list(dict.fromkeys((cell.column, cell.stat) for cell in context.published.values()))
    headings = [HEADINGS.get(stat, stat.capitalize()).format(column) for column, stat in columns]
    agents: list[list[Entry]] = []
    targets: list[list[Entry]] = []
    for reading in paper.algorithms[own].readings:
        label, step = label_of(paper, own, reading), replay(paper, reading)[item.iteration - 1]
        for i in range(len(step.x)):
            printed = [context.published[str(i + 1), *column] for column in columns]
            agents.append([label, str(i + 1), *(_cell(item, step, i, p, reading) for p in printed)])
        if item.target:
            pairs = zip(printed_target(paper, item.iteration), step.target, strict=True)
            cells = [exact(printed, ours, reading) for printed, ours in pairs]
            targets.append([label, *cells, number(step.f_target, 7), number(step.step, 6)])
    grids = [Grid(["Reading", "Rank", *headings], agents, keys=2, title="Agents" * bool(targets))]
    if targets:
        grids.insert(0, Grid(["Reading", *COORDINATES, "Fitness", "Step"], targets, title="Target"))
    return Output(grids)


def _cell(item: Settings, step: Iteration, i: int, printed: Printed, reading: str) -> Entry:
    """What the replay takes from the paper gets no verdict."""
    x, f = (step.x, step.f) if item.shows == "ranking" else (step.moved, step.f_moved)
    if printed.stat == "choice":
        return exact(printed, "Towards target point" if step.follows[i] else "Randomly", reading)
    if printed.stat == "weight":
        return exact(printed, step.weights[i], reading)
    if printed.stat == "fitness":
        return _carried(printed, f[i], reading)
    d = COORDINATES.index(printed.column)
    if printed.stat == "direction":
        sign = f"{step.directions[i, d]:.0f}"
        return (exact if step.follows[i] else shown)(printed, sign, reading)
    given = item.iteration == 1 and item.shows == "ranking"
    return (shown if given else _carried)(printed, x[i, d], reading)


def _carried(printed: Printed, ours: float, reading: str) -> Cell:
    """Half a unit of the last digit is allowed for its own rounding, and half for the start's."""
    unit = 10.0 ** int(Decimal(printed.text).as_tuple().exponent)
    close = abs(ours - float(printed.text)) <= unit
    return Cell(printed, Verdict.REPRODUCED if close else Verdict.DIFFERS, ours, reading)
