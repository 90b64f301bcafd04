"""The size of each point's neighbourhood in wingsuit flying search (Eqs. 4 to 6)."""

import math
from typing import Any

import pandas as pd
import seaborn as sns
from matplotlib.ticker import MaxNLocator

from swarmcheck.algorithms import wfs
from swarmcheck.analysis.context import Context
from swarmcheck.findings.item import Item, Output
from swarmcheck.render.style import OWN, add_legend, panels

LINE: dict[str, Any] = {"color": "black", "linewidth": 1}


class Settings(Item):
    population: int
    velocity: float
    iterations: int
    shown: list[int]
    """The iterations m that get a panel."""


def build(item: Settings, context: Context) -> Output:
    size, frames = item.population - 2, []
    figure, axes = panels(len(item.shown), size=(3.0, 2.6))
    for ax, m in zip(axes, item.shown, strict=True):
        largest = math.ceil(wfs.sharpness(m, item.iterations, item.velocity) * size)
        sizes = wfs.neighbourhood_sizes(size, largest, item.population)
        frames.append(pd.DataFrame({"m": m, "rank": range(1, sizes.size + 1), "size": sizes}))
        sns.barplot(
            frames[-1], x="rank", y="size", color=OWN, saturation=1, native_scale=True, ax=ax
        )
        ax.plot([1, sizes.size], [largest, 0], **LINE)
        ax.xaxis.set_major_locator(MaxNLocator(integer=True))
        ax.set(
            title=f"m = {m}: $P_{{max}}$ = {largest}, $N^{{(m)}}$ = {sizes.size}",
            xlabel="Rank i",
            ylabel="Neighbours $P^{(m)}(i)$",
            ylim=(0, 1.05 * size),
        )
    add_legend(figure, {"cut to a total of N": {"color": OWN, "linewidth": 6}, "Eq. 4": LINE})
    note = f"We chose N = {size}, v = {item.velocity:g} and M = {item.iterations}."
    return Output(figure=figure, data=pd.concat(frames), notes=[note])
