"""Some settings of an algorithm give a lower error than others, on all problems or on most.

A higher error that is still at the known minimum is neither a win nor a loss: the claim is
inconclusive if such problems decide it.
"""

from typing import Literal

import numpy as np
from pydantic import Field

from swarmcheck.analysis.board import Flags
from swarmcheck.analysis.claims import Claim, Finding, Ruling, agreed, by_count
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.draws import means
from swarmcheck.analysis.ranks import Array, ranked
from swarmcheck.analysis.significance import errors
from swarmcheck.analysis.verdicts import SOLVED
from swarmcheck.errors import InputError
from swarmcheck.study.paper import Paper

DIGITS = 6  # mean errors that agree to this many tie
MOST_LISTED = 3


class Settings(Claim):
    """On each problem, the best of `better` is compared with the best of `than`."""

    better: list[str] = Field(min_length=1)
    than: list[str] = Field(min_length=1)
    share: Literal["all", "most"] = "all"
    """Of the problems on which the two do not tie."""
    printed: dict[str, dict[str, float]] = {}
    """Mean errors that the text gives, by problem and setting."""

    def verify(self, paper: Paper) -> None:
        paper.require_algorithms([*self.better, *self.than])
        for case in paper.select(self.printed):
            if set(self.printed.get(case.label, ())) != {*self.better, *self.than}:
                raise InputError(f"printed: give a mean for each setting on {case.label}")


def decide(claim: Settings, context: Context) -> Finding:
    results, names = context.results, [*claim.better, *claim.than]
    chosen = [[results.one(case.label, name) for name in names] for case in results.cases]
    ours = np.array([[means(context.draws.runs(r, errors(r))) for r in row] for row in chosen])
    ours = ours.transpose(2, 0, 1)  # resamples, problems, settings
    known = np.array([row[0].optimum is not None for row in chosen])
    counts = _counts(claim, ours, known)
    lower, higher, solved = counts[0]
    text = f"lower on {lower}, equal on {len(chosen) - lower - higher - solved}, "
    text += f"higher on {higher}"
    text += f", and higher but within {SOLVED:g} of the minimum on {solved}" * bool(solved)
    if len(chosen) <= MOST_LISTED:
        text = _listed(claim, [case.label for case in results.cases], ours[0])
    published = "a lower mean error" + f" on {claim.share} of {len(chosen)}" * (len(chosen) > 1)
    printed = None
    if claim.printed:
        theirs = np.array([[row[name] for name in names] for row in claim.printed.values()])
        published = _listed(claim, list(claim.printed), theirs)
        printed = _ruling(claim, *_counts(claim, theirs, False))
    return Finding.of(published, text, (_ruling(claim, *each) for each in counts), printed)


def _counts(claim: Settings, values: Array, known: Flags | bool) -> Array:
    """The problems with a lower error, with a higher one, and with a higher one at the minimum."""
    sides = np.split(values, [len(claim.better)], axis=-1)
    pair = np.stack([side.min(axis=-1) for side in sides], axis=-1)
    second = ranked(pair, digits=DIGITS) == 2
    solved = known & (pair[..., 0] < SOLVED)
    kinds = second[..., 1], second[..., 0] & ~solved, second[..., 0] & solved
    return np.stack(kinds, axis=-1).sum(axis=-2)


def _ruling(claim: Settings, lower: int, higher: int, solved: int) -> Ruling:
    def with_losses(lost: int) -> Ruling:
        if not lower + lost:
            return Ruling.INCONCLUSIVE
        if claim.share == "all":
            return by_count(lower, lower + lost)
        return Ruling.HOLDS if lower > lost else Ruling.FAILS

    return agreed([with_losses(higher), with_losses(higher + solved)])


def _listed(claim: Settings, problems: list[str], values: Array) -> str:
    details = []
    for problem, row in zip(problems, values, strict=True):
        error = dict(zip([*claim.better, *claim.than], row, strict=True))
        best = (min(names, key=error.__getitem__) for names in (claim.better, claim.than))
        details.append(f"{problem}: " + " against ".join(f"{n} {error[n]:.3g}" for n in best))
    return "; ".join(details)
