"""Run-time distributions: the share of targets reached within a number of evaluations."""

from collections.abc import Mapping
from itertools import product
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from swarmcheck.audit.bbob.runs import FUNCTIONS, TARGETS
from swarmcheck.engine.arrays import Vector

ALL = "all"
GROUPS = {
    ALL: FUNCTIONS,
    "separable": range(1, 6),
    "moderate": range(6, 10),
    "ill-conditioned": range(10, 15),
    "multimodal": range(15, 20),
    "weakly structured": range(20, 25),
}
CENTRAL = (9, 19)  # in every instance their optimum lies near the centre of the box
SPENT = 0.95  # of the budget: a population may not fit into what remains of it
COLUMNS = [
    *("method", "dimension", "functions", "place", "targets_reached", "low", "high"),
    *("solved_runs", "runs", "source"),
    *("off_centre", "stopped_early", "ahead_of", "behind"),
]


def in_group(runs: pd.DataFrame, dimension: int, group: str) -> pd.DataFrame:
    return runs[(runs["dimension"] == dimension) & runs["function"].isin(GROUPS[group])]


def distribution(runs: pd.DataFrame, evaluations: Vector) -> Vector:
    """The share of all pairs of run and target that are reached within each of `evaluations`."""
    needed = np.sort(np.concatenate(runs["evaluations_to_targets"].tolist()))
    return np.searchsorted(needed, evaluations, "right") / (len(runs) * TARGETS.size)


def standings(runs: pd.DataFrame, evaluations_per_dim: int) -> pd.DataFrame:
    """A row of `COLUMNS` for each dimension, group of functions and method, the best first."""
    tables = []
    for dimension, group in product(sorted(set(runs["dimension"])), GROUPS):
        methods = in_group(runs, dimension, group).groupby("method")
        budget = evaluations_per_dim * dimension
        table = pd.DataFrame([{"method": name} | _reached(own, budget) for name, own in methods])
        table["place"] = table["targets_reached"].rank(method="min", ascending=False).astype(int)
        table = table.sort_values("place", kind="stable")
        for how in ("ahead of", "behind"):
            table[how.replace(" ", "_")] = _related(table.to_dict("records"), how)
        tables.append(table.assign(dimension=dimension, functions=group))
    return pd.concat(tables, ignore_index=True)[COLUMNS]


def relation(own: Mapping[str, Any], rival: Mapping[str, Any]) -> str:
    """Of two rows: `ahead of` or `behind` if their intervals lie apart, else `close to`.

    Without intervals it is `undecided`.
    """
    if pd.isna(own["low"]) or pd.isna(rival["low"]):
        return "undecided"
    if own["low"] > rival["high"]:
        return "ahead of"
    return "behind" if own["high"] < rival["low"] else "close to"


def _related(rows: list[dict[str, Any]], how: str) -> list[str]:
    return ["; ".join(r["method"] for r in rows if relation(own, r) == how) for own in rows]


def _reached(runs: pd.DataFrame, budget: int) -> dict[str, object]:
    reached = np.array([np.sum(np.asarray(e) <= budget) for e in runs["evaluations_to_targets"]])
    shares = runs.assign(share=reached / TARGETS.size)
    shares = shares.pivot(index="function", columns="instance")["share"]
    unsolved = reached < TARGETS.size
    low, high = _interval(shares.to_numpy())
    return {
        "targets_reached": reached.mean() / TARGETS.size,
        "low": low,
        "high": high,
        "solved_runs": int((~unsolved).sum()),
        "runs": len(runs),
        "source": runs["source"].iloc[0],
        "off_centre": shares.drop(list(CENTRAL), errors="ignore").mean(axis=None),
        "stopped_early": int((unsolved & (runs.get("evaluations", budget) < SPENT * budget)).sum()),
    }


def _interval(shares: np.ndarray) -> tuple[float | None, float | None]:
    """Student's, at 95%, from shares by function and instance; one instance gives none.

    One erratic function can hold all the variance, so the degrees of freedom are those of one.
    """
    functions, instances = shares.shape
    if instances < 2:
        return None, None
    error = np.sqrt(shares.var(axis=1, ddof=1).sum() / instances) / functions
    reach = stdtrit(instances - 1, 0.975) * error
    return max(shares.mean() - reach, 0.0), min(shares.mean() + reach, 1.0)
