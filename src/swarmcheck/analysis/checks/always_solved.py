"""Every run ends at the optimum, in the sense of the verdict `solved`."""

import numpy as np

from swarmcheck.analysis.claims import Claim, Finding, by_counts
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.verdicts import SOLVED
from swarmcheck.errors import InputError
from swarmcheck.study.paper import Paper


class Settings(Claim):
    def verify(self, paper: Paper) -> None:
        for sweep in self.sweeps(paper):
            if sweep.case.f_opt is None:
                raise InputError(f"the minimum of {sweep.case.label} is unknown")


def decide(claim: Settings, context: Context) -> Finding:
    results = [result for result in context.results.all if result.is_main]
    errors = np.hstack([context.draws.runs(r) - (r.optimum or 0.0) for r in results])
    solved, runs = (errors < SOLVED).sum(axis=1), errors.shape[1]
    ours = f"{solved[0]} of {runs} runs end within {SOLVED:g} of the minimum"
    worst = f"the largest error is {errors[0].max():.2g}"
    return Finding.of("every run", f"{ours}; {worst}", by_counts(solved, runs))
