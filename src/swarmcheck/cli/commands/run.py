"""Run the workflow: sweeps, tables, figures, audits and the report.

A target is a paper (wso), an item (wso_table03), `audit`, or the folder of a paper of your own;
without one, everything is built. Any other argument goes to Snakemake. An interrupted run goes on
with the same command.

examples:
  swarmcheck run hiwfo --scale quick
  swarmcheck run wso_fig04 fssa_table06 --out review
  swarmcheck run mypaper --dry-run
"""

import argparse
import json
import os
import sys
from itertools import takewhile
from pathlib import Path

from swarmcheck.cli.catalogue import add_papers_option, named_folder, outlines, papers_meant
from swarmcheck.errors import InputError, unknown
from swarmcheck.home import HOME, OUR_PAPERS
from swarmcheck.study.folders import TAKEN, paper_id
from swarmcheck.study.layout import Layout

OTHER_RULES = ("notebook", "calibration", "verify", "rejudge")  # of each paper


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "swarmcheck run [TARGET ...] [options] [Snakemake's arguments]"
    parser.add_argument(
        "--scale",
        choices=("full", "quick", "smoke"),
        help="full (default): the paper's runs; quick: the first few; smoke: tiny budgets",
    )
    parser.add_argument("-c", "--cores", default="all", metavar="N", help="(default: all)")
    parser.add_argument(
        "--out",
        type=Path,
        default=Path(),
        metavar="FOLDER",
        help="where results/ and figures/ go (default: .)",
    )
    add_papers_option(parser)
    parser.add_argument(
        "-C",
        "--config",
        nargs="+",
        action="extend",
        default=[],
        metavar="KEY=VALUE",
        help="further settings, such as seed=2 or quick_runs=10",
    )
    # Targets stay among Snakemake's arguments, since only it knows which of its flags take values.
    parser.set_defaults(passed_on=[])


def main(arguments: argparse.Namespace) -> int:
    from swarmcheck.cli.progress import run_with_progress

    if arguments.cores != "all" and not (arguments.cores.isdigit() and int(arguments.cores)):
        raise InputError(
            f"--cores must be all or a whole number from 1 up, not {arguments.cores!r}"
        )
    if arguments.out.exists() and not arguments.out.is_dir():
        raise InputError(f"--out must be a folder, but {arguments.out} is a file")
    words = [word for word in arguments.passed_on if word != "--"]
    papers = papers_meant(arguments.papers, words)
    words = [each for word in words for each in _as_target(word, papers)]
    if not any(setting.startswith("papers=") for setting in arguments.config):
        _require_known(list(takewhile(lambda word: not word.startswith("-"), words)), papers)

    settings = [f"scale={arguments.scale}"] if arguments.scale else []
    if papers != OUR_PAPERS.resolve():
        settings.append(f"papers={_from(arguments.out, papers)}")
    settings += arguments.config
    arguments.out.mkdir(parents=True, exist_ok=True)
    if not os.access(arguments.out, os.W_OK):
        raise InputError(f"{arguments.out.resolve()} is read-only; name another folder with --out")
    command = [sys.executable, "-m", "snakemake", *words, "--snakefile", str(HOME / "Snakefile")]
    command += ["--directory", str(arguments.out), "--cores", arguments.cores]
    scales = [
        setting.removeprefix("scale=") for setting in settings if setting.startswith("scale=")
    ]
    last_words = Layout(scales[-1] if scales else "full", arguments.out).closing_words
    return run_with_progress(command + ["--config", *settings] * bool(settings), last_words)


def _as_target(word: str, papers: Path) -> list[str]:
    """A paper's folder stands for all that there is to build: its items, audits and report."""
    folder = named_folder(word)
    if folder is None:
        return [word]
    if folder != Path(word):
        return [Path(word).name]
    return ["all"] if folder.resolve() == papers else [paper_id(folder)]


def _from(out: Path, papers: Path) -> str:
    """Relative where the paper lies in the output folder, so that the two can move together."""
    inside = papers.is_relative_to(out.resolve()) and papers != out.resolve()
    path = str(papers.relative_to(out.resolve()) if inside else papers)
    return json.dumps(path, ensure_ascii=False)  # Snakemake reads the value as YAML


def _require_known(targets: list[str], papers: Path) -> None:
    known = [*TAKEN, "rejudge"]
    for name, paper in outlines(papers).items():
        known += [
            name,
            *(f"{name}_{item}" for item in [*paper.captions, *OTHER_RULES]),
        ]
    for target in targets:
        if target not in known and not target.startswith(("results/", "figures/", "audit_")):
            raise unknown("target", target, known)
