"""A paper's printed results, each with what paper.yaml says of its runs and its problem."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from swarmcheck.analysis.comparison import Matching, matching_of
from swarmcheck.audit.arithmetic import patterns
from swarmcheck.audit.arithmetic.digits import Conventions, Number, read
from swarmcheck.audit.arithmetic.findings import Finding
from swarmcheck.audit.arithmetic.sample import Sample
from swarmcheck.audit.arithmetic.signs import with_signs
from swarmcheck.audit.arithmetic.table import samples_of
from swarmcheck.audit.arithmetic.totals import is_summary
from swarmcheck.study.paper import Case, Paper
from swarmcheck.study.plan import Sweep
from swarmcheck.study.published import Key, Printed, read_published


@dataclass(frozen=True)
class Entry:
    sample: Sample
    table: str
    algorithm: str
    case: Case | None = None
    sweep: Sweep | None = None  # the experiment behind it; a quoted result has none
    quoted: bool = False

    @property
    def same_runs(self) -> tuple[str, ...]:
        """Equal for the entries, in any tables, that describe one set of runs."""
        if self.sweep is None:
            return "", self.table, self.sample.row, self.sample.column
        return self.sweep.experiment, self.sweep.case.label, self.algorithm

    @property
    def budget(self) -> int | None:
        if self.sweep is None:
            return None
        budget = self.sweep.budget(self.algorithm)
        return budget.evaluations or (budget.evaluations_per_dim or 0) * self.sweep.case.dim or None


class Table:
    """A published table and its item, which is empty if the paper declares none."""

    def __init__(self, paper: Paper, name: str) -> None:
        self.paper, self.name = paper, name
        self.item: dict[str, Any] = paper.declared.items.get(name, {})
        self.kind = self.item.get("kind")
        self.matching = matching_of(paper, name) if self.item else Matching()
        self.cells: dict[Key, Printed] = read_published(paper, name)
        declared = paper.declared
        # A default is no evidence of how the paper printed its numbers.
        rounded = declared.digits == "rounded" and "digits" in declared.model_fields_set
        self.conventions = Conventions(rounded, declared.zero_below or None)
        entries = list(self._entries())
        self.signs, samples = with_signs([entry.sample for entry in entries])
        self.entries = [replace(e, sample=s) for e, s in zip(entries, samples, strict=True)]
        self.results = [entry for entry in self.entries if not is_summary(entry.sample.row)]

    @property
    def samples(self) -> list[Sample]:
        return [entry.sample for entry in self.entries]

    @cached_property
    def explained(self) -> tuple[list[Finding], list[Sample]]:
        return patterns.explain([entry.sample for entry in self.results])

    @cached_property
    def reread(self) -> list[Sample]:
        """The samples of `results`, with each statistic under the name of what it really is."""
        _, samples = self.explained
        for printed, really in self.matching.really.items():
            samples = [patterns.relabelled(sample, printed, really) for sample in samples]
        return samples

    def designs(self) -> dict[str, list[Number]]:
        """By method, with the variables in order."""
        rows = defaultdict(list)
        for cell in sorted(self.cells.values(), key=lambda c: (len(c.column), c.column)):
            if cell.stat == "design":
                rows[cell.row].append(cell)
        return {row: read(cells, self.name, self.conventions) for row, cells in rows.items()}

    def _entries(self) -> Iterator[Entry]:
        paper = self.paper
        sweeps = defaultdict(list)
        for sweep in self.matching.sweeps(paper):
            for algorithm in paper.experiments[sweep.experiment].algorithms:
                sweeps[sweep.case.label, algorithm].append(sweep)
        cells = [cell for cell in self.cells.values() if cell.stat != "design"]
        for sample in samples_of(cells, self.name, self.conventions):
            problem, algorithm = self.matching.labels(sample.row, sample.column)
            if self.kind == "designs":  # a row is a method, and the table has one problem
                case = paper.select(self.matching.problems)[0]
                problem, algorithm = case.label, sample.row
                sample = replace(sample, row=case.title, column=algorithm)
            if name := self.cells.get((sample.row, sample.column, "algorithm")):
                algorithm = name.text.split(",")[0]  # as in a column for the best rival
            quoted = any(number.cell.quoted for number in sample.numbers.values())
            quoted |= self.kind == "designs" and not sweeps[problem, algorithm]
            sample = replace(sample, runs=None if quoted else paper.declared.runs).with_deviation()
            if problem in paper.cases:
                known = paper.cases[problem]
                optimum = as_printed(paper, known, known.f_opt)
                sample = replace(sample, maximised=known.declared.maximised, optimum=optimum)
            behind = None if quoted else next(iter(sweeps[problem, algorithm]), None)
            yield Entry(sample, self.name, algorithm, paper.cases.get(problem), behind, quoted)


def as_printed(paper: Paper, case: Case, value: float | None) -> float | None:
    """A value of the function as the paper's tables give it: an error, or with another sign."""
    if value is None:
        return None
    if paper.declared.prints == "errors":
        value -= case.f_opt or 0.0
    return -value + 0.0 if case.declared.maximised else value
