"""From a contest's runs to ranks, a Friedman test and pairwise tests, for each stage."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from scipy.stats import binomtest, friedmanchisquare

from swarmcheck.analysis.ranks import rank, ranked
from swarmcheck.analysis.significance import RESOLUTION, holm
from swarmcheck.audit.contender import ERROR_FLOOR
from swarmcheck.audit.fair.contest import Contest
from swarmcheck.audit.fair.lead import ENDS, WAYS, lead_below_floor, lead_survives
from swarmcheck.audit.fair.places import intervals, run_picks
from swarmcheck.audit.fair.runs import STAGES

DIGITS = 8  # medians that agree in as many digits tie
COLUMNS = [
    *("paper", "algorithm", "own", "entrants", "problems"),
    *(f"{what}_{stage}" for what in ("rank", "place") for stage in STAGES),
    *(f"unfloored_place_{stage}" for stage in STAGES),
    "lead_survives",
    *(f"{what}_{stage}" for stage in STAGES for what in ("friedman_p", "wins", "losses", "p")),
    *(f"{way}_{stage}_{end}" for way in WAYS for stage in STAGES for end in ENDS),
    *("runs", "lead_below_floor"),
]


def standings(contest: Contest, runs: pd.DataFrame) -> pd.DataFrame:
    """A row of `COLUMNS` for each algorithm. Wins and losses are the own one's against it."""
    minima = {case.label: case.f_opt for case in contest.cases}
    table = pd.DataFrame(index=contest.algorithms)
    for stage in STAGES:
        staged = runs[runs["stage"] == stage]
        ranks = ranks_by_problem(staged, minima)[contest.algorithms]
        table[f"rank_{stage}"] = ranks.mean()
        table[f"place_{stage}"] = _places(ranks)
        table[f"unfloored_place_{stage}"] = _places(ranks_by_problem(staged, minima, floor=0))
        for way, floor in zip(WAYS, (ERROR_FLOOR, 0), strict=True):
            low, high = intervals(_resampled_ranks(staged, contest.algorithms, minima, floor))
            place = table[f"{way}_{stage}"]
            table[f"{way}_{stage}_low"] = np.minimum(low, place)
            table[f"{way}_{stage}_high"] = np.maximum(high, place)
        table[f"friedman_p_{stage}"] = friedman(ranks)
        table = table.join(sign_tests(ranks, contest.own).add_suffix(f"_{stage}"))
    table = table.assign(problems=len(minima), runs=runs["run"].nunique())
    own, row = table.index == contest.own, table.loc[contest.own]
    table = table.assign(
        paper=contest.paper.id,
        algorithm=table.index,
        own=own,
        entrants=len(table),
        lead_survives=np.where(own, lead_survives(row), ""),
        lead_below_floor=own & lead_below_floor(row),
    )
    return table.sort_values("rank_after", kind="stable")[COLUMNS].reset_index(drop=True)


def ranks_by_problem(
    runs: pd.DataFrame, minima: Mapping[str, float | None], floor: float = ERROR_FLOOR
) -> pd.DataFrame:
    """By the median error, or by the median value where the minimum is unknown."""
    ranks = {}
    for problem, own in runs.groupby("problem", sort=False):
        medians = own.groupby("algorithm")["value"].median()
        scores = _scores(medians.to_numpy(), minima[problem], floor)
        ranks[problem] = rank(dict(zip(medians.index, scores, strict=True)), "average", DIGITS)
    return pd.DataFrame(ranks).T


def _scores(medians: np.ndarray, minimum: float | None, floor: float) -> np.ndarray:
    if minimum is None:
        return medians
    return np.maximum(medians - minimum, max(floor, RESOLUTION * abs(minimum)))


def _resampled_ranks(
    runs: pd.DataFrame, algorithms: list[str], minima: Mapping[str, float | None], floor: float
) -> np.ndarray:
    """By problem, resample of its runs and algorithm."""
    values = runs.pivot(index=["problem", "run"], columns="algorithm", values="value")[algorithms]
    ranks = []
    for problem, picks in zip(minima, run_picks(len(minima), runs["run"].nunique()), strict=True):
        medians = np.median(values.loc[problem].to_numpy()[picks], axis=1)
        ranks.append(ranked(_scores(medians, minima[problem], floor), "average", DIGITS))
    return np.array(ranks)


def friedman(ranks: pd.DataFrame) -> float:
    """Its p value. For two algorithms the test is the sign test."""
    if (ranks.nunique(axis=1) == 1).all():
        return 1.0
    if ranks.shape[1] == 2:
        return float(sign_tests(ranks, ranks.columns[0])["p"].iloc[0])
    return float(friedmanchisquare(*ranks.to_numpy().T).pvalue)


def sign_tests(ranks: pd.DataFrame, own: str) -> pd.DataFrame:
    """Against each rival over the problems, two-sided and with Holm's correction.

    Unlike a test of mean ranks, its answer for two algorithms does not depend on the others.
    """
    lead = ranks.drop(columns=own).sub(ranks[own], axis=0)
    wins, losses = (lead > 0).sum(), (lead < 0).sum()
    p = [binomtest(w, n).pvalue if n else 1.0 for w, n in zip(wins, wins + losses, strict=True)]
    table = pd.DataFrame({"wins": wins, "losses": losses}, dtype="Int64")
    return table.assign(p=holm(np.array(p)))


def _places(ranks: pd.DataFrame) -> pd.Series:
    return ranks.sum().rank(method="min").astype(int)
