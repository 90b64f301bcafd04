"""The search sharpness of wingsuit flying search through a run (Eq. 7)."""

import pandas as pd
import seaborn as sns

from swarmcheck.algorithms import wfs
from swarmcheck.analysis.context import Context
from swarmcheck.findings.item import Item, Output
from swarmcheck.render.style import panels


class Settings(Item):
    velocities: list[float]
    iterations: int


def build(item: Settings, context: Context) -> Output:
    rows = [
        (f"{velocity:g}", m, wfs.sharpness(m, item.iterations, velocity))
        for velocity in item.velocities
        for m in range(1, item.iterations + 1)
    ]
    data = pd.DataFrame(rows, columns=["v", "m", "alpha"])
    figure, (ax,) = panels(1, size=(5.4, 3.0))
    sns.lineplot(data, x="m", y="alpha", hue="v", style="v", markers=True, palette="viridis", ax=ax)
    sns.move_legend(ax, "center left", bbox_to_anchor=(1, 0.5), frameon=False)
    ax.set(xlabel="Iteration m", ylabel=r"Sharpness $\alpha^{(m)}$")
    return Output(figure=figure, data=data)
