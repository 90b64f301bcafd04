"""One method's bias audit and BBOB contest in plain words."""

import textwrap
from collections.abc import Mapping
from typing import Any

from swarmcheck.audit.bbob.runs import DIMENSIONS
from swarmcheck.audit.bbob.targets import ALL, relation
from swarmcheck.audit.bias.ratios import BIASED_ABOVE, conclusions
from swarmcheck.audit.bias.runs import CHANGES
from swarmcheck.audit.job import Rows
from swarmcheck.audit.plan import CONTROL
from swarmcheck.findings.audits import bbob, bias
from swarmcheck.findings.audits.methods import BORROWED, SMOKE, marked
from swarmcheck.findings.numbers import number

WIDTH = 96


def summary(name: str, found: Mapping[str, Rows], scale: str) -> list[str]:
    """Lines of text; `found` has the rows of bias.csv, of bbob.csv, or both."""
    lines = [f"{name}, at scale {scale}"]
    for audit, table, verdict in (("bias", _ratios, on_bias), ("bbob", _shares, on_bbob)):
        if audit in found:
            words = SMOKE if scale == "smoke" else verdict(name, found[audit])
            words += f" {bias.FEW_RUNS}" if (audit, scale) == ("bias", "quick") else ""
            lines += ["", *textwrap.wrap(words, WIDTH), *_aligned(table(name, found[audit]))]
    if any(row["source"] == "reference" for rows in found.values() for row in rows):
        lines += ["", BORROWED]
    return lines


def on_bias(name: str, rows: Rows) -> str:
    by_method = {row["method"]: row for row in rows}
    own = conclusions(by_method[name], by_method.get(CONTROL)) | by_method[name]
    diagonal, independent, rotation = (_times(own[f"{change}_ratio"]) for change in CHANGES)
    words = {
        "centre": f"Biased towards the centre or the origin: its errors grow {diagonal} when the "
        f"optimum is moved along the diagonal, and {independent} when it is moved at random.",
        "diagonal": f"Biased towards the diagonal of the box: its errors grow {independent} when "
        "each coordinate of the optimum is moved by an amount of its own.",
        "none": f"No bias found: no shift multiplies its errors by more than {BIASED_ABOVE}.",
    }[own["bias"]]
    remarks = {
        "close_call": f"That is a close call, as the interval includes {BIASED_ABOVE}.",
        "uses_axes": f"It relies on the axes: a rotation makes its errors grow {rotation}.",
        "near_random": "It is little better than random search here, so a bias would hardly show.",
    }
    return " ".join([words, *(remark for column, remark in remarks.items() if own[column])])


def on_bbob(name: str, rows: Rows) -> str:
    sentences, groups = [], dict[str, list[str]]()
    for dim in DIMENSIONS:
        entrants = _overall(rows, dim)
        own, groups = entrants.pop(name), {}
        words = f"At D = {dim} it reaches {own['targets_reached']:.0%} of the BBOB targets"
        for method, rival in entrants.items():
            groups.setdefault(relation(own, rival), []).append(bbob.label_of(method, ""))
        against = [
            f"{how} {', '.join(names)}" for how, names in groups.items() if how != "undecided"
        ]
        sentences.append(f"{words}: {'; '.join(against)}." if against else f"{words}.")
    if "undecided" in groups:
        sentences.append("One instance gives no interval, so only scale full says who is ahead.")
    return " ".join([*sentences, *bbob.early_stops(rows)])


def _times(ratio: float) -> str:
    return f"by a factor of {number(ratio, 2)}"


def _overall(rows: Rows, dim: int) -> dict[str, dict[str, Any]]:
    return {r["method"]: r for r in rows if (r["dimension"], r["functions"]) == (dim, ALL)}


def _ratios(name: str, rows: Rows) -> list[list[str]]:
    return [
        ["Error ratio (95%)", "one shift", "independent shifts", "rotation"],
        *(
            [marked(row["method"], row["source"]), *(bias.with_interval(row, c) for c in CHANGES)]
            for row in sorted(rows, key=lambda row: row["method"] != name)
        ),
    ]


def _shares(name: str, rows: Rows) -> list[list[str]]:
    tables = [_overall(rows, dim) for dim in DIMENSIONS]
    return [
        ["Targets reached", *(f"D = {dim}" for dim in DIMENSIONS)],
        *(
            [bbob.label_of(method, row["source"]), *(bbob.with_interval(t[method]) for t in tables)]
            for method, row in sorted(tables[-1].items(), key=lambda each: each[0] != name)
        ),
    ]


def _aligned(table: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return [f"  {'   '.join(map(str.ljust, row, widths))}".rstrip() for row in table]
