"""A short answer to one question about a paper."""

from dataclasses import dataclass
from typing import Literal

Tone = Literal["yes", "mixed", "no", "none"]
SIGNS: dict[Tone, str] = {"yes": "✓", "mixed": "◐", "no": "✗", "none": "–"}


@dataclass(frozen=True)
class Answer:
    tone: Tone
    headline: str
    details: tuple[str, ...] = ()

    @property
    def sign(self) -> str:
        return SIGNS[self.tone]


NOT_COMPUTED = Answer("none", "Not computed")


def is_true(field: str) -> bool:
    return field.lower() in ("true", "yes")
