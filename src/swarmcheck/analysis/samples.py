"""The runs behind a cell, as a reader is shown them."""

from dataclasses import dataclass

from swarmcheck.analysis.results import Result
from swarmcheck.analysis.summaries import evaluations_to_target, final_values
from swarmcheck.engine.arrays import Vector

FINAL = "final value"


@dataclass(frozen=True, eq=False)
class Sample:
    """A number from each run, in the terms in which the paper prints it."""

    quantity: str
    values: Vector
    result: Result | None = None  # none where the runs of several results are pooled


def sample_of(result: Result, statistic: str) -> Sample:
    """What `statistic` is computed from."""
    if statistic == "time":
        return Sample("CPU seconds", result.runs["cpu_seconds"].to_numpy(float), result)
    if statistic == "evaluations":
        return Sample("evaluations", result.runs["evaluations"].to_numpy(float), result)
    if statistic in ("evaluations_mean", "evaluations_std"):
        return Sample("evaluations to the target", evaluations_to_target(result), result)
    return Sample(FINAL, result.sign * final_values(result), result)
