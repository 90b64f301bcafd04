"""Inequalities that the statistics of every sample obey."""

import math
from collections.abc import Iterator
from itertools import combinations

from swarmcheck.audit.arithmetic.digits import LOCATIONS, TINY, Number, is_above, shown
from swarmcheck.audit.arithmetic.findings import Finding, finding, listed, named, relative_gap
from swarmcheck.audit.arithmetic.sample import UNDERFLOW, Bound, Sample, root_of_product

Limit = tuple[float, list[Bound]]  # on the deviation, and what sets it


def check_sample(sample: Sample) -> list[Finding]:
    """One wrong number breaks many inequalities, so only the first is reported."""
    found = list(beyond_optimum(sample))
    if found:
        sample = Sample(sample.row, sample.column, sample.numbers, sample.runs, sample.maximised)
    for check in (out_of_order, _deviation, _root_mean_square, _median, _mean):
        if first := next(check(sample), None):
            return [*found, first]
    return found


def beyond_optimum(sample: Sample) -> Iterator[Finding]:
    if (limit := sample.limit) is None:
        return
    beyond = [
        number
        for name in LOCATIONS
        if (number := sample.mean if name == "mean" else sample.get(name))
        if (number.low - limit.value if sample.maximised else limit.value - number.high) > TINY
    ]
    if beyond:
        side = f"{'is' if len(beyond) == 1 else 'are'} {'above' if sample.maximised else 'below'}"
        message = f"{sample}: {listed(map(named, beyond))} {side} {limit.name}."
        gap = max(relative_gap(number.value, sample.optimum or 0.0) for number in beyond)
        yield finding("minimum", beyond, message, corroborated=len(beyond) > 1, gap=gap)


def out_of_order(sample: Sample) -> Iterator[Finding]:
    for middle in (sample.mean, sample.get("median")):
        numbers = list(filter(None, [sample.least, middle, sample.greatest]))
        pairs = [(low, high) for low, high in combinations(numbers, 2) if is_above(low, high)]
        ending = ", although the problem is maximised." if sample.maximised else "."
        gap = max((relative_gap(low.value, high.value) for low, high in pairs), default=0.0)
        if len(pairs) == 3:  # no one cell can reverse all three
            message = f"{sample}: {listed(map(named, numbers))} are in falling order{ending}"
            yield finding("order", numbers, message, corroborated=True, gap=gap)
        elif pairs:
            message = f"{sample}: {named(pairs[0][0])} is above {named(pairs[0][1])}{ending}"
            yield finding("order", pairs[0], message, gap=gap)


def _deviation(sample: Sample) -> Iterator[Finding]:
    std, spread = sample.get("std"), sample.spread
    if std is None or spread is None:
        return
    if std.value < 0:
        yield finding("deviation", [std], f"{sample}: {named(std)} is negative.")
    if sample.runs == 1:
        if spread.low > 0:
            yield finding("deviation", [std], f"{sample}: one run cannot have {named(std)}.")
        return
    fewest = sample.runs or 2
    most, bounds = min(_upper_limits(sample), key=lambda limit: limit[0], default=(math.inf, []))
    if spread.low > most:
        most *= math.sqrt(fewest / (fewest - 1))
        yield _outside(sample, std, f"above {shown(most, std)}, the most", bounds)
    least, bounds = max(_lower_limits(sample), key=lambda limit: limit[0], default=(0.0, []))
    if spread.high < least < math.inf:
        yield _outside(sample, std, f"below {shown(least, std)}, the least", bounds)


def _upper_limits(sample: Sample) -> Iterator[Limit]:
    mean, floor, ceiling = sample.mean, sample.floor, sample.ceiling
    if floor and ceiling:  # Bhatia and Davis; without a mean, Popoviciu
        centre = floor.value / 2 + ceiling.value / 2
        centre = min(max(centre, mean.low), mean.high) if mean else centre
        most = root_of_product(centre - floor.value, ceiling.value - centre)
        yield most, [floor, *_given(mean), ceiling]
    root = math.sqrt(sample.most_runs - 1)  # all runs but one at the bound
    if mean and floor:
        yield root * (mean.high - floor.value), [floor, *_given(mean)]
    if mean and ceiling:
        yield root * (ceiling.value - mean.low), [*_given(mean), ceiling]


