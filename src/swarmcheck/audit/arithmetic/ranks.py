"""Ranks against the numbers that they rank."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from swarmcheck.audit.arithmetic.digits import LOCATIONS, Number
from swarmcheck.audit.arithmetic.findings import Change, Finding, Skipped, finding, listed, named
from swarmcheck.audit.arithmetic.sample import Sample

RANKED_BY = ("mean", "median", "best", "worst", "success_rate", "evaluations_mean", "time")

Scores = Mapping[str, Number]  # by column, on one problem; the lowest is first


def scores_of(samples: Sequence[Sample], name: str) -> dict[str, Number]:
    scores = {}
    for sample in samples:
        if number := sample.mean if name == "mean" else sample.get(name):
            highest_first = sample.maximised if name in LOCATIONS else name == "success_rate"
            scores[sample.column] = number.negated() if highest_first else number
    return scores


def possible_ranks(scores: Scores) -> dict[str, tuple[int, int]]:
    """The first and the last place that each column can take within the printed digits."""
    lows, highs = sorted(n.low for n in scores.values()), sorted(n.high for n in scores.values())
    return {
        column: (1 + bisect_left(highs, number.low), bisect_right(lows, number.high))
        for column, number in scores.items()
    }


def check_order(row: str, ranks: Scores, scores: Scores, strict: bool = False) -> Iterator[Finding]:
    """No column is ranked behind a clearly worse one; if `strict`, nor tied with it."""
    ranked = sorted((c for c in ranks if c in scores), key=lambda column: ranks[column].value)
    ahead: list[str] = []  # holds the worst column so far
    for _, group in groupby(ranked, key=lambda column: ranks[column].value):
        tied = list(group)
        worst = max(ahead + tied, key=lambda column: scores[column].low)
        better = min(tied, key=lambda column: scores[column].high)
        for worse in [worst] if strict else ahead:
            if scores[better].high < scores[worse].low:
                message = (
                    f"{row}: {better} has rank {ranks[better]} with {named(scores[better])}, and "
                    f"{worse} has rank {ranks[worse]} with {named(scores[worse])}."
                )
                numbers = [ranks[better], ranks[worse], scores[better], scores[worse]]
                yield finding("rank", numbers, message, change=_false_first(ranks, scores, strict))
                return
        ahead = [worst]


def _false_first(ranks: Scores, scores: Scores, strict: bool) -> Change | None:
    ranked = [column for column in ranks if column in scores]
    firsts = [column for column in ranked if ranks[column].value < 2]
    others = [scores[column].high for column in ranked if strict or column not in firsts]
    return not_first([column for column in firsts if any(h < scores[column].low for h in others)])


def not_first(columns: Sequence[str]) -> Change | None:
    if not columns:
        return None
    return Change(f"The printed numbers do not put {listed(columns)} first.", tuple(columns))


def false_place(
    column: str, printed: Scores, least: Mapping[str, float], most: Mapping[str, float]
) -> Change | None:
    """The right totals lie between `least` and `most`, and put this column further back."""
    place = 1 + sum(total.value < printed[column].value for total in printed.values())
    best = 1 + sum(most[other] < least[column] for other in printed)
    if best <= place:
        return None
    return Change(f"{column} has place {best} at best, and not {place}.", (column,))


def check_ranks(rows: Mapping[str, Sequence[Sample]]) -> Iterator[Finding | Skipped]:
    """A table does not say what it ranks by, so the statistic that fits best is taken."""
    ranked = {row: ranks for row, samples in rows.items() if (ranks := scores_of(samples, "rank"))}
    if any(rank.value % 0.5 for ranks in ranked.values() for rank in ranks.values()):
        yield Skipped("rank", "ranks with fractions are averages over runs that are not printed")
        return
    readings = []
    for name in RANKED_BY:
        scores = {row: scores_of(rows[row], name) for row in ranked}
        if 2 * sum(map(bool, scores.values())) > len(ranked):
            readings.append([each for r in ranked for each in _either_way(r, ranked[r], scores[r])])
    if readings:
        yield from min(readings, key=len)
    elif ranked:
        yield Skipped("rank", "the table does not print the numbers that it ranks")


def _either_way(row: str, ranks: Scores, scores: Scores) -> Iterator[Finding | Skipped]:
    found = list(check_order(row, ranks, scores))
    negated = {column: number.negated() for column, number in scores.items()}
    # Two ranks in reverse are simply exchanged; more show a problem that is maximised.
    if found and len(scores) > 2 and not any(check_order(row, ranks, negated)):
        yield Skipped("rank", f"{row} is ranked exactly in reverse, as if it were maximised")
    else:
        yield from found
