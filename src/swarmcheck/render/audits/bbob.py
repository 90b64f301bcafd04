"""The BBOB contest's figure, and its files."""

from collections.abc import Collection, Mapping
from itertools import cycle, product
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from swarmcheck.audit.bbob.runs import DIMENSIONS, EVALUATIONS_PER_DIM
from swarmcheck.audit.bbob.targets import ALL, GROUPS, distribution, in_group, standings
from swarmcheck.audit.plan import BASELINES, Plan
from swarmcheck.audit.stored import beside_reference, load
from swarmcheck.findings.audits.bbob import conclude
from swarmcheck.findings.audits.methods import NAMES
from swarmcheck.render.audits.page import write_files
from swarmcheck.render.style import DASHES, OWN, RIVALS, add_legend, apply_theme, panels
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper

BASELINE_LINES = [
    ("black", DASHES[0]),
    ("black", DASHES[1]),
    ("0.55", DASHES[0]),
    ("0.35", DASHES[2]),
]


def write(papers: list[Paper], config: Config) -> None:
    plan = Plan(papers, config)
    write_runs(load(plan.paths("bbob")), plan.stressed, config)


def write_runs(
    runs: pd.DataFrame,
    stressed: Collection[str],
    config: Config,
    files: Mapping[str, Path] | None = None,
) -> pd.DataFrame:
    """Write the contest of these runs and the baselines', and return its table."""
    runs = beside_reference(runs, "bbob", BASELINES)
    budget = EVALUATIONS_PER_DIM[config.scale]
    table = standings(runs, budget)
    write_files(conclude(table, config), config, draw(runs, stressed, budget), files)
    return table


def draw(runs: pd.DataFrame, stressed: Collection[str], evaluations_per_dim: int) -> Figure:
    apply_theme()
    styles: dict[str, dict[str, Any]] = {
        method: {"color": colour, "linewidth": 2, "zorder": 4}
        for method, colour in zip(stressed, cycle([OWN, *RIVALS]))
    }
    for method, (colour, dashes) in zip(BASELINES, BASELINE_LINES, strict=True):
        if method in set(runs["method"]):
            styles.setdefault(method, {"color": colour, "linestyle": dashes, "linewidth": 1.2})
    figure, axes = panels(len(DIMENSIONS) * len(GROUPS), size=(3.4, 2.5))
    per_dim = np.geomspace(1, evaluations_per_dim, 200)
    for ax, (dim, group) in zip(axes, product(DIMENSIONS, GROUPS), strict=True):
        for method, own in in_group(runs, dim, group).groupby("method"):
            ax.semilogx(per_dim, distribution(own, per_dim * dim), **styles[method])
        first, *_, last = GROUPS[group]
        ax.set(xlim=(1, evaluations_per_dim), ylim=(0, 1.02))
        weight = "bold" if group == ALL else "normal"
        ax.set_title(f"D = {dim}, {group} (f{first}–f{last})", fontweight=weight)
        ax.yaxis.set_major_formatter(PercentFormatter(1))
    for ax in axes[::3]:
        ax.set_ylabel("Targets reached")
    for ax in axes[-3:]:
        ax.set_xlabel("Evaluations / D")
    borrowed = set(runs.loc[runs["source"] == "reference", "method"])
    legend = {NAMES.get(m, m) + " (reference)" * (m in borrowed): s for m, s in styles.items()}
    add_legend(figure, legend)
    return figure
