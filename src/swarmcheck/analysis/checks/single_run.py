"""A value that the paper reports for one run lies among those of our runs."""

import numpy as np

from swarmcheck.analysis.claims import Claim, Finding, by_truth
from swarmcheck.analysis.context import Context


class Settings(Claim):
    value: float


def decide(claim: Settings, context: Context) -> Finding:
    """It holds if any run in the main reading does as well."""
    described, reached = [], []
    for result in context.results.all:
        goal = result.sign * claim.value
        low, high = sorted(result.sign * end for end in (result.values.min(), result.values.max()))
        described.append(
            f"{result.label}: {(result.values <= goal).sum()} of {result.values.size} runs do as "
            f"well ({low:.7g} to {high:.7g})"
        )
        if result.is_main:
            reached.append(context.draws.lowest(result, result.values, result.optimum) <= goal)
    rulings = by_truth(np.any(reached, axis=0))
    return Finding.of(f"{claim.value:.7g}", "; ".join(described), rulings)
