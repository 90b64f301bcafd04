"""The printed run times beside ours. They time different programs, so ours decide nothing."""

from swarmcheck.analysis.claims import Claim, Finding, Ruling, by_truth
from swarmcheck.analysis.comparison import printed_values
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.rank_totals import places
from swarmcheck.analysis.summaries import statistic
from swarmcheck.study.paper import Paper
from swarmcheck.study.published import require_published


class Settings(Claim):
    """`problems` names the one that was timed."""

    table: str
    against: list[str]
    """Rivals whose time is given as a multiple of that of the paper's own algorithm."""
    factor: float = 1
    """The claim is first place, with each of those taking more than this multiple."""

    def verify(self, paper: Paper) -> None:
        require_published(paper, [self.table])
        paper.require_algorithms(self.against)


def decide(claim: Settings, context: Context) -> Finding:
    own, (case,) = context.paper.declared.algorithm, context.results.cases
    ours = {r.algorithm: statistic(r, "time") for r in context.results.all if r.is_main}
    cells = printed_values(context.paper, [claim.table], "time")
    printed = {name: cells[case.label, name] for name in ours}
    ahead = all(printed[name] > claim.factor * printed[own] for name in claim.against)

    def describe(times: dict[str, float]) -> str:
        ratios = " and ".join(f"{name} {times[name] / times[own]:.2g}" for name in claim.against)
        return f"place {places(times)[own]} of {len(times)}; {ratios} times as long"

    return Finding(
        describe(printed),
        f"{describe(ours)}. These are times of our kernels, not of the authors' programs.",
        Ruling.UNTESTABLE,
        by_truth(ahead and places(printed)[own] == 1)[0],
    )
