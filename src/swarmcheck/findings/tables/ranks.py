"""Each algorithm's rank in each row of other tables, and the sum of its ranks."""

from swarmcheck.analysis.cells import exact
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.standings import Ranking, Standings, entries_of, standings
from swarmcheck.findings.item import Entry, Grid, Item, Output
from swarmcheck.study.paper import Paper

TOTAL = "Total"


class Settings(Item, Ranking):
    statistic: str = "mean"

    def verify(self, paper: Paper) -> None:
        self.require_tables(paper)


def build(item: Settings, context: Context) -> Output:
    entries = entries_of(item, context)
    ours = standings(item, entries, item.statistic)
    results = {entry.column: entry.result for entry in next(iter(entries.values()))}

    def line(row: str, stat: str, numbers: dict[str, float]) -> list[Entry]:
        cells: list[Entry] = [row]
        for column, result in results.items():
            printed = context.published.get((row, column, stat))
            source = (result.reading, len(result.runs)) if result else ()
            cells.append(exact(printed, numbers[column], *source) if printed else numbers[column])
        return cells

    rows = [line(row, "rank", ranks) for (_, row), ranks in ours.ranks.items()]
    rows.append(line(TOTAL, "total", ours.totals))
    header = [
        column + (result.label.removeprefix(result.algorithm) if result else "")
        for column, result in results.items()
    ]
    notes = [f"Numbers that agree to {item.digits} significant digits tie."]
    if context.published:
        notes.append(_arithmetic(standings(item, entries, item.statistic, printed=True), context))
    return Output([Grid(["Function", *header], rows)], notes)


def _arithmetic(implied: Standings, context: Context) -> str:
    agree = [
        context.published[row, column, "rank"].agrees_with(place)
        for (_, row), ranks in implied.ranks.items()
        for column, place in ranks.items()
        if (row, column, "rank") in context.published
    ]
    return f"Ranking the printed numbers gives {sum(agree)} of the {len(agree)} printed ranks."
