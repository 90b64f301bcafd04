"""An algorithm's mean is significantly below that of its best rival, by a one-sample t test.

Where it is at the known minimum without such a win, the problem is neither won nor lost.
"""

import numpy as np

from swarmcheck.analysis.board import Board, run_rows
from swarmcheck.analysis.claims import Claim, Finding, by_count, by_counts
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.duels import Contest, t_tests
from swarmcheck.analysis.ranks import ranked
from swarmcheck.errors import InputError
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import read_published, require_published


class Settings(Claim, Contest):
    """A win is claimed on each of `problems`."""

    tables: list[str] = []
    """Those that print the rivals' means, which then stand in for a guessed rival."""
    table: str | None = None
    """One that prints the paper's own t and p for each problem."""

    def verify(self, paper: Paper) -> None:
        require_published(paper, filter(None, [*self.tables, self.table]))


def decide(claim: Settings, context: Context) -> Finding:
    own = claim.algorithm or context.paper.declared.algorithm
    board = Board(run_rows(context, claim.tables), own, context.draws, omit=True)
    if len(board.columns) < 2:
        raise InputError(f"{own} has no rival")
    results = [context.results.one(row.case.label, own) for row in board.rows]
    values = board.ours("mean")
    pair = np.stack([values[..., 0], np.fmin.reduce(values[..., 1:], axis=-1)], axis=-1)
    spread = np.column_stack([context.draws.statistic(result, "std") for result in results])
    _, p = t_tests(pair[..., 0], spread, [len(result.runs) for result in results], pair[..., 1])
    clearly_second = (ranked(pair, digits=claim.digits) == 2) & (p < claim.alpha)[..., None]
    won = clearly_second[..., 1]
    solved = board.solved(values, "mean") & ~won
    lost = clearly_second[..., 0] & ~solved
    ours = f"{won[0].sum()} won and {lost[0].sum()} lost of {len(results)}"
    ours += f", and {solved[0].sum()} tied at the minimum" * bool(solved[0].any())

    published, printed = f"{len(board.all_rows)} of {len(board.all_rows)} won", None
    if claim.table:
        cells, wins = read_published(context.paper, claim.table), 0
        for case in context.results.cases:
            t, printed_p = np.array([cells[case.label, own, s].value for s in "tp"], float)
            wins += (t > 0) == case.declared.maximised and printed_p < claim.alpha
        published += f"; the printed t and p give {wins}"
        printed = by_count(wins, len(board.all_rows))
    rulings = by_counts(won.sum(axis=1), len(results), solved.sum(axis=1))
    return Finding.of(published, ours + board.without, rulings, printed)
