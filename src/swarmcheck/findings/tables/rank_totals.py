"""Each algorithm's ranks summed over the problems, a row for each statistic that is ranked."""

from swarmcheck.analysis.cells import exact
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.rank_totals import our_scores, places, printed_scores, rank_sums
from swarmcheck.analysis.results import Result
from swarmcheck.findings.item import Entry, Grid, Item, Output
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import require_published

TOTAL = "total"


class Settings(Item):
    tables: list[str]
    """Those that the paper ranks."""
    statistics: list[str]
    rows: dict[str, str] = {}
    """The printed row that holds a statistic, if it goes by another name, as in rms: std."""

    def verify(self, paper: Paper) -> None:
        require_published(paper, self.tables)

    def printed_row(self, name: str) -> str | None:
        return self.rows.get(name, None if name in self.rows.values() else name)


def build(item: Settings, context: Context) -> Output:
    columns = context.results.of(context.results.cases[0].label)
    totals: list[list[Entry]] = []
    order: list[list[Entry]] = []
    for name in item.statistics:
        main = rank_sums(our_scores(context.results, name))
        totals.append([name])
        order.append([name])
        for column in columns:
            lesser = {column.algorithm: column.reading}
            sums = main if column.is_main else rank_sums(our_scores(context.results, name, lesser))
            totals[-1].append(_entry(item, context, name, column, sums[column.algorithm]))
            order[-1].append(places(sums)[column.algorithm])
    header = ["Ranked by", *(column.label for column in columns)]
    notes = [
        "Ties share their mean rank, and a result from outside the box is last. A lesser reading "
        "is ranked in place of the main one. The sums vary with the seeds, so that few can be "
        "exactly the printed ones; the places are steadier.",
        _arithmetic(item, context),
    ]
    return Output([Grid(header, totals, title="Sums"), Grid(header, order, title="Places")], notes)


def _entry(item: Settings, context: Context, name: str, column: Result, total: float) -> Entry:
    row = item.printed_row(name)
    printed = context.published.get((row, column.algorithm, TOTAL)) if row else None
    if printed is None:
        return total
    return exact(printed, total, column.reading, len(column.runs))


def _arithmetic(item: Settings, context: Context) -> str:
    gaps = []
    for name in item.statistics:
        if row := item.printed_row(name):
            scores = printed_scores(context.paper, item.tables, name, context.results.algorithms)
            for algorithm, total in rank_sums(scores).items():
                gaps.append(abs(total - (context.published[row, algorithm, TOTAL].value or 0.0)))
    return (
        f"Ranking the printed numbers in this way gives {gaps.count(0)} of the {len(gaps)} printed "
        f"sums; the largest difference is {max(gaps):g}."
    )
