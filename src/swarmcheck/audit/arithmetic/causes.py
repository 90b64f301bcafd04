"""Group findings by their cause, and grade each cause."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from swarmcheck.audit.arithmetic.findings import (
    CHECKS,
    Change,
    Checked,
    Finding,
    Grade,
    Skipped,
    listed,
)
from swarmcheck.audit.arithmetic.sample import Sample
from swarmcheck.reader.printed import Printed

ROUNDING = 1e-4  # of a value or a constraint: numbers pass through solvers and other papers' digits
PATTERNS = ("std_is_rms", "median_is_worst", "three_runs")
CONTRADICTIONS = ("order", "mean", "median", "deviation")  # among the numbers of one result

Result = tuple[str, str, str]  # table, row and column


@dataclass(frozen=True)
class Source:
    """What is known of the tables that were checked."""

    contests: Sequence[Sequence[Sample]]  # each holds the results of one table on one problem
    own: Collection[str] | None = None  # the columns of the paper's algorithm; None for any
    designs: Collection[str] = ()  # the tables in which a whole row is one result
    quoted: Collection[Result] = ()
    ocr: bool = False

    def result(self, table: str, cell: Printed) -> Result:
        return table, cell.row, "" if table in self.designs else cell.column

    @cached_property
    def samples(self) -> dict[Result, tuple[Sample, Sequence[Sample]]]:
        """Each result with those that it is compared with."""
        return {
            self.result(number.table, number.cell): (sample, contest)
            for contest in self.contests
            for sample in contest
            for number in sample.numbers.values()
        }


def judge(outcomes: Iterable[Finding | Skipped], source: Source) -> Checked:
    """Give each finding the name and the grade of its cause. They stay in the tables' order."""
    checked = Checked.of(outcomes)
    findings = [
        replace(each, ocr=source.ocr, quoted=each.quoted or _first(each, source) in source.quoted)
        for each in checked.findings
    ]
    names: dict[str, int] = defaultdict(int)
    judged: list[tuple[int, Finding]] = []
    for group in _groups(findings, source):
        together = _with_changes([findings[index] for index in group], source)
        name, grade = _name(together), _grade(together)
        names[name] += 1
        name += f" ({names[name]})" if names[name] > 1 else ""
        judged += zip(group, (replace(f, cause=name, grade=grade) for f in together), strict=True)
    judged.sort(key=lambda each: (each[1].tables[0], each[0]))
    return replace(checked, findings=tuple(found for _, found in judged))


def _first(found: Finding, source: Source) -> Result:
    return source.result(found.tables[0], found.cells[0])


def _groups(findings: Sequence[Finding], source: Source) -> Iterable[list[int]]:
    """The indices of findings that any chain of shared traits joins."""
    leaders = list(range(len(findings)))

    def leader(index: int) -> int:
        while leaders[index] != index:
            index = leaders[index]
        return index

    seen: dict[Hashable, int] = {}
    for index, found in enumerate(findings):
        for trait in _traits(found, source):
            leaders[leader(index)] = leader(seen.setdefault(trait, index))
    groups = defaultdict(list)
    for index in range(len(findings)):
        groups[leader(index)].append(index)
    return groups.values()


def _traits(found: Finding, source: Source) -> Iterator[Hashable]:
    if found.check in PATTERNS:
        yield found.check
    elif found.check == "copy":
        return
    elif found.results > 1:
        yield found.check, frozenset(found.tables)
    else:
        table, _, column = _first(found, source)
        yield _first(found, source)
        yield from zip(found.tables, found.cells, strict=True)
        if found.check == "minimum" and found.corroborated and table not in source.designs:
            yield found.check, column  # such as an algorithm that leaves the box


def _with_changes(findings: list[Finding], source: Source) -> list[Finding]:
    """Keep a change only where it takes something from the paper's own algorithm."""
    # A value that its own result contradicts is a slip, and no result that anyone relied on.
    slips = {cell for found in findings if found.check in CONTRADICTIONS for cell in found.cells}
    kept = []
    for found in findings:
        change = found.change
        if found.check == "minimum" and not slips.issuperset(found.cells):
            change = _false_lead(found, *source.samples[_first(found, source)])
        if change and change.losers and source.own is not None:
            change = change if set(change.losers) & set(source.own) else None
        kept.append(replace(found, change=change if found.gap > ROUNDING else None))
    return kept


def _false_lead(found: Finding, sample: Sample, contest: Sequence[Sample]) -> Change | None:
    """Beyond the optimum, it leads a rival that is at the optimum and so cannot be beaten."""
    optimum = sample.optimum or 0.0
    slack = sample.optimum_slack + ROUNDING * abs(optimum)
    level = [
        rival.column
        for rival in contest
        for cell in found.cells
        if rival is not sample and (number := rival.get(cell.stat))
        if number.meets(optimum - slack, optimum + slack)
    ]
    if not level:
        return None
    said = f"{sample.column} cannot be ahead of {listed(level)}, printed at the optimum."
    return Change(said, (sample.column,))


def _grade(findings: Sequence[Finding]) -> Grade:
    if any(found.change for found in findings):
        return Grade.CONCLUSION
    return Grade.ROUNDING if all(found.gap <= ROUNDING for found in findings) else Grade.HARMLESS


def _name(findings: Sequence[Finding]) -> str:
    """After its weightiest finding."""
    chief = min(findings, key=lambda found: (not found.change, not found.corroborated))
    alike = [found for found in findings if found.check == chief.check]
    subjects = list(dict.fromkeys(found.message.partition(": ")[0] for found in alike))
    if chief.check in PATTERNS:
        where = "" if chief.check == "std_is_rms" else listed(subjects, 5)
    else:
        where = "; ".join(subjects[:2]) + f"; {len(subjects) - 2} more" * (len(subjects) > 2)
        where = ": ".join(filter(None, [listed(found.tables[0] for found in alike), where]))
    return CHECKS[chief.check] + f" ({where})" * bool(where)
