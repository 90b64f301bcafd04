"""Our runs as they are, and resampled. In every array here the first row is the runs as they are.

A check works on all rows at once, which is what makes the stability of a verdict cheap.
"""

from collections.abc import Callable

import numpy as np

from swarmcheck.analysis.results import Result
from swarmcheck.analysis.summaries import final_values, statistic
from swarmcheck.engine.arrays import Matrix, Vector
from swarmcheck.engine.seeds import derive_seed

RESAMPLES = 400


class Draws:
    """Remembers the results that it was asked about, since a verdict rests on those."""

    def __init__(self) -> None:
        self.used: set[Result] = set()
        self._statistics: dict[tuple[Result, str], Vector] = {}

    def runs(self, result: Result, each_run: Vector | None = None) -> Matrix:
        """A number for each run, by default its final value, drawn with replacement."""
        each_run = result.values if each_run is None else each_run
        picks = self._generator(result).integers(each_run.size, size=(RESAMPLES, each_run.size))
        return np.vstack([each_run, each_run[picks]])

    def column(self, result: Result, name: str) -> Matrix:
        return self.runs(result, result.runs[name].to_numpy(float))

    def lowest(self, result: Result, each_run: Vector, floor: float | None) -> Vector:
        """The lowest of a fresh set of runs, which drawing with replacement could never improve on.

        Each further run of ours lies below it with half the chance of the one before. In half of
        the sets none does, and there we mirror the gap: as a ratio of errors, if `floor` is known.
        """
        ordered = np.sort(each_run)
        places = np.append(0, self._generator(result).laplace(0, 1 / np.log(2), RESAMPLES))
        least = ordered[0]
        with np.errstate(all="ignore"):
            above = np.interp(np.abs(places), np.arange(ordered.size), ordered)
            below = 2 * least - above
            if floor is not None:
                below = floor + (least - floor) * ((least - floor) / (above - floor))
        return np.where(np.signbit(places), np.fmin(below, least), np.fmax(above, least))

    def statistic(self, result: Result, name: str) -> Vector:
        """As `summaries.statistic` gives it."""
        if (result, name) not in self._statistics:
            actual = statistic(result, name)
            with np.errstate(all="ignore"):
                self._statistics[result, name] = np.append(actual, self._drawn(result, name)[1:])
        return self._statistics[result, name]

    def _drawn(self, result: Result, name: str) -> Vector:
        def to_target() -> Matrix:
            return np.ma.masked_invalid(self.column(result, "evaluations_to_target"))

        sign, values = result.sign, final_values(result)
        if not values.size:
            values = np.full(1, np.nan)  # no run found a feasible design
        ways: dict[str, Callable[[], Vector]] = {
            "mean": lambda: sign * means(self.runs(result, values)),
            "median": lambda: sign * np.median(self.runs(result, values), axis=1),
            "best": lambda: sign * self.lowest(result, values, result.optimum),
            "worst": lambda: -sign * self.lowest(result, -values, None),
            "std": lambda: deviations(self.runs(result, values)),
            "rms": lambda: root_mean_squares(self.runs(result, values)),
            "time": lambda: self.column(result, "cpu_seconds").mean(axis=1),
            "evaluations": lambda: self.column(result, "evaluations").mean(axis=1),
            "success_rate": lambda: 100 * np.ma.count(to_target(), axis=1) / len(result.runs),
            "evaluations_mean": lambda: np.ma.filled(to_target().mean(axis=1), np.nan),
            "evaluations_std": lambda: np.ma.filled(to_target().std(axis=1, ddof=1), np.nan),
        }
        return ways[name]()

    def _generator(self, result: Result) -> np.random.Generator:
        self.used.add(result)
        names = result.sweep.experiment, result.case.label, result.algorithm
        return np.random.default_rng(derive_seed(0, *names))


def means(runs: Matrix) -> Vector:
    """Of each row; exactly the common value where all are equal."""
    return np.clip((runs / runs.shape[1]).sum(axis=1), runs.min(axis=1), runs.max(axis=1))


def deviations(runs: Matrix) -> Vector:
    count = np.float64(runs.shape[1])
    return root_mean_squares(runs - means(runs)[:, None]) * np.sqrt(count / (count - 1))


def root_mean_squares(runs: Matrix) -> Vector:
    return np.hypot.reduce(runs, axis=1, initial=0) / np.sqrt(runs.shape[1])  # does not underflow
