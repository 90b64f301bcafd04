"""The rows under a table's problems: sums and averages of ranks or rates, and final places."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from swarmcheck.audit.arithmetic.digits import Number, at_face, shown
from swarmcheck.audit.arithmetic.findings import Change, Finding, Skipped, finding, listed
from swarmcheck.audit.arithmetic.ranks import (
    Scores,
    check_order,
    false_place,
    possible_ranks,
    scores_of,
)
from swarmcheck.audit.arithmetic.sample import Sample, by_row

_SUMMARY = re.compile(
    r"(total|sum|mean|average|av[eg]|overall|final|friedman|rank(s|ing)?|of|[\W_])+", re.IGNORECASE
)
_ADDED = re.compile("total|sum|mean|av[eg]")
LONGEST_LABEL = 40

Columns = Mapping[str, list[Number]]


def is_summary(row: str) -> bool:
    """Whether a row's label, such as Total or Mean rank, names no problem."""
    return len(row) < LONGEST_LABEL and bool(_SUMMARY.fullmatch(row))


def check_totals(
    samples: Sequence[Sample], summaries: Sequence[Sample]
) -> Iterator[Finding | Skipped]:
    printed = {name for sample in samples for name in sample.numbers}
    ranks, rates = _columns(samples, "rank"), _columns(samples, "success_rate")
    added, places = [], []
    for (row, name), line in _lines(summaries).items():
        # Under a heading such as Mean, a row's label alone says what it holds.
        label = (row if name in ("mean", "std") else f"{row} {name}").lower()
        if not re.search("rank|friedman", label) and not (name == "total" and "rank" in printed):
            if printed == {"success_rate"}:
                yield from _check_line(row, line, rates)
        elif _holds_places(label, line, len(samples)):
            places.append((row, line))
        else:
            added.append(line)
            if "rank" in printed and "friedman" not in label:  # Friedman's have their own ties
                yield from _check_line(row, line, ranks)
            else:
                yield from _against_means(row, line, samples)
    for row, line in places:
        faults = [list(check_order(row, line, totals)) for totals in added]
        if not faults:
            yield Skipped("rank", f"{row}: no total is printed that these places could follow")
        elif all(faults):
            yield from faults[0]


def _lines(summaries: Sequence[Sample]) -> dict[tuple[str, str], dict[str, Number]]:
    lines: dict[tuple[str, str], dict[str, Number]] = defaultdict(dict)
    for summary in summaries:
        for name, number in summary.numbers.items():
            lines[summary.row, name][summary.column] = at_face(number.cell, number.table)
    return lines


def _columns(samples: Sequence[Sample], name: str) -> Columns:
    """Those that print this statistic for every problem."""
    columns = defaultdict(list)
    for sample in samples:
        if number := sample.get(name):
            columns[sample.column].append(at_face(number.cell, number.table))
    problems = len({sample.row for sample in samples})
    return {column: numbers for column, numbers in columns.items() if len(numbers) == problems}


def _holds_places(label: str, line: Scores, results: int) -> bool:
    """Even a row called Total rank may hold places, which are too small to be sums."""
    if not all(number.cell.text.isdigit() for number in line.values()):
        return False
    too_small = min(number.value for number in line.values()) < results // len(line)
    return not _ADDED.search(label) or ("total rank" in label and too_small)


def _check_line(row: str, line: Scores, columns: Columns) -> Iterator[Finding | Skipped]:
    totals = {column: total for column, total in line.items() if column in columns}
    found = [
        replace(each, change=_false_place(column, totals, columns))
        for column in totals
        for each in _check_total(totals[column], columns[column])
    ]
    if len(totals) < len(line):
        yield Skipped("total", f"{row}: some columns do not print all that it is made of")
    if len(found) == len(totals) > 2:
        yield Skipped("total", f"{row} fits no column, so it seems to cover other rows than these")
    else:
        yield from found


def _false_place(column: str, totals: Scores, columns: Columns) -> Change | None:
    if totals[column].cell.stat == "std":
        return None
    if columns[column][0].cell.stat == "success_rate":  # the highest is first
        totals = {name: total.negated() for name, total in totals.items()}
        columns = {name: [part.negated() for part in columns[name]] for name in totals}
    sums = {name: sum(part.value for part in columns[name]) for name in totals}
    return false_place(column, totals, sums, sums)


def _check_total(total: Number, parts: list[Number]) -> Iterator[Finding]:
    """Labels do not reliably tell a sum from an average, so either will do."""
    count, value = len(parts), sum(part.value for part in parts)
    exact = parts[0].cell.stat == "rank" and not any(part.value % 0.5 for part in parts)
    reaches = [0.0 if exact else part.reach for part in parts]
    if total.cell.stat == "std":
        norm, slack = math.hypot(*(p.value - value / count for p in parts)), math.hypot(*reaches)
        root = math.sqrt(max(count - 1, 1))
        fits = total.meets((norm - slack) / math.sqrt(count), (norm + slack) / root)
        given = f"the deviation {shown(norm / root, total)}"
    else:
        low, high = value - sum(reaches), value + sum(reaches)
        # Cutting digits cannot take a whole 1 from an exact sum.
        as_sum = total.meets(low, high) and not (exact and value - total.value >= 1)
        fits = as_sum or total.meets(low / count, high / count)
        given = f"the sum {value:g} and the average {shown(value / count, total)}"
    if not fits:
        place = f"{total.cell.row}, {total.cell.column}"
        message = f"{place}: {total} is printed, but the column's {count} entries have {given}."
        yield finding("total", [total], message)


def _against_means(row: str, line: Scores, samples: Sequence[Sample]) -> Iterator[Skipped]:
    """Such ranks may come from single runs or from a wider table, so a misfit is no finding."""
    problems = [scores_of(results, "mean") for results in by_row(samples).values()]
    if not problems or any(line.keys() - scores.keys() for scores in problems):
        yield Skipped("total", f"{row}: the table prints neither all ranks nor all means")
        return
    least, most = Counter[str](), Counter[str]()
    for scores in problems:
        for column, (first, last) in possible_ranks(scores).items():
            least[column] += first
            most[column] += last
    count = len(problems)
    misfits = [
        f"{column} {total} ({least[column] / count:.3g} to {most[column] / count:.3g} on average)"
        for column, total in line.items()
        if not any(total.meets(least[column] / n, most[column] / n) for n in (1, count))
    ]
    if misfits:
        reason = f"ranking the means does not give {listed(misfits)}; it may rank single runs"
        yield Skipped("total", f"{row}: {reason}")
