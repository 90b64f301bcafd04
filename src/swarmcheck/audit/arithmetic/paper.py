"""Every check on a paper folder's published tables. It needs no runs."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from swarmcheck.audit.arithmetic import patterns, ranks, significance, success, totals
from swarmcheck.audit.arithmetic.causes import Source, judge
from swarmcheck.audit.arithmetic.copies import check_copies
from swarmcheck.audit.arithmetic.derived import BY_KIND
from swarmcheck.audit.arithmetic.digits import Number
from swarmcheck.audit.arithmetic.entries import Entry, Table, as_printed
from swarmcheck.audit.arithmetic.findings import (
    Checked,
    Finding,
    Skipped,
    finding,
    listed,
    relative_gap,
)
from swarmcheck.audit.arithmetic.inequalities import check_sample
from swarmcheck.audit.arithmetic.sample import MOST_RUNS, by_row
from swarmcheck.audit.arithmetic.table import behind_zeros
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import published_files


def check_paper(paper: Paper) -> Checked:
    """The findings are in the order of the tables."""
    tables = {name: Table(paper, name) for name in published_files(paper)}
    outcomes: list[Finding | Skipped] = []
    entries: list[Entry] = []
    for table in tables.values():
        summaries = [sample for sample in table.samples if totals.is_summary(sample.row)]
        (found, _), samples = table.explained, table.reread
        entries += [replace(e, sample=s) for e, s in zip(table.results, samples, strict=True)]
        outcomes += [*table.signs, *found]
        # A table may show one set of runs under two headings.
        outcomes += check_copies(list({e.same_runs: e.sample for e in table.results}.values()))
        if table.kind != "duels":
            outcomes += significance.check_p_values(by_row(samples))
        outcomes += significance.check_anova(table.samples)
        if table.kind != "ranks":
            outcomes += ranks.check_ranks(by_row(samples))
        if table.kind != "rank_totals":
            outcomes += totals.check_totals(samples, summaries)
        if table.kind in BY_KIND:
            outcomes += BY_KIND[table.kind](table, tables)
    own = [entry.sample for entry in entries if not entry.quoted]
    outcomes += patterns.three_runs(own, paper.declared.runs)
    # The known minimum does not bind the cost of a design for another problem.
    other = {
        each.cells[-1] for each in Checked.of(outcomes).findings if each.check == "other_problem"
    }
    outcomes += [
        each
        for each in _check_results(paper, entries)
        if each.check != "minimum" or other.isdisjoint(each.cells)
    ]
    return judge([*outcomes, *_not_checked(paper, entries)], _source(paper, tables, entries))


def _source(paper: Paper, tables: Mapping[str, Table], entries: Sequence[Entry]) -> Source:
    contests = defaultdict(list)
    for entry in entries:
        problem = entry.case.label if entry.case else entry.sample.row
        contests[entry.table, problem].append(entry.sample)
    own = paper.declared.algorithm
    designs = [name for name, table in tables.items() if table.kind == "designs"]
    return Source(
        list(contests.values()),
        own={own, *(entry.sample.column for entry in entries if entry.algorithm == own)},
        designs=designs,
        # A rival's design that the paper does not run is quoted, even if it names no source.
        quoted={(e.table, e.algorithm, "") for e in entries if e.quoted and e.algorithm != own},
        ocr=paper.declared.ocr,
    )


def _check_results(paper: Paper, entries: Sequence[Entry]) -> Iterator[Finding]:
    """Each table's statistics by themselves, then with all others of the same runs."""
    groups = defaultdict(list)
    for entry in entries:
        groups[entry.same_runs].append(entry)
    full = success.full_marks([entry.sample for entry in entries])
    untargeted = defaultdict(list)
    for group in groups.values():
        # Tables that head a result alike are the likeliest to print the very same runs.
        headings = Counter(entry.sample.column for entry in group)
        group.sort(key=lambda entry: -headings[entry.sample.column])
        found = [each for entry in group for each in _check_entry(paper, entry)]
        numbers: dict[str, Number] = {}
        for entry in group:
            numbers = {**entry.sample.numbers, **numbers}
        fullest = max(group, key=lambda entry: len(entry.sample.numbers))
        whole = replace(fullest, sample=replace(fullest.sample, numbers=numbers))
        repeats = list(_repeats(group))
        yield from (found or repeats or _check_entry(paper, whole)) + repeats
        if whole.case and (target := whole.case.declared.target) is not None:
            target = as_printed(paper, whole.case, target) or 0.0
            yield from success.check_rate(whole.sample, full)
            yield from success.check_target(whole.sample, full, target)
        elif rate := whole.sample.get(success.RATE):
            untargeted[rate.table].append(whole.sample)
        if whole.budget:
            yield from success.check_evaluations(whole.sample, full, whole.budget)
    for samples in untargeted.values():
        yield from success.check_success(samples, full)


def _check_entry(paper: Paper, entry: Entry) -> list[Finding]:
    """Where an algorithm has its own number of runs, the result may rest on either number."""
    found = check_sample(entry.sample)
    if found and entry.algorithm in paper.algorithms and not entry.quoted:
        return check_sample(replace(entry.sample, runs=paper.printed_runs(entry.algorithm)))
    return found


def _repeats(group: Sequence[Entry]) -> Iterator[Finding]:
    first, *others = group
    for other in others:
        pairs = [
            (number, again)
            for name, number in first.sample.numbers.items()
            if (again := other.sample.get(name)) and name not in ("rank", "time")
            if not number.meets(again.low, again.high)
        ]
        if pairs:
            both = listed(f"{again.cell.stat} {again} against {number}" for number, again in pairs)
            message = f"{other.sample}: the same result differs from {first.table}, with {both}."
            numbers = [number for pair in pairs for number in reversed(pair)]
            gap = max(relative_gap(again.value, number.value) for number, again in pairs)
            yield finding("repeat", numbers, message, corroborated=len(pairs) > 1, gap=gap)


def _not_checked(paper: Paper, entries: Sequence[Entry]) -> Iterator[Skipped]:
    runs = paper.declared.runs
    doubtful = [
        f"{entry.table} ({entry.sample})"
        for entry in entries
        if entry.quoted and not check_sample(entry.sample)
        if check_sample(replace(entry.sample, runs=runs))
    ]
    if doubtful:
        reason = (
            f"a quoted result may rest on up to {MOST_RUNS:,} runs; with the paper's {runs}, "
            f"these would be impossible: {listed(doubtful, 10)}"
        )
        yield Skipped("deviation", reason)
    if unknown := [e.case.label for e in entries if e.case and e.sample.optimum is None]:
        yield Skipped("minimum", f"no minimum is known for {listed(unknown)}")
    if any(
        e.sample.get(success.RATE) and not (e.case and e.case.declared.target is not None)
        for e in entries
    ):
        yield Skipped(success.RATE, "some problems have no target, so any one was allowed")
    yield from behind_zeros([entry.sample for entry in entries])
