"""Appendix B of the WSA paper, replayed through the steps of the kernel."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from swarmcheck.algorithms import wsa
from swarmcheck.algorithms.parts.population import ranking
from swarmcheck.engine.arrays import Matrix, Vector
from swarmcheck.engine.problem import Problem
from swarmcheck.engine.runner import Runner
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import Printed, read_published

PROBLEM = "BF1(2)"
START = "tableA1"
DIRECTIONS = ("tableA2", "tableA4")  # one for each iteration
COORDINATES = ("x1", "x2")


@dataclass(frozen=True)
class Iteration:
    """A row of each array is an agent, from the best to the worst as the iteration begins."""

    x: Matrix
    f: Vector
    weights: Vector
    target: Vector
    f_target: float
    step: float
    follows: list[bool]  # False for an agent that moves at random
    directions: Matrix
    moved: Matrix
    f_moved: Vector


def settings_of(paper: Paper, reading: str) -> Any:
    return wsa.METHOD.settings(paper.options(paper.declared.algorithm, reading))


def replay(paper: Paper, reading: str) -> list[Iteration]:
    """From the printed start. An agent that moves at random takes the printed direction."""
    o, problem = settings_of(paper, reading), paper.cases[PROBLEM].problem
    runner = Runner(problem, seed=0)
    x, step, iterations = printed_points(paper, START, "position"), o.initial_step, []
    for t, table in enumerate(DIRECTIONS, start=1):
        step = wsa.next_step(runner.record, o, step, t)
        drawn = printed_points(paper, table, "direction")
        iterations.append(_iterate(runner, o, problem, x, step, drawn))
        x = iterations[-1].moved
    return iterations


def printed_points(paper: Paper, table: str, stat: str) -> Matrix:
    cells = read_published(paper, table)
    rows = dict.fromkeys(cell.row for cell in cells.values())
    return np.array([[cells[row, name, stat].value for name in COORDINATES] for row in rows])


def printed_target(paper: Paper, t: int) -> list[Printed]:
    """The target of iteration `t`. The text prints it, so it stands among its table's settings."""
    texts = paper.declared.items[DIRECTIONS[t - 1]]["target"]
    return [
        Printed("target", name, "position", text, float(text))
        for name, text in zip(COORDINATES, texts, strict=True)
    ]


def shares(o: Any, count: int) -> Vector:
    """What each agent's position is multiplied by on its way into the target, best agent first."""
    each = np.empty(count)
    wsa.superpose(o, np.eye(count), np.arange(count), wsa.rank_weights(count, o.tau), each)
    return each


def step_lengths(o: Any, problem: Problem, iterations: int, seed: int) -> Vector:
    """The initial step, then that of each iteration."""
    runner, steps = Runner(problem, seed), [o.initial_step]
    for t in range(1, iterations + 1):
        steps.append(wsa.next_step(runner.record, o, steps[-1], t))
    return np.array(steps)


def _iterate(
    runner: Runner, o: Any, problem: Problem, points: Matrix, step: float, drawn: Matrix
) -> Iteration:
    x = points[ranking(_values(problem, points))]
    f, weights, target = _values(problem, x), wsa.rank_weights(len(x), o.tau), np.empty(problem.dim)
    wsa.superpose(o, x, ranking(f), weights, target)
    f_target, follows = problem(target), []
    directions, moved = np.empty_like(x), x.copy()
    for i, direction in enumerate(directions):
        follows.append(wsa.choose_direction(runner.record, x[i], f[i], target, f_target, direction))
        if not follows[i]:
            direction[:] = drawn[i]
        wsa.move(runner.record, moved[i], step, direction)
    return Iteration(
        x, f, weights, target, f_target, step, follows, directions, moved, _values(problem, moved)
    )


def _values(problem: Problem, points: Matrix) -> Vector:
    return np.array([problem(point) for point in points])
