"""Does it reproduce?"""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from swarmcheck.analysis.agreement import Agreement, Grade, best_reading
from swarmcheck.findings.answers.answer import NOT_COMPUTED, Answer
from swarmcheck.findings.document import Document, Mean
from swarmcheck.study.paper import Paper


def distinct_means(documents: Iterable[Document]) -> list[tuple[str, Mean]]:
    """With its table, the mean of each result where the paper first prints it."""
    means: dict[tuple[str, str, str], tuple[str, Mean]] = {}
    for document in documents:
        for mean in document["means"]:
            result = mean["label"], mean["experiment"], mean["problem"]
            means.setdefault(result, (document["name"], mean))
    return list(means.values())


def own_means(paper: Paper, documents: Iterable[Document]) -> dict[str, Any]:
    """For the manifest: the verdicts on the printed means of the paper's own algorithm."""
    own = paper.declared.algorithm
    counts: dict[str, dict[str, Counter[str]]] = {
        reading: {"at_minimum": Counter(), "elsewhere": Counter()}
        for reading in paper.algorithms[own].readings
    }
    for _, mean in distinct_means(documents):
        if mean["algorithm"] == own and mean["reading"] in counts:
            place = "at_minimum" if mean["at_minimum"] else "elsewhere"
            counts[mean["reading"]][place][mean["verdict"]] += 1
    return {"algorithm": own, "means": counts}


def reading_named(reading: str) -> str:
    usual = {"printed": "as printed", "as_run": "as run", "reconstruction": "as reconstructed"}
    return usual.get(reading, f"in the reading {reading.replace('_', ' ')}")


def answer(agreements: list[Agreement] | None) -> Answer:
    if agreements is None:
        return NOT_COMPUTED
    agreements = [each for each in agreements if each.overall.total]
    if not agreements:
        return Answer("none", "No printed mean to judge")
    best, details = best_reading(agreements), tuple(map(_counted, agreements))
    return {
        Grade.YES: Answer("yes", f"Yes, {reading_named(best.reading)}", details),
        Grade.PARTLY: Answer("mixed", f"Partly, {reading_named(best.reading)}", details),
        Grade.UNDECIDED: Answer("none", "Undecided", details),
        Grade.NO: Answer("no", "No", details),
    }[best.grade]


def _counted(agreement: Agreement) -> str:
    overall, telling = agreement.overall, agreement.telling
    name = reading_named(agreement.reading).capitalize()
    text = f"{name}, {overall.agree} of {overall.total} means agree"
    if not telling.total:
        text += " (all printed at the minimum)"
    elif telling != overall:
        text += f" ({telling.agree} of {telling.total} off the minimum)"
    if overall.differ:
        text += f" and {overall.differ} {'differs' if overall.differ == 1 else 'differ'}"
    return f"{text}."
