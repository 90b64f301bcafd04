"""The keys of config.yaml."""

from pathlib import Path
from typing import Literal

from pydantic import Field, NonNegativeInt

from swarmcheck.study.layout import Layout
from swarmcheck.study.schema import Model


class Config(Model):
    scale: Literal["full", "quick", "smoke"] = "full"
    """full: the paper's runs, and at least 30. quick: the first few. smoke: tiny budgets."""
    seed: NonNegativeInt = 1
    """Every run's seed derives from this one and from names."""
    quick_runs: int = Field(default=5, ge=2)
    """Runs of each result at scale quick."""
    calibration_runs: NonNegativeInt = 30
    """Runs that play our side in the calibration. With 0 it splits the stored runs instead."""
    papers: Path = Path("config/papers")
    """One paper's folder, or a folder of such folders."""
    _layout: Layout | None = None

    def folder_of(self, paper: str) -> Path:
        return self.papers if (self.papers / "paper.yaml").exists() else self.papers / paper

    def at(self, layout: Layout) -> "Config":
        """The same settings, with their outputs elsewhere."""
        moved = self.model_copy()
        moved._layout = layout
        return moved

    @property
    def layout(self) -> Layout:
        return self._layout or Layout(self.scale)

    @property
    def results(self) -> Path:
        return self.layout.results

    @property
    def figures(self) -> Path:
        return self.layout.figures
