"""Write an audit's findings as a paper's item is written: CSV, Markdown, LaTeX and a figure."""

import json
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from swarmcheck.files import replacing, write_text
from swarmcheck.findings.document import Document, Sheet, Shown
from swarmcheck.findings.item import Grid
from swarmcheck.findings.numbers import number
from swarmcheck.render.formats import as_latex, as_markdown, csv_text
from swarmcheck.study.config import Config
from swarmcheck.study.layout import AUDIT, audit_files

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DOTS_PER_INCH = 120


def write_audit(
    config: Config,
    name: str,
    *,
    title: str,
    caption: str,
    columns: Sequence[str],
    rows: Iterable[Mapping[str, Any]],
    grids: Iterable[Grid],
    notes: Iterable[str] = (),
    scale_note: str = "",
    figure: "Figure | None" = None,
    files: Mapping[str, Path] | None = None,
) -> None:
    """`columns` and `rows` make the CSV file, and the rest the document that people read."""
    files = files or audit_files(config, name)
    document = Document(
        paper=AUDIT,
        name=name,
        title=title,
        caption=caption,
        scale=config.scale,
        scale_note=scale_note or f"Scale {config.scale}; this audit is the same at every scale.",
        notes=list(notes),
        sheets=list(map(_sheet, grids)),
        cells=[],
        means=[],
    )
    write_text(files["csv"], csv_text(columns, rows))
    for ending, writer in (("md", as_markdown), ("tex", as_latex)):
        if ending in files:
            write_text(files[ending], writer(document))
    if figure is not None:
        _write_figure(figure, document, files)
    if "json" in files:
        write_text(files["json"], json.dumps(document, ensure_ascii=False))


def _sheet(grid: Grid) -> Sheet:
    rows = [
        [Shown(ours=_text(entry), printed="", verdict="") for entry in row] for row in grid.rows
    ]
    return Sheet(title=grid.title, header=grid.header, keys=grid.keys, rows=rows)


def _text(entry: Any) -> str:
    return "" if entry is None else entry if isinstance(entry, str) else number(entry)


def _write_figure(figure: "Figure", document: Document, files: Mapping[str, Path]) -> None:
    footer = f"{document['title']}. {document['scale_note']}"
    footer = textwrap.fill(footer, int(figure.get_figwidth() * 17))
    figure.supxlabel(footer, fontsize=7, color="0.35", x=0.01, ha="left")
    for ending, metadata in (("png", {"Software": None}), ("pdf", {"CreationDate": None})):
        if ending in files:
            with replacing(files[ending]) as partial:
                figure.savefig(partial, format=ending, dpi=DOTS_PER_INCH, metadata=metadata)
