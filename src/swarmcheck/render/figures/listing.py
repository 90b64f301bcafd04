"""In place of pseudo-code: the source of the functions that really run."""

import inspect
from importlib import import_module
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from swarmcheck.algorithms import module_of
from swarmcheck.analysis.context import Context
from swarmcheck.errors import unknown
from swarmcheck.findings.item import Item, Output
from swarmcheck.study.paper import Paper

POINTS = 8.0
CHARACTER = 0.602 * POINTS / 72  # the width of DejaVu Sans Mono, in inches
LINE = 1.35 * POINTS / 72
COMMENT = "#0072B2"


class Settings(Item):
    functions: list[str]
    """Names in the file of the paper's own algorithm."""

    def verify(self, paper: Paper) -> None:
        _source(self, paper)

    def verbatim(self, paper: Paper) -> list[str]:
        return _source(self, paper)


def build(item: Settings, context: Context) -> Output:
    lines = _source(item, context.paper)
    width = max(map(len, lines)) + 6
    figure = Figure((CHARACTER * width + 0.3, LINE * len(lines) + 0.6), layout="constrained")
    ax = figure.add_subplot(xlim=(0, width), ylim=(len(lines), -1))
    ax.set_axis_off()
    font: dict[str, Any] = {
        "family": "DejaVu Sans Mono",
        "size": POINTS,
        "va": "baseline",
        "parse_math": False,
    }
    for row, line in enumerate(lines):
        code, mark, comment = line.partition("# ")
        ax.text(0, row, f"{row + 1:3}", color="0.6", **font)
        ax.text(5, row, code, weight="bold" if code.startswith("def ") else "normal", **font)
        ax.text(5, row, " " * len(code) + mark + comment, color=COMMENT, **font)
    data = pd.DataFrame({"line": range(1, len(lines) + 1), "code": lines})
    note = f"This is the code that runs, from {_module(context.paper)}."
    return Output(figure=figure, data=data, notes=[note])


def _module(paper: Paper) -> str:
    return module_of(paper.algorithms[paper.declared.algorithm].method)


def _source(item: Settings, paper: Paper) -> list[str]:
    members = vars(import_module(_module(paper)))
    compiled = {name: each.py_func for name, each in members.items() if hasattr(each, "py_func")}
    lines = []
    for name in item.functions:
        if name not in compiled:
            raise unknown("function", name, compiled)
        source = inspect.getsource(compiled[name]).splitlines()
        lines += [line for line in source if not line.startswith("@")] + [""]
    return lines[:-1]
