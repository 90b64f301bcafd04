"""One of FSSA's three moves, made by the kernel for one fish of a real school in two dimensions."""

from typing import Any, Literal, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle
from scipy.spatial.distance import cdist

from swarmcheck.algorithms import fssa
from swarmcheck.algorithms.parts.acceptance import accept_if_better
from swarmcheck.algorithms.parts.population import ranking
from swarmcheck.analysis.context import Context
from swarmcheck.engine.arrays import Indices, Matrix, Vector
from swarmcheck.engine.run import Run
from swarmcheck.engine.runner import Runner
from swarmcheck.engine.seeds import derive_seed
from swarmcheck.errors import InputError
from swarmcheck.findings.item import Item, Output
from swarmcheck.render.landscape import draw_contours, sample
from swarmcheck.render.style import OWN, RIVALS, add_legend, panels
from swarmcheck.study.paper import Paper

FISH = 12
ITERATIONS = 1  # before the move
REPEATS = 300
LABEL: dict[str, Any] = {
    "size": 11,
    "ha": "center",
    "va": "center",
    "bbox": {"boxstyle": "round,pad=0.1", "color": "white", "alpha": 0.8},
}
STYLES: dict[str, dict[str, Any]] = {
    "fish (larger is better)": {"marker": "o", "color": "white", "mec": "0.2", "ms": 7},
    "moving fish": {"marker": "o", "color": OWN, "mec": "0.2", "ms": 9},
    "guide": {"marker": "*", "color": RIVALS[3], "mec": "0.2", "ms": 14},
    "point taken": {"marker": "s", "color": RIVALS[1], "mec": "0.2", "ms": 6},
    "point refused": {"marker": "X", "color": "0.2", "mec": "white", "ms": 8},
    "other draws": {"marker": ".", "color": RIVALS[0], "ms": 2, "zorder": 1.5},
}


class Settings(Item):
    move: Literal["follow", "rush", "relocate"]
    problem: str

    def verify(self, paper: Paper) -> None:
        if [case.dim for case in paper.select([self.problem])] != [2]:
            raise InputError(f"problem {self.problem!r} must have two variables")


class Try(NamedTuple):
    name: str
    start: Vector
    end: Vector
    taken: bool


class Move(NamedTuple):
    guide_name: str
    guide: Vector  # the point that sets the size of the move
    middle: Vector  # of the box in which the first try must end
    tries: list[Try]
    draws: Matrix  # the first try, many times over


