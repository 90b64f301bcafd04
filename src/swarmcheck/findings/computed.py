"""What has been computed so far."""

import json
import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property

from swarmcheck.findings.answers import Outcome, read_outcome
from swarmcheck.findings.answers.reproduces import distinct_means
from swarmcheck.findings.document import Document, Mean
from swarmcheck.findings.items import read_document
from swarmcheck.findings.spreadsheet import Rows, read_rows
from swarmcheck.study.config import Config
from swarmcheck.study.layout import SUMMARIES, audit_files, files_of
from swarmcheck.study.paper import Paper

AUDITS = {
    "fair": "Fair contests",
    "bias": "Bias",
    "bbob": "BBOB contest",
    "arithmetic": "Arithmetic",
}


@dataclass(frozen=True)
class Computed:
    """A paper's share of it."""

    paper: Paper
    config: Config

    @cached_property
    def documents(self) -> dict[str, Document]:
        """The items whose files are all there."""
        return {
            name: read_document(self.config, self.paper.id, name)
            for name in self.paper.declared.items
            if all(path.exists() for path in files_of(self.config, self.paper.id, name).values())
        }

    @cached_property
    def concluded(self) -> bool:
        """Whether its claims were decided, and no item has been built anew since."""
        summaries = [self.config.results / self.paper.id / name for name in SUMMARIES]
        items = [files_of(self.config, self.paper.id, n)["json"] for n in self.paper.declared.items]
        if not all(path.exists() for path in [*summaries, *items]):
            return False
        return all(path.stat().st_mtime <= summaries[-1].stat().st_mtime for path in items)

    @cached_property
    def claims(self) -> Rows:
        path = self.config.results / self.paper.id / "claims.csv"
        return read_rows(path) if self.concluded else []

    @cached_property
    def outcome(self) -> Outcome:
        judged = self.config.scale != "smoke"
        outcome = read_outcome(self.config.results, self.paper.id, self.concluded, judged)
        return replace(outcome, algorithm=self.paper.declared.algorithm)

    @property
    def cells(self) -> Rows:
        return [cell for document in self.documents.values() for cell in document["cells"]]

    @cached_property
    def means(self) -> dict[str, list[tuple[str, Mean]]]:
        """The judged means with their tables, by algorithm and reading, its own first."""
        own = self.paper.declared.algorithm
        groups: dict[str, list[tuple[str, Mean]]] = {}
        means = distinct_means(self.documents.values())
        for table, mean in sorted(means, key=lambda each: each[1]["algorithm"] != own):
            groups.setdefault(mean["label"], []).append((table, mean))
        return groups

    def tally_of(self, label: str) -> Counter[str]:
        return Counter(mean["verdict"] for _, mean in self.means[label])

    def items_named(self, where: str) -> list[str]:
        """The items that a place in the paper names, as in "Section 4, Tables 3 and 4"."""
        named = []
        for kind, numerals in re.findall(r"(Table|Fig)\S* ((?:[A-Z]?\d+(?:, | and )?)+)", where):
            for numeral in re.findall(r"[A-Z]?\d+", numerals):
                named += [kind.lower() + numeral, kind.lower() + numeral.zfill(2)]
        return [name for name in self.paper.declared.items if name in named]


def audit_documents(config: Config) -> dict[str, Document]:
    files = {name: audit_files(config, name) for name in AUDITS}
    return {
        name: json.loads(own["json"].read_bytes())
        for name, own in files.items()
        if all(path.exists() for path in own.values())
    }
