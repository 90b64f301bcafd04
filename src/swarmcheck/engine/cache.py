"""A disk cache of machine code that cannot go stale, and that processes can share.

Numba's own cache watches only the file that holds a function, so it misses an edit to a helper,
and two writers can mix up its index. Here each entry is one file, written atomically and named by
a hash of the processor, the library versions and the code that the function's module imports.
It begins with its own checksum.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.runtime import rtsys
from numba.core.serialize import dumps
from platformdirs import user_cache_path

from swarmcheck.files import replacing
from swarmcheck.sources import fingerprint

CHECKSUM_BYTES = 32


def cache_root() -> Path:
    return Path(os.environ.get("SWARMCHECK_CACHE") or user_cache_path("swarmcheck"))


class CodeCache(NullCache):
    """Takes the place of a Numba dispatcher's cache."""

    def __init__(self, function: Callable[..., Any], flags: dict[str, Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"
        # Hashed at import, so that an edit during a long run cannot label old code as new.
        self._identity = fingerprint(function.__module__), sorted(flags.items())

    def load_overload(self, signature: Any, context: Any) -> Any:
        # Numba's own cache loads the whole compiler here, which takes longer than most jobs run.
        rtsys.initialize(context)
        try:
            entry = self._path(signature, context.codegen()).read_bytes()
        except OSError:
            return None
        checksum, payload = entry[:CHECKSUM_BYTES], entry[CHECKSUM_BYTES:]
        if hashlib.sha256(payload).digest() != checksum:
            return None  # damaged machine code could crash, or give wrong numbers
        return CompileResult._rebuild(context, *pickle.loads(payload))

    def save_overload(self, signature: Any, compiled: Any) -> None:
        if compiled.library.has_dynamic_globals:  # the code holds addresses of this process
            return
        path = self._path(signature, compiled.codegen)
        with suppress(OSError), replacing(path) as partial:  # a read-only cache only costs time
            payload = dumps(compiled._reduce())
            partial.write_bytes(hashlib.sha256(payload).digest() + payload)

    def _path(self, signature: Any, codegen: Any) -> Path:
        # The layout of an options tuple is compiled in, wherever its class was defined.
        classes = [kind.instance_class for kind in signature if hasattr(kind, "instance_class")]
        layouts = [(kind.__module__, fingerprint(kind.__module__)) for kind in classes]
        key = repr((self._identity, str(signature), layouts, codegen.magic_tuple(), _toolchain()))
        return cache_root() / self._name / hashlib.sha256(key.encode()).hexdigest()[:24]


@cache
def _toolchain() -> tuple[Any, ...]:
    return sys.version, numba.__version__, np.__version__, numba.config.BOUNDSCHECK
