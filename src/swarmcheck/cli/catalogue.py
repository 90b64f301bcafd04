"""The papers that a command can name, read without the seconds that checking them takes."""

import argparse
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from swarmcheck.errors import InputError
from swarmcheck.home import OUR_PAPERS
from swarmcheck.study.folders import paper_folders
from swarmcheck.study.layout import REFERENCE, SCALES


class Outline(NamedTuple):
    title: str
    citation: str
    captions: dict[str, str]  # by item


def add_papers_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--papers",
        type=Path,
        metavar="FOLDER",
        help="a paper's folder, or a folder of them, in place of the five papers",
    )


def add_results_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--scale", choices=(*SCALES, REFERENCE.name), help="look only there")
    parser.add_argument("--out", type=Path, default=Path(), help="the output folder (default: .)")
    add_papers_option(parser)


def named_folder(word: str) -> Path | None:
    """The paper folder that a word is, or that its item belongs to: mine, mine_table01."""
    for candidate in (
        word,
        re.sub(r"_(table|fig|notebook|calibration|verify|rejudge)\w*$", "", word),
    ):
        try:
            if candidate and Path(candidate, "paper.yaml").is_file():
                return Path(candidate)
        except OSError:  # the word is too long to be a path
            pass
    return None


def papers_meant(given: Path | None, words: Iterable[str]) -> Path:
    """The folder given, or the one that a word names, or else ours."""
    folders = {folder.resolve() for folder in map(named_folder, words) if folder}
    if given is None and len(folders) > 1:
        raise InputError("name one paper folder, or give --papers the folder that holds them all")
    return (given or next(iter(folders), OUR_PAPERS)).resolve()


def outlines(papers: Path) -> dict[str, Outline]:
    return {name: outline(folder) for name, folder in paper_folders(papers).items()}


def outline(folder: Path) -> Outline:
    from swarmcheck.study.declarations import Declaration
    from swarmcheck.study.schema import located, parse, read_yaml

    content = read_yaml(folder / "paper.yaml")
    with located(folder / "paper.yaml"):
        declared = parse(Declaration, content)
    captions = {name: str(item.get("caption", "")) for name, item in declared.items.items()}
    return Outline(declared.title, declared.citation, captions)
