"""The signs and meanings of the verdicts, and the thresholds that the pages quote."""

from fractions import Fraction

from swarmcheck.analysis import agreement, claims, verdicts

SIGNS = {
    "reproduced": "✓",
    "solved": "≈",
    "better": "▲",
    "worse": "▼",
    "differs": "≠",
    "inconclusive": "?",
    "holds": "✓",
    "partly": "◐",
    "fails": "✗",
    "untestable": "–",
}
MEANINGS = {
    "reproduced": "Our runs could well have given the printed value, or a derived value agrees to "
    "its digits.",
    "solved": "Both errors are below 1e-8, though the digits differ.",
    "better": "Ours is clearly better than the printed value, so that is not reproduced.",
    "worse": "Ours is clearly worse than the printed value.",
    "differs": "A rank, count, design or other derived value is not the printed one.",
    "inconclusive": "The runs are too few or too skewed to say.",
    "shown": "No verdict: a secondary statistic, or a run at scale smoke.",
    "timing": "No verdict: times depend on the machine.",
    "quoted": "No verdict: the paper copied it from elsewhere, and we did not rerun it.",
    "lost": "No verdict: the printed value is missing from the available text.",
}
THRESHOLDS = {
    "error_rate": f"{agreement.FALSE_DIFFERENCE:.0%}",
    "significance": f"{verdicts.SIGNIFICANCE:.0%}",
    "partly": Fraction(claims.PARTLY).limit_denominator(10),
}