def _lower_limits(sample: Sample) -> Iterator[Limit]:
    mean, least, greatest, runs = sample.mean, sample.least, sample.greatest, sample.most_runs
    if least and greatest:  # all other runs half way
        yield (greatest.low - least.high) / math.sqrt(2 * runs), _given(least, greatest)
    for extreme in filter(None, (least, greatest)):
        if mean:  # Samuelson
            yield _gap(mean, extreme) / math.sqrt(runs - 1), _given(extreme, mean)


def _outside(sample: Sample, std: Number, limit: str, bounds: list[Bound]) -> Finding:
    given = listed(bound.name for bound in bounds)
    message = f"{sample}: {named(std)} is {limit} that {given} allow {sample.in_runs}."
    return finding("deviation", [std, *(bound.number for bound in bounds)], message)


def _root_mean_square(sample: Sample) -> Iterator[Finding]:
    rms, mean, floor, ceiling = sample.get("rms"), sample.mean, sample.floor, sample.ceiling
    if rms is None or mean is None:
        return
    said = f"{sample}: {named(rms)} is"
    error = mean.high - sample.numbers["mean"].high + UNDERFLOW
    if rms.high + error < max(mean.low, -mean.high):
        yield finding("deviation", [rms, mean], f"{said} below the size of {named(mean)}.")
    if floor and ceiling:
        # Its square is at most mean² + (mean - floor)(ceiling - mean), which is linear in the mean.
        most = max(
            math.hypot(centre, root_of_product(centre - floor.value, ceiling.value - centre))
            for centre in (max(mean.low, floor.value), min(mean.high, ceiling.value))
        )
        if rms.low - error > most:
            given = listed([floor.name, named(mean), ceiling.name])
            message = f"{said} above {shown(most, rms)}, the most that {given} allow."
            yield finding("deviation", [rms, floor.number, mean, ceiling.number], message)


def _median(sample: Sample) -> Iterator[Finding]:
    median, mean, spread = sample.get("median"), sample.mean, sample.spread
    if median is None or mean is None:
        return
    if spread and _gap(median, mean) > spread.high:
        message = f"{sample}: {named(median)} is further from {named(mean)} than {named(spread)}."
        yield finding("median", [median, mean, spread], message)
    # Half of the runs lie on either side of the median.
    if (floor := sample.floor) and mean.high < floor.value / 2 + median.low / 2:
        message = f"{sample}: {named(mean)} is below the midpoint of {floor.name} and"
        yield finding("median", [median, mean, floor.number], f"{message} {named(median)}.")
    if (ceiling := sample.ceiling) and mean.low > ceiling.value / 2 + median.high / 2:
        message = f"{sample}: {named(mean)} is above the midpoint of {named(median)} and"
        yield finding("median", [median, mean, ceiling.number], f"{message} {ceiling.name}.")


def _mean(sample: Sample) -> Iterator[Finding]:
    """One run lies at the best, and one at the worst."""
    mean, share = sample.mean, 1 / sample.most_runs
    if mean is None:
        return
    if (floor := sample.floor) and (greatest := sample.greatest):
        least = floor.value * (1 - share) + greatest.low * share
        if mean.high < least:
            yield _off_centre(
                sample, mean, f"below {shown(least, mean)}, the least", floor, greatest
            )
    if (ceiling := sample.ceiling) and (lowest := sample.least):
        most = ceiling.value * (1 - share) + lowest.high * share
        if mean.low > most:
            yield _off_centre(sample, mean, f"above {shown(most, mean)}, the most", ceiling, lowest)


def _off_centre(sample: Sample, mean: Number, limit: str, bound: Bound, run: Number) -> Finding:
    message = f"{sample}: {named(mean)} is {limit} that {bound.name} and {named(run)} allow"
    return finding("mean", [mean, bound.number, run], f"{message} {sample.in_runs}.")


def _gap(first: Number, second: Number) -> float:
    return max(first.low - second.high, second.low - first.high, 0.0)


def _given(*numbers: Number | None) -> list[Bound]:
    return [Bound(number.value, named(number), number) for number in numbers if number]
