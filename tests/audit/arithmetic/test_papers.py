"""The audit of paper folders: a made-up one, and the five."""

import csv
import json
from functools import cache

import pytest
from papers import REPOSITORY, write_toy

from swarmcheck.audit.arithmetic.paper import check_paper
from swarmcheck.render.audits.arithmetic import write
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import QUOTED, read_published


def toy(root, edit=None, **tables):
    """Each table is lines of row, column, statistic, number and perhaps a note."""
    folder = write_toy(root, edit)
    for name, lines in tables.items():
        fields = [[*line.split(maxsplit=4), ""] for line in lines]
        text = "".join(f"{','.join([*each[:4], *each[3:5]])}\n" for each in fields)
        path = folder / "published" / f"{name}.csv"
        path.write_text(f"row,column,stat,printed,value,note\n{text}")
    return Paper(folder)


def checks(paper):
    return [found.check for found in check_paper(paper).findings]


def setting(**keys):
    return lambda declared: declared.update(keys)


def with_item(**item):
    return lambda declared: declared["items"].update(table02={"caption": "", **item})


def test_the_minimum_is_that_of_the_declared_problem(tmp_path):
    lines = ["f2 PSO mean -4.5"]  # f2 has the minimum -5
    assert checks(toy(tmp_path, table01=lines)) == []
    assert checks(toy(tmp_path, setting(prints="errors"), table01=lines)) == ["minimum"]


def test_a_maximised_problem_has_a_maximum(tmp_path):
    def edit(declared):
        declared["problems"]["f2"]["maximised"] = True

    assert checks(toy(tmp_path, edit, table01=["f2 PSO best 4.5", "f2 PSO mean 3.5"])) == []
    assert checks(toy(tmp_path, edit, table01=["f2 PSO best 5.5"])) == ["minimum"]


def test_declared_rounding_narrows_the_digits(tmp_path):
    lines = ["f1 PSO best 2.439", "f1 PSO mean 2.43"]
    assert checks(toy(tmp_path, table01=lines)) == []
    assert checks(toy(tmp_path, setting(digits="rounded"), table01=lines)) == ["order"]


def test_a_quoted_result_may_have_more_runs(tmp_path):
    lines = ["f1 Other mean 1.11", "f1 Other std 5.55"]  # above sqrt(10) times the mean
    assert checks(toy(tmp_path, table01=lines)) == ["deviation"]
    checked = check_paper(toy(tmp_path, table01=[f"{line} {QUOTED}" for line in lines]))
    assert not checked.findings
    assert "table01 (f1, Other)" in checked.skipped[0].reason


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        (["mean 2.51"], []),
        (["mean 3.51"], ["repeat"]),
        (["median 3.51"], ["median"]),
        (["success_rate 0"], []),
        (["success_rate 50"], ["success_rate"]),  # f1 has the target 0
        (["evaluations_mean 2501"], ["evaluations"]),  # the budget is 2000
        (["evaluations_mean 1901", "evaluations_std 611"], []),  # sqrt(2 × 1901 × 99) is 613
        (["evaluations_mean 1901", "evaluations_std 621"], ["evaluations"]),
    ],
)
def test_tables_of_the_same_runs_are_read_together(tmp_path, second, expected):
    edit = with_item(kind="summary", experiments=["main"])
    first, second = ["f1 PSO mean 2.5", "f1 PSO std 0.11"], [f"f1 PSO {line}" for line in second]
    assert checks(toy(tmp_path, edit, table01=first, table02=second)) == expected


