"""Do its claims hold?"""

from collections import Counter

from swarmcheck.analysis.claims import Ruling
from swarmcheck.findings.answers.answer import NOT_COMPUTED, Answer, Tone


def answer(rulings: Counter[str] | None) -> Answer:
    if rulings is None:
        return NOT_COMPUTED
    holding, untestable = rulings[Ruling.HOLDS], rulings[Ruling.UNTESTABLE]
    tested, failing = rulings.total() - untestable, rulings[Ruling.FAILS]
    if not tested:
        return Answer("none", "None can be tested" if untestable else "None listed")
    rest = {
        "partly": rulings[Ruling.PARTLY],
        "fails" if failing == 1 else "fail": failing,
        "more cannot be tested": untestable,
    }
    detail = ", ".join(f"{count} {name}" for name, count in rest.items() if count)
    tone: Tone = "yes" if holding == tested else "no" if 2 * failing > tested else "mixed"
    headline = f"{holding} of {tested} {'holds' if holding == 1 else 'hold'}"
    return Answer(tone, headline, (f"{detail}.",) if detail else ())
