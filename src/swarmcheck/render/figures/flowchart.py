"""A flowchart whose boxes and arrows are declared on a grid."""

from itertools import pairwise
from typing import Literal

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch, Polygon
from pydantic import Field

from swarmcheck.analysis.context import Context
from swarmcheck.engine.arrays import Vector
from swarmcheck.errors import unknown
from swarmcheck.findings.item import Item, Output
from swarmcheck.study.paper import Paper
from swarmcheck.study.schema import Model

PITCH = np.array([3.2, 0.82])  # inches from one column, and one row, to the next
HALF = np.array([0.44, 0.31])  # half a box, in columns and rows
FILL = {"step": "#e3eef7", "decision": "#fcebd2", "end": "#e6e6e6"}

Point = tuple[float, float]


class Box(Model):
    text: str
    at: Point
    """Column and row."""
    shape: Literal["step", "decision", "end"] = "step"


class Arrow(Model):
    start: str
    end: str
    label: str = ""
    via: list[Point] = []
    """Its corners; every stretch is level or upright."""


class Settings(Item):
    boxes: dict[str, Box] = Field(min_length=1)
    arrows: list[Arrow]

    def verify(self, paper: Paper) -> None:
        for arrow in self.arrows:
            for name in (arrow.start, arrow.end):
                if name not in self.boxes:
                    raise unknown("box", name, self.boxes)


def build(item: Settings, context: Context) -> Output:
    centres = np.array([box.at for box in item.boxes.values()])
    corners = [point for arrow in item.arrows for point in arrow.via]
    extent = np.vstack([centres - HALF, centres + HALF, *corners])
    low, high = extent.min(axis=0) - 0.06, extent.max(axis=0) + 0.06
    width, height = (high - low) * PITCH
    figure = Figure((width, height + 0.4), layout="constrained")
    ax = figure.add_subplot(xlim=(low[0], high[0]), ylim=(high[1], low[1]))
    ax.set_axis_off()
    for box in item.boxes.values():
        _draw_box(ax, box)
    for arrow in item.arrows:
        path = np.array([item.boxes[arrow.start].at, *arrow.via, item.boxes[arrow.end].at])
        _draw_arrow(ax, path, arrow.label)
    rows = [(item.boxes[a.start].text, a.label, item.boxes[a.end].text) for a in item.arrows]
    return Output(figure=figure, data=pd.DataFrame(rows, columns=["from", "label", "to"]))


def _draw_box(ax: Axes, box: Box) -> None:
    centre = np.array(box.at)
    if box.shape == "decision":
        ax.add_patch(Polygon(centre + HALF * [(-1, 0), (0, 1), (1, 0), (0, -1)]))
    else:
        style = f"round,pad=0,rounding_size={0.07 if box.shape == 'end' else 0.01}"
        corner, (width, height), aspect = tuple(centre - HALF), 2 * HALF, PITCH[0] / PITCH[1]
        ax.add_patch(FancyBboxPatch(corner, width, height, style, mutation_aspect=aspect))
    ax.patches[-1].set(facecolor=FILL[box.shape], edgecolor="0.3", linewidth=0.9)
    ax.text(*box.at, box.text, ha="center", va="center", size=8)


def _draw_arrow(ax: Axes, path: Vector, label: str) -> None:
    """`path` runs from centre to centre; the arrow from edge to edge."""
    heading = np.sign(path[1] - path[0])
    path[0] += heading * HALF
    path[-1] -= np.sign(path[-1] - path[-2]) * HALF
    for last, (start, end) in enumerate(pairwise(path), 2 - len(path)):
        line = {"arrowstyle": "-" if last else "-|>", "color": "0.3", "shrinkA": 0, "shrinkB": 0}
        ax.annotate("", tuple(end), tuple(start), arrowprops=line)
    offset = (10 * heading[0], 6) if heading[0] else (11, -8 * heading[1])
    ax.annotate(
        label, tuple(path[0]), offset, textcoords="offset points", ha="center", va="center", size=8
    )