@pytest.mark.parametrize(
    ("kind", "lines", "expected"),
    [
        ("ranks", ["f1 PSO rank 1", "f1 IWO rank 2"], []),
        ("ranks", ["f1 PSO rank 1", "f1 IWO rank 1"], ["rank"]),
        ("rank_totals", ["mean PSO total 1", "mean IWO total 2"], []),
        ("rank_totals", ["mean PSO total 2", "mean IWO total 2"], ["total"]),
    ],
)
def test_ranks_follow_the_table_that_their_item_names(tmp_path, kind, lines, expected):
    edit = with_item(kind=kind, experiments=["main"], tables=["table01"])
    means = ["f1 PSO mean 1.5", "f1 IWO mean 2.5"]
    assert checks(toy(tmp_path, edit, table01=means, table02=lines)) == expected


@pytest.mark.parametrize(
    ("t", "p", "expected"),
    # Tables of t with 9 degrees of freedom give 2.262 for 0.05, and 3.250 for 0.01.
    [("-2.262", "0.0500", []), ("-2.262", "0.0100", ["p_value"]), ("-3.250", "0.0100", ["test"])],
)
def test_a_t_test(tmp_path, t, p, expected):
    lines = ["f1 best_other mean 2.2251", "f1 PSO mean 1.5098", "f1 PSO std 1.0001"]
    lines += [f"f1 PSO t {t}", f"f1 PSO p {p}"]
    edit = with_item(kind="duels", experiments=["main"])
    assert checks(toy(tmp_path, edit, table01=[], table02=lines)) == expected


@pytest.mark.parametrize(
    ("x1", "x2", "cost", "expected"),
    [
        # The truss costs 100 (2 sqrt(2) x1 + x2), and 263.896 at its optimum.
        ("0.7887", "0.4082", "263.896", []),
        ("0.7887", "0.4082", "273.896", ["cost"]),
        ("0.7887", "1.4082", "363.896", ["infeasible"]),
        ("0.6887", "0.4082", "235.61", ["infeasible", "minimum"]),
    ],
)
def test_a_design(tmp_path, x1, x2, cost, expected):
    def edit(declared):
        declared["problems"]["f1"] = {"function": "three_bar_truss"}
        declared["items"]["table01"].update(kind="designs", problems=["f1"])

    lines = [f"PSO x1 design {x1}", f"PSO x2 design {x2}", f"PSO f best {cost}"]
    assert checks(toy(tmp_path, edit, table01=lines)) == expected


@pytest.mark.parametrize(
    ("method", "x1", "cost", "grade", "quoted"),
    [
        ("PSO", "0.6887", "235.61", "changes a conclusion", False),
        ("PSO", "0.78865513", "263.89019", "within rounding", False),  # g1 is 2e-5
        ("Other", "0.6887", "235.61", "impossible but harmless", True),
    ],
)
def test_a_design_matters_if_the_papers_lead_rests_on_it(tmp_path, method, x1, cost, grade, quoted):
    def edit(declared):
        declared["problems"]["f1"] = {"function": "three_bar_truss"}
        declared["items"]["table01"].update(kind="designs", problems=["f1"])

    lines = [f"{method} x1 design {x1}", f"{method} x2 design 0.40824829"]
    lines += [f"{method} f best {cost}", "IWO f best 264.51"]
    found = check_paper(toy(tmp_path, edit, table01=lines)).findings
    assert {(each.grade, each.quoted) for each in found} == {(grade, quoted)}
    assert len(found) == 2 and found[0].cause == found[1].cause


@pytest.mark.parametrize(
    ("cost", "expected"), [("5850.383", ["other_problem"]), ("5750.383", ["infeasible", "minimum"])]
)
def test_a_design_may_solve_the_problem_with_wider_bounds(tmp_path, cost, expected):
    def edit(declared):
        declared["problems"]["f1"] = {"function": "pressure_vessel"}
        declared["items"]["table01"].update(kind="designs", problems=["f1"])

    # The known optimum for lengths up to 240 and thicknesses in steps of 0.0625.
    design = enumerate(["0.7500", "0.3750", "38.860104", "221.365471"], 1)
    lines = [*(f"FA x{k} design {x}" for k, x in design), f"FA f best {cost}"]
    assert checks(toy(tmp_path, edit, table01=lines)) == expected


