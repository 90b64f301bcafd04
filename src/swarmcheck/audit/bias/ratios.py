"""From the bias audit's runs to its ratios: the changed median error over the plain one."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from swarmcheck.audit.bias.runs import CHANGES, FORMS
from swarmcheck.audit.contender import ERROR_FLOOR
from swarmcheck.audit.plan import CONTROL

BIASED_ABOVE = 10
RESAMPLES = 2000
HUGE = 1e300  # stands for the error of a run that found no finite value
COLUMNS = [
    "method",
    *(f"{change}_ratio" for change in CHANGES),
    *(f"{change}_{end}" for change in CHANGES for end in ("low", "high")),
    *("plain_error", "runs", "source"),
    *("bias", "close_call", "uses_axes", "near_random"),
]


def median_errors(runs: pd.DataFrame) -> pd.DataFrame:
    """A row for each method and function, and a column for each form."""
    floored = runs.assign(value=runs["value"].clip(ERROR_FLOOR, HUGE))
    medians = floored.groupby(["method", "function", "form"], sort=False)["value"].median()
    return medians.unstack(sort=False)[list(FORMS)]


def ratios(runs: pd.DataFrame) -> pd.DataFrame:
    """A row of `COLUMNS` for each method, the highest ratio for independent shifts first."""
    rows = [_row(method, own) for method, own in runs.groupby("method")]
    control = next((row for row in rows if row["method"] == CONTROL), None)
    table = pd.DataFrame([row | conclusions(row, control) for row in rows], columns=COLUMNS)
    return table.sort_values("independent_shift_ratio", ascending=False, kind="stable")


def conclusions(own: Mapping[str, Any], control: Mapping[str, Any] | None) -> dict[str, Any]:
    """The last four columns, from the others of a method's row and of random search's."""
    diagonal, independent, rotation = (own[f"{change}_ratio"] > BIASED_ABOVE for change in CHANGES)
    shift = max(CHANGES[:2], key=lambda change: own[f"{change}_ratio"])
    return {
        "bias": "centre" if diagonal else "diagonal" if independent else "none",
        "close_call": bool(own[f"{shift}_low"] <= BIASED_ABOVE < own[f"{shift}_high"]),
        "uses_axes": bool(rotation),
        "near_random": bool(
            control
            and own["method"] != CONTROL
            and own["plain_error"] * BIASED_ABOVE > control["plain_error"]
        ),
    }


def _row(method: str, runs: pd.DataFrame) -> dict[str, Any]:
    """The 95% interval resamples each function's runs, a run's four forms together."""
    by_run = runs.pivot(index=["function", "run"], columns="form", values="value")[list(FORMS)]
    functions, count = runs["function"].nunique(), runs["run"].nunique()
    errors = by_run.to_numpy().clip(ERROR_FLOOR, HUGE).reshape(functions, count, len(FORMS))
    picks = np.random.default_rng(0).integers(count, size=(RESAMPLES, functions, count, 1))
    typical = _typical(errors)
    resampled = _typical(np.take_along_axis(errors[None], picks, axis=2))
    low, high = np.quantile(resampled[:, 1:] / resampled[:, :1], [0.025, 0.975], axis=0)
    row = {"method": method, "plain_error": typical[0], "runs": count}
    for k, change in enumerate(CHANGES):
        row[f"{change}_ratio"] = typical[k + 1] / typical[0]
        row[f"{change}_low"], row[f"{change}_high"] = low[k], high[k]
    return row | {"source": runs["source"].iloc[0]}


def _typical(errors: np.ndarray) -> np.ndarray:
    """The geometric mean over functions of the median over runs; the last axis is the form."""
    return np.exp(np.log(np.median(errors, axis=-2)).mean(axis=-2))
