"""As `lowest`, for a statistic such as time, of which only the printed numbers can be counted."""

from swarmcheck.analysis.checks import lowest
from swarmcheck.analysis.claims import Finding, Ruling
from swarmcheck.analysis.context import Context


class Settings(lowest.Settings):
    reason: str


def decide(claim: Settings, context: Context) -> Finding:
    published, printed = lowest.by_printed(claim, lowest.board_of(claim, context))
    return Finding(published, claim.reason, Ruling.UNTESTABLE, printed)
