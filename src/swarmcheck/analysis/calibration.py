"""How often the verdicts err, measured where the truth is known: on our own runs.

Some runs of a result play the paper, and are printed as a paper would; the others play us.
"""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from swarmcheck.analysis.cells import std_from_rms
from swarmcheck.analysis.summaries import OF_VALUES, SPREADS
from swarmcheck.analysis.verdicts import (
    DIFFERING,
    SHARP,
    SOLVED,
    Judgement,
    PrintedMean,
    PrintedStatistic,
    Verdict,
    weigh_mean,
    weigh_statistic,
)
from swarmcheck.engine.arrays import Vector
from swarmcheck.study.published import Printed

SPLITS = 5
DIGITS = 4
FACTOR = 100
ERRORS = (1, 2, 3, 10, FACTOR)
MEAN_ALONE = "mean alone"  # printed without a deviation
CALIBRATED = (*OF_VALUES, MEAN_ALONE)

LIMITS = {"false_difference": 0.02, "inconclusive": 0.15, "false_match": 0.02}
MOST_REPRODUCED = {3: 0.1, 10: 0.02}  # by error, for each statistic
LEAST_REPRODUCED = 0.5  # of true means off the minimum
LEAST_CAUGHT = 0.4  # of threefold errors in a best or a median


def trials(
    values: Vector,
    optimum: float | None,
    printed_runs: int,
    by_rms: bool,
    generator: np.random.Generator,
    our_runs: int | None = None,
    statistics: Sequence[str] = CALIBRATED,
) -> Counter[str]:
    """Count the verdicts on random splits of one result's runs, under keys like "best 3 caught".

    The error 0 stands for all splits as they are, and 1 for those of them off the minimum.
    """
    tally: Counter[str] = Counter()
    if not np.isfinite(values).all():
        return tally  # a paper would have printed no number
    for _ in range(SPLITS):
        theirs, ours = np.split(generator.permutation(values), [printed_runs])
        for name in statistics:
            tally += _trial(name, ours[:our_runs], theirs, optimum, by_rms)
    return tally


def share(tally: Counter[str], name: str, error: int, outcome: str) -> float:
    return tally[f"{name} {error} {outcome}"] / max(tally[f"{name} {error} trials"], 1)


def rates(tallies: Iterable[Counter[str]]) -> dict[str, float]:
    """Those of the means."""
    total: Counter[str] = sum(tallies, Counter())
    return {
        "same_trials": total["mean 0 trials"],
        "false_difference": share(total, "mean", 0, "caught"),
        "inconclusive": share(total, "mean", 0, Verdict.INCONCLUSIVE),
        "off_trials": total[f"mean {FACTOR} trials"],
        "false_match": share(total, "mean", FACTOR, Verdict.REPRODUCED),
    }


def missed_limits(tally: Counter[str], at_full_scale: bool) -> list[str]:
    """Few runs must not err more often than many; they may only say less."""
    most = [(name, 0, "caught", LIMITS["false_difference"]) for name in CALIBRATED]
    most += [
        (name, error, Verdict.REPRODUCED, limit)
        for name in CALIBRATED
        for error, limit in MOST_REPRODUCED.items()
    ]
    least = [("mean", 1, Verdict.REPRODUCED.value, LEAST_REPRODUCED)]
    least += [(name, 3, "caught", LEAST_CAUGHT) for name in ("best", "median")]
    missed = [each for each in most if share(tally, *each[:3]) > each[3]]
    missed += [each for each in least if at_full_scale and share(tally, *each[:3]) < each[3]]
    return [
        f"{name}, {error or 1} times off: {outcome} {share(tally, name, error, outcome):.1%}"
        for name, error, outcome, _ in missed
    ]


def _trial(
    name: str, ours: Vector, theirs: Vector, optimum: float | None, by_rms: bool
) -> Counter[str]:
    origin, tally = optimum or 0.0, Counter[str]()
    truth = _judged(name, ours, theirs, optimum, by_rms)
    sharp = truth.detectable is not None and truth.detectable <= SHARP

    def count(error: int, judgement: Judgement) -> None:
        outcome = "caught" if judgement.verdict in DIFFERING else judgement.verdict
        outcomes = ["trials", outcome, *["sharp", f"sharp_{outcome}"] * sharp]
        tally.update(f"{name} {error} {each}" for each in outcomes)

    count(0, truth)
    value, tolerance = _printed(name, theirs)
    # An error of zero, or one that the digits hide, cannot be some times too large.
    if abs(value - (0.0 if name in SPREADS else origin)) > max(SOLVED, tolerance):
        count(1, truth)
        for error in ERRORS[1:]:
            for factor in (error, 1 / error):
                with np.errstate(over="ignore"):
                    centre = 0.0 if name == "rms" else origin
                    off = centre + (theirs - centre) * factor
                if np.isfinite(off).all():
                    count(error, _judged(name, ours, off, optimum, by_rms))
    return tally


def _judged(
    name: str, ours: Vector, theirs: Vector, optimum: float | None, by_rms: bool
) -> Judgement:
    value, tolerance = _printed(name, theirs)
    if name not in ("mean", MEAN_ALONE):
        return weigh_statistic(ours, PrintedStatistic(name, value, tolerance, theirs.size), optimum)
    std = None
    if name == "mean" and by_rms:
        std = std_from_rms(value, tolerance, *_printed("rms", theirs), theirs.size)
    elif name == "mean" and theirs.size > 1:
        std = sum(_printed("std", theirs))
    return weigh_mean(ours, PrintedMean(value, tolerance, theirs.size, std), optimum)


def _printed(name: str, values: Vector) -> tuple[float, float]:
    number = OF_VALUES["mean" if name == MEAN_ALONE else name](values)
    if np.isnan(number):
        return 0.0, 0.0  # the deviation of a single run
    text = f"{number:.{DIGITS - 1}e}"
    return float(text), Printed("", "", "", text, float(text)).tolerance
