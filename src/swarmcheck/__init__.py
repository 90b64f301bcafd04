"""Replications of five papers on swarm optimisers."""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from swarmcheck.moved import Finder

if TYPE_CHECKING:
    from swarmcheck.api import methods, minimize, problem, problems

__all__ = ["methods", "minimize", "problem", "problems"]

sys.meta_path.insert(0, Finder())

# `problems` names a function and a subpackage. Python binds a subpackage only when it is first
# imported, so importing it now leaves the name to the function for good.
import_module("swarmcheck.problems")
del globals()["problems"]


def __getattr__(name: str) -> Any:
    # On first use, so that the workflow's many short jobs do not pay for importing SciPy.
    if name in __all__:
        return getattr(import_module("swarmcheck.api"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
