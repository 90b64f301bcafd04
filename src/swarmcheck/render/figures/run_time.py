"""The CPU time of a run against the dimension, a line per algorithm."""

import pandas as pd
import seaborn as sns
from matplotlib.ticker import NullLocator

from swarmcheck.analysis.context import Context
from swarmcheck.analysis.summaries import statistic
from swarmcheck.findings.item import Item, Output
from swarmcheck.render.style import LogAxis, add_legend, line_style, panels


class Settings(Item):
    """`problems` is one function at several dimensions."""


def build(item: Settings, context: Context) -> Output:
    results = context.results.all
    rows = [(result.label, result.case.dim, statistic(result, "time")) for result in results]
    data = pd.DataFrame(rows, columns=["algorithm", "dimension", "cpu_seconds"])
    styles = {r.label: line_style(context.paper, r.algorithm, r.reading) for r in results}
    figure, (ax,) = panels(1, size=(7.2, 4.4))
    height = LogAxis(ax, data["cpu_seconds"])
    for label, line in data.groupby("algorithm", sort=False):
        seconds = height(line["cpu_seconds"])
        sns.lineplot(x=line["dimension"], y=seconds, marker="o", ax=ax, **styles[label])
    ax.set(xscale="log", xlabel="Dimension", ylabel="CPU seconds a run")
    dimensions = data["dimension"].unique()
    ax.set_xticks(dimensions, map(str, dimensions))
    ax.xaxis.set_minor_locator(NullLocator())
    add_legend(figure, styles)
    note = (
        f"The mean of {len(results[0].runs)} runs on {results[0].case.title}. These are the times "
        "of our compiled code on one machine; they say nothing of the authors' programs."
    )
    return Output(figure=figure, data=data, notes=[note])
