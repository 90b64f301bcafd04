"""An algorithm succeeds as often as a table prints, or more often than its rivals.

A lower rate counts against it only if Fisher's exact test tells it from the printed one.
"""

from functools import cache

import numpy as np
from scipy.stats import fisher_exact

from swarmcheck.analysis.board import Board, own_place, printed_rows
from swarmcheck.analysis.claims import Claim, Finding, Ruling, by_count, by_truth
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.ranks import Array
from swarmcheck.analysis.verdicts import SIGNIFICANCE
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import require_published

RATE = "success_rate"
CLOSE = 2.0  # percentage points; beyond that, a test that does not reject is merely blunt


class Settings(Claim):
    """Rates are averaged over the rows of `table`."""

    table: str
    highest: bool = False
    """The claim is first place, not the printed rate."""

    def verify(self, paper: Paper) -> None:
        require_published(paper, [self.table])


def decide(claim: Settings, context: Context) -> Finding:
    own = context.paper.declared.algorithm
    rows = printed_rows(context, [claim.table], own, RATE)
    if not claim.highest:
        rows = [row.only(own) for row in rows]
    board = Board(rows, own, context.draws, omit=not claim.highest)
    ours, printed = _rates(board.ours(RATE)), _rates(board.printed(RATE))
    if claim.highest:
        return Finding.of(
            _against_best(board, printed[0]),
            _against_best(board, ours[0]) + board.without,
            by_truth(own_place(-ours) == 1),
            *by_truth(own_place(-printed) == 1),
        )
    runs = sum(len(row.entries[own].results[-1].runs) for row in board.rows)
    claimed, theirs = printed[0, 0], context.paper.printed_runs(own) * len(board.rows)

    @cache
    def ruling(rate: float) -> Ruling:
        counts = [_outcomes(rate, runs), _outcomes(claimed, theirs)]
        if fisher_exact(counts).pvalue < SIGNIFICANCE:
            return by_count(rate, claimed)
        return Ruling.HOLDS if claimed - rate <= CLOSE else Ruling.INCONCLUSIVE

    published = f"{claimed:.1f}% on these {len(board.rows)} functions"
    return Finding.of(published, f"{ours[0, 0]:.1f}%{board.without}", map(ruling, ours[:, 0]))


def _outcomes(rate: float, runs: int) -> tuple[int, int]:
    successes = round(rate / 100 * runs)
    return successes, runs - successes


def _rates(scores: Array) -> Array:
    return np.ma.masked_invalid(-scores).mean(axis=1).filled(0)


def _against_best(board: Board, rates: Array) -> str:
    best = 0, 1 + int(rates[1:].argmax())
    return " against ".join(f"{board.columns[k]} {rates[k]:.1f}%" for k in best)
