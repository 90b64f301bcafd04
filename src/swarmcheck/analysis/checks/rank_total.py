"""A column of the printed tables has the lowest sum of ranks."""

from swarmcheck.analysis.board import Board, own_place, printed_rows
from swarmcheck.analysis.claims import Claim, Finding, Ruling, by_truth
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.ranks import Array, ranked
from swarmcheck.analysis.standings import Ranking
from swarmcheck.errors import InputError
from swarmcheck.study.paper import Paper


class Settings(Claim, Ranking):
    statistic: str = "mean"
    column: str | None = None
    """By default the paper's own algorithm."""

    def verify(self, paper: Paper) -> None:
        self.require_tables(paper)


def decide(claim: Settings, context: Context) -> Finding:
    own = claim.column or context.paper.declared.algorithm
    rows = printed_rows(context, claim.tables, own, claim.statistic)
    board, whole = (Board(rows, own, context.draws, guesses) for guesses in (False, True))
    if len(board.columns) < 2:
        raise InputError(f"its tables do not print the {claim.statistic} of {own} and a rival")
    published, (printed,) = _ranked(claim, whole, whole.printed(claim.statistic))
    ours, rulings = _ranked(claim, board, board.ours(claim.statistic))
    published = f"the printed numbers give {published}"
    return Finding.of(published, ours + board.without, rulings, printed)


def _ranked(claim: Settings, board: Board, values: Array) -> tuple[str, list[Ruling]]:
    totals = ranked(values, claim.ties, claim.digits).sum(axis=1)
    firsts = (ranked(values[0], digits=claim.digits) == 1).sum(axis=0)
    text = " against ".join(
        f"a rank sum of {totals[0, k]:g} for {board.columns[k]} (first in {firsts[k]} "
        f"of {len(board.rows)} rows)"
        for k in (0, 1 + totals[0, 1:].argmin())
    )
    return text, by_truth(own_place(totals) == 1)
