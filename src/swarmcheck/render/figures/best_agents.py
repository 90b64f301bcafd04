"""Where the best few individuals of one run are at chosen iterations, beside the printed ones."""

import numpy as np
import pandas as pd
import seaborn as sns
from pydantic import PositiveInt

from swarmcheck.analysis.cells import shown
from swarmcheck.analysis.context import Context
from swarmcheck.findings.item import Entry, Grid, Item, Output
from swarmcheck.render.style import PUBLISHED, LogAxis, add_legend, line_style, panels

NOTE = (
    "The paper prints the positions of a single run, so they get no verdict; ours are those of our "
    "first run. Drawing their distances from the origin is our choice; the paper's are drawn just "
    "right of their iteration."
)


class Settings(Item):
    """The published rows are named like iter30_rank1, and the columns x1, x2, ..."""

    iterations: list[int]
    count: PositiveInt = 5


def build(item: Settings, context: Context) -> Output:
    results = context.results.all
    names = [f"x{d + 1}" for d in range(results[0].case.dim)]
    places = [(t, k + 1) for t in item.iterations for k in range(item.count)]
    rows: list[list[Entry]] = [[str(t), str(rank)] for t, rank in places]
    points = []
    for result in results:
        trace = result.replay().trace
        for row, (t, rank) in zip(rows, places, strict=True):
            state = trace[min(t, len(trace) - 1)]
            ours = state.positions[np.argsort(state.values, kind="stable")[rank - 1]]
            printed = [context.published[f"iter{t}_rank{rank}", name, "position"] for name in names]
            row += [shown(*pair, result.reading, 1) for pair in zip(printed, ours, strict=True)]
            points.append((result.label, t, rank, *ours))
            if result.is_main:
                points.append(("printed", t, rank, *(cell.value for cell in printed)))
    data = pd.DataFrame(points, columns=["source", "iteration", "rank", *names])
    data["distance"] = np.linalg.norm(data[names], axis=1)

    figure, axes = panels(len(results), size=(4.4, 3.0))
    styles, theirs = {}, data[data["source"] == "printed"]
    beside = theirs["iteration"] + 0.03 * max(item.iterations)  # or ours would cover them
    for ax, result in zip(axes, results, strict=True):
        height, own = LogAxis(ax, data["distance"]), data[data["source"] == result.label]
        style = line_style(context.paper, result.algorithm, result.reading)
        styles[result.label] = style = style | {"linewidth": 1, "marker": "o", "markersize": 4}
        y = height(own["distance"])
        sns.lineplot(own, x="iteration", y=y, units="rank", estimator=None, ax=ax, **style)
        ax.plot(beside, height(theirs["distance"]), color="white", **PUBLISHED)
        ax.set(title=result.label, xlabel="Iteration", xticks=item.iterations)
        ax.set(ylabel=f"Best {item.count}: distance from 0")
    add_legend(figure, styles | {"the paper's run": {**PUBLISHED, "color": "white"}})
    header = ["Iteration", "Rank", *(f"{r.label} {name}" for r in results for name in names)]
    return Output([Grid(header, rows, keys=2)], [NOTE], figure, data)
