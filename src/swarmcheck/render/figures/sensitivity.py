"""The final error against one option of an algorithm, a panel per problem."""

import numpy as np
import pandas as pd
import seaborn as sns

from swarmcheck.algorithms import find_method
from swarmcheck.analysis.comparison import printed_values
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.results import Result
from swarmcheck.analysis.significance import errors
from swarmcheck.analysis.summaries import mean
from swarmcheck.errors import InputError
from swarmcheck.findings.item import Item, Output
from swarmcheck.render.style import OWN, PUBLISHED, RIVALS, LogAxis, add_legend, panels
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import require_published

STYLES: dict[str, dict] = {
    "mean": {"color": OWN, "marker": "o", "linewidth": 2},
    "median": {"color": RIVALS[0], "marker": "s", "markersize": 4, "linestyle": "--"},
}


class Settings(Item):
    """`algorithms` are variants of the paper's own that each set the option."""

    option: str
    label: str = ""
    """Of the x axis; by default the option's name."""
    published: list[str] = []
    """Tables whose printed mean is marked at the value that the paper states for the problem."""

    def verify(self, paper: Paper) -> None:
        require_published(paper, self.published)
        if not self.algorithms:
            raise InputError("algorithms must list the variants")
        for name in self.algorithms:
            if self.option not in paper.algorithms[name].options:
                raise InputError(f"algorithm {name!r} does not set {self.option}")


def build(item: Settings, context: Context) -> Output:
    paper, results, own = context.paper, context.results, context.paper.declared.algorithm
    printed = printed_values(paper, item.published, "mean")
    data = pd.DataFrame([_point(item.option, result) for result in results.all])
    figure, axes = panels(len(results.cases), size=(4.2, 3))
    for ax, case in zip(axes, results.cases, strict=True):
        curve = data[data["problem"] == case.label]
        first = results.of(case.label)[0]
        theirs = first.sign * printed.get((case.label, own), np.nan) - (first.optimum or 0.0)
        height = LogAxis(ax, [*curve["mean"], *curve["median"], theirs])
        for name, style in STYLES.items():
            sns.lineplot(x=curve[item.option], y=height(curve[name]), ax=ax, **style)
        declared = paper.algorithms[own]
        stated = find_method(declared.method).describe(
            paper.options(own, declared.main_reading, case)
        )
        ax.plot(stated[item.option], height(theirs), color="white", zorder=5, **PUBLISHED)
        title = f"{case.family} {case.title}, D = {case.dim}"
        ax.set(title=title, xlabel=item.label or item.option, ylabel="Error, f − f*")
    marks = {"printed mean": {**PUBLISHED, "color": "white"}} if printed else {}
    add_legend(figure, STYLES | marks)
    note = f"Each point summarises {len(results.all[0].runs)} runs."
    return Output(figure=figure, data=data, notes=[note])


def _point(option: str, result: Result) -> dict[str, object]:
    return {
        "problem": result.case.label,
        option: result.sweep.paper.options(result.algorithm, result.reading, result.case)[option],
        "mean": mean(errors(result)),
        "median": np.median(errors(result)),
    }
