"""Sums of mid-ranks over many problems, by any statistic of our runs or of the printed tables."""

from collections.abc import Mapping, Sequence

from swarmcheck.analysis.comparison import printed_values
from swarmcheck.analysis.ranks import ALL_DIGITS, direction, rank
from swarmcheck.analysis.results import Result, Results
from swarmcheck.analysis.standings import Standings
from swarmcheck.analysis.summaries import statistic
from swarmcheck.analysis.verdicts import SOLVED
from swarmcheck.study.paper import Paper

Scores = dict[str, float | None]  # by algorithm, on one problem; the lowest is best


def below_minimum(value: float, optimum: float | None) -> bool:
    """By more than rounding, as only a point outside the box can be."""
    return optimum is not None and bool(optimum - value > SOLVED * max(1.0, abs(optimum)))


def score(result: Result, name: str) -> float | None:
    """None, which ranks last, if a run ended below the minimum."""
    if below_minimum(result.values.min(), result.optimum):
        return None
    return direction(name, result.sign == -1) * statistic(result, name)


def our_scores(
    results: Results, name: str, readings: Mapping[str, str] | None = None
) -> dict[str, Scores]:
    """By problem. Algorithms are in their main reading, unless `readings` names another."""
    return {
        case.label: {
            algorithm: score(
                results.one(case.label, algorithm, (readings or {}).get(algorithm)), name
            )
            for algorithm in results.algorithms
        }
        for case in results.cases
    }


def printed_scores(
    paper: Paper, tables: list[str], name: str, algorithms: Sequence[str]
) -> dict[str, Scores]:
    maximised = {label for label, case in paper.cases.items() if case.declared.maximised}
    values = {
        (problem, algorithm): direction(name, problem in maximised) * value
        for (problem, algorithm), value in printed_values(paper, tables, name).items()
    }
    return {
        problem: {algorithm: values.get((problem, algorithm)) for algorithm in algorithms}
        for problem, _ in values
    }


def rank_sums(scores: Mapping[str, Scores]) -> dict[str, float]:
    ranks = {("", problem): rank(row, "average", ALL_DIGITS) for problem, row in scores.items()}
    return Standings(ranks).totals


def places(sums: Mapping[str, float]) -> dict[str, int]:
    """1 for the lowest sum; equal sums share the better place."""
    return {name: int(place) for name, place in rank(sums, "min", ALL_DIGITS).items()}


def extremes(scores: Scores, count: int) -> tuple[list[str], list[str]]:
    """The best `count`, best first, and the worst, worst first; a tie is never split."""
    from_best, from_worst = (rank(scores, ties, ALL_DIGITS) for ties in ("min", "max"))
    order = sorted(scores, key=from_best.__getitem__)
    best = [name for name in order if from_best[name] <= count]
    worst = [name for name in reversed(order) if from_worst[name] > len(order) - count]
    return best, [name for name in worst if name not in best]
