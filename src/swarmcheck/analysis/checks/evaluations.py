"""The true numbers of evaluations are at least so many, or equal among the algorithms."""

import numpy as np

from swarmcheck.analysis.claims import Claim, Finding, by_truth
from swarmcheck.analysis.context import Context

EQUAL_WITHIN = 1.05


class Settings(Claim):
    at_least: int | None = None
    """Without it, the claim is that all algorithms spend the same."""


def decide(claim: Settings, context: Context) -> Finding:
    results, draws = context.results, context.draws
    if claim.at_least:
        made = ((r, r.runs["evaluations"].to_numpy(float)) for r in results.all)
        least = np.min([draws.lowest(result, each, 0) for result, each in made], axis=0)
        ours = f"the fewest in any run is {least[0]:,.0f}"
        return Finding.of(f"at least {claim.at_least:,}", ours, by_truth(least >= claim.at_least))
    means = {
        name: np.mean([draws.statistic(r, "evaluations") for r in results.of(None, name)], axis=0)
        for name in results.algorithms
    }
    ours = "evaluations a run: " + ", ".join(f"{name} {n[0]:,.0f}" for name, n in means.items())
    spent = np.array(list(means.values()))
    equal = spent.max(axis=0) <= EQUAL_WITHIN * spent.min(axis=0)
    return Finding.of("equal budgets", ours, by_truth(equal))
