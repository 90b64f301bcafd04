"""A summary that marks the columns whose printed medians cannot be medians."""

from dataclasses import replace

from swarmcheck.analysis.comparison import compare
from swarmcheck.analysis.context import Context
from swarmcheck.analysis.medians import tally_medians, total
from swarmcheck.findings.item import Output
from swarmcheck.findings.tables import summary

MARK = "†"


class Settings(summary.Settings):
    """`add: [worst]` shows the statistic that such a column may really hold."""


def build(item: Settings, context: Context) -> Output:
    tallies = tally_medians(context.published, context.paper.declared.runs)
    flagged = [column for column, tally in tallies.items() if tally.flagged]
    compared = [
        replace(place, column=place.column + MARK) if place.column in flagged else place
        for place in compare(item, context)
    ]
    output = Output([summary.lay_out(item, compared)])
    if flagged:
        marked = total([tallies[column] for column in flagged])
        others = total([tally for tally in tallies.values() if not tally.flagged])
        output.notes.append(
            f"{MARK} The printed medians of {', '.join(flagged)} cannot be medians. A median lies "
            f"within one deviation of the mean; {marked.impossible} of {marked.tested} do not, "
            f"against {others.impossible} of {others.tested} in the other columns. "
            f"{marked.like_worst} of the {marked.tested} lie where the worst run must. Ours are "
            "true medians, and only means are judged."
        )
    return output
