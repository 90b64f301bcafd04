"""Print a table or figure of a paper with its verdicts, computing nothing.

It comes from the newest results in the output folder, or else from the reference.

examples:
  swarmcheck show wso table03
  swarmcheck show fssa fig06 --json
"""

import argparse
import json
import re
from collections import Counter
from contextlib import chdir
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from swarmcheck.cli.catalogue import add_results_options, named_folder, outline, papers_meant
from swarmcheck.cli.columns import aligned
from swarmcheck.errors import InputError, unknown
from swarmcheck.study.folders import paper_folders, paper_id
from swarmcheck.study.layout import SCALES, Layout, is_figure, layouts_in, newest, reference_for


class Source(NamedTuple):
    root: Path
    scale: str  # or "reference"
    paper: str

    def file(self, item: str) -> Path:
        files = Layout(self.scale, self.root).item(self.paper, item)
        return files["png" if is_figure(item) else "md"]

    def cells(self, item: str) -> list[dict[str, str]]:
        from swarmcheck.findings.spreadsheet import read_rows

        layout = Layout(self.scale, self.root)
        if self.scale == "reference":
            return [row for row in read_rows(layout.cells(self.paper)) if row["table"] == item]
        path = layout.item(self.paper, item)["json"]
        try:
            rows = json.loads(path.read_bytes())["cells"]
        except (ValueError, KeyError):
            raise InputError(f"{path} is damaged; delete it and run again") from None
        return [{key: "" if v is None else str(v) for key, v in row.items()} for row in rows]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paper", help="a paper's id or folder")
    parser.add_argument("item", nargs="?", help="such as table03 or fig04; see `swarmcheck list`")
    add_results_options(parser)
    parser.add_argument("--json", action="store_true", help="print the cells as JSON")


def main(arguments: argparse.Namespace) -> int:
    folder, item, captions = _named(arguments)
    source = _newest(arguments, folder, item)
    cells, file = source.cells(item), source.file(item)
    outdated = "" if source.scale == "reference" else _why_outdated(source, folder, item)
    if arguments.json:
        is_reference = source.scale == "reference"
        facts = {
            "paper": source.paper,
            "item": item,
            "caption": captions[item],
            "source": "reference" if is_reference else "results",
            "scale": "full" if is_reference else source.scale,
            "file": str(file),
            "outdated": outdated,
        }
        print(json.dumps({**facts, "cells": cells}, indent=2))
        return 0
    if source.scale == "reference":
        print(f"From the reference that comes with swarmcheck, not computed here: {file}\n")
    else:
        print(f"From your results at scale {source.scale}: {file}\n")
    if outdated:
        print(f"Out of date, as {outdated}. `swarmcheck run` renews it.\n")
    if file.suffix == ".md":
        print(_for_terminal(file.read_text(encoding="utf-8")))
    else:
        columns = ["row", "column", "stat", "reading", "ours", "printed", "verdict"]
        print(f"{source.paper.upper()}, {item}: {captions[item]}")
        if cells:
            print(aligned([columns, *([cell[name] for name in columns] for cell in cells)]))
    if counts := Counter(cell["verdict"] for cell in cells):
        print("\nCells:", ", ".join(f"{count} {name}" for name, count in counts.most_common()))
    return 0


def _named(arguments: argparse.Namespace) -> tuple[Path, str, dict[str, str]]:
    """The paper's folder, the item and all captions. wso_table03 and `wso table3` serve too."""
    paper, item = arguments.paper, arguments.item
    if item is None and (joined := re.fullmatch(r"(.+)_((?:table|fig)\w+)", paper)):
        paper, item = joined.groups()
    folders = paper_folders(papers_meant(arguments.papers, [paper]))
    paper = paper_id(folder) if (folder := named_folder(paper)) else paper
    if paper not in folders:
        raise unknown("paper", paper, folders)
    captions = outline(folders[paper]).captions
    if item is None:
        raise InputError(f"name an item of {paper}: {', '.join(captions)}")
    if item not in captions:
        item = re.sub(r"^(table|fig)(\d)$", r"\g<1>0\2", item)
    if item not in captions:
        raise unknown("item", item, captions)
    return folders[paper], item, captions


def _newest(arguments: argparse.Namespace, folder: Path, item: str) -> Source:
    paper = paper_id(folder)

    def file(layout: Layout) -> list[Path]:
        return [Source(layout.root, layout.name, paper).file(item)]

    kept = [reference_for(paper, folder, arguments.out)] * (arguments.scale not in SCALES)
    found = newest(layouts_in(arguments.out, arguments.scale), file) or newest(kept, file)
    if not found:
        scale = f" --scale {arguments.scale}" if arguments.scale in SCALES else ""
        raise InputError(
            f"{arguments.out.resolve()} holds no {item} of {paper}; "
            f"compute it with `swarmcheck run {paper}_{item}{scale}`"
        )
    return Source(found.root, found.name, paper)


def _why_outdated(source: Source, folder: Path, item: str) -> str:
    from swarmcheck.workflow.staleness import UNRECORDED, ledger_in

    layout, job, folder = Layout(source.scale), f"{source.paper}_{item}", folder.resolve()
    with chdir(source.root):
        if not layout.record(job).exists():
            return UNRECORDED
        settings = json.loads(layout.item(source.paper, item)["json"].read_bytes())["settings"]
        try:
            ledger = ledger_in(layout, folder, settings)
        except InputError as error:  # what is stored can be shown all the same
            return f"its paper no longer loads ({error})"
        return ledger.why(ledger.first_cause(job).name)


def _for_terminal(markdown: str) -> str:
    """Our own Markdown with its tables aligned and its escapes undone."""
    blocks = []
    for is_table, lines in groupby(markdown.splitlines(), lambda line: line.startswith("| ")):
        rows = [line[2:-2].split(" | ") if is_table else [line.lstrip("# ")] for line in lines]
        rows = [[re.sub(r"\\(.)", r"\1", text) for text in row] for row in rows]
        blocks.append(aligned([row for row in rows if set(row) != {"---"}]))
    return "\n".join(blocks)
