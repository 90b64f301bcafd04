"""The paper's own algorithm is clearly better than a rival on most problems, and worse on none.

With a clear loss among them the claim holds partly.
"""

import numpy as np

from swarmcheck.analysis.claims import Claim, Finding, Ruling, most
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.significance import leads
from swarmcheck.analysis.verdicts import SIGNIFICANCE
from swarmcheck.study.paper import Paper


class Settings(Claim):
    rival: str
    reading: str | None = None
    """Of the paper's own algorithm; by default its main one."""

    def verify(self, paper: Paper) -> None:
        paper.require_algorithms([self.rival])


def decide(claim: Settings, context: Context) -> Finding:
    own, results, runs = context.paper.declared.algorithm, context.results, context.draws.runs
    found = np.array(
        [
            leads(
                runs(results.one(case.label, own, claim.reading)),
                runs(results.one(case.label, claim.rival)),
            )
            for case in results.cases
        ]
    )
    better, worse, neither = ((found == lead).sum(axis=0) for lead in (1, -1, 0))
    rulings = [
        (Ruling.PARTLY if lost else Ruling.HOLDS) if won >= most(len(found)) else Ruling.FAILS
        for won, lost in zip(better, worse, strict=True)
    ]
    ours = (
        f"better on {better[0]}, worse on {worse[0]} and not told apart on {neither[0]} of "
        f"{len(found)} (rank test, {SIGNIFICANCE:.0%})"
    )
    return Finding.of("no numbers are printed", ours, rulings)
