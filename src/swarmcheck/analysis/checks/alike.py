"""The runs of several settings cannot be told apart on most of the problems."""

import numpy as np

from swarmcheck.analysis.claims import Claim, Finding, Ruling, by_counts, most
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.significance import could_tell_apart, kruskal_p
from swarmcheck.analysis.verdicts import SIGNIFICANCE

PUBLISHED = "no numbers are printed"


class Settings(Claim):
    """`algorithms` names the settings."""


def decide(claim: Settings, context: Context) -> Finding:
    results = context.results
    samples = [
        [context.draws.runs(result) for result in results.of(case.label) if result.is_main]
        for case in results.cases
    ]
    if not all(map(could_tell_apart, samples)):
        ours = "the rank test could not tell so few runs apart"
        return Finding(PUBLISHED, ours, Ruling.INCONCLUSIVE)
    count = np.sum([kruskal_p(each) >= SIGNIFICANCE for each in samples], axis=0)
    ours = f"not told apart on {count[0]} of {len(samples)} (rank test, {SIGNIFICANCE:.0%})"
    return Finding.of(PUBLISHED, ours, by_counts(count, most(len(samples))))