@pytest.mark.parametrize(("first", "matters"), [("PSO", True), ("IWO", False)])
def test_only_what_favours_the_papers_algorithm_changes_a_conclusion(tmp_path, first, matters):
    second = "IWO" if first == "PSO" else "PSO"
    lines = [f"f1 {first} mean 2.5", f"f1 {first} rank 1", f"f1 {second} mean 1.5"]
    (found,) = check_paper(toy(tmp_path, table01=[*lines, f"f1 {second} rank 2"])).findings
    assert (found.grade == "changes a conclusion") == matters


@pytest.mark.parametrize(("rms", "expected"), [("1.503", ["std_is_rms"]), ("1.001", [])])
def test_ranks_of_root_mean_squares_are_not_those_of_the_deviations(tmp_path, rms, expected):
    def edit(declared):
        with_item(kind="rank_totals", experiments=["main"], tables=["table01"])(declared)
        declared["items"]["table01"]["really"] = {"std": "rms"}

    # IWO's deviation is 0.2, and PSO's 1.12 or at most 0.08.
    lines = ["f1 PSO mean 1.0001", f"f1 PSO std {rms}", "f1 IWO mean 2.0001", "f1 IWO std 2.0101"]
    totals = ["std PSO total 1", "std IWO total 2"]
    assert checks(toy(tmp_path, edit, table01=lines, table02=totals)) == expected


@pytest.mark.parametrize("lines", [[], ["f1 PSO best 2.5", "f1 PSO mean 1.5"]])
def test_the_outputs_need_no_runs_and_name_published_cells(tmp_path, monkeypatch, lines):
    monkeypatch.chdir(tmp_path)
    paper = toy(tmp_path, setting(ocr=True), table01=lines)
    write([paper], Config())
    folder = tmp_path / "results/full/audit"
    rows = list(csv.DictReader((folder / "arithmetic.csv").read_text().splitlines()))
    document = json.loads((folder / "items/arithmetic.json").read_text())
    assert len(rows) == len(document["sheets"]) - 2 == len(lines) // 2
    for row in rows:
        assert (row["paper"], row["check"], row["text_damage_possible"]) == ("toy", "order", "yes")
        cells = json.loads(row["cells"])
        assert cells == [["table01", *key] for key in read_published(paper, "table01")]


@cache
def findings_of(paper):
    return check_paper(Paper(REPOSITORY / "config/papers" / paper)).findings


FIRM, CELL = False, True  # whether damage to the text could be the cause
WORST_AS_MEDIAN = ["DA", "JS", "SSA", "Chimp", "MVO", "DE"]


