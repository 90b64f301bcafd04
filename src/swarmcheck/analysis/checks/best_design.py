"""The paper's best design is feasible, and cheaper than those it is compared with.

No design can beat one at the known optimum, so a tie there holds. Any other tie holds partly.
"""

import numpy as np

from swarmcheck.analysis.claims import Claim, Finding, Ruling, by_count
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.designs import TOLERANCE, assess_printed, printed_design
from swarmcheck.errors import InputError
from swarmcheck.study.paper import Case, Paper
from swarmcheck.study.published import read_published, require_published


class Settings(Claim):
    table: str | list[str]
    """One for each of `problems`. With several, the claim is that all their designs are best."""
    excluded: list[str] = []
    """Rows that the claim does not cover."""

    @property
    def tables(self) -> list[str]:
        return [self.table] if isinstance(self.table, str) else self.table

    def verify(self, paper: Paper) -> None:
        require_published(paper, self.tables)
        if len(self.sweeps(paper)) != len(self.tables):
            raise InputError("give one table for each problem")


def decide(claim: Settings, context: Context) -> Finding:
    cases = context.results.cases
    parts = [_one(claim, context, *each) for each in zip(cases, claim.tables, strict=True)]
    if len(parts) == 1:
        return parts[0]

    def overall(*rulings: Ruling | None) -> Ruling:
        return by_count(rulings.count(Ruling.HOLDS), len(rulings))

    def named(rulings: list[Ruling | None]) -> str:
        return ", ".join(f"{case.label} {r}" for case, r in zip(cases, rulings, strict=True))

    printed = [part.printed for part in parts]
    rulings = map(overall, *([part.verdict, *part.resampled] for part in parts))
    ours = named([part.verdict for part in parts])
    return Finding.of(named(printed), ours, rulings, overall(*printed))


def _one(claim: Settings, context: Context, case: Case, table: str) -> Finding:
    own, published = context.paper.declared.algorithm, read_published(context.paper, table)
    claimed, optimum = published[own, "f", "best"], case.f_opt
    rivals = [
        (cell.value, cell.tolerance, cell.row, cell.text)
        for cell in published.values()
        if cell.stat == "best" and cell.value and cell.row not in (own, *claim.excluded)
    ]
    # A rival that claims less than the optimum solved another problem, or is infeasible.
    if optimum is not None:
        rivals = [rival for rival in rivals if rival[0] + rival[1] >= optimum] or rivals
    cost, tolerance, rival, text = min(rivals)

    def ruling(best: float) -> Ruling:
        optimal = optimum is not None and best - optimum <= TOLERANCE * abs(optimum)
        if optimal or best < cost - tolerance:
            return Ruling.HOLDS
        return Ruling.PARTLY if best <= cost + tolerance else Ruling.FAILS

    said, printed = claimed.text, None if claimed.value is None else ruling(claimed.value)
    if design := assess_printed(case.problem, printed_design(published, own)):
        violated = f"violates g{design.constraint} by {100 * design.violation:.2g}%"
        said += f"; the printed design {'is feasible' if design.feasible else violated}"
        printed = Ruling.FAILS if design.unavoidable > TOLERANCE else printed

    result = context.results.one(case.label, own)
    costs = result.runs["feasible_cost"].astype(float).fillna(np.inf).to_numpy()
    best = context.draws.lowest(result, costs, optimum)
    ours = f"best feasible {best[0]:.7g}" if np.isfinite(best[0]) else "no feasible design found"
    ours += f"; {rival} quoted at {text}"
    ours += "" if optimum is None else f"; known optimum {optimum:.7g}"
    return Finding.of(said, ours, map(ruling, best), printed)
