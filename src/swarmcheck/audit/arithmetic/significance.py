"""Test statistics and p values against the numbers that they come from.

SciPy is imported where it is used, since most tables need none of it.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from statistics import fmean

from swarmcheck.audit.arithmetic.digits import Number, shown
from swarmcheck.audit.arithmetic.findings import Change, Finding, Skipped, finding, listed, named
from swarmcheck.audit.arithmetic.sample import Sample

Range = tuple[float, float]
ERROR, TOTAL = ("error", "residual", "residuals"), "total"
LEVEL = 0.05


def check_p_values(rows: Mapping[str, Sequence[Sample]]) -> Iterator[Finding | Skipped]:
    printed = {name for samples in rows.values() for sample in samples for name in sample.numbers}
    if "p" in printed and "f_ratio" not in printed:
        yield Skipped("p_value", "the samples that were tested are not printed")
    for row, samples in rows.items():
        pairs = []
        for sample in samples:
            p, corrected = sample.get("p"), sample.get("p_corrected")
            if p and not 0 <= p.value <= 1:
                yield finding("p_value", [p], f"{sample}: {named(p)} is not between 0 and 1.")
            elif p and corrected and corrected.high < p.low:
                message = f"{sample}: {named(corrected)} is below {named(p)}."
                yield finding("p_value", [corrected, p], message, change=_lost(corrected, p.low))
            elif p and corrected:
                pairs.append((p, corrected))
        yield from _holm(row, sorted(pairs, key=lambda pair: pair[0].value))


def _holm(row: str, pairs: list[tuple[Number, Number]]) -> Iterator[Finding]:
    """Only where the factors m, m - 1, ..., 1 show that the row is one family, under Holm."""
    factors = range(len(pairs), 0, -1)
    if not all(c.meets(k * p.low, k * p.high) for k, (p, c) in zip(factors, pairs, strict=True)):
        return
    for (p, corrected), (next_p, next_corrected) in pairwise(pairs):
        if p.high < next_p.low and next_corrected.high < corrected.low:
            message = (
                f"{row}: the corrected values have Holm's factors but not his running maximum. "
                f"{next_p.cell.column} has the larger p ({next_p} against {p.cell.column}'s {p}) "
                f"and the smaller corrected one ({next_corrected} against {corrected})."
            )
            numbers = [next_corrected, corrected, next_p, p]
            change = _lost(next_corrected, corrected.low)
            yield finding("p_value", numbers, message, True, change=change)


def _lost(printed: Number | None, least: float) -> Change | None:
    """The printed p is significant, and the least that it can really be is not."""
    if printed and printed.value < LEVEL < least:
        return Change(f"A result that is printed as significant at {LEVEL:.0%} is not.")
    return None


def check_t_test(own: Sample, reference: Number) -> Iterator[Finding]:
    """A one-sample test of a mean against a number that is taken as exact."""
    from scipy.special import stdtr

    mean, spread, t, p = own.mean, own.spread, own.get("t"), own.get("p")
    low, high = own.get("ci_low"), own.get("ci_high")
    if mean and low and high and not mean.meets(low.low, high.high):
        message = f"{own}: {named(mean)} lies outside its own interval, {low} to {high}."
        yield finding("test", [mean, low, high], message)
    if t is None or own.runs is None or own.runs < 2:
        return
    root = math.sqrt(own.runs)
    if mean and spread and spread.value > 0:
        gap = mean.low - reference.high, mean.high - reference.low
        error = spread.low / root, spread.high / math.sqrt(own.runs - 1)
        if not t.meets(*(possible := _quotient(gap, error))):
            implied = shown((mean.value - reference.value) * root / spread.value)
            message = (
                f"{own}: t is {t}, but {named(mean)}, {named(spread)} and the rival's "
                f"{reference} give {implied} {own.in_runs}."
            )
            size = max(end if t.value > 0 else -end for end in possible)  # in the printed direction
            change = _lost(p, stdtr(own.runs - 1, -size))
            yield finding("test", [t, mean, spread, reference], message, change=change)
    tails = [stdtr(own.runs - 1, -size) for size in (t.size, max(t.low, -t.high, 0))]
    if p and not any(p.meets(sides * tails[0], sides * tails[1]) for sides in (1, 2)):
        implied = shown(2 * stdtr(own.runs - 1, -abs(t.value)))
        message = f"{own}: p is {p}, but t = {t} gives {implied}."
        yield finding("p_value", [p, t], message, change=_lost(p, tails[0]))


def check_anova(samples: Sequence[Sample]) -> Iterator[Finding]:
    """A row is a source of variance, and a column a response."""
    for response, sources in _responses(samples).items():
        error = next((sources[name] for name in ERROR if name in sources), None)
        noise = error.get("mean_square") if error else None
        for source in sources.values():
            dof, squares, mean_square, f = map(
                source.get, ("dof", "sum_of_squares", "mean_square", "f_ratio")
            )
            if dof and squares and mean_square and dof.value > 0:
                yield from _ratio(source, mean_square, squares, dof, (dof.value, dof.value))
            if f and mean_square and noise and noise.value > 0:
                yield from _ratio(source, f, mean_square, noise, (noise.low, noise.high))
        yield from _total_of_squares(sources)
        if error and (dof := error.get("dof")):
            yield from _f_tests(response, list(sources.values()), dof)


def check_level_means(anova: Sequence[Sample], means: Sequence[Sample]) -> Iterator[Finding]:
    """In a balanced design the means at a factor's levels, as in tau(1), give its squares."""
    levels = defaultdict(list)
    for sample in means:
        if mean := sample.get("mean"):
            levels[sample.row.rpartition("(")[0], sample.column].append(mean)
    for response, sources in _responses(anova).items():
        if TOTAL not in sources or not (dof := sources[TOTAL].get("dof")):
            continue
        factors = {source.row: levels[source.row, response] for source in sources.values()}
        yield from _grand_mean(response, {name: each for name, each in factors.items() if each})
        wrong, numbers = [], []
        for source in sources.values():
            squares, each = source.get("sum_of_squares"), levels[source.row, response]
            if not (squares and each):
                continue
            grand, trials = sum(n.value for n in each) / len(each), (dof.value + 1) / len(each)
            norm = math.hypot(*(n.value - grand for n in each))
            slack = math.hypot(*(n.high - n.low for n in each))
            if not squares.meets(trials * max(norm - slack, 0) ** 2, trials * (norm + slack) ** 2):
                wrong.append(f"{shown(trials * norm**2)} for {source.row} (printed {squares})")
                numbers += [squares, *each]
        if wrong:
            message = f"{response}: the level means give sums of squares of {listed(wrong)}."
            yield finding("test", numbers, message, len(wrong) > 1, len(wrong))


