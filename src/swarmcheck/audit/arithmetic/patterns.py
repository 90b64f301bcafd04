"""One cause behind many results: a mislabelled statistic, or fewer runs than stated."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from swarmcheck.audit.arithmetic.digits import Number
from swarmcheck.audit.arithmetic.findings import Finding, finding, listed
from swarmcheck.audit.arithmetic.inequalities import beyond_optimum, check_sample
from swarmcheck.audit.arithmetic.sample import Sample, by_column, root_of_difference

FEWEST_RESULTS = 5
NEARLY_ALL = 0.8
CHECK_OF = {"std": "deviation", "median": "median"}
REALLY = {"std": ("rms", "a root mean square"), "median": ("worst", "the worst run")}
SHARP = 0.05  # of the range: digits that fix a deviation less well than this fit any sample


def explain(samples: Sequence[Sample]) -> tuple[list[Finding], list[Sample]]:
    """The patterns in one table, and its samples as those patterns read them."""
    if sum(bool(check_sample(sample)) for sample in samples) < FEWEST_RESULTS:
        return [], list(samples)
    found, samples = _mislabelled(samples, "std")
    reread: dict[tuple[str, str], Sample] = {}
    for column in by_column(samples).values():
        for printed in REALLY:
            more, column = _mislabelled(column, printed)
            found += more
        reread |= {(sample.row, sample.column): sample for sample in column}
    return found, [reread[sample.row, sample.column] for sample in samples]


def _mislabelled(samples: Sequence[Sample], printed: str) -> tuple[list[Finding], list[Sample]]:
    """Many results are impossible as printed, and nearly all possible under the other name."""
    really, name = REALLY[printed]
    tested = [
        replace(sample, optimum=None) if any(beyond_optimum(sample)) else sample
        for sample in samples
        if (number := sample.get(printed)) and number.value and sample.mean
        if not sample.get(really)
    ]
    faults = [(sample, fault) for sample in tested if (fault := _fault(sample, printed))]
    if len(faults) < max(FEWEST_RESULTS, len(tested) / 4):
        return [], list(samples)
    fitting = sum(not check_sample(sample.reading(printed, really)) for sample in tested)
    cured = sum(not check_sample(sample.reading(printed, really)) for sample, _ in faults)
    if fitting < NEARLY_ALL * len(tested) or cured < NEARLY_ALL * len(faults):
        return [], list(samples)
    columns = by_column(tested)
    message = (
        f"{listed(columns) if len(columns) == 1 else 'The whole table'}: the {printed} is "
        f"impossible in {len(faults)} of {len(tested)} results, while {fitting} of the "
        f"{len(tested)} are possible if it is {name}. For example {faults[0][1].message}"
    )
    numbers = [sample.get(printed) for sample, _ in faults]
    found = finding(f"{printed}_is_{really}", numbers, message, True, len(faults))
    return [found], [s if s.get(really) else relabelled(s, printed, really) for s in samples]


def relabelled(sample: Sample, printed: str, really: str) -> Sample:
    """The other name is our guess, so a result that is possible only as printed stays so."""
    other = sample.reading(printed, really)
    return sample if len(check_sample(other)) > len(check_sample(sample)) else other


def _fault(sample: Sample, name: str) -> Finding | None:
    """What is wrong with a sample, if leaving out this statistic cures it."""
    found = [each for each in check_sample(sample) if each.check == CHECK_OF[name]]
    return found[0] if found and not check_sample(sample.reading(name, "")) else None


def three_runs(samples: Sequence[Sample], stated: int | None) -> Iterator[Finding]:
    """The best, the worst and the mean of three runs fix the third, and so the deviation."""
    if stated is None or stated <= 3:
        return
    for column, results in by_column(samples).items():
        tested = [(each, fits) for each in results if (fits := _fits_three(each)) is not None]
        fitting = [sample for sample, fits in tested if fits]
        # Results of a few distinct values, such as whole numbers, can fit by chance.
        distinct = {_shape(sample) for sample in fitting}
        if len(distinct) >= FEWEST_RESULTS and len(fitting) >= 0.95 * len(tested):
            message = (
                f"{column}: in {len(fitting)} of the {len(tested)} results with enough digits to "
                "tell, the three values best, worst and 3 mean − best − worst give the printed "
                "deviation, as they must if there were only 3 runs."
            )
            numbers = [sample.get("std") or sample.get("rms") for sample in fitting]
            yield finding("three_runs", numbers, message, True, len(fitting))


def deviation_from(rms: Number, mean: Number) -> Number:
    """The deviation, with divisor n, that a root mean square and a mean imply."""
    return rms._replace(
        value=root_of_difference(rms.value, abs(mean.value)),
        low=root_of_difference(rms.low, mean.size),
        high=root_of_difference(rms.high, max(mean.low, -mean.high, 0)),
    )


def _shape(sample: Sample) -> float:
    best, worst, mean = (sample.numbers[name].value for name in ("best", "worst", "mean"))
    return round((mean - best) / (worst - best), 3)


def _fits_three(sample: Sample) -> bool | None:
    """None where the digits cannot tell."""
    least, greatest, mean = sample.least, sample.greatest, sample.get("mean")
    std, rms = sample.get("std"), sample.get("rms")
    if not (least and greatest and mean) or greatest.low <= least.high:
        return None
    if std:
        low, high, divisors = std.low, std.high, [3, 2]
    elif rms:
        (_, low, high), divisors = deviation_from(rms, mean).values, [3]
    else:
        return None
    a, b, m = least.value, greatest.value, mean.value
    norm = math.hypot(a - m, b - m, 2 * m - a - b)
    # The most that the norm can change within the digits.
    slack = math.sqrt(2) * (least.reach + greatest.reach) + math.sqrt(6) * mean.reach
    if not high - low + slack < SHARP * (b - a):
        return None
    return any(
        low * root - slack <= norm <= high * root + slack for root in map(math.sqrt, divisors)
    )
