"""Write every page of the report from whatever has been computed."""

import os
import shutil
import struct
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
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
from swarmcheck.study.layout import AUDIT, CELLS, CLAIMS, Layout, page_of


def pages_of(config: Config, papers: list[str]) -> list[Path]:
    return [page_of(config, name) for name in ("index", AUDIT, *papers)]


@dataclass(frozen=True)
class Site:
    """Where the pages go, and what they must know of the audits."""

    folder: Path
    gathers: bool = False
    """The files that pages link to are copied into the folder."""
    borrowed: Mapping[str, Layout] = field(default_factory=dict)
    """For an audit that has not run, the reference that stands in."""
    outdated: Collection[str] = ()

    def page(self, name: str) -> Path:
        return self.folder / f"{name}.html"

    def link(self, path: Path) -> str:
        if self.gathers and not path.is_relative_to(self.folder):
            path = self.gather(path, self.folder / path.parent.name / path.name)
        return quote(Path(os.path.relpath(path, self.folder)).as_posix())

    def gather(self, path: Path, place: Path) -> Path:
        if not place.exists():
            place.parent.mkdir(exist_ok=True)
            shutil.copyfile(path, place)
        return place


def write_report(papers: list[Computed], config: Config, site: Site | None = None) -> None:
    """`config` is that of the audits; each paper has its own."""
    site = site or Site(config.layout.report)
    sources = {name: config.at(site.borrowed.get(name, config.layout)) for name in AUDITS}
    notebooks = {each.paper.id: each.notebook for each in papers}
    candidates = (each.layout.notebook(AUDIT) for each in (config, *sources.values()))
    notebooks[AUDIT] = next(filter(Path.exists, candidates), None)
    for path in filter(None, notebooks.values()):
        site.gather(path, site.folder / path.name)
    documents = {each.layout: audit_documents(each) for each in sources.values()}
    configs = {each.paper.id: each.config for each in papers}
    stale = {each.paper.id: each.outdated for each in papers} | {AUDIT: site.outdated}
    outdated = {job for name, jobs in stale.items() for job in jobs if job.startswith(f"{name}_")}

    def command(target: str, settings: Mapping[str, Any] | None = None) -> str:
        owners = [name for name in configs if f"{target}_".startswith(f"{name}_")]
        return command_for(target, configs.get(max(owners, key=len, default=""), config), settings)

    environment, data = _environment(), site.folder if site.gathers else config.results
    environment.filters["link"] = site.link
    environment.globals.update(
        papers=papers,
        audits={n: documents[c.layout][n] for n, c in sources.items() if n in documents[c.layout]},
        audit_files=lambda name: sources[name].layout.audit(name),
        with_notebook=[name for name, path in notebooks.items() if path],
        data_files=[data / name for name in (CELLS, CLAIMS) if (data / name).exists()],
        outdated=outdated,
        command=command,
        page_of=site.page,
    )

    def write(name: str, template: str, shown: list[Config], **values: Any) -> None:
        """The page says its scale, if all that it shows has the same."""
        notes = set(map(scale_note, shown))
        note = notes.pop() if len(notes) == 1 else ""
        values |= {"name": name, "config": shown[0], "scale_note": note}
        write_text(site.page(name), environment.get_template(template).render(values))

    for computed in papers:
        items = list(computed.documents.values())
        index = CellIndex(computed.paper, items, computed.outcome.findings or [])
        entries = (e for d in items for s in d["sheets"] for row in s["rows"] for e in row)
        counts = Counter(entry["verdict"] for entry in entries if index.anchor(entry))
        counts["flagged"] = sum(map(index.has_finding, index.cells))
        values = {"computed": computed, "index": index, "counts": counts}
        write(computed.paper.id, "paper.html", [computed.config], **values)
    write(AUDIT, "audit.html", [config])
    write("index", "index.html", list(configs.values()) or [config])


def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("swarmcheck.render"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    environment.globals.update(
        signs=SIGNS,
        meanings=MEANINGS,
        questions=QUESTIONS,
        not_computed=NOT_COMPUTED,
        audit_titles=AUDITS,
        checks=CHECKS,
        judged=verdicts.JUDGED,
        thresholds=THRESHOLDS,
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
