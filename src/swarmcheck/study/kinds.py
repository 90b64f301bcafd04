"""Entries of a YAML file that name the module which handles them: tables, figures and claims."""

from importlib import import_module
from types import ModuleType
from typing import Any, NamedTuple

from swarmcheck.errors import InputError, unknown
from swarmcheck.sources import ROOT, modules_in
from swarmcheck.study.paper import Paper
from swarmcheck.study.plan import Selection
from swarmcheck.study.schema import parse

PAPERS = ROOT / "papers"


class Declared(Selection):
    def verify(self, paper: Paper) -> None:
        """Raise an InputError for keys that do not fit the paper. It runs before any job."""


class Kind(NamedTuple):
    module: ModuleType
    settings: Any  # an instance of the module's Settings, a subclass of Declared


def kinds_in(package: str) -> dict[str, str]:
    """The module of each kind: in this package, or in that of the same name of a paper's code."""
    package = import_module(package).__name__
    role = package.rpartition(".")[2]
    papers = [f"swarmcheck.papers.{each.parent.name}.{role}" for each in PAPERS.glob(f"*/{role}")]
    return {name: f"{each}.{name}" for each in (package, *papers) for name in modules_in(each)}


def parse_kind(package: str, key: str, entry: Any, paper: Paper) -> Kind:
    if not isinstance(entry, dict) or key not in entry:
        raise InputError(f"the key {key} is missing")
    kinds = kinds_in(package)
    if not isinstance(entry[key], str) or entry[key] not in kinds:
        raise unknown(key, entry[key], kinds)
    module = import_module(kinds[entry[key]])
    settings = parse(module.Settings, entry)
    settings.sweeps(paper)
    settings.verify(paper)
    return Kind(module, settings)
