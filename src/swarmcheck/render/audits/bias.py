"""The bias audit's figure, and its files."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullLocator

from swarmcheck.audit.bias.ratios import BIASED_ABOVE, ratios
from swarmcheck.audit.bias.runs import CHANGES
from swarmcheck.audit.plan import Plan
from swarmcheck.audit.stored import load
from swarmcheck.findings.audits.bias import TITLES, conclude, with_yardsticks
from swarmcheck.findings.audits.methods import marked, notes_on_source
from swarmcheck.render.audits.page import write_files
from swarmcheck.render.style import OWN, RIVALS, add_legend, apply_theme, panels
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper


def write(papers: list[Paper], config: Config) -> None:
    plan = Plan(papers, config)
    write_runs(load(plan.paths("bias")), plan.stressed, config)


def write_runs(
    runs: pd.DataFrame,
    stressed: Collection[str],
    config: Config,
    files: Mapping[str, Path] | None = None,
) -> pd.DataFrame:
    """Write the audit of these runs, and return its table."""
    runs = with_yardsticks(runs, config)
    table = ratios(runs)
    write_files(conclude(runs, table, stressed, config), config, draw(table, stressed), files)
    return table


def draw(table: pd.DataFrame, stressed: Collection[str]) -> Figure:
    apply_theme()
    figure, axes = panels(len(CHANGES), size=(3.2, 0.6 + 0.17 * max(len(table), 6)))
    heights = range(len(table))
    own = table["method"].isin(list(stressed)).to_numpy()
    colours = [OWN if each else RIVALS[0] for each in own]
    ends = table[[f"{change}_{end}" for change in CHANGES for end in ("low", "high")]].to_numpy()
    for ax, change in zip(axes, CHANGES, strict=True):
        ax.axvline(1, color="black", linewidth=0.8)
        ax.axvline(BIASED_ABOVE, color="black", linewidth=0.8, linestyle=":")
        ax.hlines(heights, table[f"{change}_low"], table[f"{change}_high"], colours)
        ax.scatter(table[f"{change}_ratio"], heights, 16 + 22 * own, colours, zorder=3)
        ax.set(xscale="log", xlim=(min(ends.min(), 1) / 3, max(ends.max(), BIASED_ABOVE) * 3))
        ax.xaxis.set_major_locator(LogLocator(numticks=7))
        ax.xaxis.set_minor_locator(NullLocator())
        ax.set(title=TITLES[change], xlabel="Changed error / plain error")
        ax.set(ylim=(len(table) - 0.4, -0.6), yticks=heights, yticklabels=[])
    labels = axes[0].set_yticklabels(list(map(marked, table["method"], table["source"])))
    for label, bold in zip(labels, own, strict=True):
        label.set_fontweight("bold" if bold else "normal")
    legend: dict[str, dict[str, Any]] = {
        "Under test, with 95% interval": {"color": OWN, "marker": "o", "markersize": 6},
        "Others": {"color": RIVALS[0], "marker": "o", "markersize": 4},
        f"Ratio {BIASED_ABOVE}": {"color": "black", "linewidth": 0.8, "linestyle": ":"},
    }
    if notes_on_source(table):
        legend["Others (* from the reference)"] = legend.pop("Others")
    add_legend(figure, legend)
    return figure
