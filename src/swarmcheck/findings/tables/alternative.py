"""Printed means against runs on another problem, to test an explanation of them."""

from swarmcheck.analysis.cells import summarised
from swarmcheck.analysis.context import Context
from swarmcheck.findings.item import Entry, Grid, Item, Output
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import read_published, require_published


class Settings(Item):
    table: str
    rows: dict[str, list[str]]
    """For each printed row, the problems to set beside it."""

    def verify(self, paper: Paper) -> None:
        require_published(paper, [self.table])
        paper.select(problem for problems in self.rows.values() for problem in problems)


def build(item: Settings, context: Context) -> Output:
    published = read_published(context.paper, item.table)
    header: dict[str, None] = {}
    rows: list[list[Entry]] = []
    for row, problem in [(row, each) for row, problems in item.rows.items() for each in problems]:
        rows.append([row, problem])
        for result in context.results.of(problem):
            printed = {name: published[row, result.algorithm, name] for name in ("mean", "std")}
            rows[-1] += summarised(result, printed).values()
            header |= dict.fromkeys(f"{result.label} {name}" for name in printed)
    return Output([Grid(["Printed row", "Our problem", *header], rows, keys=2)])
