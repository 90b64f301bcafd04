"""How far a place depends on the runs and on the choice of problems, and what a lead then is."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy.stats import rankdata

from swarmcheck.audit.fair.runs import RUNS

LEVEL = 0.95
RESAMPLES = 4000
POOL = 200  # resamples of each problem's runs, from which those of the contest draw
FEWEST_RUNS = RUNS["full"]  # so the first few runs of a contest never decide it
FEWEST_PROBLEMS = 6  # chance alone gives one algorithm all of five more often than 5%
WAYS = ("place", "unfloored_place")  # with errors below the floor tied, and told apart
ENDS = ("low", "high")


class Place(NamedTuple):
    at: int
    low: int
    high: int

    def __str__(self) -> str:
        return f"{self.at} ({self.low}{f'–{self.high}' * (self.high > self.low)})"


def place_of(row: Mapping[str, int], stage: str, way: str = WAYS[0]) -> Place:
    """From a row of fair.csv. A place that has no interval there is taken as exact."""
    at = row[f"{way}_{stage}"]
    return Place(int(at), *(int(row.get(f"{way}_{stage}_{end}", at)) for end in ENDS))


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


def too_few(own: Mapping[str, int]) -> str:
    """What a contest lacks to decide anything: runs, problems or nothing."""
    fewest = {"runs": FEWEST_RUNS, "problems": FEWEST_PROBLEMS}
    return next((name for name, least in fewest.items() if int(own.get(name, least)) < least), "")


def lead_survives(own: Mapping[str, int]) -> str:
    """Many papers tell 0 from 1e-100, so first place counts with the floor or without it."""
    if too_few(own):
        return "undecided"
    pairs = [(place_of(own, "before", way), place_of(own, "after", way)) for way in WAYS]
    led = [(before, after) for before, after in pairs if before.low == 1]
    if not led:
        return "no lead"
    if any(after.high == 1 for _, after in led):
        return "yes"
    lost = all(after.low > 1 for _, after in led)
    return "no" if lost and any(after.low > before.at for before, after in led) else "undecided"


def lead_below_floor(own: Mapping[str, int]) -> bool:
    """Whether it is first only if errors below the floor are told apart."""
    floored, unfloored = (int(own.get(f"{way}_before", 0)) for way in WAYS)
    return floored != 1 and unfloored == 1
