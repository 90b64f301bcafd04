"""What the checks report."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from swarmcheck.audit.arithmetic.digits import Number
from swarmcheck.reader.printed import Printed

CHECKS = {
    "order": "Best, median, mean and worst are out of order",
    "mean": "The mean is too near the best or the worst for the number of runs",
    "median": "The median is too far from the mean",
    "deviation": "No sample has this deviation",
    "minimum": "A value is beyond the known optimum",
    "std_is_rms": "The deviations behave as root mean squares",
    "median_is_worst": "The medians behave as worst runs",
    "three_runs": "The results are those of three runs",
    "success_rate": "A success rate does not fit the runs or their statistics",
    "evaluations": "The evaluations do not fit the budget",
    "repeat": "Two tables differ on the same result",
    "rank": "A rank does not follow from its table",
    "total": "A total does not follow from its table",
    "test": "A test statistic does not follow from its table",
    "p_value": "A p value does not follow from its table",
    "infeasible": "A design is infeasible",
    "cost": "A design does not cost what is claimed",
    "other_problem": "A design solves another form of the problem",
    "copy": "Two columns or rows are copies of each other",
}
MOST_NAMED = 4
_DAMAGE = re.compile(r"available text|damaged|displaced|garbled|merged|illegible|uncertain")


class Grade(StrEnum):
    """How much a cause matters, the gravest first."""

    CONCLUSION = "changes a conclusion"
    HARMLESS = "impossible but harmless"
    ROUNDING = "within rounding"


class Change(NamedTuple):
    """A conclusion that the printed numbers draw, and that does not stand."""

    message: str
    losers: tuple[str, ...] = ()  # the columns that it favoured; none for a test's result


@dataclass(frozen=True)
class Finding:
    check: str  # a key of CHECKS
    cells: tuple[Printed, ...]
    message: str
    tables: tuple[str, ...] = ()  # that of each cell
    corroborated: bool = False  # it would stand whichever one cell were misread
    results: int = 1  # how many it concerns
    gap: float = math.inf  # how far off it is, as a share of the value, where that has a meaning
    change: Change | None = None
    quoted: bool = False
    # `causes.judge` sets the rest.
    ocr: bool = False
    cause: str = ""
    grade: Grade = Grade.HARMLESS  # that of its cause

    @property
    def said(self) -> str:
        """With what it changes."""
        return f"{self.message} {self.change.message}" if self.change else self.message

    @property
    def text_damage_possible(self) -> bool:
        """In text from OCR, one misread cell could cause it, or most of its cells are damaged."""
        damaged = sum(bool(_DAMAGE.search(cell.note)) for cell in self.cells)
        return self.ocr and (not self.corroborated or 2 * damaged >= len(self.cells))


@dataclass(frozen=True)
class Skipped:
    check: str
    reason: str

    def __str__(self) -> str:
        return f"{self.check}: {self.reason}"


@dataclass(frozen=True)
class Checked:
    findings: tuple[Finding, ...]
    skipped: tuple[Skipped, ...]

    @classmethod
    def of(cls, outcomes: Iterable[Finding | Skipped]) -> "Checked":
        distinct = dict.fromkeys(outcomes)
        return cls(
            tuple(each for each in distinct if isinstance(each, Finding)),
            tuple(each for each in distinct if isinstance(each, Skipped)),
        )


def finding(
    check: str,
    numbers: Iterable[Number | None],
    message: str,
    corroborated: bool = False,
    results: int = 1,
    gap: float = math.inf,
    change: Change | None = None,
) -> Finding:
    places = dict.fromkeys((each.cell, each.table) for each in numbers if each is not None)
    cells, tables = zip(*places, strict=True)
    return Finding(
        check, cells, message, tables, corroborated, results, gap, change, cells[0].quoted
    )


def relative_gap(value: float, right: float) -> float:
    return abs(value - right) / abs(right) if right else math.inf


def listed(names: Iterable[object], most: int = MOST_NAMED) -> str:
    distinct = list(dict.fromkeys(map(str, names)))
    if len(distinct) > most + 1:
        distinct = [*distinct[:most], f"{len(distinct) - most} more"]
    return " and ".join(filter(None, [", ".join(distinct[:-1]), distinct[-1]]))


def named(number: Number) -> str:
    taken = f" (read as the {number.taken_for})" if number.taken_for else ""
    return f"the {number.cell.stat.replace('_', ' ')} {number}{taken}"
