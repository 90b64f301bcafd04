"""Tables that a paper derives from others, by the kind of their item."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence

from swarmcheck.audit.arithmetic import patterns, ranks, significance
from swarmcheck.audit.arithmetic.designs import check_design
from swarmcheck.audit.arithmetic.digits import Number
from swarmcheck.audit.arithmetic.entries import Table
from swarmcheck.audit.arithmetic.findings import Finding, Skipped, finding, listed, named
from swarmcheck.audit.arithmetic.sample import Sample, by_row

Outcomes = Iterator[Finding | Skipped]
Tables = Mapping[str, Table]


def _designs(table: Table, tables: Tables) -> Outcomes:
    case, *variants = table.paper.select(table.matching.problems)
    claims = {sample.column: sample for sample in table.samples}
    quoted = {entry.algorithm for entry in table.entries if entry.quoted}
    for method, design in table.designs().items():
        if len(design) == case.dim:
            sample = claims.get(method) or Sample(case.title, method, {})
            yield from check_design(sample, design, case, variants, table.samples, method in quoted)
        else:
            yield Skipped("infeasible", f"the design of {method} is not printed in full")


def _ranks(table: Table, tables: Tables) -> Outcomes:
    """The item names the one statistic that is ranked, so a tie needs equal numbers."""
    sources = by_row(sample for name in table.item["tables"] for sample in tables[name].samples)
    for row, samples in by_row(table.samples).items():
        scores = ranks.scores_of(sources.get(row, []), table.item.get("statistic", "mean"))
        yield from ranks.check_order(row, ranks.scores_of(samples, "rank"), scores, strict=True)


def _rank_totals(table: Table, tables: Tables) -> Outcomes:
    """A row holds the sums of mid-ranks by one statistic. A missing number may rank anywhere."""
    problems = [
        row for name in table.item["tables"] for row in by_row(tables[name].samples).values()
    ]
    for name, samples in by_row(table.samples).items():
        totals = ranks.scores_of(samples, "total")
        least, most = _rank_sums([ranks.scores_of(each, name) for each in problems], samples)
        for sample in samples:
            low, high, total = least[sample.column], most[sample.column], sample.get("total")
            if total and not low <= total.value <= high:
                message = f"{sample}: {named(total)} is outside {low} to {high}, which ranking"
                message += " the printed numbers can give."
                change = ranks.false_place(sample.column, totals, least, most)
                yield finding("total", [total], message, change=change)
        if name == "std":
            yield from _ranked_as_deviations(table, tables, samples)


def _ranked_as_deviations(table: Table, tables: Tables, samples: Sequence[Sample]) -> Outcomes:
    """Where the ranked deviations are root mean squares, rank the real ones."""
    sources = [tables[name].reread for name in table.item["tables"]]
    own, totals = table.paper.declared.algorithm, ranks.scores_of(samples, "total")
    if own not in totals or not any(sample.get("rms") for each in sources for sample in each):
        return
    problems = [
        ranks.scores_of(row, "std")
        | {
            sample.column: patterns.deviation_from(rms, mean)
            for sample in row
            if (rms := sample.get("rms")) and (mean := sample.mean)
        }
        for each in sources
        for row in by_row(each).values()
    ]
    if change := ranks.false_place(own, totals, *_rank_sums(problems, samples)):
        message = f"std, {own}: {named(totals[own])} is that of ranks of root mean squares."
        change = change._replace(message=f"By the deviation, in {table.name}, {change.message}")
        yield finding("std_is_rms", [totals[own]], message, True, change=change)


def _rank_sums(
    problems: Sequence[ranks.Scores], samples: Sequence[Sample]
) -> tuple[Counter[str], Counter[str]]:
    """The least and the greatest that each column can have."""
    least, most = Counter[str](), Counter[str]()
    for scores in problems:
        possible, missing = ranks.possible_ranks(scores), len(samples) - len(scores)
        for sample in samples:
            first, last = possible.get(sample.column, (1, len(scores)))
            least[sample.column] += first
            most[sample.column] += last + missing
    return least, most


def _winners(table: Table, tables: Tables) -> Outcomes:
    """A cell names a problem on which its column is said to be first by its statistic."""
    problems = defaultdict(list)
    for entry in tables[table.item["table"]].entries:
        if entry.case:
            alone = len(entry.case.declared.dims) == 1
            problems[entry.case.family if alone else entry.case.label].append(entry.sample)
    for cell in table.cells.values():
        scores = ranks.scores_of(problems[cell.text], cell.stat)
        if own := scores.get(cell.column):
            ahead = [number for number in scores.values() if number.high < own.low]
            if ahead:
                others = listed(f"{number.cell.column} has {number}" for number in ahead)
                message = f"{cell.text}: {cell.column} is listed first with {named(own)}, but"
                entry_itself = Number(cell, table.name, 0, 0, 0)
                numbers, change = [entry_itself, own, *ahead], ranks.not_first([cell.column])
                yield finding("rank", numbers, f"{message} {others}.", change=change)


def _duels(table: Table, tables: Tables) -> Outcomes:
    for samples in by_row(table.samples).values():
        tested = [sample for sample in samples if sample.get("p") or sample.get("t")]
        rivals = [mean for s in samples if s not in tested and (mean := s.get("mean"))]
        if len(tested) == len(rivals) == 1:
            yield from significance.check_t_test(tested[0], rivals[0])


def _anova(table: Table, tables: Tables) -> Outcomes:
    return significance.check_level_means(table.samples, tables[table.item["level_means"]].samples)


BY_KIND: dict[object, Callable[[Table, Tables], Outcomes]] = {
    "designs": _designs,
    "ranks": _ranks,
    "rank_totals": _rank_totals,
    "winners": _winners,
    "duels": _duels,
    "anova": _anova,
}
