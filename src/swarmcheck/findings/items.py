"""An item's kind, and its findings on disk."""

import json
from pathlib import Path

from swarmcheck.errors import InputError
from swarmcheck.findings.document import Document
from swarmcheck.study.config import Config
from swarmcheck.study.kinds import Kind, parse_kind
from swarmcheck.study.layout import is_figure
from swarmcheck.study.paper import Paper
from swarmcheck.study.schema import located


def load_item(paper: Paper, name: str) -> Kind:
    package = "swarmcheck.render.figures" if is_figure(name) else "swarmcheck.findings.tables"
    with located(f"{paper.file}: items.{name}"):
        return parse_kind(package, "kind", paper.declared.items[name], paper)


def read_document(config: Config, paper: str, name: str) -> Document:
    return document_in(config.layout.item(paper, name)["json"])


def document_in(path: Path) -> Document:
    try:
        document = json.loads(path.read_bytes())
    except ValueError:
        document = None
    if not isinstance(document, dict) or "cells" not in document:
        raise InputError(f"{path} is damaged; delete it and run again")
    return document  # type: ignore[return-value]
