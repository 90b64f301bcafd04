"""A design problem: each printed design with its recomputed cost and violation, and ours."""

import numpy as np

from swarmcheck.analysis.cells import Cell, exact, quoted, summarised
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.designs import Assessment, assess, assess_printed, printed_design
from swarmcheck.analysis.results import Result
from swarmcheck.engine.arrays import Vector
from swarmcheck.errors import InputError
from swarmcheck.findings.item import Entry, Grid, Item, Output
from swarmcheck.findings.numbers import number
from swarmcheck.problems.benchmark import find
from swarmcheck.study.paper import Case, Paper
from swarmcheck.study.published import Printed

DIGITS = 7
NOTE = (
    "Cost and violation are recomputed from the design in their row. Constraints are ratios, so "
    "a violation is a share of its limit; one marked 'within rounding' vanishes for some design "
    "with the same printed digits."
)


class Settings(Item):
    """The first of `problems` is the paper's; any other is a variant, with its own part."""

    def verify(self, paper: Paper) -> None:
        if not self.problems or not self.experiments:
            raise InputError("a table of designs needs experiments and problems")


def build(item: Settings, context: Context) -> Output:
    first, *variants = context.results.cases
    grids = [_grid(context, first, True), *(_grid(context, case, False) for case in variants)]
    if variants:
        for grid, case in zip(grids, context.results.cases, strict=True):
            grid.title = case.title
    return Output(grids, [NOTE, *filter(None, (c.declared.note for c in context.results.cases))])


def _grid(context: Context, case: Case, is_the_papers: bool) -> Grid:
    published = context.published
    names = list(dict.fromkeys(cell.stat for cell in published.values() if cell.stat != "design"))
    rows: list[list[Entry]] = []
    for method in dict.fromkeys(cell.row for cell in published.values()):
        design, results = printed_design(published, method), context.results.of(case.label, method)
        printed = {n: published[method, "f", n] for n in names if (method, "f", n) in published}
        checked = _checked(assess_printed(case.problem, design))
        if results:
            texts = [f"[{printed[name].text}]" if name in printed else None for name in names]
            rows.append([f"{method}, the paper's", *_bracketed(design), *texts, *checked])
        elif is_the_papers:
            given: list[Entry] = [quoted(cell) for cell in design]
            cells = [quoted(printed[name]) if name in printed else None for name in names]
            rows.append([method, *(given or [None] * case.dim), *cells, *checked])
        for result in results:
            rows += _our_rows(result, design, printed, names, is_the_papers)
    if case.problem.x_opt is not None:
        rows.append(_plain_row("Known optimum", case, case.problem.x_opt, names, None))
    symbols = find(case.declared.function).variables or [""] * case.dim
    variables = [
        f"x{d}" if symbol in ("", f"x{d}") else f"x{d} ({symbol})"
        for d, symbol in enumerate(symbols, 1)
    ]
    return Grid(["Method", *variables, *names, "cost", "violation"], rows)


def _our_rows(
    result: Result,
    design: list[Printed],
    printed: dict[str, Printed],
    names: list[str],
    is_the_papers: bool,
) -> list[list[Entry]]:
    runs, case = result.runs, result.case
    x = np.array(runs["point"][runs["value"].idxmin()])
    summary = summarised(result, printed)
    cells: list[Cell | None] = [
        *(exact(cell, x[d], result.reading, len(runs)) for d, cell in enumerate(design)),
        *(summary.get(name) for name in names),
    ]
    entries = [cell if is_the_papers or cell is None else _our_number(cell) for cell in cells]
    rows = [[f"{result.label}, ours", *entries, *_checked(assess(case.problem, x))]]
    label = f"{result.label}, our best feasible"
    if runs["feasible_cost"].notna().any():
        x = np.array(runs["feasible_point"][runs["feasible_cost"].idxmin()])
        return [*rows, _plain_row(label, case, x, names, "none")]
    return [*rows, [label, *[None] * len(cells), "none found", None]]


def _our_number(cell: Cell) -> str:
    return cell.ours if isinstance(cell.ours, str) else number(cell.ours, DIGITS)


def _plain_row(
    label: str, case: Case, x: Vector, names: list[str], violation: str | None
) -> list[Entry]:
    variables = [number(value, DIGITS) for value in x]
    return [
        label,
        *variables,
        *[None] * len(names),
        number(case.problem.cost(x), DIGITS),
        violation,
    ]


def _bracketed(design: list[Printed]) -> list[Entry]:
    return [f"[{cell.text}]" for cell in design]


def _checked(assessment: Assessment | None) -> list[Entry]:
    if assessment is None:
        return [None, None]
    violation = "none"
    if assessment.violation:
        violation = f"g{assessment.constraint} {number(100 * assessment.violation, 3)}%"
        violation += ", within rounding" if assessment.feasible else ""
    return [number(assessment.cost, DIGITS), violation]
