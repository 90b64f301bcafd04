"""Results that are printed as -f among others that are printed as f."""

from collections.abc import Sequence
from dataclasses import replace

from swarmcheck.audit.arithmetic.digits import LOCATIONS
from swarmcheck.audit.arithmetic.findings import Skipped, listed
from swarmcheck.audit.arithmetic.inequalities import check_sample, out_of_order
from swarmcheck.audit.arithmetic.sample import Sample, by_row


def with_signs(samples: Sequence[Sample]) -> tuple[list[Skipped], list[Sample]]:
    """A note on each problem where some results are read with their signs changed; and all."""
    negated = {row: _negated_results(results) for row, results in by_row(samples).items()}
    reason = "read with the opposite sign, which is that of the optimum and puts them in order"
    notes = [
        Skipped("order", f"{row}, {listed(each)}: {reason}")
        for row, each in negated.items()
        if each
    ]
    return notes, [negated[sample.row].get(sample.column, sample) for sample in samples]


def _negated_results(results: Sequence[Sample]) -> dict[str, Sample]:
    """Of one problem's results, those with the opposite sign to its optimum, negated, by column.

    That reading is taken only if several are out of order as printed, and none is at fault in it.
    """
    opposite = [
        sample
        for sample in results
        if (values := [n.value for name in LOCATIONS if (n := sample.get(name))])
        if all(value * (sample.optimum or 0) < 0 for value in values)
    ]
    if sum(any(out_of_order(sample)) for sample in opposite) < 2:
        return {}
    negated = {sample.column: _negated(sample) for sample in opposite}
    return {} if any(map(check_sample, negated.values())) else negated


def _negated(sample: Sample) -> Sample:
    flipped = {
        name: number.negated()._replace(taken_for=f"{name} {-number.value:g}")
        for name, number in sample.numbers.items()
        if name in LOCATIONS
    }
    return replace(sample, numbers={**sample.numbers, **flipped})
