"""The fair contests' tables and figure."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from swarmcheck.analysis.results import label_of
from swarmcheck.analysis.significance import LEVEL
from swarmcheck.audit.fair.contest import Contest
from swarmcheck.audit.fair.ranks import COLUMNS, standings
from swarmcheck.audit.fair.runs import RUNS, STAGES
from swarmcheck.audit.fair.shift import MOST_SHIFT, optimum_in_box
from swarmcheck.audit.plan import Plan
from swarmcheck.audit.stored import load
from swarmcheck.findings.item import Entry, Grid
from swarmcheck.findings.numbers import number
from swarmcheck.render.audits.methods import SMOKE, records
from swarmcheck.render.audits.page import write_audit
from swarmcheck.render.style import apply_theme, line_style, panels
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper

TITLES = {"before": "Before", "sound": "Sound", "after": "After"}
MEANINGS = (
    "Before:\nas in\nthe paper",
    "Sound rivals,\nequal\nbudgets",
    "After:\nshifted\nas well",
)
NOTES = [
    "All three stages are this audit's own runs, at the paper's budget; no printed number enters. "
    "Before: every algorithm in its main reading, as the paper ran it. Sound: the rivals have "
    "their default options, and all get the same number of true evaluations. After: the optima "
    "are shifted as well. So the step from sound to after is the effect of the shift.",
    "The paper's own algorithm keeps the paper's options throughout. Rivals that share a method "
    "keep the options in which they differ. Where the paper counts iterations, all get the "
    "evaluations that its own algorithm spent.",
    f"Each coordinate is shifted by up to {MOST_SHIFT:.0%} of the box's width, anew for each run. "
    "The box loses as much on every side, whatever the shift, so that it shows no point from "
    "outside the paper's box. The minimum stays inside, and no lower value enters.",
    "On each problem the algorithms are ranked by their median error. Errors below 1e-8 tie, and "
    "so does a value below the minimum, from a rival that left the box as the paper ran it. Many "
    "papers tell smaller errors apart, so the places are also given without that floor. A lead is "
    "first place by mean rank before, in either way of counting. It survives if it is first place "
    "after in the same way; the tests say how firm it is.",
    "Wins and losses count the problems on which the paper's own algorithm beats that rival or "
    "loses to it. Their p is that of a two-sided sign test, with Holm's correction for the rivals.",
]


def write(papers: list[Paper], config: Config) -> None:
    plan = Plan(papers, config)
    contests = [plan.contests[paper] for paper in plan.jobs("fair")]
    tables = [standings(each, load([plan.path("fair", each.paper.id)])) for each in contests]
    pairs = list(zip(contests, tables, strict=True))
    runs = RUNS[config.scale]
    scale_note = (
        f"Scale {config.scale}: the papers' budgets, and {runs} run{'s' * (runs > 1)} of each "
        "algorithm on each problem in each stage."
    )
    write_audit(
        config,
        "fair",
        title="Fair contests",
        caption="Each paper's own contest, with sound rivals, equal evaluations and shifted optima",
        columns=COLUMNS,
        rows=[row for table in tables for row in records(table)],
        grids=[_overview(tables), *(_ranks(*pair) for pair in pairs)] if tables else [],
        notes=[*NOTES, *filter(None, map(_left_out, plan.contests.values()))],
        scale_note=SMOKE if config.scale == "smoke" else scale_note,
        figure=draw(pairs),
    )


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
    ax.set_title(f"{contest.own}: {len(contest.cases)} problems", parse_math=False)


def _overview(tables: list[pd.DataFrame]) -> Grid:
    rows: list[list[Entry]] = []
    for table in tables:
        (own,) = table[table["own"]].to_dict("records")
        clear = table[table["p_after"] < LEVEL]
        beaten = int((clear["wins_after"] > clear["losses_after"]).sum())
        rows.append(
            [
                own["algorithm"],
                own["problems"],
                *(f"{own[f'place_{stage}']} of {own['entrants']}" for stage in STAGES),
                ", ".join(str(own[f"unfloored_place_{stage}"]) for stage in STAGES),
                own["lead_survives"],
                beaten,
                len(clear) - beaten,
            ]
        )
    header = ["Algorithm", "Problems", *(f"Place: {stage}" for stage in STAGES)]
    header += ["Places without the floor", "Lead survives"]
    header += [f"Rivals {side} after (p < {LEVEL})" for side in ("behind", "ahead")]
    return Grid(header, rows, title="The papers' own algorithms")


def _ranks(contest: Contest, table: pd.DataFrame) -> Grid:
    paper, ends = contest.paper, (STAGES[0], STAGES[-1])
    rows: list[list[Entry]] = [
        [
            _name(paper, row["algorithm"]),
            *(f"{row[f'rank_{stage}']:.2f} ({row[f'place_{stage}']})" for stage in STAGES),
            *(entry for stage in ends for entry in _duel(row, stage)),
        ]
        for row in table.to_dict("records")
    ]
    friedman = [number(table[f"friedman_p_{stage}"].iloc[0], 2) for stage in STAGES]
    rows.append(["Friedman test, p", *friedman, *[None] * 2 * len(ends)])
    header = ["Algorithm", *TITLES.values()]
    header += [f"{what} {stage}" for stage in ends for what in ("Wins–losses", "p")]
    return Grid(header, rows, title=f"The contest of {contest.own}: mean rank (place)")


def _name(paper: Paper, algorithm: str) -> str:
    return label_of(paper, algorithm, paper.algorithms[algorithm].main_reading)


def _duel(row: Mapping[str, Any], stage: str) -> list[Entry]:
    if row["own"]:
        return [None, None]
    return [f"{row[f'wins_{stage}']}–{row[f'losses_{stage}']}", number(row[f"p_{stage}"], 2)]


def _left_out(contest: Contest) -> str:
    if not contest.cases:
        return f"{contest.own} has no contest: no rival runs beside it on a problem to be shifted."
    algorithms, cases = contest.left_out()
    lists = {
        "Left out as design problems, which cannot be shifted": [
            case.label for case in cases if case.problem.constraint_count
        ],
        "Left out as problems on which not all of the rivals run": [
            case.label for case in cases if not case.problem.constraint_count
        ],
        "Left out as algorithms or settings of other experiments": algorithms,
        "Shifted with their box, as the optimum's place is unknown, which shows a pull to the "
        "origin but none to the centre": [
            case.label for case in contest.cases if not optimum_in_box(case.problem)
        ],
    }
    parts = [f"{why}: {_listed(labels)}." for why, labels in lists.items() if labels]
    return " ".join([f"{contest.own}'s contest.", *parts]) if parts else ""


def _listed(labels: list[str]) -> str:
    """F1(500), F1(1000), F2(500), ... become F1, F2 at D = 500, 1000."""
    dims: dict[str, list[str]] = {}
    for label in labels:
        sized = re.fullmatch(r"(.+)\((\d+)\)", label)
        dims.setdefault(sized[1] if sized else label, []).extend([sized[2]] if sized else [])
    groups: dict[str, list[str]] = {}
    for family, own in dims.items():
        groups.setdefault(f" at D = {', '.join(own)}" if own else "", []).append(family)
    return "; ".join(", ".join(families) + where for where, families in groups.items())
