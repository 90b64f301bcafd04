"""A setting, or the dimension, has little effect on the median error."""

from collections import defaultdict
from typing import Literal

import numpy as np

from swarmcheck.analysis.board import Flags, printed_cells
from swarmcheck.analysis.claims import Claim, Finding, by_counts, most
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.ranks import Array
from swarmcheck.analysis.significance import errors
from swarmcheck.analysis.verdicts import SOLVED
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import require_published

FACTOR = 5.0
MOST_LISTED = 5


class Settings(Claim):
    """All its results on one function are compared, whatever their settings and dimensions."""

    share: Literal["all", "most"] = "all"
    """Of the functions."""
    tables: list[str] = []
    """Those that print the medians."""

    def verify(self, paper: Paper) -> None:
        require_published(paper, self.tables)

    def needed(self, functions: int) -> int:
        return functions if self.share == "all" else most(functions)


def decide(claim: Settings, context: Context) -> Finding:
    cells = {
        (problem, algorithm): cell
        for cell, statistic, problem, algorithm in printed_cells(context, claim.tables)
        if statistic == "median"
    }
    ours, theirs = defaultdict(list), defaultdict(list)
    for result in (result for result in context.results.all if result.is_main):
        family, cell = result.case.family, cells.get((result.case.label, result.algorithm))
        ours[family].append(np.median(context.draws.runs(result, errors(result)), axis=1))
        if cell and cell.value is not None:
            error = result.sign * cell.value - (result.optimum or 0.0)
            theirs[family].append(np.array([error * (error > cell.tolerance)]))
    steady = np.array([_steady(each) for each in ours.values()])
    affected = [
        f"{name} {min(m[0] for m in each):.2g} to {max(m[0] for m in each):.2g}"
        for (name, each), calm in zip(ours.items(), steady[:, 0], strict=True)
        if not calm
    ]
    text = (
        f"on {steady[:, 0].sum()} of {len(ours)} the median errors are within a factor of "
        f"{FACTOR:g}, any below {SOLVED:g} counting as that"
    )
    text += f"; not on {', '.join(affected)}" * (0 < len(affected) <= MOST_LISTED)
    published, printed = f"little effect on {claim.share} of {len(ours)} functions", None
    if in_print := [_steady(each)[0] for each in theirs.values() if len(each) > 1]:
        published += f"; by the printed medians, on {sum(in_print)} of {len(in_print)}"
        (printed,) = by_counts(sum(in_print), claim.needed(len(in_print)))
    rulings = by_counts(steady.sum(axis=0), claim.needed(len(ours)))
    return Finding.of(published, text, rulings, printed)


def _steady(medians: list[Array]) -> Flags:
    return np.max(medians, axis=0) <= FACTOR * np.maximum(np.min(medians, axis=0), SOLVED)
