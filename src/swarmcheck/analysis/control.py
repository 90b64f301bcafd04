"""The control: would a rival's runs have matched the means that a paper prints for its own?"""

from collections import Counter
from collections.abc import Iterable, Mapping

from swarmcheck.analysis.agreement import Count
from swarmcheck.analysis.cells import weigh_result
from swarmcheck.analysis.results import Result, Results
from swarmcheck.analysis.verdicts import JUDGED, PrintedMean


def rival_verdicts(own: Result, printed: PrintedMean, results: Results) -> dict[str, str]:
    """By each rival that ran beside `own`. Another setting of the same method is no rival."""
    algorithms = own.sweep.paper.algorithms
    verdicts = {
        result.algorithm: weigh_result(result, printed).verdict
        for result in results.of(own.case.label)
        if result.is_main
        and algorithms[result.algorithm].method != algorithms[own.algorithm].method
    }
    return {rival: verdict for rival, verdict in verdicts.items() if verdict in JUDGED}


def best_rival(means: Iterable[Mapping[str, str]]) -> tuple[str, Counter[str]] | None:
    """The rival that matches the most means, and its verdicts. Fewer differences break a tie."""
    tallies: dict[str, Counter[str]] = {}
    for verdicts in means:
        for rival, verdict in verdicts.items():
            tallies.setdefault(rival, Counter())[verdict] += 1

    def merit(entry: tuple[str, Counter[str]]) -> tuple[int, int]:
        count = Count.of(entry[1])
        return count.agree, -count.differ

    return max(tallies.items(), key=merit, default=None)
