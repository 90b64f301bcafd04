"""Captions and categories for Snakemake's own report."""

import re
from pathlib import Path
from typing import Any

from swarmcheck.findings.document import scale_note, title_of
from swarmcheck.findings.item import Item
from swarmcheck.render.report import CAPTION
from swarmcheck.study.config import Config
from swarmcheck.study.layout import is_figure


def caption_of(name: str, item: Item, config: Config) -> str:
    return escape_rst(f"{title_of(name)}: {item.caption.rstrip('.')}. {scale_note(config)}")


def placing(paper: str, name: str, path: Path) -> dict[str, Any] | None:
    """The keywords of `report` for one output of an item; none for those that it leaves out."""
    if path.suffix != (".png" if is_figure(name) else ".csv"):
        return None
    return placed(paper.upper(), "Figures" if is_figure(name) else "Tables", title_of(name))


def placed(category: str, subcategory: str, item: str) -> dict[str, Any]:
    place = {"category": category, "subcategory": subcategory}
    return {"caption": CAPTION, **place, "labels": {"item": item}}


def escape_rst(text: str) -> str:
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", " ".join(text.split()))
