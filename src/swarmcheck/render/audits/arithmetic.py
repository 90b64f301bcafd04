"""The arithmetic audit: what the papers' printed numbers say against each other."""

import json
import re
from collections import Counter

from swarmcheck.audit.arithmetic.findings import CHECKS, Checked, Finding
from swarmcheck.audit.arithmetic.paper import check_paper
from swarmcheck.findings.document import title_of
from swarmcheck.findings.item import Entry, Grid
from swarmcheck.render.audits.page import write_audit
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper

COLUMNS = ("paper", "table", "check", "cells", "finding", "results", "quoted")
DAMAGE = "text_damage_possible"
NOTES = [
    "No optimiser is run. Every check allows for the printed digits, whether rounded or cut, and "
    "for either divisor of the deviation. A finding says that printed numbers cannot all be "
    "right, not which of them is wrong.",
    "Damage to the available text is a possible cause if misreading one cell could give the "
    "finding, or if at least half of its cells are noted as damaged. It cannot then be told from "
    "a misprint.",
    "One cause behind many results, such as a mislabelled statistic, counts as one finding for "
    "each table or column. Designs are checked against the problem that paper.yaml declares; a "
    "quoted design may have been made for another form of it.",
]


def write(papers: list[Paper], config: Config) -> None:
    checked = {paper.id: check_paper(paper) for paper in papers}
    rows = [_row(paper, found) for paper, each in checked.items() for found in each.findings]
    grids = [_counts(checked), *(_findings(paper, each) for paper, each in checked.items())]
    write_audit(
        config,
        "arithmetic",
        title="Arithmetic",
        caption="Printed numbers that contradict each other, their problem or their table",
        columns=[*COLUMNS, DAMAGE],
        rows=rows,
        grids=[grid for grid in [*grids, _skipped(checked)] if grid.rows],
        notes=NOTES,
    )


def _row(paper: str, found: Finding) -> dict[str, object]:
    """`cells` is a JSON list of [table, row, column, stat], the keys of cells.csv."""
    cells = [[table, *cell.key] for table, cell in zip(found.tables, found.cells, strict=True)]
    return {
        "paper": paper,
        "table": found.tables[0],
        "check": found.check,
        "cells": json.dumps(cells, ensure_ascii=False),
        "finding": _titled(found.message),
        "results": found.results,
        "quoted": _yes(found.cells[0].quoted),
        DAMAGE: _yes(found.text_damage_possible),
    }


def _counts(checked: dict[str, Checked]) -> Grid:
    counts = Counter((found.check, p) for p, each in checked.items() for found in each.findings)
    rows: list[list[Entry]] = [
        [meaning, *(str(counts[check, paper]) for paper in checked)]
        for check, meaning in CHECKS.items()
    ]
    findings = [each.findings for each in checked.values()]
    firm = [sum(not found.text_damage_possible for found in each) for each in findings]
    rows.append(["All findings", *(str(len(each)) for each in findings)])
    rows.append(["Those that damage to the text cannot explain", *map(str, firm)])
    return Grid(["Check", *checked], rows, title="Findings by check and paper")


def _findings(paper: str, checked: Checked) -> Grid:
    """The firmest first, and the paper's own results before those that it quotes."""
    rows: list[list[Entry]] = [
        [
            ", ".join(map(title_of, dict.fromkeys(found.tables))),
            found.check.replace("_", " "),
            _titled(found.message),
            _yes(found.cells[0].quoted),
            _yes(found.text_damage_possible),
        ]
        for found in sorted(
            checked.findings, key=lambda found: (found.cells[0].quoted, found.text_damage_possible)
        )
    ]
    header = ["Where", "Check", "Finding", "Quoted", "Text damage possible"]
    return Grid(header, rows, keys=3, title=f"Findings in {paper}")


def _skipped(checked: dict[str, Checked]) -> Grid:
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
