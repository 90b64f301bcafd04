"""How a benchmark function is declared, and how one is found by its id."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

import numpy as np

from swarmcheck.engine.callback import python_problem
from swarmcheck.engine.checks import as_bounds, as_whole
from swarmcheck.engine.jit import Function, inline, leaf
from swarmcheck.engine.problem import Problem
from swarmcheck.errors import InputError, unknown
from swarmcheck.foreign import is_own, load_function
from swarmcheck.sources import modules_in

PACKAGE = "swarmcheck.problems"
DEFAULT_DIM = 30

_declared: dict[str, "Benchmark"] = {}


@dataclass(frozen=True)
class Benchmark:
    """A function `(x, data) -> float` and the facts about it.

    `box`, `f_opt`, `x_opt`, `data` and `draws` may each be a function of the dimension, or a dict
    by dimension.
    """

    function: Any
    formula: str  # plain text, for tables of functions
    box: Any  # one (low, high) for all coordinates, or one for each
    f_opt: Any = 0.0  # None if unknown
    x_opt: Any = 0.0  # one number for all coordinates, or one for each; None if unknown
    dims: Sequence[int] = ()  # the only dimensions, the default first; none means any
    min_dim: int = 1
    data: Any = None  # constants and scratch; by default scratch of the dimension's size
    draws: Any = 0  # data begins with this many fresh uniform numbers at each call
    constraints: int = 0  # the function writes this many g <= 0 to the start of data
    variables: Sequence[str] = ()  # the names of a design's variables

    @property
    def name(self) -> str:
        return str(self.function.__name__)

    @property
    def module(self) -> str:
        return str(self.function.__module__)

    def problem(self, dim: int | None = None) -> Problem:
        if dim is None:
            dim = self.dims[0] if self.dims else DEFAULT_DIM
        dim = as_whole(f"dim of {self.name}", dim, least=self.min_dim)
        if self.dims and dim not in self.dims:
            allowed = " or ".join(map(str, sorted(self.dims)))
            raise InputError(f"dim of {self.name} must be {allowed}, not {dim}")
        f_opt, x_opt, data = (_at(dim, fact) for fact in (self.f_opt, self.x_opt, self.data))
        draws = _at(dim, self.draws)
        scratch = np.zeros(max(dim, draws, self.constraints))
        return Problem(
            name=self.name,
            function=self.function,
            data=scratch if data is None else np.array(data, dtype=np.float64).ravel(),
            bounds=as_bounds(_at(dim, self.box), dim),
            f_opt=None if f_opt is None else float(f_opt),
            x_opt=None if x_opt is None else np.full(dim, x_opt, dtype=np.float64),
            draws=draws,
            constraint_count=self.constraints,
        )


@dataclass(frozen=True)
class OwnBenchmark(Benchmark):
    """A user's plain function of x. Its paper gives the dimension, the box and the minimum."""

    @property
    def module(self) -> str:
        return __name__

    def problem(self, dim: int | None = None) -> Problem:
        return python_problem(self.function, as_bounds(self.box, as_whole("dim", dim, least=1)))


def benchmark(formula: str, **facts: Any) -> Callable[[Function], Function]:
    """Register a function under its own name; `facts` are the fields of `Benchmark`.

    The function allocates nothing and leaves `x` as it is. Other functions may call it.
    """

    def register(function: Function) -> Function:
        earlier = _declared.get(function.__name__)
        if earlier and earlier.module != function.__module__:
            raise InputError(f"problem {earlier.name!r} is already declared in {earlier.module}")
        _declared[function.__name__] = Benchmark(leaf(function), formula, **facts)
        return inline(function)

    return register


@cache
def catalogue() -> Mapping[str, Benchmark]:
    for package in (PACKAGE, f"{PACKAGE}.cec"):
        for family in modules_in(package):
            import_module(f"{package}.{family}")
    return _declared


def find(name: str) -> Benchmark:
    """One of ours by its id, or a plain function as file.py:function."""
    if is_own(name):
        function = load_function(name)
        formula = (function.__doc__ or "").strip().partition("\n")[0]
        return OwnBenchmark(function, formula or "in Python", (0, 1), f_opt=None, x_opt=None)
    known = _declared if name in _declared else catalogue()
    if name not in known:
        raise unknown("problem", name, known)
    return known[name]


def _at(dim: int, fact: Any) -> Any:
    if isinstance(fact, dict):
        return fact.get(dim)
    return fact(dim) if callable(fact) else fact