def _grand_mean(response: str, factors: Mapping[str, list[Number]]) -> Iterator[Finding]:
    """Every factor's levels divide the same trials, so they have the same average."""
    lows = {name: fmean(n.low for n in each) for name, each in factors.items()}
    highs = {name: fmean(n.high for n in each) for name, each in factors.items()}
    if factors and max(lows.values()) > min(highs.values()):
        apart = max(lows, key=lows.__getitem__), min(highs, key=highs.__getitem__)
        averages = (f"{fmean(n.value for n in factors[name]):.4g} for {name}" for name in apart)
        message = f"{response}: the level means average {listed(averages)}, over the same trials."
        yield finding("total", [n for name in apart for n in factors[name]], message)


def _responses(samples: Sequence[Sample]) -> dict[str, dict[str, Sample]]:
    responses: dict[str, dict[str, Sample]] = defaultdict(dict)
    for sample in samples:
        if sample.get("dof"):
            responses[sample.column][sample.row.lower()] = sample
    return responses


def _ratio(
    source: Sample, printed: Number, above: Number, below: Number, divisor: Range
) -> Iterator[Finding]:
    if not printed.meets(*_quotient((above.low, above.high), divisor)):
        message = (
            f"{source}: {named(printed)} is not {named(above)} over {named(below)}, which is "
            f"{shown(above.value / below.value, printed)}."
        )
        yield finding("test", [printed, above, below], message)


def _total_of_squares(sources: Mapping[str, Sample]) -> Iterator[Finding]:
    """Only where the degrees of freedom add up, so that no source is missing or counted twice."""
    parts = [sample for name, sample in sources.items() if name != TOTAL]
    squares = [number for part in parts if (number := part.get("sum_of_squares"))]
    total = sources[TOTAL].get("sum_of_squares") if TOTAL in sources else None
    if total is None or len(squares) < len(parts):
        return
    complete = sum(p.numbers["dof"].value for p in parts) == sources[TOTAL].numbers["dof"].value
    if complete and not total.meets(sum(n.low for n in squares), sum(n.high for n in squares)):
        added = shown(sum(number.value for number in squares), total)
        message = f"{sources[TOTAL]}: {named(total)} is not the sum of its parts, {added}."
        yield finding("total", [total, *squares], message)


def _f_tests(response: str, sources: list[Sample], error_dof: Number) -> Iterator[Finding]:
    from scipy.special import fdtrc

    wrong, numbers, change = [], [], None
    for source in sources:
        dof, f, p = source.numbers["dof"], source.get("f_ratio"), source.get("p")
        if f and p and min(dof.value, error_dof.value, f.value) > 0:
            low, implied, high = fdtrc(dof.value, error_dof.value, [f.high, f.value, max(f.low, 0)])
            if not p.meets(low, high):
                wrong.append(f"{implied:.2g} for {source.row} (printed {p})")
                numbers += [p, f]
                change = change or _lost(p, low)
    if wrong:
        message = (
            f"{response}: with {error_dof} degrees of freedom of the error, the printed F values "
            f"give p = {listed(wrong)}."
        )
        yield finding("p_value", numbers, message, len(wrong) > 1, len(wrong), change=change)


def _quotient(above: Range, below: Range) -> Range:
    """For a divisor that is positive, and may come as near to 0 as it likes."""
    corners = [a / max(b, math.ulp(0)) for a in above for b in below]
    return min(corners), max(corners)