@pytest.mark.parametrize(
    ("paper", "table", "check", "begins", "says", "damage"),
    [
        ("hiwfo", 3, "deviation", "f3(10), IWO", "4.588", CELL),
        ("hiwfo", 5, "infeasible", "Welded beam, HIWFO", "g3 by 19.7%", FIRM),
        ("hiwfo", 5, "cost", "Welded beam, HIWFO", "costs 1.7069", CELL),
        ("hiwfo", 6, "infeasible", "Spring, HIWFO", "g2 by 0.43%", FIRM),
        ("hiwfo", 6, "minimum", "Spring, HIWFO", "mean 0.01265", FIRM),
        ("hiwfo", 8, "infeasible", "Speed reducer, HIWFO", "g6 by 6.9", FIRM),
        ("hiwfo", 8, "minimum", "Speed reducer, HIWFO", "mean 2990.461", FIRM),
        ("wso", 7, "infeasible", "The standard spring, WSO", "without the term", FIRM),
        ("wso", 8, "infeasible", "Welded beam, WSO", "g3 by 0.0033", FIRM),
        ("wso", 10, "infeasible", "Pressure vessel, WSO", "g2 by 0.0037", FIRM),
        *[("wso", n, "median_is_worst", c, "", FIRM) for n in (3, 4) for c in WORST_AS_MEDIAN],
        ("wso", 3, "minimum", "F7, PSO", "-275", FIRM),
        ("wso", 4, "minimum", "F43, PSO", "-2.02", FIRM),
        ("wso", 5, "repeat", "F6, 50", "1.505E-08", FIRM),
        ("wso", 5, "repeat", "F29, 50", "3.83E+03", FIRM),
        ("wso", 5, "repeat", "F35, 50", "5.02E-08", CELL),
        ("wso", 5, "median", "F40, 500", "", CELL),
        ("wso", 6, "p_value", "Unimodal", "2.57E-06", FIRM),
        *[("wfs", n, "std_is_rms", "The whole table", "", FIRM) for n in range(1, 6)],
        *[("wfs", 1, "three_runs", column, "", FIRM) for column in ("MBO", "MS", "EHO")],
        ("wfs", 2, "order", "Easom, BOA", "", FIRM),
        ("fssa", 4, "deviation", "f25, 50", "0.0156", CELL),
        *[("fssa", 6, "deviation", r, "", CELL) for r in ("f6, SFLA", "f19, SFLA", "f27, G-PSO")],
        *[("fssa", 8, "evaluations", r, "", CELL) for r in ("f5, M", "f10, G-PSO", "f27, M")],
        *[("fssa", 10, "success_rate", r, "", CELL) for r in ("f25, FSSA", "f19, G", "f27, GSA")],
        ("fssa", 7, "rank", "f6", "", CELL),
        ("fssa", 11, "test", "f28, FSSA: t is", "-49.9", CELL),
        ("wsa", 2, "test", "lambda, RPD", "7.731", CELL),
        ("wsa", 2, "p_value", "RPD", "18 degrees", FIRM),
        ("wsa", 2, "test", "SN", "214.5 for tau", FIRM),
        ("wsa", 3, "total", "SN", "-40.92 for lambda", CELL),
        ("wsa", 5, "deviation", "EM(10), WSA", "above 2.56", CELL),
        ("wsa", 5, "minimum", "MC(2), WSA", "-1.91327", CELL),
        ("wsa", 6, "rank", "MR", "4.356E-5", CELL),
        ("wsa", 11, "order", "f68, 50", "", CELL),
    ],
)
def test_the_main_findings(paper, table, check, begins, says, damage):
    (found,) = [
        found
        for found in findings_of(paper)
        if (found.tables[0], found.check) == (f"table{table:02}", check)
        and found.message.startswith(begins)
    ]
    assert says in found.message
    assert found.text_damage_possible == damage


@pytest.mark.parametrize(
    ("paper", "table"), [("wso", 11), ("wfs", 6), ("fssa", 9), ("wsa", 8), ("hiwfo", 4)]
)
def test_sound_tables_have_no_finding(paper, table):
    assert not [found for found in findings_of(paper) if found.tables[0] == f"table{table:02}"]


def test_what_is_possible_as_printed_has_no_finding():
    assert not [found for found in findings_of("wsa") if "MGP" in found.message]
    assert not [
        found for found in findings_of("wso") if found.message.startswith(("F16, JS", "F20"))
    ]
    vessel = [found for found in findings_of("hiwfo") if "vessel, FA" in found.message]
    assert [found.check for found in vessel] == ["other_problem"]


def test_one_exponent_is_one_cause():
    slips = [
        found for found in findings_of("wso") if found.message.startswith("Speed reducer, WSO")
    ]
    assert len(slips) == 3
    assert {(found.cause, found.grade) for found in slips} == {
        (slips[0].cause, "impossible but harmless")
    }


def test_only_the_named_columns_show_a_pattern():
    def columns(paper, check):
        return {found.cells[0].column for found in findings_of(paper) if found.check == check}

    assert columns("wfs", "three_runs") == {"MBO", "MS", "EHO"}
    assert columns("wso", "median_is_worst") == set(WORST_AS_MEDIAN)
