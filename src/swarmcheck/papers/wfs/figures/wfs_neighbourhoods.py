"""The kept points of wingsuit flying search and their neighbours, in a real second iteration."""

from itertools import product
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from swarmcheck.algorithms import wfs
from swarmcheck.analysis.context import Context
from swarmcheck.engine.arrays import Vector
from swarmcheck.engine.problem import Problem
from swarmcheck.engine.runner import Runner
from swarmcheck.findings.item import Item, Output
from swarmcheck.papers.wfs.flight import points_of
from swarmcheck.render.style import OWN, RIVALS, add_legend, panels

ITERATIONS = 3
DOT: dict[str, Any] = {"marker": "o", "markersize": 5, "ls": "", "zorder": 3}
ROLES = {
    "kept": {**DOT, "color": "black", "markersize": 10, "zorder": 4},
    "neighbour": {**DOT, "color": RIVALS[0]},
    "outside": {**DOT, "color": OWN, "marker": "X", "markersize": 7},
    "mirrored": {**DOT, "color": RIVALS[1], "marker": "D"},
}
NODE = {**DOT, "color": "white", "markeredgecolor": "0.5", "zorder": 2}
RANK: dict[str, Any] = {
    "color": "white",
    "size": 7.5,
    "ha": "center",
    "va": "center_baseline",
    "zorder": 5,
}
REACH: dict[str, Any] = {"color": RIVALS[4], "alpha": 0.25}
GUIDE: dict[str, Any] = {"color": "0.6", "linestyle": ":", "linewidth": 0.9}


class Settings(Item):
    """`problems` names a function of two variables; no experiment is needed."""

    options: dict[str, Any]
    """Those of wfs, with the velocity."""
    seed: int


def build(item: Settings, context: Context) -> Output:
    (case,) = context.paper.select(item.problems)
    o = wfs.METHOD.settings(item.options)
    data, step = second_iteration(case.problem, o, item.seed)

    figure, (ax,) = panels(1, size=(5.6, 5.2))
    lower, upper = np.array(case.problem.bounds).T
    ax.add_patch(Rectangle(lower, *(upper - lower), fill=False, edgecolor="black"))
    kept = data.loc[data["role"] == "kept", ["x1", "x2"]].to_numpy()
    for rank, centre in enumerate(kept, 1):
        _draw_reach(ax, o, centre, kept[0], step)
        ax.text(centre[0], centre[1], str(rank), **RANK)
    for role, points in data.groupby("role"):
        ax.plot(points["x1"], points["x2"], **ROLES[role])
    ax.grid(False)
    ax.set(xlabel="$x_1$", ylabel="$x_2$", aspect="equal")
    legend = {role.replace("kept", "kept, by rank"): style for role, style in ROLES.items()}
    legend |= {"free node": NODE} if o.points == wfs.Points.GRID else {}
    add_legend(figure, legend | {"Eq. 9's box": REACH | {"linewidth": 8}, "to the best": GUIDE})
    note = (
        f"We chose {case.title}, N = {o.population - 2}, v = {o.velocity:g}, m = 2 and "
        f"M = {ITERATIONS}. Kept points are numbered by rank, and dotted lines lead to the best. "
        "The shaded boxes are the directed neighbourhoods of Eq. 9."
    )
    return Output(figure=figure, data=data, notes=[note])


def second_iteration(problem: Problem, o: wfs.Options, seed: int) -> tuple[pd.DataFrame, Vector]:
    """Its points, with the images of those outside the box, and its step."""
    runner = Runner(problem, seed, max_iterations=ITERATIONS - 1, trace=True)
    points = points_of(runner.search(wfs.METHOD, o).trace, o.population)
    rows = []
    for role, *x in points.loc[points["m"] == 2, ["role", "x1", "x2"]].to_numpy():
        if role == "kept":
            rows.append(("kept", *x))
        elif role == "new":
            image = np.empty(2)
            wfs.mirror(runner.record, o, np.array(x), image)
            inside = np.array_equal(image, x)
            rows += [("neighbour", *x)] if inside else [("outside", *x), ("mirrored", *image)]
    alpha = wfs.sharpness(2, ITERATIONS, o.velocity)
    step = (1 - alpha) * wfs.initial_step(runner.record, o.population - 2)
    return pd.DataFrame(rows, columns=["role", "x1", "x2"]), step


def _draw_reach(ax: Axes, o: wfs.Options, centre: Vector, best: Vector, step: Vector) -> None:
    low, high = centre - step * (best <= centre), centre + step * (best >= centre)
    ax.add_patch(Rectangle(tuple(low), *(high - low), linewidth=0, **REACH))
    ax.plot(*np.transpose([centre, best]), **GUIDE)
    if o.points == wfs.Points.GRID:
        ax.plot(*(centre + step * np.array(list(product((-1, 0, 1), repeat=2)))).T, **NODE)
