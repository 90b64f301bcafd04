"""The README's findings table and summary figure, from the reference alone.

python -m swarmcheck.workflow.readme
"""

import json
import re
from pathlib import Path

from swarmcheck.files import replacing, write_text
from swarmcheck.findings.answers import QUESTIONS, Outcome, read_outcome
from swarmcheck.findings.answers.answer import Answer
from swarmcheck.home import HOME, IS_CHECKOUT
from swarmcheck.render.formats import escape_markdown
from swarmcheck.render.report.summary import draw_summary, summary_data
from swarmcheck.study import layout

REFERENCE, FIGURE = layout.REFERENCE.results, layout.SUMMARY_FIGURE
BLOCK = re.compile(r"(?<=<!-- findings -->).*?(?=<!-- /findings -->)", re.DOTALL)
DATA_KEY = "Data"  # of the PNG's metadata
EVIDENCE = {
    "reproduces": "{paper}/cells.csv",
    "claims": "{paper}/claims.csv",
    "lead": "audit/fair.csv",
    "arithmetic": "audit/arithmetic.csv",
}


def renew_readme(root: Path) -> bool:
    """False if there is no README with the markers, and so nothing to do."""
    readme = root / "README.md"
    text = readme.read_text(encoding="utf-8") if readme.exists() else ""
    if not BLOCK.search(text):
        return False
    data = summary_data(_outcomes(root))
    with replacing(root / FIGURE) as partial:
        metadata = {"Software": None, DATA_KEY: json.dumps(data)}
        draw_summary(data).savefig(partial, format="png", dpi=150, metadata=metadata)
    write_text(readme, BLOCK.sub(lambda _: _findings(root), text))
    return True


def disagreements(root: Path) -> list[str]:
    """The generated parts that are not what the reference gives."""
    from PIL import Image

    block = BLOCK.search((root / "README.md").read_text(encoding="utf-8"))
    stale = [] if block and block[0] == _findings(root) else ["README.md"]
    if not (root / FIGURE).exists():
        return [*stale, str(FIGURE)]
    with Image.open(root / FIGURE) as picture:
        drawn = json.loads(picture.info.get(DATA_KEY, "null"))
    return stale if drawn == summary_data(_outcomes(root)) else [*stale, str(FIGURE)]


def _outcomes(root: Path) -> list[Outcome]:
    papers = sorted(path.parent.name for path in (root / REFERENCE).glob("*/claims.csv"))
    return [read_outcome(root / REFERENCE, paper) for paper in papers]


def _findings(root: Path) -> str:
    rows = [["Paper", *QUESTIONS.values()], ["---"] * (len(QUESTIONS) + 1)]
    for outcome in _outcomes(root):
        name = f"[{escape_markdown(outcome.algorithm)}]({(REFERENCE / outcome.paper).as_posix()})"
        rows.append([name])
        for question, answer in outcome.answers.items():
            evidence = REFERENCE / EVIDENCE[question].format(paper=outcome.paper)
            rows[-1].append(_entry(answer, evidence if (root / evidence).exists() else None))
    table = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    figure = f"![Verdicts on each paper's means and claims, and its places]({FIGURE.as_posix()})"
    rules = "Computed from the committed results by [stated rules](docs/report.md#the-answers)."
    return f"\n\n{table}\n\n{figure}\n\n{rules}\n\n"


def _entry(answer: Answer, evidence: Path | None) -> str:
    headline = f"**{escape_markdown(answer.headline)}**"
    linked = f"[{headline}]({evidence.as_posix()})" if evidence else headline
    details = (f"<sub>{escape_markdown(detail)}</sub>" for detail in answer.details)
    return "<br>".join([f"{answer.sign} {linked}", *details])


def main() -> None:
    if IS_CHECKOUT and Path.cwd() == HOME.resolve() and renew_readme(HOME):
        print(f"README.md and {FIGURE}: renewed from the reference")


if __name__ == "__main__":
    main()
