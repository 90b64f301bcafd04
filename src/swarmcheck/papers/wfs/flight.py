"""The part that each point plays in a traced run of wingsuit flying search.

After an iteration the kernel holds the kept points in rank order, their neighbours in the same
order, the centroid and the random point. Only the kept points cost no evaluation.
"""

import pandas as pd

from swarmcheck.engine.runner import Snapshot


def points_of(trace: list[Snapshot], population: int) -> pd.DataFrame:
    """A row for each point of each iteration m of a run in two dimensions: role, x1, x2 and f."""
    frames, spent = [], 0
    for snapshot in trace:
        fresh, spent = snapshot.evaluations - spent, snapshot.evaluations
        # An undefined centroid is skipped.
        extras = ["centroid", "random"] if fresh == population else ["random"]
        kept = len(snapshot.values) - fresh
        roles = ["kept"] * kept + ["new"] * (fresh - len(extras)) + extras
        x1, x2 = snapshot.positions.T
        columns = {"role": roles, "x1": x1, "x2": x2, "f": snapshot.values}
        frames.append(pd.DataFrame({"m": snapshot.iteration + 1, **columns}))
    return pd.concat(frames, ignore_index=True)


def profile(points: pd.DataFrame) -> pd.DataFrame:
    """The best value, the altitude and the worst value of each iteration."""
    rows = []
    for m, each in points.groupby("m"):
        # Lines 8 and 23 of Algorithm 1.
        altitude = each.loc[each["role"] == ("new" if m == 1 else "kept"), "f"].max()
        rows.append((m, each["f"].min(), altitude, each["f"].max()))
    return pd.DataFrame(rows, columns=["m", "best", "altitude", "worst"])
