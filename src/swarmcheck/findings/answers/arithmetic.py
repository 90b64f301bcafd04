"""Do its numbers add up?"""

from typing import Any

from swarmcheck.findings.answers.answer import NOT_COMPUTED, Answer, Tone, is_true
from swarmcheck.findings.spreadsheet import Rows


def answer(findings: Rows | None) -> Answer:
    if findings is None:
        return NOT_COMPUTED
    if not findings:
        return Answer("yes", "No finding")
    doubtful = sum(map(may_be_damage, findings))
    headline = f"{len(findings)} finding{'s' if len(findings) > 1 else ''}"
    counts = {
        "in results that it quotes": sum(map(is_quoted, findings)),
        "may be text damage": doubtful,
    }
    detail = "; ".join(f"{count} {what}" for what, count in counts.items() if count)
    tone: Tone = "mixed" if doubtful == len(findings) else "no"
    return Answer(tone, headline, (f"{detail}.",) if detail else ())


def is_quoted(finding: dict[str, Any]) -> bool:
    return is_true(finding.get("quoted", ""))


def may_be_damage(finding: dict[str, Any]) -> bool:
    return is_true(finding["text_damage_possible"])
