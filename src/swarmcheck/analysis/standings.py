"""Ranks in every row of printed tables, from our numbers and from the printed ones."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from swarmcheck.analysis.comparison import Compared, compare_table
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.ranks import Number, Ties, rank
from swarmcheck.errors import InputError
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import Selection
from swarmcheck.study.published import require_published

Place = tuple[str, str]  # a table and one of its rows


class Ranking(Selection):
    """`problems` limits the rows. The best number is first, and a missing one last."""

    tables: list[str]
    ties: Ties = "min"
    digits: int = 12
    """Numbers that agree to this many significant digits tie; by default, up to rounding error."""

    def require_tables(self, paper: Paper) -> None:
        require_published(paper, self.tables)


@dataclass(frozen=True)
class Standings:
    ranks: dict[Place, dict[str, float]]  # by column

    @property
    def totals(self) -> dict[str, float]:
        totals: dict[str, float] = defaultdict(float)
        for row in self.ranks.values():
            for column, place in row.items():
                totals[column] += place
        return dict(totals)

    def first_places(self, column: str) -> int:
        """Shared ones included."""
        return sum(row[column] == min(row.values()) for row in self.ranks.values())


def entries_of(ranking: Ranking, context: Context) -> dict[Place, list[Compared]]:
    """The rows of the tables, each algorithm in its main reading."""
    wanted = {case.label for case in context.paper.select(ranking.problems)}
    rows = defaultdict(list)
    for table in ranking.tables:
        for entry in compare_table(context.paper, context.config, table):
            main = entry.result is None or entry.result.is_main
            if main and (not wanted or entry.row in wanted):
                rows[table, entry.row].append(entry)
    return dict(rows)


def standings(
    ranking: Ranking, rows: Mapping[Place, list[Compared]], statistic: str, printed: bool = False
) -> Standings:
    """By one statistic of `entries_of`: ours, or else the printed one."""
    ranks = {}
    for place, entries in rows.items():
        if any(statistic not in entry.cells for entry in entries):
            raise InputError(f"{place[0]} does not print the {statistic} throughout {place[1]}")
        ranks[place] = rank_row(entries, statistic, ranking.ties, ranking.digits, printed)
    return Standings(ranks)


def rank_row(
    entries: list[Compared], statistic: str, ties: Ties, digits: int, printed: bool = False
) -> dict[str, float]:
    """By column. Unless all are to be `printed` ones, our numbers stand where we have them."""
    numbers: dict[str, Number] = {}
    quoted = []
    for entry in entries:
        cell = entry.cells[statistic].printed
        numbers[entry.column] = entry.number(statistic) if entry.result and not printed else cell
        quoted += [entry.column] * (cell.quoted or not entry.result)
    maximised = any(entry.result and entry.result.sign < 0 for entry in entries)
    return rank(numbers, ties, digits, statistic, maximised, quoted)
