"""A summary table, and the best and the worst few algorithms of each of its rows."""

from pydantic import PositiveInt

from swarmcheck.analysis.context import Context
from swarmcheck.analysis.rank_totals import extremes, our_scores
from swarmcheck.findings.item import Entry, Grid, Output
from swarmcheck.findings.tables import summary


class Settings(summary.Settings):
    marked: PositiveInt
    """How many algorithms the paper marks at either end of a row."""


def build(item: Settings, context: Context) -> Output:
    (numbers,) = summary.build(item, context).grids
    printed = dict.fromkeys(item.really.get(stat, stat) for _, _, stat in context.published)
    scores = {name: our_scores(context.results, name) for name in printed}
    rows: list[list[Entry]] = [
        [case.label, name, *map(", ".join, extremes(scores[name][case.label], item.marked))]
        for case in context.results.cases
        for name in printed
    ]
    header = [item.row_title, "Statistic", "Best, from the first", "Worst, from the last"]
    numbers.title = "Statistics"
    marks = Grid(header, rows, keys=2, title=f"The {item.marked} best and worst of our runs")
    note = (
        "The lists stand for the paper's colours, which the available text has lost. They use each "
        "algorithm's main reading, never split a tie, and put last a result from outside the box."
    )
    return Output([numbers, marks], [note])
