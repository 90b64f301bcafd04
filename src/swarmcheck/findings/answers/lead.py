"""Does its lead survive a shift?"""

from swarmcheck.findings.answers.answer import NOT_COMPUTED, Answer
from swarmcheck.findings.spreadsheet import Rows

NO_CONTEST = Answer("none", "No contest", ("No rival runs beside it on a problem to be shifted.",))


def answer(contest: Rows | None) -> Answer:
    if not contest:
        return NOT_COMPUTED if contest is None else NO_CONTEST
    row = contest[0]
    detail: tuple[str, ...] = (
        f"Place {row['place_before']} of {row['entrants']} in our rerun, {row['place_sound']} with "
        f"sound rivals, {row['place_after']} with the shift.",
    )
    if row["place_before"] != "1" and row.get("unfloored_place_before") == "1":
        detail += ("It is first in our rerun if errors below 1e-8 are told apart.",)
    return {
        "yes": Answer("yes", "Yes", detail),
        "no": Answer("no", "No", detail),
        "no lead": Answer("none", "No lead in our runs", detail),
    }.get(row["lead_survives"], Answer("none", "Undecided", detail))
