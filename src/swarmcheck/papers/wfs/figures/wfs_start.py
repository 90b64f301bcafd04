"""The initial points of wingsuit flying search, as its kernel places them."""

from typing import Literal

import numpy as np
import pandas as pd
import seaborn as sns

from swarmcheck.algorithms import wfs
from swarmcheck.algorithms.parts.halton import halton_table
from swarmcheck.analysis.context import Context
from swarmcheck.engine.runner import Runner
from swarmcheck.findings.item import Item, Output
from swarmcheck.render.style import RIVALS, panels


class Settings(Item):
    """`problems` names a function of two variables, which lends its box."""

    points: Literal["grid", "halton"]
    nodes: int
    """N_0; there are N_0 squared points."""


def build(item: Settings, context: Context) -> Output:
    (case,) = context.paper.select(item.problems)
    runner, x = Runner(case.problem, context.config.seed), np.empty((item.nodes**2, 2))
    wfs.place_start(runner.record, wfs.METHOD.settings({"points": item.points}), halton_table(2), x)
    data = pd.DataFrame(x, columns=["x1", "x2"])

    figure, (ax,) = panels(1, size=(4.4, 4.2))
    sns.scatterplot(data, x="x1", y="x2", color=RIVALS[0], s=36, clip_on=False, zorder=3, ax=ax)
    for axis, (low, high) in zip((ax.xaxis, ax.yaxis), case.problem.bounds, strict=True):
        axis.set_ticks(
            np.linspace(low, high, item.nodes + 1), ["min", *[""] * (item.nodes - 1), "max"]
        )
    ax.set(xlabel="$x_1$", ylabel="$x_2$", aspect="equal")
    ax.set(xlim=case.problem.bounds[0], ylim=case.problem.bounds[1])
    ax.set_title(f"$N_0$ = {item.nodes}; the lines are $\\Delta x^{{(1)}}$ apart")
    return Output(figure=figure, data=data)
