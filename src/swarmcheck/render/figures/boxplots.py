"""The final errors of every algorithm as box plots, a panel per problem."""

from string import ascii_lowercase
from typing import Any

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes

from swarmcheck.analysis.comparison import printed_values
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.results import Result
from swarmcheck.findings.item import Item, Output
from swarmcheck.render.style import OWN, PUBLISHED, LogAxis, add_legend, line_style, panels
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import require_published

PRINTED = {**PUBLISHED, "color": "white", "markersize": 4}
MEAN: dict[str, Any] = {
    "marker": "x",
    "markersize": 5,
    "color": "black",
    "markeredgewidth": 1,
    "ls": "",
}
SLASH = {**MEAN, "marker": [(-0.4, -1), (0.4, 1)], "markersize": 8}


class Settings(Item):
    published: list[str] = []
    """Tables whose printed mean is marked beside ours."""
    columns: int = 3

    def verify(self, paper: Paper) -> None:
        require_published(paper, self.published)


def build(item: Settings, context: Context) -> Output:
    paper, results = context.paper, context.results
    printed = printed_values(paper, item.published, "mean")
    data = pd.concat([_errors(result, printed) for result in results.all], ignore_index=True)
    colours = {_name(r): line_style(paper, r.algorithm)["color"] for r in results.all}
    figure, axes = panels(len(results.cases), item.columns, size=(4.0, 3.4))
    for letter, ax, case in zip(ascii_lowercase, axes, results.cases, strict=False):
        _draw(ax, data[data["problem"] == case.label], colours)
        ax.set(title=f"({letter}) {case.label}, D = {case.dim}", xlabel="", ylabel="Error, f − f*")
    legend = {"our mean": MEAN} | ({"printed mean": PRINTED} if printed else {})
    notes = [
        f"Boxes span the middle half of {len(results.all[0].runs)} runs, and whiskers all of them."
    ]
    notes += [f"* marks {r.label}." for r in results.of(results.cases[0].label) if "*" in _name(r)]
    if any("*" in name for name in colours):
        legend["reconstruction"] = {**MEAN, "marker": (6, 2, 0), "markeredgewidth": 0.6}
    if (data["error"] < 0).any():
        legend["left the box"] = SLASH
        notes.append("A slash stands for negative errors, which come from points outside the box.")
    add_legend(figure, legend)
    return Output(figure=figure, data=data, notes=notes)


def _name(result: Result) -> str:
    """Short, since it labels a tick."""
    return result.algorithm + "*" if result.reading == "reconstruction" else result.label


def _errors(result: Result, printed: dict[tuple[str, str], float]) -> pd.DataFrame:
    optimum = result.optimum or 0.0
    theirs = printed.get((result.case.label, result.algorithm), np.nan)
    return pd.DataFrame(
        {
            "problem": result.case.label,
            "algorithm": _name(result),
            "run": result.runs["run"],
            "error": result.values - optimum,
            "published_mean": result.sign * theirs - optimum,
        }
    )


def _draw(ax: Axes, data: pd.DataFrame, colours: dict[str, str]) -> None:
    outside = data.groupby("algorithm", sort=False)["error"].min() < 0
    data = data.assign(error=data["error"].mask(data["algorithm"].map(outside)))
    means = data.groupby("algorithm", sort=False)[["error", "published_mean"]].mean()
    height = LogAxis(ax, [*data["error"], *means.to_numpy().ravel()])
    sns.boxplot(
        data.assign(height=height(data["error"])),
        x="algorithm",
        y="height",
        hue="algorithm",
        palette=colours,
        saturation=1,
        boxprops={"alpha": 0.6},  # or the darkest colours hide the median and the mean
        whis=(0, 100),
        linewidth=0.7,
        legend=False,
        ax=ax,
    )
    ax.plot(height(means["published_mean"]), zorder=4, **PRINTED)
    ax.plot(height(means["error"]), zorder=5, **MEAN)
    slashes = np.flatnonzero(outside)
    ax.plot(slashes, np.full(slashes.size, 0.05), transform=ax.get_xaxis_transform(), **SLASH)
    for place, name in enumerate(outside.index):
        if colours[name] == OWN:
            ax.axvspan(place - 0.5, place + 0.5, color=OWN, alpha=0.1, linewidth=0, zorder=0)
    ax.set_xlim(-0.5, outside.size - 0.5)
    ax.xaxis.grid(True, color="0.94")
    ax.tick_params(axis="x", labelrotation=90, labelsize=7.5, pad=0)
