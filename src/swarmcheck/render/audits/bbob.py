"""The BBOB contest's tables and figure."""

from collections.abc import Collection, Mapping
from itertools import cycle, product
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from swarmcheck.audit.bbob.runs import DIMENSIONS, EVALUATIONS_PER_DIM, INSTANCES, TARGETS
from swarmcheck.audit.bbob.targets import ALL, COLUMNS, GROUPS, distribution, in_group, standings
from swarmcheck.audit.plan import BASELINES, Plan
from swarmcheck.audit.stored import beside_reference, load
from swarmcheck.findings.item import Entry, Grid
from swarmcheck.render.audits.methods import NAMES, SMOKE, marked, notes_on_source, records
from swarmcheck.render.audits.page import write_audit
from swarmcheck.render.style import DASHES, OWN, RIVALS, add_legend, apply_theme, panels
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper

BASELINE_LINES = [
    ("black", DASHES[0]),
    ("black", DASHES[1]),
    ("0.55", DASHES[0]),
    ("0.35", DASHES[2]),
]
NOTES = [
    f"The targets are COCO's {TARGETS.size} errors from 100 down to 1e-8. A run is solved, and "
    "ends, when it reaches the last. The 95% interval resamples each function's instances. The "
    "figure stops at the budget, so it needs none of COCO's simulated restarts.",
    "The functions are those of the ioh package, in the box ±5. Their optima are shifted, and all "
    "but the separable ones are rotated or otherwise coupled.",
    "CMA-ES is that of the cma package, restarted with a doubled population. SciPy DE is "
    "differential_evolution with its defaults, which end in L-BFGS-B, restarted likewise but with "
    "the same population. EBOwithCMAR won the competition of CEC 2017. Registered methods run "
    "with their default options and without restarts.",
    "The budget is small, which favours methods that converge fast.",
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
    budget, instances = EVALUATIONS_PER_DIM[config.scale], INSTANCES[config.scale]
    table = standings(runs, budget)
    scale_note = (
        f"Scale {config.scale}: {len(GROUPS[ALL])} functions, {instances} "
        f"instance{'s' * (instances > 1)} of each, {budget:,} D evaluations."
    )
    write_audit(
        config,
        "bbob",
        title="BBOB contest",
        caption="The share of targets that each method reaches on the BBOB functions",
        columns=COLUMNS,
        rows=records(table),
        grids=[_grid(table[table["dimension"] == dim], dim) for dim in DIMENSIONS],
        notes=[*notes_on_source(table), *NOTES],
        scale_note=SMOKE if config.scale == "smoke" else scale_note,
        figure=draw(runs, stressed, budget),
        files=files,
    )
    return table


def label_of(method: str, source: str) -> str:
    return marked(NAMES.get(method, method), source)


def with_interval(row: Mapping[str, Any]) -> str:
    share = f"{row['targets_reached']:.1%}"
    return share if pd.isna(row["low"]) else f"{share} ({row['low']:.1%} to {row['high']:.1%})"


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


def _grid(table: pd.DataFrame, dim: int) -> Grid:
    shares = table.pivot(index="method", columns="functions", values="targets_reached")
    groups = [group for group in GROUPS if group != ALL]
    rows: list[list[Entry]] = [
        [
            label_of(row["method"], row["source"]),
            row["place"],
            with_interval(row),
            *(f"{shares.loc[row['method'], group]:.0%}" for group in groups),
            f"{row['solved_runs']} of {row['runs']}",
        ]
        for row in table[table["functions"] == ALL].to_dict("records")
    ]
    header = ["Method", "Place", "All functions", *map(str.capitalize, groups), "Runs solved"]
    return Grid(header, rows, title=f"Targets reached at D = {dim}")
