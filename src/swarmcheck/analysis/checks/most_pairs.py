"""An algorithm is better in most comparisons, each of which is with one rival on one problem.

Ties are left out, and so is a defeat at the known minimum.
"""

import numpy as np

from swarmcheck.analysis.board import Board, printed_rows
from swarmcheck.analysis.claims import Claim, Finding, Ruling, by_count, most
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.ranks import Array, ranked
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import require_published


class Settings(Claim):
    """`problems` limits the rows and `algorithms` the rivals."""

    tables: list[str]
    statistic: str = "mean"
    digits: int = 6
    """Numbers that agree to this many significant digits tie."""

    def verify(self, paper: Paper) -> None:
        require_published(paper, self.tables)


def decide(claim: Settings, context: Context) -> Finding:
    own = context.paper.declared.algorithm
    board = Board(printed_rows(context, claim.tables, own, claim.statistic), own, context.draws)
    published, (printed,) = _counted(claim, board, board.printed(claim.statistic))
    ours, rulings = _counted(claim, board, board.ours(claim.statistic))
    return Finding.of(published, ours + board.without, rulings, printed)


def _counted(claim: Settings, board: Board, values: Array) -> tuple[str, list[Ruling]]:
    ranks, known = ranked(values, digits=claim.digits), ~np.isnan(values)
    pairs = known[..., :1] & known[..., 1:]
    beatable = ~board.solved(values, claim.statistic)[..., None]
    won = (pairs & (ranks[..., :1] < ranks[..., 1:])).sum(axis=1)  # against each rival
    lost = (pairs & beatable & (ranks[..., :1] > ranks[..., 1:])).sum(axis=1)
    text = (
        f"better in {won[0].sum()} and worse in {lost[0].sum()} of {pairs[0].sum()} pairs; "
        f"ahead of {(won[0] > lost[0]).sum()} of {won.shape[1]} rivals"
    )
    return text, [
        by_count(wins, most(wins + losses)) if wins + losses else Ruling.INCONCLUSIVE
        for wins, losses in zip(won.sum(axis=1), lost.sum(axis=1), strict=True)
    ]
