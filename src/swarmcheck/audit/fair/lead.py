"""Whether a lead survives, from the row of the paper's own algorithm in fair.csv."""

from collections.abc import Mapping
from typing import NamedTuple

# Only scale full has five runs. Chance gives one of two algorithms all of five problems in 6%.
FEWEST = {"runs": 5, "problems": 6}
WAYS = ("place", "unfloored_place")  # with errors below the floor tied, and told apart
ENDS = ("low", "high")


class Place(NamedTuple):
    at: int
    low: int
    high: int

    def __str__(self) -> str:
        return f"{self.at} ({self.low}{f'–{self.high}' * (self.high > self.low)})"


def place_of(row: Mapping[str, int], stage: str, way: str = WAYS[0]) -> Place:
    """From a row of fair.csv. A place that has no interval there is taken as exact."""
    at = row[f"{way}_{stage}"]
    return Place(int(at), *(int(row.get(f"{way}_{stage}_{end}", at)) for end in ENDS))


def too_few(own: Mapping[str, int]) -> str:
    """What a contest lacks to decide anything: runs, problems or nothing."""
    return next((name for name, least in FEWEST.items() if int(own.get(name, least)) < least), "")


def lead_survives(own: Mapping[str, int]) -> str:
    """Many papers tell 0 from 1e-100, so first place counts with the floor or without it."""
    if too_few(own):
        return "undecided"
    pairs = [(place_of(own, "before", way), place_of(own, "after", way)) for way in WAYS]
    led = [(before, after) for before, after in pairs if before.low == 1]
    if not led:
        return "no lead"
    if any(after.high == 1 for _, after in led):
        return "yes"
    lost = all(after.low > 1 for _, after in led)
    return "no" if lost and any(after.low > before.at for before, after in led) else "undecided"


def lead_below_floor(own: Mapping[str, int]) -> bool:
    """Whether it is first only if errors below the floor are told apart."""
    floored, unfloored = (int(own.get(f"{way}_before", 0)) for way in WAYS)
    return floored != 1 and unfloored == 1
