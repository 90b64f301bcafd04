"""Gather the items and claims of a paper, or of all papers, into CSV files and the report."""

import json
from collections import Counter
from pathlib import Path

from swarmcheck.analysis import cells, claims
from swarmcheck.analysis.verdicts import Verdict
from swarmcheck.files import write_text
from swarmcheck.findings.answers.reproduces import own_means
from swarmcheck.findings.computed import Computed
from swarmcheck.findings.document import Document
from swarmcheck.findings.items import read_document
from swarmcheck.findings.spreadsheet import Rows, read_rows, tally
from swarmcheck.render.formats import csv_text
from swarmcheck.render.report.pages import write_report
from swarmcheck.study.config import Config
from swarmcheck.study.layout import page_of
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import sweeps_of
from swarmcheck.study.store import FORMAT_VERSION, read_facts


def conclude_paper(paper: Paper, config: Config) -> None:
    documents = [read_document(config, paper.id, name) for name in paper.declared.items]
    folder, manifest = config.results / paper.id, _manifest(paper, config, documents)
    cell_rows = [cell for document in documents for cell in document["cells"]]
    write_tables(folder, cell_rows, claims.decide_claims(paper, config))
    write_text(folder / "manifest.json", json.dumps(manifest, indent=2) + "\n")


def conclude_all(papers: list[Paper], config: Config) -> list[Computed]:
    """cells.csv, claims.csv and the report, from whatever has been computed."""
    every = [Computed(paper, config) for paper in papers]
    cell_rows = [row for computed in every for row in computed.cells]
    write_tables(config.results, cell_rows, [row for computed in every for row in computed.claims])
    write_report(every, config)
    return every


def merge_tables(results: Path, papers: list[str]) -> None:
    """cells.csv and claims.csv of all these papers, from those of each."""
    write_tables(
        results,
        [row for paper in papers for row in read_rows(results / paper / "cells.csv")],
        [row for paper in papers for row in read_rows(results / paper / "claims.csv")],
    )


def write_tables(folder: Path, cell_rows: Rows, claim_rows: Rows) -> None:
    write_text(folder / "cells.csv", csv_text(cells.COLUMNS, cell_rows))
    write_text(folder / "claims.csv", csv_text(claims.COLUMNS, claim_rows))


def close_run(papers: list[Paper], config: Config) -> str:
    """Renew the report after any run of the workflow, and say what exists and where to look."""
    if not config.results.exists():
        return ""
    try:
        every = conclude_all(papers, config)
    except (OSError, ValueError, KeyError, TypeError) as error:  # the run itself stands
        return f"The report could not be renewed; is a file in {config.results} damaged? {error!r}"
    lines = [line for computed in every if computed.documents for line in _progress(computed)]
    opening = f"Open {page_of(config, 'index')}"
    return "\n".join([f"\nResults at scale {config.scale}", *lines, opening])


def _progress(computed: Computed) -> list[str]:
    paper, config = computed.paper, computed.config
    lines = [f"{paper.id}: {len(computed.documents)} of {len(paper.declared.items)} items built"]
    lines += [f"  cells    {_counts(tally(computed.cells))}"] if computed.cells else []
    lines += [f"  claims   {_counts(tally(computed.claims))}"] if computed.claims else []
    lines.append(f"  files    {config.results / paper.id}/, {config.figures / paper.id}/")
    return [*lines, f"  page     {page_of(config, paper.id)}"]


def _counts(counts: Counter[str]) -> str:
    order = [*Verdict, *claims.Ruling]
    return ", ".join(f"{counts[name]} {name}" for name in order if counts[name])


def _manifest(paper: Paper, config: Config, documents: list[Document]) -> dict[str, object]:
    environments = [read_facts(sweep.path(config))["environment"] for sweep in sweeps_of(paper)]
    return {
        "format_version": FORMAT_VERSION,
        "paper": paper.id,
        "scale": config.scale,
        "seed": config.seed,
        "items": list(paper.declared.items),
        **own_means(paper, documents),
        # More than one if the runs were made on several machines.
        "environments": [e for i, e in enumerate(environments) if e not in environments[:i]],
    }
