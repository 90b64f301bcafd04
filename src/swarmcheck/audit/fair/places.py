"""How far a place depends on the runs and on the choice of problems."""

import numpy as np
from scipy.stats import rankdata

LEVEL = 0.95
RESAMPLES = 4000
POOL = 200  # resamples of each problem's runs, from which those of the contest draw


def run_picks(problems: int, runs: int) -> np.ndarray:
    """By problem, resample and run. All algorithms share them, as they share each run's shift."""
    return np.random.default_rng(0).integers(runs, size=(problems, POOL, runs))


def intervals(ranks: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each algorithm's best and worst place, from ranks by problem, resample and algorithm.

    A shared place reaches from its first to its last, so that a tie is no firm lead.
    """
    rng, problems = np.random.default_rng(1), len(ranks)
    totals = np.zeros((RESAMPLES, ranks.shape[2]))
    for _ in range(problems):
        totals += ranks[rng.integers(problems, size=RESAMPLES), rng.integers(POOL, size=RESAMPLES)]
    tail = (1 - LEVEL) / 2
    low = np.quantile(rankdata(totals, "min", axis=1), tail, axis=0, method="lower")
    high = np.quantile(rankdata(totals, "max", axis=1), 1 - tail, axis=0, method="higher")
    return low.astype(int), high.astype(int)