def build(item: Settings, context: Context) -> Output:
    (case,) = context.paper.select([item.problem])
    school_seed, move_seed = (
        derive_seed(context.config.seed, context.paper.id, part) for part in ("school", item.move)
    )
    runner = Runner(case.problem, school_seed, max_iterations=ITERATIONS, trace=True)
    last = runner.search(fssa.METHOD, fssa.METHOD.settings({"population": FISH})).trace[-1]
    x, order = last.positions, ranking(last.values)
    school = fssa.School(
        x.copy(), last.values.copy(), np.empty(x.shape), np.empty(FISH, np.int64), np.empty(2)
    )
    fssa.survey(school)
    # The better fish have several tries, and one with room in both coordinates is easy to follow.
    room = np.minimum(school.reach, np.abs(x - school.centre)).min(axis=1)
    i = int(max(order[: 2 * FISH // 3], key=room.__getitem__))
    runner = Runner(case.problem, move_seed)
    move = MOVES[item.move](runner.record, school, i)

    data = _points(x, order.argsort() + 1, i, move)
    figure, (ax,) = panels(1, size=(6, 4.6))
    low, high = data[["x1", "x2"]].min(), data[["x1", "x2"]].max()
    window = tuple(zip(low - 0.08 * (high - low), high + 0.08 * (high - low), strict=True))
    draw_contours(ax, sample(case.problem, window))
    _draw(ax, data, move)
    legend = {role: {**style, "ls": ""} for role, style in STYLES.items()}
    legend = {role: style for role, style in legend.items() if (data["role"] == role).any()}
    add_legend(figure, legend | {"possible destinations": {"color": RIVALS[0], "ls": "--"}})
    note = (
        f"The paper's figure is a sketch; the scene is our choice: a school of {FISH} on "
        f"{case.label} ({case.title}) after iteration {ITERATIONS}. The dashed box follows from "
        f"the equation. The dots are {REPEATS} further draws by the kernel, before any clipping."
    )
    return Output(figure=figure, data=data, notes=[note])


def _follow(run: Run, school: fssa.School, i: int) -> Move:
    start, better = school.x[i].copy(), school.x[fssa.random_better(run, school.f, i)]
    draws = np.empty((REPEATS + 1, 2))
    for y in draws:
        fssa.follow(run, start, better, y)
    taken = accept_if_better(run, draws[0], school.x, school.f, i)
    return Move("$X_j$", better, better, [Try("$Y$", start, draws[0], taken)], draws[1:])


def _rush(run: Run, school: fssa.School, i: int) -> Move:
    best, draws, tries = school.x[school.f.argmin()], np.empty((REPEATS, 2)), []
    for y in draws:
        fssa.rush(run, school.x[i], school.reach[i], y)
    for count in range(1, school.rushes[i] + 1):
        start, y = school.x[i].copy(), np.empty(2)
        fssa.rush(run, start, school.reach[i], y)
        taken = accept_if_better(run, y, school.x, school.f, i)
        tries.append(Try(f"$T_{{{count}}}$", start, y, taken))
    return Move("$X_{best}$", best, tries[0].start, tries, draws)


def _relocate(run: Run, school: fssa.School, i: int) -> Move:
    start, draws = school.x[i], np.empty((REPEATS + 1, 2))
    for y in draws:
        fssa.relocate(run, start, school.centre, y, False)
    tries = [Try("new $X_i$", start, draws[0], True)]
    return Move("$X_{center}$", school.centre, start, tries, draws[1:])


MOVES = {"follow": _follow, "rush": _rush, "relocate": _relocate}


def _points(x: Matrix, ranks: Indices, i: int, move: Move) -> pd.DataFrame:
    fish, moving, guide, taken, refused, draws = STYLES
    rows = [(fish, "", *x[k], ranks[k]) for k in range(FISH) if k != i]
    rows += [(moving, "$X_i$", *x[i], ranks[i]), (guide, move.guide_name, *move.guide, None)]
    rows += [(taken if t.taken else refused, t.name, *t.end, None) for t in move.tries]
    rows += [(draws, "", *y, None) for y in move.draws]
    return pd.DataFrame(rows, columns=["role", "name", "x1", "x2", "rank"])


def _draw(ax: Axes, data: pd.DataFrame, move: Move) -> None:
    half = np.abs(move.guide - move.tries[0].start)
    corner, (width, height) = tuple(move.middle - half), 2 * half
    ax.add_patch(Rectangle(corner, width, height, fill=False, ec=RIVALS[0], ls="--", lw=1.2))
    for step in move.tries:
        arrow = {"arrowstyle": "->", "color": "0.15", "ls": "-" if step.taken else ":"}
        ax.annotate("", tuple(step.end), tuple(step.start), arrowprops=arrow | {"shrinkB": 5})
    marks = data.loc[data["role"] != "other draws", ["x1", "x2"]].to_numpy()
    taken = np.vstack([marks, *(np.linspace(step.start, step.end) for step in move.tries)])
    gap = np.ptp([ax.get_xlim(), ax.get_ylim()], axis=1) * (0.045, 0.05)
    for role, name, x1, x2, rank in data.itertuples(index=False):
        size = {} if np.isnan(rank) else {"ms": 17 - rank}
        ax.plot(x1, x2, **STYLES[role] | size)
        if name:
            ax.annotate(name, _clear_place(np.array([x1, x2]), gap, taken), **LABEL)


def _clear_place(point: Vector, gap: Vector, taken: Matrix) -> tuple[float, float]:
    """Of the four diagonal neighbours of a point, the one furthest from marks and arrows."""
    places = point + gap * np.array([(1, 1), (-1, 1), (1, -1), (-1, -1)])
    return tuple(places[cdist(places, taken).min(axis=1).argmax()])
