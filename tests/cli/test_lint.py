"""`swarmcheck lint`, on tables made up for the tests."""

import io
import json
import subprocess
import sys

import pytest
from tables import FORMATS

from swarmcheck.cli.main import main

POSSIBLE = (
    "F,,PSO\nF1,Best,1.00\n,Mean,2.00\n,Worst,3.00\nF2,Best,-9.00\n,Mean,-8.00\n,Worst,-7.00\n"
)
IMPOSSIBLE = POSSIBLE.replace("2.00", "3.50")


@pytest.fixture
def lint(tmp_path, capsys):
    def run(content, *flags):
        path = tmp_path / "table"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        status = main(["lint", str(path), *flags])
        printed = capsys.readouterr()
        return status, json.loads(printed.out) if "--json" in flags else printed.out + printed.err

    return run


def test_no_finding(lint):
    status, text = lint(POSSIBLE, "--runs", "30")
    assert status == 0
    for part in ("comma-separated", "no minimum is known for F1", "No finding in 6 numbers."):
        assert part in text


@pytest.mark.parametrize("saved", FORMATS)
def test_a_mean_above_the_worst_is_found_in_every_format(lint, saved):
    rows = [line.split(",") for line in IMPOSSIBLE.splitlines()]
    status, answer = lint(FORMATS[saved](rows), "--json")
    [finding] = answer["findings"]
    assert (status, finding["check"]) == (1, "order")
    assert {(cell["row"], cell["stat"], cell["printed"]) for cell in finding["cells"]} == {
        ("F1", "mean", "3.50"),
        ("F1", "worst", "3.00"),
    }


def test_the_gravest_cause_is_first_and_an_exact_file_is_never_called_damaged(lint):
    content = "F,,PSO,GA\nF1,Best,3.5,1.5\n,Mean,2.5,2.5\nF2,Best,-1.5,0\n,Mean,0.5,0.5\n"
    _, text = lint(content, "--minimum", "0")
    assert text.index("(F2, PSO), which changes a conclusion") < text.index("(F1, PSO), with no")
    assert "PSO cannot be ahead of GA" in text and "damage" not in text
    _, answer = lint(content, "--minimum", "0", "--json")
    assert [(each["grade"], bool(each["changes"])) for each in answer["findings"]] == [
        ("impossible but harmless", False),
        ("changes a conclusion", True),
    ]


def test_a_file_that_cannot_be_read(lint):
    status, text = lint("F;PSO\nF1;1,234")
    assert (status, "--decimal comma" in text) == (2, True)
    status, answer = lint("", "--json")
    assert (status, answer["error"].endswith("the file is empty")) == (2, True)
    assert lint("row,column,stat,printed,value,note\n")[0] == 2


def test_cells_that_were_not_read_are_named_and_counted(lint):
    status, text = lint(POSSIBLE.replace("-8.00", "-8.O0"))
    assert status == 0
    assert "line 6, column 3 (F2, PSO): '-8.O0' is not a number" in text
    assert text.endswith("1 place in the file could not be read.\n")


@pytest.mark.parametrize(
    ("minima", "rows"),
    [(["0"], {"F2"}), (["f2=-1e1", "0"], set()), (["-1e1"], set()), (["F1=2.5"], {"F1"})],
)
def test_minima(lint, minima, rows):
    _, answer = lint(POSSIBLE, "--json", *(word for m in minima for word in ("--minimum", m)))
    assert {cell["row"] for finding in answer["findings"] for cell in finding["cells"]} == rows


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (("--minimum", "F11=0"), "unknown problem 'F11'; did you mean 'F1'"),
        (("--minimum", "zero"), "--minimum zero: give a number"),
        (("--runs", "0"), "at least 1"),
        (("--encoding", "hex"), "unknown encoding 'hex'"),
        (("--stat", "meen"), "unknown statistic 'meen'; did you mean 'mean'"),
    ],
)
def test_wrong_flags(lint, flags, message):
    status, text = lint(POSSIBLE, *flags)
    assert status == 2
    assert message in text


def test_a_column_of_minima_is_used_unless_the_table_holds_errors(lint):
    assert lint("F,f_min,PSO\nF1,100,101.5\nF2,200,150.5")[0] == 1
    status, text = lint("F,f_min,PSO\nF1,100,1.5\nF2,200,50.5")
    assert (status, "may be errors" in text) == (0, True)


def test_a_row_of_totals_is_checked(lint):
    ranks = "Ranks\nF,PSO,GA\nF1,1,2\nF2,1,2\nF3,2,1\nTotal,4,{}"
    assert [lint(ranks.format(total))[0] for total in (5, 9)] == [0, 1]


def test_standard_input(monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(IMPOSSIBLE.encode())))
    assert main(["lint", "-", "--cells"]) == 1
    assert "F1, PSO, mean: 3.50" in capsys.readouterr().out


def test_nothing_slow_is_imported(tmp_path):
    (tmp_path / "table.csv").write_text(POSSIBLE)
    code = (
        "import sys; from swarmcheck.cli.main import main; main(['lint', sys.argv[1]]); "
        "sys.exit(bool({'numba', 'scipy', 'pandas', 'openpyxl'} & sys.modules.keys()))"
    )
    subprocess.run([sys.executable, "-c", code, tmp_path / "table.csv"], check=True)
