"""Build one table or figure and write its files."""

import json
import textwrap
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from swarmcheck.analysis.context import Context
from swarmcheck.files import replacing, write_text
from swarmcheck.findings.document import as_document
from swarmcheck.findings.items import load_item
from swarmcheck.render.formats import as_csv, as_latex, as_markdown, frame_text
from swarmcheck.study.config import Config
from swarmcheck.study.layout import files_of, is_figure
from swarmcheck.study.paper import Paper
from swarmcheck.study.schema import located

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DOTS_PER_INCH = 120


def write_item(paper: Paper, config: Config, name: str) -> None:
    module, item = load_item(paper, name)
    context, files = Context(paper, config, name, item), files_of(config, paper.id, name)
    if is_figure(name):
        from swarmcheck.render.style import apply_theme  # tables are spared importing seaborn

        apply_theme()
    with located(f"{paper.file}: items.{name}"):
        output = module.build(item, context)
        document = as_document(item, output, context)
    if is_figure(name):
        from swarmcheck.render.lettering import keep_as_text

        if output.figure is None or output.data is None:
            raise ValueError("a figure needs both its drawing and its data")
        keep_as_text(output.figure, _names(context))
        write_text(files["csv"], frame_text(output.data))
        footer = f"{paper.id.upper()}, {document['title']}. {document['scale_note']}"
        write_figure(output.figure, footer, files)
    else:
        for ending, writer in (("csv", as_csv), ("md", as_markdown), ("tex", as_latex)):
            write_text(files[ending], writer(document))
    write_text(files["json"], json.dumps(document, ensure_ascii=False))


def _names(context: Context) -> list[str]:
    """What a figure may take from a paper's folder to label its parts."""
    cases = context.paper.cases.values()
    return [
        *context.paper.algorithms,
        *(name for case in cases for name in (case.family, case.title)),
        *(name for key in context.published for name in key),
    ]


def write_figure(figure: "Figure", footer: str, files: Mapping[str, Path]) -> None:
    footer = textwrap.fill(footer, int(figure.get_figwidth() * 17))
    figure.supxlabel(footer, fontsize=7, color="0.35", x=0.01, ha="left")
    for ending, metadata in (("png", {"Software": None}), ("pdf", {"CreationDate": None})):
        if ending in files:
            with replacing(files[ending]) as partial:
                figure.savefig(partial, format=ending, dpi=DOTS_PER_INCH, metadata=metadata)
            figure.set_layout_engine(None)  # laying it out again would take as long as drawing
