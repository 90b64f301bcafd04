"""The reviewer's report: static pages that work offline."""

from pathlib import Path

TEMPLATES = Path(__file__).parents[1] / "templates"
