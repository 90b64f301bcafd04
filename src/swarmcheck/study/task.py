"""A sweep as plain data: all that a job needs, and all that decides its numbers."""

from typing import Any, NotRequired, TypedDict

from swarmcheck.engine.arrays import Vector
from swarmcheck.engine.problem import Problem
from swarmcheck.engine.seeds import derive_seed
from swarmcheck.errors import InputError
from swarmcheck.foreign import is_own
from swarmcheck.problems.benchmark import find
from swarmcheck.problems.parts.cec_data import read_numbers, suite_of


class Recipe(TypedDict):
    """How to build a problem. A shift or rotation is numbers, or the name of a CEC data file."""

    function: str
    dim: int
    box: NotRequired[Any]
    shift: NotRequired[Any]
    rotation: NotRequired[Any]
    bias: NotRequired[float]
    noise: NotRequired[float]
    penalty: NotRequired[dict[str, Any]]


class Entrant(TypedDict):
    algorithm: str
    reading: str
    method: str
    options: dict[str, Any]
    max_evals: int | None
    max_iterations: int | None


class Task(TypedDict):
    paper: str
    experiment: str
    problem: str
    scale: str
    seed: int
    runs: list[int]  # the first run's number, and one past the last
    target: float | None
    recipe: Recipe
    entrants: list[Entrant]


def seed_of(task: Task, algorithm: str, run: int) -> int:
    """An algorithm's readings share their seeds, so that they differ by their options alone."""
    experiment = f"{task['paper']}/{task['experiment']}"
    return derive_seed(task["seed"], experiment, algorithm, task["problem"], run)


def build_problem(recipe: Recipe) -> Problem:
    """f(rotation (x - shift)) + bias + noise U + penalty."""
    problem = find(recipe["function"]).problem(recipe["dim"])
    dim = problem.dim
    if "box" in recipe:
        problem = problem.within(recipe["box"])
    if "rotation" in recipe:
        matrix = recipe["rotation"]
        if isinstance(matrix, str):  # CEC 2005 multiplies a row vector from the left
            matrix = _from_file(matrix, dim * dim).reshape(dim, dim).T
        problem = problem.rotated(matrix)
    if "shift" in recipe:
        shift = recipe["shift"]
        problem = problem.shifted(_from_file(shift, dim) if isinstance(shift, str) else shift)
    if "penalty" in recipe:
        problem = problem.penalised(**recipe["penalty"])
    return problem.biased(recipe.get("bias", 0.0)).noisy(recipe.get("noise", 0.0))


def code_behind(recipe: Recipe) -> list[str]:
    """Its function's module or file.py:function, and the suites whose data files it names."""
    function, files = recipe["function"], (recipe.get("shift"), recipe.get("rotation"))
    suites = [suite_of(name) for name in files if isinstance(name, str)]
    return [function if is_own(function) else find(function).module, *suites]


def _from_file(name: str, count: int) -> Vector:
    numbers = read_numbers(name)
    if numbers.size < count:
        raise InputError(f"{name} holds {numbers.size} numbers, but {count} are needed")
    return numbers[:count]
