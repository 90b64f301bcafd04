"""A file per algorithm, named by its id. Each defines `Options`, `search` and `METHOD`."""

from importlib import import_module

from swarmcheck.engine.method import Method
from swarmcheck.errors import unknown
from swarmcheck.foreign import is_own, load_method
from swarmcheck.sources import modules_in


def method_ids() -> list[str]:
    return sorted(modules_in(__name__))


def module_of(name: str) -> str:
    if is_own(name):
        return __name__
    if name not in method_ids():
        raise unknown("method", name, method_ids())
    return f"{__name__}.{name}"


def find_method(name: str) -> Method:
    """One of ours by its id, or a plain function as file.py:function."""
    if is_own(name):
        return load_method(name)
    return import_module(module_of(name)).METHOD
