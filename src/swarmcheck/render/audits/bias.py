"""The bias audit's table and figure."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullLocator

from swarmcheck.audit.bias.ratios import BIASED_ABOVE, COLUMNS, median_errors, ratios
from swarmcheck.audit.bias.runs import CHANGES, DIM, EVALUATIONS, FUNCTIONS, RUNS, SHIFT
from swarmcheck.audit.plan import CONTROL, Plan
from swarmcheck.audit.stored import beside_reference, load
from swarmcheck.findings.item import Grid
from swarmcheck.findings.numbers import number
from swarmcheck.render.audits.methods import SMOKE, marked, notes_on_source, records
from swarmcheck.render.audits.page import write_audit
from swarmcheck.render.style import OWN, RIVALS, add_legend, apply_theme, panels
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper

YARDSTICKS = (CONTROL, "de", "gwo")  # the control, a method without the bias and one with it
TITLES = {
    "diagonal_shift": "One shift in all coordinates",
    "independent_shift": "Independent shifts",
    "rotation": "Rotated about the optimum",
}
FEW_RUNS = "With so few runs the intervals are too narrow."
NOTES = [
    "A ratio is the geometric mean, over the functions, of the changed median error over the plain "
    "one, errors below 1e-8 counting as 1e-8. The 95% interval in parentheses resamples the runs; "
    "it does not cover the choice of functions.",
    f"The one shift is {SHIFT:.0%} of the box's width. Independent shifts are uniform within "
    f"±{2 * SHIFT:.0%} of it. They and the rotation are drawn anew for each run. The functions "
    f"({', '.join(FUNCTIONS)}) are nowhere below their minimum of 0.",
    f"A shift ratio above {BIASED_ABOVE} means that the method owes its plain results to where the "
    "optimum lies: near the centre, or on the diagonal if only independent shifts hurt. A high "
    "rotation ratio means that it relies on the coordinates being separable, as many sound methods "
    "do.",
    "A ratio near 1 does not make a method good: random search has it too. The plain error, the "
    "geometric mean of the plain median errors, tells the two apart.",
    "Registered methods run with their default options.",
]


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
    if config.scale != "smoke":  # the reference has another budget
        runs = beside_reference(runs, "bias", YARDSTICKS)
    table = ratios(runs)
    scale_note = (
        f"Scale {config.scale}: {len(FUNCTIONS)} functions at D = {DIM}, {RUNS[config.scale]} runs "
        f"of {EVALUATIONS[config.scale]:,} evaluations in each form."
    )
    scale_note += f" {FEW_RUNS}" if config.scale == "quick" else ""
    write_audit(
        config,
        "bias",
        title="Bias",
        caption="How a method's error grows when the optimum is moved or the axes are turned",
        columns=COLUMNS,
        rows=records(table),
        grids=[_ratios(table), _by_function(runs[runs["method"].isin(list(stressed))])],
        notes=[*notes_on_source(table), *NOTES],
        scale_note=SMOKE if config.scale == "smoke" else scale_note,
        figure=draw(table, stressed),
        files=files,
    )
    return table


def with_interval(row: Mapping[str, Any], change: str) -> str:
    ratio, low, high = (number(row[f"{change}_{part}"], 3) for part in ("ratio", "low", "high"))
    return f"{ratio} ({low} to {high})"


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


def _ratios(table: pd.DataFrame) -> Grid:
    return Grid(
        ["Method", *TITLES.values(), "Plain error"],
        [
            [
                marked(row["method"], row["source"]),
                *(with_interval(row, change) for change in CHANGES),
                number(row["plain_error"], 3),
            ]
            for row in table.to_dict("records")
        ],
        title="Ratios",
    )


def _by_function(runs: pd.DataFrame) -> Grid:
    return Grid(
        ["Method", "Function", "Plain", *TITLES.values()],
        [
            [*keys, *(number(error, 3) for error in errors)]
            for keys, errors in median_errors(runs).iterrows()
        ],
        keys=2,
        title="Median errors of the methods under test",
    )
