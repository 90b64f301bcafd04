"""Findings are grouped by cause and graded; copies and opposite signs are told from chance."""

import numpy as np
import pytest

from swarmcheck.audit.arithmetic.table import check_table
from swarmcheck.reader.printed import Printed

CONCLUSION, HARMLESS, ROUNDING = (
    "changes a conclusion",
    "impossible but harmless",
    "within rounding",
)


def table(**rows):
    """Each row is a line like "best 1.0 mean 2.5" for each of the columns A, B, C."""
    return [
        Printed(row.replace("_", " "), column, stat, text, float(text))
        for row, lines in rows.items()
        for column, line in zip("ABC", lines, strict=False)
        for stat, text in zip(line.split()[::2], line.split()[1::2], strict=True)
    ]


def grades(cells, **known):
    return [found.grade for found in check_table(cells, **known).findings]


def checks(cells, **known):
    return [found.check for found in check_table(cells, **known).findings]


@pytest.mark.parametrize(
    ("own", "rival", "expected"),
    [
        ("mean 99.5001", "mean 100.000", [CONCLUSION]),
        ("mean 99.5001", "mean 101.001", [HARMLESS]),  # at the optimum it would still lead
        ("mean 99.9891", "mean 100.000", [CONCLUSION]),  # 0.011% below
        ("mean 99.9911", "mean 100.000", [ROUNDING]),  # 0.009% below
        ("best 1.001 mean 100.1 std 0.011", "best 100.000", [HARMLESS] * 2),  # an exponent slipped
    ],
)
def test_a_value_beyond_the_optimum_matters_if_it_beats_a_rival_at_the_optimum(
    own, rival, expected
):
    assert grades(table(f=[own, rival]), minima={"f": 100}, runs=10) == expected


@pytest.mark.parametrize(("ranks", "expected"), [((2, 1, 3), CONCLUSION), ((1, 3, 2), HARMLESS)])
def test_a_wrong_rank_matters_if_it_gives_first_place(ranks, expected):
    lines = [f"mean {k}.5 rank {rank}" for k, rank in enumerate(ranks)]
    assert grades(table(f=lines)) == [expected]


@pytest.mark.parametrize(("total", "expected"), [(7, CONCLUSION), (10, HARMLESS), (15, HARMLESS)])
def test_a_wrong_total_matters_if_it_gives_a_better_place(total, expected):
    rows = {f"f{k}": ["rank 1", "rank 2", "rank 3"] for k in range(4)}
    assert grades(table(**rows, Total=["total 4", "total 8", f"total {total}"])) == [expected]


@pytest.mark.parametrize(
    ("p", "corrected", "expected"),
    [("0.061", "0.041", CONCLUSION), ("0.041", "0.021", HARMLESS), ("0.081", "0.061", HARMLESS)],
)
def test_a_wrong_p_matters_if_it_gives_significance(p, corrected, expected):
    assert grades(table(f=[f"p {p} p_corrected {corrected}"])) == [expected]


def test_findings_share_a_cause_if_they_share_a_result_or_a_pattern():
    def causes(cells, **known):
        found = check_table(cells, **known).findings
        return len(found), len({each.cause for each in found})

    slip = "best -1.5 mean 100.1 std 0.011"
    assert causes(table(f=[slip]), minima={"f": 0}, runs=10) == (2, 1)
    assert causes(table(f=[slip, slip]), minima={"f": 0}, runs=10) == (4, 2)
    below = "best -2.5 mean -1.5"
    assert causes(table(f=[below], g=[below]), minima={"f": 0, "g": 0}) == (2, 1)
    assert causes(table(f=[below, below]), minima={"f": 0}) == (2, 2)
    worst = {f"f{k}": [f"median 9.99e-{k} mean 0.999e-{k} std 3.16e-{k}"] * 2 for k in range(6)}
    found = check_table(table(**worst), runs=10).findings
    assert [each.cause for each in found if each.check == "median_is_worst"] == [
        "The medians behave as worst runs (A and B)"
    ] * 2


def test_our_relabelling_does_not_count_against_a_result():
    rows = {f"f{k}": [f"median 9.99e-{k} mean 0.999e-{k} std 3.16e-{k}"] for k in range(9)}
    assert checks(table(**rows, g=["median 1.11 mean 1.51"]), runs=10) == ["median_is_worst"]
    impossible = table(**rows, g=["median 1.11 mean 7.51 std 0.11"])
    assert checks(impossible, runs=10) == ["median_is_worst", "order"]


@pytest.mark.parametrize(
    ("others", "faults"),
    [
        (["best -1.29 mean -1.21", "best -1.28 mean -1.11"], 0),
        (["best -1.29 mean -1.21"], 1),  # one result could be a slip
        (["best -1.29 mean -1.21", "best -7.28 mean -1.11"], 2),  # 7.28 is above the maximum
        (["best 1.21 mean 1.29", "best 1.11 mean 1.28"], 2),
    ],
)
def test_several_results_may_have_the_opposite_sign(others, faults):
    cells = table(f=["best 1.29 mean 1.25", *others])
    checked = check_table(cells, minima={"f": 1.297}, maximised=["f"])
    assert len(checked.findings) == faults
    assert any("opposite sign" in each.reason for each in checked.skipped) == (not faults)


def result(k):
    return f"mean {k + 1}.234 std 0.{k + 1}56"


@pytest.mark.parametrize(("same", "rows", "found"), [(5, 6, True), (4, 4, False), (5, 7, False)])
def test_copied_columns(same, rows, found):
    lines = {f"f{k}": [result(k), result(k if k < same else k + 20)] for k in range(rows)}
    findings = check_table(table(**lines)).findings
    assert [each.check for each in findings] == ["copy"] * found
    assert all(each.message.startswith("A and B: the two columns") for each in findings)


@pytest.mark.parametrize(("last", "found"), [(2, True), (3, False)])
def test_copied_rows(last, found):
    cells = table(f=map(result, (0, 1, 2)), g=map(result, (0, 1, last)))
    assert checks(cells) == ["copy"] * found


@pytest.mark.parametrize(
    "line",
    [
        "mean -{}.031628 std 0",
        "mean -{}.031628 std 6.71e-16",
        "mean {}.90E+03 std 1E+00",
        "mean {}.12345",
    ],
)
def test_solved_problems_and_few_digits_are_no_copies(line):
    assert checks(table(**{f"f{k}": [line.format(k)] * 3 for k in range(1, 9)})) == []


def test_like_algorithms_that_fall_into_the_same_traps_are_no_copies():
    """Each run ends at the minimum or, one time in ten, at one local minimum."""
    rng = np.random.default_rng(1)
    for _ in range(100):
        rows = {}
        for k in range(12):
            runs = -rng.uniform(1, 10) + rng.random() * (rng.random((3, 30)) < 0.1)
            rows[f"f{k}"] = [f"mean {each.mean():.4f} std {each.std():.4f}" for each in runs]
        assert "copy" not in checks(table(**rows))
