"""Write every page of the report from whatever has been computed."""

import os
import struct
from collections import Counter
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, PackageLoader, StrictUndefined

from swarmcheck.analysis import verdicts
from swarmcheck.audit.arithmetic.findings import CHECKS
from swarmcheck.files import write_text
from swarmcheck.findings.answers import QUESTIONS
from swarmcheck.findings.answers.answer import NOT_COMPUTED
from swarmcheck.findings.answers.arithmetic import is_quoted, may_be_damage
from swarmcheck.findings.computed import AUDITS, Computed, audit_documents
from swarmcheck.findings.document import scale_note, title_of
from swarmcheck.render.report.commands import command_for
from swarmcheck.render.report.evidence import CellIndex, cells_of, options_text
from swarmcheck.render.report.legend import MEANINGS, SIGNS, THRESHOLDS
from swarmcheck.study.config import Config
from swarmcheck.study.layout import AUDIT, audit_files, files_of, page_of


def pages_of(config: Config, papers: list[str]) -> list[Path]:
    return [page_of(config, name) for name in ("index", AUDIT, *papers)]


def write_report(papers: list[Computed], config: Config) -> None:
    environment, names = _environment(config), [*(each.paper.id for each in papers), AUDIT]
    environment.globals.update(
        papers=papers,
        audits=audit_documents(config),
        with_notebook=[name for name in names if page_of(config, f"{name}_notebook").exists()],
    )

    def write(name: str, template: str, **values: Any) -> None:
        html = environment.get_template(template).render(values, name=name)
        write_text(page_of(config, name), html)

    for computed in papers:
        documents = list(computed.documents.values())
        index = CellIndex(computed.paper, documents, computed.outcome.findings or [])
        entries = (e for d in documents for s in d["sheets"] for row in s["rows"] for e in row)
        counts = Counter(entry["verdict"] for entry in entries if index.anchor(entry))
        counts["flagged"] = sum(map(index.has_finding, index.cells))
        write(computed.paper.id, "paper.html", computed=computed, index=index, counts=counts)
    write(AUDIT, "audit.html")
    write("index", "index.html")


def _environment(config: Config) -> Environment:
    environment = Environment(
        loader=PackageLoader("swarmcheck.render"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    folder = page_of(config, "index").parent
    environment.filters["link"] = lambda path: quote(Path(os.path.relpath(path, folder)).as_posix())
    environment.globals.update(
        config=config,
        scale_note=scale_note(config),
        signs=SIGNS,
        meanings=MEANINGS,
        questions=QUESTIONS,
        not_computed=NOT_COMPUTED,
        audit_titles=AUDITS,
        checks=CHECKS,
        judged=verdicts.JUDGED,
        thresholds=THRESHOLDS,
        command=lambda target, settings=None: command_for(target, config, settings),
        page_of=partial(page_of, config),
        files_of=partial(files_of, config),
        audit_files=partial(audit_files, config),
        title_of=title_of,
        options_text=options_text,
        cells_of=cells_of,
        is_quoted=is_quoted,
        may_be_damage=may_be_damage,
        size_of=_size_of,
    )
    return environment


def _size_of(png: Path) -> tuple[int, int]:
    """Stated in the page, so that nothing moves under an anchor while pictures load."""
    with png.open("rb") as file:
        return struct.unpack(">II", file.read(24)[16:])
