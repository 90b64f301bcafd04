"""A paper whose runs and printed numbers a test makes up, so that it knows the right verdict."""

from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pyarrow as pa
import yaml

from swarmcheck.analysis.claims import decide_claims
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import sweeps_of
from swarmcheck.study.store import RUNS, write_runs

SPHERE = {"function": "sphere", "dim": 2}
NOTES = {"lost": "lost in the available text", "quoted": "quoted from another paper"}


def around(centre, spread=0.01, runs=30):
    """Evenly spaced runs with this mean and median."""
    return centre + spread * np.linspace(-1, 1, runs)


def exactly(value, runs=30):
    return np.full(runs, float(value))


def rows(*pairs):
    """Problems f0, f1, ... from the final value of A, B, ... on each, the same in every run."""
    return {
        f"f{k}": dict(zip("ABCD", map(exactly, pair), strict=False)) for k, pair in enumerate(pairs)
    }


def as_printed(runs, stat="mean"):
    """Cells that print those values, to nine digits."""
    return [(p, name, stat, f"{runs[p][name][0]:.8e}") for p in runs for name in runs[p]]


def means(rows, stat="mean"):
    """Printed cells from {row: {column: text}}."""
    return [(row, column, stat, text) for row in rows for column, text in rows[row].items()]


def invent(runs, printed=(), problems=None, algorithms=None, experiments=None, **declared):
    """Writes it into the working folder. The paper's own algorithm is A.

    `runs` is {problem: {algorithm: final values, or columns of the run file}}, where a number
    stands for 30 runs close to it; an algorithm with several readings has a key (name, reading)
    for each. `printed` holds the cells of table01.
    """
    names = dict.fromkeys(k if isinstance(k, str) else k[0] for row in runs.values() for k in row)
    columns = {p: {key: _columns(given) for key, given in row.items()} for p, row in runs.items()}
    count = max(len(each["value"]) for row in columns.values() for each in row.values())
    usual = {"method": "pso", "readings": {"printed": {"evidence": ""}}}
    scale = declared.pop("scale", "full")
    experiment = {"budget": {"evaluations": 100}, "runs": declared.pop("planned", count)}
    experiments = experiments or {"main": list(runs)}
    declared = {
        "format_version": 1,
        "title": "Made up",
        "citation": "Made up",
        "algorithm": "A",
        "runs": declared.pop("runs_printed", 30),
        "algorithms": {name: usual | (algorithms or {}).get(name, {}) for name in names},
        "problems": {label: SPHERE | (problems or {}).get(label, {}) for label in runs},
        "experiments": {name: experiment | {"problems": on} for name, on in experiments.items()},
        "items": {"table01": {"kind": "summary", "caption": "", "experiments": list(experiments)}},
    } | declared
    folder = Path("made_up")
    (folder / "published").mkdir(parents=True, exist_ok=True)
    (folder / "paper.yaml").write_text(yaml.safe_dump(declared, sort_keys=False))
    if printed:
        lines = ["row,column,stat,printed,value,note", *(_line(*cell) for cell in printed)]
        (folder / "published/table01.csv").write_text("\n".join(lines) + "\n")
    paper, config = Paper(folder), Config(scale=scale)
    for sweep in sweeps_of(paper):
        tables = [_table(key, each) for key, each in columns[sweep.case.label].items()]
        write_runs(sweep.path(config), [pa.concat_tables(tables)], RUNS)
    return paper, config


def decided(claim, runs, printed=(), **more):
    """The row of claims.csv for one claim about such a paper."""
    with TemporaryDirectory() as folder, chdir(folder):
        paper, config = invent(runs, printed, **more)
        usual = {"where": "Section 1", "statement": "Made up.", "experiments": [*paper.experiments]}
        text = yaml.safe_dump({"claim": usual | claim}, sort_keys=False)
        (paper.folder / "claims.yaml").write_text(text)
        (row,) = decide_claims(paper, config)
    return row


def _columns(given):
    columns = given if isinstance(given, dict) else {"value": given}
    if np.isscalar(columns["value"]):
        return columns | {"value": around(columns["value"], abs(columns["value"]) / 1000)}
    return columns


def _table(key, columns):
    algorithm, reading = (key, "printed") if isinstance(key, str) else key
    given = {"algorithm": algorithm, "reading": reading} | columns
    count = len(columns["value"])
    every = {name: given.get(name) for name in RUNS.names}
    each_run = {n: [v] * count if v is None or np.isscalar(v) else v for n, v in every.items()}
    return pa.Table.from_pydict(each_run, RUNS)


def _line(row, column, stat, text):
    text, _, note = str(text).partition(" ")
    text, note = ("", text) if text == "lost" else (text, note)
    return f"{row},{column},{stat},{text},{text},{NOTES.get(note, '')}"
