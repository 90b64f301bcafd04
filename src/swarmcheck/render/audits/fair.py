"""The fair contests' figure, and their files."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from swarmcheck.audit.fair.contest import Contest
from swarmcheck.audit.fair.lead import place_of
from swarmcheck.audit.fair.runs import STAGES
from swarmcheck.audit.plan import Plan
from swarmcheck.findings.audits.fair import conclude, held
from swarmcheck.render.audits.page import write_files
from swarmcheck.render.style import apply_theme, line_style, panels
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper

MEANINGS = (
    "Before:\nas in\nthe paper",
    "Sound rivals,\nequal\nbudgets",
    "After:\nshifted\nas well",
)


def write(papers: list[Paper], config: Config) -> None:
    plan = Plan(papers, config)
    pairs = held(plan)
    write_files(conclude(plan, pairs), config, draw(pairs))


def draw(pairs: list[tuple[Contest, pd.DataFrame]]) -> Figure:
    apply_theme()
    figure, axes = panels(max(len(pairs), 1), size=(4.2, 3.8))
    if not pairs:
        axes[0].text(0.5, 0.5, "No paper has a contest with rivals.", ha="center")
        axes[0].set_axis_off()
    for ax, (contest, table) in zip(axes, pairs, strict=False):
        _slopes(ax, contest, table)
    return figure


def _slopes(ax: Axes, contest: Contest, table: pd.DataFrame) -> None:
    """The names stand evenly spaced, in the order after, so that none hides another."""
    for height, row in enumerate(table.to_dict("records"), start=1):
        style = line_style(contest.paper, row["algorithm"])
        ax.plot([row[f"rank_{stage}"] for stage in STAGES], marker="o", markersize=3.5, **style)
        ax.plot([2.05, 2.3], [row["rank_after"], height], color=style["color"], linewidth=0.5)
        weight = "bold" if row["own"] else "normal"
        ax.text(
            2.34, height, row["algorithm"], va="center", size=8, weight=weight, parse_math=False
        )
    ax.set(xlim=(-0.3, 3.15), ylim=(len(table) + 0.5, 0.5), ylabel="Mean rank (1 is best)")
    ax.set_xticks(np.arange(len(STAGES)), MEANINGS)
    ax.yaxis.set_major_locator(MaxNLocator(integer=True))
    ax.grid(axis="y", visible=False)
    (own,) = table[table["own"]].to_dict("records")
    places = ax.secondary_xaxis("top")
    places.set_xticks(np.arange(len(STAGES)), [str(place_of(own, stage)) for stage in STAGES])
    places.tick_params(length=0)
    places.spines[:].set_visible(False)
    title = f"{contest.own} on {len(contest.cases)} problems: its place (95% interval)"
    ax.set_title(title, parse_math=False)
