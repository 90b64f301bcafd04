"""The folder with the Snakefile, the papers, the notebooks and the reference."""

from pathlib import Path

_PACKAGE = Path(__file__).parent

# A wheel carries them inside the package; pyproject.toml lists what goes there.
IS_CHECKOUT = not (_PACKAGE / "bundle").is_dir()
HOME = _PACKAGE.parents[1] if IS_CHECKOUT else _PACKAGE / "bundle"
OUR_PAPERS = HOME / "config" / "papers"
NOTEBOOKS = HOME / "notebooks"


def is_ours(paper_folder: Path) -> bool:
    return paper_folder.resolve().parent == OUR_PAPERS.resolve()
