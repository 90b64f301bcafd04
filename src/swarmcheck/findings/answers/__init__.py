"""The short answers about a paper, which the report's first screen and the README both give.

They are read from a folder of results that is laid out like the reference.
"""

import json
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from swarmcheck.analysis.agreement import Agreement
from swarmcheck.findings.answers import arithmetic, claims, lead, reproduces
from swarmcheck.findings.answers.answer import NOT_COMPUTED, Answer, is_true
from swarmcheck.findings.spreadsheet import Rows, read_rows
from swarmcheck.study.layout import AUDIT, CLAIMS, MANIFEST

QUESTIONS = {
    "reproduces": "Does it reproduce?",
    "claims": "Do its claims hold?",
    "lead": "Does its lead survive a shift?",
    "arithmetic": "Do its numbers add up?",
}


NO_VERDICT = Answer("none", "No verdict", ("Scale smoke gives none.",))


@dataclass(frozen=True)
class Outcome:
    """The facts behind the answers. None stands for what has not been computed."""

    paper: str
    algorithm: str
    judged: bool
    agreements: list[Agreement] | None
    claims: Counter[str] | None
    contest: Rows | None  # its own algorithm's row of fair.csv, if it has one
    findings: Rows | None  # its rows of arithmetic.csv

    @property
    def answers(self) -> dict[str, Answer]:
        """One for each of `QUESTIONS`."""
        by_runs = {
            "reproduces": reproduces.answer(self.agreements),
            "claims": claims.answer(self.claims),
            "lead": lead.answer(self.contest),
        }
        if not self.judged:
            by_runs = {key: a if a is NOT_COMPUTED else NO_VERDICT for key, a in by_runs.items()}
        return by_runs | {"arithmetic": arithmetic.answer(self.findings)}


def read_outcome(results: Path, paper: str, concluded: bool = True, judged: bool = True) -> Outcome:
    """Unless the paper is `concluded`, only the audits are read."""
    algorithm, agreements, rulings = paper.upper(), None, None
    if concluded:
        manifest = json.loads((results / paper / MANIFEST).read_bytes())
        algorithm = manifest.get("algorithm", algorithm)
        rulings = claims.count(read_rows(results / paper / CLAIMS))
        if "means" in manifest:
            agreements = reproduces.agreements_of(manifest)
    contest = _audited(results, "fair", paper)
    contest = contest and [row for row in contest if is_true(row["own"])]
    findings = _audited(results, "arithmetic", paper)
    return Outcome(paper, algorithm, judged, agreements, rulings, contest, findings)


def _audited(results: Path, audit: str, paper: str) -> Rows | None:
    """The paper's rows; None if the audit has not run, or has run for other papers."""
    path, manifest = results / AUDIT / f"{audit}.csv", results / AUDIT / MANIFEST
    if not path.exists():
        return None
    rows = [row for row in read_rows(path) if row["paper"] == paper]
    covered = not manifest.exists() or paper in json.loads(manifest.read_bytes())["papers"]
    return rows if rows or covered else None
