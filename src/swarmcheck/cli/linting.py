"""What `swarmcheck lint` finds in a table, and how it says so."""

import json
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from swarmcheck.audit.arithmetic.findings import Checked, Grade
from swarmcheck.audit.arithmetic.table import check_table
from swarmcheck.audit.arithmetic.totals import is_summary
from swarmcheck.errors import InputError, unknown
from swarmcheck.reader.grid import counted, listed
from swarmcheck.reader.markup import plain
from swarmcheck.reader.printed import Printed
from swarmcheck.reader.table import Table

FORMAT_VERSION = 1
LOCATIONS = ("best", "median", "mean", "worst")
GRADES = {
    Grade.CONCLUSION: "which changes a conclusion",
    Grade.HARMLESS: "with no conclusion shown to change",
    Grade.ROUNDING: "within rounding",
}


@dataclass(frozen=True)
class Linted:
    table: Table
    how: list[str]
    runs: int | None
    minima: dict[str, float]
    checked: Checked


def lint(table: Table, runs: int | None, minima: list[str], maximised: list[str]) -> Linted:
    """`minima` are as typed: `0` for every problem, `F8=-12569.487` for one."""
    if all(cell.value is None for cell in table.cells):
        raise InputError("the table holds no number")
    rows = list(dict.fromkeys(cell.row for cell in table.cells))
    highest = {row for label in maximised for row in _rows_called(label, rows, "--maximised")}
    given = _given_minima(minima, rows)
    printed = {row: value for row, value in table.minima.items() if row not in given}
    how = list(table.how)
    if _holds_errors(table.cells, printed):
        printed = {}
        how.append(
            "Most results lie below the minima that the table gives, so they may be errors, "
            "f - f*. Those minima are not used; for errors, use --minimum 0."
        )
    elif printed:
        how.append(f"The table gives the minimum of {listed(printed, 4)}.")
    cells = table.cells + [cell for cell in table.summaries if is_summary(cell.row)]
    checked = check_table(cells, runs=runs, minima=printed | given, maximised=highest)
    return Linted(table, how, runs, printed | given, checked)


def _given_minima(typed: list[str], rows: list[str]) -> dict[str, float]:
    everywhere, named = dict[str, float](), dict[str, float]()
    for text in typed:
        label, _, number = text.rpartition("=")
        try:
            value = float(plain(number))
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise InputError(f"--minimum {text}: give a number, as in 0 or F8=-12569.487")
        if label:
            named |= dict.fromkeys(_rows_called(label, rows, "--minimum"), value)
        else:
            everywhere = dict.fromkeys(rows, value)
    return everywhere | named


def _rows_called(label: str, rows: list[str], flag: str) -> list[str]:
    """In any letter case; f1 also stands for f1(10) and f1(30)."""
    wanted = label.strip().casefold()
    found = [row for row in rows if wanted in (row.casefold(), row.casefold().partition("(")[0])]
    if not found:
        raise InputError(f"{flag}: {unknown('problem', label, rows)}")
    return [label] if label in rows else found


def _holds_errors(cells: Iterable[Printed], minima: dict[str, float]) -> bool:
    """Whether most values lie between 0 and their minimum, on more than one problem."""
    below = defaultdict(list)
    for cell in cells:
        if cell.stat in LOCATIONS and cell.value is not None and minima.get(cell.row, 0) > 0:
            below[cell.row].append(0 <= cell.value < 0.9 * minima[cell.row])
    rows = sum(2 * sum(row) > len(row) for row in below.values())
    return rows > 1 and 3 * rows > len(below)


def as_text(linted: Linted, with_cells: bool) -> str:
    table, checked = linted.table, linted.checked
    by_cause = defaultdict(list)
    for finding in sorted(checked.findings, key=lambda each: list(Grade).index(each.grade)):
        by_cause[f"{finding.cause}, {GRADES[finding.grade]}"].append(finding.said)
    parts = {
        "How the table was read": linted.how,
        "Cells": [", ".join(cell.key) + f": {cell.text}" for cell in table.cells if with_cells],
        "Not read, and so not checked": table.unread,
        "Checks that could not be made in full": list(map(str, checked.skipped)),
        **by_cause,
    }
    blocks = ["\n  ".join([f"{title}:", *lines]) for title, lines in parts.items() if lines]
    return "\n\n".join([*blocks, _verdict(linted)])


def _verdict(linted: Linted) -> str:
    table, findings = linted.table, linted.checked.findings
    numbers = counted(sum(cell.value is not None for cell in table.cells), "number")
    verdict = f"{counted(len(findings), 'finding') if findings else 'No finding'} in {numbers}"
    if (causes := len({each.cause for each in findings})) < len(findings):
        verdict += f", from {counted(causes, 'cause')}"
    if table.unread:
        verdict += f"; {counted(len(table.unread), 'place')} in the file could not be read"
    if findings:
        verdict += ". If the file is a copy of the paper's table, compare these cells with it first"
    return verdict + "."


def as_json(file: Path, linted: Linted) -> str:
    findings = [
        {"check": each.check, "message": each.message, "cells": list(map(_cell, each.cells))}
        | {"cause": each.cause, "grade": each.grade, "changes": each.change and each.change.message}
        for each in linted.checked.findings
    ]
    content = {
        "format_version": FORMAT_VERSION,
        "file": str(file),
        "how": linted.how,
        "unread": linted.table.unread,
        "runs": linted.runs,
        "minima": linted.minima,
        "findings": findings,
        "skipped": [
            {"check": each.check, "reason": each.reason} for each in linted.checked.skipped
        ],
        "cells": list(map(_cell, linted.table.cells)),
    }
    return json.dumps(content, indent=2)


def _cell(cell: Printed) -> dict[str, Any]:
    # JSON has no infinity; `printed` still shows it.
    value = cell.value if cell.value is not None and math.isfinite(cell.value) else None
    return {
        "row": cell.row,
        "column": cell.column,
        "stat": cell.stat,
        "printed": cell.text,
        "value": value,
    }
