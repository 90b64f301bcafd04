"""One method's bias audit and BBOB contest in plain words."""

import textwrap
from collections.abc import Mapping
from typing import Any

from swarmcheck.audit.bbob.runs import DIMENSIONS
from swarmcheck.audit.bbob.targets import ALL
from swarmcheck.audit.bias.ratios import BIASED_ABOVE
from swarmcheck.audit.bias.runs import CHANGES
from swarmcheck.audit.job import Rows
from swarmcheck.audit.plan import CONTROL
from swarmcheck.findings.numbers import number
from swarmcheck.render.audits import bbob, bias
from swarmcheck.render.audits.methods import BORROWED, SMOKE, marked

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
    own = by_method[name]
    diagonal, independent, rotation = (own[f"{change}_ratio"] for change in CHANGES)
    shift = max(CHANGES[:2], key=lambda change: own[f"{change}_ratio"])
    if min(diagonal, independent) > BIASED_ABOVE:
        words = "Biased towards the centre or the origin: its errors grow "
        words += f"{_times(independent)} when the optimum is moved."
    elif independent > BIASED_ABOVE:
        words = f"Biased towards the diagonal of the box: its errors grow {_times(independent)} "
        words += "when each coordinate of the optimum is moved by an amount of its own."
    elif diagonal > BIASED_ABOVE:
        words = f"Biased towards the centre or the origin: its errors grow {_times(diagonal)} "
        words += "when the optimum is moved along the diagonal."
    else:
        words = f"No bias found: no shift makes its errors more than {BIASED_ABOVE} times as large."
    if own[f"{shift}_low"] <= BIASED_ABOVE < own[f"{shift}_high"]:
        words += f" That is a close call, as the interval includes {BIASED_ABOVE}."
    if rotation > BIASED_ABOVE:
        words += f" It relies on the axes: a rotation makes its errors grow {_times(rotation)}."
    control = by_method.get(CONTROL, own)
    if control is not own and own["plain_error"] * BIASED_ABOVE > control["plain_error"]:
        words += " It is not much better than random search here, so a bias would hardly show."
    return words


def on_bbob(name: str, rows: Rows) -> str:
    sentences = []
    for dim in DIMENSIONS:
        entrants = _overall(rows, dim)
        own = entrants.pop(name)
        words = f"At D = {dim} it reaches {own['targets_reached']:.0%} of the BBOB targets"
        groups: dict[str, list[str]] = {}
        for method, rival in entrants.items():
            groups.setdefault(_relation(own, rival), []).append(bbob.label_of(method, ""))
        against = "; ".join(f"{how} {', '.join(names)}" for how, names in groups.items())
        sentences.append(f"{words}: {against}." if against else f"{words}.")
    return " ".join(sentences)


def _relation(own: Mapping[str, Any], rival: Mapping[str, Any]) -> str:
    if own["low"] is not None and own["low"] <= rival["high"] and rival["low"] <= own["high"]:
        return "close to"
    lead = own["targets_reached"] - rival["targets_reached"]
    return "ahead of" if lead > 0 else "behind" if lead < 0 else "close to"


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
