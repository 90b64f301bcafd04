"""The error so far against iterations or evaluations, a panel per problem."""

from string import ascii_lowercase
from typing import Literal

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import EngFormatter, MaxNLocator

from swarmcheck.analysis.comparison import printed_values
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.results import Axis, Result
from swarmcheck.findings.item import Item, Output
from swarmcheck.render.style import PANEL, LogAxis, add_legend, line_style, panels, printed_style
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import require_published

POINTS = 100
MARK = {"marker": "D", "markersize": 4.5, "color": "black", "ls": ""}
STEM = {**MARK, "marker": "|", "markersize": 10, "markeredgewidth": 0.6}


class Settings(Item):
    axis: Axis = "evaluations"
    statistic: Literal["mean", "median"] = "mean"
    published: list[str] = []
    """Tables whose printed statistic is marked beside the end of each curve."""
    columns: int = 3

    def verify(self, paper: Paper) -> None:
        require_published(paper, self.published)


def build(item: Settings, context: Context) -> Output:
    paper, results = context.paper, context.results
    printed = printed_values(paper, item.published, item.statistic)
    data = pd.concat([_curve(item, result, printed) for result in results.all], ignore_index=True)
    styles = {r.label: line_style(paper, r.algorithm, r.reading) for r in results.all}
    roomy = (5.4, 4.2) if len(results.cases) <= 2 else (4.5, 3.4)
    figure, axes = panels(len(results.cases), item.columns, roomy if len(styles) > 8 else PANEL)
    for letter, ax, case in zip(ascii_lowercase, axes, results.cases, strict=False):
        _draw(ax, data[data["problem"] == case.label], item.axis, styles)
        name = "" if case.title.lower() in case.label.lower() else f" {case.title}"
        ax.set_title(f"({letter}) {case.family}{name}, D = {case.dim}", loc="left")
        ax.set(xlabel=item.axis.capitalize(), ylabel=f"{item.statistic.capitalize()} error, f − f*")
    runs = len(results.all[0].runs)
    notes = [f"Each curve is the {item.statistic}, over {runs} runs, of the lowest error so far."]
    if data["published"].notna().any():
        styles = {label: style | printed_style(style) for label, style in styles.items()}
        styles |= {f"printed {item.statistic}": MARK, "its gap to ours": STEM}
        notes.append(
            f"In the grey strip a diamond is the printed {item.statistic}, and its stem leads to "
            "the level at which our curve ends."
        )
    add_legend(figure, styles)
    return Output(figure=figure, data=data, notes=notes)


def _curve(item: Settings, result: Result, printed: dict[tuple[str, str], float]) -> pd.DataFrame:
    end = result.runs[item.axis].max()
    at = np.unique(np.rint(np.linspace(0, end, POINTS + 1)).astype(int))
    if item.axis == "evaluations":
        at = at[at > 0]  # the first random point alone would stretch the axis by many decades
    optimum = result.optimum or 0.0
    errors = getattr(np, item.statistic)(result.curves(item.axis, at) - optimum, axis=0)
    curve = pd.DataFrame(
        {"problem": result.case.label, "algorithm": result.label, item.axis: at, "error": errors}
    )
    theirs = printed.get((result.case.label, result.algorithm), np.nan)
    return curve.assign(published=np.where(at == end, result.sign * theirs - optimum, np.nan))


def _draw(ax: Axes, data: pd.DataFrame, axis: Axis, styles: dict[str, dict]) -> None:
    height, end = LogAxis(ax, [*data["error"], *data["published"]]), data[axis].max()
    for label, curve in data.groupby("algorithm", sort=False):
        ax.plot(curve[axis], height(curve["error"]), **styles[label])
    ticks = MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]).tick_values(0, end)
    name = EngFormatter(sep="") if end >= 10_000 else "{:.0f}".format
    ax.set_xticks(ticks[ticks <= end], [name(tick) for tick in ticks[ticks <= end]])
    if data["published"].notna().any():
        _draw_printed(ax, data.groupby("algorithm", sort=False).tail(1), end, height, styles)


def _draw_printed(
    ax: Axes, ends: pd.DataFrame, end: float, height: LogAxis, styles: dict[str, dict]
) -> None:
    """In a strip right of the curves, side by side, since printed values often coincide."""
    left, right = 1.04 * end, (1.16 + 0.018 * len(styles)) * end
    places = dict(zip(styles, np.linspace(left, right, len(styles) + 2)[1:], strict=False))
    ax.axvspan(left, right, color="0.95", linewidth=0, zorder=0)
    for label, ours, printed in ends[["algorithm", "error", "published"]].to_numpy():
        stem = styles[label] | printed_style(styles[label])
        stem.update(linestyle="-", linewidth=0.6)
        ax.plot([places[label]] * 2, height([ours, printed]), markevery=[1], **stem)
    ax.text(
        (left + right) / 2, 1.01, "printed", ha="center", size=7, transform=ax.get_xaxis_transform()
    )
    ax.set_xlim(-0.02 * end, right)
