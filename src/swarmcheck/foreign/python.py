"""A user's Python file, loaded as a script would be."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from swarmcheck.engine.method import Method
from swarmcheck.engine.plain import plain_method
from swarmcheck.errors import InputError, unknown
from swarmcheck.foreign import code_in, describe_failure, folder_of
from swarmcheck.sources import hash_of

_kept: list[dict[Path, ModuleType]] = []


def load_function(file: Path, name: str) -> Callable[..., Any]:
    """From the file as it is now, unless `keep_one_version` is in force."""
    loaded = _kept[0] if _kept else {}
    if file not in loaded:
        if not file.is_file():
            raise InputError(f"{file} does not exist")
        loaded[file] = _load(file.resolve(), file.read_bytes(), folder_of(file).resolve())
    if not callable(found := getattr(loaded[file], name, None)):
        defined = [key for key, value in vars(loaded[file]).items() if callable(value)]
        raise InputError(f"{file}: {unknown('function', name, defined)}")
    return found


def as_method(function: Callable[..., Any]) -> Method:
    return plain_method(function)


@contextmanager
def keep_one_version() -> Iterator[None]:
    """Within the block a file is loaded once, so that an edit cannot split a job's runs."""
    _kept.append({})
    try:
        with _without_bytecode():
            yield
    finally:
        _kept.pop()


@contextmanager
def _without_bytecode() -> Iterator[None]:
    """Python trusts bytecode by its source's date and size, and so can miss an edit."""
    setting, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        yield
    finally:
        sys.dont_write_bytecode = setting


@cache
def _load(file: Path, source: bytes, folder: Path) -> ModuleType:
    """It may import its neighbours, and the files of its paper's folder."""
    module = ModuleType(f"swarmcheck_own_{hash_of(bytes(file))[:8]}")
    module.__file__ = str(file)
    sys.modules[module.__name__] = module  # dataclasses and pickle look for it there
    sys.path[:0] = dict.fromkeys([str(file.parent), str(folder)])
    before = set(sys.modules)
    try:
        with _without_bytecode():
            exec(compile(source, file, "exec"), vars(module))
    except (Exception, SystemExit) as error:
        raise InputError(f"{file} cannot be imported: {describe_failure(error)}") from None
    finally:
        _forget(set(sys.modules) - before, folder)
    return module


def _forget(names: set[str], folder: Path) -> None:
    """Another paper's folder may have neighbours of the same names."""
    neighbours = set(map(str, code_in(folder)))
    theirs = {name for name in names if getattr(sys.modules[name], "__file__", None) in neighbours}
    # A folder without __init__.py is a package that has no file.
    for name in theirs | {name for name in names for own in theirs if own.startswith(f"{name}.")}:
        del sys.modules[name]
