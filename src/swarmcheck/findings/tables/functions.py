"""The problems of a paper, described from the code that runs."""

from itertools import groupby

from swarmcheck.analysis.context import Context
from swarmcheck.findings.item import Entry, Grid, Item, Output
from swarmcheck.findings.numbers import number, span
from swarmcheck.problems.benchmark import find
from swarmcheck.study.paper import Case


class Settings(Item):
    """`problems` chooses the rows; no experiment is needed."""


def build(item: Settings, context: Context) -> Output:
    cases = context.paper.select(item.problems) or list(context.paper.cases.values())
    families = [list(family) for _, family in groupby(cases, lambda case: case.family)]
    described = [_describe(family) for family in families]
    header = [name for name in described[0] if any(row[name] for row in described)]
    rows: list[list[Entry]] = [[row[name] for name in header] for row in described]
    return Output([Grid(header, rows)])


def _describe(family: list[Case]) -> dict[str, str]:
    first, declared = family[0], family[0].declared
    minima = ("unknown" if case.f_opt is None else number(case.f_opt, 9) for case in family)
    return {
        "Function": first.family,
        "Name": first.title,
        "Id": declared.function,
        "Formula": _formula(first),
        "D": ", ".join(str(case.dim) for case in family),
        "Box": "; ".join(dict.fromkeys(span(case.problem.bounds) for case in family)),
        "Minimum": ", ".join(dict.fromkeys(minima)),
        "Accepted at": "" if declared.target is None else number(declared.target, 9),
        "Note": declared.note,
    }


def _formula(case: Case) -> str:
    declared, text = case.declared, find(case.declared.function).formula
    if declared.noise:
        text += f" + U(0, {declared.noise:g})"
    if declared.bias:
        text += f" {'+' if declared.bias > 0 else '−'} {abs(declared.bias):.9g}"
    if declared.rotation is not None:
        text += ", at M (x − o)" if declared.shift is not None else ", at M x"
    elif declared.shift is not None:
        text += ", at x − o"
    for symbol, source in (("o", declared.shift), ("M", declared.rotation)):
        if isinstance(source, str):
            text += f", {symbol} from {source}"
    return text + ("; printed as −f" if declared.maximised else "")
