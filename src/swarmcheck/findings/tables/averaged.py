"""One statistic by problem and algorithm, and under each column its mean and deviation."""

import numpy as np

from swarmcheck.analysis.cells import exact, shown
from swarmcheck.analysis.comparison import Compared, compare
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.summaries import deviation, mean
from swarmcheck.errors import InputError
from swarmcheck.findings.item import Entry, Grid, Output
from swarmcheck.findings.tables import summary

TOTAL = "Total"


class Settings(summary.Settings):
    pass


def build(item: Settings, context: Context) -> Output:
    compared = compare(item, context)
    names = {name for entry in compared for name in entry.cells} | set(item.add)
    if len(names) != 1 or item.statistics_in != "rows":
        raise InputError("this kind takes a table of one statistic, laid out in rows")
    (name,), grid = names, summary.lay_out(item, compared)
    columns: dict[tuple[str, str], list[Compared]] = {}
    for entry in compared:
        columns.setdefault((entry.column, entry.cells[name].reading), []).append(entry)
    rows = [[label, *entries] for label, _, *entries in grid.rows]
    for stat, compute, cell in (("mean", mean, exact), ("std", deviation, shown)):
        row: list[Entry] = [f"{TOTAL}, {stat}"]
        for (column, reading), entries in columns.items():
            ours = compute(np.array([entry.number(name) for entry in entries], float))
            printed = context.published.get((TOTAL, column, stat))
            runs = entries[0].cells[name].runs
            row.append(cell(printed, ours, reading, runs) if printed else ours)
        rows.append(row)
    return Output([Grid([grid.header[0], *grid.header[2:]], rows)])
