"""What a table, figure or claim may draw on."""

from dataclasses import dataclass, field
from functools import cached_property

from swarmcheck.analysis.draws import Draws
from swarmcheck.analysis.results import Loaded, Results
from swarmcheck.study.config import Config
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import Selection
from swarmcheck.study.published import Key, Printed, read_published


@dataclass(frozen=True)
class Context:
    paper: Paper
    config: Config
    name: str
    selection: Selection
    loaded: Loaded = field(default_factory=dict, compare=False)

    @cached_property
    def results(self) -> Results:
        return Results(self.paper, self.config, self.selection, self.loaded)

    @cached_property
    def draws(self) -> Draws:
        return Draws()

    @cached_property
    def published(self) -> dict[Key, Printed]:
        """The printed cells of this item."""
        return read_published(self.paper, self.name)
