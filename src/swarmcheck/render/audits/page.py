"""Write an audit's findings as a paper's item is written: CSV, Markdown, LaTeX and a figure."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from swarmcheck.files import write_text
from swarmcheck.findings.audits.audit import Audit
from swarmcheck.render.formats import as_latex, as_markdown, csv_text
from swarmcheck.render.write import write_figure
from swarmcheck.study.config import Config
from swarmcheck.study.layout import audit_files

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def write_files(
    audit: Audit,
    config: Config,
    figure: "Figure | None" = None,
    files: Mapping[str, Path] | None = None,
) -> None:
    files, document = files or audit_files(config, audit.name), audit.document(config)
    write_text(files["csv"], csv_text(audit.columns, audit.rows))
    for ending, writer in (("md", as_markdown), ("tex", as_latex)):
        if ending in files:
            write_text(files[ending], writer(document))
    if figure is not None:
        write_figure(figure, f"{document['title']}. {document['scale_note']}", files)
    if "json" in files:
        write_text(files["json"], json.dumps(document, ensure_ascii=False))


def write_audit(
    config: Config,
    name: str,
    *,
    figure: "Figure | None" = None,
    files: Mapping[str, Path] | None = None,
    **fields: Any,
) -> None:
    """`write_files` for the fields of an `Audit`."""
    write_files(Audit(name, **fields), config, figure, files)
