"""The roles read from a trace of wingsuit flying search, against the paper's equations."""

import numpy as np
import pytest

import swarmcheck
from swarmcheck.papers.wfs.flight import points_of, profile


@pytest.fixture(scope="module")
def points():
    options = {"population": 22, "velocity": 4, "store_mirrored": True}
    problem = swarmcheck.problem("rastrigin", dim=2)
    run = swarmcheck.minimize(
        problem, method="wfs", max_evals=66, seed=1, options=options, trace=True
    )
    return points_of(run.trace, 22)


def test_the_kept_points_are_as_many_as_equation_5_says(points):
    # N = 20 and alpha = 1/2, then 3/4, so P_max = 10, then 15.
    counts = points.groupby(["role", "m"]).size()
    assert counts["kept"].to_dict() == {2: 4, 3: 3}
    assert counts["new"].to_dict() == {1: 20, 2: 20, 3: 20}


def test_the_altitude_is_the_one_that_gives_the_centroid(points):
    for m, altitude in profile(points)[["m", "altitude"]].to_numpy():
        each = points[points["m"] == m]
        below = each[each["role"].isin(["kept", "new"]) & (each["f"] <= altitude)]
        expected = np.average(below[["x1", "x2"]], axis=0, weights=altitude - below["f"])
        (centroid,) = each.loc[each["role"] == "centroid", ["x1", "x2"]].to_numpy()
        assert centroid == pytest.approx(expected)
