"""The arithmetic audit: what the papers' printed numbers say against each other."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from enum import StrEnum

from swarmcheck.audit.arithmetic.causes import ROUNDING
from swarmcheck.audit.arithmetic.findings import CHECKS, Checked, Finding, Grade
from swarmcheck.audit.arithmetic.paper import check_paper
from swarmcheck.findings.answers.arithmetic import Standing
from swarmcheck.findings.audits.audit import Audit
from swarmcheck.findings.document import title_of
from swarmcheck.findings.item import Entry, Grid
from swarmcheck.study.paper import Paper

COLUMNS = ("paper", "table", "check", "cells", "finding", "results", "quoted")
DAMAGE = "text_damage_possible"
OF_CAUSE = ("cause", "grade", "standing", "changes")
NOTES = [
    "No optimiser is run. Every check allows for the printed digits, whether rounded or cut, and "
    "for either divisor of the deviation. A finding says that printed numbers cannot all be "
    "right, not which of them is wrong.",
    "Findings have one cause if they concern the same result or cell, or show the same pattern. A "
    "cause changes a conclusion if it gives the paper's algorithm a lead or a place, or a test its "
    f"significance. It is within rounding if nothing is off by more than {ROUNDING:.2%}. Any other "
    "is called harmless, which means that no conclusion is shown to change.",
    "Designs are checked against the problem that paper.yaml declares; a quoted design may have "
    "been made for another form of it.",
]
OCR_NOTE = (
    "Where the numbers were read by OCR, damage to the text is a possible cause if misreading one "
    "cell could give the finding, or if at least half of its cells are noted as damaged. It cannot "
    "then be told from a misprint, and does not count against the paper."
)

Causes = list[list[Finding]]


def conclude(papers: list[Paper]) -> Audit:
    checked = {paper.id: check_paper(paper) for paper in papers}
    causes = {paper: _causes(each.findings) for paper, each in checked.items()}
    ocr = any(paper.declared.ocr for paper in papers)
    grids = [
        _counts(causes, ocr),
        *(_findings(paper, each) for paper, each in causes.items()),
        _by_check(checked),
        _skipped(checked),
    ]
    standings = {(p, c[0].cause): _standing(c) for p, each in causes.items() for c in each}
    return Audit(
        "arithmetic",
        title="Arithmetic",
        caption="Printed numbers that contradict each other, their problem or their table",
        columns=[*COLUMNS, DAMAGE, *OF_CAUSE],
        rows=[
            _row(paper, found, standings[paper, found.cause])
            for paper, each in checked.items()
            for found in each.findings
        ],
        grids=[grid for grid in grids if grid.rows],
        notes=[*NOTES, *[OCR_NOTE] * ocr],
    )


def _causes(findings: Sequence[Finding]) -> Causes:
    """The paper's own first, and among them the gravest."""
    groups = defaultdict(list)
    for found in findings:
        groups[found.cause].append(found)
    return sorted(groups.values(), key=lambda c: (_index(_standing(c)), _index(c[0].grade)))


def _index(member: StrEnum) -> int:
    return list(type(member)).index(member)


def _standing(cause: Sequence[Finding]) -> Standing:
    own = [found for found in cause if not found.quoted]
    if not own:
        return Standing.QUOTED
    return Standing.DAMAGE if all(found.text_damage_possible for found in own) else Standing.OWN


def _row(paper: str, found: Finding, standing: Standing) -> dict[str, object]:
    """`cells` is a JSON list of [table, row, column, stat], the keys of cells.csv."""
    cells = [[table, *cell.key] for table, cell in zip(found.tables, found.cells, strict=True)]
    return {
        "paper": paper,
        "table": found.tables[0],
        "check": found.check,
        "cells": json.dumps(cells, ensure_ascii=False),
        "finding": _titled(found.message),
        "results": found.results,
        "quoted": _yes(found.quoted),
        DAMAGE: _yes(found.text_damage_possible),
        "cause": _titled(found.cause),
        "grade": found.grade,
        "standing": standing,
        "changes": _titled(found.change.message) if found.change else "",
    }


def _counts(causes: Mapping[str, Causes], ocr: bool) -> Grid:
    def label(standing: Standing, grade: Grade) -> str:
        return f"Its own: {grade}" if standing == Standing.OWN else standing.capitalize()

    counts = Counter((label(_standing(c), c[0].grade), p) for p in causes for c in causes[p])
    shown = [standing for standing in Standing if ocr or standing != Standing.DAMAGE]
    labels = dict.fromkeys(label(standing, grade) for standing in shown for grade in Grade)
    rows: list[list[Entry]] = [[name, *(str(counts[name, p]) for p in causes)] for name in labels]
    return Grid(["Causes", *causes], rows, title="Causes by weight and paper")


def _findings(paper: str, causes: Causes) -> Grid:
    rows: list[list[Entry]] = [
        [
            _titled(found.cause) if found is cause[0] else "",
            ", ".join(map(title_of, dict.fromkeys(found.tables))),
            _titled(found.said),
            *((found.grade, _standing(cause)) if found is cause[0] else ("", "")),
        ]
        for cause in causes
        for found in cause
    ]
    header = ["Cause", "Where", "Finding", "Grade", "Standing"]
    return Grid(header, rows, keys=3, title=f"Findings in {paper}")


def _by_check(checked: Mapping[str, Checked]) -> Grid:
    counts = Counter((found.check, p) for p, each in checked.items() for found in each.findings)
    rows: list[list[Entry]] = [
        [meaning, *(str(counts[check, paper]) for paper in checked)]
        for check, meaning in CHECKS.items()
    ]
    return Grid(["Check", *checked], rows, title="Findings by check and paper")


def _skipped(checked: Mapping[str, Checked]) -> Grid:
    rows: list[list[Entry]] = [
        [paper, skipped.check.replace("_", " "), _titled(skipped.reason)]
        for paper, each in checked.items()
        for skipped in each.skipped
    ]
    return Grid(["Paper", "Check", "Why"], rows, keys=3, title="Checks that could not be made")


def _titled(message: str) -> str:
    return re.sub(r"\btable[A-Z]?\d+\b", lambda name: title_of(name[0]), message)


def _yes(truth: bool) -> str:
    return "yes" if truth else "no"
