"""The reviewer's report: static pages that work offline."""

from pathlib import Path

TEMPLATES = Path(__file__).parents[1] / "templates"
# It prints the job's parameter `caption`, so that Jinja never reads a paper's words as a template.
CAPTION = str(TEMPLATES / "caption.rst")
OVERVIEW = str(TEMPLATES / "overview.rst")
